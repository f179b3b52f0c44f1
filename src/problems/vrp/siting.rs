//! Finds sets of depots that are worth routing, by an estimate that needs no routes.

use super::tuning;
use crate::engine::Rng;
use crate::matrix::Matrix;
use crate::sort::StableSort;
use std::collections::BTreeSet;

#[derive(Default)]
pub(crate) struct Proposals {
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
pub(crate) fn vary_depots(open: &mut [bool], rng: &mut Rng) {
    let first = rng.below(open.len());
    let others = open.iter().filter(|&&other| other != open[first]).count();
    let second = (0..open.len()).filter(|&depot| open[depot] != open[first]).nth(rng.below(others));
    for depot in [Some(first), second.filter(|_| rng.chance(0.5))].into_iter().flatten() {
        open[depot] = !open[depot];
    }
}

impl Proposals {
    /// Searches around the best sets so far, and around `known`, for about this much work. `estimate` takes the open
    /// depots, and gives `None` if they will not do. Returns the best set that it has not returned before, and the
    /// work done.
    pub fn next(
        &mut self,
        known: Vec<bool>,
        customers: usize,
        budget: u64,
        estimate: &dyn Fn(&[usize]) -> Option<f64>,
        rng: &mut Rng,
    ) -> (Option<Vec<bool>>, u64) {
        let depots = known.len();
        let mut starts = vec![vec![true; depots], known];
        let (mut work, mut repeats) = (0, 0);
        while (work < budget && repeats < tuning::MOST_REPEATED_SETS) || !starts.is_empty() {
            let open = starts.pop().unwrap_or_else(|| {
                let rank = (rng.unit() * rng.unit() * rng.unit() * 20.0) as usize;
                let parent = self.shortlist.get(rank).or(self.shortlist.first());
                let mut open = parent.map_or_else(|| vec![true; depots], |parent| parent.open.clone());
                (0..=rng.below(2) * rng.below(4)).for_each(|_| vary_depots(&mut open, rng));
                open
            });
            work += 100 + 4 * depots as u64;
            repeats += 1;
            let listed: Vec<usize> = (0..depots).filter(|&depot| open[depot]).collect();
            if !self.seen.insert(open.clone()) || listed.is_empty() {
                continue;
            }
            let Some(estimate) = estimate(&listed) else { continue };
            work += (customers * (20 + 2 * listed.len())) as u64;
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
}

/// Serves the customers with most to lose first, each from the cheapest open depots that have `room`. `prices` has a
/// row for each of the `demands`, and a column for each depot. Tells `serve` of each customer, depot and amount.
pub(crate) fn allocate(
    prices: &Matrix<f64>,
    demands: &[f64],
    open: &[usize],
    mut room: Vec<f64>,
    serve: &mut dyn FnMut(usize, usize, f64),
) {
    let regret = |customer: usize| {
        let prices = open.iter().map(|&depot| prices[customer][depot]);
        let [best, second] = prices
            .fold([f64::INFINITY; 2], |[best, second], price| [best.min(price), second.min(best.max(price))]);
        (second - best) / demands[customer].max(1e-9)
    };
    let mut queue: Vec<(f64, usize)> =
        (0..demands.len()).map(|customer| (regret(customer), customer)).collect();
    queue.stable_sort_by(|a, b| b.0.total_cmp(&a.0));
    for (_, customer) in queue {
        let (prices, mut left) = (&prices[customer], demands[customer]);
        while left > 0.0 {
            let stocked = open.iter().copied().filter(|&depot| room[depot] > 0.0);
            let Some(depot) = stocked.min_by(|&a, &b| prices[a].total_cmp(&prices[b])) else { break };
            let part = left.min(room[depot]);
            serve(customer, depot, part);
            room[depot] -= part;
            left -= part;
        }
    }
}
