//! A named grid of text.

use serde::{Deserialize, Serialize};

/// One table of a scenario: canonical column names over rows of text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Table {
    /// As the problem declares it, such as `cities`.
    pub name: String,
    pub columns: Vec<String>,
    pub rows: Vec<Row>,
}

/// One row of a table, with the number that messages give it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    /// As the user's spreadsheet numbers it.
    pub line: u32,
    /// May be shorter than the header; the rest are empty.
    pub cells: Vec<String>,
}

impl Row {
    /// Empty past the end of a short row.
    pub fn get(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// Lengthens a short row so that it has this column.
    pub(crate) fn reach(&mut self, column: usize) {
        self.cells.resize(self.cells.len().max(column + 1), String::new());
    }

    pub(crate) fn set(&mut self, column: usize, cell: String) {
        self.reach(column);
        self.cells[column] = cell;
    }
}

impl Table {
    /// A table with these columns and no rows.
    pub fn new(name: &str, columns: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Table { name: name.into(), columns: columns.into_iter().map(Into::into).collect(), rows: Vec::new() }
    }

    /// Reads canonical CSV: UTF-8, commas, and the header on the first line.
    pub fn from_canonical_csv(name: &str, text: &str) -> Self {
        let reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(text.as_bytes());
        // Reading from a `&str` with ragged rows allowed cannot fail.
        let mut records = reader.into_records().flatten();
        let mut table = Table::new(name, &records.next().unwrap_or_default());
        records.for_each(|record| table.push(&record));
        table
    }

    /// Adds a row, numbered after the last.
    pub fn push(&mut self, cells: impl IntoIterator<Item = impl Into<String>>) {
        let line = self.rows.last().map_or(2, |row| row.line.saturating_add(1));
        self.rows.push(Row { line, cells: cells.into_iter().map(Into::into).collect() });
    }

    /// The index of the first column with this name.
    pub fn column(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| column == name)
    }

    /// Whether any cell of the column at this index is a number. One with none holds notes.
    pub fn has_numbers(&self, column: usize) -> bool {
        self.rows.iter().any(|row| row.get(column).parse::<f64>().is_ok())
    }

    /// Empty where the table has no such column.
    pub fn cell<'a>(&self, row: &'a Row, column: &str) -> &'a str {
        self.column(column).map_or("", |index| row.get(index))
    }

    pub(crate) fn ids(&self) -> impl Iterator<Item = &str> {
        self.rows.iter().map(|row| self.cell(row, "id"))
    }

    /// Takes out the column at this index, with its cells.
    pub fn remove_column(&mut self, column: usize) {
        if column < self.columns.len() {
            self.columns.remove(column);
        }
        for row in self.rows.iter_mut().filter(|row| column < row.cells.len()) {
            row.cells.remove(column);
        }
    }

    /// Sets a cell of the row at this index, adding the column if need be.
    pub fn set(&mut self, row: usize, column: &str, value: &str) {
        let index = self.column(column).unwrap_or_else(|| {
            self.columns.push(column.into());
            self.columns.len() - 1
        });
        if let Some(row) = self.rows.get_mut(row) {
            row.set(index, value.into());
        }
    }
}
