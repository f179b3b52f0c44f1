//! Non-dominated sorting by a sweep, with a binary search over the fronts.
//!
//! In lexical order a point can be dominated only by earlier ones, so the first objective drops out.
//! With two objectives each front then needs only its last point; with three, a staircase.

use super::Archive;
use super::score::{Point, Score, lexical};

/// Keeps its buffers between calls.
#[derive(Clone, Debug, Default)]
pub struct Sorter {
    given: Vec<(Score, u32)>,
    keys: Vec<u64>,
    swept: Vec<(Score, u32)>,
    ranks: Vec<u32>,
    /// For each front, its points' last two objectives: rising in the one and falling in the other.
    stairs: Vec<Vec<[f64; 2]>>,
    lasts: Vec<f64>,
    order: Vec<u32>,
    ends: Vec<usize>,
}

impl Sorter {
    /// Sorts these scores, each given with the number by which `fronts` will name it.
    /// Infeasible ones come after all others, a front for each violation.
    pub fn sort(&mut self, scores: impl Iterator<Item = (Score, u32)>, objectives: usize) {
        self.given.clear();
        self.given.extend(scores);
        self.line_up();
        self.ranks.clear();
        self.lasts.clear();
        let mut fronts = 0;
        for at in 0..self.swept.len() {
            let score = self.swept[at].0;
            let tied = self.swept[..at].last().is_some_and(|(before, _)| {
                before.violation == score.violation && (!score.is_feasible() || before.point == score.point)
            });
            let rank = match () {
                _ if tied => self.ranks[at - 1] as usize,
                _ if !score.is_feasible() => fronts,
                _ if objectives <= 2 => self.place_on_line(score.point[1]),
                _ => self.place_on_stairs([score.point[1], score.point[2]], fronts),
            };
            fronts = fronts.max(rank + 1);
            self.ranks.push(rank as u32);
        }
        self.group(fronts);
    }

    /// Puts `given` into `swept` by violation, then in lexical order. Plain integers sort several times as fast
    /// as scores, so the leading bits of the first objective go first, and the full comparison only settles ties.
    fn line_up(&mut self) {
        let places = (self.given.len() as u64).next_power_of_two() - 1;
        let key = |((score, _), place): (&(Score, u32), u64)| {
            let lead = if score.is_feasible() { rising_bits(score.point[0]) } else { u64::MAX };
            lead & !places | place
        };
        self.keys.clear();
        self.keys.extend(self.given.iter().zip(0..).map(key));
        self.keys.sort_unstable();
        self.swept.clear();
        self.swept.extend(self.keys.iter().map(|key| self.given[(key & places) as usize]));
        let mut start = 0;
        for tied in self.keys.chunk_by(|a, b| a | places == b | places) {
            if tied.len() > 1 {
                self.swept[start..][..tied.len()].sort_unstable_by(|(a, i), (b, j)| {
                    let by_violation = (a.violation + 0.0).total_cmp(&(b.violation + 0.0));
                    by_violation.then_with(|| lexical(&a.point, &b.point)).then(i.cmp(j))
                });
            }
            start += tied.len();
        }
    }

    fn place_on_line(&mut self, value: f64) -> usize {
        let rank = self.lasts.partition_point(|&last| last <= value);
        match self.lasts.get_mut(rank) {
            Some(last) => *last = value,
            None => self.lasts.push(value),
        }
        rank
    }

    fn place_on_stairs(&mut self, [y, z]: [f64; 2], fronts: usize) -> usize {
        let rank = self.stairs[..fronts].partition_point(|stair| {
            stair[..stair.partition_point(|step| step[0] <= y)].last().is_some_and(|step| step[1] <= z)
        });
        if rank == self.stairs.len() {
            self.stairs.push(Vec::new());
        }
        let stair = &mut self.stairs[rank];
        if rank == fronts {
            stair.clear();
        }
        let from = stair.partition_point(|step| step[0] < y);
        let hidden = stair[from..].partition_point(|step| step[1] >= z);
        stair.splice(from..from + hidden, [[y, z]]);
        rank
    }

    /// A counting sort by rank, which keeps each front in lexical order.
    fn group(&mut self, fronts: usize) {
        self.ends.clear();
        self.ends.resize(fronts, 0);
        self.ranks.iter().for_each(|&rank| self.ends[rank as usize] += 1);
        let mut start = 0;
        for end in &mut self.ends {
            start += std::mem::replace(end, start);
        }
        self.order.resize(self.swept.len(), 0);
        for (&rank, &(_, number)) in self.ranks.iter().zip(&self.swept) {
            self.order[self.ends[rank as usize]] = number;
            self.ends[rank as usize] += 1;
        }
    }

    /// Best front first, each in lexical order.
    pub fn fronts(&self) -> impl Iterator<Item = &[u32]> {
        let starts = [0].into_iter().chain(self.ends.iter().copied());
        starts.zip(&self.ends).map(|(start, &end)| &self.order[start..end])
    }
}

/// The indices, in lexical order, of the points that no other dominates or all but repeats.
pub fn non_dominated(points: &[Point]) -> Vec<usize> {
    let mut sorter = Sorter::default();
    sorter.sort(points.iter().map(|&point| Score::feasible(point)).zip(0..), 3);
    let objectives = if points.iter().all(|point| point[2] == 0.0) { 2 } else { 3 };
    let mut distinct = Archive::new(objectives, usize::MAX);
    for index in sorter.fronts().next().into_iter().flatten().map(|&index| index as usize) {
        distinct.offer(&index, points[index]);
    }
    distinct.genomes().to_vec()
}

/// An integer that orders as the value does, with −0 and 0 alike.
#[inline]
fn rising_bits(value: f64) -> u64 {
    let bits = (value + 0.0).to_bits();
    bits ^ ((bits as i64 >> 63) as u64 | 1 << 63)
}
