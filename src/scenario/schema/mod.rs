//! How a problem declares its tables, parameters and objectives. Checks, forms, templates and help
//! all come from these.

mod objective;
mod standard;
mod table;
mod value;

pub(crate) use objective::amount;
pub use objective::{Objective, Objectives, heading};
pub(crate) use standard::{
    DETOUR, DISTANCES, FROM, ID, KM, LAT, LON, NAME, NAME_ZH, QUANTITY_STEP, TO, X, Y, current_plan,
    distances, for_reading, places,
};
pub use standard::{PARAMETERS_TABLE, SCALE, SWITCH_OFF};
pub use table::{Column, Others, Shape, TableSpec, called};
pub use value::{Range, Unit, Value, listed};

use crate::engine::Algorithm;
use crate::text::Text;

#[derive(Debug)]
pub struct Declaration {
    pub title: Text,
    /// One sentence on what is being traded.
    pub question: Text,
    pub tables: &'static [TableSpec],
    pub parameters: &'static [Parameter],
    /// Those of a scenario that does not choose its own.
    pub objectives: &'static [Objective],
    pub paper: Paper,
}

impl Declaration {
    pub fn default_objectives(&self) -> Objectives {
        self.objectives.iter().cloned().collect()
    }

    /// Whether the algorithm can be run on this problem.
    pub fn allows(&self, algorithm: Algorithm) -> bool {
        algorithm.is_general() || self.paper.algorithm == algorithm || self.paper.rivals.contains(&algorithm)
    }

    /// The declared tables, then the parameters table that every problem has.
    pub(crate) fn all_tables(&self) -> impl Iterator<Item = &'static TableSpec> + use<> {
        self.tables.iter().chain([&PARAMETERS_TABLE])
    }

    /// The model's parameters, then `unit` and `currency`: what a form or a template offers.
    pub fn settings(&self) -> impl Iterator<Item = &'static Parameter> + Clone + use<> {
        let has_places = self.tables.iter().any(|table| table.shape == Shape::Places);
        self.parameters.iter().chain(standard::LABELS.iter().filter(move |_| has_places))
    }

    pub fn table(&self, name: &str) -> Option<&'static TableSpec> {
        self.all_tables().find(|table| table.name == name)
    }

    pub fn parameter(&self, name: &str) -> Option<&'static Parameter> {
        let what_ifs = [&SWITCH_OFF, &SCALE].into_iter().filter(|_| !self.tables.is_empty());
        self.settings().chain(what_ifs).find(|parameter| parameter.name == name)
    }
}

/// The published algorithm and its settings, which plain `nsga2` takes too.
#[derive(Debug)]
pub struct Paper {
    pub algorithm: Algorithm,
    pub population: u32,
    pub generations: u32,
    pub crossover: f64,
    pub mutation: f64,
    /// The algorithms that the paper compares its own with, if they suit this problem alone.
    pub rivals: &'static [Algorithm],
    /// The weighted sum by which the paper picks a plan, if it does.
    pub weights: Option<&'static [f64]>,
}

#[derive(Debug)]
pub struct Parameter {
    pub name: &'static str,
    pub title: Text,
    pub help: Text,
    pub value: Value,
    pub unit: Unit,
    /// As it would be typed.
    pub default: &'static str,
}

impl Parameter {
    pub const fn number(
        name: &'static str,
        default: &'static str,
        range: Range,
        unit: Unit,
        title: Text,
        help: Text,
    ) -> Self {
        Parameter { name, title, help, value: Value::Number(range), unit, default }
    }

    /// The first choice is the default.
    pub(crate) const fn choice(
        name: &'static str,
        choices: &'static [(&'static str, Text)],
        title: Text,
        help: Text,
    ) -> Self {
        Parameter {
            name,
            title,
            help,
            value: Value::Choice(choices),
            unit: Unit::None,
            default: choices[0].0,
        }
    }
}
