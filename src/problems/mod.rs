//! The problems. Each is a folder that implements `Model`, and a line in the list below.

mod code;
mod current;
pub(crate) mod dispatch;
pub mod examples;
pub mod formulas;
mod instance;
mod kind;
mod lookup;
pub mod metro;
mod model;
mod plan;
pub(crate) mod production;
pub(crate) mod relief;
mod rounding;
pub(crate) mod routing;
mod scenario;
mod step;
pub mod textbook;
mod vrp;
pub mod what_if;

kind::problems! { $
    /// Emergency supplies through a hub-and-spoke network.
    Relief in relief;
    /// Low-carbon location, routing and stock allocation.
    Dispatch in dispatch;
    /// Freight by metro, with a stable matching of hubs and customers.
    Metro in metro;
    /// Making and delivering, with soft windows and fuzzy travel times.
    Production in production;
    /// Everyday deliveries, with windows, several depots and a mixed, limited fleet.
    Routing in routing;
    /// Variables, objectives and constraints of the user's own.
    Formulas in formulas;
}

pub use code::Code;
pub(crate) use code::Listed;
pub use current::CurrentPlan;
pub(crate) use current::{PlanReader, plan_sheet};
pub use instance::Instance;
pub(crate) use lookup::Lookup;
pub(crate) use model::{AutoDefaults, Decoder, Model, Tabular};
pub use plan::{Evaluation, Plan};
pub(crate) use rounding::SLACK;
pub use routing::{Destination, ListedRoute, ListedStop, RouteEditor};
pub use scenario::Scenario;
use step::Step;

/// The golden ratio less 1. Steps of it round the unit interval are evenly spread, however many there are.
const GOLDEN_STEP: f64 = 0.618_033_988_749_895;
