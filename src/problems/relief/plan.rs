//! A relief plan as it is saved.

use super::Relief;
use crate::sort::StableSort;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Plan {
    pub hubs: Vec<String>,
    pub supplier_hub: BTreeMap<String, String>,
    pub city_hub: BTreeMap<String, String>,
    pub shipments: Vec<Shipment>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Shipment {
    pub supplier: String,
    pub city: String,
    pub quantity: f64,
    pub mode: Mode,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Mode {
    Direct,
    Hub,
}

/// A shipment by the indices of its ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Flow {
    pub supplier: usize,
    pub city: usize,
    pub tonnes: f64,
    pub mode: Mode,
}

impl Plan {
    /// `ties` holds each supplier's hub and then each city's; it is empty when no hub is open.
    pub(super) fn new(relief: &Relief, open: &[u32], ties: &[u32], flows: &[Flow]) -> Self {
        let hub = |&hub: &u32| relief.hubs[hub as usize].id.clone();
        let (of_suppliers, of_cities) = ties.split_at(relief.suppliers.len().min(ties.len()));
        let (mut open, mut flows) = (open.to_vec(), flows.to_vec());
        open.stable_sort();
        flows.stable_sort_by_key(|flow| (flow.supplier, flow.city));
        let shipment = |flow: Flow| Shipment {
            supplier: relief.suppliers[flow.supplier].place.id.clone(),
            city: relief.cities[flow.city].place.id.clone(),
            quantity: flow.tonnes,
            mode: flow.mode,
        };
        let (mut supplier_hub, mut city_hub) = (BTreeMap::new(), BTreeMap::new());
        for (supplier, tie) in relief.suppliers.iter().zip(of_suppliers) {
            supplier_hub.insert(supplier.place.id.clone(), hub(tie));
        }
        for (city, tie) in relief.cities.iter().zip(of_cities) {
            city_hub.insert(city.place.id.clone(), hub(tie));
        }
        Plan {
            hubs: open.iter().map(hub).collect(),
            supplier_hub,
            city_hub,
            shipments: flows.into_iter().map(shipment).collect(),
        }
    }
}
