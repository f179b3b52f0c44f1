//! A scenario's tables, beside the declaration that they are to meet.

use super::schema::Declaration;
use super::{PARAMETERS, Table};
use crate::text::Labels;

/// Not yet checked.
#[derive(Clone, Copy)]
pub struct Tables<'a> {
    pub declaration: &'static Declaration,
    pub all: &'a [Table],
}

impl<'a> Tables<'a> {
    pub fn table(self, name: &str) -> Option<&'a Table> {
        self.all.iter().find(|table| table.name == name)
    }

    pub fn labels(self) -> Labels {
        Labels::new(self.parameter("unit"), self.parameter("currency"))
    }

    /// The value as typed, if the scenario sets this parameter.
    pub fn parameter(self, name: &str) -> Option<&'a str> {
        let table = self.table(PARAMETERS)?;
        let row = table.rows.iter().find(|row| table.cell(row, "name") == name)?;
        Some(table.cell(row, "value")).filter(|value| !value.is_empty())
    }
}
