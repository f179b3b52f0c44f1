//! Objective space and decision space.

use super::content::{Content, Entry};
use super::plot::Plot;
use super::{Generation, Individual};
use crate::charts::{Axis, Chart, FrontChart, Ink, Key, Mark, Perspective, Picture, Shape, Swatch};
use crate::engine::{Bounds, Point};
use crate::lesson::replay;
use crate::lesson::scene::{Emphasis, Exhibit, pick};
use crate::problems::textbook::words as textbook;
use crate::problems::{Kind, Plan};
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
        let objectives = self.instance.objectives().clone();
        let axes = if objectives.len() == 3 { Generation::PAIRS[pair % 3] } else { [0, 1] };
        Plot { objectives, axes, bounds: self.bounds }
    }

    /// The pairs of three objectives that can be drawn.
    pub const PAIRS: [[usize; 2]; 3] = [[0, 1], [0, 2], [1, 2]];

    pub(super) fn objective_space(&self, content: &Content, plot: &Plot) -> Exhibit {
        let empty =
            FrontChart { frame: Some(self.bounds), ..FrontChart::new(self.instance.objectives(), &[]) };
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

    /// A textbook problem's variables, or the plan that a logistics problem's genes decode to.
    pub(super) fn decision_space(&self, content: &Content, focus: &Individual, plot: &Plot) -> Exhibit {
        let Kind::Textbook(textbook) = self.instance.problem() else {
            let view =
                Plan::from_json(focus.plan.clone()).map(|plan| self.instance.view(&plan)).unwrap_or_default();
            let picture = view.panels.iter().find_map(|panel| panel.picture.as_ref());
            let mut chart = picture.map(Picture::chart).unwrap_or_default();
            chart.marks.iter_mut().for_each(|mark| mark.pick = None);
            return Exhibit { title: say::plan_of(focus.name()), chart };
        };
        let axis = |title: Text, [low, high]: [f64; 2]| {
            Axis::new(title).range(low - 0.04 * (high - low), high + 0.04 * (high - low))
        };
        let mut chart = match textbook.bounds()[..] {
            [only] => {
                let marks = content.scatter(&|who| [who.genes.reals[0], 0.0], plot);
                Chart {
                    marks,
                    ..Chart::with_axes(axis(variable(0), only), axis(common::VALUE, [-5.0, 145.0]))
                }
            }
            [across, up] => {
                let marks = content.scatter(&|who| [who.genes.reals[0], who.genes.reals[1]], plot);
                let legend = vec![Key::new(Swatch::Block, Ink::Faint, say::INFEASIBLE)];
                Chart { marks, legend, ..Chart::with_axes(axis(variable(0), across), axis(variable(1), up)) }
            }
            ref bounds => {
                let (count, widest) = (bounds.len(), bounds[bounds.len() - 1]);
                let across = Axis::new(textbook::VARIABLE).whole().range(0.6, count as f64 + 0.4);
                Chart {
                    marks: parallel(content, plot),
                    ..Chart::with_axes(across, axis(common::VALUE, widest))
                }
            }
        };
        chart.marks.splice(0..0, self.background.iter().cloned());
        Exhibit { title: say::DECISION_SPACE, chart }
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

fn variable(index: usize) -> Text {
    Text::of(format!("x{}", index + 1))
}

/// Each individual as a line across its variables.
fn parallel(content: &Content, plot: &Plot) -> Vec<Mark> {
    let path = |who: &Individual| -> Vec<[f64; 2]> {
        who.genes.reals.iter().zip(1..).map(|(&gene, place)| [f64::from(place), gene]).collect()
    };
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
