//! What a step of a walk-through shows.

use super::GeneTable;
use crate::charts::{Chart, Ink, Sheet};
use crate::text::{Lang, Text};

/// More than any lesson has individuals, alternatives or customers.
const PICKS: usize = 1_024;

/// A lesson that goes step by step. A scene depends on nothing but its step, so going back shows what was there.
pub trait Walk: Send + Sync {
    /// Each has at least one step.
    fn phases(&self) -> Vec<Phase>;

    /// The pseudocode, indented with spaces.
    fn code(&self) -> Vec<Text>;

    /// With three objectives, the pairs that can be drawn.
    fn pairs(&self) -> Vec<Text> {
        Vec::new()
    }

    /// The step must be within `phases`.
    fn scene(&self, step: Step, look: Look) -> Scene;
}

#[derive(Clone, Debug, PartialEq)]
pub struct Phase {
    /// As links write it.
    pub name: &'static str,
    pub title: Text,
    pub steps: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Step {
    pub phase: usize,
    pub index: usize,
}

/// What the viewer has asked to see.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Look {
    pub pointed: Option<usize>,
    /// With three objectives, which pair is drawn.
    pub pair: usize,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub sentence: Text,
    /// The line of pseudocode that is lit.
    pub line: usize,
    pub exhibits: [Exhibit; 2],
    /// The numbers behind the exhibits.
    pub sheet: Sheet,
    /// Whom each row of the sheet is about.
    pub rows: Vec<usize>,
    /// Whom the step is about.
    pub focus: Option<usize>,
    /// Everyone shown, in the groups that this step puts them in.
    pub groups: Vec<Group>,
    pub genes: GeneTable,
    /// The exhibit that the step is about, which a projector shows large.
    pub lead: usize,
    pub aside: Aside,
}

/// What a projector shows beside the lead.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Aside {
    #[default]
    Numbers,
    OtherExhibit,
    Groups,
    Genes,
}

impl Aside {
    pub fn name(self) -> &'static str {
        ["numbers", "exhibit", "groups", "genes"][self as usize]
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Exhibit {
    pub title: Text,
    pub chart: Chart,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub title: Text,
    pub tokens: Vec<Token>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    pub who: usize,
    pub name: Text,
    pub ink: Ink,
    pub emphasis: Emphasis,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Emphasis {
    Faint,
    Plain,
    Lead,
}

/// A `pick` for one of someone's several dots. They need different ones to glide each to its own place.
pub(super) fn pick(who: usize, dot: usize) -> usize {
    who + PICKS * dot
}

/// Whose mark has this `pick`.
pub fn picked(pick: usize) -> usize {
    pick % PICKS
}

/// A to Z, and then A′ to Z′.
pub(super) fn letter(who: usize) -> Text {
    Text::of(format!("{}{}", char::from(b'A' + (who % 26) as u8), "′".repeat(who / 26)))
}

/// The value as it reads with this many decimals, so that a table shows what a sentence says.
pub(super) fn rounded(value: f64, decimals: usize) -> f64 {
    format!("{value:.decimals$}").parse().unwrap_or(value)
}

pub(super) fn lines(code: &Text) -> Vec<Text> {
    let line = |index| Text::each(|lang| code.get(lang).lines().nth(index).unwrap_or_default().into());
    (0..code.get(Lang::En).lines().count()).map(line).collect()
}
