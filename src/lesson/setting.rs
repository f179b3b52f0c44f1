//! The numbers that each lesson lets the class change, with their ranges and defaults.

use super::Lesson;
use crate::problems::metro::words as metro;
use crate::problems::textbook::Textbook;
use crate::scenario::schema::Range;
use crate::text::{Text, lesson as say, run};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Seed,
    Population,
    /// The one that is stepped through.
    Generation,
    Generations,
    Crossover,
    Mutation,
    Capacity,
    /// How many of the class's points survive.
    Keep,
}

impl Setting {
    pub fn name(self) -> &'static str {
        ["seed", "population", "generation", "generations", "crossover", "mutation", "capacity", "keep"]
            [self as usize]
    }

    pub fn title(self) -> Text {
        match self {
            Setting::Seed => say::SEED,
            Setting::Population => run::POPULATION,
            Setting::Generation => say::WHICH_GENERATION,
            Setting::Generations => run::GENERATIONS,
            Setting::Crossover => run::CROSSOVER,
            Setting::Mutation => run::MUTATION,
            Setting::Capacity => metro::HUB_CAPACITY,
            Setting::Keep => say::KEEP,
        }
    }
}

/// The last generation that can be stepped through or replayed.
const GENERATIONS: f64 = 1_000.0;

impl Lesson {
    pub fn tunable(self) -> &'static [Setting] {
        use Setting::*;
        match self {
            Lesson::Generation => &[Population, Generation, Crossover, Mutation, Seed],
            Lesson::Replay | Lesson::Contrast(_) => &[Population, Generations, Crossover, Mutation, Seed],
            Lesson::Points => &[Keep],
            Lesson::Topsis => &[],
            Lesson::Matching => &[Capacity],
        }
    }

    /// The setting's range, and its default.
    pub fn limits(self, setting: Setting) -> (Range, f64) {
        let count = |low, high| Range::new(low, high).whole();
        let (_, population, generations) = self.defaults();
        match setting {
            Setting::Seed => (count(0.0, f64::from(u32::MAX)), self.seed()),
            Setting::Population => {
                (count(4.0, if self == Lesson::Generation { 24.0 } else { 200.0 }), population)
            }
            Setting::Generation => (count(1.0, GENERATIONS), 1.0),
            Setting::Generations => (count(1.0, GENERATIONS), generations),
            Setting::Crossover => (Range::SHARE, 0.9),
            Setting::Mutation => (Range::SHARE, 1.0),
            // Below 100, the three hubs together are too small for the demand.
            Setting::Capacity => (count(100.0, 400.0), 110.0),
            Setting::Keep => (count(1.0, 52.0), 6.0),
        }
    }

    /// Links that name no seed rely on these.
    fn seed(self) -> f64 {
        if self == Lesson::Generation { 80_279.0 } else { 1.0 }
    }

    /// The problem, the population and the generations.
    pub(super) fn defaults(self) -> (Textbook, f64, f64) {
        match self {
            Lesson::Contrast(contrast) => contrast.defaults(),
            Lesson::Replay => (Textbook::Zdt1, 100.0, 250.0),
            _ => (Textbook::Kursawe, 12.0, 1.0),
        }
    }
}
