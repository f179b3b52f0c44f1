//! The faults in a scenario that no search could mend, and the changes that would.

use super::evaluate::Audit;
use super::objectives::{self, Goal};
use super::obstacles::{self, Obstacle};
use super::{Routing, words as say};
use crate::problems::rounding::exceeds;
use crate::scenario::input::{Input, Record};
use crate::scenario::{Diagnostic, Fix, PARAMETERS};
use crate::sort::StableSort;
use crate::text::{Text, format};

/// A demand of more full loads than this is more likely a mistake than an order to split.
const MOST_PARTS: f64 = 100.0;

pub(super) fn check(routing: &Routing, input: &mut Input) {
    let optional = routing.weighs(Goal::Unserved);
    let finding = |cause: Text, remedy: Text| match optional {
        true => Diagnostic::warning(Text::sentences([cause, say::SOME_ARE_LEFT_OUT, remedy])),
        false => Diagnostic::error(Text::sentences([cause, remedy])),
    };
    let lines = |table: &str| input.records(table).iter().map(Record::line).collect::<Vec<u32>>();
    let (customer_lines, mut found) = (lines("customers"), Vec::new());
    let fleet = routing.vehicles.iter().filter(|vehicle| vehicle.count > 0.0);
    let carried = fleet.fold(0.0, |sum, vehicle| sum + vehicle.count * vehicle.capacity * vehicle.max_trips);
    let in_fleet = |finding: Diagnostic, column: &str, parameter: &str| match lines("vehicles") {
        rows if rows.is_empty() => {
            Diagnostic { severity: finding.severity, ..input.parameter_error(parameter, finding.message) }
        }
        rows => finding.table("vehicles").rows(rows).column(column),
    };
    if carried == 0.0 {
        let fault = in_fleet(Diagnostic::error(say::NO_VEHICLES), "count", "vehicle_count");
        return input.report(fault);
    }
    for (obstacle, customers) in by_obstacle(routing, 0..routing.customers.len()) {
        let (cause, remedy, column) = describe(routing, obstacle, &customers);
        let rows = customers.iter().map(|&customer| customer_lines[customer]);
        let fix = match obstacle {
            Obstacle::TooHeavy => split(routing, &customers),
            Obstacle::WindowCloses => Some(allow_lateness(routing)),
            _ => None,
        };
        found.push(Diagnostic { fix, ..finding(cause, remedy).table("customers").rows(rows).column(column) });
    }
    let (demand, stock) =
        (routing.total_demand(), routing.depots.iter().map(|depot| depot.stock).sum::<f64>());
    if exceeds(demand, carried) {
        found.push(in_fleet(
            finding(say::fleet_too_small(carried, demand), say::ADD_VEHICLES),
            "count",
            "vehicle_count",
        ));
    }
    if exceeds(demand, stock) {
        let fault = finding(say::stock_too_small(stock, demand), say::ADD_STOCK);
        found.push(fault.table("depots").rows(lines("depots")).column("stock"));
    }
    if !found.is_empty() {
        found.extend(offer_unserved(routing, least_unserved(routing, carried.min(stock))));
    }
    if routing.weighs(Goal::Lateness) {
        let hard = obstacles::find(routing, false);
        let late = (0..hard.len()).filter(|&customer| hard[customer] == Some(Obstacle::WindowCloses));
        let late: Vec<usize> = late.collect();
        let (cause, _, column) = describe(routing, Obstacle::WindowCloses, &late);
        let warning = Diagnostic::warning(Text::sentences([cause, say::SERVICE_IS_LATE]))
            .table("customers")
            .column(column);
        found.extend(
            (!late.is_empty()).then(|| warning.rows(late.iter().map(|&customer| customer_lines[customer]))),
        );
    }
    found.into_iter().for_each(|finding| input.report(finding));
}

