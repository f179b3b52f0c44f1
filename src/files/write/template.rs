//! A workbook to fill in: a problem's example under headings with units, and help on every column.

use super::book::{Book, Entry, Heading};
use super::packed::{entries, text_format};
use crate::problems::{Kind, Scenario};
use crate::scenario::schema::{Column, Declaration, Others, TableSpec, Value, called, heading};
use crate::scenario::{PARAMETERS, PROBLEM, Table};
use crate::text::{Lang, Text, common, write as say};

/// It reads back as the example, so the user can run it first and then type over it.
pub fn template(problem: Kind, lang: Lang) -> Result<Vec<u8>, Text> {
    let example = Scenario::first(problem);
    let (declaration, mut book) = (problem.declaration(), Book::default());
    let titles = [say::TABLE, say::COLUMN, say::NEEDED, say::HELP];
    book.sheet(
        say::HELP.get(lang),
        &plain(&titles, lang),
        help(declaration).iter().map(|row| texts(row, lang)),
    )?;
    for spec in declaration.tables {
        let table = widened(spec, example.table(spec.name));
        let headings: Vec<Heading> =
            table.columns.iter().map(|name| column_heading(spec, name, lang)).collect();
        let rows = table.rows.iter().map(|row| entries(declaration, &table, row));
        book.sheet(called(spec.name, &spec.title).get(lang), &headings, rows)?;
    }
    let titles = [common::PARAMETER, common::VALUE, say::UNIT, say::HELP];
    book.sheet(
        called(PARAMETERS, &common::PARAMETERS).get(lang),
        &plain(&titles, lang),
        settings(&example, lang),
    )?;
    book.finish()
}

fn plain(titles: &[Text], lang: Lang) -> Vec<Heading> {
    titles.iter().map(|title| Heading { title: title.get(lang).into(), ..Heading::default() }).collect()
}

fn texts(row: &[Text], lang: Lang) -> Vec<Entry<'static>> {
    row.iter().map(|text| Entry::Text(text.get(lang).to_owned().into())).collect()
}

/// The example's table with every declared column, but only its own kind of position.
fn widened(spec: &TableSpec, example: Option<&Table>) -> Table {
    let example = example.cloned().unwrap_or_default();
    let unused = if example.column("x").is_some() { ["lon", "lat"] } else { ["x", "y"] };
    let declared = spec.columns.iter().map(|column| column.name).filter(|name| !unused.contains(name));
    let own = example.columns.iter().map(String::as_str).filter(|name| spec.column(name).is_none());
    let columns: Vec<&str> = declared.chain(own).collect();
    let mut table = Table::new(spec.name, columns.iter().copied());
    example.rows.iter().for_each(|row| table.push(columns.iter().map(|name| example.cell(row, name))));
    table
}

fn title(column: &Column) -> Text {
    heading(&called(column.name, &column.title), &column.unit.label())
}

fn column_heading(spec: &TableSpec, name: &str, lang: Lang) -> Heading {
    let (title, help) = match spec.column(name) {
        Some(column) => (title(column), column.value.explained(&column.help)),
        None => (Text::of(name), others_help(spec).unwrap_or_default()),
    };
    Heading {
        title: title.get(lang).into(),
        format: text_format(Some(spec), name),
        help: help.get(lang).into(),
    }
}

fn others_help(spec: &TableSpec) -> Option<Text> {
    match spec.others {
        Others::Unused => None,
        Others::Criteria => Some(say::CRITERIA_HELP),
        Others::PerId(table) => Some(say::per_id_help(table)),
    }
}

fn help(declaration: &Declaration) -> Vec<[Text; 4]> {
    let needed = |required| if required { common::YES } else { common::NO };
    let mut rows = vec![[declaration.title.clone(), Text::EMPTY, Text::EMPTY, say::HOW_TO_FILL]];
    for spec in declaration.tables {
        let name = called(spec.name, &spec.title);
        rows.push([name, Text::EMPTY, needed(spec.required), others_help(spec).unwrap_or_default()]);
        let row = |column: &Column| {
            [Text::EMPTY, title(column), needed(column.required), column.value.explained(&column.help)]
        };
        rows.extend(spec.columns.iter().map(row));
    }
    rows
}

/// Every parameter, at the example's value or else its default.
fn settings(example: &Scenario, lang: Lang) -> Vec<Vec<Entry<'static>>> {
    let problem = texts(&[PROBLEM, example.problem.name()].map(Text::of), lang);
    let rows = example.problem.declaration().settings().map(|parameter| {
        let value = example.parameter(parameter.name).unwrap_or(parameter.default);
        let help = common::labelled(&parameter.title, parameter.value.explained(&parameter.help));
        let mut row = texts(&[Text::of(parameter.name), Text::of(value), parameter.unit.label(), help], lang);
        if let (Value::Number(_), Ok(number)) = (parameter.value, value.parse()) {
            row[1] = Entry::Number(number);
        }
        row
    });
    [problem].into_iter().chain(rows).collect()
}
