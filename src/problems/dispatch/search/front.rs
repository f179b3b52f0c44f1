//! The search along the front: long annealing runs for weightings spread over it, and short local searches from its
//! own plans, which reach the plans that no weighted sum favours.

use super::annealing::{Annealing, LocalSearch, best_known, offer};
use super::data::SearchData;
use super::siting::Siting;
use super::tuning;
use super::{Genome, Weights};
use crate::engine::{Bounds, Point, Rng, Search};
use crate::problems::GOLDEN_STEP;
use crate::problems::dispatch::schedule::Schedule;
use crate::problems::vrp::Proposals;
use std::sync::Arc;

pub(super) struct FrontSearch {
    data: Arc<SearchData>,
    /// Whether the cheapest end, and the most efficient, are within the user's limits.
    pub open_ends: [bool; 2],
    annealing: Annealing,
    runs: u32,
    local: LocalSearch,
    /// The same routes rationed for two trade-offs, and a blend of them.
    ends: [Genome; 2],
    blend: Genome,
}

/// The box around a front, which is in order of rising cost.
fn bounds(front: &[Point]) -> Bounds {
    Bounds::of(front.first().into_iter().chain(front.last()))
}

/// The plan nearest to a place along the front, from 0 at its cheapest to 1 at its most efficient.
fn plan_at(front: &[Point], place: f64) -> usize {
    let bounds = bounds(front);
    let along = |point: &Point| {
        let [cost, loss, _] = bounds.scale(point);
        (1.0 + cost - loss) / 2.0
    };
    let after = front.partition_point(|point| along(point) < place).min(front.len() - 1);
    let before = after.saturating_sub(1);
    if place - along(&front[before]) < along(&front[after]) - place { before } else { after }
}

/// Weights that rate two plans alike, with their ratio then doubled or halved at random up to `blur` times.
fn level_with(data: &SearchData, [cheap, efficient]: [&Point; 2], blur: f64, rng: &mut Rng) -> Weights {
    let level = Weights { cost: cheap[1] - efficient[1], efficiency: efficient[0] - cheap[0] };
    if level.cost <= 0.0 || level.efficiency <= 0.0 {
        return data.weights_for(rng.between(-0.1, 1.1));
    }
    Weights { efficiency: level.efficiency * libm::exp2(blur * (rng.unit() - rng.unit())), ..level }
}

/// Weights that follow the front's slope around a place, or lean all the way past either end.
fn weights_at(data: &SearchData, front: &[Point], place: f64, rng: &mut Rng) -> Weights {
    if !(0.0..1.0).contains(&place) {
        let other = rng.between(-0.05, 0.05).max(0.0);
        return data.weights_for(if place < 0.0 { other } else { 1.0 - other });
    }
    let (plan, reach) = (plan_at(front, place), rng.between(0.02, 0.2));
    let cheap = plan_at(front, place - reach).min(plan.saturating_sub(1));
    let efficient = plan_at(front, place + reach).max(plan + 1).min(front.len() - 1);
    level_with(data, [&front[cheap], &front[efficient]], 1.5, rng)
}

impl FrontSearch {
    pub fn new(data: &Arc<SearchData>, open_ends: [bool; 2]) -> Self {
        FrontSearch {
            data: data.clone(),
            open_ends,
            annealing: Annealing::new(data),
            runs: 0,
            local: LocalSearch::new(data),
            ends: Default::default(),
            blend: Genome::default(),
        }
    }

    /// The place, or the nearest that is not past an end which the limits cut off.
    fn allowed(&self, place: f64) -> f64 {
        let [cheap, efficient] = self.open_ends;
        place.clamp(if cheap { f64::MIN } else { 0.0 }, if efficient { f64::MAX } else { 1.0 - f64::EPSILON })
    }

    /// Anneals for one trade-off after another, each a little longer than the last.
    pub fn sweep(&mut self, work: u64, search: &mut Search<Genome>, rng: &mut Rng) {
        let until = self.annealing.local.solution.work + work;
        while self.annealing.local.solution.work < until {
            if self.annealing.is_over() {
                self.begin_run(search, rng);
            }
            self.annealing.advance(until, search, rng);
        }
    }

