//! Tables that refer to one another, and the halves of one table that came on two sheets.

use super::Matches;
use super::grid::Grid;
use super::headings::Vocabulary;
use super::recognise::Survey;
use super::words::has_word;
use crate::problems::Scenario;
use crate::scenario::input::Record;
use crate::scenario::schema::{Shape, TableSpec};
use crate::scenario::{Diagnostic, Position, Row, Table};
use crate::text::{Text, format, read as say};
use std::collections::BTreeMap;

/// Whether the sheet's name or title says that its numbers are times.
pub(super) fn holds_times(grid: &Grid) -> bool {
    let texts = || {
        grid.names
            .iter()
            .take(1)
            .cloned()
            .chain(grid.top().first().and_then(|line| Some(line.filled().next()?.text().into())))
    };
    texts().any(|text| has_word(&text, "time duration minute min hour 时间 耗时 用时 分钟"))
        && !texts().any(|text| has_word(&text, "distance km 距离 里程"))
}

/// Whether one grid has the places' positions and the other their demands, or one distances and the other times.
pub(super) fn are_halves(spec: &'static TableSpec, grids: [&Grid; 2], matches: &Matches) -> bool {
    if spec.shape == Shape::Pairs {
        return spec.column("km").and(spec.column("hours")).is_some()
            && holds_times(grids[0]) != holds_times(grids[1]);
    }
    let [first, second] = grids.map(|grid| Survey::new(grid, &Vocabulary::new(spec).with(matches)));
    let adds = |places: &Survey, orders: &Survey| {
        let are_named = places.has("id") && (orders.has("id") || orders.has("name"));
        are_named
            && places.is_placed()
            && !orders.is_placed()
            && orders.has("demand")
            && !places.has("demand")
    };
    adds(&first, &second) || adds(&second, &first)
}

pub(super) fn put_together(tables: Vec<Table>, scenario: &mut Scenario, remarks: &mut Vec<Diagnostic>) {
    let mut whole: Vec<Table> = Vec::new();
    let depots = tables.iter().filter(|table| table.name == "depots").flat_map(Table::ids);
    let depots: Vec<String> = depots.map(String::from).collect();
    for mut table in tables {
        match whole.iter_mut().find(|other| other.name == table.name) {
            Some(other) => {
                if ["lon", "x", "km"].iter().any(|column| table.column(column).is_some()) {
                    std::mem::swap(other, &mut table);
                }
                remarks
                    .extend(join(other, &table, &depots).into_iter().map(|remark| remark.table(&table.name)));
            }
            None => whole.push(table),
        }
    }
    let pairs = whole.iter().find(|table| table.column("from").is_some()).map(|table| table.name.clone());
    whole.into_iter().for_each(|table| scenario.put(table));
    if let Some(pairs) = pairs {
        remarks.extend(name_by_id(scenario, &pairs));
        remarks.extend(measure_timed_legs(scenario));
    }
}

