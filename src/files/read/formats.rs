//! Names the formats that people bring and that cannot be read, so that none is called damaged.

const SIGNATURES: [(&[u8], &str); 13] = [
    (b"%PDF", "PDF"),
    (b"\x89PNG", "PNG"),
    (b"\xff\xd8\xff", "JPEG"),
    (b"Rar!\x1a", "RAR"),
    (b"7z\xbc\xaf", "7z"),
    (b"\x1f\x8b", "gzip"),
    (b"PAR1\x15", "Parquet"),
    (b"SQLite format 3", "SQLite"),
    (b"MATLAB 5.0", "MATLAB"),
    (b"MATLAB 7.3", "MATLAB"),
    (b"\x93NUMPY", "NumPy"),
    (b"\0\0\x27\x0a", "Shapefile"),
    (b"{\\rtf", "RTF"),
];

/// A part that only this kind of archive has.
const PARTS: [(&str, &str); 5] = [
    ("xl/workbook.bin", "xlsb"),
    ("word/document.xml", "Word"),
    ("ppt/presentation.xml", "PowerPoint"),
    ("Index/Document.iwa", "Numbers"),
    ("doc.kml", "KMZ"),
];

pub(super) fn of_bytes(bytes: &[u8]) -> Option<&'static str> {
    SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature)).map(|&(_, name)| name)
}

pub(super) fn of_archive(has: impl Fn(&str) -> bool) -> Option<&'static str> {
    PARTS.iter().find(|(part, _)| has(part)).map(|&(_, name)| name)
}

pub(super) fn of_text(text: &str) -> Option<&'static str> {
    let start: String =
        text.chars().filter(|c| !c.is_whitespace()).take(1000).collect::<String>().to_lowercase();
    let opens = |marks: &[&str]| marks.iter().any(|mark| start.starts_with(mark));
    if opens(&["<?xml", "<!doctype", "<html", "<table", "<meta", "<gpx", "<kml", "<instance"]) {
        let kinds = [
            ("<gpx", "GPX"),
            ("<kml", "KML"),
            ("<workbook", "XML Spreadsheet 2003"),
            ("<html", "HTML"),
            ("<table", "HTML"),
        ];
        return Some(kinds.into_iter().find(|(tag, _)| start.contains(tag)).map_or("XML", |(_, name)| name));
    }
    opens(&["{\"", "[{", "[["])
        .then(|| if start.contains("\"featurecollection\"") { "GeoJSON" } else { "JSON" })
}
