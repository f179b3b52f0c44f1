//! A relief plan as a table of shipments, and back.

use super::evaluate::{Audit, Delivery};
use super::plan::{Flow, Mode, Plan};
use super::{Relief, words as say};
use crate::cells;
use crate::charts::Sheet;
use crate::problems::{PlanReader, plan_sheet};
use crate::scenario::input::Record;
use crate::scenario::schema::{Column, Range, TableSpec, Unit, Value, current_plan, for_reading};
use crate::text::{Text, common};

const MODE: Column = Column {
    name: "mode",
    title: say::MODE,
    help: say::MODE_HELP,
    aliases: &[],
    required: false,
    value: Value::Choice(const { &[("direct", say::DIRECT), ("hub", say::BY_HUB)] }),
    unit: Unit::None,
};

pub(super) const TABLE: TableSpec = current_plan(
    const {
        &[
            Column::text("supplier", say::SUPPLIER, say::PLAN_SUPPLIER_HELP),
            Column::text("city", say::CITY, say::PLAN_CITY_HELP),
            for_reading("name", common::NAME),
            Column::number(
                "quantity",
                common::QUANTITY,
                say::PLAN_QUANTITY_HELP,
                Range::AMOUNT,
                Unit::Tonnes,
            )
            .optional(),
            MODE,
            Column::text("supplier_hub", say::SUPPLIER_HUB, say::PLAN_HUB_HELP).optional(),
            Column::text("city_hub", say::CITY_HUB, say::PLAN_HUB_HELP).optional(),
            for_reading("takes", say::TAKES),
            for_reading("cost", common::COST),
        ]
    },
);

pub(super) fn sheet(relief: &Relief, audit: &Audit) -> Sheet {
    let row = |delivery: &Delivery| {
        let hub = |end: usize| delivery.via.map(|hubs| Text::of(&relief.hubs[hubs[end]].id));
        cells![
            Text::of(&relief.suppliers[delivery.supplier].place.id),
            Text::of(&relief.cities[delivery.city].place.id),
            &relief.cities[delivery.city].place.label,
            delivery.tonnes,
            Text::of(if delivery.via.is_some() { "hub" } else { "direct" }),
            hub(0),
            hub(1),
            delivery.lane.hours_for(delivery.tonnes),
            delivery.cost(),
        ]
    };
    plan_sheet(&TABLE, audit.deliveries.iter().map(row))
}

pub(super) fn read(relief: &Relief, reader: &mut PlanReader) -> Option<Plan> {
    let first_city = relief.suppliers.len();
    let mut rows_at: Vec<Vec<Record>> = vec![Vec::new(); first_city + relief.cities.len()];
    let (mut flows, mut open_ended) = (Vec::new(), Vec::new());
    for row in reader.rows() {
        let ends = (reader.required(&row, "supplier", "suppliers"), reader.required(&row, "city", "cities"));
        let (Some(supplier), Some(city)) = ends else { continue };
        let names_hub = ["supplier_hub", "city_hub"].iter().any(|column| !row.text(column).is_empty());
        let by_hub = row.text("mode") == "hub" || (names_hub && row.text("mode") != "direct");
        [supplier, first_city + city].into_iter().for_each(|place| rows_at[place].push(row));
        let tonnes = row.optional("quantity");
        open_ended.extend(tonnes.is_none().then_some(flows.len()));
        flows.push(Flow {
            supplier,
            city,
            tonnes: tonnes.unwrap_or(0.0),
            mode: if by_hub { Mode::Hub } else { Mode::Direct },
        });
    }
    if flows.is_empty() {
        return None;
    }
    fill_quantities(relief, &mut flows, &open_ended);
    flows.retain(|flow| flow.tonnes != 0.0);
    let needs_nothing = (0..relief.cities.len()).filter(|&city| relief.cities[city].floor == 0.0);
    reader.report_missing("cities", flows.iter().map(|flow| flow.city).chain(needs_nothing));

    let column = |place| if place < first_city { "supplier_hub" } else { "city_hub" };
    let named: Vec<Option<u32>> = rows_at
        .iter()
        .enumerate()
        .map(|(place, rows)| reader.common(rows, column(place), "hubs").map(|hub| hub as u32))
        .collect();
    let open = open_hubs(relief, &named, &flows);
    let tie = |(place, named): (usize, &Option<u32>)| named.or_else(|| relief.nearest_hub(place, &open));
    let ties: Vec<u32> = named.iter().enumerate().filter_map(tie).collect();
    Some(Plan::new(relief, &open, &ties, &flows))
}

/// Shipments with no quantity meet the floors first, and then what they can of the demands.
fn fill_quantities(relief: &Relief, flows: &mut [Flow], open_ended: &[usize]) {
    let mut stock: Vec<f64> = relief.suppliers.iter().map(|supplier| supplier.stock).collect();
    let mut received = vec![0.0; relief.cities.len()];
    for flow in flows.iter() {
        stock[flow.supplier] -= flow.tonnes;
        received[flow.city] += flow.tonnes;
    }
    for floors_only in [true, false] {
        for &index in open_ended {
            let flow = &mut flows[index];
            let city = &relief.cities[flow.city];
            let wanted = if floors_only { city.floor } else { city.ceiling };
            let more = (wanted - received[flow.city]).min(stock[flow.supplier]).max(0.0);
            flow.tonnes += more;
            stock[flow.supplier] -= more;
            received[flow.city] += more;
        }
    }
}

/// The hubs that are named, then those nearest to shipments that go by hub and name none, then any, until enough are open.
fn open_hubs(relief: &Relief, named: &[Option<u32>], flows: &[Flow]) -> Vec<u32> {
    let all: Vec<u32> = (0..relief.hubs.len() as u32).collect();
    let by_hub = flows.iter().filter(|flow| flow.mode == Mode::Hub);
    let untied = by_hub
        .flat_map(|flow| [flow.supplier, relief.suppliers.len() + flow.city])
        .filter(|&place| named[place].is_none());
    let mut open: Vec<u32> = all.iter().copied().filter(|&hub| named.contains(&Some(hub))).collect();
    for hub in untied.filter_map(|place| relief.nearest_hub(place, &all)).chain(all.iter().copied()) {
        if open.len() < relief.open_hubs && !open.contains(&hub) {
            open.push(hub);
        }
    }
    open
}
