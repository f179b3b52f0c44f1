//! Cuts a front to fewer plans. Each way takes points in lexical order, keeps every objective's best,
//! and returns rising indices.

use super::Rng;
use super::score::{Bounds, MAX_OBJECTIVES, Point, larger, lexical, squared};
use crate::sort::StableSort;
use std::collections::BTreeSet;

/// The plans that lose least of the front.
pub fn spread(points: &[Point], objectives: usize, count: usize) -> Vec<usize> {
    if points.len() <= count {
        return (0..points.len()).collect();
    }
    const GAP_WEIGHT: f64 = 0.005;
    let scaled = scaled(points);
    if objectives <= 2 {
        by_area(&scaled, count, GAP_WEIGHT, &vec![1.0; points.len()])
    } else {
        by_cover(&scaled, bests(&scaled, MAX_OBJECTIVES), count)
    }
}

/// Plans spread nearly evenly along a front of two objectives. With a `lean` above 0 they lie closer together towards
/// the end where the first objective is worst, by a factor of e to that power from end to end.
pub fn leaning(points: &[Point], count: usize, lean: f64) -> Vec<usize> {
    const GAP_WEIGHT: f64 = 0.05;
    let points = scaled(points);
    let favour: Vec<f64> = points.iter().map(|point| libm::exp(lean * (point[0] - point[1]))).collect();
    by_area(&points, count, GAP_WEIGHT, &favour)
}

/// Of three objectives, plans that match the rest more closely than `spread`'s do, at ten times the work. Each
/// objective's worst is among them, so that they have the front's own ranges.
pub fn closest(points: &[Point], count: usize) -> Vec<usize> {
    const BISECTIONS: usize = 8;
    let points = scaled(points);
    let worst = |axis: usize| (0..points.len()).max_by(|&a, &b| points[a][axis].total_cmp(&points[b][axis]));
    let ends = rising(
        bests(&points, MAX_OBJECTIVES).into_iter().chain((0..MAX_OBJECTIVES).filter_map(worst)).collect(),
    );
    // The corners of a front come first in a spread. They are the plans that rankings favour.
    let corners = by_cover(&points, ends, (count / 10).min(points.len()));
    let (mut kept, mut slack) = (corners.clone(), [0.0, 1.0 / (count as f64).sqrt()]);
    for _ in 0..BISECTIONS {
        let middle = 0.5 * (slack[0] + slack[1]);
        match within(&points, corners.clone(), middle, count) {
            Some(found) => (kept, slack[1]) = (found, middle),
            None => slack[0] = middle,
        }
    }
    by_cover(&points, kept, count.min(points.len()))
}

/// Adds to `kept`, up to `count`, until all are matched within `slack`. For the first that is still unmatched, it takes the match
/// that serves the most others too.
fn within(points: &[Point], mut kept: Vec<usize>, slack: f64, count: usize) -> Option<Vec<usize>> {
    let matches = |point: &Point, other: &Point| miss(point, other) <= slack;
    let mut open = points.to_vec();
    open.retain(|point| !kept.iter().any(|&index| matches(&points[index], point)));
    while let Some(first) = open.first().filter(|_| kept.len() < count) {
        let rivals: Vec<usize> = (0..points.len()).filter(|&index| matches(&points[index], first)).collect();
        let ideal = Bounds::of(rivals.iter().map(|&index| &points[index])).low;
        let near: Vec<&Point> = open.iter().filter(|point| matches(&ideal, point)).collect();
        let served = |&index: &usize| near.iter().filter(|point| matches(&points[index], point)).count();
        let chosen = rivals.into_iter().max_by_key(served)?;
        kept.push(chosen);
        open.retain(|point| !matches(&points[chosen], point));
    }
    open.is_empty().then_some(kept)
}

/// Every so-manyth plan: rough, but linear in time.
pub fn sample(points: &[Point], objectives: usize, count: usize) -> Vec<usize> {
    let every = points.len().div_ceil(count).max(1);
    rising((0..points.len()).step_by(every).chain(bests(points, objectives)).collect())
}

/// Drops, one at a time, the point that adds least hypervolume, times its favour. A little weight on the gap between its
/// neighbours keeps the flat ends of a front from going bare.
fn by_area(points: &[Point], count: usize, gap_weight: f64, favour: &[f64]) -> Vec<usize> {
    let last = points.len() - 1;
    let mut around: Vec<[usize; 2]> = (0..=last).map(|at| [at.saturating_sub(1), at + 1]).collect();
    let worth = |at: usize, [left, right]: [usize; 2]| {
        let area = (points[right][0] - points[at][0]) * (points[left][1] - points[at][1]);
        // The bits of non-negative floats sort as the floats do.
        ((favour[at] * (area + gap_weight * squared(&points[left], &points[right]))).abs().to_bits(), at)
    };
    let mut queue = BTreeSet::new();
    queue.extend((1..last).map(|at| worth(at, around[at])));
    while queue.len() + 2 > count {
        let Some((_, dropped)) = queue.pop_first() else { break };
        let [left, right] = around[dropped];
        for (at, side, neighbour) in [(left, 1, right), (right, 0, left)] {
            if at != 0 && at != last {
                queue.remove(&worth(at, around[at]));
                around[at][side] = neighbour;
                queue.insert(worth(at, around[at]));
            }
        }
    }
    let mut kept: Vec<usize> = queue.into_iter().map(|(_, at)| at).chain([0, last]).collect();
    kept.stable_sort();
    kept
}

