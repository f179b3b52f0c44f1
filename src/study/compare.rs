//! The report of a comparison of algorithms.

use super::job::CHECKPOINTS;
use super::measures::{Indicator, Measures};
use super::results::{Group, Results};
use super::standing::Standing;
use super::statistics::{Quartiles, median, runs_needed};
use super::{Report, Trial, plots};
use crate::cells;
use crate::charts::{Axis, Cell, Chart, Heading, Ink, Key, Mark, Panel, Shape, Sheet};
use crate::engine::Point;
use crate::sort::StableSort;
use crate::text::{Text, common, format, study as say};

/// Median evaluations further apart than this ratio are not an equal budget.
const EQUAL_BUDGET: f64 = 1.1;

pub(super) fn report(results: &Results) -> Report {
    let (measures, labels) = (Measures::new(results), results.labels());
    let standings = Indicator::ALL.map(|indicator| (indicator, measures.standing(indicator)));
    let mut figures: Vec<Panel> = convergence(results, &measures).into_iter().collect();
    let typical = results.groups.iter().zip(&standings[0].1.samples).map(median_front).collect::<Vec<_>>();
    let truth = measures.true_front.as_deref().unwrap_or_default();
    figures.extend(plots::fronts(&results.objectives, &say::MEDIAN_FRONTS, &typical, truth));
    figures.extend(standings.iter().map(|(indicator, standing)| {
        let axis = Axis::new(indicator.axis_title());
        plots::boxes(indicator.name(), indicator.title(), axis, &labels, &standing.samples)
    }));
    let mut tables = vec![summary(results, &standings), measures.normalisation(results)];
    if labels.len() > 1 {
        tables.push(tests(&labels, &standings));
    }
    Report {
        warnings: [too_few_runs(results), unequal_budgets(results)].into_iter().flatten().collect(),
        findings: findings(&standings, &labels),
        tables,
        figures,
        method: vec![say::MARKS, say::TEST_METHOD, measures.method()],
        runs: measures.runs(results, &["algorithm"], &|arm| cells![Text::of(&results.groups[arm].arm.name)]),
        ..Report::default()
    }
}

pub(super) fn too_few_runs(results: &Results) -> Option<Text> {
    let (arms, runs) = (results.groups.len(), results.groups.iter().map(|group| group.runs.len()).max()?);
    let needed = runs_needed(arms);
    (arms > 1 && runs < needed).then(|| say::too_few_runs(runs, needed))
}

fn unequal_budgets(results: &Results) -> Option<Text> {
    let spent = Quartiles::of(
        &results.groups.iter().filter_map(|group| median(&group.evaluations())).collect::<Vec<_>>(),
    )?;
    let settings = &results.study.settings;
    let remedy = match (settings.seconds, settings.generations) {
        (Some(_), _) => return Some(say::TIMED),
        (None, Some(_)) => say::BUDGET_IN_EVALUATIONS,
        (None, None) => say::BUDGET_OVERSHOT,
    };
    (spent.most > EQUAL_BUDGET * spent.least).then(|| say::unequal_budgets(spent.least, spent.most, remedy))
}

fn findings(standings: &[(Indicator, Standing)], labels: &[Text]) -> Vec<Text> {
    let tested = standings.iter().filter(|(_, standing)| !standing.contrasts.is_empty());
    let (apart, level): (Vec<_>, Vec<_>) = tested.partition(|(_, standing)| standing.any_difference());
    let names = Text::list(level.iter().map(|(indicator, _)| indicator.short()));
    let differences =
        apart.iter().filter_map(|(indicator, standing)| difference(*indicator, standing, labels));
    differences.chain((!level.is_empty()).then(|| common::labelled(names, say::NO_DIFFERENCE))).collect()
}

fn difference(indicator: Indicator, standing: &Standing, labels: &[Text]) -> Option<Text> {
    let leader = standing.leader()?;
    let rivals = (0..labels.len()).filter(|&arm| arm != leader && !standing.samples[arm].is_empty());
    let (beaten, level): (Vec<usize>, Vec<usize>) = rivals.partition(|&arm| standing.beats(leader, arm));
    let names =
        |arms: Vec<usize>| (!arms.is_empty()).then(|| Text::list(arms.iter().map(|&arm| &labels[arm])));
    let sentences = [
        Some(say::best_median(&labels[leader], median(&standing.samples[leader])?)),
        names(beaten).map(say::better_than),
        names(level).map(say::level_with),
    ];
    Some(common::labelled(indicator.short(), Text::sentences(sentences.into_iter().flatten())))
}

