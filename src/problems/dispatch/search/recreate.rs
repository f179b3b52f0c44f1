//! Puts customers back, one at a time, where each adds least to the weighted objectives.

use super::draft::{Draft, NOWHERE, Route, Stop};
use super::terrain::Need;
use crate::engine::Rng;
use crate::problems::dispatch::instance::excess;
use crate::problems::dispatch::timing::Basis;

/// The chance of passing over a better place, which keeps the search from repeating itself.
const BLINK: f64 = 0.02;
/// The chance that the first customer put back starts a route whatever it costs.
const PIONEER: f64 = 0.12;
/// A depot that was short will likely be so again once everyone is back. This is the chance of counting on it.
const SHORT_AGAIN: f64 = 0.5;
/// Among more routes than this, only those of as many neighbours are tried.
const CLASSIC_REACH: usize = 64;
const REACH: usize = 12;

/// A customer that is on no route.
#[derive(Clone, Copy)]
pub(super) struct Absentee {
    pub customer: u32,
    /// From the depot that it had.
    km: f64,
}

impl Absentee {
    pub fn new(customer: u32, km: f64) -> Self {
        Absentee { customer, km }
    }
}

/// A depot's terms for taking one more customer, whatever its route.
#[derive(Clone, Copy, Default)]
pub(super) struct Quote {
    /// For opening, for missing the floors, and for the shortfall if the other customers bear it.
    charge: f64,
    /// The least and the most of the shortfall that can fall on the newcomer.
    borne: [f64; 2],
    /// The shortfall that no vehicle's overflow has taken up yet.
    leeway: f64,
}

/// The best place so far.
struct Choice {
    price: f64,
    depot: usize,
    /// A route and a place in it; `None` for a new route.
    within: Option<(usize, usize)>,
}

impl Choice {
    #[inline]
    fn consider(&mut self, price: f64, depot: usize, within: Option<(usize, usize)>, rng: &mut Rng) {
        if price < self.price && (self.price == f64::INFINITY || !rng.chance(BLINK)) {
            (self.price, self.depot, self.within) = (price, depot, within);
        }
    }
}

impl Draft {
    /// `penalty` prices each unit by which a rule is missed. Says `false` if it gave up half way, sure that the
    /// penalised value would end above `limit`.
    pub fn recreate(&mut self, penalty: f64, limit: f64, rng: &mut Rng) -> bool {
        self.order_absent(rng);
        let (classic, score) = (self.is_classic(), self.score());
        let mut value = self.weights.of(&score.point) + penalty * score.violation;
        let short_again = rng.chance(SHORT_AGAIN);
        let mut pioneer = rng.chance(PIONEER);
        while let Some(Absentee { customer, .. }) = self.absent.pop() {
            let customer = customer as usize;
            self.quote(customer, penalty, short_again);
            let mut choice = Choice { price: f64::INFINITY, depot: 0, within: None };
            if !(std::mem::take(&mut pioneer) && self.choose_any_depot(customer, penalty, &mut choice, rng)) {
                self.choose(customer, penalty, &mut choice, rng);
            }
            value += choice.price - self.tolls[choice.depot];
            if classic && value > limit {
                return false;
            }
            self.place(customer, &choice);
        }
        self.settle();
        true
    }

    /// At random, or with the largest, the farthest or the nearest to be put back first.
    fn order_absent(&mut self, rng: &mut Rng) {
        let key: fn(&Absentee, &Need) -> f64 = match rng.below(11) {
            0..4 => return rng.shuffle(&mut self.absent),
            4..8 => |_, need| need.demand,
            8..10 => |absentee, _| absentee.km,
            _ => |absentee, _| -absentee.km,
        };
        let key = |absentee: &Absentee| key(absentee, &self.terrain.needs[absentee.customer as usize]);
        self.absent.sort_unstable_by(|a, b| key(a).total_cmp(&key(b)).then(a.customer.cmp(&b.customer)));
    }

