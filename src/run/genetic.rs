//! The algorithms that are NSGA-II with some parts swapped.

use super::encoding::Encoding;
use super::reporting::reported;
use super::{REPORTED, Solver, Traceable};
use crate::engine::genes::{Genes, Layout};
use crate::engine::sorting::non_dominated;
use crate::engine::trace::Trace;
use crate::engine::{
    Algorithm, Crowding, Nsga2, Parts, Point, Population, Region, Rng, Score, Selection, Setup, Survival,
    thinning,
};
use crate::problems::{Decoder, Plan};
use serde::Serialize;

/// INSGA-II's archive holds this many plans, or as many as fit in `ARCHIVED_GENES`.
const ARCHIVED: usize = 10_000;
const ARCHIVED_GENES: usize = 12_000_000;

pub(super) struct Genetic<P: Decoder> {
    engine: Nsga2<P>,
    report: Report,
    region: Option<Region>,
    /// Set where the genome is gene strings.
    as_traceable: Option<fn(&mut Self) -> &mut dyn Traceable>,
}

/// Which plans make the reported front.
#[derive(Clone, Copy)]
enum Report {
    Population,
    /// The archive, cut by k-means.
    Clusters {
        count: usize,
        seed: u64,
    },
    /// The archive, cut to evenly spread plans, and one that is no worse than the user's own.
    Spread {
        to_match: Option<Point>,
        drops_twins: bool,
    },
    /// The archive's best on one objective.
    Best(usize),
}

impl Setup {
    /// Plain NSGA-II's parts, with whatever the settings change.
    pub(crate) fn parts(&self) -> Parts {
        let alone = |only| std::array::from_fn(|objective| f64::from(objective == only));
        Parts {
            population: self.population as usize,
            crossover: self.crossover,
            mutation: self.mutation,
            selection: self
                .aim()
                .map(alone)
                .or(self.weighted_sum)
                .map_or(Selection::Pareto, Selection::Weighted),
            crowding: self.crowding,
            survival: Survival::Crowding,
            elitism: self.elitism,
            distinct: false,
            archive: 0,
            region: self.region,
        }
    }
}

impl<P: Decoder<Plan: Serialize>> Genetic<P> {
    fn new(problem: P, mut parts: Parts, mut report: Report, setup: &Setup) -> Self {
        if let Some(objective) = setup.only {
            (report, parts.archive) = (Report::Best(objective), parts.archive.max(REPORTED));
        }
        Genetic {
            engine: Nsga2::new(problem, parts, setup.seed),
            report,
            region: setup.region,
            as_traceable: None,
        }
    }

    /// `own` is the user's plan, if it is feasible, with its objectives.
    pub fn auto(search: P, setup: &Setup, archive: usize, own: Option<(P::Plan, Point)>) -> Self {
        let (plan, to_match) = own.unzip();
        let parts = Parts { distinct: true, archive, ..setup.parts() };
        let mut genetic =
            Genetic::new(search, parts, Report::Spread { to_match, drops_twins: setup.drops_twins }, setup);
        if let Some(genome) = plan.and_then(|plan| genetic.engine.problem.encode(&plan)) {
            genetic.engine.seed(genome);
        }
        genetic
    }

    /// A rival makes its new plans in its own search, so the loop's mating is switched off.
    pub fn rival(rival: P, setup: &Setup) -> Self {
        let parts = Parts { crossover: 0.0, mutation: 0.0, elitism: true, distinct: true, ..setup.parts() };
        Genetic::new(rival, parts, Report::Population, setup)
    }

    fn is_inside(&self, point: &Point) -> bool {
        self.region.is_none_or(|region| region.holds(point))
    }
}

