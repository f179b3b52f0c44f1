//! One generation of NSGA-II, step by step.

mod background;
mod breeding;
mod content;
mod genes;
mod plot;
mod ranking;
mod record;
mod spaces;
mod survival;

pub use genes::{Gene, GeneTable, Source};
pub use record::Record;

use super::scene::{Look, Phase, Scene, Step, Walk};
use super::{Address, replay};
use crate::charts::Mark;
use crate::engine::{Bounds, Point};
use crate::problems::Instance;
use crate::scenario::Diagnostics;
use crate::text::Text;
use crate::text::lesson::generation as say;
use record::Individual;

pub struct Generation {
    instance: Instance,
    number: u32,
    record: Record,
    true_front: Vec<Vec<Point>>,
    /// Around all that the generation shows, so that the axes hold still.
    bounds: Bounds,
    /// What lies behind the individuals in decision space.
    background: Vec<Mark>,
}

#[derive(Clone, Copy)]
enum Stage {
    Population,
    Domination,
    Fronts,
    Crowding,
    Tournaments,
    Crossover,
    Mutation,
    Merge,
    Survival,
    Next,
}

/// With its name in links, and its first line of pseudocode.
static STAGES: [(Stage, &str, Text, usize); 10] = [
    (Stage::Population, "population", say::POPULATION, 0),
    (Stage::Domination, "domination", say::DOMINATION, 2),
    (Stage::Fronts, "fronts", say::FRONTS, 3),
    (Stage::Crowding, "crowding", say::CROWDING, 4),
    (Stage::Tournaments, "tournaments", say::TOURNAMENTS, 5),
    (Stage::Crossover, "crossover", say::CROSSOVER, 6),
    (Stage::Mutation, "mutation", say::MUTATION, 7),
    (Stage::Merge, "merge", say::MERGE, 8),
    (Stage::Survival, "survival", say::SURVIVAL, 10),
    (Stage::Next, "next", say::NEXT, 12),
];

impl Generation {
    /// The record must have been taken for this address.
    pub fn new(address: &Address, record: Record) -> Result<Self, Diagnostics> {
        let problem = address.problem();
        let true_front = replay::true_front(problem);
        let individuals = record.pool.iter().chain(&record.crossed).map(|individual| &individual.score.point);
        let bounds = spaces::frame(Bounds::of(individuals), &true_front.concat());
        let (instance, background) = (super::instance(problem)?, background::marks(problem));
        Ok(Generation { instance, number: address.generation(), record, true_front, bounds, background })
    }

    fn parents(&self) -> &[Individual] {
        &self.record.pool[..self.record.size()]
    }
}

impl Walk for Generation {
    fn phases(&self) -> Vec<Phase> {
        let steps = |stage| match stage {
            Stage::Population | Stage::Next => 1,
            Stage::Domination => self.domination_subjects().len(),
            Stage::Fronts => self.fronts(),
            Stage::Crowding => self.crowding_subjects().len(),
            Stage::Tournaments => 2 * self.record.matings.len(),
            Stage::Crossover | Stage::Mutation => self.record.matings.len(),
            Stage::Merge | Stage::Survival => 2,
        };
        STAGES
            .iter()
            .map(|(stage, name, title, _)| Phase { name, title: title.clone(), steps: steps(*stage) })
            .collect()
    }

    fn code(&self) -> Vec<Text> {
        super::scene::lines(&say::CODE)
    }

    fn scene(&self, Step { phase, index }: Step, look: Look) -> Scene {
        let (stage, _, _, first_line) = STAGES[phase];
        let plot = self.plot(look.pair);
        let pointed = self.record.pool.iter().position(|individual| Some(individual.letter) == look.pointed);
        let parent = pointed.filter(|&index| index < self.record.size());
        let content = match stage {
            Stage::Population => self.population(),
            Stage::Domination => self.domination(parent.unwrap_or(self.domination_subjects()[index]), &plot),
            Stage::Fronts => self.peeling(index as u32, &plot),
            Stage::Crowding => self.crowding(parent.unwrap_or(self.crowding_subjects()[index]), &plot),
            Stage::Tournaments => self.tournament(index, &plot),
            Stage::Crossover => self.crossover(index),
            Stage::Mutation => self.mutation(index),
            Stage::Merge if index == 0 => self.merge(),
            Stage::Merge => self.resort(&plot),
            Stage::Survival if index == 0 => self.fill(&plot),
            Stage::Survival => self.cut(pointed, &plot),
            Stage::Next => self.survivors(),
        };
        let line = match stage {
            Stage::Population => usize::from(self.number > 1),
            Stage::Merge | Stage::Survival => first_line + index,
            _ => first_line,
        };
        Scene { line, ..self.show(content, look.pointed, &plot) }
    }
}