    fn quote(&mut self, customer: usize, penalty: f64, short_again: bool) {
        let (dispatch, need) = (&*self.terrain.dispatch, &self.terrain.needs[customer]);
        let (min_fill, rationed) = (dispatch.min_fill, self.terrain.is_rationed());
        let depots = self.depots.iter().zip(&dispatch.depots).zip(&self.tolls);
        for (quote, ((state, depot), toll)) in self.quotes.iter_mut().zip(depots) {
            let (before, after) = (state.sums.demand, state.sums.demand + need.demand);
            let expected = if short_again { state.ration.shortfall } else { 0.0 };
            *quote = Quote { charge: *toll, ..Quote::default() };
            if after <= depot.stock && expected == 0.0 {
                continue;
            }
            let missed = |demand: f64| excess(min_fill * demand, depot.stock);
            quote.charge += penalty * (missed(after) - missed(before));
            if rationed {
                let shortfall = |demand: f64| excess(demand, depot.stock) - missed(demand);
                let total = shortfall(after).max(expected);
                let added = if expected > 0.0 { total.min(need.demand) } else { total - shortfall(before) };
                let most = need.slack.min(total);
                quote.charge += added * state.ration.price;
                quote.borne = [(shortfall(after) - (1.0 - min_fill) * before).max(0.0).min(most), most];
                quote.leeway = total - state.sums.overflow;
                if after > depot.stock {
                    quote.charge -=
                        penalty * excess(state.sums.overflow, shortfall(before)).min(added.max(0.0));
                }
            }
        }
        self.work += 16 + self.depots.len() as u64 * if rationed { 3 } else { 1 };
    }

    /// Starts a route at a nearby depot whatever it costs, for those who come after to join.
    fn choose_any_depot(&self, customer: usize, penalty: f64, choice: &mut Choice, rng: &mut Rng) -> bool {
        let near = *rng.pick(&self.terrain.near_depots[customer]) as usize;
        let depot = if self.tolls[near] == 0.0 { near } else { rng.below(self.depots.len()) };
        if self.tolls[depot] == 0.0 {
            choice.consider(self.price_alone(customer, depot, penalty), depot, None, rng);
        }
        choice.price < f64::INFINITY
    }

    fn choose(&mut self, customer: usize, penalty: f64, choice: &mut Choice, rng: &mut Rng) {
        let (classic, mut work) = (self.is_classic(), 0);
        let mut scan = |draft: &Draft, slot: usize| {
            let route = &draft.routes[slot];
            let demand = route.sums.demand + draft.terrain.needs[customer].demand;
            let dispatch = &*draft.terrain.dispatch;
            if excess(dispatch.min_fill * demand, dispatch.capacity) > 0.0 || route.stops.is_empty() {
                work += 1;
            } else if classic {
                draft.scan_by_km(customer, slot, choice, rng);
                work += 6 + route.stops.len();
            } else {
                draft.scan(customer, slot, choice, rng);
                work += 6 + 5 * route.stops.len();
            }
        };
        let reach = if classic { CLASSIC_REACH } else { REACH };
        if self.slots <= reach {
            (0..self.slots).for_each(|slot| scan(self, slot));
        } else {
            for &neighbour in self.terrain.neighbours[customer].iter().take(reach) {
                let slot = self.route_of[neighbour as usize];
                if slot != NOWHERE && self.candidates.insert(slot as usize) {
                    scan(self, slot as usize);
                }
            }
            self.candidates.clear();
            work += reach;
        }
        for (depot, quote) in self.quotes.iter().enumerate() {
            if !classic || quote.charge < choice.price {
                choice.consider(self.price_alone(customer, depot, penalty), depot, None, rng);
                work += if classic { 2 } else { 4 };
            }
        }
        self.work += work as u64;
    }

    /// What the newcomer's own share of the shortfall adds to a quote, or saves.
    #[inline]
    fn price_borne(&self, need: &Need, depot: usize, km: f64, [least, most]: [f64; 2]) -> f64 {
        let dearer = self.terrain.margin(self.weights, need, km) - self.depots[depot].ration.price;
        dearer * if dearer < 0.0 { most } else { least }
    }

