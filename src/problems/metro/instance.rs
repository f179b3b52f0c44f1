//! The typed data of a metro scenario.

use super::centrality::{Centralities, centralities};
use super::network::{self, Network};
use super::preferences::Preferences;
use super::words as say;
use crate::matrix::Matrix;
use crate::scenario::Place;
use crate::scenario::geography::Roads;
use crate::scenario::input::{Input, Record};
use crate::sort::StableSort;

pub(crate) struct Metro {
    pub(super) network: Network,
    /// Of every station.
    pub(super) centralities: Vec<Centralities>,
    /// The candidates, in the order of the stations.
    pub(super) hubs: Vec<Hub>,
    /// The stations at the ends of freight lines, rising.
    pub(super) terminals: Vec<usize>,
    pub(super) yards: Vec<Place>,
    pub(super) customers: Vec<Customer>,
    /// As `[terminal][yard]`.
    pub(super) truck_km: Matrix<f64>,
    /// As `[hub][customer]`.
    pub(super) van_km: Matrix<f64>,
    pub(super) preferences: Preferences,
    pub(super) prices: Prices,
}

pub(super) struct Hub {
    pub station: usize,
    pub capacity: f64,
    /// From both ends of each freight line that it lies on.
    pub feeds: Vec<Feed>,
}

impl Hub {
    /// The most that fits, with a margin so that the order of a sum cannot decide it.
    #[inline]
    pub fn room(&self) -> f64 {
        self.capacity + 1e-8
    }
}

/// One way by metro to a hub.
#[derive(Clone, Copy)]
pub(super) struct Feed {
    pub line: usize,
    pub terminal: usize,
    pub km: f64,
}

pub(super) struct Customer {
    pub place: Place,
    pub demand: f64,
}

/// For each terminal and hub in use, and per unit-km.
pub(super) struct Prices {
    pub terminal: f64,
    pub hub: f64,
    pub truck: f64,
    pub metro: f64,
    pub van: f64,
}

impl Metro {
    pub(super) fn hub_place(&self, hub: usize) -> &Place {
        &self.network.stations[self.hubs[hub].station].place
    }

    pub(super) fn terminal_place(&self, terminal: usize) -> &Place {
        &self.network.stations[self.terminals[terminal]].place
    }

    /// The candidate at this station.
    pub(super) fn hub_at(&self, station: usize) -> Option<usize> {
        self.hubs.binary_search_by_key(&station, |hub| hub.station).ok()
    }

    /// The cost of bringing one unit from a yard to the feed's hub.
    #[inline]
    pub(super) fn supply_price(&self, feed: &Feed, yard: usize) -> f64 {
        self.prices.truck * self.truck_km[feed.terminal][yard] + self.prices.metro * feed.km
    }

    #[inline]
    pub(super) fn van_cost(&self, hub: usize, customer: usize) -> f64 {
        self.prices.van * self.customers[customer].demand * self.van_km[hub][customer]
    }
}

pub(super) fn build(input: &mut Input) -> Option<Metro> {
    let [yards, customer_rows] = ["yards", "customers"].map(|table| input.records(table));
    let (network, stations) = network::read(input);
    if input.failed() {
        return None;
    }
    let roads = Roads::new(input, "distances", [&stations[..], &yards, &customer_rows].concat())?;
    let (hubs, terminals) = candidates(&network, input.number("hub_capacity"));
    check_capacity(input, &hubs, &customer_rows);

    let (first_yard, first_customer) = (stations.len(), stations.len() + yards.len());
    let is_hub = |station| hubs.binary_search_by_key(&station, |hub| hub.station).is_ok();
    let needs = |from, to| {
        ((first_yard..first_customer).contains(&from) && terminals.contains(&to))
            || (to >= first_customer && is_hub(from))
    };
    let km = roads.matrix(input, needs, |leg| leg.km())?;
    let truck_km =
        Matrix::from_fn(terminals.len(), yards.len(), |end, yard| km[first_yard + yard][terminals[end]]);
    let van_km = Matrix::from_fn(hubs.len(), customer_rows.len(), |hub, at| {
        km[hubs[hub].station][first_customer + at]
    });

    let customers: Vec<Customer> = customer_rows
        .iter()
        .map(|row| Customer { place: row.place(), demand: row.number("demand") })
        .collect();
    let centralities = centralities(&network.neighbours());
    let [terminal, hub, truck, metro, van] =
        ["terminal_cost", "hub_cost", "truck_cost", "metro_cost", "van_cost"].map(|name| input.number(name));
    Some(Metro {
        preferences: Preferences::new(input, &hubs, &customers, &van_km, &centralities),
        prices: Prices { terminal, hub, truck, metro, van },
        yards: yards.iter().map(Record::place).collect(),
        network,
        centralities,
        hubs,
        terminals,
        customers,
        truck_km,
        van_km,
    })
}

/// The inner stations of the freight lines, and the ends of those lines that have any.
fn candidates(network: &Network, hub_capacity: f64) -> (Vec<Hub>, Vec<usize>) {
    let lines =
        || network.lines.iter().enumerate().filter(|(_, line)| line.freight && !line.inner().is_empty());
    let mut terminals: Vec<usize> = lines().flat_map(|(_, line)| line.ends()).collect();
    terminals.stable_sort();
    terminals.dedup();
    let mut feeds = vec![Vec::new(); network.stations.len()];
    for (number, line) in lines() {
        let ends = line.ends().map(|end| terminals.partition_point(|&station| station < end));
        let legs: Vec<f64> = line.stops.windows(2).map(|pair| network.track_km(pair)).collect();
        for (&station, at) in line.inner().iter().zip(1..) {
            for (terminal, legs) in ends.into_iter().zip([&legs[..at], &legs[at..]]) {
                feeds[station].push(Feed { line: number, terminal, km: legs.iter().sum() });
            }
        }
    }
    let hub = |(station, feeds): (usize, Vec<Feed>)| {
        let capacity = network.stations[station].capacity.unwrap_or(hub_capacity);
        (!feeds.is_empty()).then_some(Hub { station, capacity, feeds })
    };
    (feeds.into_iter().enumerate().filter_map(hub).collect(), terminals)
}

fn check_capacity(input: &mut Input, hubs: &[Hub], customers: &[Record]) {
    let demands = || customers.iter().map(|row| row.number("demand"));
    let too_large: Vec<&Record> =
        customers.iter().filter(|row| hubs.iter().all(|hub| row.number("demand") > hub.room())).collect();
    let (needed, smallest) = (demands().sum::<f64>(), demands().fold(f64::INFINITY, f64::min));
    let seats: f64 = hubs.iter().map(|hub| (hub.room() / smallest).floor()).sum();
    let (rows, message) = if let Some(first) = too_large.first() {
        let largest = hubs.iter().map(|hub| hub.capacity).fold(0.0, f64::max);
        let message = say::customer_too_large(first.label(), first.number("demand"), largest);
        (too_large, message)
    } else if needed > hubs.iter().map(Hub::room).sum() {
        let capacity: f64 = hubs.iter().map(|hub| hub.capacity).sum();
        (customers.iter().collect(), say::too_little_capacity(needed, hubs.len(), capacity))
    } else if seats < customers.len() as f64 {
        (customers.iter().collect(), say::too_few_seats(seats, customers.len()))
    } else {
        return;
    };
    input.report(rows[0].error("demand", message).rows(rows.iter().map(|row| row.line())));
}
