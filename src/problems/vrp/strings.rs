//! The string removal of Christiaens and Vanden Berghe's SISR (Transportation Science 54(2), 2020): a run of
//! consecutive stops from each of a few neighbouring routes.

use super::tuning;
use crate::engine::Rng;
use std::ops::Range;

/// One ruin's strings.
pub(crate) struct Strings {
    /// The routes to take one from.
    pub count: usize,
    longest: f64,
}

/// The places of one string on its route.
pub(crate) struct Places {
    span: Range<usize>,
    spared: Range<usize>,
}

impl Strings {
    /// Strings that hold `mean_size` customers in all, on average.
    #[inline]
    pub fn new(customers: usize, routes: usize, mean_size: f64, rng: &mut Rng) -> Self {
        let longest = (customers as f64 / routes.max(1) as f64).clamp(2.0, tuning::LONGEST_STRING);
        Strings { count: rng.between(1.0, (4.0 * mean_size / (1.0 + longest)).max(2.0)) as usize, longest }
    }

    /// A string that spans this place on a route of so many stops. Half the time it spares a run in its middle.
    #[inline]
    pub fn around(&self, place: Option<usize>, stops: usize, rng: &mut Rng) -> Places {
        let length = (rng.between(1.0, self.longest.min(stops as f64) + 1.0) as usize).min(stops);
        let spares = (2..stops).contains(&length) && rng.chance(0.5);
        let spared = if spares { 1 + rng.below(stops - length) } else { 0 };
        let span = length + spared;
        let (earliest, latest) =
            place.map_or((0, 0), |at| ((at + 1).saturating_sub(span), at.min(stops - span)));
        let start = earliest + rng.below(latest - earliest + 1);
        let gap = start + 1 + rng.below(length - 1);
        Places { span: start..start + span, spared: gap..gap + spared }
    }
}

impl Places {
    #[inline]
    pub fn contains(&self, place: usize) -> bool {
        self.span.contains(&place) && !self.spared.contains(&place)
    }
}
