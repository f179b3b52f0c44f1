//! A benchmark as the tables of dispatch or of routing.

use super::network::{Metric, Network, Site, VehicleKind, straight_line};
use crate::problems::{Kind, Scenario};
use crate::scenario::{Diagnostic, Table, limits};
use crate::text::{Text, benchmark as say, format};

/// Rounding that changes the short legs by more than this share of their length gets a warning.
const NOTABLE_ROUNDING: f64 = 0.2;

/// A heading and a cell for each row. A column of nothing but `None` is left out.
type Column<'a, T> = (&'a str, &'a dyn Fn(&T) -> Option<String>);

fn table<T>(name: &str, rows: &[T], columns: &[Column<T>]) -> Table {
    let filled: Vec<&Column<T>> =
        columns.iter().filter(|(_, cell)| rows.iter().any(|row| cell(row).is_some())).collect();
    let mut table = Table::new(name, filled.iter().map(|(heading, _)| *heading));
    rows.iter().for_each(|row| table.push(filled.iter().map(|(_, cell)| cell(row).unwrap_or_default())));
    table
}

fn sites(name: &str, sites: &[Site], more: &[Column<Site>]) -> Table {
    let place: [Column<Site>; 3] = [
        ("id", &|site| Some(site.id.clone())),
        ("x", &|site| Some(site.position?[0].to_string())),
        ("y", &|site| Some(site.position?[1].to_string())),
    ];
    table(name, sites, &[&place, more].concat())
}

fn hours(minutes: f64) -> String {
    (minutes / 60.0).to_string()
}

fn unless(usual: f64, value: f64) -> Option<String> {
    (value != usual).then(|| value.to_string())
}

impl Network {
    pub fn scenario(self, problem: Option<Kind>) -> Result<(Scenario, Vec<Diagnostic>), Text> {
        let places = self.depots.len() + self.customers.len();
        // Dispatch has no rounding of its own, so it needs a row for each pair.
        let most_tabulated =
            (1..=limits::PLACES).rev().find(|n| n * (n - 1) / 2 <= limits::PAIR_ROWS).unwrap_or(0);
        let fits = places <= most_tabulated || matches!(self.metric, Metric::Euclidean);
        let ignored = self.beyond_dispatch();
        let is_dispatch = match problem {
            None => fits && ignored.is_empty(),
            Some(Kind::Routing) => false,
            Some(Kind::Dispatch) if !fits => return Err(say::too_many_places(places, most_tabulated)),
            Some(Kind::Dispatch) => true,
            Some(other) => return Err(say::not_for_problem(other.name())),
        };
        let mut remarks: Vec<Diagnostic> = self.notes.iter().cloned().map(Diagnostic::note).collect();
        remarks.extend(self.rounding_warning());
        if !is_dispatch {
            return Ok((self.routing(), remarks));
        }
        remarks.extend(
            (!ignored.is_empty()).then(|| Diagnostic::warning(say::dispatch_ignores(Text::list(ignored)))),
        );
        Ok((self.dispatch(), remarks))
    }

    /// The rules that dispatch has no place for.
    fn beyond_dispatch(&self) -> Vec<Text> {
        let any_site = |has: fn(&Site) -> bool| self.depots.iter().chain(&self.customers).any(has);
        let any_vehicle = |has: fn(&VehicleKind) -> bool| self.fleet.iter().any(has);
        let is_special = |kind: &VehicleKind| {
            kind.depot.is_some() || kind.cost_per_km != 1.0 || kind.max_trips != Some(1.0)
        };
        let rules = [
            (say::WINDOWS, any_site(|site| site.window.is_some())),
            (say::SERVICE_TIMES, any_site(|site| site.service > 0.0)),
            (say::FLEET_SIZE, any_vehicle(|kind| kind.count.is_some())),
            (say::KINDS_OF_VEHICLE, self.fleet.len() > 1 || any_vehicle(is_special)),
            (say::ROUTE_LIMITS, any_vehicle(|kind| kind.max_minutes.or(kind.max_km).is_some())),
        ];
        rules.into_iter().filter_map(|(rule, applies)| applies.then_some(rule)).collect()
    }

    /// Routes mostly join near neighbours, so this looks at each customer's leg to its nearest.
    fn rounding_warning(&self) -> Option<Diagnostic> {
        let Metric::Rounded { scale, rounding } = self.metric else { return None };
        let (mut length, mut change) = (0.0, 0.0);
        for from in self.customers.iter().step_by(self.customers.len().div_ceil(200).max(1)) {
            let legs = self.depots.iter().chain(&self.customers).map(|to| scale * straight_line(from, to));
            if let Some(km) = legs.filter(|&km| km > 0.0).reduce(f64::min) {
                (length, change) = (length + km, change + (rounding.of(km) - km).abs());
            }
        }
        (change > NOTABLE_ROUNDING * length)
            .then(|| Diagnostic::warning(say::rounds_much(format::percent(change / length))))
    }

