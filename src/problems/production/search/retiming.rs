//! Moves that change when tours leave, and the order in which their batches are made.

use super::departure::corners;
use super::editor::ScheduleEditor;
use super::tuning;
use crate::engine::{Rng, larger};

impl ScheduleEditor {
    /// Another trip at most this far off in the sequence, most likely a near one.
    pub fn trip_near(&self, index: usize, reach: usize, rng: &mut Rng) -> Option<usize> {
        let span = 1 + rng.below(reach);
        let distance = 1 + rng.below(span);
        let other = if rng.chance(0.5) { index.checked_sub(distance)? } else { index + distance };
        (other < self.trips.len()).then_some(other)
    }

    /// Makes a batch earlier or later in the sequence, or exchanges two.
    pub fn resequence(&mut self, index: usize, rng: &mut Rng) -> bool {
        let reach = if rng.chance(0.2) { self.trips.len() } else { 3 };
        let Some(other) = self.trip_near(index, reach, rng) else { return false };
        let targets = [index, other].map(|index| self.trips[index].target);
        let stretch = &mut self.trips[index.min(other)..=index.max(other)];
        if rng.chance(0.3) {
            stretch.swap(0, stretch.len() - 1);
            if rng.chance(0.5) {
                (self.trips[index].target, self.trips[other].target) = (targets[0], targets[1]);
            }
        } else if index < other {
            stretch.rotate_left(1);
        } else {
            stretch.rotate_right(1);
            if rng.chance(0.5) {
                self.trips[other].target = targets[0].min(targets[1]);
            }
        }
        true
    }

    /// Gives a trip a new release, and perhaps shifts those that are bound to it by as much.
    pub fn retime(&mut self, index: usize, rng: &mut Rng) -> bool {
        let Some(target) = self.new_target(index, rng).map(|target| larger(target, 0.0)) else {
            return false;
        };
        let shift = target - self.trips[index].departure.low;
        if target == self.trips[index].target {
            return false;
        }
        self.trips[index].target = target;
        let (forwards, by_vehicle) = (rng.chance(0.5), rng.chance(0.4));
        let mut last = index;
        let mut followers = if rng.chance(0.4) { 1 + rng.below(4) } else { 0 };
        if followers == 0 {
            self.settle(index, rng);
        }
        while let Some(next) = self.beside(last, forwards, by_vehicle).filter(|_| followers > 0) {
            self.trips[next].target = larger(self.trips[next].departure.low + shift, 0.0);
            (last, followers) = (next, followers - 1);
        }
        true
    }

    /// The next trip on one side in the sequence, or the next of the same vehicle.
    #[inline]
    fn beside(&self, index: usize, forwards: bool, by_vehicle: bool) -> Option<usize> {
        let counts = |&other: &usize| !by_vehicle || self.trips[other].vehicle == self.trips[index].vehicle;
        if forwards { (index + 1..self.trips.len()).find(counts) } else { (0..index).rev().find(counts) }
    }

    /// Both objectives are piecewise linear in a release, so most draws are corners.
    fn new_target(&self, index: usize, rng: &mut Rng) -> Option<f64> {
        let (batches, trip) = (&self.timetable.batches, &self.trips[index]);
        let (batch, part) = (batches.get(trip.batch), rng.below(3));
        let neighbour = |forwards, by_vehicle| Some(&self.trips[self.beside(index, forwards, by_vehicle)?]);
        let line_hours = |batch, rng: &mut Rng| {
            let lots = batches.lots(batch);
            lots.get(rng.below(lots.len())).map(|lot| lot.hours)
        };
        Some(match rng.below(10) {
            0 => batch.best_departure,
            1 | 2 => {
                let visit = rng.pick(batches.visits(trip.batch));
                *rng.pick(&corners(visit, self.production.rates))
            }
            // As the vehicle comes back, or so that it is back for its next tour.
            3 => neighbour(false, true).map(|last| last.departure + batches.get(last.batch).driving)?.parts()
                [part],
            4 => neighbour(true, true)?.target - batch.driving.parts()[part],
            // So that a line goes straight from one batch to the next, and neither waits.
            5 => neighbour(false, false)?.departure.low + line_hours(trip.batch, rng)?,
            6 => neighbour(true, false)
                .and_then(|next| Some(next.departure.low - line_hours(next.batch, rng)?))?,
            _ => {
                let reach = batch.driving.likely + line_hours(trip.batch, rng).unwrap_or(0.0);
                let step = rng.between(-1.0, 1.0) * rng.unit() * rng.unit() * reach;
                // Whole minutes, so that a front is finite.
                ((trip.departure.low + step) * 60.0).round() / 60.0
            }
        })
    }

    /// Fits a changed trip in: most often its batch takes its turn by release, and sometimes its vehicle's
    /// earlier tours leave sooner to be back for it.
    pub fn settle(&mut self, mut index: usize, rng: &mut Rng) {
        if rng.chance(tuning::SORT_BY_RELEASE_CHANCE) {
            let target = self.trips[index].target;
            while index > 0 && self.trips[index - 1].target > target {
                self.trips.swap(index - 1, index);
                index -= 1;
            }
            while self.trips.get(index + 1).is_some_and(|next| next.target < target) {
                self.trips.swap(index, index + 1);
                index += 1;
            }
        }
        if rng.chance(tuning::LEAVE_SOONER_CHANCE) {
            let part = rng.below(3);
            while let Some(earlier) = self.beside(index, false, true) {
                let driving = self.timetable.batches.get(self.trips[earlier].batch).driving.parts()[part];
                let latest = larger(self.trips[index].target - driving, 0.0);
                if self.trips[earlier].target <= latest {
                    break;
                }
                (self.trips[earlier].target, index) = (latest, earlier);
            }
        }
    }
}
