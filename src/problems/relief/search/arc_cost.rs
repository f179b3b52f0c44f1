//! What a quantity on one arc adds to a weighted sum of the objectives.

use crate::engine::{Point, larger, smaller};
use crate::problems::relief::Relief;
use crate::problems::relief::plan::Mode;

/// The cheaper of two lanes. A late direct lane has a fixed charge. A hub lane's hours grow with the load, so
/// it has a kink where it turns late, or a fixed charge if it always is.
#[derive(Clone, Copy)]
pub(super) struct ArcCost {
    direct_rate: f64,
    direct_charge: f64,
    hub_rate: f64,
    /// The hub lane's weighted lateness when empty, negative with time to spare, and its growth per tonne.
    late: f64,
    late_rate: f64,
    /// The most that the hub lane carries on time.
    on_time: f64,
}

impl ArcCost {
    pub fn linear(rate: f64) -> Self {
        ArcCost {
            direct_rate: rate,
            direct_charge: 0.0,
            hub_rate: f64::MAX,
            late: 0.0,
            late_rate: 0.0,
            on_time: 0.0,
        }
    }

    #[inline]
    pub fn of_pair(
        relief: &Relief,
        weights: &Point,
        supplier: usize,
        via: Option<[usize; 2]>,
        city: usize,
    ) -> Self {
        let (deadline, per_hour) = (relief.cities[city].deadline, weights[1] * relief.cities[city].urgency);
        let direct = relief.lane(supplier, None, city);
        let mut arc_cost = ArcCost::linear(weights[2] * direct.price());
        arc_cost.direct_charge = per_hour * larger(direct.hours - deadline, 0.0);
        if via.is_some() {
            let lane = relief.lane(supplier, via, city);
            arc_cost.hub_rate = weights[2] * lane.price();
            arc_cost.late = per_hour * (lane.hours - deadline);
            arc_cost.late_rate = per_hour * lane.hours_per_tonne;
            if arc_cost.late < 0.0 && arc_cost.late_rate > 0.0 {
                // Shaved, so that rounding cannot make a load of exactly this much late.
                arc_cost.on_time = relief.step.down(-arc_cost.late / arc_cost.late_rate * (1.0 - 1e-11));
            }
        }
        arc_cost
    }

    /// With this much more for each tonne.
    pub fn surcharged(self, rate: f64) -> Self {
        ArcCost { direct_rate: self.direct_rate + rate, hub_rate: self.hub_rate + rate, ..self }
    }

    #[inline]
    fn direct(&self, tonnes: f64) -> f64 {
        self.direct_rate * tonnes + self.direct_charge
    }

    #[inline]
    pub fn by_hub(&self, tonnes: f64) -> f64 {
        self.hub_rate * tonnes + larger(self.late + self.late_rate * tonnes, 0.0)
    }

    #[inline]
    pub fn cost(&self, tonnes: f64) -> f64 {
        let (direct, by_hub) = (self.direct(tonnes), self.by_hub(tonnes));
        let least = smaller(by_hub, direct);
        if tonnes > 0.0 { least } else { 0.0 }
    }

    #[inline]
    pub fn mode(&self, tonnes: f64) -> Mode {
        if self.by_hub(tonnes) < self.direct(tonnes) { Mode::Hub } else { Mode::Direct }
    }

    /// The load at which the cost turns upward, if there is one.
    #[inline]
    pub fn kink(&self) -> Option<f64> {
        (self.on_time > 0.0 && self.mode(self.on_time) == Mode::Hub).then_some(self.on_time)
    }

    /// The cost of the next tonne at a load above 0.
    #[inline]
    pub fn slope(&self, tonnes: f64) -> f64 {
        match self.mode(tonnes) {
            Mode::Direct => self.direct_rate,
            Mode::Hub if tonnes > self.on_time => self.hub_rate + self.late_rate,
            Mode::Hub => self.hub_rate,
        }
    }

    /// The least that a tonne costs on average, at any load up to `most`.
    #[inline]
    pub fn opening_rate(&self, most: f64) -> f64 {
        let direct = self.direct_rate + self.direct_charge / most;
        let by_hub = self.hub_rate + if self.late < 0.0 { 0.0 } else { self.late_rate + self.late / most };
        smaller(by_hub, direct)
    }
}
