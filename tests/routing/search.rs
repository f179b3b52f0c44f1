//! The searches on instances too large to enumerate.

use super::{CHOICES, generations};
use crate::support::{check_plans, example, scenario, search, shared, shortfall, solve, with};
use freightfront::engine::Point;
use freightfront::files::benchmark;
use freightfront::{Algorithm, Instance, Kind, Outcome, Scenario, Settings};
use std::fs;

fn points(scenario: &Scenario, outcome: &Outcome) -> Vec<Point> {
    outcome.points_on(Instance::build(scenario).unwrap().objectives())
}

fn only(objective: &str, count: u32) -> Settings {
    Settings { only: Some(objective.into()), ..generations(count) }
}

#[test]
fn every_algorithm_keeps_the_rules_for_every_choice_of_objectives() {
    for objectives in CHOICES {
        let scenario = with(Kind::Routing.generate(25, 4), &[("objectives", objectives)]);
        for algorithm in [Algorithm::Auto, Algorithm::Nsga2, Algorithm::Insga2] {
            check_plans(&scenario, &search(&scenario, algorithm, 3));
        }
    }
}

/// Customers evenly round a circle about the depot, for which the best plans follow from the geometry.
fn circle(customers: u32, parameters: &[(&str, &str)]) -> Scenario {
    let row = |at: u32| {
        // The rows are not in the circle's order.
        let (sin, cos) =
            (std::f64::consts::TAU * f64::from(at * 7 % customers) / f64::from(customers)).sin_cos();
        format!("\nC{at},{},{},1", 40.0 * cos, 40.0 * sin)
    };
    let table = "id,x,y,demand".to_owned() + &(0..customers).map(row).collect::<String>();
    with(scenario(Kind::Routing, &[("depots", "id,x,y\nD,0,0"), ("customers", &table)]), parameters)
}

#[test]
fn auto_finds_every_step_of_a_front_that_geometry_gives() {
    // With at most k stops on a route, the routes are arcs: each drives out, along k − 1 chords, and back.
    let (scenario, chord) = (circle(24, &[]), 80.0 * (std::f64::consts::PI / 24.0).sin());
    let step = |stops: u32| {
        let routes = f64::from(24_u32.div_ceil(stops));
        [80.0 * routes + chord * (24.0 - routes), (80.0 + chord * f64::from(stops - 1)) / 40.0, 0.0]
    };
    let (truth, found) =
        ([1, 2, 3, 4, 5, 6, 8, 12, 24].map(step), points(&scenario, &solve(&scenario, &generations(15))));
    assert!(shortfall(&found, &truth) < 1e-9 && found.len() == truth.len(), "{found:?}");
}

#[test]
fn each_objective_can_be_searched_for_alone() {
    let parameters = [
        ("vehicle_count", "6"),
        ("vehicle_capacity", "4"),
        ("max_trips", "3"),
        ("objectives", "cost;longest;vehicles"),
    ];
    let (scenario, chord) = (circle(24, &parameters), 80.0 * (std::f64::consts::PI / 24.0).sin());
    let trip = 80.0 + 3.0 * chord;
    for (objective, best) in [("cost", 6.0 * trip), ("longest", trip / 40.0), ("vehicles", 2.0)] {
        let found = solve(&scenario, &only(objective, 8)).plans[0].objectives[objective];
        assert!((found - best).abs() < 1e-6, "{objective}: {found}, not {best}");
    }
}

#[test]
fn plain_nsga2_improves_on_its_first_population() {
    let scenario = example("chengdu-deliveries");
    let [first, later] = [0, 25].map(|count| points(&scenario, &search(&scenario, Algorithm::Nsga2, count)));
    let cheapest = |front: &[Point]| front.iter().map(|point| point[0]).fold(f64::MAX, f64::min);
    assert!(!first.is_empty() && cheapest(&later) < 0.95 * cheapest(&first));
}

#[test]
fn a_thousand_customers_with_windows_have_a_feasible_plan_from_the_start() {
    let scenario = Kind::Routing.generate(1_000, 1);
    check_plans(&scenario, &solve(&scenario, &generations(0)));
}

#[test]
fn generated_scenarios_of_every_small_size_are_solved() {
    for size in 1..12 {
        let scenario = Kind::Routing.generate(size, size as u64);
        assert!(!search(&scenario, Algorithm::Auto, 1).plans.is_empty());
        assert!(!search(&scenario, Algorithm::Nsga2, 1).plans.is_empty());
    }
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn the_example_comes_within_two_percent_of_each_point_of_pyvrps_front() {
    let text = fs::read_to_string(shared("reference/routing/chengdu-deliveries.pyvrp-front.csv")).unwrap();
    let pairs = text.lines().skip(1).map(|line| line.split_once(',').unwrap());
    let reference: Vec<Point> =
        pairs.map(|(cost, hours)| [cost.parse().unwrap(), hours.parse().unwrap(), 0.0]).collect();
    let scenario = example("chengdu-deliveries");
    let missed = shortfall(&points(&scenario, &solve(&scenario, &Settings::default())), &reference);
    assert!(missed <= 0.02, "{missed}");
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn a_short_search_ends_within_eight_percent_above_each_published_cost_and_not_below_it() {
    let folder = shared("reference/routing");
    for line in fs::read_to_string(folder.join("best-known.csv")).unwrap().lines().skip(1) {
        let [file, _, best] = line.split(',').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let text = fs::read_to_string(folder.join(file)).unwrap();
        let (scenario, _) = benchmark::read_as(file, &text, Some(Kind::Routing)).unwrap();
        let outcome = solve(&scenario, &only("cost", 60));
        check_plans(&scenario, &outcome);
        let ratio = outcome.plans[0].objectives["cost"] / best.parse::<f64>().unwrap();
        assert!((0.997..1.08).contains(&ratio), "{file}: {ratio}");
    }
}
