//! Each hub's customers.

use super::evaluate::{Audit, Service};
use super::{Metro, words as say};
use crate::cells;
use crate::charts::{Handout, Heading, Stop};
use crate::text::{Text, common, format};

pub(super) fn handouts(metro: &Metro, audit: &Audit) -> Vec<Handout> {
    audit.hubs.iter().map(|service| handout(metro, service)).collect()
}

fn handout(metro: &Metro, service: &Service) -> Handout {
    let hub = metro.hub_place(service.hub);
    let supply = service.feed.map(|(feed, yard)| {
        say::supplied_by(
            &metro.yards[yard].label,
            &metro.terminal_place(feed.terminal).label,
            &metro.network.lines[feed.line].name,
        )
    });
    let stop = |&index: &usize| {
        let (customer, km) = (&metro.customers[index], metro.van_km[service.hub][index]);
        Stop::new("customers", &customer.place, cells![customer.demand, format::rounded(km, 1)])
    };
    Handout {
        title: common::labelled(say::HUB, &hub.label),
        summary: Text::sentences(
            [say::handout_summary(service.customers.len(), service.load)].into_iter().chain(supply),
        ),
        is_route: false,
        headings: vec![
            Heading::unit(common::QUANTITY, common::UNIT_UNITS),
            Heading::unit(common::DISTANCE, common::UNIT_KM),
        ],
        stops: [Stop::new("stations", hub, Vec::new())]
            .into_iter()
            .chain(service.customers.iter().map(stop))
            .collect(),
    }
}
