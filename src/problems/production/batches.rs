//! What follows from a tour's stops alone. A search meets the same stops again and again, so each
//! sequence is worked out once and then found by its hash.

use super::Production;
use super::fuzzy::Fuzzy;
use super::instance::{Rates, Window};
use std::sync::Arc;

/// Slots in the hash table, as a power of two. The store counts as full at half as many batches.
const SLOT_BITS: u32 = 16;
/// It also counts as full at this many visits and lots, which bounds its memory on long tours.
const MOST_PARTS: usize = 400_000;

/// Holds until the store is cleared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct BatchId(u32);

#[derive(Clone, Copy, Debug)]
pub(super) struct Batch {
    pub pallets: f64,
    /// From the departure to the return.
    pub driving: Fuzzy,
    /// When it would leave if nothing else mattered, and its penalty then.
    pub best_departure: f64,
    pub least_penalty: f64,
    stops: [u32; 2],
    lots: [u32; 2],
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Visit {
    /// From the departure to the arrival.
    pub travel: Fuzzy,
    pub window: Window,
    pub pallets: f64,
}

/// The work of a line that has some.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lot {
    pub line: usize,
    pub hours: f64,
    pub pallets: f64,
}

/// Picks the best departure for these visits.
pub(super) type DepartureRule = fn(&[Visit], Rates) -> f64;

pub(super) struct Batches {
    pub production: Arc<Production>,
    rule: DepartureRule,
    /// Open addressing; a batch's index plus 1, or 0.
    slots: Vec<u32>,
    batches: Vec<Batch>,
    stops: Vec<u32>,
    visits: Vec<Visit>,
    lots: Vec<Lot>,
}

/// The fuzzy penalty of a tour that leaves at this time.
#[inline]
pub(super) fn penalty(visits: &[Visit], rates: Rates, departure: Fuzzy) -> Fuzzy {
    let each =
        visits.iter().map(|visit| rates.penalty(visit.window, departure + visit.travel) * visit.pallets);
    each.fold(Fuzzy::ZERO, |sum, penalty| sum + penalty)
}

impl Batches {
    pub fn new(production: Arc<Production>, rule: DepartureRule) -> Self {
        Batches {
            production,
            rule,
            slots: vec![0; 1 << SLOT_BITS],
            batches: Vec::new(),
            stops: Vec::new(),
            visits: Vec::new(),
            lots: Vec::new(),
        }
    }

    /// Leaves room for a whole plan more.
    #[inline]
    pub fn is_full(&self) -> bool {
        self.batches.len() >= self.slots.len() / 2 || self.visits.len() + self.lots.len() >= MOST_PARTS
    }

    /// Call it only while no id is held.
    pub fn clear_if_full(&mut self) {
        if self.is_full() {
            self.slots.fill(0);
            self.batches.clear();
            self.stops.clear();
            self.visits.clear();
            self.lots.clear();
        }
    }

    pub fn of(&mut self, stops: &[u32]) -> BatchId {
        let mix = |hash: u64, &stop: &u32| {
            (hash.rotate_left(23) ^ (u64::from(stop) + 1)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        let mut slot = (stops.iter().fold(0, mix) >> (64 - SLOT_BITS)) as usize;
        while let Some(index) = self.slots[slot].checked_sub(1) {
            if self.stops(BatchId(index)).iter().eq(stops) {
                return BatchId(index);
            }
            slot = (slot + 1) % (1 << SLOT_BITS);
        }
        let batch = self.work_out(stops);
        self.batches.push(batch);
        self.slots[slot] = self.batches.len() as u32;
        BatchId(self.slots[slot] - 1)
    }

    fn work_out(&mut self, stops: &[u32]) -> Batch {
        let production = &*self.production;
        let (first_stop, first_lot) = (self.stops.len(), self.lots.len());
        let (mut here, mut travel, mut pallets) = (production.plant_node(), Fuzzy::ZERO, 0.0);
        for stop in stops.iter().map(|&stop| stop as usize) {
            let retailer = &production.retailers[stop];
            (here, travel) = (stop, travel + production.hours[here][stop]);
            pallets += retailer.pallets;
            self.visits.push(Visit { travel, window: retailer.window, pallets: retailer.pallets });
        }
        self.stops.extend(stops);
        for (line, product) in production.products.iter().enumerate() {
            let units: f64 = stops.iter().map(|&stop| production.retailers[stop as usize].units[line]).sum();
            if units > 0.0 {
                let (hours, pallets) = (units * product.hours_per_unit, units * product.pallets_per_unit);
                self.lots.push(Lot { line, hours, pallets });
            }
        }
        let visits = &self.visits[first_stop..];
        let best_departure = (self.rule)(visits, production.rates);
        Batch {
            pallets,
            driving: travel + production.hours[here][production.plant_node()],
            best_departure,
            least_penalty: penalty(visits, production.rates, best_departure.into()).expected(),
            stops: [first_stop as u32, self.stops.len() as u32],
            lots: [first_lot as u32, self.lots.len() as u32],
        }
    }

    #[inline]
    pub fn get(&self, id: BatchId) -> &Batch {
        &self.batches[id.0 as usize]
    }

    #[inline]
    pub fn stops(&self, id: BatchId) -> &[u32] {
        part(&self.stops, self.get(id).stops)
    }

    #[inline]
    pub fn visits(&self, id: BatchId) -> &[Visit] {
        part(&self.visits, self.get(id).stops)
    }

    #[inline]
    pub fn lots(&self, id: BatchId) -> &[Lot] {
        part(&self.lots, self.get(id).lots)
    }
}

#[inline]
fn part<T>(all: &[T], [first, end]: [u32; 2]) -> &[T] {
    &all[first as usize..end as usize]
}
