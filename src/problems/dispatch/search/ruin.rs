//! Ways to take customers off their routes. The main one removes strings of stops.

use super::recreate::Unassigned;
use super::solution::{NOWHERE, Solution};
use super::tuning;
use crate::engine::Rng;
use crate::problems::dispatch::schedule::Schedule;
use crate::problems::rounding::excess;
use crate::problems::vrp::{Strings, vary_depots};

impl Solution {
    pub fn ruin(&mut self, rng: &mut Rng) {
        let customers = self.route_of.len();
        let open = self.depots.iter().filter(|depot| depot.sums.routes > 0).count();
        // Moving a depot takes as long as it has customers, and is tried that much more rarely.
        if self.depots.len() > 1
            && rng.chance(tuning::DEPOT_MOVE_CHANCE * open as f64 / (customers + 4 * open) as f64)
        {
            self.move_a_depot(rng);
            if !self.unassigned.is_empty() {
                return;
            }
        }
        let mean_size = if self.is_km_only() {
            tuning::REMOVED_BY_KM
        } else {
            rng.between(1.0, 2.0 * tuning::REMOVED - 1.0)
        };
        let seed = rng.below(customers);
        if rng.chance(tuning::WHOLE_ROUTE_CHANCE)
            && self.routes[self.route_of[seed] as usize].stops.len() <= tuning::LONGEST_ROUTE_REMOVED
        {
            self.take_out(self.route_of[seed] as usize, |_, _| true);
            self.remove_strings(seed, mean_size / 2.0, rng);
        } else if self.depots.len() > 1 && rng.chance(tuning::TWO_SEEDS_CHANCE) {
            // Stock ties a depot's customers together, however far apart they are.
            let depot_of = |customer: usize| self.routes[self.route_of[customer] as usize].depot;
            let fellow =
                (0..3 * open).map(|_| rng.below(customers)).find(|&other| depot_of(other) == depot_of(seed));
            self.remove_strings(seed, mean_size / 2.0, rng);
            self.remove_strings(fellow.unwrap_or(seed), mean_size / 2.0, rng);
        } else {
            self.remove_strings(seed, mean_size, rng);
        }
    }

    pub fn leave_everyone_out(&mut self) {
        self.route_of.fill(NOWHERE);
        for customer in 0..self.route_of.len() {
            let depot = self.data.dispatch.depot_node(self.data.near_depots[customer][0] as usize);
            self.unassigned.push(Unassigned::new(customer as u32, self.data.dispatch.km[depot][customer]));
        }
    }

    /// Takes out the stops of a route that are picked by their place and customer.
    fn take_out(&mut self, slot: usize, picked: impl Fn(usize, usize) -> bool) {
        let (route, before, mut place) = (&mut self.routes[slot], self.unassigned.len(), 0);
        let from_depot = &self.data.dispatch.km[self.data.dispatch.depot_node(route.depot)];
        route.stops.retain(|stop| {
            let goes = picked(place, stop.customer as usize);
            if goes {
                self.route_of[stop.customer as usize] = NOWHERE;
                self.unassigned.push(Unassigned::new(stop.customer, from_depot[stop.customer as usize]));
            }
            place += 1;
            !goes
        });
        if self.unassigned.len() > before {
            self.measure(slot);
        }
    }

    /// Removes a run of stops from each of the routes nearest the seed.
    fn remove_strings(&mut self, seed: usize, mean_size: f64, rng: &mut Rng) {
        let routes: i32 = self.depots.iter().map(|depot| depot.sums.routes).sum();
        let strings = Strings::new(self.route_of.len(), routes as usize, mean_size, rng);
        let mut left = strings.count;
        for rank in 0..self.data.neighbours[seed].len() {
            let customer = self.data.neighbours[seed][rank];
            let slot = self.route_of[customer as usize];
            if slot == NOWHERE || self.changed_routes.contains(slot as usize) {
                continue;
            }
            let stops = &self.routes[slot as usize].stops;
            let string =
                strings.around(stops.iter().position(|stop| stop.customer == customer), stops.len(), rng);
            self.take_out(slot as usize, |place, _| string.contains(place));
            left -= 1;
            if left == 0 {
                break;
            }
        }
    }

    /// Closes a depot, opens one, or does both, if the stock then left open can meet the floors.
    fn move_a_depot(&mut self, rng: &mut Rng) {
        let mut open: Vec<bool> = self.depots.iter().map(|depot| depot.sums.routes > 0).collect();
        vary_depots(&mut open, rng);
        let stocks = self.data.dispatch.depots.iter().zip(&open).filter(|(_, open)| **open);
        if open.contains(&true)
            && excess(self.data.total_floor, stocks.map(|(depot, _)| depot.stock).sum()) == 0.0
        {
            self.use_depots(&open);
        }
    }

    /// Makes these the only depots on offer. Takes out the customers of the others, and those that are nearer to
    /// one that is newly open than to their own.
    pub fn use_depots(&mut self, open: &[bool]) {
        let data = self.data.clone();
        let km = |depot: usize, customer: usize| data.dispatch.km[data.dispatch.depot_node(depot)][customer];
        let opened: Vec<usize> =
            (0..open.len()).filter(|&depot| open[depot] && self.depots[depot].sums.routes == 0).collect();
        for slot in 0..self.slots {
            let own = self.routes[slot].depot;
            self.take_out(slot, |_, one| !open[own] || opened.iter().any(|&new| km(new, one) < km(own, one)));
        }
        self.opening_charges
            .iter_mut()
            .zip(open)
            .for_each(|(opening, &open)| *opening = if open { 0.0 } else { f64::INFINITY });
        self.work += (self.route_of.len() * (2 + opened.len())) as u64;
    }

    /// Takes over some of another plan's routes: all those of one depot, or those around one customer.
    pub fn copy_routes(&mut self, donor: &Schedule, rng: &mut Rng) {
        let (seed, depot) = (rng.below(self.route_of.len()), rng.pick(&donor.routes).0);
        let whole_depot = self.depots.len() > 1 && rng.chance(0.5);
        let around = &self.data.neighbours[seed];
        let around = &around[..1 + rng.below(around.len().min(12))];
        let is_given = |(from, stops): &(usize, &[u32])| {
            if whole_depot { *from == depot } else { stops.iter().any(|customer| around.contains(customer)) }
        };
        let given: Vec<(usize, &[u32])> = donor.routes().filter(is_given).collect();
        let mut moved = vec![false; self.route_of.len()];
        given.iter().flat_map(|(_, stops)| *stops).for_each(|&customer| moved[customer as usize] = true);
        for slot in 0..self.slots {
            let replaced = whole_depot && self.routes[slot].depot == depot;
            self.take_out(slot, |_, customer| replaced || moved[customer]);
        }
        self.unassigned.retain(|unassigned| !moved[unassigned.customer as usize]);
        for (depot, customers) in given {
            let slot = self.free_slot();
            self.fill(slot, depot, customers);
            self.opening_charges[depot] = 0.0;
        }
        self.work += 4 * self.route_of.len() as u64;
    }
}
