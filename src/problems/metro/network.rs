//! The stations table as stations and lines.

use super::words as say;
use crate::scenario::input::{Input, Record};
use crate::scenario::{Diagnostic, Place, Severity};
use crate::sort::StableSort;
use crate::text::{Lang, Text};
use std::collections::BTreeMap;

/// Rows of one name that lie further apart than this are probably two stations.
const INTERCHANGE_KM: f64 = 1.5;

pub(super) struct Network {
    /// In the order of their first rows.
    pub stations: Vec<Station>,
    pub lines: Vec<Line>,
}

pub(super) struct Station {
    pub place: Place,
    pub capacity: Option<f64>,
}

pub(super) struct Line {
    pub name: String,
    /// A loop ends with its first station.
    pub stops: Vec<usize>,
    pub freight: bool,
}

impl Line {
    pub fn ends(&self) -> [usize; 2] {
        [self.stops[0], self.stops[self.stops.len() - 1]]
    }

    pub fn inner(&self) -> &[usize] {
        self.stops.get(1..self.stops.len() - 1).unwrap_or_default()
    }

    /// The stops from one of the line's ends to an inner station; `None` if they are not such a pair.
    pub fn ride(&self, terminal: usize, hub: usize) -> Option<Vec<usize>> {
        let at = 1 + self.inner().iter().position(|&stop| stop == hub)?;
        match self.ends().iter().position(|&end| end == terminal)? {
            0 => Some(self.stops[..=at].to_vec()),
            _ => Some(self.stops[at..].iter().rev().copied().collect()),
        }
    }
}

impl Network {
    /// Each station's neighbours on any line, rising.
    pub fn neighbours(&self) -> Vec<Vec<usize>> {
        let mut neighbours = vec![Vec::new(); self.stations.len()];
        for pair in self.lines.iter().flat_map(|line| line.stops.windows(2)) {
            neighbours[pair[0]].push(pair[1]);
            neighbours[pair[1]].push(pair[0]);
        }
        for around in &mut neighbours {
            around.stable_sort();
            around.dedup();
        }
        neighbours
    }

    /// Along stops of a freight line, which all have positions.
    pub fn track_km(&self, stops: &[usize]) -> f64 {
        let position = |stop: usize| self.stations[stop].place.position;
        stops.windows(2).filter_map(|pair| Some(position(pair[0])?.km(position(pair[1])?))).sum()
    }
}

/// The network, and the row that gives each station its position. Faults are reported.
pub(super) fn read<'a>(input: &mut Input<'a>) -> (Network, Vec<Record<'a>>) {
    let rows = input.records("stations");
    let (mut numbers, mut stations, mut anchors) = (BTreeMap::new(), Vec::new(), Vec::new());
    for rows in grouped(&rows, "station") {
        let anchor = *rows.iter().find(|row| row.position().is_some()).unwrap_or(&rows[0]);
        numbers.insert(anchor.id(), stations.len());
        stations.push(station(input, &rows, anchor));
        anchors.push(anchor);
    }
    let mut routes = grouped(&rows, "line");
    routes.iter_mut().for_each(|route| put_in_order(input, route));
    let line = |route: &Vec<Record>| Line {
        name: route[0].text("line").into(),
        stops: route.iter().map(|row| numbers[row.id()]).collect(),
        freight: false,
    };
    let mut network = Network { stations, lines: routes.iter().map(line).collect() };
    choose_freight_lines(input, &mut network.lines);
    for (line, route) in network.lines.iter().zip(&routes) {
        check_stops(input, &network, line, route);
    }
    (network, anchors)
}

/// The rows that share each value of a column, in the order of the values' first rows.
fn grouped<'a>(rows: &[Record<'a>], column: &str) -> Vec<Vec<Record<'a>>> {
    let (mut numbers, mut groups) = (BTreeMap::new(), Vec::<Vec<Record>>::new());
    for &row in rows {
        let number = *numbers.entry(row.text(column)).or_insert(groups.len());
        groups.resize_with(groups.len().max(number + 1), Vec::new);
        groups[number].push(row);
    }
    groups
}

