//! Tables, remarks and progress on a terminal.

use crate::failure::CommandResult;
use console::{Alignment, measure_text_width, pad_str};
use freightfront::charts::Sheet;
use freightfront::{Diagnostic, Lang, Severity};
use indicatif::{ProgressBar, ProgressStyle};
use std::io::{self, ErrorKind, Write};

/// Writes to standard output. A reader that has gone, as `head` does, is no failure.
pub fn print(text: &str) -> CommandResult {
    match io::stdout().lock().write_all(text.as_bytes()) {
        Err(fault) if fault.kind() != ErrorKind::BrokenPipe => {
            Err(format!("standard output: {fault}").into())
        }
        _ => Ok(()),
    }
}

pub fn remark(found: &[Diagnostic]) {
    for diagnostic in found {
        let level = match diagnostic.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "note",
        };
        // `eprintln!` would panic if the reader has gone, and there is nowhere else to say so.
        _ = writeln!(io::stderr(), "{level}: {}", printable(&diagnostic.to_string()));
    }
}

/// Users' text must not steer the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

pub fn table(sheet: &Sheet) -> String {
    let headings = sheet.headings.iter().map(|heading| heading.title.to_string()).collect();
    let rows = [headings].into_iter().chain(sheet.shown(Lang::En));
    let rows: Vec<Vec<String>> = rows.map(|row| row.iter().map(|cell| printable(cell)).collect()).collect();
    let layout = |column: usize| {
        let width = rows.iter().filter_map(|row| row.get(column)).map(|cell| measure_text_width(cell)).max();
        (width.unwrap_or(0), if sheet.is_numeric(column) { Alignment::Right } else { Alignment::Left })
    };
    let layouts: Vec<_> = (0..sheet.headings.len()).map(layout).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&layouts).map(|(cell, &(width, side))| pad_str(cell, width, side, None));
        cells.collect::<Vec<_>>().join("  ").trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

/// Hidden unless standard error is a terminal.
pub fn progress(steps: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:32} {percent:>3}%  {msg}  {eta} left");
    ProgressBar::new(steps).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}
