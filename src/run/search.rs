//! One search of a run, and when it ends.

use super::Solver;
use crate::engine::{Rng, Setup};

pub(super) struct Search {
    pub setup: Setup,
    pub solver: Box<dyn Solver>,
    pub generation: u32,
    /// When the archive last changed, and how many plans it had admitted then.
    last_gain: (u32, u64),
}

impl Setup {
    /// For one of the run's searches. The first keeps the seed, and so is the search that a run of one would make.
    pub(super) fn of_search(&self, index: u32) -> Setup {
        let mut seeds = Rng::new(self.seed);
        Setup {
            seed: (0..index).fold(self.seed, |_, _| seeds.bits()),
            last_generation: self.stops.get(index as usize).copied().unwrap_or(self.last_generation),
            evaluations: self.evaluations.map(|budget| budget.div_ceil(u64::from(self.searches))),
            searches: 1,
            stops: Vec::new(),
            ..self.clone()
        }
    }
}

impl Search {
    pub fn new(setup: Setup, solver: Box<dyn Solver>) -> Self {
        Search { setup, solver, generation: 0, last_gain: (0, 0) }
    }

    pub fn step(&mut self) {
        self.solver.step();
        self.count_generation();
    }

    pub fn count_generation(&mut self) {
        self.generation += 1;
        let (_, admitted) = self.solver.archived();
        if admitted != self.last_gain.1 {
            self.last_gain = (self.generation, admitted);
        }
    }

    pub fn is_finished(&self) -> bool {
        self.generation >= self.setup.last_generation
            || self.setup.evaluations.is_some_and(|budget| self.solver.evaluations() >= budget)
            || self.is_exhausted()
    }

    pub fn is_exhausted(&self) -> bool {
        let still = self.generation - self.last_gain.0;
        self.setup.patience.is_some_and(|patience| still >= patience)
            && (1..super::REPORTED).contains(&self.solver.archived().0)
    }

    /// From 0 to 1, by whichever of its generations and evaluations is further spent.
    pub fn progress(&self) -> f64 {
        let evaluations =
            self.setup.evaluations.map(|budget| self.solver.evaluations() as f64 / budget as f64);
        let generations = f64::from(self.generation) / f64::from(self.setup.last_generation.max(1));
        generations.max(evaluations.unwrap_or(0.0)).min(1.0)
    }
}

/// Works on each item, on a thread of its own where there are threads. The results are in the items' order.
pub(super) fn side_by_side<T: Send, R: Send>(items: Vec<T>, work: impl Fn(T) -> R + Sync) -> Vec<R> {
    if cfg!(target_arch = "wasm32") || items.len() < 2 {
        return items.into_iter().map(work).collect();
    }
    std::thread::scope(|scope| {
        let threads: Vec<_> = items.into_iter().map(|item| scope.spawn(|| work(item))).collect();
        let results = threads.into_iter().map(|thread| thread.join());
        results.map(|result| result.unwrap_or_else(|panic| std::panic::resume_unwind(panic))).collect()
    })
}
