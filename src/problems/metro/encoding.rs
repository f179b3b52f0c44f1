//! The paper's four gene strings. Gale–Shapley turns the open hubs into a matching.

use super::instance::Feed;
use super::matching::Matching;
use super::plan::{OpenHub, Plan};
use super::{Metro, words as say};
use crate::engine::genes::{Alleles, Encoded, Genes, Layout};
use crate::engine::{Problem, Rng, Score, operators};
use crate::problems::Decoder;
use std::sync::Arc;

/// Where multi-point crossover cuts each string.
const CUTS: usize = 4;
/// The most genes of a string that multi-point mutation changes.
const POINTS: usize = 3;

pub(crate) struct Encoding {
    metro: Arc<Metro>,
    layout: Layout,
    /// The paper's crossover and mutation, in place of the plain ones.
    multi_point: bool,
    matching: Matching,
    in_use: Vec<bool>,
}

/// A chromosome's strings.
struct Strings<'a> {
    hub_open: &'a [u32],
    terminal_open: &'a [u32],
    yard: &'a [u32],
    feed: &'a [u32],
}

impl<'a> Strings<'a> {
    fn of(layout: &Layout, genes: &'a Genes) -> Self {
        let [hub_open, terminal_open, yard, feed] =
            std::array::from_fn(|string| &genes.choices[layout.strings()[string].span.clone()]);
        Strings { hub_open, terminal_open, yard, feed }
    }

    /// The feed that the hub's gene names or, if its terminal is closed, the next with an open one. With none
    /// open, the named one opens. Also that terminal's yard.
    fn supply<'m>(&self, metro: &'m Metro, hub: usize) -> (&'m Feed, usize) {
        let (earlier, onward) = metro.hubs[hub].feeds.split_at(self.feed[hub] as usize);
        let open = onward.iter().chain(earlier).find(|feed| self.terminal_open[feed.terminal] == 1);
        let feed = open.unwrap_or(&onward[0]);
        (feed, self.yard[feed.terminal] as usize)
    }
}

impl Encoding {
    pub fn new(metro: Arc<Metro>, multi_point: bool) -> Self {
        let terminals = metro.terminals.len();
        let layout = Layout::new([
            (say::GENES_HUBS, Alleles::Bit(metro.hubs.len())),
            (say::GENES_TERMINALS, Alleles::Bit(terminals)),
            (say::GENES_YARDS, Alleles::Choice(vec![metro.yards.len() as u32; terminals])),
            (
                say::GENES_FEEDS,
                Alleles::Choice(metro.hubs.iter().map(|hub| hub.feeds.len() as u32).collect()),
            ),
        ]);
        Encoding {
            layout,
            multi_point,
            matching: Matching::new(&metro),
            in_use: vec![false; terminals],
            metro,
        }
    }
}

impl Problem for Encoding {
    type Genome = Genes;

    fn objectives(&self) -> usize {
        2
    }

    /// Each member opens its own share of the hubs, so that the first population spans few hubs to many.
    fn start(&mut self, rng: &mut Rng) -> Genes {
        let (mut genes, share) = (self.layout.random(rng), rng.unit());
        genes.choices[..self.metro.hubs.len()].fill_with(|| u32::from(rng.chance(share)));
        genes
    }

    fn cross(&mut self, first: &mut Genes, second: &mut Genes, rng: &mut Rng) {
        if !self.multi_point {
            return self.layout.cross(first, second, rng);
        }
        for string in self.layout.strings() {
            let mut cuts = [(); CUTS].map(|()| string.span.start + rng.below(string.span.len() + 1));
            cuts.sort_unstable();
            for pair in cuts.chunks(2) {
                first.choices[pair[0]..pair[1]].swap_with_slice(&mut second.choices[pair[0]..pair[1]]);
            }
        }
    }

    fn mutate(&mut self, genes: &mut Genes, rng: &mut Rng) {
        if !self.multi_point {
            return self.layout.mutate(genes, rng);
        }
        for string in self.layout.strings() {
            // A string of a few terminals is left alone more often, or every mutation would upset it.
            for _ in 0..rng.below(POINTS.min(string.span.len().div_ceil(4)) + 1) {
                let gene = rng.below(string.span.len());
                let options = if let Alleles::Choice(options) = &string.alleles { options[gene] } else { 2 };
                let value = &mut genes.choices[string.span.start + gene];
                *value = operators::another(*value, options, rng);
            }
        }
    }

    fn score(&mut self, genes: &mut Genes) -> Score {
        let (metro, strings) = (&*self.metro, Strings::of(&self.layout, genes));
        self.matching.run(metro, |hub| strings.hub_open[hub] == 1, &mut ());
        self.in_use.fill(false);
        let (mut cost, mut satisfaction) = (0.0, 0.0);
        for (hub, held) in self.matching.held.iter().enumerate().filter(|(_, held)| !held.is_empty()) {
            let (feed, yard) = strings.supply(metro, hub);
            let price = metro.supply_price(feed, yard);
            cost += metro.prices.hub;
            if !std::mem::replace(&mut self.in_use[feed.terminal], true) {
                cost += metro.prices.terminal;
            }
            for customer in held.iter().map(|&customer| customer as usize) {
                cost += price * metro.customers[customer].demand + metro.van_cost(hub, customer);
                satisfaction += metro.preferences.satisfaction(hub, customer);
            }
        }
        let violation = match self.matching.unmatched.len() {
            // Under 1, so that any full matching is nearer to feasible than one that leaves someone out.
            0 => 1.0 - 1.0 / (1 + self.matching.blocking_pairs(metro).count()) as f64,
            unmatched => unmatched as f64,
        };
        Score { point: [cost, -satisfaction, 0.0], violation }
    }
}

impl Encoded for Encoding {
    fn layout(&self) -> &Layout {
        &self.layout
    }
}

impl Decoder for Encoding {
    type Plan = Plan;

    fn decode(&mut self, genes: &Genes) -> Plan {
        let (metro, strings) = (&*self.metro, Strings::of(&self.layout, genes));
        self.matching.run(metro, |hub| strings.hub_open[hub] == 1, &mut ());
        let serving = self.matching.held.iter().enumerate().filter(|(_, held)| !held.is_empty());
        let entry = |(hub, held): (usize, &Vec<u32>)| {
            let (feed, yard) = strings.supply(metro, hub);
            OpenHub::new(metro, hub, feed, yard, held)
        };
        Plan { hubs: serving.map(entry).collect() }
    }
}
