//! What a search works out about an instance once. The pinned routes, and the customers whom nothing can serve,
//! are taken out here: the search sees only what is left.

use super::limits::PerLimit;
use super::segment::Segment;
use crate::matrix::Matrix;
use crate::problems::routing::objectives::{Goal, Values};
use crate::problems::routing::tour::Usage;
use crate::problems::routing::{Routing, tuning};
use crate::problems::vrp::nearest;
use crate::sort::StableSort;
use std::sync::Arc;

pub(crate) struct SearchData {
    pub(in super::super) routing: Arc<Routing>,
    /// The customers to route.
    pub customers: Vec<u32>,
    /// The vehicles of each kind that are free.
    pub counts: Vec<f64>,
    pub depots: Vec<DepotData>,
    /// What the pinned routes and the customers whom nothing can serve add to every plan.
    pub(in super::super) settled: Values,
    /// For each customer: itself, then the nearest others.
    pub(super) neighbours: Matrix<u32>,
    /// For each customer, the nearest depots first.
    pub(super) near_depots: Matrix<u32>,
    /// The distances transposed, where that makes a difference.
    inbound: Option<Matrix<f64>>,
    /// A call at each node.
    pub(super) calls: Vec<Segment>,
    /// Each kind's `max_km`, cut so that a route with a closed road passes it.
    pub(super) max_km: Vec<f64>,
    /// Whether times count. If not, they are not worked out.
    pub is_timed: bool,
    pub has_windows: bool,
    pub soft_windows: bool,
    /// Whether customers may be left out.
    pub optional: bool,
    pub(super) has_lists: bool,
    pub(super) has_stock_limits: bool,
    /// The mean cost of a km, its time included.
    pub km_cost: f64,
    /// The mean km from a customer to a close neighbour.
    pub hop_km: f64,
    /// The part of a typical move's cost that does not depend on km.
    lump_cost: f64,
    /// How far a typical move goes past each limit.
    pub units: PerLimit,
    /// More than serving any one customer could cost.
    pub(super) prohibitive: f64,
}

pub(crate) struct DepotData {
    pub stock: f64,
    /// 0 if a pinned route has opened it.
    pub opening_cost: f64,
    /// The kinds of vehicle that may leave it, the smallest first.
    pub vehicles: Vec<usize>,
    /// The least fixed cost, and the least cost a km, among them.
    pub least_costs: [f64; 2],
}

