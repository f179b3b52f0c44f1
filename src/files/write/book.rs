//! Workbooks in which text stays text and numbers stay whole.

use crate::text::{Text, write as say};
use rust_xlsxwriter::{
    Color, DataValidation, DocProperties, ExcelDateTime, Format, Workbook, Worksheet, XlsxError,
};
use std::borrow::Cow;

/// Characters that Excel allows in a cell.
const LONGEST_CELL: u32 = 32_767;

/// A cell's value. Text is never written as a formula, whatever it starts with.
#[derive(Clone, Debug, PartialEq)]
pub enum Entry<'a> {
    Text(Cow<'a, str>),
    Number(f64),
}

/// A column of a sheet.
#[derive(Clone, Debug, Default)]
pub struct Heading {
    pub title: String,
    /// An Excel number format, such as `0.0%`, or `@` to keep what is typed as text.
    pub format: Option<String>,
    /// Shown while a cell of the column is selected.
    pub help: String,
}

#[derive(Default)]
pub struct Book {
    sheets: Vec<Worksheet>,
}

impl Book {
    /// Adds a sheet with a frozen row of headings. Its name is cut and numbered as Excel demands.
    pub fn sheet<'a>(
        &mut self,
        name: &str,
        headings: &[Heading],
        rows: impl IntoIterator<Item = impl IntoIterator<Item = Entry<'a>>>,
    ) -> Result<(), Text> {
        let mut sheet = Worksheet::new();
        sheet.set_name(self.free_name(name)).map_err(failed)?;
        let mut at = None;
        fill(&mut sheet, headings, rows, &mut at).map_err(|fault| match (fault, at) {
            (XlsxError::MaxStringLengthExceeded, Some((row, column))) => {
                say::cell_too_long(name, row + 1, &headings[usize::from(column)].title, LONGEST_CELL)
            }
            (fault, _) => failed(fault),
        })?;
        self.sheets.push(sheet);
        Ok(())
    }

    pub fn finish(self) -> Result<Vec<u8>, Text> {
        let mut book = Workbook::new();
        // A fixed date, so that equal contents give equal bytes.
        let created = ExcelDateTime::from_ymd(2000, 1, 1).map_err(failed)?;
        book.set_properties(&DocProperties::new().set_creation_datetime(&created));
        for sheet in self.sheets {
            book.push_worksheet(sheet);
        }
        book.save_to_buffer().map_err(failed)
    }

    fn free_name(&self, wanted: &str) -> String {
        let allowed = wanted.replace(['[', ']', ':', '*', '?', '/', '\\', '\''], " ");
        let stem: String = allowed.trim().chars().take(27).collect();
        let is_free = |name: &String| {
            !name.is_empty()
                && self.sheets.iter().all(|sheet| sheet.name().to_lowercase() != name.to_lowercase())
        };
        let numbered = (2..).map(|number| format!("{stem} {number}"));
        [stem.clone()].into_iter().chain(numbered).find(is_free).expect("some number is free")
    }
}

fn failed(cause: XlsxError) -> Text {
    say::failed(cause.to_string())
}

/// Keeps `at` on the cell that is being written.
fn fill<'a>(
    sheet: &mut Worksheet,
    headings: &[Heading],
    rows: impl IntoIterator<Item = impl IntoIterator<Item = Entry<'a>>>,
    at: &mut Option<(u32, u16)>,
) -> Result<(), XlsxError> {
    const LAST_ROW: u32 = 1_048_575;
    let cut = |text: &str, length| text.chars().take(length).collect::<String>();
    let shown_width = |text: &str| text.chars().map(|c| if c.is_ascii() { 1 } else { 2 }).sum::<usize>();
    let mut widths: Vec<usize> = headings.iter().map(|heading| shown_width(&heading.title)).collect();
    let bold = Format::new().set_bold().set_background_color(Color::RGB(0xe8eef4));
    for (column, heading) in (0..=u16::MAX).zip(headings) {
        sheet.write_string_with_format(0, column, &heading.title, &bold)?;
        if let Some(format) = &heading.format {
            sheet.set_column_format(column, &Format::new().set_num_format(format))?;
        }
        if !heading.help.is_empty() {
            let tip = DataValidation::new().set_input_title(cut(&heading.title, 32))?;
            sheet.add_data_validation(
                0,
                column,
                LAST_ROW,
                column,
                &tip.set_input_message(cut(&heading.help, 255))?,
            )?;
        }
    }
    for (row, entries) in (1..).zip(rows) {
        for ((column, width), entry) in (0..=u16::MAX).zip(&mut widths).zip(entries) {
            *at = Some((row, column));
            match entry {
                Entry::Number(number) => _ = sheet.write_number(row, column, number)?,
                Entry::Text(text) => {
                    *width = shown_width(&text).max(*width);
                    sheet.write_string(row, column, text)?;
                }
            }
        }
    }
    for (column, width) in (0..=u16::MAX).zip(widths) {
        sheet.set_column_width(column, (width + 2).clamp(11, 90) as f64)?;
    }
    sheet.set_freeze_panes(1, 0).map(drop)
}
