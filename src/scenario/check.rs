//! Checks every table and parameter against the problem's declaration.

use super::schema::{Declaration, Others, Range, Shape, TableSpec, Value};
use super::{
    CURRENT_PLAN, Diagnostic, PARAMETERS, PROBLEM, Row, Severity, Table, Tables, grouped, positions, scales,
};
use crate::sort::StableSort;
use crate::text::{Text, check as say, common};
use std::collections::BTreeMap;

/// Past this many findings in one table, the rest are only counted.
const LISTED: usize = 200;
const SPREADSHEET_ERRORS: [&str; 9] =
    ["#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!", "#CALC!"];

pub(crate) fn check(scenario: Tables) -> Vec<Diagnostic> {
    let declaration = scenario.declaration;
    let mut found = Vec::new();
    for spec in declaration.all_tables() {
        let mut faults = match scenario.table(spec.name) {
            Some(table) => grouped(check_table(scenario, table, spec)),
            None if spec.required => {
                vec![Diagnostic::error(say::missing_table(spec.needed_columns()))]
            }
            None => continue,
        };
        if faults.len() > LISTED {
            faults.stable_sort_by_key(|fault| fault.severity);
            let rest = faults.split_off(LISTED);
            faults.push(Diagnostic {
                severity: rest[0].severity,
                ..Diagnostic::error(say::more_faults(rest.len()))
            });
        }
        let gravest = if spec.name == CURRENT_PLAN { Severity::Warning } else { Severity::Error };
        let placed = |fault: Diagnostic| Diagnostic {
            severity: fault.severity.max(gravest),
            ..fault.table(spec.name)
        };
        found.extend(faults.into_iter().map(placed));
    }
    let strangers = scenario.all.iter().filter(|table| declaration.table(&table.name).is_none());
    found.extend(strangers.map(|table| Diagnostic::note(say::UNUSED_TABLE).table(&table.name)));
    if let Some(table) = scenario.table(PARAMETERS) {
        found.extend(check_parameters(table, declaration).into_iter().map(|fault| fault.table(PARAMETERS)));
    }
    let placed = positions::placed(scenario);
    found.extend(positions::check_together(&placed));
    found.extend(scales::check(scenario, &placed));
    found
}

fn check_table(scenario: Tables, table: &Table, spec: &TableSpec) -> Vec<Diagnostic> {
    if table.rows.len() > spec.row_limit() {
        return vec![Diagnostic::error(say::too_many_rows(table.rows.len(), spec.row_limit()))];
    }
    let mut found = check_header(scenario, table, spec);
    if table.rows.is_empty() && spec.required {
        found.push(Diagnostic::error(say::EMPTY_TABLE));
    }
    let swapped = positions::swapped_rows(table, spec);
    let mut in_rows = Vec::new();
    for (index, name) in table.columns.iter().enumerate() {
        let (value, required) = match (spec.column(name), spec.others) {
            (Some(column), _) => (column.value, column.required),
            (None, Others::PerId(owner)) if has_id(scenario, owner, name) => {
                (Value::Number(Range::AMOUNT), false)
            }
            (None, _) => continue,
        };
        for row in &table.rows {
            let fault = match row.get(index) {
                "" => required.then_some(say::EMPTY_CELL),
                _ if name == "lat" && swapped.binary_search(&row.line).is_ok() => None,
                cell if required && SPREADSHEET_ERRORS.contains(&cell) && value.check(cell).is_ok() => {
                    Some(say::spreadsheet_error(cell))
                }
                cell => value.check(cell).err(),
            };
            in_rows.extend(fault.map(|message| Diagnostic::error(message).rows([row.line]).column(name)));
        }
        if value == Value::Id || (spec.name == "stations" && ["station", "line"].contains(&&**name)) {
            in_rows.extend(near_misses(table, index).map(|warning| warning.column(name)));
        }
        if value == Value::Id {
            let repeats = repeats(table.rows.iter().map(|row| (row.get(index), row.line)));
            in_rows.extend(
                repeats.map(|(id, lines)| Diagnostic::error(say::repeated_id(id)).rows(lines).column(name)),
            );
        }
    }
    in_rows.extend(spec.ascending.iter().flat_map(|columns| check_order(table, spec, columns)));
    if spec.shape == Shape::Places {
        in_rows.extend(positions::check_rows(table, spec, &swapped));
    }
    in_rows.stable_sort_by_key(|fault| fault.rows.first().copied());
    found.extend(in_rows);
    found
}

fn has_id(scenario: Tables, table: &str, id: &str) -> bool {
    scenario.table(table).is_some_and(|table| table.ids().any(|known| known == id))
}

