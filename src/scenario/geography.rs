//! Places, and the distances between them.

use super::check::loosely;
use super::input::{Input, REPORTED_FAULTS, Record};
use super::{Diagnostic, limits};
use crate::matrix::Matrix;
use crate::text::{Text, check as say};
use std::collections::BTreeMap;

pub(crate) const EARTH_RADIUS_KM: f64 = 6371.0088;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Position {
    /// WGS-84 degrees.
    Globe { lon: f64, lat: f64 },
    /// Kilometres.
    Plane { x: f64, y: f64 },
}

impl Position {
    /// East, then north.
    pub fn pair(self) -> [f64; 2] {
        match self {
            Position::Globe { lon, lat } => [lon, lat],
            Position::Plane { x, y } => [x, y],
        }
    }

    /// Another position of the same kind.
    pub(crate) fn with(self, [east, north]: [f64; 2]) -> Position {
        match self {
            Position::Globe { .. } => Position::Globe { lon: east, lat: north },
            Position::Plane { .. } => Position::Plane { x: east, y: north },
        }
    }

    /// Great-circle or straight-line distance. A scenario never mixes the two kinds.
    pub(crate) fn km(self, other: Position) -> f64 {
        let [x1, y1] = self.pair();
        let [x2, y2] = other.pair();
        if let Position::Plane { .. } = self {
            return libm::hypot(x1 - x2, y1 - y2);
        }
        let haversine = |degrees: f64| {
            let sine = libm::sin(degrees.to_radians() / 2.0);
            sine * sine
        };
        let half_chord_squared =
            haversine(y2 - y1) + libm::cos(y1.to_radians()) * libm::cos(y2.to_radians()) * haversine(x2 - x1);
        2.0 * EARTH_RADIUS_KM * libm::asin(half_chord_squared.clamp(0.0, 1.0).sqrt())
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub id: String,
    pub label: Text,
    pub position: Option<Position>,
}

/// What is known of the way from one place to another.
#[derive(Clone, Copy)]
pub(crate) enum Leg<'a> {
    /// From a place to itself.
    Stay,
    /// A row of the table of pairs.
    Given(Record<'a>),
    /// Kilometres between the positions, with the detour.
    Measured(f64),
}

impl Leg<'_> {
    pub fn km(self) -> f64 {
        match self {
            Leg::Stay => 0.0,
            Leg::Given(row) => row.number("km"),
            Leg::Measured(km) => km,
        }
    }
}

/// The places of a scenario, numbered as given, with a table of pairs that overrides their positions.
pub(crate) struct Roads<'a> {
    table: &'static str,
    records: Vec<Record<'a>>,
    positions: Vec<Option<Position>>,
    given: BTreeMap<(usize, usize), Record<'a>>,
    detour: f64,
}

impl<'a> Roads<'a> {
    /// `None` if there are too many places or the table of pairs is at fault, which is reported.
    pub fn new(input: &mut Input<'a>, table: &'static str, records: Vec<Record<'a>>) -> Option<Self> {
        if records.len() > limits::PLACES {
            input.report(Diagnostic::error(say::too_many_places(records.len(), limits::PLACES)));
            return None;
        }
        let pairs = input.records(table);
        let (mut numbers, mut faults) = (BTreeMap::new(), Vec::new());
        for (number, record) in records.iter().enumerate() {
            if let Some(earlier) = numbers.insert(record.id(), number).filter(|_| !pairs.is_empty()) {
                faults.push(record.error(
                    "id",
                    say::shared_id(record.id(), input.called(records[earlier].table()), input.called(table)),
                ));
            }
        }
        let (mut given, mut unknown) = (BTreeMap::new(), BTreeMap::<_, Vec<u32>>::new());
        for pair in pairs {
            let [from, to] = ["from", "to"].map(|end| {
                let number = numbers.get(pair.text(end)).copied();
                if number.is_none() {
                    unknown.entry((pair.text(end), end)).or_default().push(pair.line());
                }
                number
            });
            if let Some(earlier) = from.zip(to).and_then(|ends| given.insert(ends, pair)) {
                let message = say::repeated_pair(pair.text("from"), pair.text("to"));
                faults.push(pair.error("to", message).rows([earlier.line(), pair.line()]));
            }
        }
        let strangers = unknown.into_iter().take(REPORTED_FAULTS);
        faults.extend(strangers.map(|((id, end), lines)| {
            let meant = numbers.keys().find(|known| loosely(known).eq(loosely(id)));
            let message =
                meant.map_or_else(|| say::unknown_place(id), |meant| say::misspelt_place(id, meant));
            Diagnostic::error(message).table(table).rows(lines).column(end)
        }));
        let sound = faults.is_empty();
        faults.into_iter().take(REPORTED_FAULTS).for_each(|fault| input.report(fault));
        let positions = records.iter().map(Record::position).collect();
        sound.then(|| Roads { table, records, positions, given, detour: input.number("detour") })
    }

    pub fn leg(&self, from: usize, to: usize) -> Option<Leg<'a>> {
        if from == to {
            return Some(Leg::Stay);
        }
        let given = self.given.get(&(from, to)).or_else(|| self.given.get(&(to, from)));
        given
            .map(|&row| Leg::Given(row))
            .or_else(|| Some(Leg::Measured(self.positions[from]?.km(self.positions[to]?) * self.detour)))
    }

    /// A value for every pair of places. A pair that the model `needs` and nothing gives is reported.
    pub fn matrix<T: Clone + Default>(
        &self,
        input: &mut Input,
        needs: impl Fn(usize, usize) -> bool,
        value: impl Fn(Leg) -> T,
    ) -> Option<Matrix<T>> {
        let count = self.records.len();
        // For each place with no position: how many pairs lack a row, and the first of them.
        let mut gaps: BTreeMap<usize, (usize, [usize; 2])> = BTreeMap::new();
        let matrix = Matrix::from_fn(count, count, |from, to| {
            self.leg(from, to).map(&value).unwrap_or_else(|| {
                if needs(from, to) && (from < to || !needs(to, from)) {
                    let lost = if self.positions[to].is_none() { to } else { from };
                    gaps.entry(lost).or_insert((0, [from, to])).0 += 1;
                }
                T::default()
            })
        });
        for (&lost, &(count, ends)) in gaps.iter().take(REPORTED_FAULTS) {
            let [from, to] = ends.map(|end| self.records[end].id());
            let record = self.records[lost];
            let message = if self.given.is_empty() {
                say::no_position(record.id(), input.called(self.table))
            } else {
                say::missing_pairs(count, from, to, input.called(self.table))
            };
            input.report(record.error("lon", message));
        }
        gaps.is_empty().then_some(matrix)
    }
}
