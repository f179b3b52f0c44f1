//! The plain judge of a production plan: every rule, both objectives and the cost breakdown.

use super::fuzzy::Fuzzy;
use super::plan::{Plan, Tour};
use super::{Production, words as say};
use crate::problems::{Lookup, SLACK};
use crate::text::Text;

/// Hours by which line times may be off, so that a plan typed with four decimals passes.
const TIME_SLACK: f64 = 1e-4;

#[derive(Default)]
pub(super) struct Audit {
    pub journeys: Vec<Journey>,
    pub costs: Costs,
    pub broken: Vec<Text>,
}

#[derive(Default)]
pub(super) struct Costs {
    pub making: f64,
    pub holding: f64,
    pub fixed: f64,
    pub driving: f64,
}

impl Costs {
    pub fn total(&self) -> f64 {
        self.making + self.holding + self.fixed + self.driving
    }
}

/// A tour with its times worked out.
pub(super) struct Journey {
    /// Its place in the plan, from 1.
    pub number: usize,
    pub vehicle: usize,
    pub pallets: f64,
    pub release: f64,
    pub departure: Fuzzy,
    pub back: Fuzzy,
    pub lots: Vec<Lot>,
    pub arrivals: Vec<Arrival>,
}

impl Journey {
    pub fn driving_hours(&self) -> f64 {
        self.back.expected() - self.departure.expected()
    }
}

/// One line's part of a batch.
pub(super) struct Lot {
    pub product: usize,
    pub units: f64,
    pub start: f64,
    pub finish: f64,
    /// The expected hours from its finish to the departure.
    pub held: f64,
    pub holding_cost: f64,
}

pub(super) struct Arrival {
    pub retailer: usize,
    pub time: Fuzzy,
    pub penalty: f64,
}

impl Audit {
    /// Tour by tour.
    pub fn arrivals(&self) -> impl Iterator<Item = (&Journey, &Arrival)> {
        self.journeys
            .iter()
            .flat_map(|journey| journey.arrivals.iter().map(move |arrival| (journey, arrival)))
    }

    pub fn penalty(&self) -> f64 {
        self.arrivals().map(|(_, arrival)| arrival.penalty).sum()
    }
}

pub(super) fn audit(production: &Production, plan: &Plan) -> Audit {
    let vehicles = Lookup::new("vehicles", production.vehicles.iter().map(|vehicle| &vehicle.id));
    let products = Lookup::new("products", production.products.iter().map(|product| &product.id));
    let retailers = Lookup::new("retailers", production.retailers.iter().map(|retailer| &retailer.place.id));
    let mut audit = Audit::default();
    let mut visits = vec![0_usize; production.retailers.len()];
    let mut returns = vec![Fuzzy::ZERO; production.vehicles.len()];
    let mut lines_free = vec![0.0; production.products.len()];
    for (tour, number) in plan.tours.iter().zip(1..) {
        let broken = &mut audit.broken;
        let stops: Vec<usize> = tour.stops.iter().filter_map(|id| retailers.find(id, broken)).collect();
        stops.iter().for_each(|&stop| visits[stop] += 1);
        for id in tour.finish.keys() {
            products.find(id, broken);
        }
        if tour.stops.is_empty() {
            broken.push(say::empty_tour(number));
        }
        if tour.release < 0.0 {
            broken.push(say::released_before_start(number));
        }
        let Some(index) = vehicles.find(&tour.vehicle, broken) else { continue };

        let (vehicle, departure) = (&production.vehicles[index], returns[index].at_least(tour.release));
        let (arrivals, back) = drive(production, &stops, departure);
        let pallets = stops.iter().map(|&stop| production.retailers[stop].pallets).sum();
        if pallets > vehicle.capacity + SLACK {
            broken.push(say::overloaded(number, pallets, &vehicle.label, vehicle.capacity));
        }
        let release = tour.release;
        let mut journey =
            Journey { number, vehicle: index, pallets, release, departure, back, lots: Vec::new(), arrivals };
        make(production, tour, &mut journey, &mut lines_free, &mut audit);
        returns[index] = back;
        audit.costs.fixed += vehicle.fixed_cost;
        audit.costs.driving += vehicle.cost_per_hour * journey.driving_hours();
        audit.journeys.push(journey);
    }
    for (retailer, count) in production.retailers.iter().zip(visits) {
        match count {
            0 => audit.broken.push(say::not_visited(&retailer.place.label)),
            1 => {}
            _ => audit.broken.push(say::visited_again(&retailer.place.label, count)),
        }
    }
    audit
}

/// The arrivals, and the return to the plant.
fn drive(production: &Production, stops: &[usize], departure: Fuzzy) -> (Vec<Arrival>, Fuzzy) {
    let (mut here, mut time, mut arrivals) = (production.plant_node(), departure, Vec::new());
    for &stop in stops {
        let retailer = &production.retailers[stop];
        (here, time) = (stop, time + production.hours[here][stop]);
        let penalty = retailer.pallets * production.rates.penalty(retailer.window, time).expected();
        arrivals.push(Arrival { retailer: stop, time, penalty });
    }
    (arrivals, time + production.hours[here][production.plant_node()])
}

/// Puts the tour's batch on the lines.
fn make(
    production: &Production,
    tour: &Tour,
    journey: &mut Journey,
    lines_free: &mut [f64],
    audit: &mut Audit,
) {
    let is_after = |time: f64, limit: f64| time > limit + TIME_SLACK.max(1e-12 * limit);
    let (number, departure) = (journey.number, journey.departure);
    for (index, (product, free)) in production.products.iter().zip(lines_free).enumerate() {
        let units: f64 =
            journey.arrivals.iter().map(|arrival| production.retailers[arrival.retailer].units[index]).sum();
        if units == 0.0 {
            continue;
        }
        audit.costs.making += units * product.unit_cost;
        let Some(&finish) = tour.finish.get(&product.id) else {
            audit.broken.push(say::no_finish(number, &product.label));
            continue;
        };
        let (hours, held) = (units * product.hours_per_unit, departure.expected() - finish);
        if is_after(*free + hours, finish) {
            audit.broken.push(say::line_busy(number, &product.label, finish - hours, *free));
        }
        if is_after(finish, departure.low) {
            audit.broken.push(say::leaves_unmade(number, departure.low, &product.label, finish));
        }
        *free = finish;
        let holding_cost = production.holding_cost * units * product.pallets_per_unit * held;
        audit.costs.holding += holding_cost;
        journey.lots.push(Lot { product: index, units, start: finish - hours, finish, held, holding_cost });
    }
}
