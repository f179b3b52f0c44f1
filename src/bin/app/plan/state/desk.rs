//! One scenario, with its settings, results and selection.

use super::runner::{Runner, Status};
use super::{Plans, Results};
use freightfront::decision::Decision;
use freightfront::engine::Point;
use freightfront::ranking::Preferences;
use freightfront::scenario::schema::{Objective, Objectives};
use freightfront::share::Shared;
use freightfront::sort::StableSort;
use freightfront::{Diagnostic, Diagnostics, Instance, Kind, Plan, Scenario, Settings};
use leptos::prelude::*;
use std::sync::Arc;

/// A scenario that has passed its checks.
#[derive(Clone)]
pub struct Loaded {
    pub scenario: Arc<Scenario>,
    pub instance: Instance,
}

impl Loaded {
    pub fn new(scenario: Arc<Scenario>) -> Result<Self, Diagnostics> {
        Ok(Loaded { instance: Instance::build(&scenario)?, scenario })
    }
}

/// Tables with errors. They wait beside the scenario in use until they are mended or discarded.
#[derive(Clone)]
pub struct Draft {
    pub scenario: Arc<Scenario>,
    pub faults: Vec<Diagnostic>,
}

/// The plan that a link or a scenario file came with, and the fingerprint of its front.
#[derive(Clone)]
pub struct Sent {
    pub plan: Option<Plan>,
    pub front: Option<u32>,
    pub loaded: Loaded,
}

#[derive(Clone, Copy)]
pub struct Desk {
    pub problem: Kind,
    /// What storage held for this desk has been read.
    pub ready: RwSignal<bool>,
    pub loaded: RwSignal<Loaded>,
    pub draft: RwSignal<Option<Draft>>,
    /// What the last load skipped or guessed, or why it failed.
    pub remarks: RwSignal<Vec<Diagnostic>>,
    pub settings: RwSignal<Settings>,
    pub preferences: RwSignal<Preferences>,
    pub results: RwSignal<Option<Results>>,
    /// Stays until the run here has reproduced it, or the user moves on.
    pub sent: RwSignal<Option<Sent>>,
    /// The selection, as a point: the nearest plan stays selected while the front moves. `None` follows the recommended.
    pub wanted: RwSignal<Option<Point>>,
    pub hovered: RwSignal<Option<usize>>,
    /// Plans to compare with the selected one.
    pub compared: RwSignal<Vec<usize>>,
    pub pinned: RwSignal<Option<Vec<Point>>>,
    /// The working of the ranking is on screen, so the front shows the ideal points.
    pub working_shown: RwSignal<bool>,
    pub runner: Runner,
    /// Those of the results on screen, else of the scenario.
    pub objectives: Memo<Objectives>,
    pub decision: Memo<Option<Arc<Decision>>>,
    /// `None` while the sender's plan is shown.
    pub selected: Memo<Option<usize>>,
    /// The data or the settings have changed since the results were made.
    pub stale: Memo<bool>,
}

impl Desk {
    pub fn new(loaded: Loaded) -> Self {
        let (problem, loaded) = (loaded.scenario.problem, RwSignal::new(loaded));
        let (settings, preferences) =
            (RwSignal::new(Settings::default()), RwSignal::new(Preferences::default()));
        let (results, wanted) = (RwSignal::new(None::<Results>), RwSignal::new(None::<Point>));
        let sent = RwSignal::new(None::<Sent>);
        let decision = Memo::new(move |_| {
            results
                .read()
                .as_ref()
                .map(|results| Arc::new(Decision::new(results.front.clone(), &preferences.read())))
        });
        let selected = Memo::new(move |_| {
            let decision =
                decision.get().filter(|_| sent.read().as_ref().is_none_or(|sent| sent.plan.is_none()))?;
            wanted.get().map_or(decision.recommended, |point| decision.front.nearest(&point))
        });
        let stale = Memo::new(move |_| {
            let differs = |results: &Results| {
                let made_with = Settings { stop_after: None, ..results.settings.clone() };
                results.loaded.scenario != loaded.read().scenario || made_with != *settings.read()
            };
            results.read().as_ref().is_some_and(differs)
        });
        let objectives = Memo::new(move |_| match &*results.read() {
            Some(results) => results.front.objectives.clone(),
            None => loaded.read().instance.objectives().clone(),
        });
        let desk = Desk {
            problem,
            objectives,
            ready: RwSignal::default(),
            loaded,
            draft: RwSignal::default(),
            remarks: RwSignal::default(),
            settings,
            preferences,
            results,
            sent,
            wanted,
            hovered: RwSignal::default(),
            compared: RwSignal::default(),
            pinned: RwSignal::default(),
            working_shown: RwSignal::default(),
            runner: Runner::new(),
            decision,
            selected,
            stale,
        };
        desk.keep_in_focus();
        desk
    }

