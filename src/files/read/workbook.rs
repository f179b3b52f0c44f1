//! The sheets of xlsx, xls and ods workbooks.

use super::grid::{Cell, Grid, Line, SizeBudget};
use crate::scenario::Diagnostic;
use crate::sort::StableSort;
use crate::text::{Text, read as say};
use calamine::{Data, Dimensions, ExcelDateTime, Ods, Range, Reader, SheetType, SheetVisible, Xls, Xlsx};
use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::Cursor;

type Bytes<'a> = Cursor<&'a [u8]>;

/// A sheet's name, and its cells unless it is hidden.
pub(super) type Sheets = Vec<(String, Option<Grid>)>;

pub(super) fn damaged(cause: impl Display) -> Text {
    let cause = cause.to_string();
    if cause.to_lowercase().contains("password") { say::PASSWORD } else { say::damaged_file(cause) }
}

/// Streams the cells, so that one stray cell far from the rest costs nothing.
pub(super) fn xlsx(bytes: &[u8], budget: &mut SizeBudget) -> Result<Sheets, Text> {
    sheets(bytes, budget, |book: &mut Xlsx<Bytes>, name, sheet| {
        let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(found) = cells.next_cell_with_formula().map_err(damaged)? {
            match (Data::from(found.value), found.formula) {
                (Data::Empty, Some(formula)) => {
                    sheet.uncomputed.push(found.pos.0.saturating_add(1));
                    sheet.put(found.pos, Cell::Text(format!("={formula}")))?;
                }
                (value, _) => sheet.put(found.pos, cell(&value))?,
            }
        }
        drop(cells);
        // Finding the merged cells takes a second pass, which a sheet with no gaps can do without.
        let widths = || sheet.lines.values().map(|line| line.filled().count());
        if widths().min() == widths().max() {
            return Ok(());
        }
        sheet.fill_down(&book.merge_cells_by_sheet_name(name).map_err(damaged)?)
    })
}

pub(super) fn xls(bytes: &[u8], budget: &mut SizeBudget) -> Result<Sheets, Text> {
    sheets(bytes, budget, |book: &mut Xls<Bytes>, name, sheet| {
        sheet.put_all(&book.worksheet_range(name).map_err(damaged)?)?;
        sheet.fill_down(&book.merge_cells_by_sheet_name(name).map_err(damaged)?)
    })
}

/// `content` is the workbook's `content.xml`.
pub(super) fn ods(bytes: &[u8], content: &str, budget: &mut SizeBudget) -> Result<Sheets, Text> {
    // A few bytes can repeat a cell a million times, and calamine lays out every sheet in full on opening.
    let (area, text) = ods_extent(content);
    SizeBudget::default().take_cells(area)?;
    SizeBudget::default().take_bytes(text as u64)?;
    sheets(bytes, budget, |book: &mut Ods<Bytes>, name, sheet| {
        sheet.put_all(&book.worksheet_range(name).map_err(damaged)?)
    })
}

/// The cells in the rectangles that hold each sheet's values, and the bytes of text in them.
fn ods_extent(content: &str) -> (usize, usize) {
    let repeats = |tag: &str, attribute: &str| {
        let count = tag.split_once(attribute).and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
        count.and_then(|count| count.parse::<usize>().ok()).unwrap_or(1)
    };
    let [mut area, mut text, mut rows, mut row_repeats, mut columns, mut copies] = [0_usize; 6];
    let (mut height, mut width) = (0_usize, 0);
    for tag in content.split('<') {
        match tag.split([' ', '>', '\n', '\t', '\r']).next().unwrap_or_default().trim_end_matches('/') {
            "table:table-row" => {
                row_repeats = repeats(tag, "number-rows-repeated");
                (rows, columns) = (rows.saturating_add(row_repeats), 0);
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let column_repeats = repeats(tag, "number-columns-repeated");
                (columns, copies) =
                    (columns.saturating_add(column_repeats), column_repeats.saturating_mul(row_repeats));
                if tag.contains("office:") {
                    (height, width) = (rows, width.max(columns));
                }
            }
            "/table:table" => {
                area = area.saturating_add(height.saturating_mul(width));
                (rows, height, width) = (0, 0, 0);
            }
            name if name.starts_with("text:") => text = text.saturating_add(tag.len().saturating_mul(copies)),
            _ => {}
        }
    }
    (area, text)
}

