//! What a set of depots is worth, by an estimate that needs no routes.

use super::Weights;
use super::data::SearchData;

use crate::matrix::Matrix;
use crate::problems::rounding::excess;
use crate::problems::vrp::allocate;

pub(super) struct Siting {
    weights: Weights,
    /// For each customer and depot: the direct haul and time, and the customer's share of a full round trip.
    service: Matrix<f64>,
    demands: Vec<f64>,
}

impl Siting {
    pub fn new(data: &SearchData, weights: Weights) -> Self {
        let dispatch = &*data.dispatch;
        let service = Matrix::from_fn(data.customers.len(), dispatch.depots.len(), |customer, depot| {
            let (home, demand) = (dispatch.depot_node(depot), data.customers[customer].demand);
            let (out, back) = (data.km_to(customer)[home], dispatch.km[customer][home]);
            let cost = demand * (data.haul * out + dispatch.prices.km * (out + back) / dispatch.capacity);
            weights.cost * cost - weights.efficiency * data.time_value(dispatch.hours(home, customer))
        });
        Siting { weights, service, demands: data.customers.iter().map(|customer| customer.demand).collect() }
    }

    /// The weighted sum if each customer's floor came from the cheapest of these depots that has stock. `None` if
    /// they cannot meet the floors.
    pub fn estimate(&self, data: &SearchData, open: &[usize]) -> Option<f64> {
        let dispatch = &*data.dispatch;
        let depots = || open.iter().map(|&depot| &dispatch.depots[depot]);
        if excess(data.total_floor, depots().map(|depot| depot.stock).sum()) > 0.0 {
            return None;
        }
        let mut estimate = self.weights.cost * depots().map(|depot| depot.opening_cost).sum::<f64>();
        let room: Vec<f64> = dispatch.depots.iter().map(|depot| depot.stock / dispatch.min_fill).collect();
        // For each depot: its demand, and the price of leaving all of that unmet.
        let mut served = vec![[0.0; 2]; room.len()];
        allocate(&self.service, &self.demands, open, room, &mut |customer, depot, part| {
            let (need, km) = (&data.customers[customer], data.km_to(customer)[dispatch.depot_node(depot)]);
            estimate += self.service[customer][depot] * part / need.demand;
            served[depot][0] += part;
            served[depot][1] += part * data.margin(self.weights, need, km);
        });
        let short = dispatch.depots.iter().zip(served).filter(|(depot, [demand, _])| *demand > depot.stock);
        Some(
            estimate
                + short.map(|(depot, [demand, price])| (1.0 - depot.stock / demand) * price).sum::<f64>(),
        )
    }
}
