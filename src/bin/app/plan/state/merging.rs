//! The reports of the workers that share a run's searches, as those of one.

use super::runner::Status;
use freightfront::decision::Front;
use freightfront::engine::{Point, Setup};
use freightfront::ranking::Method;
use freightfront::run::{Snapshot, merged_front};
use freightfront::wire::{Ending, FullResult, Progress, Report, RunUpdate};
use freightfront::{Instance, Outcome, Plan, Text};

pub struct Merger {
    instance: Instance,
    setup: Setup,
    parts: Vec<Part>,
    /// The point whose plan the workers were last asked for.
    pub focus: Option<Point>,
}

/// What one worker has said, and that has not been passed on. Its end is kept.
#[derive(Default)]
struct Part {
    progress: Progress,
    snapshots: Vec<Snapshot>,
    state: Option<State>,
}

enum State {
    Searching(Vec<Point>, Option<(Point, String)>),
    /// Each search's outcome with its plans' badges. With no ending, it is paused.
    Still(Vec<(Outcome, Vec<Option<Text>>)>, Option<Ending>),
}

pub struct Merged {
    pub progress: Progress,
    pub snapshots: Vec<Snapshot>,
    pub front: Front,
    pub news: News,
}

pub enum News {
    /// The plan in focus.
    Searching(Option<Plan>),
    Complete(Box<Outcome>, Status),
}

impl Merger {
    pub fn new(instance: Instance, setup: Setup, workers: usize) -> Self {
        Merger { instance, setup, parts: (0..workers).map(|_| Part::default()).collect(), focus: None }
    }

    /// `None` until every worker has reported.
    pub fn take(&mut self, worker: usize, report: Report) -> Result<Option<Merged>, Text> {
        let read = |results: Vec<FullResult>| {
            let read = |FullResult { result, merits }| Ok((Outcome::from_json(&result)?, merits));
            results.into_iter().map(read).collect::<Result<_, Text>>()
        };
        let part = &mut self.parts[worker];
        part.progress = report.progress;
        part.snapshots.extend(report.snapshots);
        part.state = Some(match report.update {
            RunUpdate::Refused(faults) => {
                return Err(Text::sentences(faults.0.iter().map(|fault| fault.text())));
            }
            RunUpdate::Searching { points, focus } => State::Searching(points, focus),
            RunUpdate::Paused(results) => State::Still(read(results)?, None),
            RunUpdate::Ended(results, ending) => State::Still(read(results)?, Some(ending)),
        });
        let any = |is: fn(&Option<State>) -> bool| self.parts.iter().any(|part| is(&part.state));
        let searching = any(|state| matches!(state, Some(State::Searching(..))));
        let paused = any(|state| matches!(state, Some(State::Still(_, None))));
        if any(Option::is_none) || (searching && paused) {
            return Ok(None);
        }
        let (front, news) = if searching { self.so_far() } else { self.complete(paused) };
        let progress = self.progress();
        let mut snapshots = self.snapshots();
        if !searching && !paused && self.parts.len() > 1 {
            snapshots.retain(|snapshot| snapshot.generation < progress.generation);
            snapshots.push(Snapshot::new(progress.generation, front.points.clone()));
        }
        for part in &mut self.parts {
            part.state.take_if(|state| !matches!(state, State::Still(_, Some(_))));
        }
        Ok(Some(Merged { progress, snapshots, front, news }))
    }

    fn states(&self) -> impl Iterator<Item = &State> {
        self.parts.iter().filter_map(|part| part.state.as_ref())
    }

    fn progress(&self) -> Progress {
        let together = |a: Progress, b: Progress| Progress {
            generation: a.generation.max(b.generation),
            share: a.share.min(b.share),
            seconds: a.seconds.max(b.seconds),
        };
        self.parts.iter().map(|part| part.progress).reduce(together).unwrap_or_default()
    }

    fn merged(&self, points: Vec<Point>) -> Vec<Point> {
        if self.parts.len() == 1 {
            return points;
        }
        merged_front(&self.instance, &self.setup, &points).into_iter().map(|index| points[index]).collect()
    }

    /// Those that every worker has sent.
    fn snapshots(&mut self) -> Vec<Snapshot> {
        let count = self.parts.iter().map(|part| part.snapshots.len()).min().unwrap_or(0);
        let merge = |at: usize| {
            let points = self.parts.iter().flat_map(|part| part.snapshots[at].points.iter().copied());
            Snapshot::new(self.parts[0].snapshots[at].generation, self.merged(points.collect()))
        };
        let merged = (0..count).map(merge).collect();
        self.parts.iter_mut().for_each(|part| drop(part.snapshots.drain(..count)));
        merged
    }

    fn so_far(&self) -> (Front, News) {
        let (mut points, mut offered) = (Vec::new(), Vec::new());
        for state in self.states() {
            match state {
                State::Searching(front, focus) => {
                    points.extend(front);
                    offered.extend(focus.iter().map(|(point, plan)| (*point, plan.as_str())));
                }
                State::Still(outcomes, _) => {
                    for (outcome, _) in outcomes {
                        let front = outcome.points_on(self.instance.objectives());
                        offered.extend(
                            front.iter().copied().zip(outcome.plans.iter().map(|it| it.plan.as_json())),
                        );
                        points.extend(front);
                    }
                }
            }
        }
        let front = Front::from_points(&self.instance, self.merged(points));
        let order = front.criteria.rank_by_entropy(Method::MinMax).order;
        let front =
            Front::from_points(&self.instance, order.iter().map(|&plan| front.points[plan]).collect());
        let choice = Front::from_points(&self.instance, offered.iter().map(|(point, _)| *point).collect());
        let nearest = self.focus.as_ref().or(front.points.first()).and_then(|point| choice.nearest(point));
        (front, News::Searching(nearest.and_then(|plan| Plan::from_json(offered[plan].1.into()).ok())))
    }

    fn complete(&self, paused: bool) -> (Front, News) {
        let (mut searches, mut ending) = (Vec::new(), Ending::Finished);
        for state in self.states() {
            if let State::Still(outcomes, own) = state {
                searches.extend(outcomes);
                ending = own.filter(|&own| own != Ending::Finished).unwrap_or(ending);
            }
        }
        let outcomes = searches.iter().map(|(outcome, _)| outcome.clone()).collect();
        let outcome = Outcome::merged(&self.instance, &self.setup, outcomes);
        let badged = searches.iter().flat_map(|(outcome, merits)| outcome.plans.iter().zip(merits));
        let badged: Vec<_> = badged.filter(|(_, merit)| merit.is_some()).collect();
        let merit = |plan: &Plan| badged.iter().find(|(entry, _)| entry.plan == *plan)?.1.clone();
        let merits = outcome.plans.iter().map(|entry| merit(&entry.plan)).collect();
        let status = if paused { Status::Paused } else { Status::Ended(ending) };
        (Front::with_merits(&self.instance, &outcome, merits), News::Complete(Box::new(outcome), status))
    }
}
