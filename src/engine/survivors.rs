//! Who survives a generation. It sees only scores, so one copy of it serves every problem.

use super::crowding::Crowder;
use super::niching::Niches;
use super::sorting::Sorter;
use super::{Crowding, Member, Origin, Parts, Rng, Score, Survival, strength};

/// Keeps its buffers between calls.
pub(super) struct Survivors {
    /// For each member of the pool, as last chosen.
    pub marked: Vec<bool>,
    parts: Parts,
    objectives: usize,
    sorter: Sorter,
    crowder: Crowder,
    niches: Niches,
    cut: Vec<u32>,
}

impl Survivors {
    pub fn new(parts: Parts, objectives: usize) -> Self {
        let (marked, sorter, crowder, niches, cut) = Default::default();
        Survivors { marked, parts, objectives, sorter, crowder, niches, cut }
    }

    /// Ranks the members from `first` on, and marks the best.
    pub fn choose(&mut self, members: &mut [Member], first: usize, rng: &mut Rng) {
        self.sort(members, first);
        if self.parts.distinct && self.mark_repeats(members) {
            self.sort(members, first);
        }
        self.marked.clear();
        self.marked.resize(members.len(), false);
        match self.parts.survival {
            Survival::Crowding => self.mark_by_crowding(members, rng),
            Survival::Directions => self.mark_by_directions(members, rng),
            Survival::Strength => {
                let contenders: Vec<u32> = self.sorter.fronts().flatten().copied().collect();
                for index in strength::survivors(members, &contenders, self.parts.population) {
                    self.marked[index as usize] = true;
                }
            }
        }
        let room = self.parts.population - self.marked.iter().filter(|kept| **kept).count();
        let repeats = (first..members.len()).filter(|&index| members[index].origin == Origin::Repeat);
        repeats.take(room).for_each(|index| self.marked[index] = true);
    }

    fn mark_by_directions(&mut self, members: &mut [Member], rng: &mut Rng) {
        let population = self.parts.population;
        let (mut points, mut leading) = (Vec::new(), None);
        for (front, rank) in self.sorter.fronts().zip(1..) {
            let (settled, is_feasible) = (points.len(), members[front[0] as usize].score.is_feasible());
            front.iter().for_each(|&index| {
                let member = &mut members[index as usize];
                (member.rank, member.crowding) = (if is_feasible { 0 } else { rank }, 0.0);
            });
            if settled >= population {
                continue;
            }
            points.extend(front.iter().map(|&index| members[index as usize].score.point));
            let ends = [*leading.get_or_insert(front.len()), settled];
            let places = match points.len() > population && is_feasible {
                true => self.niches.cut(&points, ends, [self.objectives, population], rng),
                false => (0..front.len().min(population - settled)).collect(),
            };
            places.into_iter().for_each(|place| self.marked[front[place] as usize] = true);
        }
    }

    fn mark_by_crowding(&mut self, members: &mut [Member], rng: &mut Rng) {
        let Parts { selection, crowding, .. } = self.parts;
        let mut room = self.parts.population;
        for (front, rank) in self.sorter.fronts().zip(0..) {
            front.iter().for_each(|&index| members[index as usize].rank = rank);
            if room == 0 {
                continue;
            }
            let points = front.iter().map(|&index| selection.key(members[index as usize].score.point));
            for (&index, &distance) in
                front.iter().zip(self.crowder.measure(points, self.objectives, crowding))
            {
                members[index as usize].crowding = distance;
            }
            self.cut.clear();
            self.cut.extend(front);
            if front.len() > room {
                if crowding == Crowding::Off {
                    rng.shuffle(&mut self.cut);
                } else {
                    // The younger wins a tie, so that a population can drift across a plateau.
                    let distance = |index: u32| members[index as usize].crowding;
                    self.cut.select_nth_unstable_by(room, |&a, &b| {
                        distance(b).total_cmp(&distance(a)).then(b.cmp(&a))
                    });
                }
                self.cut.truncate(room);
            }
            self.cut.iter().for_each(|&index| self.marked[index as usize] = true);
            room -= self.cut.len();
        }
    }

    fn sort(&mut self, members: &[Member], first: usize) {
        let Parts { selection, region, .. } = self.parts;
        let ranked = |(member, index): (&Member, u32)| {
            let score = region.map_or(member.score, |region| region.judge(member.score));
            let score = Score { point: selection.key(score.point), ..score };
            (member.origin != Origin::Repeat).then_some((score, index))
        };
        let contenders = members.iter().zip(0..).skip(first).filter_map(ranked);
        self.sorter.sort(contenders, self.objectives);
    }

    /// Of members with one score the youngest stays. Says whether there were any.
    fn mark_repeats(&self, members: &mut [Member]) -> bool {
        let mut any = false;
        for pair in self.sorter.fronts().flat_map(|front| front.windows(2)) {
            if members[pair[0] as usize].score == members[pair[1] as usize].score {
                let older = &mut members[pair[0] as usize];
                (older.origin, older.rank, older.crowding) = (Origin::Repeat, u32::MAX, 0.0);
                any = true;
            }
        }
        any
    }
}
