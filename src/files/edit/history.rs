//! Undo and redo. Each step keeps only the rows that it changed.

use crate::problems::Scenario;
use crate::scenario::{Row, Table};
use std::mem;

/// Steps that can be undone.
const DEPTH: usize = 200;

#[derive(Default)]
pub struct History {
    done: Vec<Patch>,
    undone: Vec<Patch>,
}

/// Puts `rows` in place of `replaced` rows of a table, from index `at` on.
struct Patch {
    table: String,
    columns: Vec<String>,
    at: usize,
    replaced: usize,
    rows: Vec<Row>,
}

impl History {
    /// The scenario with `table` in place of its namesake; `None` if no cell differs.
    pub fn change(&mut self, scenario: &Scenario, mut table: Table) -> Option<Scenario> {
        let absent = Table::default();
        let before = scenario.table(&table.name).unwrap_or(&absent);
        let is_same = |(old, new): &(&Row, &Row)| old.cells == new.cells;
        let at = before.rows.iter().zip(&table.rows).take_while(is_same).count();
        let kept =
            before.rows[at..].iter().rev().zip(table.rows[at..].iter().rev()).take_while(is_same).count();
        let (replaced, rows) = (before.rows.len() - at - kept, table.rows.drain(at..table.rows.len() - kept));
        let patch = Patch { rows: rows.collect(), table: table.name, columns: table.columns, at, replaced };
        if patch.replaced == 0 && patch.rows.is_empty() && patch.columns == before.columns {
            return None;
        }
        let (changed, reverse) = patch.apply(scenario);
        self.done.push(reverse);
        self.done.drain(..self.done.len().saturating_sub(DEPTH));
        self.undone.clear();
        Some(changed)
    }

    pub fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }

    /// The scenario as it was, with the table that changes and the index of its first changed row.
    pub fn undo(&mut self, scenario: &Scenario) -> Option<(Scenario, String, usize)> {
        step(&mut self.done, &mut self.undone, scenario)
    }

    pub fn redo(&mut self, scenario: &Scenario) -> Option<(Scenario, String, usize)> {
        step(&mut self.undone, &mut self.done, scenario)
    }
}

fn step(
    from: &mut Vec<Patch>,
    to: &mut Vec<Patch>,
    scenario: &Scenario,
) -> Option<(Scenario, String, usize)> {
    let (changed, reverse) = from.pop()?.apply(scenario);
    let (table, at) = (reverse.table.clone(), reverse.at);
    to.push(reverse);
    Some((changed, table, at))
}

impl Patch {
    /// The changed scenario, and the patch that changes it back.
    fn apply(self, scenario: &Scenario) -> (Scenario, Patch) {
        let mut scenario = scenario.clone();
        let found = scenario.tables.iter().position(|table| table.name == self.table);
        let mut table =
            found.map_or_else(|| Table::new(&self.table, [""; 0]), |at| scenario.tables.remove(at));
        let added = self.rows.len();
        let rows = table.rows.splice(self.at..self.at + self.replaced, self.rows).collect();
        let columns = mem::replace(&mut table.columns, self.columns);
        if added != self.replaced || !table.rows.is_sorted_by_key(|row| row.line) {
            // The rows are no longer those of the user's file, so they are numbered as a download would be.
            (2..).zip(&mut table.rows).for_each(|(line, row)| row.line = line);
        }
        if !(table.rows.is_empty() && table.columns.is_empty()) {
            scenario.put(table);
        }
        (scenario, Patch { table: self.table, columns, at: self.at, replaced: added, rows })
    }
}
