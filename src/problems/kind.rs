//! Which problem a scenario poses, and all that follows from the list of problems.

use super::textbook::Textbook;
use super::{Kind, Listed, Models};
use crate::engine::Algorithm;
use crate::scenario::input::Input;
use std::sync::Arc;

/// Declares `Kind`, `Models` and `each_model!`. It takes a `$` first, to write that macro with.
///
/// Each function is a `match` of its own, so that a program links only the code that it calls.
macro_rules! problems {
    ($d:tt $($(#[$doc:meta])* $variant:ident in $folder:ident;)*) => {
        use crate::engine::Rng;
        use crate::scenario::input::Input;
        use crate::scenario::schema::{Declaration, Objectives};
        use crate::scenario::{Tables, limits};
        use crate::text::Text;
        use std::sync::Arc;

        /// A problem, written in files by its name.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        #[serde(into = "&str", try_from = "String")]
        #[non_exhaustive]
        pub enum Kind {
            $($(#[$doc])* $variant,)*
            /// A test problem whose true front is known.
            Textbook(textbook::Textbook),
        }

        #[derive(Clone)]
        pub(crate) enum Models {
            $($variant(Arc<$folder::$variant>),)*
            Textbook(Arc<textbook::Textbook>),
        }

        /// Runs generic code on whichever model an instance holds, with its labels in force.
        macro_rules! each_model {
            ($d instance:expr, $d model:ident => $d body:expr) => {{
                let _in_force = $d instance.labels.enter();
                match &$d instance.model {
                    $(crate::problems::Models::$variant($d model) => $d body,)*
                    crate::problems::Models::Textbook($d model) => $d body,
                }
            }};
        }
        pub(crate) use each_model;

        /// Runs generic code with `$model` as the type of a problem's model.
        macro_rules! each_kind {
            ($d problem:expr, $d model:ident => $d body:expr) => {
                match $d problem {
                    $(crate::problems::Kind::$variant => {
                        type $d model = crate::problems::$folder::$variant;
                        $d body
                    })*
                    crate::problems::Kind::Textbook(_) => {
                        type $d model = crate::problems::textbook::Textbook;
                        $d body
                    }
                }
            };
        }
        pub(crate) use each_kind;

        $(impl Listed for $folder::$variant {
            fn checked(_: Kind, input: &mut Input) -> Option<Models> {
                Tabular::build(input).map(Arc::new).map(Models::$variant)
            }

            fn within(model: &Models) -> &Arc<Self> {
                if let Models::$variant(model) = model { model } else { unreachable!() }
            }
        })*

        impl Kind {
            /// The problems that take tables.
            pub const TABULAR: &[Kind] = &[$(Kind::$variant),*];

            /// As files and the command line write it: `relief`, `zdt1`.
            pub fn name(self) -> &'static str {
                match self {
                    $(Kind::$variant => stringify!($folder),)*
                    Kind::Textbook(textbook) => textbook.name(),
                }
            }
        }

        #[doc(hidden)]
        impl Kind {
            pub fn declaration(self) -> &'static Declaration {
                match self {
                    $(Kind::$variant => $folder::$variant::DECLARATION,)*
                    Kind::Textbook(textbook) => textbook.declaration(),
                }
            }

            pub fn example(self) -> Option<&'static examples::Example> {
                match self {
                    $(Kind::$variant => Some($folder::$variant::EXAMPLE),)*
                    Kind::Textbook(_) => None,
                }
            }

            /// What follows from the scenario's parameters and is to be shown beside them.
            pub fn parameter_note(self, scenario: &Scenario) -> Option<Text> {
                match self {
                    $(Kind::$variant => $folder::$variant::parameter_note(scenario),)*
                    Kind::Textbook(_) => None,
                }
            }

            /// A made-up scenario that can be solved. `size` counts its cities, customers or orders, within
            /// `limits::GENERATED`. A textbook problem has one size.
            pub fn generate(self, size: usize, seed: u64) -> Scenario {
                let (size, rng) = (size.clamp(1, limits::GENERATED), &mut Rng::new(seed));
                match self {
                    $(Kind::$variant => $folder::$variant::generate(size, rng),)*
                    Kind::Textbook(_) => Scenario::new(self),
                }
            }

            /// In a `const` block, this links the code of that problem alone.
            pub const fn code(self) -> Code {
                each_kind!(self, M => Code::of::<M>())
            }

            fn objectives(self, tables: Tables) -> Objectives {
                match self {
                    $(Kind::$variant => <$folder::$variant as Tabular>::objectives(tables),)*
                    Kind::Textbook(textbook) => textbook.declaration().default_objectives(),
                }
            }
        }
    };
}
pub(super) use problems;

impl Listed for Textbook {
    fn checked(problem: Kind, _: &mut Input) -> Option<Models> {
        if let Kind::Textbook(textbook) = problem { Some(Models::Textbook(Arc::new(textbook))) } else { None }
    }

    fn within(model: &Models) -> &Arc<Self> {
        if let Models::Textbook(model) = model { model } else { unreachable!() }
    }
}

impl Kind {
    /// Stands for all the textbook problems, which share their code.
    #[doc(hidden)]
    pub const TEXTBOOK: Kind = Kind::Textbook(Textbook::ALL[0]);

    /// The problems that plan logistics: all that take tables but [`Kind::Formulas`].
    pub const LOGISTICS: &[Kind] = match Kind::TABULAR {
        [logistics @ .., Kind::Formulas] => logistics,
        _ => panic!("formulas stay last in the list of problems"),
    };

    /// The inverse of [`Kind::name`].
    pub fn from_name(name: &str) -> Option<Kind> {
        let textbooks = Textbook::ALL.iter().copied().map(Kind::Textbook);
        Kind::TABULAR.iter().copied().chain(textbooks).find(|kind| kind.name() == name)
    }
}

impl Algorithm {
    /// Whether it can be run on this problem.
    pub fn solves(self, problem: Kind) -> bool {
        problem.declaration().allows(self)
    }

    #[doc(hidden)]
    pub fn all_for(problem: Kind) -> impl Iterator<Item = Algorithm> {
        Algorithm::ALL.iter().copied().filter(move |algorithm| algorithm.solves(problem))
    }
}

impl From<Kind> for &str {
    fn from(kind: Kind) -> Self {
        kind.name()
    }
}

impl TryFrom<String> for Kind {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        Kind::from_name(&name).ok_or_else(|| format!("unknown problem `{name}`"))
    }
}
