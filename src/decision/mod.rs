//! From a front to a choice.

mod alternatives;
mod audit;
mod explain;
mod front;
mod preferences;
mod stability;
mod topsis;

pub use alternatives::Alternatives;
pub use audit::{Audit, audit};
pub use front::Front;
pub(crate) use preferences::Choice;
pub use preferences::{Decision, Preferences};
pub(crate) use topsis::Ranking;
pub use topsis::{Criteria, Method};
