//! The search along the front. Each run minimises cost under caps on the other objectives (the ε-constraint method),
//! since weighted sums miss most of a front that is made of steps.

use super::Genome;
use super::annealing::{Annealing, Task};
use crate::engine::{Bounds, Point, Rng, Search, thinning};
use crate::problems::GOLDEN_STEP;
use crate::problems::routing::objectives::{Goal, Values};
use crate::problems::routing::solution::{SearchData, Solution};
use crate::problems::routing::tuning;
use std::sync::Arc;

/// Where a search sets its caps, and for how long.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// At or past the best value of one objective: this one, or each but cost in turn.
    Ends(Option<usize>),
    /// At the user's limits, in ever longer runs.
    AtLimits,
    /// Evenly over the front, in ever longer runs.
    Sweep,
    /// Beside the front's own plans, in short runs.
    Polish,
}

pub(super) struct FrontSearch {
    role: Role,
    data: Arc<SearchData>,
    annealing: Annealing,
    /// No plan does better than these.
    floors: Values,
    /// The user's, which no cap is above.
    limits: Point,
    runs: u32,
}

impl FrontSearch {
    pub fn new(data: &Arc<SearchData>, role: Role, limits: Point) -> Self {
        FrontSearch {
            role,
            data: data.clone(),
            annealing: Annealing::new(data, false),
            floors: floors(data),
            limits,
            runs: 0,
        }
    }

    /// The archive must not be empty.
    pub fn advance(&mut self, work: u64, search: &mut Search<Genome>, rng: &mut Rng) {
        let until = self.annealing.solution.work + work;
        while self.annealing.solution.work < until {
            if self.annealing.is_over() {
                self.begin(search, rng);
            }
            self.annealing.advance(until, search, rng);
        }
    }

    fn begin(&mut self, search: &Search<Genome>, rng: &mut Rng) {
        let (front, bounds) = (search.archive.points(), search.archive.bounds());
        self.runs += 1;
        let grown =
            (10.0 + tuning::SWEEP_GROWTH * f64::from(self.runs)).min(tuning::LONGEST_RUN as f64 / 2.0);
        let (mut caps, moves_each) = match self.role {
            Role::AtLimits => (Solution::no_caps(&self.data), 2.0 * grown),
            Role::Ends(only) => {
                (self.end_caps(front, only, rng), grown * if only.is_some() { 2.0 } else { 1.0 })
            }
            Role::Sweep if rng.chance(0.6) => (self.spread_caps(&bounds, rng), grown),
            Role::Sweep => (self.caps_beside(rng.pick(front), rng), grown),
            Role::Polish => {
                (self.caps_beside(rng.pick(front), rng), tuning::POLISH_RUN * rng.between(0.5, 1.5))
            }
        };
        for (axis, goal) in self.others() {
            let limit = if goal == Goal::Vehicles { self.limits[axis].floor() } else { self.limits[axis] };
            caps[goal] = caps[goal].min(limit.max(self.floors[goal]));
        }
        let price = |goal: Goal| {
            let axis = self.data.routing.goals.iter().position(|&chosen| chosen == goal)?;
            Some(bounds.range(0) / bounds.range(axis)).filter(|slope| slope.is_normal())
        };
        let task = Task {
            start: &search.archive.genomes()[self.start(front, &bounds, &caps, rng)],
            open: None,
            caps,
            moves: (moves_each * self.data.customers.len() as f64).max(40.0) as u64,
            strict: false,
            copy_chance: tuning::COPY_CHANCE,
            prices: [Goal::Lateness, Goal::Unserved]
                .map(|goal| price(goal).map(|price| price * rng.log_between(0.7, 5.0))),
        };
        self.annealing.begin(task, rng);
    }

    /// The objectives after cost, by their place in a point.
    fn others(&self) -> impl Iterator<Item = (usize, Goal)> + Clone {
        self.data.routing.goals.iter().copied().enumerate().skip(1)
    }

