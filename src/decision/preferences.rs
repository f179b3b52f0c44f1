//! What a user prefers, and the choice that comes of it.

use super::{Front, Method, Ranking};
use crate::engine::thinning;
use crate::problems::{Kind, relief};
use crate::text::{Text, decision as say};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::sync::Arc;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub method: Method,
    /// The user's own, in the objectives' order and in any scale.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub weights: Vec<f64>,
    /// How much the user's weights count against the entropy weights, from 0 to 1.
    pub blend: f64,
    /// The worst acceptable value of each objective.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub limits: Vec<Option<f64>>,
}

impl Preferences {
    /// Whether they leave the default ranking as it is.
    pub fn is_default(&self) -> bool {
        self.method == Method::default() && self.blend == 0.0 && self.limits.iter().all(Option::is_none)
    }

    pub fn set_limit(&mut self, objective: usize, limit: Option<f64>) {
        self.limits.resize(self.limits.len().max(objective + 1), None);
        self.limits[objective] = limit;
    }

    fn blended(&self, entropy: &[f64]) -> Vec<f64> {
        let own = |objective: usize| self.weights.get(objective).map_or(0.0, |weight| weight.clamp(0.0, 1e9));
        let total: f64 = (0..entropy.len()).map(own).sum();
        if total == 0.0 || self.blend == 0.0 {
            return entropy.into();
        }
        let blend = self.blend.clamp(0.0, 1.0);
        entropy
            .iter()
            .enumerate()
            .map(|(objective, weight)| (1.0 - blend) * weight + blend * own(objective) / total)
            .collect()
    }
}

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
    badges: Vec<(usize, Text)>,
}

/// A user's own ranking, as a result file holds it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Choice {
    pub preferences: Preferences,
    /// The weights that were applied, by objective.
    pub weights: BTreeMap<String, f64>,
    /// The default rank of the plan that they recommend.
    pub recommended: Option<usize>,
}

impl Decision {
    pub fn new(front: Arc<Front>, preferences: &Preferences) -> Self {
        let weights = preferences.blended(&front.criteria.entropy_weights);
        let ranking = front.criteria.rank(preferences.method, &weights);
        let within = |point: &crate::engine::Point| {
            let mut limits = front.objectives().iter().zip(point).zip(&preferences.limits);
            limits.all(|((objective, &value), limit)| {
                limit.is_none_or(|limit| value <= objective.oriented(limit))
            })
        };
        let allowed: Vec<bool> = front.points.iter().map(within).collect();
        let recommended = ranking.order.iter().copied().find(|&plan| allowed[plan]);
        let mut badges: Vec<_> = recommended.map(|plan| (plan, say::RECOMMENDED)).into_iter().collect();
        for (index, objective) in front.objectives().iter().enumerate().filter(|_| front.points.len() > 1) {
            let title = objective.title.lower();
            let badge = if objective.maximised { say::most(title) } else { say::least(title) };
            badges.extend(thinning::best(&front.points, index).map(|plan| (plan, badge)));
        }
        if front.problem == Kind::Relief && front.points.len() > 1 {
            let chosen = front.criteria.winner(Method::WeightedSum, &relief::PAPER_WEIGHTS);
            badges.extend(chosen.map(|plan| (plan, say::PAPERS_CHOICE)));
        }
        for &plan in &ranking.order {
            let merit = front.merits.get(plan).cloned().flatten();
            let fresh = merit.filter(|merit| badges.iter().all(|(_, given)| given != merit));
            badges.extend(fresh.map(|merit| (plan, merit)));
        }
        Decision { front, preferences: preferences.clone(), weights, ranking, allowed, recommended, badges }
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
        let names = self.front.objectives().iter().map(|objective| objective.name.to_owned());
        (!self.preferences.is_default()).then(|| Choice {
            preferences: self.preferences.clone(),
            weights: names.zip(self.weights.iter().copied()).collect(),
            recommended: self.recommended.map(|plan| plan + 1),
        })
    }
}