impl SearchData {
    /// `times_wanted` says that an objective needs the routes' times, even if no rule or price does.
    pub(in super::super) fn new(routing: Arc<Routing>, times_wanted: bool) -> Self {
        let Routing { customers: all, vehicles, windows, network, .. } = &*routing;
        let mut usage = Usage::new(&routing);
        routing
            .pinned
            .iter()
            .for_each(|tour| usage.add(&routing, tour, &tour.journey(&routing).best_timing()));
        let is_free = |customer: usize| usage.visits[customer] == 0 && routing.obstacles[customer].is_none();
        let customers: Vec<u32> =
            (0..all.len() as u32).filter(|&customer| is_free(customer as usize)).collect();
        let blocked = usage.left_out().filter(|&customer| !is_free(customer));
        let unserved = blocked.fold(0.0, |sum, customer| sum + all[customer].priority);
        let counts: Vec<f64> =
            vehicles.iter().zip(&usage.vehicles).map(|(kind, used)| kind.count - used).collect();
        let depots = (0..routing.depots.len()).map(|depot| DepotData::new(&routing, depot, &usage, &counts));

        let (km, nodes, soft_windows) = (&network.km, windows.len(), routing.weighs(Goal::Lateness));
        let symmetric = (0..nodes).all(|from| (0..from).all(|to| km[from][to] == km[to][from]));
        let inbound = (!symmetric).then(|| Matrix::from_fn(nodes, nodes, |to, from| km[from][to]));
        let apart = |a: usize, b: usize| km[a][b].min(inbound.as_ref().unwrap_or(km)[a][b]);
        let rank = |a: usize, b: usize| match b {
            _ if !is_free(b) => f64::INFINITY,
            _ if a == b => -1.0,
            _ => apart(a, b),
        };
        let neighbours = nearest(all.len(), all.len(), tuning::NEIGHBOURS.min(customers.len()), rank);
        let near_depots = nearest(all.len(), routing.depots.len(), tuning::NEAR_DEPOTS, |to, depot| {
            apart(to, all.len() + depot)
        });
        let call = |node: usize| {
            let never_late = soft_windows && all.get(node).is_some_and(|customer| customer.priority == 0.0);
            let window = windows[node];
            Segment::stop(window.start, if never_late { f64::INFINITY } else { window.end }, window.service)
        };

        let count = customers.len().max(1) as f64;
        let mean =
            |each: &dyn Fn(usize) -> f64| customers.iter().map(|&at| each(at as usize)).sum::<f64>() / count;
        let fleet_mean =
            |each: &dyn Fn(usize) -> f64| (0..vehicles.len()).map(each).sum::<f64>() / vehicles.len() as f64;
        let open_road = |a: usize, b: usize| apart(a, b).min(network.longest_km);
        let close = |one: usize| neighbours[one][3.min(customers.len() - 1)] as usize;
        let from_depot = mean(&|one| open_road(one, all.len() + near_depots[one][0] as usize));
        let hop_km = mean(&|one| open_road(one, close(one))).max(0.05 * from_depot);
        let pace = fleet_mean(&|kind| vehicles[kind].pace);
        let hop_hours = mean(&|one| network.hours(one, close(one), open_road(one, close(one)), pace));
        let hours = hop_hours + 0.5 * mean(&|one| windows[one].service);
        let km_cost = fleet_mean(&|kind| {
            vehicles[kind].cost_per_km + vehicles[kind].cost_per_hour * vehicles[kind].pace
        });
        let opening = routing.depots.iter().map(|depot| depot.opening_cost);
        let fixed = fleet_mean(&|kind| vehicles[kind].fixed_cost);
        let (demand, priority) = (mean(&|one| all[one].demand), mean(&|one| all[one].priority));
        let units = [demand, hours, hop_km, demand, hours, hours * priority, priority];
        let day = windows.iter().fold(0.0, |last: f64, window| last.max(window.start + window.service));
        let dearest = vehicles
            .iter()
            .map(|kind| kind.cost(2.0 * network.longest_km, day + 2.0 * network.longest_km * kind.pace));

        let has_windows = windows.iter().any(|window| window.end.is_finite())
            || windows[..all.len()].iter().any(|window| window.start > 0.0);
        let hours_count = vehicles.iter().any(|kind| kind.cost_per_hour > 0.0 || kind.max_hours.is_finite());
        SearchData {
            settled: Values { unserved, ..usage.totals(&routing) },
            depots: depots.collect(),
            calls: (0..nodes).map(call).collect(),
            max_km: vehicles.iter().map(|kind| kind.max_km.min(network.closed_km / 2.0)).collect(),
            is_timed: times_wanted || has_windows || hours_count,
            optional: routing.weighs(Goal::Unserved),
            has_lists: all
                .iter()
                .any(|customer| !customer.depots.is_empty() || !customer.vehicles.is_empty()),
            has_stock_limits: routing.depots.iter().any(|depot| depot.stock.is_finite()),
            lump_cost: tuning::FIXED_COST_SHARE
                * (fixed + opening.clone().sum::<f64>() / routing.depots.len() as f64 / 200.0),
            units: PerLimit(units.map(|unit| if unit > 1e-12 { unit } else { 1.0 })),
            prohibitive: 100.0 * (1.0 + dearest.fold(0.0, f64::max) + opening.fold(0.0, f64::max)),
            customers,
            counts,
            neighbours,
            near_depots,
            inbound,
            has_windows,
            soft_windows,
            km_cost,
            hop_km,
            routing,
        }
    }

    /// The km to this node from each other.
    #[inline]
    pub fn km_to(&self, node: usize) -> &[f64] {
        &self.inbound.as_ref().unwrap_or(&self.routing.network.km)[node]
    }

    /// How much a typical move changes the cost, where legs between customers are this long.
    pub fn move_size(&self, leg_km: f64) -> f64 {
        Some(leg_km * self.km_cost + self.lump_cost).filter(|&size| size > 1e-30).unwrap_or(1.0)
    }

    /// Whether it is worth searching over which depots to open.
    pub fn has_siting(&self) -> bool {
        self.depots.len() > 1 && self.depots.iter().any(|depot| depot.opening_cost > 0.0)
    }

    /// What leaving a customer out counts for where everyone should be served.
    #[inline]
    pub(super) fn absence_price(&self, customer: u32) -> f64 {
        self.prohibitive
            * (0.1 + self.routing.customers[customer as usize].priority / self.units[super::Limit::Unserved])
    }
}

impl DepotData {
    fn new(routing: &Routing, depot: usize, pinned: &Usage, counts: &[f64]) -> Self {
        let (fleet, shipped) = (&routing.vehicles, pinned.shipped[depot]);
        let mut vehicles: Vec<usize> =
            (0..fleet.len()).filter(|&kind| counts[kind] > 0.0 && fleet[kind].may_leave(depot)).collect();
        vehicles.stable_sort_by(|&a, &b| fleet[a].capacity.total_cmp(&fleet[b].capacity));
        let least_costs = vehicles.iter().fold([f64::MAX; 2], |[fixed, per_km], &kind| {
            [fixed.min(fleet[kind].fixed_cost), per_km.min(fleet[kind].cost_per_km)]
        });
        DepotData {
            stock: routing.depots[depot].stock - shipped.unwrap_or(0.0),
            opening_cost: if shipped.is_some() { 0.0 } else { routing.depots[depot].opening_cost },
            vehicles,
            least_costs,
        }
    }
}
