//! The paper's three stages, from a vehicle for each order to a timed plan.

use super::Production;
use super::batches::{Visit, penalty};
use super::fuzzy::Fuzzy;
use super::instance::Rates;
use super::plan::Plan;
use super::timetable::{Timetable, Trip};
use crate::engine::Point;
use crate::sort::StableSort;
use std::sync::Arc;

pub(super) struct Stages {
    production: Arc<Production>,
    /// The vehicle that each gene value names: largest first, so those that hold an order come first.
    fleet: Vec<u32>,
    by_window_start: Vec<u32>,
    /// The orders of each vehicle of the fleet.
    queues: Vec<Vec<u32>>,
    trips: Vec<Trip>,
    timetable: Timetable,
}

impl Stages {
    pub fn new(production: Arc<Production>) -> Self {
        let capacity = |&vehicle: &u32| production.vehicles[vehicle as usize].capacity;
        let mut fleet: Vec<u32> = (0..production.vehicles.len() as u32).collect();
        fleet.stable_sort_by(|a, b| capacity(b).total_cmp(&capacity(a)));
        let opens = |&order: &u32| production.retailers[order as usize].window.start;
        let mut by_window_start: Vec<u32> = (0..production.retailers.len() as u32).collect();
        by_window_start.stable_sort_by(|a, b| opens(a).total_cmp(&opens(b)));
        Stages {
            queues: vec![Vec::new(); fleet.len()],
            fleet,
            by_window_start,
            trips: Vec::new(),
            timetable: Timetable::new(production.clone(), best_departure),
            production,
        }
    }

    /// For each order, how many vehicles hold it.
    pub fn options(&self) -> Vec<u32> {
        let Production { retailers, vehicles, .. } = &*self.production;
        let holding =
            |pallets| self.fleet.partition_point(|&vehicle| vehicles[vehicle as usize].holds(pallets));
        retailers.iter().map(|retailer| holding(retailer.pallets) as u32).collect()
    }

    pub fn score(&mut self, genes: &[u32]) -> Point {
        self.form_trips(genes);
        self.timetable.time(&mut self.trips)
    }

    pub fn plan(&mut self, genes: &[u32]) -> Plan {
        self.form_trips(genes);
        self.timetable.plan(&mut self.trips)
    }

    /// Each tour's orders, and the share of its vehicle that they fill.
    pub fn loads(&mut self, genes: &[u32]) -> impl Iterator<Item = (&[u32], f64)> + Clone {
        self.form_trips(genes);
        let (batches, vehicles) = (&self.timetable.batches, &self.production.vehicles);
        self.trips.iter().map(move |trip| {
            (
                batches.stops(trip.batch),
                batches.get(trip.batch).pallets / vehicles[trip.vehicle as usize].capacity,
            )
        })
    }

    /// The first two stages: tours, in order of their best departures.
    fn form_trips(&mut self, genes: &[u32]) {
        self.timetable.batches.clear_if_full();
        self.queues.iter_mut().for_each(Vec::clear);
        self.by_window_start
            .iter()
            .for_each(|&order| self.queues[genes[order as usize] as usize].push(order));
        self.trips.clear();
        for (queue, &vehicle) in self.queues.iter().zip(&self.fleet) {
            let mut waiting = &queue[..];
            while !waiting.is_empty() {
                let (stops, rest) = waiting.split_at(tour_length(&self.production, vehicle, waiting));
                self.trips.push(self.timetable.trip(stops, vehicle));
                waiting = rest;
            }
        }
        self.trips.sort_by(|a, b| a.target.total_cmp(&b.target));
    }
}

/// How many of a vehicle's waiting orders go on its next tour.
fn tour_length(production: &Production, vehicle: u32, waiting: &[u32]) -> usize {
    let hours = |from: usize, to: usize| production.hours[from][to].expected();
    let (plant, first) = (production.plant_node(), &production.retailers[waiting[0] as usize]);
    let (mut clock, mut pallets) = (first.window.end, first.pallets);
    for (pair, taken) in waiting.windows(2).zip(1..) {
        let (here, next) = (pair[0] as usize, pair[1] as usize);
        let order = &production.retailers[next];
        let straight_on = clock + hours(here, next);
        let by_plant = clock + hours(here, plant) + hours(plant, next);
        let time_to_return = straight_on < order.window.start && by_plant < order.window.end;
        (clock, pallets) = (straight_on, pallets + order.pallets);
        if !production.vehicles[vehicle as usize].holds(pallets)
            || (time_to_return && taken + 1 < waiting.len())
        {
            return taken;
        }
    }
    waiting.len()
}

/// Of the departures that bring a stop to an end of its window, the one with the least fuzzy penalty,
/// and the latest on a tie.
pub(super) fn best_departure(visits: &[Visit], rates: Rates) -> f64 {
    let candidates = visits
        .iter()
        .flat_map(|visit| [visit.window.start, visit.window.end].map(|edge| edge - visit.travel.expected()))
        .map(|departure| if departure > 0.0 { departure } else { 0.0 })
        .map(|departure| (departure, penalty(visits, rates, departure.into())));
    let better = |best: (f64, Fuzzy), next: (f64, Fuzzy)| {
        if best.1.exceeds(next.1) || (!next.1.exceeds(best.1) && next.0 > best.0) { next } else { best }
    };
    candidates.reduce(better).map_or(0.0, |(departure, _)| departure)
}
