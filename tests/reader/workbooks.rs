//! What a workbook's formats, formulas, merges and hidden rows mean. `tests/inputs/formats.*` are one workbook as
//! LibreOffice saves it in each format.

use super::*;
use rust_xlsxwriter::{Formula, Workbook};

const SAVED: [(&str, &[u8]); 3] = [
    ("cities.xlsx", include_bytes!("../inputs/formats.xlsx")),
    ("cities.xls", include_bytes!("../inputs/formats.xls")),
    ("cities.ods", include_bytes!("../inputs/formats.ods")),
];

fn ods(cells: &str) -> Vec<u8> {
    let text = |text: &str| format!("<table:table-cell><text:p>{text}</text:p></table:table-cell>");
    let [header, row] = [&["id", "x", "y", "demand", "deadline"][..], &["A &amp; B", "1", "2"]]
        .map(|cells| cells.iter().copied().map(text).collect::<String>());
    let content = format!(
        "<table:table table:name=\"cities\"><table:table-row>{header}</table:table-row>\
        <table:table-row>{row}{cells}</table:table-row></table:table>"
    );
    freightfront::files::write::archive([file("mimetype", "ods"), file("content.xml", content)]).unwrap()
}

#[test]
fn each_format_keeps_percentages_units_zeros_merges_and_times() {
    for (name, bytes) in SAVED {
        let reading = drop_on("hubei-relief", name, bytes).unwrap();
        let cells =
            ["id", "demand", "min_fill", "urgency", "deadline"].map(|name| column(&reading, "cities", name));
        let expected = [
            ["001", "002", "003"],
            ["0.225", "1.5", "50"],
            ["0.7", "0.5", "0.255"],
            ["0.9", "0.9", "0.2"],
            ["8.5", "31", "12"],
        ];
        assert_eq!(cells, expected, "{name}");
        assert_says(
            &said(&reading.remarks),
            &["row 4: These rows are hidden", "row 3: A cell merged", "like the others: H"],
        );
    }
}

#[test]
fn hidden_rows_can_be_left_out() {
    for (name, bytes) in SAVED {
        let reading =
            read::read(&[file(name, bytes)], None, &Options { skip_hidden: true, ..Options::default() });
        assert_eq!(column(&reading.unwrap(), "cities", "id"), ["001", "002"], "{name}");
    }
}

#[test]
fn a_formula_saved_with_a_placeholder_is_no_zero() {
    let reading = |second: Formula| {
        let mut book = Workbook::new();
        let sheet = book.add_worksheet().write_row(0, 0, ["id", "x", "y", "demand"]).unwrap();
        sheet.write_row(1, 0, [1, 2, 3]).unwrap().write(1, 3, Formula::new("=25*2")).unwrap();
        sheet.write_row(2, 0, [2, 2, 4]).unwrap().write(2, 3, second).unwrap();
        drop_on("hubei-relief", "cities.xlsx", book.save_to_buffer().unwrap()).unwrap()
    };
    assert_says(&support::refusal(&reading(Formula::new("=3")).scenario), &["“=25*2” is not a number"]);
    let partly = reading(Formula::new("=3").set_result("3"));
    assert_eq!(column(&partly, "cities", "demand"), ["0", "3"]);
    assert_says(&said(&partly.remarks), &["row 2: Formulas here were saved with the value 0"]);
}

#[test]
fn an_ods_gives_durations_in_seconds_and_flags_a_formula_with_no_value() {
    let cells = r#"<table:table-cell table:formula="of:=2*3"/>
        <table:table-cell office:value-type="time" office:time-value="PT30600S"/>"#;
    let reading = drop_on("hubei-relief", "a.ods", ods(cells)).unwrap();
    assert_eq!(
        ["id", "demand", "deadline"].map(|name| column(&reading, "cities", name)[0]),
        ["A & B", "=2*3", "8.5"]
    );
    assert_says(&said(&reading.remarks), &["saved without their values"]);
}

#[test]
fn a_cell_too_long_for_a_workbook_is_named() {
    let mut scenario = support::example("hubei-relief");
    scenario.table_mut("cities").unwrap().set(2, "Notes", &"x".repeat(40_000));
    let refusal = freightfront::files::write::xlsx(&scenario).unwrap_err();
    assert_says(&refusal.to_string(), &["cities, row 4, column Notes", "32,767"]);
}

#[test]
fn a_folder_of_csv_has_the_mark_that_excel_needs() {
    let folder = freightfront::files::write::folder(&support::example("hubei-relief"));
    let is_marked =
        |name| folder.iter().any(|file| file.name == name && file.bytes.starts_with(b"\xef\xbb\xbfid,"));
    assert!(is_marked("cities.csv") && !is_marked("indicators.csv"));
}

#[test]
fn an_xls_that_counts_more_merged_cells_than_it_has_is_refused() {
    let mut bytes = include_bytes!("../inputs/formats.xls").to_vec();
    let record = bytes.windows(6).position(|head| head == [0xe5, 0, 10, 0, 1, 0]).unwrap();
    bytes[record + 4] = 9;
    assert_says(&drop_on("hubei-relief", "cities.xls", bytes).unwrap_err().to_string(), &["damaged"]);
}

#[test]
fn an_xls_record_that_holds_less_than_it_claims_is_refused() {
    use std::io::{Cursor, Write};
    let half_a_strings_header = [0xfc, 0, 12, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 4, b'a'];
    let one_number_for_every_column = [0xbd, 0, 12, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0xff, 0xff];
    for record in [half_a_strings_header, one_number_for_every_column] {
        let mut book =
            cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
        book.create_stream("Workbook").unwrap().write_all(&record).unwrap();
        let refusal = drop_on("hubei-relief", "cities.xls", book.into_inner().into_inner()).unwrap_err();
        assert_says(&refusal.to_string(), &["cut short"]);
    }
}
