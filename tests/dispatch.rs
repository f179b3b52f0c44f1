//! The dispatch model: its objectives, its rules, its checks of the input and its plan view.

use crate::support::{assert_says, check_plans, example, refusal, scenario, shared, solve};
use freightfront::{Algorithm, Evaluation, Instance, Kind, Outcome, Plan, Scenario, Settings};
use serde_json::json;

type Route<'a> = (&'a str, &'a [(&'a str, f64)]);

/// Both are short of the demand of 300: A is 15 km from D, B is 30 km on from A, and 45 km back.
const DEPOTS: &str = "id,x,y,stock,opening_cost\nD,0,0,250,1000\nE,0,90,280,700";
const CUSTOMERS: &str = "id,x,y,demand,shortage_cost\nA,0,15,100,2\nB,0,45,200,3";
const ONE_ROUTE: &[Route] = &[("D", &[("A", 100.0), ("B", 150.0)])];

fn small(tables: &[(&str, &str)], parameters: &[(&str, &str)]) -> Scenario {
    let mut scenario =
        scenario(Kind::Dispatch, &[&[("depots", DEPOTS), ("customers", CUSTOMERS)], tables].concat());
    // Empty roads, so that traffic runs at 75 km/h.
    scenario.set_parameter("congestion", "0");
    parameters.iter().for_each(|(name, value)| scenario.set_parameter(name, value));
    scenario
}

fn plan(routes: &[Route]) -> Plan {
    let stop = |(customer, quantity): &(&str, f64)| json!({"customer": customer, "quantity": quantity});
    let route =
        |(depot, stops): &Route| json!({"depot": depot, "stops": Vec::from_iter(stops.iter().map(stop))});
    Plan::from_json(json!({"routes": Vec::from_iter(routes.iter().map(route))}).to_string()).unwrap()
}

fn evaluate(scenario: &Scenario, routes: &[Route]) -> Evaluation {
    Instance::build(scenario).unwrap().evaluate(&plan(routes))
}

#[track_caller]
fn assert_objectives(verdict: &Evaluation, expected: [f64; 2], tolerance: [f64; 2]) {
    assert_eq!(verdict.broken, []);
    let close = (0..2).all(|at| (verdict.objectives[at] - expected[at]).abs() <= tolerance[at]);
    assert!(close, "{:?} is not {expected:?}", verdict.objectives);
}

#[test]
fn a_worked_case_has_every_cost_part_and_both_time_bases() {
    let haul = (0.5 + 0.2 * 0.3) * (100.0 * 15.0 + 150.0 * 45.0);
    let cost = 3.0 * 50.0 + 1000.0 + 200.0 + 2.0 * 90.0 + haul;
    // A is reached after 0.2 h and B after 0.6 h, against 0.5 h expected. The mean leg takes 0.4 h.
    let arrivals = 0.3_f64.powf(0.88) - 2.25 * 0.1_f64.powf(0.88);
    for (basis, time_value) in [("arrival", arrivals), ("leg", 0.1_f64.powf(0.88))] {
        let scenario = small(&[], &[("distance_cost", "2"), ("fill_weight", "2"), ("time_basis", basis)]);
        assert_objectives(&evaluate(&scenario, ONE_ROUTE), [cost, time_value - 2.0 * 0.25], [1e-9; 2]);
    }
}

#[test]
fn a_leg_may_have_its_own_length_and_congestion_each_way() {
    let distances = ("distances", "from,to,km,congestion\nD,A,15,1\nA,B,7.5,\nB,A,500,");
    // Congestion 1 halves the speed: A is reached after 0.4 h, and B just when expected.
    let cost = 3.0 * 50.0 + 1000.0 + 200.0 + 0.56 * (100.0 * 15.0 + 150.0 * 22.5);
    assert_objectives(
        &evaluate(&small(&[distances], &[]), ONE_ROUTE),
        [cost, 0.1_f64.powf(0.88) - 0.25],
        [1e-9; 2],
    );
}

#[test]
fn confidence_draws_a_fuzzy_demand_towards_its_mode() {
    let customers = ("customers", "id,x,y,demand_low,demand,demand_high\nA,0,15,88,100,160");
    for (confidence, demand) in [("0", 108.0), ("0.5", 104.0), ("1", 100.0)] {
        let scenario = small(&[customers], &[("confidence", confidence)]);
        assert_eq!(evaluate(&scenario, &[("D", &[("A", demand)])]).broken, [], "at {confidence}");
    }
}

