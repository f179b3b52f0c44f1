//! The solver's worker: one message loop around the engine.

mod session;
mod study;

use freightfront::lesson::{Address, Recording};
use freightfront::wire::{self, News, Order, Progress, Report};
use session::Session;
use std::cell::{Cell, RefCell};
use wasm_bindgen::prelude::*;

thread_local! {
    static SESSION: RefCell<Option<Session>> = const { RefCell::new(None) };
    static SCHEDULED: Cell<bool> = const { Cell::new(false) };
}

fn main() {
    wire::serve(obey);
}

fn obey(order: Order) {
    SESSION.with_borrow_mut(|current| match (order, current.as_mut()) {
        (Order::Start { ticket, scenario, settings }, _) => {
            *current = None;
            match Session::start(ticket, &scenario, &settings) {
                Ok(session) => *current = Some(session),
                Err(faults) => {
                    let news = News::Refused(faults);
                    wire::post(&Report {
                        ticket,
                        progress: Progress::default(),
                        snapshots: Vec::new(),
                        news,
                    });
                }
            }
        }
        (Order::Job(job), _) => study::run(&job),
        (Order::Teach(link), _) => wire::post(&Recording::of(&Address::read(&link).0)),
        (Order::Pause, Some(session)) => session.pause(),
        (Order::Resume, Some(session)) => session.paused = false,
        (Order::Focus(point), Some(session)) => session.ask(point),
        (Order::Stop, Some(session)) => {
            session.end(true);
            *current = None;
        }
        (_, None) => {}
    });
    schedule();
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
