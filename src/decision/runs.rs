//! Which of two runs on the same data found the better front.

use super::Front;
use super::explain::{change, joined};
use crate::engine::indicators::SharedScale;
use crate::engine::{Bounds, Point, dominates, span};
use crate::text::{Text, decision as say, format};

/// Hypervolumes nearer than this share of the larger count as alike.
const ALIKE: f64 = 0.005;

/// Each front's hypervolume on a scale that they share, as a share of the largest.
pub fn relative_quality(fronts: &[&Front]) -> Vec<f64> {
    let union: Vec<Point> = fronts.iter().flat_map(|front| front.points.iter().copied()).collect();
    let objectives = fronts.first().map_or(2, |front| front.objectives.len());
    let scale = SharedScale { bounds: Bounds::of(&union), objectives, reference_front: Vec::new() };
    let volumes: Vec<f64> = fronts.iter().map(|front| scale.hypervolume(&front.points)).collect();
    let largest = volumes.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    volumes.iter().map(|volume| volume / largest).collect()
}

impl Front {
    /// Which is better, by how much, and how the best value of each objective has moved.
    pub fn against_earlier(&self, earlier: &Front) -> Text {
        match (self.points.is_empty(), earlier.points.is_empty()) {
            _ if self.points == earlier.points => return say::SAME_FRONT,
            (true, _) => return say::NONE_THIS_RUN,
            (_, true) => return say::NONE_LAST_RUN,
            _ => {}
        }
        let quality = relative_quality(&[self, earlier]);
        let (now, before) = (quality[0], quality[1]);
        let beaten = |front: &Front, by: &Front| {
            let is_beaten = |point: &&Point| by.points.iter().any(|other| dominates(other, point));
            front.points.iter().filter(is_beaten).count()
        };
        let verdict = match () {
            _ if (now - before).abs() < ALIKE => say::RUNS_ALIKE,
            _ if now > before => {
                say::run_better(beaten(earlier, self), earlier.points.len(), format::percent(before))
            }
            _ => say::run_worse(beaten(self, earlier), self.points.len(), format::percent(now)),
        };
        let [from, to] = [earlier, self].map(|front| self.objectives.values(&Bounds::of(&front.points).low));
        // Less than this would be written as no change.
        let has_moved = |from: f64, to: f64| span(from.min(to), from.max(to)) > 1e-3 * from.abs();
        let moved: Vec<Text> = (self.objectives.iter().zip(from.into_iter().zip(to)))
            .filter(|&(_, (from, to))| has_moved(from, to))
            .map(|(objective, (from, to))| change(objective, from, to))
            .collect();
        Text::sentences(
            [verdict].into_iter().chain((!moved.is_empty()).then(|| say::at_its_best(joined(moved)))),
        )
    }
}
