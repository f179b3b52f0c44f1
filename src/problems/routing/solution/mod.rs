//! A plan under change: its routes, the customers on none, and a way back to what was last kept.
//!
//! The number of vehicles, the number of trips and the customers' lists are always kept. Any other limit may be
//! passed at a price, so that a search can cross the gaps between feasible plans.

mod data;
mod exchange;
mod fleet;
mod limits;
mod recreate;
mod route;
mod ruin;
mod segment;

pub(super) use data::SearchData;
pub(super) use limits::{Limit, PerLimit};

use super::objectives::Values;
use super::tour::{RELOAD, Tour};
use super::tuning;
use crate::engine::larger;
use crate::problems::vrp::IndexSet;
use limits::over;
use route::{Figures, Route};
use std::sync::Arc;

/// The route of a customer that is on none.
const NOWHERE: u32 = u32::MAX;

pub(super) struct Solution {
    pub data: Arc<SearchData>,
    /// The most that each objective but cost should come to.
    pub caps: Values,
    /// The price of each unit past each limit.
    penalties: PerLimit,
    /// No limit is passed: a customer who fits nowhere is left out.
    pub strict: bool,
    /// Steps taken, as `tuning::WORK` counts them.
    pub work: u64,
    /// A route's index is its slot.
    routes: Vec<Route>,
    route_of: Vec<u32>,
    /// Waiting to be put back.
    unassigned: Vec<u32>,
    left_out: Vec<u32>,
    /// The routes in all, of each kind of vehicle, and from each depot.
    route_count: f64,
    used: Vec<f64>,
    depots: Vec<DepotUse>,
    /// What a customer being put back pays to open each depot; infinite where it may not.
    opening_charges: Vec<f64>,
    /// The same, with the penalty for one customer's demand past the stock.
    depot_charges: Vec<f64>,
    /// The slots changed since `keep`, and what they held then.
    changed: IndexSet,
    kept_routes: Vec<Route>,
    kept_left_out: Vec<u32>,
    /// Scratch space: some slots, and the stops of two routes.
    seen: IndexSet,
    stops: [Vec<u32>; 2],
}

#[derive(Clone, Copy, Default)]
struct DepotUse {
    routes: f64,
    load: f64,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Totals {
    pub values: Values,
    pub excess: PerLimit,
    /// The price of the customers left out who should not be.
    pub absence: f64,
    /// Whether more are left out than the rules allow.
    too_few_served: bool,
}

impl Totals {
    /// Whether the routes could be driven, whoever is left out.
    #[inline]
    pub fn is_drivable(&self) -> bool {
        Limit::RULES.iter().all(|&limit| self.excess[limit] == 0.0)
    }

    #[inline]
    pub fn is_feasible(&self) -> bool {
        self.is_drivable() && !self.too_few_served
    }
}

impl Solution {
    /// Empty, strict and with no caps.
    pub fn new(data: &Arc<SearchData>) -> Self {
        let (customers, depots) = (data.routing.customers.len(), data.depots.len());
        let mut solution = Solution {
            data: data.clone(),
            caps: Solution::no_caps(data),
            penalties: PerLimit::default(),
            strict: true,
            work: 0,
            routes: Vec::new(),
            route_of: vec![NOWHERE; customers],
            unassigned: Vec::new(),
            left_out: Vec::new(),
            route_count: 0.0,
            used: vec![0.0; data.counts.len()],
            depots: vec![DepotUse::default(); depots],
            opening_charges: vec![0.0; depots],
            depot_charges: vec![0.0; depots],
            changed: IndexSet::new(customers + 1),
            kept_routes: Vec::new(),
            kept_left_out: Vec::new(),
            seen: IndexSet::new(customers + 1),
            stops: Default::default(),
        };
        solution.forbid_excess();
        solution
    }

    /// Only what the rules ask.
    pub fn no_caps(data: &SearchData) -> Values {
        let none = f64::INFINITY;
        let unserved = if data.optional { data.routing.max_unserved } else { none };
        Values { cost: none, longest: none, vehicles: none, lateness: none, unserved }
    }

    /// Makes it strict.
    pub fn forbid_excess(&mut self) {
        let mut penalties = PerLimit::default();
        for limit in Limit::RULES {
            penalties[limit] = tuning::STRICT_PENALTY * self.data.prohibitive / self.data.units[limit];
        }
        self.set_penalties(penalties);
        self.strict = true;
    }

    /// Lets limits be passed at these prices. Call it only when there is no change to undo.
    pub fn set_penalties(&mut self, penalties: PerLimit) {
        (self.penalties, self.strict) = (penalties, false);
        for slot in 0..self.routes.len() {
            self.routes[slot].value = self.price(self.routes[slot].vehicle, &self.routes[slot].figures);
        }
    }

