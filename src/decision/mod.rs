//! From a front to a choice.

mod alternatives;
mod audit;
mod explain;
mod front;
mod preferences;
mod stability;
mod topsis;

pub use alternatives::Alternatives;
pub use audit::{Audit, Finding, audit};
pub use front::Front;
pub use preferences::{Choice, Decision, Preferences};
pub use stability::Stability;
pub use topsis::{Criteria, Method, Ranking};
