//! ods, streamed from its `content.xml`. calamine would lay out every repeated cell, and tells of no merge,
//! hidden row or format.

use super::format::NumberFormat;
use super::sheet::{Address, Sheet};
use super::xml::{self, Node, Tag};
use super::{Sheets, clock};
use crate::files::read::grid::{Cell, SizeBudget};
use crate::text::{Text, read as say};
use std::collections::BTreeSet;
use std::io::Read;

pub fn ods(content: impl Read, budget: &mut SizeBudget) -> Result<Sheets, Text> {
    let (mut sheets, mut sheet) = (Sheets::new(), Sheet::new(budget));
    let (mut style, mut hidden_styles) = (String::new(), BTreeSet::new());
    let (mut table, mut is_in_body) = (None::<Cursor>, false);
    xml::walk(content, |node| {
        match (node, &mut table) {
            (Node::Open("body", _), None) => is_in_body = true,
            (Node::Open("text" | "presentation", _), None) if is_in_body => {
                return Err(say::unreadable_format("OpenDocument"));
            }
            (Node::Open("style", tag), None) => {
                style = tag.get("name").map_or_else(String::new, String::from)
            }
            (Node::Open("table-properties", tag), None) if tag.get("display").as_deref() == Some("false") => {
                hidden_styles.insert(style.clone());
            }
            (Node::Open("table", tag), None) => {
                let is_hidden = tag.get("style-name").is_some_and(|style| hidden_styles.contains(&*style));
                table = Some(Cursor {
                    name: tag.get("name").map_or_else(String::new, String::from),
                    is_hidden,
                    ..Cursor::default()
                });
            }
            (Node::Close("table"), Some(cursor)) if cursor.aside == 0 => {
                cursor.merges.iter().try_for_each(|&(start, end)| sheet.merge(start, end))?;
                let grid = sheet.finish();
                sheets.push((std::mem::take(&mut cursor.name), (!cursor.is_hidden).then_some(grid)));
                table = None;
            }
            (node, Some(cursor)) if !cursor.is_hidden => cursor.visit(node, &mut sheet)?,
            _ => {}
        }
        Ok(())
    })?;
    if table.is_some() { Err(super::damaged("content.xml")) } else { Ok(sheets) }
}

/// How far a sheet has been read.
#[derive(Default)]
struct Cursor {
    name: String,
    is_hidden: bool,
    at: Address,
    declared_columns: u32,
    /// How many times the open row is repeated, and whether it is hidden.
    row: (u32, bool),
    cell: Option<OpenCell>,
    /// The depth inside comments and drawings, whose text is not the cell's.
    aside: usize,
    merges: Vec<(Address, Address)>,
}

#[derive(Default)]
struct OpenCell {
    repeats: u32,
    /// What its attributes give, unless it is text or an error.
    value: Option<Cell>,
    is_percentage: bool,
    /// Given if the cell has a formula and no value.
    uncomputed: Option<String>,
    shown: String,
    in_paragraph: bool,
}

impl Cursor {
    fn visit(&mut self, node: Node, sheet: &mut Sheet) -> Result<(), Text> {
        let count = |tag: &Tag, name| tag.number::<u32>(name).unwrap_or(1).max(1);
        let is_hidden = |tag: &Tag| tag.get("visibility").is_some_and(|visibility| visibility != "visible");
        match (node, &mut self.cell) {
            (Node::Open("annotation" | "frame" | "custom-shape" | "shapes", _), _) => self.aside += 1,
            (Node::Close("annotation" | "frame" | "custom-shape" | "shapes"), _) => {
                self.aside = self.aside.saturating_sub(1)
            }
            _ if self.aside > 0 => {}
            (Node::Open("table-column", tag), _) => {
                let first = self.declared_columns;
                self.declared_columns = first.saturating_add(count(&tag, "number-columns-repeated"));
                if is_hidden(&tag) {
                    sheet.hide_columns(first..=self.declared_columns - 1);
                }
            }
            (Node::Open("table-row", tag), _) => {
                self.row = (count(&tag, "number-rows-repeated"), is_hidden(&tag))
            }
            (Node::Close("table-row"), _) => {
                let next = self.at.0.saturating_add(self.row.0);
                if self.row.1 && next > self.at.0 {
                    sheet.hide_rows(self.at.0..=next - 1);
                }
                self.at = (next, 0);
            }
            (Node::Open(name @ ("table-cell" | "covered-table-cell"), tag), _) => {
                let [down, across] =
                    ["number-rows-spanned", "number-columns-spanned"].map(|name| count(&tag, name) - 1);
                if down > 0 {
                    self.merges
                        .push((self.at, (self.at.0.saturating_add(down), self.at.1.saturating_add(across))));
                }
                let repeats = count(&tag, "number-columns-repeated");
                match name {
                    "table-cell" => self.cell = Some(OpenCell::new(&tag, repeats)),
                    // What a merge covers is not shown, and so is not read.
                    _ => self.at.1 = self.at.1.saturating_add(repeats),
                }
            }
            (Node::Close("table-cell"), cell) => cell.take().map_or(Ok(()), |cell| self.put(cell, sheet))?,
            (Node::Open("p", _), Some(cell)) => {
                cell.shown.extend((!cell.shown.is_empty()).then_some('\n'));
                cell.in_paragraph = true;
            }
            (Node::Close("p"), Some(cell)) => cell.in_paragraph = false,
            (Node::Open("s", tag), Some(cell)) => {
                cell.shown += &" ".repeat(count(&tag, "c").min(20) as usize)
            }
            (Node::Open("tab", _), Some(cell)) => cell.shown.push('\t'),
            (Node::Open("line-break", _), Some(cell)) => cell.shown.push('\n'),
            (Node::Text(text), Some(cell)) if cell.in_paragraph => cell.shown += text,
            _ => {}
        }
        Ok(())
    }

