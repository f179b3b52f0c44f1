//! A relief plan as a flow map, fill rates, a shipment matrix, urgencies and cost parts.

use super::evaluate::{Audit, Delivery};
use super::instance::has_leg;
use super::{Relief, words as say};
use crate::cells;
use crate::charts::{
    Axis, Chart, Fact, Fill, Heading, Ink, Key, Link, Map, Mark, Node, Panel, PlanView, Shape, Sheet, Swatch,
    locate,
};
use crate::scenario::Place;
use crate::sort::StableSort;
use crate::text::{Text, common, format};
use std::collections::BTreeMap;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Carrier {
    Rail,
    Feeder,
    Direct,
}

impl Carrier {
    fn key(self) -> Key {
        match self {
            Carrier::Rail => Key::new(Swatch::Dashes, Ink::Series(3), say::RAIL),
            Carrier::Feeder => Key::new(Swatch::Line, Ink::Series(4), say::ROAD_TO_HUB),
            Carrier::Direct => Key::new(Swatch::Line, Ink::Series(1), say::DIRECT),
        }
    }
}

pub(super) fn view(relief: &Relief, audit: &Audit) -> PlanView {
    let late = audit.deliveries.iter().filter(|delivery| is_late(delivery)).count();
    let tonnes =
        |title, value: f64| Fact::new(title, if value > 1e-6 { value } else { 0.0 }, common::UNIT_TONNES);
    let fill = |(city, &received): (&super::instance::City, &f64)| Fill {
        name: city.place.label.clone(),
        demand: city.demand,
        received,
        floor: city.min_fill,
    };
    let fills: Vec<Fill> = relief.cities.iter().zip(&audit.received).map(fill).collect();
    let open = Text::list(audit.open.iter().map(|&hub| &relief.hubs[hub].label));
    let idle =
        audit.open.iter().filter(|&&hub| !audit.deliveries.iter().any(|delivery| delivery.passes(hub)));
    let idle = Text::list(idle.map(|&hub| &relief.hubs[hub].label));
    PlanView {
        facts: vec![
            tonnes(say::SHIPPED, audit.shipped()),
            tonnes(
                say::UNSHIPPED,
                relief.suppliers.iter().map(|supplier| supplier.listed_stock).sum::<f64>() - audit.shipped(),
            ),
            tonnes(say::UNMET, relief.cities.iter().map(|city| city.demand).sum::<f64>() - audit.shipped()),
            Fact::new(say::LATE_SHIPMENTS, late as f64, Text::EMPTY),
        ],
        notes: [
            (!open.is_empty()).then(|| say::hubs_open(open)),
            (!idle.is_empty()).then(|| say::idle_hubs(idle)),
        ]
        .into_iter()
        .flatten()
        .collect(),
        panels: vec![
            Panel::map("flows", say::FLOWS, flow_map(relief, audit), shipment_sheet(relief, audit)),
            Panel::fill_rates(say::CITY, common::UNIT_TONNES, &fills),
            shipment_matrix(relief, audit),
            urgencies(relief),
            cost_parts(audit),
        ],
    }
}

fn is_late(delivery: &Delivery) -> bool {
    delivery.hours_late > 1e-6
}

