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
        by_cover(&scaled, count)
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

/// Adds, one at a time, the point that those kept so far match worst (additive epsilon).
fn by_cover(points: &[Point], count: usize) -> Vec<usize> {
    let mut kept = bests(points, MAX_OBJECTIVES);
    let mut shortfall = vec![f64::INFINITY; points.len()];
    for next in 0..count {
        let Some(&added) = kept.get(next) else { break };
        shortfall[added] = f64::NEG_INFINITY;
        let (newest, mut worst) = (points[added], added);
        for (index, point) in points.iter().enumerate() {
            let miss = larger(larger(newest[0] - point[0], newest[1] - point[1]), newest[2] - point[2]);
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