fn check_header(scenario: Tables, table: &Table, spec: &TableSpec) -> Vec<Diagnostic> {
    let unused =
        table.columns.iter().filter(|name| spec.column(name).is_none() && spec.others == Others::Unused);
    let unused = Some(Text::list(unused)).filter(|names| !names.is_empty()).map(say::unused_headings);
    let fault = |cause: Text, column| {
        Diagnostic::error(Text::sentences([cause].into_iter().chain(unused.clone()))).column(column)
    };
    let missing = spec.columns.iter().filter(|column| column.required && table.column(column.name).is_none());
    let mut found: Vec<_> = missing.map(|column| fault(say::MISSING_COLUMN, column.name)).collect();
    let pairs = scenario.declaration.tables.iter().find(|spec| spec.shape == Shape::Pairs);
    let absent = pairs.filter(|spec| scenario.table(spec.name).is_none_or(|pairs| pairs.rows.is_empty()));
    let is_placed = ["lon", "lat", "x", "y"].iter().any(|axis| table.column(axis).is_some());
    if spec.shape == Shape::Places && spec.required && !table.rows.is_empty() && !is_placed {
        found.extend(absent.map(|pairs| fault(say::no_positions(pairs.label()), "lon")));
    }
    for (index, name) in table.columns.iter().enumerate() {
        let holds_notes = || spec.others == Others::Criteria && !table.has_numbers(index);
        if spec.column(name).is_none() && (spec.others == Others::Unused || holds_notes()) {
            found.push(Diagnostic::note(say::UNUSED_COLUMN).column(name));
        } else if table.column(name) != Some(index) {
            found.push(Diagnostic::error(say::REPEATED_COLUMN).column(name));
        }
    }
    found
}

fn check_order(table: &Table, spec: &TableSpec, columns: &[&str]) -> Vec<Diagnostic> {
    let fault = |row| {
        let number = |name| Some((name, table.cell(row, name).parse::<f64>().ok()?));
        let filled: Vec<(&str, f64)> = columns.iter().copied().filter_map(number).collect();
        let pair = filled.windows(2).find(|pair| pair[0].1 > pair[1].1)?;
        let (lower, higher) = (pair[0].0, pair[1].0);
        let message = say::out_of_order(
            spec.called(lower),
            table.cell(row, lower),
            spec.called(higher),
            table.cell(row, higher),
        );
        Some(Diagnostic::error(message).rows([row.line]).column(higher))
    };
    table.rows.iter().filter_map(fault).collect()
}

/// A name without what the eye passes over: case, spaces, and the shapes of quotes, dashes and brackets.
pub(super) fn loosely(name: &str) -> impl Iterator<Item = char> {
    let plain = |character| match character {
        '‘' | '’' | '`' | '´' => '\'',
        '“' | '”' => '"',
        '‐'..='―' | '−' => '-',
        '！'..='～' => char::from_u32(character as u32 - 0xfee0).unwrap_or(character),
        _ => character,
    };
    name.chars().filter(|character| !character.is_whitespace()).map(plain).flat_map(char::to_lowercase)
}

/// Names in a column that count as different, and look the same.
fn near_misses(table: &Table, column: usize) -> impl Iterator<Item = Diagnostic> {
    let mut firsts: BTreeMap<String, &Row> = BTreeMap::new();
    table.rows.iter().filter_map(move |row| {
        let first = *firsts.entry(loosely(row.get(column)).collect()).or_insert(row);
        let warning = || Diagnostic::warning(say::near_miss(first.get(column), row.get(column)));
        (first.get(column) != row.get(column)).then(|| warning().rows([first.line, row.line]))
    })
}

/// Each value that stands on several rows, with those rows.
fn repeats<'a>(cells: impl Iterator<Item = (&'a str, u32)>) -> impl Iterator<Item = (&'a str, Vec<u32>)> {
    let mut lines: BTreeMap<&str, Vec<u32>> = BTreeMap::new();
    for (value, line) in cells.filter(|(value, _)| !value.is_empty()) {
        lines.entry(value).or_default().push(line);
    }
    lines.into_iter().filter(|(_, lines)| lines.len() > 1)
}

fn check_parameters(table: &Table, declaration: &Declaration) -> Vec<Diagnostic> {
    let names = table.rows.iter().map(|row| (table.cell(row, "name"), row.line));
    let repeated =
        |(name, lines)| Diagnostic::error(say::repeated_parameter(name)).rows(lines).column("name");
    let mut found: Vec<_> = repeats(names).take(LISTED).map(repeated).collect();
    for row in table.rows.iter().take(LISTED) {
        let name = table.cell(row, "name");
        if name == PROBLEM || name.is_empty() {
            continue;
        }
        match check_parameter(declaration, name, table.cell(row, "value")) {
            Ok(()) => {}
            Err(fault) if declaration.parameter(name).is_some() => {
                found.push(Diagnostic::error(fault).rows([row.line]).column("value"));
            }
            Err(unknown) => {
                let message = Text::sentences([unknown, say::PARAMETER_IGNORED]);
                found.push(Diagnostic::warning(message).rows([row.line]).column("name"));
            }
        }
    }
    found
}

/// Whether the problem has this parameter, and the value suits it. An empty value stands for the default.
pub fn check_parameter(declaration: &Declaration, name: &str, value: &str) -> Result<(), Text> {
    let Some(parameter) = declaration.parameter(name) else {
        let known = declaration.settings().map(|parameter| parameter.name);
        let likeness = |known: &str| strsim::normalized_damerau_levenshtein(known, name);
        return Err(match known.clone().max_by(|a, b| likeness(a).total_cmp(&likeness(b))) {
            Some(meant) if likeness(meant) >= 0.6 => say::misspelt_parameter(name, meant),
            _ => say::unknown_parameter(name, Text::join(known, &Text::of(", "))),
        });
    };
    if value.is_empty() {
        Ok(())
    } else {
        parameter.value.check(value).map_err(|fault| common::labelled(name, fault))
    }
}
