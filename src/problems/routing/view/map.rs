//! The routes on a map, with a colour for each vehicle.

use super::{clock, ink, marked_name, visits_of};
use crate::charts::{Ink, Key, Link, Map, Node, Shape, Swatch, locate};
use crate::problems::routing::evaluate::Audit;
use crate::problems::routing::{Routing, words as say};
use crate::scenario::Place;

/// With more routes than this the colours repeat, so the legend does not list them.
const KEYED: usize = 8;

/// Nodes are in the order of the customers, and then the depots.
pub(in super::super) fn routes(routing: &Routing, audit: &Audit) -> Map {
    let Routing { customers, network, .. } = routing;
    let places: Vec<&Place> = (0..routing.windows.len()).map(|node| routing.place(node)).collect();
    let (positions, sketch) = locate(&places, |from, to| {
        Some(network.km[from][to])
            .filter(|&km| !network.is_closed(km) && (km > 0.0 || from.min(to) < customers.len()))
    });
    let node =
        |at: usize, shape, ink, note| Node { note, ..Node::new(places[at], positions[at], shape, ink) };
    let left_out = |at| Node { pick: Some(at), ..node(at, Shape::Cross, Ink::Alert, say::LEFT_OUT) };
    let mut nodes: Vec<Node> = (0..customers.len()).map(left_out).collect();
    for (depot, shipped) in audit.usage.shipped.iter().enumerate() {
        let (ink, note) =
            shipped.map_or((Ink::Muted, say::UNUSED_DEPOT), |shipped| (Ink::Text, say::ships(shipped)));
        let square = node(routing.depot_node(depot), Shape::Square, ink, note);
        nodes.push(Node { radius: 6.0, hollow: shipped.is_none(), ..square });
    }
    let (mut links, mut any_late) = (Vec::new(), false);
    for route in &audit.routes {
        for visit in visits_of(routing, route) {
            let node = &mut nodes[visit.call.node];
            (node.shape, node.radius) =
                if visit.is_late() { (Shape::Triangle, 5.0) } else { (Shape::Circle, 4.0) };
            (node.ink, node.note) = (ink(route), visit.describe(routing));
            any_late |= visit.is_late();
        }
        let (home, trips) = (routing.depot_node(route.tour.depot), route.tour.trips().count());
        let times = say::span(clock(route.timing.departure), clock(route.end()));
        let note = say::route_tip(
            marked_name(routing, route),
            route.tour.customers().count(),
            route.timing.km,
            times,
        );
        for (trip, number) in route.tour.trips().zip(1..) {
            let returns = routing.vehicles[route.tour.vehicle].returns || number < trips;
            // The way back from a single stop would only cover the way out.
            if let ([_, .., last], true) = (trip, returns) {
                links.push(Link {
                    width: 1.0,
                    dashed: true,
                    route: Some(route.number - 1),
                    ..Link::new([*last as usize, home], ink(route), note.clone())
                });
            }
            let path = [home].into_iter().chain(trip.iter().map(|&customer| customer as usize));
            links.push(Link {
                width: 2.0,
                arrow: true,
                route: Some(route.number - 1),
                ..Link::new(path, ink(route), note.clone())
            });
        }
    }
    let keyed = audit.routes.iter().filter(|_| audit.routes.len() <= KEYED);
    let others = [
        (links.iter().any(|link| link.dashed), Swatch::Dashes, Ink::Text, say::WAY_BACK),
        (true, Swatch::Dot(Shape::Square), Ink::Text, say::DEPOT),
        (audit.usage.shipped.contains(&None), Swatch::Ring(Shape::Square), Ink::Muted, say::UNUSED_DEPOT),
        (any_late, Swatch::Dot(Shape::Triangle), Ink::Text, say::LATE),
        (audit.usage.left_out().next().is_some(), Swatch::Dot(Shape::Cross), Ink::Alert, say::LEFT_OUT),
    ];
    let legend = keyed
        .map(|route| Key::new(Swatch::Line, ink(route), marked_name(routing, route)))
        .chain(
            others
                .into_iter()
                .filter(|key| key.0)
                .map(|(_, swatch, ink, label)| Key::new(swatch, ink, label)),
        )
        .collect();
    Map { nodes, links, legend, ramp: None, sketch }
}
