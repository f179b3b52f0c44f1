//! A plan as the population and the archive hold it.

use crate::engine::{Point, Rng};
use crate::problems::relief::Relief;
use crate::problems::relief::evaluate::{Audit, Delivery};
use crate::problems::relief::plan::{Flow, Mode};

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Design {
    /// The trade-off that it was made for.
    pub(super) weights: Point,
    pub(super) open: Vec<u32>,
    /// The hub of each supplier and city; empty if none is open.
    pub(super) ties: Vec<u32>,
    pub(super) flows: Vec<Flow>,
}

impl Clone for Design {
    fn clone(&self) -> Self {
        let mut copy = Design::default();
        copy.clone_from(self);
        copy
    }

    fn clone_from(&mut self, source: &Self) {
        self.weights = source.weights;
        self.open.clone_from(&source.open);
        self.ties.clone_from(&source.ties);
        self.flows.clone_from(&source.flows);
    }
}

impl Design {
    /// Of a feasible plan.
    pub(super) fn of(audit: &Audit, weights: Point) -> Self {
        let flow = |delivery: &Delivery| Flow {
            supplier: delivery.supplier,
            city: delivery.city,
            tonnes: delivery.tonnes,
            mode: if delivery.via.is_some() { Mode::Hub } else { Mode::Direct },
        };
        Design {
            weights,
            open: audit.open.iter().map(|&hub| hub as u32).collect(),
            ties: audit.ties.iter().flatten().map(|&hub| hub as u32).collect(),
            flows: audit.deliveries.iter().map(flow).collect(),
        }
    }

    /// Random hubs, each place tied to its nearest, and the cities served in random order from their nearest stock.
    pub(super) fn random(relief: &Relief, weights: Point, rng: &mut Rng) -> Self {
        let mut open: Vec<u32> = (0..relief.hubs.len() as u32).collect();
        rng.shuffle(&mut open);
        open.truncate(relief.open_hubs);
        let places = 0..relief.suppliers.len() + relief.cities.len();
        let ties = places.filter_map(|place| relief.nearest_hub(place, &open)).collect();

        let mut cities: Vec<usize> = (0..relief.cities.len()).collect();
        rng.shuffle(&mut cities);
        let mut stock: Vec<f64> = relief.suppliers.iter().map(|supplier| supplier.stock).collect();
        let mut beyond_floors = (relief.least_shipped - relief.total_floor()).max(0.0);
        let mut flows = Vec::new();
        for city in cities {
            let floor = relief.cities[city].floor;
            let extra = beyond_floors.min(relief.cities[city].ceiling - floor);
            let mut owed = floor + extra;
            beyond_floors -= extra;
            while owed > 0.0 {
                let km = |supplier: usize| relief.km[supplier][relief.city_node(city)];
                let stocked = (0..stock.len()).filter(|&supplier| stock[supplier] > 0.0);
                let Some(supplier) = stocked.min_by(|&a, &b| km(a).total_cmp(&km(b))) else { break };
                let tonnes = owed.min(stock[supplier]);
                (owed, stock[supplier]) = (owed - tonnes, stock[supplier] - tonnes);
                flows.push(Flow { supplier, city, tonnes, mode: Mode::Direct });
            }
        }
        Design { weights, open, ties, flows }
    }

    /// Takes over about half of the hubs and ties in which the other plan differs.
    pub(super) fn inherit(&mut self, relief: &Relief, other: &Design, rng: &mut Rng) {
        let mut arrivals =
            other.open.iter().filter(|hub| !self.open.contains(hub)).copied().collect::<Vec<_>>();
        rng.shuffle(&mut arrivals);
        for own in self.open.iter_mut().filter(|hub| !other.open.contains(hub)) {
            *own = arrivals.pop().filter(|_| rng.chance(0.5)).unwrap_or(*own);
        }
        for (place, (own, theirs)) in self.ties.iter_mut().zip(&other.ties).enumerate() {
            let is_closed = !self.open.contains(own);
            if self.open.contains(theirs) && (is_closed || rng.chance(0.5)) {
                *own = *theirs;
            } else if is_closed {
                *own = relief.nearest_hub(place, &self.open).unwrap_or(*own);
            }
        }
    }
}
