//! A project's worker, and how its run is going.

use super::{Plans, Project, Results};
use crate::browser::worker::Worker;
use freightfront::decision::Front;
use freightfront::run::Snapshot;
use freightfront::wire::{Ending, FullResult, Progress, Report, Request, RunUpdate};
use freightfront::{Outcome, Plan, Scenario, Settings, Text};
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
    worker: StoredValue<Option<Worker>, LocalStorage>,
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
            worker: StoredValue::new_local(None),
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
            self.worker.set_value(None);
        }
        self.status.set(status);
        self.progress.set(Progress::default());
        self.snapshots.set(Vec::new());
        self.replay.set(None);
    }

    fn send(self, request: &Request) {
        self.worker.with_value(|worker| worker.iter().for_each(|worker| worker.send(request)));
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
        if runner.worker.read_value().is_none() {
            runner
                .worker
                .set_value(Some(Worker::spawn("worker", move |report| untrack(|| self.on_report(report)))));
        }
        let run_id = runner.latest.read_value().as_ref().map_or(0, |(run_id, _)| run_id + 1);
        runner.send(&Request::start(run_id, Scenario::clone(&loaded.scenario), &settings));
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
                let own = !self.choice.preferences.read().is_default();
                let recommended = || {
                    self.choice
                        .decision
                        .get()
                        .and_then(|decision| Some(decision.front.points[decision.recommended?]))
                };
                self.runner.send(&Request::Focus(
                    self.choice.target.get().or_else(|| own.then(recommended).flatten()),
                ));
            }
        });
    }

    fn on_report(self, report: Result<Report, Text>) {
        let runner = self.runner;
        let (report, empty) = match (report, runner.latest.get_value()) {
            (Err(fault), _) => return runner.status.set(Status::Failed(fault)),
            (Ok(report), Some((run_id, empty))) if report.run_id == run_id => (report, empty),
            _ => return,
        };
        runner.progress.set(report.progress);
        runner.snapshots.write().extend(report.snapshots);
        let (FullResult { result: json, merits }, status) = match report.update {
            RunUpdate::Refused(faults) => {
                return runner
                    .status
                    .set(Status::Failed(Text::sentences(faults.0.iter().map(|fault| fault.text()))));
            }
            RunUpdate::Searching { points, focus } => {
                let focus = focus.and_then(|json| Plan::from_json(json).ok());
                let front = Arc::new(Front::from_points(&empty.loaded.instance, points));
                return self.show(Results { front, plans: Plans::Live(focus), ..empty });
            }
            RunUpdate::Paused(result) => (result, Status::Paused),
            RunUpdate::Ended(result, ending) => (result, Status::Ended(ending)),
        };
        match Outcome::from_json(&json) {
            Ok(outcome) => {
                let front = Arc::new(Front::with_merits(&empty.loaded.instance, &outcome, merits));
                self.show(Results { front, plans: Plans::All(Arc::new(outcome)), ..empty });
            }
            Err(fault) => return runner.status.set(Status::Failed(fault)),
        }
        runner.status.set(status);
        self.select_sent_plan();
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
