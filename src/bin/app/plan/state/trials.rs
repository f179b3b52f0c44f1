//! The runs that have been tried on the data in use.

use super::{Project, Results, Status};
use freightfront::decision::Front;
use leptos::prelude::*;
use std::sync::Arc;

const KEPT: usize = 6;

#[derive(Clone, Copy, Default)]
pub struct Trials {
    /// Oldest first.
    pub runs: RwSignal<Vec<Results>>,
    /// The front that was on screen before this one.
    pub earlier: RwSignal<Option<Arc<Front>>>,
}

impl Trials {
    fn record(self, results: &Results) {
        let is_same = |other: &Results| {
            other.settings == results.settings && other.front.points == results.front.points
        };
        let mut runs = self.runs.write();
        match runs.iter_mut().find(|other| is_same(other)) {
            Some(same) => *same = results.clone(),
            None => runs.push(results.clone()),
        }
        if runs.len() > KEPT {
            runs.remove(0);
        }
    }
}

impl Project {
    pub(super) fn record_trials(self) {
        let trials = self.trials;
        // Its value is the last run that was seen to end.
        Effect::new(move |ended: Option<Option<Results>>| {
            let now = self.results.get();
            // A search within limits is no rival to one of the whole front.
            let is_on_same_data = |ended: &Results| {
                now.as_ref().is_some_and(|now| {
                    now.loaded.scenario == ended.loaded.scenario
                        && now.settings.within == ended.settings.within
                })
            };
            let ended = match ended.flatten() {
                Some(ended) if !is_on_same_data(&ended) => {
                    trials.runs.set(Vec::new());
                    trials.earlier.set(None);
                    None
                }
                ended => ended,
            };
            let now = now?;
            if let Some(ended) = ended.as_ref().filter(|ended| !Arc::ptr_eq(&ended.front, &now.front)) {
                trials.earlier.set(Some(ended.front.clone()));
            }
            if now.outcome().is_none() || self.runner.is_busy() {
                return ended;
            }
            trials.record(&now);
            Some(now)
        });
    }

    /// Brings back a run's settings and its front, with no new search.
    pub fn return_to(self, trial: Results) {
        self.runner.reset(Status::Idle);
        self.choice.sent.set(None);
        self.choice.follow_recommended();
        self.settings.set(trial.settings.unstopped());
        self.show(trial);
    }
}
