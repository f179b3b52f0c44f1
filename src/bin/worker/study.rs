//! One run of a study. It is never interrupted: the page cancels it by ending the worker.

use freightfront::study::Job;
use freightfront::wire::{self, JobUpdate};
use js_sys::Date;
use std::cell::Cell;

/// The least seconds between reports.
const INTERVAL: f64 = 0.25;

pub fn run(job: &str) {
    let job: Job = serde_json::from_str(job).expect("the page is of the same build");
    let now = Cell::new(Date::now() / 1e3);
    let mut reported = now.get();
    let clock = || {
        now.set(Date::now() / 1e3);
        now.get()
    };
    let finished = job.run(&clock, &mut |share| {
        if now.get() - reported >= INTERVAL {
            reported = now.get();
            wire::post(&JobUpdate::Progress(share));
        }
    });
    wire::post(&JobUpdate::Done(serde_json::to_string(&finished).expect("a result is plain data")));
}
