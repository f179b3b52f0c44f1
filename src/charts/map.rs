//! Places and the flows between them. A map becomes a chart to draw, or GeoJSON to export.

use super::{Chart, Frame, Globe, Ink, Key, Mark, Ramp, Shape, Subject};
use crate::scenario::{Place, Position};
use crate::text::{Text, common};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Map {
    /// Later nodes are drawn on top, and are first to get a label.
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
    pub legend: Vec<Key>,
    pub ramp: Option<Ramp>,
    /// The positions were worked out from distances or travel times, so there is no scale or north.
    pub sketch: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub id: String,
    pub label: Text,
    pub position: Position,
    pub shape: Shape,
    pub ink: Ink,
    pub radius: f64,
    /// Closed or unused.
    pub hollow: bool,
    /// Whether its name is drawn; pointing at it always shows the name.
    pub named: bool,
    pub note: Text,
    /// Its mark's `pick`.
    pub pick: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    /// Indices of nodes.
    pub path: Vec<usize>,
    pub ink: Ink,
    pub width: f64,
    pub dashed: bool,
    pub arrow: bool,
    /// The index in the plan of the route that it is part of. A map's links all have one, or none has.
    pub route: Option<usize>,
    pub note: Text,
}

impl Node {
    pub(crate) fn new(place: &Place, position: Position, shape: Shape, ink: Ink) -> Self {
        let (id, label) = (place.id.clone(), place.label.clone());
        Node {
            id,
            label,
            position,
            shape,
            ink,
            radius: 4.5,
            hollow: false,
            named: true,
            note: Text::EMPTY,
            pick: None,
        }
    }

    pub(super) fn tip(&self) -> Text {
        if self.note.is_empty() { self.label.clone() } else { common::labelled(&self.label, &self.note) }
    }
}

impl Link {
    pub(crate) fn new(path: impl IntoIterator<Item = usize>, ink: Ink, note: Text) -> Self {
        Link {
            path: path.into_iter().collect(),
            ink,
            width: 1.5,
            dashed: false,
            arrow: false,
            route: None,
            note,
        }
    }
}

impl Map {
    pub fn chart(&self) -> Chart {
        // Past this many places, marks of the usual size would cover each other.
        const CROWD: usize = 250;
        let (ground, is_crowded) = (self.ground(), self.nodes.len() > CROWD);
        let lines = self.routed_links().map(|(route, link)| Mark {
            size: if is_crowded { (0.65 * link.width).max(0.8) } else { link.width },
            dashed: link.dashed,
            arrow: link.arrow,
            // Many routes make a pattern, from which a selection brings out one.
            opacity: if is_crowded && link.route.is_some() { 0.3 } else { 0.85 },
            tip: link.note.clone(),
            subject: Subject::route(route),
            ..Mark::line(link.path.iter().map(|&node| ground[node]), link.ink)
        });
        let dots = self.nodes.iter().zip(&ground).enumerate().map(|(place, (node, &at))| Mark {
            size: if is_crowded && node.shape == Shape::Circle && node.radius < 5.0 {
                node.radius.min(2.2)
            } else {
                node.radius
            },
            hollow: node.hollow,
            label: if node.named { node.label.clone() } else { Text::EMPTY },
            tip: node.tip(),
            pick: node.pick,
            subject: Subject::place(place),
            ..Mark::dot(at, node.shape, node.ink)
        });
        Chart {
            frame: Frame::Ground { scale_bar: !self.sketch, globe: self.globe() },
            marks: lines.chain(dots).collect(),
            legend: self.legend.clone(),
            ramp: self.ramp.clone(),
        }
    }

    /// `None` unless the places have longitudes and latitudes.
    fn globe(&self) -> Option<Globe> {
        let is_on_globe = self.nodes.iter().any(|node| matches!(node.position, Position::Globe { .. }));
        is_on_globe.then(|| Globe::about(self.nodes.iter().map(|node| node.position.pair())))
    }

    /// Kilometres east and north.
    pub(crate) fn ground(&self) -> Vec<[f64; 2]> {
        let globe = self.globe();
        let project = |node: &Node| match (node.position, globe) {
            (Position::Globe { lon, lat }, Some(globe)) => globe.km([lon, lat]),
            (position, _) => position.pair(),
        };
        self.nodes.iter().map(project).collect()
    }
}
