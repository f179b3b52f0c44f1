//! The km and hours between every two places.

use crate::matrix::Matrix;
use crate::scenario::geography::{Leg, Roads};
use crate::scenario::input::{Input, Record};

pub(super) struct Network {
    /// By node. A closed road has `closed_km`.
    pub km: Matrix<f64>,
    /// The legs' own hours, if any leg has them; NaN where the vehicle's speed applies.
    own_hours: Option<Matrix<f64>>,
    /// The longest road that is open.
    pub longest_km: f64,
    /// More than twice the length of any route on open roads. It is finite so that a search can add it up.
    pub closed_km: f64,
    /// Whether the direct way is always the shortest and the quickest.
    pub is_metric: bool,
}

impl Network {
    /// `None` after reporting a pair that a route could join and that nothing gives.
    pub fn new<'a>(input: &mut Input<'a>, customers: &[Record<'a>], depots: &[Record<'a>]) -> Option<Self> {
        let roads = Roads::new(input, "distances", [customers, depots].concat())?;
        let (given, nodes) = (input.records("distances"), customers.len() + depots.len());
        let needs = |from: usize, to: usize| from.min(to) < customers.len();
        let round: fn(f64) -> f64 = match input.text("rounding") {
            "nearest" => |km| libm::floor(km + 0.5),
            "up" => libm::ceil,
            "tenth-down" => |km| libm::floor(10.0 * km) / 10.0,
            _ => |km| km,
        };
        let mut km = roads.matrix(input, needs, |leg| match leg {
            Leg::Stay => 0.0,
            Leg::Given(row) => row.limit("km").unwrap_or(0.0),
            Leg::Measured(km) => round(km),
        })?;
        let open = (0..nodes).flat_map(|from| &km[from]).copied().filter(|km| km.is_finite());
        let longest_km = open.fold(0.0, f64::max);
        let closed_km = 4.0 * nodes as f64 * longest_km + 1.0;
        (0..nodes).for_each(|from| km[from].iter_mut().for_each(|km| *km = km.min(closed_km)));

        let hours = |leg: Leg| if let Leg::Given(row) = leg { row.optional("hours") } else { None };
        let has_hours = given.iter().any(|row| row.optional("hours").is_some());
        let own_hours =
            has_hours.then(|| roads.matrix(input, needs, |leg| hours(leg).unwrap_or(f64::NAN))).flatten();
        let is_metric = given.is_empty() && input.text("rounding") == "none";
        Some(Network { km, own_hours, longest_km, closed_km, is_metric })
    }

    #[inline]
    pub fn is_closed(&self, km: f64) -> bool {
        km >= self.closed_km
    }

    pub fn has_own_hours(&self) -> bool {
        self.own_hours.is_some()
    }

    /// The hours of a leg of `km`, for a vehicle that takes `pace` hours a km.
    #[inline]
    pub fn hours(&self, from: usize, to: usize, km: f64, pace: f64) -> f64 {
        let own = self.own_hours.as_ref().map(|hours| hours[from][to]);
        own.filter(|hours| !hours.is_nan()).unwrap_or(km * pace)
    }

    /// A leg's km and hours; `None` if the road is closed.
    #[inline]
    pub fn leg(&self, from: usize, to: usize, pace: f64) -> Option<[f64; 2]> {
        let km = self.km[from][to];
        (!self.is_closed(km)).then(|| [km, self.hours(from, to, km, pace)])
    }
}
