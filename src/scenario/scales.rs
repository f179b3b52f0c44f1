//! Finds positions and distances that look to be in another unit than they are read in.

use super::input::Record;
use super::positions::{Placed, median};
use super::{Diagnostic, Position, Tables};
use crate::text::check as say;
use std::collections::BTreeMap;

/// Pairs that are looked at.
const SAMPLE: usize = 200;

/// Whether the points, in either order of their axes, are more likely longitudes and latitudes than km: they are in
/// range, given to hundredths or finer, and far from the origin for their spread.
pub(crate) fn look_like_degrees(points: &[[f64; 2]]) -> bool {
    let span = |axis: usize| {
        let values = points.iter().map(|point| point[axis]);
        values
            .fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], value| [low.min(value), high.max(value)])
    };
    let [across, up] = [0, 1].map(span);
    let [first, second] = [across, up].map(|[low, high]| low.abs().max(high.abs()));
    let spread = (across[1] - across[0]).max(up[1] - up[0]);
    let from_origin = libm::hypot(across[0] + across[1], up[0] + up[1]) / 2.0;
    let is_fine = |value: &&f64| (*value * 10.0 - libm::round(*value * 10.0)).abs() > 1e-6;
    let fine = points.iter().flatten().filter(is_fine).count();
    // A country's worth of places is wider, but then its longitudes and latitudes do not overlap.
    let is_apart = across[0] > up[1] + 10.0 || up[0] > across[1] + 10.0;
    let is_compact =
        spread * 5.0 <= from_origin || (is_apart && first.max(second) > 90.0 && spread * 2.0 <= from_origin);
    fine > points.len() && first.max(second) <= 180.0 && first.min(second) <= 90.0 && is_compact
}

pub(super) fn check(scenario: Tables, placed: &[Placed]) -> Vec<Diagnostic> {
    plane(placed).into_iter().chain(distances(scenario, placed)).collect()
}

fn plane(placed: &[Placed]) -> Option<Diagnostic> {
    /// National grids count metres from an origin at least this far away.
    const GRID_OFFSET: f64 = 100_000.0;
    let flat = placed.iter().filter(|place| matches!(place.position, Position::Plane { .. }));
    let points: Vec<[f64; 2]> = flat.clone().map(|place| place.position.pair()).collect();
    let message = match () {
        _ if look_like_degrees(&points) => say::DEGREES_AS_KM,
        _ if points.iter().flatten().all(|value| value.abs() > GRID_OFFSET) => say::METRES_AS_KM,
        _ => return None,
    };
    Some(Diagnostic::warning(message).table(flat.clone().next_back()?.record.table()).column("x"))
}

fn distances(scenario: Tables, placed: &[Placed]) -> Option<Diagnostic> {
    /// No road is this many times the straight line.
    const LONGEST_DETOUR: f64 = 300.0;
    /// With no positions to go by: most legs of a plan are shorter than this many km.
    const LONGEST_LEG: f64 = 3_000.0;
    let rows = Record::all(scenario.table("distances")?).take(SAMPLE);
    let legs: Vec<(Record, f64)> = rows.filter_map(|leg| Some((leg, leg.optional("km")?))).collect();
    let positions: BTreeMap<&str, Position> = placed.iter().map(|place| (place.id, place.position)).collect();
    let detour = |(leg, km): &(Record, f64)| {
        let straight = positions.get(leg.text("from"))?.km(*positions.get(leg.text("to"))?);
        (straight > 0.0).then(|| km / straight)
    };
    let detours: Vec<f64> = legs.iter().filter_map(detour).collect();
    let message = match detours.is_empty() {
        false => Some(median(detours.into_iter()))
            .filter(|&it| it > LONGEST_DETOUR)
            .map(|it| say::times_the_line(it.round())),
        true if legs.is_empty() => None,
        true => {
            Some(median(legs.iter().map(|(_, km)| *km))).filter(|&km| km > LONGEST_LEG).map(say::long_legs)
        }
    };
    Some(Diagnostic::warning(message?).table("distances").column("km"))
}
