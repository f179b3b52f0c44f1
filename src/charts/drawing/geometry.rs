//! Boxes, segments, and the way from data to pixels.

use crate::charts::{Form, Mark};

/// In pixels, with y downwards.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub low: [f64; 2],
    pub high: [f64; 2],
}

impl Rect {
    pub(super) fn between(a: [f64; 2], b: [f64; 2]) -> Self {
        Rect { low: [0, 1].map(|axis| a[axis].min(b[axis])), high: [0, 1].map(|axis| a[axis].max(b[axis])) }
    }

    /// The least box that holds the points.
    pub(crate) fn round(points: impl Iterator<Item = [f64; 2]>) -> Option<Self> {
        points.map(|at| Rect { low: at, high: at }).reduce(|all, next| Rect {
            low: Rect::between(all.low, next.low).low,
            high: Rect::between(all.high, next.high).high,
        })
    }

    pub(super) fn around(middle: [f64; 2], size: [f64; 2]) -> Self {
        let [low, high] = [-0.5, 0.5].map(|side| [0, 1].map(|axis| middle[axis] + side * size[axis]));
        Rect { low, high }
    }

    pub(super) fn size(&self) -> [f64; 2] {
        [0, 1].map(|axis| (self.high[axis] - self.low[axis]).max(1.0))
    }

    pub fn middle(&self) -> [f64; 2] {
        [0, 1].map(|axis| 0.5 * (self.low[axis] + self.high[axis]))
    }

    pub(super) fn grown(&self, by: f64) -> Rect {
        Rect { low: self.low.map(|edge| edge - by), high: self.high.map(|edge| edge + by) }
    }

    pub(super) fn corners(&self) -> [[f64; 2]; 4] {
        [self.low, [self.high[0], self.low[1]], self.high, [self.low[0], self.high[1]]]
    }

    pub(super) fn contains(&self, at: [f64; 2]) -> bool {
        (0..2).all(|axis| (self.low[axis]..=self.high[axis]).contains(&at[axis]))
    }

    pub(super) fn meets(&self, other: &Rect) -> bool {
        (0..2).all(|axis| self.low[axis] < other.high[axis] && other.low[axis] < self.high[axis])
    }

    pub(super) fn nearest(&self, at: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|axis| at[axis].max(self.low[axis]).min(self.high[axis]))
    }

    /// The part of a segment that lies inside (Liang and Barsky).
    pub(super) fn clip(&self, from: [f64; 2], to: [f64; 2]) -> Option<[[f64; 2]; 2]> {
        let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
        for axis in 0..2 {
            let run = to[axis] - from[axis];
            if run.abs() > 1e-12 {
                let [a, b] = [self.low[axis], self.high[axis]].map(|edge| (edge - from[axis]) / run);
                (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
            } else if !(self.low[axis]..=self.high[axis]).contains(&from[axis]) {
                return None;
            }
        }
        (enter <= leave).then(|| [enter, leave].map(|share| along(from, to, share)))
    }

    /// The runs of a path that lie inside.
    pub(super) fn clip_path(&self, path: &[[f64; 2]]) -> Vec<Vec<[f64; 2]>> {
        let mut runs: Vec<Vec<[f64; 2]>> = Vec::new();
        for [from, to] in path.windows(2).filter_map(|ends| self.clip(ends[0], ends[1])) {
            match runs.last_mut() {
                Some(run) if run.last().is_some_and(|&last| distance(last, from) < 1e-9) => run.push(to),
                _ => runs.push(vec![from, to]),
            }
        }
        runs
    }

    /// The part of a closed ring that lies inside, closed again (Sutherland and Hodgman).
    pub(super) fn clip_ring(&self, ring: &[[f64; 2]]) -> Vec<[f64; 2]> {
        let sides =
            [(0, self.low[0], 1.0), (0, self.high[0], -1.0), (1, self.low[1], 1.0), (1, self.high[1], -1.0)];
        sides.into_iter().fold(ring.to_vec(), |ring, (axis, edge, inwards): (usize, f64, f64)| {
            let mut kept = Vec::new();
            for ends in ring.windows(2) {
                let [from, to] = [ends[0], ends[1]].map(|end| inwards * (end[axis] - edge));
                kept.extend((from >= 0.0).then_some(ends[0]));
                kept.extend(
                    ((from < 0.0) != (to < 0.0)).then(|| along(ends[0], ends[1], from / (from - to))),
                );
            }
            kept.extend(kept.first().copied());
            kept
        })
    }
}

/// The data's ranges across the plot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Projection {
    pub plot: Rect,
    /// From left to right, and from top to bottom.
    pub(super) ranges: [[f64; 2]; 2],
}

impl Projection {
    /// An infinite coordinate lands on the plot's edge.
    pub fn pixel(&self, at: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|axis| {
            let [first, last] = self.ranges[axis];
            let share = (at[axis] - first) / (last - first);
            let share = if at[axis].is_infinite() { share.clamp(0.0, 1.0) } else { share };
            self.plot.low[axis] + share * self.plot.size()[axis]
        })
    }

    /// The part of a bar between these corners that lies in the window.
    pub(super) fn bar(&self, corners: [[f64; 2]; 2], window: Rect) -> Rect {
        let [from, to] = corners.map(|corner| window.nearest(self.pixel(corner)));
        Rect::between(from, to)
    }

    pub fn value(&self, pixel: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|axis| {
            let [first, last] = self.ranges[axis];
            first + (last - first) * (pixel[axis] - self.plot.low[axis]) / self.plot.size()[axis]
        })
    }
}

/// The least and greatest finite coordinate of the marks on one axis.
pub(super) fn extent(marks: &[Mark], axis: usize) -> Option<[f64; 2]> {
    let points = marks.iter().flat_map(|mark| match &mark.form {
        Form::Dot(at, _) | Form::Note(at, _) => std::slice::from_ref(at).iter().chain(None),
        Form::Line(points) | Form::Area(points) => points.iter().chain(None),
        Form::Bar(from, to) => std::slice::from_ref(from).iter().chain(Some(to)),
    });
    let values = points.map(|point| point[axis]).filter(|value| value.is_finite());
    values.map(|value| [value; 2]).reduce(|all, next| [all[0].min(next[0]), all[1].max(next[1])])
}

/// The least of 1, 2 or 5 times a power of ten that is at least this.
pub(super) fn round_step(least: f64) -> f64 {
    let power = libm::exp10(libm::floor(libm::log10(least)));
    [1.0, 2.0, 5.0].into_iter().map(|lead| lead * power).find(|&step| step >= least).unwrap_or(10.0 * power)
}

pub(super) fn along(from: [f64; 2], to: [f64; 2], share: f64) -> [f64; 2] {
    [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]))
}

pub(super) fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    libm::hypot(a[0] - b[0], a[1] - b[1])
}

pub(crate) fn distance_to_segment(at: [f64; 2], from: [f64; 2], to: [f64; 2]) -> f64 {
    let dot =
        |end: [f64; 2]| (0..2).map(|axis| (end[axis] - from[axis]) * (to[axis] - from[axis])).sum::<f64>();
    distance(at, along(from, to, (dot(at) / dot(to).max(1e-12)).clamp(0.0, 1.0)))
}
