//! Chromosomes made of named gene strings, as the papers draw them.

use super::{Problem, Rng, operators};
use crate::text::Text;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// The real strings end to end, and all the others end to end.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Genes {
    pub reals: Vec<f64>,
    pub choices: Vec<u32>,
}

impl Clone for Genes {
    fn clone(&self) -> Self {
        Genes { reals: self.reals.clone(), choices: self.choices.clone() }
    }

    fn clone_from(&mut self, source: &Self) {
        self.reals.clone_from(&source.reals);
        self.choices.clone_from(&source.choices);
    }
}

/// What the genes of a string may be.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Alleles {
    /// Each gene's bounds. Simulated binary crossover and polynomial mutation.
    Real(Vec<[f64; 2]>),
    /// This many genes of 0 or 1. Two-point crossover and flips.
    Bit(usize),
    /// Each gene's number of options. Two-point crossover and fresh draws.
    Choice(Vec<u32>),
    /// A permutation of this many. Partially mapped crossover and swaps.
    Order(usize),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GeneString {
    pub title: Text,
    pub alleles: Alleles,
    /// Within `Genes::reals` for real genes, else within `Genes::choices`.
    pub span: Range<usize>,
}

#[derive(Clone, Debug, Default)]
pub struct Layout {
    strings: Vec<GeneString>,
    scratch: Vec<u32>,
}

/// A problem whose genome is gene strings, which a lesson can draw and any algorithm can vary.
pub(crate) trait Encoded: Problem<Genome = Genes> {
    fn layout(&self) -> &Layout;
}

impl Layout {
    pub fn new(strings: impl IntoIterator<Item = (Text, Alleles)>) -> Self {
        let (mut reals, mut choices) = (0, 0);
        let place = |(title, alleles)| {
            let (end, length) = match &alleles {
                Alleles::Real(bounds) => (&mut reals, bounds.len()),
                Alleles::Choice(options) => (&mut choices, options.len()),
                Alleles::Bit(length) | Alleles::Order(length) => (&mut choices, *length),
            };
            *end += length;
            GeneString { title, alleles, span: *end - length..*end }
        };
        Layout { strings: strings.into_iter().map(place).collect(), scratch: Vec::new() }
    }

    pub fn strings(&self) -> &[GeneString] {
        &self.strings
    }

    /// The number of genes in all strings.
    pub(crate) fn genes(&self) -> usize {
        self.strings.iter().map(|string| string.span.len()).sum()
    }

    pub fn random(&self, rng: &mut Rng) -> Genes {
        let mut genes = Genes::default();
        for string in &self.strings {
            match &string.alleles {
                Alleles::Real(bounds) => {
                    genes.reals.extend(bounds.iter().map(|&[low, high]| rng.between(low, high)))
                }
                Alleles::Bit(length) => genes.choices.extend((0..*length).map(|_| rng.below(2) as u32)),
                Alleles::Choice(options) => {
                    genes.choices.extend(options.iter().map(|&count| rng.below(count as usize) as u32));
                }
                Alleles::Order(length) => {
                    genes.choices.extend(0..*length as u32);
                    rng.shuffle(&mut genes.choices[string.span.clone()]);
                }
            }
        }
        genes
    }

    /// Crosses each string by its own operator.
    pub fn cross(&mut self, a: &mut Genes, b: &mut Genes, rng: &mut Rng) {
        for GeneString { alleles, span, .. } in &self.strings {
            let at = || span.clone();
            match alleles {
                Alleles::Real(bounds) => {
                    operators::simulated_binary(&mut a.reals[at()], &mut b.reals[at()], bounds, rng)
                }
                Alleles::Order(_) => {
                    operators::partially_mapped(
                        &mut a.choices[at()],
                        &mut b.choices[at()],
                        &mut self.scratch,
                        rng,
                    );
                }
                Alleles::Bit(_) | Alleles::Choice(_) => {
                    operators::two_point(&mut a.choices[at()], &mut b.choices[at()], rng)
                }
            }
        }
    }

    /// Changes each gene of a string of n with chance 1/n.
    pub fn mutate(&self, genes: &mut Genes, rng: &mut Rng) {
        for GeneString { alleles, span, .. } in &self.strings {
            operators::for_one_in_n(span.len(), rng, |gene, rng| {
                let at = span.start + gene;
                match alleles {
                    Alleles::Real(bounds) => {
                        genes.reals[at] = operators::polynomial(genes.reals[at], bounds[gene], rng)
                    }
                    Alleles::Bit(_) => genes.choices[at] ^= 1,
                    Alleles::Choice(options) => {
                        genes.choices[at] = operators::another(genes.choices[at], options[gene], rng)
                    }
                    Alleles::Order(length) => genes.choices.swap(at, span.start + rng.below(*length)),
                }
            });
        }
    }
}
