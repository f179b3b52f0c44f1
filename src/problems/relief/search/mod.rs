//! `auto` for relief. With hubs, ties and a trade-off fixed, the quantities are a transportation problem, which
//! the simplex solves. NSGA-II and two local searches choose the rest.

mod arc_cost;
mod archive_filter;
mod design;
mod guided_descent;
mod hubs;
mod network;
mod optimiser;
mod simplex;
mod tree;
mod tuning;

use super::Relief;
use super::evaluate::audit;
use super::plan::Plan;
use crate::engine::{Bounds, Origin, Point, Problem, Rng, Score, Search, Setup};
use crate::problems::{AutoDefaults, Decoder};
use archive_filter::ArchiveFilter;
use design::Design;
use guided_descent::{GuidedDescent, KinkedSum};
use network::Network;
use optimiser::Optimiser;
use std::sync::Arc;

pub(super) fn defaults(relief: &Relief) -> AutoDefaults {
    let places = (relief.suppliers.len() + relief.cities.len()) as u32;
    AutoDefaults {
        population: 12,
        generations: (280 + 2 * places).min(400),
        crossover: 0.8,
        mutation: 0.5,
        patience: 20 + places.min(100),
        archive: 3_000,
        drops_twins: false,
    }
}

pub(crate) struct Auto {
    relief: Arc<Relief>,
    optimiser: Optimiser,
    filter: ArchiveFilter,
    /// Each objective's range over the front, which weights are divided by.
    scale: Point,
    only: Option<usize>,
    child_work: u64,
    /// See `GuidedDescent::tonne_step`.
    tonne_step: f64,
    current: Design,
    scratch: Design,
}

impl Auto {
    pub fn new(relief: Arc<Relief>, setup: &Setup) -> Self {
        let usual = relief.total_ceiling().min(relief.total_stock()) / relief.cities.len() as f64;
        let readable_step = libm::exp10(libm::floor(libm::log10(usual.max(1e-9) / tuning::STEPS_PER_CITY)));
        let mut auto = Auto {
            optimiser: Optimiser::new(Network::new(relief.clone())),
            filter: ArchiveFilter::new(),
            scale: [1.0; 3],
            only: setup.aim(),
            child_work: tuning::CHILDREN_WORK / u64::from(setup.population),
            tonne_step: relief.step.size().unwrap_or(readable_step),
            current: Design::random(&relief, [1.0; 3], &mut Rng::new(setup.seed)),
            scratch: Design::default(),
            relief,
        };
        auto.optimiser.network.load(&auto.current, [1.0; 3]);
        let rough = auto.optimiser.network.store(&mut auto.scratch);
        auto.rescale(&Bounds { low: rough.map(|value| 0.7 * value), high: rough });
        auto
    }

    fn rescale(&mut self, bounds: &Bounds) {
        for (objective, scale) in self.scale.iter_mut().enumerate().filter(|(at, _)| bounds.high[*at] > 1e-9)
        {
            *scale = bounds.range(objective).max(0.02 * bounds.high[objective]);
        }
    }

    /// Any trade-off, and often one that all but ignores an objective or two.
    fn draw_weights(&self, rng: &mut Rng) -> Point {
        let leading = self.only.unwrap_or_else(|| rng.below(3));
        std::array::from_fn(|objective| {
            let share = match objective == leading {
                true => 1.0,
                false if self.only.is_some() || rng.chance(tuning::IGNORE_CHANCE) => tuning::TIE_WEIGHT,
                false => rng.log_between(0.02, 1.0),
            };
            share / self.scale[objective]
        })
    }

    /// A trade-off near this one.
    fn vary_weights(&self, weights: Point, rng: &mut Rng) -> Point {
        if self.only.is_some() || rng.chance(tuning::NEW_WEIGHTS_CHANCE) {
            return self.draw_weights(rng);
        }
        let spread = rng.log_between(1.2, 6.0);
        let shares: Point = std::array::from_fn(|axis| {
            weights[axis] * self.scale[axis] * rng.log_between(1.0 / spread, spread)
        });
        let leading = shares.into_iter().fold(0.0, f64::max);
        std::array::from_fn(|axis| (shares[axis] / leading).max(tuning::TIE_WEIGHT) / self.scale[axis])
    }

    /// Iterated local search for one trade-off, from the archive's best plan for it or from any other.
    fn intensify(&mut self, search: &mut Search<Design>, rng: &mut Rng) {
        let weights = self.draw_weights(rng);
        let value = |point: &Point| weights[0] * point[0] + weights[1] * point[1] + weights[2] * point[2];
        let (points, designs) = (search.archive.points(), search.archive.genomes());
        let best = (0..points.len()).min_by(|&a, &b| value(&points[a]).total_cmp(&value(&points[b])));
        let start = match best {
            Some(best) if rng.chance(tuning::BEST_START_CHANCE) => &designs[best],
            _ => rng.pick(search.pool.genomes()),
        };
        let optimiser = &mut self.optimiser;
        let places = self.relief.suppliers.len() + self.relief.cities.len();
        optimiser.network.load(start, weights);
        optimiser.improve(&mut ());
        let mut point = optimiser.network.store(&mut self.current);
        self.filter.offer(search.archive, &self.current, point, &mut optimiser.network.work);
        let rounds = rng.log_between(tuning::PERTURBATIONS[0], tuning::PERTURBATIONS[1]) as usize;
        let temperature = rng.log_between(0.01, 1.0) / places as f64;
        for left in (0..rounds).rev() {
            if !optimiser.has_time() {
                break;
            }
            optimiser.perturb(rng);
            optimiser.improve(&mut ());
            let reached = optimiser.network.store(&mut self.scratch);
            if reached != point {
                self.filter.offer(search.archive, &self.scratch, reached, &mut optimiser.network.work);
            }
            if value(&reached)
                <= value(&point) + temperature * rng.unit() * left as f64 / rounds as f64 + 1e-12
            {
                std::mem::swap(&mut self.current, &mut self.scratch);
                point = reached;
            } else {
                optimiser.network.load(&self.current, weights);
            }
        }
        search.pool.push(&self.current, Score::feasible(point), Origin::Search);
    }

