//! What the editor knows, and the one way in which it changes a table.

use super::selection::Selection;
use crate::plan::Project;
use crate::plan::data::offers::Question;
use freightfront::files::edit::{self, History};
use freightfront::files::read::{Notation, Options};
use freightfront::scenario::PARAMETERS;
use freightfront::scenario::schema::{PARAMETERS_TABLE, TableSpec};
use freightfront::{Diagnostic, Scenario, Table};
use leptos::prelude::*;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

/// The checks of a large scenario take longer than a key press, so they wait for a pause.
const PAUSE: Duration = Duration::from_millis(200);

#[derive(Clone, Copy)]
pub struct Editor {
    pub project: Project,
    pub open: RwSignal<bool>,
    /// A moment ahead of the project's working tables.
    pub scenario: RwSignal<Arc<Scenario>>,
    pub spec: RwSignal<&'static TableSpec>,
    pub columns: Memo<Vec<String>>,
    pub selection: RwSignal<Selection>,
    pub history: RwSignal<History>,
    pub question: RwSignal<Option<Question>, LocalStorage>,
    /// Why the last load or change was refused, or what it guessed. These point at no cell of the tables.
    pub messages: RwSignal<Vec<Diagnostic>>,
    /// Asks the grid to take the focus.
    pub focus: Trigger,
    pending_commit: StoredValue<Option<TimeoutHandle>>,
}

impl Editor {
    pub fn new(project: Project) -> Self {
        let scenario = RwSignal::new(untrack(|| project.data.working()));
        let spec = RwSignal::new(project.problem.declaration().tables.first().unwrap_or(&PARAMETERS_TABLE));
        let editor = Editor {
            project,
            open: RwSignal::default(),
            scenario,
            spec,
            columns: Memo::new(move |_| edit::shown(&scenario.read(), spec.get())),
            selection: RwSignal::default(),
            history: RwSignal::default(),
            question: RwSignal::new_local(None),
            messages: RwSignal::default(),
            focus: Trigger::new(),
            pending_commit: StoredValue::default(),
        };
        Effect::new(move || {
            let working = project.data.working();
            if !Arc::ptr_eq(&working, &scenario.read_untracked()) {
                editor.cancel_commit();
                editor.history.set(History::default());
                scenario.set(working);
            }
        });
        editor
    }

    pub fn specs(self) -> impl Iterator<Item = &'static TableSpec> {
        self.project.problem.declaration().tables.iter().chain([&PARAMETERS_TABLE])
    }

    /// The table on screen; an absent one is empty.
    pub fn with_table<T>(self, read: impl FnOnce(&Table) -> T) -> T {
        let (scenario, name) = (self.scenario.get(), self.spec.get().name);
        let absent = Table { name: name.into(), ..Table::default() };
        read(scenario.table(name).unwrap_or(&absent))
    }

    /// Rows and columns that can be selected. The last row is for typing a new one.
    pub fn extent(self) -> [usize; 2] {
        [self.with_table(|table| table.rows.len()) + 1, self.columns.read().len()]
    }

    pub fn cell(self, [row, column]: [usize; 2]) -> String {
        self.with_table(|table| table.rows.get(row).map_or("", |row| row.get(column)).into())
    }

    pub fn select(self, selection: Selection) {
        self.selection.set(selection.within(self.extent()));
    }

    /// Shows a table, if the problem has it.
    pub fn show(self, name: &str) -> bool {
        let spec = self.project.problem.declaration().table(name);
        if let Some(spec) = spec.filter(|spec| spec.name != self.spec.get().name) {
            self.selection.set(Selection::default());
            self.spec.set(spec);
        }
        spec.is_some()
    }

    /// Opens the editor at the cell that a remark is about.
    pub fn follow(self, remark: &Diagnostic) {
        if remark.table.as_ref().is_some_and(|name| self.show(name)) {
            let rows = self.with_table(|table| edit::rows_of(remark, table, self.spec.get()));
            let column = self.columns.read().iter().position(|name| Some(name) == remark.column.as_ref());
            // A parameter at its default has no row, so its place is the empty one at the end.
            let is_default = remark.table.as_deref() == Some(PARAMETERS) && rows.is_empty();
            let cell = [rows.first().copied().unwrap_or(0), column.unwrap_or(0)];
            self.select(Selection::at(if is_default { [usize::MAX, 0] } else { cell }));
        }
        self.open.set(true);
        self.focus.notify();
    }

    /// Changes the table on screen, as one step to undo.
    pub fn change(self, change: impl FnOnce(&mut Table)) {
        let mut table = self.with_table(Table::clone);
        let (name, rows) = (table.name.clone(), table.rows.len());
        change(&mut table);
        let renumbered = table.rows.len() != rows;
        let changed = self.history.write().change(&self.scenario.get(), table);
        if let Some(scenario) = changed {
            // What the last load said of this table's rows no longer points at them.
            self.project
                .data
                .remarks
                .write()
                .retain(|it| !(renumbered && it.table.as_ref() == Some(&name) && !it.rows.is_empty()));
            self.take(scenario);
        }
    }

    /// A change that cleans numbers, and is made again once the user has said how to read one such as 1,234.
    pub fn change_numbers(self, change: impl Fn(&mut Table, Notation) -> Vec<Diagnostic> + 'static) {
        let name = self.spec.get().name;
        let attempt = move |options: Options| {
            let mut remarks = Vec::new();
            self.show(name);
            let scenario = self.scenario.get_untracked();
            self.change(|table| remarks = change(table, Notation::of(&scenario, options.decimal)));
            remarks
        };
        let remarks = attempt(Options::default());
        self.tell(
            remarks,
            Options::default(),
            Rc::new(move |options| _ = self.messages.try_set(attempt(options))),
        );
    }

    /// Asks what the remarks leave open, and shows the others. The editor may be gone by now.
    pub fn tell(self, mut remarks: Vec<Diagnostic>, options: Options, again: Rc<dyn Fn(Options)>) {
        self.question.try_set(Question::take(&mut remarks, options, again));
        self.messages.try_set(remarks);
    }

    pub fn clear_messages(self) {
        self.question.try_set(None);
        self.messages.try_set(Vec::new());
    }

    pub fn undo(self) {
        let step = self.history.write().undo(&self.scenario.get());
        self.revisit(step);
    }

    pub fn redo(self) {
        let step = self.history.write().redo(&self.scenario.get());
        self.revisit(step);
    }

    fn revisit(self, step: Option<(Scenario, String, usize)>) {
        let Some((scenario, table, row)) = step else { return };
        self.take(scenario);
        self.show(&table);
        self.select(Selection::at([row, self.selection.get().cursor[1]]));
    }

    fn take(self, scenario: Scenario) {
        let (scenario, project) = (Arc::new(scenario), self.project);
        self.clear_messages();
        self.scenario.set(scenario.clone());
        self.cancel_commit();
        self.pending_commit
            .set_value(set_timeout_with_handle(move || _ = project.edit(scenario), PAUSE).ok());
    }

    fn cancel_commit(self) {
        self.pending_commit.get_value().iter().for_each(TimeoutHandle::clear);
    }

    /// Gives the project the tables now, and says whether they pass their checks.
    pub fn commit_edits(self) -> bool {
        self.cancel_commit();
        let scenario = self.scenario.get();
        if Arc::ptr_eq(&scenario, &self.project.data.working()) {
            self.project.data.invalid.read().is_none()
        } else {
            self.project.edit(scenario)
        }
    }
}
