//! A metro plan as a table of customers and their hubs, and back.

use super::evaluate::Audit;
use super::instance::Feed;
use super::plan::{OpenHub, Plan};
use super::{Metro, words as say};
use crate::cells;
use crate::charts::Sheet;
use crate::problems::{PlanReader, plan_sheet};
use crate::scenario::input::Record;
use crate::scenario::schema::{Column, TableSpec, current_plan, for_reading};
use crate::text::{Text, common};
use std::collections::BTreeMap;

pub(super) const TABLE: TableSpec = current_plan(
    const {
        &[
            Column::text("customer", say::CUSTOMER, say::PLAN_CUSTOMER_HELP),
            for_reading("name", common::NAME),
            Column::text("hub", say::HUB, say::PLAN_HUB_HELP).aka(&["station"]),
            Column::text("line", say::LINE, say::PLAN_SUPPLY_HELP).optional(),
            Column::text("terminal", say::TERMINAL, say::PLAN_SUPPLY_HELP).optional(),
            Column::text("yard", say::YARD, say::PLAN_SUPPLY_HELP).optional(),
        ]
    },
);

pub(super) fn sheet(metro: &Metro, audit: &Audit) -> Sheet {
    let rows = audit.hubs.iter().flat_map(|service| {
        service.customers.iter().map(move |&customer| {
            let customer = &metro.customers[customer].place;
            cells![
                Text::of(&customer.id),
                &customer.label,
                Text::of(&metro.hub_place(service.hub).id),
                service.feed.map(|(feed, _)| Text::of(&metro.network.lines[feed.line].name)),
                service.feed.map(|(feed, _)| Text::of(&metro.terminal_place(feed.terminal).id)),
                service.feed.map(|(_, yard)| Text::of(&metro.yards[yard].id)),
            ]
        })
    });
    plan_sheet(&TABLE, rows)
}

pub(super) fn read(metro: &Metro, reader: &mut PlanReader) -> Option<Plan> {
    let stations = reader.records("stations");
    let mut served: Vec<(Vec<Record>, Vec<u32>)> = vec![Default::default(); metro.hubs.len()];
    for row in reader.rows() {
        let found =
            (reader.required(&row, "customer", "customers"), reader.required(&row, "hub", "stations"));
        let (Some(customer), Some(station)) = found else { continue };
        let Some(hub) = (0..metro.hubs.len()).find(|&hub| metro.hub_place(hub).id == stations[station].id())
        else {
            reader.warn(&row, "hub", say::not_a_candidate(stations[station].label()));
            continue;
        };
        let (rows, customers) = &mut served[hub];
        rows.push(row);
        customers.push(customer as u32);
    }
    if served.iter().all(|(rows, _)| rows.is_empty()) {
        return None;
    }
    reader.report_missing(
        "customers",
        served.iter().flat_map(|(_, customers)| customers).map(|&customer| customer as usize),
    );
    let (mut hubs, mut yard_of) = (Vec::new(), BTreeMap::new());
    for (hub, (rows, customers)) in served.into_iter().enumerate().filter(|(_, (rows, _))| !rows.is_empty()) {
        let (feeds, named_yard) =
            (named_feeds(metro, hub, &rows, &stations, reader), reader.common(&rows, "yard", "yards"));
        let load: f64 = customers.iter().map(|&customer| metro.customers[customer as usize].demand).sum();
        // What is left open takes the cheapest way, given the terminals in use so far and their yards.
        let price = |(feed, yard): &(Feed, usize)| {
            let opening = if yard_of.contains_key(&feed.terminal) { 0.0 } else { metro.prices.terminal };
            opening + load * metro.supply_price(feed, *yard)
        };
        let allows = |(feed, yard): &(Feed, usize)| {
            named_yard.or(yard_of.get(&feed.terminal).copied()).is_none_or(|fixed| fixed == *yard)
        };
        let ways = feeds.iter().flat_map(|&feed| (0..metro.yards.len()).map(move |yard| (feed, yard)));
        let (feed, yard) = ways.filter(allows).min_by(|a, b| price(a).total_cmp(&price(b)))?;
        yard_of.entry(feed.terminal).or_insert(yard);
        hubs.push(OpenHub::new(metro, hub, &feed, yard, &customers));
    }
    Some(Plan { hubs })
}

/// The hub's feeds that agree with the line and the terminal in its rows; all of them if none does.
fn named_feeds<'a>(
    metro: &Metro,
    hub: usize,
    rows: &[Record<'a>],
    stations: &[Record],
    reader: &mut PlanReader<'a>,
) -> Vec<Feed> {
    let line = reader.first_filled(rows, "line").map(|row| row.text("line"));
    let terminal = reader.common(rows, "terminal", "stations").map(|row| stations[row].id());
    let agrees = |feed: &Feed| {
        line.is_none_or(|line| metro.network.lines[feed.line].name == line)
            && terminal.is_none_or(|terminal| metro.terminal_place(feed.terminal).id == terminal)
    };
    let named: Vec<Feed> = metro.hubs[hub].feeds.iter().copied().filter(agrees).collect();
    if named.is_empty() {
        reader.warn(&rows[0], "terminal", say::other_feed(&metro.hub_place(hub).label));
        return metro.hubs[hub].feeds.clone();
    }
    named
}
