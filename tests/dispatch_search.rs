//! What the algorithms find on the dispatch problem.

use crate::support::{self, OnDefaultObjectives, with};
use freightfront::engine::indicators::SharedScale;
use freightfront::engine::sorting::non_dominated;
use freightfront::engine::{Bounds, Point};
use freightfront::files::benchmark;
use freightfront::{Algorithm, Instance, Kind, Outcome, Plan, Run, Scenario, Settings};
use serde_json::{Value, json};
use std::fs;
use support::{check_plans, example, scenario, shared, solve};

fn auto(generations: u32) -> Settings {
    Settings { generations: Some(generations), ..Settings::default() }
}

fn only(objective: &str, generations: u32) -> Settings {
    Settings { only: Some(objective.into()), ..auto(generations) }
}

/// How far the front falls short of the worst-matched target, as a share of the targets' ranges.
fn shortfall(front: &[Point], targets: &[Point]) -> f64 {
    let bounds = Bounds::of(targets);
    let miss = |point: &Point, target: &Point| {
        (0..2).map(|at| (point[at] - target[at]) / bounds.range(at).max(1.0e-3)).fold(f64::MIN, f64::max)
    };
    let best_match = |target| front.iter().map(|point| miss(point, target)).fold(f64::MAX, f64::min);
    targets.iter().map(best_match).fold(f64::MIN, f64::max)
}

/// Four customers and two depots, with a congested one-way detour. Every amount is a multiple of 100.
fn tiny(parameters: &[(&str, &str)]) -> Scenario {
    let tables = [
        ("depots", "id,x,y,stock,opening_cost\nD,0,0,800,900\nE,30,5,1200,1500"),
        (
            "customers",
            "id,x,y,demand,shortage_cost\nA,4,9,200,1\nB,9,16,400,6\nC,22,-8,200,2\nF,26,19,400,0.5",
        ),
        ("distances", "from,to,km,congestion\nA,B,9,0.2\nB,A,14,1"),
    ];
    let prices = [
        ("vehicle_capacity", "700"),
        ("vehicle_cost", "1500"),
        ("transport_cost", "0.02"),
        ("distance_cost", "4"),
    ];
    with(with(scenario(Kind::Dispatch, &tables), &prices), parameters)
}

/// The front of all of `tiny`'s plans that give each customer one of these shares of its demand.
fn enumerated_front(scenario: &Scenario, shares: &[f64]) -> Vec<Point> {
    let mut plans: Vec<Vec<(&str, Vec<Value>)>> = vec![Vec::new()];
    for (customer, demand) in [("A", 200.0), ("B", 400.0), ("C", 200.0), ("F", 400.0)] {
        let stops = shares.iter().map(|share| json!({"customer": customer, "quantity": share * demand}));
        let mut grown = Vec::new();
        for (stop, routes) in stops.flat_map(|stop| plans.iter().map(move |routes| (stop.clone(), routes))) {
            grown.extend(["D", "E"].map(|depot| [&routes[..], &[(depot, vec![stop.clone()])]].concat()));
            for (route, place) in
                (0..routes.len()).flat_map(|at| (0..=routes[at].1.len()).map(move |place| (at, place)))
            {
                let mut routes = routes.clone();
                routes[route].1.insert(place, stop.clone());
                grown.push(routes);
            }
        }
        plans = grown;
    }
    let instance = Instance::build(scenario).unwrap();
    let point = |routes: &Vec<(&str, Vec<Value>)>| {
        let routes: Vec<Value> =
            routes.iter().map(|(depot, stops)| json!({"depot": depot, "stops": stops})).collect();
        let verdict = instance.evaluate(&Plan::from_json(json!({"routes": routes}).to_string()).unwrap());
        verdict.broken.is_empty().then(|| support::objectives(Kind::Dispatch).point(&verdict.objectives))
    };
    let points: Vec<Point> = plans.iter().filter_map(point).collect();
    non_dominated(&points).into_iter().map(|index| points[index]).collect()
}

