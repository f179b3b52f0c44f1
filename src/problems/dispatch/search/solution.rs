//! A plan being changed: its routes with their running sums, and a way back to what was last kept.

use super::data::SearchData;
use super::rationing::{Claim, Ration};
use super::recreate::{DepotCharge, Unassigned};
use super::{Genome, Weights};
use crate::engine::Score;
use crate::problems::dispatch::schedule::Schedule;
use crate::problems::dispatch::timing::Basis;
use crate::problems::rounding::excess;
use crate::problems::vrp::IndexSet;
use std::sync::Arc;

/// The route of a customer that is on none.
pub(super) const NOWHERE: u32 = u32::MAX;

#[derive(Clone, Copy, Default)]
pub(super) struct Stop {
    pub customer: u32,
    /// From the depot.
    pub km: f64,
    pub hours: f64,
    /// The value lost for each hour that it is reached later.
    pub delay_loss: f64,
}

/// The totals of a route, or of a depot's routes, as if every customer were served in full.
#[derive(Clone, Copy, Default)]
pub(super) struct Sums {
    pub routes: i32,
    pub demand: f64,
    pub extra_floor: f64,
    /// Demand beyond the vehicles' capacity.
    pub overflow: f64,
    pub cost: f64,
    pub time_value: f64,
}

impl Sums {
    fn replace(&mut self, old: &Sums, new: &Sums) {
        self.routes += new.routes - old.routes;
        self.demand += new.demand - old.demand;
        self.extra_floor += new.extra_floor - old.extra_floor;
        self.overflow += new.overflow - old.overflow;
        self.cost += new.cost - old.cost;
        self.time_value += new.time_value - old.time_value;
        if self.routes == 0 {
            *self = Sums::default();
        }
    }
}

/// A route with no stops is a free slot.
#[derive(Default)]
pub(super) struct Route {
    pub sums: Sums,
    pub depot: usize,
    pub stops: Vec<Stop>,
    /// Of the round trip.
    pub km: f64,
    pub hours: f64,
}

