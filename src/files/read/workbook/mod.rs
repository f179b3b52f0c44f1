//! The sheets of xlsx, xls and ods workbooks, with what their formats, formulas, merges and hidden rows say.

mod format;
mod ods;
mod sheet;
mod xls;
mod xlsx;
mod xml;

pub(super) use {ods::ods, xls::xls, xlsx::xlsx};

use super::grid::{Cell, Grid};
use crate::text::{Text, read as say};
use calamine::{Data, ExcelDateTime, SheetType, SheetVisible};
use std::fmt::Display;

/// A sheet's name, and its cells unless it is hidden.
pub(super) type Sheets = Vec<(String, Option<Grid>)>;

pub(super) fn damaged(cause: impl Display) -> Text {
    let cause = cause.to_string();
    if cause.to_lowercase().contains("password") { say::PASSWORD } else { say::damaged_file(cause) }
}

/// Reads each visible worksheet. `read` takes its name, and its place among all the workbook's sheets.
fn each_sheet(
    listed: Vec<calamine::Sheet>,
    mut read: impl FnMut(&str, usize) -> Result<Grid, Text>,
) -> Result<Sheets, Text> {
    let worksheets = listed.into_iter().enumerate().filter(|(_, about)| about.typ == SheetType::WorkSheet);
    let sheet = |(index, about): (usize, calamine::Sheet)| {
        let grid = (about.visible == SheetVisible::Visible).then(|| read(&about.name, index)).transpose()?;
        Ok((about.name, grid))
    };
    worksheets.map(sheet).collect()
}

fn cell(value: &Data) -> Cell {
    match value {
        Data::Float(number) => Cell::Number(*number),
        Data::Int(number) => Cell::Number(*number as f64),
        Data::String(text) => Cell::new(text),
        Data::DateTime(moment) => Cell::Text(date_or_time(moment)),
        other => Cell::new(&other.to_string()),
    }
}

fn clock(seconds: f64) -> String {
    let seconds = seconds.round() as u64;
    format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}

/// As the spreadsheet shows it, so that a date is never taken for its serial number.
fn date_or_time(moment: &ExcelDateTime) -> String {
    /// A time past 24:00 is stored as a day early in 1900.
    const DAYS_OF_TIME: f64 = 60.0;
    let days = moment.as_f64();
    if days >= 0.0 && (moment.is_duration() || days < DAYS_OF_TIME) {
        clock(days * 86_400.0)
    } else if (0.0..3e6).contains(&days) {
        let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
        format!("{year}-{month:02}-{day:02} {hour}:{minute:02}").trim_end_matches(" 0:00").into()
    } else {
        // What a spreadsheet shows for a date that it cannot place.
        "########".into()
    }
}
