//! One route or place, picked out across a plan's map, charts and tables.

use super::{Chart, Form, Frame, Ink, Link, Map, Mark, Shape};
use crate::text::Text;
use std::collections::BTreeSet;

/// The opacity of all the rest.
const DIMMED: f64 = 0.24;

/// What a mark or a row is about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Subject {
    /// A route's index in the plan. On a map without routes, a link's index.
    pub route: Option<usize>,
    /// A node's index on the plan's map.
    pub place: Option<usize>,
}

impl Subject {
    pub fn route(route: usize) -> Self {
        Subject { route: Some(route), place: None }
    }

    pub fn place(place: usize) -> Self {
        Subject { route: None, place: Some(place) }
    }

    pub(crate) fn stop(route: usize, place: usize) -> Self {
        Subject { route: Some(route), place: Some(place) }
    }
}

/// A subject, with the routes and places that go with it.
#[derive(Clone, Debug, PartialEq)]
pub struct Highlight {
    place: Option<usize>,
    routes: BTreeSet<usize>,
    places: BTreeSet<usize>,
    /// A line on the place, and one on each of the first few routes.
    pub details: Vec<Text>,
}

impl Highlight {
    /// The row that is about the place, or else the first that is about its only route.
    pub fn row_among(&self, rows: &[Subject]) -> Option<usize> {
        let of_place = rows.iter().position(|row| row.place.is_some() && row.place == self.place);
        let route = self.routes.first().filter(|_| self.routes.len() == 1);
        of_place.or_else(|| rows.iter().position(|row| route.is_some() && row.route.as_ref() == route))
    }

    fn includes(&self, subject: Subject) -> bool {
        match subject {
            Subject { place: Some(place), .. } => self.places.contains(&place),
            Subject { route: Some(route), .. } => self.routes.contains(&route),
            _ => true,
        }
    }
}

impl Map {
    pub fn has_routes(&self) -> bool {
        self.links.iter().any(|link| link.route.is_some())
    }

    /// Each link with the index of its route.
    pub(super) fn routed_links(&self) -> impl Iterator<Item = (usize, &Link)> {
        self.links.iter().enumerate().map(|(index, link)| (link.route.unwrap_or(index), link))
    }

    /// A place brings the routes through it, and a route its places. `None` if the map has no such thing.
    pub fn highlight(&self, subject: Subject) -> Option<Highlight> {
        const DESCRIBED: usize = 6;
        let node = subject.place.map(|place| self.nodes.get(place));
        let is_subject = |(route, link): &(usize, &Link)| match subject.place {
            Some(place) => link.path.contains(&place),
            None => Some(*route) == subject.route,
        };
        let (mut routes, mut places) = (BTreeSet::new(), BTreeSet::new());
        routes.extend(self.routed_links().filter(is_subject).map(|(route, _)| route));
        let links = || self.routed_links().filter(|(route, _)| routes.contains(route)).map(|(_, link)| link);
        places.extend(links().flat_map(|link| link.path.iter().copied()).chain(subject.place));
        let mut notes: Vec<Text> =
            links().map(|link| link.note.clone()).filter(|note| !note.is_empty()).collect();
        notes.dedup();
        let rest =
            notes.len().checked_sub(DESCRIBED).filter(|&rest| rest > 0).map(crate::text::charts::more_links);
        let details = node
            .flatten()
            .map(|node| node.tip())
            .into_iter()
            .chain(notes.into_iter().take(DESCRIBED))
            .chain(rest);
        let is_there = node.map_or(!routes.is_empty(), |node| node.is_some());
        is_there.then(|| Highlight { place: subject.place, details: details.collect(), routes, places })
    }
}

impl Chart {
    /// With the rest dimmed and unnamed, and the place ringed.
    pub fn highlighted(mut self, highlight: &Highlight) -> Chart {
        let (mut rings, is_map) = (Vec::new(), matches!(self.frame, Frame::Ground { .. }));
        for mark in &mut self.marks {
            if !highlight.includes(mark.subject) {
                (mark.opacity, mark.label) = (mark.opacity * DIMMED, Text::EMPTY);
            } else if is_map && mark.subject.route.is_some() {
                (mark.opacity, mark.size) = (1.0, mark.size.max(if mark.dashed { 1.0 } else { 2.0 }));
            } else if mark.subject.place.is_some() && mark.subject.place == highlight.place {
                rings.extend(match mark.form {
                    Form::Dot(at, _) => {
                        Some(Mark::dot(at, Shape::Circle, Ink::Text).size(mark.size + 5.5).hollow())
                    }
                    Form::Bar(from, to) => Some(Mark::bar(from, to, Ink::Text).size(2.5).hollow()),
                    _ => None,
                });
            }
        }
        self.marks.extend(rings);
        self
    }
}
