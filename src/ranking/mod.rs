//! Entropy weights and TOPSIS, on any table of alternatives.

mod preferences;
mod topsis;

pub use preferences::{Choice, Preferences};
pub use topsis::{Criteria, Method, Ranking};
