//! The search along the front: long coolings for trade-offs spread over it, and short walks from its own plans,
//! which reach the plans that no weighted sum favours.

use super::siting::Siting;
use super::terrain::Terrain;
use super::walk::{Annealing, COLD, Walker, best_known, offer};
use super::{Genome, WORK, Weights};
use crate::engine::{Bounds, Point, Rng, Search};
use crate::problems::GOLDEN_STEP;
use std::sync::Arc;

/// The stretches that a front is cut into where quantities alone trade one objective for the other.
const RESOLUTION: f64 = 256.0;
/// The chance that a short walk's move takes routes from a plan nearby, which spreads a gain along the front.
const GRAFT: f64 = 0.12;

pub(super) struct Explorer {
    terrain: Arc<Terrain>,
    annealing: Annealing,
    coolings: u32,
    walker: Walker,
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

/// Weights that rate two plans alike, with the exchange rate between the objectives blurred by up to `blur` doublings.
fn level_with(terrain: &Terrain, [cheap, efficient]: [&Point; 2], blur: f64, rng: &mut Rng) -> Weights {
    let level = Weights { cost: cheap[1] - efficient[1], efficiency: efficient[0] - cheap[0] };
    if level.cost <= 0.0 || level.efficiency <= 0.0 {
        return terrain.leaning(rng.between(-0.1, 1.1));
    }
    Weights { efficiency: level.efficiency * libm::exp2(blur * (rng.unit() - rng.unit())), ..level }
}

/// Weights that follow the front's slope around a place, or lean all the way past either end.
fn weights_at(terrain: &Terrain, front: &[Point], place: f64, rng: &mut Rng) -> Weights {
    if !(0.0..1.0).contains(&place) {
        let other = rng.between(-0.05, 0.05).max(0.0);
        return terrain.leaning(if place < 0.0 { other } else { 1.0 - other });
    }
    let (plan, reach) = (plan_at(front, place), rng.between(0.02, 0.2));
    let cheap = plan_at(front, place - reach).min(plan.saturating_sub(1));
    let efficient = plan_at(front, place + reach).max(plan + 1).min(front.len() - 1);
    level_with(terrain, [&front[cheap], &front[efficient]], 1.5, rng)
}

impl Explorer {
    pub fn new(terrain: &Arc<Terrain>) -> Self {
        Explorer {
            terrain: terrain.clone(),
            annealing: Annealing::new(terrain),
            coolings: 0,
            walker: Walker::new(terrain),
            ends: Default::default(),
            blend: Genome::default(),
        }
    }

    /// Anneals for one trade-off after another, each a little longer than the last.
    pub fn sweep(&mut self, work: u64, search: &mut Search<Genome>, rng: &mut Rng) {
        let until = self.annealing.walker.draft.work + work;
        while self.annealing.walker.draft.work < until {
            if self.annealing.is_over() {
                self.begin_cooling(search, rng);
            }
            self.annealing.advance(until, search, rng);
        }
    }

    fn begin_cooling(&mut self, search: &mut Search<Genome>, rng: &mut Rng) {
        let place = 1.1 - 1.15 * (f64::from(self.coolings) * GOLDEN_STEP).fract();
        let weights = weights_at(&self.terrain, search.archive.points(), place, rng);
        self.annealing.walker.load(best_known(search, weights).0, weights);
        let mut open = None;
        if self.terrain.has_siting() && rng.chance(0.3) {
            let draft = &mut self.annealing.walker.draft;
            let known = draft.depots.iter().map(|depot| depot.sums.routes > 0).collect();
            let work;
            (open, work) = Siting::new(&self.terrain, weights).propose(&self.terrain, known, WORK / 2, rng);
            draft.work += work;
        }
        self.coolings += 1;
        let moves = self.terrain.needs.len() as u64 * u64::from((8 + 2 * self.coolings).min(400));
        self.annealing.begin(open.as_deref(), moves, search, rng);
    }

    /// Takes short, cool walks from plans all along the front.
    pub fn polish(&mut self, work: u64, search: &mut Search<Genome>, rng: &mut Rng) {
        let until = self.walker.draft.work + work;
        while self.walker.draft.work < until {
            let (front, place) = (search.archive.points(), rng.between(-0.03, 1.03));
            let weights = weights_at(&self.terrain, front, place, rng);
            self.walker.load(&search.archive.genomes()[plan_at(front, place)], weights);
            for _ in 0..(8 + self.terrain.needs.len() / 4).min(100) {
                if rng.chance(GRAFT) {
                    let donor = plan_at(search.archive.points(), place + 0.3 * (rng.unit() - rng.unit()));
                    self.walker.draft.graft(&search.archive.genomes()[donor].schedule, rng);
                } else {
                    self.walker.draft.ruin(rng);
                }
                self.walker.conclude(COLD, search, rng);
            }
            if self.walker.score.is_feasible() && search.archive.accepts(&self.walker.score.point) {
                self.walker.publish(search);
            }
            if self.walker.score.is_feasible() && self.terrain.is_rationed() {
                self.blend_quantities(search, rng);
            }
        }
    }

    /// Rations the walker's routes for two trade-offs. Both objectives are linear in the quantities, so the plans
    /// between those two lie on a straight line.
    fn blend_quantities(&mut self, search: &mut Search<Genome>, rng: &mut Rng) {
        let (weights, draft) = (self.walker.draft.weights, &mut self.walker.draft);
        let mut points = [Point::default(); 2];
        for ((end, point), lean) in self.ends.iter_mut().zip(&mut points).zip([-1.0, 1.0]) {
            draft.weights.efficiency = weights.efficiency * libm::exp2(lean * 12.0 * rng.unit() * rng.unit());
            (0..draft.depots.len()).for_each(|depot| draft.depots[depot].ration = draft.ration(depot));
            *point = draft.score().point;
            draft.write(end);
        }
        if self.ends[0].schedule == self.ends[1].schedule {
            return;
        }
        let bounds = bounds(search.archive.points());
        let length = |axis: usize| (points[0][axis] - points[1][axis]).abs() / bounds.range(axis).max(1e-9);
        // Powers of two give the same blends each time, so that a small front comes to stand still.
        let affordable = (WORK / 250) as u32 / self.terrain.needs.len() as u32;
        let wanted = ((length(0) + length(1)).min(2.0) * RESOLUTION / 2.0) as u32;
        let steps = wanted.min(affordable).next_power_of_two();
        self.blend.clone_from(&self.ends[0]);
        self.blend.weights = weights;
        for share in (0..=steps).map(|step| f64::from(step) / f64::from(steps)) {
            let between = |from: f64, to: f64| from + share * (to - from);
            *search.evaluations += 1;
            draft.work += 20;
            if search.archive.accepts(&std::array::from_fn(|axis| between(points[0][axis], points[1][axis])))
            {
                let [from, to] = self.ends.each_ref().map(|end| &end.schedule.quantities);
                self.blend.schedule.quantities.clear();
                self.blend
                    .schedule
                    .quantities
                    .extend(from.iter().zip(to).map(|(&from, &to)| between(from, to)));
                draft.work += offer(&self.terrain, &self.blend, search);
            }
        }
    }
}
