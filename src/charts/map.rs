//! Places and the flows between them. A map becomes a chart to draw, or GeoJSON to export.

use super::{Chart, Frame, Ink, Key, Mark, Ramp, Shape};
use crate::scenario::geography::EARTH_RADIUS_KM;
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
}

impl Link {
    pub(crate) fn new(path: impl IntoIterator<Item = usize>, ink: Ink, note: Text) -> Self {
        Link { path: path.into_iter().collect(), ink, width: 1.5, dashed: false, arrow: false, note }
    }
}

impl Map {
    pub fn chart(&self) -> Chart {
        let ground = self.ground();
        let lines = self.links.iter().map(|link| {
            let line =
                Mark::line(link.path.iter().map(|&node| ground[node]), link.ink).tip(link.note.clone());
            Mark { size: link.width, dashed: link.dashed, arrow: link.arrow, opacity: 0.85, ..line }
        });
        let dots = self.nodes.iter().zip(&ground).map(|(node, &at)| {
            let tip = if node.note.is_empty() {
                node.label.clone()
            } else {
                common::labelled(&node.label, &node.note)
            };
            let label = if node.named { node.label.clone() } else { Text::EMPTY };
            Mark {
                size: node.radius,
                hollow: node.hollow,
                label,
                tip,
                pick: node.pick,
                ..Mark::dot(at, node.shape, node.ink)
            }
        });
        let (legend, ramp) = (self.legend.clone(), self.ramp.clone());
        Chart {
            frame: Frame::Ground { scale_bar: !self.sketch },
            marks: lines.chain(dots).collect(),
            legend,
            ramp,
        }
    }

    /// Kilometres east and north. The globe is drawn azimuthal equidistant about the places' centre,
    /// which keeps proportions across a country and works across the date line.
    pub(crate) fn ground(&self) -> Vec<[f64; 2]> {
        let angles = |node: &Node| node.position.pair().map(|degrees| libm::sincos(degrees.to_radians()));
        // The centre is where the sum of the places' unit vectors points.
        let [x, y, z] = self.nodes.iter().map(angles).fold(
            [0.0; 3],
            |[x, y, z], [(sin_lon, cos_lon), (sin_lat, cos_lat)]| {
                [x + cos_lat * cos_lon, y + cos_lat * sin_lon, z + sin_lat]
            },
        );
        let middle = libm::atan2(y, x);
        let (sin0, cos0) = libm::sincos(libm::atan2(z, libm::hypot(x, y)));
        let project = |node: &Node| match node.position {
            Position::Plane { x, y } => [x, y],
            Position::Globe { lon, lat } => {
                let (sin, cos) = libm::sincos(lat.to_radians());
                let (sin_turn, cos_turn) = libm::sincos(lon.to_radians() - middle);
                let (east, north) = (cos * sin_turn, cos0 * sin - sin0 * cos * cos_turn);
                let chord = libm::hypot(east, north);
                let stretch = libm::atan2(chord, sin0 * sin + cos0 * cos * cos_turn) / chord.max(1e-12);
                [east, north].map(|part| EARTH_RADIUS_KM * stretch * part)
            }
        };
        self.nodes.iter().map(project).collect()
    }
}
