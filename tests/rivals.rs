//! NSGA-III, SPEA2 and MOEA/D.

use crate::support::{OnDefaultObjectives, example, search, solve};
use freightfront::engine::Point;
use freightfront::engine::indicators::igd;
use freightfront::{Algorithm, Kind, Scenario, Settings};
use serde::Deserialize;

const RIVALS: [Algorithm; 3] = [Algorithm::Nsga3, Algorithm::Spea2, Algorithm::Moead];

/// Made by scripts/pymoo_cases.py.
#[derive(Deserialize)]
struct Cases {
    cases: Vec<Case>,
}

#[derive(Deserialize)]
struct Case {
    algorithm: Algorithm,
    name: String,
    igd: Vec<f64>,
}

/// The points that the script measures pymoo from.
fn true_front(name: &str) -> Vec<Point> {
    let curve =
        |f2: fn(f64) -> f64| (0..500).map(|at| f64::from(at) / 499.0).map(|f1| [f1, f2(f1), 0.0]).collect();
    let on_sphere = |parts: [i32; 3]| {
        parts.map(|part| f64::from(part) / f64::from(parts.iter().map(|p| p * p).sum::<i32>()).sqrt())
    };
    match name {
        "zdt1" => curve(|f1| 1.0 - f1.sqrt()),
        "zdt2" => curve(|f1| 1.0 - f1 * f1),
        _ => (0..=31).flat_map(|a| (0..=31 - a).map(move |b| [a, b, 31 - a - b])).map(on_sphere).collect(),
    }
}

/// The mean, and the square of its standard error.
fn estimate(values: &[f64]) -> (f64, f64) {
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / count;
    (mean, values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (count - 1.0) / count)
}

#[test]
fn each_is_within_two_standard_errors_of_pymoos_igd_or_better_over_ten_seeds() {
    let Cases { cases } = serde_json::from_str(include_str!("data/pymoo-rivals.json")).unwrap();
    assert_eq!(cases.len(), 9);
    let is_behind = |Case { algorithm, name, igd: theirs }: &&Case| {
        let run = |seed| {
            let settings = Settings { evaluations: Some(25_000), ..Settings::of(*algorithm, seed) };
            igd(&solve(&example(name), &settings).points(), &true_front(name))
        };
        let [ours, theirs] = [&Vec::from_iter((1..=10).map(run)), theirs].map(|values| estimate(values));
        println!("{algorithm:?} on {name}: {:.5}, and pymoo {:.5}", ours.0, theirs.0);
        ours.0 > theirs.0 + 2.0 * (ours.1 + theirs.1).sqrt()
    };
    assert_eq!(Vec::from_iter(cases.iter().filter(is_behind).map(|case| (case.algorithm, &case.name))), []);
}

#[test]
fn each_finds_the_front_of_a_problem_that_starts_mostly_infeasible() {
    let Kind::Textbook(tnk) = example("tnk").problem else { panic!("TNK is a textbook problem") };
    for algorithm in RIVALS {
        let distance = igd(&search(&example("tnk"), algorithm, 100).points(), &tnk.true_front());
        assert!(distance < 0.015, "{algorithm:?}: {distance}");
    }
}

#[test]
fn each_gives_sound_plans_on_every_problem_at_any_population() {
    for (&problem, algorithm) in Kind::TABULAR.iter().flat_map(|problem| RIVALS.map(|rival| (problem, rival)))
    {
        assert!(
            !search(&Scenario::first(problem), algorithm, 15).plans.is_empty(),
            "{algorithm:?} on {problem:?}"
        );
    }
    for (name, algorithm) in
        ["dtlz2", "schaffer"].into_iter().flat_map(|name| RIVALS.map(|rival| (name, rival)))
    {
        for (population, only) in [(4, None), (5, None), (7, Some("f2".into()))] {
            let settings = Settings {
                population: Some(population),
                generations: Some(30),
                only,
                ..Settings::of(algorithm, 3)
            };
            let outcome = solve(&example(name), &settings);
            assert!((1..=population as usize).contains(&outcome.plans.len()), "{algorithm:?} on {name}");
        }
    }
}
