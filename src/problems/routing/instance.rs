//! The typed data of a routing scenario.

use super::current::{self, OwnRoute};
use super::objectives::{self, Goal, Values};
use super::obstacles::{self, Obstacle};
use super::roads::Network;
use super::tour::Tour;
use super::{checks, words as say};
use crate::engine::Point;
use crate::problems::PlanReader;
use crate::problems::lookup::numbered;
use crate::scenario::input::{Input, REPORTED_FAULTS, Record};
use crate::scenario::schema::listed;
use crate::scenario::{Diagnostic, Place};
use crate::sort::StableSort;
use crate::text::Text;
use std::collections::BTreeMap;

/// Places are numbered as nodes: the customers, and then the depots.
pub(crate) struct Routing {
    pub(super) customers: Vec<Customer>,
    pub(super) depots: Vec<Depot>,
    /// The kinds of vehicle.
    pub(super) vehicles: Vec<Vehicle>,
    /// By node.
    pub(super) windows: Vec<Window>,
    pub(super) network: Network,
    /// The objectives, with cost first.
    pub(super) goals: Vec<Goal>,
    /// The priority of all the customers, and the most of it that may be left out.
    pub(super) total_priority: f64,
    pub(super) max_unserved: f64,
    /// By customer: what keeps every vehicle from serving it.
    pub(super) obstacles: Vec<Option<Obstacle>>,
    /// The routes of the user's own plan, and those of them that every plan keeps.
    pub(super) own: Vec<OwnRoute>,
    pub(super) pinned: Vec<Tour>,
}

pub(super) struct Customer {
    pub place: Place,
    pub demand: f64,
    pub priority: f64,
    /// The only depots and kinds of vehicle that may serve it; empty for any.
    pub depots: Vec<usize>,
    pub vehicles: Vec<usize>,
}

impl Customer {
    #[inline]
    pub fn allows_depot(&self, depot: usize) -> bool {
        self.depots.is_empty() || self.depots.contains(&depot)
    }

    #[inline]
    pub fn allows_vehicle(&self, vehicle: usize) -> bool {
        self.vehicles.is_empty() || self.vehicles.contains(&vehicle)
    }

    #[inline]
    pub fn allows(&self, vehicle: usize, depot: usize) -> bool {
        self.allows_vehicle(vehicle) && self.allows_depot(depot)
    }
}

pub(super) struct Depot {
    pub place: Place,
    pub stock: f64,
    pub opening_cost: f64,
}

/// A limit that is lifted is infinite.
pub(super) struct Vehicle {
    pub id: String,
    pub label: Text,
    pub count: f64,
    pub capacity: f64,
    pub fixed_cost: f64,
    pub cost_per_km: f64,
    pub cost_per_hour: f64,
    /// Hours a km.
    pub pace: f64,
    pub depot: Option<usize>,
    pub max_hours: f64,
    pub max_km: f64,
    pub max_trips: f64,
    pub returns: bool,
}

impl Vehicle {
    #[inline]
    pub fn may_leave(&self, depot: usize) -> bool {
        self.depot.is_none_or(|home| home == depot)
    }

    #[inline]
    pub fn cost(&self, km: f64, hours: f64) -> f64 {
        self.fixed_cost + self.cost_per_km * km + self.cost_per_hour * hours
    }
}

/// When a place can be called at, in hours from 0:00 on the first day, and how long a call takes.
#[derive(Clone, Copy)]
pub(super) struct Window {
    pub start: f64,
    pub end: f64,
    /// At a depot, the time to reload.
    pub service: f64,
}

impl Routing {
    #[inline]
    pub(super) fn depot_node(&self, depot: usize) -> usize {
        self.customers.len() + depot
    }

    pub(super) fn place(&self, node: usize) -> &Place {
        match node.checked_sub(self.customers.len()) {
            Some(depot) => &self.depots[depot].place,
            None => &self.customers[node].place,
        }
    }

    /// Whether the goal is one of the objectives.
    #[inline]
    pub(super) fn weighs(&self, goal: Goal) -> bool {
        self.goals.contains(&goal)
    }

    #[inline]
    pub(super) fn point(&self, values: &Values) -> Point {
        std::array::from_fn(|axis| self.goals.get(axis).map_or(0.0, |&goal| values[goal]))
    }

    pub(super) fn total_demand(&self) -> f64 {
        self.customers.iter().map(|customer| customer.demand).sum()
    }

    /// Each kind of vehicle that there is any of, with each depot that it may leave.
    pub(super) fn starts(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        let fleet = self.vehicles.iter().enumerate().filter(|(_, vehicle)| vehicle.count > 0.0);
        fleet.flat_map(|(kind, vehicle)| {
            vehicle.depot.map_or(0..self.depots.len(), |home| home..home + 1).map(move |depot| (kind, depot))
        })
    }
}

