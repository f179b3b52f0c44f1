//! What a study found, ready for the page, the terminal and the exports.

use crate::cells;
use crate::charts::{Heading, Panel, PrintSize, Sheet};
use crate::export;
use crate::files::read::File;
use crate::run::Settings;
use crate::text::{Lang, Text, study as say};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    pub title: Text,
    /// The algorithm, the seeds and the budget.
    pub setup: Text,
    /// What limits the findings: runs that are missing, too few seeds, unequal budgets.
    pub warnings: Vec<Text>,
    pub claims: Vec<Claim>,
    pub findings: Vec<Text>,
    /// The first is the study at a glance.
    pub tables: Vec<Panel>,
    pub figures: Vec<Panel>,
    /// How the figures were made.
    pub method: Vec<Text>,
    /// A row for each run, under names for scripts. It holds no timings, so equal studies give equal bytes.
    pub runs: Sheet,
    /// The best levels of a tuning.
    pub tuned: Option<Settings>,
}

/// What a paper reports, beside what this study found.
#[derive(Clone, Debug, PartialEq)]
pub struct Claim {
    pub paper: Text,
    pub found: Text,
    pub verdict: Verdict,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Holds,
    Partly,
    Fails,
    /// The runs show no significant difference either way.
    Undecided,
    /// The paper's figure rests on data that it does not give.
    Incomparable,
}

impl Verdict {
    pub fn title(self) -> Text {
        [say::HOLDS, say::PARTLY, say::FAILS, say::UNDECIDED, say::INCOMPARABLE][self as usize].clone()
    }
}

impl Report {
    /// Every table and figure, with the claims first and the runs last.
    pub fn panels(&self) -> Vec<Panel> {
        let headings = [say::PAPER_REPORTS, say::RUN_FOUND, say::VERDICT].map(Heading::new);
        let rows = self.claims.iter().map(|claim| cells![&claim.paper, &claim.found, claim.verdict.title()]);
        let claims = Panel::table("claims", say::CLAIMS, Sheet::new(headings, rows));
        let sentences =
            [&self.setup].into_iter().chain(&self.warnings).chain(&self.findings).chain(&self.method);
        let notes =
            Sheet::new([Heading::new(self.title.clone())], sentences.map(|sentence| cells![sentence]));
        let mut panels = if self.claims.is_empty() { Vec::new() } else { vec![claims] };
        panels.extend(self.tables.iter().chain(&self.figures).cloned());
        panels.push(Panel::table("findings", say::FINDINGS, notes));
        panels.push(Panel::table("runs", say::RUNS, self.runs.clone()));
        panels
    }

    /// The workbook's sheets, each with its name.
    pub fn sheets(&self) -> Vec<(Text, Sheet)> {
        let mut sheets: Vec<_> = self.panels().into_iter().map(|panel| (panel.title, panel.sheet)).collect();
        // The views of a front of three objectives share one table.
        sheets.dedup_by(|next, kept| next.1 == kept.1);
        sheets
    }

    /// Every file but the workbook.
    pub fn files(&self, lang: Lang, size: PrintSize) -> Vec<File> {
        let mut files =
            vec![File { name: "tables.tex".into(), bytes: self.latex(&self.tables, lang).into() }];
        for Panel { key, picture, sheet, .. } in self.panels() {
            files.push(File { name: format!("{key}.csv"), bytes: export::csv(&sheet, lang) });
            let svg = picture.map(|picture| picture.chart().printed(size, lang));
            files.extend(svg.map(|svg| File { name: format!("{key}.svg"), bytes: svg.into() }));
        }
        files
    }
}
