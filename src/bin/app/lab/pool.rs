//! Workers that share out a study's jobs.

use crate::browser::worker::Worker;
use crate::text::shell::worker_failed;
use freightfront::Text;
use freightfront::study::{Finished, Study};
use freightfront::wire::{JobUpdate, Request};
use js_sys::Date;
use leptos::task::spawn_local;
use std::rc::Rc;
use std::sync::Arc;

type Listener = Rc<dyn Fn(usize, Result<JobUpdate, Text>)>;

/// Dropping it ends the workers.
pub struct Pool {
    study: Arc<Study>,
    waiting: std::vec::IntoIter<usize>,
    slots: Vec<Option<BusyWorker>>,
    listener: Listener,
    /// The jobs that it was given.
    jobs: usize,
    started: f64,
}

/// A worker with a job.
struct BusyWorker {
    worker: Worker,
    job: usize,
    share: f64,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Progress {
    /// Of the whole study.
    pub share: f64,
    pub seconds_left: Option<f64>,
}

impl Pool {
    /// `listener` is to pass each slot's update to `on_update`.
    pub fn new(
        study: Arc<Study>,
        jobs: Vec<usize>,
        workers: usize,
        listener: impl Fn(usize, Result<JobUpdate, Text>) + 'static,
    ) -> Self {
        let (count, listener) = (jobs.len(), Rc::new(listener));
        let mut pool = Pool {
            study,
            waiting: jobs.into_iter(),
            slots: Vec::new(),
            listener,
            jobs: count,
            started: Date::now(),
        };
        pool.slots = (0..workers.min(count)).map(|slot| pool.assign_job(slot, None)).collect();
        pool
    }

    fn assign_job(&mut self, slot: usize, idle: Option<Worker>) -> Option<BusyWorker> {
        let (job, listener) = (self.waiting.next()?, self.listener.clone());
        let worker = idle.unwrap_or_else(|| {
            // The update may end this worker, so it is not heard from inside the worker's own listener.
            Worker::spawn("worker", move |update| {
                let listener = listener.clone();
                spawn_local(async move { listener(slot, update) });
            })
        });
        worker.send(&Request::Job(
            serde_json::to_string(&self.study.job(job)).expect("it holds only text, numbers, lists and maps"),
        ));
        Some(BusyWorker { worker, job, share: 0.0 })
    }

    /// The job that this update ends, if it does. A worker that fails is replaced.
    pub fn on_update(&mut self, slot: usize, update: Result<JobUpdate, Text>) -> Option<Finished> {
        let busy = self.slots.get_mut(slot)?.take()?;
        let (ended, idle) = match update {
            Ok(JobUpdate::Progress(share)) => {
                self.slots[slot] = Some(BusyWorker { share, ..busy });
                return None;
            }
            Ok(JobUpdate::Done(json)) => (
                serde_json::from_str(&json).map_err(|fault| worker_failed(fault.to_string())),
                Some(busy.worker),
            ),
            Err(fault) => (Err(fault), None),
        };
        self.slots[slot] = self.assign_job(slot, idle);
        Some(ended.unwrap_or_else(|fault| Finished { index: busy.job, result: Err(fault) }))
    }

    /// `None` once every job has ended.
    pub fn progress(&self) -> Option<Progress> {
        let under_way =
            self.slots.iter().flatten().map(|slot| 1.0 - slot.share).reduce(|sum, left| sum + left)?;
        let (left, seconds) = (under_way + self.waiting.len() as f64, (Date::now() - self.started) / 1e3);
        let done = self.jobs as f64 - left;
        let seconds_left = (done > 0.0 && seconds > 1.0).then(|| seconds * left / done);
        Some(Progress { share: 1.0 - left / self.study.runs() as f64, seconds_left })
    }
}
