//! From a front to a choice.

mod audit;
mod choice;
mod close_call;
mod compare;
mod current;
mod explain;
mod front;
mod runs;
mod shortlist;
mod stability;
mod table;

pub use audit::{Audit, audit};
pub use choice::Decision;
pub use compare::{Compared, before_and_after, comparison};
pub use front::Front;
pub use runs::relative_quality;
pub use shortlist::Shortlisted;
pub use table::{RankedTable, Robustness};
