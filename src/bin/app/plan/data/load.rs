//! From the user's files to a project.

use super::documents;
use super::editor::Editor;
use crate::browser::dropped::Contents;
use crate::browser::{files, remembered};
use crate::plan::{Project, Workspace};
use crate::problem_code;
use crate::text::editor;
use freightfront::files::read::{Options, Reading, Review};
use freightfront::scenario::{CURRENT_PLAN, PARAMETERS};
use freightfront::sort::StableSort;
use freightfront::wire::FileTask;
use freightfront::{Diagnostic, Diagnostics, Instance, Scenario, Severity, Table};
use leptos::prelude::*;
use std::sync::Arc;

/// Where the browser keeps the user's matches of sheets and headings.
pub const MATCHES: &str = "matches";

/// Files that wait in the review.
#[derive(Clone)]
pub struct Pending {
    pub review: Arc<Review>,
    /// The reader's remarks and those of the checks, errors first.
    pub findings: Vec<Diagnostic>,
}

impl Pending {
    pub fn new(review: Review) -> Self {
        let checked =
            || Instance::build(&review.scenario).map_or_else(|faults| faults.0, |it| it.remarks().to_vec());
        let mut findings = review.remarks.clone();
        findings.extend(if review.has_errors() { Vec::new() } else { checked() });
        findings.stable_sort_by_key(|found| found.severity);
        Pending { review: Arc::new(review), findings }
    }

    /// The files cannot be read with the latest answer.
    fn refuse(&mut self, faults: &[Diagnostic]) {
        Arc::make_mut(&mut self.review).remarks = faults.into();
        self.findings = faults.into();
    }

    /// Whether there is nothing for the user to see before it is solved.
    fn is_clean(&self) -> bool {
        let review = &self.review;
        let is_kept = |name: &String| review.others.iter().any(|(other, stays)| other == name && *stays);
        let is_news = |found: &Diagnostic| {
            found.is_error()
                || (found.severity == Severity::Warning && !found.table.as_ref().is_some_and(is_kept))
        };
        let is_plan = review.sheets.iter().all(|sheet| sheet.table.as_deref() == Some(CURRENT_PLAN));
        let is_mixed = !is_plan && examples_tables(&review.scenario).iter().any(|table| is_kept(&table.name));
        !(review.has_guesses || review.is_unsure || is_mixed || self.findings.iter().any(is_news))
    }
}

/// Those of the scenario's tables that are just as its problem's example has them.
pub fn examples_tables(scenario: &Scenario) -> Vec<&Table> {
    let example = Scenario::first(scenario.problem);
    scenario
        .tables
        .iter()
        .filter(|table| table.name != PARAMETERS && example.table(&table.name) == Some(table))
        .collect()
}

/// A load may end after the user has gone to another problem, and these signals with it.
#[derive(Clone, Copy)]
pub struct Loader {
    pub workspace: Workspace,
    pub editor: Editor,
    pub project: Project,
    pub busy: RwSignal<bool>,
    /// The tables that the last load replaced.
    pub previous: RwSignal<Option<Arc<Scenario>>>,
    pub is_reviewing: RwSignal<bool>,
    pub pending: RwSignal<Option<Pending>>,
    /// The user's answers so far.
    pub options: RwSignal<Options>,
    files: StoredValue<Contents, LocalStorage>,
    /// Counts the readings, so that a slow one cannot overwrite a later one.
    readings: StoredValue<u32>,
}

impl Loader {
    pub fn new(workspace: Workspace, project: Project) -> Self {
        Loader {
            workspace,
            editor: Editor::new(project),
            project,
            busy: RwSignal::default(),
            previous: RwSignal::default(),
            is_reviewing: RwSignal::default(),
            pending: RwSignal::default(),
            options: RwSignal::default(),
            files: StoredValue::new_local(Vec::new()),
            readings: StoredValue::default(),
        }
    }

