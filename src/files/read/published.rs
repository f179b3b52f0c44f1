//! The Fuzzy-IPDS data set of Huang, Du, Guo and Li: three workbooks of bare numbers for each instance.

use super::grid::{Cell, Grid, Line};
use super::words::key;
use crate::problems::{Kind, Scenario};
use crate::scenario::{Diagnostic, Row, Table};
use crate::text::{Text, read as say};

const FILES: [&str; 3] = ["other", "retailsneed", "traveltime"];
const PLANT: &str = "Plant";

/// `None` unless the grids are of this data set.
pub(super) fn scenario(grids: &[Grid]) -> Option<Result<Scenario, Diagnostic>> {
    let is_bare = |grid: &Grid| grid.lines.first().is_some_and(|line| line.filled().all(Cell::is_number));
    let find = |file| {
        grids.iter().find(|grid| is_bare(grid) && grid.names.iter().any(|name| key(name).starts_with(file)))
    };
    match FILES.map(find) {
        [Some(other), Some(needs), Some(times)] => Some(tables(other, needs, times).map(|tables| {
            let mut scenario = Scenario::new(Kind::Production);
            tables.into_iter().for_each(|table| scenario.put(table));
            scenario
        })),
        [_, Some(_), _] | [Some(_), _, Some(_)] => {
            Some(Err(Diagnostic::error(say::part_of_data_set(Text::list(FILES)))))
        }
        _ => None,
    }
}

fn tables(other: &Grid, needs: &Grid, times: &Grid) -> Result<[Table; 5], Diagnostic> {
    let products = numbered("products", "P", &["hours_per_unit", "unit_cost", "pallets_per_unit"], other, 0);
    let vehicles = numbered("vehicles", "V", &["capacity", "fixed_cost", "cost_per_hour"], other, 3);
    let demands = products.rows.iter().map(|row| row.get(0));
    let columns: Vec<&str> = demands.chain(["window_start", "window_end"]).collect();
    expect(needs, needs.lines.len(), columns.len())?;
    let retailers = numbered("retailers", "R", &columns, needs, 0);
    let places: Vec<&str> = [PLANT].into_iter().chain(retailers.rows.iter().map(|row| row.get(0))).collect();
    expect(times, places.len(), 3 * retailers.rows.len())?;
    let triple = |from: usize, to: usize| texts(&times.lines[from], 3 * (to - 1), 3);
    let mut travel = Table::new("travel_times", ["from", "to", "hours_low", "hours", "hours_high"]);
    for (from, to) in (0..places.len()).flat_map(|from| (1..places.len()).map(move |to| (from, to))) {
        // A row holds both ways, so the way back needs one only where it differs.
        if from < to || (from > to && triple(from, to) != triple(to, from)) {
            travel.push([places[from].into(), places[to].into()].into_iter().chain(triple(from, to)));
        }
    }
    let mut plant = Table::new("plant", ["id"]);
    plant.push([PLANT]);
    Ok([plant, products, vehicles, retailers, travel])
}

fn texts(line: &Line, first: usize, count: usize) -> Vec<String> {
    (first..first + count).map(|column| line.get(column).text().into_owned()).collect()
}

/// A table from the columns that start at `first`, with ids made up from the prefix.
fn numbered(name: &str, prefix: &str, columns: &[&str], grid: &Grid, first: usize) -> Table {
    let mut table = Table::new(name, ["id"].iter().chain(columns).copied());
    for line in grid
        .lines
        .iter()
        .filter(|line| line.cells.iter().skip(first).take(columns.len()).any(|cell| !cell.is_empty()))
    {
        let id = format!("{prefix}{}", table.rows.len() + 1);
        let cells = [id].into_iter().chain(texts(line, first, columns.len())).collect();
        table.rows.push(Row { line: line.number, cells });
    }
    table
}

fn expect(grid: &Grid, rows: usize, columns: usize) -> Result<(), Diagnostic> {
    let odd = grid.lines.iter().find(|line| line.filled().count() != columns);
    if odd.is_none() && grid.lines.len() == rows {
        return Ok(());
    }
    Err(Diagnostic::error(say::data_set_shape(rows, columns))
        .table(&grid.source)
        .rows(odd.map(|line| line.number)))
}
