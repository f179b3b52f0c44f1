//! What a contrast's two runs are judged by.

use crate::engine::indicators::{SharedScale, igd};
use crate::engine::{Point, dominates};
use crate::run::Snapshot;
use crate::text::Text;
use crate::text::lesson::contrast as say;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Measure {
    Igd,
    /// From the point of the reference front that is furthest from any plan.
    WidestHole,
    /// Plans away from both ends of the first objective's range.
    InTheMiddle,
    /// Plans that one from an earlier snapshot dominates.
    Forgotten,
}

impl Measure {
    pub fn title(self) -> Text {
        match self {
            Measure::Igd => say::IGD,
            Measure::WidestHole => say::WIDEST_HOLE,
            Measure::InTheMiddle => say::IN_THE_MIDDLE,
            Measure::Forgotten => say::FORGOTTEN,
        }
    }

    /// Of the last of these snapshots.
    pub fn of(self, snapshots: &[Snapshot], shared_scale: &SharedScale) -> f64 {
        let Some((Snapshot { points, .. }, earlier)) = snapshots.split_last() else { return f64::NAN };
        let scaled = shared_scale.scale(points);
        let is_forgotten = |point: &&Point| {
            earlier.iter().flat_map(|snapshot| &snapshot.points).any(|old| dominates(old, point))
        };
        match self {
            Measure::Igd => igd(&scaled, &shared_scale.reference_front),
            Measure::WidestHole => shared_scale
                .reference_front
                .iter()
                .step_by(4)
                .map(|&spot| igd(&scaled, &[spot]))
                .fold(0.0, f64::max),
            Measure::InTheMiddle => {
                scaled.iter().filter(|point| (0.1..0.9).contains(&point[0])).count() as f64
            }
            Measure::Forgotten => points.iter().filter(is_forgotten).count() as f64,
        }
    }
}
