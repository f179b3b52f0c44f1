//! Files as people bring them.

mod cases;
mod commands;
mod decision_tables;
mod editing;
mod encodings;
mod guesses;
mod habits;
mod labels;
mod layouts;
mod limits;
mod loads;
mod messages;
mod numbers;
mod peoples_workbooks;
mod round_trips;
mod samples;
mod workbooks;

use crate::support::{self, assert_says};
use freightfront::files::read::{self, File, Options, Reading};
use freightfront::problems::examples::Example;
use freightfront::{Diagnostic, Diagnostics, Scenario, Settings, Table};

fn file(name: &str, bytes: impl Into<Vec<u8>>) -> File {
    File { name: name.into(), bytes: bytes.into() }
}

/// Each sheet's rows are lines, with `|` between the cells.
fn workbook(sheets: &[(&str, &str)]) -> File {
    let mut book = rust_xlsxwriter::Workbook::new();
    for (name, text) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (line, row) in text.lines().zip(0..) {
            for (cell, column) in line.split('|').map(str::trim).zip(0..).filter(|(cell, _)| !cell.is_empty())
            {
                match cell.parse::<f64>() {
                    Ok(number) => sheet.write(row, column, number).unwrap(),
                    Err(_) => sheet.write(row, column, cell).unwrap(),
                };
            }
        }
    }
    file("Book1.xlsx", book.save_to_buffer().unwrap())
}

fn examples() -> impl Iterator<Item = Scenario> {
    Example::all().map(|example| example.scenario())
}

fn open(files: &[File]) -> Result<Reading, Diagnostics> {
    read::read(files, None, &Options::default())
}

/// Drops one file on a built-in example.
fn drop_on(example: &str, name: &str, bytes: impl Into<Vec<u8>>) -> Result<Reading, Diagnostics> {
    read::read(&[file(name, bytes)], Some(&support::example(example)), &Options::default())
}

fn cities(text: &str) -> Result<Reading, Diagnostics> {
    drop_on("hubei-relief", "cities.csv", text)
}

fn column<'a>(reading: &'a Reading, table: &str, name: &str) -> Vec<&'a str> {
    let table = reading.scenario.table(table).unwrap();
    table.rows.iter().map(|row| table.cell(row, name)).collect()
}

fn said(remarks: &[Diagnostic]) -> String {
    Diagnostics(remarks.to_vec()).to_string()
}

/// Every filled cell of `expected` is in `found`, in the same row and under the same name. Numbers are
/// compared by value.
#[track_caller]
fn assert_same_table(found: &Table, expected: &Table, how: &str) {
    assert_eq!(found.rows.len(), expected.rows.len(), "rows of {} {how}", expected.name);
    for (found_row, row) in found.rows.iter().zip(&expected.rows) {
        for name in &expected.columns {
            let (read, written) = (found.cell(found_row, name), expected.cell(row, name));
            let is_text = ["id", "from", "to", "line", "station", "name"].contains(&name.as_str());
            let same_number = !is_text && written.parse::<f64>().is_ok_and(|it| read.parse() == Ok(it));
            assert!(
                read == written || same_number,
                "{} {name} {how}: {read:?} for {written:?}",
                expected.name
            );
        }
    }
}

#[track_caller]
fn assert_same(found: &Scenario, expected: &Scenario, how: &str) {
    let names = |scenario: &Scenario| scenario.tables.iter().map(|it| it.name.clone()).collect::<Vec<_>>();
    assert_eq!((found.problem, names(found)), (expected.problem, names(expected)), "{how}");
    found
        .tables
        .iter()
        .zip(&expected.tables)
        .for_each(|(found, expected)| assert_same_table(found, expected, how));
}

/// The result file of a short run of the paper's algorithm.
fn result(scenario: &Scenario) -> String {
    let algorithm = scenario.problem.declaration().paper.algorithm;
    let settings = Settings { algorithm, population: Some(12), generations: Some(3), ..Settings::default() };
    support::solve(scenario, &settings).to_json()
}
