//! `auto`: ruin and recreate under simulated annealing, for the least cost under caps on the other objectives.

mod annealing;
mod cheapest;
mod front;

use super::evaluate::audit;
use super::objectives::Goal;
use super::plan::Plan;
use super::solution::{SearchData, Solution};
use super::tour::Tour;
use super::{Routing, tuning};
use crate::engine::{Problem, Rng, Score, Search, Setup};
use crate::problems::{AutoDefaults, Decoder};
use cheapest::CheapestSearch;
use front::{FrontSearch, Role};
use std::sync::Arc;

/// A plan's routes, less those that are pinned.
type Genome = Vec<Tour>;

pub(super) fn defaults(routing: &Routing) -> AutoDefaults {
    let customers = routing.customers.len();
    // A tiny instance's generations are short, and all of its front is wanted.
    let generations = if customers <= tuning::TINY { 400 } else { (100 + 2 * customers as u32).min(1_000) };
    AutoDefaults {
        population: tuning::POPULATION,
        generations,
        crossover: 0.9,
        mutation: 0.5,
        patience: generations / 2,
        archive: (1_000_000 / customers).clamp(400, 2_000),
        drops_twins: customers > tuning::TINY,
    }
}

pub(crate) struct Auto {
    data: Arc<SearchData>,
    cheapest: CheapestSearch,
    /// The searches for the other objectives, each with its share of the work. The cheapest has the rest.
    others: Vec<(FrontSearch, f64)>,
    /// The solution in which NSGA-II's children are built.
    offspring: Solution,
}

impl Auto {
    pub fn new(routing: Arc<Routing>, setup: &Setup) -> Self {
        let (only, limits) = (setup.only, setup.region.map_or([f64::INFINITY; 3], |region| region.most));
        let times_wanted =
            setup.aim().map_or(routing.weighs(Goal::Longest), |only| routing.goals[only] == Goal::Longest);
        let is_capped = limits[1..].iter().any(|limit| limit.is_finite());
        let data = Arc::new(SearchData::new(routing, times_wanted));
        let roles = match only {
            Some(0) if is_capped => vec![(Role::AtLimits, 0.7), (Role::Polish, 0.3)],
            Some(0) => vec![],
            Some(_) if limits[0].is_finite() => {
                vec![(Role::Ends(only), 0.4), (Role::Sweep, 0.4), (Role::Polish, 0.2)]
            }
            Some(_) => vec![(Role::Ends(only), 1.0)],
            None => vec![
                (Role::AtLimits, if is_capped { tuning::COST_SHARE } else { 0.0 }),
                (Role::Ends(None), tuning::ENDS_SHARE),
                (Role::Sweep, tuning::SWEEP_SHARE),
                (Role::Polish, 1.0 - tuning::COST_SHARE - tuning::ENDS_SHARE - tuning::SWEEP_SHARE),
            ],
        };
        Auto {
            cheapest: CheapestSearch::new(&data, setup.aim() == Some(0)),
            others: roles
                .into_iter()
                .filter(|(_, share)| *share > 0.0)
                .map(|(role, share)| (FrontSearch::new(&data, role, limits), share))
                .collect(),
            offspring: Solution::new(&data),
            data,
        }
    }

    /// The plan after this change, with the customers that it unassigns put back where they fit.
    fn child(
        &mut self,
        parent: &[Tour],
        rng: &mut Rng,
        change: impl FnOnce(&mut Solution, &mut Rng),
    ) -> Genome {
        self.offspring.load(parent);
        if !self.data.customers.is_empty() {
            change(&mut self.offspring, rng);
            self.offspring.recreate(f64::INFINITY, rng);
        }
        self.offspring.tours()
    }
}

impl Problem for Auto {
    type Genome = Genome;

    fn objectives(&self) -> usize {
        self.data.routing.goals.len()
    }

    fn start(&mut self, rng: &mut Rng) -> Genome {
        self.child(&[], rng, |solution, _| solution.retry_all_left_out())
    }

    fn cross(&mut self, first: &mut Genome, second: &mut Genome, rng: &mut Rng) {
        let child = self.child(first, rng, |solution, rng| solution.copy_routes(second, rng));
        *second = self.child(second, rng, |solution, rng| solution.copy_routes(first, rng));
        *first = child;
    }

    fn mutate(&mut self, genome: &mut Genome, rng: &mut Rng) {
        *genome = self.child(genome, rng, Solution::ruin);
    }

    fn score(&mut self, genome: &mut Genome) -> Score {
        self.data.routing.score(genome)
    }

    fn search(&mut self, search: &mut Search<Genome>, rng: &mut Rng) {
        // Tiny instances have too few plans to spend a whole generation on.
        let work = tuning::WORK.min(tuning::WORK / 25 * self.data.customers.len() as u64);
        let mut left = work;
        if !search.archive.points().is_empty() {
            for (other, share) in &mut self.others {
                let share = (work as f64 * *share) as u64;
                other.advance(share, search, rng);
                left = left.saturating_sub(share);
            }
        }
        self.cheapest.advance(left, search, rng);
    }
}

impl Decoder for Auto {
    type Plan = Plan;

    fn decode(&mut self, genome: &Genome) -> Plan {
        self.data.routing.plan(genome)
    }

    fn encode(&mut self, plan: &Plan) -> Option<Genome> {
        let routing = &self.data.routing;
        let tours = audit(routing, plan).routes.into_iter().map(|route| route.tour);
        Some(tours.filter(|tour| !routing.pinned.contains(tour)).collect())
    }
}
