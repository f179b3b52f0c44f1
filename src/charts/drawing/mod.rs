//! A chart laid out in a box: strokes in CSS pixels, and where each mark can be pointed at.

mod axes;
mod backdrop;
mod geometry;
mod ground;
mod labels;
mod legend;
mod marks;
mod paint;
mod pen;
mod theme;
mod tiles;

pub use backdrop::Viewport;
pub(crate) use geometry::distance_to_segment;
pub use geometry::{Projection, Rect};
pub use paint::Layer;
pub use theme::Theme;
pub use tiles::{Patch, Tile};

use super::{Chart, Earth, Frame, Ink};
use crate::text::Lang;
use pen::Pen;

/// The size of all text, in CSS pixels. A larger chart is this one magnified.
pub const FONT_SIZE: f64 = 12.0;
pub const FONT_FAMILY: &str = "system-ui, sans-serif";
const LINE_HEIGHT: f64 = 15.0;
const MARGIN: f64 = 8.0;

/// The box to fill.
#[derive(Clone, Copy)]
pub struct Stage<'a> {
    pub size: [f64; 2],
    pub lang: Lang,
    pub view: View,
    /// Drawn behind a map of longitudes and latitudes.
    pub earth: Option<&'a Earth>,
    /// The width of a text at `FONT_SIZE`.
    pub measure: &'a dyn Fn(&str) -> f64,
}

/// How a map has been moved.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub zoom: f64,
    /// In pixels.
    pub pan: [f64; 2],
}

impl Default for View {
    fn default() -> Self {
        View { zoom: 1.0, pan: [0.0; 2] }
    }
}

impl View {
    /// Zooms about a point that is given from the middle of the plot.
    pub fn zoomed(self, factor: f64, about: [f64; 2]) -> View {
        let zoom = (self.zoom * factor).clamp(0.1, 2000.0);
        let pan = [0, 1].map(|axis| about[axis] + (self.pan[axis] - about[axis]) * zoom / self.zoom);
        View { zoom, pan }
    }
}

#[derive(Clone, Debug)]
pub struct Drawing {
    pub projection: Projection,
    pub viewport: Option<Viewport>,
    size: [f64; 2],
    strokes: Vec<Stroke>,
    /// The number of strokes that lie behind the marks.
    backdrop: usize,
    spots: Vec<(usize, Spot)>,
}

#[derive(Clone, Debug)]
struct Stroke {
    figure: Figure,
    ink: Ink,
    opacity: f64,
}

#[derive(Clone, Debug)]
enum Figure {
    Path {
        points: Vec<[f64; 2]>,
        width: f64,
    },
    Polygon(Vec<[f64; 2]>),
    /// Filled, if it has no outline width.
    Circle {
        at: [f64; 2],
        radius: f64,
        outline: Option<f64>,
    },
    Words {
        at: [f64; 2],
        words: String,
        setting: Setting,
    },
}

/// How words sit on their point. They are always centred on it across the line.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Setting {
    From,
    Centred,
    /// Centred, in black or white: whichever reads on the stroke's ink.
    OnInk,
    UpTo,
    /// Reading upwards, and ending at the point.
    Upright,
}

#[derive(Clone, Debug)]
enum Spot {
    Dot([f64; 2], f64),
    Box(Rect),
    Path(Vec<[f64; 2]>),
}

/// A generous width, for where no font is at hand.
pub fn estimate_width(words: &str) -> f64 {
    let ems = |letter: char| match letter {
        ' ' | '.' | ',' | ':' | 'i' | 'l' | 'j' | 'I' | '(' | ')' | 't' | 'f' | 'r' => 0.38,
        'A'..='Z' | 'm' | 'w' | '%' => 0.78,
        _ if letter > '\u{2100}' => 1.0,
        _ => 0.62,
    };
    FONT_SIZE * words.chars().map(ems).sum::<f64>()
}

impl Chart {
    pub fn lay_out(&self, stage: Stage) -> Drawing {
        let mut pen = Pen { stage, strokes: Vec::new() };
        let whole = Rect { low: [0.0; 2], high: stage.size };
        pen.fill(whole, Ink::Paper, 1.0);
        let legend = legend::Legend::new(self, &pen);
        let room = Rect { high: [stage.size[0], stage.size[1] - legend.height()], ..whole };
        let (axes, projection) = match &self.frame {
            Frame::Axes { x, y } => {
                let axes = axes::Axes::new([x, y], &self.marks, room, &pen);
                axes.grid(&mut pen);
                let projection = axes.projection;
                (Some(axes), projection)
            }
            Frame::Ground { .. } => (None, ground::fit(&self.marks, room, stage.view)),
            &Frame::Blank { x, y, square } => (None, ground::blank([x, y], square, room)),
        };
        let globe = if let Frame::Ground { globe, .. } = self.frame { globe } else { None };
        let viewport = globe.map(|globe| Viewport { globe, projection });
        if let Some((viewport, earth)) = viewport.zip(stage.earth) {
            viewport.draw(earth, &mut pen);
        }
        let backdrop = pen.strokes.len();
        // With axes, a dot on the plot's edge is still drawn whole.
        let window = if axes.is_some() { projection.plot.grown(5.0) } else { room };
        let spots = marks::draw(&self.marks, &projection, window, &mut pen);
        pen.mask(window);
        let mut taken = axes.map_or_else(Vec::new, |axes| axes.annotate(&mut pen));
        if matches!(self.frame, Frame::Ground { .. }) {
            // The page's zoom buttons stand here.
            taken.push(Rect { low: [0.0; 2], high: [30.0, 86.0] });
        }
        if matches!(self.frame, Frame::Ground { scale_bar: true, .. }) {
            taken.push(ground::scale_bar(&projection, room, &mut pen));
        }
        labels::place(&self.marks, &projection, [window, room], taken, &mut pen);
        legend.draw(room.high[1], &mut pen);
        Drawing { projection, viewport, size: stage.size, strokes: pen.strokes, backdrop, spots }
    }

    /// The least height at which every named row has room for its name. A chart of very many rows is an overview, which
    /// names only some.
    pub fn least_height(&self) -> f64 {
        const MOST_NAMED: usize = 230;
        const OVERVIEW: usize = 20;
        let rows = if self.rows() > MOST_NAMED { OVERVIEW } else { self.rows() };
        let legend = if self.legend.is_empty() && self.ramp.is_none() { 0.0 } else { 30.0 };
        rows as f64 * (LINE_HEIGHT + 2.0) + 70.0 + legend
    }
}

impl Drawing {
    /// The mark under a pointer that may miss by `reach`: the nearest dot, else the top bar, else the nearest line.
    pub fn mark_at(&self, at: [f64; 2], reach: f64) -> Option<usize> {
        // The thousands put every bar behind the dots, and every line behind the bars.
        let miss = |spot: &Spot| match spot {
            Spot::Dot(centre, radius) => {
                Some(geometry::distance(*centre, at)).filter(|&gap| gap <= radius + reach)
            }
            Spot::Box(rect) => rect.contains(at).then_some(1e3),
            Spot::Path(points) => {
                let gaps = points.windows(2).map(|ends| distance_to_segment(at, ends[0], ends[1]));
                gaps.reduce(f64::min).filter(|&gap| gap <= reach * 0.6).map(|gap| 2e3 + gap)
            }
        };
        let near = self.spots.iter().rev().filter_map(|(mark, spot)| Some((miss(spot)?, *mark)));
        near.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, mark)| mark)
    }
}
