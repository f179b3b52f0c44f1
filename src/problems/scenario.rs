//! A problem by name, with its tables.

use super::Kind;
use crate::scenario::schema::{Objective, Objectives};
use crate::scenario::{PARAMETERS, PROBLEM, Table, Tables};
use serde::{Deserialize, Serialize};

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
        self.declared().parameter(name)
    }

    /// An empty value returns the parameter to its default.
    pub fn set_parameter(&mut self, name: &str, value: &str) {
        let mut table =
            self.table(PARAMETERS).cloned().unwrap_or_else(|| Table::new(PARAMETERS, ["name", "value"]));
        let found = table.rows.iter().position(|row| table.cell(row, "name") == name);
        match (found, value.is_empty()) {
            (Some(index), true) => {
                table.rows.remove(index);
            }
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

#[doc(hidden)]
impl Scenario {
    pub fn declared(&self) -> Tables<'_> {
        Tables { declaration: self.problem.declaration(), all: &self.tables }
    }

    /// What a plan is judged on. A scenario with errors gets the best guess.
    pub fn objectives(&self) -> Objectives {
        let labels = self.declared().labels();
        let labelled =
            |objective: &Objective| Objective { unit: labels.unit(&objective.unit), ..objective.clone() };
        self.problem.objectives(self.declared()).iter().map(labelled).collect()
    }
}
