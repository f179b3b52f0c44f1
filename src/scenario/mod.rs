//! A scenario is a set of named tables of text. This module checks them against a problem's
//! declaration, and hands the models typed rows.

pub mod benchmark;
mod check;
mod diagnostic;
pub mod edit;
pub mod examples;
pub(crate) mod geography;
pub(crate) mod input;
pub mod limits;
mod positions;
pub mod read;
pub mod schema;
mod table;
pub mod write;

pub use check::check_parameter;
pub use diagnostic::{Diagnostic, Diagnostics, Fix, Severity};
pub(crate) use geography::{Place, Position};
pub use table::{Row, Table};

use crate::problems::Kind;
use serde::{Deserialize, Serialize};

pub const PARAMETERS: &str = "parameters";
/// The row of the parameters table that names the problem.
pub(crate) const PROBLEM: &str = "problem";

/// Tables in canonical form, not yet checked: a cell that could not be read stays as typed, so that
/// it can be shown and mended.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scenario {
    pub problem: Kind,
    pub tables: Vec<Table>,
}

impl Scenario {
    /// A scenario with only the parameters table, naming the problem.
    pub fn new(problem: Kind) -> Self {
        let mut scenario = Scenario { problem, tables: Vec::new() };
        scenario.set_parameter(PROBLEM, problem.name());
        scenario
    }

    pub fn table(&self, name: &str) -> Option<&Table> {
        self.tables.iter().find(|table| table.name == name)
    }

    pub fn table_mut(&mut self, name: &str) -> Option<&mut Table> {
        self.tables.iter_mut().find(|table| table.name == name)
    }

    /// Adds the table or replaces its namesake. Tables keep the declared order, whatever order they came in.
    pub fn put(&mut self, table: Table) {
        self.tables.retain(|kept| kept.name != table.name);
        let declared = self.problem.declaration().tables;
        let place =
            |table: &Table| declared.iter().position(|spec| spec.name == table.name).unwrap_or(usize::MAX);
        let at = self.tables.partition_point(|kept| place(kept) <= place(&table));
        self.tables.insert(at, table);
    }

    /// The value as typed, if the scenario sets this parameter.
    pub fn parameter(&self, name: &str) -> Option<&str> {
        let table = self.table(PARAMETERS)?;
        let row = table.rows.iter().find(|row| table.cell(row, "name") == name)?;
        Some(table.cell(row, "value")).filter(|value| !value.is_empty())
    }

    /// An empty value returns the parameter to its default.
    pub fn set_parameter(&mut self, name: &str, value: &str) {
        let mut table =
            self.table(PARAMETERS).cloned().unwrap_or_else(|| Table::new(PARAMETERS, ["name", "value"]));
        let found = table.rows.iter().position(|row| table.cell(row, "name") == name);
        match (found, value.is_empty()) {
            (Some(index), true) => drop(table.rows.remove(index)),
            (Some(index), false) => table.set(index, "value", value),
            (None, true) => {}
            (None, false) => {
                table.push([""; 0]);
                table.set(table.rows.len() - 1, "name", name);
                table.set(table.rows.len() - 1, "value", value);
            }
        }
        self.put(table);
    }
}
