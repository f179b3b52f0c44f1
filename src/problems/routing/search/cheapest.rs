//! The search for the cheapest plan, and before that for any feasible one.

use super::Genome;
use super::annealing::{Annealing, Task};
use crate::engine::{Rng, Score, Search};
use crate::matrix::Matrix;
use crate::problems::rounding::excess;
use crate::problems::routing::solution::{SearchData, Solution};
use crate::problems::routing::tuning;
use crate::problems::vrp::{DepotSets, Proposals, allocate};
use std::sync::Arc;

pub(super) struct CheapestSearch {
    data: Arc<SearchData>,
    annealing: Annealing,
    sets: DepotSets<Genome>,
    siting: Option<Siting>,
    runs: u32,
}

impl CheapestSearch {
    pub fn new(data: &Arc<SearchData>, cost_only: bool) -> Self {
        CheapestSearch {
            data: data.clone(),
            annealing: Annealing::new(data, cost_only),
            sets: DepotSets::new(data.customers.len(), data.move_size(data.hop_km), tuning::LONGEST_RUN),
            siting: data.has_siting().then(|| Siting::new(data)),
            runs: 0,
        }
    }

    pub fn advance(&mut self, work: u64, search: &mut Search<Genome>, rng: &mut Rng) {
        let until = self.annealing.solution.work + work;
        while self.annealing.solution.work < until {
            if self.annealing.is_over() {
                self.begin(search, rng);
            }
            if let Some((best, score)) = self.annealing.advance(until, search, rng) {
                record(&mut self.sets, &self.data, best, score, true);
            }
        }
    }

    fn begin(&mut self, search: &mut Search<Genome>, rng: &mut Rng) {
        let (data, archive) = (&*self.data, &*search.archive);
        let cheapest = archive.genomes().first().zip(archive.points().first().copied().map(Score::feasible));
        let members = search.pool.iter().map(|(member, genome)| (genome, member.score));
        let nearest = || members.min_by(|a, b| a.1.violation.total_cmp(&b.1.violation));
        let (known, score) = cheapest.or_else(nearest).expect("a population is never empty");
        record(&mut self.sets, data, known, score, false);
        let run = self.sets.next_run(|known, budget| {
            let Siting { proposals, estimate } = self.siting.as_mut()?;
            let (open, work) =
                proposals.next(known, data.customers.len(), budget, &|open| estimate.of(data, open), rng);
            self.annealing.solution.work += work;
            open
        });
        self.runs += 1;
        // There may be no feasible plan at all. Until one is found, some runs look for the one that serves most.
        let strict = cheapest.is_none() && self.runs.is_multiple_of(3);
        let task = Task {
            start: if strict { known } else { run.start },
            open: run.open.as_deref().filter(|_| cheapest.is_some()),
            caps: Solution::no_caps(data),
            moves: run.moves,
            strict,
            copy_chance: 0.0,
            prices: [None; 2],
        };
        self.annealing.begin(task, rng);
    }
}

fn record(sets: &mut DepotSets<Genome>, data: &SearchData, tours: &Genome, score: Score, from_run: bool) {
    let mut open = vec![!data.has_siting(); data.depots.len()];
    tours.iter().for_each(|tour| open[tour.depot] = true);
    // A plan that breaks a rule may look far cheaper than its depots allow.
    let value = score.point[0] * if score.is_feasible() { 1.0 } else { 1.02 + score.violation };
    sets.record(open, tours.clone(), score.is_feasible(), value, from_run);
}

struct Siting {
    proposals: Proposals,
    estimate: Estimate,
}

/// The cost of a set of depots, if each customer paid its share of a full vehicle's drive to it and back.
struct Estimate {
    /// For each customer to route, and each depot.
    prices: Matrix<f64>,
    demands: Vec<f64>,
}

impl Siting {
    fn new(data: &SearchData) -> Self {
        let (routing, count) = (&*data.routing, data.customers.len());
        let own = |index: usize| &routing.customers[data.customers[index] as usize];
        // Even a customer that asks for nothing needs a depot.
        let demands: Vec<f64> = (0..count).map(|index| own(index).demand.max(1e-12)).collect();
        let prices = Matrix::from_fn(count, data.depots.len(), |index, depot| {
            let (customer, home) = (data.customers[index] as usize, routing.depot_node(depot));
            let km = (data.km_to(customer)[home] + routing.network.km[customer][home])
                .min(4.0 * routing.network.longest_km);
            let kinds = data.depots[depot].vehicles.iter().filter(|&&kind| own(index).allows(kind, depot));
            let price = |&kind: &usize| {
                let vehicle = &routing.vehicles[kind];
                vehicle.cost(km, km * vehicle.pace)
                    * (demands[index] / vehicle.capacity).max(1.0 / count as f64)
            };
            kinds.map(price).fold(1e100, f64::min)
        });
        Siting { proposals: Proposals::default(), estimate: Estimate { prices, demands } }
    }
}

impl Estimate {
    fn of(&self, data: &SearchData, open: &[usize]) -> Option<f64> {
        let depots = || open.iter().map(|&depot| &data.depots[depot]);
        if excess(self.demands.iter().sum(), depots().map(|depot| depot.stock).sum()) > 0.0 {
            return None;
        }
        let mut cost: f64 = depots().map(|depot| depot.opening_cost).sum();
        let room = data.depots.iter().map(|depot| depot.stock).collect();
        allocate(&self.prices, &self.demands, open, room, &mut |customer, depot, part| {
            cost += self.prices[customer][depot] * part / self.demands[customer];
        });
        (cost < 1e50).then_some(cost)
    }
}
