//! The numbers that tune production's search.

// Sharing out a generation.

/// The annealing moves in one generation.
pub(super) const MOVES_PER_GENERATION: u64 = 5_000;
/// A generation has fewer moves where they would time more lots and stops than this.
pub(super) const WORK_PER_GENERATION: u64 = 5_000_000;
/// The share of all moves that goes to weighted sums; the rest polishes the front between their optima.
pub(super) const SUMS_SHARE: f64 = 0.75;

// Annealing. Temperatures are shares of what one order adds to the value being minimised.

/// The fewest and most moves per order in a run on a weighted sum. The first are short, for a quick first front.
pub(super) const RUN_LENGTHS: [f64; 2] = [50.0, 1_000.0];
/// Between those, a run takes this share of all the moves made so far.
pub(super) const RUN_GROWTH: f64 = 0.025;
/// The moves in a run that polishes the front.
pub(super) const POLISH_MOVES: f64 = 3_000.0;
/// The chance that a run of full length starts anywhere on the front, to leave a local optimum.
pub(super) const FRESH_START_CHANCE: f64 = 0.3;
/// The highest first temperature of a run on a weighted sum.
pub(super) const START_TEMPERATURE: f64 = 1.0;
/// The highest first temperature of a run that polishes.
pub(super) const POLISH_TEMPERATURE: f64 = 0.03;
/// Every run's last temperature.
pub(super) const END_TEMPERATURE: f64 = 0.003;
/// A plan met on the way enters the archive only if it gains this share of the front's range.
pub(super) const ARCHIVE_MARGIN: f64 = 1e-4;
/// The tours that one move is taken to affect, when estimating the most that it could save.
pub(super) const TOURS_TOUCHED: f64 = 4.0;

// Weights.

/// Where one objective is searched for, the other weighs this many times less, and only breaks ties.
pub(super) const END_WEIGHT_RATIO: f64 = 1e4;
/// The same at the cheap end of a whole front. Plans of nearly the least cost differ twofold in their penalty, and the
/// one that is found sets the ranking's scale, so near ties are broken too.
pub(super) const CHEAP_END_RATIO: f64 = 200.0;
/// The shares of the weightings that go to the cheap end, and to the punctual one.
pub(super) const CHEAP_END_SHARE: f64 = 0.35;
pub(super) const PUNCTUAL_END_SHARE: f64 = 0.12;
/// The natural logarithm of the price of penalty rises by this much from the first weighting to the last.
pub(super) const WEIGHT_SPAN: f64 = 7.0;
/// A corner's sides are this many times steeper and flatter than the front.
pub(super) const CORNER_RATIO: f64 = 3.0;
/// Past a limit of the user's, an objective weighs this many times more than along the front.
pub(super) const LIMIT_RATIO: f64 = 4.0;

// Moves.

/// The nearest orders that are listed for each order.
pub(super) const NEIGHBOURS: usize = 40;
/// What an hour's misfit of two windows counts for, in hours of driving. Cheap plans pair orders that are
/// near in space, and punctual plans those that are near in time, so there is a list for each.
pub(super) const MISFIT_WEIGHTS: [f64; 2] = [0.15, 1.0];
/// A move draws a number below 100, and is of the first kind whose bound is above it. Above all five, it gives a
/// tour a new release.
pub(super) const PAIR_UP_BELOW: usize = 45;
pub(super) const SPLIT_BELOW: usize = 52;
pub(super) const CHANGE_VEHICLE_BELOW: usize = 58;
pub(super) const TRADE_BELOW: usize = 66;
pub(super) const RESEQUENCE_BELOW: usize = 73;
/// The chance that an order that changes tours goes where its window belongs, not anywhere.
pub(super) const BY_WINDOW_CHANCE: f64 = 0.6;
/// The chance that a tour whose stops change keeps its release.
pub(super) const KEEP_RELEASE_CHANCE: f64 = 0.25;
/// The chance that it chooses a vehicle afresh although its own would do.
pub(super) const NEW_VEHICLE_CHANCE: f64 = 0.2;
/// The chance that a changed tour's batch moves to its turn by release.
pub(super) const SORT_BY_RELEASE_CHANCE: f64 = 0.75;
/// The chance that its vehicle's earlier tours leave sooner, to be back for it.
pub(super) const LEAVE_SOONER_CHANCE: f64 = 0.25;
