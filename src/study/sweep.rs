//! The report of a sweep over one parameter or setting.

use super::assessment::{Assessment, too_few_runs, unequal_budgets};
use super::design::{setting, variable};
use super::measures::{Indicator, seed_cell};
use super::plots::{self, BY_OBJECTIVE};
use super::results::{Group, Results, best};
use super::statistics::{SIGNIFICANCE, rank_sum, runs_needed};
use super::{Choice, Report, Reporting};
use crate::cells;
use crate::charts::{Align, Axis, Cell, Chart, Heading, Ink, Key, Mark, Panel, Shape, Sheet, Swatch};
use crate::engine::{Bounds, Point, span};
use crate::scenario::schema::{Objective, heading};
use crate::sort::StableSort;
use crate::text::{Text, common, format, study as say};

/// One value of the sweep, with its runs pooled.
pub(super) struct Step<'a> {
    pub group: &'a Group<'a>,
    /// The value, or its place in the list if the values are not all numbers.
    place: f64,
    front: Vec<Point>,
    recommended: Option<Point>,
}

impl Step<'_> {
    pub fn best(&self, objective: usize) -> Option<f64> {
        best(&self.front, objective)
    }

    fn is_infeasible(&self) -> bool {
        self.front.is_empty() && !self.group.runs.is_empty()
    }
}

fn numbers(results: &Results) -> Option<Vec<f64>> {
    results
        .groups
        .iter()
        .map(|group| group.arm.name.parse().ok().filter(|value: &f64| value.is_finite()))
        .collect()
}

/// In rising order of the value.
pub(super) fn steps<'a>(results: &'a Results) -> Vec<Step<'a>> {
    let places =
        numbers(results).unwrap_or_else(|| (0..results.groups.len()).map(|index| index as f64).collect());
    let step = |(group, place): (&'a Group, f64)| {
        let front = group.pooled_front();
        let recommended = Choice::Recommended.pick(&results.objectives, &front).map(|index| front[index]);
        Step { group, place, front, recommended }
    };
    let mut steps: Vec<Step> = results.groups.iter().zip(places).map(step).collect();
    steps.stable_sort_by(|a, b| a.place.total_cmp(&b.place));
    steps
}

pub(super) fn report(results: &Results, name: &str, reporting: Reporting) -> Report {
    let swept = variable(results.problem, name)
        .map_or(Text::of(name), |swept| heading(&swept.title, &swept.unit.label()));
    let steps = steps(results);
    let axis = match numbers(results) {
        Some(values) => {
            Axis { whole: values.iter().all(|value| value.fract() == 0.0), ..Axis::new(swept.clone()) }
        }
        None => Axis { title: swept.clone(), ..Axis::categories(results.labels()) },
    };
    let objectives = || results.objectives.iter().enumerate();
    let mut figures: Vec<Panel> =
        objectives().map(|(index, objective)| curve(&steps, &axis, index, objective)).collect();
    let fronts: Vec<_> =
        steps.iter().map(|step| (step.group.arm.label.clone(), step.front.clone())).collect();
    figures.extend(plots::fronts(&results.objectives, &say::fronts_by(&swept), &fronts, &[]));
    let (bests, mut runs) = (summary(results, &steps, swept.clone()), runs(results, name));
    if setting(name).is_none() {
        let findings =
            objectives().filter_map(|(index, objective)| finding(&steps, index, objective)).collect();
        return Report {
            findings,
            tables: vec![bests],
            figures,
            method: vec![say::SWEEP_METHOD],
            runs,
            ..Report::default()
        };
    }
    // A setting leaves the problem as it is, so the fronts can share a scale, and their quality is the question.
    const LEADING: [Indicator; 2] = [Indicator::Hypervolume, Indicator::Igd];
    let mut assessment = Assessment::new(results, reporting);
    assessment.keep_first(LEADING.len());
    let labels: Vec<Text> = results.labels().iter().map(|value| say::at_value(&swept, value)).collect();
    runs.headings.extend(LEADING.map(|indicator| Heading::new(Text::of(indicator.name()))));
    for (row, values) in runs.rows.iter_mut().zip(assessment.measures.values.iter().flatten()) {
        row.extend(LEADING.map(|indicator| Cell::from(values[indicator as usize])));
    }
    figures.splice(..0, plots::indicators(&assessment, &results.labels()));
    let tables = [
        assessment.summary(results, swept),
        Panel { key: "bests", title: say::BESTS, ..bests },
        assessment.measures.normalisation(results),
    ];
    Report {
        // More generations are meant to cost more.
        warnings: [too_few_runs(results), unequal_budgets(results).filter(|_| name != "generations")]
            .into_iter()
            .flatten()
            .collect(),
        findings: assessment.findings(results, &labels, say::NO_VALUE_DIFFERS),
        tables: tables.into_iter().chain(assessment.tests(&results.labels())).collect(),
        figures,
        method: assessment.method().into_iter().chain([say::SWEEP_METHOD]).collect(),
        runs,
        ..Report::default()
    }
}

