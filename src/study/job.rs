//! One run of a study, and the little that is kept of it.

use crate::engine::Point;
use crate::problems::{Instance, Scenario};
use crate::ranking::Method;
use crate::run::{Outcome, Run, Settings};
use crate::scenario::schema::Objectives;
use crate::scenario::{Diagnostic, Diagnostics, PARAMETERS};
use crate::sort::StableSort;
use crate::text::{Text, study as say};
use serde::{Deserialize, Serialize};

/// The points of a convergence curve, after the start.
pub(super) const CHECKPOINTS: usize = 12;
/// Children that copy a parent are not scored, so a run can stop spending its evaluations. It ends after
/// this many such generations.
const IDLE_GENERATIONS: u32 = 1_000;

/// All that a worker needs for one run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub index: usize,
    pub scenario: Scenario,
    pub settings: Settings,
    /// Whether to record the front on the way.
    pub history: bool,
    /// The plan to keep whole.
    pub keep: Option<Choice>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finished {
    /// The job's.
    pub index: usize,
    pub result: Result<Trial, Text>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    pub evaluations: u64,
    /// Unknown for a run read from a result file.
    pub seconds: Option<f64>,
    /// Minimised and in rank order. Empty if nothing was feasible.
    pub front: Vec<Point>,
    /// Why the front is empty.
    pub obstacle: Text,
    pub history: Vec<Snapshot>,
    /// The JSON of the plan that the job asked to keep.
    pub plan: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Snapshot {
    pub evaluations: u64,
    pub seconds: f64,
    /// Only drawn, so half the digits do.
    pub front: Vec<[f32; 3]>,
}

/// A way to take one plan from a front.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Choice {
    /// By entropy-TOPSIS.
    Recommended,
    /// The best sum of min-max scaled objectives under these weights.
    Weighted(Point),
    /// The middle one, in order of the first objective.
    Middle,
}

impl Choice {
    pub(super) fn pick(self, objectives: &Objectives, front: &[Point]) -> Option<usize> {
        if front.is_empty() {
            return None;
        }
        let values: Vec<Vec<f64>> = front.iter().map(|point| objectives.values(point)).collect();
        let criteria = objectives.criteria(&values);
        match self {
            Choice::Recommended => criteria.winner(Method::MinMax, &criteria.entropy_weights),
            Choice::Weighted(weights) => criteria.winner(Method::WeightedSum, &weights[..values[0].len()]),
            Choice::Middle => {
                let mut order: Vec<usize> = (0..front.len()).collect();
                order.stable_sort_by(|&a, &b| front[a][0].total_cmp(&front[b][0]));
                Some(order[(order.len() - 1) / 2])
            }
        }
    }

    pub(super) fn title(self) -> Text {
        match self {
            Choice::Recommended => say::RECOMMENDED_PLAN,
            Choice::Weighted(weights) => say::weighted_plan(Text::list(weights)),
            Choice::Middle => say::MIDDLE_PLAN,
        }
    }
}

impl Trial {
    pub fn of(outcome: &Outcome, objectives: &Objectives) -> Self {
        let broken = outcome.nearest.iter().flat_map(|nearest| nearest.broken.first());
        Trial {
            evaluations: outcome.evaluations,
            front: outcome.points_on(objectives),
            obstacle: Text::sentences(broken),
            ..Trial::default()
        }
    }
}

/// The row of a parameter that the study has set is in no table of the user's, so it is not named.
fn first_error(faults: Diagnostics) -> Text {
    let words = |found: &Diagnostic| {
        if found.table.as_deref() == Some(PARAMETERS) { found.message.clone() } else { found.text() }
    };
    faults.0.iter().find(|found| found.is_error()).map(words).unwrap_or_default()
}

impl Job {
    /// `clock` tells the time in seconds from any origin. `watch` is given the share done, every generation.
    pub fn run(&self, clock: &dyn Fn() -> f64, watch: &mut dyn FnMut(f64)) -> Finished {
        let result = match Instance::build(&self.scenario) {
            Ok(instance) => self.search(&instance, clock, watch).map_err(first_error),
            // The study's own scenario was checked, so it is this arm's values that leave no plan.
            Err(faults) => Ok(Trial { obstacle: first_error(faults), ..Trial::default() }),
        };
        Finished { index: self.index, result }
    }

    fn search(
        &self,
        instance: &Instance,
        clock: &dyn Fn() -> f64,
        watch: &mut dyn FnMut(f64),
    ) -> Result<Trial, Diagnostics> {
        let started = clock();
        let mut run = Run::new(instance, &self.settings)?;
        let (mut history, mut idle) = (Vec::new(), 0);
        loop {
            let (seconds, evaluations) = (clock() - started, run.evaluations());
            let over =
                run.is_over(seconds) || (idle >= IDLE_GENERATIONS && self.settings.evaluations.is_some());
            let progress = if over { 1.0 } else { run.progress(seconds) };
            // Checkpoints crowd towards the start, where a curve bends most.
            let due = 1 + (progress.sqrt() * CHECKPOINTS as f64) as usize;
            if self.history && history.len() < due {
                let front = run.rough_front().iter().map(|point| point.map(|value| value as f32)).collect();
                history.resize(due, Snapshot { evaluations, seconds, front });
            }
            watch(progress);
            if over {
                break;
            }
            run.step();
            idle = if run.evaluations() == evaluations { idle + 1 } else { 0 };
        }
        let outcome = run.outcome();
        let trial = Trial::of(&outcome, instance.objectives());
        let kept = self.keep.and_then(|choice| choice.pick(instance.objectives(), &trial.front));
        let plan = kept.map(|index| outcome.plans[index].plan.as_json().to_owned());
        Ok(Trial { seconds: Some(clock() - started), history, plan, ..trial })
    }
}
