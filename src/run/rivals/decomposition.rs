//! MOEA/D for two objectives: a Tchebycheff subproblem for each member, which mates with its neighbours.

use super::nursery::Nursery;
use crate::engine::genes::{Encoded, Genes};
use crate::engine::{Bounds, Point};
use std::ops::Range;

const NEIGHBOURS: usize = 20;
/// The chance that mates, and the subproblems that a child may take over, are neighbours.
const LOCAL: f64 = 0.9;
/// The most subproblems that one child takes over.
const TAKEOVERS: usize = 2;

#[derive(Default)]
pub(super) struct Decomposition {
    /// The best plan of each subproblem, by rising weight on the first objective.
    incumbents: Vec<(Genes, Point)>,
    /// The best value seen of each objective, and the objective's range over the population.
    ideal: [f64; 2],
    range: [f64; 2],
}

impl Decomposition {
    pub fn breed<P: Encoded>(&mut self, nursery: &mut Nursery<P>) {
        let size = nursery.size();
        if self.incumbents.is_empty() {
            let members = (0..size).map(|index| nursery.member(index));
            self.incumbents = members.map(|(genes, score)| (genes.clone(), score.point)).collect();
            self.incumbents.sort_by(|(_, a), (_, b)| b[0].total_cmp(&a[0]));
        }
        let bounds = Bounds::of(nursery.search.pool.members().iter().map(|member| &member.score.point));
        self.ideal = [0, 1].map(|objective| bounds.low[objective]);
        self.range = [0, 1].map(|objective| bounds.range(objective).max(1e-9));
        let mut rivals = Vec::new();
        for subproblem in 0..size {
            rivals.clear();
            rivals.extend(if nursery.rng.chance(LOCAL) { self.neighbours(subproblem) } else { 0..size });
            nursery.rng.shuffle(&mut rivals);
            let mut child = nursery.mate([0, 1].map(|drawn| &self.incumbents[rivals[drawn]].0));
            let point = nursery.enter(&mut child).point;
            self.offer(&child, point, rivals.iter().copied());
        }
    }

    /// Offers a plan that was found some other way to the subproblems that it suits best.
    pub fn adopt(&mut self, genes: &Genes, point: Point) {
        let [first, second] = self.shortfall(point).map(|share| share.max(1e-12));
        let suited = (second / (first + second) * (self.incumbents.len() - 1) as f64).round() as usize;
        let mut rivals: Vec<usize> = self.neighbours(suited).collect();
        rivals.sort_by_key(|subproblem| subproblem.abs_diff(suited));
        self.offer(genes, point, rivals.into_iter());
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
            if taken == TAKEOVERS {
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
