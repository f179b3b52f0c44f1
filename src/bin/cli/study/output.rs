//! A study's report, on the terminal and in files.

use crate::disk::write_file;
use crate::failure::{CommandResult, Failure};
use crate::{parsers, terminal};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use freightfront::charts::{Panel, PrintSize};
use freightfront::files::read::File;
use freightfront::run::TUNABLE;
use freightfront::study::{Centre, Design, Finished, Report, Reporting, Study};
use freightfront::text::study as say;
use freightfront::{Algorithm, Diagnostic, Lang, Text, export};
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
    /// Cut larger fronts to the size of the smallest before measuring them
    #[arg(long)]
    equal_size: bool,
    /// With several instances, what a cell shows: median (IQR), mean (sd) or the best run [default: median]
    #[arg(long, value_name = "WHAT", value_parser = centre())]
    centre: Option<Centre>,
    /// With several instances, the algorithm that + and − are against [default: the first]
    #[arg(long, value_name = "A", value_parser = parsers::algorithm())]
    against: Option<Algorithm>,
    /// The language of the LaTeX and the saved files
    #[arg(long, value_name = "L", default_value = "en", value_parser = parsers::language())]
    lang: Lang,
    /// The saved figures' width and height in millimetres
    #[arg(long, value_name = "WxH", default_value = "160x100", value_parser = sides)]
    figure_size: [f64; 2],
    /// The saved figures' font size in points
    #[arg(long, value_name = "PT", default_value = "9", value_parser = |text: &str| PrintSize::FONT.parse(text))]
    font_size: f64,
}

fn centre() -> impl TypedValueParser<Value = Centre> {
    PossibleValuesParser::new(Centre::ALL.map(Centre::name))
        .map(|name| Centre::named(&name).unwrap_or_default())
}

fn sides(text: &str) -> Result<[f64; 2], Text> {
    let (width, height) =
        text.split_once(['x', '×']).ok_or(Text::of("Give a width and a height, as in 85x60."))?;
    Ok([PrintSize::SIDE.parse(width)?, PrintSize::SIDE.parse(height)?])
}

impl Output {
    /// Finds out before the runs, not after, that the report cannot be made.
    pub fn prepare(&self, study: &Study) -> CommandResult {
        let is_compared = |against: &Algorithm| matches!(&study.design, Design::Compare(algorithms) if algorithms.contains(against));
        if let Some(stray) = self.against.filter(|against| !is_compared(against)) {
            return Err(format!(
                "--against: {} is not among the algorithms compared. Add it to --algorithms.",
                stray.name()
            )
            .into());
        }
        self.out.iter().try_for_each(|folder| fs::create_dir_all(folder).map_err(Failure::at(folder)))
    }

    /// The options overrule `usual`.
    pub fn write(&self, study: &Study, finished: &[Finished], usual: Reporting) -> CommandResult {
        let reporting = Reporting {
            equal_size: self.equal_size || usual.equal_size,
            centre: self.centre.unwrap_or(usual.centre),
            against: self.against.or(usual.against),
        };
        let (report, lang) = (study.report(finished, reporting), self.lang);
        terminal::remark(&report.warnings.iter().cloned().map(Diagnostic::warning).collect::<Vec<_>>());
        terminal::print(&match (self.csv, self.latex) {
            (true, _) => String::from_utf8_lossy(&export::csv(&report.runs, Lang::En)).into(),
            (_, true) => report.latex(&report.tables[..1], lang),
            _ => prose(study, &report),
        })?;
        if let Some(folder) = &self.out {
            let workbook =
                File { name: "study.xlsx".into(), bytes: export::workbook(&report.sheets(), lang)? };
            for File { name, bytes } in report
                .files(lang, PrintSize { sides: self.figure_size, font: self.font_size })
                .into_iter()
                .chain([workbook])
            {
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
