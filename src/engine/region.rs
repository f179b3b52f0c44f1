//! The part of the front that a search is confined to.

use super::score::{Point, Score, smaller};

/// The plans that keep within a limit on each objective.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Region {
    /// Minimised, and infinite where there is no limit.
    pub most: Point,
    /// The one objective that is searched for there.
    pub only: Option<usize>,
}

impl Region {
    /// Whether a value keeps within a limit. A limit that was copied from a plan to six decimals admits that plan.
    #[inline]
    pub fn admits(limit: f64, value: f64) -> bool {
        value <= limit || value - limit <= smaller(6e-7, 1e-6 * limit.abs())
    }

    #[inline]
    pub fn holds(&self, point: &Point) -> bool {
        (0..point.len()).all(|axis| Region::admits(self.most[axis], point[axis]))
    }

    /// How far a point is past the limits, with each objective in these units.
    pub fn excess(&self, point: &Point, units: &Point) -> f64 {
        let passed = (0..point.len()).filter(|&axis| !Region::admits(self.most[axis], point[axis]));
        passed.fold(0.0, |sum, axis| sum + (point[axis] - self.most[axis]) / units[axis].max(1e-12))
    }

    /// The score with a passed limit as a violation, which is less than that of any broken rule.
    pub fn judge(&self, score: Score) -> Score {
        let excess = self.excess(&score.point, &self.most.map(|most| most.abs().max(1e-3)));
        let violation = if score.is_feasible() { excess / (1.0 + excess) } else { 1.0 + score.violation };
        Score { violation, ..score }
    }
}
