//! The search for the best plan under one weighting. It keeps the best plan of each promising set of depots, and
//! gives the better sets more and longer annealing runs, so that it can be stopped at any time.

use super::annealing::{Annealing, best_known};
use super::data::SearchData;
use super::siting::Siting;
use super::tuning;
use super::{Genome, Weights};
use crate::engine::{Rng, Score, Search};
use std::sync::Arc;

pub(super) struct BestPlanSearch {
    pub weights: Weights,
    data: Arc<SearchData>,
    annealing: Annealing,
    siting: Option<Siting>,
    /// Best first.
    sets: Vec<DepotSet>,
    proposals: u64,
    /// Made in all runs.
    moves: u64,
    /// Made in the run under way and in those that led to its starting plan.
    run_moves: u64,
}

struct DepotSet {
    open: Vec<bool>,
    genome: Genome,
    feasible: bool,
    value: f64,
    /// The moves spent on this set so far.
    moves: u64,
}

impl BestPlanSearch {
    pub fn new(data: &Arc<SearchData>, weights: Weights) -> Self {
        BestPlanSearch {
            weights,
            data: data.clone(),
            annealing: Annealing::new(data),
            siting: data.has_siting().then(|| Siting::new(data, weights)),
            sets: Vec::new(),
            proposals: 0,
            moves: 0,
            run_moves: 0,
        }
    }

    pub fn advance(&mut self, work: u64, search: &mut Search<Genome>, rng: &mut Rng) {
        let until = self.annealing.local.solution.work + work;
        while self.annealing.local.solution.work < until {
            if self.annealing.is_over() {
                self.begin(search, rng);
            }
            if let Some(score) = self.annealing.advance(until, search, rng) {
                self.record(self.annealing.best.clone(), score, self.run_moves);
            }
        }
    }

    fn begin(&mut self, search: &mut Search<Genome>, rng: &mut Rng) {
        let (known, score) = best_known(search, self.weights);
        self.record(known.clone(), score, 0);
        let customers = self.data.customers.len() as u64;
        let shortest = tuning::SHORTEST_RUN * customers;
        // The number of sets tried grows as the square root of the moves made.
        let due = self.proposals * self.proposals * shortest <= tuning::PROPOSAL_RATE * self.moves;
        let mut open = None;
        if let Some(siting) = self.siting.as_mut().filter(|_| due) {
            let budget = if self.proposals == 0 { 3 * tuning::WORK } else { tuning::WORK / 2 };
            let work;
            (open, work) = siting.propose(&self.data, self.sets[0].open.clone(), budget, rng);
            self.annealing.local.solution.work += work;
            self.proposals += 1;
        }
        let (chosen, moves) = if open.is_some() {
            self.run_moves = shortest;
            (0, shortest)
        } else {
            let chosen = self.next_set(shortest);
            let set = &mut self.sets[chosen];
            let moves = (set.moves * 2 / 3).clamp(2 * shortest, tuning::LONGEST_RUN * customers);
            set.moves += moves;
            self.run_moves = set.moves;
            (chosen, moves)
        };
        self.moves += moves;
        self.annealing.local.load(&self.sets[chosen].genome, self.weights);
        self.annealing.begin(open.as_deref(), moves, search, rng);
    }

    /// The set that is furthest behind its share of the moves. The share falls with its rank and its gap to the best.
    fn next_set(&self, shortest: u64) -> usize {
        let halving_gap =
            tuning::HALVING_GAP * self.data.customers.len() as f64 * self.data.move_size(self.weights);
        let had = |rank: usize| {
            let set = &self.sets[rank];
            let gap = (set.value - self.sets[0].value) / halving_gap;
            (set.moves + shortest) as f64 * (rank + 1) as f64 * (1.0 + gap * gap)
        };
        (0..self.sets.len()).min_by(|&a, &b| had(a).total_cmp(&had(b))).unwrap_or(0)
    }

    /// Keeps the plan if it is the best for its depots. A set that is new is taken to have had `moves`.
    fn record(&mut self, genome: Genome, score: Score, moves: u64) {
        let mut open = vec![self.siting.is_none(); self.data.dispatch.depots.len()];
        genome.schedule.routes().for_each(|(depot, _)| open[depot] = true);
        let value =
            self.weights.of(&score.point) + 10.0 * self.data.penalty_scale(self.weights) * score.violation;
        let new = DepotSet { open, genome, feasible: score.is_feasible(), value, moves };
        match self.sets.iter_mut().find(|kept| kept.open == new.open) {
            Some(kept) if (!new.feasible, new.value) < (!kept.feasible, kept.value) => {
                *kept = DepotSet { moves: kept.moves, ..new };
            }
            Some(_) => {}
            None => self.sets.push(new),
        }
        self.sets.sort_by(|a, b| a.value.total_cmp(&b.value));
        self.sets.truncate(tuning::DEPOT_SETS);
    }
}
