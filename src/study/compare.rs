//! The report of a comparison of algorithms.

use super::assessment::{Assessment, too_few_runs, unequal_budgets};
use super::job::CHECKPOINTS;
use super::measures::{Indicator, Measures};
use super::results::{Group, Results};
use super::statistics::{Quartiles, median};
use super::{Report, Reporting, Trial, plots};
use crate::cells;
use crate::charts::{Axis, Chart, Heading, Ink, Mark, Panel, Sheet};
use crate::engine::Point;
use crate::sort::StableSort;
use crate::text::{Text, common, study as say};

pub(super) fn report(results: &Results, reporting: Reporting) -> Report {
    let (assessment, labels) = (Assessment::new(results, reporting), results.labels());
    let measures = &assessment.measures;
    let mut figures: Vec<Panel> = convergence(results, measures).into_iter().collect();
    let hypervolumes = &assessment.standing(Indicator::Hypervolume).samples;
    let typical = results.groups.iter().zip(hypervolumes).map(median_front).collect::<Vec<_>>();
    let truth = measures.true_front.as_deref().unwrap_or_default();
    figures.extend(plots::fronts(&results.objectives, &say::MEDIAN_FRONTS, &typical, truth));
    figures.extend(plots::indicators(&assessment, &labels));
    let tables = [assessment.summary(results, say::ALGORITHM), measures.normalisation(results)];
    Report {
        warnings: [too_few_runs(results), unequal_budgets(results)].into_iter().flatten().collect(),
        findings: assessment.findings(results, &labels, say::NO_DIFFERENCE),
        tables: tables.into_iter().chain(assessment.tests(&labels)).collect(),
        figures,
        method: assessment.method(),
        runs: measures.runs(results, &["algorithm"], &|arm| cells![Text::of(&results.groups[arm].arm.name)]),
        ..Report::default()
    }
}

/// The front of the run with the median hypervolume, or the lower of the two middle ones.
fn median_front((group, hypervolumes): (&Group, &Vec<f64>)) -> (Text, Vec<Point>) {
    let mut order: Vec<usize> = (0..hypervolumes.len()).collect();
    order.stable_sort_by(|&a, &b| hypervolumes[a].total_cmp(&hypervolumes[b]));
    let middle = order.get(order.len().saturating_sub(1) / 2);
    (group.arm.label.clone(), middle.map(|&run| group.runs[run].1.front.clone()).unwrap_or_default())
}

/// Hypervolume against the budget spent. Result files hold no history, so they get no curve.
fn convergence(results: &Results, measures: &Measures) -> Option<Panel> {
    results.trials().find(|trial| !trial.history.is_empty())?;
    let timed = results.study.settings.seconds.is_some();
    let budget = if timed { say::SECONDS } else { say::EVALUATIONS };
    let mut chart =
        Chart::with_axes(Axis::new(budget.clone()), Axis::new(Indicator::Hypervolume.axis_title()));
    let mut rows = Vec::new();
    for (index, group) in results.groups.iter().enumerate() {
        let at_checkpoint = |checkpoint: usize| {
            let measure = |trial: &Trial| {
                let snapshot = trial.history.get(checkpoint)?;
                let front: Vec<Point> = snapshot.front.iter().map(|point| point.map(f64::from)).collect();
                let spent = if timed { snapshot.seconds } else { snapshot.evaluations as f64 };
                Some((spent, measures.shared_scale.hypervolume(&front)))
            };
            let (spent, hypervolumes): (Vec<f64>, Vec<f64>) = group.trials().filter_map(measure).unzip();
            median(&spent).zip(Quartiles::of(&hypervolumes))
        };
        let mut curve: Vec<(f64, Quartiles)> = (0..=CHECKPOINTS).filter_map(at_checkpoint).collect();
        curve.dedup();
        let (label, ink) = (&group.arm.label, Ink::Series(index));
        let lower = curve.iter().map(|(spent, reached)| [*spent, reached.lower]);
        let upper = curve.iter().rev().map(|(spent, reached)| [*spent, reached.upper]);
        chart.marks.insert(0, Mark::area(lower.chain(upper), ink).opacity(0.15));
        chart
            .marks
            .push(Mark::line(curve.iter().map(|(spent, reached)| [*spent, reached.median]), ink).size(2.0));
        for &(spent, Quartiles { lower, median, upper, .. }) in &curve {
            let tip = common::labelled(label, say::median_and_quartiles(median, lower, upper));
            chart.marks.push(plots::dot([spent, median], index, ink).tip(tip));
            rows.push(cells![label, spent, lower, median, upper]);
        }
        chart.legend.push(plots::key(index, ink, label.clone()));
    }
    let headings = [say::ALGORITHM, budget, say::LOWER_QUARTILE, say::MEDIAN, say::UPPER_QUARTILE];
    Some(Panel::chart("convergence", say::CONVERGENCE, chart, Sheet::new(headings.map(Heading::new), rows)))
}
