//! Metro's tables, parameters and objectives.

use super::words as say;
use crate::engine::Algorithm;
use crate::scenario::schema::{
    Column, DETOUR, DISTANCES, Declaration, ID, LAT, LON, NAME, NAME_ZH, Objective, Paper, Parameter, Range,
    Unit, Value, X, Y, places,
};
use crate::text::{Text, common};

const LINE: Column = Column::text("line", say::LINE, say::LINE_HELP).aka(&[
    "line name",
    "line id",
    "route",
    "地铁线路",
    "线路名称",
    "线路名",
    "线路编号",
]);
const STATION: Column = Column::text("station", say::STATION, say::STATION_HELP).aka(&[
    "station name",
    "station id",
    "stop",
    "stop name",
    "站点",
    "站名",
    "车站",
    "站点名称",
    "车站名称",
]);
const CAPACITY: Column =
    Column::number("capacity", say::CAPACITY, say::CAPACITY_HELP, Range::AMOUNT, Unit::Units)
        .optional()
        .aka(&["hub capacity", "容量", "最大服务能力"]);
const ORDER: Column = Column::number("order", say::ORDER, say::ORDER_HELP, Range::ANY, Unit::None)
    .optional()
    .aka(&["sequence", "seq", "stop sequence", "顺序", "序号"]);
const DEMAND: Column =
    Column::number("demand", common::DEMAND, say::DEMAND_HELP, Range::POSITIVE, Unit::Units).aka(&[
        "quantity",
        "volume",
        "需求",
        "货量",
        "配送量",
    ]);

const PER_UNIT_KM: Unit = Unit::Rate(&say::UNIT_PER_UNIT_KM);

const fn weight(name: &'static str, default: &'static str, title: Text, help: Text) -> Parameter {
    Parameter::number(name, default, Range::AMOUNT, Unit::None, title, help)
}

#[rustfmt::skip]
pub(crate) static DECLARATION: Declaration = Declaration {
    title: say::TITLE,
    question: say::QUESTION,
    tables: &[
        places("stations", say::STATIONS,
            &["station", "stops", "lines", "network", "metro stations", "subway stations", "站点", "车站", "地铁站点", "地铁线路"],
            const { &[LINE, STATION, NAME, NAME_ZH, LON, LAT, X, Y, CAPACITY, ORDER] }),
        places("yards", say::YARDS, &["yard", "logistics yards", "freight yards", "场站", "货场", "物流园区"],
            const { &[ID, NAME, NAME_ZH, LON, LAT, X, Y] }),
        places("customers", say::CUSTOMERS, &["customer", "clients", "demand points", "客户", "客户点"],
            const { &[ID, NAME, NAME_ZH, LON, LAT, X, Y, DEMAND] }),
        DISTANCES,
        super::current::TABLE,
    ],
    parameters: &[
        Parameter {
            name: "freight_lines", title: say::FREIGHT_LINES, help: say::FREIGHT_LINES_HELP,
            value: Value::Text, unit: Unit::None, default: "",
        },
        Parameter::number("hub_capacity", "400", Range::POSITIVE, Unit::Units, say::HUB_CAPACITY, say::HUB_CAPACITY_HELP),
        Parameter::number("hub_cost", "3000", Range::AMOUNT, Unit::Money, say::HUB_COST, say::HUB_COST_HELP),
        Parameter::number("terminal_cost", "4000", Range::AMOUNT, Unit::Money, say::TERMINAL_COST, say::TERMINAL_COST_HELP),
        Parameter::number("truck_cost", "0.5", Range::AMOUNT, PER_UNIT_KM, say::TRUCK_COST, say::TRUCK_COST_HELP),
        Parameter::number("metro_cost", "0.1", Range::AMOUNT, PER_UNIT_KM, say::METRO_COST, say::METRO_COST_HELP),
        Parameter::number("van_cost", "0.3", Range::AMOUNT, PER_UNIT_KM, say::VAN_COST, say::VAN_COST_HELP),
        weight("weight_distance", "0.5", say::WEIGHT_DISTANCE, say::WEIGHT_DISTANCE_HELP),
        weight("weight_degree", "0.0305", say::WEIGHT_DEGREE, say::WEIGHT_DEGREE_HELP),
        weight("weight_betweenness", "0.0635", say::WEIGHT_BETWEENNESS, say::WEIGHT_BETWEENNESS_HELP),
        weight("weight_closeness", "0.132", say::WEIGHT_CLOSENESS, say::WEIGHT_CLOSENESS_HELP),
        weight("weight_eigenvector", "0.274", say::WEIGHT_EIGENVECTOR, say::WEIGHT_EIGENVECTOR_HELP),
        weight("hub_weight_distance", "0.5", say::HUB_WEIGHT_DISTANCE, say::HUB_WEIGHT_DISTANCE_HELP),
        weight("hub_weight_demand", "0.5", say::HUB_WEIGHT_DEMAND, say::HUB_WEIGHT_DEMAND_HELP),
        DETOUR,
    ],
    objectives: &[
        Objective::min("cost", common::COST, common::UNIT_MONEY),
        Objective::max("satisfaction", say::SATISFACTION, Text::EMPTY),
    ],
    paper: Paper {
        algorithm: Algorithm::Nsga2Gs, population: 200, generations: 2_000, crossover: 0.8, mutation: 0.1,
        rivals: &[], weights: None,
    },
};
