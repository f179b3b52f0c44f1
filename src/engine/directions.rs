//! Evenly spread directions in objective space, for NSGA-III and MOEA/D.

use super::Point;

/// Das and Dennis's lattice on the unit simplex: the finest with at most this many points, which must be 3 or more.
pub fn lattice(objectives: usize, most: usize) -> Vec<Point> {
    let share = |part: usize, whole: usize| part as f64 / whole as f64;
    if objectives <= 2 {
        return (0..most).map(|a| [share(a, most - 1), 1.0 - share(a, most - 1), 0.0]).collect();
    }
    let steps = (1..).take_while(|steps| (steps + 1) * (steps + 2) / 2 <= most).last().unwrap_or(1);
    let parts = (0..=steps).flat_map(|a| (0..=steps - a).map(move |b| [a, b, steps - a - b]));
    parts.map(|parts| parts.map(|part| share(part, steps))).collect()
}

pub fn dot(a: &Point, b: &Point) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub fn unit(direction: Point) -> Point {
    let length = dot(&direction, &direction).sqrt();
    direction.map(|part| part / length)
}

/// How far a point lies along a unit direction from the origin, and the square of how far it lies off that line.
pub fn along_and_off(point: &Point, direction: &Point) -> (f64, f64) {
    let along = dot(point, direction);
    (along, (dot(point, point) - along * along).max(0.0))
}
