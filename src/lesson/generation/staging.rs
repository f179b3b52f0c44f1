//! Who is on stage in a step, and how that becomes a scene.

use super::genes::{GeneTable, Strand};
use super::plot::Plot;
use super::{Generation, Individual};
use crate::cells;
use crate::charts::{Cell, Heading, Ink, Key, Mark, Shape, Sheet, Swatch};
use crate::lesson::scene::{Emphasis, Group, Scene, Token, letter, rounded};
use crate::text::Text;
use crate::text::lesson::generation as say;

/// Of crowding distances, in tables and sentences alike.
pub(super) const CROWDING_DECIMALS: usize = 3;

/// How a kind of individual is drawn.
pub(super) type Costume = (Ink, Shape);

pub(super) const PARENT: Costume = (Ink::Series(0), Shape::Circle);
pub(super) const CHILD: Costume = (Ink::Series(2), Shape::Diamond);
pub(super) const BYSTANDER: Costume = (Ink::Muted, Shape::Circle);
pub(super) const DROPPED: Costume = (Ink::Alert, Shape::Cross);

pub(super) fn front_costume(rank: u32) -> Costume {
    (Ink::Series(rank as usize), Shape::series(rank as usize % 4))
}

pub(super) fn key((ink, shape): Costume, label: Text) -> Key {
    Key::new(Swatch::Dot(shape), ink, label)
}

#[derive(Clone)]
pub(super) struct Actor<'a> {
    pub who: &'a Individual,
    pub costume: Costume,
    pub emphasis: Emphasis,
    /// Actors of one group stand together. With none, the actor is only in the pictures.
    pub group: Text,
    /// These two are given once the lesson has come to them.
    pub rank: Option<u32>,
    pub crowding: Option<f64>,
}

impl<'a> Actor<'a> {
    pub fn new(who: &'a Individual, costume: Costume, group: Text) -> Self {
        Actor { who, costume, emphasis: Emphasis::Plain, group, rank: None, crowding: None }
    }

    pub fn with(self, emphasis: Emphasis) -> Self {
        Actor { emphasis, ..self }
    }

    pub fn token(&self) -> Token {
        Token { who: self.who.letter, name: self.who.name(), ink: self.costume.0, emphasis: self.emphasis }
    }
}

impl Individual {
    pub fn name(&self) -> Text {
        letter(self.letter)
    }
}

/// "A, C and F", or "none".
pub(super) fn names(individuals: &[&Individual]) -> Text {
    match individuals {
        [] => say::NONE,
        [only] => only.name(),
        [others @ .., last] => {
            say::and(Text::join(others.iter().map(|who| who.name()), &say::COMMA), last.name())
        }
    }
}

#[derive(Default)]
pub(super) struct Staging<'a> {
    pub sentences: Vec<Text>,
    /// In the order of the table. There is at least one.
    pub actors: Vec<Actor<'a>>,
    /// Behind the actors in objective space.
    pub backdrop: Vec<Mark>,
    /// In both spaces.
    pub arrows: Vec<[&'a Individual; 2]>,
    /// As they were before this step changed them.
    pub ghosts: Vec<&'a Individual>,
    pub legend: Vec<Key>,
    /// Whose plan is drawn; else the first actor's.
    pub focus: Option<&'a Individual>,
    /// The gene strings to compare; else those of the focus alone.
    pub strands: Vec<Strand<'a>>,
    /// Shown after the actors' own groups.
    pub mating_pool: Vec<Token>,
    /// The step answers the pointer itself, so no shading is added for it.
    pub is_pointed: bool,
}

impl Generation {
    pub(super) fn show<'a>(&'a self, mut staging: Staging<'a>, pointed: Option<usize>, plot: &Plot) -> Scene {
        if let Some(actor) = staging.actors.iter_mut().find(|actor| Some(actor.who.letter) == pointed) {
            (actor.emphasis, staging.focus) = (Emphasis::Lead, Some(actor.who));
            if !staging.is_pointed {
                staging.backdrop.splice(0..0, plot.shading(&actor.who.score));
            }
        }
        let focus = staging.focus.unwrap_or(staging.actors[0].who);
        if staging.strands.is_empty() {
            staging.strands.push(Strand::plain(focus.name(), &focus.genes));
        }
        let grouped =
            staging.actors.chunk_by(|a, b| a.group == b.group).filter(|group| !group[0].group.is_empty());
        let group = |actors: &[Actor]| Group {
            title: actors[0].group.clone(),
            tokens: actors.iter().map(Actor::token).collect(),
        };
        let mut groups: Vec<Group> = grouped.map(group).collect();
        if !staging.mating_pool.is_empty() {
            groups.push(Group { title: say::MATING_POOL, tokens: staging.mating_pool.clone() });
        }
        Scene {
            sentence: Text::sentences(&staging.sentences),
            line: 0,
            exhibits: [self.decision_space(&staging, focus, plot), self.objective_space(&staging, plot)],
            sheet: self.sheet(&staging.actors, plot),
            rows: staging.actors.iter().map(|actor| actor.who.letter).collect(),
            focus: staging.focus.map(|who| who.letter),
            groups,
            genes: GeneTable::new(&self.record.strings, &staging.strands),
        }
    }

    fn sheet(&self, actors: &[Actor], plot: &Plot) -> Sheet {
        let has_violations = self.record.pool.iter().any(|who| !who.score.is_feasible());
        let mut titles = vec![say::INDIVIDUAL];
        titles.extend(plot.objectives.iter().map(|objective| objective.heading()));
        titles
            .extend(has_violations.then_some(say::VIOLATION).into_iter().chain([say::FRONT, say::CROWDING]));
        let row = |Actor { who, rank, crowding, .. }: &Actor| {
            let mut row = cells![who.name()];
            row.extend(
                (0..plot.objectives.len())
                    .map(|objective| Cell::from(plot.value(&who.score.point, objective))),
            );
            if has_violations {
                row.push(Cell::from(who.score.violation));
            }
            row.extend(cells![
                rank.map(|rank| rank as usize + 1),
                crowding.map(|room| rounded(room, CROWDING_DECIMALS))
            ]);
            row
        };
        Sheet::new(titles.into_iter().map(Heading::new), actors.iter().map(row))
    }
}