/// By how much a point falls short of matching another (additive epsilon).
#[inline]
fn miss(point: &Point, other: &Point) -> f64 {
    larger(larger(point[0] - other[0], point[1] - other[1]), point[2] - other[2])
}

/// Adds, one at a time, the point that those kept so far match worst.
fn by_cover(points: &[Point], mut kept: Vec<usize>, count: usize) -> Vec<usize> {
    let mut shortfall = vec![f64::INFINITY; points.len()];
    for next in 0..count {
        let Some(&added) = kept.get(next) else { break };
        shortfall[added] = f64::NEG_INFINITY;
        let (newest, mut worst) = (points[added], added);
        for (index, point) in points.iter().enumerate() {
            let miss = miss(&newest, point);
            if miss < shortfall[index] {
                shortfall[index] = miss;
            }
            if shortfall[index] > shortfall[worst] {
                worst = index;
            }
        }
        if next + 1 == kept.len() && kept.len() < count {
            kept.push(worst);
        }
    }
    kept.stable_sort();
    kept
}

/// INSGA-II's cut: k-means on the other plans, and from each cluster the plan nearest its centre.
pub fn k_means(points: &[Point], objectives: usize, count: usize, rng: &mut Rng) -> Vec<usize> {
    /// The most rounds of assigning plans and moving centres.
    const ROUNDS: usize = 25;
    if points.len() <= count {
        return (0..points.len()).collect();
    }
    let points = scaled(points);
    let mut kept = bests(&points, objectives);
    let mut rest: Vec<usize> = (0..points.len()).filter(|index| !kept.contains(index)).collect();
    rng.shuffle(&mut rest);
    let mut centres: Vec<Point> =
        rest.iter().take(count.saturating_sub(kept.len())).map(|&at| points[at]).collect();
    let mut clusters: Vec<Vec<usize>> = Vec::new();
    for _ in 0..ROUNDS {
        let mut regrouped = vec![Vec::new(); centres.len()];
        for &index in &rest {
            if let Some(cluster) = nearest(centres.iter().enumerate(), &points[index]) {
                regrouped[cluster].push(index);
            }
        }
        if regrouped == clusters {
            break;
        }
        clusters = regrouped;
        for (centre, cluster) in centres.iter_mut().zip(&clusters).filter(|(_, cluster)| !cluster.is_empty())
        {
            *centre = std::array::from_fn(|axis| {
                cluster.iter().map(|&at| points[at][axis]).sum::<f64>() / cluster.len() as f64
            });
        }
    }
    let representative =
        |(cluster, centre): (&Vec<usize>, _)| nearest(cluster.iter().map(|&at| (at, &points[at])), centre);
    kept.extend(clusters.iter().zip(&centres).filter_map(representative));
    kept.stable_sort();
    kept
}

fn nearest<'a>(candidates: impl Iterator<Item = (usize, &'a Point)>, to: &Point) -> Option<usize> {
    let distances = candidates.map(|(index, point)| (squared(point, to), index));
    distances.reduce(|best, next| if next.0 < best.0 { next } else { best }).map(|(_, index)| index)
}

/// The index of the best point on one objective; the others break a tie.
pub fn best(points: &[Point], objective: usize) -> Option<usize> {
    let order = |a: &Point, b: &Point| a[objective].total_cmp(&b[objective]).then_with(|| lexical(a, b));
    (0..points.len()).min_by(|&a, &b| order(&points[a], &points[b]))
}

fn bests(points: &[Point], objectives: usize) -> Vec<usize> {
    rising((0..objectives).filter_map(|objective| best(points, objective)).collect())
}

/// Each index once.
fn rising(mut indices: Vec<usize>) -> Vec<usize> {
    indices.stable_sort();
    indices.dedup();
    indices
}

fn scaled(points: &[Point]) -> Vec<Point> {
    let bounds = Bounds::of(points);
    points.iter().map(|point| bounds.scale(point)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_closest_plans_keep_the_bests_and_match_a_surface_better_than_a_spread() {
        let mut rng = Rng::new(1);
        let on_surface = |_| {
            let [a, b] = [rng.unit(), rng.unit()];
            [a, b, (1.0 - a) * (1.0 - b)]
        };
        let mut points: Vec<Point> = (0..1_000).map(on_surface).collect();
        points.sort_by(lexical);
        let worst = |kept: &[usize]| {
            let least = |point| kept.iter().map(|&index| miss(&points[index], point)).fold(1.0, f64::min);
            points.iter().map(least).fold(0.0, f64::max)
        };
        let kept = closest(&points, 60);
        assert!(kept.len() == 60 && kept.is_sorted_by(|a, b| a < b));
        assert!(bests(&points, 3).iter().all(|best| kept.contains(best)));
        assert!(worst(&kept) < worst(&spread(&points, 3, 60)));
    }
}
