//! A plan under change. Its objectives follow each step, and all steps since the last `keep` can be undone.

use super::tables::Tables;
use crate::engine::Point;
use std::sync::Arc;

/// In place of a hub, for a customer that has none.
pub(super) const UNMATCHED: u16 = u16::MAX;

/// A plan as the population and the archive hold it.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Design {
    pub(super) hubs: Vec<bool>,
    pub(super) terminals: Vec<bool>,
    pub(super) hub_of: Vec<u16>,
}

impl Clone for Design {
    fn clone(&self) -> Self {
        Design { hubs: self.hubs.clone(), terminals: self.terminals.clone(), hub_of: self.hub_of.clone() }
    }

    fn clone_from(&mut self, source: &Self) {
        self.hubs.clone_from(&source.hubs);
        self.terminals.clone_from(&source.terminals);
        self.hub_of.clone_from(&source.hub_of);
    }
}

/// A customer at a hub, with its place in that hub's liking.
#[derive(Clone, Copy)]
pub(super) struct Assignment {
    pub standing: u16,
    pub customer: u16,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Totals {
    pub cost: f64,
    pub satisfaction: f64,
    /// The capacity of the open hubs.
    pub room: f64,
    pub hubs: usize,
    pub terminals: usize,
    pub matched: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Change {
    /// The first move of a customer, with the hub that it had.
    Customer(u16, u16),
    Hub(usize),
    Terminal(usize),
}

pub(super) struct State {
    pub tables: Arc<Tables>,
    pub design: Design,
    pub held: Vec<Vec<Assignment>>,
    pub load: Vec<f64>,
    /// The place, among each customer's choices, of its hub or else of the next hub to try.
    pub progress: Vec<u16>,
    /// Each hub's terminal and price per unit, if an open terminal reaches it.
    pub feed: Vec<Option<(usize, f64)>>,
    /// How many open hubs each terminal feeds.
    pub users: Vec<u32>,
    pub totals: Totals,
    pub journal: Vec<Change>,
    /// Counts steps by their rough cost, so that budgets need no clock.
    pub work: u64,
    journalled: Vec<bool>,
    kept: Totals,
}

impl State {
    pub fn new(tables: Arc<Tables>) -> Self {
        let (hubs, terminals, customers) = (tables.room.len(), tables.reach.len(), tables.demand.len());
        State {
            design: Design {
                hubs: vec![false; hubs],
                terminals: vec![false; terminals],
                hub_of: vec![UNMATCHED; customers],
            },
            held: vec![Vec::new(); hubs],
            load: vec![0.0; hubs],
            progress: vec![0; customers],
            feed: vec![None; hubs],
            users: vec![0; terminals],
            totals: Totals::default(),
            journal: Vec::new(),
            work: 0,
            journalled: vec![false; customers],
            kept: Totals::default(),
            tables,
        }
    }

    /// Builds everything afresh, which also sheds the rounding that the totals have gathered.
    pub fn load(&mut self, design: &Design) {
        self.design.hubs.fill(false);
        self.design.terminals.fill(false);
        self.design.hub_of.fill(UNMATCHED);
        self.held.iter_mut().for_each(Vec::clear);
        self.load.fill(0.0);
        self.feed.fill(None);
        self.users.fill(0);
        self.progress.fill(self.held.len() as u16);
        self.totals = Totals::default();
        marked(&design.terminals).for_each(|terminal| self.toggle_terminal(terminal));
        marked(&design.hubs).for_each(|hub| self.toggle_hub(hub));
        design.hub_of.iter().enumerate().for_each(|(customer, &hub)| self.assign(customer, hub));
        self.work += self.held.len() as u64;
        self.keep();
    }

    pub fn point(&self) -> Point {
        [self.totals.cost, -self.totals.satisfaction, 0.0]
    }

    pub fn unmatched(&self) -> usize {
        self.design.hub_of.len() - self.totals.matched
    }

    #[inline]
    pub fn assignment(&self, hub: usize, customer: usize) -> Assignment {
        Assignment {
            standing: self.tables.metro.preferences.standing[hub][customer] as u16,
            customer: customer as u16,
        }
    }

    /// Moves a customer, whether or not it fits.
    pub fn assign(&mut self, customer: usize, hub: u16) {
        let old = std::mem::replace(&mut self.design.hub_of[customer], hub);
        if !std::mem::replace(&mut self.journalled[customer], true) {
            self.journal.push(Change::Customer(customer as u16, old));
        }
        if old != UNMATCHED {
            self.held[usize::from(old)].retain(|assigned| usize::from(assigned.customer) != customer);
            self.account(usize::from(old), customer, -1.0);
            self.totals.matched -= 1;
        }
        if hub != UNMATCHED {
            let hub = usize::from(hub);
            let (assigned, held) = (self.assignment(hub, customer), &mut self.held[hub]);
            held.insert(held.partition_point(|other| other.standing < assigned.standing), assigned);
            self.progress[customer] = self.tables.rank[hub][customer];
            self.account(hub, customer, 1.0);
            self.totals.matched += 1;
        }
    }

    #[inline(always)]
    fn account(&mut self, hub: usize, customer: usize, sign: f64) {
        let [van, satisfaction] = self.tables.pair_values[hub][customer];
        let demand = self.tables.demand[customer];
        self.load[hub] += sign * demand;
        self.totals.cost += sign * (van + demand * price(self.feed[hub]));
        self.totals.satisfaction += sign * satisfaction;
        self.work += 20 + self.held[hub].len() as u64;
    }

    /// Leaves the hub's customers where they are.
    pub fn toggle_hub(&mut self, hub: usize) {
        let step = toggle(&mut self.design.hubs[hub]);
        self.totals.cost += f64::from(step) * self.tables.metro.prices.hub;
        self.totals.room += f64::from(step) * self.tables.room[hub];
        self.totals.hubs = self.totals.hubs.wrapping_add_signed(step as isize);
        if let Some((terminal, _)) = self.feed[hub] {
            self.users[terminal] = self.users[terminal].wrapping_add_signed(step);
        }
        self.journal.push(Change::Hub(hub));
        self.work += 15;
    }

    /// Every hub within reach takes its cheapest feed, which may leave an open one with none.
    pub fn toggle_terminal(&mut self, terminal: usize) {
        let step = toggle(&mut self.design.terminals[terminal]);
        self.totals.cost += f64::from(step) * self.tables.metro.prices.terminal;
        self.totals.terminals = self.totals.terminals.wrapping_add_signed(step as isize);
        for &hub in &self.tables.reach[terminal] {
            let new = self
                .tables
                .supply(hub, &self.design.terminals)
                .map(|supply| (supply.feed.terminal, supply.price));
            let old = std::mem::replace(&mut self.feed[hub], new);
            self.totals.cost += self.load[hub] * (price(new) - price(old));
            if self.design.hubs[hub] {
                if let Some((terminal, _)) = old {
                    self.users[terminal] -= 1;
                }
                if let Some((terminal, _)) = new {
                    self.users[terminal] += 1;
                }
            }
        }
        self.journal.push(Change::Terminal(terminal));
        self.work += 7 * self.tables.reach[terminal].len() as u64;
    }

    pub fn keep(&mut self) {
        for change in self.journal.drain(..) {
            if let Change::Customer(customer, _) = change {
                self.journalled[usize::from(customer)] = false;
            }
        }
        self.kept = self.totals;
    }

    /// The steps commute, so their order does not matter.
    pub fn undo(&mut self) {
        for index in 0..self.journal.len() {
            match self.journal[index] {
                Change::Customer(customer, hub) => self.assign(usize::from(customer), hub),
                Change::Hub(hub) => self.toggle_hub(hub),
                Change::Terminal(terminal) => self.toggle_terminal(terminal),
            }
        }
        self.totals = self.kept;
        self.keep();
    }
}

/// The indices of the flags that are set.
pub(super) fn marked(flags: &[bool]) -> impl Iterator<Item = usize> + Clone {
    (0..flags.len()).filter(|&index| flags[index])
}

/// 1 if the flag is now set, else −1.
fn toggle(flag: &mut bool) -> i32 {
    *flag = !*flag;
    if *flag { 1 } else { -1 }
}

#[inline]
fn price(feed: Option<(usize, f64)>) -> f64 {
    feed.map_or(0.0, |(_, price)| price)
}
