//! A real gene for each real or integer variable, and a bit for each binary one.

use super::evaluate::Working;
use super::instance::{Formulas, Type, Variable};
use super::words as say;
use crate::engine::genes::{Alleles, Encoded, Genes, Layout};
use crate::engine::{Algorithm, Problem, Rng, Score, Search, Setup, operators};
use crate::problems::Decoder;
use crate::problems::textbook::{Variables, words as plain};
use std::sync::Arc;

pub(crate) struct Encoding {
    pub(super) formulas: Arc<Formulas>,
    is_auto: bool,
    layout: Layout,
    /// Each variable's place in its own string.
    genes: Vec<usize>,
    working: Working,
}

impl Encoding {
    pub fn new(formulas: Arc<Formulas>, setup: &Setup) -> Self {
        let (mut ranges, mut bits) = (Vec::new(), 0);
        let place = |variable: &Variable| {
            if variable.kind == Type::Binary {
                bits += 1;
                return bits - 1;
            }
            ranges.push(variable.gene_range());
            ranges.len() - 1
        };
        let genes = formulas.variables.iter().map(place).collect();
        let reals = (!ranges.is_empty()).then_some((plain::VARIABLES, Alleles::Real(ranges)));
        let layout =
            Layout::new(reals.into_iter().chain((bits > 0).then_some((say::BITS, Alleles::Bit(bits)))));
        Encoding {
            formulas,
            is_auto: setup.algorithm == Algorithm::Auto,
            layout,
            genes,
            working: Working::default(),
        }
    }

    pub(super) fn set(&self, genes: &mut Genes, variable: usize, value: f64) {
        match self.formulas.variables[variable].kind {
            Type::Binary => genes.choices[self.genes[variable]] = value as u32,
            Type::Real | Type::Integer => genes.reals[self.genes[variable]] = value,
        }
    }

    /// Mutates the variable at this index.
    pub(super) fn change(&self, genes: &mut Genes, index: usize, rng: &mut Rng) {
        let (variable, gene) = (&self.formulas.variables[index], self.genes[index]);
        if variable.kind == Type::Binary {
            genes.choices[gene] ^= 1;
            return;
        }
        let before = genes.reals[gene];
        let after = operators::polynomial(before, variable.gene_range(), rng);
        // In a short range of whole numbers, most steps would round to nothing.
        let is_lost = variable.kind == Type::Integer && (after - before).abs() < 1.0;
        genes.reals[gene] =
            variable.nearest(if is_lost { before + (after - before).signum() } else { after });
    }
}

impl Formulas {
    /// The variables that an encoding's genes stand for.
    pub fn values(&self, genes: &Genes) -> impl Iterator<Item = f64> {
        let (mut reals, mut bits) = (genes.reals.iter(), genes.choices.iter());
        self.variables.iter().map_while(move |variable| match variable.kind {
            Type::Binary => bits.next().map(|&bit| f64::from(bit)),
            _ => reals.next().map(|&gene| variable.nearest(gene)),
        })
    }
}

impl Problem for Encoding {
    type Genome = Genes;

    fn objectives(&self) -> usize {
        self.formulas.objectives.len()
    }

    fn start(&mut self, rng: &mut Rng) -> Genes {
        self.layout.random(rng)
    }

    fn cross(&mut self, first: &mut Genes, second: &mut Genes, rng: &mut Rng) {
        self.layout.cross(first, second, rng);
    }

    /// Each variable with chance 1/n, over both strings: a lone bit would otherwise flip in every child.
    fn mutate(&mut self, genes: &mut Genes, rng: &mut Rng) {
        operators::for_one_in_n(self.genes.len(), rng, |index, rng| self.change(genes, index, rng));
    }

    fn score(&mut self, genes: &mut Genes) -> Score {
        self.working.values.clear();
        self.working.values.extend(self.formulas.values(genes));
        for ((variable, &gene), &value) in
            self.formulas.variables.iter().zip(&self.genes).zip(&self.working.values)
        {
            if variable.kind == Type::Integer {
                genes.reals[gene] = value;
            }
        }
        self.formulas.score(&mut self.working)
    }

    fn search(&mut self, search: &mut Search<Genes>, rng: &mut Rng) {
        if self.is_auto {
            self.search_whole_numbers(search, rng);
        }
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
        Variables { x: self.formulas.values(genes).collect() }
    }
}
