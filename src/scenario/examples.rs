//! The built-in scenarios.

use super::{Scenario, Table};
use crate::problems::Kind;
use crate::text::{Text, dispatch, metro, production, relief};

#[derive(Debug)]
pub struct Example {
    pub name: &'static str,
    pub problem: Kind,
    pub title: Text,
    /// Which values are the paper's.
    pub published: Text,
    /// Which values are ours.
    pub supplied: Text,
    files: &'static [(&'static str, &'static str)],
}

macro_rules! example {
    ($name:literal, $problem:expr, $text:ident, [$($table:literal),+]) => {
        Example {
            name: $name,
            problem: $problem,
            title: $text::EXAMPLE,
            published: $text::EXAMPLE_PUBLISHED,
            supplied: $text::EXAMPLE_SUPPLIED,
            files: &[$(($table, include_str!(concat!("../../examples/", $name, "/", $table, ".csv")))),+],
        }
    };
}

/// Links name these, so their data never changes: a revised example takes a new name.
pub static EXAMPLES: &[Example] = &[
    example!(
        "hubei-relief",
        Kind::Relief,
        relief,
        ["suppliers", "hubs", "cities", "indicators", "parameters"]
    ),
    example!("shanghai-dispatch", Kind::Dispatch, dispatch, ["depots", "customers", "parameters"]),
    example!("shanghai-metro", Kind::Metro, metro, ["stations", "yards", "customers", "parameters"]),
    example!(
        "factory-production",
        Kind::Production,
        production,
        ["plant", "products", "vehicles", "retailers", "parameters"]
    ),
];

impl Example {
    pub fn of(problem: Kind) -> Option<&'static Example> {
        EXAMPLES.iter().find(|example| example.problem == problem)
    }

    pub fn scenario(&self) -> Scenario {
        let mut scenario = Scenario::new(self.problem);
        self.files.iter().for_each(|(name, text)| scenario.put(Table::from_canonical_csv(name, text)));
        scenario
    }
}

impl Scenario {
    /// The problem's example, or the bare textbook problem.
    #[doc(hidden)]
    pub fn first(problem: Kind) -> Scenario {
        Example::of(problem).map_or_else(|| Scenario::new(problem), Example::scenario)
    }

    #[doc(hidden)]
    pub fn is_built_in(&self) -> bool {
        *self == Scenario::first(self.problem)
    }

    /// An example (`hubei-relief`) or a textbook problem (`zdt1`).
    pub fn built_in(name: &str) -> Option<Scenario> {
        match Kind::from_name(name) {
            Some(textbook @ Kind::Textbook(_)) => Some(Scenario::new(textbook)),
            _ => EXAMPLES.iter().find(|example| example.name == name).map(Example::scenario),
        }
    }
}
