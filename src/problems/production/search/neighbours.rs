//! Which orders might share a tour.

use super::tuning;
use crate::engine::Rng;
use crate::problems::production::Production;
use crate::sort::StableSort;
use std::sync::Arc;

pub(super) struct Neighbours {
    production: Arc<Production>,
    /// For each order and weight, nearest first. A list is made when it is first needed.
    lists: Vec<[Vec<u32>; 2]>,
}

impl Neighbours {
    pub fn new(production: Arc<Production>) -> Self {
        Neighbours { lists: vec![Default::default(); production.retailers.len()], production }
    }

    /// Another order, most likely a near one; `None` if there is no other.
    #[inline]
    pub fn draw(&mut self, order: u32, rng: &mut Rng) -> Option<u32> {
        let list = self.list(order, rng.chance(0.5));
        list.get((rng.unit() * rng.unit() * list.len() as f64) as usize).copied()
    }

    #[inline]
    pub fn list(&mut self, order: u32, punctual: bool) -> &[u32] {
        let list = &mut self.lists[order as usize][usize::from(punctual)];
        if list.is_empty() {
            *list = nearest(&self.production, order as usize, tuning::MISFIT_WEIGHTS[usize::from(punctual)]);
        }
        list
    }
}

fn nearest(production: &Production, order: usize, misfit_weight: f64) -> Vec<u32> {
    let leg = |from: usize, to: usize| {
        let hours = production.hours[from][to].likely;
        let [leave, reach] = [from, to].map(|stop| production.retailers[stop].window);
        let misfit = (reach.start - leave.end - hours).max(leave.start + hours - reach.end).max(0.0);
        hours + misfit_weight * misfit
    };
    let others = (0..production.retailers.len()).filter(|&other| other != order);
    let mut ranked: Vec<(u64, u32)> = others
        .map(|other| (leg(order, other).min(leg(other, order)).abs().to_bits(), other as u32))
        .collect();
    if ranked.len() > tuning::NEIGHBOURS {
        ranked.select_nth_unstable(tuning::NEIGHBOURS);
        ranked.truncate(tuning::NEIGHBOURS);
    }
    ranked.stable_sort();
    ranked.iter().map(|&(_, other)| other).collect()
}
