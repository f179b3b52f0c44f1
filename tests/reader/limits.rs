//! Input past the limits is refused before it takes the memory.

use super::*;
use freightfront::files::write;
use freightfront::scenario::limits;

fn refusal(name: &str, bytes: impl Into<Vec<u8>>) -> String {
    drop_on("hubei-relief", name, bytes).unwrap_err().to_string()
}

/// Overwrites the unpacked size that a zip of one file declares.
fn declaring(size: u32, mut zip: Vec<u8>) -> Vec<u8> {
    let directory = zip.windows(4).rposition(|window| window == b"PK\x01\x02").unwrap();
    for at in [22, directory + 24] {
        zip[at..at + 4].copy_from_slice(&size.to_le_bytes());
    }
    zip
}

#[test]
fn sizes_alone_are_enough_to_refuse() {
    assert_eq!(read::check_sizes([("a.csv", limits::FILE_BYTES)]), Ok(()));
    let refusal = read::check_sizes([("a.csv", limits::FILE_BYTES), ("b.csv", 1)]).unwrap_err();
    assert_says(&refusal.to_string(), &["b.csv", "64 MB"]);
    assert_says(&read::check_sizes([("a.csv", 1); 201]).unwrap_err().to_string(), &["200 files"]);
}

#[test]
fn an_archive_is_held_to_its_declared_size() {
    let zip = write::archive([file("cities.csv", "id,x,y,demand\nA,1,2,3\n")]).unwrap();
    assert_says(&refusal("a.zip", declaring(2_000_000_000, zip.clone())), &["400 MB"]);
    assert_says(&refusal("a.zip", declaring(5, zip)), &["a.zip", "again"]);
}

#[test]
fn too_many_rows_or_columns_are_refused() {
    let rows = "A,1,2,3\n".repeat(limits::ROWS + 5);
    assert_says(&refusal("cities.csv", format!("id,x,y,demand\n{rows}")), &["20,005 rows", "20,000"]);
    assert_says(&refusal("cities.csv", "a,".repeat(limits::COLUMNS + 1)), &["2,000 columns"]);
}

#[test]
fn a_cell_far_from_its_table_costs_nothing() {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, ["id", "x", "y", "demand"]).unwrap().write_row(1, 0, [1, 2, 3, 4]).unwrap();
    sheet.write(1_000_000, 1_900, "stray").unwrap();
    let reading = drop_on("hubei-relief", "cities.xlsx", book.save_to_buffer().unwrap()).unwrap();
    assert_says(&support::refusal(&reading.scenario), &["row 1000001"]);
}

#[test]
fn an_ods_cell_repeated_past_the_limit_is_refused_unopened() {
    let content = r#"<table:table><table:table-row table:number-rows-repeated="90000"><table:table-cell
        table:number-columns-repeated="1000" office:value-type="float" office:value="1"/></table:table-row></table:table>"#;
    let parts =
        [file("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), file("content.xml", content)];
    assert_says(&refusal("cities.ods", write::archive(parts).unwrap()), &["6,000,000 cells"]);
}
