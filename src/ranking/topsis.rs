//! Entropy weights and TOPSIS.

use crate::engine::span;
use crate::sort::StableSort;
use crate::text::{Text, decision as say};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Method {
    /// Distances on min-max scaled values, with the weight not squared.
    #[default]
    MinMax,
    /// Distances on weighted raw values, each column over its Euclidean norm.
    Classic,
    /// The weighted sum of the min-max scaled values.
    WeightedSum,
}

impl Method {
    pub const ALL: [Method; 3] = [Method::MinMax, Method::Classic, Method::WeightedSum];

    pub fn name(self) -> &'static str {
        match self {
            Method::MinMax => "min-max",
            Method::Classic => "classic",
            Method::WeightedSum => "weighted-sum",
        }
    }

    pub fn title(self) -> Text {
        match self {
            Method::MinMax => say::MIN_MAX,
            Method::Classic => say::CLASSIC,
            Method::WeightedSum => say::WEIGHTED_SUM,
        }
    }
}

/// Alternatives scored on several criteria, scaled and weighed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Criteria {
    /// For each alternative, each criterion in [0, 1] with 1 the best. A flat criterion is all 1.
    pub scaled: Vec<Vec<f64>>,
    /// 1 for a flat criterion.
    pub entropies: Vec<f64>,
    /// Sum to 1, or are all 0 if every criterion is flat.
    pub entropy_weights: Vec<f64>,
    /// Each criterion's range over its Euclidean norm; 0 if it is flat.
    spreads: Vec<f64>,
}

/// Each list has an entry for each alternative, in the order given.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ranking {
    /// D⁺.
    pub to_ideal: Vec<f64>,
    /// D⁻.
    pub to_anti_ideal: Vec<f64>,
    pub closeness: Vec<f64>,
    /// 1 for the best.
    pub ranks: Vec<usize>,
    /// The alternatives, best first. The earlier wins a tie.
    pub order: Vec<usize>,
}

impl Criteria {
    /// `rows` holds each alternative's raw values.
    pub fn new(rows: &[impl AsRef<[f64]>], maximised: &[bool]) -> Self {
        let mut criteria = Criteria { scaled: vec![Vec::new(); rows.len()], ..Criteria::default() };
        for (criterion, &maximised) in maximised.iter().enumerate() {
            let values = rows.iter().map(|row| row.as_ref()[criterion]);
            let low = values.clone().fold(f64::INFINITY, f64::min);
            let high = values.clone().fold(f64::NEG_INFINITY, f64::max);
            let range = span(low, high);
            let gain = |value: f64| if maximised { value - low } else { high - value };
            let column: Vec<f64> =
                values.clone().map(|value| if range > 0.0 { gain(value) / range } else { 1.0 }).collect();
            criteria.entropies.push(if range > 0.0 { entropy(&column) } else { 1.0 });
            criteria.spreads.push(if range > 0.0 { range / values.fold(0.0, libm::hypot) } else { 0.0 });
            criteria.scaled.iter_mut().zip(column).for_each(|(row, value)| row.push(value));
        }
        let total: f64 = criteria.entropies.iter().map(|entropy| 1.0 - entropy).sum();
        let weight = |entropy: &f64| if total > 0.0 { (1.0 - entropy) / total } else { 0.0 };
        criteria.entropy_weights = criteria.entropies.iter().map(weight).collect();
        criteria
    }

    pub fn rank(&self, method: Method, weights: &[f64]) -> Ranking {
        let distances = self.scaled.iter().map(|row| self.distances(row, method, weights));
        let (to_ideal, to_anti_ideal): (Vec<f64>, Vec<f64>) = distances.unzip();
        let closeness: Vec<f64> =
            to_ideal.iter().zip(&to_anti_ideal).map(|(&best, &worst)| closeness((best, worst))).collect();
        let mut order: Vec<usize> = (0..closeness.len()).collect();
        order.stable_sort_by(|&a, &b| closeness[b].total_cmp(&closeness[a]));
        let mut ranks = vec![0; order.len()];
        order.iter().zip(1..).for_each(|(&alternative, rank)| ranks[alternative] = rank);
        Ranking { to_ideal, to_anti_ideal, closeness, ranks, order }
    }