impl Route {
    fn copy(&mut self, source: &Route) {
        self.stops.clone_from(&source.stops);
        (self.sums, self.depot, self.km, self.hours) = (source.sums, source.depot, source.km, source.hours);
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Depot {
    pub sums: Sums,
    pub ration: Ration,
}

pub(super) struct Solution {
    pub data: Arc<SearchData>,
    pub weights: Weights,
    /// A route's index is its slot. Those from `slots` on are all free.
    pub routes: Vec<Route>,
    pub slots: usize,
    pub depots: Vec<Depot>,
    pub route_of: Vec<u32>,
    /// What each customer gets. Exact after `write`; between times they only guide insertions.
    pub quantities: Vec<f64>,
    pub unassigned: Vec<Unassigned>,
    /// What the customers being put back pay to open each depot; infinite where they may not.
    pub opening_charges: Vec<f64>,
    /// Steps taken, as `tuning::WORK` counts them.
    pub work: u64,
    pub changed_routes: IndexSet,
    pub changed_depots: IndexSet,
    kept_routes: Vec<Route>,
    kept_depots: Vec<Depot>,
    pub candidates: IndexSet,
    pub depot_charges: Vec<DepotCharge>,
    pub claims: Vec<Claim>,
    /// Scratch space for `ration`: each route's demand beyond the vehicle's capacity.
    pub overflows: Vec<f64>,
}

impl Solution {
    pub fn new(data: &Arc<SearchData>) -> Self {
        let (customers, depots) = (data.customers.len(), data.dispatch.depots.len());
        let free_slots = || (0..customers).map(|_| Route::default()).collect();
        Solution {
            data: data.clone(),
            weights: Weights::COST,
            routes: free_slots(),
            slots: 0,
            depots: vec![Depot::default(); depots],
            route_of: vec![NOWHERE; customers],
            quantities: vec![0.0; customers],
            unassigned: Vec::new(),
            opening_charges: vec![0.0; depots],
            work: 0,
            changed_routes: IndexSet::new(customers),
            changed_depots: IndexSet::new(depots),
            kept_routes: free_slots(),
            kept_depots: vec![Depot::default(); depots],
            candidates: IndexSet::new(customers),
            depot_charges: vec![DepotCharge::default(); depots],
            claims: Vec::new(),
            overflows: vec![0.0; customers],
        }
    }

    /// Whether times count. If not, they are not worked out.
    pub fn is_timed(&self) -> bool {
        self.weights.efficiency > 0.0
    }

    /// Whether only vehicles, depots and km count, as in classic location-routing.
    pub fn is_km_only(&self) -> bool {
        !self.is_timed() && self.data.haul == 0.0 && !self.data.is_rationed()
    }

    pub fn load(&mut self, genome: &Genome, weights: Weights) {
        self.weights = weights;
        self.depots.fill(Depot::default());
        (0..self.depots.len()).for_each(|depot| _ = self.changed_depots.insert(depot));
        for (slot, route) in self.routes[..self.slots].iter_mut().enumerate() {
            route.stops.clear();
            route.sums = Sums::default();
            self.changed_routes.insert(slot);
        }
        self.slots = genome.schedule.routes.len();
        for (slot, (depot, customers)) in genome.schedule.routes().enumerate() {
            self.fill(slot, depot, customers);
        }
        self.ration_changed();
        self.keep();
    }

    pub fn write(&mut self, genome: &mut Genome) {
        let Schedule { sequence, routes, quantities } = &mut genome.schedule;
        routes.clear();
        let used = self.routes[..self.slots].iter().enumerate().filter(|(_, route)| !route.stops.is_empty());
        routes.extend(used.map(|(slot, route)| (route.depot, slot..slot)));
        routes.sort_unstable_by_key(|(depot, slot)| (*depot, slot.start));
        sequence.clear();
        for (_, span) in routes {
            let start = sequence.len();
            sequence.extend(self.routes[span.start].stops.iter().map(|stop| stop.customer));
            *span = start..sequence.len();
        }
        self.quantities.iter_mut().zip(&self.data.customers).for_each(|(given, need)| *given = need.demand);
        (0..self.depots.len()).for_each(|depot| _ = self.ration(depot));
        quantities.clone_from(&self.quantities);
        genome.weights = self.weights;
        self.work += 4 * self.quantities.len() as u64;
    }

    /// The slot for a new route. There is always one while a customer is unassigned.
    pub fn free_slot(&mut self) -> usize {
        let free = self.routes[..self.slots].iter().position(|route| route.stops.is_empty());
        self.work += self.slots as u64 / 4;
        free.unwrap_or_else(|| {
            self.slots += 1;
            self.slots - 1
        })
    }

    /// Puts a route in a free slot.
    pub fn fill(&mut self, slot: usize, depot: usize, customers: &[u32]) {
        customers.iter().for_each(|&customer| self.route_of[customer as usize] = slot as u32);
        self.routes[slot].depot = depot;
        self.routes[slot]
            .stops
            .extend(customers.iter().map(|&customer| Stop { customer, ..Stop::default() }));
        self.measure(slot);
    }

    /// Works out a route whose stops have changed.
    pub fn measure(&mut self, slot: usize) {
        let (timed, data, route) = (self.is_timed(), &*self.data, &mut self.routes[slot]);
        let (dispatch, mut sums) = (&*data.dispatch, Sums::default());
        let home = dispatch.depot_node(route.depot);
        let (mut here, mut km, mut hours, mut unit_km) = (home, 0.0, 0.0, 0.0);
        for stop in &mut route.stops {
            let customer = stop.customer as usize;
            let (leg, demand) = (dispatch.km[here][customer], data.customers[customer].demand);
            km += leg;
            stop.km = km;
            sums.demand += demand;
            sums.extra_floor += data.customers[customer].extra_floor;
            unit_km += demand * km;
            if timed {
                hours += leg * dispatch.pace_between(here, customer);
                stop.hours = hours;
                if dispatch.prospect.basis == Basis::Arrival {
                    let (value, delay) = (data.time_value(hours), data.hop_hours + 1e-9);
                    stop.delay_loss = (value - data.time_value(hours + delay)) / delay;
                    sums.time_value += value;
                }
            }
            here = customer;
        }
        (route.km, route.hours) = (km + dispatch.km[here][home], hours + dispatch.hours(here, home));
        if !route.stops.is_empty() {
            sums.routes = 1;
            sums.overflow = excess(sums.demand, dispatch.capacity);
            sums.cost = dispatch.prices.vehicle + dispatch.prices.km * route.km + data.haul * unit_km;
            if timed && dispatch.prospect.basis == Basis::Leg {
                sums.time_value = data.time_value(route.hours / (route.stops.len() + 1) as f64);
            }
        }
        self.depots[route.depot].sums.replace(&route.sums, &sums);
        route.sums = sums;
        self.changed_routes.insert(slot);
        self.changed_depots.insert(route.depot);
        self.work += 12 + route.stops.len() as u64 * if timed { 5 } else { 1 };
    }

    /// Shares out the stock of the depots that have changed.
    pub fn ration_changed(&mut self) {
        for index in 0..self.changed_depots.list.len() {
            let depot = self.changed_depots.list[index];
            self.depots[depot].ration = self.ration(depot);
        }
    }

    /// The score as of the last `ration_changed`. Efficiency leaves out the value of time unless that counts.
    pub fn score(&self) -> Score {
        let (dispatch, mut score) = (&*self.data.dispatch, Score::feasible(self.data.unmeetable));
        for (Depot { sums, ration }, depot) in self.depots.iter().zip(&dispatch.depots) {
            if sums.routes > 0 {
                score.point[0] += depot.opening_cost + sums.cost + ration.cost;
                score.point[1] += ration.efficiency_loss - sums.time_value;
                score.violation += excess(dispatch.min_fill * sums.demand + sums.extra_floor, depot.stock)
                    + excess(sums.overflow, excess(sums.demand, depot.stock));
            }
        }
        score
    }

    pub fn keep(&mut self) {
        self.changed_routes.list.iter().for_each(|&slot| self.kept_routes[slot].copy(&self.routes[slot]));
        self.changed_depots.list.iter().for_each(|&depot| self.kept_depots[depot] = self.depots[depot]);
        self.forget_changes();
    }

    pub fn undo(&mut self) {
        for &slot in &self.changed_routes.list {
            self.routes[slot].copy(&self.kept_routes[slot]);
            self.routes[slot]
                .stops
                .iter()
                .for_each(|stop| self.route_of[stop.customer as usize] = slot as u32);
        }
        self.changed_depots.list.iter().for_each(|&depot| self.depots[depot] = self.kept_depots[depot]);
        self.forget_changes();
    }

    fn forget_changes(&mut self) {
        self.work += 40 + 6 * self.changed_routes.list.len() as u64 + self.depots.len() as u64;
        self.changed_routes.clear();
        self.changed_depots.clear();
        self.unassigned.clear();
        for ((opening, state), depot) in
            self.opening_charges.iter_mut().zip(&self.depots).zip(&self.data.dispatch.depots)
        {
            *opening = if state.sums.routes > 0 { 0.0 } else { self.weights.cost * depot.opening_cost };
        }
    }
}
