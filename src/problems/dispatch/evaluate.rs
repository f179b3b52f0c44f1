//! The plain judge of a dispatch plan: every rule, both objectives and the cost breakdown.

use super::plan::Plan;
use super::timing::Basis;
use super::{Dispatch, words as say};
use crate::problems::Lookup;
use crate::problems::rounding::exceeds;
use crate::text::Text;

/// The sums that a plan's objectives are made of.
#[derive(Clone, Copy, Default)]
pub(super) struct Totals {
    pub routes: usize,
    pub km: f64,
    pub unit_km: f64,
    pub shortage_cost: f64,
    pub opening_cost: f64,
    pub time_value: f64,
    /// Weighted.
    pub unmet_shares: f64,
}

/// Where a vehicle stands after a leg.
#[derive(Clone, Copy, Default)]
pub(super) struct Reached {
    pub km: f64,
    pub hours: f64,
}

impl Totals {
    /// Drives one route of customers with their quantities, telling `arrive` of each stop. Returns its end.
    pub fn drive(
        &mut self,
        dispatch: &Dispatch,
        depot: usize,
        stops: impl ExactSizeIterator<Item = (usize, f64)>,
        mut arrive: impl FnMut(Reached),
    ) -> Reached {
        let (home, legs, prospect) = (dispatch.depot_node(depot), stops.len() + 1, &dispatch.prospect);
        let (mut here, mut reached) = (home, Reached::default());
        let mut go = |to: usize| {
            reached.km += dispatch.km[here][to];
            reached.hours += dispatch.hours(here, to);
            here = to;
            reached
        };
        for (index, quantity) in stops {
            let (customer, reached) = (&dispatch.customers[index], go(index));
            self.unit_km += quantity * reached.km;
            self.shortage_cost += customer.shortage_cost * customer.unmet(quantity);
            self.unmet_shares += dispatch.fill_weight * customer.unmet_share(quantity);
            if prospect.basis == Basis::Arrival {
                self.time_value += prospect.value(reached.hours);
            }
            arrive(reached);
        }
        let end = go(home);
        if prospect.basis == Basis::Leg {
            self.time_value += prospect.value(end.hours / legs as f64);
        }
        self.routes += 1;
        self.km += end.km;
        end
    }

    pub fn emissions(&self, dispatch: &Dispatch) -> f64 {
        dispatch.prices.emission_rate * self.unit_km
    }

    pub fn cost_parts(&self, dispatch: &Dispatch) -> [(Text, f64); 6] {
        let prices = &dispatch.prices;
        [
            (say::PART_TRANSPORT, prices.transport * self.unit_km),
            (say::PART_CARBON, prices.carbon_tax * self.emissions(dispatch)),
            (say::PART_VEHICLES, prices.vehicle * self.routes as f64),
            (say::PART_DISTANCE, prices.km * self.km),
            (say::PART_OPENING, self.opening_cost),
            (say::PART_SHORTAGE, self.shortage_cost),
        ]
    }

    pub fn cost(&self, dispatch: &Dispatch) -> f64 {
        self.cost_parts(dispatch).iter().map(|(_, cost)| cost).sum()
    }

    pub fn efficiency(&self) -> f64 {
        self.time_value - self.unmet_shares
    }
}

#[derive(Default)]
pub(super) struct Audit {
    pub trips: Vec<Trip>,
    /// By depot.
    pub shipped: Vec<f64>,
    /// By customer.
    pub received: Vec<f64>,
    pub totals: Totals,
    pub broken: Vec<Text>,
}

/// A route as it is driven.
pub(super) struct Trip {
    /// From 1, in the plan's order.
    pub number: usize,
    pub depot: usize,
    pub visits: Vec<Visit>,
    pub end: Reached,
}

pub(super) struct Visit {
    pub customer: usize,
    pub quantity: f64,
    pub reached: Reached,
}

impl Trip {
    pub fn load(&self) -> f64 {
        self.visits.iter().map(|visit| visit.quantity).sum()
    }
}

