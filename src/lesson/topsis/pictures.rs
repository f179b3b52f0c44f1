//! The two charts of each stage.

use super::{Stage, Topsis, shown};
use crate::charts::{Align, Axis, Chart, Ink, Key, Mark, Shape, Swatch};
use crate::lesson::scene::{Exhibit, pick};
use crate::text::lesson::topsis as say;
use crate::text::{Text, decision};

/// With more plans than this, only the one in focus is named on a chart, and only the best get a bar.
const NAMED: usize = 12;

fn axis_to(title: Text, end: f64) -> Axis {
    Axis::new(title).range(-0.05 * end, 1.05 * end)
}

/// A bar for each named value from 0 to 1, with room for its caption.
fn unit_bars(title: Text, rows: &mut dyn Iterator<Item = (Text, f64)>) -> Chart {
    let bars = rows.map(|(name, value)| (name, value, Text::of(shown(value))));
    Chart::bars(Axis::new(title).range(0.0, 1.15), bars)
}

impl Topsis {
    fn dot(&self, plan: usize, at: [f64; 2], focus: usize) -> Mark {
        let name = self.worksheet.name(plan);
        let label = if plan == focus || self.plans().len() <= NAMED { name.clone() } else { Text::EMPTY };
        Mark::dot(at, Shape::series(plan), Ink::Series(plan))
            .size(if plan == focus { 7.0 } else { 5.0 })
            .label(label)
            .tip(name)
    }

    fn lengths(&self) -> Vec<f64> {
        self.ranked.criteria.lengths(self.ranked.method, &self.ranked.weights)
    }

    /// A line for each criterion. Scaling turns it so that the best is on the right; weighing shortens it.
    pub(super) fn strips(&self, stage: Stage, focus: usize) -> Chart {
        let (top, scaled) = (self.criteria().len() as f64 - 1.0, &self.ranked.criteria.scaled);
        let mut chart = Chart::blank([-0.1, 1.1], [-0.5, top + 0.6], false);
        let is_weighed = stage >= if self.is_classic() { Stage::Normalise } else { Stage::Weights };
        let (lengths, normalised) = (self.lengths(), self.ranked.normalised());
        // The classic variant's lengths are small fractions, so the longest fills the width.
        let full =
            if self.is_classic() { lengths.iter().copied().fold(f64::MIN_POSITIVE, f64::max) } else { 1.0 };
        for criterion in self.criteria() {
            let height = top - criterion as f64;
            let is_turned = stage == Stage::Raw && self.is_minimised(criterion);
            let length = if is_weighed { lengths[criterion] / full } else { 1.0 };
            let at = |scaled: f64| [if is_turned { 1.0 - scaled } else { scaled * length }, height];
            let heading = if stage >= Stage::Weights {
                say::weighted(self.title(criterion), shown(self.ranked.weights[criterion]))
            } else {
                self.title(criterion)
            };
            let ends = match stage {
                Stage::Raw => self.ends(&self.scores, criterion),
                _ if is_weighed && self.is_classic() => self.ends(&normalised, criterion).map(shown),
                _ => [0.0, shown(length)],
            };
            chart.marks.push(Mark::line([at(0.0), at(1.0)], Ink::Muted).arrow());
            chart.marks.push(Mark::note([-0.08, height + 0.42], Align::Start, heading));
            // On many or short lines the figures would overprint.
            for (end, value) in [0.0, 1.0].into_iter().zip(ends).filter(|_| top < 5.0 && length > 0.15) {
                chart.marks.push(
                    Mark::note([at(end)[0], height - 0.25], Align::Middle, Text::of(value)).ink(Ink::Muted),
                );
            }
            let own = at(scaled[focus][criterion]);
            if stage >= Stage::Distances {
                chart.marks.push(Mark::line([own, at(1.0)], Ink::Accent).size(4.0));
                chart.marks.push(Mark::line([at(0.0), own], Ink::Text).size(2.5).dashed());
            }
            let dot =
                |plan: usize| self.dot(plan, at(scaled[plan][criterion]), focus).pick(pick(plan, criterion));
            chart.marks.extend(self.plans().map(dot));
        }
        if stage >= Stage::Distances {
            let name = self.worksheet.name(focus);
            chart.legend = vec![
                Key::new(Swatch::Dashes, Ink::Text, say::from_worst(&name)),
                Key::new(Swatch::Line, Ink::Accent, say::to_best(&name)),
            ];
        }
        chart
    }

