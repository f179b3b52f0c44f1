//! Quantities in whole steps. With a step of 0 any amount will do, and nothing here changes it.

use super::SLACK;
use crate::scenario::input::Input;
use crate::text::{Text, plans as say};

/// An amount this near to a multiple, in steps, is that multiple.
const NEAR: f64 = 1e-9;

#[derive(Clone, Copy, Debug)]
pub(super) struct Step(f64);

impl Step {
    pub fn of(input: &Input) -> Self {
        Step(input.number("quantity_step"))
    }

    pub fn size(self) -> Option<f64> {
        (self.0 > 0.0).then_some(self.0)
    }

    pub fn down(self, amount: f64) -> f64 {
        self.round(amount, |steps| (steps + NEAR).floor())
    }

    pub fn up(self, amount: f64) -> f64 {
        self.round(amount, |steps| (steps - NEAR).ceil() + 0.0)
    }

    /// For a sum of multiples, which has gathered rounding.
    #[inline]
    pub fn nearest(self, amount: f64) -> f64 {
        self.round(amount, |steps| (steps + 0.5).floor())
    }

    /// The least that someone may get: this share of their demand, rounded up, but not past the rounded demand.
    pub fn floor_of(self, share: f64, demand: f64) -> f64 {
        self.up(share * demand).min(self.down(demand))
    }

    /// Takes each amount to the multiple just below or above it, carrying the difference on to the next. The sum of
    /// any run of them then moves by less than a step, so it still keeps every limit that is a multiple.
    pub fn carrying(self) -> impl FnMut(f64) -> f64 {
        // Not a half, which exact halves of a step would reach or miss by rounding alone.
        const ROUNDS_UP_FROM: f64 = 0.499_9;
        let mut carried = 0.0;
        move |amount| {
            let near = self.round(amount + carried, |steps| (steps + 1.0 - ROUNDS_UP_FROM).floor());
            let whole = near.max(self.down(amount)).min(self.up(amount));
            carried += amount - whole;
            whole
        }
    }

    /// The rule that a quantity breaks, if it is no multiple.
    pub fn check(self, quantity: f64, what: impl FnOnce() -> Text) -> Option<Text> {
        ((self.nearest(quantity) - quantity).abs() > SLACK).then(|| say::not_whole(what(), quantity, self.0))
    }

    #[inline]
    fn round(self, amount: f64, whole: impl FnOnce(f64) -> f64) -> f64 {
        match self.size() {
            None => amount,
            // Dividing makes three tenths 0.3, where multiplying would make it 0.30000000000000004.
            Some(step) if step < 1.0 && (1.0 / step).fract() == 0.0 => whole(amount / step) / (1.0 / step),
            Some(step) => whole(amount / step) * step,
        }
    }
}
