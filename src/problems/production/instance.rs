//! The typed data of a production scenario, and the penalty of one arrival.

use super::fuzzy::Fuzzy;
use super::{DECLARATION, words as say};
use crate::engine::{larger, smaller};
use crate::matrix::Matrix;
use crate::problems::SLACK;
use crate::scenario::geography::{Leg, Roads};
use crate::scenario::input::{Input, REPORTED_FAULTS, Record};
use crate::scenario::{Diagnostic, Place};
use crate::text::Text;

pub(crate) struct Production {
    pub(super) plant: Place,
    pub(super) products: Vec<Product>,
    pub(super) vehicles: Vec<Vehicle>,
    pub(super) retailers: Vec<Retailer>,
    /// Per pallet and hour.
    pub(super) holding_cost: f64,
    pub(super) rates: Rates,
    /// Over the retailers, and then the plant.
    pub(super) hours: Matrix<Fuzzy>,
}

pub(super) struct Product {
    pub id: String,
    pub label: Text,
    pub unit_cost: f64,
    pub hours_per_unit: f64,
    pub pallets_per_unit: f64,
}

pub(super) struct Vehicle {
    pub id: String,
    pub label: Text,
    pub capacity: f64,
    pub fixed_cost: f64,
    pub cost_per_hour: f64,
}

impl Vehicle {
    /// Half the slack, so that no order of adding up a load can take it past the whole.
    #[inline]
    pub fn holds(&self, pallets: f64) -> bool {
        pallets <= self.capacity + SLACK / 2.0
    }

    #[inline]
    pub fn tour_cost(&self, hours: f64) -> f64 {
        self.fixed_cost + self.cost_per_hour * hours
    }
}

pub(super) struct Retailer {
    pub place: Place,
    pub window: Window,
    /// Of each product.
    pub units: Vec<f64>,
    pub pallets: f64,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Window {
    pub start: f64,
    pub end: f64,
}

/// The weights of an hour early and an hour late.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rates {
    pub early: f64,
    pub late: f64,
}

impl Rates {
    /// The paper's fuzzy weighted superposition, for one pallet.
    #[inline]
    pub fn penalty(self, window: Window, arrival: Fuzzy) -> Fuzzy {
        let Fuzzy { low, likely, high } = arrival.map(|time| {
            larger(larger(self.early * (window.start - time), self.late * (time - window.end)), 0.0)
        });
        Fuzzy { low: smaller(smaller(low, high), likely), likely, high: larger(larger(low, high), likely) }
    }
}

impl Production {
    /// The plant's number in `hours`; a retailer's is its own index.
    #[inline]
    pub(super) fn plant_node(&self) -> usize {
        self.retailers.len()
    }

    /// What making the goods costs, which no plan changes.
    pub(super) fn making_cost(&self) -> f64 {
        let orders = self.retailers.iter().flat_map(|retailer| retailer.units.iter().zip(&self.products));
        orders.map(|(units, product)| units * product.unit_cost).sum()
    }
}

pub(super) fn build(input: &mut Input) -> Option<Production> {
    let [plants, product_rows, vehicle_rows, retailer_rows] =
        ["plant", "products", "vehicles", "retailers"].map(|table| input.records(table));
    if plants.len() > 1 {
        let fault = Diagnostic::error(say::several_plants(plants.len()));
        input.report(fault.table("plant").rows(plants.iter().map(Record::line)).column("id"));
    }
    check_demand_columns(input, &product_rows);
    let products: Vec<Product> = product_rows.iter().map(product).collect();
    let vehicles: Vec<Vehicle> = vehicle_rows.iter().map(vehicle).collect();
    let roads = Roads::new(input, "travel_times", [&retailer_rows[..], &plants].concat())?;
    let retailers: Vec<Retailer> = retailer_rows.iter().map(|row| retailer(row, &products)).collect();
    check_order_sizes(input, &retailer_rows, &retailers, &vehicles);
    let spread = Fuzzy { low: input.number("travel_low"), likely: 1.0, high: input.number("travel_high") };
    let speed = input.number("speed");
    let hours = |leg: Leg| match leg {
        Leg::Given(row) => Fuzzy {
            low: row.number("hours_low"),
            likely: row.number("hours"),
            high: row.number("hours_high"),
        },
        _ => spread * (leg.km() / speed),
    };
    Some(Production {
        plant: plants.first()?.place(),
        products,
        vehicles,
        retailers,
        holding_cost: input.number("holding_cost"),
        rates: Rates { early: input.number("early_rate"), late: input.number("late_rate") },
        hours: roads.matrix(input, |_, _| true, hours)?,
    })
}

fn product(row: &Record) -> Product {
    Product {
        id: row.id().into(),
        label: row.label(),
        unit_cost: row.number("unit_cost"),
        hours_per_unit: row.number("hours_per_unit"),
        pallets_per_unit: row.number("pallets_per_unit"),
    }
}

fn vehicle(row: &Record) -> Vehicle {
    Vehicle {
        id: row.id().into(),
        label: row.label(),
        capacity: row.number("capacity"),
        fixed_cost: row.number("fixed_cost"),
        cost_per_hour: row.number("cost_per_hour"),
    }
}

fn retailer(row: &Record, products: &[Product]) -> Retailer {
    let units: Vec<f64> = products.iter().map(|product| row.number(&product.id)).collect();
    Retailer {
        place: row.place(),
        window: Window { start: row.number("window_start"), end: row.number("window_end") },
        pallets: units.iter().zip(products).map(|(units, product)| units * product.pallets_per_unit).sum(),
        units,
    }
}

/// A column of numbers that names no product would be demand lost; a column of words is only unused.
fn check_demand_columns(input: &mut Input, products: &[Record]) {
    let (Some(table), Some(spec)) = (input.scenario().table("retailers"), DECLARATION.table("retailers"))
    else {
        return;
    };
    for product in products {
        if spec.column(product.id()).is_some() {
            input.report(product.error("id", say::reserved_product_id(product.id())));
        } else if table.column(product.id()).is_none() {
            input.report(product.warning("id", say::no_demand_column(product.id())));
        }
    }
    let is_known =
        |name: &str| spec.column(name).is_some() || products.iter().any(|product| product.id() == name);
    for name in table.columns.iter().filter(|name| !is_known(name)) {
        let amounts = Record::all(table).filter(|row| row.optional(name).is_some());
        let lines: Vec<u32> = amounts.map(|row| row.line()).collect();
        let found = if lines.is_empty() {
            Diagnostic::note(crate::text::check::UNUSED_COLUMN)
        } else {
            Diagnostic::error(say::unknown_product(name, Text::list(products.iter().map(Record::id))))
                .rows(lines)
        };
        input.report(found.table("retailers").column(name));
    }
}

fn check_order_sizes(input: &mut Input, rows: &[Record], retailers: &[Retailer], vehicles: &[Vehicle]) {
    let Some(largest) = vehicles.iter().max_by(|a, b| a.capacity.total_cmp(&b.capacity)) else { return };
    let oversized = rows.iter().zip(retailers).filter(|(_, retailer)| !largest.holds(retailer.pallets));
    for (row, retailer) in oversized.take(REPORTED_FAULTS) {
        input.report(row.error("id", say::order_too_large(row.id(), retailer.pallets, largest.capacity)));
    }
}
