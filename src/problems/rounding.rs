//! What the models forgive as rounding.

/// How far a plan may miss a rule through rounding alone.
pub(crate) const SLACK: f64 = 1e-6;

/// Whether an amount is over its limit by more than rounding.
pub(super) fn exceeds(amount: f64, limit: f64) -> bool {
    amount > limit + SLACK.max(1e-12 * limit)
}

/// By how much an amount is over its limit. It forgives rounding, though less of it than `evaluate` does.
#[inline]
pub(super) fn excess(amount: f64, limit: f64) -> f64 {
    if amount - limit > SLACK / 2.0 && amount - limit > 5e-13 * limit { amount - limit } else { 0.0 }
}

/// Exactly 0 when the demand is met in full, so that rounding cannot pass for a trade-off.
#[inline]
pub(super) fn unmet(demand: f64, received: f64) -> f64 {
    if (demand - received).abs() <= 1e-10 * demand { 0.0 } else { demand - received }
}
