//! One simulated annealing after another, each towards some part of the front. An annealing may span
//! generations, so that they stay short however large the instance.

use super::aim::Aim;
use super::draft::Draft;
use super::schedule::Schedule;
use crate::engine::{Point, Rng, Score, Search};
use crate::problems::GOLDEN_STEP;
use crate::problems::production::Production;

const MOVES_PER_GENERATION: u64 = 5_000;
/// A generation has fewer moves where they would time more lots and stops than this.
const WORK_PER_GENERATION: u64 = 5_000_000;

/// The share of all moves that goes to weighted sums; the rest polishes the front between their optima.
const SUMS_SHARE: f64 = 0.75;
/// The moves per order in an annealing of a weighted sum. The first are short, for a quick first front, and
/// later ones take `GROWTH` of all the moves made so far.
const LENGTHS: [f64; 2] = [50.0, 1_000.0];
const GROWTH: f64 = 0.025;
const POLISH_MOVES: f64 = 3_000.0;
/// The chance that an annealing of full length starts anywhere on the front, to escape a rut.
const FRESH_START: f64 = 0.3;
/// Temperatures, as shares of what an order adds to the aim. The first two are upper limits.
const HOT: f64 = 0.6;
const WARM: f64 = 0.03;
const COLD: f64 = 0.003;
/// A plan met on the way enters the archive only if it gains this share of the front's range.
const MARGIN: f64 = 1e-4;

pub(super) struct Annealer {
    only: Option<usize>,
    orders: usize,
    making_cost: f64,
    /// Moves tried in all, and those of them that went to weighted sums.
    spent: u64,
    spent_on_sums: u64,
    /// Steps round by the golden ratio, so that the weightings tried are evenly spread at any time.
    turn: f64,
    episode: Episode,
    scratch: Schedule,
}

#[derive(Default)]
struct Episode {
    aim: Aim,
    moves_left: u64,
    temperature: f64,
    cooling: f64,
    /// Where it stood at the end of the last generation.
    current: Schedule,
    best: Schedule,
    best_point: Point,
    margin: [f64; 2],
}

impl Annealer {
    pub fn new(production: &Production, only: Option<usize>) -> Self {
        Annealer {
            only,
            orders: production.retailers.len(),
            making_cost: production.making_cost(),
            spent: 0,
            spent_on_sums: 0,
            turn: 0.5,
            episode: Episode::default(),
            scratch: Schedule::default(),
        }
    }

    /// One generation's share of the work.
    pub fn carry_on(&mut self, draft: &mut Draft, search: &mut Search<Schedule>, rng: &mut Rng) {
        let work_per_move = self.orders as u64 * (draft.production.products.len() as u64 + 3) / 3;
        let mut budget = WORK_PER_GENERATION.div_ceil(work_per_move).min(MOVES_PER_GENERATION);
        while budget > 0 {
            if self.episode.moves_left == 0 {
                self.begin(search, rng);
            }
            let moves = budget.min(self.episode.moves_left);
            self.anneal(moves, draft, search, rng);
            budget -= moves;
            self.spent += moves;
            self.episode.moves_left -= moves;
            if self.episode.moves_left == 0 {
                search.enter(&self.episode.best, Score::feasible(self.episode.best_point));
            }
        }
        search.archive.offer(&self.episode.best, self.episode.best_point);
    }

    fn begin(&mut self, search: &Search<Schedule>, rng: &mut Rng) {
        let (front, episode, orders) = (search.archive.points(), &mut self.episode, self.orders as f64);
        let (moves, hottest, fresh_start);
        if self.only.is_some() || self.spent_on_sums as f64 <= SUMS_SHARE * self.spent as f64 {
            self.turn = (self.turn + GOLDEN_STEP).fract();
            episode.aim =
                self.only.map_or_else(|| Aim::along(front, self.turn), |only| Aim::end(front, only));
            let length = (GROWTH * self.spent as f64 / orders).clamp(LENGTHS[0], LENGTHS[1]);
            // A short annealing has no time to recover from much heat, or from a poor start.
            let maturity = length / LENGTHS[1];
            (moves, hottest, fresh_start) = (length * orders, HOT * maturity.sqrt(), FRESH_START * maturity);
            self.spent_on_sums += moves as u64;
        } else {
            episode.aim = Aim::corner(front, rng);
            (moves, hottest, fresh_start) = (POLISH_MOVES, WARM, 0.0);
        }
        // Instances differ in the heat that suits them, so it is drawn from a tenfold range.
        let heat = hottest * libm::exp10(-rng.unit());
        let value = |index: &usize| episode.aim.value(&front[*index]);
        let fittest = (0..front.len()).min_by(|a, b| value(a).total_cmp(&value(b))).unwrap_or(0);
        let start = if rng.chance(fresh_start) { rng.below(front.len()) } else { fittest };
        episode.current.clone_from(&search.archive.genomes()[start]);
        episode.best.clone_from(&episode.current);
        episode.best_point = front[start];
        let [cost, penalty, _] = front[start];
        let per_order = ((cost - self.making_cost).max(0.0) + episode.aim.penalty_price() * penalty) / orders;
        episode.moves_left = moves as u64;
        episode.temperature = heat * per_order;
        episode.cooling = libm::pow((COLD / heat).min(0.5), 1.0 / moves);
        let (cheapest, dearest) = (front[0], front[front.len() - 1]);
        episode.margin = [dearest[0] - cheapest[0], cheapest[1] - dearest[1]].map(|range| MARGIN * range);
    }

