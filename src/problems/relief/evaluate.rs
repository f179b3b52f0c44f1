//! The plain judge of a relief plan: every rule, every objective and the cost breakdown.

use super::instance::Lane;
use super::plan::{Mode, Plan};
use super::{Relief, words as say};
use crate::problems::Lookup;
use crate::problems::rounding::exceeds;
use crate::scenario::Place;
use crate::text::Text;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub(super) struct Audit {
    pub open: BTreeSet<usize>,
    /// Each supplier's hub, and then each city's.
    pub ties: Vec<Option<usize>>,
    pub deliveries: Vec<Delivery>,
    pub sent: Vec<f64>,
    pub received: Vec<f64>,
    pub shortage: f64,
    pub delay: f64,
    pub broken: Vec<Text>,
}

pub(super) struct Delivery {
    pub supplier: usize,
    pub via: Option<[usize; 2]>,
    pub city: usize,
    pub tonnes: f64,
    pub lane: Lane,
    pub hours_late: f64,
}

impl Delivery {
    pub fn passes(&self, hub: usize) -> bool {
        self.via.is_some_and(|hubs| hubs.contains(&hub))
    }

    pub fn cost(&self) -> f64 {
        self.tonnes * self.lane.price()
    }
}

impl Audit {
    pub fn cost(&self) -> f64 {
        self.deliveries.iter().map(Delivery::cost).sum()
    }

    pub fn shipped(&self) -> f64 {
        self.sent.iter().sum()
    }
}

pub(super) fn audit(relief: &Relief, plan: &Plan) -> Audit {
    let mut audit = Audit {
        sent: vec![0.0; relief.suppliers.len()],
        received: vec![0.0; relief.cities.len()],
        ..Audit::default()
    };
    let supplier_places: Vec<&Place> = relief.suppliers.iter().map(|supplier| &supplier.place).collect();
    let city_places: Vec<&Place> = relief.cities.iter().map(|city| &city.place).collect();
    let suppliers = Lookup::new("suppliers", supplier_places.iter().map(|place| &place.id));
    let cities = Lookup::new("cities", city_places.iter().map(|place| &place.id));
    let hubs = Lookup::new("hubs", relief.hubs.iter().map(|hub| &hub.id));

    audit.open.extend(plan.hubs.iter().filter_map(|id| hubs.find(id, &mut audit.broken)));
    if audit.open.len() != relief.open_hubs || plan.hubs.len() != relief.open_hubs {
        audit.broken.push(say::wrong_hub_count(plan.hubs.len(), relief.open_hubs));
    }
    let supplier_hub = ties(&plan.supplier_hub, &supplier_places, [&suppliers, &hubs], &mut audit);
    let city_hub = ties(&plan.city_hub, &city_places, [&cities, &hubs], &mut audit);

    let mut pairs = BTreeSet::new();
    for shipment in &plan.shipments {
        let ends = suppliers
            .find(&shipment.supplier, &mut audit.broken)
            .zip(cities.find(&shipment.city, &mut audit.broken));
        let Some((supplier, city)) = ends else { continue };
        let from = &supplier_places[supplier].label;
        let to = &city_places[city].label;
        let tonnes = shipment.quantity;
        let via = supplier_hub[supplier]
            .zip(city_hub[city])
            .map(<[usize; 2]>::from)
            .filter(|_| shipment.mode == Mode::Hub);
        if !pairs.insert((supplier, city)) {
            audit.broken.push(say::ships_twice(from, to));
        }
        if tonnes <= 0.0 {
            audit.broken.push(say::empty_shipment(from, to));
        }
        audit.broken.extend(relief.step.check(tonnes, || Text::join([from, to], &Text::of(" → "))));
        if shipment.mode == Mode::Hub && via.is_none() {
            audit.broken.push(say::no_hub_route(from, to));
        }
        let lane = relief.lane(supplier, via, city);
        let hours_late = (lane.hours_for(tonnes) - relief.cities[city].deadline).max(0.0);
        audit.delay += relief.cities[city].urgency * hours_late;
        audit.sent[supplier] += tonnes;
        audit.received[city] += tonnes;
        audit.deliveries.push(Delivery { supplier, via, city, tonnes, lane, hours_late });
    }
    audit.ties = [supplier_hub, city_hub].concat();
    check_amounts(relief, &mut audit);
    audit
}

/// Each place's hub.
fn ties(
    given: &BTreeMap<String, String>,
    places: &[&Place],
    [own, hubs]: [&Lookup; 2],
    audit: &mut Audit,
) -> Vec<Option<usize>> {
    let mut tied = vec![None; places.len()];
    for (id, hub) in given {
        if let Some(place) = own.find(id, &mut audit.broken) {
            tied[place] = hubs.find(hub, &mut audit.broken);
        }
    }
    for (place, hub) in places.iter().zip(&tied) {
        if audit.open.is_empty() {
            audit.broken.extend(hub.map(|_| say::tied_without_hubs(&place.label)));
        } else if !hub.is_some_and(|hub| audit.open.contains(&hub)) {
            audit.broken.push(say::not_tied(&place.label));
        }
    }
    tied
}

fn check_amounts(relief: &Relief, audit: &mut Audit) {
    for (supplier, &sent) in relief.suppliers.iter().zip(&audit.sent) {
        if exceeds(sent, supplier.stock) {
            audit.broken.push(say::over_stock(&supplier.place.label, sent, supplier.stock));
        }
    }
    for (city, &received) in relief.cities.iter().zip(&audit.received) {
        if exceeds(city.floor, received) {
            audit.broken.push(say::under_floor(&city.place.label, received, city.floor));
        } else if exceeds(received, city.demand) {
            audit.broken.push(say::over_demand(&city.place.label, received, city.demand));
        }
        audit.shortage += city.urgency * city.unmet(received);
    }
    if exceeds(relief.least_shipped, audit.shipped()) {
        audit.broken.push(say::held_back(audit.shipped(), relief.least_shipped));
    }
}
