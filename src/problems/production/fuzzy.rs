//! Triangular fuzzy numbers.

use crate::engine::larger;
use std::ops::{Add, Mul};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Fuzzy {
    pub low: f64,
    pub likely: f64,
    pub high: f64,
}

impl Fuzzy {
    pub const ZERO: Fuzzy = Fuzzy { low: 0.0, likely: 0.0, high: 0.0 };

    #[inline]
    pub fn map(self, change: impl Fn(f64) -> f64) -> Fuzzy {
        Fuzzy { low: change(self.low), likely: change(self.likely), high: change(self.high) }
    }

    pub fn parts(self) -> [f64; 3] {
        [self.low, self.likely, self.high]
    }

    #[inline]
    pub fn expected(self) -> f64 {
        (self.low + 2.0 * self.likely + self.high) / 4.0
    }

    /// The maximum with a crisp number.
    #[inline]
    pub fn at_least(self, floor: f64) -> Fuzzy {
        self.map(|part| larger(part, floor))
    }

    /// By expected value, then the most likely one, then the spread. Rounding does not break a tie.
    pub fn exceeds(self, other: Fuzzy) -> bool {
        let keys = |number: Fuzzy| [number.expected(), number.likely, number.high - number.low];
        let differ = |&(mine, theirs): &(f64, f64)| (mine - theirs).abs() > 1e-9 * (1.0 + theirs.abs());
        keys(self).into_iter().zip(keys(other)).find(differ).is_some_and(|(mine, theirs)| mine > theirs)
    }
}

impl From<f64> for Fuzzy {
    #[inline]
    fn from(crisp: f64) -> Fuzzy {
        Fuzzy { low: crisp, likely: crisp, high: crisp }
    }
}

impl Add for Fuzzy {
    type Output = Fuzzy;

    #[inline]
    fn add(self, other: Fuzzy) -> Fuzzy {
        Fuzzy { low: self.low + other.low, likely: self.likely + other.likely, high: self.high + other.high }
    }
}

impl Mul<f64> for Fuzzy {
    type Output = Fuzzy;

    #[inline]
    fn mul(self, factor: f64) -> Fuzzy {
        self.map(|part| part * factor)
    }
}
