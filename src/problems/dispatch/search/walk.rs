//! Simulated annealing over drafts. Feasible plans met on the way are offered to the archive.

use super::draft::Draft;
use super::terrain::Terrain;
use super::{Genome, WORK, Weights};
use crate::engine::{Rng, Score, Search};
use std::sync::Arc;

/// A multiple of `Terrain::penalty_scale` that all but forbids missing a rule.
pub(super) const STRICT: f64 = 1e4;
/// Moves between changes to the penalty.
const REVIEW: u32 = 50;
/// The penalty rises while less than this share of the walk is feasible.
const FEASIBLE_SHARE: f64 = 0.3;
/// A long cooling's first and last temperatures, in grains.
const HOT: f64 = 1.0;
pub(super) const COLD: f64 = 0.02;

/// Keeps a chore to a fraction of the work. On a large instance nearly every move finds a better plan, and
/// writing each one out would leave no time to search.
#[derive(Default)]
struct Throttle {
    /// The work by which the chores so far are paid for.
    paid_at: u64,
}

impl Throttle {
    fn allows(&self, work: u64) -> bool {
        self.paid_at <= work + WORK / 4
    }

    fn charge(&mut self, from: u64, to: u64) {
        self.paid_at = self.paid_at.max(from) + 6 * (to - from);
    }
}

pub(super) struct Walker {
    pub draft: Draft,
    /// Of the draft as last kept.
    pub score: Score,
    /// The penalty, as a multiple of `Terrain::penalty_scale`. Walking through plans that overdraw a depot
    /// is how customers trade places when stock is tight.
    strictness: f64,
    moves: u32,
    feasible_moves: u32,
    offered: Genome,
    offers: Throttle,
}

impl Walker {
    pub fn new(terrain: &Arc<Terrain>) -> Self {
        let (score, offered) = (Score::default(), Genome::default());
        Walker {
            draft: Draft::new(terrain),
            score,
            strictness: 20.0,
            moves: 0,
            feasible_moves: 0,
            offered,
            offers: Throttle::default(),
        }
    }

    pub fn load(&mut self, genome: &Genome, weights: Weights) {
        self.draft.load(genome, weights);
        self.score = self.draft.score();
    }

    fn penalty(&self) -> f64 {
        self.strictness * self.draft.terrain.penalty_scale(self.draft.weights)
    }

    fn value(&self, score: &Score) -> f64 {
        self.draft.weights.of(&score.point) + self.penalty() * score.violation
    }

    /// Recreates a draft that has been ruined, and keeps or undoes the change. The temperature is in grains.
    pub fn conclude(&mut self, temperature: f64, search: &mut Search<Genome>, rng: &mut Rng) {
        let allowance = temperature
            * self.draft.terrain.grain(self.draft.weights)
            * (1e-12 - libm::log(1.0 - rng.unit()));
        let limit = self.value(&self.score) + allowance;
        let score = self.draft.recreate(self.penalty(), limit, rng).then(|| self.draft.score());
        *search.evaluations += 1;
        if self.offers.allows(self.draft.work)
            && score.is_some_and(|score| score.is_feasible() && self.is_news(&score, search))
        {
            self.publish(search);
        }
        match score.filter(|score| self.value(score) <= limit) {
            Some(score) => {
                self.score = score;
                self.draft.keep();
            }
            None => self.draft.undo(),
        }
        self.review_penalty();
    }

    /// Offers the draft to the archive.
    pub fn publish(&mut self, search: &mut Search<Genome>) {
        let before = self.draft.work;
        self.draft.write(&mut self.offered);
        self.draft.work += offer(&self.draft.terrain, &self.offered, search);
        self.offers.charge(before, self.draft.work);
    }

    fn is_news(&self, score: &Score, search: &Search<Genome>) -> bool {
        let differs = |a: f64, b: f64| (a - b).abs() > 1e-10 * a.abs();
        let [cost, loss, _] = score.point;
        if self.draft.is_timed() {
            (differs(cost, self.score.point[0])
                || differs(loss, self.score.point[1])
                || !self.score.is_feasible())
                && search.archive.accepts(&score.point)
        } else {
            search.archive.points().first().is_none_or(|cheapest| cost < cheapest[0] * (1.0 - 1e-9))
        }
    }

