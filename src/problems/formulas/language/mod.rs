//! The formula language: text to tokens, to a tree with its names resolved, to a flat program.

mod functions;
mod parser;
mod program;
mod tokens;

pub(super) use parser::{Binding, Relation, constraint, objective};
pub(super) use program::{Compiler, Program};
pub(super) use tokens::plain_name;

use crate::text::Text;
use std::ops::Range;

/// Characters in one formula.
const MOST_CHARACTERS: usize = 2_000;
/// Brackets, calls, signs and powers within one another.
const MOST_LEVELS: usize = 64;
/// Operations in one evaluation of all the formulas, with every sum written out.
pub(super) const MOST_OPERATIONS: usize = 1_000_000;

/// Characters of a formula, counted from 0.
pub type Span = Range<usize>;

/// Why a formula is refused, and where.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Mistake {
    pub span: Span,
    pub message: Text,
}

fn mistake<T>(span: &Span, message: Text) -> Result<T, Mistake> {
    Err(Mistake { span: span.clone(), message })
}
