//! `auto`: searches tours, their order and their release times directly.
//!
//! NSGA-II recombines whole schedules, and each generation also carries on a simulated annealing from
//! the archive, which does most of the work.

mod aim;
mod annealer;
mod departure;
mod draft;
mod nearby;
mod rerouting;
mod retiming;
mod schedule;
mod start;

use super::Production;
use super::plan::Plan;
use crate::engine::{Problem, Rng, Score, Search};
use crate::problems::{AutoDefaults, Decoder};
use annealer::Annealer;
use draft::Draft;
use schedule::Schedule;
use std::sync::Arc;

pub(crate) struct Auto {
    draft: Draft,
    annealer: Annealer,
}

impl Auto {
    /// `only` is the one objective to search for, if any.
    pub fn new(production: Arc<Production>, only: Option<usize>) -> Self {
        Auto { annealer: Annealer::new(&production, only), draft: Draft::new(production) }
    }

    pub fn defaults(production: &Production) -> AutoDefaults {
        let orders = production.retailers.len();
        AutoDefaults {
            population: 24,
            generations: (orders as u32).max(600),
            crossover: 0.9,
            mutation: 0.2,
            patience: (10 * orders as u32).clamp(40, 400),
            archive: (1_500_000 / orders).min(6_000),
        }
    }
}

impl Problem for Auto {
    type Genome = Schedule;

    fn objectives(&self) -> usize {
        2
    }

    fn start(&mut self, rng: &mut Rng) -> Schedule {
        self.draft.sweep(rng);
        Schedule::of(&self.draft.timetable.batches, &self.draft.trips)
    }

    fn cross(&mut self, first: &mut Schedule, second: &mut Schedule, rng: &mut Rng) {
        schedule::exchange_period(first, second, rng);
    }

    fn mutate(&mut self, schedule: &mut Schedule, rng: &mut Rng) {
        self.draft.open(schedule);
        let order = rng.below(schedule.orders()) as u32;
        if self.draft.propose(order, rng) {
            schedule.copy(&self.draft.timetable.batches, &self.draft.trips);
        }
    }

    fn score(&mut self, schedule: &mut Schedule) -> Score {
        let Draft { timetable, trips, .. } = &mut self.draft;
        schedule.unpack(timetable, trips);
        Score::feasible(timetable.time(trips))
    }

    fn search(&mut self, search: &mut Search<Schedule>, rng: &mut Rng) {
        self.annealer.carry_on(&mut self.draft, search, rng);
    }
}

impl Decoder for Auto {
    type Plan = Plan;

    fn decode(&mut self, schedule: &Schedule) -> Plan {
        let Draft { timetable, trips, .. } = &mut self.draft;
        schedule.unpack(timetable, trips);
        timetable.plan(trips)
    }
}
