//! The choice that comes of a front and a user's preferences.

use super::Front;
use crate::engine::{Region, thinning};
use crate::ranking::{Choice, Method, Preferences, Ranking};
use crate::text::{Text, decision as say};
use std::collections::BTreeMap;
use std::sync::Arc;

/// A front ranked by a user's preferences. Limits hide plans; they do not change the ranks.
#[derive(Clone, Debug, PartialEq)]
pub struct Decision {
    pub front: Arc<Front>,
    pub preferences: Preferences,
    pub weights: Vec<f64>,
    pub ranking: Ranking,
    /// Whether each plan keeps within the limits.
    pub allowed: Vec<bool>,
    /// The best-ranked plan within the limits.
    pub recommended: Option<usize>,
    /// A few plans within the limits that really differ, from the recommended on.
    pub shortlist: Vec<usize>,
    badges: Vec<(usize, Text)>,
}

impl Decision {
    pub fn new(front: Arc<Front>, preferences: &Preferences) -> Self {
        let weights = preferences.blended(&front.criteria.entropy_weights);
        let ranking = front.criteria.rank(preferences.method, &weights);
        let within = |point: &crate::engine::Point| {
            let mut limits = front.objectives.iter().zip(point).zip(&preferences.limits);
            limits.all(|((objective, &value), limit)| {
                limit.is_none_or(|limit| Region::admits(objective.oriented(limit), value))
            })
        };
        let allowed: Vec<bool> = front.points.iter().map(within).collect();
        let shown: Vec<usize> = ranking.order.iter().copied().filter(|&plan| allowed[plan]).collect();
        let (recommended, shortlist) = (shown.first().copied(), front.criteria.shortlist(&shown));
        let mut badges: Vec<_> = recommended.map(|plan| (plan, say::RECOMMENDED)).into_iter().collect();
        for (index, objective) in front.objectives.iter().enumerate().filter(|_| front.points.len() > 1) {
            let title = objective.title.lower();
            let badge = match &*objective.name {
                _ if objective.maximised => say::most(title),
                "longest" | "vehicles" | "unserved" => super::shortlist::names(objective)[2].clone(),
                _ => say::least(title),
            };
            badges.extend(thinning::best(&front.points, index).map(|plan| (plan, badge)));
        }
        if let Some(weights) = front.problem.declaration().paper.weights.filter(|_| front.points.len() > 1) {
            let chosen = front.criteria.winner(Method::WeightedSum, weights);
            badges.extend(chosen.map(|plan| (plan, say::PAPERS_CHOICE)));
        }
        for &plan in &ranking.order {
            let merit = front.merits.get(plan).cloned().flatten();
            let fresh = merit.filter(|merit| badges.iter().all(|(_, given)| given != merit));
            badges.extend(fresh.map(|merit| (plan, merit)));
        }
        Decision {
            front,
            preferences: preferences.clone(),
            weights,
            ranking,
            allowed,
            recommended,
            shortlist,
            badges,
        }
    }

    /// The plans within the limits, best first.
    pub fn shown(&self) -> impl Iterator<Item = usize> {
        self.ranking.order.iter().copied().filter(|&plan| self.allowed[plan])
    }

    pub fn badges_of(&self, plan: usize) -> impl Iterator<Item = &Text> {
        self.badges.iter().filter(move |(holder, _)| *holder == plan).map(|(_, badge)| badge)
    }

    /// `None` for the default ranking, which the result holds already.
    pub fn choice(&self) -> Option<Choice> {
        let mut weights = BTreeMap::new();
        weights.extend(self.front.objectives.names().map(String::from).zip(self.weights.iter().copied()));
        (!self.preferences.is_default()).then(|| Choice {
            preferences: self.preferences.clone(),
            weights,
            recommended: self.recommended.map(|plan| plan + 1),
            shortlist: self.shortlist.iter().map(|plan| plan + 1).collect(),
        })
    }
}
