//! Tiny random instances with every feature, and their exact fronts by an enumeration that shares no code with the
//! product.

use super::CHOICES;
use crate::support::{check_plans, scenario, solve, with};
use freightfront::engine::{Point, Rng};
use freightfront::{Instance, Kind, Scenario, Settings};

const RELOAD: f64 = 0.2;
const MAX_UNSERVED: f64 = 0.4;

/// The customers, and then two depots. A depot's `amount` is its stock, and its `weight` its opening cost.
struct Place {
    at: [f64; 2],
    amount: f64,
    weight: f64,
    service: f64,
    window: [f64; 2],
}

struct Vehicle {
    count: usize,
    capacity: f64,
    /// Fixed, for each km, and for each hour.
    costs: [f64; 3],
    speed: f64,
    depot: Option<usize>,
    max_hours: f64,
    max_km: f64,
    max_trips: usize,
    returns: bool,
}

/// The first customer allows only the second kind of vehicle, the second only the first depot, and the road from the
/// third to the fourth is closed one way.
struct Tiny {
    customers: usize,
    places: Vec<Place>,
    vehicles: [Vehicle; 2],
}

/// Cost, hours, routes, lateness and the priority left out.
type Figures = [f64; 5];

/// One way to serve a set of customers with one route.
#[derive(Clone, Copy)]
struct Route {
    vehicle: usize,
    depot: usize,
    figures: Figures,
}

fn keep_best<T>(items: &mut Vec<T>, new: T, covers: impl Fn(&T, &T) -> bool) {
    if !items.iter().any(|kept| covers(kept, &new)) {
        items.retain(|kept| !covers(&new, kept));
        items.push(new);
    }
}

fn covers(a: &[f64], b: &[f64]) -> bool {
    a.iter().zip(b).all(|(a, b)| *a <= b + 1e-7)
}

impl Tiny {
    fn random(customers: usize, rng: &mut Rng) -> Self {
        let mut whole = |low: usize, high: usize| (low + rng.below(high - low + 1)) as f64;
        let mut place = |is_depot: bool| {
            let (at, opens) = ([whole(0, 40), whole(0, 40)], whole(7, 11));
            match is_depot {
                true => Place {
                    at,
                    amount: whole(20, 45),
                    weight: whole(0, 40),
                    service: RELOAD,
                    window: [6.0, 16.0],
                },
                false => {
                    let window = [opens, opens + whole(1, 8) / 2.0];
                    Place { at, amount: whole(1, 9), weight: whole(1, 3), service: whole(0, 2) / 4.0, window }
                }
            }
        };
        let places = (0..customers + 2).map(|node| place(node >= customers)).collect();
        let vehicles = [0, 1].map(|kind| Vehicle {
            count: 2,
            capacity: whole(9, 20),
            costs: [whole(0, 60), whole(1, 3), whole(0, 2) * 10.0],
            speed: 10.0 * whole(3, 4),
            depot: (kind == 0).then_some(whole(0, 1) as usize),
            max_hours: whole(4, 8),
            max_km: whole(100, 200),
            max_trips: whole(1, 2) as usize,
            returns: whole(0, 3) > 0.0,
        });
        Tiny { customers, places, vehicles }
    }

    fn scenario(&self, objectives: &str) -> Scenario {
        let mut customers =
            String::from("id,x,y,demand,priority,window_start,window_end,service,vehicles,depots");
        let mut depots = String::from("id,x,y,stock,opening_cost,window_start,window_end");
        for (node, Place { at: [x, y], amount, weight, service, window: [opens, closes] }) in
            self.places.iter().enumerate()
        {
            let row = format!("{x},{y},{amount},{weight},{opens},{closes}");
            match node.checked_sub(self.customers) {
                Some(depot) => depots += &format!("\nD{depot},{row}"),
                None => {
                    customers += &format!("\nC{node},{row},{service},{}", ["V1,", ",D0", ","][node.min(2)])
                }
            }
        }
        let mut fleet = String::from(
            "id,count,capacity,fixed_cost,cost_per_km,cost_per_hour,speed,depot,max_hours,max_km,max_trips,returns",
        );
        for (kind, vehicle) in self.vehicles.iter().enumerate() {
            let Vehicle {
                count,
                capacity,
                costs: [fixed, km, hour],
                speed,
                max_hours,
                max_km,
                max_trips,
                ..
            } = vehicle;
            let depot = vehicle.depot.map_or(String::new(), |depot| format!("D{depot}"));
            let returns = if vehicle.returns { "yes" } else { "no" };
            fleet += &format!(
                "\nV{kind},{count},{capacity},{fixed},{km},{hour},{speed},{depot},{max_hours},{max_km},{max_trips},{returns}"
            );
        }
        let distances = format!("from,to,km\nC2,C3,inf\nC3,C2,{}", self.km(3, 2));
        let tables = [
            ("depots", &*depots),
            ("customers", &customers),
            ("vehicles", &fleet),
            ("distances", &distances),
        ];
        let [reload, unserved] = [RELOAD, MAX_UNSERVED].map(|value| value.to_string());
        with(
            scenario(Kind::Routing, &tables),
            &[("objectives", objectives), ("reload", &reload), ("max_unserved", &unserved)],
        )
    }

