//! What the Plan pane knows. The views derive all that they show from this.

mod choice;
mod data;
mod edits;
mod merging;
mod project;
mod received;
mod results;
mod runner;
mod storage;
mod trials;
mod workspace;

pub use choice::Baseline;
pub use data::Loaded;
pub use project::Project;
pub use received::Received;
pub use results::{Plans, Results};
pub use runner::Status;
pub use storage::{Entry, NAMED, WORK};
pub use workspace::{Absent, Workspace};
