//! Decides which of the plans found are worth archiving.

use super::design::Design;
use crate::engine::{Archive, Bounds, Point, covers};
use std::collections::VecDeque;

/// Quantities are continuous, so the front has no end of plans. The sieve lets through those that better an
/// archived plan or stand apart from all, which keeps the archive from ever having to drop good ones.
pub(super) struct Sieve {
    /// How far apart, as a share of each objective's range.
    mesh: f64,
    bounds: Bounds,
    /// The latest plans that stood apart. Each may be the first of a whole patch of the front.
    pub leads: VecDeque<(Design, Point)>,
}

impl Sieve {
    const FINEST: f64 = 0.001;
    /// The size of archive to aim for.
    const PLANS: usize = 1_500;
    const LEADS: usize = 100;

    pub fn new() -> Self {
        Sieve {
            mesh: 4.0 * Sieve::FINEST,
            bounds: Bounds { low: [0.0; 3], high: [0.0; 3] },
            leads: VecDeque::new(),
        }
    }

    pub fn adapt(&mut self, archive: &Archive<Design>) {
        let change = if archive.points().len() > Sieve::PLANS { 1.15 } else { 0.95 };
        self.mesh = (self.mesh * change).clamp(Sieve::FINEST, 0.02);
        self.bounds = archive.bounds();
    }

    pub fn offer(&mut self, archive: &mut Archive<Design>, design: &Design, point: Point, work: &mut u64) {
        let plans = archive.points().len() as u64;
        *work += 50 + plans / 4;
        if !archive.accepts(&point) {
            return;
        }
        let blurred: Point = std::array::from_fn(|axis| point[axis] + self.mesh * self.bounds.range(axis));
        *work += 3 * plans;
        let stands_apart = archive.accepts(&blurred);
        if stands_apart {
            self.leads.truncate(Sieve::LEADS - 1);
            self.leads.push_front((design.clone(), point));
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
