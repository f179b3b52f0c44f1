//! The network and the matching laid open, for the traceable.

use super::Metro;
use super::centrality::Centralities;
use super::matching::{Matching, Watcher};
use crate::problems::{Instance, Models};
use crate::scenario::Place;
use crate::sort::StableSort;

/// One run of Gale–Shapley. Hubs and customers are named by their indices here.
#[derive(Clone, Debug, PartialEq)]
pub struct Walkthrough {
    /// The open hubs, in the order of their rows.
    pub hubs: Vec<Party>,
    pub customers: Vec<Party>,
    /// The last one's `held` is the matching.
    pub rounds: Vec<Round>,
    /// The customers whom every hub turned down.
    pub unmatched: Vec<usize>,
    /// Empty if the matching is stable.
    pub blocking: Vec<Pair>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Party {
    pub place: Place,
    /// A hub's capacity, or a customer's demand.
    pub size: f64,
    /// The other side, best first, each with its α or β.
    pub preferences: Vec<(usize, f64)>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Round {
    /// By customer.
    pub proposals: Vec<Pair>,
    /// By customer: those who have just applied, and those who were held until now.
    pub rejections: Vec<Pair>,
    /// Each hub's customers after the round, the best liked first.
    pub held: Vec<Vec<usize>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pair {
    pub customer: usize,
    pub hub: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct StationProfile {
    pub place: Place,
    pub centralities: Centralities,
    /// Given for a candidate hub.
    pub capacity: Option<f64>,
}

fn metro_of(instance: &Instance) -> Option<&Metro> {
    if let Models::Metro(metro) = &instance.model { Some(metro) } else { None }
}

/// Every station, in the order of their first rows. Empty for another problem.
pub fn stations(instance: &Instance) -> Vec<StationProfile> {
    let Some(metro) = metro_of(instance) else { return Vec::new() };
    let profile = |station: usize| StationProfile {
        place: metro.network.stations[station].place.clone(),
        centralities: metro.centralities[station],
        capacity: metro.hub_at(station).map(|hub| metro.hubs[hub].capacity),
    };
    (0..metro.network.stations.len()).map(profile).collect()
}

impl Walkthrough {
    /// Matches the customers to those candidate hubs that are named. `None` for another problem.
    pub fn new(instance: &Instance, stations: &[impl AsRef<str>]) -> Option<Self> {
        let metro = metro_of(instance)?;
        let is_named = |&hub: &usize| stations.iter().any(|name| name.as_ref() == metro.hub_place(hub).id);
        let open: Vec<usize> = (0..metro.hubs.len()).filter(is_named).collect();
        let mut recorder = Recorder { open: &open, current: Round::default(), rounds: Vec::new() };
        let mut matching = Matching::new(metro);
        matching.run(metro, |hub| open.binary_search(&hub).is_ok(), &mut recorder);

        let preferences = &metro.preferences;
        let hub = |&hub: &usize| {
            let mut liked: Vec<(usize, f64)> = preferences.alpha[hub].iter().copied().enumerate().collect();
            liked.stable_sort_by_key(|&(customer, _)| preferences.standing[hub][customer]);
            Party { place: metro.hub_place(hub).clone(), size: metro.hubs[hub].capacity, preferences: liked }
        };
        let customer = |at: usize| {
            let liking = |&hub: &u32| {
                Some((open.binary_search(&(hub as usize)).ok()?, preferences.beta[hub as usize][at]))
            };
            Party {
                place: metro.customers[at].place.clone(),
                size: metro.customers[at].demand,
                preferences: preferences.choices[at].iter().filter_map(liking).collect(),
            }
        };
        Some(Walkthrough {
            hubs: open.iter().map(hub).collect(),
            customers: (0..metro.customers.len()).map(customer).collect(),
            unmatched: matching.unmatched.iter().map(|&customer| customer as usize).collect(),
            blocking: matching
                .blocking_pairs(metro)
                .map(|[customer, hub]| recorder.pair(customer, hub))
                .collect(),
            rounds: recorder.rounds,
        })
    }
}

struct Recorder<'a> {
    open: &'a [usize],
    current: Round,
    rounds: Vec<Round>,
}

impl Recorder<'_> {
    fn pair(&self, customer: usize, hub: usize) -> Pair {
        Pair { customer, hub: self.open.partition_point(|&open| open < hub) }
    }
}

impl Watcher for Recorder<'_> {
    fn application(&mut self, customer: usize, hub: usize) {
        self.current.proposals.push(self.pair(customer, hub));
    }

    fn rejection(&mut self, customer: usize, hub: usize) {
        self.current.rejections.push(self.pair(customer, hub));
    }

    fn round(&mut self, held: &[Vec<u32>]) {
        let mut round = std::mem::take(&mut self.current);
        round.proposals.stable_sort();
        round.rejections.stable_sort();
        round.held = self.open.iter().map(|&hub| held[hub].iter().map(|&at| at as usize).collect()).collect();
        self.rounds.push(round);
    }
}
