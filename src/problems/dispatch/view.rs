//! A dispatch plan as a route map, fill rates, loads, stock, cost parts and arrival times.

use super::evaluate::{Audit, Totals, Trip};
use super::timing::Basis;
use super::{Dispatch, words as say};
use crate::cells;
use crate::charts::{
    Axis, Chart, Fact, Fill, Heading, Ink, Key, Link, Map, Mark, Node, Panel, PlanView, Shape, Sheet,
    Subject, Swatch, locate,
};
use crate::problems::SLACK;
use crate::scenario::Place;
use crate::scenario::schema::heading;
use crate::text::{Text, common};

pub(super) fn view(dispatch: &Dispatch, audit: &Audit) -> PlanView {
    let open: Vec<usize> = (0..dispatch.depots.len()).filter(|&depot| audit.is_open(depot)).collect();
    let amount = |value: f64| if value > SLACK { value } else { 0.0 };
    let unmet = amount(audit.unmet(dispatch));
    let idle = amount(
        dispatch.depots.iter().map(|depot| depot.listed_stock).sum::<f64>()
            - audit.shipped.iter().sum::<f64>(),
    );
    let fills: Vec<Fill> = dispatch
        .customers
        .iter()
        .zip(&audit.received)
        .map(|(customer, &received)| Fill {
            name: customer.place.label.clone(),
            demand: customer.demand,
            received,
            floor: dispatch.min_fill,
        })
        .collect();
    let service = match (unmet > 0.0, dispatch.total_stock() - audit.shipped.iter().sum::<f64>() > SLACK) {
        (false, _) => say::ALL_SERVED,
        _ if !dispatch.is_short(&audit.received) => say::ALL_SERVED_IN_STEPS,
        (true, false) => say::out_of_stock(unmet),
        (true, true) => say::short_beside_idle(unmet, idle),
    };
    let visits = || audit.trips.iter().flat_map(|trip| trip.visits.iter().map(move |visit| (trip, visit)));
    let arrival =
        visits().map(|(_, visit)| visit.reached.hours).sum::<f64>() / visits().count().max(1) as f64;
    PlanView {
        facts: vec![
            Fact::new(say::MEAN_ARRIVAL, 60.0 * arrival, common::UNIT_MINUTES),
            Fact::new(say::OPEN_DEPOTS, open.len() as f64, Text::EMPTY),
            Fact::new(say::VEHICLES, audit.trips.len() as f64, Text::EMPTY),
            Fact::new(say::DRIVEN, audit.totals.km, common::UNIT_KM),
            Fact::new(say::EMISSIONS, audit.totals.emissions(dispatch), say::UNIT_KG),
            Fact::new(say::UNMET, unmet, common::UNIT_UNITS),
            Fact::new(say::IDLE, idle, common::UNIT_UNITS),
        ],
        notes: why_single_stops(dispatch, audit)
            .into_iter()
            .chain([service, say::traffic_runs_at(1.0 / dispatch.pace)])
            .collect(),
        panels: vec![
            Panel::map("routes", say::ROUTE_MAP, route_map(dispatch, audit), stop_sheet(dispatch, audit))
                .with_rows_about(
                    visits().map(|(trip, visit)| Subject::stop(trip.number - 1, visit.customer)),
                ),
            Panel::fill_rates(say::CUSTOMER, common::UNIT_UNITS, &fills),
            loads(dispatch, audit),
            stock(dispatch, audit),
            Panel::cost_parts(&audit.totals.cost_parts(dispatch)),
            time_values(dispatch, audit),
        ],
    }
}

/// A vehicle has one colour in every picture.
fn ink(trip: &Trip) -> Ink {
    Ink::Series(trip.number - 1)
}

/// Why most customers get a vehicle of their own, if they do.
fn why_single_stops(dispatch: &Dispatch, audit: &Audit) -> Option<Text> {
    let single = audit.trips.iter().filter(|trip| trip.visits.len() == 1).count();
    let Totals { km, .. } = audit.totals;
    (2 * single > audit.trips.len()
        && single > 2
        && dispatch.prices.km == 0.0
        && dispatch.prices.haul() > 0.0
        && km > 0.0)
        .then(|| say::single_stops(audit.totals.emissions(dispatch) / km))
}

pub(super) fn trip_name(dispatch: &Dispatch, trip: &Trip) -> Text {
    say::route_of(trip.number, &dispatch.depots[trip.depot].place.label)
}

fn stops(dispatch: &Dispatch, trip: &Trip) -> Text {
    let names = trip.visits.iter().map(|visit| &dispatch.customers[visit.customer].place.label);
    Text::join(names, &Text::of(" → "))
}

