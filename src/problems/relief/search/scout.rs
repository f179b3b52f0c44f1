//! Offers the archive the plans that a descent passes.

use super::design::Design;
use super::network::Network;
use super::simplex::Witness;
use crate::engine::{Archive, Bounds, Point, Rng, covers};

/// Quantities are continuous, so the front has no end of plans. The sieve lets through those that better an
/// archived plan or stand apart from all, which keeps the archive from ever having to drop good ones.
pub(super) struct Sieve {
    /// How far apart, as a share of each objective's range.
    mesh: f64,
    bounds: Bounds,
}

impl Sieve {
    const FINEST: f64 = 0.001;
    /// The size of archive to aim for.
    const PLANS: usize = 1_500;

    pub fn new() -> Self {
        Sieve { mesh: 4.0 * Sieve::FINEST, bounds: Bounds { low: [0.0; 3], high: [0.0; 3] } }
    }

    pub fn adapt(&mut self, archive: &Archive<Design>) {
        let change = if archive.points().len() > Sieve::PLANS { 1.15 } else { 0.95 };
        self.mesh = (self.mesh * change).clamp(Sieve::FINEST, 0.02);
        self.bounds = archive.bounds();
    }

    pub fn offer(&self, archive: &mut Archive<Design>, design: &Design, point: Point, work: &mut u64) {
        let plans = archive.points().len() as u64;
        *work += 50 + plans / 4;
        if !archive.accepts(&point) {
            return;
        }
        let blurred: Point = std::array::from_fn(|m| point[m] + self.mesh * self.bounds.range(m));
        *work += 3 * plans;
        if (0..3).any(|m| point[m] < self.bounds.low[m])
            || archive.accepts(&blurred)
            || archive.points().iter().any(|kept| point[2] <= kept[2] && covers(&point, kept))
        {
            archive.offer(design, point);
            *work += 500 + 5 * plans;
        }
    }
}

pub(super) struct Scout<'a> {
    pub archive: &'a mut Archive<Design>,
    pub sieve: &'a Sieve,
    pub scratch: &'a mut Design,
    pub rng: Rng,
    /// Stopovers are multiples of this many tonnes, which keeps quantities readable.
    pub grain: f64,
    /// The delays that a step may end at. Fixed charges dent the front along this objective, and a descent
    /// that is free to leave a dent would never find the best plans in it.
    pub window: [f64; 2],
}

impl Scout<'_> {
    pub const ANY_DELAY: [f64; 2] = [0.0, f64::INFINITY];

    pub fn visit(&mut self, network: &mut Network) -> Point {
        let point = network.store(self.scratch);
        self.sieve.offer(self.archive, self.scratch, point, &mut network.work);
        point
    }
}

impl Witness for Scout<'_> {
    fn stopover(&mut self, tonnes: f64) -> Option<f64> {
        let part = (self.rng.unit() * tonnes / self.grain).floor() * self.grain;
        (part > 0.0).then_some(part)
    }

    fn approves(&mut self, network: &mut Network) -> bool {
        (self.window[0]..=self.window[1]).contains(&self.visit(network)[1])
    }
}
