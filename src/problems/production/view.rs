//! A production plan as a Gantt chart, arrivals against windows, a tour map, lots and cost parts.

use super::evaluate::{Arrival, Audit, Journey};
use super::timelines::{self, Timing};
use super::{Production, words as say};
use crate::cells;
use crate::charts::{
    Fact, Heading, Ink, Key, Link, Map, Node, Panel, PlanView, Shape, Sheet, Subject, Swatch, locate,
};
use crate::scenario::Place;
use crate::sort::StableSort;
use crate::text::{Text, common};

/// Past this many vehicles in use, the map's legend would outgrow the map.
const KEYED_VEHICLES: usize = 8;

pub(super) fn view(production: &Production, audit: &Audit) -> PlanView {
    let count =
        |timing| audit.arrivals().filter(|(_, arrival)| Timing::of(production, arrival) == timing).count();
    let driving = audit.journeys.iter().map(Journey::driving_hours).sum();
    let last_return = audit.journeys.iter().map(|journey| journey.back.expected()).fold(0.0, f64::max);
    let idle = (0..production.vehicles.len())
        .filter(|vehicle| !audit.journeys.iter().any(|journey| journey.vehicle == *vehicle));
    let idle = Text::list(idle.map(|vehicle| &production.vehicles[vehicle].label));
    let tours = || audit.journeys.iter().map(|journey| Subject::route(journey.number - 1));
    PlanView {
        facts: vec![
            Fact::new(say::TOURS, audit.journeys.len() as f64, Text::EMPTY),
            Fact::new(say::EARLY_ORDERS, count(Timing::Early) as f64, Text::EMPTY),
            Fact::new(say::LATE_ORDERS, count(Timing::Late) as f64, Text::EMPTY),
            Fact::new(say::DRIVING, driving, common::UNIT_HOURS),
            Fact::new(say::LAST_RETURN, last_return, common::UNIT_HOURS),
        ],
        notes: (!idle.is_empty()).then(|| say::idle_vehicles(idle)).into_iter().collect(),
        panels: vec![
            Panel::chart(
                "gantt",
                say::GANTT,
                timelines::gantt(production, audit),
                schedule_sheet(production, audit),
            )
            .with_rows_about(tours()),
            arrivals(production, audit),
            Panel::map("tours", say::TOUR_MAP, tour_map(production, audit), tour_sheet(production, audit))
                .with_rows_about(tours()),
            Panel::table("batches", say::BATCHES, lot_sheet(production, audit)),
            Panel::cost_parts(&[
                (say::MAKING, audit.costs.making),
                (say::HOLDING, audit.costs.holding),
                (say::TOUR_COSTS, audit.costs.fixed),
                (say::DRIVING, audit.costs.driving),
            ]),
        ],
    }
}

fn hours(title: Text) -> Heading {
    Heading::unit(title, common::UNIT_HOURS)
}

fn schedule_sheet(production: &Production, audit: &Audit) -> Sheet {
    let names = [say::TOUR, say::VEHICLE, say::STOPS].map(Heading::new);
    let finishes = production.products.iter().map(|product| say::finished(&product.label));
    let times = finishes.chain([say::RELEASE, say::LEAVES, say::RETURNS]).map(hours);
    let row = |journey: &Journey| {
        let vehicle = &production.vehicles[journey.vehicle].label;
        let finish = |product| journey.lots.iter().find(|lot| lot.product == product).map(|lot| lot.finish);
        let mut row = cells![journey.number, vehicle, timelines::route(production, journey)];
        row.extend((0..production.products.len()).map(|product| finish(product).into()));
        row.extend(cells![journey.release, journey.departure.likely, journey.back.likely]);
        row
    };
    Sheet::new(names.into_iter().chain(times), audit.journeys.iter().map(row))
}

fn arrivals(production: &Production, audit: &Audit) -> Panel {
    let retailer = |arrival: &Arrival| &production.retailers[arrival.retailer];
    let mut arrivals: Vec<_> = audit.arrivals().collect();
    // By window, so that the rows stay put as the selection moves from plan to plan.
    arrivals.stable_sort_by(|(_, a), (_, b)| {
        retailer(a).window.start.total_cmp(&retailer(b).window.start).then(a.retailer.cmp(&b.retailer))
    });
    let times =
        [say::WINDOW_START, say::WINDOW_END, say::EARLIEST_ARRIVAL, say::LIKELY_ARRIVAL, say::LATEST_ARRIVAL];
    let headings = [
        Heading::new(say::RETAILER),
        Heading::new(say::TOUR),
        Heading::unit(say::LOAD, common::UNIT_PALLETS),
    ]
    .into_iter()
    .chain(times.map(hours))
    .chain([Heading::unit(say::PENALTY, say::UNIT_PALLET_HOURS)]);
    let rows = arrivals.iter().map(|(journey, arrival)| {
        let (order, time) = (retailer(arrival), arrival.time);
        let mut row =
            cells![&order.place.label, journey.number, order.pallets, order.window.start, order.window.end];
        row.extend(cells![time.low, time.likely, time.high, arrival.penalty]);
        row
    });
    let sheet = Sheet::new(headings, rows);
    Panel::chart("arrivals", say::ARRIVALS, timelines::arrivals(production, &arrivals), sheet)
}

