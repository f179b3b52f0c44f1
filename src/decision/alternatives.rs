//! Any table, read as alternatives to rank.

use crate::ranking::Criteria;
use crate::scenario::schema::Range;
use crate::scenario::{Diagnostic, Diagnostics, Table};
use crate::text::{check, decision as say};
use std::collections::BTreeMap;

/// Columns that name a row, in order of preference.
const NAMING: [&str; 3] = ["id", "name", "name_zh"];

#[derive(Clone, Debug, PartialEq)]
pub struct Alternatives {
    pub ids: Vec<String>,
    /// The criteria, without their `(-)` or `(+)`.
    pub names: Vec<String>,
    pub maximised: Vec<bool>,
    pub rows: Vec<Vec<f64>>,
}

impl Alternatives {
    /// Rows go by their id or name, else by a first column of words, else by their number.
    pub fn read(table: &Table) -> Result<Self, Diagnostics> {
        let named = |name: &str| table.columns.iter().position(|column| column.eq_ignore_ascii_case(name));
        let wordy = table.rows.iter().all(|row| row.get(0).parse::<f64>().is_err());
        let id_column = NAMING.into_iter().find_map(named).or(wordy.then_some(0));
        let names_rows =
            |index| Some(index) == id_column || NAMING.into_iter().any(|name| named(name) == Some(index));
        let columns: Vec<usize> = (0..table.columns.len()).filter(|&index| !names_rows(index)).collect();
        let error = |message| Diagnostic::error(message).table(&table.name);
        if table.rows.is_empty() || columns.is_empty() {
            return Err(error(say::NOTHING_TO_RANK).into());
        }
        let (names, maximised): (Vec<String>, Vec<bool>) =
            columns.iter().map(|&index| criterion(&table.columns[index])).unzip();
        let repeated = names.iter().enumerate().filter(|(index, name)| names[..*index].contains(name));
        let mut faults: Vec<Diagnostic> =
            repeated.map(|(_, name)| error(check::REPEATED_COLUMN).column(name)).collect();
        let (mut ids, mut rows, mut seen) = (Vec::new(), Vec::new(), BTreeMap::new());
        for (row, number) in table.rows.iter().zip(1_usize..) {
            let id = id_column.map_or_else(|| number.to_string(), |column| row.get(column).to_owned());
            if let Some((earlier, column)) = seen.insert(id.clone(), row.line).zip(id_column) {
                faults.push(
                    error(check::repeated_id(&id)).rows([earlier, row.line]).column(&table.columns[column]),
                );
            }
            let value = |&column: &usize| {
                Range::ANY.parse_filled(row.get(column)).unwrap_or_else(|fault| {
                    faults.push(error(fault).rows([row.line]).column(&table.columns[column]));
                    0.0
                })
            };
            rows.push(columns.iter().map(value).collect());
            ids.push(id);
        }
        if faults.is_empty() {
            Ok(Alternatives { ids, names, maximised, rows })
        } else {
            Err(Diagnostics(faults))
        }
    }

    pub fn criteria(&self) -> Criteria {
        Criteria::new(&self.rows, &self.maximised)
    }
}

/// A heading's name, and whether more is better.
fn criterion(heading: &str) -> (String, bool) {
    let plain =
        heading.replace('（', "(").replace('）', ")").replace(['−', '－', '–'], "-").replace('＋', "+");
    match (plain.strip_suffix("(-)"), plain.strip_suffix("(+)")) {
        (Some(name), _) => (name.trim().into(), false),
        (_, Some(name)) => (name.trim().into(), true),
        _ => (heading.into(), true),
    }
}