    /// A route's cost, with the penalties for what it passes alone.
    #[inline(always)]
    fn price(&self, kind: usize, figures: &Figures) -> f64 {
        let (vehicle, penalties) = (&self.data.routing.vehicles[kind], &self.penalties);
        vehicle.cost(figures.km, figures.hours)
            + penalties[Limit::Load] * figures.overload
            + penalties[Limit::Time] * (figures.overdue + over(figures.hours, vehicle.max_hours))
            + penalties[Limit::Km] * over(figures.km, self.data.max_km[kind])
            + penalties[Limit::Longest] * over(figures.hours, self.caps.longest)
    }

    /// Takes the tours that a search has written. Whoever they do not serve is left out.
    pub fn load(&mut self, tours: &[Tour]) {
        self.routes.truncate(tours.len());
        self.routes.resize_with(tours.len(), Route::default);
        self.routes.iter_mut().for_each(|route| route.stops.clear());
        self.kept_routes.resize_with(tours.len(), Route::default);
        self.route_of.fill(NOWHERE);
        self.used.fill(0.0);
        self.depots.fill(DepotUse::default());
        self.route_count = 0.0;
        self.changed.clear();
        for (slot, tour) in tours.iter().enumerate() {
            self.replace(slot, tour.vehicle, tour.depot, &tour.stops);
        }
        self.left_out.clear();
        self.left_out.extend(self.data.customers.iter().filter(|&&at| self.route_of[at as usize] == NOWHERE));
        self.keep();
    }

    pub fn tours(&mut self) -> Vec<Tour> {
        self.work += 4 * self.route_of.len() as u64 + 30 * self.routes.len() as u64;
        let tour = |route: &Route| Tour {
            vehicle: route.vehicle,
            depot: route.depot,
            stops: route.tour_stops().collect(),
        };
        self.routes.iter().filter(|route| !route.is_empty()).map(tour).collect()
    }

    pub fn open_depots(&self) -> Vec<bool> {
        self.depots.iter().map(|depot| depot.routes > 0.0).collect()
    }

    /// The mean km of the open roads that it takes between two customers.
    pub fn mean_leg(&self) -> Option<f64> {
        let (routing, mut km, mut legs) = (&self.data.routing, 0.0, 0.0);
        for pair in self.routes.iter().flat_map(|route| route.stops.windows(2)) {
            let joins_customers = pair.iter().all(|stop| (stop.node as usize) < routing.customers.len());
            if joins_customers && !routing.network.is_closed(pair[1].km) {
                (km, legs) = (km + pair[1].km, legs + 1.0);
            }
        }
        (legs > 0.0).then(|| km / legs)
    }

    /// Of the whole plan, with the pinned routes. Customers who wait to be put back do not count.
    pub fn totals(&mut self) -> Totals {
        let (data, mut totals) = (&*self.data, Totals { values: self.data.settled, ..Totals::default() });
        let Totals { values, excess, absence, too_few_served } = &mut totals;
        for Route { vehicle: kind, figures, .. } in self.routes.iter().filter(|route| !route.is_empty()) {
            let vehicle = &data.routing.vehicles[*kind];
            values.cost += vehicle.cost(figures.km, figures.hours);
            excess[Limit::Load] += figures.overload;
            excess[Limit::Km] += over(figures.km, data.max_km[*kind]);
            if data.is_timed {
                values.longest = larger(values.longest, figures.hours);
                values.lateness += figures.lateness;
                excess[Limit::Time] += figures.overdue + over(figures.hours, vehicle.max_hours);
                excess[Limit::Longest] += over(figures.hours, self.caps.longest);
            }
        }
        for (used, depot) in self.depots.iter().zip(&data.depots).filter(|(used, _)| used.routes > 0.0) {
            values.cost += depot.opening_cost;
            excess[Limit::Stock] += over(used.load, depot.stock);
        }
        values.vehicles += self.route_count;
        for &customer in &self.left_out {
            values.unserved += data.routing.customers[customer as usize].priority;
            *absence += if data.optional && !self.strict { 0.0 } else { data.absence_price(customer) };
        }
        excess[Limit::Lateness] = over(values.lateness, self.caps.lateness);
        excess[Limit::Unserved] = over(values.unserved, self.caps.unserved);
        let nobody_served = values.vehicles == 0.0 && self.unassigned.is_empty();
        *absence += if nobody_served { data.prohibitive } else { 0.0 };
        *too_few_served = match data.optional {
            true => nobody_served || over(values.unserved, data.routing.max_unserved) > 0.0,
            false => !self.left_out.is_empty(),
        };
        self.work += (10 + 3 * self.routes.len() + self.depots.len() + self.left_out.len()) as u64;
        totals
    }

