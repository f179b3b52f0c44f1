//! Dispatch's tables, parameters and objectives.

use super::words as say;
use crate::engine::Algorithm;
use crate::scenario::schema::{
    Column, DETOUR, Declaration, FROM, ID, KM, LAT, LON, NAME, NAME_ZH, Objective, Others, Paper, Parameter,
    QUANTITY_STEP, Range, Shape, TO, TableSpec, Unit, X, Y, distances, places,
};
use crate::text::{Text, common};

const PER_UNIT: Unit = Unit::Rate(&say::UNIT_PER_UNIT);
const PER_UNIT_KM: Unit = Unit::Rate(&say::UNIT_PER_UNIT_KM);
const PER_KM: Unit = Unit::Rate(&say::UNIT_PER_KM);
const PER_KG: Unit = Unit::Rate(&say::UNIT_PER_KG);
const KG_PER_UNIT_KM: Unit = Unit::Rate(&say::UNIT_KG_PER_UNIT_KM);

/// Above 1, traffic exceeds what the road was built for; at 1.5 the formula has it all but standing.
const CONGESTION_RANGE: Range = Range::new(0.0, 1.5);
const EXPONENT: Range = Range::new(0.0, 2.0).strict();

const STOCK: Column = Column::number("stock", common::STOCK, say::STOCK_HELP, Range::AMOUNT, Unit::Units)
    .aka(&["inventory", "supply", "capacity", "库存", "供应量", "容量", "可配送商品数量"]);
const OPENING_COST: Column =
    Column::number("opening_cost", say::OPENING_COST, say::OPENING_COST_HELP, Range::AMOUNT, Unit::Money)
        .optional()
        .aka(&["fixed cost", "open cost", "setup cost", "固定成本", "建设成本", "开设成本", "开放成本"]);
const DEMAND: Column = Column::number("demand", common::DEMAND, say::DEMAND_HELP, Range::AMOUNT, Unit::Units)
    .aka(&[
        "demand mode",
        "likely demand",
        "quantity",
        "需求",
        "订单量",
        "商品需求量",
        "模糊需求量",
        "最可能需求量",
    ]);
const DEMAND_LOW: Column =
    Column::number("demand_low", say::DEMAND_LOW, say::DEMAND_SPREAD_HELP, Range::AMOUNT, Unit::Units)
        .optional()
        .aka(&[
            "low demand",
            "min demand",
            "demand min",
            "需求下限",
            "需求量下界",
            "最小需求量",
            "最低需求量",
        ]);
const DEMAND_HIGH: Column =
    Column::number("demand_high", say::DEMAND_HIGH, say::DEMAND_SPREAD_HELP, Range::AMOUNT, Unit::Units)
        .optional()
        .aka(&[
            "high demand",
            "max demand",
            "demand max",
            "需求上限",
            "需求量上界",
            "最大需求量",
            "最高需求量",
        ]);
const SHORTAGE_COST: Column =
    Column::number("shortage_cost", say::SHORTAGE_COST, say::SHORTAGE_COST_HELP, Range::AMOUNT, PER_UNIT)
        .optional()
        .aka(&["stockout cost", "shortage penalty", "缺货成本", "缺失成本系数", "单位缺货成本"]);
const CONGESTION: Column =
    Column::number("congestion", say::CONGESTION, say::LEG_CONGESTION_HELP, CONGESTION_RANGE, Unit::None)
        .optional()
        .aka(&["traffic", "congestion level", "拥堵", "拥堵系数", "拥堵程度", "交通水平"]);

