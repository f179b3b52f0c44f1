//! A made-up disaster: cities in one region, and stock for about three quarters of their needs from afar.

use crate::engine::Rng;
use crate::problems::{Kind, Scenario};
use crate::scenario::Table;

pub(crate) fn generate(cities: usize, rng: &mut Rng) -> Scenario {
    let suppliers = (cities * 2 / 5).clamp(1, 200);
    let hubs = (2.0 * (cities as f64).sqrt()).ceil() as usize;
    let demands: Vec<f64> = (0..cities).map(|_| (20.0 + 200.0 * rng.unit() * rng.unit()).round()).collect();
    let shares: Vec<f64> = (0..suppliers).map(|_| rng.between(1.0, 3.0)).collect();
    let per_share = 0.75 * demands.iter().sum::<f64>() / shares.iter().sum::<f64>();
    let mut table = |name, prefix, reach: &dyn Fn(usize) -> f64, column: Option<(&str, &[f64])>, count| {
        let mut table = Table::new(name, ["id", "x", "y"].into_iter().chain(column.map(|(name, _)| name)));
        for index in 0..count {
            let [x, y] = [(); 2].map(|()| format!("{:.1}", reach(index) * rng.between(-1.0, 1.0)));
            let amount = column.map(|(_, amounts)| amounts[index].to_string());
            table.push([format!("{prefix}{}", index + 1), x, y].into_iter().chain(amount));
        }
        table
    };
    let stocks: Vec<f64> = shares.iter().map(|share| (share * per_share).ceil()).collect();
    let mut scenario = Scenario::new(Kind::Relief);
    scenario.put(table("suppliers", "S", &|_| 1300.0, Some(("stock", &stocks)), suppliers));
    scenario.put(table("hubs", "H", &|index| if index % 3 == 0 { 200.0 } else { 1200.0 }, None, hubs));
    let mut cities = table("cities", "C", &|_| 250.0, Some(("demand", &demands)), cities);
    for row in 0..demands.len() {
        cities.set(row, "urgency", &format!("{:.3}", rng.between(0.1, 0.9)));
    }
    scenario.put(cities);
    scenario.set_parameter("open_hubs", &hubs.div_ceil(2).to_string());
    // Tight enough that far suppliers are late, so that all three objectives conflict.
    scenario.set_parameter("deadline", "15");
    scenario
}