fn flow_map(relief: &Relief, audit: &Audit) -> Map {
    let suppliers = relief.suppliers.iter().map(|supplier| &supplier.place);
    let places: Vec<&Place> =
        suppliers.chain(&relief.hubs).chain(relief.cities.iter().map(|city| &city.place)).collect();
    let starts = [relief.hub_node(0), relief.city_node(0)];
    let (positions, sketch) = locate(&places, |from, to| {
        Some(relief.km[from][to]).filter(|&km| km > 0.0 && has_leg(starts, from, to))
    });
    let node =
        |at: usize, shape, ink, note| Node { note, ..Node::new(places[at], positions[at], shape, ink) };
    let mut nodes = Vec::new();
    for (index, (supplier, sent)) in relief.suppliers.iter().zip(&audit.sent).enumerate() {
        nodes.push(node(index, Shape::Square, Ink::Series(2), say::ships_of(sent, supplier.listed_stock)));
    }
    for hub in 0..relief.hubs.len() {
        let open = audit.open.contains(&hub);
        let (ink, note) = if open { (Ink::Series(3), say::OPEN_HUB) } else { (Ink::Muted, say::CLOSED_HUB) };
        nodes.push(Node {
            hollow: !open,
            named: open,
            ..node(relief.hub_node(hub), Shape::Diamond, ink, note)
        });
    }
    for (index, (city, received)) in relief.cities.iter().zip(&audit.received).enumerate() {
        let note = say::gets_of(received, city.demand);
        nodes
            .push(Node { radius: 3.5, ..node(relief.city_node(index), Shape::Circle, Ink::Series(0), note) });
    }
    let legs = legs(relief, audit);
    let heaviest = legs.values().copied().fold(1e-9, f64::max);
    let link = |(&(carrier, from, to), &tonnes): (&(Carrier, usize, usize), &f64)| Link {
        width: 0.8 + 6.0 * tonnes.max(0.0) / heaviest,
        dashed: carrier == Carrier::Rail,
        ..Link::new([from, to], carrier.key().ink, say::flow(&places[from].label, &places[to].label, tonnes))
    };
    let mut legend = vec![
        Key::new(Swatch::Dot(Shape::Square), Ink::Series(2), say::SUPPLIER),
        Key::new(Swatch::Dot(Shape::Diamond), Ink::Series(3), say::OPEN_HUB),
        Key::new(Swatch::Ring(Shape::Diamond), Ink::Muted, say::CLOSED_HUB),
        Key::new(Swatch::Dot(Shape::Circle), Ink::Series(0), say::CITY),
    ];
    legend.extend([Carrier::Direct, Carrier::Feeder, Carrier::Rail].map(Carrier::key));
    Map { nodes, links: legs.iter().map(link).collect(), legend, ramp: None, sketch }
}

/// Tonnes on each leg, summed over the shipments that share it.
fn legs(relief: &Relief, audit: &Audit) -> BTreeMap<(Carrier, usize, usize), f64> {
    let mut legs = BTreeMap::new();
    for delivery in &audit.deliveries {
        let (from, to) = (delivery.supplier, relief.city_node(delivery.city));
        let path = match delivery.via.map(|hubs| hubs.map(|hub| relief.hub_node(hub))) {
            None => vec![(Carrier::Direct, from, to)],
            Some([a, b]) => vec![(Carrier::Feeder, from, a), (Carrier::Rail, a, b), (Carrier::Feeder, b, to)],
        };
        path.into_iter()
            .filter(|(_, a, b)| a != b)
            .for_each(|leg| *legs.entry(leg).or_insert(0.0) += delivery.tonnes);
    }
    legs
}

pub(super) fn route(relief: &Relief, delivery: &Delivery) -> Text {
    match delivery.via {
        None => say::DIRECT,
        Some([first, second]) if first == second => relief.hubs[first].label.clone(),
        Some(hubs) => Text::join(hubs.map(|hub| &relief.hubs[hub].label), &Text::of(" → ")),
    }
}

fn shipment_sheet(relief: &Relief, audit: &Audit) -> Sheet {
    let headings = [
        Heading::new(say::SUPPLIER),
        Heading::new(say::CITY),
        Heading::unit(common::QUANTITY, common::UNIT_TONNES),
        Heading::new(say::ROUTE),
        Heading::unit(say::TAKES, common::UNIT_HOURS),
        Heading::unit(say::LATE_BY, common::UNIT_HOURS),
        Heading::unit(common::COST, common::UNIT_MONEY),
    ];
    let row = |delivery: &Delivery| {
        let from = &relief.suppliers[delivery.supplier].place.label;
        let to = &relief.cities[delivery.city].place.label;
        let hours = delivery.lane.hours_for(delivery.tonnes);
        cells![
            from,
            to,
            delivery.tonnes,
            route(relief, delivery),
            hours,
            delivery.hours_late,
            delivery.cost()
        ]
    };
    Sheet::new(headings, audit.deliveries.iter().map(row))
}

