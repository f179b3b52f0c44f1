//! Points in objective space, and how two of them compare.

use serde::{Deserialize, Serialize};
#[cfg(target_feature = "simd128")]
use std::arch::wasm32::{f64x2_extract_lane, f64x2_pmax, f64x2_pmin, f64x2_splat};
use std::cmp::Ordering;

pub const MAX_OBJECTIVES: usize = 3;

/// Objectives, all to be minimised. A problem with two leaves the third at 0.
pub type Point = [f64; MAX_OBJECTIVES];

/// Values this close, relative to their size, count as the same.
const SAME: f64 = 1e-9;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Score {
    pub point: Point,
    /// How far the plan is from keeping every rule; 0 if it does.
    pub violation: f64,
}

impl Score {
    #[inline]
    pub fn feasible(point: Point) -> Self {
        Score { point, violation: 0.0 }
    }

    #[inline]
    pub fn is_feasible(&self) -> bool {
        self.violation <= 0.0
    }

    /// Deb's constrained domination.
    pub fn dominates(&self, other: &Score) -> bool {
        if self.is_feasible() && other.is_feasible() {
            dominates(&self.point, &other.point)
        } else {
            self.violation < other.violation
        }
    }
}

#[inline]
pub fn dominates(a: &Point, b: &Point) -> bool {
    a[0] <= b[0] && a[1] <= b[1] && a[2] <= b[2] && a != b
}

/// Whether `a` is at least as good as `b` on every objective, rounding aside.
#[inline]
pub(crate) fn covers(a: &Point, b: &Point) -> bool {
    (0..MAX_OBJECTIVES).all(|axis| no_worse(a[axis], b[axis]))
}

#[inline]
pub(super) fn no_worse(a: f64, b: f64) -> bool {
    a <= b + SAME * (larger(a.abs(), b.abs()) + 1e-3)
}

/// `f64::max` without its care for NaN, which costs a call in wasm. Browsers turn even this `if` into a branch, which
/// is often mispredicted; the vector instruction has none, and gives the same bits.
#[inline]
pub(crate) fn larger(a: f64, b: f64) -> f64 {
    #[cfg(target_feature = "simd128")]
    return f64x2_extract_lane::<0>(f64x2_pmax(f64x2_splat(b), f64x2_splat(a)));
    #[cfg(not(target_feature = "simd128"))]
    if a > b { a } else { b }
}

#[inline]
pub(crate) fn smaller(a: f64, b: f64) -> f64 {
    #[cfg(target_feature = "simd128")]
    return f64x2_extract_lane::<0>(f64x2_pmin(f64x2_splat(b), f64x2_splat(a)));
    #[cfg(not(target_feature = "simd128"))]
    if a < b { a } else { b }
}

/// By the first objective, then the second, then the third.
#[inline]
pub(crate) fn lexical(a: &Point, b: &Point) -> Ordering {
    // Adding zero turns −0 into 0, which a total order would otherwise tell apart.
    let by = |axis: usize| (a[axis] + 0.0).total_cmp(&(b[axis] + 0.0));
    by(0).then_with(|| by(1)).then_with(|| by(2))
}

/// The box around a set of points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub low: Point,
    pub high: Point,
}

impl Bounds {
    pub fn of<'a>(points: impl IntoIterator<Item = &'a Point>) -> Self {
        let mut bounds =
            Bounds { low: [f64::INFINITY; MAX_OBJECTIVES], high: [f64::NEG_INFINITY; MAX_OBJECTIVES] };
        for point in points {
            for (axis, &value) in point.iter().enumerate() {
                bounds.low[axis] = bounds.low[axis].min(value);
                bounds.high[axis] = bounds.high[axis].max(value);
            }
        }
        bounds
    }

    /// 0 if the objective is flat.
    pub fn range(&self, objective: usize) -> f64 {
        span(self.low[objective], self.high[objective])
    }

    /// 0 at the best and 1 at the worst; 0 on a flat objective.
    pub fn scale(&self, point: &Point) -> Point {
        std::array::from_fn(|axis| match self.range(axis) {
            0.0 => 0.0,
            range => (point[axis] - self.low[axis]) / range,
        })
    }
}

/// `high − low`, or 0 if they differ only by rounding.
pub(crate) fn span(low: f64, high: f64) -> f64 {
    if high - low > SAME * low.abs().max(high.abs()) { high - low } else { 0.0 }
}

/// The square of the distance between two points.
#[inline]
pub(crate) fn squared(a: &Point, b: &Point) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b) * (a - b)).sum()
}
