//! What the formulas come to at a point.

use super::instance::{Constraint, Formulas, Type, Variable};
use super::language::{MOST_OPERATIONS, Relation};
use super::words as say;
use crate::engine::{Point, Rng, Score};
use crate::problems::Evaluation;
use crate::problems::textbook::words as plain;
use crate::scenario::Diagnostic;
use crate::text::format;

/// Past this size a value counts as infinite, since sums of its squares would be.
const LARGEST: f64 = 1e100;
/// The violation of a formula that has no value. It outweighs any constraint that merely is not kept.
const UNDEFINED: f64 = 1e30;
/// Sides this close, relative to their size, differ only by rounding: 0.1 + 0.2 <= 0.3 holds.
const ROUNDING: f64 = 1e-12;

/// What the formulas come to at one point. Reusing it saves allocations.
#[derive(Default)]
pub(crate) struct Working {
    /// The variables, and then the objectives, which later formulas may use.
    pub values: Vec<f64>,
    /// Left and right, for each constraint.
    pub(super) sides: Vec<[f64; 2]>,
    stack: Vec<f64>,
}

fn is_defined(value: f64) -> bool {
    value.abs() < LARGEST
}

impl Formulas {
    /// `working.values` must start with a value for each variable.
    pub fn score(&self, working: &mut Working) -> Score {
        let Working { values, sides, stack } = working;
        values.truncate(self.variables.len());
        let (mut point, mut violation): (Point, f64) = ([0.0; 3], 0.0);
        for (((_, program), objective), axis) in
            self.programs.iter().zip(self.objectives.iter()).zip(&mut point)
        {
            let value = program.run(values, &self.data, stack) + 0.0;
            values.push(value);
            if is_defined(value) {
                *axis = objective.oriented(value);
            } else {
                violation += UNDEFINED;
            }
        }
        sides.clear();
        for constraint in &self.constraints {
            let both = constraint.sides.each_ref().map(|side| side.run(values, &self.data, stack));
            violation +=
                self.slack(constraint, both).map_or(UNDEFINED, |slack| (-slack).clamp(0.0, UNDEFINED));
            sides.push(both);
        }
        Score { point, violation }
    }

    pub fn at(&self, x: &[f64]) -> (Score, Working) {
        let mut working = Working { values: x.into(), ..Working::default() };
        (self.score(&mut working), working)
    }

    /// How much room the constraint has left: below 0 if it is broken, and `None` if a side has no value.
    pub(super) fn slack(&self, constraint: &Constraint, [left, right]: [f64; 2]) -> Option<f64> {
        let slack = match constraint.relation {
            Relation::AtMost => right - left,
            Relation::AtLeast => left - right,
            Relation::Equal => self.tolerance - (left - right).abs(),
        };
        let is_rounding = slack.abs() <= ROUNDING * (left.abs() + right.abs());
        (is_defined(left) && is_defined(right)).then_some(if is_rounding { 0.0 } else { slack })
    }

    pub(super) fn judge(&self, x: &[f64]) -> Evaluation {
        if x.len() != self.variables.len() {
            return Evaluation {
                objectives: Vec::new(),
                broken: vec![plain::wrong_length(x.len(), self.variables.len())],
            };
        }
        let mut broken = Vec::new();
        for (Variable { name, bounds: [low, high], kind }, value) in self.variables.iter().zip(x) {
            if !(low..=high).contains(&value) {
                broken.push(plain::out_of_bounds(name, value, low, high));
            } else if *kind != Type::Real && value.fract() != 0.0 {
                broken.push(say::not_whole(name, value));
            }
        }
        let (score, working) = self.at(x);
        let objectives = self.objectives.iter().zip(&working.values[x.len()..]);
        broken.extend(
            objectives
                .filter(|(_, value)| !is_defined(**value))
                .map(|(objective, _)| say::undefined(&objective.title)),
        );
        broken.extend(self.constraints.iter().zip(&working.sides).filter_map(|(constraint, &sides)| {
            match self.slack(constraint, sides) {
                None => Some(say::undefined(&constraint.name)),
                Some(slack) => (slack < 0.0).then(|| say::missed_by(&constraint.name, -slack)),
            }
        }));
        Evaluation { objectives: self.objectives.values(&score.point), broken }
    }

    /// A warning for each formula that has no value at many random points.
    pub(super) fn often_undefined(&self) -> Vec<Diagnostic> {
        const COMMON: f64 = 0.1;
        let samples = (10 * MOST_OPERATIONS / self.operations.max(1)).min(200);
        let (mut rng, mut misses) = (Rng::new(1), vec![0_u32; self.programs.len() + self.constraints.len()]);
        for _ in 0..samples {
            let x: Vec<f64> =
                self.variables.iter().map(|variable| variable.nearest(variable.draw(&mut rng))).collect();
            let (_, working) = self.at(&x);
            let objectives = working.values[x.len()..].iter().copied().map(is_defined);
            let defined =
                objectives.chain(working.sides.iter().map(|sides| sides.iter().copied().all(is_defined)));
            misses.iter_mut().zip(defined).for_each(|(misses, defined)| *misses += u32::from(!defined));
        }
        let objectives = self.programs.iter().map(|(line, _)| ("objectives", *line));
        let rows =
            objectives.chain(self.constraints.iter().map(|constraint| ("constraints", constraint.line)));
        let warning = |((table, line), misses)| {
            let share = f64::from(misses) / samples as f64;
            let found = || Diagnostic::warning(say::often_undefined(format::percent(share)));
            (share >= COMMON).then(|| found().table(table).rows([line]).column("formula"))
        };
        rows.zip(misses).filter_map(warning).collect()
    }
}