#[test]
fn the_papers_plan_has_the_documented_objectives() {
    let tables_4_and_5: &[Route] = &[
        ("DC1", &[("Qingpu", 240.0)]),
        ("DC1", &[("Songjiang", 280.0)]),
        ("DC2", &[("Minhang", 430.0), ("Fengxian", 240.0)]),
        ("DC2", &[("Jinshan", 130.0)]),
        ("DC3", &[("Huangpu", 125.0)]),
        ("DC3", &[("Xuhui", 167.0), ("Changning", 108.0), ("Pudong", 400.0)]),
        ("DC4", &[("Yangpu", 270.0)]),
        ("DC4", &[("Hongkou", 160.0)]),
        ("DC5", &[("Jing'an", 198.0), ("Baoshan", 248.0), ("Jiading", 191.0)]),
        ("DC5", &[("Putuo", 163.0)]),
    ];
    assert_objectives(
        &evaluate(&example("shanghai-dispatch"), tables_4_and_5),
        [29_110.54, 2.1233],
        [5e-3, 5e-5],
    );
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn the_baseline_plans_have_their_stored_objectives() {
    let path = shared("reference/dispatch/shanghai-dispatch.baseline.json");
    let baseline = Outcome::from_json(&std::fs::read_to_string(path).unwrap()).unwrap();
    let instance = Instance::build(&example("shanghai-dispatch")).unwrap();
    assert_eq!(baseline.plans.len(), 78);
    for stored in &baseline.plans {
        let expected = ["cost", "efficiency"].map(|name| stored.objectives[name]);
        assert_objectives(&instance.evaluate(&stored.plan), expected, [1e-5, 1e-6]);
    }
}

#[test]
fn each_broken_rule_is_named() {
    let cases: &[(&[Route], &str)] = &[
        (&[("D", &[("A", 100.0)])], "B is on no route"),
        (&[("D", &[("A", 100.0)]), ("E", &[("B", 200.0), ("A", 80.0)])], "A is visited 2 times"),
        (&[("D", &[("A", 100.0)]), ("E", &[("B", 200.0)]), ("E", &[])], "Route 3 has no stop"),
        (&[("D", &[("A", 100.0), ("Z", 150.0)])], "“Z”, which is not in customers"),
        (&[("F", &[("A", 100.0), ("B", 150.0)])], "“F”, which is not in depots"),
        (&[("D", &[("A", 49.0)]), ("E", &[("B", 200.0)])], "A gets 49 units, less than its floor of 50"),
        (&[("D", &[("A", 110.0), ("B", 140.0)])], "A gets 110 units, more than its demand of 100"),
        (&[("D", &[("A", 100.0)]), ("D", &[("B", 200.0)])], "D ships 300 units, more than its stock of 250"),
        (&[("D", &[("A", 100.0), ("B", 100.0)])], "D ships 200 units, but must ship 250"),
        (
            &[("E", &[("A", 80.0), ("B", 200.0)])],
            "Route 1 carries 280 units, more than a vehicle's capacity of 260",
        ),
    ];
    let instance = Instance::build(&small(&[], &[("vehicle_capacity", "260")])).unwrap();
    for (routes, rule) in cases {
        assert_says(
            &Vec::from_iter(instance.evaluate(&plan(routes)).broken.iter().map(|rule| rule.to_string()))
                .join(" "),
            &[rule],
        );
        assert_eq!(instance.view(&plan(routes)).panels.len(), 6, "an edited plan can still be shown");
    }
}

#[test]
fn input_that_no_search_could_mend_is_refused_with_rows_and_a_remedy() {
    let triple = ("customers", "id,x,y,demand_low,demand,demand_high\nA,0,1,5,10,15\nB,0,2,5,20,15");
    assert_says(&refusal(&small(&[triple], &[])), &["customers, row 3, column demand_high"]);
    let waits = refusal(&small(&[], &[("expected_minutes", "60")]));
    assert_says(&waits, &["parameters, row 4", "10, 60 and 50", "Set all three"]);
    let vehicle = refusal(&small(&[], &[("vehicle_capacity", "99")]));
    assert_says(
        &vehicle,
        &["customers, row 3, column demand", "floor of B", "Raise the vehicle capacity (vehicle_capacity)"],
    );
    let ample = ("depots", "id,x,y,stock\nD,0,0,1000");
    let order = refusal(&small(&[ample], &[("vehicle_capacity", "150")]));
    assert_says(&order, &["customers, row 3, column demand", "demand of B", "split the demand"]);
    let scattered = ("depots", "id,x,y,stock\nD,0,0,90\nE,0,1,90\nF,0,2,90");
    assert_says(&refusal(&small(&[scattered], &[])), &["customers, row 3", "any depot's stock", "Add stock"]);
    let scarce = ("depots", "id,x,y,stock\nD,0,0,110\nE,0,1,30");
    assert_says(
        &refusal(&small(&[scarce], &[])),
        &["depots, rows 2 and 3", "need 150 units", "Lower the floor (min_fill)"],
    );
    let unplaced = ("customers", "id,demand\nA,100\nB,200");
    let pairs = ("distances", "from,to,km\nD,A,1\nD,B,1\nE,A,1\nE,B,1");
    assert_says(&refusal(&small(&[unplaced, pairs], &[])), &["customers, row 3", "distances"]);
    assert_says(&refusal(&small(&[], &[("min_fill", "0")])), &["min_fill", "above 0"]);
}

#[test]
fn odd_but_sound_scenarios_are_solved_by_every_algorithm() {
    let no_positions = [
        ("depots", "id,stock\nD,250\nE,280"),
        ("customers", "id,demand\nA,100\nB,200"),
        ("distances", "from,to,km\nD,A,5\nD,B,9\nE,A,8\nE,B,3\nA,B,4\nB,A,6"),
    ];
    let free = ["vehicle_cost", "transport_cost", "carbon_tax", "fill_weight"].map(|name| (name, "0"));
    let scenarios = [
        small(&[("customers", "id,x,y,demand\nA,0,15,100")], &[]),
        small(&[("customers", "id,x,y,demand\nA,0,0,100\nB,0,0,100")], &[]),
        small(&[("depots", "id,x,y,stock\nD,0,0,150\nE,0,9,0")], &[]),
        small(&no_positions, &[]),
        small(&[("depots", "id,x,y,stock\nD,0,0,400")], &free),
        // B asks for more than a vehicle holds, so only D can serve it, and only beside A.
        small(&[], &[("vehicle_capacity", "160")]),
    ];
    for scenario in &scenarios {
        for algorithm in [Algorithm::Auto, Algorithm::Nsga2, Algorithm::Nsga2Rd] {
            let outcome =
                solve(scenario, &Settings { algorithm, generations: Some(3), ..Settings::default() });
            check_plans(scenario, &outcome);
            let view = Instance::build(scenario).unwrap().view(&outcome.plans[0].plan);
            let positions = view.map().unwrap().nodes.iter().flat_map(|node| node.position.pair());
            assert!(positions.into_iter().all(f64::is_finite));
        }
    }
}

#[test]
fn a_customer_with_no_demand_is_visited_with_a_warning() {
    let scenario = small(&[("customers", "id,x,y,demand\nA,0,15,0\nB,0,45,200")], &[]);
    let instance = Instance::build(&scenario).unwrap();
    assert_says(&instance.remarks()[0].to_string(), &["customers, row 2", "demand of A is 0"]);
    let outcome = solve(&scenario, &Settings { generations: Some(2), ..Settings::default() });
    assert!(outcome.plans[0].plan.as_json().contains(r#"{"customer":"A","quantity":0.0}"#));
}

#[test]
fn the_view_makes_unmet_demand_beside_idle_stock_plain() {
    let instance = Instance::build(&small(&[], &[])).unwrap();
    let view = instance.view(&plan(ONE_ROUTE));
    let fact = |title: &str| view.facts.iter().find(|fact| fact.title.to_string() == title).unwrap().value;
    assert_eq!(["Unmet demand", "Idle stock", "Distance driven"].map(fact), [50.0, 280.0, 90.0]);
    assert!((fact("Emissions") - 0.3 * (100.0 * 15.0 + 150.0 * 45.0)).abs() < 1e-9);
    assert_says(&view.notes[0].to_string(), &["50 units of demand", "280 units of stock", "Raise the floor"]);
    assert_says(&view.notes[1].to_string(), &["75 km/h"]);
    assert_eq!(instance.merit(&plan(ONE_ROUTE)), None);
    let in_full = plan(&[("D", &[("A", 100.0)]), ("E", &[("B", 200.0)])]);
    assert_eq!(instance.merit(&in_full).unwrap().to_string(), "Serves everyone in full");
}

#[test]
fn the_effective_speed_is_given_for_the_settings() {
    let note = |congestion| Kind::Dispatch.parameter_note(&small(&[], &[("congestion", congestion)]));
    assert_says(&note("1").unwrap().to_string(), &["37.5 km/h"]);
    assert_eq!(note("-1"), None);
}
