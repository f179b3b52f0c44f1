//! Objectives, and how titles and amounts are written with their units.

use crate::engine::Point;
use crate::ranking::Criteria;
use crate::text::{Text, common, decision};
use std::borrow::Cow;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub struct Objective {
    pub name: Cow<'static, str>,
    pub title: Text,
    /// Empty for a pure number.
    pub unit: Text,
    pub maximised: bool,
}

impl Objective {
    pub(crate) const fn min(name: &'static str, title: Text, unit: Text) -> Self {
        Objective { name: Cow::Borrowed(name), title, unit, maximised: false }
    }

    pub(crate) const fn max(name: &'static str, title: Text, unit: Text) -> Self {
        Objective { name: Cow::Borrowed(name), title, unit, maximised: true }
    }

    /// Turns a natural value into one where less is better, and back.
    pub(crate) fn oriented(&self, value: f64) -> f64 {
        if self.maximised { 0.0 - value } else { value }
    }

    /// "Cost (¥)".
    pub fn heading(&self) -> Text {
        heading(&self.title, &self.unit)
    }

    /// "291,452 ¥".
    pub fn amount(&self, value: f64) -> Text {
        amount(value, &self.unit)
    }

    /// "Cost: 291,452 ¥".
    pub fn stated(&self, value: f64) -> Text {
        common::labelled(&self.title, self.amount(value))
    }

    /// "Cost at most (¥)".
    pub fn limit_title(&self) -> Text {
        let bound =
            if self.maximised { decision::at_least(&self.title) } else { decision::at_most(&self.title) };
        heading(&bound, &self.unit)
    }
}

/// An instance's two or three objectives, in order. Cloning them is cheap.
#[derive(Clone, Debug, PartialEq)]
pub struct Objectives(Arc<[Objective]>);

impl Objectives {
    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        self.iter().map(|objective| &*objective.name)
    }

    /// Natural values as a point to minimise.
    pub fn point(&self, values: &[f64]) -> Point {
        std::array::from_fn(|axis| {
            self.get(axis).zip(values.get(axis)).map_or(0.0, |(objective, &value)| objective.oriented(value))
        })
    }

    /// A minimised point in natural values.
    pub fn values(&self, point: &Point) -> Vec<f64> {
        self.iter().zip(point).map(|(objective, &value)| objective.oriented(value)).collect()
    }

    /// Plans with these natural values, ready to rank.
    pub fn criteria(&self, values: &[Vec<f64>]) -> Criteria {
        Criteria::new(values, &self.iter().map(|objective| objective.maximised).collect::<Vec<_>>())
    }
}

impl std::ops::Deref for Objectives {
    type Target = [Objective];

    fn deref(&self) -> &[Objective] {
        &self.0
    }
}

impl FromIterator<Objective> for Objectives {
    fn from_iter<T: IntoIterator<Item = Objective>>(objectives: T) -> Self {
        Objectives(objectives.into_iter().collect())
    }
}

pub fn heading(title: &Text, unit: &Text) -> Text {
    if unit.is_empty() { title.clone() } else { common::titled(title, unit) }
}

pub(crate) fn amount(value: f64, unit: &Text) -> Text {
    if unit.is_empty() { Text::of(value) } else { common::with_unit(value, unit) }
}
