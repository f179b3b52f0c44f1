//! `auto`'s genome: tours in manufacturing order, each with a vehicle and a target release.

use crate::engine::Rng;
use crate::problems::production::batches::Batches;
use crate::problems::production::timetable::{Timetable, Trip};

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Schedule {
    headers: Vec<TourHeader>,
    /// Of all tours, end to end.
    stops: Vec<u32>,
}

/// A tour without its stops.
#[derive(Clone, Copy, Debug, PartialEq)]
struct TourHeader {
    vehicle: u32,
    length: u32,
    target: f64,
}

impl Clone for Schedule {
    fn clone(&self) -> Self {
        Schedule { headers: self.headers.clone(), stops: self.stops.clone() }
    }

    fn clone_from(&mut self, source: &Self) {
        self.headers.clone_from(&source.headers);
        self.stops.clone_from(&source.stops);
    }
}

impl Schedule {
    pub(super) fn of(batches: &Batches, trips: &[Trip]) -> Self {
        let mut schedule = Schedule::default();
        schedule.copy(batches, trips);
        schedule
    }

    pub(super) fn orders(&self) -> usize {
        self.stops.len()
    }

    pub(super) fn copy(&mut self, batches: &Batches, trips: &[Trip]) {
        self.headers.clear();
        self.stops.clear();
        for trip in trips {
            let stops = batches.stops(trip.batch);
            self.headers.push(TourHeader {
                vehicle: trip.vehicle,
                length: stops.len() as u32,
                target: trip.target,
            });
            self.stops.extend(stops);
        }
    }

    /// Trips from before the call no longer hold.
    pub(super) fn unpack(&self, timetable: &mut Timetable, trips: &mut Vec<Trip>) {
        timetable.batches.clear_if_full();
        trips.clear();
        for (header, stops) in self.tours() {
            trips.push(Trip { target: header.target, ..timetable.trip(stops, header.vehicle) });
        }
    }

    fn tours(&self) -> impl Iterator<Item = (TourHeader, &[u32])> + Clone {
        self.headers.iter().scan(0, |end, &header| {
            let first = std::mem::replace(end, *end + header.length as usize);
            Some((header, &self.stops[first..*end]))
        })
    }

    /// This schedule, with these tours in place of its own for the orders that they serve.
    fn with_tours<'a>(&'a self, given: impl Iterator<Item = (TourHeader, &'a [u32])> + Clone) -> Schedule {
        let mut served = vec![false; self.orders()];
        given.clone().flat_map(|(_, stops)| stops).for_each(|&order| served[order as usize] = true);
        let mut child = Schedule {
            headers: Vec::with_capacity(self.headers.len() + 4),
            stops: Vec::with_capacity(self.orders()),
        };
        let mut given = given.peekable();
        for (header, stops) in self.tours() {
            while let Some((earlier, stops)) = given.next_if(|(given, _)| given.target <= header.target) {
                child.push(earlier, stops.iter().copied());
            }
            child.push(header, stops.iter().copied().filter(|&order| !served[order as usize]));
        }
        given.for_each(|(header, stops)| child.push(header, stops.iter().copied()));
        child
    }

    fn push(&mut self, header: TourHeader, stops: impl Iterator<Item = u32>) {
        let first = self.stops.len();
        self.stops.extend(stops);
        if self.stops.len() > first {
            self.headers.push(TourHeader { length: (self.stops.len() - first) as u32, ..header });
        }
    }
}

/// Each parent takes the other's tours of one period. Tours far apart in time hardly affect each other.
pub(super) fn exchange_period(first: &mut Schedule, second: &mut Schedule, rng: &mut Rng) {
    let [one, other] = [(); 2].map(|()| rng.pick(&first.headers).target);
    let period = match rng.below(3) {
        0 => one..=f64::INFINITY,
        _ => one.min(other)..=one.max(other),
    };
    let within = |(header, _): &(TourHeader, &[u32])| period.contains(&header.target);
    let children =
        (first.with_tours(second.tours().filter(within)), second.with_tours(first.tours().filter(within)));
    (*first, *second) = children;
}
