//! A relief plan as a circulation: source → suppliers → cities → sink → source.
//!
//! Nodes are the suppliers, the cities, the source and the sink. Arcs are the pairs, then one for each supplier
//! and city, whose bounds are its stock or its floor and demand, and last the return, which keeps `min_shipped`.

use super::design::Design;
use super::tariff::Tariff;
use super::tree::{Branch, Tree};
use crate::engine::Point;
use crate::problems::relief::Relief;
use crate::problems::relief::plan::Flow;
use std::sync::Arc as Shared;

#[derive(Clone, Copy)]
pub(super) struct Arc {
    pub tail: u32,
    pub head: u32,
    pub low: f64,
    pub high: f64,
    pub flow: f64,
    pub tariff: Tariff,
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
    /// Each arc's `Tariff::opening_rate`, side by side for a quick scan.
    pub opening: Vec<f64>,
    /// Every pair that carries something, and some that did.
    pub used: Vec<usize>,
    pub tree: Tree,
    /// The nodes whose shipments have changed since their arcs, or their ties, were last looked at closely.
    pub unexamined: Vec<bool>,
    pub untied: Vec<bool>,
    /// Less than this many tonnes is rounding.
    pub crumb: f64,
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
            tariff: Tariff::linear(0.0),
            linearised: [0.0; 2],
            in_tree: false,
            listed: false,
        };
        // Bounds that the totals imply are stated too: an arc that cannot move is never tried.
        let (stock, demand) = (relief.total_stock(), relief.total_demand());
        let [spare_stock, spare_demand] = [stock, demand].map(|total| total - relief.least_shipped);
        let mut arcs = Vec::new();
        for (from, supplier) in relief.suppliers.iter().enumerate() {
            let most = |city: usize| supplier.stock.min(relief.cities[city].demand);
            arcs.extend((0..relief.cities.len()).map(|city| arc(from, suppliers + city, 0.0, most(city))));
        }
        for (node, supplier) in relief.suppliers.iter().enumerate() {
            arcs.push(arc(source, node, (supplier.stock - spare_stock).max(0.0), supplier.stock));
        }
        for (city, node) in relief.cities.iter().zip(suppliers..) {
            arcs.push(arc(node, sink, city.floor().max(city.demand - spare_demand), city.demand));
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
            untied: vec![false; places + 2],
            crumb: 1e-13 * stock.min(demand),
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

    /// Takes a feasible plan. Only the tariffs that differ from the last plan's are worked out again.
    pub fn load(&mut self, design: &Design, weights: Point) {
        for arc in self.used.drain(..) {
            (self.arcs[arc].flow, self.arcs[arc].listed) = (0.0, false);
        }
        for branch in self.tree.above.iter_mut().filter_map(Option::take) {
            self.arcs[branch.arc].in_tree = false;
        }
        self.open.clone_from(&design.open);
        let reweighed = weights != self.weights;
        if reweighed {
            self.ties.clone_from(&design.ties);
            self.reweigh(weights);
        }
        design.ties.iter().enumerate().for_each(|(place, &hub)| self.tie(place, hub));
        let (pairs, last) = (self.pairs(), self.arcs.len() - 1);
        self.arcs[pairs..].iter_mut().for_each(|arc| arc.flow = 0.0);
        for flow in &design.flows {
            self.set_flow(flow.supplier * self.cities() + flow.city, flow.tonnes);
            for arc in [pairs + flow.supplier, pairs + self.suppliers() + flow.city, last] {
                self.arcs[arc].flow += flow.tonnes;
            }
        }
        (pairs..=last).for_each(|arc| self.set_flow(arc, self.arcs[arc].flow));
        self.span();
        self.unexamined.fill(reweighed);
        self.untied.fill(reweighed);
    }

    pub fn reweigh(&mut self, weights: Point) {
        self.weights = weights;
        (0..self.arcs.len()).for_each(|arc| self.reprice(arc));
        self.unexamined.fill(true);
        self.untied.fill(true);
    }

    /// Grows a tree through the arcs that are free to move both ways, and then through any.
    fn span(&mut self) {
        let mut missing = self.tree.above.len() - 1;
        for any in [false, true] {
            for index in 0..self.used.len() + self.arcs.len() - self.pairs() {
                let at =
                    self.used.get(index).copied().unwrap_or_else(|| index - self.used.len() + self.pairs());
                let (arc, [tail, head]) = (&self.arcs[at], self.arcs[at].ends());
                let is_free = || arc.low < arc.flow && arc.flow < arc.high && !self.is_at_kink(at);
                if missing > 0
                    && !arc.in_tree
                    && (any || is_free())
                    && self.tree.root(tail) != self.tree.root(head)
                {
                    self.tree.hang(head, Branch { parent: tail, arc: at, downward: true });
                    self.arcs[at].in_tree = true;
                    self.linearise(at, false);
                    missing -= 1;
                }
            }
        }
        self.work += 120 * self.tree.above.len() as u64;
    }

    pub fn is_at_kink(&self, arc: usize) -> bool {
        let arc = &self.arcs[arc];
        arc.tariff.kink().is_some_and(|kink| (arc.flow - kink).abs() <= self.crumb)
    }

    /// The cost of the next tonne, or the saving from the last.
    #[inline]
    pub fn slope(&self, at: usize, rising: bool) -> f64 {
        let arc = &self.arcs[at];
        if arc.flow <= 2.0 * self.crumb {
            return self.opening[at];
        }
        arc.tariff.slope(arc.flow + if rising { 2.0 * self.crumb } else { -2.0 * self.crumb })
    }

    pub fn linearise(&mut self, at: usize, rising: bool) {
        let (slope, arc) = (self.slope(at, rising), &mut self.arcs[at]);
        let is_pair_in_use = arc.flow > 0.0 && arc.listed;
        arc.linearised =
            [slope, if is_pair_in_use { arc.tariff.cost(arc.flow) / arc.flow - slope } else { 0.0 }];
    }

    pub fn refresh(&mut self) {
        self.tree.refresh(|arc| self.arcs[arc].linearised);
        self.work += 4 * self.tree.above.len() as u64;
    }

    /// A flow within rounding of a bound is put on it.
    #[inline]
    pub fn snapped(&self, arc: usize, flow: f64) -> f64 {
        let Arc { low, high, .. } = self.arcs[arc];
        match flow {
            _ if flow <= low + self.crumb => low,
            _ if flow >= high - self.crumb => high,
            _ => flow,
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

    pub fn stir(&mut self, node: usize) {
        (self.unexamined[node], self.untied[node]) = (true, true);
    }

    pub fn tie(&mut self, place: usize, hub: u32) {
        if std::mem::replace(&mut self.ties[place], hub) != hub {
            self.pairs_at(place).for_each(|arc| self.reprice(arc));
            self.stir(place);
        }
    }

    /// A pair's tariff if its ends were tied to these hubs.
    #[inline]
    pub fn tariff_via(&self, arc: usize, via: Option<[u32; 2]>) -> Tariff {
        let [supplier, head] = self.arcs[arc].ends();
        let via = via.map(|hubs| hubs.map(|hub| hub as usize));
        Tariff::of_pair(&self.relief, &self.weights, supplier, via, head - self.suppliers())
    }

    /// Gives an arc its true tariff.
    pub fn reprice(&mut self, arc: usize) {
        let tariff = if arc < self.pairs() {
            let via = (!self.ties.is_empty()).then(|| self.arcs[arc].ends().map(|end| self.ties[end]));
            self.tariff_via(arc, via)
        } else {
            let city = (arc - self.pairs())
                .checked_sub(self.suppliers())
                .and_then(|city| self.relief.cities.get(city));
            Tariff::linear(city.map_or(0.0, |city| -self.weights[0] * city.urgency))
        };
        self.set_tariff(arc, tariff);
    }

    #[inline]
    pub fn set_tariff(&mut self, arc: usize, tariff: Tariff) {
        self.arcs[arc].tariff = tariff;
        self.opening[arc] = tariff.opening_rate(self.arcs[arc].high.max(1e-100));
        if self.arcs[arc].in_tree {
            self.linearise(arc, false);
        }
        self.work += 25;
    }

    /// Writes the plan out, and gives its objectives.
    pub fn store(&mut self, design: &mut Design) -> Point {
        design.weights = self.weights;
        design.open.clone_from(&self.open);
        design.ties.clone_from(&self.ties);
        design.flows.clear();
        let suppliers = self.suppliers();
        let carrying = self.used.iter().map(|&at| &self.arcs[at]).filter(|arc| arc.flow > 0.0);
        design.flows.extend(carrying.map(|arc| Flow {
            supplier: arc.tail as usize,
            city: arc.head as usize - suppliers,
            tonnes: arc.flow,
            mode: arc.tariff.mode(arc.flow),
        }));
        self.work += 50 + 20 * design.flows.len() as u64;
        let received = self.arcs[self.pairs() + suppliers..].iter().map(|arc| arc.flow);
        self.relief.objectives(&design.ties, &design.flows, received)
    }
}
