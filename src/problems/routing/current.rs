//! A routing plan as a table of stops, and back.

use super::evaluate::{Audit, Driven, overused};
use super::tour::{RELOAD, Tour, Usage};
use super::view::visits_of;
use super::{Routing, words as say};
use crate::cells;
use crate::charts::Sheet;
use crate::problems::rounding::exceeds;
use crate::problems::{PlanReader, plan_sheet};
use crate::scenario::input::Record;
use crate::scenario::schema::{Column, TableSpec, current_plan, for_reading};
use crate::scenario::{CURRENT_PLAN, Diagnostic};
use crate::sort::StableSort;
use crate::text::{Text, common, format};

pub(super) const TABLE: TableSpec = current_plan(
    const {
        &[
            Column::text("route", say::ROUTE, say::ROUTE_HELP).optional(),
            Column::text("vehicle", say::VEHICLE, say::PLAN_VEHICLE_HELP).optional(),
            Column::text("depot", say::DEPOT, say::PLAN_DEPOT_HELP).optional(),
            Column::text("trip", say::TRIP, say::TRIP_HELP).optional(),
            Column::text("customer", say::CUSTOMER, say::PLAN_CUSTOMER_HELP),
            super::declaration::yes_no("pinned", say::PINNED, say::PINNED_HELP),
            for_reading("name", common::NAME),
            for_reading("arrival", say::ARRIVES),
            for_reading("quantity", common::QUANTITY),
        ]
    },
);

/// A route of the user's own plan.
#[derive(Clone)]
pub(super) struct OwnRoute {
    /// What the table calls it; may be empty.
    pub name: String,
    pub tour: Tour,
    pub pinned: bool,
    /// Its rows' numbers in the table.
    pub lines: Vec<u32>,
}

pub(super) fn sheet(routing: &Routing, audit: &Audit) -> Sheet {
    let visits = audit.routes.iter().flat_map(|route| visits_of(routing, route));
    let rows = visits.map(|visit| {
        let (tour, customer) = (&visit.route.tour, &routing.customers[visit.call.node]);
        cells![
            visit.route.number,
            Text::of(&routing.vehicles[tour.vehicle].id),
            Text::of(&routing.depots[tour.depot].place.id),
            visit.trip,
            Text::of(&customer.place.id),
            routing.pinned.contains(tour).then(|| Text::of("yes")),
            &customer.place.label,
            Text::of(format::clock(visit.call.arrival)),
            customer.demand
        ]
    });
    plan_sheet(&TABLE, rows)
}

/// What the rows of one route say, before the gaps are filled in.
struct Given {
    stops: Vec<u32>,
    /// Whether the rows say where it reloads.
    has_trips: bool,
    vehicle: Option<usize>,
    depot: Option<usize>,
}

pub(super) fn read(routing: &Routing, reader: &mut PlanReader) -> Vec<OwnRoute> {
    let has_routes = reader.rows().iter().any(|row| !row.text("route").is_empty());
    let (mut given, mut routes) = (Vec::new(), Vec::new());
    for rows in reader.groups(if has_routes { "route" } else { "vehicle" }) {
        let Some(route) = Given::read(routing, &rows, reader) else { continue };
        routes.push(OwnRoute {
            name: rows[0].text("route").into(),
            tour: route.with(routing, (0, 0)),
            pinned: reader.first_filled(&rows, "pinned").is_some_and(|row| row.text("pinned") == "yes"),
            lines: rows.iter().map(Record::line).collect(),
        });
        given.push(route);
    }
    // Those that name their vehicle take it first, and then the heaviest choose.
    let mut order: Vec<usize> = (0..routes.len()).collect();
    let loads: Vec<f64> =
        routes.iter().map(|route| route.tour.trips().map(|trip| routing.load(trip)).sum()).collect();
    let is_open = |at: usize| given[at].vehicle.is_none();
    order.stable_sort_by(|&a, &b| is_open(a).cmp(&is_open(b)).then(loads[b].total_cmp(&loads[a])));
    let mut usage = Usage::new(routing);
    for at in order {
        let tour = given[at].best(routing, &usage);
        usage.add(routing, &tour, &tour.journey(routing).best_timing());
        routes[at].tour = tour;
    }
    if !routes.is_empty() && !routing.weighs(super::Goal::Unserved) {
        reader.report_missing("customers", routes.iter().flat_map(|route| route.tour.customers()));
    }
    routes
}

