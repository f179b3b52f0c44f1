//! Puts customers back, one at a time, where each adds least to the cost and the penalties.

use super::limits::over;
use super::route::{Figures, OPEN_END, Route};
use super::{Limit, NOWHERE, Solution};
use crate::engine::{Rng, larger};
use crate::problems::routing::instance::Vehicle;
use crate::problems::routing::tour::RELOAD;
use crate::problems::routing::tuning;

#[derive(Clone, Copy, PartialEq)]
enum Place {
    LeftOut,
    /// In a trip, after the stop at `at`. The route may change to a larger vehicle for it.
    InTrip {
        slot: usize,
        at: usize,
        vehicle: usize,
    },
    /// On a trip of its own, after the stop at `at`.
    NewTrip {
        slot: usize,
        at: usize,
    },
    NewRoute {
        vehicle: usize,
        depot: usize,
    },
}

/// The search for one customer's place.
struct Insertion<'a> {
    customer: u32,
    demand: f64,
    rules: Rules,
    rng: &'a mut Rng,
    work: u64,
    /// The cheapest so far.
    place: Place,
    price: f64,
}

/// What holds for all the insertions of one move.
#[derive(Clone, Copy, Default)]
struct Rules {
    /// The chance of passing over a better place.
    skip_chance: f64,
    /// The prices of an hour's lateness and of leaving a customer out, for each unit of priority.
    lateness_price: f64,
    unserved_price: f64,
    /// Whether a full route may change to a larger vehicle.
    upgrades: bool,
    /// Whether every route is tried, and not only those of the customer's neighbours.
    every_route: bool,
}

impl Insertion<'_> {
    #[inline(always)]
    fn consider(&mut self, price: f64, place: Place) {
        if price < self.price && (self.place == Place::LeftOut || !self.rng.chance(self.rules.skip_chance)) {
            (self.price, self.place) = (price, place);
        }
    }
}

impl Solution {
    /// Says `false` if it gave up half way, sure that the value would end above `limit`.
    pub fn recreate(&mut self, limit: f64, rng: &mut Rng) -> bool {
        self.order_unassigned(rng);
        let (data, mixed_fleet) = (&*self.data, self.used.len() > 1);
        let trades = data.soft_windows || data.optional;
        // A cap on a sum charges nothing until it is passed, which would hand all its room to the first customers
        // put back. They pay a varying share of the penalty from the start.
        let mut share = |limit| self.penalties[limit] * if trades { rng.log_between(0.2, 1.5) } else { 0.0 };
        let (lateness_price, unserved_price) = (share(Limit::Lateness), share(Limit::Unserved));
        let rules = Rules {
            skip_chance: if data.customers.len() <= tuning::TINY {
                0.6 * rng.unit()
            } else {
                tuning::SKIP_CHANCE
            },
            lateness_price,
            unserved_price,
            upgrades: mixed_fleet && rng.chance(tuning::UPGRADE_CHANCE),
            every_route: self.unassigned.len() > tuning::NEIGHBOURS,
        };
        // Elsewhere an insertion's price is not what it adds to the value, or a change of vehicle may yet save.
        let is_bounded = limit.is_finite() && !trades && !mixed_fleet;
        let mut value = if is_bounded { self.current_value() } else { f64::NEG_INFINITY };
        let mut starts_route = rng.chance(tuning::NEW_ROUTE_CHANCE);
        while let Some(customer) = self.unassigned.pop() {
            let mut insertion = self.prepare(customer, rules, rng);
            if !(std::mem::take(&mut starts_route) && self.try_any_start(&mut insertion)) {
                self.try_everywhere(&mut insertion);
            }
            let Insertion { place, price, work, .. } = insertion;
            self.work += work;
            value += match place {
                Place::LeftOut => self.data.absence_price(customer),
                Place::NewRoute { depot, .. } => price - self.opening_charges[depot],
                _ => price,
            };
            if value > limit {
                return false;
            }
            self.place(customer, place);
        }
        if mixed_fleet {
            self.choose_vehicles();
        }
        true
    }

