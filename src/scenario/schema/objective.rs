//! An objective, and how titles and amounts are written with their units.

use crate::text::{Text, common, decision};

#[derive(Debug)]
pub struct Objective {
    pub name: &'static str,
    pub title: Text,
    /// Empty for a pure number.
    pub unit: Text,
    pub maximised: bool,
}

impl Objective {
    pub(crate) const fn min(name: &'static str, title: Text, unit: Text) -> Self {
        Objective { name, title, unit, maximised: false }
    }

    pub(crate) const fn max(name: &'static str, title: Text, unit: Text) -> Self {
        Objective { name, title, unit, maximised: true }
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

    /// "Cost at most (¥)".
    pub fn limit_title(&self) -> Text {
        let bound =
            if self.maximised { decision::at_least(&self.title) } else { decision::at_most(&self.title) };
        heading(&bound, &self.unit)
    }
}

pub fn heading(title: &Text, unit: &Text) -> Text {
    if unit.is_empty() { title.clone() } else { common::titled(title, unit) }
}

pub(crate) fn amount(value: f64, unit: &Text) -> Text {
    if unit.is_empty() { Text::of(value) } else { common::with_unit(value, unit) }
}
