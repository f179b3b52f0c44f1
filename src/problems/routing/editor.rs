//! A plan being changed by hand: stops are moved and routes pinned, and the result is a `current_plan` table.

use super::current::{self, OwnRoute};
use super::evaluate::{Driven, audit};
use super::plan::Plan as Routes;
use super::tour::{RELOAD, Tour, Usage};
use super::view::{self, MAP, TIMETABLE};
use super::{Routing, words as say};
use crate::charts::drawing::distance_to_segment;
use crate::problems::lookup::numbered;
use crate::problems::{Instance, Models, Plan};
use crate::scenario::{CURRENT_PLAN, Table};
use crate::text::{Lang, Text};
use std::sync::Arc;

/// Holds a moved stop's old place until the move is done, so that no index shifts.
const VACATED: u32 = RELOAD - 1;

/// Customers go by their index in their table, which is also the `pick` of their marks on the map and the timetable.
/// Routes go by their index in the plan. A change may break any rule: the plan's evaluation says which.
#[derive(Clone)]
pub struct RouteEditor {
    routing: Arc<Routing>,
    routes: Vec<OwnRoute>,
}

/// Where a stop is to go.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Destination {
    /// One place on in its route. Past the end of a trip it joins the next.
    Earlier,
    Later,
    /// Beside this customer.
    Before(usize),
    After(usize),
    /// Wherever on this route it breaks least, and then costs least.
    Route(usize),
    /// A trip of its own, at the end of this route.
    NewTrip(usize),
    /// A route of its own, with the vehicle and depot that suit it best.
    NewRoute,
    LeftOut,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ListedRoute {
    /// "3 · Van".
    pub title: Text,
    pub pinned: bool,
    /// Its place among `RouteEditor::starts`, unless its vehicle may not leave its depot.
    pub start: Option<usize>,
    /// In visiting order.
    pub trips: Vec<Vec<ListedStop>>,
    /// The rules that it breaks by itself.
    pub broken: Vec<Text>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ListedStop {
    pub customer: usize,
    pub label: Text,
    /// When service starts, as a clock time. Empty for a customer who is left out.
    pub time: Text,
    pub is_late: bool,
}

#[doc(hidden)]
impl Instance {
    /// `None` unless this is routing, and the plan has a route.
    pub fn edit_routes(&self, plan: &Plan) -> Option<RouteEditor> {
        let Models::Routing(routing) = &self.model else { return None };
        let route = |Driven { tour, .. }| OwnRoute {
            name: String::new(),
            pinned: routing.pinned.contains(&tour),
            tour,
            lines: Vec::new(),
        };
        let routes: Vec<OwnRoute> = match self.current_plan().is_some_and(|own| own.plan == *plan) {
            true => routing.own.clone(),
            false => audit(routing, &plan.typed().ok()?).routes.into_iter().map(route).collect(),
        };
        (!routes.is_empty()).then(|| RouteEditor { routing: routing.clone(), routes })
    }
}

impl RouteEditor {
    /// Says whether the plan has changed. A route that loses its last stop goes, unless it is the only one.
    pub fn move_stop(&mut self, customer: usize, to: Destination) -> bool {
        let stop = customer as u32;
        let beside = |other: usize, after: usize| self.find(other).map(|(route, at)| (route, at + after));
        let length = |route: usize| Some(self.routes.get(route)?.tour.stops.len());
        if customer >= self.routing.customers.len() {
            return false;
        }
        let place = match to {
            Destination::Earlier => {
                self.find(customer).and_then(|(route, at)| Some((route, at.checked_sub(1)?)))
            }
            Destination::Later => beside(customer, 2).filter(|&(route, at)| Some(at) <= length(route)),
            Destination::Before(other) => beside(other, 0),
            Destination::After(other) => beside(other, 1),
            Destination::Route(route) | Destination::NewTrip(route) => length(route).map(|end| (route, end)),
            Destination::NewRoute | Destination::LeftOut => None,
        };
        self.rearrange(stop, |routing, routes| match (to, place) {
            (Destination::LeftOut, _) => Some(()),
            (Destination::NewRoute, _) => {
                tidy(routes);
                let alone = |(vehicle, depot)| Tour { vehicle, depot, stops: vec![stop] };
                let tour = usage(routing, routes).best_addition(routing, routing.starts().map(alone))?;
                routes.push(OwnRoute { name: String::new(), tour, pinned: false, lines: Vec::new() });
                Some(())
            }
            (Destination::Route(_), Some((route, _))) => {
                routes[route].tour = best_insertion(routing, &routes[route].tour, stop)?;
                Some(())
            }
            (_, place) => {
                let (route, at) = place?;
                let reload = matches!(to, Destination::NewTrip(_)).then_some(RELOAD);
                routes[route].tour.stops.splice(at..at, reload.into_iter().chain([stop]));
                Some(())
            }
        })
    }

    /// Whether stops can be dragged on the panel with this key.
    pub fn takes_drops(panel: &str) -> bool {
        [MAP, TIMETABLE].contains(&panel)
    }

    /// Moves a stop that was dragged to a place in a panel's coordinates, and perhaps onto another stop. On the map it
    /// goes beside that stop, or else on the nearest leg; on the timetable, into that row at that time.
    pub fn drop_stop(&mut self, panel: &str, customer: usize, to: [f64; 2], onto: Option<usize>) -> bool {
        let place = match (panel, onto) {
            _ if customer >= self.routing.customers.len() || !to.iter().all(|part| part.is_finite()) => None,
            (MAP, Some(other)) => self.better_side(customer, other),
            (MAP, None) => self.nearest_leg(to),
            (TIMETABLE, _) => self.at_time(to),
            _ => None,
        };
        place.is_some_and(|(route, at)| {
            self.rearrange(customer as u32, |_, routes| {
                routes[route].tour.stops.insert(at, customer as u32);
                Some(())
            })
        })
    }

    pub fn set_pinned(&mut self, route: usize, pinned: bool) -> bool {
        self.routes.get_mut(route).is_some_and(|route| std::mem::replace(&mut route.pinned, pinned) != pinned)
    }

    /// Each kind of vehicle with each depot that it may leave.
    pub fn starts(&self) -> Vec<Text> {
        let Routing { vehicles, depots, .. } = &*self.routing;
        let title = |(vehicle, depot): (usize, usize)| match depots.len() {
            1 => vehicles[vehicle].label.clone(),
            _ => say::vehicle_from(&vehicles[vehicle].label, &depots[depot].place.label),
        };
        self.routing.starts().map(title).collect()
    }

    /// Gives a route the vehicle and depot at this place among `starts`.
    pub fn set_start(&mut self, route: usize, start: usize) -> bool {
        let Some((route, start)) = self.routes.get_mut(route).zip(self.routing.starts().nth(start)) else {
            return false;
        };
        let before = (route.tour.vehicle, route.tour.depot);
        (route.tour.vehicle, route.tour.depot) = start;
        before != start
    }

    pub fn routes(&self) -> Vec<ListedRoute> {
        let routing = &*self.routing;
        let list = |(driven, route): (Driven, &OwnRoute)| {
            let mut trips = vec![Vec::new(); route.tour.trips().count()];
            for visit in view::visits_of(routing, &driven) {
                let (time, is_late) = (view::clock(visit.call.start), visit.is_late());
                trips[visit.trip - 1].push(ListedStop { time, is_late, ..self.listed(visit.call.node) });
            }
            ListedRoute {
                title: view::name(routing, &driven),
                pinned: route.pinned,
                start: routing.starts().position(|start| start == (route.tour.vehicle, route.tour.depot)),
                trips,
                broken: driven.broken(routing),
            }
        };
        self.driven().zip(&self.routes).map(list).collect()
    }

    pub fn left_out(&self) -> Vec<ListedStop> {
        usage(&self.routing, &self.routes).left_out().map(|customer| self.listed(customer)).collect()
    }

    /// The index of the route that serves a customer.
    pub fn route_of(&self, customer: usize) -> Option<usize> {
        self.find(customer).map(|(route, _)| route)
    }

    /// As the scenario with `table` in it gives it for its current plan.
    pub fn plan(&self) -> Plan {
        Plan::of(&self.typed())
    }

    /// The plan and its pins as a `current_plan` table. The user's own columns of the table that it replaces stay
    /// with their customers, and routes keep names that are more than numbers.
    pub fn table(&self, replaced: Option<&Table>) -> Table {
        let (routing, absent) = (&*self.routing, Table::default());
        let replaced = replaced.unwrap_or(&absent);
        let own = || replaced.columns.iter().filter(|name| current::TABLE.column(name).is_none());
        let rows = numbered(&mut replaced.rows.iter().map(|row| replaced.cell(row, "customer")));
        let columns = ["route", "vehicle", "depot", "trip", "customer", "pinned"];
        let mut table = Table::new(CURRENT_PLAN, columns.into_iter().chain(own().map(String::as_str)));
        for (OwnRoute { name, tour, pinned, .. }, number) in self.routes.iter().zip(1_usize..) {
            let name =
                if name.bytes().all(|byte| byte.is_ascii_digit()) { &number.to_string() } else { name };
            let (vehicle, depot) = (&routing.vehicles[tour.vehicle].id, &routing.depots[tour.depot].place.id);
            for (stops, trip) in tour.trips().zip(1_usize..) {
                for place in stops.iter().map(|&stop| &routing.customers[stop as usize].place) {
                    // A row may give its customer by name.
                    let (id, label) = (place.id.as_str(), &place.label);
                    let row = [id, label.get(Lang::En), label.get(Lang::Zh)]
                        .into_iter()
                        .find_map(|key| rows.get(key));
                    let cells: [&str; 6] =
                        [name, vehicle, depot, &trip.to_string(), id, if *pinned { "yes" } else { "" }];
                    let kept =
                        own().map(|column| row.map_or("", |&row| replaced.cell(&replaced.rows[row], column)));
                    table.push(cells.into_iter().chain(kept));
                }
            }
        }
        table
    }

    fn typed(&self) -> Routes {
        Routes { routes: self.routes.iter().map(|route| route.tour.route(&self.routing)).collect() }
    }

    fn driven(&self) -> impl Iterator<Item = Driven> {
        let routes = self.routes.iter().zip(1..);
        routes.map(|(route, number)| Driven::new(&self.routing, number, route.tour.clone(), None))
    }

    fn listed(&self, customer: usize) -> ListedStop {
        let label = self.routing.customers[customer].place.label.clone();
        ListedStop { customer, label, time: Text::EMPTY, is_late: false }
    }

    /// The customer's route, and its index among that route's stops.
    fn find(&self, customer: usize) -> Option<(usize, usize)> {
        let at = |route: &OwnRoute| route.tour.stops.iter().position(|&stop| stop as usize == customer);
        self.routes.iter().enumerate().find_map(|(index, route)| Some((index, at(route)?)))
    }

    /// Takes a stop out, and lets `put` put it in elsewhere or call the move off. Says whether the plan has changed.
    fn rearrange(&mut self, stop: u32, put: impl FnOnce(&Routing, &mut Vec<OwnRoute>) -> Option<()>) -> bool {
        let mut routes = self.routes.clone();
        let stops = routes.iter_mut().flat_map(|route| &mut route.tour.stops);
        stops.filter(|at| **at == stop).for_each(|at| *at = VACATED);
        let is_put = put(&self.routing, &mut routes).is_some();
        tidy(&mut routes);
        let is_same = routes.iter().map(|route| &route.tour).eq(self.routes.iter().map(|route| &route.tour));
        let is_changed = is_put && !is_same && !routes.is_empty();
        if is_changed {
            self.routes = routes;
        }
        is_changed
    }

    /// Before or after the other. Dropping a stop on its neighbour swaps them.
    fn better_side(&self, customer: usize, other: usize) -> Option<(usize, usize)> {
        let (route, at) = self.find(other).filter(|_| other != customer)?;
        let tour = &self.routes[route].tour;
        let moved = |at: usize| {
            let mut moved = tour.clone();
            moved
                .stops
                .iter_mut()
                .filter(|stop| **stop as usize == customer)
                .for_each(|stop| *stop = VACATED);
            moved.stops.insert(at, customer as u32);
            without_vacated(moved)
        };
        let sides = [at, at + 1].map(moved).into_iter().filter(|moved| moved != tour);
        let best = Usage::new(&self.routing).best_addition(&self.routing, sides)?;
        Some((route, if best == moved(at) { at } else { at + 1 }))
    }

    fn nearest_leg(&self, to: [f64; 2]) -> Option<(usize, usize)> {
        let routing = &*self.routing;
        let ground = view::map::routes(routing, &audit(routing, &self.typed())).ground();
        let mut legs = Vec::new();
        for (index, route) in self.routes.iter().enumerate() {
            let journey = route.tour.journey(routing);
            let nodes: Vec<usize> = [journey.home].into_iter().chain(journey.nodes).collect();
            let gap = |ends: &[usize]| distance_to_segment(to, ground[ends[0]], ground[ends[1]]);
            legs.extend(nodes.windows(2).enumerate().map(|(at, ends)| (gap(ends), (index, at))));
        }
        legs.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, place)| place)
    }

    fn at_time(&self, [hours, row]: [f64; 2]) -> Option<(usize, usize)> {
        let route = Some(row.round()).filter(|&row| row >= 0.0)? as usize;
        let Driven { tour, calls, .. } = self.driven().nth(route)?;
        let earlier = calls.iter().take_while(|call| (call.start + call.end) / 2.0 < hours).count();
        Some((route, earlier.min(tour.stops.len())))
    }
}