/// The trend, unless it is too slight to matter or no more than the seeds differ by.
fn finding(steps: &[Step], index: usize, objective: &Objective) -> Option<Text> {
    /// Of the objective's range over all the fronts.
    const SLIGHT: f64 = 1e-3;
    let (trend, sentence) = trend(steps, index, objective)?;
    let all = steps.iter().flat_map(|step| step.group.trials()).flat_map(|trial| &trial.front);
    // An objective that is 0 throughout has only rounding for a range.
    let range = Bounds::of(all).range(index).max(1e-4);
    let mut reached: Vec<(f64, &Step)> =
        steps.iter().filter_map(|step| Some((step.best(index)?, step))).collect();
    reached.stable_sort_by(|a, b| a.0.total_cmp(&b.0));
    let ((low, lowest), (high, highest)) = (*reached.first()?, *reached.last()?);
    if trend == Trend::Flat || high - low <= SLIGHT * range {
        let digits = format::decimals(range.max(low.abs()));
        let rounded = format!("{:.digits$}", objective.oriented(low)).parse().unwrap_or(low) + 0.0;
        return Some(say::stays(&objective.title, objective.amount(rounded)));
    }
    let [first, second] = [lowest, highest]
        .map(|step| Vec::from_iter(step.group.trials().filter_map(|trial| best(&trial.front, index))));
    let is_testable = first.len().min(second.len()) >= runs_needed(2);
    let is_chance = is_testable && rank_sum(&first, &second).is_some_and(|test| test.p >= SIGNIFICANCE);
    Some(if is_chance { say::within_noise(&objective.title) } else { sentence })
}

/// How an objective's best value moves as the swept value rises.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Trend {
    Flat,
    Improves,
    Worsens,
    /// Both ways, and whether the last is better than the first.
    Wavers(bool),
}

pub(super) fn trend(steps: &[Step], index: usize, objective: &Objective) -> Option<(Trend, Text)> {
    let reached: Vec<(&Text, f64)> =
        steps.iter().filter_map(|step| Some((&step.group.arm.label, step.best(index)?))).collect();
    let [(from, first), .., (to, last)] = reached[..] else { return None };
    let worsens = reached.windows(2).any(|pair| span(pair[0].1, pair[1].1) > 0.0);
    let improves = reached.windows(2).any(|pair| span(pair[1].1, pair[0].1) > 0.0);
    let trend = match (improves, worsens) {
        (false, false) => Trend::Flat,
        (true, false) => Trend::Improves,
        (false, true) => Trend::Worsens,
        (true, true) => Trend::Wavers(last < first),
    };
    let [first, last] = [first, last].map(|value| objective.amount(objective.oriented(value)));
    let moves = match trend {
        Trend::Flat => return Some((trend, say::stays(&objective.title, first))),
        Trend::Wavers(_) => say::WAVERS,
        _ if improves == objective.maximised => say::RISES,
        _ => say::FALLS,
    };
    Some((trend, say::moves(&objective.title, moves, first, from, last, to)))
}

fn summary(results: &Results, steps: &[Step], swept: Text) -> Panel {
    let objectives = &results.objectives;
    let mut headings = vec![swept, say::FEASIBLE_RUNS, say::PLANS];
    headings.extend(objectives.iter().map(|objective| say::best(objective.heading())));
    headings.extend(objectives.iter().map(|objective| say::recommended(objective.heading())));
    let row = |step: &Step| {
        let feasible = step.group.trials().filter(|trial| !trial.front.is_empty()).count();
        let status =
            if step.is_infeasible() { say::NO_PLAN } else { say::out_of(feasible, step.group.runs.len()) };
        let mut row = cells![&step.group.arm.label, status, step.front.len()];
        row.extend(objective_cells(objectives, &step.front, step.recommended));
        row
    };
    Panel::table(
        "summary",
        say::SUMMARY,
        Sheet::new(headings.into_iter().map(Heading::new), steps.iter().map(row)),
    )
}

