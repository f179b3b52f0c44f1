//! From a front to a choice.

mod alternatives;
mod audit;
mod topsis;

pub use alternatives::Alternatives;
pub use audit::{Audit, Finding, audit};
pub use topsis::{Criteria, Method, Ranking};
