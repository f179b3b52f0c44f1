//! A made-up city: shops thickest near the centre, most with a morning or an afternoon window, and at each depot
//! vans enough to spare and a few trucks.

use crate::engine::Rng;
use crate::problems::{Kind, Scenario};
use crate::scenario::Table;

/// From the centre, in km. No shop is then more than an hour and a half from a depot.
const SHOP_REACH: f64 = 18.0;
const DEPOT_REACH: f64 = 10.0;
const WINDOWS: [[&str; 2]; 4] = [["8", "17"], ["8", "12"], ["13", "17"], ["7", "10"]];

pub(super) fn generate(customers: usize, rng: &mut Rng) -> Scenario {
    let position =
        |reach: f64, rng: &mut Rng| [(); 2].map(|()| format!("{:.2}", reach * (rng.unit() - rng.unit())));
    let mut shops =
        Table::new("customers", ["id", "x", "y", "demand", "service", "window_start", "window_end"]);
    for number in 1..=customers {
        let ([x, y], demand, [opens, closes]) =
            (position(SHOP_REACH, rng), 2 + rng.below(19), *rng.pick(&WINDOWS));
        let service = if demand > 12 { "0.25" } else { "0.15" };
        shops.push([&format!("S{number}"), &x, &y, &demand.to_string(), service, opens, closes]);
    }
    let count = (0.25 * (customers as f64).sqrt()).round().max(1.0) as usize;
    let mut depots = Table::new("depots", ["id", "x", "y", "window_start", "window_end"]);
    let mut vehicles =
        Table::new("vehicles", ["id", "count", "capacity", "fixed_cost", "cost_per_km", "depot"]);
    for number in 1..=count {
        let (id, [x, y]) = (format!("D{number}"), position(DEPOT_REACH, rng));
        depots.push([&id, &x, &y, "6", "19"]);
        let [vans, trucks] =
            [5, 40].map(|shops_each| (1 + customers.div_ceil(shops_each * count)).to_string());
        vehicles.push([&format!("{id} van"), &vans, "70", "120", "1.2", &id]);
        vehicles.push([&format!("{id} truck"), &trucks, "150", "220", "1.9", &id]);
    }
    let mut scenario = Scenario::new(Kind::Routing);
    [depots, shops, vehicles].into_iter().for_each(|table| scenario.put(table));
    for (name, value) in [
        ("speed", "30"),
        ("cost_per_hour", "30"),
        ("max_hours", "10"),
        ("max_trips", "2"),
        ("reload", "0.25"),
    ] {
        scenario.set_parameter(name, value);
    }
    scenario
}
