//! One string of real genes: the variables themselves.

use super::{Textbook, Variables, words as say};
use crate::engine::genes::{Alleles, Encoded, Genes, Layout};
use crate::engine::{Problem, Rng, Score};
use crate::problems::Decoder;

pub(crate) struct Encoding {
    textbook: Textbook,
    layout: Layout,
}

impl Encoding {
    pub fn new(textbook: Textbook) -> Self {
        Encoding { textbook, layout: Layout::new([(say::VARIABLES, Alleles::Real(textbook.bounds()))]) }
    }
}

impl Problem for Encoding {
    type Genome = Genes;

    fn objectives(&self) -> usize {
        self.textbook.declaration().objectives.len()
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
        self.textbook.score(&genes.reals)
    }
}

impl Encoded for Encoding {
    fn layout(&self) -> &Layout {
        &self.layout
    }
}

impl Decoder for Encoding {
    type Plan = Variables;

    fn decode(&mut self, genes: &Genes) -> Variables {
        Variables { x: genes.reals.clone() }
    }
}
