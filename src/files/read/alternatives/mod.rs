//! A table that belongs to no problem: alternatives to rank, under the user's own criteria.

mod directions;
mod layout;

use super::grid::{Cell, Grid, Line, letters};
use super::values::{self, Field, Hints};
use super::words::{has_word, is_one_of};
use super::{DecimalMark, columns};
use crate::ranking::{Alternatives, Criterion, Direction};
use crate::scenario::schema::{Range, Value};
use crate::scenario::{Diagnostic, Diagnostics, limits};
use crate::sort::StableSort;
use crate::text::{check, decision, read as say};
use layout::Layout;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Headings of the column that names the rows, in order of preference.
const NAMING: [&str; 3] =
    ["id code 编号 代码 编码", "name label alternative option plan 名称 方案", "namezh 中文名"];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DecisionTable {
    pub alternatives: Alternatives,
    /// What was skipped or guessed. One about a criterion's direction has its name as the column.
    pub remarks: Vec<Diagnostic>,
    /// For each criterion, whether the file gives its direction.
    pub directed: Vec<bool>,
}

impl DecisionTable {
    /// Sets a criterion's direction, which settles any doubt about it.
    pub fn direct(&mut self, criterion: usize, direction: Direction) {
        let column = &mut self.alternatives.columns[criterion];
        column.direction = direction;
        let doubts = [say::left_maximised(&column.name), say::MIN_OR_MINUTES];
        self.remarks.retain(|remark| {
            remark.column.as_ref() != Some(&column.name) || !doubts.contains(&remark.message)
        });
    }
}

/// The first table in a file.
#[cfg(feature = "files")]
pub fn decision_table(file: &super::File, options: &super::Options) -> Result<DecisionTable, Diagnostics> {
    let contents = super::unpack::contents(std::slice::from_ref(file), options)?;
    let mut grids = contents.grids;
    let has_numbers =
        |grid: &Grid| grid.top().iter().filter(|line| line.filled().any(Cell::is_number)).count() > 1;
    let first = grids.iter().position(has_numbers).unwrap_or(0);
    let grid = if grids.is_empty() { Grid::default() } else { grids.remove(first) };
    let mut table = read(Grid { source: super::base_name(&file.name).into(), ..grid }, options.decimal)?;
    table.remarks.extend(contents.remarks);
    table
        .remarks
        .extend(grids.iter().map(|grid| Diagnostic::warning(say::NOT_THE_FIRST).table(&grid.source)));
    Ok(table)
}

fn read(grid: Grid, decimal: Option<DecimalMark>) -> Result<DecisionTable, Diagnostics> {
    let located = |remarks: Vec<Diagnostic>| {
        let mut remarks: Vec<Diagnostic> =
            remarks.into_iter().map(|remark| remark.table(&grid.source)).collect();
        remarks.stable_sort_by_key(|remark| remark.severity);
        remarks
    };
    if grid.lines.len() > limits::ROWS {
        return Err(Diagnostics(located(vec![Diagnostic::error(check::too_many_rows(
            grid.lines.len(),
            limits::ROWS,
        ))])));
    }
    let mut layout = Layout::new(grid.lines);
    layout.remarks.extend(grid.remarks);
    if let Some((header, separator)) = layout.header.as_ref().zip(grid.separator) {
        layout.remarks.extend(super::layout::check_widths(&layout.rows, header.cells.len(), separator));
    }
    let (naming, criteria) = choose_columns(&mut layout);
    if criteria.is_empty() {
        return Err(Diagnostics(located(vec![Diagnostic::error(decision::NOTHING_TO_RANK)])));
    }
    let columns = describe(&mut layout, &criteria);
    let hints = Hints { separator: grid.separator, chosen: decimal, ..Hints::default() };
    let (rows, weights) = numbers(&mut layout, &criteria, &columns, hints);
    let ids = ids(&mut layout, naming);
    let is_directed =
        |&at: &usize| stated_in_row(&layout, at).or(directions::split(&layout.heading(at)).1).is_some();
    let directed = criteria.iter().map(is_directed).collect();
    let remarks = located(layout.remarks);
    match remarks.iter().any(Diagnostic::is_error) {
        true => Err(Diagnostics(remarks)),
        false => Ok(DecisionTable {
            alternatives: Alternatives { ids, columns, rows, weights },
            remarks,
            directed,
        }),
    }
}

fn stated_in_row(layout: &Layout, column: usize) -> Option<Direction> {
    match &*layout.directions.as_ref()?.get(column).text() {
        "1" | "+1" => Some(Direction::Max),
        "-1" => Some(Direction::Min),
        mark => directions::parse(mark),
    }
}

