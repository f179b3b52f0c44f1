//! The files in `tests/inputs`, each of which stands in for the relief example's cities.

use super::*;
use freightfront::Instance;
use freightfront::files::write;
use freightfront::scenario::Fix;
use std::io::{Cursor, Read};

pub fn sample(name: &str) -> Reading {
    let bytes = std::fs::read(format!("{}/tests/inputs/{name}.csv", env!("CARGO_MANIFEST_DIR"))).unwrap();
    drop_on("hubei-relief", &format!("{name}.csv"), bytes).unwrap()
}

#[test]
fn files_as_really_saved_give_the_clean_files_result() {
    let clean = result(&support::example("hubei-relief"));
    for name in
        ["same-chinese-excel-gbk", "same-reordered-headers-total-row", "same-semicolons-decimal-commas"]
    {
        assert_eq!(result(&sample(name).scenario), clean, "{name}");
    }
}

#[test]
fn a_title_a_total_and_an_unused_column_are_mentioned() {
    let chinese = sample("same-chinese-excel-gbk");
    assert_says(&said(&chinese.remarks), &["row 1: Skipped the title “表3 需求点物资需求量”", "gb18030"]);
    assert_eq!(column(&chinese, "cities", "name_zh")[0], "武汉");
    let totalled = sample("same-reordered-headers-total-row");
    assert_says(&said(&totalled.remarks), &["row 14: Skipped the total row"]);
    assert_says(
        &said(Instance::build(&totalled.scenario).unwrap().remarks()),
        &["column Notes", "does not use"],
    );
}

#[test]
fn near_misses_are_refused_with_place_and_cause() {
    let refusal = |name| support::refusal(&sample(name).scenario);
    assert_says(&refusal("refuse-repeated-id"), &["cities, rows 2 and 5", "Wuhan"]);
    assert_says(
        &refusal("refuse-spreadsheet-error"),
        &["cities, row 4, column demand: “#REF!” is not a number"],
    );
    assert_says(&refusal("refuse-floors-exceed-stock"), &["945.9", "702"]);
    let swapped = Instance::build(&sample("refuse-lon-lat-swapped").scenario).unwrap_err();
    assert_says(&swapped.to_string(), &["out of range", "look swapped"]);
    assert_eq!(swapped.0[0].fix, Some(Fix::SwapLonLat));
}

#[test]
fn odd_ids_stay_as_typed_and_are_never_formulas() {
    let odd = ["=1+1", "<b>Huangshi</b> & \"co\""];
    let reading = sample("text-stays-text");
    assert_eq!(column(&reading, "cities", "id")[..2], odd);

    let folder = write::folder(&reading.scenario);
    let csv = folder.iter().find(|file| file.name == "cities.csv").unwrap();
    assert_says(str::from_utf8(&csv.bytes).unwrap(), &["\n'=1+1,"]);
    let workbook = write::xlsx(&reading.scenario).unwrap();
    let mut sheet = String::new();
    let mut archive = zip::ZipArchive::new(Cursor::new(&workbook)).unwrap();
    archive.by_name("xl/worksheets/sheet3.xml").unwrap().read_to_string(&mut sheet).unwrap();
    assert!(sheet.contains("<v>225</v>") && !sheet.contains("<f>"));

    for files in [folder.clone(), vec![file("a.xlsx", workbook.clone())]] {
        assert_eq!(column(&open(&files).unwrap(), "cities", "id")[..2], odd);
    }
}