    fn dispatch(&self) -> Scenario {
        let demand: f64 = self.customers.iter().map(|customer| customer.demand).sum();
        let mut scenario = Scenario::new(Kind::Dispatch);
        let amounts: [Column<Site>; 2] = [
            ("stock", &|depot| Some(depot.stock.unwrap_or(demand).to_string())),
            ("opening_cost", &|depot| Some(depot.opening_cost.to_string())),
        ];
        scenario.put(sites("depots", &self.depots, &amounts));
        scenario.put(sites(
            "customers",
            &self.customers,
            &[("demand", &|site| Some(site.demand.to_string()))],
        ));
        if !matches!(self.metric, Metric::Euclidean) {
            scenario.put(self.distances());
        }
        let capacities = self.fleet.iter().map(|kind| kind.capacity.unwrap_or(demand.max(1.0)));
        for (name, value) in [
            ("min_fill", 1.0),
            ("vehicle_capacity", capacities.fold(0.0, f64::max)),
            ("vehicle_cost", self.fleet.iter().map(|kind| kind.fixed_cost).fold(0.0, f64::max)),
            ("distance_cost", 1.0),
            ("transport_cost", 0.0),
            ("emission_rate", 0.0),
            ("detour", if let Metric::Rounded { scale, .. } = self.metric { scale } else { 1.0 }),
        ] {
            scenario.set_parameter(name, &value.to_string());
        }
        scenario
    }

    fn routing(&self) -> Scenario {
        let mut scenario = Scenario::new(Kind::Routing);
        let window: [Column<Site>; 2] = [
            ("window_start", &|site| Some(hours(site.window?[0]))),
            ("window_end", &|site| Some(hours(site.window?[1]))),
        ];
        let of_depots: [Column<Site>; 2] = [
            ("stock", &|site| Some(site.stock?.to_string())),
            ("opening_cost", &|site| unless(0.0, site.opening_cost)),
        ];
        let name = |kind: &usize| format!("V{}", kind + 1);
        let of_customers: [Column<Site>; 3] = [
            ("demand", &|site| Some(site.demand.to_string())),
            ("service", &|site| (site.service > 0.0).then(|| hours(site.service))),
            ("vehicles", &|site| site.vehicles.iter().map(name).reduce(|list, next| list + ";" + &next)),
        ];
        scenario.put(sites("depots", &self.depots, &[of_depots, window].concat()));
        scenario.put(sites("customers", &self.customers, &[&of_customers[..], &window].concat()));
        scenario.set_parameter("speed", "60");
        // Each is a parameter, then the column that it stands in for.
        let of_vehicles: [(&str, Column<VehicleKind>); 7] = [
            ("vehicle_count", ("count", &|kind| Some(kind.count?.to_string()))),
            ("vehicle_capacity", ("capacity", &|kind| Some(kind.capacity?.to_string()))),
            ("vehicle_cost", ("fixed_cost", &|kind| unless(0.0, kind.fixed_cost))),
            ("cost_per_km", ("cost_per_km", &|kind| unless(1.0, kind.cost_per_km))),
            ("max_hours", ("max_hours", &|kind| kind.max_minutes.map(hours))),
            ("max_km", ("max_km", &|kind| Some(kind.max_km?.to_string()))),
            ("max_trips", ("max_trips", &|kind| unless(1.0, kind.max_trips.unwrap_or(f64::INFINITY)))),
        ];
        match &self.fleet[..] {
            [only] if only.depot.is_none() && self.customers.iter().all(|site| site.vehicles.is_empty()) => {
                let values =
                    of_vehicles.iter().filter_map(|(parameter, (_, cell))| Some((parameter, cell(only)?)));
                values.for_each(|(parameter, value)| scenario.set_parameter(parameter, &value));
            }
            fleet => {
                let own: [Column<VehicleKind>; 2] =
                    [("id", &|_| Some(String::new())), ("depot", &|kind| kind.depot.clone())];
                let mut vehicles =
                    table("vehicles", fleet, &[&own[..], &of_vehicles.map(|(_, column)| column)].concat());
                (0..fleet.len()).for_each(|kind| vehicles.set(kind, "id", &name(&kind)));
                scenario.put(vehicles);
            }
        }
        match self.metric {
            Metric::Euclidean => {}
            Metric::Rounded { scale, rounding } => {
                scenario.set_parameter("rounding", rounding.name());
                unless(1.0, scale).into_iter().for_each(|scale| scenario.set_parameter("detour", &scale));
            }
            Metric::Given { .. } => scenario.put(self.distances()),
        }
        scenario
    }

    /// A row for each pair that a route can join, and one for the way back if that differs.
    fn distances(&self) -> Table {
        let mut table = Table::new("distances", ["from", "to", "km"]);
        for (index, from) in self.depots.iter().chain(&self.customers).enumerate() {
            for to in &self.customers[(index + 1).saturating_sub(self.depots.len())..] {
                let (out, back) = (self.metric.between(from, to), self.metric.between(to, from));
                table.push([&from.id, &to.id, &out.to_string()]);
                if back != out {
                    table.push([&to.id, &from.id, &back.to_string()]);
                }
            }
        }
        table
    }
}
