//! From a front to a choice.

mod audit;
mod choice;
mod explain;
mod front;
mod stability;

pub use audit::{Audit, audit};
pub use choice::Decision;
pub use front::Front;
