//! A table for a paper.

use crate::charts::Panel;
use crate::text::Lang;

/// A `table` environment that needs the package booktabs.
pub fn latex(panel: &Panel, lang: Lang) -> String {
    let sheet = &panel.sheet;
    let columns: String =
        (0..sheet.headings.len()).map(|column| if sheet.is_numeric(column) { 'r' } else { 'l' }).collect();
    // The braces keep a leading [ or * from being read as an argument of the \\ before it.
    let line = |cells: &[String]| {
        format!("{{}}{} \\\\\n", cells.iter().map(|cell| escape(cell)).collect::<Vec<_>>().join(" & "))
    };
    let headings: Vec<String> = sheet.headings.iter().map(|heading| heading.title.get(lang).into()).collect();
    let body: String = sheet.shown(lang).iter().map(|row| line(row)).collect();
    format!(
        "% Needs \\usepackage{{booktabs}}.\n\\begin{{table}}\n\\centering\\small\n\\caption{{{}}}\n\
         \\begin{{tabular}}{{{columns}}}\n\\toprule\n{}\\midrule\n{body}\\bottomrule\n\\end{{tabular}}\n\\end{{table}}\n",
        escape(panel.title.get(lang)),
        line(&headings),
    )
}

fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '&' | '%' | '$' | '#' | '_' | '{' | '}' => escaped.extend(['\\', character]),
            '\\' => escaped.push_str("\\textbackslash{}"),
            '~' => escaped.push_str("\\textasciitilde{}"),
            '^' => escaped.push_str("\\textasciicircum{}"),
            '<' | '>' | '|' => escaped.extend(['$', character, '$']),
            '★' => escaped.push_str("$\\star$"),
            '†' => escaped.push_str("$\\dagger$"),
            '\u{a0}' => escaped.push('~'),
            '−' => escaped.push_str("$-$"),
            '¥' => escaped.push_str("\\textyen{}"),
            _ if character.is_control() => escaped.push(' '),
            _ => escaped.push(character),
        }
    }
    escaped
}
