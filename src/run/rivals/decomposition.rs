//! MOEA/D for two objectives: a Tchebycheff subproblem for each member, which mates with its neighbours.

use super::generation::Generation;
use crate::engine::genes::{Encoded, Genes};
use crate::engine::{Bounds, Point};
use std::ops::Range;

/// The subproblems in one neighbourhood.
const NEIGHBOURS: usize = 20;
/// The chance that mates, and the subproblems that a child may take over, are neighbours.
const NEIGHBOUR_CHANCE: f64 = 0.9;
/// The most subproblems that one child takes over.
const REPLACEMENTS: usize = 2;

#[derive(Default)]
pub(super) struct Decomposition {
    /// The best plan of each subproblem, by rising weight on the first objective.
    incumbents: Vec<(Genes, Point)>,
    /// The best value seen of each objective, and the objective's range over the population.
    ideal: [f64; 2],
    range: [f64; 2],
}

impl Decomposition {
    pub fn make_offspring<P: Encoded>(&mut self, generation: &mut Generation<P>) {
        let size = generation.size();
        if self.incumbents.is_empty() {
            let members = (0..size).map(|index| generation.member(index));
            self.incumbents = members.map(|(genes, score)| (genes.clone(), score.point)).collect();
            self.incumbents.sort_by(|(_, a), (_, b)| b[0].total_cmp(&a[0]));
        }
        let bounds = Bounds::of(generation.search.pool.members().iter().map(|member| &member.score.point));
        self.ideal = [0, 1].map(|objective| bounds.low[objective]);
        self.range = [0, 1].map(|objective| bounds.range(objective).max(1e-9));
        let mut candidates = Vec::new();
        for subproblem in 0..size {
            candidates.clear();
            candidates.extend(if generation.rng.chance(NEIGHBOUR_CHANCE) {
                self.neighbours(subproblem)
            } else {
                0..size
            });
            generation.rng.shuffle(&mut candidates);
            let mut child = generation.mate([0, 1].map(|drawn| &self.incumbents[candidates[drawn]].0));
            let point = generation.enter(&mut child).point;
            self.offer(&child, point, candidates.iter().copied());
        }
    }

    /// Offers a plan that was found some other way to the subproblems that it suits best.
    pub fn adopt(&mut self, genes: &Genes, point: Point) {
        let [first, second] = self.shortfall(point).map(|share| share.max(1e-12));
        let suited = (second / (first + second) * (self.incumbents.len() - 1) as f64).round() as usize;
        let mut candidates: Vec<usize> = self.neighbours(suited).collect();
        candidates.sort_by_key(|subproblem| subproblem.abs_diff(suited));
        self.offer(genes, point, candidates.into_iter());
    }

    fn neighbours(&self, subproblem: usize) -> Range<usize> {
        let count = NEIGHBOURS.min(self.incumbents.len());
        let first = subproblem.saturating_sub(count / 2).min(self.incumbents.len() - count);
        first..first + count
    }

    fn offer(&mut self, genes: &Genes, point: Point, subproblems: impl Iterator<Item = usize>) {
        self.ideal = [0, 1].map(|objective| self.ideal[objective].min(point[objective]));
        let mut taken = 0;
        for subproblem in subproblems {
            if self.distance(subproblem, point) < self.distance(subproblem, self.incumbents[subproblem].1) {
                self.incumbents[subproblem] = (genes.clone(), point);
                taken += 1;
            }
            if taken == REPLACEMENTS {
                return;
            }
        }
    }

    fn shortfall(&self, point: Point) -> [f64; 2] {
        [0, 1].map(|objective| (point[objective] - self.ideal[objective]) / self.range[objective])
    }

    /// The weighted Tchebycheff distance from the ideal point.
    fn distance(&self, subproblem: usize, point: Point) -> f64 {
        let weight = (subproblem as f64 / (self.incumbents.len() - 1) as f64).clamp(1e-4, 1.0 - 1e-4);
        let [first, second] = self.shortfall(point);
        (weight * first).max((1.0 - weight) * second)
    }
}
