//! The first population's schedules.

use super::editor::ScheduleEditor;
use crate::engine::Rng;
use crate::sort::StableSort;

impl ScheduleEditor {
    /// A first schedule, in the copy: the vehicle that is back soonest takes the most pressing order, and
    /// fills up with a random number of nearby ones.
    pub fn sweep(&mut self, rng: &mut Rng) {
        let production = self.production.clone();
        let order = |index: &u32| &production.retailers[*index as usize];
        let by_window = |a: &u32, b: &u32| order(a).window.end.total_cmp(&order(b).window.end);
        let mut pressing: Vec<u32> = (0..production.retailers.len() as u32).collect();
        pressing.stable_sort_by(by_window);
        let (punctual, reach) = (rng.chance(0.5), rng.unit());
        let (mut served, mut back) = (vec![false; pressing.len()], vec![0.0_f64; production.vehicles.len()]);
        self.timetable.batches.clear_if_full();
        self.trips.clear();
        for seed in pressing {
            if served[seed as usize] {
                continue;
            }
            let able =
                (0..back.len()).filter(|&vehicle| production.vehicles[vehicle].holds(order(&seed).pallets));
            let vehicle =
                able.min_by(|&a, &b| back[a].total_cmp(&back[b])).expect("some vehicle holds each order");
            let mut stops = vec![seed];
            let mut pallets = order(&seed).pallets;
            let neighbours = self.neighbours.list(seed, punctual);
            for other in &neighbours[..(reach * reach * neighbours.len() as f64).ceil() as usize] {
                if !served[*other as usize]
                    && production.vehicles[vehicle].holds(pallets + order(other).pallets)
                {
                    pallets += order(other).pallets;
                    stops.push(*other);
                }
            }
            stops.stable_sort_by(by_window);
            stops.iter().for_each(|&stop| served[stop as usize] = true);
            let trip = self.timetable.trip(&stops, vehicle as u32);
            back[vehicle] =
                back[vehicle].max(trip.target) + self.timetable.batches.get(trip.batch).driving.likely;
            self.trips.push(trip);
        }
        self.trips.stable_sort_by(|a, b| a.target.total_cmp(&b.target));
    }
}
