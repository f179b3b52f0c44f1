//! A record of one generation, for teaching. Members are numbered as in the pool: parents, then children.

use super::{Member, Population};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug)]
pub struct Trace<G> {
    /// With the ranks and crowding distances that the tournaments used.
    pub parents: Vec<Member>,
    pub matings: Vec<Mating<G>>,
    /// Parents and children together, ranked afresh.
    pub pool: Population<G>,
    /// For each member of the pool.
    pub survived: Vec<bool>,
}

impl<G> Default for Trace<G> {
    fn default() -> Self {
        Trace { parents: Vec::new(), matings: Vec::new(), pool: Population::default(), survived: Vec::new() }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mating<G> {
    pub tournaments: [Tournament; 2],
    pub crossed: bool,
    pub after_crossover: [G; 2],
    pub mutated: [bool; 2],
    /// Before any repair; the pool has the repaired genes.
    pub after_mutation: [G; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tournament {
    pub winner: usize,
    pub loser: usize,
    pub reason: Reason,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reason {
    Rank,
    Crowding,
    /// Level on both: the first drawn wins.
    Draw,
}