/// Each objective's best on the front, and then each objective of the recommended plan.
fn objective_cells(objectives: &[Objective], front: &[Point], recommended: Option<Point>) -> Vec<Cell> {
    let natural =
        |index: usize, value: Option<f64>| Cell::from(value.map(|value| objectives[index].oriented(value)));
    let bests = (0..objectives.len()).map(|index| natural(index, best(front, index)));
    bests
        .chain((0..objectives.len()).map(|index| natural(index, recommended.map(|plan| plan[index]))))
        .collect()
}

fn curve(steps: &[Step], axis: &Axis, index: usize, objective: &Objective) -> Panel {
    let mut chart = Chart::with_axes(axis.clone(), plots::objective_axis(objective));
    let at = |step: &Step, value: f64| [step.place, objective.oriented(value)];
    for step in steps {
        let of_runs = step.group.trials().filter_map(|trial| best(&trial.front, index));
        chart
            .marks
            .extend(of_runs.map(|value| Mark::dot(at(step, value), Shape::Circle, Ink::Muted).size(2.0)));
    }
    chart.legend.push(Key::new(Swatch::Dot(Shape::Circle), Ink::Muted, say::BEST_OF_A_RUN));
    let bests: Vec<Option<f64>> = steps.iter().map(|step| step.best(index)).collect();
    let chosen: Vec<Option<f64>> =
        steps.iter().map(|step| step.recommended.map(|plan| plan[index])).collect();
    let series = [
        (say::BEST, Shape::Square, Ink::Series(0), &bests),
        (say::RECOMMENDED_PLAN, Shape::Star, Ink::Accent, &chosen),
    ];
    for (label, shape, ink, values) in series {
        let points: Vec<Option<[f64; 2]>> =
            steps.iter().zip(values).map(|(step, value)| Some(at(step, (*value)?))).collect();
        // The line breaks at a value with no plan.
        let stretches = points.split(Option::is_none).filter(|stretch| stretch.len() > 1);
        chart.marks.extend(stretches.map(|stretch| Mark::line(stretch.iter().flatten().copied(), ink)));
        let dot = |&point: &[f64; 2]| {
            Mark::dot(point, shape, ink).tip(common::labelled(&label, objective.amount(point[1])))
        };
        chart.marks.extend(points.iter().flatten().map(dot));
        chart.legend.push(Key::new(Swatch::Dot(shape), ink, label));
    }
    let floor =
        bests.iter().chain(&chosen).flatten().map(|&value| objective.oriented(value)).reduce(f64::min);
    for step in steps.iter().filter(|step| step.is_infeasible()) {
        let foot = [step.place, floor.unwrap_or(0.0)];
        chart.marks.push(Mark::dot(foot, Shape::Cross, Ink::Alert).tip(say::NO_PLAN));
        if floor.is_none() {
            chart.marks.push(Mark::note(foot, Align::Above, step.group.arm.label.clone()));
        }
    }
    if steps.iter().any(Step::is_infeasible) {
        chart.legend.push(Key::new(Swatch::Dot(Shape::Cross), Ink::Alert, say::NO_PLAN));
    }
    let natural = |value: &Option<f64>| value.map(|value| objective.oriented(value));
    let rows = steps.iter().zip(bests.iter().zip(&chosen));
    let rows =
        rows.map(|(step, (best, chosen))| cells![&step.group.arm.label, natural(best), natural(chosen)]);
    let sheet = Sheet::new([axis.title.clone(), say::BEST, say::RECOMMENDED_PLAN].map(Heading::new), rows);
    Panel::chart(BY_OBJECTIVE[index], objective.title.clone(), chart, sheet)
}

pub(super) fn runs(results: &Results, name: &str) -> Sheet {
    let objectives = &results.objectives;
    let mut names = [name, "seed", "evaluations", "status", "plans"].map(String::from).to_vec();
    for kind in ["best", "recommended"] {
        names.extend(objectives.iter().map(|objective| format!("{kind}_{}", objective.name)));
    }
    let mut rows = Vec::new();
    for group in &results.groups {
        let value = group.arm.name.parse::<f64>().map_or(Cell::from(&group.arm.label), Cell::from);
        for &(seed, trial) in &group.runs {
            let status = Text::of(if trial.front.is_empty() { "infeasible" } else { "feasible" });
            let run =
                cells![value.clone(), seed_cell(seed), trial.evaluations as f64, status, trial.front.len()];
            rows.push(
                [run, objective_cells(objectives, &trial.front, trial.front.first().copied())].concat(),
            );
        }
    }
    Sheet::new(names.iter().map(|name| Heading::new(Text::of(name))), rows)
}
