//! The two local searches: every neighbour of a plan on the front, and annealing of one district.

use super::market::Market;
use super::moves::Move;
use super::state::Design;
use crate::engine::{Point, Rng, Score, Search};
use std::collections::BTreeSet;

/// The swaps that one plan's neighbourhood holds at most.
const SWAPS: usize = 2_500;
/// The customers in a district, at most.
const DISTRICT: f64 = 80.0;
/// Moves in one annealing, for each customer of its district.
const MOVES_EACH: [f64; 2] = [8.0, 80.0];

#[derive(Default)]
pub(super) struct LocalSearch {
    /// The points of the plans whose neighbours have all been tried, as bits.
    explored: BTreeSet<[u64; 2]>,
    moves: Vec<Move>,
    district: Vec<(u64, usize)>,
}

/// What one annealing minimises: a weighted sum of the objectives.
#[derive(Clone, Copy)]
struct Aim {
    cost: f64,
    satisfaction: f64,
}

impl Aim {
    const CHEAPEST: Aim = Aim { cost: 1.0, satisfaction: 0.0 };
    const BEST_LIKED: Aim = Aim { cost: 0.0, satisfaction: 1.0 };

    fn value(self, point: &Point) -> f64 {
        self.cost * point[0] + self.satisfaction * point[1]
    }

    /// Along the front near one of its plans, or now and then toward an end.
    fn near(front: &[Point], index: usize, rng: &mut Rng) -> Aim {
        let reach = rng.log_between(1.0, front.len() as f64) as usize;
        let (left, right) = (front[index.saturating_sub(reach)], front[(index + reach).min(front.len() - 1)]);
        match rng.unit() {
            ..0.1 => Aim::CHEAPEST,
            ..0.15 => Aim::BEST_LIKED,
            _ if left == right => Aim { cost: -left[1], satisfaction: left[0] * rng.log_between(0.01, 10.0) },
            _ => Aim {
                cost: left[1] - right[1],
                satisfaction: (right[0] - left[0]) * rng.log_between(0.5, 2.0),
            },
        }
    }
}

fn key(point: &Point) -> [u64; 2] {
    [point[0].to_bits(), point[1].to_bits()]
}

impl LocalSearch {
    /// Offers the archive every neighbour of one of its plans. Says whether any plan was left to explore.
    pub fn explore(&mut self, market: &mut Market, search: &mut Search<Design>, rng: &mut Rng) -> bool {
        let front = search.archive.points();
        if self.explored.len() > 4 * front.len() {
            self.explored = front.iter().map(key).filter(|point| self.explored.contains(point)).collect();
        }
        let first = rng.below(front.len());
        let Some(index) =
            (first..front.len()).chain(0..first).find(|&at| self.explored.insert(key(&front[at])))
        else {
            return false;
        };
        market.state.load(&search.archive.genomes()[index]);
        market.list_moves(SWAPS, &mut self.moves);
        rng.shuffle(&mut self.moves);
        // Where every move sets off a long chain, a whole neighbourhood would hold up the generation.
        let limit = market.state.work + super::WORK;
        for step in self.moves.drain(..) {
            if market.state.work < limit {
                attempt(market, step, search);
                market.undo();
            }
        }
        true
    }

    /// Anneals the hubs of one district, offering the archive every plan on the way.
    pub fn anneal(
        &mut self,
        market: &mut Market,
        only: Option<usize>,
        search: &mut Search<Design>,
        rng: &mut Rng,
    ) {
        let Some((aim, level)) = embark(market, only, search, rng) else { return };
        self.choose_district(market, rng);
        let totals = market.state.totals;
        // A hub's own price is left out: it is the same wherever the hub stands.
        let running = totals.cost - totals.hubs as f64 * market.state.tables.metro.prices.hub;
        let per_hub = (aim.cost * running + aim.satisfaction * totals.satisfaction) / totals.hubs as f64;
        let heat = per_hub * rng.log_between(0.0005, 0.12);
        // No one hub pays for a terminal, so a false price for a while lets the plan move to other lines.
        let markup = if rng.chance(0.25) { rng.between(-1.0, 1.0) } else { 0.0 };
        let surcharge = aim.cost * markup * market.state.tables.metro.prices.terminal;
        let moves = (self.district.len() as f64 * rng.log_between(MOVES_EACH[0], MOVES_EACH[1])) as usize;
        let limit = market.state.work + super::WORK;
        for left in (0..moves).rev() {
            let share = left as f64 / moves as f64;
            let surcharge = if share > 0.6 { surcharge } else { 0.0 };
            let value = |market: &Market| {
                aim.value(&market.state.point()) + surcharge * market.state.totals.terminals as f64
            };
            let bar = value(market) + 2.0 * heat * share * share * rng.unit();
            let step = market.draw(rng.pick(&self.district).1, level, rng);
            if attempt(market, step, search) && value(market) <= bar {
                market.state.keep();
            } else {
                market.undo();
            }
            if market.state.work > limit {
                break;
            }
        }
        search.enter(&market.state.design, Score::feasible(market.state.point()));
    }

    /// The customers nearest to some customer's hub.
    fn choose_district(&mut self, market: &Market, rng: &mut Rng) {
        let centre = usize::from(*rng.pick(&market.state.design.hub_of));
        let km = &market.state.tables.metro.van_km[centre];
        self.district.clear();
        // The bits of non-negative floats sort as the floats do.
        self.district.extend(km.iter().map(|km| km.to_bits()).zip(0..));
        let size = rng.log_between(DISTRICT / 6.0, DISTRICT) as usize;
        if size < self.district.len() {
            self.district.select_nth_unstable(size);
            self.district.truncate(size);
            self.district.sort_unstable();
        }
    }
}

/// Loads a plan to start from, and says what to aim for and whether to hold the number of hubs. Weighted sums
/// alone would miss the numbers of hubs that lie in a dent of the front.
fn embark(
    market: &mut Market,
    only: Option<usize>,
    search: &Search<Design>,
    rng: &mut Rng,
) -> Option<(Aim, bool)> {
    let front = search.archive.points();
    if front.is_empty() {
        return None;
    }
    let index = rng.below(front.len());
    let aim =
        only.map_or_else(|| Aim::near(front, index, rng), |only| [Aim::CHEAPEST, Aim::BEST_LIKED][only]);
    let best = (0..front.len()).min_by(|&a, &b| aim.value(&front[a]).total_cmp(&aim.value(&front[b])))?;
    let member = rng.below(search.pool.members().len());
    let (design, level) = match rng.unit() {
        ..0.15 if search.pool.members()[member].score.is_feasible() => {
            (&search.pool.genomes()[member], false)
        }
        ..0.5 if only.is_none() => (&search.archive.genomes()[index], true),
        _ => (&search.archive.genomes()[best], false),
    };
    market.state.load(design);
    market.state.work += 2 * front.len() as u64;
    Some((aim, level))
}

/// Makes a move, offers the archive the plan that results, and says whether that is feasible.
fn attempt(market: &mut Market, step: Move, search: &mut Search<Design>) -> bool {
    *search.evaluations += 1;
    let feasible = market.make(step);
    if feasible && search.archive.offer(&market.state.design, market.state.point()) {
        market.state.work += 200 + search.archive.points().len() as u64;
    }
    feasible
}