    /// What the search minimises.
    #[inline]
    pub fn value(&self, totals: &Totals) -> f64 {
        totals.values.cost + self.penalties.dot(&totals.excess) + totals.absence
    }

    pub fn keep(&mut self) {
        self.kept_left_out.clone_from(&self.left_out);
        self.forget_changes();
    }

    pub fn undo(&mut self) {
        for index in 0..self.changed.list.len() {
            let slot = self.changed.list[index];
            self.account(slot, -1.0);
            std::mem::swap(&mut self.routes[slot], &mut self.kept_routes[slot]);
            self.account(slot, 1.0);
            self.routes[slot].customers().for_each(|customer| self.route_of[customer as usize] = slot as u32);
            self.work += 10 + self.routes[slot].stops.len() as u64 / 2;
        }
        self.left_out.clone_from(&self.kept_left_out);
        self.left_out.iter().for_each(|&customer| self.route_of[customer as usize] = NOWHERE);
        self.forget_changes();
    }

    fn forget_changes(&mut self) {
        self.changed.clear();
        self.unassigned.clear();
        for ((charge, used), depot) in
            self.opening_charges.iter_mut().zip(&self.depots).zip(&self.data.depots)
        {
            *charge = if used.routes > 0.0 { 0.0 } else { depot.opening_cost };
        }
    }

    /// Counts a route in (1) or out (−1).
    #[inline]
    fn account(&mut self, slot: usize, sign: f64) {
        let route = &self.routes[slot];
        if !route.is_empty() {
            let depot = &mut self.depots[route.depot];
            depot.routes += sign;
            depot.load = if depot.routes > 0.0 { depot.load + sign * route.load } else { 0.0 };
            self.used[route.vehicle] += sign;
            self.route_count += sign;
        }
    }

    /// Makes a slot hold this route. The customers who do not allow it are unassigned; the caller answers for those
    /// whom the slot held before.
    fn replace(&mut self, slot: usize, vehicle: usize, depot: usize, stops: &[u32]) {
        self.account(slot, -1.0);
        if self.changed.insert(slot) {
            std::mem::swap(&mut self.routes[slot], &mut self.kept_routes[slot]);
        }
        let (data, route) = (&*self.data, &mut self.routes[slot]);
        let admit = |&stop: &u32| {
            if stop == RELOAD {
                return true;
            }
            let allowed = !data.has_lists || data.routing.customers[stop as usize].allows(vehicle, depot);
            self.route_of[stop as usize] = if allowed { slot as u32 } else { NOWHERE };
            self.unassigned.extend((!allowed).then_some(stop));
            allowed
        };
        (route.vehicle, route.depot) = (vehicle, depot);
        route.fill(data, stops.iter().copied().filter(admit));
        self.work += 20 + stops.len() as u64 * if data.is_timed { 9 } else { 3 };
        self.count_in(slot);
    }

    #[inline]
    fn count_in(&mut self, slot: usize) {
        self.routes[slot].value = self.price(self.routes[slot].vehicle, &self.routes[slot].figures);
        self.account(slot, 1.0);
    }

    /// Changes a route's stops, in the form that a `Tour` has them, and its vehicle and depot.
    fn rewrite(
        &mut self,
        slot: usize,
        [vehicle, depot]: [usize; 2],
        change: impl FnOnce(&mut Self, &mut Vec<u32>),
    ) {
        let mut stops = std::mem::take(&mut self.stops[0]);
        stops.clear();
        stops.extend(self.routes[slot].tour_stops());
        change(self, &mut stops);
        self.replace(slot, vehicle, depot, &stops);
        self.stops[0] = stops;
    }

    /// A route's kind of vehicle and its depot.
    #[inline]
    fn start_of(&self, slot: usize) -> [usize; 2] {
        [self.routes[slot].vehicle, self.routes[slot].depot]
    }

    #[inline]
    fn slot_of(&self, customer: u32) -> Option<usize> {
        Some(self.route_of[customer as usize]).filter(|&slot| slot != NOWHERE).map(|slot| slot as usize)
    }

    /// The slot for a new route.
    fn free_slot(&mut self) -> usize {
        self.routes.iter().position(Route::is_empty).unwrap_or_else(|| {
            self.routes.push(Route::default());
            self.kept_routes.push(Route::default());
            self.routes.len() - 1
        })
    }

    #[inline]
    fn is_free(&self, kind: usize) -> bool {
        self.used[kind] < self.data.counts[kind]
    }

    #[inline]
    fn may_add_route(&self) -> bool {
        self.data.settled.vehicles + self.route_count < self.caps.vehicles
    }
}
