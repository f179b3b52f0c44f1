//! What a link or a scenario file came with. It stays whatever the reader goes on to select or change.

use super::choice::Sent;
use super::{Loaded, Project};
use freightfront::decision::Decision;
use freightfront::ranking::Preferences;
use freightfront::share::{Message, Shared, Standing};
use freightfront::{Plan, Text};
use leptos::prelude::*;

#[derive(Clone)]
pub struct Received {
    pub message: Message,
    pub preferences: Preferences,
    pub loaded: Loaded,
    /// A short link leaves out the recommended plan, which is then known once its front is.
    pub plan: Option<Plan>,
    pub standing: Option<Standing>,
    /// What the plan gives and takes, once its front is here.
    pub trade: Option<Text>,
    front: Option<u32>,
}

impl Received {
    /// `None` if the scenario has errors.
    pub(super) fn new(shared: &Shared) -> Option<Self> {
        Some(Received {
            message: shared.message.trimmed(),
            preferences: shared.preferences.clone(),
            loaded: Loaded::new(shared.scenario.clone().into()).ok()?,
            plan: shared.selected.clone(),
            standing: shared.standing.clone(),
            trade: None,
            front: shared.front,
        })
    }

    /// Otherwise only data and settings were sent.
    pub fn names_a_plan(&self) -> bool {
        self.plan.is_some() || self.front.is_some()
    }
}

impl Project {
    /// Fills in what the link left out, once the sender's front has been found again.
    pub(super) fn complete_received(self) {
        let completed = move || {
            let results = self.results.get()?;
            let outcome = results.outcome().filter(|_| !self.runner.is_busy())?;
            let received = self.received.get_untracked().filter(|received| received.trade.is_none())?;
            let is_senders = received.names_a_plan()
                && received.loaded.scenario == results.loaded.scenario
                && received.front.is_none_or(|front| front == results.front.fingerprint());
            let decision = is_senders.then(|| Decision::new(results.front.clone(), &received.preferences))?;
            let index = match &received.plan {
                Some(plan) => outcome.plans.iter().position(|entry| entry.plan == *plan)?,
                None => decision.recommended?,
            };
            Some(Received {
                plan: Some(outcome.plans[index].plan.clone()),
                standing: Some(Standing::of(&decision, index)),
                trade: Some(decision.trade(index)),
                ..received
            })
        };
        Effect::new(move || completed().into_iter().for_each(|received| self.received.set(Some(received))));
    }

    /// `None` if no plan was sent, or it is not known yet.
    pub fn shows_sent_plan(self) -> Option<bool> {
        let sent = self.received.read().as_ref()?.plan.clone()?;
        Some(self.shown().is_some_and(|(_, plan)| plan == sent))
    }

    pub fn show_sent_plan(self) {
        let Some(Received { plan: Some(plan), loaded, .. }) = self.received.get() else { return };
        if !self.find(&plan) {
            self.choice.follow_recommended();
            self.choice.sent.set(Some(Sent { plan: Some(plan), front: None, loaded }));
        }
    }
}
