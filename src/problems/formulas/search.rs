//! What `auto` adds where variables are whole numbers: it tries every point of a small problem, and otherwise
//! the neighbours of the plans on its front.

use super::encoding::Encoding;
use super::instance::Type;
use crate::engine::genes::Genes;
use crate::engine::{Problem, Rng, Search};

/// A problem with no more points than this is enumerated, so many a generation. That ends before `auto`'s patience does.
const ENUMERATED: f64 = 100_000.0;
const POINTS_A_GENERATION: u32 = 500;
const NEIGHBOURS_A_GENERATION: usize = 100;
/// A neighbour differs in up to this many variables.
const MOST_CHANGES: usize = 4;

impl Encoding {
    pub(super) fn search_whole_numbers(&mut self, search: &mut Search<Genes>, rng: &mut Rng) {
        let formulas = self.formulas.clone();
        let variables = &formulas.variables;
        let whole: Vec<usize> =
            (0..variables.len()).filter(|&index| variables[index].kind != Type::Real).collect();
        let values = |index: usize| variables[index].bounds[1] - variables[index].bounds[0] + 1.0;
        let points: f64 = whole.iter().map(|&index| values(index)).product();
        let mut genes = search.pool.genomes()[0].clone();
        if whole.len() == variables.len() && points <= ENUMERATED {
            let first = search.generation.saturating_mul(POINTS_A_GENERATION);
            for mut code in (first..points as u32).take(POINTS_A_GENERATION as usize) {
                for (index, variable) in variables.iter().enumerate() {
                    self.set(&mut genes, index, variable.bounds[0] + f64::from(code % values(index) as u32));
                    code /= values(index) as u32;
                }
                self.offer(&mut genes, search);
            }
        } else if !whole.is_empty() && !search.archive.genomes().is_empty() {
            for _ in 0..NEIGHBOURS_A_GENERATION {
                genes.clone_from(rng.pick(search.archive.genomes()));
                for _ in 0..=rng.below(MOST_CHANGES) {
                    self.change(&mut genes, *rng.pick(&whole), rng);
                }
                self.offer(&mut genes, search);
            }
        }
    }

    fn offer(&mut self, genes: &mut Genes, search: &mut Search<Genes>) {
        let score = self.score(genes);
        *search.evaluations += 1;
        if score.is_feasible() && search.archive.accepts(&score.point) {
            search.enter(genes, score);
        }
    }
}
