//! A routing plan as a map, a timetable, windows, loads and cost parts.

pub(super) mod map;
mod timetable;

use super::evaluate::{Audit, Driven};
use super::instance::Window;
use super::timing::Call;
use super::{Routing, words as say};
use crate::cells;
use crate::charts::{Chart, Fact, Heading, Ink, Panel, PlanView, Sheet, Subject};
use crate::problems::SLACK;
use crate::text::{Text, common, format};

/// The keys of the panels on which stops can be dragged.
pub(super) const MAP: &str = "routes";
pub(super) const TIMETABLE: &str = "timetable";

pub(super) fn view(routing: &Routing, audit: &Audit) -> PlanView {
    let routes = || audit.routes.iter();
    let sum = |each: &dyn Fn(&Driven) -> f64| routes().fold(0.0, |sum, route| sum + each(route));
    let shortest = routes().map(|route| route.timing.hours).reduce(f64::min).unwrap_or(0.0);
    let mut panels = vec![
        Panel::map(MAP, say::ROUTE_MAP, map::routes(routing, audit), stop_sheet(routing, audit))
            .with_rows_about(visits(routing, audit).map(|visit| visit.subject())),
        timetable::shifts(routing, audit),
    ];
    let has_windows = routing.windows[..routing.customers.len()].iter().any(|&window| is_limited(window));
    panels.extend(has_windows.then(|| timetable::windows(routing, audit)));
    panels.extend((routing.total_demand() > 0.0).then(|| loads(routing, audit)));
    panels.push(Panel::cost_parts(&audit.cost_parts(routing)));
    PlanView {
        facts: vec![
            Fact::new(say::ROUTES, audit.values.vehicles, Text::EMPTY),
            Fact::new(say::DRIVEN, sum(&|route| route.timing.km), common::UNIT_KM),
            Fact::new(say::ALL_SHIFTS, sum(&|route| route.timing.hours), common::UNIT_HOURS),
            Fact::new(say::SHORTEST, shortest, common::UNIT_HOURS),
            Fact::new(say::WAITING, sum(&waiting), common::UNIT_HOURS),
        ],
        notes: notes(routing, audit),
        panels,
    }
}

fn notes(routing: &Routing, audit: &Audit) -> Vec<Text> {
    let leaves = audit.routes.iter().map(|route| route.timing.departure).reduce(f64::min);
    let day = leaves.zip(audit.routes.iter().map(Driven::end).reduce(f64::max));
    let late: Vec<Visit> = visits(routing, audit).filter(Visit::is_late).collect();
    let latest = late.iter().map(|visit| minutes(visit.call.late)).reduce(f64::max);
    let names = || Text::list(late.iter().map(|visit| &routing.place(visit.call.node).label));
    [
        day.map(|(leaves, ends)| say::working_day(format::clock(leaves), format::clock(ends))),
        latest.map(|latest| say::served_late(names(), latest)),
        audit.usage.left_out().next().map(|_| say::left_out(audit.left_out(routing))),
    ]
    .into_iter()
    .flatten()
    .collect()
}

/// A call at a customer.
#[derive(Clone, Copy)]
pub(super) struct Visit<'a> {
    pub route: &'a Driven,
    /// From 1, within the route.
    pub trip: usize,
    pub stop: usize,
    pub call: &'a Call,
}

impl Visit<'_> {
    pub fn is_late(&self) -> bool {
        self.call.late > SLACK
    }

    fn subject(&self) -> Subject {
        Subject::stop(self.route.number - 1, self.call.node)
    }

    /// "route 2 · Van at 09:10, 12 units, window 08:00–12:00".
    fn describe(&self, routing: &Routing) -> Text {
        let (Visit { route, call, .. }, window) = (self, routing.windows[self.call.node]);
        let parts = [
            Some(say::stop_tip(
                name(routing, route),
                format::clock(call.start),
                routing.customers[call.node].demand,
            )),
            is_limited(window).then(|| say::window_tip(window_text(window))),
            self.is_late().then(|| say::late_tip(minutes(call.late))),
        ];
        Text::join(parts.into_iter().flatten(), &Text::new(", ", "，"))
    }
}

pub(super) fn visits_of<'a>(
    routing: &Routing,
    route: &'a Driven,
) -> impl Iterator<Item = Visit<'a>> + use<'a> {
    let (customers, mut trip, mut stop) = (routing.customers.len(), 1, 0);
    route.calls.iter().filter_map(move |call| {
        let is_customer = call.node < customers;
        *(if is_customer { &mut stop } else { &mut trip }) += 1;
        is_customer.then_some(Visit { route, trip, stop, call })
    })
}

