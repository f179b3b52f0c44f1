//! Chooses the open hubs, and the hub that each place is tied to, for the shipments as they stand.

use super::network::Network;
use super::tuning;
use crate::engine::Rng;

#[derive(Default)]
pub(super) struct HubChooser {
    /// The pairs in use at each place.
    shipments: Vec<Vec<usize>>,
}

impl HubChooser {
    fn list_shipments(&mut self, network: &mut Network) {
        self.shipments.resize_with(network.places(), Vec::new);
        self.shipments.iter_mut().for_each(Vec::clear);
        network.tidy();
        for &arc in &network.used {
            network.arcs[arc].ends().into_iter().for_each(|end| self.shipments[end].push(arc));
        }
        network.work += 10 * network.places() as u64;
    }

    /// What the place's shipments would come to if it were tied to this hub.
    fn cost(&self, network: &Network, place: usize, hub: u32) -> f64 {
        let cost = |&arc: &usize| {
            let via = network.arcs[arc].ends().map(|end| if end == place { hub } else { network.ties[end] });
            let (arc_cost, tonnes) = (network.cost_via(arc, Some(via)), network.arcs[arc].flow);
            arc_cost.cost(tonnes) + tuning::UNUSED_HUB_WEIGHT * arc_cost.by_hub(tonnes)
        };
        self.shipments[place].iter().map(cost).sum()
    }

    /// The best open hub other than the place's own, and what moving to it would add.
    fn alternative(&self, network: &mut Network, place: usize) -> Option<(u32, f64)> {
        network.work += 15 * (network.open.len() * self.shipments[place].len()) as u64;
        let own = network.ties[place];
        let others =
            network.open.iter().filter(|&&hub| hub != own).map(|&hub| (hub, self.cost(network, place, hub)));
        let (hub, cost) = others.reduce(|best, next| if next.1 < best.1 { next } else { best })?;
        Some((hub, cost - self.cost(network, place, own) * (1.0 - 1e-12)))
    }

    fn retie(&self, network: &mut Network, place: usize, hub: u32) {
        network.tie(place, hub);
        for &arc in &self.shipments[place] {
            network.arcs[arc].ends().into_iter().for_each(|end| network.mark_changed(end));
        }
    }

    /// Moves each place whose shipments have changed to its best hub. Says whether any moved.
    pub fn improve_ties(&mut self, network: &mut Network) -> bool {
        if network.open.len() < 2 {
            return false;
        }
        self.list_shipments(network);
        let mut moved = false;
        for place in 0..network.places() {
            if network.ties_unexamined[place]
                && let Some((hub, _)) = self.alternative(network, place).filter(|&(_, extra)| extra < 0.0)
            {
                self.retie(network, place, hub);
                moved = true;
            }
            network.ties_unexamined[place] = false;
        }
        moved
    }

    /// Opens a closed hub for the places that gain by it, and closes another: the least missed of a few.
    pub fn swap_in(&mut self, network: &mut Network, hub: u32, rng: &mut Rng) {
        self.list_shipments(network);
        for place in 0..network.places() {
            if self.cost(network, place, hub) < self.cost(network, place, network.ties[place]) {
                self.retie(network, place, hub);
            }
        }
        network.work += 60 * network.used.len() as u64;
        let rivals = network.open.len();
        network.open.push(hub);
        let (mut closing, mut least) = (0, f64::INFINITY);
        for _ in 0..=rng.below(rivals.min(6)) {
            let (rival, mut loss) = (rng.below(rivals), 0.0);
            for place in 0..network.places() {
                if network.ties[place] == network.open[rival] {
                    loss += self.alternative(network, place).map_or(0.0, |(_, extra)| extra);
                }
            }
            if loss < least {
                (closing, least) = (rival, loss);
            }
        }
        let closed = network.open.swap_remove(closing);
        for place in 0..network.places() {
            if network.ties[place] == closed {
                let replacement =
                    self.alternative(network, place).map_or(hub, |(replacement, _)| replacement);
                self.retie(network, place, replacement);
            }
        }
    }

    /// Ties one end of a pair, or both, to the hubs that suit that pair best.
    pub fn tie_for_pair(&self, network: &mut Network, arc: usize, rng: &mut Rng) {
        let (ends, first) = (network.arcs[arc].ends(), rng.below(2));
        let tonnes = network.arcs[arc].high * rng.between(0.2, 1.0);
        for side in [first, 1 - first].into_iter().take(1 + rng.below(2)) {
            let cost = |hub: u32| {
                let mut via = ends.map(|end| network.ties[end]);
                via[side] = hub;
                (network.cost_via(arc, Some(via)).by_hub(tonnes), hub)
            };
            let best = network
                .open
                .iter()
                .copied()
                .map(cost)
                .reduce(|best, next| if next.0 < best.0 { next } else { best });
            network.work += 15 * network.open.len() as u64;
            if let Some((_, hub)) = best {
                network.tie(ends[side], hub);
            }
        }
    }
}
