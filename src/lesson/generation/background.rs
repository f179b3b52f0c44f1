//! The decision space of a problem of plain variables, and what lies behind the individuals there.

use crate::charts::{Align, Ink, Mark};
use crate::engine::Score;
use crate::problems::{Instance, Models};
use crate::text::Text;

/// Steps along each variable.
const CELLS: usize = 120;
/// Formulas of more operations than this would take too long to evaluate on a grid.
const MOST_OPERATIONS: usize = 2_000;

pub(super) struct DecisionSpace {
    /// Each variable's name and bounds.
    pub variables: Vec<(Text, [f64; 2])>,
    /// With one variable, the objectives as curves over it. With two, where the constraints are broken.
    pub background: Vec<Mark>,
}

type Scorer<'a> = &'a dyn Fn(&[f64]) -> Score;

impl DecisionSpace {
    /// `None` for a logistics problem, whose genes stand for a plan.
    pub fn of(instance: &Instance) -> Option<Self> {
        let space = |variables: Vec<(Text, [f64; 2])>, score: Option<Scorer>| {
            let background = match (&variables[..], score) {
                ([(_, only)], Some(score)) => curves(instance, score, *only),
                ([(_, across), (_, up)], Some(score)) => forbidden(score, *across, *up),
                _ => Vec::new(),
            };
            Some(DecisionSpace { variables, background })
        };
        match &instance.model {
            Models::Textbook(textbook) => {
                let named = (1..)
                    .zip(textbook.bounds())
                    .map(|(number, bounds)| (Text::of(format!("x{number}")), bounds));
                space(named.collect(), Some(&|x| textbook.score(x)))
            }
            Models::Formulas(formulas) => {
                let named =
                    formulas.variables.iter().map(|variable| (variable.name.clone(), variable.bounds));
                let score = |x: &[f64]| {
                    let allowed =
                        formulas.variables.iter().zip(x).map(|(variable, &value)| variable.nearest(value));
                    formulas.at(&allowed.collect::<Vec<_>>()).0
                };
                space(named.collect(), (formulas.operations <= MOST_OPERATIONS).then_some(&score))
            }
            _ => None,
        }
    }
}

fn along([low, high]: [f64; 2], cells: f64) -> f64 {
    low + (high - low) * cells / CELLS as f64
}

fn curves(instance: &Instance, score: Scorer, range: [f64; 2]) -> Vec<Mark> {
    let mut marks = Vec::new();
    for (index, objective) in instance.objectives().iter().enumerate() {
        let at = |cell: usize| {
            let x = along(range, cell as f64);
            Some(score(&[x]))
                .filter(Score::is_feasible)
                .map(|score| [x, objective.oriented(score.point[index])])
        };
        let path: Vec<Option<[f64; 2]>> = (0..=CELLS).map(at).collect();
        let line = |stretch: &[Option<[f64; 2]>]| Mark {
            dashed: index == 1,
            ..Mark::line(stretch.iter().flatten().copied(), Ink::Muted)
        };
        marks.extend(path.split(Option::is_none).filter(|stretch| stretch.len() > 1).map(line));
        marks.extend(
            path.iter()
                .flatten()
                .nth(CELLS / 20)
                .map(|&at| Mark::note(at, Align::Start, objective.title.clone())),
        );
    }
    marks
}

/// A bar for each run of infeasible cells in each row of a grid. The rows overlap, so that no seam shows.
fn forbidden(score: Scorer, across: [f64; 2], up: [f64; 2]) -> Vec<Mark> {
    let mut bars = Vec::new();
    for row in (0..CELLS).map(|row| row as f64) {
        let is_feasible =
            |cell: usize| score(&[along(across, cell as f64 + 0.5), along(up, row + 0.5)]).is_feasible();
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