    fn km(&self, from: usize, to: usize) -> f64 {
        let ([x1, y1], [x2, y2]) = (self.places[from].at, self.places[to].at);
        if (from, to) == (2, 3) { 1e6 } else { (x1 - x2).hypot(y1 - y2) }
    }

    /// The hours and lateness of a path of nodes from this departure; `None` if it breaks a rule of time.
    fn drive(&self, vehicle: &Vehicle, path: &[usize], departure: f64, soft: bool) -> Option<[f64; 2]> {
        let (mut clock, mut lateness) = (departure, 0.0);
        for (index, leg) in path.windows(2).enumerate() {
            let (place, is_depot) = (&self.places[leg[1]], leg[1] >= self.customers);
            clock = place.window[0].max(clock + self.km(leg[0], leg[1]) / vehicle.speed);
            let late = (clock - place.window[1]).max(0.0);
            if late > 1e-9 && (is_depot || !soft) {
                return None;
            }
            lateness += late * place.weight;
            clock += if is_depot && index + 2 == path.len() { 0.0 } else { place.service };
        }
        (departure >= 6.0 && clock - departure <= vehicle.max_hours + 1e-9)
            .then_some([clock - departure, lateness])
    }

    /// The best departure is one at which some stop, reached with no wait, meets an end of its window, or at which the
    /// route just keeps to its hours.
    fn figures(&self, vehicle: &Vehicle, path: &[usize], soft: bool) -> Option<Figures> {
        let (mut km, mut elapsed, mut departures) = (0.0, 0.0, vec![6.0]);
        for (index, leg) in path.windows(2).enumerate() {
            km += self.km(leg[0], leg[1]);
            elapsed += self.km(leg[0], leg[1]) / vehicle.speed;
            departures.extend(self.places[leg[1]].window.map(|end| end - elapsed));
            elapsed +=
                if leg[1] == path[0] && index + 2 == path.len() { 0.0 } else { self.places[leg[1]].service };
        }
        if km > vehicle.max_km || elapsed > vehicle.max_hours + 1e-9 {
            return None;
        }
        let just_in_time: Vec<f64> =
            departures.iter().map(|leaves| leaves + elapsed - vehicle.max_hours).collect();
        let timed = departures
            .into_iter()
            .chain(just_in_time)
            .filter_map(|leaves| self.drive(vehicle, path, leaves, soft));
        let [hours, lateness] = timed
            .reduce(|a, b| if b[1] < a[1] - 1e-9 || (b[1] < a[1] + 1e-9 && b[0] < a[0]) { b } else { a })?;
        Some([vehicle.costs[0] + vehicle.costs[1] * km + vehicle.costs[2] * hours, hours, 1.0, lateness, 0.0])
    }

    /// Adds every route that goes on from this path to the best routes of each set of customers.
    fn extend(&self, kind: usize, path: &mut Vec<usize>, soft: bool, routes: &mut [Vec<Route>]) {
        let (vehicle, home) = (&self.vehicles[kind], path[0]);
        let set: usize = path.iter().filter(|&&node| node != home).map(|node| 1 << node).sum();
        let trips: Vec<&[usize]> = path[1..].split(|&node| node == home).collect();
        let (trip_count, last) = (trips.len(), trips[trips.len() - 1]);
        let (load, at_depot) =
            (last.iter().map(|&node| self.places[node].amount).sum::<f64>(), last.is_empty());
        if load > vehicle.capacity || (set & 1 != 0 && kind != 1) || (set & 2 != 0 && home != self.customers)
        {
            return;
        }
        if !at_depot {
            let whole: Vec<usize> = path.iter().copied().chain(vehicle.returns.then_some(home)).collect();
            if let Some(figures) = self.figures(vehicle, &whole, soft) {
                let route = Route { vehicle: kind, depot: home, figures };
                keep_best(&mut routes[set], route, |a, b| {
                    (a.vehicle, a.depot) == (b.vehicle, b.depot) && covers(&a.figures, &b.figures)
                });
            }
        }
        let reload = (!at_depot && trip_count < vehicle.max_trips).then_some(home);
        for next in (0..self.customers).filter(|node| set & 1 << node == 0).chain(reload) {
            path.push(next);
            self.extend(kind, path, soft, routes);
            path.pop();
        }
    }

