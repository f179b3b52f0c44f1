//! A table of pairs laid out as a matrix, with places down the side and along the top.

use super::grid::{Cell, Grid, Line};
use super::headings::{Header, Vocabulary, unit_of};
use super::layout::RawTable;
use super::words::folded;
use crate::scenario::schema::{Column, Value};
use crate::scenario::{Diagnostic, limits};
use crate::text::{Text, check, read as say};
use std::collections::BTreeSet;

/// Where a matrix's labels are.
pub(super) struct Frame {
    header: Header,
    /// The column of row labels.
    side: usize,
    /// The same places are down the side and along the top.
    pub is_square: bool,
}

pub(super) fn frame(grid: &Grid) -> Option<Frame> {
    let first = grid.top().iter().position(|line| line.filled().count() >= 2)?;
    // Titles may stand above the labels, and row numbers to their left.
    let corners = (first..first + 5).flat_map(|row| [(row, 0), (row, 1)]);
    let square =
        corners.filter_map(|(row, skipped)| framed(grid, row, skipped)).find(|frame| frame.is_square);
    square.or_else(|| framed(grid, first, 0))
}

fn framed(grid: &Grid, first: usize, skipped: usize) -> Option<Frame> {
    let rows = grid.lines.get(first + 1..)?;
    let side = rows.first()?.cells.iter().position(|cell| !cell.is_empty())? + skipped;
    let mut headings = grid.lines[first].texts();
    // R leaves the corner cell out altogether.
    if headings.get(side).is_some_and(|corner| *corner == rows[0].get(side).text()) {
        headings.insert(side, String::new());
    }
    let labels: BTreeSet<&str> =
        headings.iter().skip(side + 1).map(String::as_str).filter(|label| !label.is_empty()).collect();
    let shared =
        rows.iter().take(limits::COLUMNS).filter(|line| labels.contains(&*line.get(side).text())).count();
    let is_square = shared >= 2
        && (skipped == 0 || !rows[0].get(side).is_number())
        && shared * 4 >= labels.len().max(rows.len()) * 3;
    Some(Frame { header: Header { first, below: first + 1, headings }, side, is_square })
}

/// The matrix as rows of `from`, `to` and values. Each keeps the number of the row that it came from.
pub(super) fn unfold(grid: Grid, frame: Frame, vocabulary: &Vocabulary) -> Result<RawTable, Text> {
    let (side, spec) = (frame.side, vocabulary.spec);
    let mut raw = RawTable::new(grid, frame.header);
    raw.check_widths();
    let labels = std::mem::take(&mut raw.headings);
    let pairs: usize = raw.lines.iter().map(|line| line.filled().count().saturating_sub(2)).sum();
    if pairs > spec.row_limit() {
        return Err(check::too_many_rows(pairs, spec.row_limit()));
    }
    raw.units.splice(0..0, labels.get(side).and_then(|corner| unit_of(corner)));
    let numeric = || spec.columns.iter().filter(|column| matches!(column.value, Value::Number(_)));
    let unit = numeric().next().map(|column| column.unit);
    let values: Vec<&Column> = numeric().filter(|column| Some(column.unit) == unit).collect();
    raw.headings =
        ["from", "to"].into_iter().chain(values.iter().map(|column| column.name)).map(String::from).collect();
    let mut zeros = Vec::new();
    for line in std::mem::take(&mut raw.lines) {
        let from = line.get(side).text().into_owned();
        for (column, cell) in line.cells.into_iter().enumerate().skip(side + 1) {
            let to = labels.get(column).map_or("", String::as_str);
            if to == from || matches!(&*cell.text(), "" | "-" | "—" | "–" | "/") {
                continue;
            }
            if cell.text().parse() == Ok(0.0) && zeros.last() != Some(&line.number) {
                zeros.push(line.number);
            }
            let ends = [&*from, to].map(Cell::new);
            let cells = ends.into_iter().chain(spread(cell, values.len())).collect();
            raw.lines.push(Line { number: line.number, cells });
        }
    }
    raw.remarks.push(Diagnostic::note(say::read_as_matrix(raw.lines.len())));
    if !zeros.is_empty() {
        raw.remarks.push(Diagnostic::warning(say::ZERO_IN_MATRIX).rows(zeros));
    }
    Ok(raw)
}

/// A cell's share of each value column: the parts of "0.8/0.9/1.1", or the one value in all of them.
fn spread(cell: Cell, columns: usize) -> Vec<Cell> {
    if columns > 1 && !cell.is_number() {
        let text = folded(&cell.text());
        let text = text.trim_matches(['(', ')', '[', ']']);
        let mut cuts = ["/", ";", ", ", ",", " "]
            .iter()
            .map(|between| text.split(between).map(Cell::new).collect::<Vec<_>>());
        if let Some(parts) = cuts.find(|parts| parts.len() == columns) {
            return parts;
        }
    }
    vec![cell; columns]
}
