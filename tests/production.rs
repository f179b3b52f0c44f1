//! The production model: its judge, its checks of the input, its view, and every algorithm on it.

use crate::support::{self, OnDefaultObjectives, assert_says};
use freightfront::engine::genes::{Alleles, Genes};
use freightfront::engine::indicators::SharedScale;
use freightfront::engine::{Point, dominates};
use freightfront::{Algorithm, Instance, Kind, Outcome, Plan, Run, Scenario, Settings, Table};
use serde_json::{Value, json};
use support::{check_plans, example, refusal, shared, solve};

const RIVALS: [Algorithm; 4] =
    [Algorithm::Sade, Algorithm::Hgapso, Algorithm::ModeAvns, Algorithm::MoeadAvns];

/// Two orders, of 4 and 3 pallets, that the one van must take on separate tours.
fn two_orders() -> Scenario {
    support::scenario(
        Kind::Production,
        &[
            ("plant", "id\nWorks"),
            ("products", "id,unit_cost,hours_per_unit,pallets_per_unit\nP,2,0.01,0.01\nQ,1,0.02,0.02"),
            ("vehicles", "id,capacity,fixed_cost,cost_per_hour\nVan,6,100,10"),
            ("retailers", "id,window_start,window_end,P,Q\nA,10,11,200,100\nB,15,16,300,"),
            ("travel_times", "from,to,hours_low,hours,hours_high\nWorks,A,1,2,4\nWorks,B,2,3,4\nA,B,1,1,1"),
        ],
    )
}

fn two_tours() -> Value {
    json!({"tours": [
        {"vehicle": "Van", "stops": ["A"], "release": 8, "finish": {"P": 7, "Q": 8}},
        {"vehicle": "Van", "stops": ["B"], "release": 12, "finish": {"P": 12}},
    ]})
}

fn edited(mut scenario: Scenario, table: &str, cells: &[(usize, &str, &str)]) -> Scenario {
    cells.iter().for_each(|&(row, column, value)| scenario.table_mut(table).unwrap().set(row, column, value));
    scenario
}

fn plan(json: &Value) -> Plan {
    Plan::from_json(json.to_string()).unwrap()
}

fn short(algorithm: Algorithm, seed: u64, generations: u32) -> Settings {
    Settings { generations: Some(generations), ..Settings::of(algorithm, seed) }
}

fn published(name: &str) -> Scenario {
    support::folder(Kind::Production, &shared(&format!("reference/production/{name}")))
}

fn stored_front(name: &str) -> Vec<Point> {
    let text = std::fs::read_to_string(shared(&format!("reference/production/{name}.csv"))).unwrap();
    let rows = Table::from_canonical_csv(name, &text).rows;
    rows.iter().map(|row| [row.get(0).parse().unwrap(), row.get(1).parse().unwrap(), 0.0]).collect()
}

fn hypervolume_share(front: &[Point], reference: &[Point]) -> f64 {
    let shared_scale = SharedScale::new(&[front, reference].concat(), None, 2);
    shared_scale.hypervolume(front) / shared_scale.hypervolume(reference)
}

fn covers(front: &[Point], point: &Point) -> bool {
    front.iter().any(|found| found[0] <= point[0] + 1e-4 && found[1] <= point[1] + 1e-4)
}

fn first_plan(outcome: &Outcome) -> Value {
    serde_json::from_str(outcome.plans[0].plan.as_json()).unwrap()
}

/// The front of every gene string's plan.
fn enumerated_front(scenario: &Scenario) -> Vec<Point> {
    let instance = Instance::build(scenario).unwrap();
    let mut run = Run::new(&instance, &Settings::of(Algorithm::Nsga2, 1)).unwrap();
    let traceable = run.traceable().unwrap();
    let Alleles::Choice(options) = traceable.layout().strings()[0].alleles.clone() else {
        panic!("not choices")
    };
    let point = |mut number: u32| {
        let digit = |&base: &u32| {
            let rest = number / base;
            std::mem::replace(&mut number, rest) % base
        };
        let genes = Genes { reals: Vec::new(), choices: options.iter().map(digit).collect() };
        let verdict = instance.evaluate(&traceable.decode(&genes));
        assert_eq!(verdict.broken, []);
        support::objectives(Kind::Production)
            .point(&verdict.objectives)
            .map(|value| (value * 1e6).round() / 1e6)
    };
    let all: Vec<Point> = (0..options.iter().product()).map(point).collect();
    all.iter().copied().filter(|point| !all.iter().any(|other| dominates(other, point))).collect()
}

