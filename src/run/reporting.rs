//! Which plans of a front are reported, and the fronts of several searches as one.

use super::REPORTED;
use crate::engine::sorting::non_dominated;
use crate::engine::{Algorithm, Bounds, Point, Setup, covers, thinning};
use crate::problems::Instance;
use crate::ranking::{Criteria, Method};
use crate::sort::StableSort;

/// The most that the choice of plans leans to one end of a front: see `thinning::leaning`.
const MOST_LEAN: f64 = 8.0;
const BISECTIONS: usize = 9;
/// The points that stand for an unbroken front.
const CURVE_POINTS: usize = 400;
/// A gain of less than this share of the loss, each over its objective's range, is not worth it.
const SLIVER: f64 = 0.01;
/// A plan is a near twin of one that matches it within this share of each objective's range.
const TWIN: f64 = 0.005;
/// Entropy weights this close count as the same.
const SAME_WEIGHT: f64 = 0.005;

/// Plans spread evenly over a front in lexical order.
///
/// Entropy weights follow where the plans lie. A front has gaps, above all at its ends, and they differ from seed to
/// seed. So with two objectives the choice leans towards the side that has the gaps, until the plans have the weights
/// of the unbroken curve through them.
fn even(points: &[Point], objectives: usize, count: usize) -> Vec<usize> {
    if points.len() <= count {
        return (0..points.len()).collect();
    }
    if objectives > 2 {
        let kept = without_poor_extremes(points);
        return with_winner(&chosen(points, &kept), count).into_iter().map(|at| kept[at]).collect();
    }
    let (wanted, mut lean) = (first_weight(&curve(points)), [-MOST_LEAN, MOST_LEAN]);
    let mut kept = Vec::new();
    for _ in 0..BISECTIONS {
        let middle = (lean[0] + lean[1]) / 2.0;
        kept = thinning::leaning(points, count, middle);
        // More plans where an objective is poor give it more weight.
        lean[usize::from(first_weight(&chosen(points, &kept)) > wanted)] = middle;
    }
    kept
}

/// The plans that match a front of three objectives most closely, and the best of the rest by their weights. Without
/// that one, the recommendation would be whichever of its neighbours happened to be chosen.
fn with_winner(points: &[Point], count: usize) -> Vec<usize> {
    let mut kept = thinning::closest(points, count - 1);
    let weights = Criteria::new(&chosen(points, &kept), &[false; 3]).entropy_weights;
    let is_left = |index: usize| kept.binary_search(&index).is_err();
    kept.extend(Criteria::new(points, &[false; 3]).winner_among(Method::MinMax, &weights, is_left));
    kept.stable_sort();
    kept
}

/// A small front of two objectives, less the near twins that pull its weights away from the unbroken curve's. The ends
/// pull most, so they are tried first, and few plans go.
fn without_twins(points: &[Point]) -> Vec<usize> {
    let (bounds, wanted) = (Bounds::of(points), first_weight(&curve(points)));
    let scaled: Vec<Point> = points.iter().map(|point| bounds.scale(point)).collect();
    let miss = |kept: &[usize]| (first_weight(&chosen(points, kept)) - wanted).abs();
    let mut kept: Vec<usize> = (0..points.len()).collect();
    let (mut inner, mut least) = (kept[1..points.len() - 1].to_vec(), miss(&kept));
    let off_centre = |index: usize| (scaled[index][0] - scaled[index][1]).abs();
    inner.stable_sort_by(|&a, &b| off_centre(b).total_cmp(&off_centre(a)));
    for index in inner {
        let at = kept.partition_point(|&other| other < index);
        let ends = [kept[at - 1], kept[at + 1]];
        let has_twin =
            |point: &Point| ends.iter().any(|&end| covers(&scaled[end], &point.map(|value| value + TWIN)));
        if least > SAME_WEIGHT && scaled[ends[0]..ends[1]].iter().all(has_twin) {
            let fewer = [&kept[..at], &kept[at + 1..]].concat();
            let left = miss(&fewer);
            if left < least {
                (kept, least) = (fewer, left);
            }
        }
    }
    kept
}

fn first_weight(points: &[Point]) -> f64 {
    Criteria::new(points, &[false; 2]).entropy_weights[0]
}

fn chosen(points: &[Point], indices: &[usize]) -> Vec<Point> {
    indices.iter().map(|&index| points[index]).collect()
}

