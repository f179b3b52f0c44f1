//! Entropy weights and TOPSIS, on any table of alternatives.

mod alternatives;
mod preferences;
mod shortlist;
mod topsis;

pub use alternatives::{Alternatives, Criterion, Direction};
pub use preferences::{Choice, Preferences};
pub use topsis::{Criteria, Method, Ranking};
