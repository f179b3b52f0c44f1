//! xls: calamine gives the values, and a walk over the records ([MS-XLS] section 2.4) what it leaves out.

use super::format::NumberFormat;
use super::sheet::Sheet;
use super::{Sheets, cell, damaged, each_sheet};
use crate::files::read::grid::SizeBudget;
use crate::scenario::limits;
use crate::text::{Text, read as say};
use calamine::{Reader, Xls, XlsError, XlsOptions};
use std::collections::BTreeMap;
use std::io::{Cursor, Read};

const END: u16 = 0x000a;
const FORMULA: u16 = 0x0006;
const CONTINUED: u16 = 0x003c;
const COLUMN: u16 = 0x007d;
const SHEET: u16 = 0x0085;
const NUMBERS: u16 = 0x00bd;
const STYLE: u16 = 0x00e0;
const MERGES: u16 = 0x00e5;
const STRINGS: u16 = 0x00fc;
const NUMBER: u16 = 0x0203;
const ROW: u16 = 0x0208;
const SHORT_NUMBER: u16 = 0x027e;
const FORMAT: u16 = 0x041e;

pub fn xls(bytes: &[u8], budget: &mut SizeBudget) -> Result<Sheets, Text> {
    let stream = stream(bytes)?;
    let start = |(_, body): (u16, &[u8])| Some(u32::from_le_bytes(*body.first_chunk()?) as usize);
    let starts: Vec<Option<usize>> = records(&stream).filter(|(kind, _)| *kind == SHEET).map(start).collect();
    let mut parts = [Some(0)].iter().chain(&starts).filter_map(|&start| stream.get(start?..));
    if parts.any(|part| records(part).any(is_cut_short)) {
        return Err(damaged("a record is cut short"));
    }
    // calamine lays out every sheet in full on opening, so one far cell would take all the memory.
    let mut options = XlsOptions::default();
    options.max_cells = limits::CELLS;
    let mut book = Xls::new_with_options(Cursor::new(bytes), options).map_err(|fault| match fault {
        XlsError::CellLimitExceeded { .. } => say::too_many_cells(limits::CELLS),
        other => damaged(other),
    })?;
    let formats = formats(&stream);
    each_sheet(book.sheets_metadata().to_vec(), |name, index| {
        let (mut sheet, values) = (Sheet::new(budget), book.worksheet_range(name).map_err(damaged)?);
        let (top, left) = values.start().unwrap_or((0, 0));
        for (row, column, value) in values.used_cells() {
            sheet.put((top + row as u32, left + column as u32), cell(value))?;
        }
        // Programs that write formulas without working them out save each as empty text.
        let formulas = book.worksheet_formula(name).map_err(damaged)?;
        let (top, left) = formulas.start().unwrap_or((0, 0));
        let formulas = || {
            formulas
                .used_cells()
                .map(|(row, column, formula)| ((top + row as u32, left + column as u32), formula))
        };
        if formulas().all(|(at, _)| values.get_value(at).is_none_or(|value| cell(value).is_empty())) {
            formulas()
                .filter(|(_, formula)| !formula.contains("\"\""))
                .try_for_each(|(at, formula)| sheet.put_uncomputed(at, formula))?;
        }
        if let Some(own) = starts.get(index).and_then(|&start| stream.get(start?..)) {
            records(own).for_each(|(kind, body)| dress(kind, body, &formats, &mut sheet));
        }
        for area in book.merge_cells_by_sheet_name(name).map_err(damaged)? {
            sheet.merge(area.start, area.end)?;
        }
        Ok(sheet.finish())
    })
}

/// Empty for Excel 95 and earlier, whose records differ.
fn stream(bytes: &[u8]) -> Result<Vec<u8>, Text> {
    let mut stream = Vec::new();
    if let Ok(part) = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?.open_stream("Workbook") {
        part.take(bytes.len() as u64).read_to_end(&mut stream).map_err(damaged)?;
    }
    Ok(stream)
}

fn word(body: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*body.get(at..)?.first_chunk()?))
}

