//! `auto`: ruin and recreate under simulated annealing, for weighted sums of the objectives all along the front.

mod annealing;
mod best_plan;
mod data;
mod front;

mod rationing;
mod recreate;
mod ruin;
mod siting;
mod solution;
mod tuning;
mod value_table;

use super::Dispatch;
use super::evaluate::audit;
use super::plan::Plan;
use super::schedule::Schedule;
use crate::engine::{Point, Problem, Rng, Score, Search, Setup};
use crate::problems::{AutoDefaults, Decoder};
use best_plan::BestPlanSearch;
use data::SearchData;
use front::FrontSearch;
use solution::Solution;
use std::sync::Arc;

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
        drops_twins: false,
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
    data: Arc<SearchData>,
    /// Searches for the one objective that is asked for, or else for the least cost.
    best_plan: BestPlanSearch,
    /// Searches the rest of the front, if that is wanted.
    front: Option<FrontSearch>,
    /// The solution in which NSGA-II's children are built.
    offspring: Solution,
    parent: Genome,
}

impl Auto {
    pub fn new(dispatch: Arc<Dispatch>, setup: &Setup) -> Self {
        let (only, limits) = (setup.aim(), setup.region.map_or([f64::INFINITY; 3], |region| region.most));
        // An end of the front is out of bounds if the other objective has a limit.
        let open_ends = [limits[1], limits[0]].map(f64::is_infinite);
        let data = Arc::new(SearchData::new(dispatch));
        let weights = if only == Some(1) { data.weights_for(1.0) } else { Weights::COST };
        Auto {
            best_plan: BestPlanSearch::new(&data, weights),
            front: only.is_none().then(|| FrontSearch::new(&data, open_ends)),
            offspring: Solution::new(&data),
            parent: Genome::default(),
            data,
        }
    }

    /// Inserts the offspring's unassigned customers, and writes the result to `child`.
    fn complete(&mut self, child: &mut Genome, rng: &mut Rng) {
        let penalty = tuning::STRICT_PENALTY * self.data.penalty_scale(self.offspring.weights);
        self.offspring.recreate(penalty, f64::INFINITY, rng);
        self.offspring.write(child);
    }
}

impl Problem for Auto {
    type Genome = Genome;

    fn objectives(&self) -> usize {
        2
    }

    fn start(&mut self, rng: &mut Rng) -> Genome {
        let weights =
            if self.front.is_some() { self.data.weights_for(rng.unit()) } else { self.best_plan.weights };
        let mut genome = Genome { weights, ..Genome::default() };
        self.offspring.load(&genome, weights);
        self.offspring.leave_everyone_out();
        self.complete(&mut genome, rng);
        genome
    }

    fn cross(&mut self, first: &mut Genome, second: &mut Genome, rng: &mut Rng) {
        self.parent.clone_from(first);
        self.offspring.load(first, first.weights);
        self.offspring.copy_routes(&second.schedule, rng);
        self.complete(first, rng);
        self.offspring.load(second, second.weights);
        self.offspring.copy_routes(&self.parent.schedule, rng);
        self.complete(second, rng);
    }

    fn mutate(&mut self, genome: &mut Genome, rng: &mut Rng) {
        self.offspring.load(genome, genome.weights);
        self.offspring.ruin(rng);
        self.complete(genome, rng);
    }

    fn score(&mut self, genome: &mut Genome) -> Score {
        genome.schedule.score(&self.data.dispatch)
    }

    fn search(&mut self, search: &mut Search<Genome>, rng: &mut Rng) {
        // Tiny instances have too few plans to spend a whole generation on.
        let work = tuning::WORK.min(tuning::WORK / 12 * self.data.customers.len() as u64);
        match self.front.as_mut().filter(|_| !search.archive.points().is_empty()) {
            None => self.best_plan.advance(work, search, rng),
            Some(front) => {
                let share = |share: f64| (work as f64 * share) as u64;
                if front.open_ends[0] {
                    self.best_plan.advance(share(tuning::BEST_PLAN_SHARE), search, rng);
                    front.sweep(share(tuning::SWEEP_SHARE), search, rng);
                } else {
                    front.sweep(share(tuning::BEST_PLAN_SHARE + tuning::SWEEP_SHARE), search, rng);
                }
                front.polish(share(1.0 - tuning::BEST_PLAN_SHARE - tuning::SWEEP_SHARE), search, rng);
            }
        }
    }
}

impl Decoder for Auto {
    type Plan = Plan;

    fn decode(&mut self, genome: &Genome) -> Plan {
        genome.schedule.plan(&self.data.dispatch)
    }

    fn encode(&mut self, plan: &Plan) -> Option<Genome> {
        let weights = if self.front.is_some() { self.data.weights_for(0.5) } else { self.best_plan.weights };
        Some(Genome { schedule: Schedule::of(audit(&self.data.dispatch, plan)), weights })
    }
}
