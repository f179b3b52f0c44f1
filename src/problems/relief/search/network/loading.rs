//! A plan into the network, and out of it again.

use super::Network;
use crate::engine::Point;
use crate::problems::relief::plan::Flow;
use crate::problems::relief::search::design::Design;
use crate::problems::relief::search::tree::Branch;

impl Network {
    /// Takes a feasible plan. Only the arc costs that differ from the last plan's are worked out again.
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
        self.ties_unexamined.fill(reweighed);
    }

    /// Grows a tree through the arcs that are free to move both ways, and then through any.
    fn span(&mut self) {
        let mut missing = self.tree.above.len() - 1;
        for any in [false, true] {
            for index in 0..self.used.len() + self.arcs.len() - self.pairs() {
                let at =
                    self.used.get(index).copied().unwrap_or_else(|| index - self.used.len() + self.pairs());
                let arc = &self.arcs[at];
                let [tail, head] = self.arcs[at].ends();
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
            mode: arc.arc_cost.mode(arc.flow),
        }));
        self.work += 50 + 20 * design.flows.len() as u64;
        let received = self.arcs[self.pairs() + suppliers..].iter().map(|arc| arc.flow);
        self.relief.objectives(&design.ties, &design.flows, received)
    }
}
