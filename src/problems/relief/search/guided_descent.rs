//! Keeps a simplex descent heading for one part of the front, and offers the archive the plans that it passes.

use super::archive_filter::ArchiveFilter;
use super::design::Design;
use super::network::Network;
use super::simplex::Observer;
use crate::engine::{Archive, Point, Rng};

/// A weighted sum whose weight on delay changes at one delay. Fixed charges make the front non-convex along that
/// objective, and a plain weighted sum would miss the plans there.
#[derive(Clone, Copy)]
pub(super) struct KinkedSum {
    pub weights: Point,
    pub delay: f64,
    /// Delay counts this many times more above the bend, and as many times less below it.
    pub bend: f64,
}

impl KinkedSum {
    pub fn value(&self, &[shortage, delay, cost]: &Point) -> f64 {
        let excess = delay - self.delay;
        let bent = if excess > 0.0 { excess * self.bend } else { excess / self.bend };
        self.weights[0] * shortage + self.weights[1] * bent + self.weights[2] * cost
    }
}

pub(super) struct GuidedDescent<'a> {
    pub archive: &'a mut Archive<Design>,
    pub filter: &'a mut ArchiveFilter,
    pub scratch: &'a mut Design,
    pub rng: Rng,
    /// The plans part-way along a pivot move multiples of this many tonnes, which keeps quantities readable.
    pub tonne_step: f64,
    pub sum: KinkedSum,
    /// The least value of `sum` so far, which no step of the descent may exceed.
    pub threshold: f64,
}

impl GuidedDescent<'_> {
    /// Offers the archive the network's plan, and gives its value under `sum`.
    pub fn visit(&mut self, network: &mut Network) -> f64 {
        let point = network.store(self.scratch);
        self.filter.offer(self.archive, self.scratch, point, &mut network.work);
        self.sum.value(&point)
    }
}

impl Observer for GuidedDescent<'_> {
    fn partial_step(&mut self, tonnes: f64) -> Option<f64> {
        let part = (self.rng.unit() * tonnes / self.tonne_step).floor() * self.tonne_step;
        (part > 0.0).then_some(part)
    }

    fn sees(&mut self, network: &mut Network) {
        self.visit(network);
    }

    fn approves(&mut self, network: &mut Network) -> bool {
        let value = self.visit(network);
        self.threshold = self.threshold.min(value);
        value <= self.threshold
    }
}
