//! From the user's files to a desk.

use super::documents;
use crate::browser::files::carry_out;
use crate::plan::{Desk, Workspace};
use crate::text::plan as say;
use freightfront::scenario::read::{Options, check_sizes};
use freightfront::wire::{Bytes, Chore, Done};
use freightfront::{Diagnostic, Diagnostics, Scenario};
use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, FileList};

pub fn files(workspace: Workspace, desk: Desk, list: Option<FileList>) {
    let files: Vec<File> =
        list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect();
    if files.is_empty() {
        return;
    }
    spawn_local(async move {
        let files = match contents(&files).await {
            Ok(files) => files,
            Err(faults) => return desk.remarks.set(faults.0),
        };
        if let [(name, bytes)] = files.as_slice()
            && name.to_lowercase().ends_with(".json")
        {
            return documents::open(workspace, desk, &String::from_utf8_lossy(&bytes.0.to_vec()));
        }
        let chore = Chore::Read {
            files,
            current: Scenario::clone(&untrack(|| desk.working())),
            options: Options::default(),
        };
        carry_out(&chore, move |done| match done {
            Ok(Done::Read(Ok(reading))) => scenario(workspace, desk, reading.scenario, reading.remarks),
            Ok(Done::Read(Err(faults))) => desk.remarks.set(faults.0),
            Ok(Done::Written(_)) => {}
            Err(fault) => desk.remarks.set(vec![Diagnostic::error(fault)]),
        });
    });
}

async fn contents(files: &[File]) -> Result<Vec<(String, Bytes)>, Diagnostics> {
    let names: Vec<String> = files.iter().map(File::name).collect();
    check_sizes(names.iter().zip(files).map(|(name, file)| (name.as_str(), file.size() as u64)))?;
    let mut contents = Vec::new();
    for (name, file) in names.into_iter().zip(files) {
        let buffer = JsFuture::from(file.array_buffer()).await.map_err(|_| say::unreadable(&name))?;
        contents.push((name, Bytes(Uint8Array::new(&buffer))));
    }
    Ok(contents)
}

/// Puts a scenario on its problem's desk, and solves it if it has no errors.
pub fn scenario(workspace: Workspace, desk: Desk, scenario: Scenario, remarks: Vec<Diagnostic>) {
    let problem = scenario.problem;
    let fill = move |desk: Desk| {
        desk.remarks.set(remarks);
        if desk.edit(scenario) {
            desk.preferences.write().limits.clear();
            desk.run();
        }
    };
    if problem == desk.problem {
        desk.set_aside();
        fill(desk);
    } else {
        workspace.replace(problem, fill);
    }
}