impl Given {
    /// `None` if the rows name no customer. A row that names a depot in place of one is a start or a reload there.
    fn read<'a>(routing: &Routing, rows: &[Record<'a>], reader: &mut PlanReader<'a>) -> Option<Self> {
        let (mut stops, mut trip, mut called_at) = (Vec::new(), "", None);
        for row in rows {
            let cell = row.text("customer");
            let depot = routing.depots.iter().position(|depot| depot.place.id == cell);
            if depot.is_some() && routing.customers.iter().all(|customer| customer.place.id != cell) {
                called_at = called_at.or(depot);
                stops.push(RELOAD);
                continue;
            }
            if ![trip, ""].contains(&row.text("trip")) {
                stops.extend((!trip.is_empty()).then_some(RELOAD));
                trip = row.text("trip");
            }
            stops.extend(reader.required(row, "customer", "customers").map(|customer| customer as u32));
        }
        Tour::drop_empty_trips(&mut stops);
        let vehicle = match reader.records("vehicles").is_empty() {
            true => Some(0),
            false => reader.common(rows, "vehicle", "vehicles"),
        };
        let depot = reader.common(rows, "depot", "depots").or(called_at);
        let has_trips = !trip.is_empty() || stops.contains(&RELOAD);
        (!stops.is_empty()).then_some(Given { stops, has_trips, vehicle, depot })
    }

    /// The tour with this vehicle and depot. Unless the rows say where, it reloads when it must and may.
    fn with(&self, routing: &Routing, (vehicle, depot): (usize, usize)) -> Tour {
        let (kind, mut stops, mut load, mut trips) = (&routing.vehicles[vehicle], Vec::new(), 0.0, 1.0);
        for &stop in &self.stops {
            if !self.has_trips {
                let demand = routing.load(&[stop]);
                if load > 0.0 && exceeds(load + demand, kind.capacity) && trips < kind.max_trips {
                    stops.push(RELOAD);
                    (load, trips) = (0.0, trips + 1.0);
                }
                load += demand;
            }
            stops.push(stop);
        }
        Tour { vehicle, depot, stops }
    }

    /// With the vehicle and depot that suit it best, of those that the rows leave open.
    fn best(&self, routing: &Routing, others: &Usage) -> Tour {
        let choices = |given: Option<usize>, count: usize| given.map_or(0..count, |index| index..index + 1);
        let starts = choices(self.vehicle, routing.vehicles.len()).flat_map(|vehicle| {
            let depot = self.depot.or(routing.vehicles[vehicle].depot);
            choices(depot, routing.depots.len()).map(move |depot| (vehicle, depot))
        });
        others
            .best_addition(routing, starts.map(|start| self.with(routing, start)))
            .expect("there is a start")
    }
}

/// A warning for each pinned route that no plan could keep within the rules.
pub(super) fn unsound_pins(routing: &Routing) -> Vec<Diagnostic> {
    let (mut usage, mut found, mut lines) = (Usage::new(routing), Vec::new(), Vec::new());
    let mut warn = |broken: Vec<Text>, lines: &[u32]| {
        if let Some(first) = broken.into_iter().next() {
            let warning = Diagnostic::warning(Text::sentences([first, say::MEND_OR_UNPIN]));
            found.push(warning.table(CURRENT_PLAN).rows(lines.iter().copied()).column("pinned"));
        }
    };
    for (route, number) in routing.own.iter().zip(1..).filter(|(route, _)| route.pinned) {
        let driven = Driven::new(routing, number, route.tour.clone(), None);
        warn(driven.broken(routing), &route.lines);
        usage.add(routing, &driven.tour, &driven.timing);
        lines.extend(&route.lines);
    }
    warn(overused(routing, &usage), &lines);
    found
}
