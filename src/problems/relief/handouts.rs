//! What each supplier sends, and what each hub passes on.

use super::evaluate::{Audit, Delivery};
use super::view::route;
use super::{Relief, words as say};
use crate::cells;
use crate::charts::{Handout, Heading, Stop};
use crate::scenario::Place;
use crate::text::{Text, common};

pub(super) fn handouts(relief: &Relief, audit: &Audit) -> Vec<Handout> {
    let suppliers = relief.suppliers.iter().enumerate().filter_map(|(index, supplier)| {
        let sent = audit.deliveries.iter().filter(|delivery| delivery.supplier == index);
        handout(relief, say::SUPPLIER, "suppliers", &supplier.place, sent.collect())
    });
    let hubs = relief.hubs.iter().enumerate().filter_map(|(index, hub)| {
        let handled = audit.deliveries.iter().filter(|delivery| delivery.passes(index));
        handout(relief, say::HUB, "hubs", hub, handled.collect())
    });
    suppliers.chain(hubs).collect()
}

fn handout(
    relief: &Relief,
    kind: Text,
    table: &'static str,
    base: &Place,
    deliveries: Vec<&Delivery>,
) -> Option<Handout> {
    let tonnes: f64 = deliveries.iter().map(|delivery| delivery.tonnes).sum();
    let stop = |delivery: &&Delivery| {
        let (city, from) = (&relief.cities[delivery.city], &relief.suppliers[delivery.supplier].place.label);
        let hours = delivery.lane.hours_for(delivery.tonnes);
        Stop::new(
            "cities",
            &city.place,
            cells![delivery.tonnes, from, route(relief, delivery), hours, city.deadline],
        )
    };
    (!deliveries.is_empty()).then(|| Handout {
        title: common::labelled(kind, &base.label),
        summary: say::handout_summary(deliveries.len(), tonnes),
        is_route: false,
        headings: vec![
            Heading::unit(common::QUANTITY, common::UNIT_TONNES),
            Heading::new(say::SUPPLIER),
            Heading::new(say::ROUTE),
            Heading::unit(say::TAKES, common::UNIT_HOURS),
            Heading::unit(say::DEADLINE, common::UNIT_HOURS),
        ],
        stops: [Stop::new(table, base, Vec::new())].into_iter().chain(deliveries.iter().map(stop)).collect(),
    })
}
