//! One run, and the reports on it.

use freightfront::decision::Front;
use freightfront::engine::Point;
use freightfront::ranking::Method;
use freightfront::run::Snapshot;
use freightfront::wire::{self, Ending, FullResult, Progress, Report, RunUpdate};
use freightfront::{Diagnostics, Instance, Outcome, Run, Scenario};
use js_sys::Date;

/// Milliseconds of search between chances to hear a request.
const SLICE: f64 = 30.0;
/// The least milliseconds that the page gets to itself between reports.
const INTERVAL: f64 = 100.0;
/// Searching gets at least this many times as long as reporting takes.
const SEARCH_TO_REPORT: f64 = 15.0;

pub struct Session {
    pub paused: bool,
    focus: Option<Point>,
    run_id: u32,
    instance: Instance,
    run: Run,
    seconds: f64,
    /// When the next report of the search is due, and whether the page has asked for it.
    next_report: f64,
    asked: bool,
    snapshots: Vec<Snapshot>,
}

impl Session {
    pub fn start(
        run_id: u32,
        scenario: &Scenario,
        start_run: impl FnOnce(&Instance) -> Result<Run, Diagnostics>,
    ) -> Result<Self, Diagnostics> {
        let (instance, started) = (Instance::build(scenario)?, Date::now());
        let run = start_run(&instance)?;
        let (snapshots, seconds) = (vec![Snapshot::of(&run)], (Date::now() - started) / 1e3);
        Ok(Session {
            paused: false,
            focus: None,
            run_id,
            instance,
            run,
            seconds,
            next_report: 0.0,
            asked: true,
            snapshots,
        })
    }

    /// Searches for a slice of time, and says whether the run is over.
    pub fn search(&mut self) -> bool {
        let (started, before) = (Date::now(), self.seconds);
        while !self.run.is_over(self.seconds) {
            if self.seconds - before >= SLICE / 1e3 {
                self.show_progress();
                return false;
            }
            self.run.step();
            if Snapshot::is_due(self.run.generation()) {
                self.snapshots.push(Snapshot::of(&self.run));
            }
            self.seconds = before + (Date::now() - started).abs() / 1e3;
        }
        true
    }

    pub fn ask(&mut self, focus: Option<Point>) {
        self.next_report = self.next_report.max(if self.asked { 0.0 } else { Date::now() + INTERVAL });
        (self.focus, self.asked) = (focus, true);
    }

    pub fn pause(&mut self) {
        self.paused = true;
        let results = self.results();
        self.report(RunUpdate::Paused(results));
    }

    pub fn end(&mut self, stopped: bool) {
        if !Snapshot::is_due(self.run.generation()) {
            self.snapshots.push(Snapshot::of(&self.run));
        }
        let ending = match () {
            _ if stopped => Ending::Stopped,
            _ if self.run.is_exhausted() => Ending::Exhausted,
            _ => Ending::Finished,
        };
        let results = self.results();
        self.report(RunUpdate::Ended(results, ending));
    }

    fn results(&mut self) -> Vec<FullResult> {
        let result = |outcome: Outcome| FullResult {
            result: outcome.to_json(),
            merits: Front::merits(&self.instance, &outcome),
        };
        self.run.outcomes().into_iter().map(result).collect()
    }

    fn show_progress(&mut self) {
        let started = Date::now();
        if started < self.next_report || !std::mem::take(&mut self.asked) {
            return;
        }
        let (handles, points): (Vec<usize>, Vec<Point>) = self.run.front().into_iter().unzip();
        let front = Front::from_points(&self.instance, points);
        let winner = || front.criteria.winner(Method::MinMax, &front.criteria.entropy_weights);
        let nearest = self.focus.and_then(|point| front.nearest(&point)).or_else(winner);
        let focus =
            nearest.map(|plan| (front.points[plan], self.run.plan(handles[plan]).as_json().to_owned()));
        self.report(RunUpdate::Searching { points: front.points, focus });
        self.next_report = started + SEARCH_TO_REPORT * (Date::now() - started);
    }

    fn report(&mut self, update: RunUpdate) {
        let progress = Progress {
            generation: self.run.generation(),
            share: self.run.progress(self.seconds),
            seconds: self.seconds,
        };
        wire::post(&Report {
            run_id: self.run_id,
            progress,
            snapshots: std::mem::take(&mut self.snapshots),
            update,
        });
    }
}
