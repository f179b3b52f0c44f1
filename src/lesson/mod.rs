//! Lessons for a class. A [`Recording`] is taken from the real engine, off the page's thread; each step
//! of a lesson is then worked out from it as a sentence, charts and a table.

mod address;
mod contrast;
mod generation;
mod matching;
mod replay;
mod scene;
mod setting;
mod topsis;
mod worksheet;

pub use address::{Address, Move};
pub use contrast::{Contrast, ContrastRuns};
pub use generation::{Gene, GeneTable, Generation, Record, Source};
pub use matching::Matching;
pub use replay::Replay;
pub use scene::{Aside, Emphasis, Exhibit, Group, Look, Phase, Scene, Step, Token, Walk, picked};
pub use setting::Setting;
pub use topsis::Topsis;
pub use worksheet::Worksheet;

use crate::problems::textbook::Textbook;
use crate::problems::{Instance, Kind};
use crate::run::Snapshot;
use crate::scenario::Diagnostics;
use crate::text::{Text, lesson as say};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lesson {
    #[default]
    Generation,
    /// Sorting and the cut, on the class's own points.
    Points,
    Replay,
    Contrast(Contrast),
    Topsis,
    Matching,
}

impl Lesson {
    /// One contrast stands for them all.
    pub const ALL: [Lesson; 6] = [
        Lesson::Generation,
        Lesson::Points,
        Lesson::Replay,
        Lesson::Contrast(Contrast::Elitism),
        Lesson::Topsis,
        Lesson::Matching,
    ];

    /// As links write it.
    pub fn name(self) -> &'static str {
        match self {
            Lesson::Generation => "generation",
            Lesson::Points => "points",
            Lesson::Replay => "replay",
            Lesson::Contrast(contrast) => contrast.name(),
            Lesson::Topsis => "topsis",
            Lesson::Matching => "matching",
        }
    }

    fn named(name: &str) -> Option<Lesson> {
        Lesson::ALL
            .into_iter()
            .chain(Contrast::ALL.map(Lesson::Contrast))
            .find(|lesson| lesson.name() == name)
    }

    pub fn title(self) -> Text {
        match self {
            Lesson::Generation => say::GENERATION,
            Lesson::Points => say::OWN_POINTS,
            Lesson::Replay => say::REPLAY,
            Lesson::Contrast(_) => say::CONTRASTS,
            Lesson::Topsis => say::TOPSIS,
            Lesson::Matching => say::MATCHING,
        }
    }

    /// Whether it runs NSGA-II, and so has a problem, a seed and a recording.
    pub fn searches(self) -> bool {
        !self.has_worksheet() && self != Lesson::Matching
    }

    pub fn has_worksheet(self) -> bool {
        matches!(self, Lesson::Points | Lesson::Topsis)
    }
}

/// Every problem that a lesson can search.
pub fn problems() -> Vec<Kind> {
    Textbook::ALL.iter().copied().map(Kind::Textbook).chain(Kind::TABULAR.iter().copied()).collect()
}

/// What the engine did for a lesson.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Recording {
    Generation(Box<Record>),
    /// One run for a replay, and two for a contrast.
    Runs(Vec<Vec<Snapshot>>),
}

impl Recording {
    pub fn of(address: &Address) -> Result<Self, Diagnostics> {
        let (instance, settings) = (Instance::build(&address.scenario())?, address.settings());
        Ok(match address.lesson {
            Lesson::Generation => {
                Recording::Generation(Box::new(Record::take(&instance, &settings, address.generation())?))
            }
            Lesson::Contrast(contrast) => Recording::Runs(contrast.record(&instance, &settings)?),
            _ => Recording::Runs(vec![replay::record(&instance, &settings)?]),
        })
    }
}
