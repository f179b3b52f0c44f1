//! The one number that an annealing run minimises in place of the two objectives.

use super::tuning;
use crate::engine::{Point, Region, Rng, larger};

/// The greater of two weighted sums that agree at the anchor. With equal weights it is a plain sum; with
/// unequal ones it has a corner, which reaches plans where the front is not convex.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Scalarisation {
    /// The money that a unit of penalty is worth, in each sum.
    prices: [f64; 2],
    anchor: Point,
    /// The user's limits, and the price of each unit past them.
    limits: Option<[[f64; 2]; 2]>,
}

impl Scalarisation {
    #[inline]
    pub fn value(&self, point: &Point) -> f64 {
        let penalty = point[1] - self.anchor[1];
        let fine = self.limits.map_or(0.0, |[most, prices]| {
            prices[0] * larger(point[0] - most[0], 0.0) + prices[1] * larger(point[1] - most[1], 0.0)
        });
        point[0] - self.anchor[0] + larger(self.prices[0] * penalty, self.prices[1] * penalty) + fine
    }

    /// Turns steep past the limits, so that a weighting whose best plan lies outside ends on them.
    pub fn within(self, region: Option<Region>, front: &[Point]) -> Scalarisation {
        let price = even_price(front);
        let prices = [(self.penalty_price() / price).max(1.0), price.max(self.penalty_price())];
        let limits = |region: Region| {
            [[region.most[0], region.most[1]], prices.map(|price| tuning::LIMIT_RATIO * price)]
        };
        Scalarisation { limits: region.map(limits), ..self }
    }

    pub fn penalty_price(&self) -> f64 {
        (self.prices[0] * self.prices[1]).sqrt()
    }

    /// One objective alone.
    pub fn end(front: &[Point], objective: usize) -> Scalarisation {
        Scalarisation::sum(
            front,
            if objective == 0 { 1.0 / tuning::END_WEIGHT_RATIO } else { tuning::END_WEIGHT_RATIO },
        )
    }

    /// A weighted sum, with a weighting for each `turn` from 0 to 1.
    pub fn along(front: &[Point], turn: f64) -> Scalarisation {
        match turn {
            _ if turn < tuning::CHEAP_END_SHARE => Scalarisation::sum(front, 1.0 / tuning::CHEAP_END_RATIO),
            _ if turn > 1.0 - tuning::PUNCTUAL_END_SHARE => Scalarisation::end(front, 1),
            _ => Scalarisation::sum(front, libm::exp(tuning::WEIGHT_SPAN * (turn - 0.5))),
        }
    }

    /// A corner at a random place along the front.
    pub fn corner(front: &[Point], rng: &mut Rng) -> Scalarisation {
        let price = even_price(front);
        let progress = |point: &Point| point[0] - price * point[1];
        let place = rng.between(progress(&front[0]), progress(&front[front.len() - 1]));
        let after = front.partition_point(|point| progress(point) < place).min(front.len() - 1);
        let (left, right) = (front[after.saturating_sub(1)], front[after]);
        let share = (place - progress(&left)) / (progress(&right) - progress(&left)).max(1e-300);
        let anchor =
            std::array::from_fn(|axis| left[axis] + share.clamp(0.0, 1.0) * (right[axis] - left[axis]));
        // The front's slope over a stretch around the anchor.
        let reach = 1 + front.len() / 20;
        let local =
            slope(&front[after.saturating_sub(reach)..(after + reach).min(front.len())]).unwrap_or(price);
        Scalarisation {
            prices: [local / tuning::CORNER_RATIO, local * tuning::CORNER_RATIO],
            anchor,
            limits: None,
        }
    }

    fn sum(front: &[Point], tilt: f64) -> Scalarisation {
        Scalarisation { prices: [tilt * even_price(front); 2], anchor: front[0], limits: None }
    }
}

/// The price of penalty at which the ends of this stretch are equally good.
fn slope(stretch: &[Point]) -> Option<f64> {
    let (cheapest, dearest) = (stretch.first()?, stretch.last()?);
    Some((dearest[0] - cheapest[0]) / (cheapest[1] - dearest[1]))
        .filter(|price| price.is_normal() && *price > 0.0)
}

fn even_price(front: &[Point]) -> f64 {
    slope(front).unwrap_or((front[0][0] + 1.0) / (front[0][1] + 1.0))
}
