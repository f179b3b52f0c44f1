//! One scenario, with its settings, results and selection.

use super::choice::{Choice, Highlights, Sent};
use super::data::{Data, InvalidScenario};
use super::edits::Edits;
use super::runner::{Runner, Status};
use super::trials::Trials;
use super::{Loaded, Plans, Received, Results};
use crate::text::plan as say;
use freightfront::charts::OwnPlan;
use freightfront::problems::what_if;
use freightfront::ranking::Preferences;
use freightfront::scenario::schema::{Objective, Objectives};
use freightfront::share::{Message, Shared, Standing};
use freightfront::text::{decision, export, plans};
use freightfront::{Instance, Kind, Plan, Scenario, Settings, Text};
use leptos::prelude::*;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub struct Project {
    pub problem: Kind,
    pub data: Data,
    pub settings: RwSignal<Settings>,
    pub runner: Runner,
    pub results: RwSignal<Option<Results>>,
    /// The data or the settings have changed since the results were made.
    pub stale: Memo<bool>,
    pub choice: Choice,
    pub highlights: Highlights,
    pub trials: Trials,
    pub edits: Edits,
    /// What the user says of it when they share it.
    pub message: RwSignal<Message>,
    pub received: RwSignal<Option<Received>>,
    objectives: Memo<Objectives>,
    pub(super) ready: RwSignal<bool>,
}

impl Project {
    pub fn new(loaded: Loaded) -> Self {
        let (problem, data) = (loaded.scenario.problem, Data::new(loaded));
        let (settings, results) = (RwSignal::new(Settings::default()), RwSignal::new(None::<Results>));
        let stale = Memo::new(move |_| {
            let differs = |results: &Results| {
                let made_with = results.settings.unstopped();
                results.loaded.scenario != data.loaded.read().scenario || made_with != *settings.read()
            };
            results.read().as_ref().is_some_and(differs)
        });
        let objectives = Memo::new(move |_| match &*results.read() {
            Some(results) => results.front.objectives.clone(),
            None => data.loaded.read().instance.objectives().clone(),
        });
        let project = Project {
            problem,
            data,
            settings,
            runner: Runner::new(),
            results,
            stale,
            choice: Choice::new(results, data.loaded),
            highlights: Highlights::default(),
            trials: Trials::default(),
            edits: Edits::default(),
            message: RwSignal::default(),
            received: RwSignal::default(),
            objectives,
            ready: RwSignal::default(),
        };
        project.request_reports();
        project.record_trials();
        project.complete_received();
        project
    }

    /// Whether what storage held for this project has been read.
    pub fn is_ready(self) -> bool {
        self.ready.get()
    }

    /// The objectives of the results on screen, else of the scenario.
    pub fn objectives(self) -> Objectives {
        self.objectives.get()
    }

    /// Takes the scenario into use if it passes its checks, and says so. Otherwise it waits as `data.invalid`.
    pub fn edit(self, scenario: impl Into<Arc<Scenario>>) -> bool {
        let scenario = scenario.into();
        let checked = Loaded::new(scenario.clone());
        self.data
            .invalid
            .set(checked.as_ref().err().map(|faults| InvalidScenario { scenario, faults: faults.0.clone() }));
        checked.map(|loaded| self.load(loaded)).is_ok()
    }

    /// Changes the working tables, and solves them if they pass their checks.
    pub fn try_out(self, change: &dyn Fn(&mut Scenario)) {
        let mut scenario = Scenario::clone(&self.data.working());
        change(&mut scenario);
        if self.edit(scenario) {
            self.run();
        }
    }

    /// Weights, limits and fronts go by the objectives' order, so they are dropped with the objectives.
    fn load(self, loaded: Loaded) {
        let goal = |objective: &Objective| (objective.name.clone(), objective.maximised);
        let before = self.data.loaded.read_untracked().instance.objectives().clone();
        if !before.iter().map(goal).eq(loaded.instance.objectives().iter().map(goal)) {
            self.runner.reset(Status::Idle);
            self.results.set(None);
            self.choice.sent.set(None);
            let is_alike =
                |received: &Received| received.loaded.instance.objectives() == loaded.instance.objectives();
            self.received.set(self.received.get_untracked().filter(is_alike));
            self.highlights.pinned.set(None);
            self.highlights.baseline.set(None);
            self.highlights.held.set(Vec::new());
            self.choice.follow_recommended();
            self.choice.preferences.set(Preferences::default());
            self.settings.update(|settings| (settings.only, settings.within) = Default::default());
        }
        if what_if::changes(&loaded.scenario).is_empty() {
            self.highlights.baseline.set(None);
        }
        self.data.loaded.set(loaded);
    }

