//! Crossover and mutation of single gene strings.

use super::Rng;
use super::roots::{ROOTS, power_21};
use super::score::{larger, smaller};
use std::ops::Range;

/// Deb and Agrawal's bounded SBX with index 20: each gene is crossed with chance ½.
pub fn simulated_binary(a: &mut [f64], b: &mut [f64], bounds: &[[f64; 2]], rng: &mut Rng) {
    let (roots, mut powers) = (&*ROOTS, [[0.0; 2]; 64]);
    for ((a, b), bounds) in a.chunks_mut(64).zip(b.chunks_mut(64)).zip(bounds.chunks(64)) {
        // One draw tosses the coins of 64 genes, and walking its set bits leaves no branch to mispredict.
        let mut crossed = rng.bits() >> (64 - a.len());
        let exchanged = rng.bits();
        let differing =
            a.iter().zip(&*b).rev().fold(0, |bits, (a, b)| bits << 1 | u64::from((a - b).abs() > 2e-14));
        crossed &= differing;
        // A gene's arithmetic is one long chain. In two short loops the processor overlaps several genes.
        let (mut ahead, mut slot) = (crossed, 0);
        while ahead != 0 {
            let gene = ahead.trailing_zeros() as usize;
            ahead &= ahead - 1;
            let [low, high] = bounds[gene];
            let draw = rng.unit();
            let (middle, half) = (0.5 * (a[gene] + b[gene]), 0.5 * (a[gene] - b[gene]).abs());
            powers[slot & 63] = [middle - low, high - middle].map(|room| {
                let scaled = draw * (2.0 - power_21(half / room));
                // The spread factor to the 21st: `scaled` up to 1, and 1 / (2 − scaled) beyond.
                smaller(scaled, 1.0) / smaller(2.0 - scaled, 1.0)
            });
            slot += 1;
        }
        for &[down, up] in &powers[..slot] {
            let gene = crossed.trailing_zeros() as usize;
            crossed &= crossed - 1;
            let [low, high] = bounds[gene];
            let (middle, half) = (0.5 * (a[gene] + b[gene]), 0.5 * (a[gene] - b[gene]).abs());
            let children = [
                larger(middle - half * roots.root_21(down), low),
                smaller(middle + half * roots.root_21(up), high),
            ];
            let first = (exchanged >> gene & 1) as usize;
            (a[gene], b[gene]) = (children[first], children[1 - first]);
        }
    }
}

/// Deb's bounded polynomial mutation with index 20.
pub fn polynomial(value: f64, [low, high]: [f64; 2], rng: &mut Rng) -> f64 {
    let (range, draw) = (high - low, rng.unit());
    if range <= 0.0 {
        return low;
    }
    let step = |draw: f64, room: f64| {
        1.0 - ROOTS.root_21(2.0 * draw + (1.0 - 2.0 * draw) * power_21(1.0 - room / range))
    };
    let shift = if draw < 0.5 { -step(draw, value - low) } else { step(1.0 - draw, high - value) };
    (value + shift * range).clamp(low, high)
}

/// Visits each of `count` genes with chance 1/count, by drawing the gaps between them.
pub fn for_one_in_n(count: usize, rng: &mut Rng, mut visit: impl FnMut(usize, &mut Rng)) {
    if count <= 1 {
        return (0..count).for_each(|gene| visit(gene, rng));
    }
    let log_miss = libm::log1p(-1.0 / count as f64);
    let mut gene = -1.0;
    loop {
        gene += 1.0 + libm::floor(libm::log(1.0 - rng.unit()) / log_miss);
        if gene >= count as f64 {
            return;
        }
        visit(gene as usize, rng);
    }
}

/// Any of the options but the present one, if there is another.
pub fn another(present: u32, options: u32, rng: &mut Rng) -> u32 {
    if options <= 1 { present } else { (present + 1 + rng.below(options as usize - 1) as u32) % options }
}

fn segment(length: usize, rng: &mut Rng) -> Range<usize> {
    let (a, b) = (rng.below(length), rng.below(length));
    a.min(b)..(a.max(b) + 1).min(length)
}

pub fn two_point<T>(a: &mut [T], b: &mut [T], rng: &mut Rng) {
    let segment = segment(a.len(), rng);
    a[segment.clone()].swap_with_slice(&mut b[segment]);
}

/// Goldberg and Lingle's PMX, on two permutations of 0..n.
pub fn partially_mapped(a: &mut [u32], b: &mut [u32], scratch: &mut Vec<u32>, rng: &mut Rng) {
    let (length, segment) = (a.len(), segment(a.len(), rng));
    scratch.clear();
    scratch.resize(length, 0);
    scratch.extend(b[segment.clone()].iter().chain(&a[segment.clone()]));
    let (place_of, given) = scratch.split_at_mut(length);
    let (for_a, for_b) = given.split_at(segment.len());
    for (child, incoming) in [(a, for_a), (b, for_b)] {
        child.iter().zip(0..).for_each(|(&value, place)| place_of[value as usize] = place);
        for (place, &value) in segment.clone().zip(incoming) {
            let from = place_of[value as usize];
            place_of[child[place] as usize] = from;
            child.swap(place, from as usize);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sbx_far_from_the_bounds_has_the_published_spread() {
        // With index 20, P(spread factor ≤ β) is β^21 / 2 for β ≤ 1.
        let (mut rng, mut crossed, mut narrow) = (Rng::new(2), 0.0_f64, 0.0);
        for _ in 0..40_000 {
            let (mut a, mut b) = ([-1.0], [1.0]);
            simulated_binary(&mut a, &mut b, &[[-1e6, 1e6]], &mut rng);
            assert!((a[0] + b[0]).abs() < 1e-9);
            crossed += f64::from(a[0].abs() != 1.0);
            narrow += f64::from(a[0].abs() <= 0.95);
        }
        assert!((crossed / 40_000.0 - 0.5).abs() < 0.01);
        assert!((narrow / crossed - 0.95_f64.powi(21) / 2.0).abs() < 0.01);
    }

    #[test]
    fn mutation_reaches_each_gene_once_in_n() {
        let (mut rng, mut hits) = (Rng::new(3), [0.0_f64; 5]);
        (0..50_000).for_each(|_| for_one_in_n(5, &mut rng, |gene, _| hits[gene] += 1.0));
        assert!(hits.iter().all(|hit| (hit / 50_000.0 - 0.2).abs() < 0.01), "{hits:?}");
    }

    #[test]
    fn pmx_children_are_permutations() {
        let (mut rng, mut scratch) = (Rng::new(4), Vec::new());
        for length in 0..40 {
            let sorted: Vec<u32> = (0..length).collect();
            let (mut a, mut b) = (sorted.clone(), sorted.clone());
            rng.shuffle(&mut a);
            rng.shuffle(&mut b);
            partially_mapped(&mut a, &mut b, &mut scratch, &mut rng);
            a.sort_unstable();
            b.sort_unstable();
            assert_eq!((&a, &b), (&sorted, &sorted));
        }
    }
}
