//! MOEA/D (Zhang and Li, 2007), with the mating and replacement limits of Li and Zhang (2009): a subproblem for
//! each weighting, which mates with its neighbours. The smaller violation wins before any weighting is asked.

use super::generation::Generation;
use crate::engine::directions::{along_and_off, lattice, unit};
use crate::engine::genes::Genes;
use crate::engine::{Algorithm, Bounds, Point, Score, squared};
use crate::sort::StableSort;

/// The subproblems in one neighbourhood.
const NEIGHBOURS: usize = 20;
/// The chance that mates, and the subproblems that a child may take over, are neighbours.
const NEIGHBOUR_CHANCE: f64 = 0.9;
/// The most subproblems that one child takes over.
const REPLACEMENTS: usize = 2;
/// What straying from a subproblem's direction costs, against the distance along it.
const PENALTY: f64 = 5.0;
/// The least share of an objective's range that lasts to the next generation. A range that followed a huddle at one
/// end would magnify that objective, and so keep the subproblems there.
const RANGE_MEMORY: f64 = 0.98;

#[derive(Default)]
pub(in crate::run) struct Decomposition {
    /// The best plan of each subproblem.
    pub(super) incumbents: Vec<(Genes, Score)>,
    /// With two objectives, they rise on the first. With three, they are directions of unit length.
    weights: Vec<Point>,
    neighbours: Vec<Vec<usize>>,
    objectives: usize,
    /// The best value seen of each objective, and the objective's range over the population.
    ideal: Point,
    range: Point,
}

impl Decomposition {
    pub(super) fn make_offspring(&mut self, generation: &mut Generation) {
        if self.incumbents.is_empty() {
            self.start(generation);
        }
        let scores = || generation.search.pool.members().iter().map(|member| &member.score);
        let any_feasible = scores().any(Score::is_feasible);
        let bounds = Bounds::of(
            scores().filter(|score| score.is_feasible() || !any_feasible).map(|score| &score.point),
        );
        let memory = if generation.setup.algorithm == Algorithm::Moead { RANGE_MEMORY } else { 0.0 };
        (self.ideal, self.range) = (
            bounds.low,
            [0, 1, 2].map(|objective| bounds.range(objective).max(memory * self.range[objective]).max(1e-9)),
        );
        let (count, mut candidates) = (self.incumbents.len(), Vec::new());
        for subproblem in (0..count).cycle().take(generation.size()) {
            candidates.clear();
            match generation.rng.chance(NEIGHBOUR_CHANCE) {
                true => candidates.extend(&self.neighbours[subproblem]),
                false => candidates.extend(0..count),
            }
            generation.rng.shuffle(&mut candidates);
            let mut child = generation.mate([0, 1].map(|drawn| &self.incumbents[candidates[drawn]].0));
            let score = generation.enter(&mut child);
            self.offer(&child, score, &candidates);
        }
    }

    fn start(&mut self, generation: &Generation) {
        self.objectives = generation.encoding.objectives();
        self.weights = lattice(self.objectives, generation.size());
        let (count, weights) = (self.weights.len(), &self.weights);
        let size = NEIGHBOURS.min(count);
        let around = |subproblem: usize| {
            if self.objectives == 2 {
                let first = subproblem.saturating_sub(size / 2).min(count - size);
                return (first..first + size).collect();
            }
            let mut others: Vec<(u64, usize)> = (0..count)
                .map(|other| (squared(&weights[subproblem], &weights[other]).to_bits(), other))
                .collect();
            others.sort_unstable();
            others[..size].iter().map(|&(_, other)| other).collect()
        };
        self.neighbours = (0..count).map(around).collect();
        let members = (0..count).map(|index| generation.member(index));
        self.incumbents = members.map(|(genes, score)| (genes.clone(), score)).collect();
        if self.objectives == 2 {
            self.incumbents.stable_sort_by(|(_, a), (_, b)| b.point[0].total_cmp(&a.point[0]));
        } else {
            self.weights.iter_mut().for_each(|weight| *weight = unit(*weight));
        }
    }

    /// Offers a plan of two objectives that was found some other way to the subproblems that it suits best.
    pub(super) fn adopt(&mut self, genes: &Genes, score: Score) {
        let [first, second, _] = self.shortfall(score.point).map(|share| share.max(1e-12));
        let suited = (second / (first + second) * (self.incumbents.len() - 1) as f64).round() as usize;
        let mut candidates = self.neighbours[suited].clone();
        candidates.stable_sort_by_key(|subproblem| subproblem.abs_diff(suited));
        self.offer(genes, score, &candidates);
    }

    fn offer(&mut self, genes: &Genes, score: Score, subproblems: &[usize]) {
        if score.is_feasible() {
            self.ideal = [0, 1, 2].map(|objective| self.ideal[objective].min(score.point[objective]));
        }
        let mut taken = 0;
        for &subproblem in subproblems {
            let merit = |score: Score| (score.violation.max(0.0), self.distance(subproblem, score.point));
            if merit(score) < merit(self.incumbents[subproblem].1) {
                self.incumbents[subproblem] = (genes.clone(), score);
                taken += 1;
            }
            if taken == REPLACEMENTS {
                return;
            }
        }
    }

    fn shortfall(&self, point: Point) -> Point {
        [0, 1, 2].map(|objective| (point[objective] - self.ideal[objective]) / self.range[objective])
    }

    /// From the ideal point: Tchebycheff's for two objectives, and for three the penalty-based boundary
    /// intersection, which spreads them evenly.
    fn distance(&self, subproblem: usize, point: Point) -> f64 {
        let (shortfall, weights) = (self.shortfall(point), &self.weights[subproblem]);
        if self.objectives == 2 {
            let weight = weights[0].clamp(1e-4, 1.0 - 1e-4);
            return (weight * shortfall[0]).max((1.0 - weight) * shortfall[1]);
        }
        let (along, off) = along_and_off(&shortfall, weights);
        along + PENALTY * off.sqrt()
    }
}
