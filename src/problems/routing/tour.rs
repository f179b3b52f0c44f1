//! Routes by indices, as the searches hold them, with their exact score.

use super::Routing;
use super::objectives::{Goal, Values};
use super::plan::{Plan, Route};
use super::timing::{Journey, Timing};
use crate::engine::Score;
use crate::problems::rounding::excess;
use crate::sort::StableSort;

/// Among a tour's stops: the vehicle goes back to its depot for another load.
pub(super) const RELOAD: u32 = u32::MAX;

/// One vehicle's day, less its times.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Tour {
    pub(super) vehicle: usize,
    pub(super) depot: usize,
    /// Customers, with `RELOAD` between trips.
    pub(super) stops: Vec<u32>,
}

impl Tour {
    pub(super) fn trips(&self) -> impl Iterator<Item = &[u32]> + Clone {
        self.stops.split(|&stop| stop == RELOAD)
    }

    /// Takes out each reload that has no customer before or after it.
    pub(super) fn drop_empty_trips(stops: &mut Vec<u32>) {
        let trips: Vec<&[u32]> =
            stops.split(|&stop| stop == RELOAD).filter(|trip| !trip.is_empty()).collect();
        *stops = trips.join(&RELOAD);
    }

    pub(super) fn customers(&self) -> impl Iterator<Item = usize> + Clone {
        self.stops.iter().filter(|&&stop| stop != RELOAD).map(|&stop| stop as usize)
    }

    pub(super) fn journey<'a>(
        &'a self,
        routing: &'a Routing,
    ) -> Journey<'a, impl Iterator<Item = usize> + Clone> {
        let (vehicle, home) = (&routing.vehicles[self.vehicle], routing.depot_node(self.depot));
        let nodes = self.stops.iter().map(move |&stop| if stop == RELOAD { home } else { stop as usize });
        Journey { routing, vehicle, home, nodes: nodes.chain(vehicle.returns.then_some(home)) }
    }

    /// As it is saved, leaving at the best time.
    pub(super) fn route(&self, routing: &Routing) -> Route {
        let id = |&customer: &u32| routing.customers[customer as usize].place.id.clone();
        Route {
            vehicle: routing.vehicles[self.vehicle].id.clone(),
            depot: routing.depots[self.depot].place.id.clone(),
            departure: Some(self.journey(routing).best_timing().departure),
            trips: self.trips().map(|trip| trip.iter().map(id).collect()).collect(),
        }
    }

    /// How far the tour is from keeping its own rules, in loads, hours and shares of its km.
    pub(super) fn violation(&self, routing: &Routing, timing: &Timing) -> f64 {
        let vehicle = &routing.vehicles[self.vehicle];
        let overload: f64 = self.trips().map(|trip| excess(routing.load(trip), vehicle.capacity)).sum();
        let barred = self.customers().filter(|&at| !routing.customers[at].allows(self.vehicle, self.depot));
        overload / vehicle.capacity
            + excess(timing.overdue, 0.0)
            + excess(timing.hours, vehicle.max_hours)
            + excess(timing.km, vehicle.max_km) / vehicle.max_km
            + excess(self.trips().count() as f64, vehicle.max_trips)
            + f64::from(timing.closed_roads + u32::from(!vehicle.may_leave(self.depot)))
            + barred.count() as f64
    }
}

/// What some tours achieve and use up.
pub(super) struct Usage {
    /// Without the cost of opening depots, or the customers left out.
    pub values: Values,
    /// By kind of vehicle.
    pub vehicles: Vec<f64>,
    /// By depot; `None` for one that no route leaves.
    pub shipped: Vec<Option<f64>>,
    /// By customer.
    pub visits: Vec<u32>,
}

impl Usage {
    pub fn new(routing: &Routing) -> Self {
        Usage {
            values: Values::default(),
            vehicles: vec![0.0; routing.vehicles.len()],
            shipped: vec![None; routing.depots.len()],
            visits: vec![0; routing.customers.len()],
        }
    }

