//! Every distinct non-dominated plan found, up to a cap.

use super::score::{Bounds, Point, covers, lexical, no_worse};
use super::{Region, thinning};
use crate::sort::StableSort;

/// A search within limits keeps this many plans from past them, to approach the limits from both sides.
const MARGIN: usize = 20;
/// Around the one best plan there, it keeps at least this share of each objective's range, lest the search be stuck.
const SURROUNDINGS: f64 = 0.03;

/// Kept in lexical order of the points.
#[derive(Clone, Debug)]
pub struct Archive<G> {
    points: Vec<Point>,
    genomes: Vec<G>,
    objectives: usize,
    cap: usize,
    admitted: u64,
    /// No plan outside it enters.
    window: Region,
    /// Each objective's range when the window first closed in.
    first_ranges: Option<Point>,
    /// Genomes of dropped entries, whose storage new entries reuse.
    spare: Vec<G>,
}

impl<G: Clone> Archive<G> {
    /// Past the cap, the most crowded tenth is dropped. A cap of 0 keeps nothing.
    pub fn new(objectives: usize, cap: usize) -> Self {
        let window = Region { most: [f64::INFINITY; 3], only: None };
        Archive {
            points: Vec::new(),
            genomes: Vec::new(),
            objectives,
            cap,
            admitted: 0,
            window,
            first_ranges: None,
            spare: Vec::new(),
        }
    }

    pub fn points(&self) -> &[Point] {
        &self.points
    }

    pub fn genomes(&self) -> &[G] {
        &self.genomes
    }

    pub fn bounds(&self) -> Bounds {
        Bounds::of(&self.points)
    }

    /// How many plans have ever entered; it stands still when the search does.
    pub fn admitted(&self) -> u64 {
        self.admitted
    }

    /// Whether a feasible plan with these objectives would enter: a test to make before building its genome.
    #[inline]
    pub fn accepts(&self, point: &Point) -> bool {
        let rivals = &self.points[..self.points.partition_point(|kept| no_worse(kept[0], point[0]))];
        // With two objectives the last rival is the best on the second.
        let rivals = if self.objectives <= 2 { &rivals[rivals.len().saturating_sub(1)..] } else { rivals };
        self.cap > 0 && self.window.holds(point) && !rivals.iter().rev().any(|kept| covers(kept, point))
    }

    /// Offers a feasible plan, and says whether it entered.
    pub fn offer(&mut self, genome: &G, point: Point) -> bool {
        if !self.accepts(&point) {
            return false;
        }
        let from = self.points.partition_point(|kept| !no_worse(point[0], kept[0]));
        let mut to = self.points.len();
        if self.objectives <= 2 {
            to = from + self.points[from..].partition_point(|kept| no_worse(point[1], kept[1]));
        }
        self.drop_where(from..to, |_, kept| covers(&point, kept));
        let stored = match self.spare.pop() {
            Some(mut reused) => {
                reused.clone_from(genome);
                reused
            }
            None => genome.clone(),
        };
        let at = self.points.partition_point(|kept| lexical(kept, &point).is_lt());
        self.points.insert(at, point);
        self.genomes.insert(at, stored);
        self.admitted += 1;
        if self.points.len() > self.cap {
            let kept = thinning::spread(&self.points, self.objectives, self.cap - self.cap / 10);
            self.drop_where(0..self.points.len(), |index, _| kept.binary_search(&index).is_err());
        }
        true
    }

    /// Closes in on the region: from now on it holds only the plans there and those about as near as the nearest few
    /// outside. Searches start from the archive and follow its shape, so this is what steers them.
    pub fn narrow(&mut self, mut region: Region) {
        if let Some(only) = region.only {
            let inside = self.points.iter().filter(|point| region.holds(point));
            region.most[only] = inside.fold(region.most[only], |best, point| best.min(point[only]));
        }
        let bounds = self.bounds();
        let ranges: Point = std::array::from_fn(|axis| bounds.range(axis));
        let mut outside: Vec<Point> =
            self.points.iter().copied().filter(|point| !region.holds(point)).collect();
        if outside.len() > MARGIN {
            outside.stable_sort_by(|a, b| region.excess(a, &ranges).total_cmp(&region.excess(b, &ranges)));
            let reach = Bounds::of(&outside[..MARGIN]).high;
            let (first, share) =
                (*self.first_ranges.get_or_insert(ranges), region.only.map_or(0.0, |_| SURROUNDINGS));
            self.window.most =
                std::array::from_fn(|axis| reach[axis].max(region.most[axis] + share * first[axis]));
            let window = self.window;
            self.drop_where(0..self.points.len(), |_, point| !window.holds(point));
        }
    }

    fn drop_where(&mut self, among: std::ops::Range<usize>, is_dropped: impl Fn(usize, &Point) -> bool) {
        let mut kept = among.start;
        for index in among.clone() {
            if !is_dropped(index, &self.points[index]) {
                if kept != index {
                    self.points.swap(kept, index);
                    self.genomes.swap(kept, index);
                }
                kept += 1;
            }
        }
        self.points.drain(kept..among.end);
        self.spare.extend(self.genomes.drain(kept..among.end));
    }
}
