//! A run's fronts on the way, for replay.

use super::Run;
use crate::cells;
use crate::charts::{Axis, Chart, Heading, Ink, Mark, Panel, Shape, Sheet};
use crate::engine::indicators::{REFERENCE, hypervolume, igd};
use crate::engine::{Bounds, Point};
use crate::problems::{Instance, Kind};
use crate::text::{Text, charts as say};
use serde::{Deserialize, Serialize};

/// The most points that a snapshot keeps.
const POINTS: usize = 250;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Snapshot {
    pub generation: u32,
    /// Minimised.
    pub points: Vec<Point>,
}

impl Snapshot {
    pub fn of(run: &Run) -> Self {
        Snapshot::new(run.generation(), run.rough_front())
    }

    pub fn new(generation: u32, points: Vec<Point>) -> Self {
        let every = points.len().div_ceil(POINTS).max(1);
        Snapshot { generation, points: points.into_iter().step_by(every).collect() }
    }

    /// The first 32 generations are kept, then 16 of each doubling: some 330 in the longest run allowed.
    pub fn is_due(generation: u32) -> bool {
        generation.trailing_zeros() + 4 >= generation.checked_ilog2().unwrap_or(0)
    }
}

/// Snapshots in order, with how good each is.
#[derive(Clone, Debug, PartialEq)]
pub struct History {
    pub snapshots: Vec<Snapshot>,

    /// Hypervolume and IGD of each snapshot, scaled by the reference front.
    measures: Vec<[f64; 2]>,
}

impl History {
    /// The reference front is the true one where that is known, else the last snapshot's.
    pub fn new(instance: &Instance, snapshots: Vec<Snapshot>) -> Self {
        let reference = match instance.problem() {
            Kind::Textbook(textbook) => textbook.true_front(),
            _ => snapshots.last().map_or_else(Vec::new, |last| last.points.clone()),
        };
        let bounds = Bounds::of(&reference);
        let scaled = |points: &[Point]| points.iter().map(|point| bounds.scale(point)).collect::<Vec<_>>();
        let target: Vec<Point> =
            scaled(&reference).into_iter().step_by(reference.len().div_ceil(POINTS).max(1)).collect();
        let measure = |snapshot: &Snapshot| {
            let points = scaled(&snapshot.points);
            [hypervolume(&points, &REFERENCE, instance.objectives().len()), igd(&points, &target)]
        };
        History { measures: snapshots.iter().map(measure).collect(), snapshots }
    }

    /// The hypervolume and the IGD of a snapshot.
    pub fn measures(&self, snapshot: usize) -> [f64; 2] {
        self.measures[snapshot]
    }

    /// Hypervolume and IGD by generation, with a dot at this snapshot.
    pub fn curves(&self, current: usize) -> [Panel; 2] {
        let curve = |(key, title, arrow, measure): (&'static str, Text, &str, usize)| {
            let at = |(snapshot, measures): (&Snapshot, &[f64; 2])| {
                [f64::from(snapshot.generation), measures[measure]]
            };
            let path: Vec<[f64; 2]> = self.snapshots.iter().zip(&self.measures).map(at).collect();
            let mut chart = Chart::with_axes(
                Axis::new(say::GENERATION).whole(),
                Axis::new(say::better_towards(&title, arrow)),
            );
            chart.marks.push(
                Mark::line(path.iter().copied().filter(|at| at[1].is_finite()), Ink::Series(0)).size(2.0),
            );
            let now = path.get(current).filter(|at| at[1].is_finite());
            chart
                .marks
                .extend(now.map(|&at| Mark::dot(at, Shape::Circle, Ink::Accent).label(Text::of(at[1]))));
            let sheet = Sheet::new(
                [say::GENERATION, title.clone()].map(Heading::new),
                path.iter().map(|&[x, y]| cells![x, y]),
            );
            Panel::chart(key, title, chart, sheet)
        };
        [("hypervolume", say::HYPERVOLUME, "↑", 0), ("igd", say::IGD, "↓", 1)].map(curve)
    }
}
