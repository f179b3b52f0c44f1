//! The paper's gene strings with a cut gene added, its first population, and its repair of the quantities.

use super::Dispatch;
use super::evaluate::Totals;
use super::plan::Plan;
use crate::engine::genes::{Alleles, Encoded, Genes, Layout};
use crate::engine::{Problem, Rng, Score};
use crate::problems::{Decoder, SLACK};
use crate::text::dispatch as say;
use std::ops::Range;
use std::sync::Arc;

/// Well inside what `evaluate` forgives.
const ROUNDING: f64 = SLACK / 2.0;

pub(crate) struct Encoding {
    dispatch: Arc<Dispatch>,
    layout: Layout,
    /// The paper's first population, in place of random genes.
    depot_by_depot: bool,
    /// Customers by depot, and then by place in the visiting order.
    sequence: Vec<u32>,
    /// Each route's depot and its stretch of the sequence.
    routes: Vec<(usize, Range<usize>)>,
    quantities: Vec<f64>,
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
        let (sequence, quantities) = ((0..count as u32).collect(), vec![0.0; count]);
        Encoding { dispatch, layout, depot_by_depot, sequence, routes: Vec::new(), quantities }
    }

    /// Turns genes into routes and quantities. Returns the units by which the depots miss their rule.
    fn repair(&mut self, genes: &Genes) -> f64 {
        let dispatch = &*self.dispatch;
        let (depots, rest) = genes.choices.split_at(self.sequence.len());
        let (places, cuts) = rest.split_at(self.sequence.len());
        self.sequence.sort_unstable_by_key(|&at| (depots[at as usize], places[at as usize], at));
        self.quantities.copy_from_slice(&genes.reals);
        self.routes.clear();
        let (mut violation, mut at) = (0.0, 0);
        for served in self.sequence.chunk_by(|&a, &b| depots[a as usize] == depots[b as usize]) {
            let depot = depots[served[0] as usize] as usize;
            violation += restore_quantities(dispatch, depot, served, &mut self.quantities);
            let mut load = f64::INFINITY;
            for &customer in served {
                let quantity = self.quantities[customer as usize];
                load += quantity;
                match self.routes.last_mut() {
                    Some((_, stops))
                        if cuts[customer as usize] == 0 && load <= dispatch.capacity + ROUNDING =>
                    {
                        stops.end += 1;
                    }
                    _ => {
                        self.routes.push((depot, at..at + 1));
                        load = quantity;
                    }
                }
                at += 1;
            }
        }
        violation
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
                let fits = customers[customer].floor <= left + ROUNDING;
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
/// they add up to what it must ship. Returns the units that are still missing or too many.
fn restore_quantities(dispatch: &Dispatch, depot: usize, served: &[u32], quantities: &mut [f64]) -> f64 {
    let customers = || served.iter().map(|&index| (index as usize, &dispatch.customers[index as usize]));
    let due = customers().map(|(_, customer)| customer.demand).sum::<f64>().min(dispatch.depots[depot].stock);
    let asked: f64 = customers().map(|(index, _)| quantities[index]).sum();
    let bounds =
        || customers().map(|(index, one)| (index, if asked > due { one.floor } else { one.ceiling }));
    let (gap, reach) = ((due - asked).abs(), (bounds().map(|(_, bound)| bound).sum::<f64>() - asked).abs());
    for (index, bound) in bounds() {
        let quantity = &mut quantities[index];
        *quantity = if gap >= reach { bound } else { *quantity + gap / reach * (bound - *quantity) };
    }
    if gap > reach + ROUNDING { gap - reach } else { 0.0 }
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
        let violation = self.repair(genes);
        let (dispatch, mut totals) = (&*self.dispatch, Totals::default());
        for routes in self.routes.chunk_by(|a, b| a.0 == b.0) {
            totals.opening_cost += dispatch.depots[routes[0].0].opening_cost;
            for (depot, stops) in routes {
                let stops = self.sequence[stops.clone()].iter().map(|&customer| customer as usize);
                totals.drive(
                    dispatch,
                    *depot,
                    stops.map(|customer| (customer, self.quantities[customer])),
                    drop,
                );
            }
        }
        Score { point: [totals.cost(dispatch), -totals.efficiency(), 0.0], violation }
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
        let routes = self.routes.iter().map(|(depot, stops)| (*depot, &self.sequence[stops.clone()]));
        Plan::new(&self.dispatch, routes, &self.quantities)
    }
}
