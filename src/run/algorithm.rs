//! The algorithms, by name.

use crate::problems::Kind;
use crate::text::{Text, run as say};
use serde::{Deserialize, Serialize};
use std::str::FromStr;

macro_rules! algorithms {
    ($($variant:ident $name:literal $title:ident $help:ident $problem:expr;)*) => {
        /// An algorithm, written in files and on the command line by its name.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Algorithm { $(#[serde(rename = $name)] $variant),* }

        impl Algorithm {
            /// Every algorithm, with `auto` first.
            pub const ALL: &[Algorithm] = &[$(Algorithm::$variant),*];

            /// As files and the command line write it: `auto`, `nsga2-avns`.
            pub fn name(self) -> &'static str {
                [$($name),*][self as usize]
            }

            #[doc(hidden)]
            pub fn title(self) -> Text {
                match self { $(Algorithm::$variant => say::$title),* }
            }

            #[doc(hidden)]
            pub fn help(self) -> Text {
                match self { $(Algorithm::$variant => say::$help),* }
            }

            /// Whether it can be run on this problem.
            pub fn solves(self, problem: Kind) -> bool {
                let only: Option<&str> = [$($problem),*][self as usize];
                only.is_none_or(|only| only == problem.name())
            }
        }
    };
}

algorithms! {
    Auto "auto" AUTO AUTO_HELP None;
    Nsga2 "nsga2" NSGA2 NSGA2_HELP None;
    Insga2 "insga2" INSGA2 INSGA2_HELP None;
    Nsga2Rd "nsga2-rd" NSGA2_RD NSGA2_RD_HELP Some("dispatch");
    Nsga2Gs "nsga2-gs" NSGA2_GS NSGA2_GS_HELP Some("metro");
    Nsga2Avns "nsga2-avns" NSGA2_AVNS NSGA2_AVNS_HELP Some("production");
    Sade "sade" SADE SADE_HELP Some("production");
    Hgapso "hgapso" HGAPSO HGAPSO_HELP Some("production");
    ModeAvns "mode-avns" MODE_AVNS MODE_AVNS_HELP Some("production");
    MoeadAvns "moead-avns" MOEAD_AVNS MOEAD_AVNS_HELP Some("production");
}

#[doc(hidden)]
impl Algorithm {
    pub fn all_for(problem: Kind) -> impl Iterator<Item = Algorithm> {
        Algorithm::ALL.iter().copied().filter(move |algorithm| algorithm.solves(problem))
    }

    /// Whether it has the settings `neighbourhood_moves` and `score_reset`.
    pub(crate) fn has_neighbourhoods(self) -> bool {
        self.name().ends_with("-avns")
    }
}

impl FromStr for Algorithm {
    type Err = Text;

    fn from_str(name: &str) -> Result<Self, Text> {
        let found = Algorithm::ALL.iter().copied().find(|algorithm| algorithm.name() == name);
        found.ok_or_else(|| {
            say::unknown_algorithm(name, Text::list(Algorithm::ALL.iter().map(|known| known.name())))
        })
    }
}
