//! Gale–Shapley in rounds, with capacities.

use super::Metro;

/// Sees each round of a matching. `()` sees nothing, and costs nothing.
pub(super) trait Watcher {
    fn application(&mut self, _customer: usize, _hub: usize) {}

    fn rejection(&mut self, _customer: usize, _hub: usize) {}

    /// Each candidate's customers after the round.
    fn round(&mut self, _held: &[Vec<u32>]) {}
}

impl Watcher for () {}

/// The outcome of the last `run`, in storage that the next one reuses.
pub(super) struct Matching {
    /// Each candidate's customers, the best liked first.
    pub held: Vec<Vec<u32>>,
    /// Those whom every open hub turned down.
    pub unmatched: Vec<u32>,
    /// Customer and hub. Only such a pair can block.
    rejections: Vec<[u32; 2]>,
    /// How far down its choices each customer has gone.
    tried: Vec<u32>,
    applicants: Vec<u32>,
    /// The hubs that have new applicants this round, as a list and as flags.
    deciding: Vec<u32>,
    is_deciding: Vec<bool>,
}

impl Matching {
    pub fn new(metro: &Metro) -> Self {
        Matching {
            held: vec![Vec::new(); metro.hubs.len()],
            unmatched: Vec::new(),
            rejections: Vec::new(),
            tried: vec![0; metro.customers.len()],
            applicants: Vec::new(),
            deciding: Vec::new(),
            is_deciding: vec![false; metro.hubs.len()],
        }
    }

    pub fn run(&mut self, metro: &Metro, is_open: impl Fn(usize) -> bool, watcher: &mut impl Watcher) {
        self.held.iter_mut().for_each(Vec::clear);
        self.unmatched.clear();
        self.rejections.clear();
        self.tried.fill(0);
        self.applicants.extend(0..metro.customers.len() as u32);
        loop {
            self.apply(metro, &is_open, watcher);
            if self.deciding.is_empty() {
                return;
            }
            self.decide(metro, watcher);
            watcher.round(&self.held);
        }
    }

    /// Every customer without a hub applies to the best open one that it has not tried.
    fn apply(&mut self, metro: &Metro, is_open: impl Fn(usize) -> bool, watcher: &mut impl Watcher) {
        for customer in self.applicants.drain(..) {
            let (at, tried) = (customer as usize, &mut self.tried[customer as usize]);
            let untried = &metro.preferences.choices[at][*tried as usize..];
            let Some(skipped) = untried.iter().position(|&hub| is_open(hub as usize)) else {
                self.unmatched.push(customer);
                continue;
            };
            *tried += skipped as u32 + 1;
            let hub = untried[skipped] as usize;
            let (standing, held) = (&metro.preferences.standing[hub], &mut self.held[hub]);
            held.insert(held.partition_point(|&other| standing[other as usize] < standing[at]), customer);
            if !std::mem::replace(&mut self.is_deciding[hub], true) {
                self.deciding.push(hub as u32);
            }
            watcher.application(at, hub);
        }
    }

    /// Each hub goes through old and new alike, the best liked first, and keeps each that still fits.
    fn decide(&mut self, metro: &Metro, watcher: &mut impl Watcher) {
        for hub in self.deciding.drain(..) {
            let mut room = metro.hubs[hub as usize].room();
            self.is_deciding[hub as usize] = false;
            self.held[hub as usize].retain(|&customer| {
                let demand = metro.customers[customer as usize].demand;
                let fits = demand <= room;
                if fits {
                    room -= demand;
                } else {
                    self.applicants.push(customer);
                    self.rejections.push([customer, hub]);
                    watcher.rejection(customer as usize, hub as usize);
                }
                fits
            });
        }
    }

    /// Customer and hub, wherever a hub that turned a customer down has come to have room for it after all.
    pub fn blocking_pairs(&self, metro: &Metro) -> impl Iterator<Item = [usize; 2]> {
        let pairs = self.rejections.iter().map(|pair| pair.map(|index| index as usize));
        pairs.filter(|&[customer, hub]| {
            let (held, preferences) = (&self.held[hub], &metro.preferences);
            let kept =
                held.iter().take_while(|&&other| !preferences.likes_less(hub, other as usize, customer));
            let load: f64 = kept.map(|&other| metro.customers[other as usize].demand).sum();
            let own = || preferences.choices[customer][self.tried[customer] as usize - 1] as usize;
            !held.is_empty()
                && load + metro.customers[customer].demand <= metro.hubs[hub].room()
                && (self.unmatched.contains(&(customer as u32)) || preferences.prefers(customer, hub, own()))
        })
    }
}
