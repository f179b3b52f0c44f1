//! The location-routing files of Prins, Prodhon and Wolfler Calvo: bare numbers in a fixed order.

use super::words::{Words, excerpt};
use super::{Fault, Metric, Network, Site, check_size};
use crate::problems::dispatch::words as dispatch;
use crate::scenario::schema::Range;
use crate::text::{benchmark as say, common};

pub(super) fn read(mut words: Words) -> Result<Network, Fault> {
    let customer_count = words.how_many(&say::CUSTOMER_COUNT)?;
    let depot_count = words.how_many(&say::DEPOT_COUNT)?;
    let places = customer_count + depot_count;
    check_size(places, false).map_err(|fault| words.fault(fault))?;
    let mut depots = sites(&mut words, 'D', depot_count)?;
    let mut customers = sites(&mut words, 'C', customer_count)?;
    let capacity = words.number(&dispatch::VEHICLE_CAPACITY, Range::POSITIVE)?;
    for depot in &mut depots {
        depot.amount = words.number(&say::DEPOT_CAPACITY, Range::AMOUNT)?;
    }
    for customer in &mut customers {
        customer.amount = words.number(&common::DEMAND, Range::AMOUNT)?;
    }
    for depot in &mut depots {
        depot.opening_cost = words.number(&dispatch::OPENING_COST, Range::AMOUNT)?;
    }
    let vehicle_cost = words.number(&dispatch::VEHICLE_COST, Range::AMOUNT)?;
    let rounded = words.number(&say::DISTANCE_FLAG, Range::SHARE.whole())? == 0.0;
    check_size(places, rounded).map_err(|message| Fault { line: None, message })?;
    if let Some(extra) = words.next() {
        return Err(words.fault(say::goes_on(excerpt(extra), customer_count, depot_count)));
    }
    let metric =
        if rounded { Metric::Rounded { scale: 100.0, round: libm::ceil } } else { Metric::Euclidean };
    Ok(Network { depots, customers, capacity, vehicle_cost, metric })
}

fn sites(words: &mut Words, prefix: char, count: usize) -> Result<Vec<Site>, Fault> {
    let site = |number| {
        Ok(Site { id: format!("{prefix}{number}"), position: Some(words.point()?), ..Site::default() })
    };
    (1..=count).map(site).collect()
}
