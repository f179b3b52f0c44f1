//! Keeps the best plan of each promising set of depots, and gives the better sets more and longer annealing runs, so
//! that a search can be stopped at any time.

use super::tuning;
use crate::sort::StableSort;

pub(crate) struct DepotSets<G> {
    customers: u64,
    /// The most moves in a run, for each customer.
    longest_run: u64,
    halving_gap: f64,
    /// Best first.
    sets: Vec<DepotSet<G>>,
    proposals: u64,
    /// Made in all runs.
    moves: u64,
    /// Made in the run under way and in those that led to its starting plan.
    run_moves: u64,
}

struct DepotSet<G> {
    open: Vec<bool>,
    genome: G,
    feasible: bool,
    value: f64,
    /// The moves spent on this set so far.
    moves: u64,
}

/// An annealing run to make.
pub(crate) struct NextRun<'a, G> {
    pub start: &'a G,
    /// The depots to move the plan to first, if they are a new set.
    pub open: Option<Vec<bool>>,
    pub moves: u64,
}

impl<G> DepotSets<G> {
    /// `move_size` is how much a typical move changes a plan's value.
    pub fn new(customers: usize, move_size: f64, longest_run: u64) -> Self {
        DepotSets {
            customers: customers as u64,
            longest_run,
            halving_gap: tuning::HALVING_GAP * customers as f64 * move_size,
            sets: Vec::new(),
            proposals: 0,
            moves: 0,
            run_moves: 0,
        }
    }

    /// When a new set is due, `propose` is given the best set and a budget of work. A plan must have been recorded.
    pub fn next_run(&mut self, propose: impl FnOnce(Vec<bool>, u64) -> Option<Vec<bool>>) -> NextRun<'_, G> {
        let shortest = tuning::SHORTEST_RUN * self.customers;
        let mut open = None;
        // The number of sets tried grows as the square root of the moves made.
        if self.proposals * self.proposals * shortest <= tuning::PROPOSAL_RATE * self.moves {
            let budget = if self.proposals == 0 { 3 * tuning::WORK } else { tuning::WORK / 2 };
            open = propose(self.sets[0].open.clone(), budget);
            self.proposals += 1;
        }
        let (chosen, moves) = if open.is_some() {
            self.run_moves = shortest;
            (0, shortest)
        } else {
            let chosen = self.furthest_behind(shortest);
            let set = &mut self.sets[chosen];
            let moves = (set.moves * 2 / 3).clamp(2 * shortest, self.longest_run * self.customers);
            set.moves += moves;
            self.run_moves = set.moves;
            (chosen, moves)
        };
        self.moves += moves;
        NextRun { start: &self.sets[chosen].genome, open, moves }
    }

    /// The set that is furthest behind its share of the moves. The share falls with its rank and its gap to the best.
    fn furthest_behind(&self, shortest: u64) -> usize {
        let had = |rank: usize| {
            let set = &self.sets[rank];
            let gap = (set.value - self.sets[0].value) / self.halving_gap;
            (set.moves + shortest) as f64 * (rank + 1) as f64 * (1.0 + gap * gap)
        };
        (0..self.sets.len()).min_by(|&a, &b| had(a).total_cmp(&had(b))).unwrap_or(0)
    }

    /// Keeps the plan if it is the best for its depots. If it is `from_run`, a set that is new is taken to have had
    /// the moves that led to it.
    pub fn record(&mut self, open: Vec<bool>, genome: G, feasible: bool, value: f64, from_run: bool) {
        let new =
            DepotSet { open, genome, feasible, value, moves: if from_run { self.run_moves } else { 0 } };
        match self.sets.iter_mut().find(|kept| kept.open == new.open) {
            Some(kept) if (!new.feasible, new.value) < (!kept.feasible, kept.value) => {
                *kept = DepotSet { moves: kept.moves, ..new };
            }
            Some(_) => {}
            None => self.sets.push(new),
        }
        self.sets.stable_sort_by(|a, b| a.value.total_cmp(&b.value));
        self.sets.truncate(tuning::DEPOT_SETS);
    }
}
