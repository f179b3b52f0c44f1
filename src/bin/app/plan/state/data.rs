//! A project's tables: those in use, and any with errors that wait beside them.

use freightfront::sort::StableSort;
use freightfront::{Diagnostic, Diagnostics, Instance, Scenario};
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
pub struct InvalidScenario {
    pub scenario: Arc<Scenario>,
    pub faults: Vec<Diagnostic>,
}

#[derive(Clone, Copy)]
pub struct Data {
    pub loaded: RwSignal<Loaded>,
    pub invalid: RwSignal<Option<InvalidScenario>>,
    /// What the last load skipped or guessed, or why it failed.
    pub remarks: RwSignal<Vec<Diagnostic>>,
}

impl Data {
    pub(super) fn new(loaded: Loaded) -> Self {
        Data { loaded: RwSignal::new(loaded), invalid: RwSignal::default(), remarks: RwSignal::default() }
    }

    /// The tables that the user is working on, errors and all.
    pub fn working(self) -> Arc<Scenario> {
        match &*self.invalid.read() {
            Some(invalid) => invalid.scenario.clone(),
            None => self.loaded.read().scenario.clone(),
        }
    }

    /// Errors, warnings and notes on the working tables.
    pub fn findings(self) -> Vec<Diagnostic> {
        let mut found = match &*self.invalid.read() {
            Some(invalid) => invalid.faults.clone(),
            None => self.loaded.read().instance.remarks().to_vec(),
        };
        found.extend(self.remarks.get());
        found.stable_sort_by_key(|remark| remark.severity);
        found
    }
}
