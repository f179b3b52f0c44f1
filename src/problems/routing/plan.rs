//! A routing plan as it is saved.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Plan {
    pub routes: Vec<Route>,
}

/// One vehicle's day.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Route {
    pub vehicle: String,
    pub depot: String,
    /// In hours from 0:00 on the first day. A plan that leaves it out gets the best one.
    #[serde(default)]
    pub departure: Option<f64>,
    /// The customers of each load, in visiting order.
    pub trips: Vec<Vec<String>>,
}
