//! A whole run, to scrub through.

use super::Move;
use crate::charts::{Chart, FrontChart, Ink, Key, Mark, Perspective, Shape, Swatch};
use crate::engine::{Bounds, Point};
use crate::problems::{Instance, Kind};
use crate::run::{History, Run, Settings, Snapshot};
use crate::scenario::Diagnostics;
use crate::scenario::schema::Objectives;
use crate::text::{Text, lesson as say};

pub struct Replay {
    pub history: History,
    objectives: Objectives,
    true_front: Vec<Vec<Point>>,
}

pub(super) fn record(instance: &Instance, settings: &Settings) -> Result<Vec<Snapshot>, Diagnostics> {
    let mut run = Run::new(instance, settings)?;
    let mut snapshots = vec![Snapshot::of(&run)];
    while !run.is_finished() {
        run.step();
        if Snapshot::is_due(run.generation()) || run.is_finished() {
            snapshots.push(Snapshot::of(&run));
        }
    }
    Ok(snapshots)
}

impl Replay {
    pub fn new(instance: &Instance, snapshots: Vec<Snapshot>) -> Self {
        Replay {
            history: History::new(instance, snapshots),
            objectives: instance.objectives().clone(),
            true_front: true_front(instance.problem()),
        }
    }

    pub fn generations(&self) -> Vec<u32> {
        self.history.snapshots.iter().map(|snapshot| snapshot.generation).collect()
    }

    /// The snapshot that a key leads to; `None` is the last.
    pub fn moved(&self, at: Option<usize>, way: Move) -> Option<usize> {
        let last = self.history.snapshots.len() - 1;
        let by = [4, -4, 16, -16][way as usize];
        Some(at.unwrap_or(last).min(last).saturating_add_signed(by)).filter(|&at| at < last)
    }

    pub fn sentence(&self, at: usize) -> Text {
        let Snapshot { generation, points } = &self.history.snapshots[at];
        let [hypervolume, igd] = self.history.measures(at);
        let plans = if points.len() == 1 { say::ONE_PLAN } else { say::plans(points.len()) };
        match () {
            _ if points.is_empty() => say::nothing_feasible(generation),
            _ if self.true_front.is_empty() => say::progress_to_last(generation, plans, hypervolume, igd),
            _ => say::progress(generation, plans, hypervolume, igd),
        }
    }

    /// With three objectives, `angles` turns the box.
    pub fn chart(&self, at: usize, angles: [f64; 2]) -> Chart {
        let snapshots = &self.history.snapshots;
        front_chart(
            &self.objectives,
            &self.true_front,
            &snapshots[at].points,
            frame(&[snapshots], at, &self.true_front),
            angles,
        )
    }
}

/// Around the true front and all that is still to come, so that the view closes in as the runs do.
pub(super) fn frame(runs: &[&Vec<Snapshot>], at: usize, true_front: &[Vec<Point>]) -> Bounds {
    let ahead = runs.iter().flat_map(|run| &run[at..]).flat_map(|snapshot| &snapshot.points);
    Bounds::of(ahead.chain(true_front.iter().flatten()))
}

pub(super) fn front_chart(
    objectives: &Objectives,
    true_front: &[Vec<Point>],
    points: &[Point],
    frame: Bounds,
    angles: [f64; 2],
) -> Chart {
    let mut front = FrontChart {
        frame: Some(frame).filter(|frame| frame.low[0].is_finite()),
        ..FrontChart::new(objectives, points)
    };
    let name = say::TRUE_FRONT;
    if objectives.len() > 2 {
        front.behind = true_front.first().map(|surface| (&surface[..], &name));
        return front.chart(Perspective::Space(angles));
    }
    let mut chart = front.chart(Perspective::first(objectives));
    underlay(&mut chart, true_front);
    chart
}

/// In pieces; none for a logistics problem.
pub(super) fn true_front(problem: Kind) -> Vec<Vec<Point>> {
    if let Kind::Textbook(textbook) = problem { textbook.true_front_pieces() } else { Vec::new() }
}

/// Draws a true front of two objectives under the chart's marks.
pub(super) fn underlay(chart: &mut Chart, true_front: &[Vec<Point>]) {
    let mark = |piece: &Vec<Point>| match piece[..] {
        [[x, y, _]] => Mark::dot([x, y], Shape::Circle, Ink::Text).size(1.6).opacity(0.7),
        _ => Mark::line(piece.iter().map(|&[x, y, _]| [x, y]), Ink::Text).opacity(0.7),
    };
    chart.marks.splice(0..0, true_front.iter().map(mark));
    if !true_front.is_empty() {
        chart.legend.push(Key::new(Swatch::Line, Ink::Text, say::TRUE_FRONT));
    }
}
