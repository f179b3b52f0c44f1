//! The numbers that tune relief's search.

// Sharing out a generation.

/// The local search of one generation, in the network's units of work.
pub(super) const WORK: u64 = 5_000_000;
/// The part of it that fills the front between the optima of weighted sums.
pub(super) const FILLING_WORK: u64 = WORK * 7 / 10;
/// What all the children of one generation may take.
pub(super) const CHILDREN_WORK: u64 = 2 * WORK;

// Weights.

/// The weight of an objective that only breaks ties.
pub(super) const TIE_WEIGHT: f64 = 1e-7;
/// The chance that an objective other than the leading one gets that weight.
pub(super) const IGNORE_CHANCE: f64 = 0.2;
/// The chance that weights are drawn afresh, not varied.
pub(super) const NEW_WEIGHTS_CHANCE: f64 = 0.15;
/// The weight of what a shipment would cost by a hub that it does not use. Of two such hubs, the one that it comes
/// nearer to using is better.
pub(super) const UNUSED_HUB_WEIGHT: f64 = 1e-6;

// Iterated local search.

/// The chance that a mutation replaces the plan by a random one.
pub(super) const RESTART_CHANCE: f64 = 0.1;
/// The chance that the search for a weighted sum starts from the archive's best plan for it.
pub(super) const BEST_START_CHANCE: f64 = 0.7;
/// The fewest and most perturbations in that search.
pub(super) const PERTURBATIONS: [f64; 2] = [10.0, 150.0];
/// The chance that filling starts from a plan that was just found, not from any in the archive.
pub(super) const RECENT_START_CHANCE: f64 = 0.5;
/// The fewest and most rounds of filling from one plan.
pub(super) const FILLING_ROUNDS: [f64; 2] = [2.0, 30.0];
/// A typical city's delivery is cut into at least this many steps for the plans part-way along a pivot.
pub(super) const STEPS_PER_CITY: f64 = 200.0;

// A perturbation draws a number from 0 to 1, and makes the first change that applies and whose bound is above it.

/// Swaps an open hub for a closed one.
pub(super) const SWAP_HUB_BELOW: f64 = 0.12;
/// Ties a place to another hub.
pub(super) const RETIE_PLACE_BELOW: f64 = 0.3;
/// Ties a supplier and a city to the hubs that suit the pair.
pub(super) const RETIE_PAIR_BELOW: f64 = 0.6;
/// On a second draw: drives a shipment down.
pub(super) const LOWER_FLOW_BELOW: f64 = 0.45;
/// On that draw: drives a pair's flow up. Above it, a place's total is changed.
pub(super) const RAISE_FLOW_BELOW: f64 = 0.85;

// The archive's filter.

/// The size of archive to aim for.
pub(super) const ARCHIVE_TARGET: usize = 1_500;
/// The least and the most spacing between archived plans, as shares of each objective's range.
pub(super) const FINEST_SPACING: f64 = 0.001;
pub(super) const WIDEST_SPACING: f64 = 0.02;
/// The factors on the spacing, each generation, while the archive is above its target and while it is not.
pub(super) const SPACING_RISE: f64 = 1.15;
pub(super) const SPACING_FALL: f64 = 0.95;
/// How many of the latest new plans are kept as starts for filling.
pub(super) const RECENT_PLANS: usize = 100;
