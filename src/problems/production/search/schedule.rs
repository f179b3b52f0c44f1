//! `auto`'s genome: tours in manufacturing order, each with a vehicle and a target release.

use crate::engine::Rng;
use crate::problems::production::batches::Batches;
use crate::problems::production::timetable::{Timetable, Trip};

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Schedule {
    outlines: Vec<Outline>,
    /// Of all tours, end to end.
    stops: Vec<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Outline {
    vehicle: u32,
    length: u32,
    target: f64,
}

impl Clone for Schedule {
    fn clone(&self) -> Self {
        Schedule { outlines: self.outlines.clone(), stops: self.stops.clone() }
    }

    fn clone_from(&mut self, source: &Self) {
        self.outlines.clone_from(&source.outlines);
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
        self.outlines.clear();
        self.stops.clear();
        for trip in trips {
            let stops = batches.stops(trip.batch);
            self.outlines.push(Outline {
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
        for (outline, stops) in self.tours() {
            trips.push(Trip { target: outline.target, ..timetable.trip(stops, outline.vehicle) });
        }
    }

    fn tours(&self) -> impl Iterator<Item = (Outline, &[u32])> + Clone {
        self.outlines.iter().scan(0, |end, &outline| {
            let first = std::mem::replace(end, *end + outline.length as usize);
            Some((outline, &self.stops[first..*end]))
        })
    }

    /// This schedule, with these tours in place of its own for the orders that they serve.
    fn grafted<'a>(&'a self, graft: impl Iterator<Item = (Outline, &'a [u32])> + Clone) -> Schedule {
        let mut served = vec![false; self.orders()];
        graft.clone().flat_map(|(_, stops)| stops).for_each(|&order| served[order as usize] = true);
        let mut child = Schedule {
            outlines: Vec::with_capacity(self.outlines.len() + 4),
            stops: Vec::with_capacity(self.orders()),
        };
        let mut graft = graft.peekable();
        for (outline, stops) in self.tours() {
            while let Some((earlier, stops)) = graft.next_if(|(given, _)| given.target <= outline.target) {
                child.push(earlier, stops.iter().copied());
            }
            child.push(outline, stops.iter().copied().filter(|&order| !served[order as usize]));
        }
        graft.for_each(|(outline, stops)| child.push(outline, stops.iter().copied()));
        child
    }

    fn push(&mut self, outline: Outline, stops: impl Iterator<Item = u32>) {
        let first = self.stops.len();
        self.stops.extend(stops);
        if self.stops.len() > first {
            self.outlines.push(Outline { length: (self.stops.len() - first) as u32, ..outline });
        }
    }
}

/// Each parent takes the other's tours of one period. Tours far apart in time hardly affect each other.
pub(super) fn exchange_period(first: &mut Schedule, second: &mut Schedule, rng: &mut Rng) {
    let [one, other] = [(); 2].map(|()| rng.pick(&first.outlines).target);
    let period = match rng.below(3) {
        0 => one..=f64::INFINITY,
        _ => one.min(other)..=one.max(other),
    };
    let within = |(outline, _): &(Outline, &[u32])| period.contains(&outline.target);
    let children =
        (first.grafted(second.tours().filter(within)), second.grafted(first.tours().filter(within)));
    (*first, *second) = children;
}
