//! The repairs that change a whole scenario.

use crate::problems::Scenario;
use crate::scenario::{Fix, Row, Table};
use crate::text::{Text, check as say, format};
use std::collections::{BTreeMap, BTreeSet};

/// What to write on the button of a fix that `repair` carries out; `None` for any other.
pub fn repair_title(fix: &Fix) -> Option<Text> {
    match fix {
        Fix::SplitDemand(_) => Some(say::SPLIT_INTO_LOADS),
        Fix::SetParameters(change) => Some(change.title.clone()),
        _ => None,
    }
}

/// Carries out a fix that has a `repair_title`.
pub fn repair(scenario: &mut Scenario, fix: &Fix) {
    match fix {
        Fix::SplitDemand(loads) => split_demands(scenario, loads),
        Fix::SetParameters(change) => {
            change.values.iter().for_each(|(name, value)| scenario.set_parameter(name, value))
        }
        _ => {}
    }
}

/// Each customer keeps its row for one full load, and gets a copy of it for each further load.
fn split_demands(scenario: &mut Scenario, loads: &[(String, String)]) {
    let mut taken: BTreeSet<String> = scenario.tables.iter().flat_map(Table::ids).map(String::from).collect();
    let Some(customers) = scenario.table_mut("customers") else { return };
    let Some((id, demand)) = customers.column("id").zip(customers.column("demand")) else { return };
    let mut parts: BTreeMap<String, Vec<String>> = BTreeMap::new();
    copy_rows(customers, |row| {
        let load = loads
            .iter()
            .find(|(customer, _)| customer == row.get(id))
            .and_then(|(_, load)| load.parse().ok());
        let Some((load, whole)): Option<(f64, f64)> = load.zip(row.get(demand).parse().ok()) else {
            return vec![row.clone()];
        };
        let own = row.get(id).to_owned();
        let fresh = (2..).map(|number| format!("{own} ({number})")).filter(|name| taken.insert(name.clone()));
        let count = (whole / load - 1e-9).ceil() as usize;
        let names: Vec<String> = [own.clone()].into_iter().chain(fresh).take(count).collect();
        let part = |(name, before): (&String, u32)| {
            // Rounded, so that the last part is not written with the subtraction's error.
            let (mut part, rest) = (row.clone(), format::rounded(whole - f64::from(before) * load, 9));
            part.set(id, name.clone());
            part.set(demand, load.min(rest).to_string());
            part
        };
        let rows = names.iter().zip(0..).map(part).collect();
        parts.insert(own, names);
        rows
    });
    let Some(distances) = scenario.table_mut("distances") else { return };
    for end in ["from", "to"].map(|end| distances.column(end)).into_iter().flatten() {
        copy_rows(distances, |row| {
            let copy = |name: &String| {
                let mut copy = row.clone();
                copy.set(end, name.clone());
                copy
            };
            parts
                .get(row.get(end))
                .map_or_else(|| vec![row.clone()], |names| names.iter().map(copy).collect())
        });
    }
    // The parts of one customer are no way apart, even where there are no positions to say so.
    for names in parts.values() {
        let joins_parts = |row: &Row| {
            ["from", "to"].iter().all(|end| names.iter().any(|name| name == distances.cell(row, end)))
        };
        if distances.rows.iter().any(joins_parts) {
            continue;
        }
        for (from, to) in (0..names.len()).flat_map(|from| (from + 1..names.len()).map(move |to| (from, to)))
        {
            distances.push([""; 0]);
            for (column, cell) in [("from", &*names[from]), ("to", &names[to]), ("km", "0")] {
                distances.set(distances.rows.len() - 1, column, cell);
            }
        }
    }
}

/// Replaces each row by those given for it, and numbers them afresh.
fn copy_rows(table: &mut Table, copies: impl FnMut(&Row) -> Vec<Row>) {
    let rows: Vec<Row> = std::mem::take(&mut table.rows).iter().flat_map(copies).collect();
    rows.into_iter().for_each(|row| table.push(row.cells));
}
