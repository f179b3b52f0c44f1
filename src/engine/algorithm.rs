//! The algorithms, by name.

use crate::text::{Text, run as say};
use serde::{Deserialize, Serialize};
use std::str::FromStr;

macro_rules! algorithms {
    ($($variant:ident $name:literal $title:ident $help:ident;)*) => {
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
        }
    };
}

algorithms! {
    Auto "auto" AUTO AUTO_HELP;
    Nsga2 "nsga2" NSGA2 NSGA2_HELP;
    Insga2 "insga2" INSGA2 INSGA2_HELP;
    Nsga2Rd "nsga2-rd" NSGA2_RD NSGA2_RD_HELP;
    Nsga2Gs "nsga2-gs" NSGA2_GS NSGA2_GS_HELP;
    Nsga2Avns "nsga2-avns" NSGA2_AVNS NSGA2_AVNS_HELP;
    Sade "sade" SADE SADE_HELP;
    Hgapso "hgapso" HGAPSO HGAPSO_HELP;
    ModeAvns "mode-avns" MODE_AVNS MODE_AVNS_HELP;
    MoeadAvns "moead-avns" MOEAD_AVNS MOEAD_AVNS_HELP;
    Nsga3 "nsga3" NSGA3 NSGA3_HELP;
    Spea2 "spea2" SPEA2 SPEA2_HELP;
    Moead "moead" MOEAD MOEAD_HELP;
}

#[doc(hidden)]
impl Algorithm {
    /// Whether it needs nothing of a problem but its gene strings.
    pub(crate) fn is_general(self) -> bool {
        use Algorithm::*;
        matches!(self, Auto | Nsga2 | Insga2 | Nsga3 | Spea2 | Moead)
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
