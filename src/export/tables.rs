//! Sheets as CSV and xlsx, with their numbers whole.

use crate::charts::{Cell, Sheet};
use crate::files::write;
use crate::text::Lang;
#[cfg(feature = "files")]
use crate::text::Text;

/// As Excel reads it, in any language.
pub fn csv(sheet: &Sheet, lang: Lang) -> Vec<u8> {
    let cell = |cell: &Cell| match cell {
        Cell::Empty => String::new(),
        Cell::Text(text) => text.get(lang).into(),
        Cell::Number(number) => (number + 0.0).to_string(),
    };
    let headings: Vec<String> = sheet.headings.iter().map(|heading| heading.title.get(lang).into()).collect();
    write::for_excel(write::csv(
        [headings].into_iter().chain(sheet.rows.iter().map(|row| row.iter().map(cell).collect())),
    ))
}

/// A sheet of the workbook for each, under its name.
#[cfg(feature = "files")]
pub fn workbook(sheets: &[(Text, Sheet)], lang: Lang) -> Result<Vec<u8>, Text> {
    use write::book::{Book, Entry, Heading};
    let mut book = Book::default();
    for (name, sheet) in sheets {
        let heading = |(column, heading): (usize, &crate::charts::Heading)| {
            let format = match sheet.decimals(column) {
                _ if heading.percent => "0.0%".into(),
                0 => "#,##0".into(),
                decimals => format!("#,##0.{}", "0".repeat(decimals)),
            };
            // A column of figures in different units has no one number of decimals.
            let format = (sheet.is_numeric(column) && sheet.headings.len() > 2).then_some(format);
            Heading { title: heading.title.get(lang).into(), format, help: String::new() }
        };
        let entries = sheet.rows.iter().map(|row| {
            row.iter().map(|cell| match cell {
                Cell::Number(number) if number.is_finite() => Entry::Number(*number),
                Cell::Number(number) => Entry::Text(crate::text::format::number(*number).into()),
                Cell::Text(text) => Entry::Text(text.get(lang).into()),
                Cell::Empty => Entry::Text("".into()),
            })
        });
        book.sheet(
            name.get(lang),
            &sheet.headings.iter().enumerate().map(heading).collect::<Vec<_>>(),
            entries,
        )?;
    }
    book.finish()
}
