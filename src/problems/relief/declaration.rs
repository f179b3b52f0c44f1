//! Relief's tables, parameters and objectives.

use super::words as say;
use crate::engine::Algorithm;
use crate::scenario::schema::{
    Column, DETOUR, DISTANCES, Declaration, ID, LAT, LON, NAME, NAME_ZH, Objective, Others, Paper, Parameter,
    QUANTITY_STEP, Range, Shape, TableSpec, Unit, X, Y, places,
};
use crate::text::common;

const STOCK: Column = Column::number("stock", common::STOCK, say::STOCK_HELP, Range::AMOUNT, Unit::Tonnes)
    .aka(&["supply", "inventory", "库存", "供应量", "物资库存量", "储备量"]);
const DEMAND: Column =
    Column::number("demand", common::DEMAND, say::DEMAND_HELP, Range::AMOUNT, Unit::Tonnes).aka(&[
        "need",
        "需求",
        "物资需求量",
    ]);
const URGENCY: Column = Column::number("urgency", say::URGENCY, say::URGENCY_HELP, Range::AMOUNT, Unit::None)
    .optional()
    .aka(&["需求紧迫度", "紧急程度"]);
const MIN_FILL: Column =
    Column::number("min_fill", common::FLOOR, say::CITY_FLOOR_HELP, Range::SHARE, Unit::Share)
        .optional()
        .aka(&["minimum fill", "min fill rate", "最小满足率"]);
const DEADLINE: Column =
    Column::number("deadline", say::DEADLINE, say::CITY_DEADLINE_HELP, Range::AMOUNT, Unit::Clock)
        .optional()
        .aka(&["due", "时限", "截止时间"]);

const PER_TONNE_KM: Unit = Unit::Rate(&say::UNIT_PER_TONNE_KM);
const PER_TONNE: Unit = Unit::Rate(&say::UNIT_PER_TONNE);
const HOURS_PER_TONNE: Unit = Unit::Rate(&say::UNIT_HOURS_PER_TONNE);

#[rustfmt::skip]
pub(crate) static DECLARATION: Declaration = Declaration {
    title: say::TITLE,
    question: say::QUESTION,
    tables: &[
        places("suppliers", say::SUPPLIERS, &["supplier", "supply points", "供应商", "储备库"],
            const { &[ID, NAME, NAME_ZH, LON, LAT, X, Y, STOCK] }),
        TableSpec {
            name: "hubs", title: say::HUBS, aliases: &["hub", "枢纽", "备选枢纽点"], required: false,
            shape: Shape::Places, columns: &[ID, NAME, NAME_ZH, LON, LAT, X, Y], ascending: &[], others: Others::Unused,
        },
        places("cities", say::CITIES, &["city", "demand points", "城市", "受灾点"],
            const { &[ID, NAME, NAME_ZH, LON, LAT, X, Y, DEMAND, URGENCY, MIN_FILL, DEADLINE] }),
        TableSpec {
            name: "indicators", title: say::INDICATORS, aliases: &["indicator", "指标"], required: false,
            shape: Shape::List, columns: &[ID, NAME, NAME_ZH], ascending: &[], others: Others::Criteria,
        },
        DISTANCES,
        super::current::TABLE,
    ],
    parameters: &[
        Parameter::number("open_hubs", "5", Range::AMOUNT.whole(), Unit::None, say::OPEN_HUBS, say::OPEN_HUBS_HELP),
        Parameter::choice("urgency_source",
            const { &[("auto", say::SOURCE_AUTO), ("indicators", say::SOURCE_INDICATORS), ("none", say::SOURCE_NONE)] },
            say::URGENCY_SOURCE, say::URGENCY_SOURCE_HELP),
        Parameter::number("min_fill", "0.5", Range::SHARE, Unit::Share, common::FLOOR, say::MIN_FILL_HELP),
        Parameter::number("min_shipped", "1", Range::SHARE, Unit::Share, say::MIN_SHIPPED, say::MIN_SHIPPED_HELP),
        Parameter::number("deadline", "24", Range::AMOUNT, Unit::Hours, say::DEADLINE, say::DEADLINE_HELP),
        Parameter::number("road_cost", "0.45", Range::AMOUNT, PER_TONNE_KM, say::ROAD_COST, say::ROAD_COST_HELP),
        Parameter::number("rail_cost", "0.115", Range::AMOUNT, PER_TONNE_KM, say::RAIL_COST, say::RAIL_COST_HELP),
        Parameter::number("rail_discount", "0.6", Range::SHARE, Unit::Share, say::RAIL_DISCOUNT, say::RAIL_DISCOUNT_HELP),
        Parameter::number("road_speed", "60", Range::POSITIVE, Unit::KmPerHour, say::ROAD_SPEED, say::ROAD_SPEED_HELP),
        Parameter::number("rail_speed", "100", Range::POSITIVE, Unit::KmPerHour, say::RAIL_SPEED, say::RAIL_SPEED_HELP),
        Parameter::number("handling_cost", "10", Range::AMOUNT, PER_TONNE, say::HANDLING_COST, say::HANDLING_COST_HELP),
        Parameter::number("handling_time", "0.02", Range::AMOUNT, HOURS_PER_TONNE, say::HANDLING_TIME, say::HANDLING_COST_HELP),
        QUANTITY_STEP,
        DETOUR,
    ],
    objectives: &[
        Objective::min("shortage", say::SHORTAGE, say::UNIT_WEIGHTED_TONNES),
        Objective::min("delay", say::DELAY, say::UNIT_WEIGHTED_HOURS),
        Objective::min("cost", common::COST, common::UNIT_MONEY),
    ],
    paper: Paper {
        algorithm: Algorithm::Insga2, population: 100, generations: 2_000, crossover: 0.8, mutation: 0.1,
        rivals: &[], weights: Some(&super::PAPER_WEIGHTS),
    },
};
