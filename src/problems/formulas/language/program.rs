//! A tree as steps on a stack. Sums are written out and constants worked out, so that the cost of an
//! evaluation and every fixed index are known before any search.

use super::functions::{Binary, Unary};
use super::parser::Expression;
use super::{MOST_OPERATIONS, Mistake, Span, mistake};
use crate::problems::formulas::words as say;

#[derive(Clone, Copy, Debug)]
enum Step {
    Number(f64),
    Value(u32),
    Unary(Unary),
    Binary(Binary),
    /// The commonest pairs of steps, as one.
    WithNumber(Binary, f64),
    WithValue(Binary, u32),
    /// Takes the index from the stack.
    Element {
        first: u32,
        length: u32,
        is_data: bool,
    },
    /// Takes a condition and both outcomes.
    Choose,
}

#[derive(Clone, Debug, Default)]
pub(in crate::problems::formulas) struct Program(Vec<Step>);

impl Program {
    /// `stack` is only scratch space.
    pub fn run(&self, values: &[f64], data: &[f64], stack: &mut Vec<f64>) -> f64 {
        fn pop(stack: &mut Vec<f64>) -> f64 {
            stack.pop().expect("a compiled step has its operands")
        }
        stack.clear();
        let mut top = 0.0;
        for &step in &self.0 {
            top = match step {
                Step::Number(number) => {
                    stack.push(top);
                    number
                }
                Step::Value(place) => {
                    stack.push(top);
                    values[place as usize]
                }
                Step::Unary(unary) => unary.of(top),
                Step::Binary(binary) => binary.of(pop(stack), top),
                Step::WithNumber(binary, number) => binary.of(top, number),
                Step::WithValue(binary, place) => binary.of(top, values[place as usize]),
                Step::Element { first, length, is_data } => offset(top, length as usize)
                    .map_or(f64::NAN, |offset| {
                        (if is_data { data } else { values })[first as usize + offset]
                    }),
                Step::Choose => {
                    let (then, condition) = (pop(stack), pop(stack));
                    match condition {
                        1.0 => then,
                        0.0 => top,
                        _ => f64::NAN,
                    }
                }
            };
        }
        top
    }
}

/// Lists count from 1.
fn offset(index: f64, length: usize) -> Option<usize> {
    (index.fract() == 0.0 && (1.0..=length as f64).contains(&index)).then(|| index as usize - 1)
}

/// Compiles all the formulas of one problem, which share the limit on operations.
pub(in crate::problems::formulas) struct Compiler<'a> {
    data: &'a [f64],
    operations: usize,
    steps: Vec<Step>,
    counters: Vec<f64>,
}

impl<'a> Compiler<'a> {
    pub fn new(data: &'a [f64]) -> Self {
        Compiler { data, operations: 0, steps: Vec::new(), counters: Vec::new() }
    }

    /// In the formulas compiled so far.
    pub fn operations(&self) -> usize {
        self.operations
    }

    pub fn compile(&mut self, expression: &Expression) -> Result<Program, Mistake> {
        self.steps.clear();
        self.counters.clear();
        self.emit(expression)?;
        if self.operations > MOST_OPERATIONS {
            return mistake(&(0..0), say::too_many_operations(MOST_OPERATIONS));
        }
        Ok(Program(std::mem::take(&mut self.steps)))
    }

    /// Takes back the last expression if it came to a number. One that did not never ends in `Step::Number`.
    fn constant(&mut self) -> Option<f64> {
        let Some(&Step::Number(number)) = self.steps.last() else { return None };
        self.steps.pop();
        Some(number)
    }

    fn combine(&mut self, binary: Binary) {
        self.operations += 1;
        let step = match self.constant() {
            Some(right) => self
                .constant()
                .map_or(Step::WithNumber(binary, right), |left| Step::Number(binary.of(left, right))),
            None => match self.steps.pop_if(|last| matches!(last, Step::Value(_))) {
                Some(Step::Value(place)) => Step::WithValue(binary, place),
                _ => Step::Binary(binary),
            },
        };
        self.steps.push(step);
    }

    fn emit(&mut self, expression: &Expression) -> Result<(), Mistake> {
        let step = match expression {
            Expression::Number(number) => Step::Number(*number),
            Expression::Value(place) => Step::Value(*place as u32),
            Expression::Counter(depth) => Step::Number(self.counters[*depth]),
            Expression::Unary(unary, argument) => {
                self.operations += 1;
                self.emit(argument)?;
                self.constant().map_or(Step::Unary(*unary), |number| Step::Number(unary.of(number)))
            }
            Expression::Element { list, is_data, index, span } => {
                self.operations += 1;
                self.emit(index)?;
                match self.constant().map(|index| offset(index, list.len()).ok_or(index)) {
                    None => Step::Element {
                        first: list.start as u32,
                        length: list.len() as u32,
                        is_data: *is_data,
                    },
                    Some(Ok(offset)) if *is_data => Step::Number(self.data[list.start + offset]),
                    Some(Ok(offset)) => Step::Value((list.start + offset) as u32),
                    Some(Err(index)) => return mistake(span, say::index_out_of_range(index, list.len())),
                }
            }
            Expression::Chain(first, rest) => {
                // `min(x)` combines nothing, and must still count.
                self.operations += usize::from(rest.is_empty());
                self.emit(first)?;
                return rest
                    .iter()
                    .try_for_each(|(binary, operand)| self.emit(operand).map(|()| self.combine(*binary)));
            }
            Expression::If(parts) => {
                let [condition, then, otherwise] = &**parts;
                self.emit(condition)?;
                // Only the live branch is compiled, so that `if(i > 1, x[i - 1], 0)` is in range.
                match self.constant() {
                    Some(1.0) => return self.emit(then),
                    Some(0.0) => return self.emit(otherwise),
                    Some(_) => Step::Number(f64::NAN),
                    None => {
                        self.emit(then)?;
                        self.emit(otherwise)?;
                        Step::Choose
                    }
                }
            }
            Expression::Series(binary, parts, span) => return self.series(*binary, parts, span),
        };
        self.steps.push(step);
        Ok(())
    }

    fn series(
        &mut self,
        binary: Binary,
        [from, to, term]: &[Expression; 3],
        span: &Span,
    ) -> Result<(), Mistake> {
        let mut bound = |expression| {
            self.emit(expression)?;
            let whole = self.constant().filter(|bound| bound.fract() == 0.0 && bound.abs() < 1e15);
            whole.map_or_else(|| mistake(span, say::SERIES_BOUNDS), |bound| Ok(bound as i64))
        };
        let (from, to) = (bound(from)?, bound(to)?);
        self.operations += 1;
        self.steps.push(Step::Number(f64::from(binary == Binary::Multiply)));
        for counter in from..=to {
            if self.operations > MOST_OPERATIONS {
                return mistake(span, say::too_many_operations(MOST_OPERATIONS));
            }
            self.counters.push(counter as f64);
            self.emit(term)?;
            self.counters.pop();
            self.combine(binary);
        }
        Ok(())
    }
}
