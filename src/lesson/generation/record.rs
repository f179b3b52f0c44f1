//! One generation of a real run, with everything that its steps show.

use crate::engine::genes::{GeneString, Genes};
use crate::engine::trace::{Mating, Trace};
use crate::engine::{Member, Score};
use crate::engine::{Nsga2, Parts, Point, Problem, Rng};
use crate::lesson::scene;
use crate::problems::Instance;
use crate::run::{Run, Settings, Traceable};
use crate::scenario::Diagnostics;
use crate::sort::StableSort;
use crate::text::Text;
use serde::{Deserialize, Serialize};

const TRACEABLE: &str = "plain NSGA-II works on gene strings";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    pub(super) strings: Vec<GeneString>,
    /// The parents, then the children.
    pub(super) pool: Vec<Individual>,
    /// The pool in which the parents were last ranked. Their crowding distances count neighbours that then died.
    pub(super) earlier: Vec<Member>,
    /// Where each parent stood in `earlier`.
    pub(super) kept: Vec<usize>,
    pub(super) matings: Vec<Mating<Genes>>,
    /// Each child as it was between crossover and mutation.
    pub(super) crossed: Vec<Individual>,
    /// The pool, ranked.
    pub(super) merged: Vec<Member>,
    pub(super) survived: Vec<bool>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Individual {
    /// A survivor keeps its letter, and children take those that are free.
    pub letter: usize,
    pub name: Text,
    pub genes: Genes,
    pub score: Score,
    /// As JSON.
    pub plan: String,
}

impl Record {
    /// Runs up to this generation, counted from 1, and through it.
    pub(in crate::lesson) fn take(
        instance: &Instance,
        settings: &Settings,
        generation: u32,
    ) -> Result<Self, Diagnostics> {
        let mut run = Run::new(instance, settings)?;
        let mut earlier = run.traceable().expect(TRACEABLE).population().members().to_vec();
        let size = earlier.len();
        let (mut kept, mut letters): (Vec<usize>, Vec<usize>) =
            ((0..size).collect(), (0..2 * size).collect());
        for _ in 1..generation {
            let trace = run.step_traced().expect(TRACEABLE);
            kept = (0..2 * size).filter(|&index| trace.survived[index]).collect();
            let held: Vec<usize> = kept.iter().map(|&index| letters[index]).collect();
            letters =
                held.iter().copied().chain((0..2 * size).filter(|letter| !held.contains(letter))).collect();
            earlier = trace.pool.members().to_vec();
        }
        let Trace { matings, pool, survived, .. } = run.step_traced().expect(TRACEABLE);
        let traceable = run.traceable().expect(TRACEABLE);
        let mut halfway = matings.iter().flat_map(|mating| &mating.after_crossover);
        Ok(Record {
            strings: traceable.layout().strings().to_vec(),
            crossed: Individual::all(&mut halfway, &letters[size..], traceable),
            pool: Individual::all(&mut pool.genomes().iter(), &letters, traceable),
            merged: pool.members().to_vec(),
            earlier,
            kept,
            matings,
            survived,
        })
    }

    /// The class's own points, ranked by the engine, of which the best `places` survive.
    pub(super) fn of_points(points: Vec<(Text, Point)>, objectives: usize, places: usize) -> Self {
        let given =
            GivenPoints { points: points.iter().rev().map(|(_, point)| *point).collect(), objectives };
        let merged = Nsga2::new(given, Parts::plain(points.len()), 0).population().members().to_vec();
        // The later first, as it wins a tie.
        let mut order: Vec<usize> = (0..merged.len()).rev().collect();
        order.stable_sort_by(|&a, &b| {
            merged[a].rank.cmp(&merged[b].rank).then(merged[b].crowding.total_cmp(&merged[a].crowding))
        });
        order.truncate(places);
        let individual = |(letter, (name, point))| Individual {
            letter,
            name,
            genes: Genes::default(),
            score: Score::feasible(point),
            plan: String::new(),
        };
        Record {
            strings: Vec::new(),
            pool: points.into_iter().enumerate().map(individual).collect(),
            earlier: merged.clone(),
            kept: (0..merged.len()).collect(),
            matings: Vec::new(),
            crossed: Vec::new(),
            survived: (0..merged.len()).map(|index| order.contains(&index)).collect(),
            merged,
        }
    }

    pub(super) fn size(&self) -> usize {
        self.kept.len()
    }

    /// How many survive.
    pub(super) fn places(&self) -> usize {
        self.survived.iter().filter(|survived| **survived).count()
    }

    /// With the rank and the crowding distance that the tournaments used.
    pub(super) fn parent(&self, index: usize) -> &Member {
        &self.earlier[self.kept[index]]
    }
}

impl Individual {
    fn all(
        genomes: &mut dyn Iterator<Item = &Genes>,
        letters: &[usize],
        traceable: &mut dyn Traceable,
    ) -> Vec<Self> {
        let individual = |(genes, &letter): (&Genes, &usize)| {
            let mut repaired = genes.clone();
            let score = traceable.score(&mut repaired);
            Individual {
                letter,
                name: scene::letter(letter),
                genes: genes.clone(),
                score,
                plan: traceable.decode(&repaired).as_json().into(),
            }
        };
        genomes.zip(letters).map(individual).collect()
    }
}

/// A problem whose first population is these points, last first.
struct GivenPoints {
    points: Vec<Point>,
    objectives: usize,
}

impl Problem for GivenPoints {
    type Genome = Point;

    fn objectives(&self) -> usize {
        self.objectives
    }

    fn start(&mut self, _: &mut Rng) -> Point {
        self.points.pop().expect("the population has a place for each point")
    }

    fn cross(&mut self, _: &mut Point, _: &mut Point, _: &mut Rng) {}

    fn mutate(&mut self, _: &mut Point, _: &mut Rng) {}

    fn score(&mut self, point: &mut Point) -> Score {
        Score::feasible(*point)
    }
}
