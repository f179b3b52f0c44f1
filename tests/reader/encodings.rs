//! Encodings, line ends and separators.

use super::*;
use encoding_rs::{BIG5, GB18030, WINDOWS_1252};

/// The table as a spreadsheet would save it, quoting only what it must.
pub fn saved(table: &Table, separator: char, decimal_comma: bool, line_end: &str) -> String {
    let cell = |text: &String| {
        let is_number = text.parse::<f64>().is_ok();
        let text = if decimal_comma && is_number { text.replace('.', ",") } else { text.clone() };
        if text.contains([separator, '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
    };
    let rows = [&table.columns].into_iter().chain(table.rows.iter().map(|row| &row.cells));
    rows.map(|row| row.iter().map(cell).collect::<Vec<_>>().join(&separator.to_string()) + line_end).collect()
}

#[test]
fn every_example_reads_the_same_in_every_encoding_and_separator() {
    let wide =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    type Encode<'a> = &'a dyn Fn(&str) -> Vec<u8>;
    let encodings: [(&str, Encode); 6] = [
        ("UTF-8", &|text| text.into()),
        ("marked UTF-8", &|text| format!("\u{feff}{text}").into()),
        ("marked UTF-16LE", &|text| wide(&format!("\u{feff}{text}"), u16::to_le_bytes)),
        ("marked UTF-16BE", &|text| wide(&format!("\u{feff}{text}"), u16::to_be_bytes)),
        ("UTF-16LE", &|text| wide(text, u16::to_le_bytes)),
        ("GB18030", &|text| GB18030.encode(text).0.into()),
    ];
    let dialects = [
        (',', false, "\n", ""),
        (',', true, "\r\n", ""),
        (';', false, "\r", ""),
        (';', true, "\r\n", "sep=;\r\n"),
        ('\t', false, "\r\n", ""),
        ('\t', true, "\n", ""),
    ];
    for example in examples() {
        for (encoding, encode) in encodings {
            for (separator, comma, end, first_line) in dialects {
                let text = |table| format!("{first_line}{}", saved(table, separator, comma, end));
                let files: Vec<File> = example
                    .tables
                    .iter()
                    .map(|it| file(&format!("{}.csv", it.name), encode(&text(it))))
                    .collect();
                let how = format!("in {encoding} with {separator:?}, decimal comma {comma}");
                assert_same(
                    &open(&files).unwrap_or_else(|it| panic!("{how}: {it}")).scenario,
                    &example,
                    &how,
                );
            }
        }
    }
}

#[test]
fn a_few_words_are_enough_to_tell_western_from_chinese() {
    for (encoding, id) in
        [(WINDOWS_1252, "Köln"), (WINDOWS_1252, "São João"), (WINDOWS_1252, "Größe"), (GB18030, "鄂州")]
    {
        let text = format!("id,x,y,demand\n{id},1,2,3\n");
        let reading = drop_on("hubei-relief", "cities.csv", encoding.encode(&text).0).unwrap();
        assert_eq!(column(&reading, "cities", "id"), [id]);
        assert_says(&said(&reading.remarks), &[encoding.name(), id]);
    }
}

#[test]
fn another_encoding_can_be_named() {
    let files = [file("cities.csv", BIG5.encode("id,x,y,demand\n臺北,1,2,3\n").0)];
    let options = Options { encoding: Some("big5".into()), ..Options::default() };
    assert_eq!(column(&read::read(&files, None, &options).unwrap(), "cities", "id"), ["臺北"]);
}

#[test]
fn a_stray_byte_in_utf_8_is_refused_with_its_row() {
    let bytes = ["id,x,y,demand\n武汉,1,2,3\n黄石,1,2,3\nK".as_bytes(), b"\xf6ln,1,2,3\n"].concat();
    assert_says(&drop_on("hubei-relief", "cities.csv", bytes).unwrap_err().to_string(), &["row 4", "UTF-8"]);
}

#[test]
fn rows_are_numbered_as_a_spreadsheet_shows_them() {
    let reading = cities(
        "sep=,\r\nTitle\r\n\r\nid,name,x,y,demand\r\nA,\"two\r\nlines\",1,2,3\r\n\r\n,,,,\r\nB,,1,2,?\r\n",
    );
    assert_says(&support::refusal(&reading.unwrap().scenario), &["cities, row 7, column demand"]);
}

#[test]
fn a_stray_quotation_mark_does_not_swallow_rows() {
    let refusal = cities("id,x,y,demand\n\"A,1,2,3\nB,1,2,3\n\"C\",1,2,3\n").unwrap_err();
    assert_says(&refusal.to_string(), &["row 2", "quotation mark"]);
}

#[test]
fn an_unquoted_thousands_separator_does_not_shift_cells() {
    let refusal = cities("id,x,y,demand,urgency\nA,1,2,1,200,0.5\nB,1,2,3,0.5\n").unwrap_err();
    assert_says(&refusal.to_string(), &["row 2", "6 cells under 5 headings"]);
    let reading = cities("id,x,y,demand,urgency\nA,1,2,1,200,\nB,1,2,3,\n").unwrap();
    assert_says(&said(&reading.remarks), &["row 2", "6 cells under 5 headings"]);
}

#[test]
fn pasted_cells_keep_their_gaps_and_line_breaks() {
    let rows = read::pasted_cells("a\t\"two\nlines\"\r\n\r\n1,5\t\t5\" pipe\r\n");
    assert_eq!(rows, [vec!["a", "two\nlines"], vec![], vec!["1,5", "", "5\" pipe"]]);
}
