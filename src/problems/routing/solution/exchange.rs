//! Moves of whole stretches: tails and trips between routes, and routes between plans.

use super::{NOWHERE, Solution};
use crate::engine::Rng;
use crate::problems::routing::tour::{RELOAD, Tour};
use crate::problems::routing::tuning;
use std::ops::Range;

/// The trip that holds the stop at `at`, or that ends there.
fn trip_at(stops: &[u32], at: usize) -> Range<usize> {
    let start = stops[..at].iter().rposition(|&stop| stop == RELOAD).map_or(0, |reload| reload + 1);
    start..stops[at..].iter().position(|&stop| stop == RELOAD).map_or(stops.len(), |length| at + length)
}

fn place_of(customer: u32, stops: &[u32]) -> usize {
    stops.iter().position(|&stop| stop == customer).unwrap_or(0)
}

impl Solution {
    /// Changes the stops of two routes together.
    fn rewrite_both(&mut self, slots: [usize; 2], change: impl FnOnce(&mut Vec<u32>, &mut Vec<u32>)) {
        let mut stops = std::mem::take(&mut self.stops);
        for (stops, slot) in stops.iter_mut().zip(slots) {
            stops.clear();
            stops.extend(self.routes[slot].tour_stops());
        }
        let [first, second] = &mut stops;
        change(first, second);
        for (stops, slot) in stops.iter().zip(slots) {
            let [vehicle, depot] = self.start_of(slot);
            self.replace(slot, vehicle, depot, stops);
        }
        self.stops = stops;
    }

    /// One of the seed's near neighbours that is on a route, with that route.
    pub(super) fn near_stop(&self, seed: u32, rng: &mut Rng) -> Option<(u32, usize)> {
        let neighbours = &self.data.neighbours[seed as usize][1..];
        let neighbour = *neighbours.get(rng.below(neighbours.len().min(tuning::EXCHANGE_REACH)))?;
        Some((neighbour, self.slot_of(neighbour)?))
    }

    /// Joins the seed to a neighbour by exchanging their routes' tails (2-opt*), or within one route by reversing
    /// the stretch between them (2-opt).
    pub(super) fn exchange_tails(&mut self, slot: usize, seed: u32, rng: &mut Rng) {
        let Some((neighbour, other)) = self.near_stop(seed, rng) else { return };
        let reverses = rng.chance(if self.data.has_windows { 0.1 } else { 0.5 });
        if other == slot {
            return self.rewrite(slot, self.start_of(slot), |_, stops| {
                let (here, there) = (place_of(seed, stops), place_of(neighbour, stops));
                let shift = usize::from(!reverses);
                stops[here.min(there) + shift..here.max(there) + shift].reverse();
            });
        }
        self.rewrite_both([slot, other], |own, theirs| {
            if reverses {
                theirs.reverse();
            }
            let (kept, tail) = (place_of(seed, own) + 1, own.len() - place_of(seed, own) - 1);
            own.extend(theirs.drain(place_of(neighbour, theirs)..));
            theirs.extend(own.drain(kept..kept + tail));
        });
    }

    /// Moves the seed's trip to another time of its route's day, or to another route, perhaps in exchange for a trip.
    pub(super) fn move_trip(&mut self, slot: usize, seed: u32, rng: &mut Rng) {
        let Some(other) = self.slot_of(*rng.pick(&self.data.customers)) else { return };
        let put = |trip: Vec<u32>, stops: &mut Vec<u32>, rng: &mut Rng| {
            let beside = trip_at(stops, rng.below(stops.len()));
            let at = if rng.chance(0.5) { beside.start } else { beside.end };
            stops.splice(at..at, [RELOAD].into_iter().chain(trip).chain([RELOAD]));
        };
        if other == slot {
            return self.rewrite(slot, self.start_of(slot), |_, stops| {
                let mut trip: Vec<u32> = stops.drain(trip_at(stops, place_of(seed, stops))).collect();
                if rng.chance(0.3) {
                    trip.reverse();
                }
                put(trip, stops, rng);
            });
        }
        let max_trips = self.data.routing.vehicles[self.routes[other].vehicle].max_trips;
        let exchanges = self.routes[other].trips.len() as f64 >= max_trips || rng.chance(0.5);
        self.rewrite_both([slot, other], |own, theirs| {
            let place = trip_at(own, place_of(seed, own));
            let trip: Vec<u32> = own.drain(place.clone()).collect();
            if exchanges {
                let given = theirs.splice(trip_at(theirs, rng.below(theirs.len())), trip);
                own.splice(place.start..place.start, given);
            } else {
                put(trip, theirs, rng);
            }
        });
    }

    /// Takes over another plan's routes around one customer. Where that leaves a kind of vehicle short, a route
    /// of that kind makes way.
    pub fn copy_routes(&mut self, donor: &[Tour], rng: &mut Rng) {
        let data = self.data.clone();
        let around = &data.neighbours[*rng.pick(&data.customers) as usize];
        let around = &around[..1 + rng.below(around.len().min(tuning::COPY_REACH))];
        let given: Vec<&Tour> =
            donor.iter().filter(|tour| tour.stops.iter().any(|stop| around.contains(stop))).collect();
        let mut moved = vec![false; self.route_of.len()];
        given.iter().flat_map(|tour| tour.customers()).for_each(|customer| moved[customer] = true);
        let loses = |solution: &Solution, slot: usize| {
            let customers = solution.routes[slot].customers();
            customers.map(|customer| if moved[customer as usize] { 1 } else { -1 }).sum::<i32>()
        };
        // The routes that lose most of their customers are the ones being replaced.
        for slot in 0..self.routes.len() {
            if loses(self, slot) > 0 {
                self.take_out(slot, |_, _| true);
            }
        }
        self.take_out_all(|_, customer| moved[customer as usize]);
        for tour in given {
            while !(self.is_free(tour.vehicle) && self.may_add_route()) {
                let is_in_the_way = |slot: &usize| {
                    let route = &self.routes[*slot];
                    route.customers().next().is_some_and(|first| !moved[first as usize])
                        && (self.is_free(tour.vehicle) || route.vehicle == tour.vehicle)
                };
                let smallest = (0..self.routes.len())
                    .filter(is_in_the_way)
                    .min_by_key(|&slot| self.routes[slot].stops.len());
                let Some(slot) = smallest else { break };
                self.take_out(slot, |_, _| true);
            }
            if self.is_free(tour.vehicle) && self.may_add_route() {
                let slot = self.free_slot();
                self.replace(slot, tour.vehicle, tour.depot, &tour.stops);
                self.opening_charges[tour.depot] = 0.0;
            }
        }
        for waiting in [&mut self.unassigned, &mut self.left_out] {
            waiting.retain(|&customer| self.route_of[customer as usize] == NOWHERE);
        }
    }
}
