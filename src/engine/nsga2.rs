//! The loop: select, vary, search, survive.

use super::survivors::Survivors;
use super::trace::{Mating, Reason, Tournament, Trace};
use super::{Archive, Crowding, Origin, Point, Population, Problem, Region, Rng, Score};

/// The parts in which the algorithms differ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parts {
    pub population: usize,
    pub crossover: f64,
    pub mutation: f64,
    pub selection: Selection,
    pub crowding: Crowding,
    pub survival: Survival,
    /// Parents compete with their children; without it the children replace them.
    pub elitism: bool,
    /// Members with the same score count as repeats.
    pub distinct: bool,
    /// The most plans that the archive holds; 0 for none.
    pub archive: usize,
    /// Plans outside it rank as if they broke a rule.
    pub region: Option<Region>,
}

impl Parts {
    /// NSGA-II as Deb et al. give it.
    pub fn plain(population: usize) -> Self {
        Parts {
            population,
            crossover: 0.9,
            mutation: 1.0,
            selection: Selection::Pareto,
            crowding: Crowding::Sum,
            survival: Survival::Crowding,
            elitism: true,
            distinct: false,
            archive: 0,
            region: None,
        }
    }
}

/// Who survives, and so what a tournament goes by.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Survival {
    /// NSGA-II: whole fronts, then the least crowded of the next.
    Crowding,
    /// NSGA-III: whole fronts, then a member for each reference direction. A tournament sees only violations.
    Directions,
    /// SPEA2.
    Strength,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Selection {
    Pareto,
    /// Ranks by one weighted sum of the objectives.
    Weighted(Point),
}

impl Selection {
    /// The point that members are ranked by.
    #[inline]
    pub fn key(self, point: Point) -> Point {
        match self {
            Selection::Pareto => point,
            Selection::Weighted(weights) => {
                [weights.iter().zip(point).map(|(weight, value)| weight * value).sum(), 0.0, 0.0]
            }
        }
    }
}

/// What a problem's local search may see and do in one generation.
pub struct Search<'a, G> {
    /// 0 in the first.
    pub generation: u32,
    /// The parents, ranked, and after them this generation's children.
    pub pool: &'a mut Population<G>,
    pub archive: &'a mut Archive<G>,
    /// Every plan or move that the search scores is added to this.
    pub evaluations: &'a mut u64,
}

impl<G: Clone> Search<'_, G> {
    /// Lets a plan compete for survival, and offers it to the archive.
    pub(crate) fn enter(&mut self, genome: &G, score: Score) {
        self.pool.push(genome, score, Origin::Search);
        if score.is_feasible() {
            self.archive.offer(genome, score.point);
        }
    }
}

pub struct Nsga2<P: Problem> {
    pub problem: P,
    parts: Parts,
    rng: Rng,
    pool: Population<P::Genome>,
    archive: Archive<P::Genome>,
    generation: u32,
    evaluations: u64,
    survivors: Survivors,
    /// Parents still to enter a tournament; drawing from a shuffle gives each the same number of turns.
    entrants: Vec<u32>,
}

impl<P: Problem> Nsga2<P> {
    /// Makes and ranks the first population.
    pub fn new(problem: P, parts: Parts, seed: u64) -> Self {
        let mut run = Nsga2 {
            archive: Archive::new(problem.objectives(), parts.archive),
            survivors: Survivors::new(parts, problem.objectives()),
            problem,
            parts,
            rng: Rng::new(seed),
            pool: Population::default(),
            generation: 0,
            evaluations: 0,
            entrants: Vec::new(),
        };
        for _ in 0..parts.population {
            run.pool.genomes.push(run.problem.start(&mut run.rng));
            run.evaluate(Origin::Parent);
        }
        run.choose_survivors(0);
        run
    }

    /// Lets one more plan compete for a place in the first population.
    pub fn seed(&mut self, genome: P::Genome) {
        self.pool.genomes.insert(self.pool.members.len(), genome);
        self.evaluate(Origin::Parent);
        self.choose_survivors(0);
        self.pool.keep(&self.survivors.marked);
    }

    pub fn population(&self) -> &Population<P::Genome> {
        &self.pool
    }

    pub fn archive(&self) -> &Archive<P::Genome> {
        &self.archive
    }

