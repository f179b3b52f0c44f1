//! What keeps every vehicle from serving a customer, whatever else it does.

use super::Routing;
use crate::problems::rounding::exceeds;

/// In the order in which they are tested. Of all the vehicles, the one that passes most tests gives the reason.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Obstacle {
    /// No vehicle that it allows leaves a depot that it allows.
    NotAllowed,
    TooHeavy,
    OverStock,
    NoRoad,
    TooFar,
    /// Longer than `max_hours`.
    TooLong,
    DepotCloses,
    WindowCloses,
}

/// The least km and hours from a depot to a customer, and back.
#[derive(Clone, Copy)]
struct Reach {
    out: [f64; 2],
    back: [f64; 2],
}

/// By customer. With `soft_windows`, being late is no obstacle.
pub(super) fn find(routing: &Routing, soft_windows: bool) -> Vec<Option<Obstacle>> {
    // By depot and pace.
    let mut shortest: Vec<((usize, f64), Vec<Reach>)> = Vec::new();
    let applies = |obstacle: &Obstacle| !(soft_windows && *obstacle == Obstacle::WindowCloses);
    let obstacle = |customer: usize| {
        let starts =
            routing.starts().filter(|&(vehicle, depot)| routing.customers[customer].allows(vehicle, depot));
        let direct = starts.clone().try_fold(Obstacle::NotAllowed, |furthest, (vehicle, depot)| {
            let (home, pace) = (routing.depot_node(depot), routing.vehicles[vehicle].pace);
            let leg = |from, to| routing.network.leg(from, to, pace).unwrap_or([f64::INFINITY; 2]);
            let reach = Reach { out: leg(home, customer), back: leg(customer, home) };
            Some(furthest.max(test(routing, customer, vehicle, depot, reach).filter(applies)?))
        })?;
        if routing.network.is_metric || direct < Obstacle::NoRoad {
            return Some(direct);
        }
        // With a table of distances, the way through other customers may be open or quicker.
        starts.clone().try_fold(direct, |furthest, (vehicle, depot)| {
            let pace = routing.vehicles[vehicle].pace;
            let at = shortest.iter().position(|(known, _)| *known == (depot, pace)).unwrap_or_else(|| {
                shortest.push(((depot, pace), reaches(routing, depot, pace)));
                shortest.len() - 1
            });
            Some(
                furthest
                    .max(test(routing, customer, vehicle, depot, shortest[at].1[customer]).filter(applies)?),
            )
        })
    };
    (0..routing.customers.len()).map(obstacle).collect()
}

fn test(routing: &Routing, customer: usize, vehicle: usize, depot: usize, reach: Reach) -> Option<Obstacle> {
    let (vehicle, demand) = (&routing.vehicles[vehicle], routing.customers[customer].demand);
    let (window, home) = (routing.windows[customer], routing.windows[routing.depot_node(depot)]);
    let ([km_out, out], [km_back, back]) = (reach.out, if vehicle.returns { reach.back } else { [0.0; 2] });
    let start = window.start.max(home.start + out);
    [
        (Obstacle::TooHeavy, exceeds(demand, vehicle.capacity)),
        (Obstacle::OverStock, exceeds(demand, routing.depots[depot].stock)),
        (Obstacle::NoRoad, km_out + km_back == f64::INFINITY),
        (Obstacle::TooFar, exceeds(km_out + km_back, vehicle.max_km)),
        (Obstacle::TooLong, exceeds(out + window.service + back, vehicle.max_hours)),
        (Obstacle::DepotCloses, vehicle.returns && exceeds(start + window.service + back, home.end)),
        (Obstacle::WindowCloses, exceeds(start, window.end)),
    ]
    .into_iter()
    .find_map(|(obstacle, applies)| applies.then_some(obstacle))
}

fn reaches(routing: &Routing, depot: usize, pace: f64) -> Vec<Reach> {
    let leg = |from, to| routing.network.leg(from, to, pace).unwrap_or([f64::INFINITY; 2]);
    let (home, count) = (routing.depot_node(depot), routing.customers.len());
    // Passing through a customer takes its service time.
    let stay = |node: usize| if node == home { [0.0; 2] } else { [0.0, routing.windows[node].service] };
    let out = [0, 1].map(|part| dijkstra(count, home, |from, to| stay(from)[part] + leg(from, to)[part]));
    let back = [0, 1].map(|part| dijkstra(count, home, |to, from| stay(to)[part] + leg(from, to)[part]));
    let reach = |at: usize| Reach { out: [out[0][at], out[1][at]], back: [back[0][at], back[1][at]] };
    (0..count).map(reach).collect()
}

/// The shortest way from `source` to each of the nodes below `count`, through those nodes alone.
fn dijkstra(count: usize, source: usize, length: impl Fn(usize, usize) -> f64) -> Vec<f64> {
    let mut shortest: Vec<f64> = (0..count).map(|node| length(source, node)).collect();
    let mut open: Vec<usize> = (0..count).collect();
    while let Some(at) = (0..open.len()).min_by(|&a, &b| shortest[open[a]].total_cmp(&shortest[open[b]])) {
        let nearest = open.swap_remove(at);
        for &node in &open {
            shortest[node] = shortest[node].min(shortest[nearest] + length(nearest, node));
        }
    }
    shortest
}
