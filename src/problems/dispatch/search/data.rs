//! What the search works out about an instance once: neighbours, and the scale of its costs.

use super::Weights;
use super::tuning;
use super::value_table::ValueTable;
use crate::engine::Point;
use crate::matrix::Matrix;
use crate::problems::dispatch::Dispatch;
use crate::problems::vrp::nearest;
use std::sync::Arc;

pub(super) struct SearchData {
    pub dispatch: Arc<Dispatch>,
    pub customers: Vec<CustomerData>,
    /// For each customer: itself, then the nearest others.
    pub neighbours: Matrix<u32>,
    pub near_depots: Matrix<u32>,
    /// The distances transposed, where that makes a difference.
    inbound: Option<Matrix<f64>>,
    value_table: ValueTable,
    /// The price of carrying one unit one km.
    pub haul: f64,
    pub mean_demand: f64,
    pub total_floor: f64,
    /// What the demand that whole steps cannot meet adds to each objective of every plan.
    pub unmeetable: Point,
    /// The mean hours from a customer to a close neighbour.
    pub hop_hours: f64,
    /// How much a typical move changes each objective.
    move_size: Point,
}

/// A customer, as the inner loops read it.
#[derive(Clone, Copy)]
pub(super) struct CustomerData {
    /// In whole steps.
    pub demand: f64,
    /// What whole steps add to `min_fill` × `demand`.
    pub extra_floor: f64,
    /// How much of it may go unmet.
    pub slack: f64,
    /// The cost, and the efficiency lost, for each unit unmet.
    pub shortage_cost: f64,
    pub efficiency_loss: f64,
}

impl SearchData {
    pub fn new(dispatch: Arc<Dispatch>) -> Self {
        let Dispatch { customers, depots, km, prices, prospect, .. } = &*dispatch;
        let (count, nodes) = (customers.len(), customers.len() + depots.len());
        let customers: Vec<CustomerData> = customers
            .iter()
            .map(|customer| CustomerData {
                demand: customer.due,
                slack: customer.due - customer.floor,
                extra_floor: customer.floor - dispatch.min_fill * customer.due,
                shortage_cost: customer.shortage_cost,
                efficiency_loss: if customer.demand > 0.0 {
                    dispatch.fill_weight / customer.demand
                } else {
                    0.0
                },
            })
            .collect();
        let symmetric = (0..nodes).all(|from| (0..from).all(|to| km[from][to] == km[to][from]));
        let inbound = (!symmetric).then(|| Matrix::from_fn(nodes, nodes, |to, from| km[from][to]));
        let apart = |a: usize, b: usize| km[a][b].min(inbound.as_ref().unwrap_or(km)[a][b]);
        let neighbours =
            nearest(count, count, tuning::NEIGHBOURS, |a, b| if a == b { -1.0 } else { apart(a, b) });
        let near_depots =
            nearest(count, depots.len(), tuning::NEAR_DEPOTS, |to, depot| km[count + depot][to]);

        let mean = |each: &dyn Fn(usize) -> f64| (0..count).map(each).sum::<f64>() / count as f64;
        let from_depot = |customer: usize| km[count + near_depots[customer][0] as usize][customer];
        let hop =
            mean(&|one| apart(one, neighbours[one][3.min(count - 1)] as usize)).max(0.05 * mean(&from_depot));
        let (haul, mean_demand) = (prices.haul(), mean(&|one| customers[one].demand));
        let (hop_hours, usual_hours) = (hop * dispatch.pace, mean(&from_depot) * dispatch.pace);
        let opening = depots.iter().map(|depot| depot.opening_cost).sum::<f64>() / depots.len() as f64;
        let fixed_costs = prices.vehicle
            + opening / 200.0
            + mean(&|one| customers[one].shortage_cost * customers[one].slack);
        let move_size = [
            hop * (prices.km + haul * mean_demand) + 0.02 * fixed_costs,
            prospect.value(usual_hours) - prospect.value(usual_hours + hop_hours)
                + 0.1 * dispatch.fill_weight * (1.0 - dispatch.min_fill),
            0.0,
        ];
        SearchData {
            value_table: ValueTable::new(prospect, 16.0 * usual_hours + 64.0 * hop_hours),
            move_size: move_size.map(|size| if size > 1e-30 { size } else { 1.0 }),
            unmeetable: [
                dispatch.total(|customer| customer.shortage_cost * customer.unmet(customer.due)),
                dispatch.total(|customer| dispatch.fill_weight * customer.unmet_share(customer.due)),
                0.0,
            ],
            total_floor: dispatch.total(|customer| customer.floor),
            customers,
            neighbours,
            near_depots,
            inbound,
            haul,
            mean_demand,
            hop_hours,
            dispatch,
        }
    }

    /// The km to this node from each other.
    #[inline]
    pub fn km_to(&self, node: usize) -> &[f64] {
        &self.inbound.as_ref().unwrap_or(&self.dispatch.km)[node]
    }

    #[inline]
    pub fn time_value(&self, hours: f64) -> f64 {
        self.value_table.value(&self.dispatch.prospect, hours)
    }

    /// Whether a customer may get less than it asks.
    pub fn is_rationed(&self) -> bool {
        self.dispatch.min_fill < 1.0
    }

    /// Whether it is worth searching over which depots to open.
    pub fn has_siting(&self) -> bool {
        self.dispatch.depots.len() > 1 && self.dispatch.depots.iter().any(|depot| depot.opening_cost > 0.0)
    }

    /// How much a typical move changes the weighted sum. Temperatures are multiples of this.
    pub fn move_size(&self, weights: Weights) -> f64 {
        weights.of(&self.move_size)
    }

    /// The penalty per unit at which missing a rule by one mean demand costs as much as a typical move.
    pub fn penalty_scale(&self, weights: Weights) -> f64 {
        self.move_size(weights) / self.mean_demand.max(1e-9)
    }

    /// Weights for a `share` from 0 (cost alone) to 1 (efficiency alone).
    /// Neither weight is ever 0, so that it still breaks ties.
    pub fn weights_for(&self, share: f64) -> Weights {
        let share = share.clamp(1e-6, 1.0 - 1e-6);
        Weights { cost: (1.0 - share) / self.move_size[0], efficiency: share / self.move_size[1] }
    }

    /// The weighted price of leaving out one unit of a customer this far along its route. It is below 0 where
    /// the haul saved is worth more than the shortage.
    #[inline]
    pub fn margin(&self, weights: Weights, need: &CustomerData, km: f64) -> f64 {
        weights.cost * (need.shortage_cost - self.haul * km) + weights.efficiency * need.efficiency_loss
    }
}
