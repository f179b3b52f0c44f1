//! The crisp departure with the least expected penalty.

use crate::problems::production::batches::{Visit, penalty};
use crate::problems::production::instance::Rates;

/// The penalty is piecewise linear in the departure, and convex but for slight dents, so this bisects
/// its corners. Where a stretch is level, it takes the late end, which leaves the lines most time.
pub(super) fn best(visits: &[Visit], rates: Rates) -> f64 {
    let mut corners: Vec<f64> = visits.iter().flat_map(|visit| corners(visit, rates)).collect();
    corners.sort_unstable_by(f64::total_cmp);
    corners.dedup_by(|a, b| (*a - *b).abs() < 1e-6);
    let at = |corner: usize| penalty(visits, rates, corners[corner].into()).expected();
    let (mut first, mut last) = (0, corners.len() - 1);
    while first < last {
        let middle = (first + last) / 2;
        if at(middle + 1) <= at(middle) + 1e-9 {
            first = middle + 1;
        } else {
            last = middle;
        }
    }
    corners[first]
}

/// The departures at which a part of the arrival meets an end of the window, and the one at which the
/// earliest arrival is as bad as the latest.
pub(super) fn corners(visit: &Visit, rates: Rates) -> [f64; 7] {
    let [opens, closes] =
        [visit.window.start, visit.window.end].map(|edge| visit.travel.parts().map(|hours| edge - hours));
    let balance = (rates.early * opens[0] + rates.late * closes[2]) / (rates.early + rates.late).max(1e-300);
    [opens[0], opens[1], opens[2], closes[0], closes[1], closes[2], balance]
        .map(|departure| if departure > 0.0 { departure } else { 0.0 })
}