/// The kind and body of each record, up to the end of the workbook's own or of a sheet's.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, length) = (word(stream, 0).filter(|&kind| kind != END)?, word(stream, 2)?);
        let (body, rest) = stream[4..].split_at_checked(length.into())?;
        stream = rest;
        Some((kind, body))
    })
}

/// calamine trusts the counts in these records, and panics if they are false.
fn is_cut_short((kind, body): (u16, &[u8])) -> bool {
    match kind {
        MERGES => word(body, 0).is_none_or(|areas| body.len() < 2 + 8 * usize::from(areas)),
        NUMBERS => {
            let columns = word(body, 2).zip(word(body, body.len().saturating_sub(2)));
            columns
                .is_none_or(|(first, last)| first > last || body.len() < 12 + 6 * usize::from(last - first))
        }
        STRINGS => ends_in_a_header(body.get(8..).unwrap_or_default()),
        CONTINUED => body.is_empty(),
        _ => false,
    }
}

/// A string's text may run on into the next record, but its header may not.
fn ends_in_a_header(mut strings: &[u8]) -> bool {
    while let &[low, high, flags, ..] = strings {
        let [is_wide, is_extended, is_rich] = [1, 4, 8].map(|bit| usize::from(flags & bit != 0));
        let Some((header, rest)) = strings.split_at_checked(3 + 2 * is_rich + 4 * is_extended) else {
            return true;
        };
        let runs = is_rich * usize::from(word(header, 3).unwrap_or(0));
        let extension =
            header.last_chunk().filter(|_| is_extended == 1).map_or(0, |&size| u32::from_le_bytes(size));
        let length = (usize::from(u16::from_le_bytes([low, high])) << is_wide) + 4 * runs;
        strings = rest.get(length.saturating_add(extension as usize)..).unwrap_or_default();
    }
    false
}

/// The number format of each style.
fn formats(stream: &[u8]) -> Vec<Option<NumberFormat>> {
    let code = |(_, body): (u16, &[u8])| {
        let (length, is_wide, text) = (word(body, 2)?.into(), body.get(4)? & 1 == 1, &body[5..]);
        let units: Vec<u16> = (0..length)
            .map_while(
                |at: usize| if is_wide { word(text, 2 * at) } else { text.get(at).map(|&byte| byte.into()) },
            )
            .collect();
        Some((word(body, 0)?, NumberFormat::parse(&String::from_utf16_lossy(&units))))
    };
    let own: BTreeMap<u16, Option<NumberFormat>> =
        records(stream).filter(|(kind, _)| *kind == FORMAT).filter_map(code).collect();
    let format = |(_, body): (u16, &[u8])| {
        let number = word(body, 2)?;
        // Those below 50 are built in, though a file may spell them out in its author's currency.
        own.get(&number)
            .filter(|_| number >= 50)
            .cloned()
            .unwrap_or_else(|| NumberFormat::built_in(number.into()))
    };
    records(stream).filter(|(kind, _)| *kind == STYLE).take(1 << 16).map(format).collect()
}

/// Applies what one record says of number formats, or of hidden rows and columns.
fn dress(kind: u16, body: &[u8], formats: &[Option<NumberFormat>], sheet: &mut Sheet) {
    let Some((first, second)) = word(body, 0).map(u32::from).zip(word(body, 2).map(u32::from)) else {
        return;
    };
    let cells = match kind {
        NUMBER | SHORT_NUMBER | FORMULA => 1,
        NUMBERS => body.len().saturating_sub(6) / 6,
        _ => 0,
    };
    for cell in 0..cells {
        if let Some(Some(format)) = word(body, 4 + 6 * cell).and_then(|style| formats.get(usize::from(style)))
        {
            sheet.format((first, second + cell as u32), format);
        }
    }
    match kind {
        ROW if word(body, 12).is_some_and(|flags| flags & 0x20 != 0) => sheet.hide_rows(first..=first),
        COLUMN if word(body, 8).is_some_and(|flags| flags & 1 != 0) => sheet.hide_columns(first..=second),
        _ => {}
    }
}
