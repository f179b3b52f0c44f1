//! The tables that hold a user's formulas.

use super::words as say;
use crate::problems::textbook::{self, words as plain};
use crate::scenario::schema::{
    Column, Declaration, ID, NAME, NAME_ZH, Others, Parameter, Range, Shape, TableSpec, Unit, Value,
};
use crate::text::Text;

/// Variables in all, with lists written out.
pub(super) const MOST_VARIABLES: usize = 1_000;

const LOW: Column = Column::number("low", plain::LOWEST, say::LOW_HELP, Range::ANY, Unit::None)
    .optional()
    .aka(&["min", "lower", "lower bound", "最小值", "下限"]);
const HIGH: Column = Column::number("high", plain::HIGHEST, say::HIGH_HELP, Range::ANY, Unit::None)
    .optional()
    .aka(&["max", "upper", "upper bound", "最大值", "上限"]);
const TYPE: Column = choice(
    Column::text("type", say::TYPE, say::TYPE_HELP),
    const { &[("real", say::REAL), ("integer", say::INTEGER), ("binary", say::BINARY)] },
);
const COUNT: Column = Column::number(
    "count",
    say::COUNT,
    say::COUNT_HELP,
    Range::new(1.0, MOST_VARIABLES as f64).whole(),
    Unit::None,
)
.optional();
const FORMULA: Column =
    Column::text("formula", say::FORMULA, say::FORMULA_HELP).aka(&["expression", "表达式"]);
const GOAL: Column = choice(
    Column::text("goal", say::GOAL, say::GOAL_HELP).aka(&["direction", "sense"]),
    const { &[("min", say::MINIMISE), ("max", say::MAXIMISE)] },
);
const UNIT: Column = Column::text("unit", say::UNIT, say::UNIT_HELP).optional();
const CONSTRAINT: Column =
    Column::text("formula", say::FORMULA, say::CONSTRAINT_HELP).aka(&["constraint", "expression", "表达式"]);

const fn choice(mut column: Column, choices: &'static [(&'static str, Text)]) -> Column {
    column.value = Value::Choice(choices);
    column.optional()
}

const fn list(
    name: &'static str,
    title: Text,
    aliases: &'static [&'static str],
    required: bool,
    columns: &'static [Column],
    others: Others,
) -> TableSpec {
    TableSpec { name, title, aliases, required, shape: Shape::List, columns, ascending: &[], others }
}

#[rustfmt::skip]
pub(super) static DECLARATION: Declaration = Declaration {
    title: say::TITLE,
    question: say::QUESTION,
    tables: &[
        list("variables", plain::VARIABLES, &["variable", "变量"], true, const { &[ID, NAME, NAME_ZH, LOW, HIGH, TYPE, COUNT] }, Others::Unused),
        list("objectives", say::OBJECTIVES, &["objective", "目标"], true, const { &[ID, NAME, NAME_ZH, FORMULA, GOAL, UNIT] }, Others::Unused),
        list("constraints", say::CONSTRAINTS, &["constraint", "约束"], false, const { &[CONSTRAINT, NAME, NAME_ZH] }, Others::Unused),
        list("data", say::DATA, &[], false, &[], Others::Criteria),
    ],
    parameters: &[Parameter::number("tolerance", "0.0001", Range::AMOUNT, Unit::None, say::TOLERANCE, say::TOLERANCE_HELP)],
    objectives: textbook::TWO,
    paper: textbook::PAPER,
};