/// Of an interchange's rows, the first filled cells hold.
fn station(input: &mut Input, rows: &[Record], anchor: Record) -> Station {
    let gap = |row: &Record| Some((row.line(), row.position()?.km(anchor.position()?)));
    if let Some((line, km)) = rows.iter().filter_map(gap).find(|&(_, km)| km > INTERCHANGE_KM) {
        input.report(
            anchor.warning("station", say::split_interchange(anchor.id(), km)).rows([anchor.line(), line]),
        );
    }
    let filled = |column| rows.iter().map(|row| row.text(column)).find(|cell| !cell.is_empty());
    let label = Text::each(|lang| {
        filled("name_zh").filter(|_| lang == Lang::Zh).or(filled("name")).unwrap_or(anchor.id()).into()
    });
    Station {
        place: Place { label, ..anchor.place() },
        capacity: rows.iter().find_map(|row| row.optional("capacity")),
    }
}

fn put_in_order(input: &mut Input, route: &mut [Record]) {
    let name = route[0].text("line");
    let blank: Vec<u32> =
        route.iter().filter(|row| row.optional("order").is_none()).map(Record::line).collect();
    if blank.is_empty() {
        route.stable_sort_by(|a, b| a.number("order").total_cmp(&b.number("order")));
        if let Some([a, b]) = route.windows(2).find(|pair| pair[0].number("order") == pair[1].number("order"))
        {
            input.report(a.warning("order", say::repeated_order(name)).rows([a.line(), b.line()]));
        }
    } else if blank.len() < route.len() {
        input.report(route[0].error("order", say::partial_order(name)).rows(blank));
    }
}

fn choose_freight_lines(input: &mut Input, lines: &mut [Line]) {
    let typed = input.text("freight_lines").split([';', '；']);
    let named: Vec<&str> = typed.map(str::trim).filter(|name| !name.is_empty()).collect();
    let unknown: Vec<&str> =
        named.iter().copied().filter(|name| lines.iter().all(|line| line.name != *name)).collect();
    for line in lines.iter_mut() {
        let [first, last] = line.ends();
        let is_named = named.contains(&line.name.as_str());
        line.freight = first != last && (is_named || named.is_empty());
        if is_named && first == last {
            let fault = input.parameter_error("freight_lines", say::loop_carries_nothing(&line.name));
            input.report(Diagnostic { severity: Severity::Warning, ..fault });
        }
    }
    if !unknown.is_empty() {
        let known = Text::list(lines.iter().map(|line| &line.name));
        input.report(input.parameter_error("freight_lines", say::unknown_lines(Text::list(unknown), known)));
    } else if !lines.iter().any(|line| line.freight && !line.inner().is_empty()) {
        input.report(if named.is_empty() {
            Diagnostic::error(say::NO_CANDIDATES).table("stations").column("line")
        } else {
            input.parameter_error("freight_lines", say::NO_CANDIDATES)
        });
    }
}

fn check_stops(input: &mut Input, network: &Network, line: &Line, route: &[Record]) {
    if let [only] = route {
        input.report(only.warning("line", say::lone_station(&line.name)));
    }
    let mut seen = BTreeMap::new();
    for (at, (&stop, row)) in line.stops.iter().zip(route).enumerate() {
        // Only freight needs one way to each station; any other line may cross itself.
        if let Some(earlier) = seen.insert(stop, at).filter(|&earlier| line.freight || earlier + 1 == at) {
            let fault = row.error("station", say::repeated_stop(row.id(), &line.name));
            input.report(fault.rows([route[earlier].line(), row.line()]));
        }
    }
    let unplaced =
        line.stops.iter().zip(route).filter(|(stop, _)| network.stations[**stop].place.position.is_none());
    let rows: Vec<u32> = unplaced.map(|(_, row)| row.line()).collect();
    if line.freight && !rows.is_empty() {
        input.report(route[0].error("lon", say::unplaced_stations(&line.name)).rows(rows));
    }
}