    /// Tells `each` of every feasible way to finish a plan that has these routes and has yet to decide on `left`.
    fn combine(
        &self,
        routes: &[Vec<Route>],
        left: usize,
        chosen: &mut Vec<(usize, Route)>,
        each: &mut dyn FnMut(Figures),
    ) {
        if left == 0 {
            return self.total(chosen).into_iter().for_each(each);
        }
        let first = left & left.wrapping_neg();
        self.combine(routes, left - first, chosen, each);
        for set in (1..=left).filter(|set| set & left == *set && set & first != 0) {
            for &route in &routes[set] {
                if chosen.iter().filter(|(_, other)| other.vehicle == route.vehicle).count()
                    < self.vehicles[route.vehicle].count
                {
                    chosen.push((set, route));
                    self.combine(routes, left - set, chosen, each);
                    chosen.pop();
                }
            }
        }
    }

    fn total(&self, chosen: &[(usize, Route)]) -> Option<Figures> {
        let members = |set: usize| {
            (0..self.customers).filter(move |node| set & 1 << node != 0).map(|node| &self.places[node])
        };
        let mut sum = [0.0; 5];
        for (_, Route { figures, .. }) in chosen {
            sum = [sum[0] + figures[0], sum[1].max(figures[1]), sum[2] + 1.0, sum[3] + figures[3], 0.0];
        }
        for depot in self.customers..self.places.len() {
            let served = chosen.iter().filter(|(_, route)| route.depot == depot).map(|(set, _)| set).sum();
            sum[0] += if served > 0 { self.places[depot].weight } else { 0.0 };
            if members(served).map(|place| place.amount).sum::<f64>() > self.places[depot].amount {
                return None;
            }
        }
        let priority = |set: usize| members(set).map(|place| place.weight).sum::<f64>();
        sum[4] = priority(!chosen.iter().map(|(set, _)| set).sum::<usize>());
        (sum[4] <= MAX_UNSERVED * priority(!0) + 1e-9).then_some(sum)
    }

    fn front(&self, objectives: &str) -> Vec<Point> {
        let mut routes = vec![Vec::new(); 1 << self.customers];
        for (kind, depot) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            if self.vehicles[kind].depot.is_none_or(|own| own == depot) {
                self.extend(
                    kind,
                    &mut vec![self.customers + depot],
                    objectives.contains("lateness"),
                    &mut routes,
                );
            }
        }
        let names = ["cost", "longest", "vehicles", "lateness", "unserved"];
        let axes: Vec<usize> = (0..names.len()).filter(|&axis| objectives.contains(names[axis])).collect();
        let mut front: Vec<Point> = Vec::new();
        self.combine(&routes, routes.len() - 1, &mut Vec::new(), &mut |figures| {
            if figures[4] == 0.0 || objectives.contains("unserved") {
                let point = std::array::from_fn(|at| axes.get(at).map_or(0.0, |&axis| figures[axis]));
                keep_best(&mut front, point, |a, b| covers(a, b));
            }
        });
        front
    }
}

/// Solves these instances for each choice of objectives in turn, and returns the plans on all the true fronts.
fn assert_exact(customers: usize, seeds: std::ops::Range<u64>, generations: Option<u32>) -> usize {
    let (mut plans, mut faults) = (0, Vec::new());
    for (seed, objectives) in seeds.zip(CHOICES.iter().cycle()) {
        let tiny = Tiny::random(customers, &mut Rng::new(seed));
        let (scenario, truth) = (tiny.scenario(objectives), tiny.front(objectives));
        let Ok(instance) = Instance::build(&scenario) else {
            assert_eq!(truth, [[0.0; 3]; 0], "instance {seed} was refused");
            continue;
        };
        let outcome = solve(&scenario, &Settings { generations, ..Settings::default() });
        let found = outcome.points_on(instance.objectives());
        let missed =
            truth.iter().filter(|true_plan| !found.iter().any(|plan| covers(plan, *true_plan))).count();
        if missed > 0 || found.len() != truth.len() {
            faults.push(format!(
                "instance {seed}, {objectives}: {} plans, and {missed} of {} missed",
                found.len(),
                truth.len()
            ));
        } else if !truth.is_empty() {
            check_plans(&scenario, &outcome);
        }
        plans += truth.len();
    }
    assert_eq!(faults, [""; 0]);
    plans
}

#[test]
fn auto_finds_the_enumerated_front_for_every_choice_of_objectives() {
    assert!(assert_exact(5, 0..20, Some(20)) > 100, "the instances have trade-offs");
}

#[test]
#[ignore = "takes minutes"]
fn auto_with_its_defaults_finds_the_enumerated_fronts_of_many_instances_of_seven_customers() {
    assert!(assert_exact(7, 100..160, None) > 600, "the instances have trade-offs");
}
