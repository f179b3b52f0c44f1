//! How a problem declares its tables, parameters and objectives. Checks, forms, templates and help
//! all come from these.

use super::{PARAMETERS, limits};
use crate::run::Algorithm;
use crate::text::{Text, check as say, common, format};

#[derive(Debug)]
pub struct Declaration {
    pub title: Text,
    /// One sentence on what is being traded.
    pub question: Text,
    pub tables: &'static [TableSpec],
    pub parameters: &'static [Parameter],
    pub objectives: &'static [Objective],
    pub paper: Paper,
}

impl Declaration {
    /// A declared table, or the parameters table that every problem has.
    pub fn table(&self, name: &str) -> Option<&'static TableSpec> {
        self.tables.iter().chain([&PARAMETERS_TABLE]).find(|table| table.name == name)
    }

    pub fn parameter(&self, name: &str) -> Option<&'static Parameter> {
        self.parameters.iter().find(|parameter| parameter.name == name)
    }
}

/// The published algorithm and its settings, which plain `nsga2` takes too.
#[derive(Debug)]
pub struct Paper {
    pub algorithm: Algorithm,
    pub population: u32,
    pub generations: u32,
    pub crossover: f64,
    pub mutation: f64,
}

#[derive(Debug)]
pub struct Objective {
    pub name: &'static str,
    pub title: Text,
    /// Empty for a pure number.
    pub unit: Text,
    pub maximised: bool,
}

impl Objective {
    pub const fn min(name: &'static str, title: Text, unit: Text) -> Self {
        Objective { name, title, unit, maximised: false }
    }

    pub const fn max(name: &'static str, title: Text, unit: Text) -> Self {
        Objective { name, title, unit, maximised: true }
    }

    /// Turns a natural value into one where less is better, and back.
    pub fn oriented(&self, value: f64) -> f64 {
        if self.maximised { 0.0 - value } else { value }
    }

    /// "Cost (¥)".
    pub fn heading(&self) -> Text {
        heading(&self.title, &self.unit)
    }

    /// "291,452 ¥".
    pub fn amount(&self, value: f64) -> Text {
        amount(value, &self.unit)
    }
}

pub fn heading(title: &Text, unit: &Text) -> Text {
    if unit.is_empty() { title.clone() } else { common::titled(title, unit) }
}

pub fn amount(value: f64, unit: &Text) -> Text {
    if unit.is_empty() { Text::of(value) } else { common::with_unit(value, unit) }
}

#[derive(Debug)]
pub struct TableSpec {
    pub name: &'static str,
    pub title: Text,
    /// Other names for the file or sheet, in either language. The title counts as one.
    pub aliases: &'static [&'static str],
    pub required: bool,
    pub shape: Shape,
    pub columns: &'static [Column],
    /// Runs of columns whose filled cells must not fall from left to right.
    pub ascending: &'static [&'static [&'static str]],
    pub others: Others,
}

impl TableSpec {
    pub fn column(&self, name: &str) -> Option<&'static Column> {
        self.columns.iter().find(|column| column.name == name)
    }

    /// The least that a user must give.
    pub fn needed_columns(&self) -> impl Iterator<Item = &'static str> {
        let is_needed = |column: &&Column| column.required || ["lon", "lat"].contains(&column.name);
        self.columns.iter().filter(is_needed).map(|column| column.name)
    }

    pub fn row_limit(&self) -> usize {
        if self.shape == Shape::Pairs { limits::PAIR_ROWS } else { limits::ROWS }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    List,
    /// Rows with a position, named by the first column.
    Places,
    /// Rows of `from`, `to` and values; may also come as a square matrix.
    Pairs,
}

/// What a table makes of columns that it does not declare.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Others {
    Unused,
    /// Numbers under the user's own headings, which the model reads and checks itself.
    Criteria,
    /// One column of amounts for each id in the named table.
    PerId(&'static str),
}

#[derive(Debug)]
pub struct Column {
    pub name: &'static str,
    pub title: Text,
    pub help: Text,
    /// Other headings, in either language. The title counts as one.
    pub aliases: &'static [&'static str],
    pub required: bool,
    pub value: Value,
    pub unit: Unit,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// Text that no other row has.
    Id,
    Text,
    Number(Range),
    Choice(&'static [(&'static str, Text)]),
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
}

impl Range {
    pub const ANY: Range = Range::new(f64::NEG_INFINITY, f64::INFINITY);
    pub const AMOUNT: Range = Range::new(0.0, f64::INFINITY);
    pub const POSITIVE: Range = Range::AMOUNT.strict();
    pub const SHARE: Range = Range::new(0.0, 1.0);

    pub const fn new(low: f64, high: f64) -> Self {
        Range { low, high, strict: false, whole: false }
    }

    pub const fn strict(self) -> Self {
        Range { strict: true, ..self }
    }

    pub const fn whole(self) -> Self {
        Range { whole: true, ..self }
    }

    pub fn contains(&self, value: f64) -> bool {
        // Dividing by a vanishing speed or demand would overflow, so "above" means by a margin.
        let above = if self.strict { value >= self.low + 1.0 / limits::MAGNITUDE } else { value >= self.low };
        above && value <= self.high && (!self.whole || value.fract() == 0.0)
    }

    /// "a whole number from 4 to 10,000".
    pub fn describe(&self) -> Text {
        let kind = if self.whole { say::A_WHOLE_NUMBER } else { say::A_NUMBER };
        match (self.low.is_finite(), self.high.is_finite(), self.strict) {
            (false, _, _) => kind,
            (true, true, false) => say::between(kind, self.low, self.high),
            (true, true, true) => say::above_up_to(kind, self.low, self.high),
            (true, false, false) => say::at_least(kind, self.low),
            (true, false, true) => say::above(kind, self.low),
        }
    }

