//! From the user's files to a project.

use super::documents;
use super::editor::Editor;
use crate::browser::dropped::Contents;
use crate::browser::files;
use crate::plan::{Project, Workspace};
use crate::text::editor;
use freightfront::files::read::Options;
use freightfront::wire::FileTask;
use freightfront::{Diagnostic, Diagnostics, Scenario};
use leptos::prelude::*;
use std::rc::Rc;
use std::sync::Arc;

/// A load may end after the user has gone to another problem, and these signals with it.
#[derive(Clone, Copy)]
pub struct Loader {
    pub workspace: Workspace,
    pub editor: Editor,
    pub project: Project,
    pub busy: RwSignal<bool>,
    /// The tables that the last load replaced.
    pub previous: RwSignal<Option<Arc<Scenario>>>,
}

impl Loader {
    pub fn new(workspace: Workspace, project: Project) -> Self {
        Loader {
            workspace,
            editor: Editor::new(project),
            project,
            busy: RwSignal::default(),
            previous: RwSignal::default(),
        }
    }

    pub fn open(self, contents: Result<Contents, Diagnostics>) {
        self.editor.clear_messages();
        match contents {
            Ok(files) => match files.as_slice() {
                [(name, bytes)] if name.to_lowercase().ends_with(".json") => {
                    let json = String::from_utf8_lossy(&bytes.0.to_vec()).into_owned();
                    untrack(|| documents::open(self.workspace, self.project, &json));
                }
                _ => self.read(files, Options::default()),
            },
            Err(faults) => self.refuse(faults, Options::default(), Rc::new(drop)),
        }
    }

    pub fn read(self, files: Contents, options: Options) {
        let current = Scenario::clone(&untrack(|| self.project.data.working()));
        let task = FileTask::Read { files: files.clone(), current, options: options.clone() };
        self.run_task(&task, options, Rc::new(move |options| self.read(files.clone(), options)));
    }

    /// `again` tries once more with the user's answer to a question.
    pub fn run_task(self, task: &FileTask, options: Options, again: Rc<dyn Fn(Options)>) {
        self.busy.try_set(true);
        files::read(task, move |read| {
            self.busy.try_set(false);
            match read {
                Ok(reading) => self.scenario(reading.scenario, reading.remarks),
                Err(faults) => self.refuse(faults, options, again),
            }
        });
    }

    fn refuse(self, Diagnostics(mut faults): Diagnostics, options: Options, again: Rc<dyn Fn(Options)>) {
        faults.push(Diagnostic::note(editor::NOT_LOADED));
        self.editor.tell(faults, options, again);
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
