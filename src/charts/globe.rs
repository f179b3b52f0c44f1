//! The way between longitude and latitude and a map's kilometres.

use crate::scenario::geography::EARTH_RADIUS_KM;

/// The azimuthal equidistant projection, which keeps proportions across a country and works across the date line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Globe {
    /// Of the centre, in degrees.
    pub(super) lon: f64,
    /// The sine and cosine of the centre's latitude.
    tilt: (f64, f64),
}

impl Globe {
    /// Centred where the sum of the places' unit vectors points.
    pub(super) fn about(places: impl Iterator<Item = [f64; 2]>) -> Self {
        let [x, y, z] = places.fold([0.0; 3], |[x, y, z], place| {
            let [(sin_lon, cos_lon), (sin_lat, cos_lat)] =
                place.map(|degrees| libm::sincos(degrees.to_radians()));
            [x + cos_lat * cos_lon, y + cos_lat * sin_lon, z + sin_lat]
        });
        Globe { lon: libm::atan2(y, x).to_degrees(), tilt: libm::sincos(libm::atan2(z, libm::hypot(x, y))) }
    }

    /// Kilometres east and north of the centre.
    pub fn km(&self, [lon, lat]: [f64; 2]) -> [f64; 2] {
        let ((sin0, cos0), (sin, cos)) = (self.tilt, libm::sincos(lat.to_radians()));
        let (sin_turn, cos_turn) = libm::sincos((lon - self.lon).to_radians());
        let (east, north) = (cos * sin_turn, cos0 * sin - sin0 * cos * cos_turn);
        let chord = libm::hypot(east, north);
        let stretch = libm::atan2(chord, sin0 * sin + cos0 * cos * cos_turn) / chord.max(1e-12);
        [east, north].map(|part| EARTH_RADIUS_KM * stretch * part)
    }

    /// The inverse of `km`. The longitude is within 180° of the centre's, and so may pass the date line.
    pub fn degrees(&self, [east, north]: [f64; 2]) -> [f64; 2] {
        let reach = libm::hypot(east, north).max(1e-12);
        let (sin0, cos0) = self.tilt;
        let (sin, cos) = libm::sincos((reach / EARTH_RADIUS_KM).min(std::f64::consts::PI));
        let lat = libm::asin((cos * sin0 + north / reach * sin * cos0).clamp(-1.0, 1.0));
        let turn = libm::atan2(east * sin, reach * cos0 * cos - north * sin0 * sin);
        [self.lon + turn.to_degrees(), lat.to_degrees()]
    }
}
