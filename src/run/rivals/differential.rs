//! Differential evolution: MODE with fixed settings, and SADE, which learns them.

use super::generation::{Generation, place, position};
use crate::engine::genes::Genes;

/// The weight of a difference vector: MODE's own, and the mean of SADE's.
const SCALE: f64 = 0.5;
/// The standard deviations of SADE's draws of that weight and of the crossover rate.
const SCALE_DEVIATION: f64 = 0.3;
const RATE_DEVIATION: f64 = 0.1;
/// SADE takes stock of its successes after this many generations.
const LEARNING_PERIOD: u32 = 5;

#[derive(Clone, Copy)]
enum Strategy {
    /// DE/rand/1/bin.
    Random,
    /// DE/current-to-best/1/bin, where the best is any plan on the front.
    TowardsBest,
}

pub(in crate::run) struct Differential {
    /// The share of a trial's genes that come from the mutant; for SADE, its mean.
    crossover: f64,
    learning: Option<Learning>,
}

struct Learning {
    /// The chance of `Strategy::Random`.
    random_share: f64,
    /// By strategy.
    trials: [u32; 2],
    successes: [u32; 2],
    /// The sum of the crossover rates that succeeded.
    good_rates: f64,
}

impl Learning {
    fn new(random_share: f64) -> Self {
        Learning { random_share, trials: [0; 2], successes: [0; 2], good_rates: 0.0 }
    }
}

impl Differential {
    pub fn fixed(crossover: f64) -> Self {
        Differential { crossover, learning: None }
    }

    pub fn adaptive(crossover: f64) -> Self {
        Differential { crossover, learning: Some(Learning::new(0.5)) }
    }

    /// A trial for each parent.
    pub(super) fn make_offspring(&mut self, generation: &mut Generation) {
        for parent in 0..generation.size() {
            let rng = &mut *generation.rng;
            let (strategy, scale, rate) = match &self.learning {
                None => (Strategy::Random, SCALE, self.crossover),
                Some(learning) => (
                    if rng.chance(learning.random_share) { Strategy::Random } else { Strategy::TowardsBest },
                    SCALE + SCALE_DEVIATION * rng.normal(),
                    (self.crossover + RATE_DEVIATION * rng.normal()).clamp(0.0, 1.0),
                ),
            };
            let mut trial = trial(generation, parent, strategy, scale, rate);
            let succeeded = generation.enter(&mut trial).dominates(&generation.member(parent).1);
            if let Some(learning) = &mut self.learning {
                learning.trials[strategy as usize] += 1;
                learning.successes[strategy as usize] += u32::from(succeeded);
                learning.good_rates += if succeeded { rate } else { 0.0 };
            }
        }
        if (generation.search.generation + 1).is_multiple_of(LEARNING_PERIOD) {
            self.learn();
        }
    }

    fn learn(&mut self) {
        let Some(learning) = &mut self.learning else { return };
        let successes: u32 = learning.successes.iter().sum();
        if successes > 0 {
            self.crossover = learning.good_rates / f64::from(successes);
        }
        // The hundredth keeps a strategy that has had no luck from dying out.
        let [random, towards_best] = [0, 1].map(|strategy| {
            f64::from(learning.successes[strategy]) / f64::from(learning.trials[strategy].max(1)) + 0.01
        });
        *learning = Learning::new(random / (random + towards_best));
    }
}

fn trial(generation: &mut Generation, parent: usize, strategy: Strategy, scale: f64, rate: f64) -> Genes {
    let [mut base, plus, minus] = three_others(generation, parent);
    if let Strategy::TowardsBest = strategy {
        base = generation.leader();
    }
    let (genomes, rng) = (generation.search.pool.genomes(), &mut *generation.rng);
    let (mut trial, forced) = (genomes[parent].clone(), rng.below(generation.options.len()));
    for (at, &options) in generation.options.iter().enumerate() {
        if at == forced || rng.chance(rate) {
            let [own, base, plus, minus] =
                [parent, base, plus, minus].map(|member| position(&genomes[member], at));
            let start = match strategy {
                Strategy::Random => base,
                Strategy::TowardsBest => own + scale * (base - own),
            };
            place(&mut trial, at, start + scale * (plus - minus), options);
        }
    }
    let unchanged = genomes[parent].choices.clone();
    generation.mutate(&mut trial);
    generation.make_distinct(&mut trial, &unchanged);
    trial
}

/// Parents that differ from this one and from each other; a population has at least four.
fn three_others(generation: &mut Generation, parent: usize) -> [usize; 3] {
    let mut drawn = [parent; 3];
    for next in 0..3 {
        while drawn[next] == parent || drawn[..next].contains(&drawn[next]) {
            drawn[next] = generation.rng.below(generation.setup.population as usize);
        }
    }
    drawn
}