    #[inline]
    fn price_alone(&self, customer: usize, depot: usize, penalty: f64) -> f64 {
        let (terrain, quote) = (&*self.terrain, &self.quotes[depot]);
        let (dispatch, need) = (&*terrain.dispatch, &terrain.needs[customer]);
        let home = dispatch.depot_node(depot);
        let (out, back) = (terrain.km_to(customer)[home], dispatch.km[customer][home]);
        let cost =
            dispatch.prices.vehicle + dispatch.prices.km * (out + back) + terrain.haul * need.demand * out;
        let mut price = quote.charge + self.weights.cost * cost;
        if terrain.is_rationed() {
            price += self.price_borne(need, depot, out, quote.borne)
                + penalty * excess(need.demand - dispatch.capacity, quote.leeway.max(0.0));
        }
        if self.is_timed() {
            let mut hours = out * dispatch.pace_between(home, customer);
            if dispatch.prospect.basis == Basis::Leg {
                hours = (hours + back * dispatch.pace_between(customer, home)) / 2.0;
            }
            price -= self.weights.efficiency * terrain.time_value(hours);
        }
        price
    }

    #[inline]
    fn scan_by_km(&self, customer: usize, slot: usize, choice: &mut Choice, rng: &mut Rng) {
        let (dispatch, route) = (&*self.terrain.dispatch, &self.routes[slot]);
        let (charge, rate) = (self.quotes[route.depot].charge, self.weights.cost * dispatch.prices.km);
        if charge >= choice.price {
            return;
        }
        let to = self.terrain.km_to(customer);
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

    /// From the route's end to its start, gathering the load and the impatience that a detour would delay.
    #[inline]
    fn scan(&self, customer: usize, slot: usize, choice: &mut Choice, rng: &mut Rng) {
        let terrain = &*self.terrain;
        let weights = self.weights;
        let Route { depot, stops, sums, .. } = &self.routes[slot];
        let (dispatch, need, quote) = (&*terrain.dispatch, &terrain.needs[customer], &self.quotes[*depot]);
        let overflow = excess(sums.demand + need.demand, dispatch.capacity) - sums.overflow;
        if overflow > 0.0 && excess(overflow, quote.leeway) > 0.0 {
            return;
        }
        let borne = [quote.borne[0].max(overflow).min(quote.borne[1]), quote.borne[1]];
        let (to, from, home) = (terrain.km_to(customer), &dispatch.km[customer], dispatch.depot_node(*depot));
        let start = Stop { customer: home as u32, ..Stop::default() };
        let end = Stop { km: self.routes[slot].km, hours: self.routes[slot].hours, ..start };
        let (mut next, mut load, mut impatience) = (&end, 0.0, 0.0);
        for place in (0..=stops.len()).rev() {
            let previous = if place == 0 { &start } else { &stops[place - 1] };
            let (before, after) = (previous.customer as usize, next.customer as usize);
            let (km, detour) = (previous.km + to[before], to[before] + from[after] - (next.km - previous.km));
            let cost = dispatch.prices.km * detour + terrain.haul * (need.demand * km + load * detour);
            let mut price = quote.charge + weights.cost * cost + self.price_borne(need, *depot, km, borne);
            if self.is_timed() {
                let hours = previous.hours + to[before] * dispatch.pace_between(before, customer);
                let delay = hours + from[after] * dispatch.pace_between(customer, after) - next.hours;
                price -= weights.efficiency
                    * match dispatch.prospect.basis {
                        Basis::Arrival => terrain.time_value(hours) - impatience * delay,
                        Basis::Leg => {
                            terrain.time_value((end.hours + delay) / (stops.len() + 2) as f64)
                                - sums.time_value
                        }
                    };
            }
            choice.consider(price, *depot, Some((slot, place)), rng);
            load += self.quantities.get(before).unwrap_or(&0.0);
            impatience += previous.impatience;
            next = previous;
        }
    }

    fn place(&mut self, customer: usize, choice: &Choice) {
        let (slot, place) = choice.within.unwrap_or_else(|| (self.free_slot(), 0));
        self.routes[slot].depot = choice.depot;
        self.routes[slot].stops.insert(place, Stop { customer: customer as u32, ..Stop::default() });
        self.route_of[customer] = slot as u32;
        self.quantities[customer] = self.terrain.needs[customer].demand;
        self.tolls[choice.depot] = 0.0;
        self.measure(slot);
    }
}