/// The column that names the rows, and those of the criteria.
fn choose_columns(layout: &mut Layout) -> (Option<usize>, Vec<usize>) {
    let used = layout.columns();
    let is_headed = |at: usize, headings| is_one_of(&layout.heading(at), headings);
    let counter = used.first().copied().filter(|&at| {
        let heading = layout.heading(at);
        let is_index = !heading.is_empty() && columns::is_index(&heading) && !layout.is_wordy(at);
        let is_directed = directions::split(&heading).1.or(stated_in_row(layout, at)).is_some();
        used.len() > 1 && !is_directed && (is_index || layout.only_counts(at))
    });
    let headed =
        NAMING.into_iter().find_map(|headings| used.iter().copied().find(|&at| is_headed(at, headings)));
    let naming = headed.or(used.iter().copied().find(|&at| layout.is_wordy(at))).or(counter);
    let (mut criteria, mut remarks) = (Vec::new(), Vec::new());
    for &at in &used {
        if Some(at) == counter && Some(at) != headed {
            let said = if naming == counter { say::numbers_as_names } else { say::skipped_index };
            remarks.push(Diagnostic::note(said(letters(at))));
        } else if Some(at) == naming || NAMING.into_iter().any(|headings| is_headed(at, headings)) {
            continue;
        } else if layout.is_wordy(at) {
            remarks.push(Diagnostic::warning(say::NO_NUMBERS).column(&name(layout, at)));
        } else {
            criteria.push(at);
        }
    }
    layout.remarks.extend(remarks);
    (naming, criteria)
}

/// A column with no heading goes by its letter.
fn name(layout: &Layout, column: usize) -> String {
    Some(layout.heading(column)).filter(|heading| !heading.is_empty()).unwrap_or_else(|| letters(column))
}

fn describe(layout: &mut Layout, criteria: &[usize]) -> Vec<Criterion> {
    if layout.header.is_none() {
        layout.remarks.push(Diagnostic::note(say::NO_HEADINGS));
    }
    let says_max = criteria.iter().any(|&at| has_word(&layout.heading(at), "max"));
    let mut columns: Vec<Criterion> = Vec::new();
    for &at in criteria {
        let heading = name(layout, at);
        let ((name, marked), in_row) = (directions::split(&heading), stated_in_row(layout, at));
        let unread = layout.directions.as_ref().filter(|line| in_row.is_none() && !line.get(at).is_empty());
        let remark = match in_row.or(marked) {
            _ if columns.iter().any(|earlier| earlier.name == name) => {
                Some(Diagnostic::error(check::REPEATED_COLUMN))
            }
            None if unread.is_some() => unread.map(|line| {
                Diagnostic::error(say::unknown_direction(&*line.get(at).text())).rows([line.number])
            }),
            None => {
                directions::sounds_unwanted(&name).then(|| Diagnostic::warning(say::left_maximised(&name)))
            }
            Some(_)
                if in_row.is_none()
                    && !says_max
                    && has_word(&heading, "min")
                    && !directions::sounds_unwanted(&name) =>
            {
                Some(Diagnostic::warning(say::MIN_OR_MINUTES))
            }
            Some(_) => None,
        };
        layout.remarks.extend(remark.map(|remark| remark.column(&name)));
        columns.push(Criterion { name, direction: in_row.or(marked).unwrap_or(Direction::Max) });
    }
    columns
}

/// The rows' values, and the weights.
fn numbers(
    layout: &mut Layout,
    criteria: &[usize],
    columns: &[Criterion],
    hints: Hints,
) -> (Vec<Vec<f64>>, Option<Vec<f64>>) {
    let names: Vec<String> = columns.iter().map(|column| column.name.clone()).collect();
    let narrowed = |line: &Line| Line {
        number: line.number,
        cells: criteria.iter().map(|&at| line.get(at).clone()).collect(),
    };
    let mut lines: Vec<Line> = layout.rows.iter().chain(&layout.weights).map(narrowed).collect();
    let field = Field { value: Value::Number(Range::ANY), ..Field::TEXT };
    let mut remarks = values::clean(&mut lines, &names, |_, _| field, hints);
    let is_asked = remarks.iter().any(Diagnostic::is_error);
    let mut parsed = |line: &Line, range: Range| {
        let value = |(cell, name): (&Cell, &String)| {
            range.parse_filled(&cell.text()).unwrap_or_else(|fault| {
                remarks
                    .extend((!is_asked).then(|| Diagnostic::error(fault).rows([line.number]).column(name)));
                0.0
            })
        };
        line.cells.iter().zip(&names).map(value).collect::<Vec<f64>>()
    };
    let rows = lines[..layout.rows.len()].iter().map(|line| parsed(line, Range::ANY)).collect();
    let weights = lines.get(layout.rows.len()).map(|line| (line.number, parsed(line, Range::AMOUNT)));
    if let Some((row, weights)) = &weights {
        let is_void = weights.iter().all(|&weight| weight == 0.0);
        remarks.push(
            if is_void { Diagnostic::error(say::NO_WEIGHT) } else { Diagnostic::note(say::WEIGHTS_ROW) }
                .rows([*row]),
        );
    }
    layout.remarks.extend(crate::scenario::grouped(remarks));
    (rows, weights.map(|(_, weights)| weights))
}

/// A row with no name goes by its place in the table.
fn ids(layout: &mut Layout, naming: Option<usize>) -> Vec<String> {
    let id = |(row, number): (&Line, usize)| {
        naming
            .map(|at| row.get(at).text().into_owned())
            .filter(|id| !id.is_empty())
            .unwrap_or_else(|| number.to_string())
    };
    let ids: Vec<String> = layout.rows.iter().zip(1..).map(id).collect();
    let mut seen = BTreeMap::new();
    for (id, row) in ids.iter().zip(&layout.rows) {
        if let Some((earlier, at)) = seen.insert(id, row.number).zip(naming) {
            let fault = Diagnostic::error(check::repeated_id(id))
                .rows([earlier, row.number])
                .column(&name(layout, at));
            layout.remarks.push(fault);
        }
    }
    ids
}