fn without_vacated(mut tour: Tour) -> Tour {
    tour.stops.retain(|&stop| stop != VACATED);
    Tour::drop_empty_trips(&mut tour.stops);
    tour
}

fn tidy(routes: &mut Vec<OwnRoute>) {
    routes.iter_mut().for_each(|route| route.tour = without_vacated(route.tour.clone()));
    routes.retain(|route| !route.tour.stops.is_empty());
}

fn usage(routing: &Routing, routes: &[OwnRoute]) -> Usage {
    let mut usage = Usage::new(routing);
    routes
        .iter()
        .for_each(|route| usage.add(routing, &route.tour, &route.tour.journey(routing).best_timing()));
    usage
}

/// The stop may also make a trip of its own, first or last.
fn best_insertion(routing: &Routing, tour: &Tour, stop: u32) -> Option<Tour> {
    let tour = without_vacated(tour.clone());
    let (end, may_reload) =
        (tour.stops.len(), (tour.trips().count() as f64) < routing.vehicles[tour.vehicle].max_trips);
    let with = |at: usize, added: &[u32]| {
        without_vacated(Tour { stops: [&tour.stops[..at], added, &tour.stops[at..]].concat(), ..tour })
    };
    let alone = [0, end].into_iter().filter(|_| may_reload).map(|at| with(at, &[RELOAD, stop, RELOAD]));
    Usage::new(routing).best_addition(routing, (0..=end).map(|at| with(at, &[stop])).chain(alone))
}
