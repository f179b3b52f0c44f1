use super::{brief, printed};
use crate::support::{OnDefaultObjectives, assert_says, check_plans, scenario, solve};
use freightfront::decision::{Decision, Front};
use freightfront::ranking::Preferences;
use freightfront::{Algorithm, Instance, Kind, Lang, Outcome, Plan, Run, Scenario, Settings, Table, export};
use std::sync::Arc;

fn with_plan(mut scenario: Scenario, csv: &str) -> Scenario {
    scenario.put(Table::from_canonical_csv("current_plan", csv.trim_start_matches('\u{feff}')));
    scenario
}

fn adopting(scenario: &Scenario, plan: &Plan) -> Scenario {
    let sheet = Instance::build(scenario).unwrap().plan_sheet(plan);
    with_plan(scenario.clone(), &String::from_utf8(export::csv(&sheet, Lang::En)).unwrap())
}

fn agree(a: &[f64], b: &[f64]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| (a - b).abs() <= 1e-9 * (1.0 + a.abs()))
}

/// Two depots on a line, with three customers between them. Only km cost anything.
fn street(plan: &str) -> Scenario {
    let tables = [
        ("depots", "id,name,x,y,stock\nW,West,0,0,100\nE,East,10,0,30"),
        ("customers", "id,name,x,y,demand\nA,Ann,1,0,10\nB,Bob,8,0,20\nC,Cy,9,0,20"),
        ("parameters", "name,value\ndistance_cost,1\ntransport_cost,0\ncarbon_tax,0\nvehicle_cost,0"),
    ];
    with_plan(scenario(Kind::Dispatch, &tables), plan)
}

fn remarks(instance: &Instance) -> String {
    instance.remarks().iter().map(|remark| format!("{:?} {remark}\n", remark.severity)).collect()
}

#[test]
fn every_plan_reads_back_from_its_sheet_with_the_same_objectives() {
    for &problem in Kind::LOGISTICS {
        let scenario = Scenario::first(problem);
        for algorithm in [Algorithm::Auto, Algorithm::Nsga2] {
            let outcome = solve(&scenario, &Settings { algorithm, ..brief() });
            for (entry, values) in outcome.plans.iter().zip(outcome.values()).step_by(7) {
                let instance = Instance::build(&adopting(&scenario, &entry.plan)).unwrap();
                let own = &instance.current_plan().unwrap().evaluation;
                assert!(
                    agree(&own.objectives, &values) && own.broken.is_empty(),
                    "{problem:?}: {own:?}, not {values:?}"
                );
                assert!(!remarks(&instance).contains("current_plan"), "{}", remarks(&instance));
            }
        }
    }
}

#[test]
fn the_exported_files_can_be_dropped_back() {
    for (&problem, lang) in Kind::LOGISTICS.iter().zip(["en", "zh"].into_iter().cycle()) {
        let (name, folder) = (problem.example().unwrap().name, tempfile::tempdir().unwrap());
        printed(&[
            "export",
            name,
            "--generations",
            "3",
            "--lang",
            lang,
            "--to",
            folder.path().to_str().unwrap(),
        ]);
        let exported =
            Outcome::from_json(&std::fs::read_to_string(folder.path().join("result.json")).unwrap()).unwrap();
        for file in ["plan.csv", "plan.xlsx"].map(|file| folder.path().join(file)) {
            let json =
                printed(&["solve", name, "--with", file.to_str().unwrap(), "--generations", "0", "--json"]);
            let own = Outcome::from_json(&json).unwrap().current.unwrap();
            let [read, written] = [&own.objectives, &exported.plans[0].objectives]
                .map(|named| named.values().copied().collect::<Vec<_>>());
            assert!(agree(&read, &written) && own.broken.is_empty(), "{file:?}: {own:?}");
        }
    }
}

#[test]
fn auto_starts_from_a_feasible_plan_and_never_reports_worse() {
    for &problem in Kind::LOGISTICS {
        let scenario = Scenario::first(problem);
        let good = solve(&scenario, &Settings { generations: Some(40), ..brief() });
        let (own, seeded) = (good.points()[0], adopting(&scenario, &good.plans[0].plan));
        let is_no_worse =
            |point: &[f64; 3]| point.iter().zip(own).all(|(found, own)| *found <= own + 1e-9 * own.abs());
        let at_first = Settings { generations: Some(0), ..Settings::default() };
        assert!(!solve(&scenario, &at_first).points().iter().any(is_no_worse), "{problem:?} needs no seed");
        let outcome = solve(&seeded, &at_first);
        check_plans(&seeded, &outcome);
        assert!(outcome.points().iter().any(is_no_worse), "{problem:?}");
        let archived = |scenario| Run::new(&Instance::build(scenario).unwrap(), &at_first).unwrap().front();
        assert_ne!(archived(&seeded), archived(&scenario), "{problem:?} does not search from it");
        let only = solve(&seeded, &Settings { only: Some("cost".into()), ..at_first });
        assert!(
            only.plans.len() == 1
                && only.plans[0].objectives["cost"] <= good.plans[0].objectives["cost"] * (1.0 + 1e-9)
        );
    }
}