    fn begin_run(&mut self, search: &mut Search<Genome>, rng: &mut Rng) {
        let place = self.allowed(1.1 - 1.15 * (f64::from(self.runs) * GOLDEN_STEP).fract());
        let weights = weights_at(&self.data, search.archive.points(), place, rng);
        self.annealing.local.load(best_known(search, weights).0, weights);
        let mut open = None;
        if self.data.has_siting() && rng.chance(tuning::NEW_DEPOTS_CHANCE) {
            let solution = &mut self.annealing.local.solution;
            let known = solution.depots.iter().map(|depot| depot.sums.routes > 0).collect();
            let (data, siting) = (&*self.data, Siting::new(&self.data, weights));
            let estimate = |open: &[usize]| siting.estimate(data, open);
            let work;
            (open, work) =
                Proposals::default().next(known, data.customers.len(), tuning::WORK / 2, &estimate, rng);
            solution.work += work;
        }
        self.runs += 1;
        let moves =
            self.data.customers.len() as u64 * u64::from((8 + 2 * self.runs).min(tuning::LONGEST_SWEEP_RUN));
        self.annealing.begin(open.as_deref(), moves, search, rng);
    }

    /// Makes a few moves at a low temperature from each of many plans along the front.
    pub fn polish(&mut self, work: u64, search: &mut Search<Genome>, rng: &mut Rng) {
        let until = self.local.solution.work + work;
        while self.local.solution.work < until {
            let (front, place) = (search.archive.points(), self.allowed(rng.between(-0.03, 1.03)));
            let weights = weights_at(&self.data, front, place, rng);
            self.local.load(&search.archive.genomes()[plan_at(front, place)], weights);
            for _ in 0..(8 + self.data.customers.len() / 4).min(100) {
                if rng.chance(tuning::COPY_ROUTES_CHANCE) {
                    let donor = plan_at(search.archive.points(), place + 0.3 * (rng.unit() - rng.unit()));
                    self.local.solution.copy_routes(&search.archive.genomes()[donor].schedule, rng);
                } else {
                    self.local.solution.ruin(rng);
                }
                self.local.finish_move(tuning::END_TEMPERATURE, search, rng);
            }
            if self.local.score.is_feasible() && search.archive.accepts(&self.local.score.point) {
                self.local.publish(search);
            }
            if self.local.score.is_feasible() && self.data.is_rationed() {
                self.blend_quantities(search, rng);
            }
        }
    }

    /// Rations the current routes for two trade-offs. Both objectives are linear in the quantities, so the plans
    /// between those two lie on a straight line.
    fn blend_quantities(&mut self, search: &mut Search<Genome>, rng: &mut Rng) {
        let (weights, solution) = (self.local.solution.weights, &mut self.local.solution);
        let mut points = [Point::default(); 2];
        for ((end, point), lean) in self.ends.iter_mut().zip(&mut points).zip([-1.0, 1.0]) {
            solution.weights.efficiency =
                weights.efficiency * libm::exp2(lean * 12.0 * rng.unit() * rng.unit());
            (0..solution.depots.len())
                .for_each(|depot| solution.depots[depot].ration = solution.ration(depot));
            *point = solution.score().point;
            solution.write(end);
        }
        if self.ends[0].schedule == self.ends[1].schedule {
            return;
        }
        let bounds = bounds(search.archive.points());
        let length = |axis: usize| (points[0][axis] - points[1][axis]).abs() / bounds.range(axis).max(1e-9);
        // Powers of two give the same blends each time, so that a small front comes to stand still.
        let affordable = (tuning::WORK / 250) as u32 / self.data.customers.len() as u32;
        let wanted = ((length(0) + length(1)).min(2.0) * tuning::BLEND_STEPS / 2.0) as u32;
        let steps = wanted.min(affordable).next_power_of_two();
        self.blend.clone_from(&self.ends[0]);
        self.blend.weights = weights;
        for share in (0..=steps).map(|step| f64::from(step) / f64::from(steps)) {
            let between = |from: f64, to: f64| from + share * (to - from);
            *search.evaluations += 1;
            solution.work += 20;
            if search.archive.accepts(&std::array::from_fn(|axis| between(points[0][axis], points[1][axis])))
            {
                let [from, to] = self.ends.each_ref().map(|end| &end.schedule.quantities);
                let Schedule { sequence, quantities, .. } = &mut self.blend.schedule;
                // In visiting order, where each vehicle's and each depot's customers are a run.
                let mut in_steps = self.data.dispatch.step.carrying();
                for customer in sequence.iter().map(|&customer| customer as usize) {
                    quantities[customer] = in_steps(between(from[customer], to[customer]));
                }
                solution.work += offer(&self.data, &self.blend, search);
            }
        }
    }
}
