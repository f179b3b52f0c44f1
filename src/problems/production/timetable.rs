//! Times a list of tours: forwards for the departures, then backwards for the lines. This is the third
//! stage of the paper's decoder, and no other line times hold the goods for less.

use super::Production;
use super::batches::{BatchId, Batches, DepartureRule, Lot, penalty};
use super::fuzzy::Fuzzy;
use super::plan::{Plan, Tour};
use crate::engine::{Point, larger, smaller};
use std::sync::Arc;

/// A tour in manufacturing order, with the times that it was last given.
#[derive(Clone, Copy, Debug)]
pub(super) struct Trip {
    pub batch: BatchId,
    pub vehicle: u32,
    /// It is released at this hour, or when its batch is complete if that is later.
    pub target: f64,
    pub departure: Fuzzy,
    /// At that departure.
    pub penalty: f64,
}

pub(super) struct Timetable {
    pub batches: Batches,
    making_cost: f64,
    /// For each line: forwards, the hours worked so far; backwards, when its next lot starts.
    lines: Vec<f64>,
    returns: Vec<Fuzzy>,
}

impl Timetable {
    pub fn new(production: Arc<Production>, rule: DepartureRule) -> Self {
        Timetable {
            making_cost: production.making_cost(),
            lines: vec![0.0; production.products.len()],
            returns: vec![Fuzzy::ZERO; production.vehicles.len()],
            batches: Batches::new(production, rule),
        }
    }

    /// A trip that aims for its best departure.
    #[inline]
    pub fn trip(&mut self, stops: &[u32], vehicle: u32) -> Trip {
        let batch = self.batches.of(stops);
        let facts = self.batches.get(batch);
        let target = facts.best_departure;
        Trip { batch, vehicle, target, departure: target.into(), penalty: facts.least_penalty }
    }

    /// Cost and penalty.
    pub fn time(&mut self, trips: &mut [Trip]) -> Point {
        let [cost, penalty, _] = self.depart(trips, |_| {});
        [cost + self.waiting_cost(trips), penalty, 0.0]
    }

    /// Sets the departures. The cost is as if every lot were finished just in time.
    #[inline]
    pub fn depart(&mut self, trips: &mut [Trip], mut released: impl FnMut(f64)) -> Point {
        let (batches, production) = (&self.batches, &*self.batches.production);
        self.lines.fill(0.0);
        self.returns.fill(Fuzzy::ZERO);
        let (mut cost, mut total_penalty) = (self.making_cost, 0.0);
        for trip in trips {
            let mut release = trip.target;
            for lot in batches.lots(trip.batch) {
                self.lines[lot.line] += lot.hours;
                release = larger(release, self.lines[lot.line]);
            }
            released(release);
            let (batch, back) = (batches.get(trip.batch), &mut self.returns[trip.vehicle as usize]);
            let departure = back.at_least(release);
            if departure != trip.departure {
                trip.departure = departure;
                trip.penalty = penalty(batches.visits(trip.batch), production.rates, departure).expected();
            }
            *back = departure + batch.driving;
            total_penalty += trip.penalty;
            cost += production.vehicles[trip.vehicle as usize].tour_cost(batch.driving.expected())
                + production.holding_cost * batch.pallets * (departure.expected() - departure.low);
        }
        [cost, total_penalty, 0.0]
    }

    /// What it costs to hold the lots that must make way for later ones.
    #[inline]
    pub fn waiting_cost(&mut self, trips: &[Trip]) -> f64 {
        let mut pallet_hours = 0.0;
        self.finish(trips, |index, lot, finish| {
            pallet_hours += lot.pallets * (trips[index].departure.low - finish)
        });
        self.batches.production.holding_cost * pallet_hours
    }

    /// Last batch first, finishes each lot as late as its departure and the line's next lot allow.
    #[inline]
    fn finish(&mut self, trips: &[Trip], mut finished: impl FnMut(usize, &Lot, f64)) {
        self.lines.fill(f64::INFINITY);
        for (index, trip) in trips.iter().enumerate().rev() {
            for lot in self.batches.lots(trip.batch) {
                let finish = smaller(self.lines[lot.line], trip.departure.low);
                self.lines[lot.line] = finish - lot.hours;
                finished(index, lot, finish);
            }
        }
    }

    pub fn plan(&mut self, trips: &mut [Trip]) -> Plan {
        let (production, mut releases) = (self.batches.production.clone(), Vec::new());
        self.depart(trips, |release| releases.push(release));
        let id = |&stop: &u32| production.retailers[stop as usize].place.id.clone();
        let tour = |(trip, release): (&Trip, f64)| Tour {
            vehicle: production.vehicles[trip.vehicle as usize].id.clone(),
            stops: self.batches.stops(trip.batch).iter().map(id).collect(),
            release,
            finish: Default::default(),
        };
        let mut tours: Vec<Tour> = trips.iter().zip(releases).map(tour).collect();
        self.finish(trips, |index, lot, finish| {
            tours[index].finish.insert(production.products[lot.line].id.clone(), finish);
        });
        Plan { tours }
    }
}
