//! `auto`: ruin and recreate under annealing, for weighted sums of the objectives all along the front.

mod campaign;
mod curve;
mod draft;
mod front;
mod marks;
mod rationing;
mod recreate;
mod ruin;
mod siting;
mod terrain;
mod walk;

use super::Dispatch;
use super::plan::Plan;
use super::schedule::Schedule;
use crate::engine::{Point, Problem, Rng, Score, Search};
use crate::problems::{AutoDefaults, Decoder};
use campaign::Campaign;
use draft::Draft;
use front::Explorer;
use std::sync::Arc;
use terrain::Terrain;

/// A generation's search, in steps that each take about as long as pricing one place on a route. Counting these
/// and not moves keeps generations equally short whatever the instance.
const WORK: u64 = 1_000_000;
/// Its shares when the whole front is wanted. The rest goes to short walks from the front's plans.
const CAMPAIGN_SHARE: f64 = 0.15;
const SWEEP_SHARE: f64 = 0.5;

pub(super) fn defaults(dispatch: &Dispatch) -> AutoDefaults {
    let customers = dispatch.customers.len();
    let generations = (80 + 8 * customers as u32).min(1_000);
    AutoDefaults {
        population: 16,
        generations,
        crossover: 0.9,
        mutation: 0.5,
        patience: generations / 3,
        archive: (1_500_000 / customers).clamp(500, 3_000),
    }
}

/// What a unit of each objective counts for.
#[derive(Clone, Copy, Default, PartialEq)]
struct Weights {
    cost: f64,
    efficiency: f64,
}

impl Weights {
    const COST: Weights = Weights { cost: 1.0, efficiency: 0.0 };

    fn of(self, point: &Point) -> f64 {
        self.cost * point[0] + self.efficiency * point[1]
    }
}

#[derive(Default, PartialEq)]
pub(crate) struct Genome {
    schedule: Schedule,
    /// The trade-off that it was made for, and that its children are made for.
    weights: Weights,
}

impl Clone for Genome {
    fn clone(&self) -> Self {
        Genome { schedule: self.schedule.clone(), weights: self.weights }
    }

    fn clone_from(&mut self, source: &Self) {
        self.schedule.clone_from(&source.schedule);
        self.weights = source.weights;
    }
}

pub(crate) struct Auto {
    terrain: Arc<Terrain>,
    /// For the one objective that is asked for, or else for the least cost.
    campaign: Campaign,
    /// For the rest of the front, if that is wanted.
    explorer: Option<Explorer>,
    /// Where the loop's children are made.
    nursery: Draft,
    parent: Genome,
}

impl Auto {
    pub fn new(dispatch: Arc<Dispatch>, only: Option<usize>) -> Self {
        let terrain = Arc::new(Terrain::new(dispatch));
        let aim = if only == Some(1) { terrain.leaning(1.0) } else { Weights::COST };
        Auto {
            campaign: Campaign::new(&terrain, aim),
            explorer: only.is_none().then(|| Explorer::new(&terrain)),
            nursery: Draft::new(&terrain),
            parent: Genome::default(),
            terrain,
        }
    }

    /// Puts back the customers that the nursery has taken out, and writes the result.
    fn deliver(&mut self, child: &mut Genome, rng: &mut Rng) {
        let penalty = walk::STRICT * self.terrain.penalty_scale(self.nursery.weights);
        self.nursery.recreate(penalty, f64::INFINITY, rng);
        self.nursery.write(child);
    }
}

impl Problem for Auto {
    type Genome = Genome;

    fn objectives(&self) -> usize {
        2
    }

    fn start(&mut self, rng: &mut Rng) -> Genome {
        let weights =
            if self.explorer.is_some() { self.terrain.leaning(rng.unit()) } else { self.campaign.aim };
        let mut genome = Genome { weights, ..Genome::default() };
        self.nursery.load(&genome, weights);
        self.nursery.leave_everyone_out();
        self.deliver(&mut genome, rng);
        genome
    }

    fn cross(&mut self, first: &mut Genome, second: &mut Genome, rng: &mut Rng) {
        self.parent.clone_from(first);
        self.nursery.load(first, first.weights);
        self.nursery.graft(&second.schedule, rng);
        self.deliver(first, rng);
        self.nursery.load(second, second.weights);
        self.nursery.graft(&self.parent.schedule, rng);
        self.deliver(second, rng);
    }

    fn mutate(&mut self, genome: &mut Genome, rng: &mut Rng) {
        self.nursery.load(genome, genome.weights);
        self.nursery.ruin(rng);
        self.deliver(genome, rng);
    }

    fn score(&mut self, genome: &mut Genome) -> Score {
        genome.schedule.score(&self.terrain.dispatch)
    }

    fn search(&mut self, search: &mut Search<Genome>, rng: &mut Rng) {
        // Tiny instances have too few plans to spend a whole generation on.
        let work = WORK.min(WORK / 12 * self.terrain.needs.len() as u64);
        match self.explorer.as_mut().filter(|_| !search.archive.points().is_empty()) {
            None => self.campaign.advance(work, search, rng),
            Some(explorer) => {
                let share = |share: f64| (work as f64 * share) as u64;
                self.campaign.advance(share(CAMPAIGN_SHARE), search, rng);
                explorer.sweep(share(SWEEP_SHARE), search, rng);
                explorer.polish(share(1.0 - CAMPAIGN_SHARE - SWEEP_SHARE), search, rng);
            }
        }
    }
}

impl Decoder for Auto {
    type Plan = Plan;

    fn decode(&mut self, genome: &Genome) -> Plan {
        genome.schedule.plan(&self.terrain.dispatch)
    }
}
