//! A route against the clock: its calls from a given departure, and the best time to leave.

use super::Routing;
use super::instance::Vehicle;
use super::objectives::Goal;
use crate::engine::{larger, smaller};

/// A vehicle's arrival at a customer, or back at its depot.
#[derive(Clone, Copy)]
pub(super) struct Call {
    pub node: usize,
    /// Of the leg that leads here. A closed road counts for no km and no time.
    pub km: f64,
    pub by_closed_road: bool,
    pub arrival: f64,
    /// When service or reloading starts, and when it ends.
    pub start: f64,
    pub end: f64,
    /// The hours by which `start` is past the window's end.
    pub late: f64,
}

/// What a route's calls add up to.
#[derive(Clone, Copy, Default)]
pub(super) struct Timing {
    pub departure: f64,
    pub hours: f64,
    pub km: f64,
    pub closed_roads: u32,
    /// Priority times hours late, over the customers.
    pub lateness: f64,
    /// The hours by which the windows that must be kept are missed.
    pub overdue: f64,
}

/// A vehicle and the nodes that it calls at after leaving its depot, the last return included.
#[derive(Clone)]
pub(super) struct Journey<'a, Nodes> {
    pub routing: &'a Routing,
    pub vehicle: &'a Vehicle,
    pub home: usize,
    pub nodes: Nodes,
}

impl<Nodes: Iterator<Item = usize> + Clone> Journey<'_, Nodes> {
    pub fn calls(&self, departure: f64) -> impl Iterator<Item = Call> {
        let (routing, mut nodes) = (self.routing, self.nodes.clone().peekable());
        let (mut here, mut clock) = (self.home, departure);
        std::iter::from_fn(move || {
            let node = nodes.next()?;
            let (leg, window) = (routing.network.leg(here, node, self.vehicle.pace), &routing.windows[node]);
            let [km, hours] = leg.unwrap_or([0.0; 2]);
            let (arrival, is_last_return) = (clock + hours, node == self.home && nodes.peek().is_none());
            let start = larger(arrival, window.start);
            (here, clock) = (node, if is_last_return { start } else { start + window.service });
            let late = larger(start - window.end, 0.0);
            Some(Call { node, km, by_closed_road: leg.is_none(), arrival, start, end: clock, late })
        })
    }

    pub fn timing(&self, departure: f64) -> Timing {
        self.drive(departure, |_| {})
    }

    #[inline]
    fn drive(&self, departure: f64, mut each: impl FnMut(&Call)) -> Timing {
        let (soft, mut timing) =
            (self.routing.weighs(Goal::Lateness), Timing { departure, ..Timing::default() });
        for call in self.calls(departure) {
            let customer = self.routing.customers.get(call.node);
            timing.km += call.km;
            timing.closed_roads += u32::from(call.by_closed_road);
            timing.hours = call.end - departure;
            timing.lateness += customer.map_or(0.0, |customer| customer.priority * call.late);
            timing.overdue += if soft && customer.is_some() { 0.0 } else { call.late };
            each(&call);
        }
        timing
    }

    /// Leaves at the time that gives the least lateness, then the fewest hours, and as early as that allows. Where
    /// windows are soft, it leaves later still if only that keeps the route within its hours.
    pub fn best_timing(&self) -> Timing {
        let Routing { windows, customers, .. } = self.routing;
        let (opens, soft) = (windows[self.home].start, self.routing.weighs(Goal::Lateness));
        // Leaving later only shortens the waits, until a call is pushed past its window.
        let (mut waited, mut harmless_delay, mut allowed_delay) = (0.0, f64::INFINITY, f64::INFINITY);
        let earliest = self.drive(opens, |call| {
            waited += call.start - call.arrival;
            let delay = waited + larger(windows[call.node].end - call.start, 0.0);
            match customers.get(call.node).filter(|_| soft) {
                Some(customer) if customer.priority == 0.0 => {}
                Some(_) => harmless_delay = smaller(harmless_delay, delay),
                None => allowed_delay = smaller(allowed_delay, delay),
            }
        });
        let (most, needed) = (smaller(waited, allowed_delay), earliest.hours - self.vehicle.max_hours);
        if needed > harmless_delay && most > harmless_delay {
            return self.timing(opens + smaller(needed, most));
        }
        let delay = smaller(harmless_delay, most);
        Timing { departure: opens + delay, hours: earliest.hours - delay, ..earliest }
    }
}
