//! The search for one trade-off's best plan. It keeps the best plan of each promising set of depots, and shares
//! ever longer coolings among them by rank, so that it needs to know no budget.

use super::siting::Siting;
use super::terrain::Terrain;
use super::walk::{Annealing, best_known};
use super::{Genome, WORK, Weights};
use crate::engine::{Rng, Score, Search};
use std::sync::Arc;

const CONTENDERS: usize = 40;
/// Moves for each customer, in a set's first cooling and in any.
const SHORTEST: u64 = 15;
const LONGEST: u64 = 3_000;
/// The gap to the leader, in grains for each customer, that halves a contender's share.
const MENDABLE: f64 = 0.1;

pub(super) struct Campaign {
    pub aim: Weights,
    terrain: Arc<Terrain>,
    annealing: Annealing,
    siting: Option<Siting>,
    /// Best first.
    contenders: Vec<Contender>,
    proposals: u64,
    /// In all coolings, and in those that led to the one under way.
    moves: u64,
    lineage: u64,
}

struct Contender {
    open: Vec<bool>,
    genome: Genome,
    feasible: bool,
    value: f64,
    /// Spent on it so far.
    moves: u64,
}

impl Campaign {
    pub fn new(terrain: &Arc<Terrain>, aim: Weights) -> Self {
        Campaign {
            aim,
            terrain: terrain.clone(),
            annealing: Annealing::new(terrain),
            siting: terrain.has_siting().then(|| Siting::new(terrain, aim)),
            contenders: Vec::new(),
            proposals: 0,
            moves: 0,
            lineage: 0,
        }
    }

    pub fn advance(&mut self, work: u64, search: &mut Search<Genome>, rng: &mut Rng) {
        let until = self.annealing.walker.draft.work + work;
        while self.annealing.walker.draft.work < until {
            if self.annealing.is_over() {
                self.begin(search, rng);
            }
            if let Some(score) = self.annealing.advance(until, search, rng) {
                self.record(self.annealing.best.clone(), score, self.lineage);
            }
        }
    }

    fn begin(&mut self, search: &mut Search<Genome>, rng: &mut Rng) {
        let (known, score) = best_known(search, self.aim);
        self.record(known.clone(), score, 0);
        let customers = self.terrain.needs.len() as u64;
        let shortest = SHORTEST * customers;
        // New sets are tried in number as the square root of the effort.
        let due = self.proposals * self.proposals * shortest <= 8 * self.moves;
        let mut open = None;
        if let Some(siting) = self.siting.as_mut().filter(|_| due) {
            let budget = if self.proposals == 0 { 3 * WORK } else { WORK / 2 };
            let work;
            (open, work) = siting.propose(&self.terrain, self.contenders[0].open.clone(), budget, rng);
            self.annealing.walker.draft.work += work;
            self.proposals += 1;
        }
        let (chosen, moves) = if open.is_some() {
            self.lineage = shortest;
            (0, shortest)
        } else {
            let chosen = self.most_deserving(shortest);
            let contender = &mut self.contenders[chosen];
            let moves = (contender.moves * 2 / 3).clamp(2 * shortest, LONGEST * customers);
            contender.moves += moves;
            self.lineage = contender.moves;
            (chosen, moves)
        };
        self.moves += moves;
        self.annealing.walker.load(&self.contenders[chosen].genome, self.aim);
        self.annealing.begin(open.as_deref(), moves, search, rng);
    }

    /// The contender furthest behind its share, which falls with its rank and its gap to the leader.
    fn most_deserving(&self, shortest: u64) -> usize {
        let mendable = MENDABLE * self.terrain.needs.len() as f64 * self.terrain.grain(self.aim);
        let had = |rank: usize| {
            let contender = &self.contenders[rank];
            let gap = (contender.value - self.contenders[0].value) / mendable;
            (contender.moves + shortest) as f64 * (rank + 1) as f64 * (1.0 + gap * gap)
        };
        (0..self.contenders.len()).min_by(|&a, &b| had(a).total_cmp(&had(b))).unwrap_or(0)
    }

    /// `moves` is what a set is taken to have had if it is new.
    fn record(&mut self, genome: Genome, score: Score, moves: u64) {
        let mut open = vec![self.siting.is_none(); self.terrain.dispatch.depots.len()];
        genome.schedule.routes().for_each(|(depot, _)| open[depot] = true);
        let value = self.aim.of(&score.point) + 10.0 * self.terrain.penalty_scale(self.aim) * score.violation;
        let new = Contender { open, genome, feasible: score.is_feasible(), value, moves };
        match self.contenders.iter_mut().find(|kept| kept.open == new.open) {
            Some(kept) if (!new.feasible, new.value) < (!kept.feasible, kept.value) => {
                *kept = Contender { moves: kept.moves, ..new };
            }
            Some(_) => {}
            None => self.contenders.push(new),
        }
        self.contenders.sort_by(|a, b| a.value.total_cmp(&b.value));
        self.contenders.truncate(CONTENDERS);
    }
}
