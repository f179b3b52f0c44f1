//! The user's priorities, the ranking that follows from them, and the plan that is selected.

use super::{Loaded, Results};
use freightfront::Plan;
use freightfront::charts::OwnPlan;
use freightfront::decision::{Compared, Decision};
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
    /// `None` while the sender's plan or the user's own is shown.
    pub selected: Memo<Option<usize>>,
    /// Stays until the run here has reproduced it, or the user moves on.
    pub sent: RwSignal<Option<Sent>>,
    /// The selection, as a point: the nearest plan stays selected while the front moves. `None` follows the recommended.
    pub(super) target: RwSignal<Option<Point>>,
    /// The user's own plan is selected.
    pub is_own: Memo<bool>,
    wants_own: RwSignal<bool>,
}

impl Choice {
    pub(super) fn new(results: RwSignal<Option<Results>>, loaded: RwSignal<Loaded>) -> Self {
        let wants_own = RwSignal::new(false);
        let is_own = Memo::new(move |_| wants_own.get() && loaded.read().instance.current_plan().is_some());
        let preferences = RwSignal::new(Preferences::default());
        let (target, sent) = (RwSignal::new(None::<Point>), RwSignal::new(None::<Sent>));
        let decision = Memo::new(move |_| {
            let front = results.read().as_ref()?.front.clone();
            Some(Arc::new(Decision::new(front, &preferences.read())))
        });
        let selected = Memo::new(move |_| {
            let decision = decision
                .get()
                .filter(|_| !is_own.get() && sent.read().as_ref().is_none_or(|sent| sent.plan.is_none()))?;
            target.get().map_or(decision.recommended, |point| decision.front.nearest(&point))
        });
        Choice { preferences, decision, selected, sent, target, is_own, wants_own }
    }

    /// Takes `OwnPlan::PICK` too.
    pub fn select(self, plan: usize) {
        let point =
            self.decision.get_untracked().and_then(|decision| decision.front.points.get(plan).copied());
        if self.sent.read_untracked().is_some() {
            self.sent.set(None);
        }
        self.wants_own.set(plan == OwnPlan::PICK);
        self.target.set(point);
    }

    pub fn follow_recommended(self) {
        self.wants_own.set(false);
        self.target.set(None);
    }
}

/// A front from before the what-ifs, to measure them against.
#[derive(Clone)]
pub struct Baseline {
    pub points: Vec<Point>,
    pub recommended: Compared,
}

/// What the front's chart points out, besides the selection.
#[derive(Clone, Copy, Default)]
pub struct Highlights {
    pub hovered: RwSignal<Option<usize>>,
    /// Plans to compare with the selected one. They outlast their run.
    pub held: RwSignal<Vec<Compared>>,
    pub pinned: RwSignal<Option<Vec<Point>>>,
    pub baseline: RwSignal<Option<Baseline>>,
    /// The ideal and the anti-ideal, while the ranking's calculation is on screen.
    pub ideals: RwSignal<bool>,
}
