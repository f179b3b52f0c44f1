//! Scenarios and other tables as files. Whatever is written here reads back the same.

#[cfg(feature = "files")]
pub(crate) mod book;
mod delimited;
#[cfg(feature = "files")]
mod packed;
#[cfg(feature = "files")]
mod template;

pub(crate) use delimited::{csv, for_excel};
pub(super) use delimited::{tabbed, unguarded};
#[cfg(feature = "files")]
pub use {
    packed::{archive, xlsx, zip},
    template::template,
};

use super::read::File;
use crate::problems::Scenario;
use crate::scenario::Table;

/// The canonical form: a CSV file for each table.
pub fn folder(scenario: &Scenario) -> Vec<File> {
    let file = |table: &Table| {
        let header = table.columns.iter().map(String::as_str).collect::<Vec<_>>();
        let rows =
            table.rows.iter().map(|row| (0..table.columns.len()).map(|column| row.get(column)).collect());
        File { name: format!("{}.csv", table.name), bytes: for_excel(csv([header].into_iter().chain(rows))) }
    };
    scenario.tables.iter().map(file).collect()
}
