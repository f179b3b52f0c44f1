//! The lines with a plan's flows on them, and the heat map of centrality.

use super::evaluate::Audit;
use super::{Metro, words as say};
use crate::charts::{Ink, Key, Link, Map, Node, Ramp, Shape, Swatch, locate};
use crate::engine::span;
use crate::scenario::{Place, Position};
use crate::text::Text;
use std::collections::BTreeMap;

const CUSTOMER: Ink = Ink::Series(0);
const TRUCK: Ink = Ink::Series(1);
const YARD: Ink = Ink::Series(1);
const METRO: Ink = Ink::Series(2);
const HUB: Ink = Ink::Series(3);
const VAN: Ink = Ink::Series(4);

/// A map's nodes by what they stand for. Places are numbered stations first, then yards, then customers.
struct MapBuilder<'a> {
    metro: &'a Metro,
    places: Vec<&'a Place>,
    positions: Vec<Position>,
    node_of: Vec<Option<usize>>,
    map: Map,
}

impl<'a> MapBuilder<'a> {
    fn new(metro: &'a Metro) -> Self {
        let stations = metro.network.stations.iter().map(|station| &station.place);
        let places: Vec<&Place> = stations
            .chain(&metro.yards)
            .chain(metro.customers.iter().map(|customer| &customer.place))
            .collect();
        let first_yard = metro.network.stations.len();
        let first_customer = places.len() - metro.customers.len();
        let km = |from: usize, to: usize| match (places[from].position, places[to].position) {
            (Some(from), Some(to)) => Some(from.km(to)),
            _ if to >= first_customer => Some(metro.van_km[metro.hub_at(from)?][to - first_customer]),
            _ => {
                Some(metro.truck_km[metro.terminals.binary_search(&from).ok()?][to.checked_sub(first_yard)?])
            }
        };
        // A station of another line may have no position. It is left off, and must not force a sketch.
        let shown: Vec<usize> =
            (0..places.len()).filter(|&at| at >= first_yard || places[at].position.is_some()).collect();
        let located: Vec<&Place> = shown.iter().map(|&at| places[at]).collect();
        let (found, sketch) = locate(&located, |from, to| km(shown[from], shown[to]));
        let mut positions = vec![found[0]; places.len()];
        shown.iter().zip(found).for_each(|(&at, position)| positions[at] = position);
        MapBuilder {
            metro,
            node_of: vec![None; places.len()],
            places,
            positions,
            map: Map { sketch, ..Map::default() },
        }
    }

    fn yard(&self, yard: usize) -> usize {
        self.metro.network.stations.len() + yard
    }

    fn customer(&self, customer: usize) -> usize {
        self.yard(self.metro.yards.len()) + customer
    }

    /// Draws a place over those drawn so far, unless it is among them.
    fn put(&mut self, at: usize, shape: Shape, ink: Ink, style: impl FnOnce(Node) -> Node) {
        if self.node_of[at].is_none() {
            self.node_of[at] = Some(self.map.nodes.len());
            self.map.nodes.push(style(Node::new(self.places[at], self.positions[at], shape, ink)));
        }
    }

    fn link(&self, path: &[usize], ink: Ink, width: f64, note: Text) -> Link {
        Link { width, ..Link::new(path.iter().filter_map(|&at| self.node_of[at]), ink, note) }
    }

    /// Every station that has a position and is not `special`, as a small dot.
    fn put_plain_stations(&mut self, special: impl Fn(usize) -> bool) {
        for station in 0..self.metro.network.stations.len() {
            if self.places[station].position.is_some() && !special(station) {
                self.put(station, Shape::Circle, Ink::Muted, |node| Node {
                    radius: 1.6,
                    named: false,
                    hollow: true,
                    ..node
                });
            }
        }
    }

    /// Freight lines go over the others.
    fn put_lines(&mut self) {
        for (freight, ink, width, title) in
            [(false, Ink::Faint, 1.0, say::OTHER_LINE), (true, Ink::Muted, 1.6, say::FREIGHT_LINE)]
        {
            let lines = self.metro.network.lines.iter().filter(|line| line.freight == freight);
            let links = lines.map(|line| self.link(&line.stops, ink, width, say::line_named(&line.name)));
            let links: Vec<Link> = links.filter(|link| link.path.len() > 1).collect();
            if !links.is_empty() {
                self.map.legend.push(Key::new(Swatch::Line, ink, title));
            }
            self.map.links.extend(links);
        }
    }
}

