//! A production plan as a table of stops, and back. The lines' times follow from the tours' releases.

use super::decoder::best_departure;
use super::evaluate::Audit;
use super::plan::Plan;
use super::timetable::{Timetable, Trip};
use super::{Production, words as say};
use crate::cells;
use crate::charts::Sheet;
use crate::problems::{PlanReader, plan_sheet};
use crate::scenario::schema::{Column, Range, TableSpec, Unit, current_plan, for_reading};
use crate::text::{Text, common};
use std::sync::Arc;

pub(super) const TABLE: TableSpec = current_plan(
    const {
        &[
            Column::text("tour", say::TOUR, say::PLAN_TOUR_HELP).optional().aka(&["route"]),
            Column::text("vehicle", say::VEHICLE, say::PLAN_VEHICLE_HELP).optional(),
            Column::text("retailer", say::RETAILER, say::PLAN_RETAILER_HELP),
            for_reading("name", common::NAME),
            Column::number("release", say::RELEASE, say::PLAN_RELEASE_HELP, Range::AMOUNT, Unit::Clock)
                .optional(),
            for_reading("arrival", say::LIKELY_ARRIVAL),
        ]
    },
);

pub(super) fn sheet(production: &Production, audit: &Audit) -> Sheet {
    let rows = audit.arrivals().map(|(journey, arrival)| {
        let (vehicle, retailer) =
            (&production.vehicles[journey.vehicle], &production.retailers[arrival.retailer].place);
        // Once for each tour, so that it is changed in one place.
        let release = (journey.arrivals[0].retailer == arrival.retailer).then_some(journey.release);
        cells![
            journey.number,
            Text::of(&vehicle.id),
            Text::of(&retailer.id),
            &retailer.label,
            release,
            arrival.time.likely
        ]
    });
    plan_sheet(&TABLE, rows)
}

pub(super) fn read(production: &Arc<Production>, reader: &mut PlanReader) -> Option<Plan> {
    let mut timetable = Timetable::new(production.clone(), best_departure);
    let (mut trips, mut releases, mut visited) = (Vec::new(), Vec::new(), Vec::new());
    let mut back = vec![0.0_f64; production.vehicles.len()];
    for rows in reader.groups("tour") {
        let stops: Vec<usize> =
            rows.iter().filter_map(|row| reader.required(row, "retailer", "retailers")).collect();
        if stops.is_empty() {
            continue;
        }
        visited.extend(stops.iter().copied());
        let pallets: f64 = stops.iter().map(|&stop| production.retailers[stop].pallets).sum();
        let wait = |vehicle: usize| {
            if production.vehicles[vehicle].holds(pallets) { back[vehicle] } else { f64::INFINITY }
        };
        let soonest = || (0..back.len()).min_by(|&a, &b| wait(a).total_cmp(&wait(b)));
        let vehicle = reader.common(&rows, "vehicle", "vehicles").or_else(soonest)?;
        let release = reader.first_filled(&rows, "release").and_then(|row| row.optional("release"));
        let trip = timetable.trip(&stops.iter().map(|&stop| stop as u32).collect::<Vec<_>>(), vehicle as u32);
        let target = release.unwrap_or(trip.target);
        back[vehicle] = back[vehicle].max(target) + timetable.batches.get(trip.batch).driving.likely;
        trips.push(Trip { target, ..trip });
        releases.push(release);
    }
    if trips.is_empty() {
        return None;
    }
    reader.report_missing("retailers", visited);
    let mut plan = timetable.plan(&mut trips);
    // The timetable waits for the batch. A release that was given stays, so that one too early shows as a broken rule.
    plan.tours
        .iter_mut()
        .zip(releases)
        .for_each(|(tour, given)| tour.release = given.unwrap_or(tour.release));
    Some(plan)
}