    fn current_value(&mut self) -> f64 {
        let totals = self.totals();
        self.value(&totals)
    }

    /// At random, or so that the largest, the farthest, the nearest or the most pressed is put back first.
    fn order_unassigned(&mut self, rng: &mut Rng) {
        let (data, routing) = (&*self.data, &*self.data.routing);
        let order = rng.below(if data.has_windows { 16 } else { 11 });
        rng.shuffle(&mut self.unassigned);
        let key = |customer: &u32| {
            let (at, window) = (*customer as usize, &routing.windows[*customer as usize]);
            let from_depot = || data.km_to(at)[routing.depot_node(data.near_depots[at][0] as usize)];
            match order {
                4..8 => routing.customers[at].demand,
                8..10 => from_depot(),
                10 => -from_depot(),
                11..13 => window.start - window.end,
                13..15 => -window.start,
                _ => window.end,
            }
        };
        if order >= 4 {
            self.unassigned.sort_by(|a, b| key(a).total_cmp(&key(b)));
        }
        self.work += 40 + 12 * self.unassigned.len() as u64;
    }

    /// Works out what each depot charges for the customer, and what leaving it out would cost.
    fn prepare<'a>(&mut self, customer: u32, rules: Rules, rng: &'a mut Rng) -> Insertion<'a> {
        let (data, own) = (&*self.data, &self.data.routing.customers[customer as usize]);
        self.depot_charges.copy_from_slice(&self.opening_charges);
        if data.has_stock_limits || data.has_lists {
            for (index, (charge, depot)) in self.depot_charges.iter_mut().zip(&data.depots).enumerate() {
                let load = self.depots[index].load;
                let overdrawn = over(load + own.demand, depot.stock) - over(load, depot.stock);
                *charge += if own.allows_depot(index) {
                    self.penalties[Limit::Stock] * overdrawn
                } else {
                    f64::INFINITY
                };
            }
        }
        let price = match data.optional {
            _ if self.strict => data.absence_price(customer),
            true => rules.unserved_price * own.priority,
            false => f64::INFINITY,
        };
        let work = 20 + 2 * self.depots.len() as u64;
        Insertion { customer, demand: own.demand, rules, rng, work, place: Place::LeftOut, price }
    }

    fn try_everywhere(&mut self, insertion: &mut Insertion) {
        let nearby_only = self.routes.len() > tuning::ROUTES_TRIED && !insertion.rules.every_route;
        // A customer's nearest neighbours give a low price early, which rules most other places out at a glance.
        let reach = if nearby_only { tuning::NEIGHBOURS_TRIED } else { 4 };
        for &neighbour in self.data.neighbours[insertion.customer as usize].iter().take(reach) {
            let slot = self.route_of[neighbour as usize];
            if slot != NOWHERE && self.seen.insert(slot as usize) {
                self.try_route(slot as usize, insertion);
            }
        }
        insertion.work += reach as u64;
        let may_add_route = self.may_add_route();
        if nearby_only && may_add_route {
            self.try_new_routes(insertion);
        }
        if !nearby_only || (insertion.place == Place::LeftOut && (self.strict || !self.data.optional)) {
            for slot in 0..self.routes.len() {
                if !self.seen.contains(slot) && !self.routes[slot].is_empty() {
                    self.try_route(slot, insertion);
                }
            }
        }
        if !nearby_only && may_add_route {
            self.try_new_routes(insertion);
        }
        self.seen.clear();
    }

    #[inline]
    fn try_route(&self, slot: usize, insertion: &mut Insertion) {
        let (data, route) = (&*self.data, &self.routes[slot]);
        let (charge, vehicle) = (self.depot_charges[route.depot], &data.routing.vehicles[route.vehicle]);
        insertion.work += 4;
        if charge >= insertion.price
            || (data.has_lists
                && !data.routing.customers[insertion.customer as usize].allows_vehicle(route.vehicle))
        {
            return;
        }
        self.try_trips(slot, route.vehicle, route.figures.overload, charge, insertion);
        if insertion.rules.upgrades
            && let Some(kind) = self.larger_vehicle(route, insertion.customer)
        {
            let overload = route.overload(&data.routing.vehicles[kind]);
            let change = self.price(kind, &Figures { overload, ..route.figures }) - route.value;
            insertion.work += 12;
            self.try_trips(slot, kind, overload, charge + change, insertion);
        }
        if (route.trips.len() as f64) < vehicle.max_trips {
            self.try_new_trips(slot, vehicle, charge, insertion);
        }
    }

    /// Tries every place in the route's trips, with this kind of vehicle. `overload` is the route's with that
    /// vehicle, and `charge` is the price before the customer is added.
    #[inline(always)]
    fn try_trips(&self, slot: usize, kind: usize, overload: f64, charge: f64, insertion: &mut Insertion) {
        let (data, route, customer) = (&*self.data, &self.routes[slot], insertion.customer);
        let vehicle = &data.routing.vehicles[kind];
        let mut end = 0;
        for trip in &route.trips {
            let start = std::mem::replace(&mut end, trip.end);
            let added =
                over(trip.load + insertion.demand, vehicle.capacity) - over(trip.load, vehicle.capacity);
            let least = charge + self.penalties[Limit::Load] * added;
            if least >= insertion.price {
                continue;
            }
            let [for_service, per_km] = self.least_prices(route, vehicle, customer);
            let least = least + for_service;
            if least >= insertion.price {
                continue;
            }
            let (to, from) = (data.km_to(customer as usize), &data.routing.network.km[customer as usize]);
            insertion.work += (6 + end - start) as u64;
            for (at, pair) in (start..).zip(route.stops[start..=end].windows(2)) {
                let onward = from.get(pair[1].node as usize).copied().unwrap_or(0.0);
                let detour = to[pair[0].node as usize] + onward - pair[1].km;
                if least + per_km * detour < insertion.price {
                    let place = Place::InTrip { slot, at, vehicle: kind };
                    self.try_place(route, kind, at, [customer], overload + added, place, insertion);
                }
            }
        }
    }

    /// The least that the customer's service adds to a route's price, and the least that each km of detour does.
    #[inline(always)]
    fn least_prices(&self, route: &Route, vehicle: &Vehicle, customer: u32) -> [f64; 2] {
        let (routing, hours) = (&*self.data.routing, route.figures.hours);
        let longer = route.busy + routing.windows[customer as usize].service;
        // Waiting may take up the extra time.
        if !self.data.is_timed || longer < hours - 1e-9 {
            return [0.0, vehicle.cost_per_km];
        }
        let (mut price, mut per_hour) = (vehicle.cost_per_hour * (longer - hours), vehicle.cost_per_hour);
        for (limit, most) in [(Limit::Time, vehicle.max_hours), (Limit::Longest, self.caps.longest)] {
            if over(longer, most) > 0.0 {
                price += self.penalties[limit] * (over(longer, most) - over(hours, most));
                per_hour += self.penalties[limit];
            }
        }
        let pace = if routing.network.has_own_hours() { 0.0 } else { vehicle.pace };
        [price, vehicle.cost_per_km + per_hour * pace]
    }

    fn try_new_trips(&self, slot: usize, vehicle: &Vehicle, charge: f64, insertion: &mut Insertion) {
        let (data, route, customer) = (&*self.data, &self.routes[slot], insertion.customer);
        let (home, last) = (route.stops[0].node, route.stops.len() - 2);
        let [for_service, per_km] = self.least_prices(route, vehicle, customer);
        let back = if vehicle.returns { data.leg(vehicle, customer, home).km } else { 0.0 };
        let km = data.km_to(customer as usize)[home as usize] + back;
        insertion.work += 6;
        if charge + for_service + per_km * km >= insertion.price {
            return;
        }
        let overload = route.figures.overload + over(insertion.demand, vehicle.capacity);
        let reloads = route.trips[..route.trips.len() - 1].iter().map(|trip| trip.end);
        for at in reloads.chain([0]) {
            self.try_place(
                route,
                route.vehicle,
                at,
                [customer, home],
                overload,
                Place::NewTrip { slot, at },
                insertion,
            );
        }
        let place = Place::NewTrip { slot, at: last };
        self.try_place(route, route.vehicle, last, [home, customer], overload, place, insertion);
    }

    /// Prices these nodes after the stop at `at`, in full.
    #[inline(always)]
    fn try_place<const N: usize>(
        &self,
        route: &Route,
        kind: usize,
        at: usize,
        nodes: [u32; N],
        overload: f64,
        place: Place,
        insertion: &mut Insertion,
    ) {
        let (data, charge) = (&*self.data, self.depot_charges[route.depot] - route.value);
        let vehicle = &data.routing.vehicles[kind];
        let mut figures = Figures { overload, ..route.figures_with(data, vehicle, at, nodes) };
        let mut for_lateness = 0.0;
        insertion.work += if data.is_timed { 9 } else { 5 };
        if data.soft_windows && figures.overdue > 0.0 {
            figures = data.with_soft_windows(figures, vehicle, route.nodes_with(at, nodes));
            for_lateness =
                insertion.rules.lateness_price * larger(figures.lateness - route.figures.lateness, 0.0);
            insertion.work += 10 + 5 * route.stops.len() as u64;
        }
        insertion.consider(charge + (self.price(kind, &figures) + for_lateness), place);
    }

    fn try_new_routes(&self, insertion: &mut Insertion) {
        let (data, customer) = (&*self.data, insertion.customer as usize);
        let from_depots = &data.km_to(customer)[data.routing.depot_node(0)..];
        for (index, (depot, km)) in data.depots.iter().zip(from_depots).enumerate() {
            let [fixed_cost, per_km] = depot.least_costs;
            if self.depot_charges[index] + fixed_cost + per_km * km < insertion.price {
                depot.vehicles.iter().for_each(|&kind| self.try_new_route(kind, index, insertion));
            }
        }
    }

    #[inline]
    fn try_new_route(&self, kind: usize, depot: usize, insertion: &mut Insertion) {
        let (data, customer) = (&*self.data, insertion.customer);
        let (vehicle, home) = (&data.routing.vehicles[kind], data.routing.depot_node(depot) as u32);
        insertion.work += 2;
        if !self.is_free(kind)
            || vehicle.fixed_cost >= insertion.price
            || !data.routing.customers[customer as usize].allows_vehicle(kind)
        {
            return;
        }
        let end = if vehicle.returns { home } else { OPEN_END };
        let (out, back) = (data.leg(vehicle, home, customer), data.leg(vehicle, customer, end));
        let overload = over(insertion.demand, vehicle.capacity);
        let mut figures = Figures { km: out.km + back.km, overload, ..Figures::default() };
        if data.is_timed {
            let [first, last] = data.ends(vehicle, home);
            let times = first.then(out.hours, &data.calls[customer as usize]).then(back.hours, &last);
            (figures.hours, figures.overdue) = (times.hours, over(times.warp, 0.0));
        }
        if data.soft_windows && figures.overdue > 0.0 {
            figures = data.with_soft_windows(figures, vehicle, [home, customer, end].into_iter());
        }
        let price = self.price(kind, &figures) + insertion.rules.lateness_price * figures.lateness;
        insertion.work += 10;
        insertion.consider(self.depot_charges[depot] + price, Place::NewRoute { vehicle: kind, depot });
    }

    /// Starts a route with any vehicle from a nearby depot that is open, whatever it costs, for those who come
    /// after to join. Says whether it could.
    fn try_any_start(&self, insertion: &mut Insertion) -> bool {
        let near = *insertion.rng.pick(&self.data.near_depots[insertion.customer as usize]) as usize;
        let depot =
            if self.opening_charges[near] == 0.0 { near } else { insertion.rng.below(self.depots.len()) };
        let kinds = &self.data.depots[depot].vehicles;
        if self.opening_charges[depot] == 0.0 && self.may_add_route() && !kinds.is_empty() {
            let (kind, leaving_out) = (*insertion.rng.pick(kinds), insertion.price);
            insertion.price = if self.strict { leaving_out } else { f64::INFINITY };
            self.try_new_route(kind, depot, insertion);
            if insertion.place == Place::LeftOut {
                insertion.price = leaving_out;
            }
        }
        insertion.place != Place::LeftOut
    }

    fn place(&mut self, customer: u32, place: Place) {
        match place {
            Place::LeftOut => self.left_out.push(customer),
            Place::InTrip { slot, at, vehicle } => {
                self.account(slot, -1.0);
                let route = &mut self.routes[slot];
                if self.changed.insert(slot) {
                    self.kept_routes[slot].copy(route);
                }
                route.vehicle = vehicle;
                route.insert(&self.data, at, customer);
                self.route_of[customer as usize] = slot as u32;
                self.work += 30 + route.stops.len() as u64 * if self.data.is_timed { 4 } else { 1 };
                self.count_in(slot);
            }
            Place::NewTrip { slot, at } => self.rewrite(slot, self.start_of(slot), |_, stops| {
                let added = if at == stops.len() { [RELOAD, customer] } else { [customer, RELOAD] };
                stops.extend(added);
                stops[at..].rotate_right(2);
            }),
            Place::NewRoute { vehicle, depot } => {
                let slot = self.free_slot();
                self.replace(slot, vehicle, depot, &[customer]);
                self.opening_charges[depot] = 0.0;
            }
        }
    }

    /// For a decoder, on a strict solution. Puts the customer at the end of the route in `slot`, or on a further
    /// trip of it; failing that on a new route, with the first of `starts` that can serve it; and failing that
    /// wherever it adds least. Returns the slot to go on with.
    pub fn append(
        &mut self,
        customer: u32,
        slot: Option<usize>,
        starts: impl Iterator<Item = (usize, usize)>,
    ) -> Option<usize> {
        // With no chance of skipping a place, the draws decide nothing.
        let (data, rng) = (self.data.clone(), &mut Rng::new(0));
        let mut insertion = self.prepare(customer, Rules { every_route: true, ..Rules::default() }, rng);
        let allows = |slot: &usize| {
            data.routing.customers[customer as usize].allows_vehicle(self.routes[*slot].vehicle)
        };
        if let Some(slot) = slot.filter(allows) {
            let route = &self.routes[slot];
            let (kind, at, home) = (route.vehicle, route.stops.len() - 2, route.stops[0].node);
            let (vehicle, load) = (&data.routing.vehicles[kind], route.trips[route.trips.len() - 1].load);
            let (place, overload) =
                (Place::InTrip { slot, at, vehicle: kind }, over(load + insertion.demand, vehicle.capacity));
            self.try_place(route, kind, at, [customer], overload, place, &mut insertion);
            if insertion.place == Place::LeftOut && (route.trips.len() as f64) < vehicle.max_trips {
                let (place, overload) =
                    (Place::NewTrip { slot, at }, over(insertion.demand, vehicle.capacity));
                self.try_place(route, kind, at, [home, customer], overload, place, &mut insertion);
            }
        }
        for (kind, depot) in starts {
            if insertion.place != Place::LeftOut {
                break;
            }
            self.try_new_route(kind, depot, &mut insertion);
        }
        let goes_on = insertion.place != Place::LeftOut;
        if !goes_on {
            self.try_everywhere(&mut insertion);
        }
        self.place(customer, insertion.place);
        if goes_on { self.slot_of(customer) } else { slot }
    }
}
