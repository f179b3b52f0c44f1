//! Any problem's gene strings. The type is hidden, so that the algorithms on genes are compiled once.

use crate::engine::genes::{Encoded, Genes};
use crate::engine::{Population, Problem, Rng, Score, Search};
use crate::problems::{Decoder, Plan};
use serde::Serialize;

pub(super) trait Encoding: Send + Encoded {
    fn plan(&mut self, genes: &Genes) -> Plan;
}

impl<P: Encoded + Decoder<Plan: Serialize> + Send> Encoding for P {
    fn plan(&mut self, genes: &Genes) -> Plan {
        Plan::of(&self.decode(genes))
    }
}

impl Problem for Box<dyn Encoding> {
    type Genome = Genes;

    fn objectives(&self) -> usize {
        (**self).objectives()
    }

    fn start(&mut self, rng: &mut Rng) -> Genes {
        (**self).start(rng)
    }

    fn cross(&mut self, first: &mut Genes, second: &mut Genes, rng: &mut Rng) {
        (**self).cross(first, second, rng);
    }

    fn mutate(&mut self, genes: &mut Genes, rng: &mut Rng) {
        (**self).mutate(genes, rng);
    }

    fn score(&mut self, genes: &mut Genes) -> Score {
        (**self).score(genes)
    }

    fn search(&mut self, search: &mut Search<Genes>, rng: &mut Rng) {
        (**self).search(search, rng);
    }

    fn review(&mut self, survivors: &Population<Genes>) {
        (**self).review(survivors);
    }
}

impl Decoder for Box<dyn Encoding> {
    type Plan = Plan;

    fn decode(&mut self, genes: &Genes) -> Plan {
        (**self).plan(genes)
    }
}
