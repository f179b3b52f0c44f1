//! A metro plan as it is saved.

use super::Metro;
use super::instance::Feed;
use crate::sort::StableSort;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Plan {
    pub hubs: Vec<OpenHub>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct OpenHub {
    pub station: String,
    pub line: String,
    pub terminal: String,
    pub yard: String,
    pub customers: Vec<String>,
}

impl OpenHub {
    pub(super) fn new(metro: &Metro, hub: usize, feed: &Feed, yard: usize, customers: &[u32]) -> Self {
        let mut customers = customers.to_vec();
        customers.stable_sort();
        OpenHub {
            station: metro.hub_place(hub).id.clone(),
            line: metro.network.lines[feed.line].name.clone(),
            terminal: metro.terminal_place(feed.terminal).id.clone(),
            yard: metro.yards[yard].id.clone(),
            customers: customers.iter().map(|&at| metro.customers[at as usize].place.id.clone()).collect(),
        }
    }
}
