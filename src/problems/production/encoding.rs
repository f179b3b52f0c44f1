//! The paper's gene string: a vehicle for each order.

use super::decoder::Stages;
use super::neighbourhoods::{Neighbourhoods, for_some};
use super::plan::Plan;
use super::{Production, words as say};
use crate::engine::genes::{Alleles, Encoded, Genes, Layout};
use crate::engine::operators::another;
use crate::engine::{Problem, Rng, Score, Search, Setup};
use crate::problems::Decoder;
use std::sync::Arc;

pub(crate) struct Encoding {
    layout: Layout,
    /// How many values each gene has.
    options: Vec<u32>,
    /// Every gene's position, in any order.
    positions: Vec<usize>,
    stages: Stages,
    neighbourhoods: Option<Neighbourhoods>,
}

impl Encoding {
    pub fn new(production: Arc<Production>, setup: &Setup) -> Self {
        let stages = Stages::new(production);
        let options = stages.options();
        Encoding {
            layout: Layout::new([(say::GENES_VEHICLE, Alleles::Choice(options.clone()))]),
            positions: (0..options.len()).collect(),
            neighbourhoods: setup
                .algorithm
                .has_neighbourhoods()
                .then(|| Neighbourhoods::new(&options, setup)),
            options,
            stages,
        }
    }
}

impl Problem for Encoding {
    type Genome = Genes;

    fn objectives(&self) -> usize {
        2
    }

    fn start(&mut self, rng: &mut Rng) -> Genes {
        self.layout.random(rng)
    }

    fn cross(&mut self, first: &mut Genes, second: &mut Genes, rng: &mut Rng) {
        self.layout.cross(first, second, rng);
    }

    fn mutate(&mut self, genes: &mut Genes, rng: &mut Rng) {
        for_some(&mut self.positions, rng, |at, rng| {
            genes.choices[at] = another(genes.choices[at], self.options[at], rng);
        });
    }

    fn score(&mut self, genes: &mut Genes) -> Score {
        Score::feasible(self.stages.score(&genes.choices))
    }

    fn search(&mut self, search: &mut Search<Genes>, rng: &mut Rng) {
        if let Some(neighbourhoods) = &mut self.neighbourhoods {
            neighbourhoods.search(&mut self.stages, search, rng);
        }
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
        self.stages.plan(&genes.choices)
    }
}
