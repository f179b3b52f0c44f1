//! HGAPSO: half of each generation comes from a particle swarm, and half from crossover and mutation.

use super::generation::{Generation, place, position};
use crate::engine::Score;
use crate::engine::genes::Genes;

/// The share of its velocity that a particle keeps. This and the next are the usual constriction coefficients.
const INERTIA: f64 = 0.729;
/// How strongly a particle is drawn to its own best plan and to the leader.
const ACCELERATION: f64 = 1.494;

#[derive(Default)]
pub(in crate::run) struct Swarm {
    particles: Vec<Particle>,
}

struct Particle {
    genes: Genes,
    velocity: Vec<f64>,
    best: Genes,
    best_score: Score,
}

impl Swarm {
    /// The halves feed each other: the population leads the particles, and a child that dominates a
    /// particle's best plan takes its place.
    pub(super) fn make_offspring(&mut self, generation: &mut Generation) {
        while self.particles.len() < generation.size() / 2 {
            let elite = generation.tournament();
            let (genes, best_score) = generation.member(elite);
            let velocity = vec![0.0; genes.choices.len()];
            self.particles.push(Particle { genes: genes.clone(), velocity, best: genes.clone(), best_score });
        }
        self.particles.iter_mut().for_each(|particle| particle.advance(generation));
        for _ in self.particles.len()..generation.size() {
            let parents = [generation.tournament(), generation.tournament()]
                .map(|won| generation.member(won).0.clone());
            let mut child = generation.mate(parents.each_ref());
            let (score, drawn) = (generation.enter(&mut child), generation.rng.below(self.particles.len()));
            let particle = &mut self.particles[drawn];
            if score.dominates(&particle.best_score) {
                (particle.best, particle.best_score) = (child, score);
            }
        }
    }
}

impl Particle {
    fn advance(&mut self, generation: &mut Generation) {
        let (leader, before) = (generation.leader(), self.genes.choices.clone());
        let (leader, rng) = (&generation.search.pool.genomes()[leader], &mut *generation.rng);
        for (at, (velocity, &options)) in self.velocity.iter_mut().zip(generation.options).enumerate() {
            let (here, limit) = (position(&self.genes, at), f64::from(options) / 2.0);
            let [own, social] = [&self.best, leader].map(|guide| rng.unit() * (position(guide, at) - here));
            *velocity = (INERTIA * *velocity + ACCELERATION * (own + social)).clamp(-limit, limit);
            place(&mut self.genes, at, here + *velocity, options);
        }
        generation.make_distinct(&mut self.genes, &before);
        let score = generation.enter(&mut self.genes);
        if score.dominates(&self.best_score)
            || (!self.best_score.dominates(&score) && generation.rng.chance(0.5))
        {
            self.best.clone_from(&self.genes);
            self.best_score = score;
        }
    }
}