/// Why a plan that keeps the other rules leaves customers out, and the objectives that would give an answer.
pub(super) fn remedies(routing: &Routing, audit: &Audit) -> Vec<Diagnostic> {
    // Then it only passes a limit of the user's.
    if audit.broken.is_empty() {
        return Vec::new();
    }
    let left_out: Vec<usize> = audit.usage.left_out().collect();
    let blocked = by_obstacle(routing, left_out.iter().copied());
    let mut causes: Vec<Text> = blocked.iter().map(|(cause, who)| describe(routing, *cause, who).0).collect();
    let unblocked = left_out.iter().copied().filter(|&customer| routing.obstacles[customer].is_none());
    let shortages =
        grouped(unblocked.map(|customer| (shortage(routing, audit, customer), customer)).collect());
    causes.extend(shortages.iter().map(|(shortage, who)| match shortage {
        Shortage::Stock => say::out_of_stock(names(routing, who)),
        Shortage::Room => say::out_of_room(names(routing, who)),
        Shortage::Time => say::out_of_time(names(routing, who)),
    }));
    let mut found: Vec<Diagnostic> = causes.into_iter().map(Diagnostic::note).collect();
    if !left_out.is_empty() {
        found.extend(offer_unserved(routing, audit.values.unserved));
    }
    let has_windows = routing.windows[..routing.customers.len()].iter().any(|window| window.end.is_finite());
    let short_of_time = shortages.iter().any(|(shortage, _)| *shortage == Shortage::Time)
        || blocked.iter().any(|(obstacle, _)| *obstacle == Obstacle::WindowCloses);
    if has_windows && !routing.weighs(Goal::Lateness) && (short_of_time || left_out.is_empty()) {
        let offer = say::offer_lateness(Goal::Lateness.added_to(&routing.goals));
        found.push(Diagnostic::note(offer).fix(allow_lateness(routing)));
    }
    found
}

/// What a plan has run out of.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Shortage {
    Stock,
    Room,
    /// Or of km.
    Time,
}

fn shortage(routing: &Routing, audit: &Audit, customer: usize) -> Shortage {
    let customer = &routing.customers[customer];
    let usable = |vehicle: usize, depot: usize| {
        let shipped = audit.usage.shipped[depot].unwrap_or(0.0);
        customer.allows(vehicle, depot) && !exceeds(shipped + customer.demand, routing.depots[depot].stock)
    };
    let fits =
        |vehicle: usize, load: f64| !exceeds(load + customer.demand, routing.vehicles[vehicle].capacity);
    let mut starts = routing.starts().filter(|&(vehicle, depot)| usable(vehicle, depot)).peekable();
    if starts.peek().is_none() {
        return Shortage::Stock;
    }
    let spare =
        starts.any(|(kind, _)| audit.usage.vehicles[kind] < routing.vehicles[kind].count && fits(kind, 0.0));
    let mut tours =
        audit.routes.iter().map(|route| &route.tour).filter(|tour| usable(tour.vehicle, tour.depot));
    let has_room = tours.any(|tour| {
        let another_trip = (tour.trips().count() as f64) < routing.vehicles[tour.vehicle].max_trips;
        let loads = tour.trips().map(|trip| routing.load(trip));
        loads.chain(another_trip.then_some(0.0)).any(|load| fits(tour.vehicle, load))
    });
    if spare || has_room { Shortage::Time } else { Shortage::Room }
}

fn by_obstacle(routing: &Routing, customers: impl Iterator<Item = usize>) -> Vec<(Obstacle, Vec<usize>)> {
    grouped(customers.filter_map(|customer| Some((routing.obstacles[customer]?, customer))).collect())
}

/// Each cause with its customers, in the causes' order.
fn grouped<Cause: Copy + Ord>(mut customers: Vec<(Cause, usize)>) -> Vec<(Cause, Vec<usize>)> {
    customers.stable_sort();
    let groups = customers.chunk_by(|a, b| a.0 == b.0);
    groups.map(|group| (group[0].0, group.iter().map(|&(_, customer)| customer).collect())).collect()
}

fn names(routing: &Routing, customers: &[usize]) -> Text {
    Text::list(customers.iter().map(|&customer| &routing.customers[customer].place.label))
}

