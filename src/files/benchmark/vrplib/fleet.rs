//! The vehicles of a VRPLIB file. A keyword speaks for them all, and a section for each one.

use super::parts::{Parts, entry_number};
use crate::files::benchmark::Fault;
use crate::files::benchmark::network::{Site, VehicleKind};
use crate::files::benchmark::words::Words;
use crate::scenario::limits;
use crate::scenario::schema::Range;
use crate::text::{Text, benchmark as say};
use std::collections::BTreeSet;

type Setter = fn(&mut VehicleKind, f64);

/// PyVRP's costs are in hundredths.
const FIGURES: &[(&str, Range, Setter)] = &[
    ("CAPACITY", Range::POSITIVE, |kind, value| kind.capacity = Some(value)),
    ("VEHICLES_FIXED_COST", Range::AMOUNT, |kind, value| kind.fixed_cost = value / 100.0),
    ("VEHICLES_UNIT_DISTANCE_COST", Range::AMOUNT, |kind, value| kind.cost_per_km = value / 100.0),
    ("VEHICLES_MAX_DISTANCE", Range::POSITIVE, |kind, value| kind.max_km = Some(value)),
    ("VEHICLES_MAX_DURATION", Range::POSITIVE, |kind, value| kind.max_minutes = Some(value)),
    ("VEHICLES_MAX_RELOADS", Range::AMOUNT.whole(), |kind, value| kind.max_trips = Some(value + 1.0)),
];

/// Vehicles that are alike become one kind. The nodes are told which kinds may serve them.
pub(super) fn read(
    parts: &mut Parts,
    nodes: &mut [Site],
    depots: &BTreeSet<usize>,
) -> Result<Vec<VehicleKind>, Fault> {
    let number =
        |keyword: &'static str, range| move |words: &mut Words| words.number(&Text::of(keyword), range);
    let per_vehicle = parts.find("VEHICLES_", "_SECTION").or(parts.find("CAPACITY", "_SECTION")).is_some();
    let most = if per_vehicle { limits::ROWS as f64 } else { f64::INFINITY };
    let count = parts.read("VEHICLES", number("VEHICLES", Range::new(1.0, most).whole()))?;
    let listed = if per_vehicle { count.ok_or(say::missing_keyword("VEHICLES"))? as usize } else { 1 };
    let mut vehicles = vec![VehicleKind::of(None); listed];

    let in_depots = |words: &mut Words| {
        let node = entry_number(words, nodes.len())?;
        if depots.contains(&node) {
            Ok(&nodes[node].id)
        } else {
            Err(words.fault(say::not_a_depot(node + 1)))
        }
    };
    let homes = parts.section("VEHICLES_DEPOT_SECTION", listed, in_depots)?;
    vehicles
        .iter_mut()
        .zip(homes.into_iter().flatten())
        .for_each(|(kind, home)| kind.depot = Some(home.clone()));
    // With one depot, to name a reload depot is to allow any number of trips.
    if depots.len() == 1 && parts.section("VEHICLES_RELOAD_DEPOT_SECTION", listed, in_depots)?.is_some() {
        vehicles.iter_mut().for_each(|kind| kind.max_trips = None);
    }
    // It limits driving plus service, which with no service or waiting is a limit on km.
    let takes_time = nodes.iter().any(|site| site.service > 0.0 || site.window.is_some());
    if let Some(limit) =
        parts.read("DISTANCE", number("DISTANCE", Range::AMOUNT))?.filter(|&limit| limit > 0.0)
    {
        vehicles.iter_mut().for_each(|kind| {
            *(if takes_time { &mut kind.max_minutes } else { &mut kind.max_km }) = Some(limit)
        });
    }
    for &(keyword, range, set) in FIGURES {
        if let Some(value) = parts.read(keyword, number(keyword, range))? {
            vehicles.iter_mut().for_each(|kind| set(kind, value));
        }
        let values = parts.section(&format!("{keyword}_SECTION"), listed, number(keyword, range))?;
        vehicles.iter_mut().zip(values.into_iter().flatten()).for_each(|(kind, value)| set(kind, value));
    }
    if vehicles[0].capacity.is_none() {
        return Err(say::missing_keyword("CAPACITY").into());
    }
    let allowed = parts.section("VEHICLES_ALLOWED_CLIENTS_SECTION", listed, |words| {
        let (mut line, mut clients) = (words.take_line(), BTreeSet::new());
        while line.clone().next().is_some() {
            clients.insert(entry_number(&mut line, nodes.len())?);
        }
        Ok(clients)
    })?;

    // The first vehicle of each kind, and how many are like it.
    let mut kinds: Vec<(usize, f64)> = Vec::new();
    for vehicle in 0..listed {
        let is_alike = |first: usize| {
            vehicles[first] == vehicles[vehicle]
                && allowed.as_ref().is_none_or(|all| all[first] == all[vehicle])
        };
        match kinds.iter_mut().rfind(|(first, _)| is_alike(*first)) {
            Some((_, alike)) => *alike += 1.0,
            None => kinds.push((vehicle, 1.0)),
        }
    }
    for site in nodes.iter_mut().filter(|site| !depots.contains(&site.node)) {
        let Some(allowed) = &allowed else { break };
        site.vehicles =
            (0..kinds.len()).filter(|&kind| allowed[kinds[kind].0].contains(&site.node)).collect();
        if site.vehicles.is_empty() {
            return Err(say::no_vehicle_allowed(&site.id).into());
        }
    }
    let kind = |(first, alike): (usize, f64)| VehicleKind {
        count: if per_vehicle { Some(alike) } else { count },
        ..vehicles[first].clone()
    };
    Ok(kinds.into_iter().map(kind).collect())
}
