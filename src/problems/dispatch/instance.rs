//! The typed data of a dispatch scenario, and the faults in it that no search could mend.

use super::timing::{Prospect, effective_speed};
use super::words as say;
use crate::matrix::Matrix;
use crate::problems::rounding::{self, excess};
use crate::problems::{SLACK, Step};
use crate::scenario::geography::{Leg, Roads};
use crate::scenario::input::{Input, Record};
use crate::scenario::{Diagnostic, Place};
use crate::text::Text;

pub(crate) struct Dispatch {
    pub(super) customers: Vec<Customer>,
    pub(super) depots: Vec<Depot>,
    pub(super) min_fill: f64,
    pub(super) fill_weight: f64,
    /// In whole steps.
    pub(super) capacity: f64,
    pub(super) step: Step,
    pub(super) prices: Prices,
    pub(super) prospect: Prospect,
    /// Over customers and then depots.
    pub(super) km: Matrix<f64>,
    /// Hours a km, on legs that have no congestion of their own.
    pub(super) pace: f64,
    /// Every leg's pace, if any leg has its own.
    paces: Option<Matrix<f64>>,
}

pub(super) struct Customer {
    pub place: Place,
    /// With its fuzziness resolved.
    pub demand: f64,
    /// Its demand in whole steps, which is what the rules go by.
    pub due: f64,
    /// The least that it may get.
    pub floor: f64,
    /// The most: what is due, or a full vehicle.
    pub ceiling: f64,
    pub shortage_cost: f64,
}

impl Customer {
    /// Whether it gets less than is due. A fraction of a step cannot be delivered, and does not count.
    pub fn is_short(&self, quantity: f64) -> bool {
        self.due - quantity > SLACK
    }

    pub fn unmet(&self, quantity: f64) -> f64 {
        rounding::unmet(self.demand, quantity)
    }

    pub fn unmet_share(&self, quantity: f64) -> f64 {
        if self.demand > 0.0 { self.unmet(quantity) / self.demand } else { 0.0 }
    }
}

pub(super) struct Depot {
    pub place: Place,
    /// What it can ship: the stock that it lists, in whole steps.
    pub stock: f64,
    pub listed_stock: f64,
    pub opening_cost: f64,
}

pub(super) struct Prices {
    pub vehicle: f64,
    pub km: f64,
    /// For each unit-km, as is `emission_rate`.
    pub transport: f64,
    pub emission_rate: f64,
    pub carbon_tax: f64,
}

impl Prices {
    /// Of carrying one unit one km, the tax included.
    pub fn haul(&self) -> f64 {
        self.transport + self.carbon_tax * self.emission_rate
    }
}

impl Dispatch {
    /// A depot's number in `km`; a customer's is its own index.
    #[inline]
    pub(super) fn depot_node(&self, depot: usize) -> usize {
        self.customers.len() + depot
    }

    /// Hours a km.
    #[inline]
    pub(super) fn pace_between(&self, from: usize, to: usize) -> f64 {
        self.paces.as_ref().map_or(self.pace, |paces| paces[from][to])
    }

    #[inline]
    pub(super) fn hours(&self, from: usize, to: usize) -> f64 {
        self.km[from][to] * self.pace_between(from, to)
    }

    /// Whether any customer gets less than is due.
    pub(super) fn is_short(&self, received: &[f64]) -> bool {
        self.customers.iter().zip(received).any(|(customer, &got)| customer.is_short(got))
    }

    pub(super) fn total_stock(&self) -> f64 {
        self.depots.iter().map(|depot| depot.stock).sum()
    }

    pub(super) fn total(&self, amount: impl Fn(&Customer) -> f64) -> f64 {
        self.customers.iter().map(amount).sum()
    }
}

