//! Two runs from one seed, with one thing changed.

mod measure;
mod runs;

pub use runs::ContrastRuns;

use super::replay;
use crate::engine::{Algorithm, Crowding, Point, Selection, thinning};
use crate::problems::Instance;
use crate::problems::textbook::Textbook;
use crate::run::{Settings, Snapshot};
use crate::scenario::Diagnostics;
use crate::text::lesson::contrast as say;
use crate::text::{Text, run};
use measure::Measure;

const SMALL_POPULATION: u32 = 8;
const LOW_CROSSOVER: f64 = 0.1;
/// The weighted sums run from all on the second objective to all on the first, in this many steps.
const WEIGHT_STEPS: u32 = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contrast {
    Elitism,
    Crowding,
    Mutation,
    Population,
    Crossover,
    WeightedSums,
    Insga2,
    Nsga3,
    Spea2,
    Moead,
}

impl Contrast {
    pub const ALL: [Contrast; 10] = [
        Contrast::Elitism,
        Contrast::Crowding,
        Contrast::Mutation,
        Contrast::Population,
        Contrast::Crossover,
        Contrast::WeightedSums,
        Contrast::Insga2,
        Contrast::Nsga3,
        Contrast::Spea2,
        Contrast::Moead,
    ];

    pub(super) fn name(self) -> &'static str {
        [
            "elitism",
            "crowding",
            "mutation",
            "population",
            "crossover",
            "weighted-sums",
            "insga2",
            "nsga3",
            "spea2",
            "moead",
        ][self as usize]
    }

    /// Its title, its question, and why the answer is what it is.
    fn words(self) -> [Text; 3] {
        match self {
            Contrast::Elitism => [say::ELITISM, say::ELITISM_QUESTION, say::ELITISM_REASON],
            Contrast::Crowding => [say::CROWDING, say::CROWDING_QUESTION, say::CROWDING_REASON],
            Contrast::Mutation => [say::MUTATION, say::MUTATION_QUESTION, say::MUTATION_REASON],
            Contrast::Population => [run::POPULATION, say::POPULATION_QUESTION, say::POPULATION_REASON],
            Contrast::Crossover => [say::CROSSOVER, say::CROSSOVER_QUESTION, say::CROSSOVER_REASON],
            Contrast::WeightedSums => [say::WEIGHTED_SUMS, say::WEIGHTED_QUESTION, say::WEIGHTED_REASON],
            Contrast::Insga2 => [run::INSGA2, say::INSGA2_QUESTION, say::INSGA2_REASON],
            Contrast::Nsga3 => [run::NSGA3, say::NSGA3_QUESTION, say::NSGA3_REASON],
            Contrast::Spea2 => [run::SPEA2, say::SPEA2_QUESTION, say::SPEA2_REASON],
            Contrast::Moead => [run::MOEAD, say::MOEAD_QUESTION, say::MOEAD_REASON],
        }
    }

    pub fn title(self) -> Text {
        let [title, ..] = self.words();
        title
    }

    /// The problem, the population and the generations.
    pub(super) fn defaults(self) -> (Textbook, f64, f64) {
        match self {
            Contrast::Elitism => (Textbook::Zdt6, 40.0, 150.0),
            Contrast::Crowding | Contrast::Mutation => (Textbook::Zdt1, 40.0, 200.0),
            Contrast::Population => (Textbook::Zdt1, 80.0, 80.0),
            Contrast::Crossover => (Textbook::Zdt1, 40.0, 100.0),
            Contrast::WeightedSums => (Textbook::Zdt2, 60.0, 200.0),
            Contrast::Insga2 => (Textbook::Kursawe, 30.0, 150.0),
            Contrast::Nsga3 | Contrast::Spea2 | Contrast::Moead => (Textbook::Dtlz2, 45.0, 120.0),
        }
    }

    /// The side, 0 for the left, that the class should predict. It varies, so that the side gives nothing away.
    pub fn expected(self) -> usize {
        usize::from(!matches!(self, Contrast::Elitism | Contrast::Mutation | Contrast::Spea2))
    }

    fn measure(self) -> Measure {
        match self {
            Contrast::Crowding => Measure::WidestHole,
            Contrast::WeightedSums => Measure::InTheMiddle,
            Contrast::Insga2 => Measure::Forgotten,
            _ => Measure::Igd,
        }
    }

    /// Puts the expected winner on its side.
    fn sides<T>(self, winner: T, loser: T) -> [T; 2] {
        if self.expected() == 0 { [winner, loser] } else { [loser, winner] }
    }

    pub(super) fn record(
        self,
        instance: &Instance,
        plain: &Settings,
    ) -> Result<Vec<Vec<Snapshot>>, Diagnostics> {
        let (mut winner, mut loser) = (plain.clone(), plain.clone());
        match self {
            Contrast::Elitism => loser.elitism = false,
            Contrast::Crowding => loser.crowding = Crowding::Off,
            Contrast::Mutation => loser.mutation = Some(0.0),
            Contrast::Population => loser.population = Some(SMALL_POPULATION),
            Contrast::Crossover => loser.crossover = Some(LOW_CROSSOVER),
            Contrast::Insga2 => winner.algorithm = Algorithm::Insga2,
            Contrast::Nsga3 => winner.algorithm = Algorithm::Nsga3,
            Contrast::Spea2 => winner.algorithm = Algorithm::Spea2,
            Contrast::Moead => winner.algorithm = Algorithm::Moead,
            Contrast::WeightedSums => {}
        }
        let record_loser = if self == Contrast::WeightedSums { weighted_sums } else { replay::record };
        Ok(self.sides(replay::record(instance, &winner)?, record_loser(instance, &loser)?).into())
    }
}

/// A whole run for each weighting, and from each the plan with the least sum.
fn weighted_sums(instance: &Instance, plain: &Settings) -> Result<Vec<Snapshot>, Diagnostics> {
    let mut together: Vec<Snapshot> = Vec::new();
    for share in (0..=WEIGHT_STEPS).map(|step| f64::from(step) / f64::from(WEIGHT_STEPS)) {
        // A trace of weight on each breaks the ties of the two extremes.
        let weights = [share, 1.0 - share, 0.0].map(|weight| weight + 1e-6);
        let run = replay::record(instance, &Settings { weighted_sum: Some(weights), ..plain.clone() })?;
        for (at, Snapshot { generation, points }) in run.into_iter().enumerate() {
            if at == together.len() {
                together.push(Snapshot { generation, points: Vec::new() });
            }
            let sums: Vec<Point> =
                points.iter().map(|&point| Selection::Weighted(weights).key(point)).collect();
            together[at].points.extend(thinning::best(&sums, 0).map(|best| points[best]));
        }
    }
    Ok(together)
}
