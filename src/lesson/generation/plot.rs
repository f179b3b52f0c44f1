//! The two objectives that are drawn, and how values are written.

use super::content::Entry;
use crate::charts::{Ink, Mark};
use crate::engine::{Point, Score};
use crate::lesson::scene::{Emphasis, rounded};
use crate::scenario::schema::{Objective, Objectives};
use crate::sort::StableSort;
use crate::text::lesson::generation as say;
use crate::text::{Text, format};

pub(super) const BEATEN: Ink = Ink::Series(1);
pub(super) const BEATING: Ink = Ink::Series(0);

pub(super) struct Plot {
    pub objectives: Objectives,
    pub axes: [usize; 2],
    /// For each objective.
    pub decimals: Vec<usize>,
}

/// Enough that values which differ look different: rounding them into a tie would make a trade-off look like domination.
pub(super) fn decimals(mut values: Vec<f64>) -> usize {
    const MOST: usize = 12;
    values.stable_sort_by(f64::total_cmp);
    let are_told_apart = |&decimals: &usize| {
        values
            .windows(2)
            .all(|pair| pair[0] == pair[1] || rounded(pair[0], decimals) != rounded(pair[1], decimals))
    };
    (format::column_decimals(values.iter().copied())..MOST).find(are_told_apart).unwrap_or(MOST)
}

impl Plot {
    pub fn place(&self, point: &Point) -> [f64; 2] {
        self.axes.map(|axis| self.objectives[axis].oriented(point[axis]))
    }

    /// In its natural sign, and rounded as the table shows it.
    pub fn value(&self, point: &Point, objective: usize) -> f64 {
        rounded(self.objectives[objective].oriented(point[objective]), self.decimals[objective])
    }

    /// "f1 = 0.3, f2 = 4".
    pub fn values(&self, point: &Point) -> Text {
        let amount = |(index, objective): (usize, &Objective)| {
            let digits = format::fixed(self.value(point, index), self.decimals[index]);
            say::equals(
                &objective.title,
                Text::each(|lang| format!("{digits} {}", objective.unit.get(lang)).trim_end().into()),
            )
        };
        Text::list(self.objectives.iter().enumerate().map(amount))
    }

    /// Where it dominates, and where it is dominated. An infeasible individual is judged by its violation instead.
    pub fn shading(&self, score: &Score) -> Vec<Mark> {
        let quadrant =
            |(far, ink)| Mark::bar(self.place(&score.point), self.place(&[far; 3]), ink).opacity(0.16);
        let quadrants = [(f64::INFINITY, BEATEN), (f64::NEG_INFINITY, BEATING)];
        quadrants.into_iter().filter(|_| score.is_feasible()).map(quadrant).collect()
    }

    /// A line through each front. With three objectives a front is a surface, which a line would misrepresent.
    pub fn front_lines(&self, entries: &[Entry]) -> Vec<Mark> {
        let line = |front: &[Entry]| {
            let mut path: Vec<[f64; 2]> =
                front.iter().map(|entry| self.place(&entry.who.score.point)).collect();
            path.stable_sort_by(|a, b| a[0].total_cmp(&b[0]));
            let is_lead = front.iter().all(|entry| entry.emphasis == Emphasis::Lead);
            Mark::line(path, front[0].style.0).size(if is_lead { 2.5 } else { 1.2 }).opacity(if is_lead {
                0.9
            } else {
                0.4
            })
        };
        let fronts = entries.chunk_by(|a, b| a.rank == b.rank);
        fronts.filter(|front| front[0].rank.is_some() && self.objectives.len() == 2).map(line).collect()
    }
}
