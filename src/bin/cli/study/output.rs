//! A study's report, on the terminal and in files.

use crate::disk::write_file;
use crate::failure::{CommandResult, Failure};
use crate::terminal;
use freightfront::charts::Panel;
use freightfront::files::read::File;
use freightfront::run::TUNABLE;
use freightfront::study::{Finished, Report, Study, latex};
use freightfront::text::study as say;
use freightfront::{Diagnostic, Lang, Text, export};
use std::fs;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Output {
    /// Write a row for each run as CSV, not the report
    #[arg(long)]
    csv: bool,
    /// Write the summary as a LaTeX table, not the report
    #[arg(long, conflicts_with = "csv")]
    latex: bool,
    /// Also save every table (CSV, xlsx, LaTeX) and figure (SVG) in this folder
    #[arg(long, value_name = "FOLDER")]
    out: Option<PathBuf>,
}

impl Output {
    /// Finds out before the runs, not after, that the folder cannot be made.
    pub fn prepare(&self) -> CommandResult {
        self.out.iter().try_for_each(|folder| fs::create_dir_all(folder).map_err(Failure::at(folder)))
    }

    pub fn write(&self, study: &Study, finished: &[Finished]) -> CommandResult {
        let report = study.report(finished);
        terminal::remark(&report.warnings.iter().cloned().map(Diagnostic::warning).collect::<Vec<_>>());
        terminal::print(&match (self.csv, self.latex) {
            (true, _) => String::from_utf8_lossy(&export::csv(&report.runs, Lang::En)).into(),
            (_, true) => latex(&report.tables[0], Lang::En),
            _ => prose(study, &report),
        })?;
        if let Some(folder) = &self.out {
            let workbook =
                File { name: "study.xlsx".into(), bytes: export::workbook(&report.sheets(), Lang::En)? };
            for File { name, bytes } in report.files(Lang::En).into_iter().chain([workbook]) {
                write_file(&folder.join(name), &bytes)?;
            }
        }
        let any_plan = finished.iter().flat_map(|job| &job.result).any(|trial| !trial.front.is_empty());
        if any_plan { Ok(()) } else { Err(say::NOTHING_FOUND.into()) }
    }
}

fn prose(study: &Study, report: &Report) -> String {
    let lines =
        |texts: &[Text]| texts.iter().map(|text| terminal::printable(&text.to_string()) + "\n").collect();
    let table = |panel: &Panel| format!("{}\n{}", panel.title, terminal::table(&panel.sheet));
    let mut parts: Vec<String> = vec![lines(&[report.title.clone(), report.setup.clone()])];
    parts.extend(report.claims.iter().map(|claim| {
        lines(&[
            claim.verdict.title(),
            Text::of(format!("  Paper: {}", claim.paper)),
            Text::of(format!("  Found: {}", claim.found)),
        ])
    }));
    parts.push(table(&report.tables[0]));
    parts.push(lines(&report.findings));
    parts.extend(report.tuned.iter().map(|tuned| {
        let changed =
            TUNABLE.iter().filter(|setting| tuned.get(setting.name) != study.settings.get(setting.name));
        let options = changed.filter_map(|setting| {
            Some(format!(" --{} {}", setting.name.replace('_', "-"), tuned.get(setting.name)?))
        });
        format!(
            "To apply the best levels: --algorithm {}{}\n",
            tuned.algorithm.name(),
            options.collect::<String>()
        )
    }));
    parts.extend(report.tables[1..].iter().map(table));
    parts.push(lines(&report.method));
    parts.retain(|part| !part.is_empty());
    parts.join("\n")
}