    pub fn open(self, contents: Result<Contents, Diagnostics>) {
        self.editor.clear_messages();
        self.is_reviewing.try_set(false);
        match contents {
            Ok(files) => match files.as_slice() {
                [(name, bytes)] if name.to_lowercase().ends_with(".json") => {
                    let json = String::from_utf8_lossy(&bytes.0.to_vec()).into_owned();
                    untrack(|| documents::open(self.workspace, self.project, &json));
                }
                _ => untrack(|| self.start_reading(files)),
            },
            Err(faults) => self.refuse(faults),
        }
    }

    /// A drop onto an example starts from nothing.
    fn start_reading(self, files: Contents) {
        let working = self.project.data.working();
        let mut data =
            working.tables.iter().filter(|table| ![PARAMETERS, CURRENT_PLAN].contains(&&*table.name));
        let shared = examples_tables(&working);
        let is_example = data.all(|table| shared.contains(&table));
        let matches =
            remembered::get(MATCHES).and_then(|json| serde_json::from_str(&json).ok()).unwrap_or_default();
        self.options.set(Options { keep: is_example.then(Vec::new), matches, ..Options::default() });
        self.files.set_value(files);
        self.read(true);
    }

    /// Reads the files again with another answer.
    pub fn revise(self, change: impl FnOnce(&mut Options)) {
        self.options.update(change);
        untrack(|| self.read(false));
    }

    fn read(self, is_first: bool) {
        let (files, current) = (self.files.get_value(), Scenario::clone(&self.project.data.working()));
        let reading = self.readings.get_value() + 1;
        let is_latest = move || self.readings.try_get_value() == Some(reading);
        self.readings.set_value(reading);
        self.busy.set(true);
        files::read::<Review>(
            &FileTask::Review { files, current, options: self.options.get() },
            move |read| {
                if !is_latest() {
                    return;
                }
                self.busy.set(false);
                match read {
                    Ok(review) => problem_code::when_fetched(review.scenario.problem, move || {
                        if is_latest() {
                            self.consider(Pending::new(review), is_first);
                        }
                    }),
                    Err(faults) if is_first => self.refuse(faults),
                    Err(Diagnostics(findings)) => {
                        self.pending.update(|pending| {
                            pending.iter_mut().for_each(|pending| pending.refuse(&findings))
                        });
                    }
                }
            },
        );
    }

    fn consider(self, pending: Pending, is_first: bool) {
        if is_first && pending.is_clean() {
            return self.scenario(pending.review.scenario.clone(), pending.review.remarks.clone());
        }
        self.pending.set(Some(pending));
        if is_first {
            self.is_reviewing.set(true);
        }
    }

    pub fn files(self) -> Contents {
        self.files.get_value()
    }

    pub fn generate(self, size: u32, seed: u32) {
        self.busy.set(true);
        files::read::<Reading>(&FileTask::Generate(self.project.problem, size, seed), move |read| {
            self.busy.try_set(false);
            match read {
                Ok(reading) => self.scenario(reading.scenario, reading.remarks),
                Err(faults) => self.refuse(faults),
            }
        });
    }

    fn refuse(self, Diagnostics(mut faults): Diagnostics) {
        faults.push(Diagnostic::note(editor::NOT_LOADED));
        self.editor.messages.try_set(faults);
    }

    /// Puts a scenario on its problem's project, and solves it if it has no errors.
    pub fn scenario(self, scenario: impl Into<Arc<Scenario>>, remarks: Vec<Diagnostic>) {
        let scenario: Arc<Scenario> = scenario.into();
        let problem = scenario.problem;
        let fill = move |project: Project| {
            project.data.remarks.set(remarks);
            if project.edit(scenario) {
                project.choice.preferences.write().limits.clear();
                project.run();
            }
        };
        self.editor.clear_messages();
        if problem == self.project.problem {
            self.previous.try_set(Some(self.project.data.working()));
            self.project.move_to_recent();
            fill(self.project);
        } else {
            self.workspace.replace(problem, fill);
        }
    }

    pub fn undo(self) {
        if let Some(previous) = self.previous.get() {
            self.scenario(previous, Vec::new());
            self.previous.set(None);
        }
    }
}
