//! A made-up city: customers thickest near the centre, and depots that together hold a little more than they ask.

use crate::engine::Rng;
use crate::problems::{Kind, Scenario};
use crate::scenario::Table;

const MIN_FILL: f64 = 0.7;
const LARGEST_DEMAND: f64 = 480.0;

pub(crate) fn generate(customers: usize, rng: &mut Rng) -> Scenario {
    let depots = (1.3 * (customers as f64).sqrt()).round() as usize;
    let position =
        |reach: f64, rng: &mut Rng| [(); 2].map(|()| format!("{:.2}", reach * (rng.unit() - rng.unit())));
    let columns = ["id", "x", "y", "demand_low", "demand", "demand_high", "shortage_cost"];
    let (mut customer_table, mut total) = (Table::new("customers", columns), 0.0);
    for number in 1..=customers {
        let demand = rng.between(100.0, LARGEST_DEMAND).round();
        let figures = [demand - 20.0, demand, demand + 20.0].map(|amount| amount.to_string());
        let cells = [format!("C{number}")].into_iter().chain(position(45.0, rng)).chain(figures);
        customer_table.push(cells.chain([format!("{:.1}", 1.0 + demand / LARGEST_DEMAND)]));
        total += demand;
    }
    // With this much, a depot that turns a customer away already holds its share of the floors, so a plan exists.
    let share = total / depots as f64;
    let stock = (1.05 * share).max(MIN_FILL * (share + LARGEST_DEMAND)).ceil();
    let mut depot_table = Table::new("depots", ["id", "x", "y", "stock", "opening_cost"]);
    for number in 1..=depots {
        let figures = [stock, (stock * rng.between(0.2, 0.6)).round()].map(|amount| amount.to_string());
        depot_table.push([format!("D{number}")].into_iter().chain(position(35.0, rng)).chain(figures));
    }
    let mut scenario = Scenario::new(Kind::Dispatch);
    scenario.put(depot_table);
    scenario.put(customer_table);
    scenario.set_parameter("min_fill", &MIN_FILL.to_string());
    scenario
}
