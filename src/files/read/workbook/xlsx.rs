//! xlsx: calamine gives the values, and a second pass what it leaves out.

use super::format::NumberFormat;
use super::sheet::{Address, Sheet};
use super::xml::{self, Node, Tag};
use super::{Sheets, cell, damaged, each_sheet};
use crate::files::read::grid::SizeBudget;
use crate::files::read::unpack::Archive;
use crate::scenario::Diagnostic;
use crate::text::{Text, read as say};
use calamine::{Data, Reader, Xlsx};
use std::collections::BTreeMap;
use std::io::Cursor;

/// Streams the cells, so that one stray cell far from the rest costs nothing.
pub fn xlsx(bytes: &[u8], archive: &mut Archive, budget: &mut SizeBudget) -> Result<Sheets, Text> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (contents, formats) = (Contents::read(archive)?, formats(archive)?);
    each_sheet(book.sheets_metadata().to_vec(), |name, _| {
        let mut sheet = Sheet::new(budget);
        let (mut zeros, mut computed) = (Vec::new(), 0_usize);
        let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(found) = cells.next_cell_with_formula().map_err(damaged)? {
            match (Data::from(found.value), found.formula) {
                (Data::Empty, Some(formula)) => sheet.put_uncomputed(found.pos, &formula)?,
                (value, formula) => {
                    sheet.put(found.pos, cell(&value))?;
                    let is_zero = matches!(value, Data::Float(0.0) | Data::Int(0))
                        || matches!(value, Data::DateTime(time) if time.as_f64() == 0.0);
                    computed += usize::from(formula.is_some() && !is_zero);
                    if let Some(formula) = formula.filter(|_| is_zero) {
                        sheet.budget.take_bytes(formula.len() as u64)?;
                        zeros.push((found.pos, formula));
                    }
                }
            }
        }
        // Programs that write formulas without working them out save a 0, and most ask for a recalculation.
        if contents.wants_recalculation && computed == 0 {
            zeros.iter().try_for_each(|(address, formula)| sheet.put_uncomputed(*address, formula))?;
        } else if !zeros.is_empty() && (contents.wants_recalculation || computed == 0) {
            let mut rows: Vec<u32> = zeros.iter().map(|((row, _), _)| row.saturating_add(1)).collect();
            rows.dedup();
            sheet.remarks.push(Diagnostic::warning(say::ZERO_FORMULAS).rows(rows));
        }
        if let Some(path) = contents.paths.get(name) {
            dress(archive, path, &formats, &mut sheet)?;
        }
        Ok(sheet.finish())
    })
}

/// Visits the tags that open in a part, if the workbook has it.
fn tags(
    archive: &mut Archive,
    path: &str,
    mut visit: impl FnMut(&str, Tag) -> Result<(), Text>,
) -> Result<(), Text> {
    let parts = archive.len();
    let is_wanted = |index: &usize| {
        archive.by_index_raw(*index).is_ok_and(|entry| {
            String::from_utf8_lossy(entry.name_raw()).replace('\\', "/").eq_ignore_ascii_case(path)
        })
    };
    let Some(index) = (0..parts).find(is_wanted) else { return Ok(()) };
    xml::walk(archive.by_index(index).map_err(damaged)?, |node| match node {
        Node::Open(name, tag) => visit(name, tag),
        _ => Ok(()),
    })
}

#[derive(Default)]
struct Contents {
    /// Of each sheet's part, by the sheet's name.
    paths: BTreeMap<String, String>,
    wants_recalculation: bool,
}

impl Contents {
    fn read(archive: &mut Archive) -> Result<Self, Text> {
        let (mut contents, mut targets) = (Contents::default(), BTreeMap::new());
        tags(archive, "xl/_rels/workbook.xml.rels", |_, tag| {
            let path = tag
                .get("Target")
                .map(|target| format!("xl/{}", target.trim_start_matches('/').trim_start_matches("xl/")));
            targets.extend(tag.get("Id").map(String::from).zip(path));
            Ok(())
        })?;
        tags(archive, "xl/workbook.xml", |name, tag| {
            let path = tag.get("id").filter(|_| name == "sheet").and_then(|id| targets.remove(&*id));
            contents.paths.extend(tag.get("name").map(String::from).zip(path));
            contents.wants_recalculation |= name == "calcPr" && tag.is_set("fullCalcOnLoad");
            Ok(())
        })?;
        Ok(contents)
    }
}

/// The number format of each style.
fn formats(archive: &mut Archive) -> Result<Vec<Option<NumberFormat>>, Text> {
    let (mut own, mut styles, mut section) = (BTreeMap::new(), Vec::new(), String::new());
    tags(archive, "xl/styles.xml", |name, tag| {
        match (name, section.as_str(), tag.number::<u32>("numFmtId")) {
            ("numFmts" | "cellStyleXfs" | "cellXfs" | "dxfs", ..) => section = name.into(),
            ("numFmt", "numFmts", Some(number)) => {
                own.insert(number, tag.get("formatCode").and_then(|code| NumberFormat::parse(&code)));
            }
            ("xf", "cellXfs", number) => styles.push(number.unwrap_or(0)),
            _ => {}
        }
        Ok(())
    })?;
    // A cell names its style with 16 bits at most.
    let format = |number| own.get(&number).cloned().unwrap_or_else(|| NumberFormat::built_in(number));
    Ok(styles.into_iter().take(1 << 16).map(format).collect())
}

/// Gives the sheet its number formats, hidden rows and columns, and merged cells.
fn dress(
    archive: &mut Archive,
    path: &str,
    formats: &[Option<NumberFormat>],
    sheet: &mut Sheet,
) -> Result<(), Text> {
    let has_formats = formats.iter().any(Option::is_some);
    let (mut row, mut next_row, mut next_column) = (0, 0_u32, 0);
    tags(archive, path, |name, tag| {
        let from_one = |name| tag.number::<u32>(name)?.checked_sub(1);
        match name {
            "row" => {
                row = from_one("r").unwrap_or(next_row);
                (next_row, next_column) = (row.saturating_add(1), 0);
                if tag.is_set("hidden") {
                    sheet.hide_rows(row..=row);
                }
            }
            "c" if has_formats => {
                let at = tag.get("r").and_then(|name| address(&name)).unwrap_or((row, next_column));
                next_column = at.1.saturating_add(1);
                if let Some(Some(format)) = formats.get(tag.number("s").unwrap_or(0)) {
                    sheet.format(at, format);
                }
            }
            "col" if tag.is_set("hidden") => {
                from_one("min")
                    .zip(from_one("max"))
                    .into_iter()
                    .for_each(|(first, last)| sheet.hide_columns(first..=last));
            }
            "mergeCell" => {
                let corners = tag.get("ref").and_then(|area| {
                    area.split_once(':').and_then(|(start, end)| address(start).zip(address(end)))
                });
                corners.map_or(Ok(()), |(start, end)| sheet.merge(start, end))?;
            }
            _ => {}
        }
        Ok(())
    })
}

/// "B3" is (2, 1).
fn address(name: &str) -> Option<Address> {
    let (letters, digits) =
        name.split_at(name.find(|c: char| !c.is_ascii_uppercase()).filter(|at| (1..=3).contains(at))?);
    let column = letters.bytes().fold(0, |column, letter| column * 26 + u32::from(letter - b'A') + 1);
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column - 1))
}
