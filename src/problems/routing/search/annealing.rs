//! One run of simulated annealing over ruin-and-recreate moves, which may last many generations. It minimises cost
//! under caps on the other objectives, and offers the archive every feasible plan that it meets.

use super::Genome;
use crate::engine::{Rng, Score, Search};
use crate::problems::routing::objectives::Values;
use crate::problems::routing::solution::{Limit, PerLimit, SearchData, Solution, Totals};
use crate::problems::routing::tour::Tour;
use crate::problems::routing::tuning;
use crate::problems::vrp::Throttle;
use std::sync::Arc;

/// What a run is to do.
pub(super) struct Task<'a> {
    pub start: &'a [Tour],
    /// The depots to move the plan to first.
    pub open: Option<&'a [bool]>,
    pub caps: Values,
    pub moves: u64,
    /// Passes no limit, and serves as many as it can.
    pub strict: bool,
    /// The chance that a move copies routes from a plan of the archive, which must then have one.
    pub copy_chance: f64,
    /// Where the penalties for passing the caps on lateness and on the unserved start, if the front suggests that.
    pub prices: [Option<f64>; 2],
}

pub(super) struct Annealing {
    pub solution: Solution,
    /// Of the solution as last kept.
    totals: Totals,
    /// Whether only the cheapest plan is wanted, and not the front.
    cost_only: bool,
    moves_left: u64,
    temperature: f64,
    cooling: f64,
    copy_chance: f64,
    penalties: Penalties,
    /// The best plan that keeps the rules and the caps, with its value; infinite until there is one.
    best: Genome,
    best_value: f64,
    bookkeeping: Throttle,
}

/// Each limit's penalty rises while the search is mostly past that limit, and falls while it is not.
struct Penalties {
    /// As multiples of `move_size` for each of `SearchData::units`.
    factors: PerLimit,
    /// The most for a cap, which may be out of reach.
    cap_ceiling: f64,
    move_size: f64,
    /// Since the last change: the moves, and those of them that ended within each limit.
    moves: u32,
    within: PerLimit,
}

impl Penalties {
    fn prices(&self, data: &SearchData) -> PerLimit {
        PerLimit(std::array::from_fn(|limit| self.factors.0[limit] * self.move_size / data.units.0[limit]))
    }

    /// Counts a move, and says whether the penalties have changed.
    fn review(&mut self, excess: &PerLimit) -> bool {
        self.within
            .0
            .iter_mut()
            .zip(excess.0)
            .for_each(|(within, excess)| *within += f64::from(excess == 0.0));
        self.moves += 1;
        if self.moves < tuning::PENALTY_PERIOD {
            return false;
        }
        let [least, most] = tuning::PENALTY_RANGE;
        for limit in Limit::RULES.into_iter().chain(Limit::CAPS) {
            let too_low = self.within[limit] < tuning::FEASIBLE_SHARE * f64::from(self.moves);
            let factor =
                self.factors[limit] * if too_low { tuning::PENALTY_RISE } else { tuning::PENALTY_FALL };
            self.factors[limit] = match Limit::CAPS.contains(&limit) {
                true => factor.clamp(1e-3 * least, self.cap_ceiling),
                false => factor.clamp(least, most),
            };
        }
        (self.moves, self.within) = (0, PerLimit::default());
        true
    }
}

impl Annealing {
    pub fn new(data: &Arc<SearchData>, cost_only: bool) -> Self {
        Annealing {
            solution: Solution::new(data),
            totals: Totals::default(),
            cost_only,
            moves_left: 0,
            temperature: 0.0,
            cooling: 1.0,
            copy_chance: 0.0,
            penalties: Penalties {
                factors: PerLimit([tuning::FIRST_PENALTY; 7]),
                cap_ceiling: 0.0,
                move_size: 1.0,
                moves: 0,
                within: PerLimit::default(),
            },
            best: Genome::new(),
            best_value: f64::INFINITY,
            bookkeeping: Throttle::default(),
        }
    }

    pub fn is_over(&self) -> bool {
        self.moves_left == 0
    }

