//! Workers that share out a study's jobs.

use crate::browser::worker::Worker;
use crate::text::shell::worker_failed;
use freightfront::Text;
use freightfront::study::{Finished, Study};
use freightfront::wire::{Order, Shift};
use js_sys::Date;
use leptos::task::spawn_local;
use std::rc::Rc;
use std::sync::Arc;

type Listener = Rc<dyn Fn(usize, Result<Shift, Text>)>;

/// Dropping it ends the workers.
pub struct Pool {
    study: Arc<Study>,
    waiting: std::vec::IntoIter<usize>,
    lanes: Vec<Option<Lane>>,
    listener: Listener,
    /// The jobs that it was given.
    jobs: usize,
    started: f64,
}

/// A worker with a job.
struct Lane {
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
    /// `listener` is to pass each lane's news to `hear`.
    pub fn new(
        study: Arc<Study>,
        jobs: Vec<usize>,
        workers: usize,
        listener: impl Fn(usize, Result<Shift, Text>) + 'static,
    ) -> Self {
        let (count, listener) = (jobs.len(), Rc::new(listener));
        let mut pool = Pool {
            study,
            waiting: jobs.into_iter(),
            lanes: Vec::new(),
            listener,
            jobs: count,
            started: Date::now(),
        };
        pool.lanes = (0..workers.min(count)).map(|lane| pool.employ(lane, None)).collect();
        pool
    }

    fn employ(&mut self, lane: usize, idle: Option<Worker>) -> Option<Lane> {
        let (job, listener) = (self.waiting.next()?, self.listener.clone());
        let worker = idle.unwrap_or_else(|| {
            // The news may end this worker, so it is not heard from inside the worker's own listener.
            Worker::spawn("worker", move |news| {
                let listener = listener.clone();
                spawn_local(async move { listener(lane, news) });
            })
        });
        worker.send(&Order::Job(serde_json::to_string(&self.study.job(job)).unwrap_or_default()));
        Some(Lane { worker, job, share: 0.0 })
    }

    /// The job that this news ends, if it does. A worker that fails is replaced.
    pub fn hear(&mut self, lane: usize, news: Result<Shift, Text>) -> Option<Finished> {
        let busy = self.lanes.get_mut(lane)?.take()?;
        let (ended, idle) = match news {
            Ok(Shift::Share(share)) => {
                self.lanes[lane] = Some(Lane { share, ..busy });
                return None;
            }
            Ok(Shift::Done(json)) => (
                serde_json::from_str(&json).map_err(|fault| worker_failed(fault.to_string())),
                Some(busy.worker),
            ),
            Err(fault) => (Err(fault), None),
        };
        self.lanes[lane] = self.employ(lane, idle);
        Some(ended.unwrap_or_else(|fault| Finished { index: busy.job, result: Err(fault) }))
    }

    /// `None` once every job has ended.
    pub fn progress(&self) -> Option<Progress> {
        let under_way =
            self.lanes.iter().flatten().map(|lane| 1.0 - lane.share).reduce(|sum, left| sum + left)?;
        let (left, seconds) = (under_way + self.waiting.len() as f64, (Date::now() - self.started) / 1e3);
        let done = self.jobs as f64 - left;
        let seconds_left = (done > 0.0 && seconds > 1.0).then(|| seconds * left / done);
        Some(Progress { share: 1.0 - left / self.study.runs() as f64, seconds_left })
    }
}