    /// The chart that stands beside the strips.
    pub(super) fn beside(&self, stage: Stage, focus: usize) -> Exhibit {
        let by_criterion = |title: Text, values: &[f64]| {
            unit_bars(title, &mut self.criteria().map(|criterion| (self.title(criterion), values[criterion])))
        };
        let (title, chart) = match stage {
            Stage::Raw | Stage::Scale => (say::TWO_CRITERIA, self.scatter(stage, focus)),
            Stage::Entropy => (say::SHARES, self.shares()),
            Stage::Weights => {
                (decision::WEIGHTS, by_criterion(self.ranked.weight_title(), &self.ranked.weights))
            }
            Stage::Normalise => {
                (say::INFLUENCE, by_criterion(say::INFLUENCE_AXIS, &self.influence(self.ranked.method)))
            }
            Stage::Distances | Stage::Closeness => (say::DISTANCES, self.distances(stage, focus)),
            Stage::Ranks => (say::RANKS, self.ranks()),
        };
        Exhibit { title, chart }
    }

    /// The plans on the first two criteria.
    fn scatter(&self, stage: Stage, focus: usize) -> Chart {
        let is_raw = stage == Stage::Raw;
        let mark = |plan: usize| {
            let values = if is_raw { &self.scores[plan] } else { &self.ranked.criteria.scaled[plan] };
            self.dot(plan, [values[0], values[1]], focus).pick(pick(plan, stage as usize))
        };
        let [across, up] = [0, 1]
            .map(|criterion| self.title(criterion))
            .map(|name| if is_raw { Axis::new(name) } else { axis_to(decision::scaled(name), 1.0) });
        Chart { marks: self.plans().map(mark).collect(), ..Chart::with_axes(across, up) }
    }

    /// For each criterion, the plans' shares end to end.
    fn shares(&self) -> Chart {
        let entropies = &self.ranked.criteria.entropies;
        let rows = self
            .criteria()
            .map(|criterion| say::with_entropy(self.title(criterion), shown(entropies[criterion])));
        let mut chart =
            Chart::with_axes(Axis::new(say::SHARES).percent().range(0.0, 1.0), Axis::categories(rows));
        for criterion in self.criteria() {
            let (row, mut start) = (criterion as f64, 0.0);
            for plan in self.plans() {
                let end = start + self.share(plan, criterion);
                let bar = Mark::bar([start, row - 0.3], [end, row + 0.3], Ink::Series(plan));
                chart.marks.push(bar.label(self.worksheet.name(plan)).pick(plan));
                start = end;
            }
        }
        chart
    }

    /// D⁺ against D⁻. Plans of equal closeness lie on a ray from the origin.
    fn distances(&self, stage: Stage, focus: usize) -> Chart {
        let apart = Some(self.lengths().into_iter().fold(0.0, libm::hypot))
            .filter(|&apart| apart > 0.0)
            .unwrap_or(1.0);
        let mut chart = Chart::with_axes(axis_to(say::TO_IDEAL, apart), axis_to(say::TO_ANTI_IDEAL, apart));
        if stage == Stage::Closeness {
            for closeness in [0.25, 0.4, 0.5, 0.6, 0.75] {
                let longer = f64::max(closeness, 1.0 - closeness);
                let end = [1.0 - closeness, closeness].map(|part| 0.95 * apart * part / longer);
                chart.marks.push(Mark::line([[0.0; 2], end], Ink::Muted).dashed().size(1.0));
                chart.marks.push(Mark::note(end, Align::Above, Text::of(closeness)).ink(Ink::Muted));
            }
        }
        chart.marks.extend([
            Mark::dot([0.0, apart], Shape::Star, Ink::Accent).size(7.0).label(decision::IDEAL),
            Mark::dot([apart, 0.0], Shape::Cross, Ink::Text).size(6.0).label(decision::ANTI_IDEAL),
        ]);
        let at = |plan: usize| [self.ranked.ranking.to_ideal[plan], self.ranked.ranking.to_anti_ideal[plan]];
        chart.marks.extend(self.plans().map(|plan| self.dot(plan, at(plan), focus).pick(pick(plan, 2))));
        chart
    }

    fn ranks(&self) -> Chart {
        let ranking = &self.ranked.ranking;
        let mut rows = ranking
            .order
            .iter()
            .take(NAMED)
            .map(|&plan| (self.worksheet.name(plan), ranking.closeness[plan]));
        unit_bars(decision::CLOSENESS, &mut rows)
    }
}
