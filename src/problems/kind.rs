//! Which problem a scenario poses.

use super::textbook::Textbook;
use super::{dispatch, metro, production, relief};
use crate::decision::Criteria;
use crate::engine::{Point, Rng};
use crate::scenario::schema::Declaration;
use crate::scenario::{Scenario, limits};
use crate::text::Text;
use serde::{Deserialize, Serialize};

/// A problem, written in files by its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "&str", try_from = "String")]
#[non_exhaustive]
pub enum Kind {
    /// Emergency supplies through a hub-and-spoke network.
    Relief,
    /// Low-carbon location, routing and stock allocation.
    Dispatch,
    /// Freight by metro, with a stable matching of hubs and customers.
    Metro,
    /// Making and delivering, with soft windows and fuzzy travel times.
    Production,
    /// A test problem whose true front is known.
    Textbook(Textbook),
}

impl Kind {
    /// The problems that take tables.
    pub const LOGISTICS: &[Kind] = &[Kind::Relief, Kind::Dispatch, Kind::Metro, Kind::Production];

    /// As files and the command line write it: `relief`, `zdt1`.
    pub fn name(self) -> &'static str {
        match self {
            Kind::Relief => "relief",
            Kind::Dispatch => "dispatch",
            Kind::Metro => "metro",
            Kind::Production => "production",
            Kind::Textbook(textbook) => textbook.name(),
        }
    }

    /// The inverse of [`Kind::name`].
    pub fn from_name(name: &str) -> Option<Kind> {
        let textbooks = Textbook::ALL.iter().copied().map(Kind::Textbook);
        Kind::LOGISTICS.iter().copied().chain(textbooks).find(|kind| kind.name() == name)
    }

    #[doc(hidden)]
    pub fn declaration(self) -> &'static Declaration {
        match self {
            Kind::Relief => &relief::DECLARATION,
            Kind::Dispatch => &dispatch::DECLARATION,
            Kind::Metro => &metro::DECLARATION,
            Kind::Production => &production::DECLARATION,
            Kind::Textbook(textbook) => textbook.declaration(),
        }
    }

    /// What follows from the scenario's parameters and is to be shown beside them.
    #[doc(hidden)]
    pub fn parameter_note(self, scenario: &Scenario) -> Option<Text> {
        if self == Kind::Dispatch { dispatch::traffic_note(scenario) } else { None }
    }

    /// A made-up scenario that can be solved. `size` counts its cities, customers or orders, within
    /// `limits::GENERATED`. A textbook problem has one size.
    #[doc(hidden)]
    pub fn generate(self, size: usize, seed: u64) -> Scenario {
        let (size, rng) = (size.clamp(1, limits::GENERATED), &mut Rng::new(seed));
        match self {
            Kind::Relief => relief::generate(size, rng),
            Kind::Dispatch => dispatch::generate(size, rng),
            Kind::Metro => metro::generate(size, rng),
            Kind::Production => production::generate(size, rng),
            Kind::Textbook(_) => Scenario::new(self),
        }
    }
}

#[doc(hidden)]
impl Kind {
    /// Natural values as a point to minimise.
    pub fn point(self, values: &[f64]) -> Point {
        let declared = self.declaration().objectives;
        std::array::from_fn(|axis| {
            declared
                .get(axis)
                .zip(values.get(axis))
                .map_or(0.0, |(objective, &value)| objective.oriented(value))
        })
    }

    /// A minimised point in natural values.
    pub fn values(self, point: &Point) -> Vec<f64> {
        self.declaration()
            .objectives
            .iter()
            .zip(point)
            .map(|(objective, &value)| objective.oriented(value))
            .collect()
    }

    /// Plans with these natural values, ready to rank.
    pub fn criteria(self, values: &[Vec<f64>]) -> Criteria {
        let maximised: Vec<bool> =
            self.declaration().objectives.iter().map(|objective| objective.maximised).collect();
        Criteria::new(values, &maximised)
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
