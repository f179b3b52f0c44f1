//! Typed access to a scenario that has passed the declared checks.

use super::check::check;
use super::schema::TableSpec;
use super::{Diagnostic, Diagnostics, PARAMETERS, Place, Position, Row, Table, Tables, grouped};
use crate::sort::StableSort;
use crate::text::labels::InForce;
use crate::text::{Lang, Text};

/// The most faults of one kind that a model reports.
pub(crate) const REPORTED_FAULTS: usize = 100;

/// What a model is built from. It also collects what the model itself finds wrong.
pub(crate) struct Input<'a> {
    scenario: Tables<'a>,
    found: Vec<Diagnostic>,
    /// What a model reports is in the scenario's own unit and currency.
    _labels: InForce,
}

impl<'a> Input<'a> {
    pub fn new(scenario: Tables<'a>) -> Result<Self, Diagnostics> {
        let input = Input { scenario, found: check(scenario), _labels: scenario.labels().enter() };
        if input.failed() { Err(Diagnostics(input.finish())) } else { Ok(input) }
    }

    pub fn scenario(&self) -> Tables<'a> {
        self.scenario
    }

    /// Empty for a table that is not there.
    pub fn records(&self, table: &str) -> Vec<Record<'a>> {
        self.scenario.table(table).into_iter().flat_map(Record::all).collect()
    }

    /// A parameter as typed, or its default.
    pub fn text(&self, parameter: &str) -> &'a str {
        let default = || self.scenario.declaration.parameter(parameter).map(|declared| declared.default);
        self.scenario.parameter(parameter).or_else(default).expect("models read only declared parameters")
    }

    pub fn number(&self, parameter: &str) -> f64 {
        self.text(parameter).parse().expect("numeric parameters are checked")
    }

    /// An error that points at the parameter's row, if the scenario has one.
    pub fn parameter_error(&self, parameter: &str, message: Text) -> Diagnostic {
        let row = self.records(PARAMETERS).into_iter().find(|record| record.text("name") == parameter);
        Diagnostic::error(message).table(PARAMETERS).rows(row.map(|record| record.line())).column("value")
    }

    /// A table, as messages name it.
    pub fn called(&self, table: &str) -> Text {
        self.scenario.declaration.table(table).map_or_else(|| Text::of(table), TableSpec::label)
    }

    pub fn report(&mut self, found: Diagnostic) {
        self.found.push(found);
    }

    pub fn failed(&self) -> bool {
        self.found.iter().any(Diagnostic::is_error)
    }

    /// Everything found, errors first.
    pub fn finish(mut self) -> Vec<Diagnostic> {
        self.found.stable_sort_by_key(|found| found.severity);
        grouped(self.found)
    }
}

/// One row, read by column name.
#[derive(Clone, Copy)]
pub(crate) struct Record<'a> {
    table: &'a Table,
    row: &'a Row,
}

impl<'a> Record<'a> {
    pub fn all(table: &'a Table) -> impl Iterator<Item = Record<'a>> {
        table.rows.iter().map(move |row| Record { table, row })
    }

    pub fn table(&self) -> &'a str {
        &self.table.name
    }

    pub fn line(&self) -> u32 {
        self.row.line
    }

    pub fn text(&self, column: &str) -> &'a str {
        self.table.cell(self.row, column)
    }

    /// A metro station goes by its `station` cell; everything else by `id`.
    pub fn id(&self) -> &'a str {
        self.text(if self.table.column("station").is_some() && self.table() == "stations" {
            "station"
        } else {
            "id"
        })
    }

    pub fn optional(&self, column: &str) -> Option<f64> {
        self.text(column).parse::<f64>().ok().filter(|value| value.is_finite()).map(|value| value + 0.0)
    }

    /// As `optional`, for a column in which `inf` lifts a limit.
    pub fn limit(&self, column: &str) -> Option<f64> {
        self.text(column).parse::<f64>().ok().map(|value| value + 0.0)
    }

    /// An empty cell is 0.
    pub fn number(&self, column: &str) -> f64 {
        self.optional(column).unwrap_or(0.0)
    }

    pub fn position(&self) -> Option<Position> {
        let pair = |first, second| self.optional(first).zip(self.optional(second));
        let globe = pair("lon", "lat").map(|(lon, lat)| Position::Globe { lon, lat });
        globe.or_else(|| pair("x", "y").map(|(x, y)| Position::Plane { x, y }))
    }

    /// What to call the row in each language.
    pub fn label(&self) -> Text {
        Text::each(|lang| {
            let chinese = if lang == Lang::Zh { self.text("name_zh") } else { "" };
            [chinese, self.text("name")].into_iter().find(|name| !name.is_empty()).unwrap_or(self.id()).into()
        })
    }

    pub fn place(&self) -> Place {
        Place { id: self.id().into(), label: self.label(), position: self.position() }
    }

    pub fn error(&self, column: &str, message: Text) -> Diagnostic {
        Diagnostic::error(message).table(self.table()).rows([self.line()]).column(column)
    }

    pub fn warning(&self, column: &str, message: Text) -> Diagnostic {
        Diagnostic::warning(message).table(self.table()).rows([self.line()]).column(column)
    }
}
