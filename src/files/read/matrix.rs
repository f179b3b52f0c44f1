//! A table of pairs laid out as a matrix, with places down the side and along the top.

use super::grid::{Cell, Grid, Line};
use super::headings::{Header, Vocabulary, unit_of};
use super::joins;
use super::layout::RawTable;
use super::words::folded;
use crate::scenario::schema::{Column, Unit, Value};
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

impl Frame {
    /// The places along the top.
    pub fn labels(&self) -> impl Iterator<Item = &String> {
        self.header.headings.iter().skip(self.side + 1).filter(|label| !label.is_empty())
    }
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
    // A list may start each row with the same date.
    let is_square = shared >= 2
        && rows[0].get(side) != rows[1].get(side)
        && (skipped == 0 || !rows[0].get(side).is_number())
        && shared * 4 >= labels.len().max(rows.len()) * 3;
    Some(Frame { header: Header { first, below: first + 1, headings }, side, is_square })
}

/// The first line and column of a square of numbers that has nothing on its diagonal.
fn bare_rows(grid: &Grid) -> Option<(usize, usize)> {
    let is_entry = |cell: &Cell| cell.is_number() || cell.is_unlimited() || cell.is_nothing();
    let first =
        grid.top().iter().position(|line| line.filled().count() >= 2 && line.filled().all(is_entry))?;
    let square = |first: usize| {
        let rows = &grid.lines[first..];
        let left = rows
            .iter()
            .take(30)
            .filter_map(|line| line.cells.iter().position(|cell| !cell.is_empty()))
            .min()?;
        let width =
            rows.iter().filter_map(|line| line.cells.iter().rposition(|cell| !cell.is_empty())).max()? + 1;
        let is_row = |(at, line): (usize, &Line)| {
            line.get(left + at).is_nothing() && line.filled().take(30).all(is_entry)
        };
        (rows.len() > 1 && width == left + rows.len() && rows.iter().enumerate().all(is_row))
            .then_some((first, left))
    };
    // Ids along the top may be numbers too.
    square(first).or_else(|| square(first + 1))
}

pub(super) fn is_bare(grid: &Grid) -> bool {
    bare_rows(grid).is_some()
}

/// Gives a matrix that has no ids those along its top, or else the `places` in their order.
pub(super) fn label(grid: &mut Grid, places: &[String]) -> Result<(), Text> {
    let Some((first, left)) = bare_rows(grid) else { return Ok(()) };
    let size = grid.lines.len() - first;
    let top = |line: &Line| line.filled().map(|cell| cell.text().into_owned()).collect::<Vec<_>>();
    // Ids that are numbers, with a corner that is empty or 0, look like a row and a column more.
    let own: Vec<String> =
        grid.lines[first].texts().into_iter().skip(left + 1).filter(|id| !id.is_empty()).collect();
    let is_side = own.iter().zip(&grid.lines[first + 1..]).all(|(id, line)| *id == line.get(left).text());
    let are_ids = own.iter().all(|id| places.contains(id)) || grid.lines[first].get(left).is_empty();
    let is_framed = is_side
        && are_ids
        && (size != places.len()
            || own.iter().collect::<BTreeSet<_>>().len() == own.len()
                && grid.lines[first].get(left).is_empty());
    let above = first.checked_sub(1).map(|at| top(&grid.lines[at])).filter(|ids| ids.len() == size);
    let ids = match above {
        _ if is_framed => return Ok(()),
        Some(ids) => {
            grid.lines.remove(first - 1);
            ids
        }
        None if size == places.len() => {
            grid.remarks.push(Diagnostic::note(say::matrix_in_order(Text::list(places))));
            places.to_vec()
        }
        None => return Err(say::matrix_size(size, places.len())),
    };
    let first = grid.lines.len() - size;
    for (line, id) in grid.lines[first..].iter_mut().zip(&ids) {
        line.cells.splice(..left.min(line.cells.len()), [Cell::new(id)]);
    }
    let cells = [""].into_iter().chain(ids.iter().map(String::as_str)).map(Cell::new).collect();
    grid.lines.insert(first, Line { number: grid.lines[first].number.saturating_sub(1), cells });
    Ok(())
}

/// The matrix as rows of `from`, `to` and values. Each keeps the number of the row that it came from.
pub(super) fn unfold(grid: Grid, frame: Frame, vocabulary: &Vocabulary) -> Result<RawTable, Text> {
    let (side, spec) = (frame.side, vocabulary.spec);
    let holds_times = joins::holds_times(&grid) && spec.column("hours").is_some();
    let mut raw = RawTable::new(grid, frame.header);
    raw.check_widths();
    raw.is_matrix = true;
    let labels = std::mem::take(&mut raw.headings);
    let pairs: usize = raw.lines.iter().map(|line| line.filled().count().saturating_sub(2)).sum();
    if pairs > spec.row_limit() {
        return Err(check::too_many_rows(pairs, spec.row_limit()));
    }
    raw.units.splice(0..0, labels.get(side).and_then(|corner| unit_of(corner)));
    raw.captions.extend(labels.get(side).cloned());
    let numeric = || spec.columns.iter().filter(|column| matches!(column.value, Value::Number(_)));
    let unit = if holds_times { Some(Unit::Hours) } else { numeric().next().map(|column| column.unit) };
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