fn route_map(dispatch: &Dispatch, audit: &Audit) -> Map {
    let Dispatch { customers, depots, .. } = dispatch;
    let places: Vec<&Place> =
        customers.iter().map(|one| &one.place).chain(depots.iter().map(|one| &one.place)).collect();
    let (positions, sketch) = locate(&places, |from, to| {
        Some(dispatch.km[from][to]).filter(|&km| km > 0.0 || from.min(to) < customers.len())
    });
    let node =
        |at: usize, shape, ink, note| Node { note, ..Node::new(places[at], positions[at], shape, ink) };
    let mut nodes = Vec::new();
    for (index, (customer, &received)) in customers.iter().zip(&audit.received).enumerate() {
        let dot = node(index, Shape::Circle, Ink::Alert, say::gets_of(received, customer.demand));
        nodes.push(Node { radius: 3.5, hollow: customer.is_short(received), ..dot });
    }
    for (index, (depot, shipped)) in depots.iter().zip(&audit.shipped).enumerate() {
        let open = audit.is_open(index);
        let note = if open { say::ships_of(shipped, depot.listed_stock) } else { say::CLOSED_DEPOT };
        nodes.push(Node {
            radius: 6.0,
            hollow: !open,
            ..node(dispatch.depot_node(index), Shape::Square, if open { Ink::Text } else { Ink::Muted }, note)
        });
    }
    let mut links = Vec::new();
    for trip in &audit.trips {
        let (home, ink) = (dispatch.depot_node(trip.depot), ink(trip));
        let visited = trip.visits.iter().map(|visit| visit.customer);
        visited.clone().for_each(|customer| nodes[customer].ink = ink);
        let note = say::route_tip(trip_name(dispatch, trip), stops(dispatch, trip), trip.load(), trip.end.km);
        // The way back from a single stop would only cover the way out.
        if let [_, .., last] = &trip.visits[..] {
            links.push(Link {
                width: 1.0,
                dashed: true,
                route: Some(trip.number - 1),
                ..Link::new([last.customer, home], ink, note.clone())
            });
        }
        links.push(Link {
            width: 2.0,
            arrow: true,
            route: Some(trip.number - 1),
            ..Link::new([home].into_iter().chain(visited), ink, note)
        });
    }
    let legend = vec![
        Key::new(Swatch::Dot(Shape::Square), Ink::Text, say::OPEN_DEPOT),
        Key::new(Swatch::Ring(Shape::Square), Ink::Muted, say::CLOSED_DEPOT),
        Key::new(Swatch::Dot(Shape::Circle), Ink::Text, say::SERVED_IN_FULL),
        Key::new(Swatch::Ring(Shape::Circle), Ink::Text, say::SERVED_IN_PART),
        Key::new(Swatch::Line, Ink::Text, say::WAY_OUT),
        Key::new(Swatch::Dashes, Ink::Text, say::WAY_BACK),
    ];
    Map { nodes, links, legend, ramp: None, sketch }
}

fn stop_sheet(dispatch: &Dispatch, audit: &Audit) -> Sheet {
    let headings = [
        Heading::new(say::ROUTE),
        Heading::new(say::DEPOT),
        Heading::new(say::STOP),
        Heading::new(say::CUSTOMER),
        Heading::unit(common::QUANTITY, common::UNIT_UNITS),
        Heading::percent(common::FILL_RATE),
        Heading::unit(say::FROM_DEPOT, common::UNIT_KM),
        Heading::unit(say::ARRIVAL, common::UNIT_MINUTES),
    ];
    let rows = audit.trips.iter().flat_map(|trip| {
        trip.visits.iter().zip(1_usize..).map(move |(visit, stop)| {
            let (depot, customer) = (&dispatch.depots[trip.depot], &dispatch.customers[visit.customer]);
            let (fill, minutes) = (1.0 - customer.unmet_share(visit.quantity), 60.0 * visit.reached.hours);
            let (from, to) = (&depot.place.label, &customer.place.label);
            cells![trip.number, from, stop, to, visit.quantity, fill, visit.reached.km, minutes]
        })
    });
    Sheet::new(headings, rows)
}

