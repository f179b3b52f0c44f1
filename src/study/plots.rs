//! The figures that several kinds of study share.

use super::assessment::Assessment;
use super::measures::{Indicator, better};
use super::standing::Standing;
use super::statistics::Quartiles;
use crate::cells;
use crate::charts::{Axis, Cell, Chart, Heading, Ink, Key, Mark, Panel, Shape, Sheet, Swatch};
use crate::engine::{Point, thinning};
use crate::run::REPORTED;
use crate::scenario::schema::{Objective, Objectives};
use crate::text::{Text, common, study as say};

/// More fronts than this are coloured along a ramp, since colours and shapes would repeat.
const DISTINCT_SERIES: usize = 8;

/// The keys of panels of which there is one for each objective.
pub(super) const BY_OBJECTIVE: [&str; 3] = ["objective-1", "objective-2", "objective-3"];

pub(super) fn objective_axis(objective: &Objective) -> Axis {
    Axis::new(better(objective.heading(), objective.maximised))
}

/// Series differ by shape and by being solid or open, so that they can be told apart in greyscale.
fn is_open(series: usize) -> bool {
    series % 2 == 1
}

pub(super) fn dot(at: [f64; 2], series: usize, ink: Ink) -> Mark {
    Mark { hollow: is_open(series), ..Mark::dot(at, Shape::series(series), ink).size(3.2) }
}

pub(super) fn key(series: usize, ink: Ink, label: Text) -> Key {
    let swatch = if is_open(series) { Swatch::Ring } else { Swatch::Dot };
    Key::new(swatch(Shape::series(series)), ink, label)
}

pub(super) fn indicators(assessment: &Assessment, labels: &[Text]) -> Vec<Panel> {
    let panel = |(indicator, standing): &(Indicator, Standing)| {
        boxes(
            indicator.name(),
            indicator.title(),
            Axis::new(indicator.axis_title()),
            labels,
            &standing.samples,
        )
    };
    assessment.standings.iter().map(panel).collect()
}

/// A box from quartile to quartile for each sample, whiskers to its ends, and a dot for each run.
pub(super) fn boxes(
    key: &'static str,
    title: Text,
    axis: Axis,
    labels: &[Text],
    samples: &[Vec<f64>],
) -> Panel {
    let mut chart = Chart::with_axes(axis, Axis::categories(labels.iter().cloned()));
    let mut rows = Vec::new();
    for (index, (label, sample)) in labels.iter().zip(samples).enumerate() {
        let Some(Quartiles { least, lower, median, upper, most }) = Quartiles::of(sample) else { continue };
        let (row, ink) = (index as f64, Ink::Series(index));
        let tip = common::labelled(label, say::median_and_quartiles(median, lower, upper));
        let body = Mark::bar([lower, row - 0.28], [upper, row + 0.28], ink);
        chart
            .marks
            .extend([[least, lower], [upper, most]].map(|ends| Mark::line(ends.map(|x| [x, row]), ink)));
        chart.marks.extend([body.clone().opacity(0.25).tip(tip.clone()), body.hollow()]);
        for (run, &value) in sample.iter().enumerate() {
            let offset = ((run * 2 % 5) as f64 - 2.0) * 0.07;
            chart.marks.push(Mark::dot([value, row + offset], Shape::Circle, ink).size(2.2).opacity(0.8));
        }
        chart
            .marks
            .push(Mark::line([[median, row - 0.34], [median, row + 0.34]], Ink::Text).size(2.0).tip(tip));
        rows.push(cells![label, sample.len(), least, lower, median, upper, most]);
    }
    let headings =
        [say::ARM, say::RUNS, say::LEAST, say::LOWER_QUARTILE, say::MEDIAN, say::UPPER_QUARTILE, say::MOST];
    Panel::chart(key, title, chart, Sheet::new(headings.map(Heading::new), rows))
}

/// Labelled fronts over one another: a panel for each pair of objectives.
pub(super) fn fronts(
    objectives: &Objectives,
    title: &Text,
    fronts: &[(Text, Vec<Point>)],
    truth: &[Point],
) -> Vec<Panel> {
    let thinned = |front: &[Point]| -> Vec<Vec<f64>> {
        let kept = thinning::sample(front, objectives.len(), REPORTED);
        kept.into_iter().map(|index| objectives.values(&front[index])).collect()
    };
    let shown: Vec<(&Text, Vec<Vec<f64>>)> =
        fronts.iter().map(|(label, front)| (label, thinned(front))).collect();
    let headings = [say::ARM].into_iter().chain(objectives.iter().map(Objective::heading)).map(Heading::new);
    let mut sheet = Sheet::new(headings, []);
    for (label, plans) in &shown {
        let row = |plan: &Vec<f64>| {
            cells![*label].into_iter().chain(plan.iter().copied().map(Cell::from)).collect()
        };
        sheet.rows.extend(plans.iter().map(row));
    }
    let panel = |&(key, x, y): &(&'static str, usize, usize)| {
        let mut chart = Chart::with_axes(objective_axis(&objectives[x]), objective_axis(&objectives[y]));
        if !truth.is_empty() {
            let dot = |point: &Point| Mark::dot([point[x], point[y]], Shape::Circle, Ink::Muted).size(1.0);
            chart.marks.extend(truth.iter().map(dot));
            // The specks read as a curve, or as a stipple. A dot's key would be the first series' in greyscale.
            let swatch = if objectives.len() == 2 { Swatch::Line } else { Swatch::Dashes };
            chart.legend.push(Key::new(swatch, Ink::Muted, say::TRUE_FRONT));
        }
        for (index, (label, plans)) in shown.iter().enumerate().filter(|(_, (_, plans))| !plans.is_empty()) {
            let last = shown.len() - 1;
            let few = shown.len() <= DISTINCT_SERIES;
            let ink = if few { Ink::Series(index) } else { Ink::Ramp(index as f64 / last as f64) };
            for plan in plans {
                let amounts = objectives.iter().zip(plan).map(|(objective, &value)| objective.amount(value));
                let dot = dot([plan[x], plan[y]], index, ink).opacity(0.85);
                chart.marks.push(dot.tip(common::labelled(label, Text::list(amounts))));
            }
            if index % shown.len().div_ceil(DISTINCT_SERIES) == 0 || index == last {
                chart.legend.push(self::key(index, ink, (*label).clone()));
            }
        }
        let pair = say::against(&objectives[y].title, &objectives[x].title);
        let title = if objectives.len() > 2 { common::labelled(title, pair) } else { title.clone() };
        Panel::chart(key, title, chart, sheet.clone())
    };
    let pairs = [("fronts", 0, 1), ("fronts-1-3", 0, 2), ("fronts-2-3", 1, 2)];
    pairs.iter().filter(|(_, _, y)| *y < objectives.len()).map(panel).collect()
}
