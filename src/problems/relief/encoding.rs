//! The paper's three gene strings, and the repair that makes any of them a feasible plan.

use super::plan::{Flow, Mode, Plan};
use super::{Relief, words as say};
use crate::engine::genes::{Alleles, Encoded, Genes, Layout};
use crate::engine::{Problem, Rng, Score};
use crate::problems::Decoder;
use std::cmp::Reverse;
use std::sync::Arc;

/// Less than this many tonnes is rounding, not a shipment.
const ROUNDING: f64 = 1e-9;

pub(crate) struct Encoding {
    relief: Arc<Relief>,
    layout: Layout,
    open: Vec<u32>,
    /// The hub genes after repair.
    ties: Vec<u32>,
    votes: Vec<u32>,
    /// Pairs by falling quantity gene.
    queue: Vec<(Reverse<u64>, u32)>,
    stock: Vec<f64>,
    received: Vec<f64>,
    tonnes: Vec<f64>,
    flows: Vec<Flow>,
}

impl Encoding {
    pub fn new(relief: Arc<Relief>) -> Self {
        let (suppliers, cities) = (relief.suppliers.len(), relief.cities.len());
        let mut strings = vec![(say::GENES_QUANTITY, Alleles::Real(vec![[0.0, 1.0]; suppliers * cities]))];
        if relief.open_hubs > 0 {
            strings.push((say::GENES_MODE, Alleles::Bit(suppliers * cities)));
            strings
                .push((say::GENES_HUB, Alleles::Choice(vec![relief.hubs.len() as u32; suppliers + cities])));
        }
        Encoding {
            layout: Layout::new(strings),
            open: Vec::new(),
            ties: Vec::new(),
            votes: vec![0; relief.hubs.len()],
            queue: Vec::new(),
            stock: vec![0.0; suppliers],
            received: vec![0.0; cities],
            tonnes: vec![0.0; suppliers * cities],
            flows: Vec::new(),
            relief,
        }
    }

    fn repair(&mut self, genes: &Genes) {
        let (modes, hubs) = genes.choices.split_at(genes.reals.len().min(genes.choices.len()));
        self.repair_hubs(hubs);
        self.repair_quantities(&genes.reals);
        let cities = self.relief.cities.len();
        let shipments = self.tonnes.iter().enumerate().filter(|(_, tonnes)| **tonnes > 0.0);
        self.flows.clear();
        self.flows.extend(shipments.map(|(pair, &tonnes)| {
            let mode = if modes.get(pair) == Some(&1) { Mode::Hub } else { Mode::Direct };
            Flow { supplier: pair / cities, city: pair % cities, tonnes, mode }
        }));
    }

    /// Opens the hubs that most genes name, and moves the other places to their nearest open hub.
    fn repair_hubs(&mut self, named: &[u32]) {
        let relief = &*self.relief;
        self.votes.fill(0);
        named.iter().for_each(|&hub| self.votes[hub as usize] += 1);
        self.open.clear();
        self.open.extend(0..relief.hubs.len() as u32);
        self.open.sort_unstable_by_key(|&hub| (Reverse(self.votes[hub as usize]), hub));
        self.open.truncate(relief.open_hubs);
        self.ties.clear();
        self.ties.extend(named.iter().enumerate().map(|(place, &hub)| {
            if self.open.contains(&hub) { hub } else { relief.nearest_hub(place, &self.open).unwrap_or(hub) }
        }));
    }

    /// Serves the pairs from the highest gene down. A gene from ½ to ¾ asks for none to all that its pair could
    /// carry, and gets what the stock and the other cities' floors leave. A second round then meets the floors
    /// and `min_shipped`.
    fn repair_quantities(&mut self, genes: &[f64]) {
        let relief = &*self.relief;
        self.queue.clear();
        self.queue.extend(genes.iter().map(|gene| Reverse((gene + 0.0).to_bits())).zip(0..));
        self.queue.sort_unstable();
        self.stock.iter_mut().zip(&relief.suppliers).for_each(|(left, supplier)| *left = supplier.stock);
        self.received.fill(0.0);
        self.tonnes.fill(0.0);
        let (total, floors) = (relief.total_stock(), relief.total_floor());
        // Stock that no floor has a claim on, and how much of it may stay behind.
        let (mut free, may_stay) = (total - floors, total - relief.least_shipped);
        for round in 0..2 {
            for &(_, pair) in &self.queue {
                let (pair, cities) = (pair as usize, relief.cities.len() as u32);
                let (from, to) = ((pair as u32 / cities) as usize, (pair as u32 % cities) as usize);
                let (city, received) = (&relief.cities[to], self.received[to]);
                if self.stock[from] <= ROUNDING {
                    continue;
                }
                let owed = (city.floor - received).max(0.0);
                let asked = match round {
                    0 if genes[pair] <= 0.5 => break,
                    0 => relief
                        .step
                        .down((4.0 * genes[pair] - 2.0) * relief.suppliers[from].stock.min(city.ceiling)),
                    _ => owed + (free - may_stay).max(0.0),
                };
                let most = self.stock[from].min(city.ceiling - received).min(owed + free.max(0.0));
                let tonnes = relief.step.nearest(asked.min(most));
                if tonnes > ROUNDING {
                    free -= (tonnes - owed).max(0.0);
                    self.stock[from] -= tonnes;
                    self.received[to] += tonnes;
                    self.tonnes[pair] = relief.step.nearest(self.tonnes[pair] + tonnes);
                }
            }
        }
    }
}

impl Problem for Encoding {
    type Genome = Genes;

    fn objectives(&self) -> usize {
        3
    }

    fn start(&mut self, rng: &mut Rng) -> Genes {
        self.layout.random(rng)
    }

    fn cross(&mut self, first: &mut Genes, second: &mut Genes, rng: &mut Rng) {
        self.layout.cross(first, second, rng);
    }

    fn mutate(&mut self, genes: &mut Genes, rng: &mut Rng) {
        self.layout.mutate(genes, rng);
    }

    fn score(&mut self, genes: &mut Genes) -> Score {
        self.repair(genes);
        Score::feasible(self.relief.objectives(&self.ties, &self.flows, self.received.iter().copied()))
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
        Plan::new(&self.relief, &self.open, &self.ties, &self.flows)
    }
}