    fn review_penalty(&mut self) {
        self.moves += 1;
        self.feasible_moves += u32::from(self.score.is_feasible());
        if self.moves == REVIEW {
            let lenient = f64::from(self.feasible_moves) < FEASIBLE_SHARE * f64::from(REVIEW);
            self.strictness = (self.strictness * if lenient { 1.15 } else { 0.95 }).clamp(0.5, 1e9);
            (self.moves, self.feasible_moves) = (0, 0);
        }
    }
}

/// Scores a plan exactly and offers it to the archive. Returns the work that took.
pub(super) fn offer(terrain: &Terrain, genome: &Genome, search: &mut Search<Genome>) -> u64 {
    let score = genome.schedule.score(&terrain.dispatch);
    let admitted = score.is_feasible() && search.archive.offer(genome, score.point);
    30 * terrain.needs.len() as u64 + if admitted { 2 * search.archive.points().len() as u64 } else { 0 }
}

/// One cooling, which may last many generations.
pub(super) struct Annealing {
    pub walker: Walker,
    left: u64,
    temperature: f64,
    cooling: f64,
    pub best: Genome,
    /// The weighted value of `best`; infinite until a feasible plan is met.
    best_value: f64,
    records: Throttle,
}

impl Annealing {
    pub fn new(terrain: &Arc<Terrain>) -> Self {
        let (walker, best) = (Walker::new(terrain), Genome::default());
        Annealing {
            walker,
            left: 0,
            temperature: 0.0,
            cooling: 1.0,
            best,
            best_value: f64::INFINITY,
            records: Throttle::default(),
        }
    }

    pub fn is_over(&self) -> bool {
        self.left == 0
    }

    /// Starts from the walker's plan, moved to the given depots if any. A short cooling could not mend what a
    /// high temperature undoes, so it starts cooler.
    pub fn begin(&mut self, open: Option<&[bool]>, moves: u64, search: &mut Search<Genome>, rng: &mut Rng) {
        self.walker.strictness = self.walker.strictness.clamp(5.0, 100.0);
        if let Some(open) = open {
            self.walker.draft.resite(open);
            self.walker.conclude(f64::INFINITY, search, rng);
        }
        let moves_each = moves as f64 / self.walker.draft.route_of.len() as f64;
        self.temperature = HOT * (moves_each / 300.0).sqrt().min(1.0) * rng.between(0.4, 1.2);
        self.cooling = libm::pow((COLD / self.temperature).min(0.3), 1.0 / moves as f64);
        (self.left, self.best_value) = (moves, f64::INFINITY);
    }

    /// Goes on until the draft's work reaches `until`. At the end of the cooling its best plan joins the
    /// population, and that plan's score is returned.
    pub fn advance(&mut self, until: u64, search: &mut Search<Genome>, rng: &mut Rng) -> Option<Score> {
        let walker = &mut self.walker;
        while self.left > 0 && walker.draft.work < until {
            walker.draft.ruin(rng);
            walker.conclude(self.temperature, search, rng);
            self.temperature *= self.cooling;
            self.left -= 1;
            let (value, work) = (walker.value(&walker.score), walker.draft.work);
            let is_best = walker.score.is_feasible() && value + 1e-10 * value.abs() < self.best_value;
            if is_best && (self.left == 0 || self.records.allows(work)) {
                self.best_value = value;
                walker.draft.write(&mut self.best);
                self.records.charge(work, walker.draft.work);
            }
        }
        if self.left > 0 {
            return None;
        }
        if self.best_value == f64::INFINITY {
            walker.draft.write(&mut self.best);
        }
        let score = self.best.schedule.score(&walker.draft.terrain.dispatch);
        search.enter(&self.best, score);
        Some(score)
    }
}

/// The archive's best plan under these weights or, while it is empty, the member that misses the rules by least.
pub(super) fn best_known<'a>(search: &'a Search<Genome>, weights: Weights) -> (&'a Genome, Score) {
    let archived =
        search.archive.genomes().iter().zip(search.archive.points().iter().copied().map(Score::feasible));
    let members = search.pool.iter().map(|(member, genome)| (genome, member.score));
    let order = |a: &Score, b: &Score| {
        a.violation.total_cmp(&b.violation).then(weights.of(&a.point).total_cmp(&weights.of(&b.point)))
    };
    archived.chain(members).min_by(|a, b| order(&a.1, &b.1)).expect("a population is never empty")
}