    pub fn begin(&mut self, task: Task, rng: &mut Rng) {
        let (data, solution, penalties) =
            (self.solution.data.clone(), &mut self.solution, &mut self.penalties);
        solution.caps = task.caps;
        solution.load(task.start);
        penalties.move_size = data.move_size(solution.mean_leg().unwrap_or(0.0).max(0.5 * data.hop_km));
        penalties.cap_ceiling = rng.log_between(30.0, 1e4);
        penalties.factors.0.iter_mut().for_each(|factor| *factor = factor.clamp(2.0, 100.0));
        for (limit, price) in [Limit::Lateness, Limit::Unserved].into_iter().zip(task.prices) {
            if let Some(price) = price {
                penalties.factors[limit] = price * data.units[limit] / penalties.move_size;
            }
        }
        if task.caps.lateness == f64::INFINITY {
            penalties.factors[Limit::Lateness] = 0.0;
        }
        if task.strict {
            solution.forbid_excess();
            // Emptying the plan also clears whatever limits it passed.
            if !solution.totals().is_drivable() {
                solution.load(&[]);
            }
            solution.retry_all_left_out();
        } else {
            solution.set_penalties(penalties.prices(&data));
        }
        if let Some(open) = task.open {
            solution.use_depots(open);
        }
        solution.remove_extra_routes(rng);
        solution.recreate(f64::INFINITY, rng);
        solution.keep();
        self.totals = solution.totals();

        // A short run could not mend what a high temperature undoes, so it starts cooler.
        let moves_each = task.moves as f64 / data.customers.len() as f64;
        let heat = if data.customers.len() <= tuning::TINY {
            3.0
        } else {
            (moves_each / tuning::FULL_HEAT_RUN).sqrt().min(1.0)
        };
        let [at_start, at_end] = if data.has_windows { tuning::WINDOW_HEAT } else { [1.0; 2] };
        let first = tuning::START_TEMPERATURE * at_start * heat * rng.between(0.4, 1.2);
        self.temperature = first * penalties.move_size;
        self.cooling =
            libm::pow((tuning::END_TEMPERATURE * at_end / first).min(0.3), 1.0 / task.moves as f64);
        (self.moves_left, self.best_value, self.copy_chance) = (task.moves, f64::INFINITY, task.copy_chance);
    }

    /// Goes on until the solution's work reaches `until`. At the end of the run its best plan joins the population,
    /// and is returned with its score.
    pub fn advance(
        &mut self,
        until: u64,
        search: &mut Search<Genome>,
        rng: &mut Rng,
    ) -> Option<(&Genome, Score)> {
        while self.moves_left > 0 && self.solution.work < until {
            self.moves_left -= 1;
            self.temperature *= self.cooling;
            self.make_move(search, rng);
        }
        if self.moves_left > 0 {
            return None;
        }
        if self.best_value == f64::INFINITY || self.is_best(&self.totals) {
            self.best = self.solution.tours();
        }
        let score = self.solution.data.routing.score(&self.best);
        self.solution.work += 20 * self.solution.data.customers.len() as u64;
        search.enter(&self.best, score);
        Some((&self.best, score))
    }

    fn make_move(&mut self, search: &mut Search<Genome>, rng: &mut Rng) {
        let threshold =
            self.solution.value(&self.totals) + self.temperature * (1e-9 - libm::log(1.0 - rng.unit()));
        if rng.chance(self.copy_chance) {
            self.solution.copy_routes(&rng.pick(search.archive.genomes())[..], rng);
        } else {
            self.solution.ruin(rng);
        }
        // A move that will be undone is still worth finishing if it may beat the best feasible plan, or if there
        // are so few plans that any may belong to the front.
        let limit = match self.best_value {
            _ if self.solution.data.customers.len() <= tuning::TINY => f64::INFINITY,
            f64::INFINITY => threshold,
            best => threshold.max(best),
        };
        let totals = self.solution.recreate(limit, rng).then(|| self.solution.totals());
        *search.evaluations += 1;
        if let Some(totals) = totals.as_ref().filter(|totals| totals.is_drivable()) {
            self.record(totals, search);
        }
        match totals.filter(|totals| self.solution.value(totals) <= threshold) {
            Some(totals) => {
                self.totals = totals;
                self.solution.keep();
            }
            None => self.solution.undo(),
        }
        if !self.solution.strict && self.penalties.review(&self.totals.excess) {
            self.solution.set_penalties(self.penalties.prices(&self.solution.data));
        }
    }

    fn is_best(&self, totals: &Totals) -> bool {
        let value = totals.values.cost + totals.absence;
        totals.excess.0.iter().all(|&excess| excess == 0.0) && value + 1e-11 * value < self.best_value
            || self.solution.strict && totals.is_drivable() && value + 1e-11 * value < self.best_value
    }

    /// Writes the solution out if it is the run's best, or if the archive would take it.
    fn record(&mut self, totals: &Totals, search: &mut Search<Genome>) {
        let (routing, before) = (&self.solution.data.routing, self.solution.work);
        if !self.bookkeeping.allows(before) {
            return;
        }
        let is_best = self.is_best(totals);
        let is_wanted = totals.is_feasible()
            && match search.archive.points().first().filter(|_| self.cost_only) {
                Some(cheapest) => totals.values.cost < cheapest[0] * (1.0 - 2e-9),
                None => search.archive.accepts(&routing.point(&totals.values)),
            };
        if !is_best && !is_wanted {
            return;
        }
        let tours = self.solution.tours();
        if is_wanted {
            let score = self.solution.data.routing.score(&tours);
            if score.is_feasible() {
                search.archive.offer(&tours, score.point);
            }
            self.solution.work += 20 * self.solution.data.customers.len() as u64;
        }
        if is_best {
            (self.best, self.best_value) = (tours, totals.values.cost + totals.absence);
        }
        self.bookkeeping.charge(before, self.solution.work);
    }
}
