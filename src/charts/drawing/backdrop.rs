//! What of the globe a map has in view, and the land and water there.

use super::geometry::{Projection, Rect, along, distance};
use super::{Figure, Pen};
use crate::charts::earth::{Cover, Earth};
use crate::charts::{Globe, Ink};

/// A map of longitudes and latitudes, as it stands in its box.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub(super) globe: Globe,
    pub(super) projection: Projection,
}

impl Viewport {
    pub fn pixel(&self, degrees: [f64; 2]) -> [f64; 2] {
        self.projection.pixel(self.globe.km(degrees))
    }

    pub fn degrees(&self, pixel: [f64; 2]) -> [f64; 2] {
        self.globe.degrees(self.projection.value(pixel))
    }

    pub fn plot(&self) -> Rect {
        self.projection.plot
    }

    /// The degrees that cover the plot and a margin of pixels round it.
    pub(super) fn covered(&self, margin: f64) -> Rect {
        const SAMPLES: u32 = 12;
        // The far side of the globe would be smeared round the whole map.
        const FARTHEST: f64 = 175.0;
        let (plot, lon) = (self.plot().grown(margin), self.globe.lon);
        let share = |step: u32| f64::from(step) / f64::from(SAMPLES);
        let grid = (0..=SAMPLES).flat_map(|across| (0..=SAMPLES).map(move |down| [across, down].map(share)));
        let sampled = grid
            .map(|shares| self.degrees([0, 1].map(|axis| plot.low[axis] + shares[axis] * plot.size()[axis])));
        let poles = [-90.0, 90.0].into_iter().filter(|&lat| plot.contains(self.pixel([lon, lat])));
        let round_poles = poles.flat_map(|lat| [[lon - FARTHEST, lat], [lon + FARTHEST, lat]]);
        let within = |[east, lat]: [f64; 2]| [east.clamp(lon - FARTHEST, lon + FARTHEST), lat];
        Rect::round(sampled.chain(round_poles).map(within)).expect("the grid has points")
    }

    pub(super) fn draw(&self, earth: &Earth, pen: &mut Pen) {
        let covered = self.covered(40.0);
        pen.fill(self.plot(), Ink::Water, 1.0);
        // A map across the date line shows the globe's other edge, a turn away.
        for (outline, turn) in
            earth.outlines.iter().flat_map(|outline| [-360.0, 0.0, 360.0].map(|turn| (outline, turn)))
        {
            let [low, high] = [covered.low, covered.high].map(|[lon, lat]| [lon + turn, lat]);
            let window = Rect { low, high };
            if !window.meets(&outline.bounds) {
                continue;
            }
            if outline.cover == Cover::River {
                for run in window.clip_path(&outline.points) {
                    pen.add(Figure::Path { points: self.pixels(&run), width: 1.2 }, Ink::River, 1.0);
                }
            } else {
                let ring = self.pixels(&window.clip_ring(&outline.points));
                if ring.len() > 2 {
                    pen.add(
                        Figure::Polygon(ring),
                        if outline.cover == Cover::Land { Ink::Land } else { Ink::Water },
                        1.0,
                    );
                }
            }
        }
    }

    /// With more points where a long edge would bend, and fewer where they would share a pixel.
    fn pixels(&self, path: &[[f64; 2]]) -> Vec<[f64; 2]> {
        let mut pixels: Vec<[f64; 2]> = path.first().map(|&start| self.pixel(start)).into_iter().collect();
        for ends in path.windows(2) {
            let pieces = (0..2).map(|axis| (ends[1][axis] - ends[0][axis]).abs()).sum::<f64>() as u32 + 1;
            for piece in 1..=pieces {
                let at = self.pixel(along(ends[0], ends[1], f64::from(piece) / f64::from(pieces)));
                if pixels.last().is_some_and(|&last| distance(last, at) >= 1.5) {
                    pixels.push(at);
                }
            }
        }
        pixels
    }
}
