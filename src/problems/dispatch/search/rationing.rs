//! The best quantities for given routes. Vehicles nest within depots, so cutting greedily is exact.

use super::solution::Solution;
use crate::engine::{larger, smaller};
use crate::problems::rounding::excess;

/// What running short does to a depot's sums.
#[derive(Clone, Copy, Default)]
pub(super) struct Ration {
    pub shortfall: f64,
    pub cost: f64,
    pub efficiency_loss: f64,
    /// The weighted price of falling one more unit short.
    pub price: f64,
}

/// A customer's claim on its depot's stock.
#[derive(Clone, Copy)]
pub(super) struct Claim {
    margin: f64,
    km: f64,
    cut: f64,
    customer: u32,
}

impl Solution {
    /// Cuts first what overflows each vehicle and then the rest of the shortfall, always where it costs least.
    /// Sets the quantities of a depot that is short or nearly so.
    pub fn ration(&mut self, depot: usize) -> Ration {
        let (data, sums) = (&*self.data, self.depots[depot].sums);
        let stock = data.dispatch.depots[depot].stock;
        let overflows = excess(sums.overflow, 0.0) > 0.0;
        if !data.is_rationed() || (sums.demand + 2.0 * data.mean_demand < stock && !overflows) {
            return Ration::default();
        }
        self.claims.clear();
        for (slot, route) in
            self.routes[..self.slots].iter().enumerate().filter(|(_, route)| route.depot == depot)
        {
            self.overflows[slot] = route.sums.overflow;
            self.claims.extend(route.stops.iter().map(|stop| {
                let margin = data.margin(self.weights, &data.customers[stop.customer as usize], stop.km);
                Claim { margin, km: stop.km, cut: 0.0, customer: stop.customer }
            }));
        }
        self.claims.sort_unstable_by(|a, b| a.margin.total_cmp(&b.margin).then(a.customer.cmp(&b.customer)));
        let claims = self.claims.len() as u64;
        self.work += 10 + self.slots as u64 / 2 + claims * u64::from(4 + (claims + 1).ilog2());

        let mut ration = Ration { shortfall: excess(sums.demand, stock), ..Ration::default() };
        let mut left = ration.shortfall;
        for claim in self.claims.iter_mut().filter(|_| overflows) {
            let overflow = &mut self.overflows[self.route_of[claim.customer as usize] as usize];
            claim.cut = smaller(data.customers[claim.customer as usize].slack, *overflow);
            *overflow -= claim.cut;
            left -= claim.cut;
        }
        // A depot that is not yet short gives the price of a typical shortfall.
        let mut unpriced = if left > 0.0 { left } else { 0.3 * data.mean_demand };
        for claim in &self.claims {
            let need = &data.customers[claim.customer as usize];
            if unpriced > 0.0 {
                ration.price = claim.margin;
                unpriced -= need.slack - claim.cut;
            }
            let more = larger(smaller(left, need.slack - claim.cut), 0.0);
            left -= more;
            let cut = claim.cut + more;
            self.quantities[claim.customer as usize] = need.demand - cut;
            ration.cost += cut * (need.shortage_cost - data.haul * claim.km);
            ration.efficiency_loss += cut * need.efficiency_loss;
        }
        ration
    }
}
