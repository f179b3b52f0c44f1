//! `auto`: searches tours, their order and their release times directly.
//!
//! NSGA-II recombines whole schedules, and each generation also carries on a simulated annealing from
//! the archive, which does most of the work.

mod annealer;
mod departure;
mod editor;
mod neighbours;
mod rerouting;
mod retiming;
mod scalarisation;
mod schedule;
mod start;
mod tuning;

use super::Production;
use super::evaluate::{Journey, audit};
use super::plan::Plan;
use super::timetable::Trip;
use crate::engine::{Problem, Rng, Score, Search, Setup};
use crate::problems::{AutoDefaults, Decoder};
use annealer::Annealer;
use editor::ScheduleEditor;
use schedule::Schedule;
use std::sync::Arc;

pub(crate) struct Auto {
    editor: ScheduleEditor,
    annealer: Annealer,
}

impl Auto {
    pub fn new(production: Arc<Production>, setup: &Setup) -> Self {
        Auto { annealer: Annealer::new(&production, setup), editor: ScheduleEditor::new(production) }
    }

    pub fn defaults(production: &Production) -> AutoDefaults {
        let orders = production.retailers.len();
        AutoDefaults {
            population: 24,
            generations: (orders as u32).max(1_100),
            crossover: 0.9,
            mutation: 0.2,
            patience: (10 * orders as u32).clamp(40, 400),
            archive: (1_500_000 / orders).min(6_000),
            drops_twins: false,
        }
    }
}

impl Problem for Auto {
    type Genome = Schedule;

    fn objectives(&self) -> usize {
        2
    }

    fn start(&mut self, rng: &mut Rng) -> Schedule {
        self.editor.sweep(rng);
        Schedule::of(&self.editor.timetable.batches, &self.editor.trips)
    }

    fn cross(&mut self, first: &mut Schedule, second: &mut Schedule, rng: &mut Rng) {
        schedule::exchange_period(first, second, rng);
    }

    fn mutate(&mut self, schedule: &mut Schedule, rng: &mut Rng) {
        self.editor.open(schedule);
        let order = rng.below(schedule.orders()) as u32;
        if self.editor.propose(order, rng) {
            schedule.copy(&self.editor.timetable.batches, &self.editor.trips);
        }
    }

    fn score(&mut self, schedule: &mut Schedule) -> Score {
        let ScheduleEditor { timetable, trips, .. } = &mut self.editor;
        schedule.unpack(timetable, trips);
        Score::feasible(timetable.time(trips))
    }

    fn search(&mut self, search: &mut Search<Schedule>, rng: &mut Rng) {
        self.annealer.advance(&mut self.editor, search, rng);
    }
}

impl Decoder for Auto {
    type Plan = Plan;

    fn decode(&mut self, schedule: &Schedule) -> Plan {
        let ScheduleEditor { timetable, trips, .. } = &mut self.editor;
        schedule.unpack(timetable, trips);
        timetable.plan(trips)
    }

    fn encode(&mut self, plan: &Plan) -> Option<Schedule> {
        let ScheduleEditor { production, timetable, .. } = &mut self.editor;
        timetable.batches.clear_if_full();
        let trip = |journey: &Journey| {
            let stops: Vec<u32> = journey.arrivals.iter().map(|arrival| arrival.retailer as u32).collect();
            Trip { target: journey.release, ..timetable.trip(&stops, journey.vehicle as u32) }
        };
        let trips: Vec<Trip> = audit(production, plan).journeys.iter().map(trip).collect();
        Some(Schedule::of(&timetable.batches, &trips))
    }
}
