//! Errors, warnings and notes that point into a table.

use super::schema::{Declaration, TableSpec};
use crate::sort::StableSort;
use crate::text::{Text, check as say, common};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::fmt;

/// How much a diagnostic matters. The gravest sorts first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Severity {
    /// The input cannot be used as it stands.
    Error,
    /// The input can be used, but may not say what was meant.
    Warning,
    /// Something that was skipped or guessed.
    Note,
}

/// A repair that the page can offer as a button.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fix {
    /// In the diagnostic's rows.
    SwapLonLat,
    /// Read the files again with `read::Options::decimal` set.
    ChooseDecimalMark,
    /// Read the files again with `read::Options::problem` set.
    ChooseProblem,
    /// Give each of these customers, by id, a row for each load of at most this much.
    SplitDemand(Vec<(String, String)>),
    SetParameters(Box<ParameterChange>),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ParameterChange {
    /// For the button.
    pub title: Text,
    /// By name.
    pub values: Vec<(String, String)>,
}

impl Fix {
    pub(crate) fn set_parameters(title: Text, values: Vec<(String, String)>) -> Self {
        Fix::SetParameters(Box::new(ParameterChange { title, values }))
    }
}

/// A finding about an input, and the table, rows and column that it points to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostic {
    pub severity: Severity,
    /// A table's name, or a file's if no table was made of it.
    pub table: Option<String>,
    /// As the user's spreadsheet numbers them.
    pub rows: Vec<u32>,
    pub column: Option<String>,
    /// The cause, then the remedy.
    pub message: Text,
    pub fix: Option<Fix>,
}

impl Diagnostic {
    /// An error that points nowhere yet: `table`, `rows` and `column` place it.
    pub fn error(message: Text) -> Self {
        Diagnostic {
            severity: Severity::Error,
            table: None,
            rows: Vec::new(),
            column: None,
            message,
            fix: None,
        }
    }

    pub fn warning(message: Text) -> Self {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(message) }
    }

    pub fn note(message: Text) -> Self {
        Diagnostic { severity: Severity::Note, ..Diagnostic::error(message) }
    }

    pub fn table(self, name: &str) -> Self {
        Diagnostic { table: Some(name.into()), ..self }
    }

    pub fn rows(self, lines: impl IntoIterator<Item = u32>) -> Self {
        Diagnostic { rows: lines.into_iter().collect(), ..self }
    }

    pub fn column(self, name: &str) -> Self {
        Diagnostic { column: Some(name.into()), ..self }
    }

    /// Names the repair to offer.
    pub fn fix(self, fix: Fix) -> Self {
        Diagnostic { fix: Some(fix), ..self }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// "cities, row 4, column demand"; empty if it points nowhere.
    pub fn location(&self) -> Text {
        self.location_in(None)
    }

    /// As `location`, with the problem's own Chinese names for its tables and columns.
    #[doc(hidden)]
    pub fn location_in(&self, declaration: Option<&Declaration>) -> Text {
        let spec = declaration.zip(self.table.as_ref()).and_then(|(declared, table)| declared.table(table));
        let table = spec.map(TableSpec::label).or_else(|| self.table.as_ref().map(Text::of));
        let column =
            self.column.as_ref().map(|name| spec.map_or_else(|| Text::of(name), |spec| spec.called(name)));
        let lines: Vec<String> = self.rows.iter().map(u32::to_string).collect();
        let rows = match lines.as_slice() {
            [] => None,
            [only] => Some(say::row(only)),
            [first @ .., last] if first.len() < 12 => Some(say::rows(Text::list(first), last)),
            all => Some(say::many_rows(Text::list(all))),
        };
        let parts = [table, rows, column.map(say::column)];
        Text::join(parts.into_iter().flatten(), &Text::new(", ", "，"))
    }

    /// The location and the message together.
    pub fn text(&self) -> Text {
        let location = self.location();
        if location.is_empty() { self.message.clone() } else { common::labelled(location, &self.message) }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.text().fmt(out)
    }
}

/// Everything found in an input that was refused: at least one error, with any warnings and notes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostics(pub Vec<Diagnostic>);

impl From<Diagnostic> for Diagnostics {
    fn from(only: Diagnostic) -> Self {
        Diagnostics(vec![only])
    }
}

impl From<Text> for Diagnostics {
    fn from(message: Text) -> Self {
        Diagnostic::error(message).into()
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|found| writeln!(out, "{found}"))
    }
}

impl std::error::Error for Diagnostics {}

/// One diagnostic for all the rows of a column that have the same fault. The value that it quotes is the first's.
pub(crate) fn grouped(found: Vec<Diagnostic>) -> Vec<Diagnostic> {
    /// Up to this many different values keep a message each.
    const APART: usize = 3;
    let mut groups: Vec<Vec<Diagnostic>> = Vec::new();
    let mut places = BTreeMap::new();
    for diagnostic in found {
        let wording = diagnostic.message.to_string();
        let unquoted = wording.split(['“', '”']).step_by(2).flat_map(str::chars);
        let cause: String = unquoted.filter(|c| c.is_alphabetic()).collect();
        let key = (diagnostic.severity, diagnostic.table.clone(), diagnostic.column.clone(), cause);
        let at = if diagnostic.rows.is_empty() || diagnostic.fix.is_some() {
            groups.len()
        } else {
            *places.entry(key).or_insert(groups.len())
        };
        groups.resize_with(groups.len().max(at + 1), Vec::new);
        groups[at].push(diagnostic);
    }
    let merged = |group: Vec<Diagnostic>| {
        let is_uniform = group.iter().all(|other| other.message == group[0].message);
        if group.len() == 1 || !is_uniform && group.len() <= APART {
            return group;
        }
        let first = group[0].clone();
        let message =
            if is_uniform { first.message } else { Text::sentences([first.message, say::OTHER_ROWS_TOO]) };
        let mut rows: Vec<u32> = group.into_iter().flat_map(|diagnostic| diagnostic.rows).collect();
        rows.stable_sort();
        rows.dedup();
        vec![Diagnostic { message, rows, ..first }]
    };
    groups.into_iter().flat_map(merged).collect()
}
