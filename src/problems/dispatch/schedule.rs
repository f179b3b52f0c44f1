//! A plan by indices, as both searches hold it.

use super::Dispatch;
use super::evaluate::{Audit, Totals};
use super::plan::{Plan, Route, Stop};
use crate::engine::Score;
use crate::problems::rounding::excess;
use crate::sort::StableSort;
use std::ops::Range;

#[derive(Default, PartialEq)]
pub(super) struct Schedule {
    /// Every customer, route after route.
    pub sequence: Vec<u32>,
    /// Each route's depot and its stretch of the sequence, by rising depot.
    pub routes: Vec<(usize, Range<usize>)>,
    /// By customer.
    pub quantities: Vec<f64>,
}

impl Clone for Schedule {
    fn clone(&self) -> Self {
        let mut copy = Schedule::default();
        copy.clone_from(self);
        copy
    }

    fn clone_from(&mut self, source: &Self) {
        self.sequence.clone_from(&source.sequence);
        self.routes.clone_from(&source.routes);
        self.quantities.clone_from(&source.quantities);
    }
}

impl Schedule {
    /// Of a feasible plan.
    pub fn of(audit: Audit) -> Self {
        let (mut trips, mut schedule) =
            (audit.trips, Schedule { quantities: audit.received, ..Schedule::default() });
        trips.stable_sort_by_key(|trip| trip.depot);
        for trip in trips {
            let first = schedule.sequence.len();
            schedule.sequence.extend(trip.visits.iter().map(|visit| visit.customer as u32));
            schedule.routes.push((trip.depot, first..schedule.sequence.len()));
        }
        schedule
    }

    /// Each route's depot and customers.
    pub fn routes(&self) -> impl Iterator<Item = (usize, &[u32])> {
        self.routes.iter().map(|(depot, stops)| (*depot, &self.sequence[stops.clone()]))
    }

    /// The violation is the units by which vehicles and depots miss their rules.
    pub fn score(&self, dispatch: &Dispatch) -> Score {
        let (mut totals, mut violation) = (Totals::default(), 0.0);
        for routes in self.routes.chunk_by(|a, b| a.0 == b.0) {
            let (mut asked, mut shipped) = (0.0, 0.0);
            for (depot, stops) in routes {
                let stops = self.sequence[stops.clone()].iter().map(|&customer| customer as usize);
                let load: f64 = stops.clone().map(|customer| self.quantities[customer]).sum();
                asked += stops.clone().map(|customer| dispatch.customers[customer].due).sum::<f64>();
                shipped += load;
                violation += excess(load, dispatch.capacity);
                totals.drive(
                    dispatch,
                    *depot,
                    stops.map(|customer| (customer, self.quantities[customer])),
                    |_| {},
                );
            }
            let depot = &dispatch.depots[routes[0].0];
            totals.opening_cost += depot.opening_cost;
            violation += excess(shipped, depot.stock) + excess(depot.stock.min(asked), shipped);
        }
        Score { point: [totals.cost(dispatch), -totals.efficiency(), 0.0], violation }
    }

    /// With the routes in the order of the tables.
    pub fn plan(&self, dispatch: &Dispatch) -> Plan {
        let mut routes: Vec<_> = self.routes().collect();
        routes.stable_sort();
        let stop = |&customer: &u32| Stop {
            customer: dispatch.customers[customer as usize].place.id.clone(),
            quantity: dispatch.step.nearest(self.quantities[customer as usize]),
        };
        let route = |(depot, stops): (usize, &[u32])| Route {
            depot: dispatch.depots[depot].place.id.clone(),
            stops: stops.iter().map(stop).collect(),
        };
        Plan { routes: routes.into_iter().map(route).collect() }
    }
}