impl Audit {
    pub fn is_open(&self, depot: usize) -> bool {
        self.trips.iter().any(|trip| trip.depot == depot)
    }

    pub fn unmet(&self, dispatch: &Dispatch) -> f64 {
        dispatch.customers.iter().zip(&self.received).map(|(customer, &got)| customer.unmet(got)).sum()
    }
}

pub(super) fn audit(dispatch: &Dispatch, plan: &Plan) -> Audit {
    let mut audit = Audit {
        shipped: vec![0.0; dispatch.depots.len()],
        received: vec![0.0; dispatch.customers.len()],
        ..Audit::default()
    };
    let depots = Lookup::new("depots", dispatch.depots.iter().map(|depot| &depot.place.id));
    let customers = Lookup::new("customers", dispatch.customers.iter().map(|customer| &customer.place.id));
    for (route, number) in plan.routes.iter().zip(1..) {
        let depot = depots.find(&route.depot, &mut audit.broken);
        let stops: Vec<(usize, f64)> = route
            .stops
            .iter()
            .filter_map(|stop| Some((customers.find(&stop.customer, &mut audit.broken)?, stop.quantity)))
            .collect();
        if route.stops.is_empty() {
            audit.broken.push(say::empty_route(number));
        }
        let Some(depot) = depot else { continue };
        let mut arrivals = Vec::new();
        let end =
            audit.totals.drive(dispatch, depot, stops.iter().copied(), |reached| arrivals.push(reached));
        let visit = |((customer, quantity), reached)| Visit { customer, quantity, reached };
        let trip = Trip { number, depot, visits: stops.into_iter().zip(arrivals).map(visit).collect(), end };
        if exceeds(trip.load(), dispatch.capacity) {
            audit.broken.push(say::overloaded(number, trip.load(), dispatch.capacity));
        }
        audit.trips.push(trip);
    }
    check_customers(dispatch, &mut audit);
    check_depots(dispatch, &mut audit);
    audit
}

fn check_customers(dispatch: &Dispatch, audit: &mut Audit) {
    let mut calls = vec![0_usize; dispatch.customers.len()];
    for visit in audit.trips.iter().flat_map(|trip| &trip.visits) {
        calls[visit.customer] += 1;
        audit.received[visit.customer] += visit.quantity;
    }
    for ((customer, &received), calls) in dispatch.customers.iter().zip(&audit.received).zip(calls) {
        let name = &customer.place.label;
        audit.broken.extend(dispatch.step.check(received, || name.clone()));
        audit.broken.extend(match calls {
            0 => Some(say::not_visited(name)),
            2.. => Some(say::visited_often(name, calls)),
            1 if exceeds(customer.floor, received) => Some(say::under_floor(name, received, customer.floor)),
            1 if exceeds(received, customer.demand) => {
                Some(say::over_demand(name, received, customer.demand))
            }
            1 => None,
        });
    }
}

fn check_depots(dispatch: &Dispatch, audit: &mut Audit) {
    let mut asked: Vec<Option<f64>> = vec![None; dispatch.depots.len()];
    for trip in &audit.trips {
        let demands = trip.visits.iter().map(|visit| dispatch.customers[visit.customer].due);
        *asked[trip.depot].get_or_insert(0.0) += demands.sum::<f64>();
        audit.shipped[trip.depot] += trip.load();
    }
    for ((depot, &shipped), asked) in dispatch.depots.iter().zip(&audit.shipped).zip(asked) {
        let Some(asked) = asked else { continue };
        audit.totals.opening_cost += depot.opening_cost;
        if exceeds(shipped, depot.stock) {
            audit.broken.push(say::over_stock(&depot.place.label, shipped, depot.stock));
        } else if exceeds(asked.min(depot.stock), shipped) {
            audit.broken.push(say::held_back(&depot.place.label, shipped, asked.min(depot.stock)));
        }
    }
}
