//! One simulated annealing after another, each towards some part of the front. An annealing may span
//! generations, so that they stay short however large the instance.

use super::editor::ScheduleEditor;
use super::scalarisation::Scalarisation;
use super::schedule::Schedule;
use super::tuning;
use crate::engine::{Point, Region, Rng, Score, Search, Setup};
use crate::problems::GOLDEN_STEP;
use crate::problems::production::Production;

pub(super) struct Annealer {
    only: Option<usize>,
    region: Option<Region>,
    orders: usize,
    making_cost: f64,
    /// Moves tried in all, and those of them that went to weighted sums.
    spent: u64,
    spent_on_sums: u64,
    /// Steps round by the golden ratio, so that the weightings tried are evenly spread at any time.
    turn: f64,
    run: AnnealingRun,
    scratch: Schedule,
}

/// One annealing run.
#[derive(Default)]
struct AnnealingRun {
    objective: Scalarisation,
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
    pub fn new(production: &Production, setup: &Setup) -> Self {
        Annealer {
            only: setup.aim(),
            region: setup.region,
            orders: production.retailers.len(),
            making_cost: production.making_cost(),
            spent: 0,
            spent_on_sums: 0,
            turn: 0.5,
            run: AnnealingRun::default(),
            scratch: Schedule::default(),
        }
    }

    /// One generation's share of the work.
    pub fn advance(&mut self, editor: &mut ScheduleEditor, search: &mut Search<Schedule>, rng: &mut Rng) {
        let work_per_move = self.orders as u64 * (editor.production.products.len() as u64 + 3) / 3;
        let mut budget =
            tuning::WORK_PER_GENERATION.div_ceil(work_per_move).min(tuning::MOVES_PER_GENERATION);
        while budget > 0 {
            if self.run.moves_left == 0 {
                self.begin(search, rng);
            }
            let moves = budget.min(self.run.moves_left);
            self.anneal(moves, editor, search, rng);
            budget -= moves;
            self.spent += moves;
            self.run.moves_left -= moves;
            if self.run.moves_left == 0 {
                search.enter(&self.run.best, Score::feasible(self.run.best_point));
            }
        }
        search.archive.offer(&self.run.best, self.run.best_point);
    }

    fn begin(&mut self, search: &Search<Schedule>, rng: &mut Rng) {
        let (front, run, orders) = (search.archive.points(), &mut self.run, self.orders as f64);
        let (moves, hottest, fresh_start);
        if self.only.is_some() || self.spent_on_sums as f64 <= tuning::SUMS_SHARE * self.spent as f64 {
            self.turn = (self.turn + GOLDEN_STEP).fract();
            run.objective = self.only.map_or_else(
                || Scalarisation::along(front, self.turn),
                |only| Scalarisation::end(front, only),
            );
            let length = (tuning::RUN_GROWTH * self.spent as f64 / orders)
                .clamp(tuning::RUN_LENGTHS[0], tuning::RUN_LENGTHS[1]);
            // A short annealing has no time to recover from a high temperature, or from a poor start.
            let length_share = length / tuning::RUN_LENGTHS[1];
            (moves, hottest, fresh_start) = (
                length * orders,
                tuning::START_TEMPERATURE * length_share.sqrt(),
                tuning::FRESH_START_CHANCE * length_share,
            );
            self.spent_on_sums += moves as u64;
        } else {
            run.objective = Scalarisation::corner(front, rng);
            (moves, hottest, fresh_start) = (tuning::POLISH_MOVES, tuning::POLISH_TEMPERATURE, 0.0);
        }
        run.objective = run.objective.within(self.region, front);
        // Instances differ in the temperature that suits them, so it is drawn from a tenfold range.
        let start_temperature = hottest * libm::exp10(-rng.unit());
        let value = |index: &usize| run.objective.value(&front[*index]);
        let fittest = (0..front.len()).min_by(|a, b| value(a).total_cmp(&value(b))).unwrap_or(0);
        let start = if rng.chance(fresh_start) { rng.below(front.len()) } else { fittest };
        run.current.clone_from(&search.archive.genomes()[start]);
        run.best.clone_from(&run.current);
        run.best_point = front[start];
        let [cost, penalty, _] = front[start];
        let per_order =
            ((cost - self.making_cost).max(0.0) + run.objective.penalty_price() * penalty) / orders;
        run.moves_left = moves as u64;
        run.temperature = start_temperature * per_order;
        run.cooling = libm::pow((tuning::END_TEMPERATURE / start_temperature).min(0.5), 1.0 / moves);
        let (cheapest, dearest) = (front[0], front[front.len() - 1]);
        run.margin =
            [dearest[0] - cheapest[0], cheapest[1] - dearest[1]].map(|range| tuning::ARCHIVE_MARGIN * range);
    }

