//! What every format describes. A unit of distance is a km, and a unit of time is a minute.

use crate::text::Text;

#[derive(Default)]
pub(super) struct Network {
    pub depots: Vec<Site>,
    pub customers: Vec<Site>,
    pub fleet: Vec<VehicleKind>,
    pub metric: Metric,
    /// What the reader should know of how the file was taken.
    pub notes: Vec<Text>,
}

#[derive(Clone, Default)]
pub(super) struct Site {
    pub id: String,
    /// Its row in the file's own matrix.
    pub node: usize,
    pub position: Option<[f64; 2]>,
    pub demand: f64,
    pub stock: Option<f64>,
    pub opening_cost: f64,
    pub service: f64,
    pub window: Option<[f64; 2]>,
    /// The only kinds of vehicle that may serve it; empty for any.
    pub vehicles: Vec<usize>,
}

/// `None` is no limit.
#[derive(Clone, PartialEq)]
pub(super) struct VehicleKind {
    pub count: Option<f64>,
    pub capacity: Option<f64>,
    pub fixed_cost: f64,
    pub cost_per_km: f64,
    /// The id of the depot that it must leave from.
    pub depot: Option<String>,
    pub max_minutes: Option<f64>,
    pub max_km: Option<f64>,
    pub max_trips: Option<f64>,
}

impl VehicleKind {
    /// As many as are needed, at 1 a km, for one trip each.
    pub fn of(capacity: Option<f64>) -> Self {
        VehicleKind {
            count: None,
            capacity,
            fixed_cost: 0.0,
            cost_per_km: 1.0,
            depot: None,
            max_minutes: None,
            max_km: None,
            max_trips: Some(1.0),
        }
    }
}

#[derive(Default)]
pub(super) enum Metric {
    #[default]
    Euclidean,
    /// The Euclidean distance times `scale`, rounded.
    Rounded { scale: f64, rounding: Rounding },
    /// Row by row.
    Given { size: usize, cells: Vec<f64> },
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rounding {
    Nearest,
    Up,
    TenthDown,
}

impl Rounding {
    /// As routing's parameter has it.
    pub fn name(self) -> &'static str {
        ["nearest", "up", "tenth-down"][self as usize]
    }

    pub fn of(self, km: f64) -> f64 {
        match self {
            Rounding::Nearest => libm::round(km),
            Rounding::Up => libm::ceil(km),
            Rounding::TenthDown => libm::floor(10.0 * km) / 10.0,
        }
    }
}

/// Unlike `hypot`, a square root is exact when the distance is whole, which rounding up relies on.
pub(super) fn straight_line(from: &Site, to: &Site) -> f64 {
    let ([x1, y1], [x2, y2]) = from.position.zip(to.position).expect("a file without a matrix has positions");
    ((x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2)).sqrt()
}

impl Metric {
    pub fn between(&self, from: &Site, to: &Site) -> f64 {
        match self {
            Metric::Euclidean => straight_line(from, to),
            Metric::Rounded { scale, rounding } => rounding.of(scale * straight_line(from, to)),
            Metric::Given { size, cells } => cells[from.node * size + to.node],
        }
    }
}
