//! The network simplex method, made to cope with fixed charges and kinks: potentials only propose a cycle, and
//! the true cost along it decides whether to push, and how far.

use super::network::Network;
use super::tree::Branch;
use crate::engine::larger;

/// Is shown the plans that a descent passes, and may forbid a step.
pub(super) trait Observer {
    /// How far along a step of this many tonnes it wants to see the plan, if anywhere.
    fn partial_step(&mut self, _tonnes: f64) -> Option<f64> {
        None
    }

    fn sees(&mut self, _network: &mut Network) {}

    /// Sees the plan at the end of a step, and says whether to take it.
    fn approves(&mut self, _network: &mut Network) -> bool {
        true
    }
}

impl Observer for () {}

/// An arc of a cycle.
#[derive(Clone, Copy)]
struct Leg {
    arc: usize,
    rising: bool,
    flow: f64,
    /// For a tree arc: the node below it, and the entering arc's end that hangs from that node.
    cut: Option<[usize; 2]>,
}

impl Leg {
    #[inline]
    fn after(&self, tonnes: f64) -> f64 {
        if self.rising { self.flow + tonnes } else { self.flow - tonnes }
    }
}

#[derive(Default)]
pub(super) struct Simplex {
    /// The network's count of work at which to give up.
    pub deadline: u64,
    /// The cycles whose cost has been worked out.
    pub trials: u64,
    cycle: Vec<Leg>,
    examined: Vec<bool>,
    /// Pivots in a row that moved nothing; a cap on them rules out going round for ever.
    stalls: usize,
    /// A rate smaller than this is rounding.
    tolerance: f64,
}

impl Simplex {
    /// Pushes flow round cycles until none saves anything, or the deadline passes.
    pub fn descend(&mut self, network: &mut Network, observer: &mut impl Observer) {
        network.refresh();
        self.stalls = 0;
        while network.work < self.deadline {
            self.tolerance =
                1e-12 * network.tree.potential.iter().fold(0.0, |top, price| price.abs().max(top));
            self.examined.clear();
            self.examined.resize(network.unexamined.len(), false);
            if self.sweep(network, observer) {
                continue;
            }
            std::mem::swap(&mut self.examined, &mut network.unexamined);
            let has_charges =
                network.tree.fixed_saving.iter().any(|&fixed_saving| fixed_saving > self.tolerance);
            if !(has_charges && self.sweep(network, observer)) {
                break;
            }
        }
    }

    /// Tries the arcs that the potentials favour and, at nodes being examined, those that would pay only by
    /// emptying a charged arc. Says whether anything changed.
    fn sweep(&mut self, network: &mut Network, observer: &mut impl Observer) -> bool {
        let (mut changed, closely) = (false, self.examined.contains(&true));
        for supplier in 0..network.suppliers() {
            let (first, cities) = (network.suppliers(), network.cities());
            let (opening, tree) = (&network.opening[supplier * cities..][..cities], &network.tree);
            let (mut best, mut least) = (None, -self.tolerance - tree.potential[supplier]);
            for (city, (rate, price)) in opening.iter().zip(&tree.potential[first..]).enumerate() {
                if rate - price < least {
                    (best, least) = (Some(supplier * cities + city), rate - price);
                }
            }
            network.work += 10 + cities as u64;
            if best.is_some_and(|arc| self.consider(network, arc, observer)) {
                changed = true;
            } else if best.is_some() || closely {
                network.work += 3 * cities as u64;
                for city in 0..cities {
                    let arc = supplier * cities + city;
                    if Some(arc) != best
                        && self.is_promising(network, [supplier, first + city], network.opening[arc])
                    {
                        changed |= self.consider(network, arc, observer);
                    }
                }
            }
            if network.work >= self.deadline {
                return false;
            }
        }
        network.tidy();
        for index in 0..network.used.len() {
            changed |= self.consider(network, network.used[index], observer);
        }
        for arc in network.pairs()..network.arcs.len() {
            changed |= self.consider(network, arc, observer);
        }
        changed
    }

    /// Whether a tonne sent between these nodes at this rate could save anything.
    #[inline]
    fn is_promising(&self, network: &Network, [from, to]: [usize; 2], rate: f64) -> bool {
        let tree = &network.tree;
        let saving = if self.examined[from] || self.examined[to] {
            larger(tree.fixed_saving[from], tree.fixed_saving[to])
        } else {
            0.0
        };
        rate + tree.potential[from] - tree.potential[to] < saving - self.tolerance
    }

    fn consider(&mut self, network: &mut Network, at: usize, observer: &mut impl Observer) -> bool {
        network.work += 6;
        if network.arcs[at].in_tree {
            return false;
        }
        [true, false].into_iter().any(|rising| {
            let arc = &network.arcs[at];
            let [tail, head] = network.arcs[at].ends();
            if arc.room(rising) <= 0.0 {
                return false;
            }
            let slope = network.slope(at, rising);
            let (ends, rate) = if rising { ([tail, head], slope) } else { ([head, tail], -slope) };
            let favoured =
                rate + network.tree.potential[ends[0]] - network.tree.potential[ends[1]] < -self.tolerance;
            // Emptying an arc saves its average cost, which a fixed charge puts above its slope.
            let rate = if rising { rate } else { rate.min(-arc.arc_cost.cost(arc.flow) / arc.flow) };
            self.is_promising(network, ends, rate) && self.pivot(network, at, rising, favoured, observer)
        })
    }

