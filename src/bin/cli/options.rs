//! The options that set up one run.

use crate::parsers::algorithm;
use freightfront::{Algorithm, Settings};

#[derive(clap::Args)]
#[command(next_help_heading = "Search")]
pub struct RunOptions {
    /// [default: auto]
    #[arg(long, value_name = "A", value_parser = algorithm())]
    algorithm: Option<Algorithm>,
    /// The same seed gives the same bytes [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    #[command(flatten)]
    tunable: SearchArgs,
    /// Spend the whole budget on one objective, and report its best plan
    #[arg(long, value_name = "OBJECTIVE")]
    only: Option<String>,
    /// Spend the whole budget on the plans within the limits that --limit or the link gives
    #[arg(long)]
    pub within_limits: bool,
    /// Run this many searches side by side, and merge their fronts; the bytes depend on N, not on the cores [default: 1]
    #[arg(long, value_name = "N")]
    searches: Option<u32>,
    /// End at this generation, as if the run had been stopped there
    #[arg(long, value_name = "N")]
    stop_after: Option<u32>,
}

/// The settings that studies take too.
#[derive(clap::Args)]
pub struct SearchArgs {
    /// Plans kept from one generation to the next
    #[arg(long, value_name = "N")]
    population: Option<u32>,
    /// Rounds of selection and variation
    #[arg(long, value_name = "N")]
    generations: Option<u32>,
    /// The chance that a pair of parents is crossed
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    crossover: Option<f64>,
    /// The chance that a child is mutated
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    mutation: Option<f64>,
    /// AVNS: moves tried on each plan of the front, each generation
    #[arg(long, value_name = "N")]
    neighbourhood_moves: Option<u32>,
    /// AVNS: the share of the run at which scores return to 1
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    score_reset: Option<f64>,
    /// Keep searching for this long; the result records the generations done
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    seconds: Option<f64>,
    /// Keep searching until this many plans and moves have been scored
    #[arg(long, value_name = "N")]
    evaluations: Option<u64>,
}

impl SearchArgs {
    /// The given options, and `base` for the rest.
    pub fn over(&self, base: Settings) -> Settings {
        let budgeted = self.generations.is_some() || self.seconds.is_some() || self.evaluations.is_some();
        let base = if budgeted {
            Settings { generations: None, seconds: None, evaluations: None, ..base.unstopped() }
        } else {
            base
        };
        Settings {
            population: self.population.or(base.population),
            generations: self.generations.or(base.generations),
            crossover: self.crossover.or(base.crossover),
            mutation: self.mutation.or(base.mutation),
            neighbourhood_moves: self.neighbourhood_moves.or(base.neighbourhood_moves),
            score_reset: self.score_reset.or(base.score_reset),
            seconds: self.seconds.or(base.seconds),
            evaluations: self.evaluations.or(base.evaluations),
            ..base
        }
    }
}

impl RunOptions {
    /// The given options, and `base` for the rest.
    pub fn over(&self, base: Settings) -> Settings {
        let mut base = self.tunable.over(base);
        if self.searches.is_some() || self.stop_after.is_some() {
            base.stops.clear();
        }
        Settings {
            algorithm: self.algorithm.unwrap_or(base.algorithm),
            seed: self.seed.unwrap_or(base.seed),
            only: self.only.clone().or(base.only),
            searches: self.searches.or(base.searches).filter(|&count| count != 1),
            stop_after: self.stop_after.or(base.stop_after),
            ..base
        }
    }
}
