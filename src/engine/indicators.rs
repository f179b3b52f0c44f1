//! How good a front is. Every objective is minimised.

use crate::engine::sorting::non_dominated;
use crate::engine::{Bounds, Point, covers, dominates, span};
use crate::sort::StableSort;

/// The hypervolume's reference point, on normalised objectives.
pub const REFERENCE: Point = [1.1; 3];

/// The exact area or volume that the points dominate, up to the reference point.
pub fn hypervolume(points: &[Point], reference: &Point, objectives: usize) -> f64 {
    let is_inside = |point: &&Point| (0..objectives).all(|axis| point[axis] < reference[axis]);
    let mut inside: Vec<Point> = points.iter().filter(is_inside).copied().collect();
    let mut stairs = Staircase { steps: Vec::new(), corner: [reference[0], reference[1]], area: 0.0 };
    if objectives <= 2 {
        inside.sort_by(|a, b| a[0].total_cmp(&b[0]));
        inside.iter().for_each(|point| stairs.add(point[0], point[1]));
        return stairs.area;
    }
    inside.sort_by(|a, b| a[2].total_cmp(&b[2]));
    let ceilings = inside.iter().skip(1).map(|next| next[2]).chain([reference[2]]);
    inside.iter().zip(ceilings).fold(0.0, |volume, (point, ceiling)| {
        stairs.add(point[0], point[1]);
        volume + stairs.area * (ceiling - point[2])
    })
}

/// The non-dominated points of a plane, rising in x and falling in y, and the area between them and a corner.
struct Staircase {
    steps: Vec<[f64; 2]>,
    corner: [f64; 2],
    area: f64,
}

impl Staircase {
    fn add(&mut self, x: f64, y: f64) {
        let from = self.steps.partition_point(|step| step[0] < x);
        let mut height = self.steps[..from].last().map_or(self.corner[1], |step| step[1]);
        if height <= y || self.steps.get(from).is_some_and(|step| step[0] == x && step[1] <= y) {
            return;
        }
        let to = from + self.steps[from..].partition_point(|step| step[1] >= y);
        let mut left = x;
        for hidden in &self.steps[from..to] {
            self.area += (hidden[0] - left) * (height - y);
            [left, height] = *hidden;
        }
        self.area += (self.steps.get(to).map_or(self.corner[0], |step| step[0]) - left) * (height - y);
        self.steps.splice(from..to, [[x, y]]);
    }
}

/// The mean distance from each point of the reference front to the nearest of `points`: infinite if there
/// are no points, and not a number if there is no reference front.
pub fn igd(points: &[Point], reference_front: &[Point]) -> f64 {
    let mut sorted = points.to_vec();
    sorted.stable_sort_by(|a, b| a[0].total_cmp(&b[0]));
    let distance = |target: &Point| {
        let (below, above) = sorted.split_at(sorted.partition_point(|point| point[0] < target[0]));
        nearest(below.iter().rev(), target, nearest(above.iter(), target, f64::INFINITY)).sqrt()
    };
    reference_front.iter().map(distance).sum::<f64>() / reference_front.len() as f64
}

/// The least squared distance, among points that come ever further from the target on the first objective.
fn nearest<'a>(outwards: impl Iterator<Item = &'a Point>, target: &Point, mut least: f64) -> f64 {
    for point in outwards {
        let [x, y, z]: Point = std::array::from_fn(|axis| point[axis] - target[axis]);
        if x * x >= least {
            break;
        }
        least = least.min(x * x + y * y + z * z);
    }
    least
}

/// The share of the points that a point of the reference front betters by more than rounding.
pub fn error_ratio(points: &[Point], reference_front: &[Point]) -> Option<f64> {
    let is_off =
        |point: &&Point| reference_front.iter().any(|best| dominates(best, point) && !covers(point, best));
    (!points.is_empty()).then(|| points.iter().filter(is_off).count() as f64 / points.len() as f64)
}

/// Schott's spacing: the sample standard deviation of each point's L1 distance to its nearest neighbour.
pub fn spacing(points: &[Point]) -> Option<f64> {
    let to_neighbour = |(index, point): (usize, &Point)| {
        let others = points[..index].iter().chain(&points[index + 1..]);
        let distances = others.map(|other| point.iter().zip(other).map(|(a, b)| (a - b).abs()).sum());
        distances.fold(f64::INFINITY, f64::min)
    };
    let distances: Vec<f64> = points.iter().enumerate().map(to_neighbour).collect();
    (points.len() >= 2).then(|| mean_and_variance(&distances).1.sqrt())
}

/// The distribution metric of normalised points, whose union has range 1. An objective that is flat across
/// the points adds nothing.
pub fn distribution(points: &[Point], objectives: usize) -> Option<f64> {
    let unevenness = |objective: usize| {
        let mut values: Vec<f64> = points.iter().map(|point| point[objective]).collect();
        values.stable_sort_by(f64::total_cmp);
        let gaps: Vec<f64> = values.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let (mean, variance) = mean_and_variance(&gaps);
        match span(values[0], values[gaps.len()]) {
            0.0 => 0.0,
            range => variance / mean / range,
        }
    };
    (points.len() >= 3).then(|| (0..objectives).map(unevenness).sum::<f64>() / points.len() as f64)
}

fn mean_and_variance(sample: &[f64]) -> (f64, f64) {
    let count = sample.len() as f64;
    let mean = sample.iter().sum::<f64>() / count;
    (mean, sample.iter().map(|value| (value - mean) * (value - mean)).sum::<f64>() / (count - 1.0))
}

/// The normalisation and the reference front that compared fronts share.
#[derive(Clone, Debug)]
pub struct SharedScale {
    pub bounds: Bounds,
    pub objectives: usize,
    /// Normalised.
    pub reference_front: Vec<Point>,
}

impl SharedScale {
    /// From the true front if it is known, so that a poor run cannot flatter itself; else from the union of the fronts.
    pub fn new(union: &[Point], true_front: Option<&[Point]>, objectives: usize) -> Self {
        let bounds = Bounds::of(true_front.unwrap_or(union));
        let reference_front = match true_front {
            Some(known) => known.iter().map(|point| bounds.scale(point)).collect(),
            None => non_dominated(union).into_iter().map(|index| bounds.scale(&union[index])).collect(),
        };
        SharedScale { bounds, objectives, reference_front }
    }

    pub fn scale(&self, front: &[Point]) -> Vec<Point> {
        front.iter().map(|point| self.bounds.scale(point)).collect()
    }

    pub fn hypervolume(&self, front: &[Point]) -> f64 {
        hypervolume(&self.scale(front), &REFERENCE, self.objectives)
    }

    pub fn igd(&self, front: &[Point]) -> f64 {
        igd(&self.scale(front), &self.reference_front)
    }
}