    fn pivot(
        &mut self,
        network: &mut Network,
        arc: usize,
        rising: bool,
        favoured: bool,
        observer: &mut impl Observer,
    ) -> bool {
        self.trace(network, arc, rising);
        let stop = match self.best_step(network) {
            Some((tonnes, stop)) => {
                if !self.push(network, tonnes, observer) {
                    return false;
                }
                self.stalls = 0;
                stop
            }
            None if favoured && self.stalls < 2 * network.places() => {
                let Some(stop) = self.cycle[1..].iter().rev().copied().find(|leg| is_obstacle(network, leg))
                else {
                    return false;
                };
                self.stalls += 1;
                stop
            }
            None => return false,
        };
        if let Some([below, end]) = stop.cut {
            let [tail, head] = network.arcs[arc].ends();
            network.tree.above[below] = None;
            network.tree.hang(end, Branch { parent: tail + head - end, arc, downward: end == head });
            (network.arcs[stop.arc].in_tree, network.arcs[arc].in_tree) = (false, true);
            network.linearise(arc, rising);
        }
        network.refresh();
        true
    }

    /// The entering arc, and the tree's path that closes it to a cycle.
    fn trace(&mut self, network: &mut Network, arc: usize, rising: bool) {
        let [tail, head] = network.arcs[arc].ends();
        let tree = &network.tree;
        self.cycle.clear();
        self.cycle.push(Leg { arc, rising, flow: network.arcs[arc].flow, cut: None });
        // The flow climbs the tree from the first end, and comes down it to the second.
        let ends = if rising { [head, tail] } else { [tail, head] };
        let mut at = ends;
        while at[0] != at[1] {
            let side = usize::from(tree.depth[at[1]] > tree.depth[at[0]]);
            let Some(Branch { parent, arc, downward }) = tree.above[at[side]] else { break };
            let cut = Some([at[side], ends[side]]);
            self.cycle.push(Leg { arc, rising: downward == (side == 1), flow: network.arcs[arc].flow, cut });
            at[side] = parent;
        }
        network.work += 25 * self.cycle.len() as u64;
        self.trials += 1;
    }

    /// The push that saves most, if any does, and the arc that it brings to a bound or a kink.
    fn best_step(&self, network: &Network) -> Option<(f64, Leg)> {
        let rooms = self.cycle.iter().map(|leg| (network.arcs[leg.arc].room(leg.rising), *leg));
        let furthest = rooms.reduce(|least, next| if next.0 < least.0 { next } else { least })?;
        if furthest.0 <= network.rounding {
            return None;
        }
        let cost_after = |tonnes: f64| -> f64 {
            let cost =
                |leg: &Leg| network.arcs[leg.arc].arc_cost.cost(network.snapped(leg.arc, leg.after(tonnes)));
            self.cycle.iter().map(cost).sum()
        };
        let kinks = self.cycle.iter().filter_map(|leg| {
            let kink = network.arcs[leg.arc].arc_cost.kink()?;
            let tonnes = if leg.rising { kink - leg.flow } else { leg.flow - kink };
            (network.rounding < tonnes && tonnes < furthest.0).then_some((tonnes, *leg))
        });
        let costs = self.cycle.iter().map(|leg| network.arcs[leg.arc].arc_cost.cost(leg.flow));
        let (now, size) = costs.fold((0.0, 0.0), |(sum, size), cost| (sum + cost, size + cost.abs()));
        let (mut best, mut least) = (None, now - 1e-13 * size);
        for step in kinks.chain([furthest]) {
            let cost = cost_after(step.0);
            if cost < least {
                (best, least) = (Some(step), cost);
            }
        }
        best
    }

    fn push(&self, network: &mut Network, tonnes: f64, observer: &mut impl Observer) -> bool {
        let shift = |network: &mut Network, tonnes| {
            self.cycle.iter().for_each(|leg| network.set_flow(leg.arc, leg.after(tonnes)))
        };
        if let Some(part) = observer.partial_step(tonnes) {
            shift(network, part);
            observer.sees(network);
        }
        shift(network, tonnes);
        if !observer.approves(network) {
            shift(network, 0.0);
            return false;
        }
        for leg in &self.cycle {
            network.linearise(leg.arc, leg.rising);
            network.arcs[leg.arc].ends().into_iter().for_each(|node| network.mark_changed(node));
        }
        network.work += 25 * self.cycle.len() as u64;
        true
    }
}

/// Whether a tree arc stops a push before it starts: it is at a bound, or at a kink and about to turn worse
/// than the potentials assume.
fn is_obstacle(network: &Network, leg: &Leg) -> bool {
    let arc = &network.arcs[leg.arc];
    arc.room(leg.rising) <= network.rounding
        || (network.is_at_kink(leg.arc) && network.slope(leg.arc, leg.rising) != arc.linearised[0])
}
