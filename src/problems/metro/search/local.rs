//! The two local searches: every neighbour of a plan on the front, and annealing of one district.

use super::moves::Move;
use super::stable_matching::StableMatching;
use super::state::Design;
use super::tuning;
use crate::engine::{Point, Rng, Score, Search};
use std::collections::BTreeSet;

#[derive(Default)]
pub(super) struct LocalSearch {
    /// The points of the plans whose neighbours have all been tried, as bits.
    explored: BTreeSet<[u64; 2]>,
    moves: Vec<Move>,
    district: Vec<(u64, usize)>,
}

/// What one annealing minimises: a weighted sum of the objectives.
#[derive(Clone, Copy)]
struct Weights {
    cost: f64,
    satisfaction: f64,
}

impl Weights {
    const CHEAPEST: Weights = Weights { cost: 1.0, satisfaction: 0.0 };
    const BEST_LIKED: Weights = Weights { cost: 0.0, satisfaction: 1.0 };

    fn value(self, point: &Point) -> f64 {
        self.cost * point[0] + self.satisfaction * point[1]
    }

    /// Weights that follow the front near one of its plans, or now and then toward an end.
    fn near(front: &[Point], index: usize, rng: &mut Rng) -> Weights {
        let reach = rng.log_between(1.0, front.len() as f64) as usize;
        let (left, right) = (front[index.saturating_sub(reach)], front[(index + reach).min(front.len() - 1)]);
        match rng.unit() {
            ..tuning::CHEAPEST_BELOW => Weights::CHEAPEST,
            ..tuning::BEST_LIKED_BELOW => Weights::BEST_LIKED,
            _ if left == right => {
                Weights { cost: -left[1], satisfaction: left[0] * rng.log_between(0.01, 10.0) }
            }
            _ => Weights {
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
    pub fn explore(
        &mut self,
        stable: &mut StableMatching,
        search: &mut Search<Design>,
        rng: &mut Rng,
    ) -> bool {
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
        stable.state.load(&search.archive.genomes()[index]);
        stable.list_moves(tuning::SWAPS, &mut self.moves);
        rng.shuffle(&mut self.moves);
        // Where every move sets off a long chain, a whole neighbourhood would hold up the generation.
        let limit = stable.state.work + tuning::WORK;
        for step in self.moves.drain(..) {
            if stable.state.work < limit {
                attempt(stable, step, search);
                stable.undo();
            }
        }
        true
    }

    /// Anneals the hubs of one district, offering the archive every plan on the way.
    pub fn anneal(
        &mut self,
        stable: &mut StableMatching,
        only: Option<usize>,
        search: &mut Search<Design>,
        rng: &mut Rng,
    ) {
        let Some((weights, same_count)) = load_start(stable, only, search, rng) else { return };
        self.choose_district(stable, rng);
        let totals = stable.state.totals;
        // A hub's own price is left out: it is the same wherever the hub stands.
        let running = totals.cost - totals.hubs as f64 * stable.state.tables.metro.prices.hub;
        let per_hub =
            (weights.cost * running + weights.satisfaction * totals.satisfaction) / totals.hubs as f64;
        let temperature = per_hub * rng.log_between(tuning::TEMPERATURES[0], tuning::TEMPERATURES[1]);
        // No one hub pays for a terminal, so a false price for a while lets the plan move to other lines.
        let markup = if rng.chance(tuning::SURCHARGE_CHANCE) { rng.between(-1.0, 1.0) } else { 0.0 };
        let surcharge = weights.cost * markup * stable.state.tables.metro.prices.terminal;
        let moves = (self.district.len() as f64
            * rng.log_between(tuning::MOVES_EACH[0], tuning::MOVES_EACH[1])) as usize;
        let limit = stable.state.work + tuning::WORK;
        for left in (0..moves).rev() {
            let share = left as f64 / moves as f64;
            let surcharge = if share > tuning::SURCHARGE_UNTIL { surcharge } else { 0.0 };
            let value = |stable: &StableMatching| {
                weights.value(&stable.state.point()) + surcharge * stable.state.totals.terminals as f64
            };
            let threshold = value(stable) + 2.0 * temperature * share * share * rng.unit();
            let step = stable.draw(rng.pick(&self.district).1, same_count, rng);
            if attempt(stable, step, search) && value(stable) <= threshold {
                stable.state.keep();
            } else {
                stable.undo();
            }
            if stable.state.work > limit {
                break;
            }
        }
        search.enter(&stable.state.design, Score::feasible(stable.state.point()));
    }

    /// The customers nearest to some customer's hub.
    fn choose_district(&mut self, stable: &StableMatching, rng: &mut Rng) {
        let centre = usize::from(*rng.pick(&stable.state.design.hub_of));
        let km = &stable.state.tables.metro.van_km[centre];
        self.district.clear();
        // The bits of non-negative floats sort as the floats do.
        self.district.extend(km.iter().map(|km| km.to_bits()).zip(0..));
        let size = rng.log_between(tuning::DISTRICT / 6.0, tuning::DISTRICT) as usize;
        if size < self.district.len() {
            self.district.select_nth_unstable(size);
            self.district.truncate(size);
            self.district.sort_unstable();
        }
    }
}

/// Loads a plan to start from, and gives the weights to minimise and says whether to hold the number of hubs. Weighted sums
/// alone would miss the numbers of hubs that lie where the front is not convex.
fn load_start(
    stable: &mut StableMatching,
    only: Option<usize>,
    search: &Search<Design>,
    rng: &mut Rng,
) -> Option<(Weights, bool)> {
    let front = search.archive.points();
    if front.is_empty() {
        return None;
    }
    let index = rng.below(front.len());
    let weights = only.map_or_else(
        || Weights::near(front, index, rng),
        |only| [Weights::CHEAPEST, Weights::BEST_LIKED][only],
    );
    let best =
        (0..front.len()).min_by(|&a, &b| weights.value(&front[a]).total_cmp(&weights.value(&front[b])))?;
    let member = rng.below(search.pool.members().len());
    let (design, same_count) = match rng.unit() {
        ..tuning::MEMBER_START_BELOW if search.pool.members()[member].score.is_feasible() => {
            (&search.pool.genomes()[member], false)
        }
        ..tuning::SAME_HUB_COUNT_BELOW if only.is_none() => (&search.archive.genomes()[index], true),
        _ => (&search.archive.genomes()[best], false),
    };
    stable.state.load(design);
    stable.state.work += 2 * front.len() as u64;
    Some((weights, same_count))
}

/// Makes a move, offers the archive the plan that results, and says whether that is feasible.
fn attempt(stable: &mut StableMatching, step: Move, search: &mut Search<Design>) -> bool {
    *search.evaluations += 1;
    let feasible = stable.make(step);
    if feasible && search.archive.offer(&stable.state.design, stable.state.point()) {
        stable.state.work += 200 + search.archive.points().len() as u64;
    }
    feasible
}
