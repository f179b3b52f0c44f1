//! The arcs' costs under the weights and ties, and the slopes that the potentials are worked out from.

use super::Network;
use crate::engine::Point;
use crate::problems::relief::search::arc_cost::ArcCost;

impl Network {
    pub(super) fn reweigh(&mut self, weights: Point) {
        self.weights = weights;
        (0..self.arcs.len()).for_each(|arc| self.reprice(arc));
        self.unexamined.fill(true);
        self.ties_unexamined.fill(true);
    }

    pub fn tie(&mut self, place: usize, hub: u32) {
        if std::mem::replace(&mut self.ties[place], hub) != hub {
            self.pairs_at(place).for_each(|arc| self.reprice(arc));
            self.mark_changed(place);
        }
    }

    /// A pair's cost function if its ends were tied to these hubs.
    #[inline]
    pub fn cost_via(&self, arc: usize, via: Option<[u32; 2]>) -> ArcCost {
        let [supplier, head] = self.arcs[arc].ends();
        let via = via.map(|hubs| hubs.map(|hub| hub as usize));
        ArcCost::of_pair(&self.relief, &self.weights, supplier, via, head - self.suppliers())
    }

    /// Gives an arc its true cost function.
    pub fn reprice(&mut self, arc: usize) {
        let arc_cost = if arc < self.pairs() {
            let via = (!self.ties.is_empty()).then(|| self.arcs[arc].ends().map(|end| self.ties[end]));
            self.cost_via(arc, via)
        } else {
            let city = (arc - self.pairs())
                .checked_sub(self.suppliers())
                .and_then(|city| self.relief.cities.get(city));
            ArcCost::linear(city.map_or(0.0, |city| -self.weights[0] * city.urgency))
        };
        self.set_cost(arc, arc_cost);
    }

    #[inline]
    pub fn set_cost(&mut self, arc: usize, arc_cost: ArcCost) {
        self.arcs[arc].arc_cost = arc_cost;
        self.opening[arc] = arc_cost.opening_rate(self.arcs[arc].high.max(1e-100));
        if self.arcs[arc].in_tree {
            self.linearise(arc, false);
        }
        self.work += 25;
    }

    pub fn is_at_kink(&self, arc: usize) -> bool {
        let arc = &self.arcs[arc];
        arc.arc_cost.kink().is_some_and(|kink| (arc.flow - kink).abs() <= self.rounding)
    }

    /// The cost of the next tonne, or the saving from the last.
    #[inline]
    pub fn slope(&self, at: usize, rising: bool) -> f64 {
        let arc = &self.arcs[at];
        if arc.flow <= 2.0 * self.rounding {
            return self.opening[at];
        }
        arc.arc_cost.slope(arc.flow + if rising { 2.0 * self.rounding } else { -2.0 * self.rounding })
    }

    pub fn linearise(&mut self, at: usize, rising: bool) {
        let (slope, arc) = (self.slope(at, rising), &mut self.arcs[at]);
        let is_pair_in_use = arc.flow > 0.0 && arc.listed;
        arc.linearised =
            [slope, if is_pair_in_use { arc.arc_cost.cost(arc.flow) / arc.flow - slope } else { 0.0 }];
    }

    pub fn refresh(&mut self) {
        self.tree.refresh(|arc| self.arcs[arc].linearised);
        self.work += 4 * self.tree.above.len() as u64;
    }
}
