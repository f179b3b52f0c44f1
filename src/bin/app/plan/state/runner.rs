//! A project's workers, and how its run is going.

use super::merging::{Merged, Merger, News};
use super::{Plans, Project, Results};
use crate::browser::cores;
use crate::browser::worker::Worker;
use freightfront::decision::Front;
use freightfront::run::Snapshot;
use freightfront::wire::{Ending, Progress, Report, Request};
use freightfront::{Scenario, Settings, Text};
use leptos::prelude::*;
use std::sync::Arc;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    #[default]
    Idle,
    /// A link asks for a long run with these settings.
    Waiting(Box<Settings>),
    Running,
    Paused,
    Ended(Ending),
    Failed(Text),
}

#[derive(Clone, Copy)]
pub struct Runner {
    pub status: RwSignal<Status>,
    pub progress: RwSignal<Progress>,
    pub snapshots: RwSignal<Vec<Snapshot>>,
    /// The snapshot being replayed.
    pub replay: RwSignal<Option<usize>>,
    /// They share the run's searches.
    workers: StoredValue<Vec<Worker>, LocalStorage>,
    merger: StoredValue<Option<Merger>>,
    /// The latest run's id, and its results before it has any.
    latest: StoredValue<Option<(u32, Results)>>,
}

impl Runner {
    pub(super) fn new() -> Self {
        Runner {
            status: RwSignal::default(),
            progress: RwSignal::default(),
            snapshots: RwSignal::default(),
            replay: RwSignal::default(),
            workers: StoredValue::new_local(Vec::new()),
            merger: StoredValue::new(None),
            latest: StoredValue::new(None),
        }
    }

    pub fn is_busy(self) -> bool {
        matches!(*self.status.read(), Status::Running | Status::Paused)
    }

    pub fn pause(self) {
        self.send(&Request::Pause);
    }

    pub fn resume(self) {
        self.send(&Request::Resume);
        self.status.set(Status::Running);
    }

    pub fn stop(self) {
        self.send(&Request::Stop);
    }

    pub(super) fn wait(self, settings: Settings) {
        self.reset(Status::Waiting(Box::new(settings)));
    }

    /// Forgets the last run. A worker that failed, or may be stuck in a long generation, is ended.
    pub fn reset(self, status: Status) {
        if !matches!(self.status.get_untracked(), Status::Ended(_)) {
            self.workers.set_value(Vec::new());
        }
        self.status.set(status);
        self.progress.set(Progress::default());
        self.snapshots.set(Vec::new());
        self.replay.set(None);
    }

    fn send(self, request: &Request) {
        self.workers.with_value(|workers| workers.iter().for_each(|worker| worker.send(request)));
    }
}

impl Project {
    /// Does nothing while the working tables have errors: it would solve the earlier ones.
    pub fn run(self) {
        if self.data.invalid.read_untracked().is_some() {
            return;
        }
        self.choice.sent.set(None);
        self.start(self.settings.get_untracked());
    }

    pub fn start(self, settings: Settings) {
        let (runner, loaded) = (self.runner, self.data.loaded.get_untracked());
        runner.reset(Status::Running);
        self.choice.follow_recommended();
        let setup = match settings.resolve(&loaded.instance) {
            Ok(setup) => setup,
            Err(faults) => {
                return runner
                    .status
                    .set(Status::Failed(Text::sentences(faults.0.iter().map(|it| it.text()))));
            }
        };
        let run_id = runner.latest.read_value().as_ref().map_or(0, |(run_id, _)| run_id + 1);
        let (searches, count) = (setup.searches, cores().min(setup.searches as usize));
        runner.merger.set_value(Some(Merger::new(loaded.instance.clone(), setup, count)));
        runner.workers.update_value(|workers| {
            workers.truncate(count);
            let spawn =
                |index| Worker::spawn("worker", move |report| untrack(|| self.on_report(index, report)));
            workers.extend((workers.len()..count).map(spawn));
            for (worker, index) in workers.iter().zip(0..) {
                let [first, end] = [index, index + 1].map(|index| searches * index / count as u32);
                worker.send(&Request::start(
                    run_id,
                    Scenario::clone(&loaded.scenario),
                    &settings,
                    first..end,
                ));
            }
        });
        let front = Arc::new(Front::from_points(&loaded.instance, Vec::new()));
        runner
            .latest
            .set_value(Some((run_id, Results { loaded, settings, front, plans: Plans::Live(None) })));
    }

    /// Asks a running worker for its next report, and tells it which plan is on screen.
    pub(super) fn request_reports(self) {
        Effect::new(move || {
            if *self.runner.status.read() == Status::Running {
                self.results.track();
                // A worker knows neither the user's weights nor the others' fronts.
                let own = !self.choice.preferences.read().is_default()
                    || self.runner.workers.read_value().len() > 1;
                let recommended = || {
                    self.choice
                        .decision
                        .get()
                        .and_then(|decision| Some(decision.front.points[decision.recommended?]))
                };
                let focus = self.choice.target.get().or_else(|| own.then(recommended).flatten());
                self.runner.merger.write_value().iter_mut().for_each(|merger| merger.focus = focus);
                self.runner.send(&Request::Focus(focus));
            }
        });
    }

    fn on_report(self, worker: usize, report: Result<Report, Text>) {
        let runner = self.runner;
        let (report, empty) = match (report, runner.latest.get_value()) {
            (Err(fault), _) => return runner.status.set(Status::Failed(fault)),
            (Ok(report), Some((run_id, empty))) if report.run_id == run_id => (report, empty),
            _ => return,
        };
        let merged =
            runner.merger.write_value().as_mut().map_or(Ok(None), |merger| merger.take(worker, report));
        let Merged { progress, snapshots, front, news } = match merged {
            Ok(Some(merged)) => merged,
            Ok(None) => return,
            Err(fault) => return runner.status.set(Status::Failed(fault)),
        };
        runner.progress.set(progress);
        runner.snapshots.write().extend(snapshots);
        let front = Arc::new(front);
        match news {
            News::Searching(focus) => self.show(Results { front, plans: Plans::Live(focus), ..empty }),
            News::Complete(outcome, status) => {
                self.show(Results { front, plans: Plans::All(outcome.into()), ..empty });
                runner.status.set(status);
                self.select_sent_plan();
            }
        }
    }

    pub fn show(self, results: Results) {
        self.results.set(Some(results));
    }

    /// Once the sender's front is here, their plan becomes an ordinary selection.
    fn select_sent_plan(self) {
        let (Some(sent), Some(results)) = (self.choice.sent.get(), self.results.get()) else { return };
        if sent.front.is_none_or(|front| front == results.front.fingerprint())
            && sent.plan.is_none_or(|plan| self.find(&plan))
        {
            self.choice.sent.set(None);
        }
    }
}
