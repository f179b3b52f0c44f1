//! The solver's worker: one message loop around the engine.

mod parts;
mod session;
mod study;

use freightfront::Settings;
use freightfront::wire::{self, Progress, Report, Request, RunUpdate};
use futures_util::StreamExt;
use parts::fetched;
use session::Session;
use std::cell::{Cell, RefCell};
use wasm_bindgen::prelude::*;
use wasm_split_helpers::SplitLoaderError;

thread_local! {
    static SESSION: RefCell<Option<Session>> = const { RefCell::new(None) };
    static SCHEDULED: Cell<bool> = const { Cell::new(false) };
}

fn main() {
    // Requests wait their turn behind one that is fetching its code.
    let (queue, mut requests) = futures_channel::mpsc::unbounded();
    wire::serve(move |request| queue.unbounded_send(request).expect("the loop below never ends"));
    wasm_bindgen_futures::spawn_local(async move {
        while let Some(request) = requests.next().await {
            match handle(request).await {
                Ok(()) => schedule(),
                Err(_) => wire::post_not_loaded(),
            }
        }
    });
}

async fn handle(request: Request) -> Result<(), SplitLoaderError> {
    match request {
        Request::Start { run_id, scenario, settings, searches } => {
            SESSION.set(None);
            let settings: Settings = serde_json::from_str(&settings).expect("the page is of the same build");
            let start_run = parts::start_run_of(scenario.problem, settings.algorithm).await?;
            let refuse = |faults| {
                let update = RunUpdate::Refused(faults);
                wire::post(&Report { run_id, progress: Progress::default(), snapshots: Vec::new(), update });
            };
            let start_run = |instance: &_| start_run(instance, &settings, searches);
            SESSION.set(Session::start(run_id, &scenario, start_run).map_err(refuse).ok());
        }
        Request::Job(job) => fetched(parts::study(job)).await?,
        Request::Lesson(address) => fetched(parts::record_lesson(address)).await?,
        Request::Pause => with_session(Session::pause),
        Request::Resume => with_session(|session| session.paused = false),
        Request::Focus(point) => with_session(|session| session.ask(point)),
        Request::Stop => SESSION.take().iter_mut().for_each(|session| session.end(true)),
    }
    Ok(())
}

fn with_session(change: impl FnOnce(&mut Session)) {
    SESSION.with_borrow_mut(|current| current.as_mut().map(change));
}

/// Requests are heard only between tasks, so the search runs in slices.
fn schedule() {
    if !SCHEDULED.replace(true) {
        let work = Closure::once_into_js(work);
        wire::scope().set_timeout_with_callback(work.unchecked_ref()).expect("a worker has timers");
    }
}

fn work() {
    SCHEDULED.set(false);
    SESSION.with_borrow_mut(|current| {
        let Some(session) = current.as_mut().filter(|session| !session.paused) else { return };
        // The browser's least delay then passes during the slice, not after it.
        schedule();
        if session.search() {
            session.end(false);
            *current = None;
        }
    });
}
