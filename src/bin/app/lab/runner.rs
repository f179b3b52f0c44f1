//! The study in hand, its runs and its report. It outlives the pane, so runs go on behind the others.

use super::pool::{Pool, Progress};
use super::setup::StudySetup;
use super::storage::{self, OpenStudy};
use crate::route;
use crate::text::shell::{PART_NOT_LOADED, WORKER_STALE};
use freightfront::study::{Finished, Report, Reporting, Study};
use freightfront::wire::JobUpdate;
use freightfront::{Diagnostic, Text};
use js_sys::Date;
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;

/// The least milliseconds between reports while runs come in.
const INTERVAL: f64 = 1_500.0;
/// The page idles at least this many times as long as a report takes to make.
const REST_TO_REPORT: f64 = 20.0;

#[derive(Clone, Copy)]
pub struct StudyRunner {
    pub(super) setup: StudySetup,
    pub(super) open: RwSignal<Option<OpenStudy>>,
    /// Why the address names no study.
    pub(super) not_found: RwSignal<Option<Text>>,
    /// Why the last study was refused, or had to stop.
    pub(super) faults: RwSignal<Vec<Diagnostic>>,
    /// The runs that have succeeded. `None` until storage has been read.
    pub(super) done: RwSignal<Option<usize>>,
    pub(super) report: RwSignal<Option<Arc<Report>>>,
    pub(super) reporting: RwSignal<Reporting>,
    /// `None` unless the study is running.
    pub(super) progress: RwSignal<Option<Progress>>,
    finished: StoredValue<Vec<Finished>>,
    pool: StoredValue<Option<Pool>, LocalStorage>,
    next_report: StoredValue<f64>,
    /// Counts cancellations, so that what comes late from storage can be ignored.
    cancellations: StoredValue<u32>,
}

impl StudyRunner {
    pub fn new() -> Self {
        StudyRunner {
            setup: StudySetup::new(),
            open: RwSignal::default(),
            not_found: RwSignal::default(),
            faults: RwSignal::default(),
            done: RwSignal::default(),
            report: RwSignal::default(),
            reporting: RwSignal::default(),
            progress: RwSignal::default(),
            finished: StoredValue::default(),
            pool: StoredValue::new_local(None),
            next_report: StoredValue::default(),
            cancellations: StoredValue::default(),
        }
    }

    /// Shows the study at this address with the runs that are kept of it. A link starts nothing by itself.
    pub(super) fn visit(self, link: &str) {
        let address = link.split('?').next().unwrap_or(link);
        self.not_found.set(None);
        if address.is_empty() || self.open.get_untracked().is_some_and(|open| open.has_address(address)) {
            return;
        }
        let (address, link) = (address.to_owned(), link.to_owned());
        spawn_local(async move {
            match OpenStudy::at(&address).await {
                Ok(open) => {
                    self.setup.follow(&open.study);
                    let reporting = Reporting::from_link(&link, &open.study);
                    self.open_study(open, false);
                    self.reporting.set(reporting);
                }
                Err(fault) => self.not_found.set(Some(fault)),
            }
        });
    }

    /// Runs whatever of the study is not done yet.
    pub(super) fn start(self, study: Study) {
        match study.check() {
            Ok(_) => {
                let open = OpenStudy::new(study);
                let fragment = format!("lab/{}", open.address);
                self.open_study(open, true);
                route::go(&fragment);
            }
            Err(faults) => self.faults.set(faults.0),
        }
    }

    fn open_study(self, open: OpenStudy, run: bool) {
        self.halt();
        self.faults.set(Vec::new());
        // Without storage, what is in memory is all there is.
        if self.open.get_untracked().as_ref() != Some(&open) {
            self.finished.set_value(Vec::new());
            self.report.set(None);
            self.reporting.set(Reporting::usual(&open.study));
            self.done.set(None);
            self.open.set(Some(open.clone()));
        }
        self.progress.set(run.then(Progress::default));
        let cancellations = self.cancellations.get_value();
        spawn_local(async move {
            let (stored, outdated) = storage::runs(&open).await;
            if cancellations != self.cancellations.get_value() {
                return self.refresh();
            }
            self.finished.update_value(|finished| {
                let known: Vec<usize> = finished.iter().map(|job| job.index).collect();
                finished.extend(stored.into_iter().filter(|job| !known.contains(&job.index)));
                // Runs of two versions must not meet in one table.
                finished.retain(|job| !run || (job.result.is_ok() && !outdated.contains(&job.index)));
            });
            self.refresh();
            if run {
                self.launch(&open);
                storage::remember(&open).await;
            }
        });
    }

    fn launch(self, open: &OpenStudy) {
        let is_missing = |index: &usize| self.finished.read_value().iter().all(|job| job.index != *index);
        let missing: Vec<usize> = (0..open.study.runs()).filter(is_missing).collect();
        let pool = Pool::new(
            open.study.clone(),
            missing,
            self.setup.workers.get_untracked(),
            move |slot, update| self.on_update(slot, update),
        );
        self.progress.set(pool.progress());
        self.pool.set_value(Some(pool));
        self.next_report.set_value(0.0);
    }

    fn on_update(self, slot: usize, update: Result<JobUpdate, Text>) {
        // No run would fare better, so these are not one run's failure.
        if let Some(fault) =
            update.as_ref().err().filter(|&fault| [PART_NOT_LOADED, WORKER_STALE].contains(fault))
        {
            self.faults.set(vec![Diagnostic::error(fault.clone())]);
            return self.cancel();
        }
        let handled =
            self.pool.write_value().as_mut().map(|pool| (pool.on_update(slot, update), pool.progress()));
        let Some((job, progress)) = handled else { return };
        self.progress.set(progress);
        let (Some(job), Some(open)) = (job, self.open.get_untracked()) else { return };
        if job.result.is_ok() {
            self.done.update(|done| *done = Some(done.unwrap_or(0) + 1));
            storage::save(&open, &job);
        }
        self.finished.write_value().push(job);
        if progress.is_none() {
            self.cancel();
        } else if Date::now() >= self.next_report.get_value() {
            self.refresh();
        }
    }

    /// The finished runs stay.
    pub(super) fn cancel(self) {
        self.halt();
        self.refresh();
    }

    fn halt(self) {
        self.cancellations.update_value(|cancellations| *cancellations += 1);
        self.pool.set_value(None);
        self.progress.set(None);
    }

    pub(super) fn close(self) {
        self.halt();
        self.open.set(None);
    }

    pub(super) fn report_as(self, change: &dyn Fn(&mut Reporting)) {
        self.reporting.update(change);
        self.refresh();
    }

    fn refresh(self) {
        let Some(open) = self.open.get_untracked() else { return };
        let (started, finished) = (Date::now(), self.finished.read_value());
        self.done.set(Some(finished.iter().filter(|job| job.result.is_ok()).count()));
        self.report.set(
            (!finished.is_empty())
                .then(|| Arc::new(open.study.report(&finished, self.reporting.get_untracked()))),
        );
        self.next_report.set_value(started + INTERVAL.max(REST_TO_REPORT * (Date::now() - started)));
    }
}
