//! The report on forms of one model, each judged by the plan chosen from its front.

use super::assessment::{marked, too_few_runs};
use super::plots::{self, BY_OBJECTIVE};
use super::results::{Group, Results};
use super::standing::Standing;
use super::{Choice, Report, sweep};
use crate::cells;
use crate::charts::{Cell, Heading, Panel, PlanView, Sheet};
use crate::problems::{Instance, Plan};
use crate::scenario::schema::Objective;
use crate::text::study as say;

/// Each arm's chosen plans, under the study's own scenario: a variant may weigh its objectives differently,
/// and its values could not then be set beside another's.
pub(super) struct Chosen {
    instance: Instance,
    plans: Vec<Vec<Plan>>,
}

impl Chosen {
    pub fn new(results: &Results) -> Option<Self> {
        let plans = |group: &Group| {
            group.trials().filter_map(|trial| Plan::from_json(trial.plan.clone()?).ok()).collect()
        };
        let instance = Instance::build(&results.study.scenario).ok()?;
        Some(Chosen { instance, plans: results.groups.iter().map(plans).collect() })
    }

    pub fn standing(&self, objective: usize) -> Standing {
        let value = |plan: &Plan| self.instance.evaluate(plan).objectives.get(objective).copied();
        let samples = self.plans.iter().map(|plans| plans.iter().filter_map(value).collect()).collect();
        Standing::new(samples, self.instance.objectives()[objective].maximised)
    }

    pub fn plans(&self, arm: usize) -> &[Plan] {
        self.plans.get(arm).map_or(&[], Vec::as_slice)
    }

    pub fn views(&self, arm: usize) -> Vec<PlanView> {
        self.plans(arm).iter().map(|plan| self.instance.view(plan)).collect()
    }
}

pub(super) fn report(results: &Results, choice: Choice) -> Report {
    let (objectives, labels) = (&results.objectives, results.labels());
    let standings: Vec<Standing> = match Chosen::new(results) {
        Some(chosen) => (0..objectives.len()).map(|objective| chosen.standing(objective)).collect(),
        None => Vec::new(),
    };
    let headings = [say::ARM, say::RUNS].into_iter().chain(objectives.iter().map(Objective::heading));
    let row = |(arm, group): (usize, &Group)| {
        let mut row = cells![&group.arm.label, group.runs.len()];
        row.extend(standings.iter().map(|standing| Cell::from(marked(standing, arm))));
        row
    };
    let summary = Sheet::new(headings.map(Heading::new), results.groups.iter().enumerate().map(row));
    let figures = match &results.groups[..] {
        [only] => plots::fronts(
            &results.objectives,
            &say::POOLED_FRONTS,
            &[(only.arm.label.clone(), only.pooled_front())],
            &[],
        ),
        _ => {
            let boxes = |((key, objective), standing): ((&'static str, &Objective), &Standing)| {
                plots::boxes(
                    key,
                    objective.title.clone(),
                    plots::objective_axis(objective),
                    &labels,
                    &standing.samples,
                )
            };
            BY_OBJECTIVE.into_iter().zip(objectives.iter()).zip(&standings).map(boxes).collect()
        }
    };
    Report {
        warnings: too_few_runs(results).into_iter().collect(),
        tables: vec![Panel::table("summary", choice.title(), summary)],
        figures,
        method: if labels.len() > 1 {
            vec![say::VARIANTS_METHOD, say::MARKS, say::TEST_METHOD]
        } else {
            vec![say::CELLS]
        },
        runs: sweep::runs(results, "variant"),
        ..Report::default()
    }
}
