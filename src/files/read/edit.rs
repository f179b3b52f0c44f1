//! The reader's cleaning, for cells that are typed or pasted into a table that is already open.

use super::columns::Role;
use super::grid::{Cell, Line};
use super::headings::{Confidence, Vocabulary, unit_of};
use super::numbers::DecimalMark;
use super::values::{self, Field, Hints};
use crate::problems::Scenario;
use crate::scenario::schema::{Shape, TableSpec};
use crate::scenario::{Diagnostic, Row};

/// How the numbers of the open scenario are written. An empty `unit` or `currency` is the default.
#[derive(Clone, Copy, Default)]
pub struct Notation<'a> {
    pub decimal: Option<DecimalMark>,
    pub unit: &'a str,
    pub currency: &'a str,
}

impl<'a> Notation<'a> {
    pub fn of(scenario: &'a Scenario, decimal: Option<DecimalMark>) -> Self {
        let label = |name| scenario.parameter(name).unwrap_or_default();
        Notation { decimal, unit: label("unit"), currency: label("currency") }
    }
}

/// Rewrites in canonical form the cells of `rows`, which stand under `columns`. A cell that cannot be read
/// stays as typed.
pub fn tidy(spec: &TableSpec, columns: &[String], rows: &mut [Row], notation: Notation) -> Vec<Diagnostic> {
    clean(spec, &columns.iter().map(|name| role(spec, name)).collect::<Vec<_>>(), rows, notation)
}

/// Rewrites `rows` of one cell each, which stood under the user's own `heading`, as the values of `name`.
pub(in crate::files) fn adopt(
    spec: &TableSpec,
    name: &str,
    heading: &str,
    rows: &mut [Row],
    notation: Notation,
) -> Vec<Diagnostic> {
    clean(spec, &[Role { stated: unit_of(heading).unwrap_or_default(), ..role(spec, name) }], rows, notation)
}

/// Whether pasted text brings its own headings, and so is the whole table.
pub fn is_whole_table(spec: &'static TableSpec, text: &str) -> bool {
    let vocabulary = Vocabulary::new(spec);
    let is_header = |line: &str| {
        let cells: Vec<String> = line.split(['\t', ',', ';']).map(String::from).collect();
        vocabulary.matches(&cells).iter().filter(|found| found.confidence > Confidence::Loose).count() >= 2
    };
    let is_matrix = spec.shape == Shape::Pairs && text.starts_with('\t');
    text.lines().nth(1).is_some() && (is_matrix || text.lines().take(3).any(is_header))
}

fn role(spec: &TableSpec, name: &str) -> Role {
    spec.column(name).map_or_else(|| Role::other(name, spec.others), |column| Role::of(column, ""))
}

fn clean(spec: &TableSpec, roles: &[Role], rows: &mut [Row], notation: Notation) -> Vec<Diagnostic> {
    let line =
        |row: &Row| Line { number: row.line, cells: row.cells.iter().map(|cell| Cell::new(cell)).collect() };
    let mut lines: Vec<Line> = rows.iter().map(line).collect();
    let names: Vec<String> = roles.iter().map(|role| role.name.clone()).collect();
    let field = |_, column: usize| -> Field { roles[column].field() };
    let Notation { decimal: chosen, unit: goods, currency } = notation;
    let remarks =
        values::clean(&mut lines, &names, field, Hints { chosen, goods, currency, separator: None });
    rows.iter_mut().zip(lines).for_each(|(row, line)| *row = line.into_row());
    remarks.into_iter().map(|remark| remark.table(spec.name)).collect()
}
