//! A desk's worker, and how its run is going.

use super::{Desk, Plans, Results};
use crate::browser::worker::Worker;
use freightfront::decision::Front;
use freightfront::run::Snapshot;
use freightfront::wire::{Ending, News, Order, Progress, Report, Whole};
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
    /// The latest run's ticket, and its results before it has any.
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
        self.send(&Order::Pause);
    }

    pub fn resume(self) {
        self.send(&Order::Resume);
        self.status.set(Status::Running);
    }

    pub fn stop(self) {
        self.send(&Order::Stop);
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

    fn send(self, order: &Order) {
        self.worker.with_value(|worker| worker.iter().for_each(|worker| worker.send(order)));
    }
}

impl Desk {
    pub fn run(self) {
        self.sent.set(None);
        self.start(self.settings.get_untracked());
    }

    pub fn start(self, settings: Settings) {
        let (runner, loaded) = (self.runner, self.loaded.get_untracked());
        runner.reset(Status::Running);
        self.wanted.set(None);
        if runner.worker.read_value().is_none() {
            runner
                .worker
                .set_value(Some(Worker::spawn("worker", move |report| untrack(|| self.hear(report)))));
        }
        let ticket = runner.latest.read_value().as_ref().map_or(0, |(ticket, _)| ticket + 1);
        runner.send(&Order::start(ticket, Scenario::clone(&loaded.scenario), &settings));
        let front = Arc::new(Front::from_points(&loaded.instance, Vec::new()));
        runner
            .latest
            .set_value(Some((ticket, Results { loaded, settings, front, plans: Plans::Live(None) })));
    }

    /// Asks a running worker for its next report, and tells it which plan is on screen.
    pub(super) fn keep_in_focus(self) {
        Effect::new(move || {
            if *self.runner.status.read() == Status::Running {
                self.results.track();
                let own = !self.preferences.read().is_default();
                let recommended = || {
                    self.decision
                        .get()
                        .and_then(|decision| Some(decision.front.points[decision.recommended?]))
                };
                self.runner
                    .send(&Order::Focus(self.wanted.get().or_else(|| own.then(recommended).flatten())));
            }
        });
    }

    fn hear(self, report: Result<Report, Text>) {
        let runner = self.runner;
        let (report, blank) = match (report, runner.latest.get_value()) {
            (Err(fault), _) => return runner.status.set(Status::Failed(fault)),
            (Ok(report), Some((ticket, blank))) if report.ticket == ticket => (report, blank),
            _ => return,
        };
        runner.progress.set(report.progress);
        runner.snapshots.write().extend(report.snapshots);
        let (Whole { result, merits }, status) = match report.news {
            News::Refused(faults) => {
                return runner
                    .status
                    .set(Status::Failed(Text::sentences(faults.0.iter().map(|fault| fault.text()))));
            }
            News::Searching { points, focus } => {
                let focus = focus.and_then(|json| Plan::from_json(json).ok());
                let front = Arc::new(Front::from_points(&blank.loaded.instance, points));
                return self.show(Results { front, plans: Plans::Live(focus), ..blank });
            }
            News::Paused(whole) => (whole, Status::Paused),
            News::Ended(whole, ending) => (whole, Status::Ended(ending)),
        };
        match Outcome::from_json(&result) {
            Ok(outcome) => {
                let front = Arc::new(Front::with_merits(&blank.loaded.instance, &outcome, merits));
                self.show(Results { front, plans: Plans::All(Arc::new(outcome)), ..blank });
            }
            Err(fault) => return runner.status.set(Status::Failed(fault)),
        }
        runner.status.set(status);
        self.meet_sender();
    }

    pub fn show(self, results: Results) {
        self.results.set(Some(results));
        if !self.compared.read_untracked().is_empty() {
            self.compared.set(Vec::new());
        }
    }

    /// Once the sender's front is here, their plan becomes an ordinary selection.
    fn meet_sender(self) {
        let (Some(sent), Some(results)) = (self.sent.get(), self.results.get()) else { return };
        if sent.front.is_none_or(|front| front == results.front.fingerprint())
            && sent.plan.is_none_or(|plan| self.find(&plan))
        {
            self.sent.set(None);
        }
    }
}
