//! What the Plan pane knows. The views derive all that they show from this.

mod desk;
mod keeping;
mod results;
mod runner;
mod workspace;

pub use desk::{Desk, Loaded};
pub use keeping::{Entry, NAMED, WORK};
pub use results::{Plans, Results};
pub use runner::Status;
pub use workspace::Workspace;
