//! Text with commas, semicolons or tabs between its cells.

use super::grid::{Cell, Grid, Line, SizeBudget};
use super::words;
use crate::files::write;
use crate::scenario::{Diagnostic, limits};
use crate::text::{Text, read as say};
use std::borrow::Cow;
use std::cmp::Reverse;

/// In order of preference: a comma is the likeliest to be part of a value.
const SEPARATORS: [u8; 4] = [b'\t', b';', b',', b'|'];

pub(super) fn grid(text: &str, budget: &mut SizeBudget) -> Result<Grid, Text> {
    let text = with_plain_line_ends(text.trim_start_matches('\u{feff}'));
    if text.split('\n').any(|line| line.len() as u64 > limits::MEGABYTE) {
        return Err(say::too_many_columns(limits::COLUMNS));
    }
    let (separator, text) = declared_separator(&text).unwrap_or_else(|| (likeliest_separator(&text), &text));
    let mut grid = Grid { separator: Some(separator), ..Grid::default() };
    for Record { number, fields, raw } in records(text, separator) {
        let Some(last) = (0..fields.len()).rfind(|&index| !words::trim(&fields[index]).is_empty()) else {
            continue;
        };
        SizeBudget::admit(grid.lines.len(), last)?;
        budget.take_cells(fields.len().min(limits::COLUMNS))?;
        if grid.remarks.is_empty() && fields.iter().any(|field| swallows_rows(field, raw)) {
            grid.remarks.push(Diagnostic::error(say::OPEN_QUOTE).rows([number]));
        }
        grid.lines.push(Line { number, cells: fields.iter().take(limits::COLUMNS).map(cell).collect() });
    }
    Ok(grid)
}

/// Cells copied from a spreadsheet, with their empty rows.
pub fn pasted_cells(text: &str) -> Vec<Vec<String>> {
    let mut rows = Vec::new();
    for Record { number, fields, raw } in records(&with_plain_line_ends(text), b'\t') {
        rows.resize(rows.len().max(number as usize - 1), Vec::new());
        let texts =
            |fields: &mut dyn Iterator<Item = &str>| fields.map(|field| cell(field).into_text()).collect();
        if fields.iter().any(|field| swallows_rows(field, raw)) {
            rows.extend(raw.lines().map(|line| texts(&mut line.split('\t'))));
        } else {
            rows.push(texts(&mut fields.iter()));
        }
    }
    rows
}

fn with_plain_line_ends(text: &str) -> Cow<'_, str> {
    if text.contains('\r') {
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text.into()
    }
}

/// Excel's `sep=;` line, which it neither shows nor counts as a row.
fn declared_separator(text: &str) -> Option<(u8, &str)> {
    let (first, rest) = text.split_once('\n')?;
    match first.trim_start_matches('"').as_bytes() {
        [s, e, p, b'=', separator, ..]
            if [*s, *e, *p].eq_ignore_ascii_case(b"sep") && separator.is_ascii() =>
        {
            Some((*separator, rest))
        }
        _ => None,
    }
}

/// The separator that cuts the most rows into the same number of cells.
fn likeliest_separator(text: &str) -> u8 {
    let agreement = |separator| {
        let widths = records(text, separator).take(60).map(|record| record.fields.len());
        let widths: Vec<usize> = widths.filter(|&width| width > 1).collect();
        widths.iter().map(|width| widths.iter().filter(|other| *other == width).count()).max()
    };
    let scored =
        SEPARATORS.into_iter().filter_map(|separator| Some((Reverse(agreement(separator)?), separator)));
    scored.min_by_key(|(agreement, _)| *agreement).map_or(b',', |(_, separator)| separator)
}

struct Record<'a> {
    number: u32,
    fields: csv::StringRecord,
    raw: &'a str,
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = Record<'_>> {
    let mut builder = csv::ReaderBuilder::new();
    let mut reader =
        builder.has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes());
    let (mut number, mut fields) = (0, csv::StringRecord::new());
    std::iter::from_fn(move || {
        let start = reader.position().byte() as usize;
        // Reading from a `&str` with ragged rows allowed cannot fail.
        reader.read_record(&mut fields).ok().filter(|&more| more)?;
        let span = text.get(start..reader.position().byte() as usize)?;
        // The csv crate passes over empty lines, which a spreadsheet counts.
        let raw = span.trim_start_matches('\n');
        number += 1 + (span.len() - raw.len()) as u32;
        Some(Record { number, fields: fields.clone(), raw })
    })
}

/// Whether a stray quotation mark has run this field on into the rows below.
fn swallows_rows(field: &str, raw: &str) -> bool {
    field.contains('\n') && !raw.contains(&format!("\"{}\"", field.replace('"', "\"\"")))
}

fn cell(field: &str) -> Cell {
    // A space after the separator hides the quotes from the csv crate; ="007" is how exports keep zeros.
    let quoted =
        [" \"", "=\""].iter().find_map(|open| field.strip_prefix(open)?.trim_end().strip_suffix('"'));
    Cell::new(write::unguarded(words::trim(quoted.unwrap_or(field))))
}