fn summary(results: &Results, standings: &[(Indicator, Standing)]) -> Panel {
    let timed = results.trials().any(|trial| trial.seconds.is_some());
    let mut headings = vec![say::ALGORITHM, say::RUNS];
    headings.extend(standings.iter().map(|(indicator, _)| indicator.short()));
    headings.push(say::EVALUATIONS);
    if timed {
        headings.push(say::SECONDS);
    }
    let row = |(arm, group): (usize, &Group)| {
        let mut row = cells![&group.arm.label, group.runs.len()];
        row.extend(standings.iter().map(|(_, standing)| Cell::from(marked(standing, arm))));
        row.push(median(&group.evaluations()).map(f64::round).into());
        if timed {
            row.push(median(&group.seconds()).into());
        }
        row
    };
    let sheet =
        Sheet::new(headings.into_iter().map(Heading::new), results.groups.iter().enumerate().map(row));
    Panel::table("summary", say::SUMMARY, sheet)
}

/// "0.912† [0.905, 0.920]": the median, how the sample stands to the best, and the quartiles.
pub(super) fn marked(standing: &Standing, arm: usize) -> Option<Text> {
    let Quartiles { lower, median: middle, upper, .. } = Quartiles::of(&standing.samples[arm])?;
    let medians = standing.samples.iter().filter_map(|sample| median(sample));
    let largest = medians.fold(0.0, |top, value| value.abs().max(top));
    let decimals = if (1e-9..0.1).contains(&largest) {
        format::decimals(largest)
    } else {
        format::decimals(largest.max(1.0))
    };
    let leaders = standing.leaders();
    let mark = match standing.leader() {
        Some(leader) if standing.beats(leader, arm) => "†",
        _ if leaders.contains(&arm) && leaders.len() < standing.samples.len() => "★",
        _ => "",
    };
    let [middle, lower, upper] = [middle, lower, upper].map(|value| format::fixed(value, decimals));
    Some(Text::of(format!("{middle}{mark} [{lower},\u{a0}{upper}]")))
}

fn tests(labels: &[Text], standings: &[(Indicator, Standing)]) -> Panel {
    let headings =
        [say::INDICATOR, say::FIRST, say::SECOND, say::FIRST_WINS, say::P, say::CORRECTED_P, say::BETTER];
    let mut sheet = Sheet::new(headings.map(Heading::new), []);
    sheet.headings[3].percent = true;
    for (indicator, standing) in standings {
        for contrast in &standing.contrasts {
            let [first, second] = contrast.pair.map(|arm| &labels[arm]);
            let exceeds = contrast.test.exceeds;
            let wins = if indicator.is_maximised() { exceeds } else { 1.0 - exceeds };
            let better = standing.order(contrast).map_or(say::NEITHER, |[winner, _]| labels[winner].clone());
            let [p, corrected] = [contrast.test.p, contrast.corrected].map(p_value);
            sheet.rows.push(cells![indicator.short(), first, second, wins, p, corrected, better]);
        }
    }
    Panel::table("tests", say::TESTS, sheet)
}

pub(super) fn p_value(p: f64) -> Text {
    Text::of(if p < 1e-4 { format!("{p:.1e}") } else { format::fixed(p, 4) })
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
        let (label, ink, shape) = (&group.arm.label, Ink::Series(index), Shape::series(index));
        let lower = curve.iter().map(|(spent, reached)| [*spent, reached.lower]);
        let upper = curve.iter().rev().map(|(spent, reached)| [*spent, reached.upper]);
        chart.marks.insert(0, Mark::area(lower.chain(upper), ink).opacity(0.15));
        chart
            .marks
            .push(Mark::line(curve.iter().map(|(spent, reached)| [*spent, reached.median]), ink).size(2.0));
        for &(spent, Quartiles { lower, median, upper, .. }) in &curve {
            let tip = common::labelled(label, say::median_and_quartiles(median, lower, upper));
            chart.marks.push(Mark::dot([spent, median], shape, ink).size(3.0).tip(tip));
            rows.push(cells![label, spent, lower, median, upper]);
        }
        chart.legend.push(Key::series(index, label.clone()));
    }
    let headings = [say::ALGORITHM, budget, say::LOWER_QUARTILE, say::MEDIAN, say::UPPER_QUARTILE];
    Some(Panel::chart("convergence", say::CONVERGENCE, chart, Sheet::new(headings.map(Heading::new), rows)))
}
