//! Tables for a paper, in a file that compiles as it is and can also be `\input`.

use super::Report;
use crate::charts::Panel;
use crate::text::{Lang, Text, study as say};

/// The lines that fit on a page with their caption and key. A longer table goes on in another.
const LINES: usize = 40;

impl Report {
    /// These of its tables, each with a caption, a label and a key, and scaled down if it is wider than the text.
    pub fn latex(&self, tables: &[Panel], lang: Lang) -> String {
        let table = |panel: &Panel| {
            let is_marked = |cell: &String| cell.contains(['★', '†', '≈']);
            let needs_method = panel.key == "summary"
                || panel.key == "tests"
                || panel.sheet.shown(lang).iter().flatten().any(is_marked);
            let method = self.method.iter().filter(|_| needs_method);
            let key = Text::sentences([say::with_stop(&self.setup)].iter().chain(method));
            table(panel, &say::caption(&self.title, &panel.title), &key, lang)
        };
        let body = tables.iter().map(table).collect::<Vec<_>>().join("\n");
        // pdfLaTeX sets little beyond the Latin alphabets.
        let (engine, class, packages) = match body.chars().any(|letter| letter > '\u{17f}') {
            false => ("pdflatex", "{article}", "booktabs and graphicx"),
            true => ("xelatex", "{ctexart}", "booktabs, graphicx and ctex"),
        };
        let options =
            if engine == "xelatex" && lang == Lang::En { "[a4paper,scheme=plain]" } else { "[a4paper]" };
        format!(
            "% Compile this file with {engine}, or \\input it in a document that loads {packages}.\n\
             \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\endofstudy{{}}\\else\n\
             \\documentclass{options}{class}\n\\usepackage[margin=2cm]{{geometry}}\n\\usepackage{{booktabs,graphicx}}\n\
             \\def\\endofstudy{{\\end{{document}}}}\n\\begin{{document}}\n\\fi\n\n{body}\n\\endofstudy\n"
        )
    }
}

fn table(Panel { key: label, sheet, .. }: &Panel, caption: &Text, key: &Text, lang: Lang) -> String {
    let columns: String =
        (0..sheet.headings.len()).map(|column| if sheet.is_numeric(column) { 'r' } else { 'l' }).collect();
    let cell = |cell: &String| {
        if cell.contains('★') { format!("\\textbf{{{}}}", escape(cell)) } else { escape(cell) }
    };
    // The braces keep a leading [ or * from being read as an argument of the \\ before it.
    let line = |cells: &Vec<String>| {
        format!("{{}}{} \\\\\n", cells.iter().map(cell).collect::<Vec<_>>().join(" & "))
    };
    let headings = line(&sheet.headings.iter().map(|heading| heading.title.get(lang).into()).collect());
    let page = |(page, rows): (usize, &[Vec<String>])| {
        let (caption, label, flush) = match page {
            0 => (caption.clone(), label.to_string(), ""),
            // LaTeX holds only a few tables in wait.
            _ => (say::continued(caption), format!("{label}-{}", page + 1), "\\clearpage\n"),
        };
        format!(
            "{flush}\\begin{{table}}[htbp]\n\\centering\\small\n\\caption{{{}}}\\label{{tab:{label}}}\\smallskip\n\
             \\resizebox{{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}}{{!}}{{%\n\
             \\begin{{tabular}}{{{columns}}}\n\\toprule\n{headings}\\midrule\n{}\\bottomrule\n\\end{{tabular}}}}\n\
             \\par\\smallskip\\parbox{{\\linewidth}}{{\\footnotesize {}}}\n\\end{{table}}\n",
            escape(caption.get(lang)),
            rows.iter().flat_map(|row| stacked(row)).map(|row| line(&row)).collect::<String>(),
            escape(key.get(lang)),
        )
    };
    let rows = sheet.shown(lang);
    let lines = rows.iter().map(|row| stacked(row).len()).max().unwrap_or(1);
    rows.chunks(LINES / lines).enumerate().map(page).collect()
}

/// Quartiles go on a line under their medians, or the table would have to be shrunk past reading.
fn stacked(row: &[String]) -> Vec<Vec<String>> {
    let split = |cell: &String| match cell.split_once(" [").filter(|(_, rest)| rest.contains('\u{a0}')) {
        Some((median, quartiles)) => (median.into(), format!("[{quartiles}")),
        None => (cell.clone(), String::new()),
    };
    let (upper, lower): (Vec<String>, Vec<String>) = row.iter().map(split).unzip();
    if lower.iter().all(String::is_empty) { vec![upper] } else { vec![upper, lower] }
}

fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        let command = match character {
            '&' | '%' | '$' | '#' | '_' | '{' | '}' => &format!("\\{character}"),
            '<' | '>' | '|' => &format!("${character}$"),
            '\\' => "\\textbackslash{}",
            '~' => "\\textasciitilde{}",
            '^' => "\\textasciicircum{}",
            '★' => "$\\star$",
            '†' => "$\\dagger$",
            '≈' => "$\\approx$",
            '−' => "$-$",
            'χ' => "$\\chi$",
            '₂' => "$_2$",
            '–' => "--",
            '’' => "'",
            '\u{a0}' => "~",
            '¥' => "\\textyen{}",
            '€' => "\\texteuro{}",
            _ if character.is_control() => " ",
            _ => &character.to_string(),
        };
        escaped.push_str(command);
    }
    escaped
}