fn loads(dispatch: &Dispatch, audit: &Audit) -> Panel {
    let bar = |trip: &Trip| (trip_name(dispatch, trip), trip.load(), dispatch.capacity, ink(trip));
    let chart =
        Chart::against_limits(say::LOAD, say::VEHICLE_CAPACITY, audit.trips.iter().map(bar).collect());
    let headings = [
        Heading::new(say::ROUTE),
        Heading::new(say::DEPOT),
        Heading::new(say::CUSTOMERS),
        Heading::unit(say::LOAD, common::UNIT_UNITS),
        Heading::percent(say::LOAD_FACTOR),
        Heading::unit(say::DRIVEN, common::UNIT_KM),
        Heading::unit(say::ROUND_TRIP, common::UNIT_MINUTES),
    ];
    let row = |trip: &Trip| {
        let (depot, load, end) = (&dispatch.depots[trip.depot].place.label, trip.load(), trip.end);
        cells![
            trip.number,
            depot,
            stops(dispatch, trip),
            load,
            load / dispatch.capacity,
            end.km,
            60.0 * end.hours
        ]
    };
    Panel::chart("loads", say::LOADS, chart, Sheet::new(headings, audit.trips.iter().map(row)))
        .with_rows_about(audit.trips.iter().map(|trip| Subject::route(trip.number - 1)))
}

fn stock(dispatch: &Dispatch, audit: &Audit) -> Panel {
    let depots = || dispatch.depots.iter().zip(&audit.shipped).enumerate();
    let bars = depots()
        .map(|(_, (depot, &sent))| (depot.place.label.clone(), sent, depot.listed_stock, Ink::Series(0)));
    let chart = Chart::against_limits(say::SHIPPED, common::STOCK, bars.collect());
    let headings = [
        Heading::new(say::DEPOT),
        Heading::new(say::VEHICLES),
        Heading::unit(common::STOCK, common::UNIT_UNITS),
        Heading::unit(say::SHIPPED, common::UNIT_UNITS),
        Heading::unit(say::IDLE, common::UNIT_UNITS),
    ];
    let rows = depots().map(|(index, (depot, &sent))| {
        let vehicles = audit.trips.iter().filter(|trip| trip.depot == index).count();
        cells![&depot.place.label, vehicles, depot.listed_stock, sent, (depot.listed_stock - sent).max(0.0)]
    });
    Panel::chart("stock", say::STOCK_USE, chart, Sheet::new(headings, rows))
}

/// Each customer's arrival, or each route's mean leg, on the value curve.
fn time_values(dispatch: &Dispatch, audit: &Audit) -> Panel {
    const STEPS: u32 = 60;
    let prospect = &dispatch.prospect;
    let (who, what, times): (_, _, Vec<(Text, f64)>) = match prospect.basis {
        Basis::Arrival => {
            let visits = audit.trips.iter().flat_map(|trip| &trip.visits);
            let name = |customer: usize| dispatch.customers[customer].place.label.clone();
            (
                say::CUSTOMER,
                say::ARRIVAL,
                visits.map(|visit| (name(visit.customer), visit.reached.hours)).collect(),
            )
        }
        Basis::Leg => {
            let mean =
                |trip: &Trip| (trip_name(dispatch, trip), trip.end.hours / (trip.visits.len() + 1) as f64);
            (say::ROUTE, say::MEAN_LEG, audit.trips.iter().map(mean).collect())
        }
    };
    let expected = prospect.expected_hours;
    let point = |hours: f64| [60.0 * hours, prospect.value(hours)];
    let last = times.iter().fold(1.5 * expected, |last, (_, hours)| last.max(1.05 * hours));
    let curve = [[0.0, expected], [expected, last]].into_iter().flat_map(|[from, to]| {
        (0..=STEPS).map(move |step| point(from + (to - from) * f64::from(step) / f64::from(STEPS)))
    });
    let mut chart =
        Chart::with_axes(Axis::new(heading(&what, &common::UNIT_MINUTES)), Axis::new(say::TIME_VALUE_AXIS));
    chart
        .marks
        .push(Mark::line([0.0, last].map(|end| [60.0 * expected, prospect.value(end)]), Ink::Muted).dashed());
    chart.marks.push(Mark::line(curve, Ink::Muted));
    let [early, late] = [(Shape::Circle, Ink::Series(0)), (Shape::Triangle, Ink::Alert)];
    for (name, hours) in &times {
        let at = point(*hours);
        let (shape, ink) = if *hours <= expected { early } else { late };
        chart
            .marks
            .push(Mark::dot(at, shape, ink).label(name.clone()).tip(say::time_tip(name, at[0], at[1])));
    }
    chart.legend = vec![
        Key::new(Swatch::Dot(early.0), early.1, say::EARLY),
        Key::new(Swatch::Dot(late.0), late.1, say::LATE),
        Key::new(Swatch::Dashes, Ink::Muted, say::expected_at(60.0 * expected)),
    ];
    let headings =
        [Heading::new(who), Heading::unit(what, common::UNIT_MINUTES), Heading::new(say::TIME_VALUE)];
    let rows = times.iter().map(|(name, hours)| cells![name, 60.0 * hours, prospect.value(*hours)]);
    Panel::chart("arrivals", say::ARRIVALS, chart, Sheet::new(headings, rows))
}
