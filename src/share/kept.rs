//! A piece of work as the browser's storage holds it.

use super::Shared;
use crate::problems::{Kind, Scenario};
use crate::run::{Outcome, Settings};
use crate::text::{Text, share as say};
use serde::{Deserialize, Serialize};

const FORMAT: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Kept {
    pub work: Shared,
    /// Tables with errors, which the user was still mending.
    #[serde(default)]
    pub draft: Option<Scenario>,
    #[serde(default)]
    pub solved: Option<Solved>,
}

/// A result, with what it was made from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solved {
    /// Given if the scenario has been edited since.
    #[serde(default)]
    pub scenario: Option<Scenario>,
    pub settings: Settings,
    pub outcome: Outcome,
}

/// What a list of kept work shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Description {
    pub problem: Kind,
    pub name: String,
    /// Milliseconds since 1970.
    pub time: f64,
    /// Of the tables; `None` for an unchanged example.
    pub checksum: Option<u32>,
}

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    format: u32,
    kept: T,
}

impl Kept {
    pub fn to_json(&self) -> String {
        serde_json::to_string(&Versioned { format: FORMAT, kept: self })
            .expect("work holds only text, numbers, lists and maps")
    }

    pub fn from_json(json: &str) -> Result<Self, Text> {
        let unreadable = |fault: serde_json::Error| say::unreadable_work(fault.to_string());
        let version: Versioned<serde::de::IgnoredAny> = serde_json::from_str(json).map_err(unreadable)?;
        if version.format > FORMAT {
            return Err(say::NEWER_WORK);
        }
        serde_json::from_str(json).map(|stored: Versioned<Kept>| stored.kept).map_err(unreadable)
    }

    pub fn describe(&self, name: String, time: f64) -> Description {
        let scenario = self.draft.as_ref().unwrap_or(&self.work.scenario);
        let checksum = || crc32fast::hash(&serde_json::to_vec(scenario).expect("tables are only text"));
        Description {
            problem: scenario.problem,
            name,
            time,
            checksum: (!scenario.is_built_in()).then(checksum),
        }
    }
}