impl Genetic<Box<dyn Encoding>> {
    /// The papers' other additions live in their encodings, which see the algorithm in the setup.
    pub fn paper(encoding: Box<dyn Encoding>, setup: &Setup) -> Self {
        let plain = setup.parts();
        let (parts, report) = match setup.algorithm {
            Algorithm::Insga2 => {
                let archive =
                    (ARCHIVED_GENES / encoding.layout().genes().max(1)).min(ARCHIVED).max(plain.population);
                let crowding =
                    if plain.crowding == Crowding::Sum { Crowding::Uneven } else { plain.crowding };
                (
                    Parts { crowding, archive, ..plain },
                    Report::Clusters { count: plain.population, seed: setup.seed },
                )
            }
            Algorithm::Nsga2Avns => (Parts { distinct: true, ..plain }, Report::Population),
            // With one objective there is nothing to spread over.
            Algorithm::Nsga3 | Algorithm::Spea2 if plain.selection == Selection::Pareto => {
                let survival = if setup.algorithm == Algorithm::Nsga3 {
                    Survival::Directions
                } else {
                    Survival::Strength
                };
                (Parts { survival, distinct: true, ..plain }, Report::Population)
            }
            _ => (plain, Report::Population),
        };
        Genetic { as_traceable: Some(|genetic| genetic), ..Genetic::new(encoding, parts, report, setup) }
    }
}

/// Handles count through the population, and then through the archive.
impl<P: Decoder<Plan: Serialize, Genome: Send> + Send> Solver for Genetic<P> {
    fn step(&mut self) {
        self.engine.step(None);
    }

    fn evaluations(&self) -> u64 {
        self.engine.evaluations()
    }

    fn front(&self, rough: bool) -> Vec<(usize, Point)> {
        let (members, objectives) =
            (self.engine.population().members().len(), self.engine.problem.objectives());
        let archived = (members..).zip(self.engine.archive().points().iter().copied());
        let (handles, points): (Vec<usize>, Vec<Point>) =
            archived.filter(|(_, point)| self.is_inside(point)).unzip();
        let chosen = match self.report {
            Report::Population => {
                let front = feasible_front(self.engine.population());
                return front.into_iter().filter(|(_, point)| self.is_inside(point)).collect();
            }
            Report::Best(objective) => thinning::best(&points, objective).into_iter().collect(),
            _ if rough => thinning::sample(&points, objectives, REPORTED),
            // A generator of its own, so that looking at the front never changes the run.
            Report::Clusters { count, seed } => {
                thinning::k_means(&points, objectives, count, &mut Rng::new(seed))
            }
            Report::Spread { to_match, drops_twins } => reported(&points, objectives, to_match, drops_twins),
        };
        chosen.into_iter().map(|index| (handles[index], points[index])).collect()
    }

    fn nearest(&self) -> usize {
        let members = self.engine.population().members().iter().map(|member| member.score);
        let scores = members.chain(self.engine.archive().points().iter().copied().map(Score::feasible));
        let violations =
            scores.map(|score| self.region.map_or(score, |region| region.judge(score)).violation);
        violations.enumerate().min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(handle, _)| handle)
    }

    fn plan(&mut self, handle: usize) -> Plan {
        let mut genomes = self.engine.population().genomes().iter().chain(self.engine.archive().genomes());
        let genome = genomes.nth(handle).expect("handles come from this generation's front").clone();
        Plan::of(&self.engine.problem.decode(&genome))
    }

    fn archived(&self) -> (usize, u64) {
        (self.engine.archive().points().len(), self.engine.archive().admitted())
    }

    fn traceable(&mut self) -> Option<&mut dyn Traceable> {
        self.as_traceable.map(|open| open(self))
    }
}

impl Traceable for Genetic<Box<dyn Encoding>> {
    fn layout(&self) -> &Layout {
        self.engine.problem.layout()
    }

    fn population(&self) -> &Population<Genes> {
        self.engine.population()
    }

    fn score(&mut self, genes: &mut Genes) -> Score {
        self.engine.problem.score(genes)
    }

    fn decode(&mut self, genes: &Genes) -> Plan {
        self.engine.problem.decode(genes)
    }

    fn trace(&mut self) -> Trace<Genes> {
        let mut trace = Trace::default();
        self.engine.step(Some(&mut trace));
        trace
    }
}

/// The feasible, non-dominated members, by index.
fn feasible_front<G: Clone>(population: &Population<G>) -> Vec<(usize, Point)> {
    let feasible = population.members().iter().enumerate().filter(|(_, member)| member.score.is_feasible());
    let (indices, points): (Vec<usize>, Vec<Point>) =
        feasible.map(|(index, member)| (index, member.score.point)).unzip();
    non_dominated(&points).into_iter().map(|at| (indices[at], points[at])).collect()
}
