//! The numbers that tune the shared parts.

/// A generation's search, in steps that each take about as long as pricing one place on a route. Counting these
/// and not moves keeps generations equally short whatever the instance.
pub(crate) const WORK: u64 = 1_000_000;
/// Steps of search for each step spent on writing plans out.
pub(super) const WORK_PER_BOOKKEEPING: u64 = 6;

/// The most consecutive stops that a ruin takes from one route.
pub(super) const LONGEST_STRING: f64 = 10.0;

// Choosing depots.

/// Moves for each customer in the first annealing run on a set of depots.
pub(super) const SHORTEST_RUN: u64 = 15;
/// The sets of depots whose estimates are kept.
pub(super) const ESTIMATED_SETS: usize = 200;
/// The search for a new set gives up after drawing this many known ones in a row.
pub(super) const MOST_REPEATED_SETS: u32 = 200;
/// The square of the number of sets tried, for each shortest run's worth of moves made.
pub(super) const PROPOSAL_RATE: u64 = 8;
/// The sets of depots whose best plans are kept.
pub(super) const DEPOT_SETS: usize = 40;
/// The gap to the best set, in typical moves for each customer, that halves a set's share of the moves.
pub(super) const HALVING_GAP: f64 = 0.1;
