//! Keeps a matching stable as hubs open and close, by following only the chain of moves that each change sets off.
//!
//! Two lists hold all that is unsettled: customers who have lost their hub go on down their choices, and hubs
//! that have gained room call back the customers who prefer them. With both empty, no pair blocks.

use super::state::{Change, State, UNMATCHED};
use super::tables::Tables;
use std::sync::Arc;

pub(super) struct StableMatching {
    pub state: State,
    displaced: Vec<usize>,
    vacant: Vec<usize>,
    is_vacant: Vec<bool>,
    /// The last customer to lose a hub: if the chain never ends, one of those who go round in it.
    last_displaced: usize,
}

impl StableMatching {
    pub fn new(tables: Arc<Tables>) -> Self {
        StableMatching {
            displaced: Vec::new(),
            vacant: Vec::new(),
            is_vacant: vec![false; tables.room.len()],
            last_displaced: 0,
            state: State::new(tables),
        }
    }

    /// The hub must be closed. If no open terminal reaches it, its cheapest opens too.
    pub fn open(&mut self, hub: usize) {
        self.connect(hub);
        self.state.toggle_hub(hub);
        self.fill_vacancies(hub);
    }

    pub fn connect(&mut self, hub: usize) {
        if self.state.feed[hub].is_none() {
            self.state.toggle_terminal(self.state.tables.supplies[hub][0].feed.terminal);
        }
    }

    /// The hub must be open.
    pub fn close(&mut self, hub: usize) {
        while let Some(&assigned) = self.state.held[hub].last() {
            self.displace(usize::from(assigned.customer));
        }
        self.state.toggle_hub(hub);
    }

    pub fn mark_vacant(&mut self, hub: usize) {
        if !std::mem::replace(&mut self.is_vacant[hub], true) {
            self.vacant.push(hub);
        }
    }

    /// Says whether every customer ends in a stable matching. With customers of different sizes there may be
    /// none, and the chain then runs in a circle, so its length is capped.
    pub fn settle(&mut self) -> bool {
        if self.state.totals.room < self.state.tables.total_demand * (1.0 - 1e-9) {
            return false;
        }
        for _ in 0..100 + self.state.progress.len() / 2 {
            if let Some(customer) = self.displaced.pop() {
                self.apply(customer);
            } else if let Some(hub) = self.vacant.pop() {
                self.is_vacant[hub] = false;
                self.fill_vacancies(hub);
            } else {
                self.close_the_idle();
                return self.state.unmatched() == 0;
            }
        }
        false
    }

    /// After `settle` has failed: a customer for whom another hub would help.
    pub fn unplaced_customer(&self) -> usize {
        self.state.design.hub_of.iter().position(|&hub| hub == UNMATCHED).unwrap_or(self.last_displaced)
    }

    /// Forgets what is unsettled, before the state is undone or loaded.
    pub fn abandon(&mut self) {
        self.displaced.clear();
        self.vacant.drain(..).for_each(|hub| self.is_vacant[hub] = false);
    }

    pub fn undo(&mut self) {
        self.abandon();
        self.state.undo();
    }

    fn displace(&mut self, customer: usize) {
        self.state.assign(customer, UNMATCHED);
        self.state.progress[customer] += 1;
        self.displaced.push(customer);
        self.last_displaced = customer;
    }

    fn apply(&mut self, customer: usize) {
        let state = &self.state;
        if state.design.hub_of[customer] != UNMATCHED {
            return;
        }
        let untried = &state.tables.metro.preferences.choices[customer][state.progress[customer] as usize..];
        let found = untried
            .iter()
            .position(|&hub| state.design.hubs[hub as usize] && self.would_take(hub as usize, customer));
        let (hub, passed) = (found.map(|at| untried[at] as usize), found.unwrap_or(untried.len()));
        self.state.work += 20 + 3 * passed as u64;
        match hub {
            Some(hub) => {
                let before = self.state.load[hub];
                self.admit(hub, customer);
                if self.state.load[hub] < before {
                    self.mark_vacant(hub);
                }
            }
            None => self.state.progress[customer] = self.state.held.len() as u16,
        }
    }

    /// Whether the customer fits after those whom the hub likes more.
    #[inline(always)]
    fn would_take(&self, hub: usize, customer: usize) -> bool {
        let (state, demand) = (&self.state, &self.state.tables.demand);
        let mut excess = state.load[hub] + demand[customer] - state.tables.room[hub];
        if excess > 0.0 {
            let standing = state.assignment(hub, customer).standing;
            for assigned in state.held[hub].iter().rev().take_while(|assigned| assigned.standing > standing) {
                excess -= demand[usize::from(assigned.customer)];
            }
        }
        excess <= 0.0
    }

    /// Assigns a customer that the hub would take, and displaces each other one that no longer fits.
    fn admit(&mut self, hub: usize, customer: usize) {
        let left = self.state.design.hub_of[customer];
        if left != UNMATCHED {
            self.mark_vacant(usize::from(left));
        }
        self.state.assign(customer, hub as u16);
        let (mut room, mut index) = (self.state.tables.room[hub], 0);
        if self.state.load[hub] <= room {
            return;
        }
        while let Some(assigned) = self.state.held[hub].get(index) {
            let other = usize::from(assigned.customer);
            if self.state.tables.demand[other] <= room {
                room -= self.state.tables.demand[other];
                index += 1;
            } else {
                self.displace(other);
            }
        }
    }

    /// Takes in, best first, the customers who prefer the hub to where they are and for whom it has room.
    fn fill_vacancies(&mut self, hub: usize) {
        if !self.state.design.hubs[hub] {
            return;
        }
        let (mut room, mut next) = (self.state.tables.room[hub], 0);
        while room >= self.state.tables.least_demand {
            let (tables, progress) = (&*self.state.tables, &self.state.progress);
            let queue = &tables.queue[hub][next..];
            let found = queue.iter().position(|entry| entry.rank <= progress[usize::from(entry.customer)]);
            self.state.work += 8 + found.unwrap_or(queue.len()) as u64 / 2;
            let Some(skipped) = found else { return };
            next += skipped + 1;
            let (customer, rank) = (usize::from(queue[skipped].customer), queue[skipped].rank);
            let is_held = usize::from(self.state.design.hub_of[customer]) == hub;
            let prefers = rank < progress[customer];
            if (is_held || prefers) && tables.demand[customer] <= room {
                room -= tables.demand[customer];
                if prefers {
                    self.admit(hub, customer);
                }
            }
        }
    }

    /// Closes the hubs that the changes have left empty, and the terminals that feed none.
    fn close_the_idle(&mut self) {
        let state = &mut self.state;
        for index in 0..state.journal.len() {
            let hub = match state.journal[index] {
                Change::Customer(_, hub) if hub != UNMATCHED => usize::from(hub),
                Change::Hub(hub) => hub,
                _ => continue,
            };
            if state.design.hubs[hub] && state.held[hub].is_empty() {
                state.toggle_hub(hub);
            }
        }
        for terminal in 0..state.users.len() {
            if state.users[terminal] == 0 && state.design.terminals[terminal] {
                state.toggle_terminal(terminal);
            }
        }
    }
}