    /// Tries to better an objective's best value, or to make that value cheaper.
    fn end_caps(&self, front: &[Point], only: Option<usize>, rng: &mut Rng) -> Values {
        let (goals, mut caps) = (&self.data.routing.goals, Solution::no_caps(&self.data));
        let axis = only.unwrap_or(1 + self.runs as usize % (goals.len() - 1));
        let (goal, best) = (goals[axis], front[thinning::best(front, axis).unwrap_or(0)]);
        let (value, floor) = (best[axis], self.floors[goal].min(best[axis]));
        caps[goal] = match goal {
            _ if rng.chance(0.3) => value,
            Goal::Vehicles => value - 1.0,
            _ if rng.chance(0.2) => floor,
            Goal::Longest => value - (value - floor) * rng.log_between(0.01, 0.6),
            _ => value - (value - floor) * rng.log_between(0.05, 1.0),
        }
        .max(floor);
        // Of three objectives, the front also has a corner where two are at their best.
        for (other, goal) in self.others().filter(|&(other, _)| other != axis && only.is_none()) {
            if rng.chance(0.4) {
                caps[goal] = self.just_below(goal, best[other]);
            }
        }
        caps
    }

    fn spread_caps(&self, bounds: &Bounds, rng: &mut Rng) -> Values {
        let mut caps = Solution::no_caps(&self.data);
        for (axis, goal) in self.others() {
            let share = if axis == 1 { (f64::from(self.runs) * GOLDEN_STEP).fract() } else { rng.unit() };
            let cap = bounds.low[axis] + share * bounds.range(axis);
            caps[goal] = if goal == Goal::Vehicles { cap.round() } else { cap };
        }
        caps
    }

    /// Asks for a plan that is as good as this one but for its cost, or just better in one objective.
    fn caps_beside(&self, point: &Point, rng: &mut Rng) -> Values {
        let mut caps = Solution::no_caps(&self.data);
        let (count, bettered) = (self.others().count(), rng.below(self.others().count() + 1));
        for (axis, goal) in self.others() {
            if axis == bettered {
                caps[goal] = self.just_below(goal, point[axis]);
            } else if count == 1 || rng.chance(0.8) {
                caps[goal] = point[axis];
            }
        }
        caps
    }

    fn just_below(&self, goal: Goal, value: f64) -> f64 {
        let below = if goal == Goal::Vehicles { value - 1.0 } else { value * (1.0 - 1e-4) - 1e-6 };
        below.max(self.floors[goal].min(value))
    }

    /// The cheapest plan within the caps, or else the one that is least past them.
    fn start(&self, front: &[Point], bounds: &Bounds, caps: &Values, rng: &mut Rng) -> usize {
        let past = |index: usize| {
            let share = |(axis, goal): (usize, Goal)| {
                (front[index][axis] - caps[goal]).max(0.0) / bounds.range(axis).max(1e-9)
            };
            self.others().map(share).sum::<f64>()
        };
        // The front is in order of rising cost.
        let within = (0..front.len()).find(|&index| past(index) == 0.0);
        let nearest = (0..within.unwrap_or(front.len())).min_by(|&a, &b| past(a).total_cmp(&past(b)));
        within.filter(|_| !rng.chance(tuning::OVER_START_CHANCE)).or(nearest).unwrap_or(0)
    }
}

fn floors(data: &SearchData) -> Values {
    let (routing, mut floors) = (&*data.routing, data.settled);
    let customers = data.customers.iter().map(|&customer| customer as usize);
    if data.optional {
        return Values { vehicles: floors.vehicles.max(1.0), ..floors };
    }
    let most = routing.vehicles.iter().fold(0.0, |most: f64, kind| most.max(kind.capacity * kind.max_trips));
    let demand: f64 = customers.clone().map(|customer| routing.customers[customer].demand).sum();
    floors.vehicles += libm::ceil(demand / most - 1e-9).max(1.0);
    if routing.weighs(Goal::Longest) && routing.network.is_metric {
        let alone = |customer: usize| {
            let hours = routing.starts().map(|(kind, depot)| {
                let (vehicle, km) =
                    (&routing.vehicles[kind], data.km_to(customer)[routing.depot_node(depot)]);
                km * vehicle.pace * if vehicle.returns { 2.0 } else { 1.0 }
            });
            routing.windows[customer].service + hours.fold(f64::INFINITY, f64::min)
        };
        floors.longest = customers.map(alone).fold(floors.longest, f64::max);
    }
    floors
}
