//! A route under change, with the running sums that price an insertion in constant time.

use super::data::SearchData;
use super::limits::over;
use super::segment::Segment;
use crate::problems::routing::instance::Vehicle;
use crate::problems::routing::timing::Journey;
use crate::problems::routing::tour::RELOAD;

/// The last node of a route that does not return. It is no km and no time from anywhere.
pub(super) const OPEN_END: u32 = u32::MAX - 1;

#[derive(Clone, Copy, Default)]
pub(super) struct Stop {
    pub node: u32,
    /// Of the leg that leads here.
    pub km: f64,
    pub hours: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Trip {
    /// The index of the stop that ends it.
    pub end: usize,
    pub load: f64,
}

/// What a route's price is made of.
#[derive(Clone, Copy, Default)]
pub(super) struct Figures {
    pub km: f64,
    pub hours: f64,
    pub overload: f64,
    /// The hours by which the windows that must be kept are missed.
    pub overdue: f64,
    pub lateness: f64,
}

/// A route with no stops is a free slot.
#[derive(Default)]
pub(super) struct Route {
    pub vehicle: usize,
    pub depot: usize,
    /// The depot, the customers with the depot between trips, and the depot again or `OPEN_END`.
    pub stops: Vec<Stop>,
    /// For each stop, where times count: the route up to it, and the route from it on.
    times: Vec<[Segment; 2]>,
    pub trips: Vec<Trip>,
    pub load: f64,
    /// The hours of driving and service.
    pub busy: f64,
    pub figures: Figures,
    /// The cost, with the penalties for what it passes alone.
    pub value: f64,
}

impl Route {
    pub fn copy(&mut self, source: &Route) {
        self.stops.clone_from(&source.stops);
        self.times.clone_from(&source.times);
        self.trips.clone_from(&source.trips);
        (self.vehicle, self.depot, self.load, self.busy) =
            (source.vehicle, source.depot, source.load, source.busy);
        (self.figures, self.value) = (source.figures, source.value);
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.stops.is_empty()
    }

    /// The stops between its two ends.
    #[inline]
    pub fn inner(&self) -> &[Stop] {
        self.stops.get(1..self.stops.len().saturating_sub(1)).unwrap_or(&[])
    }

    /// As a `Tour` has them.
    pub fn tour_stops(&self) -> impl Iterator<Item = u32> + Clone {
        self.inner().iter().map(|stop| if stop.node == self.stops[0].node { RELOAD } else { stop.node })
    }

    pub fn customers(&self) -> impl Iterator<Item = u32> + Clone {
        self.tour_stops().filter(|&stop| stop != RELOAD)
    }

    #[inline]
    pub fn overload(&self, vehicle: &Vehicle) -> f64 {
        self.trips.iter().map(|trip| over(trip.load, vehicle.capacity)).sum()
    }

    /// Takes these customers, with `RELOAD` between trips. Drops the reloads that would leave a trip empty or
    /// make too many.
    pub fn fill(&mut self, data: &SearchData, stops: impl Iterator<Item = u32>) {
        let (routing, vehicle) = (&*data.routing, &data.routing.vehicles[self.vehicle]);
        let home = routing.depot_node(self.depot) as u32;
        self.stops.clear();
        self.trips.clear();
        (self.figures, self.load, self.busy) = (Figures::default(), 0.0, 0.0);
        self.stops.push(Stop { node: home, ..Stop::default() });
        let (mut load, mut reloads) = (0.0, false);
        for node in stops {
            if node == RELOAD {
                reloads = self.stops.len() > 1 && (self.trips.len() + 2) as f64 <= vehicle.max_trips;
                continue;
            }
            if std::mem::take(&mut reloads) {
                self.end_trip(data, vehicle, home, std::mem::take(&mut load));
                self.busy += routing.windows[home as usize].service;
            }
            self.push(data, vehicle, node);
            self.busy += routing.windows[node as usize].service;
            load += routing.customers[node as usize].demand;
        }
        if self.stops.len() == 1 {
            return self.stops.clear();
        }
        self.end_trip(data, vehicle, if vehicle.returns { home } else { OPEN_END }, load);
        self.figures.overload = self.overload(vehicle);
        if data.is_timed {
            let [start, end] = data.ends(vehicle, home);
            self.times.resize(self.stops.len(), Default::default());
            (self.times[0][0], self.times[self.stops.len() - 1][1]) = (start, end);
            self.retime(data, 1, self.stops.len() - 2);
        }
    }

    #[inline]
    fn push(&mut self, data: &SearchData, vehicle: &Vehicle, node: u32) {
        let stop = data.leg(vehicle, self.stops[self.stops.len() - 1].node, node);
        self.figures.km += stop.km;
        self.busy += stop.hours;
        self.stops.push(stop);
    }

    fn end_trip(&mut self, data: &SearchData, vehicle: &Vehicle, node: u32, load: f64) {
        self.trips.push(Trip { end: self.stops.len(), load });
        self.load += load;
        self.push(data, vehicle, node);
    }

