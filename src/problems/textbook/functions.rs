//! The formulas, as Deb et al. (2002) and Deb, Thiele, Laumanns and Zitzler (2002) give them.

use super::Textbook;
use crate::engine::Score;
use libm::{atan2, cos, exp, pow, sin};
use std::f64::consts::{FRAC_PI_2, PI};

impl Textbook {
    pub fn bounds(self) -> Vec<[f64; 2]> {
        match self {
            Textbook::Schaffer => vec![[-10.0, 10.0]],
            Textbook::Zdt1 | Textbook::Zdt2 | Textbook::Zdt3 => vec![[0.0, 1.0]; 30],
            Textbook::Zdt4 => [[0.0, 1.0]].into_iter().chain([[-5.0, 5.0]; 9]).collect(),
            Textbook::Zdt6 | Textbook::Dtlz2 => vec![[0.0, 1.0]; 10],
            Textbook::Kursawe => vec![[-5.0, 5.0]; 3],
            Textbook::Bnh => vec![[0.0, 5.0], [0.0, 3.0]],
            Textbook::Tnk => vec![[0.0, PI]; 2],
            Textbook::MinEx => vec![[0.1, 1.0], [0.0, 5.0]],
        }
    }

    /// `x` has a value for each of the bounds.
    pub fn score(self, x: &[f64]) -> Score {
        let square = |value: f64| value * value;
        let two = |f1: f64, f2: f64| Score::feasible([f1, f2, 0.0]);
        let tail_mean = || x[1..].iter().sum::<f64>() / (x.len() - 1) as f64;
        let convex = |g: f64| g * (1.0 - (x[0] / g).sqrt());
        let concave = |f1: f64, g: f64| two(f1, g * (1.0 - square(f1 / g)));
        match self {
            Textbook::Schaffer => two(square(x[0]), square(x[0] - 2.0)),
            Textbook::MinEx => two(x[0], (1.0 + x[1]) / x[0]),
            Textbook::Zdt1 => two(x[0], convex(1.0 + 9.0 * tail_mean())),
            Textbook::Zdt2 => concave(x[0], 1.0 + 9.0 * tail_mean()),
            Textbook::Zdt3 => two(x[0], convex(1.0 + 9.0 * tail_mean()) - x[0] * sin(10.0 * PI * x[0])),
            Textbook::Zdt4 => {
                let ripples: f64 = x[1..].iter().map(|&v| 10.0 + square(v) - 10.0 * cos(4.0 * PI * v)).sum();
                two(x[0], convex(1.0 + ripples))
            }
            Textbook::Zdt6 => concave(
                1.0 - exp(-4.0 * x[0]) * pow(sin(6.0 * PI * x[0]), 6.0),
                1.0 + 9.0 * tail_mean().sqrt().sqrt(),
            ),
            Textbook::Kursawe => two(
                x.windows(2).map(|pair| -10.0 * exp(-0.2 * (square(pair[0]) + square(pair[1])).sqrt())).sum(),
                x.iter().map(|&v| pow(v.abs(), 0.8) + 5.0 * sin(v * v * v)).sum(),
            ),
            Textbook::Dtlz2 => {
                let radius = 1.0 + x[2..].iter().map(|v| square(v - 0.5)).sum::<f64>();
                let (up, around) = (x[0] * FRAC_PI_2, x[1] * FRAC_PI_2);
                Score::feasible(
                    [cos(up) * cos(around), cos(up) * sin(around), sin(up)].map(|part| radius * part),
                )
            }
            Textbook::Bnh => Score {
                violation: ((square(x[0] - 5.0) + square(x[1])) / 25.0 - 1.0).max(0.0)
                    + (1.0 - (square(x[0] - 8.0) + square(x[1] + 3.0)) / 7.7).max(0.0),
                ..two(4.0 * (square(x[0]) + square(x[1])), square(x[0] - 5.0) + square(x[1] - 5.0))
            },
            Textbook::Tnk => Score {
                violation: (1.0 + 0.1 * cos(16.0 * atan2(x[0], x[1])) - square(x[0]) - square(x[1])).max(0.0)
                    + (2.0 * (square(x[0] - 0.5) + square(x[1] - 0.5)) - 1.0).max(0.0),
                ..two(x[0], x[1])
            },
        }
    }
}