    pub fn rank_by_entropy(&self, method: Method) -> Ranking {
        self.rank(method, &self.entropy_weights)
    }

    /// The alternative that `rank` puts first, without the working.
    pub fn winner(&self, method: Method, weights: &[f64]) -> Option<usize> {
        self.winner_among(method, weights, |_| true)
    }

    pub(crate) fn winner_among(
        &self,
        method: Method,
        weights: &[f64],
        allowed: impl Fn(usize) -> bool,
    ) -> Option<usize> {
        let scores =
            self.scaled.iter().map(|row| closeness(self.distances(row, method, weights))).enumerate();
        scores
            .filter(|&(index, _)| allowed(index))
            .reduce(|best, next| if next.1 > best.1 { next } else { best })
            .map(|(index, _)| index)
    }

    /// How far one weight can move, with the others keeping their proportions, before another alternative comes first.
    pub(crate) fn leeway(
        &self,
        method: Method,
        weights: &[f64],
        criterion: usize,
        allowed: impl Fn(usize) -> bool,
    ) -> [f64; 2] {
        const STEPS: u32 = 200;
        let (now, others) = (weights[criterion], weights.len() as f64 - 1.0);
        let winner = self.winner_among(method, weights, &allowed);
        let holds = |&weight: &f64| {
            let share = |old: f64| if now < 1.0 { old / (1.0 - now) } else { 1.0 / others };
            let mut moved: Vec<f64> = weights.iter().map(|&old| share(old) * (1.0 - weight)).collect();
            moved[criterion] = weight;
            self.winner_among(method, &moved, &allowed) == winner
        };
        let steps = (0..=STEPS).map(|step| f64::from(step) / f64::from(STEPS));
        let low = steps.clone().rev().skip_while(|&weight| weight > now).take_while(holds).last();
        [low, steps.skip_while(|&weight| weight < now).take_while(holds).last()].map(|end| end.unwrap_or(now))
    }

    /// For each criterion, how far its best value lies from its worst, as the method measures.
    pub(crate) fn lengths(&self, method: Method, weights: &[f64]) -> Vec<f64> {
        let length = |(&weight, &spread): (&f64, &f64)| match method {
            _ if spread == 0.0 => 0.0,
            Method::MinMax => weight.sqrt(),
            Method::Classic => weight * spread,
            Method::WeightedSum => weight,
        };
        weights.iter().zip(&self.spreads).map(length).collect()
    }

    /// To the ideal, and to the anti-ideal.
    fn distances(&self, row: &[f64], method: Method, weights: &[f64]) -> (f64, f64) {
        let (mut best, mut worst) = (0.0, 0.0);
        for ((&scaled, &weight), &spread) in
            row.iter().zip(weights).zip(&self.spreads).filter(|(_, spread)| **spread > 0.0)
        {
            let term = |gap: f64| match method {
                Method::MinMax => weight * gap * gap,
                Method::Classic => (weight * spread * gap) * (weight * spread * gap),
                Method::WeightedSum => weight * gap,
            };
            best += term(1.0 - scaled);
            worst += term(scaled);
        }
        if method == Method::WeightedSum { (best, worst) } else { (f64::sqrt(best), f64::sqrt(worst)) }
    }
}

fn closeness((best, worst): (f64, f64)) -> f64 {
    if best + worst > 0.0 { worst / (best + worst) } else { 1.0 }
}

fn entropy(column: &[f64]) -> f64 {
    let total: f64 = column.iter().sum();
    let shares = column.iter().filter(|&&value| value > 0.0).map(|value| value / total);
    0.0 - shares.map(|share| share * libm::log(share)).sum::<f64>() / libm::log(column.len() as f64)
}
