//! Steers a descent, and offers the archive the plans that it passes.

use super::design::Design;
use super::network::Network;
use super::sieve::Sieve;
use super::simplex::Witness;
use crate::engine::{Archive, Point, Rng};

/// A weighted sum with a bend at one delay. Fixed charges dent the front along that objective, and a straight
/// sum would slide past the best plans in a dent.
#[derive(Clone, Copy)]
pub(super) struct Aim {
    pub weights: Point,
    pub delay: f64,
    /// Delay counts this many times more above the bend, and as many times less below it.
    pub bend: f64,
}

impl Aim {
    pub fn value(&self, &[shortage, delay, cost]: &Point) -> f64 {
        let excess = delay - self.delay;
        let bent = if excess > 0.0 { excess * self.bend } else { excess / self.bend };
        self.weights[0] * shortage + self.weights[1] * bent + self.weights[2] * cost
    }
}

pub(super) struct Scout<'a> {
    pub archive: &'a mut Archive<Design>,
    pub sieve: &'a mut Sieve,
    pub scratch: &'a mut Design,
    pub rng: Rng,
    /// Stopovers are multiples of this many tonnes, which keeps quantities readable.
    pub grain: f64,
    pub aim: Aim,
    /// The aim's value, which no step of the descent may exceed.
    pub bar: f64,
}

impl Scout<'_> {
    /// Offers the archive the network's plan, and gives the aim's value for it.
    pub fn visit(&mut self, network: &mut Network) -> f64 {
        let point = network.store(self.scratch);
        self.sieve.offer(self.archive, self.scratch, point, &mut network.work);
        self.aim.value(&point)
    }
}

impl Witness for Scout<'_> {
    fn stopover(&mut self, tonnes: f64) -> Option<f64> {
        let part = (self.rng.unit() * tonnes / self.grain).floor() * self.grain;
        (part > 0.0).then_some(part)
    }

    fn sees(&mut self, network: &mut Network) {
        self.visit(network);
    }

    fn approves(&mut self, network: &mut Network) -> bool {
        let value = self.visit(network);
        self.bar = self.bar.min(value);
        value <= self.bar
    }
}
