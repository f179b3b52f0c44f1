//! Routing: its rules and objectives, its checks of the input, and its searches.

mod bad_input;
mod enumeration;
mod model;
mod own_plan;
mod search;

use crate::support::{scenario, with};
use freightfront::{Evaluation, Instance, Kind, Plan, Scenario, Settings};
use serde_json::{Value, json};

/// Every choice of objectives.
const CHOICES: [&str; 10] = [
    "cost;longest",
    "cost;vehicles",
    "cost;lateness",
    "cost;unserved",
    "cost;longest;vehicles",
    "cost;longest;lateness",
    "cost;longest;unserved",
    "cost;vehicles;lateness",
    "cost;vehicles;unserved",
    "cost;lateness;unserved",
];

/// The corners of a 40 by 30 km rectangle, with the depot `D` at one, and a second depot far off. At 40 km/h the
/// sides take 1 h and 0.75 h, and the diagonals 1.25 h.
fn rectangle(tables: &[(&str, &str)], parameters: &[(&str, &str)]) -> Scenario {
    let own = [
        ("depots", "id,x,y,stock,opening_cost,window_start,window_end\nD,0,0,30,7,6,20\nE,80,0,,500,,"),
        (
            "customers",
            "id,x,y,demand,service,window_start,window_end,priority\nA,40,0,4,0.5,9,10,2\nB,40,30,5,,12,14,\nC,0,30,6,0.25,,,3",
        ),
        (
            "vehicles",
            "id,count,capacity,fixed_cost,cost_per_km,cost_per_hour,depot\nvan,1,10,100,2,10,D\ntruck,2,20,300,3,,",
        ),
    ];
    with(scenario(Kind::Routing, &[&own, tables].concat()), parameters)
}

/// A route that leaves at the best time. Its trips are written as `AB C`, a letter for each customer.
fn route(vehicle: &str, depot: &str, trips: &str) -> Value {
    let trips: Vec<Vec<String>> =
        trips.split(' ').map(|trip| trip.chars().map(String::from).collect()).collect();
    json!({"vehicle": vehicle, "depot": depot, "trips": trips})
}

fn plan(routes: &[Value]) -> Plan {
    Plan::from_json(json!({"routes": routes}).to_string()).unwrap()
}

fn evaluate(scenario: &Scenario, routes: &[Value]) -> Evaluation {
    Instance::build(scenario).unwrap().evaluate(&plan(routes))
}

fn generations(count: u32) -> Settings {
    Settings { generations: Some(count), ..Settings::default() }
}
