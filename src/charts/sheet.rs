//! A table for people: shown in the page and the terminal, and exported with its numbers whole.

use crate::scenario::schema::heading;
use crate::text::{Lang, Text, format};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sheet {
    pub headings: Vec<Heading>,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Heading {
    /// With its unit.
    pub title: Text,
    /// The column holds shares of 1.
    pub percent: bool,
    /// In place of those that suit the size of the numbers.
    #[serde(default)]
    pub decimals: Option<usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Cell {
    #[default]
    Empty,
    Text(Text),
    Number(f64),
}

impl Heading {
    pub fn new(title: Text) -> Self {
        Heading { title, percent: false, decimals: None }
    }

    pub fn unit(title: Text, unit: Text) -> Self {
        Heading::new(heading(&title, &unit))
    }

    pub(crate) fn percent(title: Text) -> Self {
        Heading { percent: true, ..Heading::new(title) }
    }
}

impl From<Text> for Cell {
    fn from(text: Text) -> Self {
        Cell::Text(text)
    }
}

impl From<&Text> for Cell {
    fn from(text: &Text) -> Self {
        Cell::Text(text.clone())
    }
}

impl From<f64> for Cell {
    fn from(number: f64) -> Self {
        if number.is_nan() { Cell::Empty } else { Cell::Number(number) }
    }
}

impl From<usize> for Cell {
    fn from(count: usize) -> Self {
        Cell::Number(count as f64)
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Cell::Empty, Into::into)
    }
}

/// A row of a sheet, from texts, numbers and options of them.
#[doc(hidden)]
#[macro_export]
macro_rules! cells {
    ($($cell:expr),* $(,)?) => { vec![$($crate::charts::Cell::from($cell)),*] };
}

impl Sheet {
    pub fn new(
        headings: impl IntoIterator<Item = Heading>,
        rows: impl IntoIterator<Item = Vec<Cell>>,
    ) -> Self {
        Sheet { headings: headings.into_iter().collect(), rows: rows.into_iter().collect() }
    }

    fn numbers(&self, column: usize) -> impl Iterator<Item = f64> + Clone {
        self.rows.iter().filter_map(move |row| match row.get(column) {
            Some(&Cell::Number(number)) => Some(number),
            _ => None,
        })
    }

    /// Whether the column is aligned to the right.
    pub fn is_numeric(&self, column: usize) -> bool {
        self.numbers(column).next().is_some()
    }

    /// The decimals that every number of the column is shown with.
    pub(crate) fn decimals(&self, column: usize) -> usize {
        self.headings[column].decimals.unwrap_or_else(|| format::column_decimals(self.numbers(column)))
    }

    /// The rows as they are read.
    pub fn shown(&self, lang: Lang) -> Vec<Vec<String>> {
        let decimals: Vec<usize> = (0..self.headings.len()).map(|column| self.decimals(column)).collect();
        let show = |((cell, heading), &decimals): ((&Cell, &Heading), &usize)| match cell {
            Cell::Empty => String::new(),
            Cell::Text(text) => text.get(lang).into(),
            Cell::Number(share) if heading.percent => format::percent(*share),
            Cell::Number(number) => format::fixed(*number, decimals),
        };
        self.rows
            .iter()
            .map(|row| row.iter().zip(&self.headings).zip(&decimals).map(show).collect())
            .collect()
    }
}
