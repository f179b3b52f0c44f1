//! A sheet's cells as they arrive, whatever the workbook's format.

use super::format::NumberFormat;
use crate::files::read::grid::{Cell, Grid, Line, SizeBudget, letters};
use crate::scenario::{Diagnostic, limits};
use crate::sort::StableSort;
use crate::text::{Text, read as say};
use std::collections::{BTreeMap, BTreeSet};
use std::mem::take;
use std::ops::RangeInclusive;

/// A row and a column, each from 0.
pub(super) type Address = (u32, u32);

pub(super) struct Sheet<'a> {
    lines: BTreeMap<u32, Line>,
    /// Rows with a formula whose value was not saved.
    uncomputed: Vec<u32>,
    /// Rows that took a value from a merged cell above.
    merged: Vec<u32>,
    hidden_rows: BTreeSet<u32>,
    hidden_columns: BTreeSet<u32>,
    pub remarks: Vec<Diagnostic>,
    pub budget: &'a mut SizeBudget,
}

impl<'a> Sheet<'a> {
    pub fn new(budget: &'a mut SizeBudget) -> Self {
        let (uncomputed, merged, hidden_rows, hidden_columns, remarks) = Default::default();
        Sheet { lines: BTreeMap::new(), uncomputed, merged, hidden_rows, hidden_columns, remarks, budget }
    }

    pub fn put(&mut self, (row, column): Address, cell: Cell) -> Result<(), Text> {
        if cell.is_empty() {
            return Ok(());
        }
        let column = column as usize;
        SizeBudget::admit(self.lines.len(), column)?;
        let line = self.lines.entry(row).or_insert(Line { number: row.saturating_add(1), cells: Vec::new() });
        self.budget.take_cells((column + 1).saturating_sub(line.cells.len()).max(1))?;
        if !matches!(cell, Cell::Number(_)) {
            self.budget.take_bytes(cell.text().len() as u64)?;
        }
        line.set(column, cell);
        Ok(())
    }

    /// The formula stands in the cell as text, so that the checks refuse it wherever a number is needed.
    pub fn put_uncomputed(&mut self, address: Address, formula: &str) -> Result<(), Text> {
        self.uncomputed.push(address.0.saturating_add(1));
        self.put(address, Cell::Text(format!("={formula}")))
    }

    pub fn format(&mut self, (row, column): Address, format: &NumberFormat) {
        let cell = self.lines.get_mut(&row).and_then(|line| line.cells.get_mut(column as usize));
        if let Some(cell) = cell
            && let Cell::Number(value) = *cell
        {
            *cell = format.apply(value);
        }
    }

    /// Call once the rows have their cells: an empty row that is hidden does not matter.
    pub fn hide_rows(&mut self, rows: RangeInclusive<u32>) {
        self.hidden_rows.extend(self.lines.range(rows).map(|(_, line)| line.number));
    }

    pub fn hide_columns(&mut self, columns: RangeInclusive<u32>) {
        self.hidden_columns.extend(columns.take_while(|&column| (column as usize) < limits::COLUMNS));
    }

    /// A cell merged down a column holds for each of its rows.
    pub fn merge(&mut self, start: Address, end: Address) -> Result<(), Text> {
        let line = self.lines.get(&start.0).filter(|_| start.1 == end.1 && start.0 < end.0);
        let Some(value) =
            line.map(|line| line.get(start.1 as usize).unmerged().clone()).filter(|value| !value.is_empty())
        else {
            return Ok(());
        };
        let rows: Vec<u32> = self.lines.range(start.0 + 1..=end.0).map(|(&row, _)| row).collect();
        for row in rows {
            self.put((row, start.1), Cell::Merged(Box::new(value.clone())))?;
            self.merged.push(row.saturating_add(1));
        }
        Ok(())
    }

    /// Leaves the sheet empty, for the next one.
    pub fn finish(&mut self) -> Grid {
        let found = [
            (take(&mut self.uncomputed), Diagnostic::warning(say::UNCOMPUTED)),
            (take(&mut self.merged), Diagnostic::note(say::MERGED)),
        ];
        for (mut rows, remark) in found.into_iter().filter(|(rows, _)| !rows.is_empty()) {
            rows.stable_sort();
            rows.dedup();
            self.remarks.push(remark.rows(rows));
        }
        let is_used =
            |column: &usize| self.lines.values().take(100).any(|line| !line.get(*column).is_empty());
        let hidden: Vec<String> = take(&mut self.hidden_columns)
            .into_iter()
            .map(|column| column as usize)
            .filter(is_used)
            .map(letters)
            .collect();
        self.remarks
            .extend((!hidden.is_empty()).then(|| Diagnostic::note(say::hidden_columns(Text::list(hidden)))));
        Grid {
            remarks: take(&mut self.remarks),
            hidden: take(&mut self.hidden_rows).into_iter().collect(),
            lines: take(&mut self.lines).into_values().collect(),
            ..Grid::default()
        }
    }
}
