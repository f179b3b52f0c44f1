//! Simulated annealing over ruin-and-recreate moves. Feasible plans met on the way are offered to the archive.

use super::data::SearchData;
use super::solution::Solution;
use super::tuning;
use super::{Genome, Weights};
use crate::engine::{Rng, Score, Search};
use crate::problems::vrp::Throttle;
use std::sync::Arc;

/// The current solution, with the rule that accepts or undoes each move.
pub(super) struct LocalSearch {
    pub solution: Solution,
    /// The score of the solution as last kept.
    pub score: Score,
    /// The penalty, as a multiple of `SearchData::penalty_scale`. Passing through plans that overdraw a depot
    /// is how customers trade places when stock is tight.
    penalty_factor: f64,
    moves: u32,
    feasible_moves: u32,
    offered: Genome,
    offers: Throttle,
}

impl LocalSearch {
    pub fn new(data: &Arc<SearchData>) -> Self {
        let (score, offered) = (Score::default(), Genome::default());
        LocalSearch {
            solution: Solution::new(data),
            score,
            penalty_factor: tuning::FIRST_PENALTY,
            moves: 0,
            feasible_moves: 0,
            offered,
            offers: Throttle::default(),
        }
    }

    pub fn load(&mut self, genome: &Genome, weights: Weights) {
        self.solution.load(genome, weights);
        self.score = self.solution.score();
    }

    fn penalty(&self) -> f64 {
        self.penalty_factor * self.solution.data.penalty_scale(self.solution.weights)
    }

    fn value(&self, score: &Score) -> f64 {
        self.solution.weights.of(&score.point) + self.penalty() * score.violation
    }

    /// Recreates a solution that has been ruined, and keeps or undoes the change.
    pub fn finish_move(&mut self, temperature: f64, search: &mut Search<Genome>, rng: &mut Rng) {
        let allowance = temperature
            * self.solution.data.move_size(self.solution.weights)
            * (1e-12 - libm::log(1.0 - rng.unit()));
        let limit = self.value(&self.score) + allowance;
        let score = self.solution.recreate(self.penalty(), limit, rng).then(|| self.solution.score());
        *search.evaluations += 1;
        if self.offers.allows(self.solution.work)
            && score.is_some_and(|score| score.is_feasible() && self.improves_archive(&score, search))
        {
            self.publish(search);
        }
        match score.filter(|score| self.value(score) <= limit) {
            Some(score) => {
                self.score = score;
                self.solution.keep();
            }
            None => self.solution.undo(),
        }
        self.review_penalty();
    }

    /// Offers the solution to the archive.
    pub fn publish(&mut self, search: &mut Search<Genome>) {
        let before = self.solution.work;
        self.solution.write(&mut self.offered);
        self.solution.work += offer(&self.solution.data, &self.offered, search);
        self.offers.charge(before, self.solution.work);
    }

    fn improves_archive(&self, score: &Score, search: &Search<Genome>) -> bool {
        let differs = |a: f64, b: f64| (a - b).abs() > 1e-10 * a.abs();
        let [cost, loss, _] = score.point;
        if self.solution.is_timed() {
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
        if self.moves == tuning::PENALTY_PERIOD {
            let too_low =
                f64::from(self.feasible_moves) < tuning::FEASIBLE_SHARE * f64::from(tuning::PENALTY_PERIOD);
            self.penalty_factor = (self.penalty_factor
                * if too_low { tuning::PENALTY_RISE } else { tuning::PENALTY_FALL })
            .clamp(0.5, 1e9);
            (self.moves, self.feasible_moves) = (0, 0);
        }
    }
}

/// Scores a plan exactly and offers it to the archive. Returns the work that took.
pub(super) fn offer(data: &SearchData, genome: &Genome, search: &mut Search<Genome>) -> u64 {
    let score = genome.schedule.score(&data.dispatch);
    let admitted = score.is_feasible() && search.archive.offer(genome, score.point);
    30 * data.customers.len() as u64 + if admitted { 2 * search.archive.points().len() as u64 } else { 0 }
}

/// One annealing run, which may last many generations.
pub(super) struct Annealing {
    pub local: LocalSearch,
    left: u64,
    temperature: f64,
    cooling: f64,
    pub best: Genome,
    /// The weighted value of `best`; infinite until a feasible plan is met.
    best_value: f64,
    records: Throttle,
}

impl Annealing {
    pub fn new(data: &Arc<SearchData>) -> Self {
        let (local, best) = (LocalSearch::new(data), Genome::default());
        Annealing {
            local,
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

    /// Starts from the current plan, moved to the given depots if any. A short run could not mend what a
    /// high temperature undoes, so it starts cooler.
    pub fn begin(&mut self, open: Option<&[bool]>, moves: u64, search: &mut Search<Genome>, rng: &mut Rng) {
        self.local.penalty_factor = self.local.penalty_factor.clamp(5.0, 100.0);
        if let Some(open) = open {
            self.local.solution.use_depots(open);
            self.local.finish_move(f64::INFINITY, search, rng);
        }
        let moves_each = moves as f64 / self.local.solution.route_of.len() as f64;
        self.temperature = tuning::START_TEMPERATURE
            * (moves_each / tuning::FULL_HEAT_RUN).sqrt().min(1.0)
            * rng.between(0.4, 1.2);
        self.cooling = libm::pow((tuning::END_TEMPERATURE / self.temperature).min(0.3), 1.0 / moves as f64);
        (self.left, self.best_value) = (moves, f64::INFINITY);
    }

    /// Goes on until the solution's work reaches `until`. At the end of the run its best plan joins the
    /// population, and that plan's score is returned.
    pub fn advance(&mut self, until: u64, search: &mut Search<Genome>, rng: &mut Rng) -> Option<Score> {
        let local = &mut self.local;
        while self.left > 0 && local.solution.work < until {
            local.solution.ruin(rng);
            local.finish_move(self.temperature, search, rng);
            self.temperature *= self.cooling;
            self.left -= 1;
            let (value, work) = (local.value(&local.score), local.solution.work);
            let is_best = local.score.is_feasible() && value + 1e-10 * value.abs() < self.best_value;
            if is_best && (self.left == 0 || self.records.allows(work)) {
                self.best_value = value;
                local.solution.write(&mut self.best);
                self.records.charge(work, local.solution.work);
            }
        }
        if self.left > 0 {
            return None;
        }
        if self.best_value == f64::INFINITY {
            local.solution.write(&mut self.best);
        }
        let score = self.best.schedule.score(&local.solution.data.dispatch);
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
