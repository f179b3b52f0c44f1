//! How things stand at each step, and what is said of it.

use super::Matching;
use crate::problems::metro::{Pair, Walkthrough};
use crate::text::Text;
use crate::text::lesson::matching as say;

#[derive(Default)]
pub(super) struct State {
    /// Each hub's customers, the best liked first.
    pub held: Vec<Vec<usize>>,
    pub applying: Vec<Pair>,
    pub rejected: Vec<Pair>,
    /// In this step or before.
    pub ever_rejected: Vec<Pair>,
}

impl State {
    pub fn hub_of(&self, customer: usize) -> Option<usize> {
        self.held.iter().position(|held| held.contains(&customer))
    }
}

/// One step of the lesson.
pub(super) struct Moment {
    pub state: State,
    pub sentences: Vec<Text>,
    /// The line of pseudocode that is lit.
    pub line: usize,
}

fn customers_at(hub: usize, pairs: &[Pair]) -> Vec<usize> {
    pairs.iter().filter(|pair| pair.hub == hub).map(|pair| pair.customer).collect()
}

impl Matching {
    /// After this many rounds.
    fn after(&self, rounds: usize) -> State {
        let done = &self.run.rounds[..rounds];
        State {
            held: done
                .last()
                .map_or_else(|| vec![Vec::new(); self.run.hubs.len()], |round| round.held.clone()),
            ever_rejected: done.iter().flat_map(|round| round.rejections.clone()).collect(),
            ..State::default()
        }
    }

    pub(super) fn customer_ranks(&self, customer: usize) -> Moment {
        let state = self.after(0);
        let sentence = say::customers_rank(self.customer(customer), self.choices(customer, &state));
        Moment { state, sentences: vec![sentence], line: 0 }
    }

    pub(super) fn hub_ranks(&self, hub: usize) -> Moment {
        let order = self.customers(&self.liking(hub).collect::<Vec<_>>());
        let demand: f64 = self.run.customers.iter().map(|customer| customer.size).sum();
        let sentence = say::hubs_rank(self.hub(hub), order, self.run.hubs[hub].size, demand);
        Moment { state: self.after(0), sentences: vec![sentence], line: 1 }
    }

    pub(super) fn applying(&self, round: usize) -> Moment {
        let applying = self.run.rounds[round].proposals.clone();
        let to = |hub: usize| {
            let customers = customers_at(hub, &applying);
            (!customers.is_empty()).then(|| say::applies(self.customers(&customers), self.hub(hub)))
        };
        let list = Text::join((0..self.run.hubs.len()).filter_map(to), &say::SEMICOLON);
        let sentence =
            if round == 0 { say::first_applications(list) } else { say::later_applications(round + 1, list) };
        Moment { state: State { applying, ..self.after(round) }, sentences: vec![sentence], line: 3 }
    }

    pub(super) fn deciding(&self, round: usize) -> Moment {
        let before = self.after(round);
        let state = State { rejected: self.run.rounds[round].rejections.clone(), ..self.after(round + 1) };
        let mut sentences = Vec::new();
        for (hub, held) in state.held.iter().enumerate() {
            let out = customers_at(hub, &state.rejected);
            if !out.is_empty() {
                sentences.push(say::turns_down(
                    self.hub(hub),
                    self.customers(held),
                    self.load(held),
                    self.run.hubs[hub].size,
                    self.customers(&out),
                ));
            }
            let displaced: Vec<usize> =
                out.into_iter().filter(|customer| before.held[hub].contains(customer)).collect();
            if !displaced.is_empty() {
                sentences.push(say::displaced(self.customers(&displaced)));
            }
        }
        if sentences.is_empty() {
            sentences.push(say::ALL_FIT);
        }
        Moment { state, sentences, line: 4 }
    }

    pub(super) fn result(&self) -> Moment {
        let Walkthrough { rounds, unmatched, blocking, .. } = &self.run;
        let mut sentences = vec![say::finished(rounds.len())];
        if !unmatched.is_empty() {
            sentences.push(say::unmatched(self.customers(unmatched)));
        }
        sentences.push(match blocking.first() {
            Some(pair) => say::blocking(self.customer(pair.customer), self.hub(pair.hub)),
            None => say::STABLE,
        });
        Moment { state: self.after(rounds.len()), sentences, line: 5 }
    }
}
