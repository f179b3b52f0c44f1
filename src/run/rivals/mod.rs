//! The production paper's rivals, from their standard descriptions: the paper gives only their names.
//!
//! Each is a way of making a generation's new plans, one for each member. The engine's loop keeps the
//! best of old and new, which is the survival of the differential algorithms and the swarm, and the
//! external population of MOEA/D.

mod decomposition;
mod differential;
mod generation;
mod swarm;

use crate::engine::genes::{Alleles, Encoded, Genes};
use crate::engine::{Algorithm, Problem, Rng, Score, Search, Setup};
use crate::problems::Decoder;
use decomposition::Decomposition;
use differential::Differential;
use generation::Generation;
use swarm::Swarm;

/// An encoding whose genes are all choices, varied in a rival's way.
pub(super) struct Rival<P> {
    encoding: P,
    /// How many values each gene has.
    options: Vec<u32>,
    setup: Setup,
    method: Method,
}

enum Method {
    Differential(Differential),
    Swarm(Swarm),
    Decomposition(Decomposition),
}

impl<P: Encoded> Rival<P> {
    /// `None` if the algorithm is not a rival.
    pub fn new(encoding: impl FnOnce() -> P, setup: &Setup) -> Option<Self> {
        let method = match setup.algorithm {
            Algorithm::Sade => Method::Differential(Differential::adaptive(setup.crossover)),
            Algorithm::ModeAvns => Method::Differential(Differential::fixed(setup.crossover)),
            Algorithm::Hgapso => Method::Swarm(Swarm::default()),
            Algorithm::MoeadAvns => Method::Decomposition(Decomposition::default()),
            _ => return None,
        };
        let encoding = encoding();
        let options = encoding.layout().strings().iter().flat_map(|string| match &string.alleles {
            Alleles::Choice(options) => options.clone(),
            _ => unreachable!("the rivals solve only production, whose genes are choices"),
        });
        Some(Rival { options: options.collect(), encoding, setup: setup.clone(), method })
    }
}

impl<P: Encoded> Problem for Rival<P> {
    type Genome = Genes;

    fn objectives(&self) -> usize {
        self.encoding.objectives()
    }

    fn start(&mut self, rng: &mut Rng) -> Genes {
        self.encoding.start(rng)
    }

    fn cross(&mut self, first: &mut Genes, second: &mut Genes, rng: &mut Rng) {
        self.encoding.cross(first, second, rng);
    }

    fn mutate(&mut self, genes: &mut Genes, rng: &mut Rng) {
        self.encoding.mutate(genes, rng);
    }

    fn score(&mut self, genes: &mut Genes) -> Score {
        self.encoding.score(genes)
    }

    fn search(&mut self, search: &mut Search<Genes>, rng: &mut Rng) {
        let Rival { encoding, options, setup, method } = self;
        let mut generation = Generation { encoding, options, setup, search, rng };
        match method {
            Method::Differential(differential) => differential.make_offspring(&mut generation),
            Method::Swarm(swarm) => swarm.make_offspring(&mut generation),
            Method::Decomposition(decomposition) => decomposition.make_offspring(&mut generation),
        }
        let made = search.pool.members().len();
        // The encoding searches its neighbourhoods if the algorithm has them.
        encoding.search(search, rng);
        if let Method::Decomposition(decomposition) = method {
            for (member, genes) in search.pool.iter().skip(made) {
                decomposition.adopt(genes, member.score.point);
            }
        }
    }
}

impl<P: Encoded + Decoder> Decoder for Rival<P> {
    type Plan = P::Plan;

    fn decode(&mut self, genes: &Genes) -> P::Plan {
        self.encoding.decode(genes)
    }
}