#[test]
fn every_algorithm_finds_the_enumerated_front_of_a_tiny_instance() {
    for basis in ["arrival", "leg"] {
        let scenario = tiny(&[("min_fill", "1"), ("time_basis", basis)]);
        let truth = enumerated_front(&scenario, &[1.0]);
        assert!(truth.len() >= 3, "the instance has a trade-off: {truth:?}");
        for algorithm in [Algorithm::Nsga2Rd, Algorithm::Nsga2, Algorithm::Auto] {
            let found = solve(&scenario, &Settings::of(algorithm, 1)).points();
            let same = shortfall(&found, &truth) < 1e-9 && shortfall(&truth, &found) < 1e-9;
            assert!(same, "{algorithm:?} by {basis}: {found:?} is not {truth:?}");
        }
    }
}

#[test]
fn auto_is_within_half_a_percent_of_every_enumerated_plan_when_stock_is_rationed() {
    for basis in ["arrival", "leg"] {
        let scenario = tiny(&[("min_fill", "0.5"), ("time_basis", basis)]);
        let outcome = solve(&scenario, &auto(10));
        check_plans(&scenario, &outcome);
        let missed = shortfall(&outcome.points(), &enumerated_front(&scenario, &[0.5, 0.75, 1.0]));
        assert!(missed < 0.005, "by {basis}: {missed}");
    }
}

#[test]
fn every_algorithm_keeps_the_rules_under_varied_parameters() {
    let variants: [&[(&str, &str)]; 4] = [
        &[],
        &[("time_basis", "leg")],
        &[("min_fill", "1"), ("distance_cost", "3"), ("detour", "1.3")],
        &[("min_fill", "0.2"), ("vehicle_capacity", "500"), ("vehicle_cost", "3000"), ("confidence", "0.1")],
    ];
    for scenario in variants.map(|parameters| with(example("shanghai-dispatch"), parameters)) {
        for settings in [Settings::of(Algorithm::Nsga2Rd, 1), Settings::of(Algorithm::Nsga2, 1), auto(5)] {
            check_plans(&scenario, &solve(&scenario, &settings));
        }
    }
}

