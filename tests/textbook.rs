//! The textbook problems and `nsga2`, against pymoo. `scripts/pymoo_cases.py` makes the cases.

use crate::support::{self, OnDefaultObjectives};
use freightfront::engine::indicators::igd;
use freightfront::engine::{Bounds, Point};
use freightfront::problems::textbook::Textbook;
use freightfront::{Algorithm, Instance, Kind, Plan, Settings};
use serde::Deserialize;

#[derive(Deserialize)]
struct Case {
    name: String,
    bounds: Vec<[f64; 2]>,
    variables: Vec<Vec<f64>>,
    objectives: Vec<Vec<f64>>,
    violations: Vec<f64>,
    front: Vec<Vec<f64>>,
    /// Of pymoo's NSGA-II against `front`, on ten seeds, at population 100 and 250 generations.
    igd: Vec<f64>,
}

impl Case {
    fn all() -> impl Iterator<Item = (Textbook, Case)> {
        #[derive(Deserialize)]
        struct File {
            cases: Vec<Case>,
        }
        let File { cases } = serde_json::from_str(include_str!("data/pymoo-cases.json")).unwrap();
        // pymoo has no Min-Ex.
        let known = || Textbook::ALL.iter().copied().filter(|&textbook| textbook != Textbook::MinEx);
        assert!(cases.iter().map(|case| &case.name).eq(known().map(Textbook::name)));
        known().zip(cases)
    }

    fn front(&self) -> Vec<Point> {
        self.front
            .iter()
            .map(|values| [values[0], values[1], values.get(2).copied().unwrap_or(0.0)])
            .collect()
    }
}

fn plan(variables: &[f64]) -> Plan {
    Plan::from_json(serde_json::json!({ "x": variables }).to_string()).unwrap()
}

#[test]
fn bounds_objectives_and_constraints_agree_with_pymoo() {
    let close = |a: &f64, b: &f64| (a - b).abs() <= 1e-12 * (1.0 + b.abs());
    for (textbook, case) in Case::all() {
        let (name, bounds) = (&case.name, textbook.bounds());
        assert_eq!(bounds.len(), case.bounds.len(), "{name}");
        assert!(bounds.concat().iter().zip(&case.bounds.concat()).all(|(a, b)| close(a, b)), "{name}");
        let instance = Instance::build(&support::example(name)).unwrap();
        for ((variables, objectives), violation) in
            case.variables.iter().zip(&case.objectives).zip(&case.violations)
        {
            let verdict = instance.evaluate(&plan(variables));
            assert_eq!(verdict.objectives.len(), objectives.len(), "{name}");
            assert!(
                verdict.objectives.iter().zip(objectives).all(|(a, b)| close(a, b)),
                "{name} {variables:?}"
            );
            assert!(close(&textbook.score(variables).violation, violation), "{name} {variables:?}");
            assert_eq!(verdict.broken.is_empty(), *violation == 0.0, "{name} {variables:?}");
        }
    }
}

#[test]
fn the_true_fronts_lie_along_pymoos() {
    for (textbook, case) in Case::all() {
        let (ours, theirs) = (textbook.true_front(), case.front());
        let bounds = Bounds::of(&theirs);
        let [ours, theirs] =
            [ours, theirs].map(|front| front.iter().map(|point| bounds.scale(point)).collect::<Vec<_>>());
        // A surface's samples lie further apart than a curve's, and pymoo has fewer of either.
        let (near, nearly) = if textbook == Textbook::Dtlz2 { (0.025, 0.07) } else { (0.002, 0.008) };
        assert!(igd(&ours, &theirs) < near, "{}: {}", case.name, igd(&ours, &theirs));
        assert!(igd(&theirs, &ours) < nearly, "{}: {}", case.name, igd(&theirs, &ours));
    }
}

#[test]
fn broken_fronts_come_in_their_published_pieces() {
    let pieces = [Textbook::Zdt1, Textbook::Zdt3, Textbook::Kursawe]
        .map(|textbook| textbook.true_front_pieces().len());
    assert_eq!(pieces, [1, 5, 4]);
}

/// The mean, and the square of its standard error.
fn mean_and_variance(values: &[f64]) -> (f64, f64) {
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / count;
    (mean, values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (count - 1.0) / count)
}

#[test]
fn nsga2_is_within_two_standard_errors_of_pymoos_or_better_over_ten_seeds() {
    for (textbook, case) in Case::all() {
        let (scenario, front) = (support::example(&case.name), case.front());
        let distance =
            |seed| igd(&support::solve(&scenario, &Settings::of(Algorithm::Nsga2, seed)).points(), &front);
        let distances: Vec<f64> = (1..=10).map(distance).collect();
        let ((ours, our_variance), (theirs, their_variance)) =
            (mean_and_variance(&distances), mean_and_variance(&case.igd));
        println!("{}: mean IGD {ours:.5}, and pymoo's {theirs:.5}", case.name);
        // Level means within two standard errors of the difference.
        assert!(
            ours <= theirs + 2.0 * (our_variance + their_variance).sqrt(),
            "{}: {ours} to {theirs}",
            case.name
        );
        if matches!(textbook, Textbook::Zdt1 | Textbook::Zdt2) {
            assert!(distances.iter().all(|&distance| distance <= 0.007), "{}: {distances:?}", case.name);
        }
    }
}

#[test]
fn objectives_are_named_f1_f2_and_f3() {
    let names =
        Kind::Textbook(Textbook::Dtlz2).declaration().objectives.iter().map(|objective| &*objective.name);
    assert!(names.eq(["f1", "f2", "f3"]));
}

#[test]
fn an_edited_plan_is_told_what_is_wrong_with_it() {
    let instance = Instance::build(&support::example("bnh")).unwrap();
    let fault = |variables: &[f64]| instance.evaluate(&plan(variables)).broken[0].to_string();
    assert_eq!(fault(&[1.0]), "The plan has 1 variables, and the problem has 2.");
    assert_eq!(fault(&[4.0, 3.5]), "x2 is 3.5, outside 0 to 3.");
}
