//! A dispatch plan as a table of stops, and back.

use super::evaluate::Audit;
use super::plan::{Plan, Route, Stop};
use super::{Dispatch, words as say};
use crate::cells;
use crate::charts::Sheet;
use crate::problems::{PlanReader, plan_sheet};
use crate::scenario::schema::{Column, Range, TableSpec, Unit, current_plan, for_reading};
use crate::text::{Text, common};

pub(super) const TABLE: TableSpec = current_plan(
    const {
        &[
            Column::text("route", say::ROUTE, say::PLAN_ROUTE_HELP).optional(),
            Column::text("depot", say::DEPOT, say::PLAN_DEPOT_HELP).optional(),
            Column::text("customer", say::CUSTOMER, say::PLAN_CUSTOMER_HELP),
            for_reading("name", common::NAME),
            Column::number("quantity", common::QUANTITY, say::PLAN_QUANTITY_HELP, Range::AMOUNT, Unit::Units)
                .optional(),
            for_reading("minutes", say::ARRIVAL),
        ]
    },
);

pub(super) fn sheet(dispatch: &Dispatch, audit: &Audit) -> Sheet {
    let rows = audit.trips.iter().flat_map(|trip| {
        trip.visits.iter().map(move |visit| {
            let (depot, customer) =
                (&dispatch.depots[trip.depot].place, &dispatch.customers[visit.customer].place);
            let minutes = 60.0 * visit.reached.hours;
            cells![
                trip.number,
                Text::of(&depot.id),
                Text::of(&customer.id),
                &customer.label,
                visit.quantity,
                minutes
            ]
        })
    });
    plan_sheet(&TABLE, rows)
}

/// A customer, and its quantity if the table gives one.
type Call = (usize, Option<f64>);

pub(super) fn read(dispatch: &Dispatch, reader: &mut PlanReader) -> Option<Plan> {
    let mut routes: Vec<(usize, Vec<Call>)> = Vec::new();
    for rows in reader.groups("route") {
        let call = |row| Some((reader.required(row, "customer", "customers")?, row.optional("quantity")));
        let calls: Vec<Call> = rows.iter().filter_map(call).collect();
        let (Some(&(first, _)), Some(&(last, _))) = (calls.first(), calls.last()) else { continue };
        let km = |depot| {
            dispatch.km[dispatch.depot_node(depot)][first] + dispatch.km[last][dispatch.depot_node(depot)]
        };
        let nearest = || (0..dispatch.depots.len()).min_by(|&a, &b| km(a).total_cmp(&km(b)));
        routes.push((reader.common(&rows, "depot", "depots").or_else(nearest)?, calls));
    }
    if routes.is_empty() {
        return None;
    }
    reader.report_missing(
        "customers",
        routes.iter().flat_map(|(_, calls)| calls).map(|&(customer, _)| customer),
    );
    for depot in 0..dispatch.depots.len() {
        let served = routes.iter_mut().filter(|(from, _)| *from == depot).flat_map(|(_, calls)| calls);
        share_stock(dispatch, depot, served.collect());
    }
    let stop = |(customer, quantity): Call| Stop {
        customer: dispatch.customers[customer].place.id.clone(),
        quantity: quantity.unwrap_or(0.0),
    };
    let route = |(depot, calls): (usize, Vec<Call>)| Route {
        depot: dispatch.depots[depot].place.id.clone(),
        stops: calls.into_iter().map(stop).collect(),
    };
    Some(Plan { routes: routes.into_iter().map(route).collect() })
}

/// Customers with no quantity share what is left of the depot's stock, in proportion to their demands.
fn share_stock(dispatch: &Dispatch, depot: usize, calls: Vec<&mut Call>) {
    let left = dispatch.depots[depot].stock - calls.iter().filter_map(|(_, quantity)| *quantity).sum::<f64>();
    let open_ended: Vec<&mut Call> = calls.into_iter().filter(|(_, quantity)| quantity.is_none()).collect();
    let asked: f64 = open_ended.iter().map(|(customer, _)| dispatch.customers[*customer].due).sum();
    let share = if asked > left { left.max(0.0) / asked.max(f64::MIN_POSITIVE) } else { 1.0 };
    let mut in_steps = dispatch.step.carrying();
    for (customer, quantity) in open_ended {
        *quantity = Some(in_steps(share * dispatch.customers[*customer].due));
    }
}
