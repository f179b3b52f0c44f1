//! A page to read or print: one HTML file with no script and no outside part.

use crate::charts::{Chart, Sheet};
use crate::text::{Lang, Text, export as say};

/// A cell of up to this many characters, such as a window or a phone number, stays on one line.
const UNBROKEN: usize = 13;

/// Whatever goes in as text is escaped.
pub(super) struct Html {
    pub out: String,
    lang: Lang,
}

/// For HTML and XML, which allow no control characters but white space.
pub(super) fn escaped(words: &str) -> String {
    words
        .replace(|c: char| c.is_control() && !matches!(c, '\n' | '\t'), " ")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

impl Html {
    pub fn new(title: &Text, lang: Lang) -> Self {
        let code = if lang == Lang::Zh { "zh-Hans" } else { "en" };
        let head = format!(
            "<!doctype html>\n<html lang=\"{code}\"><meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width\">\n<style>\n{}</style>\n",
            include_str!("report.css")
        );
        let mut html = Html { out: head, lang };
        html.text("title", title);
        html
    }

    /// `tag` may have attributes after its name.
    fn element(&mut self, tag: &str, words: &str) {
        let name = tag.split(' ').next().unwrap_or(tag);
        self.out += &format!("<{tag}>{}</{name}>", escaped(words));
    }

    pub fn text(&mut self, tag: &str, text: &Text) {
        self.element(tag, text.get(self.lang));
        self.out.push('\n');
    }

    pub fn table(&mut self, sheet: &Sheet, most: usize) {
        let numeric: Vec<bool> = (0..sheet.headings.len()).map(|column| sheet.is_numeric(column)).collect();
        let headings = sheet.headings.iter().map(|heading| heading.title.get(self.lang).to_owned()).collect();
        self.out += "<div class=\"table\"><table><thead>";
        for (index, row) in
            [headings].into_iter().chain(sheet.shown(self.lang)).take(most.saturating_add(1)).enumerate()
        {
            self.out += "<tr>";
            for (cell, &numeric) in row.iter().zip(&numeric) {
                let tag = if index == 0 { "th" } else { "td" };
                let class = match () {
                    _ if numeric => r#" class="number""#,
                    _ if index > 0 && cell.chars().count() <= UNBROKEN => r#" class="short""#,
                    _ => "",
                };
                self.element(&format!("{tag}{class}"), cell);
            }
            self.out += if index == 0 { "</tr></thead>\n" } else { "</tr>\n" };
        }
        self.out += "</table></div>\n";
        if sheet.rows.len() > most {
            self.text("p", &say::first_rows(most, sheet.rows.len()));
        }
    }

    pub fn chart(&mut self, chart: &Chart, size: [f64; 2]) {
        self.out += &chart.svg(size, self.lang);
    }

    pub fn finish(self) -> String {
        self.out + "\n</html>\n"
    }
}