    fn put(&mut self, open: OpenCell, sheet: &mut Sheet) -> Result<(), Text> {
        let cell = match open.value {
            Some(Cell::Number(value)) => {
                let percent = || NumberFormat::built_in(9).filter(|_| open.is_percentage);
                let format = NumberFormat::infer(value, &open.shown, open.is_percentage).or_else(percent);
                format.map_or(Cell::Number(value), |format| format.apply(value))
            }
            other => other.unwrap_or_else(|| Cell::new(&open.shown)),
        };
        let (top, left) = self.at;
        self.at.1 = left.saturating_add(open.repeats);
        let uncomputed = open.uncomputed.filter(|_| cell.is_empty());
        if cell.is_empty() && uncomputed.is_none() {
            return Ok(());
        }
        // A few bytes can repeat a cell a billion times.
        SizeBudget::default().take_cells((self.row.0 as usize).saturating_mul(open.repeats as usize))?;
        for row in top..top.saturating_add(self.row.0) {
            for column in left..self.at.1 {
                match &uncomputed {
                    Some(formula) => sheet.put_uncomputed((row, column), formula)?,
                    None => sheet.put((row, column), cell.clone())?,
                }
            }
        }
        Ok(())
    }
}

impl OpenCell {
    fn new(tag: &Tag, repeats: u32) -> Self {
        let kind = tag.get("value-type");
        let value = match kind.as_deref() {
            Some("float" | "percentage" | "currency") => tag.number("value").map(Cell::Number),
            Some("time") => tag
                .get("time-value")
                .map(|span| Cell::Text(seconds(&span).map_or_else(|| span.to_string(), clock))),
            Some("date") => tag.get("date-value").map(|date| {
                Cell::new(
                    date.trim_end_matches("T00:00:00").replace('T', " ").trim_start_matches("1899-12-30 "),
                )
            }),
            Some("boolean") => tag.get("boolean-value").map(|truth| Cell::new(&truth)),
            _ => tag.get("string-value").filter(|text| !text.is_empty()).map(|text| Cell::new(&text)),
        };
        // LibreOffice saves no type for a formula that gives empty text.
        let formula = tag
            .get("formula")
            .filter(|formula| kind.as_deref() != Some("string") && !formula.contains("\"\""));
        let uncomputed =
            formula.map(|formula| formula.split_once('=').map_or(&*formula, |(_, rest)| rest).into());
        OpenCell {
            repeats,
            value,
            is_percentage: kind.as_deref() == Some("percentage"),
            uncomputed,
            ..OpenCell::default()
        }
    }
}

/// An ISO 8601 duration, such as `PT08H30M00S`, `PT30600S` or `P1DT2H`.
fn seconds(duration: &str) -> Option<f64> {
    let duration = duration.strip_prefix('P')?;
    let (days, mut time) = duration.split_once('T').unwrap_or((duration, ""));
    let mut total =
        if days.is_empty() { 0.0 } else { 86_400.0 * days.strip_suffix('D')?.parse::<f64>().ok()? };
    for (mark, size) in [('H', 3_600.0), ('M', 60.0), ('S', 1.0)] {
        if let Some((count, rest)) = time.split_once(mark) {
            (total, time) = (total + size * count.parse::<f64>().ok()?, rest);
        }
    }
    (time.is_empty() && (0.0..1e12).contains(&total)).then_some(total)
}
