//! Routing's tables and parameters.

use super::objectives::{self, Goal};
use super::words as say;
use crate::engine::Algorithm;
use crate::scenario::schema::{
    Column, DETOUR, Declaration, FROM, ID, LAT, LON, NAME, NAME_ZH, Others, Paper, Parameter, Range, Shape,
    TO, TableSpec, Unit, Value, X, Y, distances, places,
};
use crate::text::{Text, common};

const PER_KM: Unit = Unit::Rate(&say::UNIT_PER_KM);
const PER_HOUR: Unit = Unit::Rate(&say::UNIT_PER_HOUR);

const LIMIT: Range = Range::POSITIVE.unlimited();
const COUNT: Range = Range::AMOUNT.whole().unlimited();
const TRIPS: Range = Range::new(1.0, f64::INFINITY).whole().unlimited();
const YES_NO: &[(&str, Text)] = &[("yes", common::YES), ("no", common::NO)];
const ROUNDINGS: &[(&str, Text)] = &[
    ("none", say::ROUND_NONE),
    ("nearest", say::ROUND_NEAREST),
    ("up", say::ROUND_UP),
    ("tenth-down", say::ROUND_TENTH_DOWN),
];
const WINDOW: &[&[&str]] = &[&["window_start", "window_end"]];

const fn optional(name: &'static str, title: Text, help: Text, range: Range, unit: Unit) -> Column {
    Column::number(name, title, help, range, unit).optional()
}

const fn window_start(help: Text) -> Column {
    optional("window_start", say::WINDOW_START, help, Range::AMOUNT, Unit::Clock).aka(&[
        "opens",
        "earliest",
        "ready time",
        "最早时间",
        "左时间窗",
    ])
}

const fn window_end(help: Text) -> Column {
    optional("window_end", say::WINDOW_END, help, Range::AMOUNT.unlimited(), Unit::Clock).aka(&[
        "closes",
        "latest",
        "due date",
        "最晚时间",
        "右时间窗",
    ])
}

pub(super) const fn yes_no(name: &'static str, title: Text, help: Text) -> Column {
    let mut column = Column::text(name, title, help).optional();
    column.value = Value::Choice(YES_NO);
    column
}

const fn list(
    name: &'static str,
    title: Text,
    aliases: &'static [&'static str],
    columns: &'static [Column],
) -> TableSpec {
    let mut table = places(name, title, aliases, columns);
    (table.required, table.shape) = (false, Shape::List);
    table
}

