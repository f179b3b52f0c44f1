//! The columns, tables and parameters that several problems share.

use super::{Column, Others, Parameter, Range, Shape, TableSpec, Unit, Value};
use crate::scenario::{CURRENT_PLAN, PARAMETERS};
use crate::text::{Text, common, plans};

pub(crate) const ID: Column =
    Column::text("id", common::ID, common::ID_HELP).unique().aka(&["code", "代码", "编码"]);
pub(crate) const NAME: Column =
    Column::text("name", common::NAME, common::NAME_HELP).optional().aka(&["label", "名字"]);
pub(crate) const NAME_ZH: Column =
    Column::text("name_zh", common::NAME_ZH, common::NAME_ZH_HELP).optional().aka(&["中文名称"]);
pub(crate) const LON: Column =
    Column::number("lon", common::LON, common::DEGREES_HELP, Range::new(-180.0, 180.0), Unit::Degrees)
        .optional()
        .aka(&["lng", "long", "东经"]);
pub(crate) const LAT: Column =
    Column::number("lat", common::LAT, common::DEGREES_HELP, Range::new(-90.0, 90.0), Unit::Degrees)
        .optional()
        .aka(&["北纬"]);
pub(crate) const X: Column = Column::number("x", common::X, common::PLANE_HELP, Range::ANY, Unit::Km)
    .optional()
    .aka(&["x坐标", "easting"]);
pub(crate) const Y: Column = Column::number("y", common::Y, common::PLANE_HELP, Range::ANY, Unit::Km)
    .optional()
    .aka(&["y坐标", "northing"]);
pub(crate) const FROM: Column =
    Column::text("from", common::FROM, common::END_HELP).aka(&["origin", "source", "出发地"]);
pub(crate) const TO: Column =
    Column::text("to", common::TO, common::END_HELP).aka(&["destination", "target", "目的地"]);
pub(crate) const KM: Column =
    Column::number("km", common::DISTANCE, common::DISTANCE_HELP, Range::AMOUNT, Unit::Km)
        .aka(&["里程", "公里"]);

pub(crate) const DETOUR: Parameter =
    Parameter::number("detour", "1", Range::POSITIVE, Unit::None, common::DETOUR, common::DETOUR_HELP);

const fn free_text(name: &'static str, title: Text, help: Text) -> Parameter {
    Parameter { name, title, help, value: Value::Text, unit: Unit::None, default: "" }
}

/// Every problem that has places takes these two. No model reads them.
pub(super) static LABELS: [Parameter; 2] = [
    free_text("unit", common::GOODS_UNIT, common::GOODS_UNIT_HELP),
    free_text("currency", common::CURRENCY, common::CURRENCY_HELP),
];

pub(crate) const DISTANCES: TableSpec = distances(const { &[FROM, TO, KM] });

pub(crate) const fn distances(columns: &'static [Column]) -> TableSpec {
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
pub(crate) const fn places(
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

/// Its columns are those of the plan sheet that is exported.
pub(crate) const fn current_plan(columns: &'static [Column]) -> TableSpec {
    TableSpec {
        name: CURRENT_PLAN,
        title: plans::CURRENT_PLAN,
        aliases: &["plan", "today's plan", "my plan", "existing plan", "方案", "现行方案", "现有方案"],
        required: false,
        shape: Shape::List,
        columns,
        ascending: &[],
        others: Others::Unused,
    }
}

/// A column of the plan sheet that is written for people, and not read back.
pub(crate) const fn for_reading(name: &'static str, title: Text) -> Column {
    Column::text(name, title, plans::FOR_READING_HELP).optional()
}

pub(crate) const QUANTITY_STEP: Parameter = Parameter::number(
    "quantity_step",
    "0",
    Range::AMOUNT,
    Unit::None,
    plans::QUANTITY_STEP,
    plans::QUANTITY_STEP_HELP,
);

/// Every problem with tables takes these two. They change the tables before the model reads them.
pub static SWITCH_OFF: Parameter = free_text("switch_off", plans::SWITCH_OFF, plans::SWITCH_OFF_HELP);
pub static SCALE: Parameter = free_text("scale", plans::SCALE, plans::SCALE_HELP);