    fn anneal(&mut self, moves: u64, draft: &mut Draft, search: &mut Search<Schedule>, rng: &mut Rng) {
        let Episode { aim, temperature, cooling, current, best, best_point, margin, .. } = &mut self.episode;
        draft.penalty_price = aim.penalty_price();
        let mut point = draft.open(current);
        let mut hope = Hope::new(draft, point, self.making_cost);
        for _ in 0..moves {
            if draft.timetable.batches.is_full() {
                current.copy(&draft.timetable.batches, &draft.standing);
                draft.open(current);
            }
            *temperature *= *cooling;
            if !draft.propose(rng.below(self.orders) as u32, rng) {
                continue;
            }
            *search.evaluations += 1;
            // Drawing the threshold first lets a move be dropped as soon as it cannot pass.
            let bar = aim.value(&point) - *temperature * libm::log(1.0 - rng.unit());
            if aim.value(&[
                hope.objectives[0] + draft.floor_change[0],
                hope.objectives[1] + draft.floor_change[1],
                0.0,
            ]) > bar
            {
                continue;
            }
            let is_news =
                |point: &Point| search.archive.accepts(&[point[0] + margin[0], point[1] + margin[1], 0.0]);
            let mut proposed = draft.timetable.depart(&mut draft.trips, |_| {});
            let hoped = [proposed[0] + hope.waiting_cost, proposed[1], 0.0];
            if aim.value(&hoped) > bar && !is_news(&hoped) {
                continue;
            }
            let waiting_cost = draft.timetable.waiting_cost(&draft.trips);
            proposed[0] += waiting_cost;
            if is_news(&proposed) {
                self.scratch.copy(&draft.timetable.batches, &draft.trips);
                search.archive.offer(&self.scratch, proposed);
            }
            if aim.value(&proposed) <= bar {
                draft.accept();
                point = proposed;
                hope.follow(draft.floor_change, point, waiting_cost);
                if aim.value(&point) < aim.value(best_point) {
                    best.copy(&draft.timetable.batches, &draft.standing);
                    *best_point = point;
                }
            }
        }
        current.copy(&draft.timetable.batches, &draft.standing);
    }
}

/// Optimistic guesses that spare most poor moves the cost of being timed. A move touches only a few tours,
/// so it is taken to save at most their share of the holding and of the waiting for lines and vehicles.
struct Hope {
    /// The standing schedule's transport cost and least penalty, with the cost of making.
    floor: [f64; 2],
    /// The part of an avoidable amount that no one move will save.
    kept_share: f64,
    objectives: [f64; 2],
    waiting_cost: f64,
}

impl Hope {
    const TOURS_TOUCHED: f64 = 4.0;

    fn new(draft: &mut Draft, point: Point, making_cost: f64) -> Self {
        let floors = draft.standing.iter().map(|trip| draft.floor(trip));
        let mut hope = Hope {
            floor: floors.fold([making_cost, 0.0], |sum, floor| [sum[0] + floor[0], sum[1] + floor[1]]),
            kept_share: (1.0 - Hope::TOURS_TOUCHED / draft.standing.len() as f64).max(0.0),
            objectives: [0.0; 2],
            waiting_cost: 0.0,
        };
        hope.follow([0.0; 2], point, draft.timetable.waiting_cost(&draft.standing));
        hope
    }

    fn follow(&mut self, floor_change: [f64; 2], point: Point, waiting_cost: f64) {
        self.floor = [0, 1].map(|axis| self.floor[axis] + floor_change[axis]);
        self.objectives =
            [0, 1].map(|axis| self.floor[axis] + self.kept_share * (point[axis] - self.floor[axis]));
        self.waiting_cost = self.kept_share * waiting_cost;
    }
}
