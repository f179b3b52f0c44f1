//! One generation of NSGA-II, step by step; or only its sorting and its cut, on the class's own points.

mod background;
mod breeding;
mod content;
mod genes;
mod plot;
mod ranking;
mod record;
mod sorting;
mod spaces;
mod survival;

pub use genes::{Gene, GeneTable, Source};
pub use record::Record;

use super::scene::{Aside, Look, Phase, Scene, Step, Walk};
use super::{Address, Setting, replay};
use crate::engine::{Bounds, Point};
use crate::problems::Instance;
use crate::ranking::{Criterion, Direction};
use crate::scenario::Diagnostics;
use crate::scenario::schema::{Objective, Objectives};
use crate::text::Text;
use crate::text::lesson::generation as say;
use background::DecisionSpace;
use record::Individual;
use sorting::Progress;

pub struct Generation {
    objectives: Objectives,
    record: Record,
    /// `None` for the class's own points.
    run: Option<Searched>,
    true_front: Vec<Vec<Point>>,
    /// Around all that the generation shows, so that the axes hold still.
    bounds: Bounds,
}

/// The run that a generation is part of.
struct Searched {
    instance: Instance,
    generation: u32,
    /// The chance that a child is mutated.
    mutation: f64,
    space: Option<DecisionSpace>,
}

#[derive(Clone, Copy, PartialEq)]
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

/// Those that need no genes.
static POINT_STAGES: [(Stage, &str, Text, usize); 5] = [
    (Stage::Population, "points", say::POINTS, 0),
    (Stage::Domination, "domination", say::DOMINATION, 1),
    (Stage::Fronts, "fronts", say::FRONTS, 2),
    (Stage::Crowding, "crowding", say::CROWDING, 3),
    (Stage::Survival, "cut", say::THE_CUT, 4),
];

impl Generation {
    /// The record must have been taken for this address.
    pub fn new(address: &Address, record: Record) -> Result<Self, Diagnostics> {
        let (instance, true_front) =
            (Instance::build(&address.scenario())?, replay::true_front(address.problem()));
        let individuals = record.pool.iter().chain(&record.crossed).map(|individual| &individual.score.point);
        let bounds = spaces::frame(Bounds::of(individuals), &true_front.concat());
        let (objectives, space) = (instance.objectives().clone(), DecisionSpace::of(&instance));
        let run = Searched {
            instance,
            generation: address.generation(),
            mutation: address.get(Setting::Mutation),
            space,
        };
        Ok(Generation { objectives, record, run: Some(run), true_front, bounds })
    }

    /// Only the sorting and the cut, on the address's worksheet.
    pub fn of_points(address: &Address) -> Self {
        let worksheet = address.worksheet();
        let objective = |(at, column): (usize, &Criterion)| Objective {
            name: format!("f{}", at + 1).into(),
            title: worksheet.title(at),
            unit: Text::EMPTY,
            maximised: column.direction != Direction::Min,
        };
        let objectives: Objectives = worksheet.table().columns.iter().enumerate().map(objective).collect();
        let named = |(row, values): (usize, &Vec<f64>)| (worksheet.name(row), objectives.point(values));
        let points: Vec<(Text, Point)> = worksheet.table().scores().iter().enumerate().map(named).collect();
        let bounds = Bounds::of(points.iter().map(|(_, point)| point));
        let record = Record::of_points(points, objectives.len(), address.get(Setting::Keep) as usize);
        Generation { objectives, record, run: None, true_front: Vec::new(), bounds }
    }

    fn stages(&self) -> &'static [(Stage, &'static str, Text, usize)] {
        if self.run.is_some() { &STAGES } else { &POINT_STAGES }
    }

    fn number(&self) -> u32 {
        self.run.as_ref().map_or(1, |run| run.generation)
    }

    fn noun(&self) -> Text {
        if self.run.is_some() { say::INDIVIDUAL } else { say::POINT }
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
        self.stages()
            .iter()
            .map(|(stage, name, title, _)| Phase { name, title: title.clone(), steps: steps(*stage) })
            .collect()
    }

    fn code(&self) -> Vec<Text> {
        super::scene::lines(&if self.run.is_some() { say::CODE } else { say::POINTS_CODE })
    }

    fn pairs(&self) -> Vec<Text> {
        let title =
            |axes: &[usize; 2]| Text::join(axes.map(|axis| &self.objectives[axis].title), &Text::of(" × "));
        Generation::PAIRS.iter().filter(|_| self.objectives.len() == 3).map(title).collect()
    }

    fn scene(&self, Step { phase, index }: Step, look: Look) -> Scene {
        let (stage, _, _, first_line) = self.stages()[phase];
        let plot = self.plot(look.pair);
        let pointed = self.record.pool.iter().position(|individual| Some(individual.letter) == look.pointed);
        let parent = pointed.filter(|&index| index < self.record.size());
        let mut content = match stage {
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
            Stage::Population => usize::from(self.number() > 1),
            Stage::Merge | Stage::Survival => first_line + index,
            _ => first_line,
        };
        content.sorting = match (stage, index) {
            (Stage::Merge, 0) => Some(Progress::Pooled),
            (Stage::Merge, _) => Some(Progress::Sorted),
            (Stage::Crowding, _) if self.run.is_none() => Some(Progress::Sorted),
            (Stage::Survival, 0) => Some(Progress::Counted),
            (Stage::Survival | Stage::Next, _) => Some(Progress::Cut),
            _ => None,
        };
        let (lead, aside) = match stage {
            Stage::Population if self.run.is_some() => (1, Aside::OtherExhibit),
            Stage::Population | Stage::Domination | Stage::Crowding => (1, Aside::Numbers),
            Stage::Fronts | Stage::Tournaments => (1, Aside::Groups),
            Stage::Crossover | Stage::Mutation => (0, Aside::Genes),
            Stage::Merge | Stage::Survival | Stage::Next => (0, Aside::OtherExhibit),
        };
        Scene { line, lead, aside, ..self.show(content, look.pointed, &plot) }
    }
}