    /// Iterated local search from a newly found plan, or any archived one, toward a nearby trade-off and delay.
    /// This fills the front between the corners that weighted sums find.
    fn fill_gaps(&mut self, search: &mut Search<Design>, rng: &mut Rng) {
        let recent =
            if rng.chance(tuning::RECENT_START_CHANCE) { self.filter.recent.pop_front() } else { None };
        let point = if let Some((design, point)) = recent {
            self.current = design;
            point
        } else {
            let index = rng.below(search.archive.points().len());
            self.current.clone_from(&search.archive.genomes()[index]);
            search.archive.points()[index]
        };
        let weights = self.vary_weights(self.current.weights, rng);
        let delay = point[1] + self.scale[1] * rng.log_between(0.003, 0.1) * rng.between(-1.0, 1.0);
        let sum = KinkedSum { weights, delay, bend: rng.log_between(1.0, 8.0) };
        let Auto { optimiser, filter, scratch, current, .. } = self;
        let (archive, tonne_step, mut best) = (&mut *search.archive, self.tonne_step, f64::INFINITY);
        let mut descent = GuidedDescent {
            archive,
            filter,
            scratch,
            rng: Rng::new(rng.bits()),
            tonne_step,
            sum,
            threshold: best,
        };
        optimiser.network.load(current, weights);
        for round in 0..rng.log_between(tuning::FILLING_ROUNDS[0], tuning::FILLING_ROUNDS[1]) as usize {
            if round > 0 {
                optimiser.perturb(rng);
            }
            descent.threshold = descent.visit(&mut optimiser.network);
            optimiser.improve(&mut descent);
            let reached = sum.value(&optimiser.network.store(descent.scratch));
            if reached <= best + 1e-12 {
                best = reached;
                std::mem::swap(current, descent.scratch);
            } else {
                optimiser.network.load(current, weights);
                optimiser.network.refresh();
            }
            if !optimiser.has_time() {
                break;
            }
        }
    }
}

impl Problem for Auto {
    type Genome = Design;

    fn objectives(&self) -> usize {
        3
    }

    fn start(&mut self, rng: &mut Rng) -> Design {
        Design::random(&self.relief, self.draw_weights(rng), rng)
    }

    /// Each child keeps its shipments, and takes some hubs and ties from the other parent.
    fn cross(&mut self, first: &mut Design, second: &mut Design, rng: &mut Rng) {
        self.scratch.clone_from(first);
        first.inherit(&self.relief, second, rng);
        second.inherit(&self.relief, &self.scratch, rng);
    }

    fn mutate(&mut self, design: &mut Design, rng: &mut Rng) {
        let weights = self.vary_weights(design.weights, rng);
        if rng.chance(tuning::RESTART_CHANCE) {
            *design = Design::random(&self.relief, weights, rng);
        }
        design.weights = weights;
    }

    /// Every child is improved for its own trade-off.
    fn score(&mut self, design: &mut Design) -> Score {
        self.optimiser.allow(self.child_work);
        self.optimiser.network.load(design, design.weights);
        self.optimiser.network.unexamined.fill(true);
        self.optimiser.network.ties_unexamined.fill(true);
        self.optimiser.improve(&mut ());
        Score::feasible(self.optimiser.network.store(design))
    }

    fn search(&mut self, search: &mut Search<Design>, rng: &mut Rng) {
        self.filter.adapt(search.archive);
        self.rescale(&search.archive.bounds());
        let filling = if self.only.is_some() { 0 } else { tuning::FILLING_WORK };
        self.optimiser.allow(tuning::WORK - filling);
        while self.optimiser.has_time() {
            self.intensify(search, rng);
        }
        self.optimiser.allow(filling);
        while self.optimiser.has_time() {
            self.fill_gaps(search, rng);
        }
        *search.evaluations += std::mem::take(&mut self.optimiser.simplex.trials);
    }
}

impl Decoder for Auto {
    type Plan = Plan;

    fn decode(&mut self, design: &Design) -> Plan {
        Plan::new(&self.relief, &design.open, &design.ties, &design.flows)
    }

    fn encode(&mut self, plan: &Plan) -> Option<Design> {
        let weights = std::array::from_fn(|axis| if self.only.is_none_or(|only| only == axis) { 1.0 } else { tuning::TIE_WEIGHT } / self.scale[axis]);
        Some(Design::of(&audit(&self.relief, plan), weights))
    }
}
