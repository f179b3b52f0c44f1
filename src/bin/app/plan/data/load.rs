//! From the user's files to a project.

use super::documents;
use super::editor::Editor;
use crate::browser::files;
use crate::plan::{Project, Workspace};
use crate::text::{editor, plan as say};
use freightfront::files::read::{Options, check_sizes, is_readable};
use freightfront::wire::{Bytes, FileTask};
use freightfront::{Diagnostic, Diagnostics, Scenario};
use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::rc::Rc;
use std::sync::Arc;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

type Contents = Vec<(String, Bytes)>;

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

    pub fn files(self, files: impl Future<Output = Vec<File>> + 'static) {
        spawn_local(async move {
            let files = files.await;
            if files.is_empty() {
                return;
            }
            self.busy.try_set(true);
            let contents = contents(&files).await;
            self.busy.try_set(false);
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
        });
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

/// Of a file that the reader will pass over, only the name is taken.
async fn contents(files: &[File]) -> Result<Contents, Diagnostics> {
    let names: Vec<String> = files.iter().map(File::name).collect();
    let is_wanted = |name: &str| files.len() == 1 || is_readable(name);
    let size = |name: &str, file: &File| if is_wanted(name) { file.size() as u64 } else { 0 };
    check_sizes(names.iter().zip(files).map(|(name, file)| (name.as_str(), size(name, file))))?;
    let mut contents = Vec::new();
    for (name, file) in names.into_iter().zip(files) {
        let bytes = match is_wanted(&name) {
            true => Uint8Array::new(
                &JsFuture::from(file.array_buffer()).await.map_err(|_| say::unreadable(&name))?,
            ),
            false => Uint8Array::new_with_length(0),
        };
        contents.push((name, Bytes(bytes)));
    }
    Ok(contents)
}
