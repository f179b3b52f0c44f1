//! The plain judge of a metro plan: every rule, both objectives and the cost breakdown.

use super::instance::Feed;
use super::plan::{OpenHub, Plan};
use super::{Metro, words as say};
use crate::problems::Lookup;
use crate::problems::rounding::exceeds;
use crate::text::Text;
use std::collections::BTreeMap;

#[derive(Default)]
pub(super) struct Audit {
    pub hubs: Vec<Service>,
    /// The yard of each terminal in use.
    pub yards: BTreeMap<usize, usize>,
    /// Each customer's hub.
    pub hub_of: Vec<Option<usize>>,
    pub costs: Costs,
    pub satisfaction: f64,
    pub broken: Vec<Text>,
}

/// What one open hub does.
pub(super) struct Service {
    pub hub: usize,
    /// With its yard. `None` if the plan names no way to the hub.
    pub feed: Option<(Feed, usize)>,
    pub customers: Vec<usize>,
    pub load: f64,
}

#[derive(Default)]
pub(super) struct Costs {
    pub terminals: f64,
    pub hubs: f64,
    pub truck: f64,
    pub metro: f64,
    pub van: f64,
}

impl Costs {
    pub fn total(&self) -> f64 {
        self.terminals + self.hubs + self.truck + self.metro + self.van
    }
}

struct Names<'a> {
    stations: Lookup<'a>,
    yards: Lookup<'a>,
    customers: Lookup<'a>,
}

pub(super) fn audit(metro: &Metro, plan: &Plan) -> Audit {
    let names = Names {
        stations: Lookup::new("stations", metro.network.stations.iter().map(|station| &station.place.id)),
        yards: Lookup::new("yards", metro.yards.iter().map(|yard| &yard.id)),
        customers: Lookup::new("customers", metro.customers.iter().map(|customer| &customer.place.id)),
    };
    let mut audit = Audit { hub_of: vec![None; metro.customers.len()], ..Audit::default() };
    for entry in &plan.hubs {
        let Some(station) = names.stations.find(&entry.station, &mut audit.broken) else { continue };
        let label = &metro.network.stations[station].place.label;
        match metro.hub_at(station) {
            None => audit.broken.push(say::not_a_candidate(label)),
            Some(hub) => {
                let repeated = audit.hubs.iter().any(|service| service.hub == hub);
                if repeated {
                    audit.broken.push(say::hub_twice(label));
                }
                let feed = feed(metro, &names, entry, hub, &mut audit);
                let customers =
                    entry.customers.iter().filter_map(|id| names.customers.find(id, &mut audit.broken));
                let customers: Vec<usize> = customers.collect();
                let load = customers.iter().map(|&at| metro.customers[at].demand).sum();
                serve(metro, Service { hub, feed, customers, load }, &mut audit);
            }
        }
    }
    audit.costs.terminals = metro.prices.terminal * audit.yards.len() as f64;
    let unserved = metro.customers.iter().zip(&audit.hub_of).filter(|(_, hub)| hub.is_none());
    let unserved = Text::list(unserved.map(|(customer, _)| &customer.place.label));
    if !unserved.is_empty() {
        audit.broken.push(say::unserved(unserved));
    }
    check_stability(metro, &mut audit);
    audit
}

fn feed(
    metro: &Metro,
    names: &Names,
    entry: &OpenHub,
    hub: usize,
    audit: &mut Audit,
) -> Option<(Feed, usize)> {
    let yard = names.yards.find(&entry.yard, &mut audit.broken);
    let end = names.stations.find(&entry.terminal, &mut audit.broken)?;
    let terminal = &metro.network.stations[end].place.label;
    let is_named = |feed: &&Feed| {
        metro.terminals[feed.terminal] == end && metro.network.lines[feed.line].name == entry.line
    };
    let Some(&feed) = metro.hubs[hub].feeds.iter().find(is_named) else {
        audit.broken.push(say::not_fed(&metro.hub_place(hub).label, terminal, &entry.line));
        return None;
    };
    let fault = say::two_yards(terminal);
    if *audit.yards.entry(feed.terminal).or_insert(yard?) != yard? && !audit.broken.contains(&fault) {
        audit.broken.push(fault);
    }
    Some((feed, yard?))
}

fn serve(metro: &Metro, service: Service, audit: &mut Audit) {
    let (label, capacity) = (&metro.hub_place(service.hub).label, metro.hubs[service.hub].capacity);
    if service.customers.is_empty() {
        audit.broken.push(say::idle_hub(label));
    } else if exceeds(service.load, capacity) {
        audit.broken.push(say::overloaded(label, service.load, capacity));
    }
    audit.costs.hubs += metro.prices.hub;
    if let Some((feed, yard)) = service.feed {
        audit.costs.truck += metro.prices.truck * service.load * metro.truck_km[feed.terminal][yard];
        audit.costs.metro += metro.prices.metro * service.load * feed.km;
    }
    for &customer in &service.customers {
        if audit.hub_of[customer].replace(service.hub).is_some() {
            audit.broken.push(say::served_twice(&metro.customers[customer].place.label));
        }
        audit.costs.van += metro.van_cost(service.hub, customer);
        audit.satisfaction += metro.preferences.satisfaction(service.hub, customer);
    }
    audit.hubs.push(service);
}

/// No customer may prefer an open hub that would have room for it after dropping those it likes less.
fn check_stability(metro: &Metro, audit: &mut Audit) {
    let preferences = &metro.preferences;
    for (at, customer) in metro.customers.iter().enumerate() {
        let Some(own) = audit.hub_of[at] else { continue };
        let would_take = |service: &&Service| {
            let kept =
                service.customers.iter().filter(|&&other| !preferences.likes_less(service.hub, other, at));
            let load: f64 = kept.map(|&other| metro.customers[other].demand).sum();
            load + customer.demand <= metro.hubs[service.hub].room()
        };
        let mut preferred = audit.hubs.iter().filter(|service| preferences.prefers(at, service.hub, own));
        if let Some(better) = preferred.find(would_take) {
            let [better, own] = [better.hub, own].map(|hub| &metro.hub_place(hub).label);
            audit.broken.push(say::unstable(&customer.place.label, better, own));
        }
    }
}
