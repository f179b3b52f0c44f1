//! Objective space and decision space.

use super::background::DecisionSpace;
use super::content::{Content, Entry};
use super::plot::Plot;
use super::sorting::Progress;
use super::{Generation, Individual, Searched};
use crate::charts::{Axis, Chart, FrontChart, Ink, Key, Mark, Perspective, Picture, Shape, Swatch};
use crate::engine::{Bounds, Point};
use crate::lesson::replay;
use crate::lesson::scene::{Emphasis, Exhibit, pick};
use crate::problems::Plan;
use crate::problems::textbook::{Variables, words as textbook};
use crate::text::lesson::generation as say;
use crate::text::{Text, common};

impl Entry<'_> {
    fn dot(&self, at: [f64; 2], plot: &Plot) -> Mark {
        let who = self.who;
        let (ink, shape) = self.style;
        let (size, opacity) = [(4.0, 0.35), (5.0, 1.0), (7.0, 1.0)][self.emphasis as usize];
        let label = if self.emphasis == Emphasis::Faint { Text::EMPTY } else { who.name() };
        let tip = common::labelled(who.name(), plot.values(&who.score.point));
        let dot =
            Mark::dot(at, shape, ink).size(size).opacity(opacity).label(label).tip(tip).pick(who.letter);
        Mark { hollow: !who.score.is_feasible(), ..dot }
    }
}

impl Content<'_> {
    /// Leads last, so that they lie on top and are first to get a label.
    fn back_to_front(&self) -> impl Iterator<Item = &Entry<'_>> {
        let layer = |emphasis| self.entries.iter().filter(move |entry| entry.emphasis == emphasis);
        [Emphasis::Faint, Emphasis::Plain, Emphasis::Lead].into_iter().flat_map(layer)
    }

    fn scatter(&self, place: &dyn Fn(&Individual) -> [f64; 2], plot: &Plot) -> Vec<Mark> {
        let before = self
            .before
            .iter()
            .map(|who| Mark::dot(place(who), Shape::Diamond, Ink::Muted).size(5.0).hollow());
        let arrows = self.arrows.iter().map(|ends| Mark::line(ends.map(place), Ink::Muted).size(1.2).arrow());
        before
            .chain(arrows)
            .chain(self.back_to_front().map(|entry| entry.dot(place(entry.who), plot)))
            .collect()
    }
}

impl Generation {
    pub(super) fn plot(&self, pair: usize) -> Plot {
        let objectives = self.objectives.clone();
        let axes = if objectives.len() == 3 { Generation::PAIRS[pair % 3] } else { [0, 1] };
        let shown = || self.record.pool.iter().chain(&self.record.crossed);
        let decimals = (0..objectives.len())
            .map(|axis| super::plot::decimals(shown().map(|who| who.score.point[axis]).collect()))
            .collect();
        Plot { objectives, axes, decimals }
    }

    /// The pairs of three objectives that can be drawn.
    pub const PAIRS: [[usize; 2]; 3] = [[0, 1], [0, 2], [1, 2]];

    pub(super) fn objective_space(&self, content: &Content, plot: &Plot) -> Exhibit {
        let empty = FrontChart { frame: Some(self.bounds), ..FrontChart::new(&self.objectives, &[]) };
        let mut chart = Chart { ramp: None, ..empty.chart(Perspective::Scatter(plot.axes)) };
        chart.legend.clone_from(&content.legend);
        if plot.objectives.len() == 2 {
            replay::underlay(&mut chart, &self.true_front);
        }
        chart.marks.extend(content.backdrop.iter().cloned());
        chart.marks.extend(content.scatter(&|who| plot.place(&who.score.point), plot));
        if content.entries.iter().any(|entry| !entry.who.score.is_feasible()) {
            chart.legend.push(Key::new(Swatch::Ring(Shape::Circle), Ink::Muted, say::INFEASIBLE));
        }
        Exhibit { title: say::OBJECTIVE_SPACE, chart }
    }

