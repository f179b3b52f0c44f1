//! A dispatch plan as it is saved.

use super::Dispatch;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Plan {
    pub routes: Vec<Route>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Route {
    pub depot: String,
    pub stops: Vec<Stop>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Stop {
    pub customer: String,
    pub quantity: f64,
}

impl Plan {
    /// Each route is a depot and its customers; `quantities` is by customer. Routes are put in the tables' order.
    pub(super) fn new<'a>(
        dispatch: &Dispatch,
        routes: impl Iterator<Item = (usize, &'a [u32])>,
        quantities: &[f64],
    ) -> Self {
        let mut routes: Vec<_> = routes.collect();
        routes.sort_unstable();
        let stop = |&customer: &u32| Stop {
            customer: dispatch.customers[customer as usize].place.id.clone(),
            quantity: quantities[customer as usize],
        };
        let route = |(depot, stops): (usize, &[u32])| Route {
            depot: dispatch.depots[depot].place.id.clone(),
            stops: stops.iter().map(stop).collect(),
        };
        Plan { routes: routes.into_iter().map(route).collect() }
    }
}
