//! A relief plan as a circulation: source → suppliers → cities → sink → source.
//!
//! Nodes are the suppliers, the cities, the source and the sink. Arcs are the pairs, then one for each supplier
//! and city, whose bounds are its stock or its floor and demand, and last the return, which keeps `min_shipped`.

mod loading;
mod pricing;

use super::arc_cost::ArcCost;
use super::tree::Tree;
use crate::engine::Point;
use crate::problems::relief::Relief;
use std::sync::Arc as Shared;

#[derive(Clone, Copy)]
pub(super) struct Arc {
    pub tail: u32,
    pub head: u32,
    pub low: f64,
    pub high: f64,
    pub flow: f64,
    pub arc_cost: ArcCost,
    /// While in the tree: the slope that the potentials assume, and its fixed charge per tonne.
    pub linearised: [f64; 2],
    pub in_tree: bool,
    /// Whether it is in `Network::used`.
    listed: bool,
}

impl Arc {
    pub fn ends(&self) -> [usize; 2] {
        [self.tail as usize, self.head as usize]
    }

    /// How far the flow can rise, or fall.
    #[inline]
    pub fn room(&self, rising: bool) -> f64 {
        if rising { self.high - self.flow } else { self.flow - self.low }
    }
}

pub(super) struct Network {
    pub relief: Shared<Relief>,
    pub weights: Point,
    pub open: Vec<u32>,
    /// The hub of each supplier and city; empty if none is open.
    pub ties: Vec<u32>,
    pub arcs: Vec<Arc>,
    /// Each arc's `ArcCost::opening_rate`, side by side for a quick scan.
    pub opening: Vec<f64>,
    /// Every pair that carries something, and some that did.
    pub used: Vec<usize>,
    pub tree: Tree,
    /// The nodes whose shipments have changed since their arcs, or their ties, were last looked at closely.
    pub unexamined: Vec<bool>,
    pub ties_unexamined: Vec<bool>,
    /// Less than this many tonnes is rounding.
    pub rounding: f64,
    /// Counts steps by their rough cost, so that budgets need no clock.
    pub work: u64,
}

impl Network {
    pub fn new(relief: Shared<Relief>) -> Self {
        let (suppliers, places) = (relief.suppliers.len(), relief.suppliers.len() + relief.cities.len());
        let (source, sink) = (places, places + 1);
        let arc = |tail: usize, head: usize, low: f64, high: f64| Arc {
            tail: tail as u32,
            head: head as u32,
            low: low.min(high),
            high,
            flow: 0.0,
            arc_cost: ArcCost::linear(0.0),
            linearised: [0.0; 2],
            in_tree: false,
            listed: false,
        };
        // Bounds that the totals imply are stated too: an arc that cannot move is never tried.
        let (stock, demand) = (relief.total_stock(), relief.total_ceiling());
        let [spare_stock, spare_demand] = [stock, demand].map(|total| total - relief.least_shipped);
        let mut arcs = Vec::new();
        for (from, supplier) in relief.suppliers.iter().enumerate() {
            let most = |city: usize| supplier.stock.min(relief.cities[city].ceiling);
            arcs.extend((0..relief.cities.len()).map(|city| arc(from, suppliers + city, 0.0, most(city))));
        }
        for (node, supplier) in relief.suppliers.iter().enumerate() {
            arcs.push(arc(source, node, (supplier.stock - spare_stock).max(0.0), supplier.stock));
        }
        for (city, node) in relief.cities.iter().zip(suppliers..) {
            arcs.push(arc(node, sink, city.floor.max(city.ceiling - spare_demand), city.ceiling));
        }
        arcs.push(arc(sink, source, relief.least_shipped, stock.min(demand)));
        Network {
            weights: [f64::NAN; 3],
            open: Vec::new(),
            ties: vec![0; if relief.open_hubs > 0 { places } else { 0 }],
            opening: vec![0.0; arcs.len()],
            arcs,
            used: Vec::new(),
            tree: Tree::new(places + 2),
            unexamined: vec![false; places + 2],
            ties_unexamined: vec![false; places + 2],
            rounding: 1e-13 * stock.min(demand),
            work: 0,
            relief,
        }
    }

    pub fn suppliers(&self) -> usize {
        self.relief.suppliers.len()
    }

    pub fn cities(&self) -> usize {
        self.relief.cities.len()
    }

    pub fn places(&self) -> usize {
        self.suppliers() + self.cities()
    }

    pub fn pairs(&self) -> usize {
        self.suppliers() * self.cities()
    }

    /// The pairs that a supplier or city is an end of.
    pub fn pairs_at(&self, place: usize) -> impl Iterator<Item = usize> + use<> {
        match place.checked_sub(self.suppliers()) {
            None => (place * self.cities()..(place + 1) * self.cities()).step_by(1),
            Some(city) => (city..self.pairs()).step_by(self.cities()),
        }
    }

    /// A flow within rounding of a bound is put on it. With whole steps, every bound, kink and push is a multiple, so
    /// the nearest one is within rounding too.
    #[inline]
    pub fn snapped(&self, arc: usize, flow: f64) -> f64 {
        let Arc { low, high, .. } = self.arcs[arc];
        match flow {
            _ if flow <= low + self.rounding => low,
            _ if flow >= high - self.rounding => high,
            _ => self.relief.step.nearest(flow),
        }
    }

    pub fn set_flow(&mut self, at: usize, flow: f64) {
        self.arcs[at].flow = self.snapped(at, flow);
        if at < self.pairs() && !std::mem::replace(&mut self.arcs[at].listed, true) {
            self.used.push(at);
        }
    }

    /// Drops the empty pairs from `used`.
    pub fn tidy(&mut self) {
        self.used.retain(|&at| {
            self.arcs[at].listed = self.arcs[at].flow > 0.0;
            self.arcs[at].listed
        });
    }

    /// Marks a node's arcs and tie for another close look.
    pub fn mark_changed(&mut self, node: usize) {
        (self.unexamined[node], self.ties_unexamined[node]) = (true, true);
    }
}