/// With three objectives, a plan can be far worse than all others in one and stay on the front by a sliver in another
/// (Ikeda, Kita and Kobayashi, CEC 2001). Chance decides whether a search holds such a plan, yet it would set the ranking's
/// scale. So each objective's worst plan goes, for as long as it is such a plan and no objective's best.
fn without_poor_extremes(points: &[Point]) -> Vec<usize> {
    let bests = [0, 1, 2].map(|axis| thinning::best(points, axis));
    let mut kept: Vec<usize> = (0..points.len()).collect();
    for axis in 0..3 {
        while let Some(worst) =
            kept.iter().copied().max_by(|&a, &b| points[a][axis].total_cmp(&points[b][axis]))
        {
            let bounds = Bounds::of(kept.iter().map(|&index| &points[index]));
            let own = bounds.scale(&points[worst]);
            let outweighs = |&index: &usize| {
                let other = bounds.scale(&points[index]);
                let allowance = SLIVER * (own[axis] - other[axis]);
                allowance > 0.0 && covers(&other, &own.map(|value| value + allowance))
            };
            if bests.contains(&Some(worst)) || !kept.iter().any(outweighs) {
                break;
            }
            kept.retain(|&index| index != worst);
        }
    }
    kept
}

/// Points at equal steps along the line through a front of two objectives, scaled from 0 to 1.
fn curve(points: &[Point]) -> Vec<Point> {
    let bounds = Bounds::of(points);
    let corners: Vec<Point> = points.iter().map(|point| bounds.scale(point)).collect();
    let length = |ends: &[Point]| libm::hypot(ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]);
    let step = corners.windows(2).map(length).sum::<f64>().max(1.0) / CURVE_POINTS as f64;
    let (mut curve, mut ahead) = (Vec::new(), 0.0);
    for ends in corners.windows(2) {
        while ahead < length(ends) {
            let share = ahead / length(ends);
            curve.push(std::array::from_fn(|axis| ends[0][axis] + share * (ends[1][axis] - ends[0][axis])));
            ahead += step;
        }
        ahead -= length(ends);
    }
    curve.extend(corners.last());
    curve
}

/// The plans that `auto` reports of a front, in lexical order. One of them is no worse than `to_match`, if any is.
pub(super) fn reported(
    points: &[Point],
    objectives: usize,
    to_match: Option<Point>,
    drops_twins: bool,
) -> Vec<usize> {
    let count = REPORTED - usize::from(to_match.is_some());
    let mut kept = match drops_twins && objectives == 2 && (3..=count).contains(&points.len()) {
        true => without_twins(points),
        false => even(points, objectives, count),
    };
    let is_no_worse = |index: &usize| to_match.is_some_and(|own| covers(&points[*index], &own));
    if !kept.iter().any(is_no_worse) {
        kept.extend((0..points.len()).find(is_no_worse));
    }
    kept
}

/// The objectives of the user's own plan, if `auto` is to report nothing worse.
pub(super) fn own_point(instance: &Instance, setup: &Setup) -> Option<Point> {
    let own =
        instance.current_plan().filter(|own| own.is_feasible() && setup.algorithm == Algorithm::Auto)?;
    Some(instance.objectives().point(&own.evaluation.objectives))
}

/// The indices of the points to report, out of those that several searches report.
pub fn merged_front(instance: &Instance, setup: &Setup, points: &[Point]) -> Vec<usize> {
    if let Some(only) = setup.only {
        return thinning::best(points, only).into_iter().collect();
    }
    let (front, objectives) = (non_dominated(points), instance.objectives().len());
    let points = chosen(points, &front);
    let kept = match setup.algorithm {
        // Twins stay here, so that more searches never lose a plan of a small front.
        Algorithm::Auto => reported(&points, objectives, own_point(instance, setup), false),
        _ => even(&points, objectives, REPORTED.max(setup.population as usize)),
    };
    kept.into_iter().map(|at| front[at]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn twins_that_crowd_one_end_of_a_line_go_until_its_weights_are_equal() {
        let line = |costs: &[f64]| costs.iter().map(|&cost| [cost, 1.0 - cost, 0.0]).collect::<Vec<_>>();
        let crowded = line(&[0.0, 0.001, 0.002, 0.003, 0.25, 0.5, 0.75, 1.0]);
        assert_eq!(without_twins(&crowded), [0, 4, 5, 6, 7]);
        // These lean as much, but are no twins.
        let apart = line(&[0.0, 0.01, 0.02, 0.03, 0.25, 0.5, 0.75, 1.0]);
        assert_eq!(without_twins(&apart).len(), 8);
    }

    #[test]
    fn a_worst_plan_stays_only_if_it_gains_more_than_a_sliver_or_is_a_best() {
        let with = |last: Point| {
            let front = [[0.0, 1.0, 1.0], [1.0, 0.0, 1.0], [1.0, 1.0, 0.0], [0.5, 0.5, 0.5], last];
            without_poor_extremes(&front)
        };
        assert_eq!(with([0.499, 0.5, 3.0]), [0, 1, 2, 3]);
        assert_eq!(with([0.4, 0.5, 3.0]), [0, 1, 2, 3, 4]);
        assert_eq!(with([-0.001, 1.0, 3.0]), [0, 1, 2, 3, 4]);
    }
}
