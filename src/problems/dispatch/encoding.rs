//! The paper's gene strings with a cut gene added, its first population, and its repair of the quantities.

use super::plan::Plan;
use super::schedule::Schedule;
use super::{Dispatch, words as say};
use crate::engine::genes::{Alleles, Encoded, Genes, Layout};
use crate::engine::{Problem, Rng, Score};
use crate::problems::Decoder;
use crate::problems::rounding::excess;
use std::sync::Arc;

pub(crate) struct Encoding {
    dispatch: Arc<Dispatch>,
    layout: Layout,
    /// The paper's first population, in place of random genes.
    depot_by_depot: bool,
    /// The genes after repair.
    schedule: Schedule,
}

impl Encoding {
    pub fn new(dispatch: Arc<Dispatch>, depot_by_depot: bool) -> Self {
        let count = dispatch.customers.len();
        let bounds = dispatch.customers.iter().map(|customer| [customer.floor, customer.ceiling]);
        let layout = Layout::new([
            (say::GENES_DEPOT, Alleles::Choice(vec![dispatch.depots.len() as u32; count])),
            (say::GENES_ORDER, Alleles::Order(count)),
            (say::GENES_QUANTITY, Alleles::Real(bounds.collect())),
            (say::GENES_CUT, Alleles::Bit(count)),
        ]);
        let schedule = Schedule { sequence: (0..count as u32).collect(), ..Schedule::default() };
        Encoding { dispatch, layout, depot_by_depot, schedule }
    }

    /// Turns genes into routes and quantities.
    fn repair(&mut self, genes: &Genes) {
        let Schedule { sequence, routes, quantities } = &mut self.schedule;
        let (depots, rest) = genes.choices.split_at(sequence.len());
        let (places, cuts) = rest.split_at(sequence.len());
        sequence.sort_unstable_by_key(|&at| (depots[at as usize], places[at as usize], at));
        quantities.clone_from(&genes.reals);
        routes.clear();
        let mut at = 0;
        for served in sequence.chunk_by(|&a, &b| depots[a as usize] == depots[b as usize]) {
            let depot = depots[served[0] as usize] as usize;
            restore_quantities(&self.dispatch, depot, served, quantities);
            let mut load = f64::INFINITY;
            for &customer in served {
                let quantity = quantities[customer as usize];
                load += quantity;
                let rides_on = cuts[customer as usize] == 0 && excess(load, self.dispatch.capacity) == 0.0;
                if let Some((_, stops)) = routes.last_mut().filter(|_| rides_on) {
                    stops.end += 1;
                } else {
                    routes.push((depot, at..at + 1));
                    load = quantity;
                }
                at += 1;
            }
        }
    }

    /// Each depot, in a random order, takes the customers that come next in the visiting order until its stock
    /// is used. Whoever is left goes where the floors leave most room.
    fn fill_depots(&self, genes: &mut Genes, rng: &mut Rng) {
        let Dispatch { customers, depots, .. } = &*self.dispatch;
        let mut waiting: Vec<usize> = (0..customers.len()).collect();
        waiting.sort_unstable_by_key(|&customer| genes.choices[customers.len() + customer]);
        let mut turns: Vec<usize> = (0..depots.len()).collect();
        rng.shuffle(&mut turns);
        let mut room: Vec<f64> = depots.iter().map(|depot| depot.stock).collect();
        for depot in turns {
            let mut left = depots[depot].stock;
            waiting.retain(|&customer| {
                let fits = excess(customers[customer].floor, left) == 0.0;
                if fits {
                    genes.choices[customer] = depot as u32;
                    left -= genes.reals[customer];
                    room[depot] -= customers[customer].floor;
                }
                !fits
            });
        }
        for customer in waiting {
            let depot = (0..depots.len()).max_by(|&a, &b| room[a].total_cmp(&room[b])).unwrap_or(0);
            genes.choices[customer] = depot as u32;
            room[depot] -= customers[customer].floor;
        }
    }
}

/// Moves one depot's quantities towards their floors or their ceilings, all by the same share of the way, until
/// they add up to what it must ship. Routes are cut afterwards, so whole steps cannot overload one.
fn restore_quantities(dispatch: &Dispatch, depot: usize, served: &[u32], quantities: &mut [f64]) {
    let customers = || served.iter().map(|&index| (index as usize, &dispatch.customers[index as usize]));
    let due = customers().map(|(_, customer)| customer.due).sum::<f64>().min(dispatch.depots[depot].stock);
    let asked: f64 = customers().map(|(index, _)| quantities[index]).sum();
    let bounds =
        || customers().map(|(index, one)| (index, if asked > due { one.floor } else { one.ceiling }));
    let (gap, reach) = ((due - asked).abs(), (bounds().map(|(_, bound)| bound).sum::<f64>() - asked).abs());
    let mut in_steps = dispatch.step.carrying();
    for (index, bound) in bounds() {
        let quantity = &mut quantities[index];
        *quantity =
            in_steps(if gap >= reach { bound } else { *quantity + gap / reach * (bound - *quantity) });
    }
}

impl Problem for Encoding {
    type Genome = Genes;

    fn objectives(&self) -> usize {
        2
    }

    fn start(&mut self, rng: &mut Rng) -> Genes {
        let mut genes = self.layout.random(rng);
        if self.depot_by_depot {
            self.fill_depots(&mut genes, rng);
        }
        genes
    }

    fn cross(&mut self, first: &mut Genes, second: &mut Genes, rng: &mut Rng) {
        self.layout.cross(first, second, rng);
    }

    fn mutate(&mut self, genes: &mut Genes, rng: &mut Rng) {
        self.layout.mutate(genes, rng);
    }

    fn score(&mut self, genes: &mut Genes) -> Score {
        self.repair(genes);
        self.schedule.score(&self.dispatch)
    }
}

impl Encoded for Encoding {
    fn layout(&self) -> &Layout {
        &self.layout
    }
}

impl Decoder for Encoding {
    type Plan = Plan;

    fn decode(&mut self, genes: &Genes) -> Plan {
        self.repair(genes);
        self.schedule.plan(&self.dispatch)
    }
}
