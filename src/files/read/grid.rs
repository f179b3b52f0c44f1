//! The cells of one file or sheet, before anything is known of their meaning.

use super::numbers::{DecimalMark, Numeral};
use super::{ColumnMatch, units, words};
use crate::scenario::schema::Unit;
use crate::scenario::{Diagnostic, Row, limits};
use crate::text::{Text, read as say};
use std::borrow::Cow;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Cell {
    Text(String),
    /// A workbook's own number, which has only one reading.
    Number(f64),
    Formatted(Box<Formatted>),
    /// Covered by this cell, which is merged down from a row above.
    Merged(Box<Cell>),
}

/// A number whose format says more than the number does: `70%`, `225 kg` or `001`.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Formatted {
    /// In `unit`.
    pub value: f64,
    pub unit: String,
    pub shown: String,
}

pub(super) const EMPTY: &Cell = &Cell::Text(String::new());

impl Cell {
    pub fn new(text: &str) -> Self {
        Cell::Text(words::trim(text).into())
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Cell::Text(text) if text.is_empty())
    }

    pub fn unmerged(&self) -> &Cell {
        if let Cell::Merged(cell) = self { cell } else { self }
    }

    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Cell::Text(text) => text.into(),
            Cell::Number(number) => number.to_string().into(),
            Cell::Formatted(number) => number.shown.as_str().into(),
            Cell::Merged(cell) => cell.text(),
        }
    }

    pub fn into_text(self) -> String {
        if let Cell::Text(text) = self { text } else { self.text().into_owned() }
    }

    pub fn numeral(&self, unit: Unit) -> Option<Numeral> {
        match self {
            Cell::Text(text) => Numeral::parse(text, unit),
            Cell::Number(number) => number.is_finite().then(|| Numeral::exact(*number)),
            Cell::Formatted(number) => {
                // A currency format is often left over a whole sheet.
                let is_stray = !matches!(unit, Unit::Money | Unit::Rate(_))
                    && units::currency(&number.unit) == Some(&number.unit);
                let unit = if is_stray { String::new() } else { number.unit.clone() };
                number.value.is_finite().then(|| Numeral { unit, ..Numeral::exact(number.value) })
            }
            Cell::Merged(cell) => cell.numeral(unit),
        }
    }

    /// Good enough for a guess: the decimal mark is not yet settled, and no unit is converted.
    pub fn number(&self, unit: Unit) -> Option<f64> {
        Some(self.numeral(unit)?.value(DecimalMark::Point))
    }

    pub fn is_number(&self) -> bool {
        self.numeral(Unit::Clock).is_some()
    }

    pub fn is_dash(&self) -> bool {
        matches!(&*self.text(), "-" | "--" | "—" | "——" | "–" | "/" | "\\" | "n/a" | "N/A" | "无")
    }

    /// Empty, a dash or 0.
    pub fn is_nothing(&self) -> bool {
        self.is_empty() || self.is_dash() || self.number(Unit::Clock) == Some(0.0)
    }

    pub fn is_unlimited(&self) -> bool {
        const WORDS: &str = "inf infinity unlimited nolimit noroad closed 无限 不限 无穷 不通";
        let Cell::Text(text) = self else { return false };
        text.ends_with('∞') && !text.starts_with('-')
            || text.starts_with(char::is_alphabetic) && words::is_one_of(text, WORDS)
    }
}

/// A row with something in it.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Line {
    /// As a spreadsheet numbers it.
    pub number: u32,
    pub cells: Vec<Cell>,
}

impl Line {
    pub fn get(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(EMPTY)
    }

    pub fn set(&mut self, column: usize, cell: Cell) {
        self.cells.resize(self.cells.len().max(column + 1), EMPTY.clone());
        self.cells[column] = cell;
    }

    pub fn filled(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| !cell.is_empty())
    }

    pub fn texts(&self) -> Vec<String> {
        self.cells.iter().map(|cell| cell.text().into_owned()).collect()
    }

    /// The start of the row, for a message.
    pub fn excerpt(&self) -> String {
        words::excerpt(&self.filled().take(4).map(Cell::text).collect::<Vec<_>>().join(" "))
    }

    pub fn into_row(self) -> Row {
        Row { line: self.number, cells: self.cells.into_iter().map(Cell::into_text).collect() }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Grid {
    /// The file, or file and sheet, as messages give it.
    pub source: String,
    /// The file and sheet names that may say which table this is.
    pub names: Vec<String>,
    /// `None` in a workbook.
    pub separator: Option<u8>,
    pub lines: Vec<Line>,
    /// The numbers of the lines that the workbook hides, in order.
    pub hidden: Vec<u32>,
    /// These matter only if the grid turns out to be a table.
    pub remarks: Vec<Diagnostic>,
    /// Where it starts in a sheet that it shares with other tables.
    pub first_column: usize,
    /// It is the depots' rows of a table of customers.
    pub is_extract: bool,
    /// What an extract's headings are in the table that it came from.
    pub inherited: Vec<ColumnMatch>,
}

impl Grid {
    /// Its name and first row, which stay the same from one day's file to the next.
    pub fn key(&self) -> String {
        let first = self.top().iter().find(|line| line.filled().count() > 1).map(Line::excerpt);
        let part = if self.is_extract { "|depots" } else { "" };
        format!("{}|{}{part}", self.names.first().map_or("", String::as_str), first.unwrap_or_default())
    }

    /// The rows among which a header is looked for.
    pub fn top(&self) -> &[Line] {
        &self.lines[..self.lines.len().min(30)]
    }
}

/// What one load may still take. Charging it as cells arrive stops a huge input before it fills the memory.
pub(super) struct SizeBudget {
    cells: usize,
    bytes: u64,
}

impl Default for SizeBudget {
    fn default() -> Self {
        SizeBudget { cells: limits::CELLS, bytes: limits::UNPACKED_BYTES }
    }
}

impl SizeBudget {
    pub fn take_cells(&mut self, count: usize) -> Result<(), Text> {
        self.cells = self.cells.checked_sub(count).ok_or_else(|| say::too_many_cells(limits::CELLS))?;
        Ok(())
    }

    pub fn take_bytes(&mut self, count: u64) -> Result<(), Text> {
        let refusal = || say::unpacks_too_large(limits::UNPACKED_BYTES / limits::MEGABYTE);
        self.bytes = self.bytes.checked_sub(count).ok_or_else(refusal)?;
        Ok(())
    }

    /// Refuses a filled cell outside the largest table, with room for its titles.
    pub fn admit(lines: usize, column: usize) -> Result<(), Text> {
        if column >= limits::COLUMNS {
            Err(say::too_many_columns(limits::COLUMNS))
        } else if lines > limits::PAIR_ROWS + 100 {
            Err(say::too_many_lines(limits::PAIR_ROWS))
        } else {
            Ok(())
        }
    }
}

/// A column's name in a spreadsheet: A, B, … AA.
pub(super) fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", letters(column / 26 - 1)) }
}

/// The heading for a column that has none.
pub(in crate::files) fn unnamed_column(column: usize) -> String {
    format!("({})", letters(column))
}
