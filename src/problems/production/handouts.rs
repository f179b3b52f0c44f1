//! Each vehicle's tours.

use super::evaluate::{Audit, Journey};
use super::{Production, words as say};
use crate::cells;
use crate::charts::{Handout, Heading, Stop};
use crate::text::{Text, common, format};

pub(super) fn handouts(production: &Production, audit: &Audit) -> Vec<Handout> {
    let handout = |vehicle: usize| {
        let journeys: Vec<&Journey> =
            audit.journeys.iter().filter(|journey| journey.vehicle == vehicle).collect();
        let (last, stops) =
            (journeys.last()?, journeys.iter().flat_map(|journey| stops(production, journey)));
        let hours = |title| Heading::unit(title, common::UNIT_HOURS);
        let back = Stop::new("plant", &production.plant, cells![None::<f64>, hour(last.back.likely)]);
        let pallets: f64 = journeys.iter().map(|journey| journey.pallets).sum();
        Some(Handout {
            title: common::labelled(say::VEHICLE, &production.vehicles[vehicle].label),
            summary: say::handout_summary(journeys.len(), pallets, hour(last.back.likely)),
            is_route: true,
            headings: vec![
                Heading::new(say::TOUR),
                hours(say::LIKELY_TIME),
                hours(say::WINDOW),
                Heading::unit(say::LOAD, common::UNIT_PALLETS),
                Heading::new(say::PRODUCTS),
            ],
            stops: stops.chain([back]).collect(),
        })
    };
    (0..production.vehicles.len()).filter_map(handout).collect()
}

fn hour(hours: f64) -> f64 {
    format::rounded(hours, 2)
}

/// The departure from the plant, and then the arrivals.
fn stops(production: &Production, journey: &Journey) -> Vec<Stop> {
    let leaving = cells![journey.number, hour(journey.departure.likely), None::<f64>, journey.pallets];
    let arrivals = journey.arrivals.iter().map(|arrival| {
        let retailer = &production.retailers[arrival.retailer];
        let window = Text::join([retailer.window.start, retailer.window.end], &Text::of(" – "));
        let ordered = production.products.iter().zip(&retailer.units).filter(|(_, units)| **units > 0.0);
        let goods = Text::join(
            ordered.map(|(product, units)| say::units_of(&product.label, units)),
            &Text::new(", ", "、"),
        );
        Stop::new(
            "retailers",
            &retailer.place,
            cells![journey.number, hour(arrival.time.likely), window, retailer.pallets, goods],
        )
    });
    [Stop::new("plant", &production.plant, leaving)].into_iter().chain(arrivals).collect()
}
