//! A study's jobs, on every core.

use crate::terminal;
use freightfront::study::{Finished, Study};
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;
use std::time::Instant;

/// The steps of the progress bar that one run is worth.
const STEPS: u64 = 100;

pub fn run(study: &Study, workers: Option<NonZeroUsize>) -> Vec<Finished> {
    let (runs, started) = (study.runs(), Instant::now());
    let (next, bar) = (AtomicUsize::new(0), terminal::progress(runs as u64 * STEPS));
    bar.set_message(format!("{runs} runs"));
    let run_one = |index: usize| {
        let mut shown = 0;
        study.job(index).run(&|| started.elapsed().as_secs_f64(), &mut |share| {
            let reached = (share * STEPS as f64) as u64;
            if reached > shown {
                bar.inc(reached - shown);
                shown = reached;
            }
        })
    };
    let work = || {
        let claimed = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        claimed.take_while(|&index| index < runs).map(run_one).collect::<Vec<_>>()
    };
    let workers = workers.or(thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get).min(runs);
    let finished = thread::scope(|scope| {
        // If the system refuses a thread, the others take its share.
        let others: Vec<_> =
            (1..workers).flat_map(|_| thread::Builder::new().spawn_scoped(scope, work)).collect();
        work()
            .into_iter()
            .chain(
                others
                    .into_iter()
                    .flat_map(|other| other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))),
            )
            .collect()
    });
    bar.finish_and_clear();
    finished
}
