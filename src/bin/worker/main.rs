//! The solver's worker: one message loop around the engine.

mod parts;
mod session;
mod study;

use freightfront::Settings;
use freightfront::wire::{self, News, Order, Progress, Report};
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
    // Orders wait their turn behind one that is fetching its code.
    let (queue, mut orders) = futures_channel::mpsc::unbounded();
    wire::serve(move |order| drop(queue.unbounded_send(order)));
    wasm_bindgen_futures::spawn_local(async move {
        while let Some(order) = orders.next().await {
            match obey(order).await {
                Ok(()) => schedule(),
                Err(_) => wire::post_not_loaded(),
            }
        }
    });
}

async fn obey(order: Order) -> Result<(), SplitLoaderError> {
    match order {
        Order::Start { ticket, scenario, settings } => {
            SESSION.set(None);
            let settings: Settings = serde_json::from_str(&settings).expect("the page is of the same build");
            let begin = parts::beginning(settings.algorithm).await?;
            let refuse = |faults| {
                let news = News::Refused(faults);
                wire::post(&Report { ticket, progress: Progress::default(), snapshots: Vec::new(), news });
            };
            SESSION.set(Session::start(ticket, &scenario, &settings, begin).map_err(refuse).ok());
        }
        Order::Job(job) => fetched(parts::study(job)).await?,
        Order::Teach(address) => fetched(parts::teach(address)).await?,
        Order::Pause => steer(Session::pause),
        Order::Resume => steer(|session| session.paused = false),
        Order::Focus(point) => steer(|session| session.ask(point)),
        Order::Stop => SESSION.take().iter_mut().for_each(|session| session.end(true)),
    }
    Ok(())
}

fn steer(change: impl FnOnce(&mut Session)) {
    SESSION.with_borrow_mut(|current| current.as_mut().map(change));
}

/// Orders are heard only between tasks, so the search runs in slices.
fn schedule() {
    if !SCHEDULED.replace(true) {
        drop(wire::scope().set_timeout_with_callback(Closure::once_into_js(work).unchecked_ref()));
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