#[test]
fn the_papers_algorithms_are_not_seeded() {
    let (scenario, settings) =
        (Scenario::first(Kind::Relief), Settings { algorithm: Algorithm::Insga2, ..brief() });
    let seeded = adopting(&scenario, &solve(&scenario, &brief()).plans[0].plan);
    assert_eq!(solve(&seeded, &settings).plans, solve(&scenario, &settings).plans);
}

#[test]
fn what_the_table_leaves_out_is_filled_in() {
    // A blank route repeats the one above, names stand for ids, and East's 30 is shared between two demands of 20.
    let instance = Instance::build(&street("route,customer\nfirst,Ann\nsecond,B\n,C")).unwrap();
    let own = instance.current_plan().unwrap();
    let routes = r#"[{"depot":"W","stops":[{"customer":"A","quantity":10.0}]},
        {"depot":"E","stops":[{"customer":"B","quantity":15.0},{"customer":"C","quantity":15.0}]}]"#;
    assert_eq!(own.plan.as_json(), format!("{{\"routes\":{}}}", routes.replace(char::is_whitespace, "")));
    assert_eq!(
        (own.evaluation.objectives[0], own.is_feasible(), remarks(&instance)),
        (2.0 + 4.0, true, String::new())
    );
}

#[test]
fn faults_are_located_warnings_and_the_run_goes_on() {
    let scenario = street("route,depot,customer,quantity\n1,W,A,lots\n1,E,Zed,5\n2,Moon,B,20");
    assert_says(
        &remarks(&Instance::build(&scenario).unwrap()),
        &[
            "Warning current_plan, row 2, column quantity",
            "Warning current_plan, row 3, column customer: “Zed” is not in customers",
            "Warning current_plan, row 3, column depot: This says “E”",
            "Warning current_plan, row 4, column depot: “Moon” is not in depots",
            "Warning customers, row 4, column id: Your plan leaves out Cy",
        ],
    );
    let outcome = solve(&scenario, &brief());
    assert!(!outcome.plans.is_empty());
    assert_says(&outcome.current.unwrap().broken[0].to_string(), &["Cy"]);
    let useless = Instance::build(&street("route,customer\n1,Zed")).unwrap();
    assert!(
        useless.current_plan().is_none() && remarks(&useless).contains("No row of this table could be used")
    );
}

#[test]
fn one_sentence_says_what_would_be_saved() {
    let verdict = |plan: &str, front: &[[f64; 2]]| {
        let instance = Instance::build(&street(plan)).unwrap();
        let own = instance.current_plan().unwrap();
        let points =
            front.iter().map(|[cost, gain]| [*cost, -own.evaluation.objectives[1] - gain, 0.0]).collect();
        Decision::new(Arc::new(Front::from_points(&instance, points)), &Preferences::default())
            .verdict_on(own)
            .to_string()
    };
    // One vehicle drives 9 km out and back.
    let plan = "route,depot,customer\n1,W,A\n1,W,B\n1,W,C";
    assert_eq!(
        verdict(plan, &[[6.0, -1.0], [13.5, 0.5]]),
        "Plan 2 is no worse than your plan in anything, and would save 4.5 ¥ (25%) in cost and gain 0.5 in efficiency."
    );
    assert_says(&verdict(plan, &[[6.0, -1.0], [18.0, 0.0]]), &["No plan found is better"]);
    assert_says(&verdict("route,depot,customer\n1,W,A", &[[6.0, 0.0]]), &["breaks 2 rules"]);
}

#[test]
fn a_release_before_the_batch_is_made_is_a_broken_rule() {
    let scenario = Scenario::first(Kind::Production);
    let mut early = adopting(&scenario, &solve(&scenario, &brief()).plans[0].plan);
    early.table_mut("current_plan").unwrap().set(0, "release", "0");
    assert!(!Instance::build(&early).unwrap().current_plan().unwrap().is_feasible());
}

#[test]
fn columns_that_may_be_left_out_can_be() {
    for (problem, needed) in [
        (Kind::Relief, &["supplier", "city"][..]),
        (Kind::Metro, &["customer", "hub"]),
        (Kind::Production, &["tour", "retailer"]),
    ] {
        let scenario = Scenario::first(problem);
        let mut bare = adopting(&scenario, &solve(&scenario, &brief()).plans[0].plan);
        let table = bare.table_mut("current_plan").unwrap();
        while let Some(column) = table.columns.iter().position(|name| !needed.contains(&name.as_str())) {
            table.remove_column(column);
        }
        let instance = Instance::build(&bare).unwrap();
        let own = &instance.current_plan().unwrap().evaluation;
        // Relief's quantities are filled in greedily, which can miss a floor.
        assert!(own.broken.is_empty() || problem == Kind::Relief, "{problem:?}: {own:?}");
        assert!(
            own.objectives.iter().all(|value| value.is_finite())
                && own.objectives.iter().any(|&value| value > 0.0)
        );
    }
}
