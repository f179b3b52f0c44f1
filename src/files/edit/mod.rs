//! What the page's editor does to a table. Cells are addressed by the index of their row and of their
//! column among those `shown`.

mod history;
mod repair;

pub use history::History;
pub use repair::{repair, repair_title};

use super::read::{self, Notation};
use super::write;
use crate::problems::Scenario;
use crate::scenario::schema::{Others, Shape, TableSpec};
use crate::scenario::{Diagnostic, Row, Table, limits};
use crate::sort::StableSort;
use crate::text::{check, read as say};
use std::ops::Range;

/// A rectangle of cells.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Area {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

/// The table's own columns, then those that it could have.
pub fn shown(scenario: &Scenario, spec: &TableSpec) -> Vec<String> {
    let mut columns = scenario.table(spec.name).map(|table| table.columns.clone()).unwrap_or_default();
    let is_flat =
        scenario.tables.iter().any(|table| table.column("x").is_some() && table.column("lon").is_none());
    let unused = if is_flat { ["lon", "lat"] } else { ["x", "y"] };
    let is_offered = |name: &&str| !unused.contains(name) && !columns.iter().any(|own| own == name);
    let mut offered: Vec<&str> = fields(scenario, spec).filter(is_offered).collect();
    offered.stable_sort_by_key(|name| {
        name.starts_with("name") && spec.column(name).is_some_and(|column| !column.required)
    });
    columns.extend(offered.into_iter().map(String::from));
    columns
}

/// Every column that the model reads by name.
fn fields<'a>(scenario: &'a Scenario, spec: &TableSpec) -> impl Iterator<Item = &'a str> + use<'a> {
    let owner = if let Others::PerId(owner) = spec.others { scenario.table(owner) } else { None };
    let ids = owner.into_iter().flat_map(Table::ids);
    let declared = spec.columns.iter().map(|column| -> &'a str { column.name });
    declared.chain(ids.filter(|id| !id.is_empty()).take(limits::COLUMNS))
}

/// The indices of the columns that the model does not read, and the fields that no column fills.
pub fn unmatched(scenario: &Scenario, spec: &TableSpec) -> (Vec<usize>, Vec<String>) {
    let Some(table) = scenario.table(spec.name) else { return Default::default() };
    let is_vacant =
        |name: &&str| table.column(name).is_none_or(|at| table.rows.iter().all(|row| row.get(at).is_empty()));
    let vacant: Vec<String> = fields(scenario, spec).filter(is_vacant).map(String::from).collect();
    let is_spare = |&(at, name): &(usize, &String)| match spec.others {
        _ if table.column(name) != Some(at) => true,
        Others::Criteria => spec.column(name).is_none() && table.column("id").is_none(),
        _ => fields(scenario, spec).all(|field| field != name),
    };
    (table.columns.iter().enumerate().filter(is_spare).map(|(at, _)| at).collect(), vacant)
}

/// Writes rows of cells from the `corner` on, cleaned as the reader cleans them. The table grows to take them.
pub fn put_cells(
    table: &mut Table,
    spec: &TableSpec,
    shown: &[String],
    [top, left]: [usize; 2],
    cells: Vec<Vec<String>>,
    notation: Notation,
) -> Vec<Diagnostic> {
    let (bottom, right) = (top + cells.len(), left + cells.iter().map(Vec::len).max().unwrap_or(0));
    if bottom > spec.row_limit() {
        return vec![Diagnostic::error(check::too_many_rows(bottom, spec.row_limit()))];
    } else if right > limits::COLUMNS {
        return vec![Diagnostic::error(say::too_many_columns(limits::COLUMNS))];
    }
    let name = |at: usize| shown.get(at).cloned().unwrap_or_else(|| read::unnamed_column(at));
    let line = |at: usize| table.rows.get(at).map_or(at as u32 + 2, |row| row.line);
    let mut block: Vec<Row> = (top..).zip(cells).map(|(at, cells)| Row { line: line(at), cells }).collect();
    let remarks = read::tidy(spec, &(left..right).map(name).collect::<Vec<_>>(), &mut block, notation);
    for (row, Row { cells, .. }) in (top..).zip(block) {
        for (column, cell) in (left..).zip(cells) {
            if table.rows.get(row).map_or("", |row| row.get(column)) == cell {
                continue;
            }
            table.columns.extend((table.columns.len()..=column).map(name));
            table.rows.resize(table.rows.len().max(row + 1), Row::default());
            table.rows[row].set(column, cell);
        }
    }
    remarks
}

/// The area as a spreadsheet would copy it.
pub fn copied(table: &Table, area: &Area) -> String {
    let rows = table.rows.iter().take(area.rows.end).skip(area.rows.start);
    write::tabbed(rows.map(|row| area.columns.clone().map(|column| row.get(column))))
}

pub fn insert_row(table: &mut Table, at: usize) {
    table.rows.insert(at.min(table.rows.len()), Row::default());
}

pub fn delete_rows(table: &mut Table, rows: Range<usize>) {
    let count = table.rows.len();
    table.rows.drain(rows.start.min(count)..rows.end.min(count));
}

/// Makes the column at this index the field `name`, converting from any unit in its heading.
/// The table changes only if none of the remarks is an error.
pub fn match_column(
    table: &mut Table,
    spec: &TableSpec,
    at: usize,
    name: &str,
    notation: Notation,
) -> Vec<Diagnostic> {
    let Some(heading) = table.columns.get(at) else { return Vec::new() };
    let cell = |row: &Row| Row { line: row.line, cells: vec![row.get(at).into()] };
    let mut column: Vec<Row> = table.rows.iter().map(cell).collect();
    let remarks = read::adopt(spec, name, heading, &mut column, notation);
    if !remarks.iter().any(Diagnostic::is_error) {
        let vacant = table.column(name).filter(|&vacant| vacant != at);
        table.columns[at] = name.into();
        for (row, cleaned) in table.rows.iter_mut().zip(column).filter(|(row, _)| at < row.cells.len()) {
            row.cells.splice(at..=at, cleaned.cells);
        }
        if let Some(vacant) = vacant {
            table.remove_column(vacant);
        }
    }
    remarks
}

/// Carries out `Fix::SwapLonLat` on the rows with these numbers.
pub fn swap_lon_lat(table: &mut Table, lines: &[u32]) {
    let Some((lon, lat)) = table.column("lon").zip(table.column("lat")) else { return };
    for row in lines.iter().flat_map(|&line| rows_on(table, line)).collect::<Vec<_>>() {
        table.rows[row].reach(lon.max(lat));
        table.rows[row].cells.swap(lon, lat);
    }
}

fn rows_on(table: &Table, line: u32) -> Range<usize> {
    table.rows.partition_point(|row| row.line < line)..table.rows.partition_point(|row| row.line <= line)
}

/// The indices of the rows that a remark is about.
pub fn rows_of(remark: &Diagnostic, table: &Table, spec: &TableSpec) -> Vec<usize> {
    let declared = remark.column.as_ref().and_then(|name| spec.column(name));
    let is_wrong = |&row: &usize| {
        declared.is_some_and(|column| column.value.check(table.cell(&table.rows[row], column.name)).is_err())
    };
    let on_line = |&line: &u32| {
        // A row of a matrix became many pairs, of which only some are at fault.
        let wrong: Vec<usize> =
            rows_on(table, line).filter(|row| spec.shape == Shape::Pairs && is_wrong(row)).collect();
        if wrong.is_empty() { rows_on(table, line).collect() } else { wrong }
    };
    remark.rows.iter().flat_map(on_line).collect()
}
