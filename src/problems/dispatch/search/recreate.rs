//! Puts customers back, one at a time, where each adds least to the weighted objectives.

use super::data::CustomerData;
use super::solution::{NOWHERE, Route, Solution, Stop};
use super::tuning;
use crate::engine::{Rng, larger, smaller};
use crate::problems::dispatch::timing::Basis;
use crate::problems::rounding::excess;

/// A customer that is on no route.
#[derive(Clone, Copy)]
pub(super) struct Unassigned {
    pub customer: u32,
    /// The km from the depot that it had.
    km: f64,
}

impl Unassigned {
    pub fn new(customer: u32, km: f64) -> Self {
        Unassigned { customer, km }
    }
}

/// What one more customer costs a depot, whatever its route.
#[derive(Clone, Copy, Default)]
pub(super) struct DepotCharge {
    /// For opening, for missing the floors, and for the shortfall if the other customers bear it.
    charge: f64,
    /// The least and the most of the shortfall that can fall on the newcomer.
    borne: [f64; 2],
    /// The shortfall that no vehicle's overflow has taken up yet.
    leeway: f64,
}

/// The cheapest insertion so far.
struct Insertion {
    price: f64,
    depot: usize,
    /// A route and a place in it; `None` for a new route.
    within: Option<(usize, usize)>,
}

impl Insertion {
    #[inline]
    fn consider(&mut self, price: f64, depot: usize, within: Option<(usize, usize)>, rng: &mut Rng) {
        if price < self.price && (self.price == f64::INFINITY || !rng.chance(tuning::SKIP_CHANCE)) {
            (self.price, self.depot, self.within) = (price, depot, within);
        }
    }
}

impl Solution {
    /// `penalty` prices each unit by which a rule is missed. Says `false` if it gave up half way, sure that the
    /// penalised value would end above `limit`.
    pub fn recreate(&mut self, penalty: f64, limit: f64, rng: &mut Rng) -> bool {
        self.order_unassigned(rng);
        let (km_only, score) = (self.is_km_only(), self.score());
        let mut value = self.weights.of(&score.point) + penalty * score.violation;
        let short_again = rng.chance(tuning::SHORT_AGAIN_CHANCE);
        let mut starts_route = rng.chance(tuning::NEW_ROUTE_CHANCE);
        while let Some(Unassigned { customer, .. }) = self.unassigned.pop() {
            let customer = customer as usize;
            self.price_depots(customer, penalty, short_again);
            let mut choice = Insertion { price: f64::INFINITY, depot: 0, within: None };
            if !(std::mem::take(&mut starts_route)
                && self.choose_any_depot(customer, penalty, &mut choice, rng))
            {
                self.choose(customer, penalty, &mut choice, rng);
            }
            value += choice.price - self.opening_charges[choice.depot];
            if km_only && value > limit {
                return false;
            }
            self.place(customer, &choice);
        }
        self.ration_changed();
        true
    }

    /// Orders the unassigned at random, or with the largest, the farthest or the nearest to be put back first.
    fn order_unassigned(&mut self, rng: &mut Rng) {
        let key: fn(&Unassigned, &CustomerData) -> f64 = match rng.below(11) {
            0..4 => return rng.shuffle(&mut self.unassigned),
            4..8 => |_, need| need.demand,
            8..10 => |unassigned, _| unassigned.km,
            _ => |unassigned, _| -unassigned.km,
        };
        let key =
            |unassigned: &Unassigned| key(unassigned, &self.data.customers[unassigned.customer as usize]);
        self.unassigned.sort_unstable_by(|a, b| key(a).total_cmp(&key(b)).then(a.customer.cmp(&b.customer)));
    }

