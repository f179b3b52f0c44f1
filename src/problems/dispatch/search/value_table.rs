//! The value of time from a table. A general `pow` would take most of the search's time.

use crate::problems::dispatch::timing::Prospect;

const KNOTS: usize = 1_024;

/// Gains, then losses.
pub(super) struct ValueTable([Side; 2]);

/// Knots stand at the squares of whole numbers, closest where the curve bends most.
struct Side {
    /// Turns hours from the expected time into the square of a knot's number.
    scale: f64,
    values: Vec<f64>,
}

impl ValueTable {
    /// Tabled from 0 to `horizon` hours past the expected time.
    pub fn new(prospect: &Prospect, horizon: f64) -> Self {
        let side = |sign: f64, span: f64| {
            let scale = sign * (KNOTS * KNOTS) as f64 / span.max(1e-12);
            let value = |knot: usize| prospect.value(prospect.expected_hours + (knot * knot) as f64 / scale);
            Side { scale, values: (0..KNOTS + 2).map(value).collect() }
        };
        ValueTable([side(-1.0, prospect.expected_hours), side(1.0, horizon)])
    }

    #[inline]
    pub fn value(&self, prospect: &Prospect, hours: f64) -> f64 {
        let late = hours - prospect.expected_hours;
        let side = &self.0[usize::from(late > 0.0)];
        let place = (late * side.scale).sqrt();
        let knot = (place as u32).min(KNOTS as u32 + 1);
        match side.values.get(knot as usize..knot as usize + 2) {
            Some(&[below, above]) => below + (above - below) * (place - f64::from(knot)),
            _ => prospect.value(hours),
        }
    }
}
