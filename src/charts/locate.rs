//! Positions for places that are known only by their distances.

use crate::matrix::Matrix;
use crate::scenario::{Place, Position};

/// In radians. Turns of it spread the starting positions evenly over a disc.
const GOLDEN_ANGLE: f64 = 2.399963;

/// The places' own positions if all have one, and `false`. Otherwise a sketch that keeps the known
/// distances as well as a plane can, and `true`.
pub(crate) fn locate(
    places: &[&Place],
    distance: impl Fn(usize, usize) -> Option<f64>,
) -> (Vec<Position>, bool) {
    if let Some(given) = places.iter().map(|place| place.position).collect() {
        return (given, false);
    }
    let count = places.len();
    let known =
        Matrix::from_fn(count, count, |a, b| distance(a, b).or_else(|| distance(b, a)).filter(|_| a != b));
    let reach = (0..count).flat_map(|a| known[a].iter().flatten()).fold(1e-9, |far: f64, &km| far.max(km));
    let spiral = |index: usize| {
        let (sin, cos) = libm::sincos(index as f64 * GOLDEN_ANGLE);
        [cos, sin].map(|part| part * reach * (index as f64 / count as f64).sqrt())
    };
    let mut at: Vec<[f64; 2]> = (0..count).map(spiral).collect();
    // Stress majorisation: each place in turn moves to where its distances, on average, want it.
    for _ in 0..(4_000_000 / (count * count)).clamp(10, 300) {
        for a in 0..count {
            let (mut sum, mut pulls) = ([0.0; 2], 0.0);
            for (b, km) in known[a].iter().enumerate().filter_map(|(b, km)| Some((b, (*km)?))) {
                let away = [at[a][0] - at[b][0], at[a][1] - at[b][1]];
                let stretch = km / (away[0] * away[0] + away[1] * away[1]).sqrt().max(1e-12);
                sum = [0, 1].map(|axis| sum[axis] + at[b][axis] + stretch * away[axis]);
                pulls += 1.0;
            }
            if pulls > 0.0 {
                at[a] = sum.map(|total| total / pulls);
            }
        }
    }
    (at.into_iter().map(|[x, y]| Position::Plane { x, y }).collect(), true)
}
