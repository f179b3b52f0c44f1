//! The typed data of a relief scenario, and the price and time of one shipment.

use super::plan::{Flow, Mode};
use super::{urgency, words as say};
use crate::engine::Point;
use crate::matrix::Matrix;
use crate::problems::{SLACK, Step, rounding};
use crate::scenario::geography::Roads;
use crate::scenario::input::{Input, Record};
use crate::scenario::{Diagnostic, Place};

pub(crate) struct Relief {
    pub(super) suppliers: Vec<Supplier>,
    pub(super) hubs: Vec<Place>,
    pub(super) cities: Vec<City>,
    pub(super) open_hubs: usize,
    /// Tonnes that every plan ships.
    pub(super) least_shipped: f64,
    pub(super) step: Step,
    pub(super) rates: Rates,
    /// Over suppliers, then hubs, then cities; 0 where no shipment can go.
    pub(super) km: Matrix<f64>,
}

pub(super) struct Supplier {
    pub place: Place,
    /// What it can ship: the stock that it lists, in whole steps.
    pub stock: f64,
    pub listed_stock: f64,
}

pub(super) struct City {
    pub place: Place,
    pub demand: f64,
    pub urgency: f64,
    /// What the indicators give, whether or not it is in use.
    pub derived_urgency: Option<f64>,
    pub min_fill: f64,
    /// The least and the most tonnes that it may get.
    pub floor: f64,
    pub ceiling: f64,
    pub deadline: f64,
}

impl City {
    pub fn unmet(&self, received: f64) -> f64 {
        rounding::unmet(self.demand, received)
    }
}

pub(super) struct Rates {
    road_cost: f64,
    /// After the discount.
    rail_cost: f64,
    road_speed: f64,
    rail_speed: f64,
    handling_cost: f64,
    handling_time: f64,
}

/// One way from a supplier to a city. Costs are per tonne.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Lane {
    pub road_cost: f64,
    pub rail_cost: f64,
    pub handling_cost: f64,
    pub hours: f64,
    pub hours_per_tonne: f64,
}

impl Lane {
    pub fn price(&self) -> f64 {
        self.road_cost + self.rail_cost + self.handling_cost
    }

    pub fn hours_for(&self, tonnes: f64) -> f64 {
        self.hours + self.hours_per_tonne * tonnes
    }
}

impl Relief {
    /// A hub's number in `km`; a supplier's is its own index.
    pub(super) fn hub_node(&self, hub: usize) -> usize {
        self.suppliers.len() + hub
    }

    pub(super) fn city_node(&self, city: usize) -> usize {
        self.hub_node(self.hubs.len()) + city
    }

    /// Direct, or by way of the supplier's hub and the city's.
    #[inline(always)]
    pub(super) fn lane(&self, supplier: usize, via: Option<[usize; 2]>, city: usize) -> Lane {
        let (km, rates, city) = (&self.km, &self.rates, self.city_node(city));
        let (road, rail, handlings) = match via.map(|hubs| hubs.map(|hub| self.hub_node(hub))) {
            None => (km[supplier][city], 0.0, 0.0),
            Some([first, second]) => (
                km[supplier][first] + km[second][city],
                km[first][second],
                if first == second { 1.0 } else { 2.0 },
            ),
        };
        Lane {
            road_cost: rates.road_cost * road,
            rail_cost: rates.rail_cost * rail,
            handling_cost: handlings * rates.handling_cost,
            hours: road / rates.road_speed + rail / rates.rail_speed,
            hours_per_tonne: handlings * rates.handling_time,
        }
    }

    /// Places count through the suppliers and then the cities.
    pub(super) fn nearest_hub(&self, place: usize, open: &[u32]) -> Option<u32> {
        let km = |hub: u32| match place.checked_sub(self.suppliers.len()) {
            None => self.km[place][self.hub_node(hub as usize)],
            Some(city) => self.km[self.hub_node(hub as usize)][self.city_node(city)],
        };
        open.iter().copied().min_by(|&a, &b| km(a).total_cmp(&km(b)))
    }

