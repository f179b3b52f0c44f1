//! How a table and its columns are declared.

use super::{Range, Unit, Value, heading};
use crate::scenario::limits;
use crate::text::{Lang, Text};

/// In English the canonical name, and in Chinese the title. The reader takes either.
pub fn called(name: &str, title: &Text) -> Text {
    Text::each(|lang| if lang == Lang::En { name } else { title.get(lang) }.into())
}

#[derive(Debug)]
pub struct TableSpec {
    pub name: &'static str,
    pub title: Text,
    /// Other names for the file or sheet, in either language. The title counts as one.
    pub aliases: &'static [&'static str],
    pub required: bool,
    pub shape: Shape,
    pub columns: &'static [Column],
    /// Runs of columns whose filled cells must not fall from left to right.
    pub ascending: &'static [&'static [&'static str]],
    pub others: Others,
}

impl TableSpec {
    pub fn column(&self, name: &str) -> Option<&'static Column> {
        self.columns.iter().find(|column| column.name == name)
    }

    /// The least that a user must give.
    pub(crate) fn needed_columns(&self) -> Text {
        let is_needed = |column: &&Column| column.required || ["lon", "lat"].contains(&column.name);
        Text::list(self.columns.iter().filter(is_needed).map(|column| self.called(column.name)))
    }

    /// The table, as messages name it.
    pub fn label(&self) -> Text {
        called(self.name, &self.title)
    }

    /// A column, as messages name it. One that is not declared goes by the user's own heading.
    pub fn called(&self, column: &str) -> Text {
        self.column(column).map_or_else(|| Text::of(column), |column| called(column.name, &column.title))
    }

    pub(crate) fn row_limit(&self) -> usize {
        if self.shape == Shape::Pairs { limits::PAIR_ROWS } else { limits::ROWS }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    List,
    /// Rows with a position, named by the first column.
    Places,
    /// Rows of `from`, `to` and values; may also come as a square matrix.
    Pairs,
}

/// What a table makes of columns that it does not declare.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Others {
    Unused,
    /// Numbers under the user's own headings, which the model reads and checks itself.
    Criteria,
    /// One column of amounts for each id in the named table.
    PerId(&'static str),
}

#[derive(Debug)]
pub struct Column {
    pub name: &'static str,
    pub title: Text,
    pub help: Text,
    /// Other headings, in either language. The title counts as one.
    pub aliases: &'static [&'static str],
    pub required: bool,
    pub value: Value,
    pub unit: Unit,
}

impl Column {
    pub(crate) const fn text(name: &'static str, title: Text, help: Text) -> Self {
        Column { name, title, help, aliases: &[], required: true, value: Value::Text, unit: Unit::None }
    }

    pub(crate) const fn number(
        name: &'static str,
        title: Text,
        help: Text,
        range: Range,
        unit: Unit,
    ) -> Self {
        Column { name, title, help, aliases: &[], required: true, value: Value::Number(range), unit }
    }

    /// The title with its unit.
    pub fn heading(&self) -> Text {
        heading(&self.title, &self.unit.label())
    }

    pub(crate) const fn optional(mut self) -> Self {
        self.required = false;
        self
    }

    pub(crate) const fn aka(mut self, aliases: &'static [&'static str]) -> Self {
        self.aliases = aliases;
        self
    }

    pub(super) const fn unique(mut self) -> Self {
        self.value = Value::Id;
        self
    }
}
