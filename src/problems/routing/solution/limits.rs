//! The limits that a search may pass for a while, at a price.

use crate::engine::larger;
use std::ops::{Index, IndexMut};

/// Less than this over a limit is rounding. It is below what `evaluate` forgives.
const TOLERANCE: f64 = 2e-7;

#[inline(always)]
pub(super) fn over(amount: f64, limit: f64) -> f64 {
    larger(amount - limit - TOLERANCE, 0.0)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Limit {
    /// The vehicles' capacities.
    Load,
    /// The windows that must be kept, and `max_hours`.
    Time,
    /// `max_km`, and the closed roads.
    Km,
    Stock,
    /// The rest are the search's own caps on the objectives.
    Longest,
    Lateness,
    Unserved,
}

impl Limit {
    pub const RULES: [Limit; 4] = [Limit::Load, Limit::Time, Limit::Km, Limit::Stock];
    pub const CAPS: [Limit; 3] = [Limit::Longest, Limit::Lateness, Limit::Unserved];
}

/// A number for each limit.
#[derive(Clone, Copy, Default)]
pub(crate) struct PerLimit(pub [f64; 7]);

impl PerLimit {
    #[inline]
    pub fn dot(&self, other: &PerLimit) -> f64 {
        self.0.iter().zip(other.0).map(|(a, b)| a * b).sum()
    }
}

impl Index<Limit> for PerLimit {
    type Output = f64;

    #[inline(always)]
    fn index(&self, limit: Limit) -> &f64 {
        &self.0[limit as usize]
    }
}

impl IndexMut<Limit> for PerLimit {
    #[inline(always)]
    fn index_mut(&mut self, limit: Limit) -> &mut f64 {
        &mut self.0[limit as usize]
    }
}
