//! The relief model, its paper's algorithm and `auto`.

use crate::support::{self, OnDefaultObjectives};
use freightfront::charts::Cell;
use freightfront::engine::{Bounds, Point, Rng};
use freightfront::{Algorithm, Evaluation, Instance, Kind, Plan, RankedPlan, Run, Scenario, Settings, Table};
use serde_json::{Value, json};
use support::{check_plans, example, refusal, search, shared, shortfall, solve, with};

/// The example's proven optima.
const LEAST_SHORTAGE: f64 = 82.4784;
const LEAST_COST: f64 = 291_451.74;

const CITIES: &str = "id,x,y,demand,urgency\nC,1200,90,40,0.8\nD,0,600,30,0.3";

fn region(cities: &str) -> Scenario {
    let tables = [
        ("suppliers", "id,x,y,stock\nS,0,0,30\nT,0,-300,20"),
        ("hubs", "id,x,y\nH,0,-60\nK,1200,-60\nL,100,500"),
        ("cities", cities),
        ("parameters", "name,value\nopen_hubs,2\ndeadline,12"),
    ];
    support::scenario(Kind::Relief, &tables)
}

fn hubei(parameters: &[(&str, &str)]) -> Scenario {
    with(example("hubei-relief"), parameters)
}

/// `ties` are for S, T, C and D.
fn plan(hubs: [&str; 2], ties: [&str; 4], shipments: &[(&str, &str, f64, &str)]) -> Value {
    let shipments = shipments.iter().map(
        |(from, to, tonnes, mode)| json!({"supplier": from, "city": to, "quantity": tonnes, "mode": mode}),
    );
    json!({
        "hubs": hubs,
        "supplier_hub": {"S": ties[0], "T": ties[1]},
        "city_hub": {"C": ties[2], "D": ties[3]},
        "shipments": shipments.collect::<Vec<_>>(),
    })
}

fn judge(instance: &Instance, plan: &Value) -> Evaluation {
    instance.evaluate(&Plan::from_json(plan.to_string()).unwrap())
}

fn proven_optima() -> Vec<RankedPlan> {
    let text = std::fs::read_to_string(shared("reference/relief/hubei-relief.optimal-plans.json")).unwrap();
    let optima: Vec<RankedPlan> = serde_json::from_str(&text).unwrap();
    assert!(!optima.is_empty());
    optima
}

fn point(entry: &RankedPlan) -> Point {
    ["shortage", "delay", "cost"].map(|name| entry.objectives[name])
}

#[test]
fn a_plan_scores_as_worked_out_by_hand() {
    let plan = plan(["H", "K"], ["H", "H", "K", "H"], &[("S", "C", 30.0, "hub"), ("T", "D", 20.0, "direct")]);
    let verdict = judge(&Instance::build(&region(CITIES)).unwrap(), &plan);
    // S to C is 60 + 150 km of road and 1,200 km of rail, with two handlings. T to D is 900 km of road.
    let hours = [210.0 / 60.0 + 1200.0 / 100.0 + 2.0 * 0.02 * 30.0, 900.0 / 60.0];
    let expected = [
        0.8 * 10.0 + 0.3 * 10.0,
        0.8 * (hours[0] - 12.0) + 0.3 * (hours[1] - 12.0),
        30.0 * (0.45 * 210.0 + 0.6 * 0.115 * 1200.0 + 2.0 * 10.0) + 20.0 * 0.45 * 900.0,
    ];
    assert_eq!(verdict.broken, []);
    assert!(
        verdict.objectives.iter().zip(expected).all(|(got, wanted)| (got - wanted).abs() < 1e-9),
        "{verdict:?}"
    );
}

