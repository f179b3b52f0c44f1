//! Has the files worker read and write, off the page's thread.

use super::transfer::download_array;
use super::worker::Worker;
use crate::widgets::toast;
use freightfront::files::read::{DecisionTable, Options, Reading, Review};
use freightfront::wire::{Bytes, FileReply, FileTask};
use freightfront::{Diagnostics, Text};
use leptos::prelude::untrack;
use leptos::task::spawn_local;
use std::cell::Cell;
use std::rc::Rc;

/// Each task gets a worker of its own, whose memory goes when it does.
pub fn run_task(task: &FileTask, then: impl FnOnce(Result<FileReply, Text>) + 'static) {
    let pending = Rc::new(Cell::new(None));
    let held = pending.clone();
    let worker = Worker::spawn("files", move |done| finish(&held, done));
    worker.send(task);
    pending.set(Some((worker, then)));
}

fn finish(
    pending: &Cell<Option<(Worker, impl FnOnce(Result<FileReply, Text>))>>,
    done: Result<FileReply, Text>,
) {
    if let Some((worker, then)) = pending.take() {
        // Not from inside its own listener.
        spawn_local(async move { drop(worker) });
        then(done);
    }
}

/// Hands on the scenario that the task reads.
pub fn read(task: &FileTask, then: impl FnOnce(Result<Reading, Diagnostics>) + 'static) {
    run_task(task, move |done| match done {
        Ok(FileReply::Read(read)) => untrack(|| then(read)),
        Ok(_) => {}
        Err(fault) => then(Err(fault.into())),
    });
}

/// Hands on how the task's files are read.
pub fn review(task: &FileTask, then: impl FnOnce(Result<Review, Diagnostics>) + 'static) {
    run_task(task, move |done| match done {
        Ok(FileReply::Review(read)) => untrack(|| then(read)),
        Ok(_) => {}
        Err(fault) => then(Err(fault.into())),
    });
}

/// Hands on the decision table in a file.
pub fn decision_table(
    (name, bytes): (String, Bytes),
    options: Options,
    then: impl FnOnce(Result<DecisionTable, Diagnostics>) + 'static,
) {
    run_task(&FileTask::DecisionTable(name, bytes, options), move |done| match done {
        Ok(FileReply::DecisionTable(read)) => untrack(|| then(read)),
        Ok(_) => {}
        Err(fault) => then(Err(fault.into())),
    });
}

/// Downloads what the task writes.
pub fn save(name: String, task: &FileTask) {
    run_task(task, move |done| match done {
        Ok(FileReply::Written(Ok(bytes))) => download_array(&name, &bytes.0),
        Ok(FileReply::Written(Err(fault))) | Err(fault) => toast::warn(fault),
        Ok(_) => {}
    });
}
