//! Each driver's day.

use super::evaluate::{Audit, Driven};
use super::view::{clock, minutes, name, window_text};
use super::{Routing, words as say};
use crate::cells;
use crate::charts::{Handout, Heading, Stop};
use crate::problems::SLACK;
use crate::text::{Text, common, format};

pub(super) fn handouts(routing: &Routing, audit: &Audit) -> Vec<Handout> {
    audit.routes.iter().map(|route| handout(routing, route)).collect()
}

fn handout(routing: &Routing, route: &Driven) -> Handout {
    let Driven { tour, timing, calls, .. } = route;
    let (depot, mut loads) = (&routing.depots[tour.depot].place, tour.trips().map(|trip| routing.load(trip)));
    let carried: f64 = loads.clone().sum();
    let mut load = || loads.next().filter(|&load| load > 0.0);
    let leaving = cells![None::<Text>, clock(timing.departure), None::<Text>, load()];
    let (mut stops, mut km) = (vec![Stop::new("depots", depot, leaving)], 0.0);
    for (at, call) in calls.iter().enumerate() {
        km += call.km;
        let (arrives, km) = (clock(call.arrival), format::rounded(km, 1));
        stops.push(match routing.customers.get(call.node) {
            Some(customer) => {
                let (window, waits) = (window_text(routing.windows[call.node]), call.start - call.arrival);
                let note = match () {
                    _ if call.late > SLACK => Some(say::late_tip(minutes(call.late))),
                    _ if waits >= 0.5 / 60.0 => Some(say::wait_until(clock(call.start))),
                    _ => None,
                };
                let demand = Some(customer.demand).filter(|&demand| demand > 0.0);
                let cells = cells![
                    arrives,
                    clock(call.end),
                    Some(window).filter(|window| !window.is_empty()),
                    None::<f64>,
                    demand,
                    km,
                    note
                ];
                Stop::new("customers", &customer.place, cells)
            }
            None => {
                let leaves = (at + 1 < calls.len()).then(|| clock(call.end));
                Stop::new("depots", depot, cells![arrives, leaves, None::<Text>, load(), None::<f64>, km])
            }
        });
    }
    let summary = say::handout_summary(
        say::span(clock(timing.departure), clock(route.end())),
        tour.customers().count(),
        carried,
        format::rounded(timing.km, 1),
    );
    let headings = vec![
        Heading::new(say::ARRIVES),
        Heading::new(say::LEAVES),
        Heading::new(say::WINDOW),
        Heading::unit(say::TO_LOAD, common::UNIT_UNITS),
        Heading::unit(say::TO_DELIVER, common::UNIT_UNITS),
        Heading::unit(say::DRIVEN, common::UNIT_KM),
        Heading::new(say::NOTE),
    ];
    Handout { title: say::route_number(name(routing, route)), summary, is_route: true, headings, stops }
        .without_empty_columns()
}