pub(super) fn build(input: &mut Input) -> Option<Dispatch> {
    let [customers, depots] = ["customers", "depots"].map(|table| input.records(table));
    let [min_fill, capacity, confidence, speed] =
        ["min_fill", "vehicle_capacity", "confidence", "speed"].map(|name| input.number(name));
    let step = Step::of(input);
    if step.down(capacity) == 0.0 {
        input.report(input.parameter_error("quantity_step", say::step_over_vehicle(capacity)));
        return None;
    }
    let capacity = step.down(capacity);
    let customer = |record: &Record| {
        let demand = resolved_demand(record, confidence);
        let (due, floor) = (step.down(demand), step.floor_of(min_fill, demand));
        Customer {
            place: record.place(),
            demand,
            due,
            floor,
            ceiling: due.min(capacity).max(floor),
            shortage_cost: record.number("shortage_cost"),
        }
    };
    let depot = |record: &Record| Depot {
        place: record.place(),
        stock: step.down(record.number("stock")),
        listed_stock: record.number("stock"),
        opening_cost: record.number("opening_cost"),
    };
    let mut dispatch = Dispatch {
        customers: customers.iter().map(customer).collect(),
        depots: depots.iter().map(depot).collect(),
        min_fill,
        fill_weight: input.number("fill_weight"),
        capacity,
        step,
        prices: Prices {
            vehicle: input.number("vehicle_cost"),
            km: input.number("distance_cost"),
            transport: input.number("transport_cost"),
            emission_rate: input.number("emission_rate"),
            carbon_tax: input.number("carbon_tax"),
        },
        prospect: Prospect::new(input),
        km: Matrix::default(),
        pace: 1.0 / effective_speed(speed, input.number("congestion")),
        paces: None,
    };
    check_customers(&dispatch, &customers).into_iter().for_each(|found| input.report(found));
    check_stock(&dispatch, &depots).into_iter().for_each(|found| input.report(found));

    let roads = Roads::new(input, "distances", [&customers[..], &depots].concat())?;
    let needs = |from: usize, to: usize| from.min(to) < customers.len();
    dispatch.km = roads.matrix(input, needs, |leg| leg.km())?;
    if input.records("distances").iter().any(|row| row.optional("congestion").is_some()) {
        let pace = |leg: Leg| {
            let own = if let Leg::Given(row) = leg { row.optional("congestion") } else { None };
            own.map_or(dispatch.pace, |congestion| 1.0 / effective_speed(speed, congestion))
        };
        dispatch.paces = roads.matrix(input, needs, pace);
    }
    Some(dispatch)
}

/// The paper's equation 24, arranged so that a crisp demand comes out exactly as typed.
fn resolved_demand(record: &Record, confidence: f64) -> f64 {
    let mode = record.number("demand");
    let [below, above] = ["demand_low", "demand_high"].map(|end| record.optional(end).unwrap_or(mode) - mode);
    mode + (1.0 - confidence) * (below + above) / 6.0
}

fn check_customers(dispatch: &Dispatch, records: &[Record]) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    let mut flag = |applies: &dyn Fn(&Customer) -> bool, finding: &dyn Fn(Text) -> Diagnostic| {
        let (lines, names): (Vec<u32>, Vec<&Text>) = records
            .iter()
            .zip(&dispatch.customers)
            .filter(|(_, customer)| applies(customer))
            .map(|(record, customer)| (record.line(), &customer.place.label))
            .unzip();
        if !lines.is_empty() {
            found.push(finding(Text::list(names)).table("customers").rows(lines).column("demand"));
        }
    };
    let beyond = |amount: f64, limit: f64| excess(amount, limit) > 0.0;
    let (capacity, stocks) = (dispatch.capacity, dispatch.depots.iter().map(|depot| depot.stock));
    let (largest, deliverable) = (stocks.clone().fold(0.0, f64::max), dispatch.total(|one| one.ceiling));
    flag(&|one| beyond(one.floor, capacity), &|names| {
        Diagnostic::error(say::floor_over_vehicle(names, capacity))
    });
    flag(&|one| beyond(one.floor, largest), &|names| {
        Diagnostic::error(say::floor_over_depot(names, largest))
    });

    // A depot may ship less than its customers ask only by running out.
    let oversized = |one: &Customer| beyond(one.due, capacity) && !beyond(one.floor, capacity);
    let can_run_out =
        |one: &Customer| stocks.clone().any(|stock| !beyond(one.floor, stock) && !beyond(stock, deliverable));
    flag(&|one| oversized(one) && !beyond(one.floor, largest) && !can_run_out(one), &|names| {
        Diagnostic::error(say::demand_over_vehicle(names, capacity))
    });
    flag(&|one| oversized(one) && can_run_out(one), &|names| {
        Diagnostic::warning(say::needs_a_short_depot(names, capacity))
    });
    flag(&|one| one.demand == 0.0, &|names| Diagnostic::warning(say::no_demand(names)));
    found
}

fn check_stock(dispatch: &Dispatch, records: &[Record]) -> Option<Diagnostic> {
    let (needed, stock) = (dispatch.total(|customer| customer.floor), dispatch.total_stock());
    let fault = Diagnostic::error(say::floors_exceed_stock(needed, stock)).table("depots").column("stock");
    (excess(needed, stock) > 0.0).then(|| fault.rows(records.iter().map(Record::line)))
}
