//! A scenario's places on a map, before any run and whatever errors its tables have.

use super::{Ink, Key, Map, Node, Shape, Swatch, locate};
use crate::scenario::input::Record;
use crate::scenario::schema::{self, Column, LAT, LON, Value};
use crate::scenario::{Place, Position, Tables, limits};
use crate::sort::StableSort;
use std::collections::BTreeMap;

/// Places without positions are laid out from their pairs only up to this many.
const SKETCHED: usize = 200;

impl Map {
    /// `marked` is a table and the number of a row in it.
    pub fn of_places(scenario: Tables, marked: Option<(&str, u32)>) -> Map {
        let specs = scenario.declaration.tables.iter().filter(|spec| spec.shape == schema::Shape::Places);
        let (mut legend, mut found) = (Vec::new(), Vec::new());
        for spec in specs {
            let (shape, ink) = look(spec.name);
            legend.push(Key::new(Swatch::Dot(shape), ink, spec.title.clone()));
            let records = scenario.table(spec.name).into_iter().flat_map(Record::all).take(limits::PLACES);
            found.extend(
                records.map(|row| (row.place(), (shape, ink), marked == Some((row.table(), row.line())))),
            );
        }
        let sketch = sketch(scenario, &found.iter().map(|(place, ..)| place).collect::<Vec<_>>());
        let on_globe = |position: &Position| matches!(position, Position::Globe { .. });
        let kind = found.iter().find_map(|(place, ..)| place.position.as_ref().map(on_globe));
        let node = |(index, (place, (shape, ink), is_marked)): (usize, &(Place, (Shape, Ink), bool))| {
            let given =
                place.position.filter(|position| Some(on_globe(position)) == kind && is_in_range(*position));
            let position = given.or(sketch.as_ref().map(|sketch| sketch[index]))?;
            let node = Node::new(place, position, *shape, *ink);
            Some(match is_marked {
                true => Node { ink: Ink::Accent, radius: 8.0, ..node },
                false => node,
            })
        };
        let mut nodes: Vec<Node> = found.iter().enumerate().filter_map(node).collect();
        nodes.stable_sort_by_key(|node| node.ink == Ink::Accent);
        Map { nodes, legend, sketch: sketch.is_some(), ..Map::default() }
    }
}

/// As the plans' maps draw the places of this table.
fn look(table: &str) -> (Shape, Ink) {
    match table {
        "customers" | "cities" | "retailers" => (Shape::Circle, Ink::Series(0)),
        "hubs" => (Shape::Diamond, Ink::Series(3)),
        "stations" => (Shape::Triangle, Ink::Series(2)),
        "suppliers" => (Shape::Square, Ink::Series(2)),
        "yards" => (Shape::Square, Ink::Series(1)),
        _ => (Shape::Square, Ink::Text),
    }
}

fn is_in_range(position: Position) -> bool {
    let allows =
        |column: Column, value| matches!(column.value, Value::Number(range) if range.contains(value));
    match position {
        Position::Globe { lon, lat } => allows(LON, lon) && allows(LAT, lat),
        Position::Plane { x, y } => x.abs().max(y.abs()) <= limits::MAGNITUDE,
    }
}

/// Positions from the table of pairs, where no place has one of its own.
fn sketch(scenario: Tables, places: &[&Place]) -> Option<Vec<Position>> {
    if !(2..=SKETCHED).contains(&places.len()) || places.iter().any(|place| place.position.is_some()) {
        return None;
    }
    let spec = scenario.declaration.tables.iter().find(|spec| spec.shape == schema::Shape::Pairs)?;
    let length = |row: Record| {
        row.optional("km").or(row.optional("hours")).filter(|length| length.abs() <= limits::MAGNITUDE)
    };
    let mut pairs = BTreeMap::new();
    for row in Record::all(scenario.table(spec.name)?) {
        pairs.insert((row.text("from"), row.text("to")), length(row));
    }
    Some(locate(places, |from, to| *pairs.get(&(places[from].id.as_str(), places[to].id.as_str()))?).0)
}