fn sheets<'a, Book: Reader<Bytes<'a>, Error: Display>>(
    bytes: &'a [u8],
    budget: &mut SizeBudget,
    read: impl Fn(&mut Book, &str, &mut Sheet) -> Result<(), Text>,
) -> Result<Sheets, Text> {
    let mut book = Book::new(Cursor::new(bytes)).map_err(damaged)?;
    let listed = book.sheets_metadata().to_vec();
    let mut found = Vec::new();
    for about in listed.into_iter().filter(|about| about.typ == SheetType::WorkSheet) {
        let mut sheet = Sheet { lines: BTreeMap::new(), uncomputed: Vec::new(), merged: Vec::new(), budget };
        let visible = about.visible == SheetVisible::Visible;
        if visible {
            read(&mut book, &about.name, &mut sheet)?;
        }
        found.push((about.name, visible.then(|| sheet.finish())));
    }
    Ok(found)
}

struct Sheet<'a> {
    lines: BTreeMap<u32, Line>,
    /// Rows with a formula whose value was not saved.
    uncomputed: Vec<u32>,
    /// Rows that took a value from a merged cell above.
    merged: Vec<u32>,
    budget: &'a mut SizeBudget,
}

impl Sheet<'_> {
    fn put(&mut self, (row, column): (u32, u32), cell: Cell) -> Result<(), Text> {
        if cell.is_empty() {
            return Ok(());
        }
        let column = column as usize;
        SizeBudget::admit(self.lines.len(), column)?;
        let line = self.lines.entry(row).or_insert(Line { number: row.saturating_add(1), cells: Vec::new() });
        self.budget.take_cells((column + 1).saturating_sub(line.cells.len()).max(1))?;
        if let Cell::Text(text) = &cell {
            self.budget.take_bytes(text.len() as u64)?;
        }
        line.set(column, cell);
        Ok(())
    }

    fn put_all(&mut self, range: &Range<Data>) -> Result<(), Text> {
        let (top, left) = range.start().unwrap_or_default();
        range.used_cells().try_for_each(|(row, column, value)| {
            self.put((top + row as u32, left + column as u32), cell(value))
        })
    }

    /// A cell merged down a column holds for each of its rows.
    fn fill_down(&mut self, regions: &[Dimensions]) -> Result<(), Text> {
        for &Dimensions { start, end } in
            regions.iter().filter(|area| area.start.1 == area.end.1 && area.start.0 < area.end.0)
        {
            let Some(value) = self.lines.get(&start.0).map(|line| line.get(start.1 as usize).clone()) else {
                continue;
            };
            let rows: Vec<u32> = self.lines.range(start.0 + 1..=end.0).map(|(&row, _)| row).collect();
            for row in rows.into_iter().filter(|_| !value.is_empty()) {
                self.put((row, start.1), value.clone())?;
                self.merged.push(row.saturating_add(1));
            }
        }
        Ok(())
    }

    fn finish(self) -> Grid {
        let found = [
            (self.uncomputed, Diagnostic::warning(say::UNCOMPUTED)),
            (self.merged, Diagnostic::note(say::MERGED)),
        ];
        let remarks = found.into_iter().filter(|(rows, _)| !rows.is_empty()).map(|(mut rows, remark)| {
            rows.stable_sort();
            rows.dedup();
            remark.rows(rows)
        });
        Grid { remarks: remarks.collect(), lines: self.lines.into_values().collect(), ..Grid::default() }
    }
}

fn cell(value: &Data) -> Cell {
    match value {
        Data::Float(number) => Cell::Number(*number),
        Data::Int(number) => Cell::Number(*number as f64),
        Data::String(text) => Cell::new(text),
        Data::DateTime(moment) => Cell::Text(date_or_time(moment)),
        Data::DurationIso(span) => {
            Cell::Text(span.trim_start_matches("PT").trim_end_matches('S').replace(['H', 'M'], ":"))
        }
        other => Cell::new(&other.to_string()),
    }
}

/// As the spreadsheet shows it, so that a date is never taken for its serial number.
fn date_or_time(moment: &ExcelDateTime) -> String {
    /// A time past 24:00 is stored as a day early in 1900.
    const DAYS_OF_TIME: f64 = 60.0;
    let days = moment.as_f64();
    if days >= 0.0 && (moment.is_duration() || days < DAYS_OF_TIME) {
        let seconds = (days * 86_400.0).round() as u64;
        format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
    } else if (0.0..3e6).contains(&days) {
        let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
        format!("{year}-{month:02}-{day:02} {hour}:{minute:02}").trim_end_matches(" 0:00").into()
    } else {
        // What a spreadsheet shows for a date that it cannot place.
        "########".into()
    }
}
