//! A front, as deciding needs it.

use crate::engine::{Bounds, Point};
use crate::problems::{Instance, Kind};
use crate::ranking::Criteria;
use crate::run::Outcome;
use crate::scenario::schema::Objectives;
use crate::text::Text;

/// Plans are in the default rank order, and go by that number whatever the user's weights.
#[derive(Clone, Debug, PartialEq)]
pub struct Front {
    pub problem: Kind,
    pub objectives: Objectives,
    /// Minimised.
    pub points: Vec<Point>,
    /// In natural sign.
    pub values: Vec<Vec<f64>>,
    pub criteria: Criteria,
    /// Empty while only the points are known.
    pub merits: Vec<Option<Text>>,
}

impl Front {
    pub fn from_points(instance: &Instance, points: Vec<Point>) -> Self {
        let objectives = instance.objectives().clone();
        let values: Vec<Vec<f64>> = points.iter().map(|point| objectives.values(point)).collect();
        let criteria = objectives.criteria(&values);
        Front { problem: instance.problem(), objectives, points, values, criteria, merits: Vec::new() }
    }

    pub fn new(instance: &Instance, outcome: &Outcome) -> Self {
        Front::with_merits(instance, outcome, Front::merits(instance, outcome))
    }

    /// This reads every plan, which takes too long for the page's thread during a run.
    pub fn merits(instance: &Instance, outcome: &Outcome) -> Vec<Option<Text>> {
        outcome.plans.iter().map(|entry| instance.merit(&entry.plan)).collect()
    }

    pub fn with_merits(instance: &Instance, outcome: &Outcome, merits: Vec<Option<Text>>) -> Self {
        Front { merits, ..Front::from_points(instance, outcome.points_on(instance.objectives())) }
    }

    /// The plan nearest a point, with each objective scaled by its range.
    pub fn nearest(&self, to: &Point) -> Option<usize> {
        let bounds = Bounds::of(&self.points);
        let to = bounds.scale(to);
        let gap = |point| bounds.scale(point).iter().zip(to).map(|(a, b)| (a - b) * (a - b)).sum::<f64>();
        self.points.iter().map(gap).enumerate().min_by(|a, b| a.1.total_cmp(&b.1)).map(|(plan, _)| plan)
    }

    /// Tells this front from any other, so that a link can say whether it was reproduced.
    pub fn fingerprint(&self) -> u32 {
        let bytes: Vec<u8> =
            self.points.iter().flatten().flat_map(|value| (value + 0.0).to_le_bytes()).collect();
        crc32fast::hash(&bytes)
    }
}
