//! Each vehicle's stops.

use super::evaluate::{Audit, Reached, Trip};
use super::view::trip_name;
use super::{Dispatch, words as say};
use crate::cells;
use crate::charts::{Handout, Heading, Stop};
use crate::text::{common, format};

pub(super) fn handouts(dispatch: &Dispatch, audit: &Audit) -> Vec<Handout> {
    audit.trips.iter().map(|trip| handout(dispatch, trip)).collect()
}

fn handout(dispatch: &Dispatch, trip: &Trip) -> Handout {
    let minutes = |reached: Reached| (60.0 * reached.hours).round();
    let cells = |reached: Reached, quantity: Option<f64>| {
        cells![minutes(reached), quantity, format::rounded(reached.km, 1)]
    };
    let depot = |reached| Stop::new("depots", &dispatch.depots[trip.depot].place, cells(reached, None));
    let visits = trip.visits.iter().map(|visit| {
        Stop::new(
            "customers",
            &dispatch.customers[visit.customer].place,
            cells(visit.reached, Some(visit.quantity)),
        )
    });
    Handout {
        title: trip_name(dispatch, trip),
        summary: say::handout_summary(
            trip.visits.len(),
            trip.load(),
            format::rounded(trip.end.km, 1),
            minutes(trip.end),
        ),
        is_route: true,
        headings: vec![
            Heading::unit(say::ARRIVAL, common::UNIT_MINUTES),
            Heading::unit(common::QUANTITY, common::UNIT_UNITS),
            Heading::unit(say::DRIVEN, common::UNIT_KM),
        ],
        stops: [depot(Reached::default())].into_iter().chain(visits).chain([depot(trip.end)]).collect(),
    }
}
