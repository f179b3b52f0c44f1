//! What a study found, ready for the page, the terminal and the exports.

use crate::cells;
use crate::charts::{Cell, Heading, Panel, Sheet};
use crate::run::Settings;
use crate::text::{Text, study as say};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    pub title: Text,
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
    /// For scripts: plain UTF-8, with every digit.
    pub fn runs_csv(&self) -> String {
        let plain = |cell: &Cell| match cell {
            Cell::Empty => String::new(),
            Cell::Text(text) => text.to_string(),
            Cell::Number(number) => (number + 0.0).to_string(),
        };
        let mut file = csv::Writer::from_writer(Vec::new());
        let headings = self.runs.headings.iter().map(|heading| heading.title.to_string()).collect();
        let rows = self.runs.rows.iter().map(|row| row.iter().map(plain).collect::<Vec<_>>());
        for record in [headings].into_iter().chain(rows) {
            file.write_record(record).expect("rows are as long as the header, and go to memory");
        }
        String::from_utf8_lossy(&file.into_inner().unwrap_or_default()).into()
    }

    /// Every table and figure, with the claims first and the runs last.
    pub fn panels(&self) -> Vec<Panel> {
        let headings = [say::PAPER_REPORTS, say::RUN_FOUND, say::VERDICT].map(Heading::new);
        let rows = self.claims.iter().map(|claim| cells![&claim.paper, &claim.found, claim.verdict.title()]);
        let claims = Panel::table("claims", say::CLAIMS, Sheet::new(headings, rows));
        let sentences = self.warnings.iter().chain(&self.findings).chain(&self.method);
        let notes =
            Sheet::new([Heading::new(self.title.clone())], sentences.map(|sentence| cells![sentence]));
        let mut panels = if self.claims.is_empty() { Vec::new() } else { vec![claims] };
        panels.extend(self.tables.iter().chain(&self.figures).cloned());
        panels.push(Panel::table("findings", say::FINDINGS, notes));
        panels.push(Panel::table("runs", say::RUNS, self.runs.clone()));
        panels
    }
}