fn shipment_matrix(relief: &Relief, audit: &Audit) -> Panel {
    let suppliers = Axis::categories(relief.suppliers.iter().map(|supplier| supplier.place.label.clone()));
    let cities = Axis::categories(relief.cities.iter().map(|city| city.place.label.clone()));
    let mut chart = Chart::with_axes(Axis { title: say::CELL_TONNES, ..suppliers }, cities);
    for delivery in &audit.deliveries {
        let from = &relief.suppliers[delivery.supplier].place.label;
        let to = &relief.cities[delivery.city].place.label;
        let hours = delivery.lane.hours_for(delivery.tonnes);
        let tip = say::shipment_tip(
            say::flow(from, to, delivery.tonnes),
            route(relief, delivery),
            hours,
            delivery.hours_late,
        );
        let (x, y) = (delivery.supplier as f64, delivery.city as f64);
        let ink = if delivery.via.is_some() { Ink::Series(3) } else { Ink::Series(1) };
        let cell = Mark::bar([x - 0.46, y - 0.44], [x + 0.46, y + 0.44], ink).opacity(0.35);
        chart.marks.push(
            cell.tip(tip)
                .label(Text::of(format::fixed(delivery.tonnes, usize::from(delivery.tonnes < 10.0)))),
        );
        if delivery.via.is_some() {
            chart.marks.push(Mark::bar([x - 0.46, y - 0.44], [x + 0.46, y + 0.44], ink).hollow());
        }
        if is_late(delivery) {
            chart.marks.push(Mark::dot([x + 0.4, y - 0.3], Shape::Triangle, Ink::Alert).size(3.5));
        }
    }
    chart.legend = vec![
        Key::new(Swatch::Block, Ink::Series(1), say::DIRECT),
        Key::new(Swatch::Ring(Shape::Square), Ink::Series(3), say::BY_HUB),
        Key::new(Swatch::Dot(Shape::Triangle), Ink::Alert, say::LATE),
    ];
    Panel::chart("shipments", say::SHIPMENTS, chart, shipment_sheet(relief, audit))
}

fn urgencies(relief: &Relief) -> Panel {
    let mut cities: Vec<_> = relief.cities.iter().collect();
    cities.stable_sort_by(|a, b| b.urgency.total_cmp(&a.urgency));
    let mut headings = vec![
        Heading::new(say::CITY),
        Heading::new(say::URGENCY),
        Heading::percent(common::FLOOR),
        Heading::unit(say::DEADLINE, common::UNIT_HOURS),
    ];
    headings.extend(cities[0].derived_urgency.map(|_| Heading::new(say::DERIVED_URGENCY)));
    let rows = cities.iter().map(|city| {
        let mut row = cells![&city.place.label, city.urgency, city.min_fill, city.deadline];
        row.extend(city.derived_urgency.map(Into::into));
        row
    });
    Panel::table("urgency", say::URGENCY, Sheet::new(headings, rows))
}

fn cost_parts(audit: &Audit) -> Panel {
    let total = |price: fn(&Delivery) -> f64| {
        audit.deliveries.iter().map(|delivery| delivery.tonnes * price(delivery)).sum()
    };
    Panel::cost_parts(&[
        (say::DIRECT, total(|delivery| if delivery.via.is_none() { delivery.lane.road_cost } else { 0.0 })),
        (
            say::ROAD_TO_HUB,
            total(|delivery| if delivery.via.is_some() { delivery.lane.road_cost } else { 0.0 }),
        ),
        (say::RAIL, total(|delivery| delivery.lane.rail_cost)),
        (say::HANDLING, total(|delivery| delivery.lane.handling_cost)),
    ])
}
