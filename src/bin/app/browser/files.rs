//! Has the files worker read and write, off the page's thread.

use super::transfer::download_blob;
use super::worker::Worker;
use crate::widgets::toast;
use freightfront::files::read::Reading;
use freightfront::wire::{Chore, Done};
use freightfront::{Diagnostics, Text};
use leptos::prelude::untrack;
use leptos::task::spawn_local;
use std::cell::Cell;
use std::rc::Rc;
use web_sys::Blob;

/// Each chore gets a worker of its own, whose memory goes when it does.
pub fn carry_out(chore: &Chore, then: impl FnOnce(Result<Done, Text>) + 'static) {
    let pending = Rc::new(Cell::new(None));
    let held = pending.clone();
    let worker = Worker::spawn("files", move |done| finish(&held, done));
    worker.send(chore);
    pending.set(Some((worker, then)));
}

fn finish(pending: &Cell<Option<(Worker, impl FnOnce(Result<Done, Text>))>>, done: Result<Done, Text>) {
    if let Some((worker, then)) = pending.take() {
        // Not from inside its own listener.
        spawn_local(async move { drop(worker) });
        then(done);
    }
}

/// Hands on the scenario that the chore reads.
pub fn read(chore: &Chore, then: impl FnOnce(Result<Reading, Diagnostics>) + 'static) {
    carry_out(chore, move |done| match done {
        Ok(Done::Read(read)) => untrack(|| then(read)),
        Ok(Done::Written(_)) => {}
        Err(fault) => then(Err(fault.into())),
    });
}

/// Downloads what the chore writes.
pub fn save(name: String, chore: &Chore) {
    carry_out(chore, move |done| match done {
        Ok(Done::Written(Ok(bytes))) => {
            Blob::new_with_u8_array_sequence(&js_sys::Array::of1(&bytes.0))
                .iter()
                .for_each(|blob| download_blob(&name, blob));
        }
        Ok(Done::Written(Err(fault))) | Err(fault) => toast::warn(fault),
        Ok(Done::Read(_)) => {}
    });
}
