//! NSGA-III's cut of the last front (Deb and Jain, 2014): each reference direction in turn takes a member.

use super::directions::{along_and_off, dot, lattice, unit};
use super::{Bounds, Point, Rng};

#[derive(Clone, Debug, Default)]
pub(super) struct Niches {
    /// Of unit length.
    directions: Vec<Point>,
    ideal: Option<Point>,
    /// The point nearest each axis so far.
    extremes: Vec<Point>,
}

impl Niches {
    /// `points` are those of the fronts that fit, up to `settled`, and then the last front's. The first front is
    /// the first `leading`. Returns the places within the last front that fill the population.
    pub fn cut(
        &mut self,
        points: &[Point],
        [leading, settled]: [usize; 2],
        [objectives, population]: [usize; 2],
        rng: &mut Rng,
    ) -> Vec<usize> {
        if self.directions.is_empty() {
            self.directions = lattice(objectives, population).into_iter().map(unit).collect();
        }
        let bounds = self.normalisation(points, leading, objectives);
        // For each direction, its members so far, and its candidates with their distances from it.
        let mut niches: Vec<(usize, Vec<(f64, usize)>)> = vec![Default::default(); self.directions.len()];
        for (index, point) in points.iter().map(|point| bounds.scale(point)).enumerate() {
            let distances =
                self.directions.iter().map(|direction| along_and_off(&point, direction).1).zip(0..);
            let (distance, niche) = distances.reduce(nearer).unwrap_or_default();
            match index.checked_sub(settled) {
                Some(place) => niches[niche].1.push((distance, place)),
                None => niches[niche].0 += 1,
            }
        }
        rng.shuffle(&mut niches);
        let (mut chosen, room) = (Vec::new(), population - settled);
        for count in 0..population {
            for (members, candidates) in
                niches.iter_mut().filter(|niche| niche.0 == count && !niche.1.is_empty())
            {
                let nearest = || candidates.iter().map(|candidate| candidate.0).zip(0..).reduce(nearer);
                let at =
                    if count == 0 { nearest().unwrap_or_default().1 } else { rng.below(candidates.len()) };
                chosen.push(candidates.swap_remove(at).1);
                *members += 1;
                if chosen.len() == room {
                    return chosen;
                }
            }
        }
        chosen
    }

    /// From the ideal point to where the plane through the extreme points cuts each axis. Where there is no such
    /// plane, the first front's worst values stand in (Blank, Deb and Roy, 2019).
    fn normalisation(&mut self, points: &[Point], leading: usize, objectives: usize) -> Bounds {
        let (all, first) = (Bounds::of(points), Bounds::of(&points[..leading]));
        let low = Bounds::of([&all.low].into_iter().chain(&self.ideal)).low;
        let frame = Bounds { low, high: all.high };
        let extreme = |axis: usize| {
            let stray = |point: &Point| {
                // A trace counts as none, so that a point hugging the axis far out does not stay the extreme.
                let parts = frame.scale(point).map(|part| if part < 1e-3 { 0.0 } else { part });
                (0..objectives).map(|at| parts[at] * if at == axis { 1.0 } else { 1e6 }).fold(0.0, f64::max)
            };
            let candidates = self.extremes.iter().chain(&points[..leading]);
            candidates.copied().min_by(|a, b| stray(a).total_cmp(&stray(b))).unwrap_or(low)
        };
        (self.extremes, self.ideal) = ((0..objectives).map(extreme).collect(), Some(low));
        let corner = |axis: usize| match self.extremes.get(axis) {
            Some(point) => std::array::from_fn(|at| point[at] - low[at]),
            None => [0.0, 0.0, 1.0],
        };
        let reach = intercepts([0, 1, 2].map(corner));
        let is_sound = (0..objectives).all(|axis| reach[axis] > 1e-6 * frame.range(axis));
        let high = |axis: usize| match (Bounds { low, high: first.high }).range(axis) {
            _ if is_sound => (low[axis] + reach[axis]).min(all.high[axis]),
            0.0 => all.high[axis],
            _ => first.high[axis],
        };
        Bounds { low, high: std::array::from_fn(high) }
    }
}

fn nearer(best: (f64, usize), next: (f64, usize)) -> (f64, usize) {
    if next.0 < best.0 { next } else { best }
}

/// Of the plane through three points; not numbers if the points span none.
fn intercepts([a, b, c]: [Point; 3]) -> Point {
    let [u, v]: [Point; 2] = [b, c].map(|end| std::array::from_fn(|axis| end[axis] - a[axis]));
    let normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    normal.map(|part| dot(&normal, &a) / part)
}
