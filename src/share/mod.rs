//! What one person sends another: as a link, or as a file. `docs/formats.md` describes both.

mod compact;
pub mod envelope;
mod kept;
mod message;
mod table;

pub use kept::{Description, Kept, Solved};
pub use message::{Message, Standing};
pub use table::SharedTable;

use crate::problems::{Instance, Plan, Scenario};
use crate::ranking::Preferences;
use crate::run::Settings;
use crate::text::{Text, share as say};
use compact::Compact;
use serde::{Deserialize, Serialize};

/// What a plan's link starts with, before its version.
const TAG: &str = "v";
const FILE_FORMAT: u32 = 1;
/// Longer links are cut by some mail and chat programs.
pub const SAFE_LENGTH: usize = 8_000;

/// A scenario with all that reproduces its front, its ranking and the selected plan.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shared {
    /// `stop_after` holds the generations done.
    #[serde(default)]
    pub settings: Settings,
    #[serde(default)]
    pub preferences: Preferences,
    /// The sender's front, by `Front::fingerprint`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub front: Option<u32>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub selected: Option<Plan>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub standing: Option<Standing>,
    #[serde(default, skip_serializing_if = "Message::is_empty")]
    pub message: Message,
    pub scenario: Scenario,
}

/// Written first, so that a file can be told from a result by its start.
#[derive(Serialize, Deserialize)]
struct File<T> {
    freightfront_scenario: u32,
    shared: T,
}

impl Shared {
    pub fn new(scenario: Scenario, settings: Settings) -> Self {
        Shared {
            scenario,
            settings,
            preferences: Preferences::default(),
            front: None,
            selected: None,
            standing: None,
            message: Message::default(),
        }
    }

    /// What follows the `#` of a link.
    pub fn to_fragment(&self) -> String {
        envelope::seal(TAG, &Compact::of(self))
    }

    /// Takes a whole link, or its fragment.
    pub fn from_link(link: &str) -> Result<Self, Text> {
        envelope::open::<Compact>(TAG, link.rsplit_once('#').map_or(link, |(_, fragment)| fragment))?.expand()
    }

    pub fn to_file(&self) -> String {
        let file = File { freightfront_scenario: FILE_FORMAT, shared: self };
        serde_json::to_string(&file).expect("a scenario holds only text, numbers, lists and maps") + "\n"
    }

    /// Whether a JSON text is a scenario file, and not a result.
    pub fn is_file(json: &str) -> bool {
        json.contains("\"freightfront_scenario\"")
    }

    pub fn from_file(json: &str) -> Result<Self, Text> {
        let json = json.trim_start_matches('\u{feff}');
        let unreadable = |fault: serde_json::Error| say::unreadable_file(fault.to_string());
        if !Shared::is_file(json) && serde_json::from_str::<serde::de::IgnoredAny>(json).is_ok() {
            return Err(crate::text::read::FOREIGN_JSON);
        }
        let version: File<Option<serde::de::IgnoredAny>> = serde_json::from_str(json).map_err(unreadable)?;
        if version.freightfront_scenario > FILE_FORMAT {
            return Err(say::newer_file(version.freightfront_scenario));
        }
        serde_json::from_str(json).map(|file: File<Shared>| file.shared).map_err(unreadable)
    }

    /// Whether reproducing the front would take much longer than a run with the default settings.
    pub fn is_long(&self, instance: &Instance) -> bool {
        const TIMES_USUAL: f64 = 2.0;
        const SECONDS: f64 = 10.0;
        const CORES: u32 = 4;
        let work = |settings: &Settings| {
            let setup = settings.resolve(instance).ok()?;
            let plans = f64::from(setup.population)
                * f64::from(setup.neighbourhood_moves.max(2))
                * f64::from(setup.searches.div_ceil(CORES));
            let brief = setup.seconds.is_some_and(|seconds| seconds <= SECONDS);
            Some(plans * if brief { 1.0 } else { f64::from(setup.last_generation.max(1)) })
        };
        let usual = work(&Settings::of(self.settings.algorithm, 1));
        work(&self.settings).zip(usual).is_some_and(|(asked, usual)| asked > TIMES_USUAL * usual)
    }
}