    /// Shortage, delay and cost for a search, which knows what each city has received.
    pub(super) fn objectives(
        &self,
        ties: &[u32],
        flows: &[Flow],
        received: impl Iterator<Item = f64>,
    ) -> Point {
        let (mut delay, mut cost) = (0.0, 0.0);
        for flow in flows {
            let hubs = || [flow.supplier, self.suppliers.len() + flow.city].map(|place| ties[place] as usize);
            let lane = self.lane(flow.supplier, (flow.mode == Mode::Hub).then(hubs), flow.city);
            let city = &self.cities[flow.city];
            delay += city.urgency * (lane.hours_for(flow.tonnes) - city.deadline).max(0.0);
            cost += flow.tonnes * lane.price();
        }
        [
            self.cities.iter().zip(received).map(|(city, got)| city.urgency * city.unmet(got)).sum(),
            delay,
            cost,
        ]
    }

    pub(super) fn total_stock(&self) -> f64 {
        self.suppliers.iter().map(|supplier| supplier.stock).sum()
    }

    pub(super) fn total_ceiling(&self) -> f64 {
        self.cities.iter().map(|city| city.ceiling).sum()
    }

    pub(super) fn total_floor(&self) -> f64 {
        self.cities.iter().map(|city| city.floor).sum()
    }
}

/// Whether a shipment can run from one of these places to the other, given where hubs and cities start.
pub(super) fn has_leg([first_hub, first_city]: [usize; 2], from: usize, to: usize) -> bool {
    from < first_city && to >= first_hub
}

pub(super) fn build(input: &mut Input) -> Option<Relief> {
    let [suppliers, hubs, cities] = ["suppliers", "hubs", "cities"].map(|table| input.records(table));
    let mut open_hubs = input.number("open_hubs");
    if open_hubs > hubs.len() as f64 && input.scenario().parameter("open_hubs").is_none() {
        open_hubs = hubs.len() as f64;
        let said = if hubs.is_empty() { say::NO_HUBS } else { say::all_hubs_open(hubs.len()) };
        input.report(Diagnostic::note(said));
    } else if open_hubs > hubs.len() as f64 {
        input.report(input.parameter_error("open_hubs", say::too_few_hubs(open_hubs, hubs.len())));
    }
    let starts = [suppliers.len(), suppliers.len() + hubs.len()];
    let is_hub = |node| (starts[0]..starts[1]).contains(&node);
    let needs = |from, to| has_leg(starts, from, to) && (open_hubs > 0.0 || !(is_hub(from) || is_hub(to)));
    let roads = Roads::new(input, "distances", [&suppliers[..], &hubs, &cities].concat());
    let km = roads.and_then(|roads| roads.matrix(input, needs, |leg| leg.km()));
    let urgencies = urgency::of_cities(input, &cities)?;
    let step = Step::of(input);
    let city = |(record, urgency): (&Record, urgency::Urgency)| City {
        place: record.place(),
        demand: record.number("demand"),
        urgency: urgency.weight,
        derived_urgency: urgency.derived,
        min_fill: urgency.min_fill,
        floor: step.floor_of(urgency.min_fill, record.number("demand")),
        ceiling: step.down(record.number("demand")),
        deadline: record.optional("deadline").unwrap_or(input.number("deadline")),
    };
    let mut relief = Relief {
        suppliers: suppliers
            .iter()
            .map(|record| Supplier {
                place: record.place(),
                stock: step.down(record.number("stock")),
                listed_stock: record.number("stock"),
            })
            .collect(),
        hubs: hubs.iter().map(Record::place).collect(),
        cities: cities.iter().zip(urgencies).map(city).collect(),
        open_hubs: open_hubs as usize,
        least_shipped: 0.0,
        step,
        rates: Rates {
            road_cost: input.number("road_cost"),
            rail_cost: input.number("rail_discount") * input.number("rail_cost"),
            road_speed: input.number("road_speed"),
            rail_speed: input.number("rail_speed"),
            handling_cost: input.number("handling_cost"),
            handling_time: input.number("handling_time"),
        },
        km: km?,
    };
    let (needed, stock) = (relief.total_floor(), relief.total_stock());
    if needed > stock + SLACK / 2.0 {
        let fault = Diagnostic::error(say::floors_exceed_stock(needed, stock));
        input.report(fault.table("cities").rows(cities.iter().map(Record::line)).column("min_fill"));
    }
    relief.least_shipped = step.up(input.number("min_shipped") * stock.min(relief.total_ceiling()));
    Some(relief)
}
