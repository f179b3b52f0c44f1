//! The true fronts, for drawing and for measuring how near a run has come.

use super::Textbook;
use crate::engine::{Archive, Bounds, Point, directions, squared};
use libm::{cos, sin};
use std::f64::consts::FRAC_PI_2;
use std::sync::LazyLock;

/// Samples along a curve, before they are filtered and evenly spaced.
const SAMPLES: u32 = 6_000;
/// Between neighbouring points of a front, as a share of each objective's range.
const SPACING: f64 = 0.003;
/// A wider gap than this parts two pieces of a front.
const BREAK: f64 = 0.03;

static KURSAWE: LazyLock<Vec<Vec<Point>>> = LazyLock::new(|| pieces(&kursawe()));

impl Textbook {
    /// A few hundred evenly spaced points of the Pareto front, in lexical order.
    pub fn true_front(self) -> Vec<Point> {
        self.true_front_pieces().concat()
    }

    /// Tells how far a point lies from the front itself, not from its samples, as a share of the front's ranges.
    pub(crate) fn distance_to_front(self) -> impl Fn(&Point) -> f64 {
        let pieces = self.true_front_pieces();
        let bounds = Bounds::of(pieces.iter().flatten());
        let mut segments: Vec<[Point; 2]> = Vec::new();
        for piece in &pieces {
            let ends = piece.iter().zip(piece.iter().skip(1).chain(piece.last()));
            segments.extend(ends.map(|(from, to)| [from, to].map(|end| bounds.scale(end))));
        }
        move |point| {
            let point = bounds.scale(point);
            if self == Textbook::Dtlz2 {
                return (directions::dot(&point, &point).sqrt() - 1.0).abs();
            }
            let to_segment = |[from, to]: &[Point; 2]| {
                let [span, offset] =
                    [to, &point].map(|end| std::array::from_fn(|axis| end[axis] - from[axis]));
                let share = directions::dot(&offset, &span) / squared(from, to).max(f64::MIN_POSITIVE);
                squared(&offset, &span.map(|part| share.clamp(0.0, 1.0) * part))
            };
            segments.iter().map(to_segment).fold(f64::INFINITY, f64::min).sqrt()
        }
    }

    /// Whether some weighted sum reaches each point of the front.
    pub fn is_convex(self) -> bool {
        matches!(self, Textbook::Schaffer | Textbook::Zdt1 | Textbook::Zdt4 | Textbook::Bnh | Textbook::MinEx)
    }

    /// The same points as connected curves. DTLZ2's surface is one piece.
    pub fn true_front_pieces(self) -> Vec<Vec<Point>> {
        let at = |x: &[f64]| self.score(x).point;
        match self {
            Textbook::Schaffer => curve(|t| Some(at(&[2.0 * t]))),
            // Squaring puts more samples where the convex fronts are steep.
            Textbook::Zdt1 | Textbook::Zdt2 | Textbook::Zdt3 | Textbook::Zdt4 => {
                curve(|t| Some(at(&[t * t, 0.0])))
            }
            // The first objective falls from 1 to its least within the first twelfth of x1's range.
            Textbook::Zdt6 => curve(|t| Some(at(&[(1.0 - t) / 12.0, 0.0]))),
            Textbook::Bnh => curve(|t| Some(at(&[5.0 * t, (5.0 * t).min(3.0)]))),
            Textbook::Tnk => curve(|t| {
                let angle = t * FRAC_PI_2;
                let radius = (1.0 + 0.1 * cos(16.0 * angle)).sqrt();
                let score = self.score(&[radius * sin(angle), radius * cos(angle)]);
                (score.violation < 1e-12).then_some(score.point)
            }),
            Textbook::MinEx => curve(|t| Some(at(&[0.1 + 0.9 * t, 0.0]))),
            Textbook::Kursawe => KURSAWE.clone(),
            Textbook::Dtlz2 => vec![octant()],
        }
    }
}

/// The non-dominated part of a curve over 0 ≤ t ≤ 1.
fn curve(point_at: impl Fn(f64) -> Option<Point>) -> Vec<Vec<Point>> {
    let mut front = Archive::new(2, usize::MAX);
    for point in (0..=SAMPLES).filter_map(|sample| point_at(f64::from(sample) / f64::from(SAMPLES))) {
        front.offer(&[0.0; 3], point);
    }
    pieces(&front)
}

/// Kursawe's front has no formula. Its plans lie in [−2, 0]³: a grid there is halved around its best points.
fn kursawe() -> Archive<[f64; 3]> {
    let mut front = Archive::new(2, 1_000);
    let mut centres = vec![[-1.0; 3]];
    let (mut step, mut reach) = (0.125, 8_i32);
    for _ in 0..8 {
        let side = 2 * reach + 1;
        for centre in centres {
            for cell in 0..side.pow(3) {
                let offsets = [cell % side, cell / side % side, cell / side / side];
                let x = std::array::from_fn(|axis| centre[axis] + step * f64::from(offsets[axis] - reach));
                front.offer(&x, Textbook::Kursawe.score(&x).point);
            }
        }
        (centres, step, reach) = (front.genomes().to_vec(), step / 2.0, 1);
    }
    front
}

/// Splits a dense front at its gaps, and spaces each piece evenly, keeping its ends.
fn pieces(front: &Archive<[f64; 3]>) -> Vec<Vec<Point>> {
    let bounds = front.bounds();
    let apart = |a: &Point, b: &Point| {
        let (a, b) = (bounds.scale(a), bounds.scale(b));
        libm::hypot(a[0] - b[0], a[1] - b[1])
    };
    let space = |piece: &[Point]| {
        let mut spaced = piece.to_vec();
        spaced.dedup_by(|next, kept| apart(next, kept) < SPACING && Some(&*next) != piece.last());
        spaced
    };
    front.points().chunk_by(|a, b| apart(a, b) < BREAK).map(space).collect()
}

/// Das and Dennis's directions, carried out to the unit sphere.
fn octant() -> Vec<Point> {
    let mut front = Archive::new(3, usize::MAX);
    for direction in directions::lattice(3, 500) {
        front.offer(&[0.0; 3], directions::unit(direction));
    }
    front.points().to_vec()
}
