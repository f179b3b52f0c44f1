//! The user's own plan, and what every problem needs to read it from the `current_plan` table.

use super::{Evaluation, Instance, Plan};
use crate::charts::{Cell, Heading, Sheet};
use crate::scenario::input::{Input, REPORTED_FAULTS, Record};
use crate::scenario::schema::TableSpec;
use crate::scenario::{CURRENT_PLAN, Diagnostic, Tables};
use crate::text::{Text, plans as say};
use std::collections::BTreeMap;

/// In place of an index, for a name that several places have.
const AMBIGUOUS: usize = usize::MAX;

#[derive(Clone, Debug, PartialEq)]
pub struct CurrentPlan {
    pub plan: Plan,
    pub evaluation: Evaluation,
}

impl CurrentPlan {
    pub(super) fn read(instance: &Instance, input: &mut Input) -> Option<Self> {
        let mut reader = PlanReader::new(input.scenario());
        if reader.rows().is_empty() {
            return None;
        }
        let plan = instance.with_model(|code, model| (code.read_plan)(model, &mut reader));
        if plan.is_none() {
            input.report(Diagnostic::warning(say::NO_USABLE_ROW).table(CURRENT_PLAN));
        }
        reader.remarks.into_iter().for_each(|remark| input.report(remark));
        plan.map(|plan| CurrentPlan { evaluation: instance.evaluate(&plan), plan })
    }

    pub fn is_feasible(&self) -> bool {
        self.evaluation.broken.is_empty()
    }
}

/// Rows under the canonical names of a `current_plan` table's columns, which read back in any language.
pub(crate) fn plan_sheet(spec: &TableSpec, rows: impl IntoIterator<Item = Vec<Cell>>) -> Sheet {
    Sheet::new(spec.columns.iter().map(|column| Heading::new(Text::of(column.name))), rows)
}

/// Finds what the rows of `current_plan` name, and gathers a located warning for each fault.
pub(crate) struct PlanReader<'a> {
    tables: Tables<'a>,
    /// For each table that has been looked in: its rows' indices, by id and by name.
    indices: Vec<(&'static str, BTreeMap<&'a str, usize>)>,
    remarks: Vec<Diagnostic>,
}

impl<'a> PlanReader<'a> {
    pub fn new(tables: Tables<'a>) -> Self {
        PlanReader { tables, indices: Vec::new(), remarks: Vec::new() }
    }

    pub fn rows(&self) -> Vec<Record<'a>> {
        self.records(CURRENT_PLAN)
    }

    pub fn records(&self, table: &str) -> Vec<Record<'a>> {
        self.tables.table(table).into_iter().flat_map(Record::all).collect()
    }

    /// The rows by their cell in this column, in order of first mention. An empty cell repeats the one above.
    pub fn groups(&self, column: &str) -> Vec<Vec<Record<'a>>> {
        let (mut groups, mut numbers, mut key) = (Vec::<Vec<Record>>::new(), BTreeMap::new(), "");
        for row in self.rows() {
            key = Some(row.text(column)).filter(|cell| !cell.is_empty()).unwrap_or(key);
            let number = *numbers.entry(key).or_insert(groups.len());
            groups.resize_with(groups.len().max(number + 1), Vec::new);
            groups[number].push(row);
        }
        groups
    }

    /// The index of the row of `table` that the cell names. On `None` the caller leaves the plan's row out.
    pub fn required(&mut self, row: &Record<'a>, column: &str, table: &'static str) -> Option<usize> {
        self.find(row, column, table, |id, table| say::row_left_out(id, table))
    }

    /// As `required`, for a cell that the caller fills in on `None`.
    pub fn optional(&mut self, row: &Record<'a>, column: &str, table: &'static str) -> Option<usize> {
        self.find(row, column, table, |id, table| say::filled_in(id, table))
    }

    /// The first of the rows that fills a column which they should all agree on.
    pub fn first_filled(&mut self, rows: &[Record<'a>], column: &str) -> Option<Record<'a>> {
        let mut filled = rows.iter().filter(|row| !row.text(column).is_empty());
        let first = *filled.next()?;
        for other in filled.filter(|row| row.text(column) != first.text(column)) {
            self.warn(other, column, say::disagrees(other.text(column), first.text(column)));
        }
        Some(first)
    }

    /// `optional`, for a column that the rows should all agree on.
    pub fn common(&mut self, rows: &[Record<'a>], column: &str, table: &'static str) -> Option<usize> {
        let first = self.first_filled(rows, column)?;
        self.optional(&first, column, table)
    }

    /// Points to the rows of `table` whose indices the plan does not have.
    pub fn report_missing(&mut self, table: &'static str, planned: impl IntoIterator<Item = usize>) {
        let mut missing: Vec<Option<Record>> = self.records(table).into_iter().map(Some).collect();
        planned.into_iter().for_each(|index| missing[index] = None);
        let missing: Vec<Record> = missing.into_iter().flatten().collect();
        if let Some(first) = missing.first() {
            let message = say::not_in_plan(Text::list(missing.iter().map(Record::label)));
            self.remarks.push(first.warning("id", message).rows(missing.iter().map(Record::line)));
        }
    }

    /// Rows with the same fault share one warning.
    pub fn warn(&mut self, row: &Record, column: &str, message: Text) {
        let is_same =
            |remark: &Diagnostic| remark.message == message && remark.column.as_deref() == Some(column);
        match self.remarks.iter().position(is_same) {
            Some(same) => self.remarks[same].rows.push(row.line()),
            None if self.remarks.len() < REPORTED_FAULTS => self.remarks.push(row.warning(column, message)),
            None => {}
        }
    }

    fn find(
        &mut self,
        row: &Record<'a>,
        column: &str,
        table: &'static str,
        unknown: fn(&str, Text) -> Text,
    ) -> Option<usize> {
        let cell = Some(row.text(column)).filter(|cell| !cell.is_empty())?;
        let at = self.indices.iter().position(|(known, _)| *known == table).unwrap_or_else(|| {
            self.indices.push((table, indices(&self.records(table))));
            self.indices.len() - 1
        });
        let found = self.indices[at].1.get(cell).copied().filter(|&index| index != AMBIGUOUS);
        if found.is_none() {
            let title = self
                .tables
                .declaration
                .table(table)
                .map_or_else(|| Text::of(table), |spec| spec.title.lower());
            self.warn(row, column, unknown(cell, title));
        }
        found
    }
}

fn indices<'a>(records: &[Record<'a>]) -> BTreeMap<&'a str, usize> {
    let mut indices = BTreeMap::new();
    for (index, record) in records.iter().enumerate() {
        for name in ["name", "name_zh"].map(|column| record.text(column)) {
            let holder = indices.entry(name).or_insert(index);
            if *holder != AMBIGUOUS && records[*holder].id() != record.id() {
                *holder = AMBIGUOUS;
            }
        }
    }
    indices.extend(records.iter().map(Record::id).zip(0..));
    indices
}