fn visits<'a>(routing: &'a Routing, audit: &'a Audit) -> impl Iterator<Item = Visit<'a>> {
    audit.routes.iter().flat_map(|route| visits_of(routing, route))
}

/// A route has one colour in every picture.
fn ink(route: &Driven) -> Ink {
    Ink::Series(route.number - 1)
}

pub(super) fn name(routing: &Routing, route: &Driven) -> Text {
    say::route_name(route.number, &routing.vehicles[route.tour.vehicle].label)
}

/// The name, which says so if the route is pinned.
fn marked_name(routing: &Routing, route: &Driven) -> Text {
    let name = name(routing, route);
    if routing.pinned.contains(&route.tour) { say::pinned_route(name) } else { name }
}

fn waiting(route: &Driven) -> f64 {
    Some(route.calls.iter().map(|call| call.start - call.arrival).sum())
        .filter(|&hours| hours > SLACK)
        .unwrap_or(0.0)
}

/// Whole minutes, and at least one of any time that counts.
pub(super) fn minutes(hours: f64) -> f64 {
    if hours > SLACK { (60.0 * hours).round().max(1.0) } else { 0.0 }
}

pub(super) fn clock(hours: f64) -> Text {
    Text::of(format::clock(hours))
}

fn is_limited(window: Window) -> bool {
    window.start > 0.0 || window.end.is_finite()
}

pub(super) fn window_text(window: Window) -> Text {
    match window.end.is_finite() {
        true => say::span(clock(window.start), clock(window.end)),
        false if window.start > 0.0 => say::from_time(clock(window.start)),
        false => Text::EMPTY,
    }
}

fn stop_sheet(routing: &Routing, audit: &Audit) -> Sheet {
    let titles = [
        say::ROUTE,
        say::VEHICLE,
        say::DEPOT,
        say::TRIP,
        say::STOP,
        say::CUSTOMER,
        say::ARRIVES,
        say::LEAVES,
        say::WINDOW,
    ];
    let amounts = [(common::QUANTITY, common::UNIT_UNITS), (say::DRIVEN, common::UNIT_KM)];
    let headings =
        titles.map(Heading::new).into_iter().chain(amounts.map(|(title, unit)| Heading::unit(title, unit)));
    let row = |Visit { route, trip, stop, call }: Visit| {
        let (vehicle, depot) = (&routing.vehicles[route.tour.vehicle], &routing.depots[route.tour.depot]);
        let (customer, window) = (&routing.customers[call.node], window_text(routing.windows[call.node]));
        let (name, [arrives, leaves]) = (&customer.place.label, [call.arrival, call.end].map(clock));
        cells![
            route.number,
            &vehicle.label,
            &depot.place.label,
            trip,
            stop,
            name,
            arrives,
            leaves,
            window,
            customer.demand,
            call.km
        ]
    };
    Sheet::new(headings, visits(routing, audit).map(row))
}

fn loads(routing: &Routing, audit: &Audit) -> Panel {
    let (mut bars, mut rows) = (Vec::new(), Vec::new());
    for route in &audit.routes {
        let (vehicle, several) = (&routing.vehicles[route.tour.vehicle], route.tour.trips().count() > 1);
        let capacity = Some(vehicle.capacity).filter(|capacity| capacity.is_finite());
        for (stops, trip) in route.tour.trips().zip(1_usize..) {
            let (load, name) = (routing.load(stops), name(routing, route));
            bars.push((
                if several { say::trip_name(name, trip) } else { name },
                load,
                vehicle.capacity,
                ink(route),
            ));
            rows.push(cells![
                route.number,
                &vehicle.label,
                trip,
                stops.len(),
                load,
                capacity,
                capacity.map(|most| load / most)
            ]);
        }
    }
    let headings = [
        Heading::new(say::ROUTE),
        Heading::new(say::VEHICLE),
        Heading::new(say::TRIP),
        Heading::new(say::STOPS),
        Heading::unit(say::LOAD, common::UNIT_UNITS),
        Heading::unit(say::CAPACITY, common::UNIT_UNITS),
        Heading::percent(say::LOAD_FACTOR),
    ];
    Panel::chart(
        "loads",
        say::LOADS,
        Chart::against_limits(say::LOAD, say::CAPACITY, bars),
        Sheet::new(headings, rows),
    )
}