    /// Puts a customer after the stop at `at`.
    pub fn insert(&mut self, data: &SearchData, at: usize, customer: u32) {
        let (routing, vehicle) = (&*data.routing, &data.routing.vehicles[self.vehicle]);
        let (old, demand) = (self.stops[at + 1], routing.customers[customer as usize].demand);
        let (there, onward) =
            (data.leg(vehicle, self.stops[at].node, customer), data.leg(vehicle, customer, old.node));
        self.stops[at + 1] = onward;
        self.stops.insert(at + 1, there);
        let first = self.trips.partition_point(|trip| trip.end <= at);
        self.trips[first].load += demand;
        self.trips[first..].iter_mut().for_each(|trip| trip.end += 1);
        self.load += demand;
        self.busy += there.hours + routing.windows[customer as usize].service + onward.hours - old.hours;
        self.figures.km += there.km + onward.km - old.km;
        self.figures.overload = self.overload(vehicle);
        if data.is_timed {
            self.times.insert(at + 1, Default::default());
            self.retime(data, at + 1, at + 1);
        }
    }

    /// Works out the times, when the stops from `first` to `last` are new.
    fn retime(&mut self, data: &SearchData, first: usize, last: usize) {
        let (stops, times) = (&self.stops[..], &mut self.times[..]);
        let mut before = times[first - 1][0];
        for at in first..stops.len() - 1 {
            before = before.then(stops[at].hours, &data.calls[stops[at].node as usize]);
            times[at][0] = before;
        }
        let mut after = times[last + 1][1];
        for at in (1..=last).rev() {
            after = data.calls[stops[at].node as usize].then(stops[at + 1].hours, &after);
            times[at][1] = after;
        }
        let whole = times[0][0].then(stops[1].hours, &after);
        let vehicle = &data.routing.vehicles[self.vehicle];
        self.figures =
            Figures { hours: whole.hours, overdue: over(whole.warp, 0.0), lateness: 0.0, ..self.figures };
        if data.soft_windows && self.figures.overdue > 0.0 {
            self.figures = data.with_soft_windows(self.figures, vehicle, stops.iter().map(|stop| stop.node));
        }
    }

    /// The figures if these nodes came after the stop at `at`, as if all windows had to be kept.
    #[inline(always)]
    pub fn figures_with<const N: usize>(
        &self,
        data: &SearchData,
        vehicle: &Vehicle,
        at: usize,
        nodes: [u32; N],
    ) -> Figures {
        let (mut here, next) = (self.stops[at].node, &self.stops[at + 1]);
        let mut km = self.figures.km - next.km;
        let mut times = if data.is_timed { self.times[at][0] } else { Segment::default() };
        for node in nodes {
            let leg = data.leg(vehicle, here, node);
            if data.is_timed {
                times = times.then(leg.hours, &data.calls[node as usize]);
            }
            (here, km) = (node, km + leg.km);
        }
        let leg = data.leg(vehicle, here, next.node);
        if data.is_timed {
            times = times.then(leg.hours, &self.times[at + 1][1]);
        }
        Figures { km: km + leg.km, hours: times.hours, overdue: over(times.warp, 0.0), ..Figures::default() }
    }

    /// Every node, if these came after the stop at `at`.
    pub fn nodes_with<const N: usize>(
        &self,
        at: usize,
        nodes: [u32; N],
    ) -> impl Iterator<Item = u32> + Clone {
        let (before, after) = self.stops.split_at(at + 1);
        before.iter().map(|stop| stop.node).chain(nodes).chain(after.iter().map(|stop| stop.node))
    }
}

impl SearchData {
    #[inline(always)]
    pub(super) fn leg(&self, vehicle: &Vehicle, from: u32, to: u32) -> Stop {
        let network = &self.routing.network;
        match network.km[from as usize].get(to as usize) {
            Some(&km) => {
                Stop { node: to, km, hours: network.hours(from as usize, to as usize, km, vehicle.pace) }
            }
            None => Stop { node: OPEN_END, km: 0.0, hours: 0.0 },
        }
    }

    /// A route's first stop and its last.
    #[inline]
    pub(super) fn ends(&self, vehicle: &Vehicle, home: u32) -> [Segment; 2] {
        let window = &self.routing.windows[home as usize];
        let closes = if vehicle.returns { window.end } else { f64::INFINITY };
        [Segment::stop(window.start, f64::INFINITY, 0.0), Segment::stop(0.0, closes, 0.0)]
    }

    /// Times a route that is late somewhere. A late call delays those after it, so this follows every node.
    pub(super) fn with_soft_windows(
        &self,
        figures: Figures,
        vehicle: &Vehicle,
        mut nodes: impl Iterator<Item = u32> + Clone,
    ) -> Figures {
        let Some(home) = nodes.next() else { return figures };
        let nodes = nodes.filter(|&node| node != OPEN_END).map(|node| node as usize);
        let timing = Journey { routing: &self.routing, vehicle, home: home as usize, nodes }.best_timing();
        Figures {
            hours: timing.hours,
            overdue: over(timing.overdue, 0.0),
            lateness: timing.lateness,
            ..figures
        }
    }
}
