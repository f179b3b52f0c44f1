//! Decides which of the plans found are worth archiving.

use super::design::Design;
use super::tuning;
use crate::engine::{Archive, Bounds, Point, covers};
use std::collections::VecDeque;

/// Quantities are continuous, so the front has no end of plans. The filter lets through those that better an
/// archived plan or stand apart from all, which keeps the archive from ever having to drop good ones.
pub(super) struct ArchiveFilter {
    /// How far apart a new plan must stand, as a share of each objective's range.
    spacing: f64,
    bounds: Bounds,
    /// The latest plans that stood apart. Each may be the first of a whole patch of the front.
    pub recent: VecDeque<(Design, Point)>,
}

impl ArchiveFilter {
    pub fn new() -> Self {
        ArchiveFilter {
            spacing: 4.0 * tuning::FINEST_SPACING,
            bounds: Bounds { low: [0.0; 3], high: [0.0; 3] },
            recent: VecDeque::new(),
        }
    }

    pub fn adapt(&mut self, archive: &Archive<Design>) {
        let change = if archive.points().len() > tuning::ARCHIVE_TARGET {
            tuning::SPACING_RISE
        } else {
            tuning::SPACING_FALL
        };
        self.spacing = (self.spacing * change).clamp(tuning::FINEST_SPACING, tuning::WIDEST_SPACING);
        self.bounds = archive.bounds();
    }

    pub fn offer(&mut self, archive: &mut Archive<Design>, design: &Design, point: Point, work: &mut u64) {
        let plans = archive.points().len() as u64;
        *work += 50 + plans / 4;
        if !archive.accepts(&point) {
            return;
        }
        let shifted: Point = std::array::from_fn(|axis| point[axis] + self.spacing * self.bounds.range(axis));
        *work += 3 * plans;
        let stands_apart = archive.accepts(&shifted);
        if stands_apart {
            self.recent.truncate(tuning::RECENT_PLANS - 1);
            self.recent.push_front((design.clone(), point));
        }
        if stands_apart
            || (0..3).any(|axis| point[axis] < self.bounds.low[axis])
            || archive.points().iter().any(|kept| point[2] <= kept[2] && covers(&point, kept))
        {
            archive.offer(design, point);
            *work += 500 + 5 * plans;
        }
    }
}