#[test]
fn a_plan_worked_by_hand_has_its_objectives() {
    // A arrives at (9, 10, 12), which is (1, 0, 3) off its window. The van is back at (10, 12, 16), so it
    // leaves again at (12, 12, 16) and reaches B at (14, 15, 20), which is (1, 0, 12) off.
    let penalty = 4.0 * 3.0 / 4.0 + 3.0 * 12.0 / 4.0;
    // A's 2 pallets of P wait an hour, and B's 3 pallets wait an expected hour for the van.
    let cost = 1100.0 + 10.0 * (2.0 + 3.0) + 2.0 * 100.0 + 10.0 * (4.5 + 6.0);
    let verdict = Instance::build(&two_orders()).unwrap().evaluate(&plan(&two_tours()));
    assert_eq!((verdict.objectives, verdict.broken), (vec![cost, penalty], vec![]));
}

#[test]
fn each_broken_rule_is_named_and_the_plan_can_still_be_shown() {
    let instance = Instance::build(&two_orders()).unwrap();
    let edits = [
        ("/tours/0/stops", json!(["A", "B"]), "carries 7 pallets, and Van holds 6"),
        ("/tours/1/stops", json!(["A"]), "A is visited 2 times"),
        ("/tours/1/stops", json!([]), "Tour 2 has no stop"),
        ("/tours", json!([]), "B is on no tour"),
        ("/tours/0/release", json!(-1), "released before hour 0"),
        ("/tours/0/finish", json!({"P": 7}), "carries Q, but has no finish time"),
        ("/tours/0/finish/P", json!(1), "would start at hour −1"),
        ("/tours/1/finish/P", json!(9), "start at hour 6, and its line is not free until hour 7"),
        ("/tours/1/finish/P", json!(12.5), "may leave at hour 12, before its P is finished"),
        ("/tours/0/vehicle", json!("Barge"), "“Barge”, which is not in vehicles"),
        ("/tours/0/stops", json!(["Z"]), "“Z”, which is not in retailers"),
        ("/tours/1/finish", json!({"P": 12, "R": 1}), "“R”, which is not in products"),
    ];
    for (pointer, value, expected) in edits {
        let mut json = two_tours();
        *json.pointer_mut(pointer).unwrap() = value;
        let broken: Vec<String> =
            instance.evaluate(&plan(&json)).broken.iter().map(ToString::to_string).collect();
        assert_says(&broken.join(" "), &[expected]);
        assert_eq!(instance.view(&plan(&json)).panels.len(), 5);
    }
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn the_authors_figures_are_reproduced() {
    let scenario = published("3-4-20");
    let instance = Instance::build(&scenario).unwrap();
    let file = std::fs::read_to_string(shared("reference/production/3-4-20.evaluated-plans.json"));
    let entries: Vec<Value> = serde_json::from_str(&file.unwrap()).unwrap();
    assert_eq!(entries.len(), 12);
    for entry in entries {
        let verdict = instance.evaluate(&plan(&entry["plan"]));
        assert_eq!(verdict.broken, []);
        for (name, value) in ["cost", "penalty"].into_iter().zip(verdict.objectives) {
            assert!((value / entry["objectives"][name].as_f64().unwrap() - 1.0).abs() < 1e-9, "{name}");
        }
    }
}

#[test]
fn the_view_shows_the_plans_own_times_and_costs() {
    let view = Instance::build(&two_orders()).unwrap().view(&plan(&two_tours()));
    let shown = |key| {
        let panel = view.panels.iter().find(|panel| panel.key == key).unwrap();
        panel.sheet.shown(freightfront::Lang::En).iter().map(|row| row.join("|")).collect::<Vec<_>>()
    };
    assert_eq!(shown("gantt"), ["1|Van|A|7|8|8|8|12", "2|Van|B|12||12|12|18"]);
    assert_eq!(shown("arrivals"), ["A|1|4|10|11|9|10|12|3", "B|2|3|15|16|14|15|20|9"]);
    assert_says(
        &shown("cost-parts").join(" "),
        &["Production|1,100", "Holding|50", "tours|200", "Driving|105"],
    );
    assert_eq!(view.panels[0].picture.as_ref().unwrap().chart().rows(), 3, "two lines and a van");
    assert!(view.map().unwrap().sketch, "the places have no positions");
}

#[test]
fn bad_input_is_refused_with_its_rows_and_a_remedy() {
    let cases = [
        (
            "travel_times",
            (1, "hours_low", "3.5"),
            ["travel_times, row 3", "hours_low (3.5) is above hours", "Correct"],
        ),
        ("retailers", (1, "window_end", "14"), ["retailers, row 3", "is above window_end (14)", "Correct"]),
        ("retailers", (0, "P", "500"), ["retailers, row 2", "fills 7 pallets", "add a larger vehicle"]),
        ("retailers", (1, "Tea", "5"), ["retailers, row 3, column Tea", "matches no product", "one of P, Q"]),
        ("retailers", (1, "P", "lots"), ["retailers, row 3, column P", "not a number", "Type a number"]),
        ("travel_times", (2, "to", "Works"), ["retailers, row 3", "“A” to “B”", "Add the rows"]),
        ("products", (0, "id", "window_end"), ["products, row 2", "another column", "Rename"]),
    ];
    for (table, cell, phrases) in cases {
        assert_says(&refusal(&edited(two_orders(), table, &[cell])), &phrases);
    }
    let mut scenario = two_orders();
    scenario.tables.retain(|table| table.name != "travel_times");
    assert_says(
        &refusal(&scenario),
        &["retailers, column lon", "No columns give the positions", "travel_times"],
    );

    let mut scenario = example("factory-production");
    scenario.table_mut("plant").unwrap().push(["Second", "5", "5"]);
    assert_says(&refusal(&scenario), &["plant, rows 2 and 3", "Keep one row"]);

    let mut scenario = example("factory-production");
    scenario.set_parameter("travel_low", "1.3");
    assert_says(&refusal(&scenario), &["parameters, row 3", "travel_low", "from 0 to 1"]);
}

#[test]
fn a_column_of_words_and_a_product_without_orders_are_only_remarked_on() {
    let mut scenario = edited(two_orders(), "retailers", &[(0, "address", "High Street")]);
    scenario.table_mut("products").unwrap().push(["R", "1", "1", "1"]);
    let remarks: Vec<String> =
        Instance::build(&scenario).unwrap().remarks().iter().map(ToString::to_string).collect();
    assert_says(&remarks.join(" "), &["column address: This column is kept", "nobody orders this product"]);
}

#[test]
fn the_decoder_leaves_at_the_best_candidate_and_makes_just_in_time() {
    // A's candidates are 10 and 11 less 2.25 expected hours, with penalties 0.75 and 1.31 a pallet.
    // B's are 15 and 16 less 3, with 0.25 and 0.75.
    let expected = json!({"tours": [
        {"vehicle": "Van", "stops": ["A"], "release": 7.75, "finish": {"P": 7.75, "Q": 7.75}},
        {"vehicle": "Van", "stops": ["B"], "release": 12.0, "finish": {"P": 12.0}},
    ]});
    assert_eq!(first_plan(&solve(&two_orders(), &short(Algorithm::Nsga2Avns, 1, 1))), expected);
}

#[test]
fn the_decoder_turns_back_when_there_is_time_except_before_the_last_order() {
    let mut scenario = edited(two_orders(), "plant", &[(0, "x", "0"), (0, "y", "0")]);
    let orders = "id,x,y,window_start,window_end,P,Q\nC,0,50,50,51,9,9\nA,50,0,10,11,9,9\nB,50,50,30,31,9,9";
    scenario.put(Table::from_canonical_csv("retailers", orders));
    let plan = first_plan(&solve(&scenario, &short(Algorithm::Nsga2, 1, 0)));
    let stops: Vec<&Value> = plan["tours"].as_array().unwrap().iter().map(|tour| &tour["stops"]).collect();
    assert_eq!(stops, [&json!(["A"]), &json!(["B", "C"])]);
}

fn assert_every_algorithm_reaches_the_enumerated_front(scenario: Scenario) {
    let exact = enumerated_front(&scenario);
    for algorithm in Algorithm::all_for(Kind::Production) {
        let found = solve(&scenario, &short(algorithm, 1, 40)).points();
        assert!(exact.iter().all(|point| covers(&found, point)), "{algorithm:?}");
        assert!(
            algorithm == Algorithm::Auto || found.iter().all(|point| covers(&exact, point)),
            "{algorithm:?}"
        );
    }
}

#[test]
fn on_five_orders_every_algorithm_reaches_the_enumerated_front() {
    assert_every_algorithm_reaches_the_enumerated_front(Kind::Production.generate(5, 2));
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn on_the_five_published_orders_every_algorithm_reaches_the_enumerated_front() {
    assert_every_algorithm_reaches_the_enumerated_front(published("3-4-5"));
}

fn assert_every_algorithm_keeps_the_rules(scenario: Scenario) {
    for algorithm in Algorithm::all_for(Kind::Production) {
        check_plans(&scenario, &solve(&scenario, &short(algorithm, 2, 5)));
    }
}

#[test]
fn every_algorithm_keeps_the_rules_on_the_example() {
    assert_every_algorithm_keeps_the_rules(example("factory-production"));
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn every_algorithm_keeps_the_rules_on_the_published_instances() {
    for name in ["3-4-5", "3-4-20", "4-5-25", "5-6-30"] {
        assert_every_algorithm_keeps_the_rules(published(name));
    }
}

#[test]
fn odd_but_sound_scenarios_are_solved_by_every_algorithm() {
    let small = || Kind::Production.generate(4, 1);
    let all = |column, value| [0, 1, 2, 3].map(|row| (row, column, value));
    let with_zero = |names: &[&str]| {
        let mut scenario = small();
        names.iter().for_each(|name| scenario.set_parameter(name, "0"));
        scenario
    };
    let scenarios = [
        Kind::Production.generate(1, 1),
        edited(small(), "retailers", &[all("x", "0"), all("y", "0")].concat()),
        edited(small(), "retailers", &[all("window_start", "0"), all("window_end", "0")].concat()),
        edited(small(), "retailers", &[all("P1", "0"), all("P2", "0"), all("P3", "0")].concat()),
        edited(small(), "vehicles", &[all("fixed_cost", "0"), all("cost_per_hour", "0")].concat()),
        with_zero(&["early_rate", "late_rate", "holding_cost"]),
        with_zero(&["early_rate", "travel_low"]),
    ];
    for scenario in scenarios {
        let instance = Instance::build(&scenario).unwrap();
        for algorithm in Algorithm::all_for(Kind::Production) {
            let outcome = solve(&scenario, &Settings { population: Some(4), ..short(algorithm, 1, 6) });
            assert!(!instance.view(&outcome.plans[0].plan).panels[0].sheet.rows.is_empty());
            if matches!(algorithm, Algorithm::Auto | Algorithm::Nsga2Avns) {
                check_plans(&scenario, &outcome);
            }
        }
    }
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn the_papers_algorithm_on_3_seeds_of_5_and_its_rivals_reach_95_percent_of_the_reference_hypervolume() {
    let scenario = published("3-4-20");
    let reference = stored_front("3-4-20.avns-front");
    let share = |algorithm, seed| {
        hypervolume_share(&solve(&scenario, &Settings::of(algorithm, seed)).points(), &reference)
    };
    let shares = [1, 2, 3, 4, 5].map(|seed| share(Algorithm::Nsga2Avns, seed));
    assert!(shares.iter().filter(|&&share| share >= 0.95).count() >= 3, "{shares:?}");
    RIVALS.into_iter().for_each(|rival| assert!(share(rival, 1) >= 0.95, "{rival:?}"));
}

#[test]
fn each_rival_beats_as_many_random_plans() {
    let scenario = example("factory-production");
    for rival in RIVALS {
        let outcome = solve(&scenario, &Settings { population: Some(40), ..short(rival, 1, 60) });
        let drawn =
            Settings { population: Some(outcome.evaluations as u32), ..short(Algorithm::Nsga2, 1, 0) };
        assert!(hypervolume_share(&outcome.points(), &solve(&scenario, &drawn).points()) > 1.05, "{rival:?}");
    }
}

#[test]
fn a_rival_counts_a_plan_for_each_member_and_its_local_search_on_top() {
    let scenario = example("factory-production");
    for rival in RIVALS {
        let spent = |moves| {
            let settings =
                Settings { population: Some(21), neighbourhood_moves: Some(moves), ..short(rival, 1, 10) };
            solve(&scenario, &settings).evaluations
        };
        assert_eq!(spent(0), 21 * 11, "{rival:?}");
        assert_eq!(
            spent(2) > 21 * 11,
            matches!(rival, Algorithm::ModeAvns | Algorithm::MoeadAvns),
            "{rival:?}"
        );
    }
}

#[test]
fn looking_at_a_run_does_not_change_it() {
    let scenario = example("factory-production");
    for algorithm in Algorithm::all_for(Kind::Production) {
        let settings = Settings { population: Some(12), ..short(algorithm, 3, 8) };
        let mut watched = Run::new(&Instance::build(&scenario).unwrap(), &settings).unwrap();
        while !watched.is_finished() {
            watched.outcome();
            watched.step();
        }
        assert_eq!(watched.outcome().to_json(), solve(&scenario, &settings).to_json(), "{algorithm:?}");
    }
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn auto_passes_the_baselines_and_dominates_the_papers_algorithm() {
    for name in ["3-4-20", "5-6-30"] {
        let scenario = published(name);
        let outcome = solve(&scenario, &Settings::default());
        check_plans(&scenario, &outcome);
        let found = outcome.points();
        assert!(found.len() <= 200);
        assert!(hypervolume_share(&found, &stored_front(&format!("{name}.baseline-front"))) > 1.0, "{name}");
        assert!(
            name != "3-4-20" || stored_front("3-4-20.avns-front").iter().all(|point| covers(&found, point))
        );
    }
}

#[test]
fn auto_finds_the_one_best_plan_of_one_order_and_stops_early() {
    let mut scenario = two_orders();
    scenario.table_mut("retailers").unwrap().rows.truncate(1);
    scenario.table_mut("travel_times").unwrap().rows.truncate(1);
    let mut run = Run::new(&Instance::build(&scenario).unwrap(), &Settings::default()).unwrap();
    while !run.is_finished() {
        run.step();
    }
    assert!(run.is_exhausted());
    // From 7.5 to 8 the likely arrival gains, at three quarters weight, what the latest loses at three
    // times a quarter: the penalty is 0.75 a pallet throughout, and more on either side.
    let points = run.outcome().points();
    assert_eq!(points.len(), 1);
    assert!(covers(&points, &[645.0, 3.0, 0.0]) && covers(&[[645.0, 3.0, 0.0]], &points[0]), "{points:?}");
}

#[test]
fn auto_on_one_objective_beats_the_papers_best_on_it() {
    let scenario = example("factory-production");
    let papers = solve(&scenario, &short(Algorithm::Nsga2Avns, 1, 50)).points();
    for (objective, name) in ["cost", "penalty"].into_iter().enumerate() {
        let best =
            solve(&scenario, &Settings { only: Some(name.into()), ..short(Algorithm::Auto, 1, 40) }).points();
        assert_eq!(best.len(), 1);
        assert!(papers.iter().all(|point| best[0][objective] < point[objective]), "{name}");
    }
}

#[test]
fn auto_gives_a_choice_of_plans_at_ten_times_the_size() {
    let scenario = Kind::Production.generate(240, 1);
    let outcome = solve(&scenario, &short(Algorithm::Auto, 1, 40));
    assert!(outcome.plans.len() >= 20, "{}", outcome.plans.len());
    check_plans(&scenario, &outcome);
}
