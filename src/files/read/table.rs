//! Reads one grid as one declared table.

use super::columns::{self, Role};
use super::grid::{Cell, Grid, Line};
use super::headings::{Header, Vocabulary};
use super::layout::RawTable;
use super::numbers::DecimalMark;
use super::values::{self, Field, Hints};
use super::words::is_one_of;
use super::{matrix, parameters, units};
use crate::problems::Scenario;
use crate::scenario::schema::{Declaration, Others, Shape, TableSpec};
use crate::scenario::{Diagnostic, PARAMETERS, PROBLEM, Row, Table};
use crate::text::{Text, check, read as say};

/// A table, unless there is no making one, and what was skipped, guessed or wrong.
pub(super) type Read = (Option<Table>, Vec<Diagnostic>);

/// `scenario` holds the tables that this one refers to.
pub(super) fn read(
    grid: Grid,
    spec: &'static TableSpec,
    scenario: Option<&Scenario>,
    chosen: Option<DecimalMark>,
) -> Read {
    let vocabulary = Vocabulary::new(spec);
    let settings =
        scenario.filter(|_| spec.name == PARAMETERS).map(|scenario| scenario.problem.declaration());
    let mut raw = match raw_table(grid, &vocabulary, settings) {
        Ok(raw) => raw,
        Err(fault) => return (None, vec![Diagnostic::error(fault)]),
    };
    let mut roles = columns::roles(&mut raw, &vocabulary, &column_ids(spec, scenario));
    let hints = Hints { separator: raw.separator, chosen, ..Hints::default() };
    match settings {
        Some(declaration) => clean_settings(&mut raw, &mut roles, declaration, hints),
        None => clean_rows(&mut raw, &mut roles, spec, hints),
    }
    let rows =
        raw.lines.into_iter().filter(|line| line.filled().next().is_some()).map(Line::into_row).collect();
    let mut table = Table { name: spec.name.into(), columns: names(&roles), rows };
    raw.remarks.extend(spec.ascending.iter().filter_map(|run| widen_crisp(&mut table, spec, run)));
    (Some(table), raw.remarks)
}

/// Where a triple of low, likely and high is required and only the likely value is given, it is all three.
fn widen_crisp(table: &mut Table, spec: &TableSpec, run: &[&str]) -> Option<Diagnostic> {
    let &[low, likely, high] = run else { return None };
    let is_missing =
        |name| table.column(name).is_none() && spec.column(name).is_some_and(|column| column.required);
    let given = table.column(likely).filter(|_| is_missing(low) && is_missing(high))?;
    // Further columns may be the missing two under other headings.
    if table.columns.iter().any(|name| spec.column(name).is_none()) {
        return None;
    }
    table.columns.splice(given..=given, [low, likely, high].map(String::from));
    for Row { cells, .. } in table.rows.iter_mut().filter(|row| given < row.cells.len()) {
        cells.splice(given..given, [cells[given].clone(), cells[given].clone()]);
    }
    Some(Diagnostic::note(say::crisp(low, high)).column(likely))
}

fn names(roles: &[Role]) -> Vec<String> {
    roles.iter().map(|role| role.name.clone()).collect()
}

fn column_ids(spec: &TableSpec, scenario: Option<&Scenario>) -> Vec<String> {
    let Others::PerId(other) = spec.others else { return Vec::new() };
    let Some(table) = scenario.and_then(|scenario| scenario.table(other)) else { return Vec::new() };
    table.ids().take(200).map(String::from).collect()
}

fn raw_table(grid: Grid, vocabulary: &Vocabulary, settings: Option<&Declaration>) -> Result<RawTable, Text> {
    let spec = vocabulary.spec;
    let first = grid.lines.first().ok_or(say::EMPTY_FILE)?;
    let header = match settings {
        Some(declaration)
            if first.filled().count() > 1 && parameters::is_setting(&first.get(0).text(), declaration) =>
        {
            Some(Header { first: 0, below: 0, headings: vec!["name".into(), "value".into()] })
        }
        _ => vocabulary.header(&grid),
    };
    if spec.shape == Shape::Pairs {
        let named = header.as_ref().map_or(0, |header| vocabulary.matches(&header.headings).len());
        // Three columns under the user's own headings are a list of pairs, not a matrix two places wide.
        let is_list =
            grid.top().last().is_some_and(|line| line.filled().nth(1).is_some_and(|cell| !cell.is_number()));
        if let Some(frame) =
            matrix::frame(&grid).filter(|frame| named < 3 && (frame.is_square || (named < 2 && !is_list)))
        {
            return matrix::unfold(grid, frame, vocabulary);
        }
    }
    let header = header.ok_or_else(|| say::no_header(Text::list(spec.needed_columns())))?;
    let mut raw = RawTable::new(grid, header);
    if raw.lines.len() > spec.row_limit() + 1 {
        return Err(check::too_many_rows(raw.lines.len(), spec.row_limit()));
    }
    raw.check_widths();
    Ok(raw)
}

