//! HGAPSO: half of each generation comes from a particle swarm, and half from crossover and mutation.

use super::nursery::{Nursery, place, position};
use crate::engine::Score;
use crate::engine::genes::{Encoded, Genes};

/// The usual constriction coefficients.
const INERTIA: f64 = 0.729;
const PULL: f64 = 1.494;

#[derive(Default)]
pub(super) struct Swarm {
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
    pub fn breed<P: Encoded>(&mut self, nursery: &mut Nursery<P>) {
        while self.particles.len() < nursery.size() / 2 {
            let elite = nursery.tournament();
            let (genes, best_score) = nursery.member(elite);
            let velocity = vec![0.0; genes.choices.len()];
            self.particles.push(Particle { genes: genes.clone(), velocity, best: genes.clone(), best_score });
        }
        self.particles.iter_mut().for_each(|particle| particle.fly(nursery));
        for _ in self.particles.len()..nursery.size() {
            let parents =
                [nursery.tournament(), nursery.tournament()].map(|won| nursery.member(won).0.clone());
            let mut child = nursery.mate(parents.each_ref());
            let (score, drawn) = (nursery.enter(&mut child), nursery.rng.below(self.particles.len()));
            let particle = &mut self.particles[drawn];
            if score.dominates(&particle.best_score) {
                (particle.best, particle.best_score) = (child, score);
            }
        }
    }
}

impl Particle {
    fn fly<P: Encoded>(&mut self, nursery: &mut Nursery<P>) {
        let (leader, before) = (nursery.leader(), self.genes.choices.clone());
        let (leader, rng) = (&nursery.search.pool.genomes()[leader], &mut *nursery.rng);
        for (at, (velocity, &options)) in self.velocity.iter_mut().zip(nursery.options).enumerate() {
            let (here, limit) = (position(&self.genes, at), f64::from(options) / 2.0);
            let [own, social] = [&self.best, leader].map(|guide| rng.unit() * (position(guide, at) - here));
            *velocity = (INERTIA * *velocity + PULL * (own + social)).clamp(-limit, limit);
            place(&mut self.genes, at, here + *velocity, options);
        }
        nursery.set_apart(&mut self.genes, &before);
        let score = nursery.enter(&mut self.genes);
        if score.dominates(&self.best_score)
            || (!self.best_score.dominates(&score) && nursery.rng.chance(0.5))
        {
            self.best.clone_from(&self.genes);
            self.best_score = score;
        }
    }
}
