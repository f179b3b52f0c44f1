//! Which tiles of a street map are in view, and where each lies. Tiles are in Web Mercator, and maps are not.

use super::Viewport;
use super::geometry::{Rect, distance};
use std::f64::consts::{PI, TAU};

/// Of a tile, in CSS pixels.
const SIDE: f64 = 256.0;
const DEEPEST: f64 = 19.0;
/// The latitude at which the tiles end.
const EDGE: f64 = 85.05;
/// A view that would take more, such as one of a pole, goes without.
const MOST: usize = 120;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tile {
    pub zoom: u32,
    pub x: u32,
    pub y: u32,
}

/// A square of a tile that is small enough to be drawn flat.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Patch {
    /// Its top left corner and its side, as shares of the tile's.
    pub from: [f64; 2],
    pub side: f64,
    /// The pixels of its top left, top right and bottom left corners.
    pub corners: [[f64; 2]; 3],
}

/// From 0 to 1 across the world, east and south.
fn mercator([lon, lat]: [f64; 2]) -> [f64; 2] {
    [lon / 360.0 + 0.5, 0.5 - libm::asinh(libm::tan(lat.clamp(-EDGE, EDGE).to_radians())) / TAU]
}

impl Tile {
    /// Fills in an address such as `https://host/{z}/{x}/{y}.png`.
    pub fn address(&self, template: &str) -> String {
        let slots = [("{z}", self.zoom), ("{x}", self.x), ("{y}", self.y)];
        slots
            .iter()
            .fold(template.to_owned(), |address, (slot, number)| address.replace(slot, &number.to_string()))
    }

    /// Whether an address is on the web, and has a place for each of a tile's numbers.
    pub fn is_template(address: &str) -> bool {
        ["https://", "http://"].iter().any(|scheme| address.starts_with(scheme))
            && ["{z}", "{x}", "{y}"].iter().all(|slot| address.contains(slot))
    }

    fn degrees(&self, [across, down]: [f64; 2]) -> [f64; 2] {
        let [x, y] =
            [f64::from(self.x) + across, f64::from(self.y) + down].map(|at| at / f64::from(1 << self.zoom));
        [360.0 * x - 180.0, libm::atan(libm::sinh(PI - TAU * y)).to_degrees()]
    }
}

impl Viewport {
    /// Only those that show, at the zoom nearest to the map's scale.
    pub fn tiles(&self) -> Vec<Tile> {
        let middle = self.plot().middle();
        let [here, beside] = [middle, [middle[0] + 1.0, middle[1]]].map(|at| mercator(self.degrees(at)));
        let zoom = libm::round(-libm::log2(SIDE * distance(here, beside))).clamp(1.0, DEEPEST) as u32;
        let (count, covered) = (1_i32 << zoom, self.covered(0.0));
        let [[west, south], [east, north]] = [covered.low, covered.high]
            .map(|corner| mercator(corner).map(|share| libm::floor(share * f64::from(count)) as i32));
        let columns = (west..=east).take(count as usize).map(|x| x.rem_euclid(count) as u32);
        let all = columns.flat_map(|x| (north..=south).map(move |y| Tile { zoom, x, y: y as u32 }));
        let tiles: Vec<Tile> = all.take(MOST + 1).collect();
        if tiles.len() > MOST {
            return Vec::new();
        }
        tiles.into_iter().filter(|&tile| !self.patches(tile).is_empty()).collect()
    }

    /// Those of a tile that show.
    pub fn patches(&self, tile: Tile) -> Vec<Patch> {
        // The wider a tile, the more it bends.
        let across = 1_u32 << (9_u32.saturating_sub(tile.zoom) / 2);
        let side = 1.0 / f64::from(across);
        let patch = |index: u32| {
            let [x, y] = [index % across, index / across].map(|step| f64::from(step) * side);
            let [first, right, below, last] = [[x, y], [x + side, y], [x, y + side], [x + side, y + side]]
                .map(|at| self.pixel(tile.degrees(at)));
            let bounds = Rect::round([first, right, below, last].into_iter())?;
            // One at the far side of the globe would be smeared over the map.
            let is_flat = bounds.size().iter().all(|&length| length < 2.0 * SIDE || across == 1);
            (is_flat && bounds.meets(&self.plot())).then_some(Patch {
                from: [x, y],
                side,
                corners: [first, right, below],
            })
        };
        (0..across * across).filter_map(patch).collect()
    }
}
