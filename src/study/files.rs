//! The study that a folder of result files amounts to.

use super::tune::{self, Factor};
use super::{Design, Finished, Study, Trial, statistics};
use crate::engine::Algorithm;
use crate::problems::{Kind, Scenario};
use crate::run::{Outcome, Settings, TUNABLE};
use crate::scenario::limits;
use crate::sort::StableSort;
use crate::text::{Text, study as say};

/// What a study needs of a result file.
pub struct ResultFile {
    path: String,
    folder: String,
    /// Only its problem and its objectives.
    scenario: Scenario,
    seed: u64,
    /// Without the seed, or the budget, which runs of one study spend differently.
    settings: Settings,
    trial: Trial,
}

impl ResultFile {
    /// A result does not record model parameters, so a `folder` named `NAME=VALUE` says which was swept.
    pub fn new(path: String, folder: &str, outcome: &Outcome) -> Result<Self, Text> {
        let mut scenario = Scenario::new(outcome.problem);
        match (outcome.problem, outcome.plans.first()) {
            (Kind::Formulas, _) => return Err(say::goals_unknown(&path)),
            (Kind::Routing, Some(plan)) => {
                let names = Vec::from_iter(plan.objectives.keys().map(String::as_str));
                scenario.set_parameter("objectives", &names.join(";"));
            }
            _ => {}
        }
        let (trial, recorded) = (Trial::of(outcome, &scenario.objectives()), &outcome.settings);
        let is_whole = trial.front.iter().flatten().all(|value| value.is_finite());
        let settings = Settings {
            algorithm: outcome.algorithm.filter(|_| is_whole).ok_or_else(|| say::not_from_a_run(&path))?,
            population: Some(recorded.population),
            crossover: Some(recorded.crossover),
            mutation: Some(recorded.mutation),
            neighbourhood_moves: recorded.neighbourhood_moves,
            score_reset: recorded.score_reset,
            only: recorded.only.clone(),
            ..Settings::default()
        };
        Ok(ResultFile { path, folder: folder.into(), scenario, seed: outcome.seed, settings, trial })
    }
}

/// Folders named `NAME=VALUE` make a sweep. Otherwise one algorithm with one setting varied makes a sweep,
/// with several varied a tuning, and anything else a comparison.
pub fn gather(files: &[ResultFile]) -> Result<(Study, Vec<Finished>), Text> {
    // A run that found no plan does not tell its objectives.
    let has_plans = |file: &ResultFile| !file.trial.front.is_empty();
    let first = files.iter().find(|file| has_plans(file)).or(files.first()).ok_or(say::NO_FILES)?;
    if files.len() > limits::RUNS {
        return Err(say::too_many_runs(files.len(), limits::RUNS));
    }
    let is_stray = |file: &&ResultFile| {
        file.scenario.problem != first.scenario.problem
            || (has_plans(file) && file.scenario != first.scenario)
    };
    if let Some(stray) = files.iter().find(is_stray) {
        return Err(say::other_problem(&first.path, &stray.path));
    }
    let settings: Vec<Settings> = files.iter().map(|file| file.settings.clone()).collect();
    let (design, arms) = match files.iter().find_map(|file| file.folder.split_once('=')) {
        Some((name, _)) => by_folder(files, name)?,
        None => by_settings(&settings)?,
    };
    let mut seeds: Vec<u64> = files.iter().map(|file| file.seed).collect();
    seeds.stable_sort();
    seeds.dedup();
    let study = Study { seeds, ..Study::new(first.scenario.clone(), design, settings[0].clone()) };
    let (arm_count, mut finished) = (study.arms().len(), Vec::<Finished>::new());
    for (at, (file, &arm)) in files.iter().zip(&arms).enumerate() {
        let index = study.seeds.partition_point(|&seed| seed < file.seed) * arm_count + arm;
        if let Some(other) = (0..at).find(|&other| arms[other] == arm && settings[other] != settings[at]) {
            return Err(say::other_settings(&files[other].path, &file.path));
        }
        if let Some(twin) = finished.iter().position(|job| job.index == index) {
            return Err(say::same_run(&files[twin].path, &file.path));
        }
        finished.push(Finished { index, result: Ok(file.trial.clone()) });
    }
    Ok((study, finished))
}

/// A design, and the arm of each file.
type Sorted = (Design, Vec<usize>);

fn by_folder(files: &[ResultFile], name: &str) -> Result<Sorted, Text> {
    let value = |file: &ResultFile| match file.folder.split_once('=') {
        Some((named, value)) if named == name => Ok(value.to_owned()),
        _ => Err(say::outside_the_sweep(&file.path, name)),
    };
    Ok(sweep(name, files.iter().map(value).collect::<Result<_, _>>()?))
}

fn sweep(name: &str, of_files: Vec<String>) -> Sorted {
    let number = |value: &str| value.parse().unwrap_or(f64::INFINITY);
    let mut values = of_files.clone();
    values.stable_sort_by(|a, b| number(a).total_cmp(&number(b)).then(a.cmp(b)));
    values.dedup();
    let arms = of_files.iter().filter_map(|value| values.iter().position(|known| known == value)).collect();
    (Design::Sweep { name: name.into(), values }, arms)
}

fn by_settings(settings: &[Settings]) -> Result<Sorted, Text> {
    let mut algorithms: Vec<Algorithm> = settings.iter().map(|run| run.algorithm).collect();
    algorithms.stable_sort();
    algorithms.dedup();
    let levels = |name| {
        let mut levels = statistics::sorted(settings.iter().filter_map(|run| run.get(name)).collect());
        levels.dedup();
        (levels.len() > 1 && algorithms.len() == 1).then_some((name, levels))
    };
    let varied: Vec<(&str, Vec<f64>)> = TUNABLE.iter().filter_map(|setting| levels(setting.name)).collect();
    match &varied[..] {
        [] => {
            let arms = settings
                .iter()
                .map(|run| algorithms.partition_point(|&known| known < run.algorithm))
                .collect();
            Ok((Design::Compare(algorithms), arms))
        }
        [(name, _)] => {
            Ok(sweep(name, settings.iter().map(|run| run.get(name).unwrap_or(0.0).to_string()).collect()))
        }
        _ => tuning(&varied, settings)
            .ok_or_else(|| say::no_design(Text::list(varied.iter().map(|(name, _)| name)))),
    }
}

fn tuning(varied: &[(&str, Vec<f64>)], settings: &[Settings]) -> Option<Sorted> {
    let factor = |(name, levels): &(&str, Vec<f64>)| {
        Some(Factor { name: (*name).into(), levels: levels[..].try_into().ok()? })
    };
    let factors: Vec<Factor> = varied.iter().map(factor).collect::<Option<_>>()?;
    let row = |run: &Settings| (0..tune::ROWS).find(|&row| tune::settings(&factors, row, run) == *run);
    let arms = settings.iter().map(row).collect::<Option<_>>()?;
    Some((Design::Tune(factors), arms))
}
