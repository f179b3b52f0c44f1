//! Tuning by Taguchi's L16 orthogonal array: 16 settings in which any two factors meet once at every
//! pair of levels.

use super::design::setting;
use super::ranges::first_repeat;
use crate::engine::Algorithm;
use crate::run::Settings;
use crate::text::{Text, common, study as say};
use serde::{Deserialize, Serialize};

pub(super) const ROWS: usize = 16;
pub(super) const LEVELS: usize = 4;
const COLUMNS: usize = 5;

/// An algorithm setting and its four levels.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Factor {
    pub name: String,
    pub levels: [f64; LEVELS],
}

impl Factor {
    /// The production paper's factors, or those of them that the algorithm has.
    pub fn defaults(algorithm: Algorithm) -> Vec<Factor> {
        let published = [
            ("crossover", [0.5, 0.6, 0.7, 0.8]),
            ("mutation", [0.1, 0.2, 0.3, 0.4]),
            ("neighbourhood_moves", [2.0, 4.0, 6.0, 8.0]),
            ("score_reset", [0.5, 0.6, 0.7, 0.8]),
        ];
        let tunable = Settings::of(algorithm, 1).tunable();
        let held =
            published.into_iter().filter(|(name, _)| tunable.iter().any(|setting| setting.name == *name));
        held.map(|(name, levels)| Factor { name: name.into(), levels }).collect()
    }

    /// From four levels, typed as a sweep's values are.
    pub fn parse(name: &str, levels: &str) -> Result<Factor, Text> {
        let numbers: Option<Vec<f64>> =
            super::ranges::values(levels)?.iter().map(|level| level.parse().ok()).collect();
        let levels =
            numbers.and_then(|numbers| numbers.try_into().ok()).ok_or_else(|| say::four_levels(name))?;
        Ok(Factor { name: name.into(), levels })
    }

    pub fn title(&self) -> Text {
        setting(&self.name).map_or(Text::of(&self.name), |setting| setting.title.clone())
    }
}

/// The array's entry. Its columns are a, b, a + b, 2a + b and 3a + b in the field of four elements.
pub(super) fn level(row: usize, column: usize) -> usize {
    const TIMES: [[usize; LEVELS]; LEVELS] = [[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]];
    let (a, b) = (row / LEVELS, row % LEVELS);
    if column == 0 { a } else { TIMES[(column - 1) % LEVELS][a] ^ b }
}

pub(super) fn settings(factors: &[Factor], row: usize, shared: &Settings) -> Settings {
    let mut settings = shared.clone();
    for (column, factor) in factors.iter().enumerate() {
        settings.set(&factor.name, Some(factor.levels[level(row, column)]));
    }
    settings
}

pub(super) fn check(factors: &[Factor], shared: &Settings) -> Result<(), Text> {
    if !(2..=COLUMNS).contains(&factors.len()) {
        return Err(say::factor_count(COLUMNS));
    }
    if let Some(twice) = first_repeat(&factors.iter().map(|factor| &factor.name).collect::<Vec<_>>()) {
        return Err(say::given_twice(twice));
    }
    for Factor { name, levels } in factors {
        let Some(setting) = shared.tunable().iter().find(|setting| setting.name == name) else {
            return Err(say::unknown_variable(
                name,
                Text::list(shared.tunable().iter().map(|setting| setting.name)),
            ));
        };
        if first_repeat(levels).is_some() {
            return Err(say::four_levels(name));
        }
        let checked = levels.iter().try_for_each(|level| setting.value.check(&level.to_string()));
        checked.map_err(|fault| common::labelled(name, fault))?;
    }
    Ok(())
}