    fn price_depots(&mut self, customer: usize, penalty: f64, short_again: bool) {
        let (dispatch, need) = (&*self.data.dispatch, &self.data.customers[customer]);
        let (min_fill, rationed) = (dispatch.min_fill, self.data.is_rationed());
        let depots = self.depots.iter().zip(&dispatch.depots).zip(&self.opening_charges);
        for (terms, ((state, depot), opening)) in self.depot_charges.iter_mut().zip(depots) {
            let (before, after) = (state.sums.demand, state.sums.demand + need.demand);
            let expected = if short_again { state.ration.shortfall } else { 0.0 };
            *terms = DepotCharge { charge: *opening, ..DepotCharge::default() };
            if after <= depot.stock && expected == 0.0 {
                continue;
            }
            let extra_floor =
                |demand: f64| state.sums.extra_floor + if demand > before { need.extra_floor } else { 0.0 };
            let missed = |demand: f64| excess(min_fill * demand + extra_floor(demand), depot.stock);
            terms.charge += penalty * (missed(after) - missed(before));
            if rationed {
                let shortfall = |demand: f64| excess(demand, depot.stock) - missed(demand);
                let total = larger(shortfall(after), expected);
                let added =
                    if expected > 0.0 { smaller(total, need.demand) } else { total - shortfall(before) };
                let most = smaller(need.slack, total);
                terms.charge += added * state.ration.price;
                let least = shortfall(after) - (1.0 - min_fill) * before + extra_floor(before);
                terms.borne = [smaller(larger(least, 0.0), most), most];
                terms.leeway = total - state.sums.overflow;
                if after > depot.stock {
                    terms.charge -=
                        penalty * smaller(excess(state.sums.overflow, shortfall(before)), larger(added, 0.0));
                }
            }
        }
        self.work += 16 + self.depots.len() as u64 * if rationed { 3 } else { 1 };
    }

    /// Starts a route at a nearby depot whatever it costs, for those who come after to join.
    fn choose_any_depot(&self, customer: usize, penalty: f64, choice: &mut Insertion, rng: &mut Rng) -> bool {
        let near = *rng.pick(&self.data.near_depots[customer]) as usize;
        let depot = if self.opening_charges[near] == 0.0 { near } else { rng.below(self.depots.len()) };
        if self.opening_charges[depot] == 0.0 {
            choice.consider(self.price_alone(customer, depot, penalty), depot, None, rng);
        }
        choice.price < f64::INFINITY
    }

    fn choose(&mut self, customer: usize, penalty: f64, choice: &mut Insertion, rng: &mut Rng) {
        let (km_only, mut work) = (self.is_km_only(), 0);
        let mut scan = |solution: &Solution, slot: usize| {
            let route = &solution.routes[slot];
            let demand = route.sums.demand + solution.data.customers[customer].demand;
            let dispatch = &*solution.data.dispatch;
            let extra_floor = route.sums.extra_floor + solution.data.customers[customer].extra_floor;
            if excess(dispatch.min_fill * demand + extra_floor, dispatch.capacity) > 0.0
                || route.stops.is_empty()
            {
                work += 1;
            } else if km_only {
                solution.scan_by_km(customer, slot, choice, rng);
                work += 6 + route.stops.len();
            } else {
                solution.scan(customer, slot, choice, rng);
                work += 6 + 5 * route.stops.len();
            }
        };
        let reach = if km_only { tuning::ROUTES_TRIED_BY_KM } else { tuning::ROUTES_TRIED };
        if self.slots <= reach {
            (0..self.slots).for_each(|slot| scan(self, slot));
        } else {
            for &neighbour in self.data.neighbours[customer].iter().take(reach) {
                let slot = self.route_of[neighbour as usize];
                if slot != NOWHERE && self.candidates.insert(slot as usize) {
                    scan(self, slot as usize);
                }
            }
            self.candidates.clear();
            work += reach;
        }
        for (depot, terms) in self.depot_charges.iter().enumerate() {
            if !km_only || terms.charge < choice.price {
                choice.consider(self.price_alone(customer, depot, penalty), depot, None, rng);
                work += if km_only { 2 } else { 4 };
            }
        }
        self.work += work as u64;
    }

    /// What the newcomer's own share of the shortfall adds to a depot's charge, or saves.
    #[inline]
    fn price_borne(&self, need: &CustomerData, depot: usize, km: f64, [least, most]: [f64; 2]) -> f64 {
        let dearer = self.data.margin(self.weights, need, km) - self.depots[depot].ration.price;
        dearer * if dearer < 0.0 { most } else { least }
    }

    #[inline]
    fn price_alone(&self, customer: usize, depot: usize, penalty: f64) -> f64 {
        let (data, terms) = (&*self.data, &self.depot_charges[depot]);
        let (dispatch, need) = (&*data.dispatch, &data.customers[customer]);
        let home = dispatch.depot_node(depot);
        let (out, back) = (data.km_to(customer)[home], dispatch.km[customer][home]);
        let cost =
            dispatch.prices.vehicle + dispatch.prices.km * (out + back) + data.haul * need.demand * out;
        let mut price = terms.charge + self.weights.cost * cost;
        if data.is_rationed() {
            price += self.price_borne(need, depot, out, terms.borne)
                + penalty * excess(need.demand - dispatch.capacity, larger(terms.leeway, 0.0));
        }
        if self.is_timed() {
            let mut hours = out * dispatch.pace_between(home, customer);
            if dispatch.prospect.basis == Basis::Leg {
                hours = (hours + back * dispatch.pace_between(customer, home)) / 2.0;
            }
            price -= self.weights.efficiency * data.time_value(hours);
        }
        price
    }

