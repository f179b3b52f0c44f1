//! Production's tables, parameters and objectives.

use super::words as say;
use crate::engine::Algorithm;
use crate::scenario::schema::{
    Column, DETOUR, Declaration, FROM, ID, LAT, LON, NAME, NAME_ZH, Objective, Others, Paper, Parameter,
    Range, Shape, TO, TableSpec, Unit, X, Y, places,
};
use crate::text::{Text, common};

const PER_UNIT: Unit = Unit::Rate(&say::UNIT_PER_UNIT);
const HOURS_EACH: Unit = Unit::Rate(&say::UNIT_HOURS_PER_UNIT);
const PALLETS_EACH: Unit = Unit::Rate(&say::UNIT_PALLETS_PER_UNIT);
const PER_HOUR: Unit = Unit::Rate(&say::UNIT_PER_HOUR);
const PER_PALLET_HOUR: Unit = Unit::Rate(&say::UNIT_PER_PALLET_HOUR);

const fn amount(name: &'static str, title: Text, help: Text, unit: Unit) -> Column {
    Column::number(name, title, help, Range::AMOUNT, unit)
}

const UNIT_COST: Column = amount("unit_cost", say::UNIT_COST, say::UNIT_COST_HELP, PER_UNIT).aka(&[
    "cost",
    "cost per unit",
    "production cost",
    "生产成本",
    "单位成本",
]);
const HOURS_PER_UNIT: Column =
    amount("hours_per_unit", say::HOURS_PER_UNIT, say::HOURS_PER_UNIT_HELP, HOURS_EACH).aka(&[
        "processing time",
        "production time",
        "time per unit",
        "生产时间",
        "加工时间",
        "单位加工时间",
    ]);
const PALLETS_PER_UNIT: Column =
    amount("pallets_per_unit", say::PALLETS_PER_UNIT, say::PALLETS_PER_UNIT_HELP, PALLETS_EACH).aka(&[
        "pallets",
        "pallet share",
        "space per unit",
        "托盘数",
        "单位托盘数",
        "托盘占用",
    ]);

const CAPACITY: Column =
    Column::number("capacity", say::CAPACITY, say::CAPACITY_HELP, Range::POSITIVE, Unit::Pallets).aka(&[
        "pallets",
        "max load",
        "容量",
        "载量",
        "车辆容量",
        "最大装载托盘数",
    ]);
const FIXED_COST: Column = amount("fixed_cost", say::FIXED_COST, say::FIXED_COST_HELP, Unit::Money).aka(&[
    "cost per tour",
    "cost per trip",
    "固定费用",
    "发车成本",
]);
const COST_PER_HOUR: Column = amount("cost_per_hour", say::COST_PER_HOUR, say::COST_PER_HOUR_HELP, PER_HOUR)
    .aka(&["hourly cost", "variable cost", "可变成本", "变动成本", "单位时间成本"]);

const WINDOW_START: Column = amount("window_start", say::WINDOW_START, say::WINDOW_START_HELP, Unit::Clock)
    .aka(&["earliest", "opens", "ready time", "时间窗开始", "软时间窗下限", "最早时间", "最早到达时间"]);
const WINDOW_END: Column = amount("window_end", say::WINDOW_END, say::WINDOW_END_HELP, Unit::Clock).aka(&[
    "latest",
    "closes",
    "due",
    "due time",
    "时间窗结束",
    "软时间窗上限",
    "最晚时间",
    "最晚到达时间",
]);

const HOURS_LOW: Column = amount("hours_low", say::HOURS_LOW, say::HOURS_LOW_HELP, Unit::Hours).aka(&[
    "low",
    "min",
    "min hours",
    "shortest",
    "optimistic",
    "最短时间",
]);
const HOURS: Column = amount("hours", say::HOURS, say::HOURS_HELP, Unit::Hours).aka(&[
    "time",
    "travel time",
    "likely",
    "most likely",
    "旅途时间",
    "行驶时间",
    "最可能时间",
]);
const HOURS_HIGH: Column = amount("hours_high", say::HOURS_HIGH, say::HOURS_HIGH_HELP, Unit::Hours).aka(&[
    "high",
    "max",
    "max hours",
    "longest",
    "pessimistic",
    "最长时间",
]);

#[rustfmt::skip]
pub(crate) static DECLARATION: Declaration = Declaration {
    title: say::TITLE,
    question: say::QUESTION,
    tables: &[
        places("plant", say::PLANT, &["plants", "factory", "制造商", "生产厂"], const { &[ID, NAME, NAME_ZH, LON, LAT, X, Y] }),
        TableSpec {
            name: "products", title: say::PRODUCTS, aliases: &["product", "goods", "产品信息", "商品"], required: true,
            shape: Shape::List, columns: &[ID, NAME, NAME_ZH, UNIT_COST, HOURS_PER_UNIT, PALLETS_PER_UNIT],
            ascending: &[], others: Others::Unused,
        },
        TableSpec {
            name: "vehicles", title: say::VEHICLES, aliases: &["vehicle", "fleet", "trucks", "配送车辆", "车队"], required: true,
            shape: Shape::List, columns: &[ID, NAME, NAME_ZH, CAPACITY, FIXED_COST, COST_PER_HOUR],
            ascending: &[], others: Others::Unused,
        },
        TableSpec {
            name: "retailers", title: say::RETAILERS, aliases: &["retailer", "orders", "stores", "订单", "门店", "零售商订单"], required: true,
            shape: Shape::Places, columns: &[ID, NAME, NAME_ZH, LON, LAT, X, Y, WINDOW_START, WINDOW_END],
            ascending: &[&["window_start", "window_end"]], others: Others::PerId("products"),
        },
        TableSpec {
            name: "travel_times", title: say::TRAVEL_TIMES, aliases: &["travel time", "times", "行驶时间", "运输时间", "模糊旅途时间"], required: false,
            shape: Shape::Pairs, columns: &[FROM, TO, HOURS_LOW, HOURS, HOURS_HIGH],
            ascending: &[&["hours_low", "hours", "hours_high"]], others: Others::Unused,
        },
        super::current::TABLE,
    ],
    parameters: &[
        Parameter::number("holding_cost", "10", Range::AMOUNT, PER_PALLET_HOUR, say::HOLDING_COST, say::HOLDING_COST_HELP),
        Parameter::number("early_rate", "1", Range::AMOUNT, Unit::None, say::EARLY_RATE, say::EARLY_RATE_HELP),
        Parameter::number("late_rate", "3", Range::AMOUNT, Unit::None, say::LATE_RATE, say::LATE_RATE_HELP),
        Parameter::number("speed", "50", Range::POSITIVE, Unit::KmPerHour, say::SPEED, say::SPEED_HELP),
        Parameter::number("travel_low", "0.85", Range::SHARE, Unit::None, say::TRAVEL_LOW, say::TRAVEL_LOW_HELP),
        Parameter::number("travel_high", "1.25", Range::new(1.0, f64::INFINITY), Unit::None, say::TRAVEL_HIGH, say::TRAVEL_HIGH_HELP),
        DETOUR,
    ],
    objectives: &[
        Objective::min("cost", common::COST, common::UNIT_MONEY),
        Objective::min("penalty", say::PENALTY, say::UNIT_PALLET_HOURS),
    ],
    paper: Paper {
        algorithm: Algorithm::Nsga2Avns, population: 200, generations: 200, crossover: 0.7, mutation: 0.3,
        rivals: &[Algorithm::Sade, Algorithm::Hgapso, Algorithm::ModeAvns, Algorithm::MoeadAvns], weights: None,
    },
};
