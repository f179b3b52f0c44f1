//! SPEA2's fitness and survival (Zitzler, Laumanns and Thiele, 2001). Its archive is the loop's population.

use super::{Bounds, Member, Point, squared};
use crate::sort::StableSort;

/// Gives each contender its raw fitness as its rank, and as its crowding the distance to its k-th nearest
/// neighbour, which SPEA2's density falls with. Returns those that survive.
pub(super) fn survivors(members: &mut [Member], contenders: &[u32], population: usize) -> Vec<u32> {
    let scores: Vec<_> = contenders.iter().map(|&index| members[index as usize].score).collect();
    let mut raw = vec![0_u32; scores.len()];
    let mut beaten = Vec::new();
    for score in &scores {
        beaten.clear();
        beaten.extend((0..scores.len()).filter(|&other| score.dominates(&scores[other])));
        beaten.iter().for_each(|&other| raw[other] = raw[other].saturating_add(beaten.len() as u32));
    }
    let is_leading = |at: &usize| raw[*at] == 0;
    let (mut kept, mut rest): (Vec<usize>, Vec<usize>) = (0..scores.len()).partition(is_leading);
    // The objectives have different units, so distances are taken on their ranges.
    let scaled_by = if kept.len() > population { &kept } else { &Vec::from_iter(0..scores.len()) };
    let bounds = Bounds::of(scaled_by.iter().map(|&at| &scores[at].point));
    let points: Vec<Point> = scores.iter().map(|score| bounds.scale(&score.point)).collect();
    let (k, mut distances) = (scores.len().isqrt().min(scores.len() - 1), Vec::new());
    for (at, &index) in contenders.iter().enumerate() {
        distances.clear();
        distances.extend(points.iter().map(|other| squared(&points[at], other)));
        let member = &mut members[index as usize];
        (member.rank, member.crowding) =
            (raw[at], distances.select_nth_unstable_by(k, f64::total_cmp).1.sqrt());
    }
    let room = |at: usize| members[contenders[at] as usize].crowding;
    rest.stable_sort_by(|&a, &b| raw[a].cmp(&raw[b]).then(room(b).total_cmp(&room(a))));
    kept.extend(rest.iter().take(population.saturating_sub(kept.len())));
    truncate(&mut kept, &points, population);
    kept.into_iter().map(|at| contenders[at]).collect()
}

/// Drops, one at a time, the point nearest to another. The second nearest breaks a tie, and so on.
fn truncate(kept: &mut Vec<usize>, points: &[Point], count: usize) {
    if kept.len() <= count {
        return;
    }
    let nearest = |at: usize, kept: &[usize]| {
        let others = kept
            .iter()
            .filter(|&&other| other != at)
            .map(|&other| (squared(&points[at], &points[other]), other));
        others.reduce(|best, next| if next.0 < best.0 { next } else { best }).unwrap_or_default()
    };
    let mut neighbours: Vec<(f64, usize)> = kept.iter().map(|&at| nearest(at, kept)).collect();
    while kept.len() > count {
        let least = neighbours.iter().map(|neighbour| neighbour.0).fold(f64::INFINITY, f64::min);
        let distances = |place: usize| {
            // The bits of non-negative floats sort as the floats do.
            let mut bits = Vec::from_iter(
                kept.iter().map(|&other| squared(&points[kept[place]], &points[other]).to_bits()),
            );
            bits.sort_unstable();
            bits
        };
        // On a lattice nearly all tie, and comparing every one of them would stall a large population.
        let tied = (0..kept.len()).filter(|&place| neighbours[place].0 == least).take(8);
        let place = tied.min_by_key(|&place| distances(place)).unwrap_or(0);
        let dropped = kept.remove(place);
        neighbours.remove(place);
        for (neighbour, &at) in
            neighbours.iter_mut().zip(&*kept).filter(|(neighbour, _)| neighbour.1 == dropped)
        {
            *neighbour = nearest(at, kept);
        }
    }
}
