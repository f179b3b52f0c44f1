//! The search for the best plan under one weighting, over one set of depots after another.

use super::annealing::{Annealing, best_known};
use super::data::SearchData;
use super::siting::Siting;
use super::{Genome, Weights, tuning};
use crate::engine::{Rng, Score, Search};
use crate::problems::vrp::{DepotSets, Proposals};
use std::sync::Arc;

pub(super) struct BestPlanSearch {
    pub weights: Weights,
    data: Arc<SearchData>,
    annealing: Annealing,
    siting: Option<Siting>,
    proposals: Proposals,
    sets: DepotSets<Genome>,
}

impl BestPlanSearch {
    pub fn new(data: &Arc<SearchData>, weights: Weights) -> Self {
        BestPlanSearch {
            weights,
            data: data.clone(),
            annealing: Annealing::new(data),
            siting: data.has_siting().then(|| Siting::new(data, weights)),
            proposals: Proposals::default(),
            sets: DepotSets::new(data.customers.len(), data.move_size(weights), tuning::LONGEST_RUN),
        }
    }

    pub fn advance(&mut self, work: u64, search: &mut Search<Genome>, rng: &mut Rng) {
        let until = self.annealing.local.solution.work + work;
        while self.annealing.local.solution.work < until {
            if self.annealing.is_over() {
                self.begin(search, rng);
            }
            if let Some(score) = self.annealing.advance(until, search, rng) {
                self.record(self.annealing.best.clone(), score, true);
            }
        }
    }

    fn begin(&mut self, search: &mut Search<Genome>, rng: &mut Rng) {
        let (known, score) = best_known(search, self.weights);
        self.record(known.clone(), score, false);
        let run = self.sets.next_run(|known, budget| {
            let (data, siting) = (&*self.data, self.siting.as_ref()?);
            let estimate = |open: &[usize]| siting.estimate(data, open);
            let (open, work) = self.proposals.next(known, data.customers.len(), budget, &estimate, rng);
            self.annealing.local.solution.work += work;
            open
        });
        self.annealing.local.load(run.start, self.weights);
        self.annealing.begin(run.open.as_deref(), run.moves, search, rng);
    }

    fn record(&mut self, genome: Genome, score: Score, from_run: bool) {
        let mut open = vec![self.siting.is_none(); self.data.dispatch.depots.len()];
        genome.schedule.routes().for_each(|(depot, _)| open[depot] = true);
        let value =
            self.weights.of(&score.point) + 10.0 * self.data.penalty_scale(self.weights) * score.violation;
        self.sets.record(open, genome, score.is_feasible(), value, from_run);
    }
}