pub(super) fn build(input: &mut Input) -> Option<Routing> {
    let [customers, depots, fleet] = ["customers", "depots", "vehicles"].map(|table| input.records(table));
    let goals = Goal::parse(input.text(objectives::PARAMETER));
    if goals.is_none() {
        input.report(input.parameter_error(objectives::PARAMETER, say::CHOOSE_OBJECTIVES));
    }
    let mut depot_ids = Ids::new("depots", depots.iter().map(Record::id));
    let vehicles: Vec<Vehicle> = match &fleet[..] {
        [] => vec![vehicle(input, None, None)],
        rows => rows.iter().map(|row| vehicle(input, Some(row), depot_ids.single(row, "depot"))).collect(),
    };
    let mut vehicle_ids = Ids::new("vehicles", vehicles.iter().map(|vehicle| vehicle.id.as_str()));
    let customer = |record: &Record| Customer {
        place: record.place(),
        demand: record.number("demand"),
        priority: record.optional("priority").unwrap_or(1.0),
        depots: depot_ids.several(record, "depots"),
        vehicles: vehicle_ids.several(record, "vehicles"),
    };
    let typed_customers: Vec<Customer> = customers.iter().map(customer).collect();
    depot_ids.report(input);
    vehicle_ids.report(input);

    let depot = |record: &Record| Depot {
        place: record.place(),
        stock: record.limit("stock").unwrap_or(f64::INFINITY),
        opening_cost: record.number("opening_cost"),
    };
    let window = |record: &Record, service: f64| Window {
        start: record.number("window_start"),
        end: record.limit("window_end").unwrap_or(f64::INFINITY),
        service,
    };
    let [service, reload] = ["service", "reload"].map(|name| input.number(name));
    let windows =
        customers.iter().map(|record| window(record, record.optional("service").unwrap_or(service)));
    let total_priority: f64 = typed_customers.iter().map(|customer| customer.priority).sum();
    let mut routing = Routing {
        windows: windows.chain(depots.iter().map(|record| window(record, reload))).collect(),
        customers: typed_customers,
        depots: depots.iter().map(depot).collect(),
        vehicles,
        network: Network::new(input, &customers, &depots)?,
        goals: goals.filter(|_| !input.failed())?,
        total_priority,
        max_unserved: input.number("max_unserved") * total_priority,
        obstacles: Vec::new(),
        own: Vec::new(),
        pinned: Vec::new(),
    };
    routing.obstacles = obstacles::find(&routing, routing.weighs(Goal::Lateness));
    checks::check(&routing, input);
    // The reader's remarks are reported when the plan is read as a plan.
    routing.own = current::read(&routing, &mut PlanReader::new(input.scenario()));
    routing.pinned = routing.own.iter().filter(|own| own.pinned).map(|own| own.tour.clone()).collect();
    current::unsound_pins(&routing).into_iter().for_each(|warning| input.report(warning));
    Some(routing)
}

/// A row of `vehicles`, or with none the one kind that the parameters describe.
fn vehicle(input: &Input, row: Option<&Record>, depot: Option<usize>) -> Vehicle {
    let value = |column: &str, parameter: &str| {
        row.and_then(|row| row.limit(column)).unwrap_or_else(|| input.number(parameter) + 0.0)
    };
    let same = |name: &str| value(name, name);
    let returns = row.map(|row| row.text("returns")).filter(|cell| !cell.is_empty());
    Vehicle {
        id: row.map_or("vehicle", Record::id).into(),
        label: row.map_or(say::VEHICLE, Record::label),
        count: value("count", "vehicle_count"),
        capacity: value("capacity", "vehicle_capacity"),
        fixed_cost: value("fixed_cost", "vehicle_cost"),
        cost_per_km: same("cost_per_km"),
        cost_per_hour: same("cost_per_hour"),
        pace: 1.0 / same("speed"),
        depot,
        max_hours: same("max_hours"),
        max_km: same("max_km"),
        max_trips: same("max_trips"),
        returns: returns.unwrap_or(input.text("returns")) == "yes",
    }
}

/// The ids of one table, and the cells of other tables that name an id that it lacks.
struct Ids<'a> {
    table: &'static str,
    indices: BTreeMap<&'a str, usize>,
    /// A table, a column and an unknown id, with the row.
    unknown: Vec<((String, &'static str, String), u32)>,
}

impl<'a> Ids<'a> {
    fn new(table: &'static str, mut ids: impl Iterator<Item = &'a str>) -> Self {
        Ids { table, indices: numbered(&mut ids), unknown: Vec::new() }
    }

    fn find(&mut self, record: &Record, column: &'static str, id: &str) -> Option<usize> {
        let found = self.indices.get(id).copied();
        if found.is_none() {
            self.unknown.push(((record.table().into(), column, id.into()), record.line()));
        }
        found
    }

    fn single(&mut self, record: &Record, column: &'static str) -> Option<usize> {
        Some(record.text(column)).filter(|id| !id.is_empty()).and_then(|id| self.find(record, column, id))
    }

    fn several(&mut self, record: &Record, column: &'static str) -> Vec<usize> {
        listed(record.text(column)).filter_map(|id| self.find(record, column, id)).collect()
    }

    fn report(mut self, input: &mut Input) {
        self.unknown.stable_sort();
        for cells in self.unknown.chunk_by(|a, b| a.0 == b.0).take(REPORTED_FAULTS) {
            let ((table, column, id), rows) = (&cells[0].0, cells.iter().map(|&(_, row)| row));
            let message = say::unknown_reference(id, self.table, Text::list(self.indices.keys()));
            input.report(Diagnostic::error(message).table(table).rows(rows).column(column));
        }
    }
}
