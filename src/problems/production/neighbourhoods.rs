//! The paper's adaptive variable neighbourhood search: five moves, drawn by how well each has done.

use super::decoder::Stages;
use crate::engine::crowding::Crowder;
use crate::engine::genes::Genes;
use crate::engine::operators::another;
use crate::engine::sorting::non_dominated;
use crate::engine::{Crowding, Point, Population, Rng, Score, Search, Setup};
use crate::sort::StableSort;

/// NS1 to NS5.
#[derive(Clone, Copy)]
enum Neighbourhood {
    LeastUsed,
    MostUsed,
    EmptyTour,
    TowardsSparse,
    AwayFromCrowded,
}

const ALL: [Neighbourhood; 5] = [
    Neighbourhood::LeastUsed,
    Neighbourhood::MostUsed,
    Neighbourhood::EmptyTour,
    Neighbourhood::TowardsSparse,
    Neighbourhood::AwayFromCrowded,
];

pub(super) struct Neighbourhoods {
    options: Vec<u32>,
    moves: u32,
    reset_generation: u32,
    scores: [f64; 5],
    positions: Vec<usize>,
    uses: Vec<u32>,
    odds: Vec<f64>,
    crowder: Crowder,
}

/// Visits from one of the positions to 40% of them, drawn at random.
pub(super) fn for_some(positions: &mut [usize], rng: &mut Rng, mut visit: impl FnMut(usize, &mut Rng)) {
    let count = (1 + rng.below(positions.len() * 2 / 5)).min(positions.len());
    for drawn in 0..count {
        positions.swap(drawn, drawn + rng.below(positions.len() - drawn));
        visit(positions[drawn], rng);
    }
}

/// The paper's equation 27, from the number of new plans on a front of this size.
fn reward(new: usize, front: usize) -> f64 {
    [0, 10, 30, 50].into_iter().filter(|percent| 100 * new > percent * front).count() as f64
}

impl Neighbourhoods {
    pub fn new(options: &[u32], setup: &Setup) -> Self {
        Neighbourhoods {
            options: options.to_vec(),
            moves: setup.neighbourhood_moves,
            reset_generation: (setup.score_reset * f64::from(setup.generations)).round() as u32,
            scores: [1.0; 5],
            positions: Vec::new(),
            uses: Vec::new(),
            odds: Vec::new(),
            crowder: Crowder::default(),
        }
    }

    /// Applies one neighbourhood to every plan on the front of parents and children.
    pub fn search(&mut self, stages: &mut Stages, search: &mut Search<Genes>, rng: &mut Rng) {
        if search.generation == self.reset_generation {
            self.scores = [1.0; 5];
        }
        let (drawn, front) = (rng.roulette(&self.scores), self.front(search.pool));
        let mut points: Vec<Point> =
            front.iter().map(|&member| search.pool.members()[member].score.point).collect();
        let mut neighbour = Genes::default();
        let moves = self.moves as usize;
        for member in front.iter().flat_map(|&member| std::iter::repeat_n(member, moves)) {
            let genomes = search.pool.genomes();
            neighbour.clone_from(&genomes[member]);
            let plans = front.iter().map(|&member| &genomes[member].choices[..]);
            self.apply(ALL[drawn], &mut neighbour.choices, plans, stages, rng);
            if neighbour != genomes[member] {
                let point = stages.score(&neighbour.choices);
                *search.evaluations += 1;
                search.enter(&neighbour, Score::feasible(point));
                points.push(point);
            }
        }
        let updated = non_dominated(&points);
        self.scores[drawn] +=
            reward(updated.iter().filter(|&&index| index >= front.len()).count(), updated.len());
    }

    /// The non-dominated members, least crowded first.
    fn front(&mut self, pool: &Population<Genes>) -> Vec<usize> {
        let points: Vec<Point> = pool.members().iter().map(|member| member.score.point).collect();
        let front = non_dominated(&points);
        let room = self.crowder.measure(front.iter().map(|&member| points[member]), 2, Crowding::Sum);
        let mut ranked: Vec<(usize, f64)> = front.iter().copied().zip(room.iter().copied()).collect();
        ranked.stable_sort_by(|a, b| b.1.total_cmp(&a.1));
        ranked.into_iter().map(|(member, _)| member).collect()
    }

    fn apply<'a>(
        &mut self,
        neighbourhood: Neighbourhood,
        genes: &mut [u32],
        mut front: impl ExactSizeIterator<Item = &'a [u32]> + Clone,
        stages: &mut Stages,
        rng: &mut Rng,
    ) {
        let Neighbourhoods { options, positions, uses, odds, .. } = self;
        let everywhere = 0..genes.len();
        positions.clear();
        match neighbourhood {
            Neighbourhood::LeastUsed | Neighbourhood::MostUsed => {
                positions.extend(everywhere);
                for_some(positions, rng, |at, rng| {
                    uses.clear();
                    uses.resize(options[at] as usize, 0);
                    front.clone().for_each(|plan| uses[plan[at] as usize] += 1);
                    // Counting on from a random vehicle settles a tie by chance.
                    let first = rng.below(uses.len());
                    let vehicles = (first..uses.len()).chain(0..first);
                    let chosen = match neighbourhood {
                        Neighbourhood::LeastUsed => vehicles.min_by_key(|&vehicle| uses[vehicle]),
                        _ => vehicles.max_by_key(|&vehicle| uses[vehicle]),
                    };
                    genes[at] = chosen.unwrap_or(0) as u32;
                });
            }
            Neighbourhood::EmptyTour => {
                let mut tours = stages.loads(genes);
                odds.clear();
                odds.extend(tours.clone().map(|(_, load_factor)| 1.0 / load_factor.max(1e-9)));
                let drawn = tours.nth(rng.roulette(odds));
                positions
                    .extend(drawn.into_iter().flat_map(|(orders, _)| orders).map(|&order| order as usize));
                drop(tours);
                positions.iter().for_each(|&at| genes[at] = another(genes[at], options[at], rng));
            }
            Neighbourhood::TowardsSparse => {
                let Some(sparse) = front.nth(rng.below(front.len().div_ceil(2))) else { return };
                positions.extend(everywhere.filter(|&at| genes[at] != sparse[at]));
                for_some(positions, rng, |at, _| genes[at] = sparse[at]);
            }
            Neighbourhood::AwayFromCrowded => {
                let Some(crowded) = front.last() else { return };
                positions.extend(everywhere.filter(|&at| genes[at] == crowded[at]));
                for_some(positions, rng, |at, rng| genes[at] = another(genes[at], options[at], rng));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rewards_step_up_just_past_each_published_share() {
        let rewards = [0, 1, 10, 11, 30, 31, 50, 51, 100].map(|new| reward(new, 100));
        assert_eq!(rewards, [0.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 4.0, 4.0]);
    }

    #[test]
    fn from_one_gene_to_two_fifths_of_them_change() {
        let (mut rng, mut positions) = (Rng::new(1), Vec::from_iter(0..20));
        let mut counts = std::collections::BTreeSet::new();
        for _ in 0..500 {
            let mut visited = [0; 20];
            for_some(&mut positions, &mut rng, |at, _| visited[at] += 1);
            assert!(visited.iter().all(|&times| times <= 1));
            counts.insert(visited.iter().sum::<u32>());
        }
        assert!(counts.into_iter().eq(1..=8));
    }
}