/// The cause, the remedy and the column to mend.
fn describe(routing: &Routing, obstacle: Obstacle, customers: &[usize]) -> (Text, Text, &'static str) {
    let names = names(routing, customers);
    match obstacle {
        Obstacle::NotAllowed => {
            let by_vehicle =
                customers.iter().any(|&customer| !routing.customers[customer].vehicles.is_empty());
            (say::nobody_allowed(names), say::WIDEN_LISTS, if by_vehicle { "vehicles" } else { "depots" })
        }
        Obstacle::TooHeavy => {
            let most = customers.iter().map(|&customer| largest_load(routing, customer)).fold(0.0, f64::max);
            (say::too_heavy(names, most), say::SPLIT_DEMAND, "demand")
        }
        Obstacle::OverStock => (say::above_any_stock(names), say::ADD_STOCK, "demand"),
        Obstacle::NoRoad => (say::no_road(names), say::OPEN_A_ROAD, "id"),
        Obstacle::TooFar => (say::beyond_max_km(names), say::RAISE_MAX_KM, "id"),
        Obstacle::TooLong => (say::beyond_max_hours(names), say::RAISE_MAX_HOURS, "id"),
        Obstacle::DepotCloses => (say::back_after_closing(names), say::CLOSE_LATER, "window_start"),
        Obstacle::WindowCloses => (say::cannot_be_reached(names), say::WIDEN_WINDOW, "window_end"),
    }
}

fn largest_load(routing: &Routing, customer: usize) -> f64 {
    let allowed =
        routing.starts().filter(|&(vehicle, depot)| routing.customers[customer].allows(vehicle, depot));
    allowed.map(|(vehicle, _)| routing.vehicles[vehicle].capacity).fold(0.0, f64::max)
}

fn split(routing: &Routing, customers: &[usize]) -> Option<Fix> {
    let load = |&customer: &usize| {
        let (most, customer) = (largest_load(routing, customer), &routing.customers[customer]);
        (customer.demand <= MOST_PARTS * most).then(|| (customer.place.id.clone(), most.to_string()))
    };
    customers.iter().map(load).collect::<Option<_>>().map(Fix::SplitDemand)
}

fn allow_lateness(routing: &Routing) -> Fix {
    let values = vec![(objectives::PARAMETER.into(), Goal::Lateness.added_to(&routing.goals))];
    Fix::set_parameters(say::ALLOW_LATENESS, values)
}

/// The priority that is left out if those whom nothing can serve are, and then those with most demand for their
/// priority until the rest ask for no more than `supply`.
fn least_unserved(routing: &Routing, supply: f64) -> f64 {
    let is_blocked = |customer: usize| routing.obstacles[customer].is_some();
    let mut order: Vec<usize> = (0..routing.customers.len()).collect();
    let worth = |at: usize| routing.customers[at].priority / routing.customers[at].demand.max(1e-9);
    order.stable_sort_by(|&a, &b| is_blocked(b).cmp(&is_blocked(a)).then(worth(a).total_cmp(&worth(b))));
    let (mut demand, mut unserved) = (routing.total_demand(), 0.0);
    for at in order {
        if is_blocked(at) || exceeds(demand, supply) {
            demand -= routing.customers[at].demand;
            unserved += routing.customers[at].priority;
        }
    }
    unserved
}

/// Offers `unserved` as an objective, with `max_unserved` just above this priority, unless that is allowed already.
fn offer_unserved(routing: &Routing, unserved: f64) -> Option<Diagnostic> {
    let is_allowed = routing.weighs(Goal::Unserved) && !exceeds(unserved, routing.max_unserved);
    if is_allowed || routing.obstacles.iter().all(Option::is_some) {
        return None;
    }
    let thousandths = libm::floor(1e3 * unserved / routing.total_priority.max(1e-9) + 1e-9) + 1.0;
    let (share, goals) = ((thousandths / 1e3).min(1.0), Goal::Unserved.added_to(&routing.goals));
    let offer = Diagnostic::note(say::offer_unserved(&goals, share.to_string())).table(PARAMETERS);
    let values = vec![(objectives::PARAMETER.into(), goals), ("max_unserved".into(), share.to_string())];
    Some(offer.fix(Fix::set_parameters(say::leave_out_up_to(format::percent(share)), values)))
}
