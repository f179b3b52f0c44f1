//! Ways to take customers off their routes.

use super::limits::over;
use super::{NOWHERE, Solution};
use crate::engine::Rng;
use crate::problems::routing::tour::RELOAD;
use crate::problems::routing::tuning;
use crate::problems::vrp::{Strings, vary_depots};

impl Solution {
    /// Most often removes strings of stops around one customer. Sometimes it first makes a change that putting
    /// customers back one at a time never would. There must be a customer to route.
    pub fn ruin(&mut self, rng: &mut Rng) {
        let seed = self.draw_seed(rng);
        self.retry_left_out(seed, rng);
        self.work += 60;
        let size = tuning::REMOVED * rng.between(0.5, 1.5);
        let Some(slot) = self.slot_of(seed) else { return self.remove_strings(seed, size, rng) };
        let (several_depots, several_kinds) = (self.depots.len() > 1, self.used.len() > 1);
        // Moving a depot takes as long as it has customers, and is tried that much more rarely.
        let depot_chance =
            tuning::DEPOT_MOVE_CHANCE / (4.0 + self.data.customers.len() as f64 / self.depots.len() as f64);
        let has_trips = self.data.routing.vehicles[self.routes[slot].vehicle].max_trips > 1.0;
        if self.data.has_siting() && rng.chance(depot_chance) && self.move_a_depot(rng) {
            return;
        }
        if (several_depots || several_kinds)
            && rng.chance(if several_kinds { tuning::NEW_START_CHANCE } else { tuning::NEW_DEPOT_CHANCE })
        {
            self.change_start(slot, seed, rng);
        } else if has_trips && rng.chance(tuning::TRIP_MOVE_CHANCE) {
            self.move_trip(slot, seed, rng);
        } else if rng.chance(tuning::TAIL_CHANCE) {
            self.exchange_tails(slot, seed, rng);
        } else if rng.chance(tuning::WHOLE_ROUTE_CHANCE)
            && self.routes[slot].stops.len() <= tuning::LONGEST_ROUTE_REMOVED
        {
            self.take_out(slot, |_, _| true);
        } else if rng.chance(tuning::TWO_SEEDS_CHANCE) {
            // Stock, and a full fleet, tie customers together however far apart they are.
            let other = *rng.pick(&self.data.customers);
            self.remove_strings(other, size / 2.0, rng);
        } else {
            return self.remove_strings(seed, size, rng);
        }
        self.remove_strings(seed, size / 2.0, rng);
    }

    /// Any customer, or often one that is left out or on a route that passes a limit.
    fn draw_seed(&mut self, rng: &mut Rng) -> u32 {
        if !self.left_out.is_empty() && rng.chance(tuning::LEFT_OUT_SEED_CHANCE) {
            return *rng.pick(&self.left_out);
        }
        let seed = *rng.pick(&self.data.customers);
        if !rng.chance(if self.caps.longest.is_finite() {
            tuning::CAPPED_FOCUS_CHANCE
        } else {
            tuning::FOCUS_CHANCE
        }) {
            return seed;
        }
        let is_penalised = |slot: &usize| {
            let route = &self.routes[*slot];
            !route.is_empty()
                && route.value
                    > self.data.routing.vehicles[route.vehicle].cost(route.figures.km, route.figures.hours)
        };
        let first = rng.below(self.routes.len());
        self.work += self.routes.len() as u64;
        let penalised =
            (first..self.routes.len()).chain(0..first).find(is_penalised).map(|slot| &self.routes[slot]);
        penalised.and_then(|route| route.customers().nth(rng.below(route.inner().len()))).unwrap_or(seed)
    }

    /// Gives another chance to the customers left out: all of a few, or else those near the seed and one more.
    fn retry_left_out(&mut self, seed: u32, rng: &mut Rng) {
        if self.left_out.len() <= tuning::LEFT_OUT_RETRIED {
            return self.unassigned.append(&mut self.left_out);
        }
        self.unassigned.push(self.left_out.swap_remove(rng.below(self.left_out.len())));
        let near = self.data.neighbours[seed as usize].iter().take(tuning::LEFT_OUT_REACH);
        for neighbour in near.filter(|&&neighbour| self.route_of[neighbour as usize] == NOWHERE) {
            if let Some(index) = self.left_out.iter().position(|customer| customer == neighbour) {
                self.unassigned.push(self.left_out.swap_remove(index));
            }
        }
        self.work += 20 + self.left_out.len() as u64;
    }

