//! What a cell or a parameter may hold, and in which unit.

use crate::scenario::limits;
use crate::text::{Text, check as say, common, format};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// Text that no other row has.
    Id,
    Text,
    Number(Range),
    Choice(&'static [(&'static str, Text)]),
    /// Any of these, with semicolons between.
    Choices(&'static [(&'static str, Text)]),
}

/// The items of a cell that lists several, with semicolons between.
pub fn listed(cell: &str) -> impl Iterator<Item = &str> {
    cell.split([';', '；']).map(str::trim).filter(|item| !item.is_empty())
}

impl Value {
    /// A choice by its title, and anything else as it was typed.
    pub(crate) fn shown(&self, cell: &str) -> Text {
        if let Value::Choices(choices) = self {
            return Text::list(listed(cell).map(|item| Value::Choice(choices).shown(item)));
        }
        let choices = if let Value::Choice(choices) = self { *choices } else { &[] };
        choices
            .iter()
            .find(|(name, _)| *name == cell)
            .map_or_else(|| Text::of(cell), |(_, title)| title.clone())
    }

    /// A line of help, followed by what is allowed.
    pub fn explained(&self, help: &Text) -> Text {
        let allowed = match self {
            Value::Number(range) => Some(say::allowed(range.describe())),
            Value::Choice(choices) => Some(say::one_of(Text::list(choices.iter().map(|(name, _)| name)))),
            Value::Choices(choices) => Some(say::any_of(Text::list(choices.iter().map(|(name, _)| name)))),
            Value::Id | Value::Text => None,
        };
        Text::sentences([help.clone()].into_iter().chain(allowed))
    }

    pub fn check(&self, cell: &str) -> Result<(), Text> {
        match self {
            Value::Number(range) => range.parse(cell).map(drop),
            Value::Choice(choices) if !choices.iter().any(|(name, _)| *name == cell) => {
                Err(say::not_a_choice(cell, Text::list(choices.iter().map(|(name, _)| name))))
            }
            Value::Choices(choices) => listed(cell).try_for_each(|item| Value::Choice(choices).check(item)),
            _ => Ok(()),
        }
    }
}

/// The unit that the model reckons a value in. The reader converts others to it, or refuses them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    None,
    /// A share of 1, which may be typed as a percentage.
    Share,
    Tonnes,
    /// Goods in whatever unit the scenario counts them.
    Units,
    Pallets,
    Km,
    Hours,
    /// Hours from the start, which may be typed as a clock time.
    Clock,
    Minutes,
    KmPerHour,
    Money,
    Degrees,
    /// One unit over another, as "¥/t·km".
    Rate(&'static Text),
}

impl Unit {
    pub fn label(self) -> Text {
        match self {
            Unit::None | Unit::Share => Text::EMPTY,
            Unit::Tonnes => common::UNIT_TONNES,
            Unit::Units => common::UNIT_UNITS,
            Unit::Pallets => common::UNIT_PALLETS,
            Unit::Km => common::UNIT_KM,
            Unit::Hours | Unit::Clock => common::UNIT_HOURS,
            Unit::Minutes => common::UNIT_MINUTES,
            Unit::KmPerHour => common::UNIT_KM_PER_HOUR,
            Unit::Money => common::UNIT_MONEY,
            Unit::Degrees => common::UNIT_DEGREES,
            Unit::Rate(label) => label.clone(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub low: f64,
    pub high: f64,
    /// The low end itself is not allowed.
    pub strict: bool,
    pub whole: bool,
    /// `inf` is allowed, and lifts the limit.
    pub unlimited: bool,
}

impl Range {
    pub const ANY: Range = Range::new(f64::NEG_INFINITY, f64::INFINITY);
    pub const AMOUNT: Range = Range::new(0.0, f64::INFINITY);
    pub(crate) const POSITIVE: Range = Range::AMOUNT.strict();
    pub const SHARE: Range = Range::new(0.0, 1.0);

    pub const fn new(low: f64, high: f64) -> Self {
        Range { low, high, strict: false, whole: false, unlimited: false }
    }

    pub(crate) const fn strict(self) -> Self {
        Range { strict: true, ..self }
    }

    pub const fn whole(self) -> Self {
        Range { whole: true, ..self }
    }

    pub(crate) const fn unlimited(self) -> Self {
        Range { unlimited: true, ..self }
    }

    pub fn contains(&self, value: f64) -> bool {
        // Dividing by a vanishing speed or demand would overflow, so "above" means by a margin.
        let above = if self.strict { value >= self.low + 1.0 / limits::MAGNITUDE } else { value >= self.low };
        above && value <= self.high && (!self.whole || value.fract() == 0.0)
    }

    /// "a whole number from 4 to 10,000".
    pub fn describe(&self) -> Text {
        let kind = if self.whole { say::A_WHOLE_NUMBER } else { say::A_NUMBER };
        let finite = match (self.low.is_finite(), self.high.is_finite(), self.strict) {
            (false, _, _) => kind,
            (true, true, false) => say::between(kind, self.low, self.high),
            (true, true, true) => say::above_up_to(kind, self.low, self.high),
            (true, false, false) => say::at_least(kind, self.low),
            (true, false, true) => say::above(kind, self.low),
        };
        if self.unlimited { say::or_unlimited(finite) } else { finite }
    }

    /// The number in a canonical cell, or why it will not do.
    pub fn parse(&self, cell: &str) -> Result<f64, Text> {
        if self.unlimited && cell.parse() == Ok(f64::INFINITY) {
            return Ok(f64::INFINITY);
        }
        match cell.parse::<f64>().ok().filter(|value| value.is_finite()) {
            None => Err(say::not_a_number(cell)),
            Some(value) if !self.contains(value) => Err(say::out_of_range(cell, self.describe())),
            Some(value) if value.abs() > limits::MAGNITUDE => {
                Err(say::too_large(cell, format::number(limits::MAGNITUDE)))
            }
            // Adding zero turns −0 into 0.
            Some(value) => Ok(value + 0.0),
        }
    }

    /// As `parse`, for a cell that must not be empty.
    pub(crate) fn parse_filled(&self, cell: &str) -> Result<f64, Text> {
        if cell.is_empty() { Err(say::EMPTY_CELL) } else { self.parse(cell) }
    }
}