#[rustfmt::skip]
pub(crate) static DECLARATION: Declaration = Declaration {
    title: say::TITLE,
    question: say::QUESTION,
    tables: &[
        places("depots", say::DEPOTS,
            &["depot", "warehouses", "distribution centres", "distribution centers", "仓库", "配送中心位置"],
            const { &[ID, NAME, NAME_ZH, LON, LAT, X, Y, STOCK, OPENING_COST] }),
        TableSpec {
            name: "customers", title: say::CUSTOMERS, required: true, shape: Shape::Places, others: Others::Unused,
            aliases: &["customer", "clients", "delivery points", "客户", "客户点", "顾客"],
            columns: &[ID, NAME, NAME_ZH, LON, LAT, X, Y, DEMAND_LOW, DEMAND, DEMAND_HIGH, SHORTAGE_COST],
            ascending: &[&["demand_low", "demand", "demand_high"]],
        },
        distances(const { &[FROM, TO, KM, CONGESTION] }),
        super::current::TABLE,
    ],
    parameters: &[
        Parameter::number("min_fill", "0.5", Range::SHARE.strict(), Unit::Share, common::FLOOR, say::MIN_FILL_HELP),
        Parameter::number("vehicle_capacity", "900", Range::POSITIVE, Unit::Units, say::VEHICLE_CAPACITY, say::VEHICLE_CAPACITY_HELP),
        Parameter::number("vehicle_cost", "200", Range::AMOUNT, Unit::Money, say::VEHICLE_COST, say::VEHICLE_COST_HELP),
        Parameter::number("transport_cost", "0.5", Range::AMOUNT, PER_UNIT_KM, say::TRANSPORT_COST, say::TRANSPORT_COST_HELP),
        Parameter::number("distance_cost", "0", Range::AMOUNT, PER_KM, say::DISTANCE_COST, say::DISTANCE_COST_HELP),
        Parameter::number("emission_rate", "0.3", Range::AMOUNT, KG_PER_UNIT_KM, say::EMISSION_RATE, say::EMISSION_RATE_HELP),
        Parameter::number("carbon_tax", "0.2", Range::AMOUNT, PER_KG, say::CARBON_TAX, say::CARBON_TAX_HELP),
        Parameter::number("speed", "50", Range::POSITIVE, Unit::KmPerHour, say::SPEED, say::SPEED_HELP),
        Parameter::number("congestion", "0.8", CONGESTION_RANGE, Unit::None, say::CONGESTION, say::CONGESTION_HELP),
        Parameter::number("expected_minutes_low", "10", Range::AMOUNT, Unit::Minutes, say::EXPECTED_LOW, say::EXPECTED_SPREAD_HELP),
        Parameter::number("expected_minutes", "30", Range::AMOUNT, Unit::Minutes, say::EXPECTED, say::EXPECTED_HELP),
        Parameter::number("expected_minutes_high", "50", Range::AMOUNT, Unit::Minutes, say::EXPECTED_HIGH, say::EXPECTED_SPREAD_HELP),
        Parameter::choice("time_basis", const { &[("arrival", say::BASIS_ARRIVAL), ("leg", say::BASIS_LEG)] },
            say::TIME_BASIS, say::TIME_BASIS_HELP),
        Parameter::number("confidence", "0.5", Range::SHARE, Unit::Share, say::CONFIDENCE, say::CONFIDENCE_HELP),
        Parameter::number("gain_exponent", "0.88", EXPONENT, Unit::None, say::GAIN_EXPONENT, say::GAIN_EXPONENT_HELP),
        Parameter::number("loss_exponent", "0.88", EXPONENT, Unit::None, say::LOSS_EXPONENT, say::LOSS_EXPONENT_HELP),
        Parameter::number("loss_aversion", "2.25", Range::AMOUNT, Unit::None, say::LOSS_AVERSION, say::LOSS_AVERSION_HELP),
        Parameter::number("fill_weight", "1", Range::AMOUNT, Unit::None, say::FILL_WEIGHT, say::FILL_WEIGHT_HELP),
        QUANTITY_STEP,
        DETOUR,
    ],
    objectives: &[
        Objective::min("cost", common::COST, common::UNIT_MONEY),
        Objective::max("efficiency", say::EFFICIENCY, Text::EMPTY),
    ],
    paper: Paper {
        algorithm: Algorithm::Nsga2Rd, population: 100, generations: 200, crossover: 0.9, mutation: 0.1,
        rivals: &[], weights: None,
    },
};
