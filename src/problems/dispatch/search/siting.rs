//! Finds sets of depots that are worth routing, by an estimate that needs no routes.

use super::Weights;
use super::data::SearchData;
use super::tuning;
use crate::engine::Rng;
use crate::matrix::Matrix;
use crate::problems::dispatch::instance::excess;
use std::collections::BTreeSet;

pub(super) struct Siting {
    weights: Weights,
    /// For each customer and depot: the direct haul and time, and the customer's share of a full round trip.
    service: Matrix<f64>,
    /// Best first.
    shortlist: Vec<Candidate>,
    seen: BTreeSet<Vec<bool>>,
}

struct Candidate {
    estimate: f64,
    open: Vec<bool>,
    proposed: bool,
}

/// Opens or closes a depot, or swaps an open one for a closed one.
pub(super) fn vary(open: &mut [bool], rng: &mut Rng) {
    let first = rng.below(open.len());
    let others = open.iter().filter(|&&other| other != open[first]).count();
    let second = (0..open.len()).filter(|&depot| open[depot] != open[first]).nth(rng.below(others));
    for depot in [Some(first), second.filter(|_| rng.chance(0.5))].into_iter().flatten() {
        open[depot] = !open[depot];
    }
}

impl Siting {
    pub fn new(data: &SearchData, weights: Weights) -> Self {
        let dispatch = &*data.dispatch;
        let service = Matrix::from_fn(data.customers.len(), dispatch.depots.len(), |customer, depot| {
            let (home, demand) = (dispatch.depot_node(depot), data.customers[customer].demand);
            let (out, back) = (data.km_to(customer)[home], dispatch.km[customer][home]);
            let cost = demand * (data.haul * out + dispatch.prices.km * (out + back) / dispatch.capacity);
            weights.cost * cost - weights.efficiency * data.time_value(dispatch.hours(home, customer))
        });
        Siting { weights, service, shortlist: Vec::new(), seen: BTreeSet::new() }
    }

    /// Searches around the best sets so far, and around `known`, for about this much work. Returns the best set
    /// that it has not returned before, and the work done.
    pub fn propose(
        &mut self,
        data: &SearchData,
        known: Vec<bool>,
        budget: u64,
        rng: &mut Rng,
    ) -> (Option<Vec<bool>>, u64) {
        let (depots, customers) = (known.len(), data.customers.len());
        let mut starts = vec![vec![true; depots], known];
        let (mut work, mut repeats) = (0, 0);
        while (work < budget && repeats < tuning::MOST_REPEATED_SETS) || !starts.is_empty() {
            let open = starts.pop().unwrap_or_else(|| {
                let rank = (rng.unit() * rng.unit() * rng.unit() * 20.0) as usize;
                let parent = self.shortlist.get(rank).or(self.shortlist.first());
                let mut open = parent.map_or_else(|| vec![true; depots], |parent| parent.open.clone());
                (0..=rng.below(2) * rng.below(4)).for_each(|_| vary(&mut open, rng));
                open
            });
            work += 100 + 4 * depots as u64;
            repeats += 1;
            if !self.seen.insert(open.clone()) {
                continue;
            }
            let Some(estimate) = self.estimate(data, &open) else { continue };
            work += (customers * (20 + 2 * open.iter().filter(|&&open| open).count())) as u64;
            repeats = 0;
            let rank = self.shortlist.partition_point(|kept| kept.estimate <= estimate);
            self.shortlist.insert(rank, Candidate { estimate, open, proposed: false });
            self.shortlist.truncate(tuning::ESTIMATED_SETS);
        }
        let fresh = self.shortlist.iter_mut().find(|candidate| !candidate.proposed);
        let open = fresh.map(|candidate| {
            candidate.proposed = true;
            candidate.open.clone()
        });
        (open, work)
    }

    /// Serves the customers with most to lose first, each from the cheapest depots that have stock for its floor.
    /// `None` if the depots cannot meet the floors.
    fn estimate(&self, data: &SearchData, open: &[bool]) -> Option<f64> {
        let (dispatch, customers) = (&*data.dispatch, &data.customers);
        let open: Vec<usize> = (0..open.len()).filter(|&depot| open[depot]).collect();
        let depots = || open.iter().map(|&depot| &dispatch.depots[depot]);
        if open.is_empty() || excess(data.total_floor, depots().map(|depot| depot.stock).sum()) > 0.0 {
            return None;
        }
        let regret = |customer: usize| {
            let prices = open.iter().map(|&depot| self.service[customer][depot]);
            let [best, second] = prices.fold([f64::INFINITY; 2], |[best, second], price| {
                [best.min(price), second.min(best.max(price))]
            });
            (second - best) / customers[customer].demand.max(1e-9)
        };
        let mut queue: Vec<(f64, usize)> =
            (0..customers.len()).map(|customer| (regret(customer), customer)).collect();
        queue.sort_unstable_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));

        let mut estimate = self.weights.cost * depots().map(|depot| depot.opening_cost).sum::<f64>();
        let mut room: Vec<f64> =
            dispatch.depots.iter().map(|depot| depot.stock / dispatch.min_fill).collect();
        // For each depot: its demand, and the price of leaving all of that unmet.
        let mut served = vec![[0.0; 2]; room.len()];
        for (_, customer) in queue {
            let (need, service) = (&customers[customer], &self.service[customer]);
            let mut left = need.demand;
            while left > 0.0 {
                let stocked = open.iter().copied().filter(|&depot| room[depot] > 0.0);
                let Some(depot) = stocked.min_by(|&a, &b| service[a].total_cmp(&service[b])) else { break };
                let (part, km) = (left.min(room[depot]), data.km_to(customer)[dispatch.depot_node(depot)]);
                estimate += service[depot] * part / need.demand;
                served[depot][0] += part;
                served[depot][1] += part * data.margin(self.weights, need, km);
                room[depot] -= part;
                left -= part;
            }
        }
        let short = dispatch.depots.iter().zip(served).filter(|(depot, [demand, _])| *demand > depot.stock);
        Some(
            estimate
                + short.map(|(depot, [demand, price])| (1.0 - depot.stock / demand) * price).sum::<f64>(),
        )
    }
}