#[test]
fn nsga2_rd_dominates_the_papers_plan_at_the_papers_settings() {
    for seed in 1..=5 {
        let found = solve(&example("shanghai-dispatch"), &Settings::of(Algorithm::Nsga2Rd, seed)).values();
        assert!(found.iter().any(|plan| plan[0] < 29_110.54 && plan[1] > 2.1233), "seed {seed}: {found:?}");
    }
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn auto_has_more_hypervolume_than_the_baseline_and_matches_both_its_ends() {
    let path = shared("reference/dispatch/shanghai-dispatch.baseline.json");
    let baseline = Outcome::from_json(&fs::read_to_string(path).unwrap()).unwrap().points();
    let found = solve(&example("shanghai-dispatch"), &auto(80)).points();
    let shared_scale = SharedScale::new(&baseline, None, 2);
    assert!(shared_scale.hypervolume(&found) > shared_scale.hypervolume(&baseline));
    assert!(found.len() <= 200 && shortfall(&found, &baseline) < 0.005);
    assert!((0..2).all(|at| Bounds::of(&found).low[at] <= shared_scale.bounds.low[at] + 1e-6));
}

#[test]
fn auto_is_no_worse_than_any_plan_of_the_papers_algorithm_on_the_example() {
    let scenario = example("shanghai-dispatch");
    let papers = solve(&scenario, &Settings::of(Algorithm::Nsga2Rd, 1)).points();
    assert!(papers.len() >= 5 && shortfall(&solve(&scenario, &auto(40)).points(), &papers) < 1e-9);
}

#[test]
fn a_longer_run_of_auto_never_loses_ground() {
    let scenario = with(Kind::Dispatch.generate(25, 3), &[("min_fill", "1")]);
    let (short, long) = (solve(&scenario, &auto(2)).points(), solve(&scenario, &auto(12)).points());
    assert!(long.len() < 200 && shortfall(&long, &short) < 1e-7);
}

#[test]
fn auto_stops_early_when_there_is_one_plan() {
    let tables = [("depots", "id,x,y,stock\nD,0,0,50"), ("customers", "id,x,y,demand\nA,3,4,50")];
    let instance = Instance::build(&scenario(Kind::Dispatch, &tables)).unwrap();
    let mut run = Run::new(&instance, &Settings::default()).unwrap();
    while !run.is_finished() {
        run.step();
    }
    assert!(run.is_exhausted() && run.generation() < run.setup().generations);
    assert_eq!(run.outcome().plans.len(), 1);
}

#[test]
fn auto_finds_many_plans_at_ten_times_the_examples_size() {
    let scenario = Kind::Dispatch.generate(150, 1);
    let outcome = solve(&scenario, &auto(40));
    check_plans(&scenario, &outcome);
    assert!(outcome.plans.len() >= 20, "{}", outcome.plans.len());
}

#[test]
fn auto_packs_depots_with_half_a_percent_of_stock_to_spare() {
    let mut scenario = with(Kind::Dispatch.generate(40, 2), &[("min_fill", "1")]);
    let customers = scenario.table("customers").unwrap().clone();
    let depots = scenario.table_mut("depots").unwrap();
    let count = depots.rows.len();
    for depot in 0..count {
        let served = customers.rows.iter().skip(depot).step_by(count);
        let stock: f64 = served.map(|row| customers.cell(row, "demand").parse::<f64>().unwrap()).sum();
        depots.set(depot, "stock", &(1.005 * stock).floor().to_string());
    }
    check_plans(&scenario, &solve(&scenario, &auto(100)));
}

#[test]
fn floors_that_cannot_be_packed_give_the_nearest_plan_and_its_broken_rule() {
    let tables = [
        ("depots", "id,x,y,stock\nD,0,0,150\nE,9,0,150"),
        ("customers", "id,x,y,demand\nA,1,1,100\nB,4,1,100\nC,8,1,100"),
    ];
    let outcome = solve(&with(scenario(Kind::Dispatch, &tables), &[("min_fill", "1")]), &auto(3));
    assert_eq!(outcome.plans, []);
    assert!(outcome.nearest.unwrap().broken[0].to_string().contains("200 units, more than its stock of 150"));
}

#[test]
fn only_one_objective_gives_that_end_of_the_enumerated_front() {
    let scenario = tiny(&[("min_fill", "1")]);
    let best = Bounds::of(&enumerated_front(&scenario, &[1.0])).low;
    for (at, objective) in ["cost", "efficiency"].into_iter().enumerate() {
        let found = solve(&scenario, &only(objective, 3)).points();
        assert!(found.len() == 1 && (found[0][at] - best[at]).abs() < 1e-9, "{objective}: {found:?}");
    }
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn only_cost_is_within_0_to_3_percent_of_the_best_known_location_routing_costs_by_size() {
    let folder = shared("reference/location-routing");
    let best_known = fs::read_to_string(folder.join("best-known.csv")).unwrap();
    assert!(best_known.lines().count() > 1);
    for (file, best) in best_known.lines().skip(1).filter_map(|line| line.split_once(',')) {
        let scenario = benchmark::read(file, &fs::read_to_string(folder.join(file)).unwrap()).unwrap();
        let (generations, allowed) = match scenario.table("customers").unwrap().rows.len() {
            _ if file.ends_with(".vrp") => (100, 0.01),
            ..=20 => (40, 0.0),
            21..=50 => (150, 0.005),
            51..=100 => (200, 0.015),
            _ => (200, 0.03),
        };
        let outcome = solve(&scenario, &only("cost", generations));
        check_plans(&scenario, &outcome);
        let gap = outcome.points()[0][0] / best.trim().parse::<f64>().unwrap() - 1.0;
        assert!((0.0..=allowed).contains(&gap), "{file}: {gap}");
    }
}
