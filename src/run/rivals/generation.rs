//! What the rivals share: choosing parents, the genetic operators, and scoring a new plan.

use crate::engine::genes::Genes;
use crate::engine::operators::another;
use crate::engine::{Rng, Score, Search, Setup};
use crate::run::encoding::Encoding;

/// One generation's view of the run. The first `size` members of the pool are the ranked parents.
pub(super) struct Generation<'a, 'b> {
    pub encoding: &'a mut dyn Encoding,
    /// How many values each gene has.
    pub options: &'a [u32],
    pub setup: &'a Setup,
    pub search: &'a mut Search<'b, Genes>,
    pub rng: &'a mut Rng,
}

impl Generation<'_, '_> {
    pub fn size(&self) -> usize {
        self.setup.population as usize
    }

    pub fn member(&self, index: usize) -> (&Genes, Score) {
        (&self.search.pool.genomes()[index], self.search.pool.members()[index].score)
    }

    /// The better of two parents, by rank and then by crowding.
    pub fn tournament(&mut self) -> usize {
        let [first, second] = [(); 2].map(|()| self.rng.below(self.setup.population as usize));
        let [a, b] = [first, second].map(|index| &self.search.pool.members()[index]);
        if b.rank < a.rank || (b.rank == a.rank && b.crowding > a.crowding) { second } else { first }
    }

    /// A parent from the first front.
    pub fn leader(&mut self) -> usize {
        let parents = &self.search.pool.members()[..self.setup.population as usize];
        let mut front = (0..parents.len()).filter(|&index| parents[index].rank == 0);
        front.nth(self.rng.below(front.clone().count())).unwrap_or(0)
    }

    /// A child of two parents, by the encoding's own crossover and mutation.
    pub fn mate(&mut self, parents: [&Genes; 2]) -> Genes {
        let [mut child, mut sibling] = parents.map(Genes::clone);
        if self.rng.chance(self.setup.crossover) {
            self.encoding.cross(&mut child, &mut sibling, self.rng);
        }
        self.mutate(&mut child);
        if !self.options.is_empty() {
            parents.iter().for_each(|parent| self.make_distinct(&mut child, &parent.choices));
        } else if parents.contains(&&child) {
            self.encoding.mutate(&mut child, self.rng);
        }
        child
    }

    pub fn mutate(&mut self, child: &mut Genes) {
        if self.rng.chance(self.setup.mutation) {
            self.encoding.mutate(child, self.rng);
        }
    }

    /// Changes one gene of a mere copy, which would waste an evaluation.
    pub fn make_distinct(&mut self, child: &mut Genes, parent: &[u32]) {
        if child.choices == parent {
            let at = self.rng.below(parent.len());
            child.choices[at] = another(parent[at], self.options[at], self.rng);
        }
    }

    /// Scores a plan, counts it, and lets it compete for survival.
    pub fn enter(&mut self, child: &mut Genes) -> Score {
        let score = self.encoding.score(child);
        *self.search.evaluations += 1;
        self.search.enter(child, score);
        score
    }
}

/// Arithmetic on choices needs real numbers: a gene of value k stands anywhere from k up to k + 1. It keeps
/// its place in `reals` until some other operator changes the choice.
pub(super) fn position(genes: &Genes, at: usize) -> f64 {
    let choice = genes.choices[at];
    genes.reals.get(at).copied().filter(|&real| real as u32 == choice).unwrap_or(f64::from(choice) + 0.5)
}

/// Puts a gene at this position, or as near as its options allow.
pub(super) fn place(genes: &mut Genes, at: usize, position: f64, options: u32) {
    genes.reals.resize(genes.choices.len(), f64::INFINITY);
    genes.reals[at] = position.clamp(0.0, f64::from(options) - 1e-9);
    genes.choices[at] = genes.reals[at] as u32;
}