    pub fn retry_all_left_out(&mut self) {
        self.unassigned.append(&mut self.left_out);
    }

    /// Takes out the customers of a route that are picked by their place among its stops and their number.
    pub(super) fn take_out(&mut self, slot: usize, picked: impl Fn(usize, u32) -> bool) {
        self.rewrite(slot, self.start_of(slot), |solution, stops| {
            let mut place = 0;
            stops.retain(|&stop| {
                let goes = stop != RELOAD && picked(place, stop);
                if goes {
                    solution.route_of[stop as usize] = NOWHERE;
                    solution.unassigned.push(stop);
                }
                place += 1;
                !goes
            });
        });
    }

    /// Takes out these customers wherever they are.
    pub(super) fn take_out_all(&mut self, picked: impl Fn(usize, u32) -> bool) {
        for slot in 0..self.routes.len() {
            let depot = self.routes[slot].depot;
            if self.routes[slot].customers().any(|customer| picked(depot, customer)) {
                self.take_out(slot, |_, customer| picked(depot, customer));
            }
        }
        self.work += 3 * self.route_of.len() as u64;
    }

    /// Removes a string of stops from each of the routes nearest the seed.
    pub(super) fn remove_strings(&mut self, seed: u32, mean_size: f64, rng: &mut Rng) {
        let trips = self.routes.iter().filter(|route| !route.is_empty()).map(|route| route.trips.len()).sum();
        let strings = Strings::new(self.data.customers.len(), trips, mean_size, rng);
        for rank in 0..self.data.neighbours[seed as usize].len() {
            let customer = self.data.neighbours[seed as usize][rank];
            let Some(slot) = self.slot_of(customer).filter(|&slot| self.seen.insert(slot)) else { continue };
            let stops = self.routes[slot].inner();
            let string =
                strings.around(stops.iter().position(|stop| stop.node == customer), stops.len(), rng);
            self.take_out(slot, |place, _| string.contains(place));
            if self.seen.list.len() == strings.count {
                break;
            }
        }
        self.seen.clear();
    }

    /// Empties the shortest routes until the cap on vehicles is kept.
    pub fn remove_extra_routes(&mut self, rng: &mut Rng) {
        while self.route_count > 0.0 && self.data.settled.vehicles + self.route_count > self.caps.vehicles {
            let used = (0..self.routes.len()).filter(|&slot| !self.routes[slot].is_empty());
            let sizes = used.map(|slot| (self.routes[slot].stops.len() as f64 * rng.between(1.0, 2.0), slot));
            let Some((_, slot)) = sizes.min_by(|a, b| a.0.total_cmp(&b.0)) else { return };
            self.take_out(slot, |_, _| true);
        }
    }

    /// Closes a depot, opens one, or does both, if the stock then left open is enough. Says whether it did.
    fn move_a_depot(&mut self, rng: &mut Rng) -> bool {
        let mut open = self.open_depots();
        vary_depots(&mut open, rng);
        let stocks =
            self.data.depots.iter().zip(&open).filter(|(_, open)| **open).map(|(depot, _)| depot.stock);
        let enough = open.contains(&true)
            && over(self.depots.iter().map(|depot| depot.load).sum(), stocks.sum()) == 0.0;
        if enough {
            self.use_depots(&open);
        }
        enough
    }

    /// Makes these the only depots on offer until the next `keep` or `undo`. Takes out the customers of the others,
    /// and those that are nearer to one that is newly open than to their own.
    pub fn use_depots(&mut self, open: &[bool]) {
        let data = self.data.clone();
        let km = |depot: usize, customer: u32| data.km_to(customer as usize)[data.routing.depot_node(depot)];
        let opened: Vec<usize> =
            (0..open.len()).filter(|&depot| open[depot] && self.depots[depot].routes == 0.0).collect();
        self.take_out_all(|own, one| !open[own] || opened.iter().any(|&new| km(new, one) < km(own, one)));
        for (charge, &open) in self.opening_charges.iter_mut().zip(open) {
            *charge = if open { 0.0 } else { f64::INFINITY };
        }
    }
}
