//! Ways of keeping a sheet, each in several wordings and beside what must not be taken for it.

mod arrangements;
mod columns;
mod sentences;

use super::*;

const DEPOT: (&str, &str) = ("Depot", "Name | Lat | Lon\nYard | 51.41 | -2.56");

const SHOPS: (&str, &str) =
    ("Shops", "Shop | Lat | Lon | Boxes\nA | 51.45 | -2.59 | 2\nB | 51.46 | -2.61 | 3");

fn read(sheets: &[(&str, &str)]) -> Reading {
    open(&[workbook(sheets)]).unwrap_or_else(|faults| panic!("{faults}"))
}

/// Two shops, with one more column.
fn shops(heading: &str, [first, second]: [&str; 2]) -> Reading {
    let text =
        format!("Shop | Lat | Lon | {heading}\nA | 51.45 | -2.59 | {first}\nB | 51.46 | -2.61 | {second}");
    read(&[("Shops", &text), DEPOT])
}

fn windows(reading: &Reading) -> [Vec<&str>; 2] {
    ["window_start", "window_end"].map(|name| column(reading, "customers", name))
}

fn warned(reading: &Reading) -> String {
    let is_warning = |remark: &&Diagnostic| remark.severity == freightfront::scenario::Severity::Warning;
    said(&reading.remarks.iter().filter(is_warning).cloned().collect::<Vec<_>>())
}
