//! What a search is to do, with nothing left open.

use super::{Algorithm, Crowding, Point, Region};

/// Checked settings with every default filled in.
#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub algorithm: Algorithm,
    pub seed: u64,
    pub population: u32,
    /// The planned length, which `score_reset` is a share of.
    pub generations: u32,
    /// Where the run ends if nothing ends it sooner.
    pub last_generation: u32,
    pub crossover: f64,
    pub mutation: f64,
    pub neighbourhood_moves: u32,
    pub score_reset: f64,
    /// The index of the objective.
    pub only: Option<usize>,
    pub region: Option<Region>,
    pub searches: u32,
    /// Where each search ends, if not all at `last_generation`.
    pub stops: Vec<u32>,
    pub seconds: Option<f64>,
    pub evaluations: Option<u64>,
    pub patience: Option<u32>,
    pub drops_twins: bool,
    pub elitism: bool,
    pub crowding: Crowding,
    pub weighted_sum: Option<Point>,
}

impl Setup {
    /// The objective that a search can head straight for. A limit on another makes it a search along the front.
    pub fn aim(&self) -> Option<usize> {
        let is_limited = |axis: usize| self.region.is_some_and(|region| region.most[axis].is_finite());
        self.only.filter(|&only| (0..3).all(|axis| axis == only || !is_limited(axis)))
    }

    /// A numeric setting by name.
    pub fn get(&self, name: &str) -> Option<f64> {
        match name {
            "population" => Some(f64::from(self.population)),
            "generations" => Some(f64::from(self.generations)),
            "searches" => Some(f64::from(self.searches)),
            "crossover" => Some(self.crossover),
            "mutation" => Some(self.mutation),
            "neighbourhood_moves" => Some(f64::from(self.neighbourhood_moves)),
            "score_reset" => Some(self.score_reset),
            _ => None,
        }
    }
}
