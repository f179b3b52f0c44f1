//! Local search for one trade-off: flows and ties in turn, and the perturbations that leave a local optimum.

use super::hubs::HubChooser;
use super::network::Network;
use super::simplex::{Observer, Simplex};
use super::tuning;
use crate::engine::Rng;

pub(super) struct Optimiser {
    pub network: Network,
    pub simplex: Simplex,
    hubs: HubChooser,
}

impl Optimiser {
    pub fn new(network: Network) -> Self {
        Optimiser { network, simplex: Simplex::default(), hubs: HubChooser::default() }
    }

    /// Whatever runs next stops, with a feasible plan, after about this much work.
    pub fn allow(&mut self, work: u64) {
        self.simplex.deadline = self.network.work + work;
    }

    pub fn has_time(&self) -> bool {
        self.network.work < self.simplex.deadline
    }

    pub fn improve(&mut self, observer: &mut impl Observer) {
        self.simplex.descend(&mut self.network, observer);
        while self.has_time() && self.hubs.improve_ties(&mut self.network) {
            observer.sees(&mut self.network);
            self.simplex.descend(&mut self.network, observer);
        }
    }

    /// Makes one to three random changes, for better or worse.
    pub fn perturb(&mut self, rng: &mut Rng) {
        (0..rng.log_between(1.0, 3.5) as usize).for_each(|_| self.change_one(rng));
    }

    /// Changes a hub, a tie or a shipment.
    fn change_one(&mut self, rng: &mut Rng) {
        let network = &mut self.network;
        let (open, hubs) = (network.open.len(), network.relief.hubs.len());
        match rng.unit() {
            ..tuning::SWAP_HUB_BELOW if (1..hubs).contains(&open) => {
                let mut closed = (0..hubs as u32).filter(|hub| !network.open.contains(hub));
                if let Some(hub) = closed.nth(rng.below(hubs - open)) {
                    self.hubs.swap_in(network, hub, rng);
                }
            }
            ..tuning::RETIE_PLACE_BELOW if open > 1 => {
                let (place, hub) = (rng.below(network.places()), *rng.pick(&network.open));
                network.tie(place, hub);
                // A shipment's other end often has to follow, to keep to one handling.
                let partners = network.pairs_at(place).filter(|&arc| network.arcs[arc].flow > 0.0);
                if let Some(arc) = partners.take(1 + rng.below(3)).last().filter(|_| rng.chance(0.5)) {
                    network.arcs[arc].ends().into_iter().for_each(|end| network.tie(end, hub));
                }
            }
            ..tuning::RETIE_PAIR_BELOW if open > 1 => {
                let arc = self.likely_pair(rng);
                self.hubs.tie_for_pair(&mut self.network, arc, rng);
                if rng.chance(0.5) {
                    self.force(arc, true, rng);
                }
            }
            _ => match rng.unit() {
                ..tuning::LOWER_FLOW_BELOW if !network.used.is_empty() => {
                    let arc = *rng.pick(&network.used);
                    self.force(arc, false, rng);
                }
                ..tuning::RAISE_FLOW_BELOW => self.force(self.likely_pair(rng), true, rng),
                _ => {
                    let arc = network.pairs() + rng.below(network.places());
                    let rising = network.arcs[arc].room(true) > network.arcs[arc].room(false);
                    self.force(arc, rising, rng);
                }
            },
        }
    }

    /// The most favoured by the potentials among a few pairs of one place.
    fn likely_pair(&self, rng: &mut Rng) -> usize {
        let network = &self.network;
        let (cities, first, by_city) = (network.cities(), rng.below(network.pairs()), rng.chance(0.5));
        let draws = rng.log_between(1.0, 1.0 + network.places() as f64 / 4.0) as usize;
        let reduced = |arc: usize| {
            let [tail, head] = network.arcs[arc].ends().map(|end| network.tree.potential[end]);
            if network.arcs[arc].flow > 0.0 { f64::INFINITY } else { network.opening[arc] + tail - head }
        };
        (1..draws).fold(first, |best, _| {
            let rival = match by_city {
                true => rng.below(network.suppliers()) * cities + first % cities,
                false => first - first % cities + rng.below(cities),
            };
            if reduced(rival) < reduced(best) { rival } else { best }
        })
    }

    /// Drives an arc's flow up or down with a false price, and lets the other flows adapt.
    fn force(&mut self, arc: usize, rising: bool, rng: &mut Rng) {
        let network = &mut self.network;
        let [tail, head] = network.arcs[arc].ends();
        let potentials = network.tree.potential.iter();
        let (low, high) = potentials.fold((0.0, 0.0), |(low, high), price| (price.min(low), price.max(high)));
        let rate = (high - low + network.opening[arc].abs()).min(1e100) * rng.log_between(0.1, 30.0);
        network.set_cost(arc, network.arcs[arc].arc_cost.surcharged(if rising { -rate } else { rate }));
        [tail, head].into_iter().for_each(|end| network.mark_changed(end));
        self.simplex.descend(network, &mut ());
        network.reprice(arc);
        [tail, head].into_iter().for_each(|end| network.mark_changed(end));
        self.hubs.improve_ties(network);
    }
}
