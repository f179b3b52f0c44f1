//! Crowding distance: how much room each point of a front has.

use super::score::{MAX_OBJECTIVES, Point, span};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Crowding {
    /// NSGA-II: the sum of the normalised gaps between a point's neighbours.
    #[default]
    Sum,
    /// INSGA-II: that sum over (1/v + 1), where v is the variance of the gaps.
    Uneven,
    /// Chance decides within a front.
    Off,
}

/// Keeps its buffers between calls.
#[derive(Clone, Debug, Default)]
pub struct Crowder {
    line: Vec<(f64, u32)>,
    gaps: Vec<Point>,
    distances: Vec<f64>,
}

impl Crowder {
    /// The distance of each point, in the order given. A flat objective adds nothing and marks no boundary,
    /// but a front's only member is its boundary.
    pub fn measure(
        &mut self,
        front: impl Iterator<Item = Point> + Clone,
        objectives: usize,
        kind: Crowding,
    ) -> &[f64] {
        self.gaps.clear();
        self.gaps.extend(front.clone().map(|_| [0.0; MAX_OBJECTIVES]));
        for objective in 0..objectives {
            self.line_up(front.clone(), objective);
            let (Some(&first), Some(&last)) = (self.line.first(), self.line.last()) else { break };
            let range = span(first.0, last.0);
            if range > 0.0 || self.line.len() == 1 {
                for trio in self.line.windows(3) {
                    self.gaps[trio[1].1 as usize][objective] = (trio[2].0 - trio[0].0) / range;
                }
                self.gaps[first.1 as usize][objective] = f64::INFINITY;
                self.gaps[last.1 as usize][objective] = f64::INFINITY;
            }
        }
        self.distances.clear();
        self.distances.extend(self.gaps.iter().map(|gaps| kind.of(&gaps[..objectives])));
        &self.distances
    }

    /// The points' indices along one objective: each lies between the neighbours that `measure` gives it.
    pub(crate) fn order(&mut self, front: &[Point], objective: usize) -> Vec<usize> {
        self.line_up(front.iter().copied(), objective);
        self.line.iter().map(|&(_, index)| index as usize).collect()
    }

    fn line_up(&mut self, front: impl Iterator<Item = Point>, objective: usize) {
        self.line.clear();
        self.line.extend(front.map(|point| point[objective]).zip(0..));
        // Later points first among equals: a two-objective front is then one run, which sorts in linear time.
        let tie = |i: u32, j: u32| if objective == 0 { i.cmp(&j) } else { j.cmp(&i) };
        self.line.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(tie(a.1, b.1)));
    }
}

impl Crowding {
    fn of(self, gaps: &[f64]) -> f64 {
        let sum: f64 = gaps.iter().sum();
        match self {
            Crowding::Off => 0.0,
            Crowding::Uneven if sum.is_finite() => {
                let mean = sum / gaps.len() as f64;
                let variance =
                    gaps.iter().map(|gap| (gap - mean) * (gap - mean)).sum::<f64>() / gaps.len() as f64;
                sum * variance / (1.0 + variance)
            }
            _ => sum,
        }
    }
}
