//! MOEA/D, and the production paper's rivals, from their standard descriptions: that paper gives only their names.
//!
//! Each is a way of making a generation's new plans, one for each member. The engine's loop keeps the
//! best of old and new, which is the survival of the differential algorithms and the swarm, and the
//! external population of MOEA/D-AVNS. Plain MOEA/D reports its subproblems' plans instead.

mod decomposition;
mod differential;
mod generation;
mod swarm;

use super::encoding::Encoding;
use crate::engine::genes::{Alleles, Genes};
use crate::engine::{Algorithm, Origin, Problem, Rng, Score, Search, Setup};
use crate::problems::{Decoder, Plan};
use decomposition::Decomposition;
use differential::Differential;
use generation::Generation;
use swarm::Swarm;

/// An encoding, varied in a rival's way.
pub(super) struct Rival {
    encoding: Box<dyn Encoding>,
    /// How many values each gene has. Empty unless all are choices, as production's are; only MOEA/D takes others.
    options: Vec<u32>,
    setup: Setup,
    method: Method,
}

pub(super) enum Method {
    Differential(Differential),
    Swarm(Swarm),
    Decomposition(Decomposition),
}

impl Method {
    /// `None` if the algorithm is not a rival.
    pub fn of(setup: &Setup) -> Option<Self> {
        Some(match setup.algorithm {
            Algorithm::Sade => Method::Differential(Differential::adaptive(setup.crossover)),
            Algorithm::ModeAvns => Method::Differential(Differential::fixed(setup.crossover)),
            Algorithm::Hgapso => Method::Swarm(Swarm::default()),
            Algorithm::Moead | Algorithm::MoeadAvns => Method::Decomposition(Decomposition::default()),
            _ => return None,
        })
    }
}

impl Rival {
    pub fn new(encoding: Box<dyn Encoding>, method: Method, setup: &Setup) -> Self {
        let options = encoding.layout().strings().iter().map(|string| match &string.alleles {
            Alleles::Choice(options) => Some(&options[..]),
            _ => None,
        });
        let options = options.collect::<Option<Vec<_>>>().unwrap_or_default().concat();
        Rival { options, encoding, setup: setup.clone(), method }
    }
}

impl Problem for Rival {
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
        let mut generation = Generation { encoding: &mut **encoding, options, setup, search, rng };
        match method {
            Method::Differential(differential) => differential.make_offspring(&mut generation),
            Method::Swarm(swarm) => swarm.make_offspring(&mut generation),
            Method::Decomposition(decomposition) => decomposition.make_offspring(&mut generation),
        }
        let made = search.pool.members().len();
        // The encoding searches its neighbourhoods if the algorithm has them.
        encoding.search(search, rng);
        let Method::Decomposition(decomposition) = method else { return };
        for (member, genes) in search.pool.iter().skip(made) {
            decomposition.adopt(genes, member.score);
        }
        if setup.algorithm == Algorithm::Moead {
            search.pool.clear();
            for (genes, score) in decomposition.incumbents.iter().cycle().take(setup.population as usize) {
                search.pool.push(genes, *score, Origin::Search);
            }
        }
    }
}

impl Decoder for Rival {
    type Plan = Plan;

    fn decode(&mut self, genes: &Genes) -> Plan {
        self.encoding.plan(genes)
    }
}
