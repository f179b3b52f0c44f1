//! What hubs and customers think of each other.

use super::centrality::Centralities;
use super::instance::{Customer, Hub};
use crate::matrix::Matrix;
use crate::scenario::input::Input;
use crate::sort::StableSort;

/// A customer at the station's door counts as this far away.
const NEAREST_KM: f64 = 0.05;
/// Likings this close, relative to their size, are a tie.
const TIE: f64 = 1e-9;
const WEIGHTS: [&str; 4] = ["weight_degree", "weight_betweenness", "weight_closeness", "weight_eigenvector"];

pub(super) struct Preferences {
    /// How much a hub likes a customer, as `[hub][customer]`.
    pub alpha: Matrix<f64>,
    /// How much a customer likes a hub, also as `[hub][customer]`.
    pub beta: Matrix<f64>,
    /// Each customer's hubs, best first. Ties go to the earlier row, here and in `standing`.
    pub choices: Matrix<u32>,
    /// Each customer's place in a hub's list, as `[hub][customer]`; 0 is best.
    pub standing: Matrix<u32>,
    /// Each hub's weighted share of the candidates' centralities.
    pub prominence: Vec<f64>,
}

impl Preferences {
    pub fn new(
        input: &Input,
        hubs: &[Hub],
        customers: &[Customer],
        van_km: &Matrix<f64>,
        centralities: &[Centralities],
    ) -> Self {
        let (height, width) = (hubs.len(), customers.len());
        let near = |hub: usize, customer: usize| 1.0 / van_km[hub][customer].max(NEAREST_KM);
        let of_hub: Vec<f64> = (0..height).map(|hub| (0..width).map(|at| near(hub, at)).sum()).collect();
        let of_customer: Vec<f64> = (0..width).map(|at| (0..height).map(|hub| near(hub, at)).sum()).collect();
        let demand: f64 = customers.iter().map(|customer| customer.demand).sum();
        let prominence = prominence(input, hubs, centralities);
        let [for_distance, for_demand, for_hub_distance] =
            ["hub_weight_distance", "hub_weight_demand", "weight_distance"].map(|name| input.number(name));
        let alpha = Matrix::from_fn(height, width, |hub, at| {
            (for_distance * (near(hub, at) / of_hub[hub]) + for_demand * (customers[at].demand / demand))
                / 2.0
        });
        let beta = Matrix::from_fn(height, width, |hub, at| {
            (for_hub_distance * (near(hub, at) / of_customer[at]) + prominence[hub]) / 5.0
        });
        let mut choices = Matrix::from_fn(width, height, |_, _| 0);
        for customer in 0..width {
            choices[customer].copy_from_slice(&falling(height, |hub| beta[hub][customer]));
        }
        let mut standing = Matrix::from_fn(height, width, |_, _| 0);
        for hub in 0..height {
            for (customer, place) in falling(width, |at| alpha[hub][at]).into_iter().zip(0..) {
                standing[hub][customer as usize] = place;
            }
        }
        Preferences { alpha, beta, choices, standing, prominence }
    }

    /// Whether the customer likes the first hub strictly more than the second.
    #[inline]
    pub fn prefers(&self, customer: usize, first: usize, second: usize) -> bool {
        self.beta[first][customer] > self.beta[second][customer] * (1.0 + TIE)
    }

    /// Whether the hub likes the first customer strictly less than the second.
    #[inline]
    pub fn likes_less(&self, hub: usize, first: usize, second: usize) -> bool {
        self.alpha[hub][first] < self.alpha[hub][second] * (1.0 - TIE)
    }

    /// What the pair adds to the objective.
    #[inline]
    pub fn satisfaction(&self, hub: usize, customer: usize) -> f64 {
        self.alpha[hub][customer] + self.beta[hub][customer]
    }
}

fn prominence(input: &Input, hubs: &[Hub], centralities: &[Centralities]) -> Vec<f64> {
    let mut prominence = vec![0.0; hubs.len()];
    for (kind, weight) in WEIGHTS.map(|name| input.number(name)).into_iter().enumerate() {
        let total: f64 = hubs.iter().map(|hub| centralities[hub.station][kind]).sum();
        for (sum, hub) in prominence.iter_mut().zip(hubs).filter(|_| total > 0.0) {
            *sum += weight * (centralities[hub.station][kind] / total);
        }
    }
    prominence
}

/// Indices by falling value, the earlier first in a tie.
fn falling(count: usize, value: impl Fn(usize) -> f64) -> Vec<u32> {
    let mut keyed: Vec<(f64, u32)> = (0..count).map(value).zip(0..).collect();
    keyed.stable_sort_by(|a, b| b.0.total_cmp(&a.0));
    keyed.into_iter().map(|(_, index)| index).collect()
}
