//! What the search looks up, laid out for speed.

use crate::matrix::Matrix;
use crate::problems::metro::Metro;
use crate::problems::metro::instance::Feed;
use crate::sort::StableSort;
use std::sync::Arc;

pub(super) struct Tables {
    pub metro: Arc<Metro>,
    /// Each hub's place among a customer's choices, as `[hub][customer]`.
    pub rank: Matrix<u16>,
    /// Each hub's customers, the best liked first.
    pub queue: Matrix<Entry>,
    /// Van cost and satisfaction, as `[hub][customer]`.
    pub pair_values: Matrix<[f64; 2]>,
    pub demand: Vec<f64>,
    pub total_demand: f64,
    pub least_demand: f64,
    pub room: Vec<f64>,
    /// Each hub's feeds, cheapest first.
    pub supplies: Vec<Vec<Supply>>,
    /// The hubs that each terminal can feed.
    pub reach: Vec<Vec<usize>>,
}

/// A customer, and the place among its choices of the hub in whose queue it stands.
#[derive(Clone, Copy, Default)]
pub(super) struct Entry {
    pub customer: u16,
    pub rank: u16,
}

/// A feed from its terminal's nearest yard; no other yard can be better.
#[derive(Clone, Copy)]
pub(super) struct Supply {
    pub feed: Feed,
    pub yard: usize,
    /// Per unit.
    pub price: f64,
}

impl Tables {
    pub fn new(metro: Arc<Metro>) -> Self {
        let (hubs, customers) = (metro.hubs.len(), metro.customers.len());
        let mut rank = Matrix::from_fn(hubs, customers, |_, _| 0);
        let mut queue = Matrix::from_fn(hubs, customers, |_, _| Entry::default());
        for customer in 0..customers {
            for (&hub, place) in metro.preferences.choices[customer].iter().zip(0..) {
                rank[hub as usize][customer] = place;
                let standing = metro.preferences.standing[hub as usize][customer];
                queue[hub as usize][standing as usize] = Entry { customer: customer as u16, rank: place };
            }
        }
        let nearest_yard = |terminal: usize| {
            let km = &metro.truck_km[terminal];
            (0..km.len()).min_by(|&a, &b| km[a].total_cmp(&km[b])).unwrap_or(0)
        };
        let yards: Vec<usize> = (0..metro.terminals.len()).map(nearest_yard).collect();
        let supply = |feed: &Feed| {
            let yard = yards[feed.terminal];
            Supply { feed: *feed, yard, price: metro.supply_price(feed, yard) }
        };
        let mut supplies: Vec<Vec<Supply>> =
            metro.hubs.iter().map(|hub| hub.feeds.iter().map(supply).collect()).collect();
        supplies.iter_mut().for_each(|list| list.stable_sort_by(|a, b| a.price.total_cmp(&b.price)));
        let reach = |terminal| {
            (0..hubs)
                .filter(|&hub| metro.hubs[hub].feeds.iter().any(|feed| feed.terminal == terminal))
                .collect()
        };
        let demand: Vec<f64> = metro.customers.iter().map(|customer| customer.demand).collect();
        Tables {
            rank,
            queue,
            pair_values: Matrix::from_fn(hubs, customers, |hub, customer| {
                [metro.van_cost(hub, customer), metro.preferences.satisfaction(hub, customer)]
            }),
            total_demand: demand.iter().sum(),
            least_demand: demand.iter().copied().fold(f64::INFINITY, f64::min),
            demand,
            room: metro.hubs.iter().map(|hub| hub.room()).collect(),
            supplies,
            reach: (0..metro.terminals.len()).map(reach).collect(),
            metro,
        }
    }

    pub fn choices(&self, customer: usize) -> impl Iterator<Item = usize> + Clone {
        self.metro.preferences.choices[customer].iter().map(|&hub| hub as usize)
    }

    /// The hub's cheapest feed from an open terminal.
    #[inline]
    pub fn supply(&self, hub: usize, terminals: &[bool]) -> Option<&Supply> {
        self.supplies[hub].iter().find(|supply| terminals[supply.feed.terminal])
    }
}
