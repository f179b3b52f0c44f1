//! Moves that change who is on which tour, and which vehicle drives it.

use super::editor::ScheduleEditor;
use super::tuning;
use crate::engine::Rng;
use crate::problems::production::batches::BatchId;
use crate::problems::production::timetable::Trip;

fn place_of(order: u32, stops: &[u32]) -> usize {
    stops.iter().position(|&stop| stop == order).unwrap_or(0)
}

/// Moves the stop at `from` to about where its window belongs, or else anywhere.
fn reinsert(stops: &mut Vec<u32>, from: usize, due: impl Fn(u32) -> f64, rng: &mut Rng) {
    let order = stops.remove(from);
    let to = if rng.chance(tuning::BY_WINDOW_CHANCE) {
        stops.iter().filter(|&&stop| due(stop) < due(order)).count()
    } else {
        rng.below(stops.len() + 1)
    };
    stops.insert(to, order);
}

impl ScheduleEditor {
    /// Brings the order together with a nearby one, or exchanges the two.
    pub fn pair_up(&mut self, order: u32, rng: &mut Rng) -> bool {
        let Some(other) = self.neighbours.draw(order, rng) else { return false };
        let trip_indices = [self.trip_of(order), self.trip_of(other)];
        for (route, home) in self.routes.iter_mut().zip(trip_indices) {
            route.clear();
            route.extend(self.timetable.batches.stops(self.trips[home].batch));
        }
        let [own, theirs] = &mut self.routes;
        let (here, there) = (place_of(order, own), place_of(other, theirs));
        if trip_indices[0] == trip_indices[1] {
            match rng.below(3) {
                0 => own.swap(here, there),
                1 => own[here.min(there)..=here.max(there)].reverse(),
                _ => {
                    own.remove(here);
                    own.insert(there, order);
                }
            }
            return self.rebuild(&trip_indices[..1], rng);
        }
        let due = |stop: u32| {
            let window = self.production.retailers[stop as usize].window;
            window.start + window.end
        };
        match rng.below(10) {
            0..3 => theirs.insert(there + rng.below(2), own.remove(here)),
            3..5 => std::mem::swap(&mut own[here], &mut theirs[there]),
            5..8 => {
                // The order joins the other, and one of the other's companions leaves in exchange.
                let leaver = rng.below(theirs.len());
                std::mem::swap(&mut own[here], &mut theirs[leaver]);
                reinsert(own, here, due, rng);
                reinsert(theirs, leaver, due, rng);
            }
            8 => {
                // The tours exchange tails, so that the other follows the order.
                let tail = own.len() - here - 1;
                own.extend(theirs.drain(there..));
                theirs.extend(own.drain(here + 1..here + 1 + tail));
            }
            _ => {
                let (end, at) = (own.len().min(here + 2 + rng.below(2)), there + rng.below(2));
                let first = if rng.chance(0.5) { 0 } else { here };
                theirs.splice(at..at, own.drain(first..end));
                if rng.chance(0.5) {
                    theirs.sort_by(|&a, &b| due(a).total_cmp(&due(b)));
                }
            }
        }
        self.rebuild(&trip_indices, rng)
    }

    /// Gives the order a tour of its own, alone or with the stops that follow it.
    pub fn split_off(&mut self, order: u32, rng: &mut Rng) -> bool {
        let home = self.trip_of(order);
        let [kept, parted] = &mut self.routes;
        let (trip, stops) = (self.trips[home], self.timetable.batches.stops(self.trips[home].batch));
        let here = place_of(order, stops);
        let end = if here > 0 && rng.chance(0.4) { stops.len() } else { here + 1 };
        if end - here == stops.len() {
            return false;
        }
        kept.clear();
        kept.extend(stops[..here].iter().chain(&stops[end..]));
        parted.clear();
        parted.extend(&stops[here..end]);
        let mut new = self.timetable.trip(parted, trip.vehicle);
        let Some(vehicle) = self.choose_vehicle(&new, usize::MAX, None, rng) else { return false };
        new.vehicle = vehicle;
        self.account(&new, 1.0);
        self.trips.insert(home + usize::from(here > 0), new);
        if !self.rebuild(&[home + usize::from(here == 0)], rng) {
            return false;
        }
        self.settle(self.index_of(new.batch), rng);
        true
    }

    fn index_of(&self, batch: BatchId) -> usize {
        self.trips.iter().position(|trip| trip.batch == batch).expect("the batch was just put in the copy")
    }

    /// Gives the trips at these indices the stops in `routes`, with a release and a vehicle to suit.
    fn rebuild(&mut self, indices: &[usize], rng: &mut Rng) -> bool {
        let production = &*self.production;
        let pallets = |route: &Vec<u32>| {
            route.iter().map(|&stop| production.retailers[stop as usize].pallets).sum::<f64>()
        };
        if self.routes[..indices.len()].iter().any(|route| pallets(route) > self.largest_load) {
            return false;
        }
        let (mut changed, mut emptied, keep_release) =
            ([None; 2], None, rng.chance(tuning::KEEP_RELEASE_CHANCE));
        for (route, &index) in indices.iter().enumerate() {
            let before = self.trips[index];
            if self.routes[route].is_empty() {
                emptied = Some(index);
                continue;
            }
            let mut trip = self.timetable.trip(&self.routes[route], before.vehicle);
            if keep_release {
                trip.target = before.target;
            }
            if !self.fits(&trip, trip.vehicle) || rng.chance(tuning::NEW_VEHICLE_CHANCE) {
                let Some(vehicle) = self.choose_vehicle(&trip, index, None, rng) else { return false };
                trip.vehicle = vehicle;
            }
            self.replace(index, trip);
            changed[route] = Some(trip.batch);
        }
        if let Some(index) = emptied {
            let gone = self.trips.remove(index);
            self.account(&gone, -1.0);
        }
        for batch in changed.into_iter().flatten() {
            self.settle(self.index_of(batch), rng);
        }
        true
    }

    pub fn change_vehicle(&mut self, index: usize, rng: &mut Rng) -> bool {
        let mut trip = self.trips[index];
        if rng.chance(0.5) {
            trip.target = self.timetable.batches.get(trip.batch).best_departure;
        }
        let Some(vehicle) = self.choose_vehicle(&trip, index, Some(trip.vehicle), rng) else { return false };
        self.replace(index, Trip { vehicle, ..trip });
        self.settle(index, rng);
        true
    }

    /// Two vehicles exchange all their tours in a stretch of the sequence.
    pub fn trade_vehicles(&mut self, index: usize, rng: &mut Rng) -> bool {
        let Some(partner) = self.trip_near(index, self.production.vehicles.len(), rng) else { return false };
        let [one, other] = [index, partner].map(|index| self.trips[index].vehicle);
        let (first, last) = (index.min(partner), index.max(partner));
        let stretch = match rng.below(4) {
            0 => 0..last + 1,
            1 => first..self.trips.len(),
            2 => first..last + 1 + rng.below(self.trips.len() - last),
            _ => first..last + 1,
        };
        for index in stretch.filter(|_| one != other) {
            let trip = self.trips[index];
            if trip.vehicle == one || trip.vehicle == other {
                let vehicle = one + other - trip.vehicle;
                if !self.fits(&trip, vehicle) {
                    return false;
                }
                self.replace(index, Trip { vehicle, ..trip });
            }
        }
        one != other
    }
}