    pub fn evaluations(&self) -> u64 {
        self.evaluations
    }

    /// One generation. A trace only watches: it draws no random number.
    pub fn step(&mut self, mut trace: Option<&mut Trace<P::Genome>>) {
        let size = self.parts.population;
        self.pool.members.iter_mut().for_each(|member| member.origin = Origin::Parent);
        if let Some(trace) = &mut trace {
            **trace = Trace { parents: self.pool.members.clone(), ..Trace::default() };
        }
        while self.pool.members.len() < 2 * size {
            self.mate(trace.as_deref_mut());
        }
        let Nsga2 { pool, archive, evaluations, .. } = self;
        self.problem
            .search(&mut Search { generation: self.generation, pool, archive, evaluations }, &mut self.rng);
        self.choose_survivors(if self.parts.elitism { 0 } else { size });
        if let Some(trace) = trace {
            trace.pool = self.pool.clone();
            trace.survived = self.survivors.marked.clone();
        }
        self.pool.keep(&self.survivors.marked);
        self.problem.review(&self.pool);
        self.parts.region.into_iter().for_each(|region| self.archive.narrow(region));
        self.generation += 1;
    }

    fn tournament(&mut self) -> Tournament {
        let [first, second] = [(); 2].map(|()| {
            if self.entrants.is_empty() {
                self.entrants.extend(0..self.parts.population as u32);
                self.rng.shuffle(&mut self.entrants);
            }
            self.entrants.pop().unwrap_or(0) as usize
        });
        let (a, b) = (&self.pool.members[first], &self.pool.members[second]);
        let (second_wins, reason) = match () {
            _ if a.rank != b.rank => (b.rank < a.rank, Reason::Rank),
            _ if a.crowding != b.crowding => (b.crowding > a.crowding, Reason::Crowding),
            _ => (false, Reason::Draw),
        };
        let (winner, loser) = if second_wins { (second, first) } else { (first, second) };
        Tournament { winner, loser, reason }
    }

    /// Adds two children to the pool, or one if that fills it.
    fn mate(&mut self, trace: Option<&mut Trace<P::Genome>>) {
        let tournaments = [self.tournament(), self.tournament()];
        let first_child = self.pool.members.len();
        self.pool.copy(tournaments[0].winner, first_child);
        self.pool.copy(tournaments[1].winner, first_child + 1);
        let [first, second, ..] = &mut self.pool.genomes[first_child..] else {
            unreachable!("both were just copied")
        };
        let crossed = self.rng.chance(self.parts.crossover);
        if crossed {
            self.problem.cross(first, second, &mut self.rng);
        }
        let after_crossover = trace.is_some().then(|| [first.clone(), second.clone()]);
        let mutated = [&mut *first, &mut *second].map(|child| {
            let mutated = self.rng.chance(self.parts.mutation);
            if mutated {
                self.problem.mutate(child, &mut self.rng);
            }
            mutated
        });
        if let Some((trace, after_crossover)) = trace.zip(after_crossover) {
            let after_mutation = [first.clone(), second.clone()];
            trace.matings.push(Mating { tournaments, crossed, after_crossover, mutated, after_mutation });
        }
        for child in first_child..(first_child + 2).min(2 * self.parts.population) {
            let twin =
                tournaments.iter().find(|won| self.pool.genomes[won.winner] == self.pool.genomes[child]);
            match twin.map(|won| self.pool.members[won.winner].score) {
                Some(score) => {
                    self.pool.admit(score, if self.parts.elitism { Origin::Repeat } else { Origin::Child })
                }
                None => self.evaluate(Origin::Child),
            }
        }
    }

    /// Scores the genome in the first spare slot, and makes it a member.
    fn evaluate(&mut self, origin: Origin) {
        let genome = &mut self.pool.genomes[self.pool.members.len()];
        let score = self.problem.score(genome);
        self.evaluations += 1;
        if self.parts.archive > 0 && score.is_feasible() {
            self.archive.offer(genome, score.point);
        }
        self.pool.admit(score, origin);
    }

    fn choose_survivors(&mut self, first: usize) {
        self.survivors.choose(&mut self.pool.members, first, &mut self.rng);
    }
}
