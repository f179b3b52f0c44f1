//! Gene strings for plain NSGA-II: a visiting order, and a decoder that cuts it into routes that keep the rules.

use super::objectives::Goal;
use super::plan::Plan;
use super::solution::{SearchData, Solution};
use super::tour::Tour;
use super::{Routing, words as say};
use crate::engine::genes::{Alleles, Encoded, Genes, Layout};
use crate::engine::{Problem, Rng, Score};
use crate::problems::Decoder;
use std::sync::Arc;

/// In the first population, the most of the customers that start a route by their own gene. Were it half, as in
/// random genes, every route would have two stops.
const MOST_CUTS: f64 = 0.25;

/// The strings are the order; then for each customer whether it starts a route, with which vehicle and depot if
/// there is a choice, and whether it is left out if that is allowed.
pub(crate) struct Encoding {
    data: Arc<SearchData>,
    layout: Layout,
    /// The pairs of a kind of vehicle and a depot.
    starts: Vec<(usize, usize)>,
    solution: Solution,
}

impl Encoding {
    pub fn new(routing: Arc<Routing>) -> Self {
        let starts: Vec<(usize, usize)> = routing.starts().collect();
        let data = Arc::new(SearchData::new(routing, false));
        let count = data.customers.len();
        let strings = [
            Some((say::GENES_ORDER, Alleles::Order(count))),
            Some((say::GENES_CUT, Alleles::Bit(count))),
            (starts.len() > 1).then(|| (say::GENES_START, Alleles::Choice(vec![starts.len() as u32; count]))),
            data.optional.then_some((say::GENES_SKIP, Alleles::Bit(count))),
        ];
        Encoding {
            layout: Layout::new(strings.into_iter().flatten()),
            starts,
            solution: Solution::new(&data),
            data,
        }
    }

    fn tours(&mut self, genes: &Genes) -> Vec<Tour> {
        let (data, count) = (&*self.data, self.data.customers.len());
        let string = |index: usize| &genes.choices[index * count..][..count];
        let mut spare = data.routing.max_unserved - data.settled.unserved;
        let mut route = None;
        self.solution.load(&[]);
        for &gene in string(0) {
            let (gene, customer) = (gene as usize, data.customers[gene as usize]);
            let priority = data.routing.customers[customer as usize].priority;
            if data.optional && genes.choices[genes.choices.len() - count + gene] == 1 && priority <= spare {
                spare -= priority;
                continue;
            }
            let (earlier, wanted) =
                self.starts.split_at(if self.starts.len() > 1 { string(2)[gene] as usize } else { 0 });
            let starts = wanted.iter().chain(earlier).copied();
            route = self.solution.append(customer, route.filter(|_| string(1)[gene] == 0), starts).or(route);
        }
        self.solution.tours()
    }
}

impl Problem for Encoding {
    type Genome = Genes;

    fn objectives(&self) -> usize {
        self.data.routing.goals.len()
    }

    fn start(&mut self, rng: &mut Rng) -> Genes {
        let (mut genes, routing) = (self.layout.random(rng), &self.data.routing);
        let mut thin = |string: usize, most: f64| {
            let share = most * rng.unit();
            let span = self.layout.strings()[string].span.clone();
            genes.choices[span].iter_mut().for_each(|gene| *gene = u32::from(rng.chance(share)));
        };
        thin(1, MOST_CUTS);
        if routing.weighs(Goal::Unserved) {
            thin(self.layout.strings().len() - 1, routing.max_unserved / routing.total_priority.max(1e-9));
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
        let tours = self.tours(genes);
        self.data.routing.score(&tours)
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
        let tours = self.tours(genes);
        self.data.routing.plan(&tours)
    }
}
