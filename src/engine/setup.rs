//! What a search is to do, with nothing left open.

use super::{Algorithm, Crowding, Point};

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
    pub seconds: Option<f64>,
    pub evaluations: Option<u64>,
    pub patience: Option<u32>,
    pub elitism: bool,
    pub crowding: Crowding,
    pub weighted_sum: Option<Point>,
}

impl Setup {
    /// A numeric setting by name.
    pub fn get(&self, name: &str) -> Option<f64> {
        match name {
            "population" => Some(f64::from(self.population)),
            "generations" => Some(f64::from(self.generations)),
            "crossover" => Some(self.crossover),
            "mutation" => Some(self.mutation),
            "neighbourhood_moves" => Some(f64::from(self.neighbourhood_moves)),
            "score_reset" => Some(self.score_reset),
            _ => None,
        }
    }
}
