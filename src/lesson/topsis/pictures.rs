//! The two charts of each stage.

use super::{CRITERIA, Stage, Topsis, shown, title};
use crate::charts::{Align, Axis, Chart, Ink, Key, Mark, Shape, Swatch};
use crate::lesson::scene::{Exhibit, letter, pick};
use crate::text::lesson::topsis as say;
use crate::text::{Text, decision};

fn dot(plan: usize, at: [f64; 2], focus: usize) -> Mark {
    Mark::dot(at, Shape::series(plan), Ink::Series(plan))
        .size(if plan == focus { 7.0 } else { 5.0 })
        .label(letter(plan))
}

fn unit_axis(title: Text) -> Axis {
    Axis::new(title).range(-0.05, 1.05)
}

/// A bar for each named value from 0 to 1, with room for its caption.
fn unit_bars(title: Text, rows: &mut dyn Iterator<Item = (Text, f64)>) -> Chart {
    let bars = rows.map(|(name, value)| (name, value, Text::of(shown(value))));
    Chart::bars(Axis::new(title).range(0.0, 1.15), bars)
}

impl Topsis {
    /// A line for each criterion. Scaling turns it so that the best is on the right; weighing shortens it.
    pub(super) fn strips(&self, stage: Stage, focus: usize) -> Chart {
        let mut chart = Chart::blank([-0.1, 1.1], [-0.5, 2.6], false);
        for criterion in CRITERIA {
            let (height, weight) = (2.0 - criterion as f64, self.criteria.entropy_weights[criterion]);
            let is_turned = stage == Stage::Raw && !self.worksheet.maximised[criterion];
            let length = if stage >= Stage::Weights { weight.sqrt() } else { 1.0 };
            let at = |scaled: f64| [if is_turned { 1.0 - scaled } else { scaled * length }, height];
            let heading = if stage >= Stage::Weights {
                say::weighted(title(criterion), shown(weight))
            } else {
                title(criterion)
            };
            let [worst, best] = if stage == Stage::Raw { self.ends(criterion) } else { [0.0, shown(length)] };
            chart.marks.extend([
                Mark::line([at(0.0), at(1.0)], Ink::Muted).arrow(),
                Mark::note([-0.08, height + 0.42], Align::Start, heading),
                Mark::note([at(0.0)[0], height - 0.25], Align::Middle, Text::of(worst)).ink(Ink::Muted),
                Mark::note([at(1.0)[0], height - 0.25], Align::Middle, Text::of(best)).ink(Ink::Muted),
            ]);
            let own = at(self.criteria.scaled[focus][criterion]);
            if stage >= Stage::Distances {
                chart.marks.push(Mark::line([own, at(1.0)], Ink::Accent).size(4.0));
                chart.marks.push(Mark::line([at(0.0), own], Ink::Text).size(2.5).dashed());
            }
            let dots = self.plans().map(|plan| {
                dot(plan, at(self.criteria.scaled[plan][criterion]), focus).pick(pick(plan, criterion))
            });
            chart.marks.extend(dots);
        }
        if stage >= Stage::Distances {
            let name = letter(focus);
            chart.legend = vec![
                Key::new(Swatch::Dashes, Ink::Text, say::from_worst(&name)),
                Key::new(Swatch::Line, Ink::Accent, say::to_best(&name)),
            ];
        }
        chart
    }

    /// The chart that stands beside the strips.
    pub(super) fn beside(&self, stage: Stage, focus: usize) -> Exhibit {
        let (title, chart) = match stage {
            Stage::Raw | Stage::Scale => (say::TWO_CRITERIA, self.scatter(stage, focus)),
            Stage::Entropy => (say::SHARES, self.shares()),
            Stage::Weights => (decision::ENTROPY_WEIGHTS, self.weights()),
            Stage::Distances | Stage::Closeness => (say::DISTANCES, self.distances(stage, focus)),
            Stage::Ranks => (say::RANKS, self.ranks()),
        };
        Exhibit { title, chart }
    }

    /// The plans on the first two criteria.
    fn scatter(&self, stage: Stage, focus: usize) -> Chart {
        let is_raw = stage == Stage::Raw;
        let mark = |plan: usize| {
            let values =
                if is_raw { &self.worksheet.rows[plan][..] } else { &self.criteria.scaled[plan][..] };
            dot(plan, [values[0], values[1]], focus).pick(pick(plan, stage as usize))
        };
        let [across, up] = [0, 1]
            .map(title)
            .map(|name| if is_raw { Axis::new(name) } else { unit_axis(decision::scaled(name)) });
        Chart { marks: self.plans().map(mark).collect(), ..Chart::with_axes(across, up) }
    }

    /// For each criterion, the plans' shares end to end.
    fn shares(&self) -> Chart {
        let rows = CRITERIA
            .map(|criterion| say::with_entropy(title(criterion), shown(self.criteria.entropies[criterion])));
        let mut chart =
            Chart::with_axes(Axis::new(say::SHARES).percent().range(0.0, 1.0), Axis::categories(rows));
        for criterion in CRITERIA {
            let (row, mut start) = (criterion as f64, 0.0);
            for plan in self.plans() {
                let end = start + self.share(plan, criterion);
                let bar = Mark::bar([start, row - 0.3], [end, row + 0.3], Ink::Series(plan));
                chart.marks.push(bar.label(letter(plan)).pick(plan));
                start = end;
            }
        }
        chart
    }

    fn weights(&self) -> Chart {
        let rows = CRITERIA.map(|criterion| (title(criterion), self.criteria.entropy_weights[criterion]));
        unit_bars(decision::ENTROPY_WEIGHT, &mut rows.into_iter())
    }

    /// D⁺ against D⁻. Plans of equal closeness lie on a ray from the origin.
    fn distances(&self, stage: Stage, focus: usize) -> Chart {
        let mut chart = Chart::with_axes(unit_axis(say::TO_IDEAL), unit_axis(say::TO_ANTI_IDEAL));
        if stage == Stage::Closeness {
            for closeness in [0.25, 0.4, 0.5, 0.6, 0.75] {
                let longer = f64::max(closeness, 1.0 - closeness);
                let end = [1.0 - closeness, closeness].map(|part| 0.95 * part / longer);
                chart.marks.push(Mark::line([[0.0; 2], end], Ink::Muted).dashed().size(1.0));
                chart.marks.push(Mark::note(end, Align::Above, Text::of(closeness)).ink(Ink::Muted));
            }
        }
        chart.marks.extend([
            Mark::dot([0.0, 1.0], Shape::Star, Ink::Accent).size(7.0).label(decision::IDEAL),
            Mark::dot([1.0, 0.0], Shape::Cross, Ink::Text).size(6.0).label(decision::ANTI_IDEAL),
        ]);
        let at = |plan: usize| [self.ranking.to_ideal[plan], self.ranking.to_anti_ideal[plan]];
        chart.marks.extend(self.plans().map(|plan| dot(plan, at(plan), focus).pick(pick(plan, 2))));
        chart
    }

    fn ranks(&self) -> Chart {
        let mut rows = self.ranking.order.iter().map(|&plan| (letter(plan), self.ranking.closeness[plan]));
        unit_bars(decision::CLOSENESS, &mut rows)
    }
}
