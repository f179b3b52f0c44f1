//! `auto` for metro: NSGA-II over sets of hubs, with Pareto local search and annealing on a matching that is
//! kept stable move by move.

mod local;
mod market;
mod moves;
mod state;
mod tables;

use super::Metro;
use super::matching::Matching;
use super::plan::{OpenHub, Plan};
use crate::engine::{Problem, Rng, Score, Search, dominates};
use crate::problems::{AutoDefaults, Decoder};
use local::LocalSearch;
use market::Market;
use state::{Design, UNSEATED, marked};
use std::sync::Arc;
use tables::Tables;

/// The local search of one generation, in the state's units of work.
const WORK: u64 = 3_500_000;
/// What mending one child may take, for each customer.
const MENDING: u64 = 2_000;
/// Plans times customers. Up to this size, every generation explores the front.
const SMALL_FRONT: f64 = 10_000.0;

pub(super) fn defaults(metro: &Metro) -> AutoDefaults {
    let size = metro.customers.len().max(metro.hubs.len() / 4) as u32;
    AutoDefaults {
        population: 12,
        generations: (100 + 2 * size).min(400),
        crossover: 0.8,
        mutation: 0.5,
        patience: 20 + size.min(100),
        archive: 4_000,
    }
}

pub(crate) struct Auto {
    tables: Arc<Tables>,
    market: Market,
    matching: Matching,
    local: LocalSearch,
    only: Option<usize>,
}

impl Auto {
    pub fn new(metro: Arc<Metro>, only: Option<usize>) -> Self {
        let (matching, tables) = (Matching::new(&metro), Arc::new(Tables::new(metro)));
        Auto { market: Market::new(tables.clone()), tables, matching, local: LocalSearch::default(), only }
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
        let (metro, market) = (&*self.tables.metro, &mut self.market);
        self.matching.run(metro, |hub| design.hubs[hub], &mut ());
        design.hub_of.fill(UNSEATED);
        for (hub, held) in self.matching.held.iter().enumerate() {
            design.hubs[hub] = !held.is_empty();
            held.iter().for_each(|&customer| design.hub_of[customer as usize] = hub as u16);
        }
        market.state.load(design);
        for hub in marked(&design.hubs) {
            market.connect(hub);
            market.mark_vacant(hub);
        }
        let limit = market.state.work + MENDING * (100 + design.hub_of.len() as u64);
        while !market.settle() {
            let customer = market.troubled();
            let relief =
                market.within_reach(customer).next().or_else(|| market.closed_choices(customer).next());
            match relief.filter(|_| market.state.work < limit) {
                Some(hub) => market.open(hub),
                None => {
                    market.abandon();
                    return false;
                }
            }
        }
        true
    }

    /// Takes each change of terminals that saves money and loses no satisfaction.
    fn refit_terminals(&mut self) {
        let (market, mut moves) = (&mut self.market, Vec::new());
        market.state.keep();
        market.list_terminal_moves(&mut moves);
        let limit = market.state.work + WORK / 40;
        for step in moves {
            let before = market.state.point();
            if market.state.work > limit || !market.allows(step) {
                continue;
            }
            if market.make(step) && dominates(&market.state.point(), &before) {
                market.state.keep();
            } else {
                market.undo();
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
            hub_of: vec![UNSEATED; tables.demand.len()],
        };
        self.top_up(&mut design, tables.total_demand * rng.log_between(1.05, 5.0), rng);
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
        if rng.chance(0.4) {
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
        let state = &self.market.state;
        design.clone_from(&state.design);
        Score { point: state.point(), violation: if feasible { 0.0 } else { 0.5 + state.unseated() as f64 } }
    }

    fn search(&mut self, search: &mut Search<Design>, rng: &mut Rng) {
        let Auto { market, local, .. } = self;
        let start = market.state.work;
        // A large front moves faster than it can be explored, and annealing is what moves it.
        let exploring =
            rng.chance(SMALL_FRONT / (1 + search.archive.points().len() * self.tables.demand.len()) as f64);
        while exploring
            && self.only.is_none()
            && market.state.work < start + WORK / 2
            && local.explore(market, search, rng)
        {}
        while market.state.work < start + WORK && !search.archive.points().is_empty() {
            local.anneal(market, self.only, search, rng);
        }
    }
}

impl Decoder for Auto {
    type Plan = Plan;

    fn decode(&mut self, design: &Design) -> Plan {
        let mut held = vec![Vec::new(); design.hubs.len()];
        for (&hub, customer) in design.hub_of.iter().zip(0..).filter(|(hub, _)| **hub != UNSEATED) {
            held[usize::from(hub)].push(customer);
        }
        let entry = |hub: usize| {
            let supply = self.tables.supply(hub, &design.terminals).filter(|_| !held[hub].is_empty())?;
            Some(OpenHub::new(&self.tables.metro, hub, &supply.feed, supply.yard, &held[hub]))
        };
        Plan { hubs: (0..held.len()).filter_map(entry).collect() }
    }
}
