//! What lies behind the individuals in the decision space of a textbook problem.

use crate::charts::{Align, Ink, Mark};
use crate::problems::Kind;
use crate::problems::textbook::{Textbook, words as textbook};
use crate::text::Text;

/// Steps along each variable.
const CELLS: usize = 120;

/// With one variable, the objectives as curves over it. With two, where the constraints are broken.
pub(super) fn marks(problem: Kind) -> Vec<Mark> {
    let Kind::Textbook(textbook) = problem else { return Vec::new() };
    match textbook.bounds()[..] {
        [only] => curves(textbook, only),
        [across, up] => forbidden(textbook, across, up),
        _ => Vec::new(),
    }
}

fn along([low, high]: [f64; 2], cells: f64) -> f64 {
    low + (high - low) * cells / CELLS as f64
}

fn curves(textbook: Textbook, range: [f64; 2]) -> Vec<Mark> {
    let curve = |(objective, title): (usize, Text)| {
        let at = |cell: usize| {
            let x = along(range, cell as f64);
            [x, textbook.score(&[x]).point[objective]]
        };
        let line = Mark { dashed: objective == 1, ..Mark::line((0..=CELLS).map(at), Ink::Muted) };
        [line, Mark::note(at(CELLS / 20), Align::Start, title)]
    };
    [(0, textbook::F1), (1, textbook::F2)].into_iter().flat_map(curve).collect()
}

/// A bar for each run of infeasible cells in each row of a grid. The rows overlap, so that no seam shows.
fn forbidden(textbook: Textbook, across: [f64; 2], up: [f64; 2]) -> Vec<Mark> {
    let mut bars = Vec::new();
    for row in (0..CELLS).map(|row| row as f64) {
        let is_feasible = |cell: usize| {
            textbook.score(&[along(across, cell as f64 + 0.5), along(up, row + 0.5)]).is_feasible()
        };
        let (cells, mut start): (Vec<bool>, f64) = ((0..CELLS).map(is_feasible).collect(), 0.0);
        for run in cells.chunk_by(PartialEq::eq) {
            let end = start + run.len() as f64;
            if !run[0] {
                bars.push(Mark::bar(
                    [along(across, start), along(up, row)],
                    [along(across, end), along(up, row + 1.4)],
                    Ink::Faint,
                ));
            }
            start = end;
        }
    }
    bars
}
