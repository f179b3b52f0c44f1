//! Solomon's files with time windows, which Gehring and Homberger's share: the fleet, and then a row for the depot
//! and for each customer.

use super::network::{Network, Site, VehicleKind};
use super::words::Words;
use super::{Fault, check_size};
use crate::problems::routing::words as routing;
use crate::scenario::schema::Range;
use crate::text::{benchmark as say, common};

/// Whether a file of any name starts as these do: perhaps a title, then `VEHICLE` and `NUMBER CAPACITY`.
pub(super) fn has_header(words: Words) -> bool {
    let start: Vec<String> = words.take(12).map(str::to_uppercase).collect();
    start.windows(4).any(|it| it[..3] == ["VEHICLE", "NUMBER", "CAPACITY"] && it[3].parse::<f64>().is_ok())
}

pub(super) fn read(mut words: Words) -> Result<Network, Fault> {
    words.find(|word| word.eq_ignore_ascii_case("CAPACITY"));
    let count = words.number(&routing::VEHICLE_COUNT, Range::POSITIVE.whole())?;
    let capacity = words.number(&routing::VEHICLE_CAPACITY, Range::POSITIVE)?;
    // The headings differ from one copy to the next.
    while words.clone().next().is_some_and(|word| word.parse::<f64>().is_err()) {
        words.next_line();
    }
    let mut sites = Vec::new();
    while let Some(mut line) = words.next_line() {
        check_size(sites.len() + 1).map_err(|fault| line.fault(fault))?;
        sites.push(Site {
            id: line.number(&say::NODE_NUMBER, Range::AMOUNT.whole())?.to_string(),
            position: Some(line.point()?),
            demand: line.number(&common::DEMAND, Range::AMOUNT)?,
            window: Some(line.window()?),
            service: line.number(&routing::SERVICE, Range::AMOUNT)?,
            ..Site::default()
        });
        line.end()?;
    }
    if sites.len() < 2 {
        return Err(words.fault(say::ends_early(routing::CUSTOMER)));
    }
    let customers = sites.split_off(1);
    if sites[0].demand > 0.0 {
        return Err(say::first_row_is_depot(&sites[0].id).into());
    }
    let fleet = vec![VehicleKind { count: Some(count), ..VehicleKind::of(Some(capacity)) }];
    Ok(Network { depots: sites, customers, fleet, ..Network::default() })
}
