//! The plain judge of a routing plan: every rule, every objective and the cost breakdown.

use super::objectives::{Goal, Values};
use super::plan::{Plan, Route};
use super::timing::{Call, Timing};
use super::tour::{RELOAD, Tour, Usage};
use super::{Routing, words as say};
use crate::problems::Lookup;
use crate::problems::rounding::exceeds;
use crate::text::{Text, format};

pub(super) struct Audit {
    pub routes: Vec<Driven>,
    pub usage: Usage,
    pub values: Values,
    pub broken: Vec<Text>,
}

/// A route as it is driven.
pub(super) struct Driven {
    /// From 1, in the plan's order.
    pub number: usize,
    pub tour: Tour,
    pub timing: Timing,
    pub calls: Vec<Call>,
}

impl Driven {
    pub fn new(routing: &Routing, number: usize, tour: Tour, departure: Option<f64>) -> Self {
        let (timing, calls) = {
            let journey = tour.journey(routing);
            let departure = departure.unwrap_or_else(|| journey.best_timing().departure);
            (journey.timing(departure), journey.calls(departure).collect())
        };
        Driven { number, tour, timing, calls }
    }

    pub fn end(&self) -> f64 {
        self.timing.departure + self.timing.hours
    }

    /// The rules that the route breaks by itself.
    pub fn broken(&self, routing: &Routing) -> Vec<Text> {
        let (Driven { number, tour, timing, .. }, mut broken) = (self, Vec::new());
        let (vehicle, depot) = (&routing.vehicles[tour.vehicle], &routing.depots[tour.depot].place.label);
        let (home, trips) = (routing.depot_node(tour.depot), tour.trips().count());
        if !vehicle.may_leave(tour.depot) {
            broken.push(say::wrong_depot(number, &vehicle.label, depot));
        }
        if trips as f64 > vehicle.max_trips {
            broken.push(say::too_many_trips(number, trips, vehicle.max_trips));
        }
        for (load, trip) in tour.trips().map(|trip| routing.load(trip)).zip(1_usize..) {
            if exceeds(load, vehicle.capacity) {
                let name =
                    if trips > 1 { say::trip_of_route(number, trip) } else { say::route_number(number) };
                broken.push(say::overloaded(name, load, vehicle.capacity));
            }
        }
        if exceeds(routing.windows[home].start, timing.departure) {
            let [leaves, opens] = [timing.departure, routing.windows[home].start].map(format::clock);
            broken.push(say::leaves_early(number, leaves, depot, opens));
        }
        let mut here = home;
        for call in &self.calls {
            let (name, customer) = (&routing.place(call.node).label, routing.customers.get(call.node));
            if call.by_closed_road {
                broken.push(say::closed_road(number, &routing.place(here).label, name));
            }
            if exceeds(call.late, 0.0) && !(customer.is_some() && routing.weighs(Goal::Lateness)) {
                let closes = format::clock(routing.windows[call.node].end);
                broken.push(say::too_late(number, name, 60.0 * call.late, closes));
            }
            if customer.is_some_and(|customer| !customer.allows_depot(tour.depot)) {
                broken.push(say::not_allowed(number, name, depot));
            }
            if customer.is_some_and(|customer| !customer.allows_vehicle(tour.vehicle)) {
                broken.push(say::not_allowed(number, name, &vehicle.label));
            }
            here = call.node;
        }
        if exceeds(timing.hours, vehicle.max_hours) {
            broken.push(say::too_long(number, timing.hours, vehicle.max_hours));
        }
        if exceeds(timing.km, vehicle.max_km) {
            broken.push(say::too_far(number, timing.km, vehicle.max_km));
        }
        broken
    }
}

/// Finds what a saved route names.
pub(super) struct Names<'a> {
    customers: Lookup<'a>,
    depots: Lookup<'a>,
    vehicles: Lookup<'a>,
}

impl<'a> Names<'a> {
    pub fn new(routing: &'a Routing) -> Self {
        Names {
            customers: Lookup::new("customers", routing.customers.iter().map(|customer| &customer.place.id)),
            depots: Lookup::new("depots", routing.depots.iter().map(|depot| &depot.place.id)),
            vehicles: Lookup::new("vehicles", routing.vehicles.iter().map(|vehicle| &vehicle.id)),
        }
    }

