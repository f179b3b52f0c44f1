//! The steps from one plan to its neighbours.

use super::stable_matching::StableMatching;
use super::state::marked;
use super::tuning;
use crate::engine::Rng;

#[derive(Clone, Copy)]
pub(super) enum Move {
    /// Closes one hub, opens one, or both.
    Hubs { close: Option<usize>, open: Option<usize> },
    /// The same for terminals. A hub that is cut off gives way to one that is not.
    Terminals { close: Option<usize>, open: Option<usize> },
}

impl StableMatching {
    /// Says whether the plan that results is feasible. The caller keeps or undoes it.
    pub fn make(&mut self, step: Move) -> bool {
        self.state.work += 60;
        match step {
            Move::Hubs { close, open } => {
                if let Some(hub) = close {
                    self.close(hub);
                }
                if let Some(hub) = open {
                    self.open(hub);
                }
            }
            Move::Terminals { close, open } => {
                open.into_iter().chain(close).for_each(|terminal| self.state.toggle_terminal(terminal));
                if let Some(terminal) = close {
                    self.replace_the_cut_off(terminal);
                }
            }
        }
        self.settle()
    }

    /// Whether a move that was listed for an earlier plan still applies.
    pub fn allows(&self, step: Move) -> bool {
        let (flags, close, open) = match step {
            Move::Hubs { close, open } => (&self.state.design.hubs, close, open),
            Move::Terminals { close, open } => (&self.state.design.terminals, close, open),
        };
        close.is_none_or(|at| flags[at]) && open.is_none_or(|at| !flags[at])
    }

    fn replace_the_cut_off(&mut self, terminal: usize) {
        for index in 0..self.state.tables.reach[terminal].len() {
            let (state, hub) = (&self.state, self.state.tables.reach[terminal][index]);
            if state.design.hubs[hub] && state.feed[hub].is_none() {
                let replacement = state.held[hub]
                    .first()
                    .and_then(|assigned| self.within_reach(usize::from(assigned.customer)).next());
                self.close(hub);
                if let Some(replacement) = replacement {
                    self.open(replacement);
                }
            }
        }
    }

    /// The closed hubs that could hold the customer, in its order of choice.
    pub fn closed_choices(&self, customer: usize) -> impl Iterator<Item = usize> {
        let (tables, open) = (&self.state.tables, &self.state.design.hubs);
        tables.choices(customer).filter(move |&hub| !open[hub] && tables.demand[customer] <= tables.room[hub])
    }

    /// Those of them that an open terminal can feed.
    pub fn within_reach(&self, customer: usize) -> impl Iterator<Item = usize> {
        self.closed_choices(customer).filter(|&hub| self.state.feed[hub].is_some())
    }

    /// A move that concerns the customer. If `same_count`, it opens a hub for each that it closes.
    pub fn draw(&self, customer: usize, same_count: bool, rng: &mut Rng) -> Move {
        let (state, own) = (&self.state, usize::from(self.state.design.hub_of[customer]));
        let kind = rng.unit();
        if kind < tuning::TERMINAL_MOVE_BELOW {
            let supplies = &state.tables.supplies[own];
            let open =
                if rng.chance(0.7) { rng.pick(supplies).feed.terminal } else { rng.below(state.users.len()) };
            let open = Some(open).filter(|&terminal| !state.design.terminals[terminal]);
            let close =
                state.feed[own].map(|(terminal, _)| terminal).filter(|_| open.is_none() || rng.chance(0.6));
            return Move::Terminals { close, open };
        }
        if kind < tuning::CLOSE_HUB_BELOW && !same_count {
            return Move::Hubs { close: Some(own), open: None };
        }
        // Mostly one of the first few choices, and now and then any.
        let depth = rng.log_between(1.0, state.held.len().min(tuning::DEEPEST_CHOICE) as f64 + 1.0) as usize;
        let open = match rng.unit() {
            ..0.05 => Some(rng.below(state.held.len())).filter(|&hub| !state.design.hubs[hub]),
            ..0.15 => self.closed_choices(customer).take(depth).last(),
            _ => self.within_reach(customer).take(depth).last(),
        };
        let close = match kind {
            ..tuning::OPEN_HUB_BELOW if !same_count => None,
            ..tuning::SWAP_ANY_HUB_BELOW => Some(usize::from(*rng.pick(&state.design.hub_of))),
            _ => Some(own),
        };
        Move::Hubs { close: close.filter(|_| open.is_some() || !same_count), open }
    }

    /// Every add and drop, and each hub's swaps with as many of its customers' choices as `swaps` allows in all.
    pub fn list_moves(&self, swaps: usize, moves: &mut Vec<Move>) {
        let (state, design) = (&self.state, &self.state.design);
        let closed = (0..design.hubs.len()).filter(|&hub| !design.hubs[hub]);
        moves.extend(closed.map(|hub| Move::Hubs { close: None, open: Some(hub) }));
        for hub in marked(&design.hubs) {
            let replacements = state.held[hub]
                .iter()
                .take(1)
                .flat_map(|assigned| self.closed_choices(usize::from(assigned.customer)));
            let replacements = replacements.take(swaps.div_ceil(state.totals.hubs)).map(Some).chain([None]);
            moves.extend(replacements.map(|open| Move::Hubs { close: Some(hub), open }));
        }
        self.list_terminal_moves(moves);
    }

    /// Every add and drop, and each swap for a terminal that could take over a hub.
    pub fn list_terminal_moves(&self, moves: &mut Vec<Move>) {
        let state = &self.state;
        for (terminal, &is_open) in state.design.terminals.iter().enumerate() {
            let (this, first) = (Some(terminal), moves.len());
            if is_open {
                moves.push(Move::Terminals { close: this, open: None });
                continue;
            }
            let within_reach = state.tables.reach[terminal].iter().filter(|&&hub| state.design.hubs[hub]);
            for close in within_reach.map(|&hub| state.feed[hub].map(|(rival, _)| rival)) {
                if !moves[first..]
                    .iter()
                    .any(|step| matches!(step, Move::Terminals { close: listed, .. } if *listed == close))
                {
                    moves.push(Move::Terminals { close, open: this });
                }
            }
            moves.extend((moves.len() > first).then_some(Move::Terminals { close: None, open: this }));
        }
    }
}
