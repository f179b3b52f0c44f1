//! The built-in scenarios.

use super::{Kind, Scenario};
use crate::scenario::{CURRENT_PLAN, PARAMETERS, Table};
use crate::text::Text;

/// Links name these, so their data never changes: a revised example takes a new name.
#[derive(Debug)]
pub struct Example {
    pub name: &'static str,
    pub problem: Kind,
    pub title: Text,
    /// Which values are the paper's.
    pub published: Text,
    /// Which values are ours.
    pub supplied: Text,
    pub(super) files: &'static [(&'static str, &'static str)],
}

/// The files of `examples/NAME`, described by the `words` of the problem's folder.
macro_rules! example {
    ($name:literal, $problem:ident, [$($table:literal),+]) => {
        Example {
            name: $name,
            problem: $crate::problems::Kind::$problem,
            title: words::EXAMPLE,
            published: words::EXAMPLE_PUBLISHED,
            supplied: words::EXAMPLE_SUPPLIED,
            files: &[$(($table, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/", $name, "/", $table, ".csv")))),+],
        }
    };
}

pub(super) use example;

impl Example {
    pub fn all() -> impl Iterator<Item = &'static Example> {
        Kind::TABULAR.iter().copied().filter_map(Kind::example)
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
        problem.example().map_or_else(|| Scenario::new(problem), Example::scenario)
    }

    #[doc(hidden)]
    pub fn is_built_in(&self) -> bool {
        *self == Scenario::first(self.problem)
    }

    /// The example whose data this is, whatever its parameters and its own plan have become.
    #[doc(hidden)]
    pub fn as_example(&self) -> Option<&'static Example> {
        self.problem.example().filter(|example| {
            let original = example.scenario();
            let is_original = |table: &Table| {
                [PARAMETERS, CURRENT_PLAN].contains(&&*table.name)
                    || original.table(&table.name) == Some(table)
            };
            self.tables.iter().all(is_original)
        })
    }

    /// An example (`hubei-relief`) or a textbook problem (`zdt1`).
    pub fn built_in(name: &str) -> Option<Scenario> {
        match Kind::from_name(name) {
            Some(textbook @ Kind::Textbook(_)) => Some(Scenario::new(textbook)),
            _ => Example::all().find(|example| example.name == name).map(Example::scenario),
        }
    }
}