/// Gives each row of `table` the further columns of its row in `extra`, which may list the `depots` too.
fn join(table: &mut Table, extra: &Table, depots: &[String]) -> Vec<Diagnostic> {
    let keys: &[&str] = if table.column("from").is_some() { &["from", "to"] } else { &["id"] };
    let key = |table: &Table, row: &Row| {
        keys.iter().map(|column| table.cell(row, column)).collect::<Vec<_>>().join(" → ")
    };
    let names = table.rows.iter().map(|row| table.cell(row, "name").to_owned()).zip(0..);
    let mut rows: BTreeMap<String, usize> = names.filter(|(name, _)| !name.is_empty()).collect();
    rows.extend(table.rows.iter().map(|row| key(table, row)).zip(0..));
    // A list of orders has ids of its own, and the customer in another column.
    let is_known = |column: &&str| extra.rows.iter().all(|row| rows.contains_key(extra.cell(row, column)));
    let by_name = keys.len() == 1 && !is_known(&"id") && is_known(&"name");
    let own_key = |row: &Row| if by_name { extra.cell(row, "name").into() } else { key(extra, row) };
    let is_new = |column: &&String| table.column(column).is_none() && !(by_name && *column == "name");
    let columns: Vec<&String> = extra.columns.iter().filter(is_new).collect();
    let mut is_summed = false;
    let (mut strangers, mut repeated, mut joined) = (Vec::new(), Vec::new(), vec![false; table.rows.len()]);
    for row in &extra.rows {
        match rows.get(&own_key(row)) {
            None if depots.contains(&key(extra, row)) => {}
            None => strangers.push(key(extra, row)),
            Some(&at) if std::mem::replace(&mut joined[at], true) => {
                let demand = |table: &Table, row: &Row| table.cell(row, "demand").parse::<f64>().ok();
                // Orders for different times are not one stop.
                let agrees = |column: &&String| {
                    !has_word(column, "window service date day 日期")
                        || table.cell(&table.rows[at], column) == extra.cell(row, column)
                };
                let is_one_stop = by_name && columns.iter().all(agrees);
                match demand(table, &table.rows[at]).zip(demand(extra, row)).filter(|_| is_one_stop) {
                    Some((earlier, more)) => {
                        table.set(at, "demand", &format::rounded(earlier + more, 9).to_string());
                        is_summed = true;
                    }
                    None => repeated.push(own_key(row)),
                }
            }
            Some(&at) => columns.iter().for_each(|column| table.set(at, column, extra.cell(row, column))),
        }
    }
    let unjoined = table.rows.iter().zip(joined).filter(|(_, joined)| !joined);
    let unjoined: Vec<String> = unjoined.map(|(row, _)| key(table, row)).collect();
    let listed = |ids: Vec<String>| (!ids.is_empty()).then(|| Text::list(ids));
    let remarks = [
        listed(strangers).map(|ids| Diagnostic::error(say::only_in_second(ids))),
        listed(repeated).map(|ids| Diagnostic::error(say::twice_in_second(ids))),
        is_summed.then(|| Diagnostic::note(say::ORDERS_ADDED)),
        listed(unjoined).map(|ids| Diagnostic::warning(say::only_in_first(ids))),
    ];
    remarks.into_iter().flatten().chain([Diagnostic::note(say::JOINED)]).collect()
}

/// In a table of pairs, a place may go by its name instead of its id.
fn name_by_id(scenario: &mut Scenario, pairs: &str) -> Option<Diagnostic> {
    let specs = scenario.problem.declaration().tables.iter().filter(|spec| spec.shape == Shape::Places);
    let places: Vec<&Table> = specs.filter_map(|spec| scenario.table(spec.name)).collect();
    let mut ids: BTreeMap<String, Option<String>> = BTreeMap::new();
    for (table, row) in places.iter().flat_map(|table| table.rows.iter().map(move |row| (table, row))) {
        let id = table.cell(row, "id");
        for name in ["name", "name_zh"].map(|column| table.cell(row, column)) {
            ids.entry(name.into()).or_insert_with(|| Some(id.into())).take_if(|other| other != id);
        }
    }
    places.iter().flat_map(|table| table.ids()).chain([""]).for_each(|id| _ = ids.remove(id));
    let (table, mut renamed) = (scenario.table_mut(pairs)?, false);
    let ends = [table.column("from")?, table.column("to")?];
    for row in &mut table.rows {
        for end in ends {
            if let Some(Some(id)) =
                ids.get(row.get(end)).filter(|id| id.as_ref().is_some_and(|id| !id.is_empty()))
            {
                row.set(end, id.clone());
                renamed = true;
            }
        }
    }
    renamed.then(|| Diagnostic::note(say::NAMES_FOR_IDS).table(pairs))
}

/// Where only travel times are given, a leg's km are the straight line's, or else its hours at the usual speed.
fn measure_timed_legs(scenario: &mut Scenario) -> Option<Diagnostic> {
    let legs = scenario
        .table("distances")
        .filter(|legs| legs.column("km").is_none() && legs.column("hours").is_some())?;
    let usual = scenario.problem.declaration().parameter("speed")?.default;
    let speed: f64 = scenario.parameter("speed").unwrap_or(usual).parse().ok()?;
    let records = scenario.tables.iter().flat_map(Record::all);
    let positions: BTreeMap<&str, Position> =
        records.filter_map(|place| Some((place.id(), place.position()?))).collect();
    let km = |leg: Record| match positions.get(leg.text("from")).zip(positions.get(leg.text("to"))) {
        Some((from, to)) => from.km(*to),
        None => leg.number("hours") * speed,
    };
    let lengths: Vec<f64> = Record::all(legs).map(km).collect();
    let said = if positions.is_empty() { say::km_from_times(speed) } else { say::KM_FROM_POSITIONS };
    let legs = scenario.table_mut("distances")?;
    lengths
        .into_iter()
        .enumerate()
        .for_each(|(row, km)| legs.set(row, "km", &format::rounded(km, 3).to_string()));
    Some(Diagnostic::note(said).table("distances"))
}
