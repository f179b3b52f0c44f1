//! A scenario in one file: a zip of its folder, or a workbook.

use super::book::{Book, Entry, Heading};
use super::folder;
use crate::files::read::File;
use crate::problems::Scenario;
use crate::scenario::schema::{Declaration, Others, TableSpec, Value};
use crate::scenario::{PARAMETERS, Row, Table};
use crate::text::{Text, write as say};
use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;
use zip::{ZipWriter, result::ZipResult};

pub fn zip(scenario: &Scenario) -> Result<Vec<u8>, Text> {
    archive(folder(scenario))
}

/// Any files as a zip. It holds no times, so equal files give equal bytes.
pub fn archive(files: impl IntoIterator<Item = File>) -> Result<Vec<u8>, Text> {
    let pack = || -> ZipResult<Vec<u8>> {
        let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
        for file in files {
            writer.start_file(file.name, SimpleFileOptions::default())?;
            writer.write_all(&file.bytes)?;
        }
        Ok(writer.finish()?.into_inner())
    };
    pack().map_err(|cause| say::failed(cause.to_string()))
}

/// A sheet for each table, under its canonical names.
pub fn xlsx(scenario: &Scenario) -> Result<Vec<u8>, Text> {
    let (declaration, mut book) = (scenario.problem.declaration(), Book::default());
    for table in &scenario.tables {
        let spec = declaration.table(&table.name);
        let heading = |name: &String| Heading {
            title: name.clone(),
            format: text_format(spec, name),
            ..Heading::default()
        };
        let headings: Vec<Heading> = table.columns.iter().map(heading).collect();
        book.sheet(&table.name, &headings, table.rows.iter().map(|row| entries(declaration, table, row)))?;
    }
    book.finish()
}

/// Keeps an id that is typed later, such as 007, from turning into a number.
pub(super) fn text_format(spec: Option<&TableSpec>, column: &str) -> Option<String> {
    let declared = spec.filter(|spec| spec.name != PARAMETERS)?.column(column)?;
    matches!(declared.value, Value::Id | Value::Text).then(|| "@".into())
}

/// Numbers where the declaration has numbers, and text everywhere else.
pub(super) fn entries<'a>(declaration: &Declaration, table: &Table, row: &'a Row) -> Vec<Entry<'a>> {
    let spec = declaration.table(&table.name);
    let entry = |(name, cell): (&String, &'a String)| {
        let declared = match (table.name == PARAMETERS && name == "value", spec) {
            (true, _) => declaration.parameter(table.cell(row, "name")).map(|parameter| parameter.value),
            (false, spec) => spec.and_then(|spec| spec.column(name)).map(|column| column.value),
        };
        let is_counted = spec.is_some_and(|spec| spec.others != Others::Unused);
        let number = cell.parse::<f64>().ok().filter(|number| number.is_finite());
        match (declared, number) {
            (Some(Value::Number(_)), Some(number)) => Entry::Number(number),
            // In the user's own columns, only where no zero or digit would be lost.
            (None, Some(number)) if is_counted || number.to_string() == *cell => Entry::Number(number),
            _ => Entry::Text(cell.into()),
        }
    };
    table.columns.iter().zip(&row.cells).map(entry).collect()
}
