//! A user's own weights, method and limits.

use super::Method;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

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

    /// The limits that are set, by the names of their objectives.
    pub fn named_limits<'a>(&self, names: impl Iterator<Item = &'a str>) -> BTreeMap<String, f64> {
        names.zip(&self.limits).filter_map(|(name, limit)| Some((name.into(), (*limit)?))).collect()
    }

    pub(crate) fn blended(&self, entropy: &[f64]) -> Vec<f64> {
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

/// A user's own ranking, as a result file holds it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Choice {
    pub preferences: Preferences,
    /// The weights that were applied, by objective.
    pub weights: BTreeMap<String, f64>,
    /// The default rank of the plan that they recommend.
    pub recommended: Option<usize>,
    /// The default ranks of the shortlist that they give, best first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub shortlist: Vec<usize>,
}