    /// The number in a canonical cell, or why it will not do.
    pub fn parse(&self, cell: &str) -> Result<f64, Text> {
        match cell.parse::<f64>().ok().filter(|value| value.is_finite()) {
            None => Err(say::not_a_number(cell)),
            Some(value) if !self.contains(value) => Err(say::out_of_range(cell, self.describe())),
            Some(value) if value.abs() > limits::MAGNITUDE => {
                Err(say::too_large(cell, format::number(limits::MAGNITUDE)))
            }
            Some(value) => Ok(value + 0.0),
        }
    }
}

impl Value {
    /// A line of help, followed by what is allowed.
    pub fn explained(&self, help: &Text) -> Text {
        let allowed = match self {
            Value::Number(range) => Some(say::allowed(range.describe())),
            Value::Choice(choices) => Some(say::one_of(Text::list(choices.iter().map(|(name, _)| name)))),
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
            _ => Ok(()),
        }
    }
}

impl Column {
    pub const fn text(name: &'static str, title: Text, help: Text) -> Self {
        Column { name, title, help, aliases: &[], required: true, value: Value::Text, unit: Unit::None }
    }

    pub const fn number(name: &'static str, title: Text, help: Text, range: Range, unit: Unit) -> Self {
        Column { name, title, help, aliases: &[], required: true, value: Value::Number(range), unit }
    }

    pub const fn optional(mut self) -> Self {
        self.required = false;
        self
    }

    pub const fn aka(mut self, aliases: &'static [&'static str]) -> Self {
        self.aliases = aliases;
        self
    }

    const fn unique(mut self) -> Self {
        self.value = Value::Id;
        self
    }
}

#[derive(Debug)]
pub struct Parameter {
    pub name: &'static str,
    pub title: Text,
    pub help: Text,
    pub value: Value,
    pub unit: Unit,
    /// As it would be typed.
    pub default: &'static str,
}

impl Parameter {
    pub const fn number(
        name: &'static str,
        default: &'static str,
        range: Range,
        unit: Unit,
        title: Text,
        help: Text,
    ) -> Self {
        Parameter { name, title, help, value: Value::Number(range), unit, default }
    }

    /// The first choice is the default.
    pub const fn choice(
        name: &'static str,
        choices: &'static [(&'static str, Text)],
        title: Text,
        help: Text,
    ) -> Self {
        Parameter {
            name,
            title,
            help,
            value: Value::Choice(choices),
            unit: Unit::None,
            default: choices[0].0,
        }
    }
}

pub const ID: Column =
    Column::text("id", common::ID, common::ID_HELP).unique().aka(&["code", "代码", "编码"]);
pub const NAME: Column =
    Column::text("name", common::NAME, common::NAME_HELP).optional().aka(&["label", "名字"]);
pub const NAME_ZH: Column =
    Column::text("name_zh", common::NAME_ZH, common::NAME_ZH_HELP).optional().aka(&["中文名称"]);
pub const LON: Column =
    Column::number("lon", common::LON, common::DEGREES_HELP, Range::new(-180.0, 180.0), Unit::Degrees)
        .optional()
        .aka(&["lng", "long", "东经"]);
pub const LAT: Column =
    Column::number("lat", common::LAT, common::DEGREES_HELP, Range::new(-90.0, 90.0), Unit::Degrees)
        .optional()
        .aka(&["北纬"]);
pub const X: Column = Column::number("x", common::X, common::PLANE_HELP, Range::ANY, Unit::Km)
    .optional()
    .aka(&["x坐标", "easting"]);
pub const Y: Column = Column::number("y", common::Y, common::PLANE_HELP, Range::ANY, Unit::Km)
    .optional()
    .aka(&["y坐标", "northing"]);
pub const FROM: Column =
    Column::text("from", common::FROM, common::END_HELP).aka(&["origin", "source", "出发地"]);
pub const TO: Column =
    Column::text("to", common::TO, common::END_HELP).aka(&["destination", "target", "目的地"]);
pub const KM: Column = Column::number("km", common::DISTANCE, common::DISTANCE_HELP, Range::AMOUNT, Unit::Km)
    .aka(&["里程", "公里"]);

pub const DETOUR: Parameter =
    Parameter::number("detour", "1", Range::POSITIVE, Unit::None, common::DETOUR, common::DETOUR_HELP);

pub const DISTANCES: TableSpec = distances(const { &[FROM, TO, KM] });

pub const fn distances(columns: &'static [Column]) -> TableSpec {
    TableSpec {
        name: "distances",
        title: common::DISTANCES,
        aliases: &["distance matrix", "距离矩阵", "里程"],
        required: false,
        shape: Shape::Pairs,
        columns,
        ascending: &[],
        others: Others::Unused,
    }
}

/// A required table of places with nothing special about it.
pub const fn places(
    name: &'static str,
    title: Text,
    aliases: &'static [&'static str],
    columns: &'static [Column],
) -> TableSpec {
    TableSpec {
        name,
        title,
        aliases,
        required: true,
        shape: Shape::Places,
        columns,
        ascending: &[],
        others: Others::Unused,
    }
}

pub static PARAMETERS_TABLE: TableSpec = TableSpec {
    name: PARAMETERS,
    title: common::PARAMETERS,
    aliases: &["params", "settings", "参数设置", "模型参数"],
    required: false,
    shape: Shape::List,
    columns: &[
        Column::text("name", common::PARAMETER, common::PARAMETER_HELP).aka(&["key", "参数", "名称"]),
        Column::text("value", common::VALUE, common::VALUE_HELP).optional().aka(&["参数值", "取值", "数值"]),
    ],
    ascending: &[],
    others: Others::Unused,
};