    /// The plan in the plan view, with the scenario that it is for.
    pub fn shown(self) -> Option<(Instance, Plan)> {
        if let Some(own) = self.own_if_selected() {
            return Some((self.data.loaded.read().instance.clone(), own));
        }
        if let Some(Sent { plan: Some(plan), loaded, .. }) = &*self.choice.sent.read() {
            return Some((loaded.instance.clone(), plan.clone()));
        }
        let results = self.results.read();
        let results = results.as_ref()?;
        let nearest = || results.outcome()?.nearest.as_ref().map(|nearest| &nearest.plan);
        let plan = self.choice.selected.get().and_then(|plan| results.plan(plan)).or_else(nearest)?;
        Some((results.loaded.instance.clone(), plan.clone()))
    }

    pub fn shown_name(self) -> Text {
        let is_sent = self.shows_sent_plan() == Some(true);
        match self.choice.selected.get() {
            Some(plan) if is_sent => crate::text::share::sent_numbered(export::SENDERS_PLAN, plan + 1),
            None if is_sent => export::SENDERS_PLAN,
            Some(plan) => decision::plan(plan + 1),
            None if self.choice.is_own.get() => plans::YOUR_PLAN,
            None if self.choice.sent.read().is_some() => export::SENDERS_PLAN,
            None => say::NEAREST_PLAN,
        }
    }

    fn own_if_selected(self) -> Option<Plan> {
        let loaded = self.choice.is_own.get().then(|| self.data.loaded.read())?;
        Some(loaded.instance.current_plan()?.plan.clone())
    }

    fn is_own(self, plan: &Plan) -> bool {
        self.data.loaded.read_untracked().instance.current_plan().is_some_and(|own| own.plan == *plan)
    }

    /// Selects this plan, if it is the user's own or on the front.
    pub(super) fn find(self, plan: &Plan) -> bool {
        let results = self.results.get_untracked();
        let outcome = results.as_ref().and_then(Results::outcome);
        outcome
            .and_then(|outcome| outcome.plans.iter().position(|entry| entry.plan == *plan))
            .or(self.is_own(plan).then_some(OwnPlan::PICK))
            .map(|found| self.choice.select(found))
            .is_some()
    }

    /// The data and the settings as they stand, with no result. The user's own plan needs none.
    pub fn inputs(self) -> Shared {
        let scenario = Scenario::clone(&self.data.loaded.read().scenario);
        Shared {
            preferences: self.choice.preferences.get(),
            selected: self.own_if_selected(),
            message: self.message.get(),
            ..Shared::new(scenario, self.settings.get())
        }
    }

    /// What reproduces the results on screen, if they are complete.
    pub fn shared(self) -> Option<Shared> {
        let results = self.results.get()?;
        let Plans::All(outcome) = &results.plans else { return None };
        let (scenario, preferences) =
            (Scenario::clone(&results.loaded.scenario), self.choice.preferences.get());
        // An untouched example's link stays short enough to read out.
        let untouched = self.choice.selected.read().is_some()
            && self.choice.target.read().is_none()
            && preferences.is_default()
            && self.message.read().is_empty()
            && scenario.is_built_in();
        let ranked = self.choice.decision.get().zip(self.choice.selected.get());
        Some(Shared {
            settings: results.settings.stopped_as(outcome),
            preferences,
            front: Some(results.front.fingerprint()),
            selected: self.shown().map(|(_, plan)| plan).filter(|_| !untouched),
            standing: ranked.filter(|_| !untouched).map(|(decision, plan)| Standing::of(&decision, plan)),
            message: self.message.get(),
            scenario,
        })
    }

    /// Takes over all that was shared, shows its plan, and reproduces its front unless that would take long.
    pub fn receive(self, shared: Shared) {
        let checked = self.edit(shared.scenario.clone());
        self.settings.set(shared.settings.unstopped());
        self.choice.preferences.set(shared.preferences.clone());
        self.received.set(Received::new(&shared));
        self.message.set(shared.message.trimmed());
        if checked {
            let loaded = self.data.loaded.get_untracked();
            let long = shared.is_long(&loaded.instance);
            self.results.set(None);
            let is_own = shared.selected.as_ref().is_some_and(|plan| self.is_own(plan));
            let sent = Sent { plan: shared.selected.filter(|_| !is_own), front: shared.front, loaded };
            if long {
                self.runner.wait(shared.settings)
            } else {
                self.start(shared.settings)
            }
            if is_own {
                self.choice.select(OwnPlan::PICK);
            }
            self.choice.sent.set(Some(sent));
        }
    }
}
