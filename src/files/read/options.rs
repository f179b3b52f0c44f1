//! The user's answers to what the files leave open.

use super::DecimalMark;
use crate::problems::Kind;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Options {
    /// Answers `Fix::ChooseDecimalMark`.
    pub decimal: Option<DecimalMark>,
    /// The table of the current scenario that a lone file holds.
    pub table: Option<String>,
    /// The encoding of text, such as `big5`. Only a byte-order mark overrules it.
    pub encoding: Option<String>,
    /// Leaves out the rows that a workbook hides.
    pub skip_hidden: bool,
    /// Overrules the tables, and their own `problem` row.
    pub problem: Option<Kind>,
    /// Of the times that have no unit and are not clock times.
    pub time_unit: Option<TimeUnit>,
    /// What `x` and `y` are.
    pub positions: Option<Positions>,
    /// In a table of customers, where there is no table of depots.
    pub depot_row: Option<DepotRow>,
    /// By name. They replace the files' own.
    pub parameters: Vec<(String, String)>,
    /// The only tables of the current scenario that may stay. `None` keeps all, unless the files replace all.
    pub keep: Option<Vec<String>>,
    pub matches: Matches,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TimeUnit {
    Hours,
    Minutes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Positions {
    Degrees,
    Km,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DepotRow {
    Absent,
    /// As the spreadsheet numbers it.
    At(u32),
}

/// What a user has said their sheets and headings are. Browsers keep it as JSON, for the next file.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Matches {
    pub sheets: Vec<SheetMatch>,
    pub columns: Vec<ColumnMatch>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SheetMatch {
    /// A `SheetReview::key`.
    pub key: String,
    pub problem: Kind,
    /// `None` leaves the sheet out.
    pub table: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ColumnMatch {
    pub table: String,
    pub heading: String,
    /// `None` keeps the column, unused.
    pub field: Option<String>,
}

impl Matches {
    /// Of each kind; the oldest are forgotten.
    const MOST: usize = 200;

    pub fn set_sheet(&mut self, new: SheetMatch) {
        self.sheets.retain(|old| old.key != new.key);
        self.sheets.insert(0, new);
        self.sheets.truncate(Self::MOST);
    }

    pub fn set_column(&mut self, new: ColumnMatch) {
        self.columns.retain(|old| old.table != new.table || old.heading != new.heading);
        self.columns.insert(0, new);
        self.columns.truncate(Self::MOST);
    }

    pub(super) fn sheet(&self, key: &str) -> Option<&SheetMatch> {
        self.sheets.iter().find(|chosen| chosen.key == key)
    }
}