    /// The route without its unknown customers and empty trips; `None` if nothing is left of it.
    pub fn tour(&self, route: &Route, broken: &mut Vec<Text>) -> Option<Tour> {
        let (vehicle, depot) =
            (self.vehicles.find(&route.vehicle, broken), self.depots.find(&route.depot, broken));
        let known = |trip: &Vec<String>| -> Vec<u32> {
            trip.iter().filter_map(|id| Some(self.customers.find(id, broken)? as u32)).collect()
        };
        let trips: Vec<Vec<u32>> = route.trips.iter().map(known).filter(|trip| !trip.is_empty()).collect();
        (!trips.is_empty()).then_some(Tour { vehicle: vehicle?, depot: depot?, stops: trips.join(&RELOAD) })
    }
}

impl Audit {
    pub fn cost_parts(&self, routing: &Routing) -> [(Text, f64); 4] {
        let mut parts = [0.0; 3];
        for Driven { tour, timing, .. } in &self.routes {
            let vehicle = &routing.vehicles[tour.vehicle];
            parts[0] += vehicle.fixed_cost;
            parts[1] += vehicle.cost_per_km * timing.km;
            parts[2] += vehicle.cost_per_hour * timing.hours;
        }
        [
            (say::PART_VEHICLES, parts[0]),
            (say::PART_DISTANCE, parts[1]),
            (say::PART_HOURS, parts[2]),
            (say::PART_OPENING, self.usage.opening_cost(routing)),
        ]
    }

    pub fn left_out(&self, routing: &Routing) -> Text {
        Text::list(self.usage.left_out().map(|customer| &routing.customers[customer].place.label))
    }
}

pub(super) fn audit(routing: &Routing, plan: &Plan) -> Audit {
    let (names, mut usage) = (Names::new(routing), Usage::new(routing));
    let (mut routes, mut broken) = (Vec::new(), Vec::new());
    for (route, number) in plan.routes.iter().zip(1..) {
        if route.trips.is_empty() || route.trips.iter().any(Vec::is_empty) {
            broken.push(say::empty_trip(number));
        }
        let Some(tour) = names.tour(route, &mut broken) else { continue };
        let driven = Driven::new(routing, number, tour, route.departure);
        broken.extend(driven.broken(routing));
        usage.add(routing, &driven.tour, &driven.timing);
        routes.push(driven);
    }
    broken.extend(overused(routing, &usage));
    let mut audit = Audit { routes, values: usage.totals(routing), usage, broken };
    if plan.routes.is_empty() {
        audit.broken.push(say::NO_ROUTE);
    } else if !routing.weighs(Goal::Unserved) && audit.usage.left_out().next().is_some() {
        audit.broken.push(say::left_out(audit.left_out(routing)));
    } else if exceeds(audit.values.unserved, routing.max_unserved) {
        audit.broken.push(say::too_many_left_out(audit.values.unserved, routing.max_unserved));
    }
    audit
}

/// The rules that routes break together: a customer visited twice, too many vehicles, or too much from a depot.
pub(super) fn overused(routing: &Routing, usage: &Usage) -> Vec<Text> {
    let customers = routing.customers.iter().zip(&usage.visits).filter(|(_, visits)| **visits > 1);
    let vehicles =
        routing.vehicles.iter().zip(&usage.vehicles).filter(|(vehicle, used)| **used > vehicle.count);
    let depots = routing.depots.iter().zip(&usage.shipped).filter_map(|(depot, &shipped)| {
        let shipped = shipped.filter(|&shipped| exceeds(shipped, depot.stock))?;
        Some(say::over_stock(&depot.place.label, shipped, depot.stock))
    });
    customers
        .map(|(customer, visits)| say::visited_often(&customer.place.label, visits))
        .chain(vehicles.map(|(vehicle, used)| say::too_few_vehicles(used, &vehicle.label, vehicle.count)))
        .chain(depots)
        .collect()
}
