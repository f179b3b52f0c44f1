//! The one reader behind the page and the command line: files as people save them, to canonical tables.
//!
//! Bytes are unpacked into grids, each grid is recognised as a declared table, and its cells are cleaned.
//! Whatever is skipped or guessed on the way becomes a remark. Only unpacking needs the `files` feature.
#![cfg_attr(not(feature = "files"), allow(dead_code))]

mod alternatives;
mod assemble;
mod assume;
mod blocks;
mod clues;
mod columns;
#[cfg(feature = "files")]
mod decode;
mod delimited;
mod depot;
mod doubts;
mod draft;
mod edit;
#[cfg(feature = "files")]
mod formats;
mod grid;
mod guesses;
mod headings;
mod joins;
mod layout;
mod links;
mod matrix;
mod notes;
mod numbers;
mod options;
mod paired;
mod parameters;
mod problem;
mod published;
mod recognise;
mod review;
#[cfg(feature = "files")]
mod set;
mod turned;
mod units;
#[cfg(feature = "files")]
mod unpack;
mod values;
mod words;
#[cfg(feature = "files")]
mod workbook;

pub use alternatives::DecisionTable;
pub use delimited::pasted_cells;
pub use edit::{Notation, is_whole_table, tidy};
pub use numbers::DecimalMark;
pub use options::{ColumnMatch, DepotRow, Matches, Options, Positions, SheetMatch, TimeUnit};
pub use review::{Assumed, ColumnReview, Review, SheetReview};
#[cfg(feature = "files")]
pub use {alternatives::decision_table, set::instances, unpack::is_readable};
pub(super) use {edit::adopt, grid::unnamed_column};

use crate::problems::Scenario;
use crate::scenario::{Diagnostic, Diagnostics, limits};
use crate::text::read as say;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    /// May have folders before it.
    pub name: String,
    pub bytes: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// Not yet checked: `Instance::build` finds the cells that are wrong.
    pub scenario: Scenario,
    /// What was skipped, guessed or converted. None is an error.
    pub remarks: Vec<Diagnostic>,
}

/// One instance of a set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Member {
    pub name: String,
    pub scenario: Scenario,
}

/// Files that hold a whole scenario replace `current`; fewer replace just their own tables in it.
#[cfg(feature = "files")]
pub fn read(files: &[File], current: Option<&Scenario>, options: &Options) -> Result<Reading, Diagnostics> {
    review(files, current, options)?.into_reading()
}

/// As `read`, with all that was matched and assumed. It fails only if the files cannot be opened.
#[cfg(feature = "files")]
pub fn review(files: &[File], current: Option<&Scenario>, options: &Options) -> Result<Review, Diagnostics> {
    let unpack::Contents { grids, mut benchmarks, remarks, .. } = unpack::contents(files, options)?;
    match benchmarks.pop() {
        None => assemble::review(grids, remarks, current, options),
        Some((_, scenario)) if benchmarks.is_empty() && grids.is_empty() => {
            Ok(Reading { scenario, remarks }.into())
        }
        Some((name, _)) => Err(Diagnostic::error(say::BENCHMARK_NOT_ALONE).table(&name).into()),
    }
}

/// Refuses too many files or too many bytes, from their names and sizes alone: call it before loading them.
pub fn check_sizes<'a>(files: impl IntoIterator<Item = (&'a str, u64)>) -> Result<(), Diagnostics> {
    let mut total = 0_u64;
    for (index, (name, size)) in files.into_iter().enumerate() {
        total = total.saturating_add(size);
        if index >= limits::FILES {
            return Err(say::too_many_files(limits::FILES).into());
        } else if total > limits::FILE_BYTES {
            let message =
                say::too_large(total.div_ceil(limits::MEGABYTE), limits::FILE_BYTES / limits::MEGABYTE);
            return Err(Diagnostic::error(message).table(base_name(name)).into());
        }
    }
    Ok(())
}

/// A number as someone typed it into a form, in this unit.
pub fn typed_number(typed: &str, unit: crate::scenario::schema::Unit) -> Option<f64> {
    let numeral = numbers::Numeral::parse(typed, unit)?;
    let value = numeral.value(DecimalMark::Point);
    match numeral.unit.as_str() {
        "" => Some(value),
        "%" if unit == crate::scenario::schema::Unit::Share => Some(value / 100.0),
        _ => None,
    }
}

fn base_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}
