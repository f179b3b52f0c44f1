//! Cordeau's files: the type and the counts, each depot's limits, and then a line for each place.

use super::network::{Network, Site, VehicleKind};
use super::words::{Words, excerpt};
use super::{Fault, check_size};
use crate::problems::routing::words as routing;
use crate::scenario::schema::Range;
use crate::text::{benchmark as say, common};

/// Whether a file of any name starts as these do: four whole numbers with a type first, and then two numbers.
pub(super) fn has_header(mut words: Words) -> bool {
    let mut numbers =
        || words.next_line()?.take(5).map(|word| word.parse().ok()).collect::<Option<Vec<f64>>>();
    let is_header =
        |first: Vec<f64>| first.len() == 4 && first[0] <= 7.0 && first.iter().all(|&it| it.fract() == 0.0);
    numbers().is_some_and(is_header) && numbers().is_some_and(|second| second.len() == 2)
}

pub(super) fn read(mut words: Words) -> Result<Network, Fault> {
    // The odd types visit customers on several days, or tie them to kinds of vehicle.
    let (several_depots, has_windows) = match words.number(&say::PROBLEM_TYPE, Range::AMOUNT)? as u8 {
        kind @ (0 | 2 | 4 | 6) => (kind % 4 == 2, kind >= 4),
        kind => return Err(words.fault(say::cordeau_type(u32::from(kind)))),
    };
    let count = Some(words.number(&routing::VEHICLE_COUNT, Range::POSITIVE.whole())?);
    let customer_count = words.how_many(&say::CUSTOMER_COUNT)?;
    let stated = words.how_many(&say::DEPOT_COUNT)?;
    let depot_count = if several_depots { stated } else { 1 };
    check_size(customer_count + depot_count).map_err(|fault| words.fault(fault))?;
    let mut fleet = Vec::new();
    for _ in 0..depot_count {
        let max_minutes =
            Some(words.number(&routing::MAX_HOURS, Range::AMOUNT)?).filter(|&limit| limit > 0.0);
        let capacity = Some(words.number(&routing::VEHICLE_CAPACITY, Range::POSITIVE)?);
        fleet.push(VehicleKind { count, max_minutes, ..VehicleKind::of(capacity) });
    }
    let places = (0..customer_count + depot_count).map(|_| site(&mut words, has_windows));
    let mut customers: Vec<Site> = places.collect::<Result<_, _>>()?;
    if let Some(extra) = words.next() {
        return Err(words.fault(say::goes_on(excerpt(extra), customer_count, depot_count)));
    }
    // Several depots follow the customers, and a single one leads them.
    let depots = if several_depots { customers.split_off(customer_count) } else { vec![customers.remove(0)] };
    fleet.iter_mut().zip(&depots).for_each(|(kind, depot)| kind.depot = Some(depot.id.clone()));
    Ok(Network { depots, customers, fleet, ..Network::default() })
}

fn site(words: &mut Words, has_windows: bool) -> Result<Site, Fault> {
    let mut line = words.next_line().ok_or_else(|| words.fault(say::ends_early(say::NODE_NUMBER)))?;
    let mut site = Site {
        id: line.number(&say::NODE_NUMBER, Range::AMOUNT.whole())?.to_string(),
        position: Some(line.point()?),
        service: line.number(&routing::SERVICE, Range::AMOUNT)?,
        demand: line.number(&common::DEMAND, Range::AMOUNT)?,
        ..Site::default()
    };
    if has_windows {
        // Between the demand and the window stand the visits' frequency and a counted list of their patterns.
        line.number(&say::VISIT_PATTERNS, Range::AMOUNT)?;
        for _ in 0..line.number(&say::VISIT_PATTERNS, Range::AMOUNT.whole())? as u32 {
            line.number(&say::VISIT_PATTERNS, Range::AMOUNT)?;
        }
        site.window = Some(line.window()?);
    }
    Ok(site)
}
