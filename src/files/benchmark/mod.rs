//! Prins–Prodhon `.dat` and CVRPLIB `.vrp` files, as dispatch scenarios whose `cost` is the benchmark's.

mod cvrplib;
mod prins;
mod words;

use crate::problems::{Kind, Scenario};
use crate::scenario::{Diagnostic, Diagnostics, Table, limits};
use crate::text::{Text, benchmark as say};
use words::Words;

#[derive(Clone, Copy)]
enum Format {
    Prins,
    Cvrplib,
}

/// Whether the file is meant as a benchmark, sound or not.
pub fn recognises(file_name: &str, text: &str) -> bool {
    format(file_name, text).is_some()
}

pub fn read(file_name: &str, text: &str) -> Result<Scenario, Diagnostics> {
    let network = match format(file_name, text) {
        Some(Format::Prins) => prins::read(Words::new(text)),
        Some(Format::Cvrplib) => cvrplib::read(Words::new(text)),
        None => Err(Fault { line: None, message: say::NOT_A_BENCHMARK }),
    };
    let locate = |fault: Fault| Diagnostic::error(fault.message).table(file_name).rows(fault.line).into();
    network.map(Network::scenario).map_err(locate)
}

fn format(file_name: &str, text: &str) -> Option<Format> {
    let extension = file_name.rsplit_once('.').map_or("", |(_, extension)| extension);
    if extension.eq_ignore_ascii_case("vrp") || cvrplib::has_header(Words::new(text)) {
        return Some(Format::Cvrplib);
    }
    // Other programs write tables as `.dat` too, but those start with a heading.
    let numeric = Words::new(text).next().is_some_and(|word| word.parse::<f64>().is_ok());
    (extension.eq_ignore_ascii_case("dat") && numeric).then_some(Format::Prins)
}

struct Fault {
    line: Option<u32>,
    message: Text,
}

/// What both formats describe.
struct Network {
    depots: Vec<Site>,
    customers: Vec<Site>,
    capacity: f64,
    vehicle_cost: f64,
    metric: Metric,
}

#[derive(Clone, Default)]
struct Site {
    id: String,
    /// Its row in the file's own matrix.
    node: usize,
    position: Option<[f64; 2]>,
    /// A depot's stock or a customer's demand.
    amount: f64,
    opening_cost: f64,
}

enum Metric {
    Euclidean,
    /// The Euclidean distance times `scale`, made whole by `round`.
    Rounded {
        scale: f64,
        round: fn(f64) -> f64,
    },
    /// Row by row.
    Given {
        size: usize,
        cells: Vec<f64>,
    },
}

/// Refuses more places than a scenario can hold, with a row for each pair if they are `tabulated`.
fn check_size(places: usize, tabulated: bool) -> Result<(), Text> {
    let fits = |places: &usize| !tabulated || places * (places - 1) / 2 <= limits::PAIR_ROWS;
    let most = (1..=limits::PLACES).rev().find(fits).unwrap_or(0);
    if places > most { Err(say::too_many_places(places, most)) } else { Ok(()) }
}

impl Network {
    fn scenario(self) -> Scenario {
        let mut scenario = Scenario::new(Kind::Dispatch);
        scenario.put(site_table("depots", &self.depots, &["stock", "opening_cost"]));
        scenario.put(site_table("customers", &self.customers, &["demand"]));
        if !matches!(self.metric, Metric::Euclidean) {
            scenario.put(self.distances());
        }
        let detour = if let Metric::Rounded { scale, .. } = self.metric { scale } else { 1.0 };
        for (name, value) in [
            ("min_fill", 1.0),
            ("vehicle_capacity", self.capacity),
            ("vehicle_cost", self.vehicle_cost),
            ("distance_cost", 1.0),
            ("transport_cost", 0.0),
            ("emission_rate", 0.0),
            ("detour", detour),
        ] {
            scenario.set_parameter(name, &value.to_string());
        }
        scenario
    }

    /// A row for each pair that a route can join, and one for the way back if that differs.
    fn distances(&self) -> Table {
        let mut table = Table::new("distances", ["from", "to", "km"]);
        for (index, from) in self.depots.iter().chain(&self.customers).enumerate() {
            for to in &self.customers[(index + 1).saturating_sub(self.depots.len())..] {
                let (out, back) = (self.metric.between(from, to), self.metric.between(to, from));
                table.push([&from.id, &to.id, &out.to_string()]);
                if back != out {
                    table.push([&to.id, &from.id, &back.to_string()]);
                }
            }
        }
        table
    }
}

impl Metric {
    fn between(&self, from: &Site, to: &Site) -> f64 {
        let [x1, y1] = from.position.unwrap_or_default();
        let [x2, y2] = to.position.unwrap_or_default();
        // Unlike `hypot`, a square root is exact when the distance is whole, which rounding up relies on.
        let straight = ((x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2)).sqrt();
        match self {
            Metric::Euclidean => straight,
            Metric::Rounded { scale, round } => round(scale * straight),
            Metric::Given { size, cells } => cells[from.node * size + to.node],
        }
    }
}

/// `amounts` heads the amount and, if it has two names, the opening cost.
fn site_table(name: &str, sites: &[Site], amounts: &[&str]) -> Table {
    let axes: &[&str] = if sites.iter().all(|site| site.position.is_some()) { &["x", "y"] } else { &[] };
    let mut table = Table::new(name, ["id"].iter().chain(axes).chain(amounts).copied());
    for site in sites {
        let position = site.position.into_iter().flatten().take(axes.len());
        let numbers = position.chain([site.amount, site.opening_cost].into_iter().take(amounts.len()));
        table.push([site.id.clone()].into_iter().chain(numbers.map(|number| number.to_string())));
    }
    table
}
