//! A schedule being edited: the current trips, and a changed copy that may replace them.

use super::departure;
use super::neighbours::Neighbours;
use super::schedule::Schedule;
use super::tuning;
use crate::engine::{Point, Rng, larger, smaller};
use crate::problems::SLACK;
use crate::problems::production::Production;
use crate::problems::production::timetable::{Timetable, Trip};
use std::sync::Arc;

pub(super) struct ScheduleEditor {
    pub production: Arc<Production>,
    pub timetable: Timetable,
    pub neighbours: Neighbours,
    /// The current schedule, timed.
    pub current: Vec<Trip>,
    /// The changed copy.
    pub trips: Vec<Trip>,
    /// How the copy differs in transport cost, and in the least penalty that its tours allow.
    pub floor_change: [f64; 2],
    /// The money that a unit of penalty is worth, which guides the choice of vehicles.
    pub penalty_price: f64,
    /// No vehicle holds more pallets.
    pub largest_load: f64,
    /// Each order's index in `current`.
    trip_indices: Vec<u32>,
    /// Stops of the tours that a move is building.
    pub routes: [Vec<u32>; 2],
    /// For each vehicle, the hours by which its tours overlap the one to be placed.
    overlaps: Vec<f64>,
}

impl ScheduleEditor {
    pub fn new(production: Arc<Production>) -> Self {
        ScheduleEditor {
            timetable: Timetable::new(production.clone(), departure::best),
            neighbours: Neighbours::new(production.clone()),
            current: Vec::new(),
            trips: Vec::new(),
            floor_change: [0.0; 2],
            penalty_price: 1.0,
            largest_load: production
                .vehicles
                .iter()
                .map(|vehicle| vehicle.capacity + SLACK)
                .fold(0.0, f64::max),
            trip_indices: vec![0; production.retailers.len()],
            routes: Default::default(),
            overlaps: vec![0.0; production.vehicles.len()],
            production,
        }
    }

    /// Makes the schedule the current one, and returns its objectives.
    pub fn open(&mut self, schedule: &Schedule) -> Point {
        schedule.unpack(&mut self.timetable, &mut self.trips);
        let point = self.timetable.time(&mut self.trips);
        self.current.clear();
        self.accept();
        point
    }

    /// The copy, which must have been timed, becomes the current schedule.
    pub fn accept(&mut self) {
        for (index, trip) in self.trips.iter().enumerate() {
            if self.current.get(index).is_none_or(|before| before.batch != trip.batch) {
                let stops = self.timetable.batches.stops(trip.batch);
                stops.iter().for_each(|&order| self.trip_indices[order as usize] = index as u32);
            }
        }
        std::mem::swap(&mut self.current, &mut self.trips);
    }

    /// Makes the copy differ by one random move around this order. `false` if the move cannot be made.
    pub fn propose(&mut self, order: u32, rng: &mut Rng) -> bool {
        self.trips.clone_from(&self.current);
        self.floor_change = [0.0; 2];
        let trip = self.trip_of(order);
        match rng.below(100) {
            ..tuning::PAIR_UP_BELOW => self.pair_up(order, rng),
            tuning::PAIR_UP_BELOW..tuning::SPLIT_BELOW => self.split_off(order, rng),
            tuning::SPLIT_BELOW..tuning::CHANGE_VEHICLE_BELOW => self.change_vehicle(trip, rng),
            tuning::CHANGE_VEHICLE_BELOW..tuning::TRADE_BELOW => self.trade_vehicles(trip, rng),
            tuning::TRADE_BELOW..tuning::RESEQUENCE_BELOW => self.resequence(trip, rng),
            _ => self.retime(trip, rng),
        }
    }

    #[inline]
    pub fn trip_of(&self, order: u32) -> usize {
        self.trip_indices[order as usize] as usize
    }

    /// A trip's transport cost and least penalty.
    #[inline]
    pub fn floor(&self, trip: &Trip) -> [f64; 2] {
        let batch = self.timetable.batches.get(trip.batch);
        [
            self.production.vehicles[trip.vehicle as usize].tour_cost(batch.driving.expected()),
            batch.least_penalty,
        ]
    }

    /// Notes a trip's joining the copy (1) or leaving it (−1).
    #[inline]
    pub fn account(&mut self, trip: &Trip, sign: f64) {
        let [cost, penalty] = self.floor(trip);
        self.floor_change = [self.floor_change[0] + sign * cost, self.floor_change[1] + sign * penalty];
    }

    #[inline]
    pub fn replace(&mut self, index: usize, trip: Trip) {
        let before = std::mem::replace(&mut self.trips[index], trip);
        self.account(&before, -1.0);
        self.account(&trip, 1.0);
    }

    #[inline]
    pub fn fits(&self, trip: &Trip, vehicle: u32) -> bool {
        self.production.vehicles[vehicle as usize].holds(self.timetable.batches.get(trip.batch).pallets)
    }

    /// The vehicle that seems best for a trip that is to stand in for the one at `index`: cheap, and not
    /// out on another tour. How much a clash counts is left partly to chance.
    pub fn choose_vehicle(
        &mut self,
        trip: &Trip,
        index: usize,
        barred: Option<u32>,
        rng: &mut Rng,
    ) -> Option<u32> {
        let (batches, production) = (&self.timetable.batches, &*self.production);
        let (batch, leaves) = (batches.get(trip.batch), trip.target);
        self.overlaps.fill(0.0);
        for (_, other) in self.trips.iter().enumerate().filter(|&(other, _)| other != index) {
            let (start, hours) = (other.departure.likely, batches.get(other.batch).driving.high);
            let overlap = smaller(leaves + batch.driving.high - start, start + hours - leaves);
            self.overlaps[other.vehicle as usize] += larger(overlap, 0.0);
        }
        let rate = 0.5 * (production.rates.early + production.rates.late);
        let clash_price = rng.unit() * rng.unit() * rate * batch.pallets * self.penalty_price;
        let (mut best, mut least) = (None, f64::INFINITY);
        // Counting on from a random vehicle settles a tie by chance.
        let first = rng.below(self.overlaps.len());
        for number in (first..self.overlaps.len()).chain(0..first) {
            let vehicle = &production.vehicles[number];
            let price = vehicle.tour_cost(batch.driving.likely) + clash_price * self.overlaps[number];
            if price < least && vehicle.holds(batch.pallets) && barred != Some(number as u32) {
                (best, least) = (Some(number as u32), price);
            }
        }
        best
    }
}