    /// The variables, or the plan that a logistics problem's genes decode to.
    pub(super) fn decision_space(&self, content: &Content, focus: &Individual, plot: &Plot) -> Exhibit {
        let Some(Searched { instance, space, .. }) = &self.run else { return self.sorting(Progress::Pooled) };
        let Some(DecisionSpace { variables, background }) = space else {
            let view =
                Plan::from_json(focus.plan.clone()).map(|plan| instance.view(&plan)).unwrap_or_default();
            let picture = view.panels.iter().find_map(|panel| panel.picture.as_ref());
            let mut chart = picture.map(Picture::chart).unwrap_or_default();
            chart.marks.iter_mut().for_each(|mark| mark.pick = None);
            return Exhibit { title: say::plan_of(focus.name()), chart };
        };
        let axis = |(title, [low, high]): &(Text, [f64; 2])| {
            Axis::new(title.clone()).range(low - 0.04 * (high - low), high + 0.04 * (high - low))
        };
        let mut chart = match &variables[..] {
            [only] => {
                let marks = content.scatter(&|who| [who.variables()[0], 0.0], plot);
                Chart { marks, ..Chart::with_axes(axis(only), Axis::new(common::VALUE)) }
            }
            [across, up] => {
                let marks = content.scatter(
                    &|who| {
                        let x = who.variables();
                        [x[0], x[1]]
                    },
                    plot,
                );
                let legend = Vec::from_iter(
                    background.first().map(|_| Key::new(Swatch::Block, Ink::Faint, say::INFEASIBLE)),
                );
                Chart { marks, legend, ..Chart::with_axes(axis(across), axis(up)) }
            }
            all => {
                let across = Axis::new(textbook::VARIABLE).whole().range(0.6, all.len() as f64 + 0.4);
                let are_alike = all.iter().all(|(_, bounds)| *bounds == all[0].1);
                let height = |value: f64, [low, high]: [f64; 2]| {
                    if are_alike { value } else { (value - low) / (high - low).max(f64::MIN_POSITIVE) }
                };
                let path = |who: &Individual| {
                    who.variables()
                        .into_iter()
                        .zip(all)
                        .zip(1..)
                        .map(|((value, (_, bounds)), place)| [f64::from(place), height(value, *bounds)])
                        .collect()
                };
                let up = if are_alike {
                    axis(&(common::VALUE, all[0].1))
                } else {
                    axis(&(textbook::PLACE_IN_RANGE, [0.0, 1.0])).percent()
                };
                Chart { marks: parallel(content, plot, &path), ..Chart::with_axes(across, up) }
            }
        };
        chart.marks.splice(0..0, background.iter().cloned());
        Exhibit { title: say::DECISION_SPACE, chart }
    }
}

impl Individual {
    /// Of a problem that has a `DecisionSpace`.
    fn variables(&self) -> Vec<f64> {
        let plan = serde_json::from_str::<Variables>(&self.plan);
        plan.expect("such a problem's plan is its variables").x
    }
}

/// The individuals' box, widened to take in the true front. Where that would squeeze them into a corner,
/// it takes in only the part that is nearest.
pub(super) fn frame(individuals: Bounds, true_front: &[Point]) -> Bounds {
    const MOST_GROWTH: f64 = 2.0;
    let widened = |points: &[Point]| Bounds::of(points.iter().chain([&individuals.low, &individuals.high]));
    let area = |bounds: &Bounds| bounds.range(0) * bounds.range(1);
    let whole = widened(true_front);
    let least = true_front.chunks(1).map(widened).min_by(|a, b| area(a).total_cmp(&area(b)));
    least.filter(|least| area(&whole) > MOST_GROWTH * area(least) && area(least) > 0.0).unwrap_or(whole)
}

/// Each individual as a line across its variables.
fn parallel(content: &Content, plot: &Plot, path: &dyn Fn(&Individual) -> Vec<[f64; 2]>) -> Vec<Mark> {
    let mut marks: Vec<Mark> =
        content.before.iter().map(|who| Mark::line(path(who), Ink::Muted).dashed()).collect();
    for entry in content.back_to_front() {
        let (path, who) = (path(entry.who), entry.who.letter);
        let is_short = path.len() <= 3;
        let (width, opacity) =
            [(1.0, 0.15), (1.2, if is_short { 0.6 } else { 0.35 }), (2.2, 0.9)][entry.emphasis as usize];
        let line = Mark::line(path.clone(), entry.style.0).size(width).opacity(opacity).pick(who);
        // A child that takes a parent's genes runs along that parent's line, which must show through.
        marks.push(Mark {
            dashed: entry.style.1 == Shape::Diamond
                && !content.arrows.is_empty()
                && content.before.is_empty(),
            ..line
        });
        let named = who % path.len();
        for (index, &at) in path.iter().enumerate() {
            let dot = entry.dot(at, plot).pick(pick(who, index));
            if index == named {
                marks.push(dot);
            } else if is_short || entry.emphasis == Emphasis::Lead {
                marks.push(Mark {
                    size: dot.size * if is_short { 0.7 } else { 0.4 },
                    ..dot.label(Text::EMPTY)
                });
            }
        }
    }
    marks
}