    pub fn add(&mut self, routing: &Routing, tour: &Tour, timing: &Timing) {
        self.values.cost += routing.vehicles[tour.vehicle].cost(timing.km, timing.hours);
        self.values.longest = self.values.longest.max(timing.hours);
        self.values.vehicles += 1.0;
        // Rounding must not pass for lateness.
        self.values.lateness += if timing.lateness > 1e-9 { timing.lateness } else { 0.0 };
        self.vehicles[tour.vehicle] += 1.0;
        *self.shipped[tour.depot].get_or_insert(0.0) +=
            tour.trips().map(|trip| routing.load(trip)).sum::<f64>();
        tour.customers().for_each(|customer| self.visits[customer] += 1);
    }

    /// Of some tours, the one to add: the first that breaks least, and then costs least.
    pub fn best_addition(&self, routing: &Routing, tours: impl Iterator<Item = Tour>) -> Option<Tour> {
        let judge = |tour: Tour| {
            let (vehicle, depot) = (&routing.vehicles[tour.vehicle], &routing.depots[tour.depot]);
            let (timing, shipped) = (tour.journey(routing).best_timing(), self.shipped[tour.depot]);
            let load = tour.trips().fold(shipped.unwrap_or(0.0), |load, trip| load + routing.load(trip));
            let broken = tour.violation(routing, &timing)
                + excess(self.vehicles[tour.vehicle] + 1.0, vehicle.count)
                + excess(load, depot.stock) / load.max(1e-9);
            let cost = vehicle.cost(timing.km, timing.hours) + shipped.map_or(depot.opening_cost, |_| 0.0);
            ([broken, excess(timing.lateness, 0.0), cost], tour)
        };
        let best = tours.map(judge).reduce(|best, next| if next.0 < best.0 { next } else { best });
        best.map(|(_, tour)| tour)
    }

    pub fn left_out(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.visits.len()).filter(|&customer| self.visits[customer] == 0)
    }

    pub fn opening_cost(&self, routing: &Routing) -> f64 {
        let open = routing.depots.iter().zip(&self.shipped).filter(|(_, shipped)| shipped.is_some());
        open.fold(0.0, |sum, (depot, _)| sum + depot.opening_cost)
    }

    /// The values of a plan made of these tours alone.
    pub fn totals(&self, routing: &Routing) -> Values {
        Values {
            cost: self.values.cost + self.opening_cost(routing),
            unserved: self.left_out().fold(0.0, |sum, customer| sum + routing.customers[customer].priority),
            ..self.values
        }
    }
}

impl Routing {
    pub(super) fn load(&self, trip: &[u32]) -> f64 {
        trip.iter().fold(0.0, |load, &customer| load + self.customers[customer as usize].demand)
    }

    /// Scores these tours together with the pinned ones. Leaving out too many counts for less than 1 and any other
    /// broken rule for more, so the plan nearest to the rules is one that could be driven.
    pub(super) fn score(&self, tours: &[Tour]) -> Score {
        let (mut usage, mut broken) = (Usage::new(self), 0.0);
        for tour in self.pinned.iter().chain(tours) {
            let timing = tour.journey(self).best_timing();
            broken += tour.violation(self, &timing);
            usage.add(self, tour, &timing);
        }
        for (vehicle, &used) in self.vehicles.iter().zip(&usage.vehicles) {
            broken += excess(used, vehicle.count);
        }
        for (depot, shipped) in self.depots.iter().zip(&usage.shipped) {
            broken += shipped.map_or(0.0, |shipped| excess(shipped, depot.stock) / shipped.max(1e-9));
        }
        let values = usage.totals(self);
        let (left_out, share) = (usage.left_out().count(), values.unserved / self.total_priority.max(1e-9));
        let too_many = match self.weighs(Goal::Unserved) {
            true => excess(values.unserved, self.max_unserved) > 0.0 || left_out == self.customers.len(),
            false => left_out > 0,
        };
        let missing =
            if too_many { 0.9 * share + 1e-3 * left_out as f64 / self.customers.len() as f64 } else { 0.0 };
        Score {
            point: self.point(&values),
            violation: missing + if broken > 0.0 { 1.0 + broken } else { 0.0 },
        }
    }

    /// The pinned routes, and then these in the order of the tables.
    pub(super) fn plan(&self, tours: &[Tour]) -> Plan {
        let mut tours: Vec<&Tour> = tours.iter().collect();
        tours.stable_sort();
        Plan { routes: self.pinned.iter().chain(tours).map(|tour| tour.route(self)).collect() }
    }
}