    fn anneal(
        &mut self,
        moves: u64,
        editor: &mut ScheduleEditor,
        search: &mut Search<Schedule>,
        rng: &mut Rng,
    ) {
        let AnnealingRun { objective, temperature, cooling, current, best, best_point, margin, .. } =
            &mut self.run;
        editor.penalty_price = objective.penalty_price();
        let mut point = editor.open(current);
        let mut estimate = LowerEstimate::new(editor, point, self.making_cost);
        for _ in 0..moves {
            if editor.timetable.batches.is_full() {
                current.copy(&editor.timetable.batches, &editor.current);
                editor.open(current);
            }
            *temperature *= *cooling;
            if !editor.propose(rng.below(self.orders) as u32, rng) {
                continue;
            }
            *search.evaluations += 1;
            // Drawing the threshold first lets a move be dropped as soon as it cannot pass.
            let threshold = objective.value(&point) - *temperature * libm::log(1.0 - rng.unit());
            if objective.value(&[
                estimate.objectives[0] + editor.floor_change[0],
                estimate.objectives[1] + editor.floor_change[1],
                0.0,
            ]) > threshold
            {
                continue;
            }
            let improves_archive =
                |point: &Point| search.archive.accepts(&[point[0] + margin[0], point[1] + margin[1], 0.0]);
            let mut proposed = editor.timetable.depart(&mut editor.trips, |_| {});
            let estimated = [proposed[0] + estimate.waiting_cost, proposed[1], 0.0];
            if objective.value(&estimated) > threshold && !improves_archive(&estimated) {
                continue;
            }
            let waiting_cost = editor.timetable.waiting_cost(&editor.trips);
            proposed[0] += waiting_cost;
            if improves_archive(&proposed) {
                self.scratch.copy(&editor.timetable.batches, &editor.trips);
                search.archive.offer(&self.scratch, proposed);
            }
            if objective.value(&proposed) <= threshold {
                editor.accept();
                point = proposed;
                estimate.follow(editor.floor_change, point, waiting_cost);
                if objective.value(&point) < objective.value(best_point) {
                    best.copy(&editor.timetable.batches, &editor.current);
                    *best_point = point;
                }
            }
        }
        current.copy(&editor.timetable.batches, &editor.current);
    }
}

/// Optimistic estimates that spare most poor moves the cost of being timed. A move touches only a few tours,
/// so it is taken to save at most their share of the holding and of the waiting for lines and vehicles.
struct LowerEstimate {
    /// The current schedule's transport cost and least penalty, with the cost of making.
    floor: [f64; 2],
    /// The part of an avoidable amount that no one move will save.
    kept_share: f64,
    objectives: [f64; 2],
    waiting_cost: f64,
}

impl LowerEstimate {
    fn new(editor: &mut ScheduleEditor, point: Point, making_cost: f64) -> Self {
        let floors = editor.current.iter().map(|trip| editor.floor(trip));
        let mut estimate = LowerEstimate {
            floor: floors.fold([making_cost, 0.0], |sum, floor| [sum[0] + floor[0], sum[1] + floor[1]]),
            kept_share: (1.0 - tuning::TOURS_TOUCHED / editor.current.len() as f64).max(0.0),
            objectives: [0.0; 2],
            waiting_cost: 0.0,
        };
        estimate.follow([0.0; 2], point, editor.timetable.waiting_cost(&editor.current));
        estimate
    }

    fn follow(&mut self, floor_change: [f64; 2], point: Point, waiting_cost: f64) {
        self.floor = [0, 1].map(|axis| self.floor[axis] + floor_change[axis]);
        self.objectives =
            [0, 1].map(|axis| self.floor[axis] + self.kept_share * (point[axis] - self.floor[axis]));
        self.waiting_cost = self.kept_share * waiting_cost;
    }
}
