//! Has the files worker read and write, off the page's thread.

use super::transfer::download_array;
use super::worker::Worker;
use crate::widgets::toast;
use freightfront::files::read::{DecisionTable, Reading, Review};
use freightfront::study::Member;
use freightfront::wire::{FileReply, FileTask};
use freightfront::{Diagnostic, Diagnostics, Text};
use leptos::prelude::untrack;
use leptos::task::spawn_local;
use std::cell::Cell;
use std::rc::Rc;

type Then = Box<dyn FnOnce(Result<FileReply, Text>)>;

/// Each task gets a worker of its own, whose memory goes when it does.
fn run_task(task: &FileTask, then: Then) {
    let pending = Rc::new(Cell::new(None::<(Worker, Then)>));
    let held = pending.clone();
    let worker = Worker::spawn("app", move |done| {
        if let Some((worker, then)) = held.take() {
            // Not from inside its own listener.
            spawn_local(async move { drop(worker) });
            untrack(|| then(done));
        }
    });
    worker.send(task);
    pending.set(Some((worker, then)));
}

/// What a task can read.
pub trait Answer: Sized {
    fn of(reply: FileReply) -> Result<Self, Diagnostics>;
}

macro_rules! answers {
    ($($variant:ident: $answer:ty;)*) => {$(
        impl Answer for $answer {
            fn of(reply: FileReply) -> Result<Self, Diagnostics> {
                let FileReply::$variant(read) = reply else { unreachable!("the task has another answer") };
                read
            }
        }
    )*};
}

answers! {
    Read: Reading;
    Review: Review;
    DecisionTable: DecisionTable;
    Instances: (Vec<Member>, Vec<Diagnostic>);
}

/// Hands on what the task reads. `T` must be what that task answers with.
pub fn read<T: Answer>(task: &FileTask, then: impl FnOnce(Result<T, Diagnostics>) + 'static) {
    run_task(task, Box::new(move |done| then(done.map_err(Diagnostics::from).and_then(T::of))));
}

/// Downloads what the task writes.
pub fn save(name: String, task: &FileTask) {
    let download = move |done| match done {
        Ok(FileReply::Written(Ok(bytes))) => download_array(&name, &bytes.0),
        Ok(FileReply::Written(Err(fault))) | Err(fault) => toast::warn(fault),
        Ok(_) => {}
    };
    run_task(task, Box::new(download));
}
