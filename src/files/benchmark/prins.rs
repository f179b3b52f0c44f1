//! The location-routing files of Prins, Prodhon and Wolfler Calvo, which Tuzun's and Barreto's instances share: bare
//! numbers in a fixed order.

use super::network::{Metric, Network, Rounding, Site, VehicleKind};
use super::words::{Words, excerpt};
use super::{Fault, check_size};
use crate::problems::dispatch::words as dispatch;
use crate::scenario::schema::Range;
use crate::text::{benchmark as say, common};

pub(super) fn read(mut words: Words) -> Result<Network, Fault> {
    let customer_count = words.how_many(&say::CUSTOMER_COUNT)?;
    let depot_count = words.how_many(&say::DEPOT_COUNT)?;
    check_size(customer_count + depot_count).map_err(|fault| words.fault(fault))?;
    // Some of Barreto's files have two spare numbers on each depot's line.
    let has_spares = words.clone().count() == 6 * depot_count + 3 * customer_count + 3
        && words.clone().next_line().is_some_and(|line| line.count() == 4);
    let mut depots = sites(&mut words, 'D', depot_count, has_spares)?;
    let mut customers = sites(&mut words, 'C', customer_count, false)?;
    let capacity = words.number(&dispatch::VEHICLE_CAPACITY, Range::POSITIVE)?;
    for depot in &mut depots {
        depot.stock = Some(words.number(&say::DEPOT_CAPACITY, Range::AMOUNT)?);
    }
    for customer in &mut customers {
        customer.demand = words.number(&common::DEMAND, Range::AMOUNT)?;
    }
    for depot in &mut depots {
        depot.opening_cost = words.number(&dispatch::OPENING_COST, Range::AMOUNT)?;
    }
    let fixed_cost = words.number(&dispatch::VEHICLE_COST, Range::AMOUNT)?;
    let rounded = words.number(&say::DISTANCE_FLAG, Range::SHARE.whole())? == 0.0;
    if let Some(extra) = words.next() {
        return Err(words.fault(say::goes_on(excerpt(extra), customer_count, depot_count)));
    }
    let metric =
        if rounded { Metric::Rounded { scale: 100.0, rounding: Rounding::Up } } else { Metric::Euclidean };
    let fleet = vec![VehicleKind { fixed_cost, ..VehicleKind::of(Some(capacity)) }];
    Ok(Network { depots, customers, fleet, metric, notes: Vec::new() })
}

fn sites(words: &mut Words, prefix: char, count: usize, has_spares: bool) -> Result<Vec<Site>, Fault> {
    let site = |number| {
        let position = Some(words.point()?);
        if has_spares {
            words.rest_of_line();
        }
        Ok(Site { id: format!("{prefix}{number}"), position, ..Site::default() })
    };
    (1..=count).map(site).collect()
}
