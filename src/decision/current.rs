//! The front against the user's own plan.

use super::Decision;
use super::explain::{change, difference, joined, share_of_change};
use crate::charts::OwnPlan;
use crate::engine::{covers, span};
use crate::problems::CurrentPlan;
use crate::scenario::schema::Objective;
use crate::text::{Text, plans as say};

impl Decision {
    /// The best-ranked plan that is no worse in anything and better in something, within the limits if one is.
    pub fn improvement_on(&self, own: &CurrentPlan) -> Option<usize> {
        let (points, own) = (&self.front.points, self.front.objectives.point(&own.evaluation.objectives));
        let mut ranked = self.shown().chain(self.ranking.order.iter().copied());
        ranked.find(|&plan| covers(&points[plan], &own) && !covers(&own, &points[plan]))
    }

    /// What that plan would save, after a word on any rules that the user's plan breaks.
    pub fn verdict_on(&self, own: &CurrentPlan) -> Text {
        let rules = match own.evaluation.broken.len() {
            0 => None,
            1 => Some(say::BREAKS_ONE),
            count => Some(say::breaks(count)),
        };
        let savings = |plan: usize| {
            let values = own.evaluation.objectives.iter().zip(&self.front.values[plan]);
            let savings = self
                .front
                .objectives
                .iter()
                .zip(values)
                .filter_map(|(objective, (&from, &to))| saving(objective, from, to));
            say::would_save(plan + 1, joined(savings.collect()))
        };
        let unbeaten = if own.is_feasible() { say::UNBEATEN } else { say::UNMATCHED };
        Text::sentences(rules.into_iter().chain([self.improvement_on(own).map_or(unbeaten, savings)]))
    }

    pub fn own_point(&self, own: &CurrentPlan, selected: bool) -> OwnPlan {
        OwnPlan {
            point: self.front.objectives.point(&own.evaluation.objectives),
            feasible: own.is_feasible(),
            selected,
        }
    }
}

/// "save 212 ¥ (8.1%) in cost".
fn saving(objective: &Objective, from: f64, to: f64) -> Option<Text> {
    let amount = (span(from.min(to), from.max(to)) > 0.0).then(|| difference(objective, from, to))?;
    let amount =
        share_of_change(objective, from, to).map_or(amount.clone(), |share| say::with_share(amount, share));
    Some(match &*objective.name {
        _ if objective.maximised => say::gain(amount, objective.title.lower()),
        "longest" => say::cut_day(amount),
        "vehicles" => say::need(change(objective, from, to)),
        _ => say::save(amount, objective.title.lower()),
    })
}