fn tour_map(production: &Production, audit: &Audit) -> Map {
    let plant = production.plant_node();
    let places: Vec<&Place> =
        production.retailers.iter().map(|retailer| &retailer.place).chain([&production.plant]).collect();
    let (positions, sketch) = locate(&places, |from, to| Some(production.hours[from][to].likely));
    let node = |at: usize, shape, ink| Node::new(places[at], positions[at], shape, ink);
    let mut nodes: Vec<Node> =
        (0..plant).map(|at| Node { hollow: true, ..node(at, Shape::Circle, Ink::Muted) }).collect();
    for (_, arrival) in audit.arrivals() {
        let (shape, ink, _) = Timing::of(production, arrival).style();
        let note = timelines::arrival_note(production, arrival);
        nodes[arrival.retailer] = Node { radius: 3.5, note, ..node(arrival.retailer, shape, ink) };
    }
    nodes.push(Node { radius: 6.0, ..node(plant, Shape::Square, Ink::Text) });
    let mut links = Vec::new();
    for journey in &audit.journeys {
        let (ink, note) = (timelines::ink(journey), timelines::describe(production, journey));
        let out: Vec<usize> =
            [plant].into_iter().chain(journey.arrivals.iter().map(|arrival| arrival.retailer)).collect();
        links.push(Link {
            dashed: true,
            width: 0.8,
            route: Some(journey.number - 1),
            ..Link::new([out[out.len() - 1], plant], ink, note.clone())
        });
        links.push(Link { arrow: true, route: Some(journey.number - 1), ..Link::new(out, ink, note) });
    }
    let mut legend = vec![Key::new(Swatch::Dot(Shape::Square), Ink::Text, say::PLANT)];
    legend.extend(Timing::keys());
    let is_used = |&vehicle: &usize| audit.journeys.iter().any(|journey| journey.vehicle == vehicle);
    let used: Vec<usize> = (0..production.vehicles.len()).filter(is_used).collect();
    if used.len() <= KEYED_VEHICLES {
        let key = |vehicle: usize| {
            Key::new(Swatch::Line, Ink::Series(vehicle), production.vehicles[vehicle].label.clone())
        };
        legend.extend(used.into_iter().map(key));
    }
    legend.push(Key::new(Swatch::Dashes, Ink::Muted, say::WAY_BACK));
    Map { nodes, links, legend, ramp: None, sketch }
}

fn tour_sheet(production: &Production, audit: &Audit) -> Sheet {
    let headings = [say::TOUR, say::VEHICLE, say::STOPS].map(Heading::new).into_iter().chain([
        Heading::unit(say::LOAD, common::UNIT_PALLETS),
        Heading::percent(say::LOAD_FACTOR),
        hours(say::DRIVING),
        Heading::unit(common::COST, common::UNIT_MONEY),
    ]);
    let row = |journey: &Journey| {
        let (vehicle, driving) = (&production.vehicles[journey.vehicle], journey.driving_hours());
        let mut row = cells![journey.number, &vehicle.label, timelines::route(production, journey)];
        row.extend(cells![
            journey.pallets,
            journey.pallets / vehicle.capacity,
            driving,
            vehicle.tour_cost(driving)
        ]);
        row
    };
    Sheet::new(headings, audit.journeys.iter().map(row))
}

fn lot_sheet(production: &Production, audit: &Audit) -> Sheet {
    let headings = [
        Heading::new(say::TOUR),
        Heading::new(say::PRODUCT),
        Heading::unit(common::QUANTITY, common::UNIT_UNITS),
        hours(say::STARTS),
        hours(say::FINISHES),
        hours(say::HELD),
        Heading::unit(say::HOLDING, common::UNIT_MONEY),
    ];
    let rows = audit.journeys.iter().flat_map(|journey| {
        journey.lots.iter().map(|lot| {
            let product = &production.products[lot.product].label;
            cells![journey.number, product, lot.units, lot.start, lot.finish, lot.held, lot.holding_cost]
        })
    });
    Sheet::new(headings, rows)
}
