//! A production plan as it is saved.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Plan {
    /// In manufacturing order.
    pub tours: Vec<Tour>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Tour {
    pub vehicle: String,
    pub stops: Vec<String>,
    /// The vehicle leaves at this hour, or when it is back if that is later.
    pub release: f64,
    /// The hour at which each product's line finishes its part of the batch.
    pub finish: BTreeMap<String, f64>,
}
