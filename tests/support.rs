//! What the integration tests share.

use freightfront::engine::{Bounds, Point};
use freightfront::scenario::schema::Objectives;
use freightfront::{Algorithm, Instance, Kind, Outcome, Run, Scenario, Settings, Table};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const SHARED: &str = "FREIGHTFRONT_SHARED";

/// A path in the reference folder. A test that calls this must be `#[ignore = "needs FREIGHTFRONT_SHARED"]`.
pub fn shared(path: &str) -> PathBuf {
    Path::new(&std::env::var_os(SHARED).expect("FREIGHTFRONT_SHARED names the reference folder")).join(path)
}

#[track_caller]
pub fn assert_says(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "“{part}” is not in:\n{text}");
    }
}

pub fn example(name: &str) -> Scenario {
    Scenario::built_in(name).unwrap()
}

/// A scenario from canonical CSV texts, each with its table's name.
pub fn scenario(problem: Kind, tables: &[(&str, &str)]) -> Scenario {
    let mut scenario = Scenario::new(problem);
    tables.iter().for_each(|(name, text)| scenario.put(Table::from_canonical_csv(name, text)));
    scenario.set_parameter("problem", problem.name());
    scenario
}

/// Reads a canonical folder without the product's reader.
pub fn folder(problem: Kind, path: &Path) -> Scenario {
    let mut scenario = Scenario::new(problem);
    for file in fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()) {
        let name = file.file_stem().unwrap().to_str().unwrap();
        scenario.put(Table::from_canonical_csv(name, &fs::read_to_string(&file).unwrap()));
    }
    scenario
}

pub fn solve(scenario: &Scenario, settings: &Settings) -> Outcome {
    let mut run = Run::new(&Instance::build(scenario).unwrap(), settings).unwrap();
    while !run.is_finished() {
        run.step();
    }
    run.outcome()
}

/// All that the checks say of a scenario that they refuse.
pub fn refusal(scenario: &Scenario) -> String {
    Instance::build(scenario).unwrap_err().to_string()
}

/// The result has plans, each of which keeps every rule and has the objectives that it reports. With the reference
/// folder at hand, its independent checker judges them too.
pub fn check_plans(scenario: &Scenario, outcome: &Outcome) {
    assert!(!outcome.plans.is_empty(), "no plans: {:?}", outcome.nearest);
    let instance = Instance::build(scenario).unwrap();
    for (entry, reported) in outcome.plans.iter().zip(outcome.values_on(instance.objectives())) {
        let verdict = instance.evaluate(&entry.plan);
        assert_eq!((verdict.objectives, verdict.broken), (reported, vec![]));
    }
    if std::env::var_os(SHARED).is_some() {
        check_independently(scenario, outcome);
    }
}

pub fn check_independently(scenario: &Scenario, outcome: &Outcome) {
    let checker = shared("tools/check_plans.py");
    let scratch = tempfile::tempdir().unwrap();
    let (tables, result) = (scratch.path().join("scenario"), scratch.path().join("result.json"));
    fs::create_dir(&tables).unwrap();
    for table in &scenario.tables {
        let mut file = csv::Writer::from_path(tables.join(format!("{}.csv", table.name))).unwrap();
        file.write_record(&table.columns).unwrap();
        for row in &table.rows {
            file.write_record((0..table.columns.len()).map(|column| row.get(column))).unwrap();
        }
    }
    fs::write(&result, outcome.to_json()).unwrap();
    let verdict = Command::new("python3").arg(checker).arg(tables).arg(result).output().unwrap();
    let said = [verdict.stdout, verdict.stderr].concat();
    assert!(verdict.status.success(), "{}", String::from_utf8_lossy(&said));
}

/// The scenario with these parameters set.
pub fn with(mut scenario: Scenario, parameters: &[(&str, &str)]) -> Scenario {
    parameters.iter().for_each(|(name, value)| scenario.set_parameter(name, value));
    scenario
}

/// A run of seed 1. An outcome leaves out plans that break a rule, so this also checks that the search's
/// own front has none, and that the search scores them as `evaluate` does.
pub fn search(scenario: &Scenario, algorithm: Algorithm, generations: u32) -> Outcome {
    let instance = Instance::build(scenario).unwrap();
    let mut run = Run::new(&instance, &Settings::of(algorithm, 1)).unwrap();
    (0..generations).for_each(|_| run.step());
    for (handle, point) in run.front() {
        let verdict = instance.evaluate(&run.plan(handle));
        let mut scores = instance.objectives().point(&verdict.objectives).into_iter().zip(point);
        assert_eq!(verdict.broken, []);
        assert!(scores.all(|(a, b)| (a - b).abs() <= 1e-7 * (1.0 + a.abs())), "{point:?} {verdict:?}");
    }
    run.outcome()
}

/// The additive epsilon: how far the front is from matching every reference point, as a share of the
/// reference's range in each objective.
pub fn shortfall(front: &[Point], reference: &[Point]) -> f64 {
    assert!(!reference.is_empty(), "there is nothing to compare with");
    let bounds = Bounds::of(reference);
    let miss = |found: &Point, wanted: &Point| {
        let varied = (0..found.len()).filter(|&objective| bounds.range(objective) > 0.0);
        varied
            .map(|objective| (found[objective] - wanted[objective]) / bounds.range(objective))
            .fold(0.0, f64::max)
    };
    let nearest = |wanted| front.iter().map(|found| miss(found, wanted)).fold(f64::INFINITY, f64::min);
    reference.iter().map(nearest).fold(0.0, f64::max)
}

/// The objectives of a problem whose scenarios do not choose their own.
pub fn objectives(problem: Kind) -> Objectives {
    problem.declaration().default_objectives()
}

/// The built-in instance of a problem.
pub fn instance(problem: Kind) -> Instance {
    Instance::build(&Scenario::first(problem)).unwrap()
}

/// An outcome's plans on its problem's default objectives.
pub trait OnDefaultObjectives {
    fn points(&self) -> Vec<Point>;
    fn values(&self) -> Vec<Vec<f64>>;
}

impl OnDefaultObjectives for Outcome {
    fn points(&self) -> Vec<Point> {
        self.points_on(&objectives(self.problem))
    }

    fn values(&self) -> Vec<Vec<f64>> {
        self.values_on(&objectives(self.problem))
    }
}
