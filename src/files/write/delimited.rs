//! CSV in which text stays text.

use std::borrow::Cow;

/// Rows of cells as CSV. Text that a spreadsheet would run as a formula gets an apostrophe before it,
/// which the reader takes off again.
pub(crate) fn csv<Cell: AsRef<str>>(
    rows: impl IntoIterator<Item = impl IntoIterator<Item = Cell>>,
) -> Vec<u8> {
    separated(b',', rows)
}

/// Rows of cells for the clipboard, guarded in the same way.
pub(in crate::files) fn tabbed<'a>(rows: impl Iterator<Item = impl Iterator<Item = &'a str>>) -> String {
    String::from_utf8_lossy(&separated(b'\t', rows)).into_owned()
}

fn separated<Cell: AsRef<str>>(
    separator: u8,
    rows: impl IntoIterator<Item = impl IntoIterator<Item = Cell>>,
) -> Vec<u8> {
    let mut writer = ::csv::WriterBuilder::new().flexible(true).delimiter(separator).from_writer(Vec::new());
    for row in rows {
        let cells = row.into_iter().map(|cell| guarded(cell.as_ref()).into_owned());
        writer.write_record(cells).expect("ragged rows are allowed, and memory takes any write");
    }
    writer.into_inner().expect("memory takes any write")
}

/// With the byte-order mark, without which Excel takes UTF-8 for the local code page.
pub(crate) fn for_excel(csv: Vec<u8>) -> Vec<u8> {
    if csv.is_ascii() { csv } else { ["\u{feff}".as_bytes(), &csv].concat() }
}

fn needs_guard(text: &str) -> bool {
    let is_number = text.parse::<f64>().is_ok_and(f64::is_finite);
    text.trim_start_matches('\'').trim_start().starts_with(['=', '+', '-', '@']) && !is_number
}

fn guarded(text: &str) -> Cow<'_, str> {
    if needs_guard(text) { format!("'{text}").into() } else { text.into() }
}

pub(in crate::files) fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| needs_guard(rest)).unwrap_or(text)
}