#[test]
fn each_broken_rule_is_named() {
    let instance = Instance::build(&region(CITIES)).unwrap();
    let sound = [("S", "C", 30.0, "hub"), ("T", "D", 20.0, "direct")];
    let shipping = |shipments| plan(["H", "K"], ["H"; 4], shipments);
    for (plan, rule) in [
        (plan(["H", "H"], ["H"; 4], &sound), "Exactly 2 different hubs"),
        (plan(["H", "K"], ["H", "H", "L", "H"], &sound), "C must be tied to one open hub"),
        (shipping(&[("S", "C", 35.0, "hub"), sound[1]]), "more than its stock of 30 t"),
        (shipping(&[("S", "D", 15.0, "hub"), sound[1]]), "more than its demand of 30 t"),
        (shipping(&[("S", "C", 10.0, "hub"), sound[1]]), "less than its floor of 20 t"),
        (shipping(&[("S", "C", 25.0, "hub"), sound[1]]), "min_shipped asks for 50 t"),
        (shipping(&[sound[0], sound[0]]), "S ships to C more than once"),
        (shipping(&[("S", "C", 0.0, "hub")]), "quantity above 0"),
        (shipping(&[("S", "X", 5.0, "hub")]), "“X”, which is not in cities"),
    ] {
        let broken = judge(&instance, &plan).broken;
        assert!(broken.iter().any(|said| said.to_string().contains(rule)), "{rule}: {broken:?}");
        assert_eq!(instance.view(&Plan::from_json(plan.to_string()).unwrap()).panels.len(), 5);
    }
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn the_proven_optima_score_as_their_solver_says() {
    let instance = Instance::build(&hubei(&[])).unwrap();
    for entry in proven_optima() {
        let objectives = instance.evaluate(&entry.plan).objectives;
        assert!(objectives.iter().zip(point(&entry)).all(|(got, stored)| (got / stored - 1.0).abs() < 1e-6));
    }
}

#[test]
fn urgencies_follow_from_the_papers_indicators() {
    let scenario = hubei(&[("urgency_source", "indicators")]);
    let view =
        Instance::build(&scenario).unwrap().view(&search(&scenario, Algorithm::Nsga2, 0).plans[0].plan);
    let rows = &view.panels.iter().find(|panel| panel.key == "urgency").unwrap().sheet.rows;
    let shown = rows.iter().map(|row| match &row[..2] {
        [Cell::Text(city), Cell::Number(urgency)] => format!("{city} {urgency:.4}"),
        other => panic!("{other:?}"),
    });
    assert_eq!(
        shown.collect::<Vec<_>>().join(", "),
        "Wuhan 0.9455, Xiaogan 0.1113, Huanggang 0.1032, Ezhou 0.0855, Huangshi 0.0692, Jingzhou 0.0667, \
         Xiangyang 0.0600, Suizhou 0.0585, Jingmen 0.0551, Xianning 0.0533, Yichang 0.0487, Shiyan 0.0470"
    );
}

#[test]
fn bad_input_is_refused_with_its_rows_and_a_remedy() {
    let set = |name, value| with(region(CITIES), &[(name, value)]);
    let mut no_cities = region(CITIES);
    no_cities.tables.retain(|table| table.name != "cities");
    for (scenario, place, remedy) in [
        (no_cities, "cities", "This table is missing. Add it"),
        (region("id,x,y\nC,1,1"), "cities, column demand", "This column is missing"),
        (region("id,x,y,demand\nC,1,1,lots"), "cities, row 2, column demand", "Type a number"),
        (region("id,x,y,demand\nC,1,1,-4"), "cities, row 2, column demand", "0 or more"),
        (region("id,x,y,demand\nC,1,1,4\nC,2,2,4"), "cities, rows 2 and 3, column id", "its own id"),
        (region("id,demand\nC,4"), "cities, column lon", "give the pairs in distances"),
        (region("id,x,y,demand\nC,,,4"), "cities, row 2", "give its pairs in distances"),
        (
            set("min_fill", "0.9"),
            "cities, rows 2 and 3",
            "need 63 t and the suppliers hold 50 t. Lower the floor (min_fill)",
        ),
        (set("min_shipped", "2"), "parameters, row 5", "from 0 to 1"),
        (set("open_hubs", "4"), "parameters, row 2", "Lower open_hubs"),
        (set("urgency_source", "indicators"), "indicators", "Add this table"),
    ] {
        let said = refusal(&scenario);
        assert!(said.contains(place) && said.contains(remedy), "{said}");
    }
}

#[test]
fn every_algorithm_keeps_the_rules_on_variants_of_the_example() {
    let mut measured = hubei(&[]);
    let distances =
        "from,to,km\nBeijing,Wuhan,300\nZhengzhou,Nanjing,90\nNanjing,Zhengzhou,2000\nWuhan,Nanjing,40";
    measured.put(Table::from_canonical_csv("distances", distances));
    let variants = [
        ("urgency_source", "indicators"),
        ("urgency_source", "none"),
        ("open_hubs", "0"),
        ("open_hubs", "1"),
        ("open_hubs", "8"),
        ("min_shipped", "0"),
        ("deadline", "10"),
        ("deadline", "200"),
    ];
    for scenario in variants.map(|variant| hubei(&[variant])).into_iter().chain([measured]) {
        check_plans(&scenario, &search(&scenario, Algorithm::Insga2, 30));
        check_plans(&scenario, &search(&scenario, Algorithm::Auto, 4));
    }
    check_plans(&hubei(&[]), &search(&hubei(&[]), Algorithm::Nsga2, 30));
}

#[test]
fn every_plan_found_keeps_the_rules_whatever_the_parameters() {
    let mut rng = Rng::new(1);
    for seed in 0..40 {
        let mut scenario = Kind::Relief.generate(1 + rng.below(15), seed);
        for (name, values) in [
            ("open_hubs", ["0", "1", "2"]),
            ("min_fill", ["0", "0.33", "0.7"]),
            ("min_shipped", ["0", "0.85", "1"]),
            ("deadline", ["0", "9", "20"]),
            ("handling_time", ["0", "0.02", "0.5"]),
            ("road_cost", ["0", "0.45", "3000"]),
        ] {
            scenario.set_parameter(name, values[rng.below(3)]);
        }
        scenario.table_mut("suppliers").unwrap().push(["extra", "0", "0", *rng.pick(&["0", "0.1", "9000"])]);
        scenario.table_mut("cities").unwrap().push(["content", "0", "0", "0", "0"]);
        for algorithm in [Algorithm::Auto, Algorithm::Insga2] {
            assert!(!search(&scenario, algorithm, 2).plans.is_empty(), "{scenario:?}");
        }
    }
}

#[test]
fn insga2_is_within_2_percent_of_the_least_shortage_and_3_of_the_least_cost() {
    let outcome = solve(&hubei(&[]), &Settings::of(Algorithm::Insga2, 1));
    let [shortage, _, cost] = Bounds::of(&outcome.points()).low;
    check_plans(&hubei(&[]), &outcome);
    assert!(outcome.plans.len() >= 20);
    assert!(shortage <= 1.02 * LEAST_SHORTAGE && cost <= 1.03 * LEAST_COST, "{shortage} {cost}");
}

#[test]
fn auto_is_within_a_hundredth_of_a_percent_of_the_least_shortage_and_the_least_cost() {
    let outcome = solve(&hubei(&[]), &Settings::default());
    let [shortage, _, cost] = Bounds::of(&outcome.points()).low;
    check_plans(&hubei(&[]), &outcome);
    assert!(outcome.plans.len() <= 200);
    assert!(shortage <= 1.0001 * LEAST_SHORTAGE && cost <= 1.0001 * LEAST_COST, "{shortage} {cost}");
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn auto_is_within_2_percent_of_the_range_of_every_proven_optimum() {
    let outcome = solve(&hubei(&[]), &Settings::default());
    let optima: Vec<Point> = proven_optima().iter().map(point).collect();
    assert!(shortfall(&outcome.points(), &optima) <= 0.02);
}

#[test]
fn auto_is_within_1_percent_of_every_plan_of_a_tiny_instance_in_steps_of_five_tonnes() {
    let instance = Instance::build(&region(CITIES)).unwrap();
    let mut points = Vec::new();
    for hubs in [["H", "K"], ["H", "L"], ["K", "L"]] {
        // Four bits choose the ties and four the modes; the rest say what S and T send to C.
        for choice in 0..256 * 7 * 5 {
            let bit = |at: usize| choice >> at & 1_usize;
            let [first, second] = [choice / 256 % 7, choice / 256 / 7].map(|steps| 5.0 * steps as f64);
            let loads =
                [("S", "C", first), ("S", "D", 30.0 - first), ("T", "C", second), ("T", "D", 20.0 - second)];
            let shipments = loads
                .into_iter()
                .zip(4..)
                .map(|((from, to, tonnes), at)| (from, to, tonnes, ["direct", "hub"][bit(at)]));
            let shipments: Vec<_> = shipments.filter(|shipment| shipment.2 > 0.0).collect();
            let verdict = judge(&instance, &plan(hubs, [0, 1, 2, 3].map(|at| hubs[bit(at)]), &shipments));
            points.extend(
                verdict
                    .broken
                    .is_empty()
                    .then(|| support::objectives(Kind::Relief).point(&verdict.objectives)),
            );
        }
    }
    assert!(points.len() > 1_000);
    assert!(shortfall(&search(&region(CITIES), Algorithm::Auto, 10).points(), &points) < 0.01);
}

#[test]
fn auto_can_spend_everything_on_one_objective() {
    let settings = Settings { only: Some("cost".into()), generations: Some(20), ..Settings::default() };
    let [only] = &solve(&hubei(&[]), &settings).points()[..] else { panic!("one plan is reported") };
    assert!(only[2] <= 1.0001 * LEAST_COST, "{only:?}");
}

#[test]
fn auto_stops_early_when_one_plan_is_best_in_everything() {
    let scenario = with(region("id,x,y,demand\nC,0,50,10"), &[("open_hubs", "0")]);
    let mut run = Run::new(&Instance::build(&scenario).unwrap(), &Settings::default()).unwrap();
    while !run.is_finished() {
        run.step();
    }
    assert!(run.is_exhausted());
    assert_eq!(run.outcome().points(), [[0.0, 0.0, 10.0 * (0.45 * 50.0)]]);
}

#[test]
fn auto_is_no_worse_than_any_plan_of_the_papers_algorithm_at_ten_times_the_size() {
    let scenario = Kind::Relief.generate(120, 1);
    let found = search(&scenario, Algorithm::Auto, 20).points();
    assert!(found.len() >= 20);
    assert!(shortfall(&found, &search(&scenario, Algorithm::Insga2, 10).points()) <= 0.0);
}
