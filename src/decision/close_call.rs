//! Plans that differ from the recommended one, and score about the same.

use super::Decision;
use crate::text::{Text, decision as say};

/// Closenesses no further apart than this are about equal: another seed may well reverse their order.
const NEAR_CLOSENESS: f64 = 0.01;
/// Plans differ if they are this share of some objective's range apart.
const APART: f64 = 0.05;

impl Decision {
    /// At most two, each the furthest from the recommended plan and from the other.
    fn about_as_good(&self) -> Vec<usize> {
        let Some(first) = self.recommended else { return Vec::new() };
        let (closeness, scaled) = (&self.ranking.closeness, &self.front.criteria.scaled);
        let gap = |a: usize, b: usize| {
            scaled[a].iter().zip(&scaled[b]).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max)
        };
        let mut named = vec![first];
        for _ in 0..2 {
            let near = self.shown().take_while(|&plan| closeness[first] - closeness[plan] <= NEAR_CLOSENESS);
            let gaps =
                near.map(|plan| (named.iter().map(|&other| gap(plan, other)).fold(1.0, f64::min), plan));
            let furthest = gaps.filter(|(gap, _)| *gap >= APART).max_by(|a, b| a.0.total_cmp(&b.0));
            named.extend(furthest.map(|(_, plan)| plan));
        }
        named.split_off(1)
    }

    /// Says so, if there are any.
    pub fn close_call(&self) -> Option<Text> {
        let first = self.recommended? + 1;
        match self.about_as_good()[..] {
            [] => None,
            [other] => Some(say::one_as_good(other + 1, first)),
            [a, b, ..] => Some(say::two_as_good(a.min(b) + 1, a.max(b) + 1, first)),
        }
    }
}
