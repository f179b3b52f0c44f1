//! A decision table: alternatives, scored on criteria of the user's own.

use super::{Criteria, Method, Ranking};
use crate::text::{Text, decision as say};
use serde::{Deserialize, Serialize};

/// Sums of larger values could overflow.
const LARGEST: f64 = 1e150;

/// Which values of a criterion are best.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    Max,
    Min,
    /// Any value from the first to the second, and otherwise the nearer the better. One best value is both.
    Within(f64, f64),
}

impl Direction {
    /// A best value or range as people write it: `7`, `6-8`, `6 to 8`.
    pub fn within(figures: &str) -> Option<Direction> {
        let number = |text: &str| text.trim().parse::<f64>().ok().filter(|value| value.abs() <= LARGEST);
        let range =
            |between| figures.rsplit_once(between).and_then(|(low, high)| number(low).zip(number(high)));
        let (low, high) = number(figures)
            .map(|best| (best, best))
            .or_else(|| ["~", "to", "至", ",", "-"].into_iter().find_map(range))?;
        (low <= high).then_some(Direction::Within(low, high))
    }

    pub fn describe(self) -> Text {
        match self {
            Direction::Max => say::MORE_IS_BETTER,
            Direction::Min => say::LESS_IS_BETTER,
            Direction::Within(low, high) if low == high => say::best_at(low),
            Direction::Within(low, high) => say::best_between(low, high),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Criterion {
    /// Its heading, without the mark of its direction.
    pub name: String,
    pub direction: Direction,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Alternatives {
    pub ids: Vec<String>,
    pub columns: Vec<Criterion>,
    /// For each alternative, its value in each column.
    pub rows: Vec<Vec<f64>>,
    /// The user's own, one for each column, in any scale. `None` takes the entropy weights.
    pub weights: Option<Vec<f64>>,
}

impl Alternatives {
    /// Whether it can be ranked. The reader's tables always can; one from a link may have been tampered with.
    pub fn is_sound(&self) -> bool {
        let fits = |row: &Vec<f64>| {
            row.len() == self.columns.len() && row.iter().all(|value| value.abs() <= LARGEST)
        };
        let is_directed = |column: &Criterion| match column.direction {
            Direction::Within(low, high) => -LARGEST <= low && low <= high && high <= LARGEST,
            _ => true,
        };
        !self.rows.is_empty()
            && !self.columns.is_empty()
            && self.ids.len() == self.rows.len()
            && self.rows.iter().chain(&self.weights).all(fits)
            && self.weights.iter().flatten().all(|&weight| weight >= 0.0)
            && self.columns.iter().all(is_directed)
    }

    /// A column with a best value or range becomes 1 less each row's miss over the largest miss, and is maximised.
    pub fn scores(&self) -> Vec<Vec<f64>> {
        let mut rows = self.rows.clone();
        for (at, column) in self.columns.iter().enumerate() {
            let Direction::Within(low, high) = column.direction else { continue };
            let miss = |value: f64| (low - value).max(value - high).max(0.0);
            let largest = rows.iter().map(|row| miss(row[at])).fold(f64::MIN_POSITIVE, f64::max);
            rows.iter_mut().for_each(|row| row[at] = 1.0 - miss(row[at]) / largest);
        }
        rows
    }

    pub fn criteria(&self) -> Criteria {
        let maximised: Vec<bool> =
            self.columns.iter().map(|column| column.direction != Direction::Min).collect();
        Criteria::new(&self.scores(), &maximised)
    }

    /// The weights in use, which sum to 1, and the ranking. Equal rows share a rank: 1, 2, 2, 4.
    pub fn rank(&self, method: Method) -> (Vec<f64>, Ranking) {
        /// Closer than this, two rows differ only by rounding.
        const TIE: f64 = 1e-12;
        let criteria = self.criteria();
        let total: f64 = self.weights.iter().flatten().sum();
        let weights = match &self.weights {
            Some(own) if total > 0.0 => own.iter().map(|weight| weight / total).collect(),
            _ => criteria.entropy_weights.clone(),
        };
        let mut ranking = criteria.rank(method, &weights);
        for pair in ranking.order.windows(2) {
            if ranking.closeness[pair[0]] - ranking.closeness[pair[1]] <= TIE {
                ranking.ranks[pair[1]] = ranking.ranks[pair[0]];
            }
        }
        (weights, ranking)
    }
}
