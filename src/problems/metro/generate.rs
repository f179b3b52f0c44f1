//! A made-up city: lines that wander across a lattice, a yard beyond each end, and customers by the paper's rule.

use crate::engine::Rng;
use crate::problems::{Kind, Scenario};
use crate::scenario::Table;
use std::collections::BTreeMap;

const STATION_SPACING_KM: f64 = 1.4;
/// The paper draws each customer within this distance of a station.
const CATCHMENT_KM: f64 = 3.0;

pub(crate) fn generate(customers: usize, rng: &mut Rng) -> Scenario {
    let (lines, stops) = ((customers / 25).clamp(2, 24), (4 + customers / 2).min(29 + customers / 150));
    let mut stations = Table::new("stations", ["line", "station", "x", "y"]);
    let mut yards = Table::new("yards", ["id", "x", "y"]);
    let row = |names: &[String], at: [f64; 2]| [names, &at.map(|km| format!("{km:.2}"))].concat();
    // Lines that meet at a point of the lattice share its station.
    let (mut lattice, mut positions) = (BTreeMap::new(), Vec::new());
    for line in 0..lines {
        let (along, across) = (line % 2, 1 - line % 2);
        let mut point = [0; 2];
        point[across] = stops * (2 * (line / 2) + 1) / (2 * lines.div_ceil(2));
        for stop in 0..stops {
            point[along] = stop;
            // Bending only at every third stop leaves few crossings without a station.
            if stop % 3 == 2 && stops > 10 {
                point[across] = (point[across] + rng.below(3)).clamp(1, stops) - 1;
            }
            let number = *lattice.entry(point).or_insert_with(|| {
                positions.push(point.map(|step| STATION_SPACING_KM * (step as f64 + rng.between(-0.2, 0.2))));
                positions.len() - 1
            });
            stations.push(row(&[format!("L{}", line + 1), format!("S{}", number + 1)], positions[number]));
            if stop == 0 || stop == stops - 1 {
                let mut at = positions[number];
                at[along] += rng.between(1.5, 4.0) * if stop == 0 { -1.0 } else { 1.0 };
                yards.push(row(&[format!("Y{}", yards.rows.len() + 1)], at));
            }
        }
    }
    let mut table = Table::new("customers", ["id", "demand", "x", "y"]);
    for index in 0..customers {
        let [x, y] = *rng.pick(&positions);
        let reach = CATCHMENT_KM * rng.unit().sqrt();
        let (north, east) = libm::sincos(rng.between(0.0, std::f64::consts::TAU));
        let names = [format!("C{}", index + 1), (50 + rng.below(51)).to_string()];
        table.push(row(&names, [x + reach * east, y + reach * north]));
    }
    let mut scenario = Scenario::new(Kind::Metro);
    [stations, yards, table].into_iter().for_each(|table| scenario.put(table));
    scenario
}
