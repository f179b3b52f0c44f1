//! `auto` for metro: NSGA-II over sets of hubs, with Pareto local search and annealing on a matching that is
//! kept stable move by move.

mod local;
mod moves;
mod stable_matching;
mod state;
mod tables;
mod tuning;

use super::Metro;
use super::evaluate::audit;
use super::matching::Matching;
use super::plan::{OpenHub, Plan};
use crate::engine::{Problem, Rng, Score, Search, dominates};
use crate::problems::{AutoDefaults, Decoder};
use local::LocalSearch;
use stable_matching::StableMatching;
use state::{Design, UNMATCHED, marked};
use std::sync::Arc;
use tables::Tables;

pub(super) fn defaults(metro: &Metro) -> AutoDefaults {
    let size = metro.customers.len().max(metro.hubs.len() / 4) as u32;
    AutoDefaults {
        population: 12,
        generations: (100 + 2 * size).min(400),
        crossover: 0.8,
        mutation: 0.5,
        patience: 20 + size.min(100),
        archive: 4_000,
        drops_twins: false,
    }
}

pub(crate) struct Auto {
    tables: Arc<Tables>,
    stable: StableMatching,
    matching: Matching,
    local: LocalSearch,
    only: Option<usize>,
}

impl Auto {
    pub fn new(metro: Arc<Metro>, only: Option<usize>) -> Self {
        let (matching, tables) = (Matching::new(&metro), Arc::new(Tables::new(metro)));
        Auto {
            stable: StableMatching::new(tables.clone()),
            tables,
            matching,
            local: LocalSearch::default(),
            only,
        }
    }

    /// Opens the best choices of random customers, on open lines if it can, until there is this much room.
    fn top_up(&self, design: &mut Design, room: f64, rng: &mut Rng) {
        let tables = &*self.tables;
        let mut lacking = room - marked(&design.hubs).map(|hub| tables.room[hub]).sum::<f64>();
        while lacking > 0.0 {
            let customer = rng.below(tables.demand.len());
            let closed = || tables.choices(customer).filter(|&hub| !design.hubs[hub]);
            let fed = closed().find(|&hub| tables.supply(hub, &design.terminals).is_some());
            let Some(hub) = fed.or_else(|| closed().next()) else { return };
            design.hubs[hub] = true;
            lacking -= tables.room[hub];
        }
    }

    /// Loads the paper's matching for these hubs, and then mends it: blocking pairs are let form, and hubs open
    /// for customers who find no place. Says whether that ends in a feasible plan.
    fn build(&mut self, design: &mut Design) -> bool {
        let (metro, stable) = (&*self.tables.metro, &mut self.stable);
        self.matching.run(metro, |hub| design.hubs[hub], &mut ());
        design.hub_of.fill(UNMATCHED);
        for (hub, held) in self.matching.held.iter().enumerate() {
            design.hubs[hub] = !held.is_empty();
            held.iter().for_each(|&customer| design.hub_of[customer as usize] = hub as u16);
        }
        stable.state.load(design);
        for hub in marked(&design.hubs) {
            stable.connect(hub);
            stable.mark_vacant(hub);
        }
        let limit = stable.state.work + tuning::REPAIR_WORK * (100 + design.hub_of.len() as u64);
        while !stable.settle() {
            let customer = stable.unplaced_customer();
            let extra_hub =
                stable.within_reach(customer).next().or_else(|| stable.closed_choices(customer).next());
            match extra_hub.filter(|_| stable.state.work < limit) {
                Some(hub) => stable.open(hub),
                None => {
                    stable.abandon();
                    return false;
                }
            }
        }
        true
    }

    /// Takes each change of terminals that saves money and loses no satisfaction.
    fn refit_terminals(&mut self) {
        let (stable, mut moves) = (&mut self.stable, Vec::new());
        stable.state.keep();
        stable.list_terminal_moves(&mut moves);
        let limit = stable.state.work + tuning::REFIT_WORK;
        for step in moves {
            let before = stable.state.point();
            if stable.state.work > limit || !stable.allows(step) {
                continue;
            }
            if stable.make(step) && dominates(&stable.state.point(), &before) {
                stable.state.keep();
            } else {
                stable.undo();
            }
        }
    }
}

impl Problem for Auto {
    type Genome = Design;

    fn objectives(&self) -> usize {
        2
    }

