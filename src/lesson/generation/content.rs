//! Which individuals a step shows, and how that becomes a scene.

use super::genes::{GeneRow, GeneTable};
use super::plot::Plot;
use super::sorting::Progress;
use super::{Generation, Individual};
use crate::cells;
use crate::charts::{Cell, Heading, Ink, Key, Mark, Shape, Sheet, Swatch};
use crate::lesson::scene::{Emphasis, Group, Scene, Token, rounded};
use crate::text::Text;
use crate::text::lesson::generation as say;

/// Of crowding distances, in tables and sentences alike.
pub(super) const CROWDING_DECIMALS: usize = 3;

/// How a kind of individual is drawn.
pub(super) type Style = (Ink, Shape);

pub(super) const PARENT: Style = (Ink::Series(0), Shape::Circle);
pub(super) const CHILD: Style = (Ink::Series(2), Shape::Diamond);
pub(super) const NEUTRAL: Style = (Ink::Muted, Shape::Circle);
pub(super) const DROPPED: Style = (Ink::Alert, Shape::Cross);

pub(super) fn front_style(rank: u32) -> Style {
    (Ink::Series(rank as usize), Shape::series(rank as usize % 4))
}

pub(super) fn key((ink, shape): Style, label: Text) -> Key {
    Key::new(Swatch::Dot(shape), ink, label)
}

/// An individual as one step shows it.
#[derive(Clone)]
pub(super) struct Entry<'a> {
    pub who: &'a Individual,
    pub style: Style,
    pub emphasis: Emphasis,
    /// Entries of one group stand together. With none, the entry is only in the pictures.
    pub group: Text,
    /// These two are given once the lesson has come to them.
    pub rank: Option<u32>,
    pub crowding: Option<f64>,
}

impl<'a> Entry<'a> {
    pub fn new(who: &'a Individual, style: Style, group: Text) -> Self {
        Entry { who, style, emphasis: Emphasis::Plain, group, rank: None, crowding: None }
    }

    pub fn with(self, emphasis: Emphasis) -> Self {
        Entry { emphasis, ..self }
    }

    pub fn token(&self) -> Token {
        Token { who: self.who.letter, name: self.who.name(), ink: self.style.0, emphasis: self.emphasis }
    }
}

impl Individual {
    pub fn name(&self) -> Text {
        self.name.clone()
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
pub(super) struct Content<'a> {
    pub sentences: Vec<Text>,
    /// In the order of the table. There is at least one.
    pub entries: Vec<Entry<'a>>,
    /// Behind the entries in objective space.
    pub backdrop: Vec<Mark>,
    /// In both spaces.
    pub arrows: Vec<[&'a Individual; 2]>,
    /// As they were before this step changed them.
    pub before: Vec<&'a Individual>,
    pub legend: Vec<Key>,
    /// Whose plan is drawn; else the first entry's.
    pub focus: Option<&'a Individual>,
    /// The gene strings to compare; else those of the focus alone.
    pub gene_rows: Vec<GeneRow<'a>>,
    /// Shown after the entries' own groups.
    pub mating_pool: Vec<Token>,
    /// The step answers the pointer itself, so no shading is added for it.
    pub is_pointed: bool,
    /// The picture of the sorting stands in for decision space.
    pub sorting: Option<Progress>,
}

impl Generation {
    pub(super) fn show<'a>(&'a self, mut content: Content<'a>, pointed: Option<usize>, plot: &Plot) -> Scene {
        if let Some(entry) = content.entries.iter_mut().find(|entry| Some(entry.who.letter) == pointed) {
            (entry.emphasis, content.focus) = (Emphasis::Lead, Some(entry.who));
            if !content.is_pointed {
                content.backdrop.splice(0..0, plot.shading(&entry.who.score));
            }
        }
        let focus = content.focus.unwrap_or(content.entries[0].who);
        if content.gene_rows.is_empty() && self.run.is_some() {
            content.gene_rows.push(GeneRow::plain(focus.name(), &focus.genes));
        }
        let grouped =
            content.entries.chunk_by(|a, b| a.group == b.group).filter(|group| !group[0].group.is_empty());
        let group = |entries: &[Entry]| Group {
            title: entries[0].group.clone(),
            tokens: entries.iter().map(Entry::token).collect(),
        };
        let mut groups: Vec<Group> = grouped.map(group).collect();
        if !content.mating_pool.is_empty() {
            groups.push(Group { title: say::MATING_POOL, tokens: content.mating_pool.clone() });
        }
        Scene {
            sentence: Text::sentences(&content.sentences),
            exhibits: [
                content
                    .sorting
                    .map_or_else(|| self.decision_space(&content, focus, plot), |shown| self.sorting(shown)),
                self.objective_space(&content, plot),
            ],
            sheet: self.sheet(&content.entries, plot),
            rows: content.entries.iter().map(|entry| entry.who.letter).collect(),
            focus: content.focus.map(|who| who.letter),
            groups,
            genes: GeneTable::new(&self.record.strings, &content.gene_rows),
            ..Scene::default()
        }
    }

    fn sheet(&self, entries: &[Entry], plot: &Plot) -> Sheet {
        let has_violations = self.record.pool.iter().any(|who| !who.score.is_feasible());
        let mut titles = vec![self.noun()];
        titles.extend(plot.objectives.iter().map(|objective| objective.heading()));
        titles
            .extend(has_violations.then_some(say::VIOLATION).into_iter().chain([say::FRONT, say::CROWDING]));
        let row = |Entry { who, rank, crowding, .. }: &Entry| {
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
        let mut sheet = Sheet::new(titles.into_iter().map(Heading::new), entries.iter().map(row));
        for (heading, decimals) in sheet.headings[1..].iter_mut().zip(&plot.decimals) {
            heading.decimals = Some(*decimals);
        }
        sheet
    }
}
