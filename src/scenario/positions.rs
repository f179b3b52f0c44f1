//! Finds positions that are wrong, or look it.

use super::input::Record;
use super::schema::{Shape, TableSpec};
use super::{Diagnostic, Fix, Position, Table, Tables, limits};
use crate::sort::StableSort;
use crate::text::check as say;

/// How many times the usual spread of places counts as far away.
const FAR: f64 = 8.0;

/// The rows, in order, whose latitude is out of range but would do as a longitude.
pub(super) fn swapped_rows(table: &Table, spec: &TableSpec) -> Vec<u32> {
    let looks_swapped = |record: &Record| match record.position() {
        Some(Position::Globe { lon, lat }) => lat.abs() > 90.0 && lat.abs() <= 180.0 && lon.abs() <= 90.0,
        _ => false,
    };
    let records = Record::all(table).filter(|_| spec.shape == Shape::Places);
    let mut lines: Vec<u32> = records.filter(looks_swapped).map(|record| record.line()).collect();
    lines.stable_sort();
    lines
}

pub(super) fn check_rows(table: &Table, spec: &TableSpec, swapped: &[u32]) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    if let Some(first) = Record::all(table).find(|record| swapped.first() == Some(&record.line())) {
        let fault = Diagnostic::error(say::swapped_out_of_range(first.text("lat")));
        found.push(fault.rows(swapped.iter().copied()).column("lat").fix(Fix::SwapLonLat));
    }
    for (given, missing) in [("lon", "lat"), ("lat", "lon"), ("x", "y"), ("y", "x")] {
        let halves =
            Record::all(table).filter(|row| !row.text(given).is_empty() && row.text(missing).is_empty());
        let lines: Vec<u32> = halves.map(|record| record.line()).collect();
        if !lines.is_empty() {
            let message = say::half_position(spec.called(given), spec.called(missing));
            found.push(Diagnostic::error(message).rows(lines).column(missing));
        }
    }
    found
}

#[derive(Clone, Copy)]
pub(super) struct Placed<'a> {
    pub record: Record<'a>,
    pub id: &'a str,
    pub position: Position,
}

/// The rows of all tables that have a position.
pub(super) fn placed(scenario: Tables<'_>) -> Vec<Placed<'_>> {
    let specs = scenario.declaration.tables.iter().filter(|spec| spec.shape == Shape::Places);
    let records = specs.filter_map(|spec| scenario.table(spec.name)).flat_map(Record::all);
    records
        .filter_map(|record| Some(Placed { record, id: record.id(), position: record.position()? }))
        .collect()
}

/// Faults that show only when the places of all tables are seen together.
pub(super) fn check_together(placed: &[Placed]) -> Vec<Diagnostic> {
    let placed: Vec<Placed> = placed
        .iter()
        .copied()
        .filter(|place| !matches!(place.position, Position::Globe { lat, lon } if lat.abs() > 90.0 || lon.abs() > 180.0))
        .collect();
    let flat = |place: &&Placed| matches!(place.position, Position::Plane { .. });
    match placed.iter().find(flat) {
        Some(odd) if !placed.iter().all(|place| flat(&place)) => {
            vec![odd.record.error("x", say::MIXED_POSITIONS)]
        }
        _ if (4..=limits::PLACES).contains(&placed.len()) => strays(&placed),
        _ => Vec::new(),
    }
}

fn strays(placed: &[Placed]) -> Vec<Diagnostic> {
    let middle = |axis: usize| median(placed.iter().map(|place| place.position.pair()[axis]));
    let centre = placed[0].position.with([middle(0), middle(1)]);
    let spread = median(placed.iter().map(|place| place.position.km(centre)));
    let (mut found, mut turned) = (Vec::new(), Vec::<Record>::new());
    for place in placed.iter().filter(|place| spread > 0.0 && place.position.km(centre) > FAR * spread) {
        let [first, second] = place.position.pair();
        let on_globe = matches!(place.position, Position::Globe { .. });
        if on_globe && first.abs() <= 90.0 && centre.with([second, first]).km(centre) < FAR / 2.0 * spread {
            turned.push(place.record);
            continue;
        }
        let others = placed.iter().filter(|other| other.id != place.id);
        let nearest = others.map(|other| other.position.km(place.position)).fold(f64::INFINITY, f64::min);
        if nearest > FAR * spread {
            let column = if on_globe { "lon" } else { "x" };
            found.push(place.record.warning(column, say::far_away(place.id, nearest.round())));
        }
    }
    for group in turned.chunk_by(|a, b| a.table() == b.table()) {
        let warning = group[0].warning("lon", say::LOOK_SWAPPED);
        found.push(warning.rows(group.iter().map(Record::line)).fix(Fix::SwapLonLat));
    }
    found
}

pub(super) fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    let middle = values.len() / 2;
    *values.select_nth_unstable_by(middle, f64::total_cmp).1
}