    /// The tables that the user is working on, errors and all.
    pub fn working(self) -> Arc<Scenario> {
        self.draft
            .read()
            .as_ref()
            .map_or_else(|| self.loaded.read().scenario.clone(), |draft| draft.scenario.clone())
    }

    /// Takes the scenario into use if it passes its checks, and says so. Otherwise it becomes the draft.
    pub fn edit(self, scenario: impl Into<Arc<Scenario>>) -> bool {
        let scenario = scenario.into();
        let checked = Loaded::new(scenario.clone());
        self.draft.set(checked.as_ref().err().map(|faults| Draft { scenario, faults: faults.0.clone() }));
        checked.map(|loaded| self.load(loaded)).is_ok()
    }

    /// Weights, limits and fronts go by the objectives' order, so they are dropped with the objectives.
    fn load(self, loaded: Loaded) {
        let goal = |objective: &Objective| (objective.name.clone(), objective.maximised);
        let before = self.loaded.read_untracked().instance.objectives().clone();
        if !before.iter().map(goal).eq(loaded.instance.objectives().iter().map(goal)) {
            self.runner.reset(Status::Idle);
            self.results.set(None);
            self.sent.set(None);
            self.pinned.set(None);
            self.wanted.set(None);
            self.preferences.set(Preferences::default());
            self.settings.write().only = None;
        }
        self.loaded.set(loaded);
    }

    /// Errors, warnings and notes on the working tables.
    pub fn findings(self) -> Vec<Diagnostic> {
        let mut found = match &*self.draft.read() {
            Some(draft) => draft.faults.clone(),
            None => self.loaded.read().instance.remarks().to_vec(),
        };
        found.extend(self.remarks.get());
        found.stable_sort_by_key(|remark| remark.severity);
        found
    }

    pub fn select(self, plan: usize) {
        let point = self
            .results
            .read_untracked()
            .as_ref()
            .and_then(|results| results.front.points.get(plan).copied());
        if self.sent.read_untracked().is_some() {
            self.sent.set(None);
        }
        self.wanted.set(point);
    }

    /// The plan in the plan view, with the scenario that it is for.
    pub fn shown(self) -> Option<(Instance, Plan)> {
        if let Some(Sent { plan: Some(plan), loaded, .. }) = &*self.sent.read() {
            return Some((loaded.instance.clone(), plan.clone()));
        }
        let results = self.results.read();
        let results = results.as_ref()?;
        let nearest = || results.outcome()?.nearest.as_ref().map(|nearest| &nearest.plan);
        let plan = self.selected.get().and_then(|plan| results.plan(plan)).or_else(nearest)?;
        Some((results.loaded.instance.clone(), plan.clone()))
    }

    /// Selects this plan, if it is on the front.
    pub(super) fn find(self, plan: &Plan) -> bool {
        let results = self.results.get_untracked();
        let outcome = results.as_ref().and_then(Results::outcome);
        outcome
            .and_then(|outcome| outcome.plans.iter().position(|entry| entry.plan == *plan))
            .map(|found| self.select(found))
            .is_some()
    }

    /// The data and the settings as they stand, with no result.
    pub fn inputs(self) -> Shared {
        let scenario = Scenario::clone(&self.loaded.read().scenario);
        Shared { preferences: self.preferences.get(), ..Shared::new(scenario, self.settings.get()) }
    }

    /// What reproduces the results on screen, if they are complete.
    pub fn shared(self) -> Option<Shared> {
        let results = self.results.get()?;
        let Plans::All(outcome) = &results.plans else { return None };
        let (scenario, preferences) = (Scenario::clone(&results.loaded.scenario), self.preferences.get());
        // An untouched example's link stays short enough to read out.
        let untouched = self.selected.read().is_some()
            && self.wanted.read().is_none()
            && preferences.is_default()
            && scenario.is_built_in();
        Some(Shared {
            settings: Settings { stop_after: Some(outcome.generations), ..results.settings.clone() },
            preferences,
            front: Some(results.front.fingerprint()),
            selected: self.shown().map(|(_, plan)| plan).filter(|_| !untouched),
            scenario,
        })
    }

    /// Takes over all that was shared, shows its plan, and reproduces its front unless that would take long.
    pub fn receive(self, shared: Shared) {
        let checked = self.edit(shared.scenario.clone());
        self.settings.set(Settings { stop_after: None, ..shared.settings.clone() });
        self.preferences.set(shared.preferences.clone());
        if checked {
            let loaded = self.loaded.get_untracked();
            let long = shared.is_long(&loaded.instance);
            self.results.set(None);
            self.sent.set(Some(Sent { plan: shared.selected, front: shared.front, loaded }));
            if long { self.runner.wait(shared.settings) } else { self.start(shared.settings) }
        }
    }
}
