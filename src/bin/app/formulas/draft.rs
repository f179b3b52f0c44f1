//! The formulas as they stand while the user types, with their errors.

use freightfront::problems::formulas::{Fault, faults};
use freightfront::scenario::Table;
use freightfront::{Diagnostic, Scenario};
use leptos::prelude::*;
use std::sync::Arc;

pub const DATA: &str = "data";

#[derive(Clone, Copy)]
pub struct Draft {
    /// Keeps stray spaces and empty rows, which would otherwise vanish under the cursor.
    pub scenario: RwSignal<Scenario>,
    faults: Memo<Vec<Fault>>,
    on_change: Callback<Scenario>,
}

impl Draft {
    pub fn new(source: Signal<Arc<Scenario>>, on_change: Callback<Scenario>) -> Self {
        let (source, scenario) =
            (Memo::new(move |_| source.get()), RwSignal::new(Scenario::clone(&source.get_untracked())));
        let follow = move |source: &Arc<Scenario>| {
            if **source != tidied(scenario.get_untracked()) {
                scenario.set(Scenario::clone(source));
            }
        };
        Effect::watch(move || source.get(), move |source, _, _| follow(source), false);
        Draft { scenario, faults: Memo::new(move |_| faults(&tidied(scenario.get()))), on_change }
    }

    /// An edit that is still being typed.
    pub fn type_in(self, name: &str, change: &dyn Fn(&mut Table)) {
        self.scenario.update(|scenario| {
            let mut table = scenario.table(name).cloned().unwrap_or_else(|| Table::new(name, [""; 0]));
            change(&mut table);
            scenario.put(table);
        });
    }

    pub fn change(self, change: &dyn Fn(&mut Scenario)) {
        self.scenario.update(change);
        self.finish();
    }

    pub fn finish(self) {
        self.on_change.run(tidied(self.scenario.get_untracked()));
    }

    /// Those of one row, by its index.
    pub fn faults_in(self, table: &str, row: usize) -> Vec<Fault> {
        let line =
            self.scenario.read().table(table).and_then(|table| table.rows.get(row)).map(|row| row.line);
        let is_here = |Fault { diagnostic, .. }: &&Fault| {
            diagnostic.table.as_deref() == Some(table)
                && line.is_some_and(|line| diagnostic.rows.contains(&line))
        };
        self.faults.read().iter().filter(is_here).cloned().collect()
    }

    /// Those that no row shows.
    pub fn other_faults(self) -> Vec<Diagnostic> {
        let is_in_row = |fault: &Diagnostic| {
            !fault.rows.is_empty()
                && matches!(fault.table.as_deref(), Some("variables" | "objectives" | "constraints"))
        };
        self.faults
            .get()
            .into_iter()
            .map(|fault| fault.diagnostic)
            .filter(|fault| !is_in_row(fault))
            .collect()
    }
}

fn tidied(mut scenario: Scenario) -> Scenario {
    for table in &mut scenario.tables {
        let cells = table.rows.iter_mut().flat_map(|row| &mut row.cells);
        cells.chain(&mut table.columns).for_each(|cell| *cell = cell.trim().into());
        table.rows.retain(|row| row.cells.iter().any(|cell| !cell.is_empty()));
    }
    scenario.tables.retain(|table| !table.rows.is_empty() || !matches!(&*table.name, "constraints" | DATA));
    scenario
}
