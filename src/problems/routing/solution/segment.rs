//! The times of consecutive stops, summed up so that two stretches join in constant time (Vidal, Crainic, Gendreau
//! and Prins, Computers & Operations Research 40(1), 2013).

use crate::engine::{larger, smaller};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Segment {
    /// The fewest hours of driving, waiting and service.
    pub hours: f64,
    /// The time warp: the hours that the clock would have to go back for every window to be kept.
    pub warp: f64,
    /// The first and last start that give those hours and that warp.
    earliest: f64,
    latest: f64,
}

impl Segment {
    pub fn stop(earliest: f64, latest: f64, service: f64) -> Self {
        Segment { hours: service, warp: 0.0, earliest, latest }
    }

    /// This stretch, a drive, and the next stretch.
    #[inline(always)]
    pub fn then(&self, drive: f64, next: &Segment) -> Segment {
        let elapsed = self.hours - self.warp + drive;
        let wait = larger(next.earliest - elapsed - self.latest, 0.0);
        let warp = larger(self.earliest + elapsed - next.latest, 0.0);
        Segment {
            hours: self.hours + drive + wait + next.hours,
            warp: self.warp + warp + next.warp,
            earliest: larger(next.earliest - elapsed, self.earliest) - wait,
            latest: smaller(next.latest - elapsed, self.latest) + warp,
        }
    }
}