pub(super) fn flows(metro: &Metro, audit: &Audit) -> Map {
    let mut builder = MapBuilder::new(metro);
    let (mut trucked, mut carried) = (BTreeMap::new(), BTreeMap::new());
    for service in &audit.hubs {
        let Some((feed, yard)) = service.feed else { continue };
        *trucked.entry((yard, feed.terminal)).or_insert(0.0) += service.load;
        let ride = metro.network.lines[feed.line]
            .ride(metro.terminals[feed.terminal], metro.hubs[service.hub].station);
        for pair in ride.unwrap_or_default().windows(2) {
            *carried.entry([pair[0], pair[1]]).or_insert(0.0) += service.load;
        }
    }
    put_places(&mut builder, audit, &trucked);
    builder.map.legend = vec![
        Key::new(Swatch::Dot(Shape::Square), YARD, say::YARD),
        Key::new(Swatch::Dot(Shape::Triangle), METRO, say::TERMINAL),
        Key::new(Swatch::Dot(Shape::Diamond), HUB, say::HUB),
        Key::new(Swatch::Dot(Shape::Circle), CUSTOMER, say::CUSTOMER),
        Key::new(Swatch::Dashes, TRUCK, say::BY_TRUCK),
        Key::new(Swatch::Line, METRO, say::BY_METRO),
        Key::new(Swatch::Line, VAN, say::BY_VAN),
    ];
    builder.put_lines();
    let heaviest = trucked.values().copied().fold(1e-9, f64::max);
    let flow = |[from, to]: [usize; 2], ink, units: f64| {
        let note = say::flow(&builder.places[from].label, &builder.places[to].label, units);
        builder.link(&[from, to], ink, if ink == VAN { 1.0 } else { 2.0 + 4.0 * units / heaviest }, note)
    };
    let mut links: Vec<Link> = carried.into_iter().map(|(leg, units)| flow(leg, METRO, units)).collect();
    for ((yard, terminal), units) in trucked {
        links.push(Link {
            dashed: true,
            ..flow([builder.yard(yard), metro.terminals[terminal]], TRUCK, units)
        });
    }
    for service in &audit.hubs {
        let van = |&at: &usize| {
            flow([metro.hubs[service.hub].station, builder.customer(at)], VAN, metro.customers[at].demand)
        };
        links.extend(service.customers.iter().map(van));
    }
    builder.map.links.extend(links);
    builder.map
}

/// `trucked` holds the units from each yard to each terminal.
fn put_places(builder: &mut MapBuilder, audit: &Audit, trucked: &BTreeMap<(usize, usize), f64>) {
    let metro = builder.metro;
    let is_hub = |station| audit.hubs.iter().any(|service| metro.hubs[service.hub].station == station);
    builder.put_plain_stations(|station| {
        is_hub(station) || audit.yards.keys().any(|&end| metro.terminals[end] == station)
    });
    for (at, customer) in metro.customers.iter().enumerate() {
        let (ink, note) = match audit.hub_of[at] {
            Some(hub) => (CUSTOMER, say::served_by(customer.demand, &metro.hub_place(hub).label)),
            None => (Ink::Alert, say::NO_HUB),
        };
        builder.put(builder.customer(at), Shape::Circle, ink, |node| Node {
            radius: 2.6,
            named: false,
            note,
            ..node
        });
    }
    let total = |keep: &dyn Fn(usize, usize) -> bool| {
        trucked
            .iter()
            .filter(|((yard, terminal), _)| keep(*yard, *terminal))
            .fold(0.0, |sum, (_, units)| sum + units)
    };
    for yard in 0..metro.yards.len() {
        let units = total(&|from, _| from == yard);
        let (used, note) = (units > 0.0, say::sends(units));
        let ink = if used { YARD } else { Ink::Muted };
        builder.put(builder.yard(yard), Shape::Square, ink, |node| Node {
            hollow: !used,
            named: used,
            note,
            ..node
        });
    }
    for &terminal in audit.yards.keys() {
        let note = say::sends(total(&|_, to| to == terminal));
        builder.put(metro.terminals[terminal], Shape::Triangle, METRO, |node| Node {
            radius: 6.0,
            note,
            ..node
        });
    }
    for service in &audit.hubs {
        let hub = &metro.hubs[service.hub];
        let note = say::hub_load(service.load, hub.capacity, service.customers.len());
        builder.put(hub.station, Shape::Diamond, HUB, |node| Node { radius: 5.5, note, ..node });
    }
}

/// The candidates by their weighted centrality, with the open hubs marked and the ten most central named.
pub(super) fn centrality(metro: &Metro, audit: &Audit, falling: &[usize]) -> Map {
    const NAMED: usize = 10;
    let (mut builder, prominence) = (MapBuilder::new(metro), &metro.preferences.prominence);
    let range = [prominence[falling[falling.len() - 1]], prominence[falling[0]]];
    builder.put_plain_stations(|station| metro.hub_at(station).is_some());
    for (place, &hub) in falling.iter().enumerate().rev() {
        let heat = match span(range[0], range[1]) {
            0.0 => 0.5,
            span => (prominence[hub] - range[0]) / span,
        };
        let open = audit.hubs.iter().any(|service| service.hub == hub);
        let shape = if open { Shape::Diamond } else { Shape::Circle };
        let note = say::centrality_of(prominence[hub], place + 1);
        let style = |node| Node { radius: 3.5 + 3.0 * heat, named: place < NAMED, note, ..node };
        builder.put(metro.hubs[hub].station, shape, Ink::Ramp(heat), style);
    }
    builder.map.legend = vec![
        Key::new(Swatch::Dot(Shape::Diamond), Ink::Muted, say::HUB),
        Key::new(Swatch::Dot(Shape::Circle), Ink::Muted, say::CANDIDATE),
    ];
    builder.put_lines();
    Map { ramp: Some(Ramp { title: say::WEIGHTED_CENTRALITY, range }), ..builder.map }
}
