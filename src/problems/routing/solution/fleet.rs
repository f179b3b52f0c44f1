//! Changes of a route's vehicle or depot.

use super::Solution;
use super::limits::over;
use super::route::{Figures, Route};
use crate::engine::Rng;
use crate::problems::routing::tour::RELOAD;

impl Solution {
    /// Whether this kind of vehicle may drive the route as it stands, and would keep the same times.
    #[inline]
    fn could_drive(&self, kind: usize, route: &Route) -> bool {
        let routing = &*self.data.routing;
        let (own, other) = (&routing.vehicles[route.vehicle], &routing.vehicles[kind]);
        (own.pace == other.pace || !self.data.is_timed)
            && own.returns == other.returns
            && other.may_leave(route.depot)
            && route.trips.len() as f64 <= other.max_trips
            && (!self.data.has_lists
                || route.customers().all(|at| routing.customers[at as usize].allows_vehicle(kind)))
    }

    /// What the route's value would rise by with this kind of vehicle, which `could_drive` it.
    #[inline]
    fn price_of_change(&self, kind: usize, route: &Route) -> f64 {
        let overload = route.overload(&self.data.routing.vehicles[kind]);
        self.price(kind, &Figures { overload, ..route.figures }) - route.value
    }

    /// If one of the route's trips has no room for the customer: the smallest free vehicle that would have.
    #[inline]
    pub(super) fn larger_vehicle(&self, route: &Route, customer: u32) -> Option<usize> {
        let (vehicles, customer) =
            (&self.data.routing.vehicles, &self.data.routing.customers[customer as usize]);
        let loads = route.trips.iter().map(|trip| trip.load + customer.demand);
        let load =
            loads.filter(|&load| over(load, vehicles[route.vehicle].capacity) > 0.0).reduce(f64::min)?;
        self.data.depots[route.depot].vehicles.iter().copied().find(|&kind| {
            over(load, vehicles[kind].capacity) == 0.0
                && self.is_free(kind)
                && customer.allows_vehicle(kind)
                && self.could_drive(kind, route)
        })
    }

    /// Gives each changed route its cheapest vehicle: a free one, or another route's in exchange for its own.
    pub(super) fn choose_vehicles(&mut self) {
        for index in 0..self.changed.list.len() {
            let slot = self.changed.list[index];
            let (route, mut work) = (&self.routes[slot], 0);
            if route.is_empty() {
                continue;
            }
            let (mut best, mut least) = (None, -1e-12 * route.value);
            for &kind in &self.data.depots[route.depot].vehicles {
                if kind == route.vehicle || !self.could_drive(kind, route) {
                    continue;
                }
                let change = self.price_of_change(kind, route);
                work += 8;
                if change < least && self.is_free(kind) {
                    (best, least) = (Some((kind, None)), change);
                } else if change < 0.0 && !self.is_free(kind) {
                    let holders =
                        self.routes.iter().enumerate().filter(|(_, it)| it.vehicle == kind && !it.is_empty());
                    for (other, holder) in
                        holders.filter(|(_, holder)| self.could_drive(route.vehicle, holder))
                    {
                        let both = change + self.price_of_change(route.vehicle, holder);
                        work += 10;
                        if both < least {
                            (best, least) = (Some((kind, Some(other))), both);
                        }
                    }
                }
            }
            self.work += work;
            let ([own, depot], Some((kind, holder))) = (self.start_of(slot), best) else { continue };
            self.rewrite(slot, [kind, depot], |_, _| {});
            if let Some(holder) = holder {
                self.rewrite(holder, [own, self.routes[holder].depot], |_, _| {});
            }
        }
    }

    /// Gives the seed's route another vehicle or depot at random. If no such vehicle is free, a route that has one
    /// takes this route's in exchange.
    pub(super) fn change_start(&mut self, slot: usize, seed: u32, rng: &mut Rng) {
        let data = self.data.clone();
        let [own, own_depot] = self.start_of(slot);
        let near = *rng.pick(&data.near_depots[seed as usize]) as usize;
        let moves = data.depots[own_depot].vehicles.len() == 1 || rng.chance(0.3);
        let depot = if moves && self.opening_charges[near] == 0.0 { near } else { own_depot };
        let others =
            || data.depots[depot].vehicles.iter().copied().filter(|&kind| [kind, depot] != [own, own_depot]);
        let keeps_kind = depot != own_depot && data.routing.vehicles[own].may_leave(depot) && rng.chance(0.7);
        let Some(kind) = (if keeps_kind { Some(own) } else { others().nth(rng.below(others().count())) })
        else {
            return;
        };
        if kind != own && !self.is_free(kind) {
            let has_kind =
                |&other: &usize| self.routes[other].vehicle == kind && !self.routes[other].is_empty();
            let holders = || (0..self.routes.len()).filter(has_kind);
            let nearby = self.near_stop(seed, rng).map(|(_, other)| other).filter(has_kind);
            let Some(holder) = nearby.or_else(|| holders().nth(rng.below(holders().count()))) else { return };
            let their_depot = data.routing.vehicles[own].depot.unwrap_or(self.routes[holder].depot);
            self.restart(holder, [own, their_depot], rng);
        }
        self.restart(slot, [kind, depot], rng);
        // A larger vehicle pays only if it takes over from another.
        let is_larger = data.routing.vehicles[kind].capacity > data.routing.vehicles[own].capacity;
        if let Some((_, other)) = self.near_stop(seed, rng).filter(|&(_, other)| other != slot && is_larger)
            && rng.chance(0.5)
        {
            self.take_out(other, |_, _| true);
        }
    }

    /// Drives a route with another vehicle or from another depot, less the customers who no longer fit.
    fn restart(&mut self, slot: usize, [kind, depot]: [usize; 2], rng: &mut Rng) {
        let (data, moves) = (self.data.clone(), depot != self.routes[slot].depot);
        let (routing, vehicle) = (&*data.routing, &data.routing.vehicles[kind]);
        self.rewrite(slot, [kind, depot], |solution, stops| {
            if moves && !data.has_windows {
                // Each trip is a ring, and the new depot joins it where that adds least.
                let (km, home) = (&routing.network.km, routing.depot_node(depot));
                for trip in stops.split_mut(|&stop| stop == RELOAD) {
                    let added = |at: usize| {
                        let (last, first) =
                            (trip[(at + trip.len() - 1) % trip.len()] as usize, trip[at] as usize);
                        km[last][home] + km[home][first] - km[last][first]
                    };
                    let first = (0..trip.len()).min_by(|&a, &b| added(a).total_cmp(&added(b)));
                    trip.rotate_left(first.unwrap_or(0));
                }
            }
            let (backwards, mut load) = (rng.chance(0.5), 0.0);
            if backwards {
                stops.reverse();
            }
            stops.retain(|&stop| {
                let after =
                    routing.customers.get(stop as usize).map_or(0.0, |customer| load + customer.demand);
                let fits = over(after, vehicle.capacity) == 0.0;
                if fits {
                    load = after;
                } else {
                    solution.route_of[stop as usize] = super::NOWHERE;
                    solution.unassigned.push(stop);
                }
                fits
            });
            if backwards {
                stops.reverse();
            }
        });
    }
}
