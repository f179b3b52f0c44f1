//! A made-up plant with four days of orders. Its fleet and the speed of its lines grow with their number.

use crate::engine::Rng;
use crate::problems::{Kind, Scenario};
use crate::scenario::Table;

const PRODUCTS: [&str; 3] = ["P1", "P2", "P3"];
/// Capacity, cost per tour and cost per hour. The first holds any order.
const MODELS: [[u32; 3]; 4] = [[30, 2600, 95], [26, 2100, 88], [20, 1400, 80], [14, 900, 70]];
const ORDERS_PER_VEHICLE: usize = 6;

pub(crate) fn generate(orders: usize, rng: &mut Rng) -> Scenario {
    let fleet = orders.div_ceil(ORDERS_PER_VEHICLE).max(MODELS.len());
    let scale = fleet as f64 / MODELS.len() as f64;

    let mut plant = Table::new("plant", ["id", "x", "y"]);
    plant.push(["Plant", "0", "0"]);
    let mut products = Table::new("products", ["id", "unit_cost", "hours_per_unit", "pallets_per_unit"]);
    for id in PRODUCTS {
        products.push([
            id.into(),
            format!("{:.1}", rng.between(1.0, 3.0)),
            format!("{:.7}", rng.between(0.0014, 0.002) / scale),
            format!("{:.5}", rng.between(0.00125, 0.002)),
        ]);
    }
    let mut vehicles = Table::new("vehicles", ["id", "capacity", "fixed_cost", "cost_per_hour"]);
    for (number, model) in (1..=fleet).zip(MODELS.iter().cycle()) {
        vehicles.push([format!("V{number}")].into_iter().chain(model.map(|value| value.to_string())));
    }
    let columns = ["id", "x", "y", "window_start", "window_end"];
    let mut retailers = Table::new("retailers", columns.into_iter().chain(PRODUCTS));
    for number in 1..=orders {
        let position = [(); 2].map(|()| (rng.below(521) as i32 - 260).to_string());
        let opens = 16 + rng.below(78);
        let window = [opens, opens + 1 + rng.below(4)].map(|hour| hour.to_string());
        let units = PRODUCTS.map(|_| (200 + 10 * rng.below(301)).to_string());
        retailers.push([format!("R{number}")].into_iter().chain(position).chain(window).chain(units));
    }
    let mut scenario = Scenario::new(Kind::Production);
    [plant, products, vehicles, retailers].into_iter().for_each(|table| scenario.put(table));
    scenario
}