#[rustfmt::skip]
pub(crate) static DECLARATION: Declaration = Declaration {
    title: say::TITLE,
    question: say::QUESTION,
    tables: &[
        TableSpec {
            name: "depots", title: say::DEPOTS, required: true, shape: Shape::Places, others: Others::Unused,
            aliases: &["depot", "warehouses", "仓库"],
            columns: &[
                ID, NAME, NAME_ZH, LON, LAT, X, Y,
                optional("stock", common::STOCK, say::STOCK_HELP, Range::AMOUNT.unlimited(), Unit::Units)
                    .aka(&["inventory", "库存"]),
                optional("opening_cost", say::OPENING_COST, say::OPENING_COST_HELP, Range::AMOUNT, Unit::Money),
                window_start(say::DEPOT_OPENS_HELP),
                window_end(say::DEPOT_CLOSES_HELP),
            ],
            ascending: WINDOW,
        },
        TableSpec {
            name: "customers", title: say::CUSTOMERS, required: true, shape: Shape::Places, others: Others::Unused,
            aliases: &["customer", "clients", "客户"],
            columns: &[
                ID, NAME, NAME_ZH, LON, LAT, X, Y,
                optional("demand", common::DEMAND, say::DEMAND_HELP, Range::AMOUNT, Unit::Units).aka(&["quantity", "需求"]),
                optional("service", say::SERVICE, say::OWN_SERVICE_HELP, Range::AMOUNT, Unit::Hours),
                window_start(say::WINDOW_START_HELP),
                window_end(say::WINDOW_END_HELP),
                optional("priority", say::PRIORITY, say::PRIORITY_HELP, Range::AMOUNT, Unit::None),
                Column::text("depots", say::ALLOWED_DEPOTS, say::ALLOWED_DEPOTS_HELP).optional(),
                Column::text("vehicles", say::ALLOWED_VEHICLES, say::ALLOWED_VEHICLES_HELP).optional(),
            ],
            ascending: WINDOW,
        },
        list("vehicles", say::FLEET, &["vehicle", "fleet", "车辆"], const { &[
            ID, NAME, NAME_ZH,
            optional("count", say::COUNT, say::COUNT_HELP, COUNT, Unit::None),
            optional("capacity", say::CAPACITY, say::CAPACITY_HELP, LIMIT, Unit::Units),
            optional("fixed_cost", say::FIXED_COST, say::FIXED_COST_HELP, Range::AMOUNT, Unit::Money),
            optional("cost_per_km", say::COST_PER_KM, say::COST_PER_KM_HELP, Range::AMOUNT, PER_KM),
            optional("cost_per_hour", say::COST_PER_HOUR, say::COST_PER_HOUR_HELP, Range::AMOUNT, PER_HOUR),
            optional("speed", say::SPEED, say::SPEED_HELP, Range::POSITIVE, Unit::KmPerHour),
            Column::text("depot", say::DEPOT, say::HOME_DEPOT_HELP).optional(),
            optional("max_hours", say::MAX_HOURS, say::MAX_HOURS_HELP, LIMIT, Unit::Hours),
            optional("max_km", say::MAX_KM, say::MAX_KM_HELP, LIMIT, Unit::Km),
            optional("max_trips", say::MAX_TRIPS, say::MAX_TRIPS_HELP, TRIPS, Unit::None),
            yes_no("returns", say::RETURNS, say::RETURNS_HELP),
        ] }),
        distances(const { &[
            FROM, TO,
            Column::number("km", common::DISTANCE, say::KM_HELP, Range::AMOUNT.unlimited(), Unit::Km).aka(&["里程", "公里"]),
            optional("hours", say::TRAVEL_TIME, say::TRAVEL_TIME_HELP, Range::AMOUNT, Unit::Hours),
        ] }),
        super::current::TABLE,
    ],
    parameters: &[
        Parameter {
            name: objectives::PARAMETER, title: say::OBJECTIVES, help: say::OBJECTIVES_HELP,
            value: Value::Choices(objectives::CHOICES), unit: Unit::None, default: "cost;longest",
        },
        Parameter::number("vehicle_count", "inf", COUNT, Unit::None, say::VEHICLE_COUNT, say::COUNT_HELP),
        Parameter::number("vehicle_capacity", "inf", LIMIT, Unit::Units, say::VEHICLE_CAPACITY, say::CAPACITY_HELP),
        Parameter::number("vehicle_cost", "0", Range::AMOUNT, Unit::Money, say::VEHICLE_COST, say::FIXED_COST_HELP),
        Parameter::number("cost_per_km", "1", Range::AMOUNT, PER_KM, say::COST_PER_KM, say::COST_PER_KM_HELP),
        Parameter::number("cost_per_hour", "0", Range::AMOUNT, PER_HOUR, say::COST_PER_HOUR, say::COST_PER_HOUR_HELP),
        Parameter::number("speed", "40", Range::POSITIVE, Unit::KmPerHour, say::SPEED, say::SPEED_HELP),
        Parameter::number("service", "0", Range::AMOUNT, Unit::Hours, say::SERVICE, say::SERVICE_HELP),
        Parameter::number("max_hours", "inf", LIMIT, Unit::Hours, say::MAX_HOURS, say::MAX_HOURS_HELP),
        Parameter::number("max_km", "inf", LIMIT, Unit::Km, say::MAX_KM, say::MAX_KM_HELP),
        Parameter::number("max_trips", "1", TRIPS, Unit::None, say::MAX_TRIPS, say::MAX_TRIPS_HELP),
        Parameter::number("reload", "0", Range::AMOUNT, Unit::Hours, say::RELOAD, say::RELOAD_HELP),
        Parameter::choice("returns", YES_NO, say::RETURNS, say::RETURNS_HELP),
        Parameter::number("max_unserved", "0.1", Range::SHARE, Unit::Share, say::MAX_UNSERVED, say::MAX_UNSERVED_HELP),
        DETOUR,
        Parameter::choice("rounding", ROUNDINGS, say::ROUNDING, say::ROUNDING_HELP),
    ],
    objectives: &[Goal::Cost.objective(), Goal::Longest.objective()],
    paper: Paper {
        algorithm: Algorithm::Nsga2, population: 100, generations: 200, crossover: 0.9, mutation: 0.5,
        rivals: &[], weights: None,
    },
};
