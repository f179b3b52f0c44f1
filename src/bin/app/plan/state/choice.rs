//! The user's priorities, the ranking that follows from them, and the plan that is selected.

use super::{Loaded, Results};
use freightfront::Plan;
use freightfront::decision::Decision;
use freightfront::engine::Point;
use freightfront::ranking::Preferences;
use leptos::prelude::*;
use std::sync::Arc;

/// The plan that a link or a scenario file came with, and the fingerprint of its front.
#[derive(Clone)]
pub struct Sent {
    pub plan: Option<Plan>,
    pub front: Option<u32>,
    pub loaded: Loaded,
}

#[derive(Clone, Copy)]
pub struct Choice {
    pub preferences: RwSignal<Preferences>,
    pub decision: Memo<Option<Arc<Decision>>>,
    /// `None` while the sender's plan is shown.
    pub selected: Memo<Option<usize>>,
    /// Stays until the run here has reproduced it, or the user moves on.
    pub sent: RwSignal<Option<Sent>>,
    /// The selection, as a point: the nearest plan stays selected while the front moves. `None` follows the recommended.
    pub(super) target: RwSignal<Option<Point>>,
}

impl Choice {
    pub(super) fn new(results: RwSignal<Option<Results>>) -> Self {
        let preferences = RwSignal::new(Preferences::default());
        let (target, sent) = (RwSignal::new(None::<Point>), RwSignal::new(None::<Sent>));
        let decision = Memo::new(move |_| {
            let front = results.read().as_ref()?.front.clone();
            Some(Arc::new(Decision::new(front, &preferences.read())))
        });
        let selected = Memo::new(move |_| {
            let decision =
                decision.get().filter(|_| sent.read().as_ref().is_none_or(|sent| sent.plan.is_none()))?;
            target.get().map_or(decision.recommended, |point| decision.front.nearest(&point))
        });
        Choice { preferences, decision, selected, sent, target }
    }

    pub fn select(self, plan: usize) {
        let point =
            self.decision.get_untracked().and_then(|decision| decision.front.points.get(plan).copied());
        if self.sent.read_untracked().is_some() {
            self.sent.set(None);
        }
        self.target.set(point);
    }

    pub fn follow_recommended(self) {
        self.target.set(None);
    }
}

/// What the front's chart points out, besides the selection.
#[derive(Clone, Copy, Default)]
pub struct Highlights {
    pub hovered: RwSignal<Option<usize>>,
    /// Plans to compare with the selected one.
    pub compared: RwSignal<Vec<usize>>,
    pub pinned: RwSignal<Option<Vec<Point>>>,
    /// The ideal and the anti-ideal, while the ranking's calculation is on screen.
    pub ideals: RwSignal<bool>,
}