    #[inline]
    fn scan_by_km(&self, customer: usize, slot: usize, choice: &mut Insertion, rng: &mut Rng) {
        let (dispatch, route) = (&*self.data.dispatch, &self.routes[slot]);
        let (charge, rate) = (self.depot_charges[route.depot].charge, self.weights.cost * dispatch.prices.km);
        if charge >= choice.price {
            return;
        }
        let to = self.data.km_to(customer);
        let from = &dispatch.km[customer];
        let home = dispatch.depot_node(route.depot);
        let (mut previous, mut km) = (home, 0.0);
        for (place, stop) in route.stops.iter().enumerate() {
            let detour = to[previous] + from[stop.customer as usize] - (stop.km - km);
            choice.consider(charge + rate * detour, route.depot, Some((slot, place)), rng);
            (previous, km) = (stop.customer as usize, stop.km);
        }
        let detour = to[previous] + from[home] - (route.km - km);
        choice.consider(charge + rate * detour, route.depot, Some((slot, route.stops.len())), rng);
    }

    /// From the route's end to its start, summing the load that a detour would carry further and the value that it would lose.
    #[inline]
    fn scan(&self, customer: usize, slot: usize, choice: &mut Insertion, rng: &mut Rng) {
        let data = &*self.data;
        let weights = self.weights;
        let Route { depot, stops, sums, .. } = &self.routes[slot];
        let (dispatch, need, terms) =
            (&*data.dispatch, &data.customers[customer], &self.depot_charges[*depot]);
        let overflow = excess(sums.demand + need.demand, dispatch.capacity) - sums.overflow;
        if overflow > 0.0 && excess(overflow, terms.leeway) > 0.0 {
            return;
        }
        let borne = [smaller(larger(terms.borne[0], overflow), terms.borne[1]), terms.borne[1]];
        let (to, from, home) = (data.km_to(customer), &dispatch.km[customer], dispatch.depot_node(*depot));
        let start = Stop { customer: home as u32, ..Stop::default() };
        let end = Stop { km: self.routes[slot].km, hours: self.routes[slot].hours, ..start };
        let (mut next, mut load, mut delay_loss) = (&end, 0.0, 0.0);
        for place in (0..=stops.len()).rev() {
            let previous = if place == 0 { &start } else { &stops[place - 1] };
            let (before, after) = (previous.customer as usize, next.customer as usize);
            let (km, detour) = (previous.km + to[before], to[before] + from[after] - (next.km - previous.km));
            let cost = dispatch.prices.km * detour + data.haul * (need.demand * km + load * detour);
            let mut price = terms.charge + weights.cost * cost + self.price_borne(need, *depot, km, borne);
            if self.is_timed() {
                let hours = previous.hours + to[before] * dispatch.pace_between(before, customer);
                let delay = hours + from[after] * dispatch.pace_between(customer, after) - next.hours;
                price -= weights.efficiency
                    * match dispatch.prospect.basis {
                        Basis::Arrival => data.time_value(hours) - delay_loss * delay,
                        Basis::Leg => {
                            data.time_value((end.hours + delay) / (stops.len() + 2) as f64) - sums.time_value
                        }
                    };
            }
            choice.consider(price, *depot, Some((slot, place)), rng);
            load += self.quantities.get(before).unwrap_or(&0.0);
            delay_loss += previous.delay_loss;
            next = previous;
        }
    }

    fn place(&mut self, customer: usize, choice: &Insertion) {
        let (slot, place) = choice.within.unwrap_or_else(|| (self.free_slot(), 0));
        self.routes[slot].depot = choice.depot;
        self.routes[slot].stops.insert(place, Stop { customer: customer as u32, ..Stop::default() });
        self.route_of[customer] = slot as u32;
        self.quantities[customer] = self.data.customers[customer].demand;
        self.opening_charges[choice.depot] = 0.0;
        self.measure(slot);
    }
}