fn clean_rows(raw: &mut RawTable, roles: &mut [Role], spec: &TableSpec, hints: Hints) {
    let indices = |wanted: &dyn Fn(&Role) -> bool| {
        (0..roles.len()).filter(|&at| wanted(&roles[at])).collect::<Vec<_>>()
    };
    let numeric = indices(&|role| role.field().is_number());
    let essential = indices(&|role| match spec.column(&role.name) {
        Some(column) => column.required || ["lon", "lat", "x", "y"].contains(&column.name),
        None => spec.others == Others::Criteria,
    });
    let units_row = raw.take_units_row(&numeric);
    raw.skip_totals(&essential);
    let unit_column = roles.iter().position(|role| !role.declared && columns::is_unit_column(&role.name));
    let row_units = cells_of(raw, unit_column);
    for (index, role) in roles.iter_mut().enumerate().filter(|(_, role)| role.stated.is_empty()) {
        let Some(unit) = role.unit else { continue };
        let below = units_row.as_ref().map(|line| units::bare(&line.get(index).text()).to_owned());
        let for_table = raw.units.iter().find(|stated| units::concerns(stated, unit)).cloned();
        role.stated =
            below.filter(|stated| !["", "-", "—"].contains(&&**stated)).or(for_table).unwrap_or_default();
    }
    let field = |row: usize, column: usize| {
        let (field, of_row) = (roles[column].field(), row_units.get(row).map_or("", String::as_str));
        let applies = field.stated.is_empty()
            && !of_row.is_empty()
            && field.unit.is_some_and(|unit| units::concerns(of_row, unit));
        if applies { Field { stated: of_row, ..field } } else { field }
    };
    let remarks = values::clean(&mut raw.lines, &names(roles), field, hints);
    raw.remarks.extend(remarks);
    // The numbers are in the model's units now, and would be converted again if the table were saved and read.
    if let Some(column) = unit_column {
        let spent = |of_row: &str| {
            roles.iter().filter_map(|role| role.unit).any(|unit| units::concerns(of_row, unit))
        };
        let lines = raw.lines.iter_mut().zip(&row_units).filter(|(_, of_row)| spent(of_row));
        lines.for_each(|(line, _)| line.set(column, Cell::new("")));
    }
}

fn cells_of(raw: &RawTable, column: Option<usize>) -> Vec<String> {
    column.map_or_else(Vec::new, |at| raw.lines.iter().map(|line| line.get(at).text().into_owned()).collect())
}

fn clean_settings(raw: &mut RawTable, roles: &mut Vec<Role>, declaration: &Declaration, hints: Hints) {
    let row_units = cells_of(raw, roles.iter().position(|role| columns::is_unit_column(&role.name)));
    let is_wanted =
        |role: &Role| !columns::is_unit_column(&role.name) && !is_one_of(&role.name, parameters::EXPLAINING);
    columns::retain(raw, &roles.iter().map(is_wanted).collect::<Vec<_>>());
    roles.retain(is_wanted);
    let [name, value] = ["name", "value"].map(|wanted| roles.iter().position(|role| role.name == wanted));
    let Some((name, value)) = name.zip(value) else {
        raw.remarks.extend(name.map(|_| Diagnostic::error(check::MISSING_COLUMN).column("value")));
        return;
    };
    let mut settings = Vec::new();
    for (row, line) in raw.lines.iter_mut().enumerate() {
        let found = parameters::recognise(&line.get(name).text(), declaration);
        if let Some((parameter, _)) = &found {
            line.set(name, Cell::new(parameter.name));
        } else if parameters::names_problem(&line.get(name).text()) {
            line.set(name, Cell::new(PROBLEM));
        }
        let beside = row_units.get(row).filter(|unit| !["-", "—"].contains(&unit.as_str()));
        let stated = |own: String| if own.is_empty() { beside.cloned().unwrap_or_default() } else { own };
        settings.push(found.map(|(parameter, own)| (parameter, stated(own))));
    }
    let field = |row: usize, column: usize| match &settings[row] {
        Some((parameter, stated)) if column == value => {
            Field { value: parameter.value, unit: Some(parameter.unit), stated }
        }
        _ => Field::TEXT,
    };
    let remarks = values::clean(&mut raw.lines, &names(roles), field, hints);
    raw.remarks.extend(remarks);
}
