//! A steady recommendation, a search within limits, and several searches side by side.

use crate::support::{assert_says, check_plans, example, instance, shared, solve};
use freightfront::decision::{Decision, Front};
use freightfront::engine::{Point, dominates};
use freightfront::ranking::Preferences;
use freightfront::share::Shared;
use freightfront::{Algorithm, Instance, Kind, Outcome, Run, Scenario, Settings};
use std::process::Command;
use std::sync::Arc;

fn generations(count: u32) -> Settings {
    Settings { generations: Some(count), ..Settings::default() }
}

fn searches(count: u32, settings: Settings) -> Settings {
    Settings { searches: Some(count), ..settings }
}

fn within(limits: &[(&str, f64)], settings: Settings) -> Settings {
    Settings { within: limits.iter().map(|&(name, limit)| (name.into(), limit)).collect(), ..settings }
}

fn points(outcome: &Outcome) -> Vec<Point> {
    outcome.points_on(instance(outcome.problem).objectives())
}

/// The exit code, and what was written to each stream.
fn command(words: &str) -> (i32, String, String) {
    let done = Command::new(env!("CARGO_BIN_EXE_freightfront")).args(words.split(' ')).output().unwrap();
    let [out, errors] = [done.stdout, done.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (done.status.code().unwrap(), out, errors)
}

#[test]
fn the_weights_do_not_follow_the_gaps_that_a_seed_leaves_in_a_front() {
    // The front hugs both axes, so an unbroken one would weigh its two objectives alike.
    let (scenario, instance) = (Scenario::first(Kind::Production), instance(Kind::Production));
    for seed in 1..=2 {
        let outcome = solve(&scenario, &Settings { seed, ..generations(400) });
        let weight = Front::new(&instance, &outcome).criteria.entropy_weights[0];
        assert!(outcome.plans.len() == 200 && (weight - 0.5).abs() < 0.06, "seed {seed}: {weight}");
    }
}

#[test]
fn plans_that_differ_and_score_alike_are_said_to_be_about_as_good() {
    let close_call = |front: &[[f64; 2]]| {
        let points = front.iter().map(|&[cost, penalty]| [cost, penalty, 0.0]).collect();
        let front = Front::from_points(&instance(Kind::Production), points);
        Decision::new(Arc::new(front), &Preferences::default()).close_call().map(|said| said.to_string())
    };
    let mirrored = close_call(&[[2.0, 4.0], [4.0, 2.01], [0.0, 10.0], [10.0, 0.0]]).unwrap();
    assert_says(&mirrored, &["Plan 2", "about as good as plan 1"]);
    assert_eq!(close_call(&[[2.0, 2.0], [2.01, 1.99], [0.0, 10.0], [10.0, 0.0]]), None);
}

#[test]
fn a_search_within_limits_reports_more_plans_there_and_none_outside() {
    for &problem in Kind::LOGISTICS {
        let (scenario, instance) = (Scenario::first(problem), instance(problem));
        let whole = solve(&scenario, &generations(25));
        // The part of the front that is no worse than the recommended plan in the second objective.
        let name = instance.objectives().names().nth(1).unwrap();
        let (limit, most) = (whole.plans[0].objectives[name], points(&whole)[0][1]);
        let outcome = solve(&scenario, &within(&[(name, limit)], generations(25)));
        check_plans(&scenario, &outcome);
        let inside =
            |outcome: &Outcome| points(outcome).iter().filter(|point| point[1] <= most + 1e-6).count();
        assert_eq!(inside(&outcome), outcome.plans.len(), "{problem:?}");
        assert!(whole.plans.len() < 199 || inside(&outcome) > inside(&whole), "{problem:?}");
        assert_eq!(solve(&scenario, &outcome.settings()), outcome);
    }
}

#[test]
fn every_algorithm_finds_the_best_plan_at_a_limit() {
    // On ZDT1's front f2 = 1 − √f1, so f2 ≤ 0.5 needs f1 ≥ 0.25.
    let names: Vec<String> =
        Instance::build(&example("zdt1")).unwrap().objectives().names().map(String::from).collect();
    for algorithm in [Algorithm::Auto, Algorithm::Nsga2] {
        let settings = Settings { algorithm, only: Some(names[0].clone()), ..generations(200) };
        let best = &solve(&example("zdt1"), &within(&[(&names[1], 0.5)], settings)).plans[0].objectives;
        assert!(
            best[&names[1]] <= 0.500_001 && (0.2499..0.27).contains(&best[&names[0]]),
            "{algorithm:?}: {best:?}"
        );
    }
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn the_least_cost_within_an_optimal_plans_shortage_and_delay_is_its_cost() {
    let text = std::fs::read_to_string(shared("reference/relief/hubei-relief.optimal-plans.json")).unwrap();
    for plan in serde_json::from_str::<Vec<serde_json::Value>>(&text).unwrap().iter().step_by(10) {
        let value = |name: &str| plan["objectives"][name].as_f64().unwrap();
        let only = Settings { only: Some("cost".into()), ..Settings::default() };
        let settings = within(&["shortage", "delay"].map(|name| (name, value(name))), only);
        let ratio = solve(&example("hubei-relief"), &settings).plans[0].objectives["cost"] / value("cost");
        assert!((0.9999..1.002).contains(&ratio), "{}: {ratio}", plan["objectives"]);
    }
}

#[test]
fn limits_that_nothing_meets_or_that_are_missing_are_explained() {
    let (code, _, said) = command("solve hubei-relief --generations 2 --within-limits --limit cost=1000");
    assert_eq!(code, 1);
    assert_says(&said, &["Cost is", "your limit is 1,000"]);
    let said = command("solve chengdu-deliveries --generations 0 --within-limits --limit cost=1").2;
    assert!(said.contains("your limit is 1") && !said.contains("lateness"), "{said}");
    assert_says(&command("solve hubei-relief --within-limits").2, &["--limit"]);
    assert_says(&command("solve hubei-relief --searches 0").2, &["searches"]);
    let unknown = Run::new(&instance(Kind::Relief), &within(&[("speed", 1.0)], generations(1)));
    assert_says(&unknown.err().unwrap().to_string(), &["no objective “speed”"]);
}

#[test]
fn limits_and_searches_travel_in_links_and_results() {
    let options = "hubei-relief --generations 3 --searches 3 --within-limits --limit shortage=100";
    let link = command(&format!("link {options}")).1;
    let sent = Shared::from_link(link.trim()).unwrap().settings;
    assert_eq!((sent.searches, sent.within["shortage"]), (Some(3), 100.0));
    let [direct, linked] = [options, link.trim()].map(|input| command(&format!("solve {input} --json")).1);
    let [direct, linked] = [direct, linked].map(|json| Outcome::from_json(&json).unwrap());
    assert_eq!((direct.settings(), direct.plans), (linked.settings(), linked.plans));
}

#[test]
fn several_searches_merge_into_one_front_that_is_no_worse_than_the_first_alone() {
    for algorithm in [Algorithm::Auto, Algorithm::Nsga2] {
        let (scenario, settings) = (Scenario::first(Kind::Routing), Settings { algorithm, ..generations(4) });
        let [one, three] = [1, 3].map(|count| solve(&scenario, &searches(count, settings.clone())));
        assert_eq!(one, solve(&scenario, &settings));
        check_plans(&scenario, &three);
        let (alone, merged) = (points(&one), points(&three));
        assert!(alone.iter().all(|own| merged.iter().any(|point| point == own || dominates(point, own))));
        assert!(merged.iter().all(|point| !merged.iter().any(|other| dominates(other, point))));
        assert!(merged != alone && three.evaluations > 2 * one.evaluations && three.seed == 1);
    }
}

#[test]
fn the_bytes_do_not_depend_on_how_the_searches_are_shared_out_or_where_each_was_stopped() {
    let (instance, settings) = (instance(Kind::Relief), searches(3, generations(4)));
    let shared_out = |shares: &[(std::ops::Range<u32>, u32)]| {
        let outcomes = shares.iter().flat_map(|(share, steps)| {
            let mut run = Run::some(&instance, &settings, share.clone()).unwrap();
            run.advance(*steps);
            run.outcomes()
        });
        Outcome::merged(&instance, &settings.resolve(&instance).unwrap(), outcomes.collect())
    };
    let scenario = Scenario::first(Kind::Relief);
    assert_eq!(shared_out(&[(0..1, 9), (1..3, 4)]).to_json(), solve(&scenario, &settings).to_json());
    let stopped = shared_out(&[(0..2, 1), (2..3, 3)]);
    assert_eq!(solve(&scenario, &settings.stopped_as(&stopped)).to_json(), stopped.to_json());
    assert_eq!(solve(&scenario, &stopped.settings()).to_json(), stopped.to_json());
}
