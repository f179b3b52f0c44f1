//! The parts of a ruin-and-recreate search that dispatch and routing share.

mod depot_sets;
mod index_set;
mod neighbours;
mod siting;
mod strings;
mod throttle;
mod tuning;

pub(super) use depot_sets::DepotSets;
pub(super) use index_set::IndexSet;
pub(super) use neighbours::nearest;
pub(super) use siting::{Proposals, allocate, vary_depots};
pub(super) use strings::Strings;
pub(super) use throttle::Throttle;
pub(super) use tuning::WORK;