    fn start(&mut self, rng: &mut Rng) -> Design {
        let (tables, share) = (&*self.tables, rng.unit());
        let mut design = Design {
            hubs: vec![false; tables.room.len()],
            terminals: tables.reach.iter().map(|_| rng.chance(share)).collect(),
            hub_of: vec![UNMATCHED; tables.demand.len()],
        };
        self.top_up(
            &mut design,
            tables.total_demand * rng.log_between(tuning::FIRST_ROOM[0], tuning::FIRST_ROOM[1]),
            rng,
        );
        design
    }

    /// The parents exchange their hubs within some distance of a customer.
    fn cross(&mut self, first: &mut Design, second: &mut Design, rng: &mut Rng) {
        let (km, centre) = (&self.tables.metro.van_km, rng.below(first.hub_of.len()));
        let radius = km[rng.below(first.hubs.len())][centre];
        for hub in (0..first.hubs.len()).filter(|&hub| km[hub][centre] <= radius) {
            std::mem::swap(&mut first.hubs[hub], &mut second.hubs[hub]);
        }
        for child in [first, second] {
            self.top_up(child, self.tables.total_demand, rng);
        }
    }

    /// Toggles a terminal, which shuts the hubs that depend on it, or else a hub or two.
    fn mutate(&mut self, design: &mut Design, rng: &mut Rng) {
        let tables = &*self.tables;
        let mut room = tables.total_demand;
        if rng.chance(tuning::TERMINAL_MUTATION_CHANCE) {
            room = room.max(0.99 * marked(&design.hubs).map(|hub| tables.room[hub]).sum::<f64>());
            let terminal = rng.below(design.terminals.len());
            design.terminals[terminal] ^= true;
            for &hub in &tables.reach[terminal] {
                let is_fed = tables.supply(hub, &design.terminals).is_some();
                design.hubs[hub] = is_fed && (design.hubs[hub] || rng.chance(0.1));
            }
        } else {
            for _ in 0..=rng.below(2) {
                let hub = rng.below(design.hubs.len());
                design.hubs[hub] ^= true;
            }
        }
        self.top_up(design, room, rng);
    }

    fn score(&mut self, design: &mut Design) -> Score {
        let feasible = self.build(design);
        if feasible {
            self.refit_terminals();
        }
        let state = &self.stable.state;
        design.clone_from(&state.design);
        Score { point: state.point(), violation: if feasible { 0.0 } else { 0.5 + state.unmatched() as f64 } }
    }

    fn search(&mut self, search: &mut Search<Design>, rng: &mut Rng) {
        let Auto { stable, local, .. } = self;
        let start = stable.state.work;
        // A large front moves faster than it can be explored, and annealing is what moves it.
        let exploring = rng.chance(
            tuning::SMALL_FRONT / (1 + search.archive.points().len() * self.tables.demand.len()) as f64,
        );
        while exploring
            && self.only.is_none()
            && stable.state.work < start + tuning::WORK / 2
            && local.explore(stable, search, rng)
        {}
        while stable.state.work < start + tuning::WORK && !search.archive.points().is_empty() {
            local.anneal(stable, self.only, search, rng);
        }
    }
}

impl Decoder for Auto {
    type Plan = Plan;

    fn decode(&mut self, design: &Design) -> Plan {
        let mut held = vec![Vec::new(); design.hubs.len()];
        for (&hub, customer) in design.hub_of.iter().zip(0..).filter(|(hub, _)| **hub != UNMATCHED) {
            held[usize::from(hub)].push(customer);
        }
        let entry = |hub: usize| {
            let supply = self.tables.supply(hub, &design.terminals).filter(|_| !held[hub].is_empty())?;
            Some(OpenHub::new(&self.tables.metro, hub, &supply.feed, supply.yard, &held[hub]))
        };
        Plan { hubs: (0..held.len()).filter_map(entry).collect() }
    }

    fn encode(&mut self, plan: &Plan) -> Option<Design> {
        let audit = audit(&self.tables.metro, plan);
        Some(Design {
            hubs: (0..self.tables.room.len())
                .map(|hub| audit.hubs.iter().any(|service| service.hub == hub))
                .collect(),
            terminals: (0..self.tables.reach.len())
                .map(|terminal| audit.yards.contains_key(&terminal))
                .collect(),
            hub_of: audit.hub_of.iter().map(|hub| hub.map_or(UNMATCHED, |hub| hub as u16)).collect(),
        })
    }
}
