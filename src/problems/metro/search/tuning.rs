//! The numbers that tune metro's search.

// Sharing out a generation.

/// The local search of one generation, in the state's units of work.
pub(super) const WORK: u64 = 3_500_000;
/// What making one child's matching stable may take, for each customer.
pub(super) const REPAIR_WORK: u64 = 2_000;
/// What trying other terminals for one child may take.
pub(super) const REFIT_WORK: u64 = WORK / 40;
/// Plans times customers. Up to this size, every generation tries all the neighbours of some plans on the front.
pub(super) const SMALL_FRONT: f64 = 10_000.0;
/// The swaps that one plan's neighbourhood holds at most.
pub(super) const SWAPS: usize = 2_500;

// NSGA-II's operators.

/// The least and the most capacity that a first plan opens, as multiples of the demand.
pub(super) const FIRST_ROOM: [f64; 2] = [1.05, 5.0];
/// The chance that a mutation changes a terminal, not hubs.
pub(super) const TERMINAL_MUTATION_CHANCE: f64 = 0.4;

// Annealing.

/// The most customers in the district that one run works on.
pub(super) const DISTRICT: f64 = 80.0;
/// The fewest and most moves in a run, for each customer of its district.
pub(super) const MOVES_EACH: [f64; 2] = [8.0, 80.0];
/// The lowest and highest first temperature, as shares of what one hub adds to the weighted sum.
pub(super) const TEMPERATURES: [f64; 2] = [0.0005, 0.12];
/// The chance that a run starts with a false price on terminals.
pub(super) const SURCHARGE_CHANCE: f64 = 0.25;
/// The share of the run that is left when the true price returns.
pub(super) const SURCHARGE_UNTIL: f64 = 0.6;
/// A move opens a hub from among this many of a customer's first choices.
pub(super) const DEEPEST_CHOICE: usize = 40;

// Each choice below draws a number from 0 to 1, and takes the first option that applies and whose bound is above it.

/// A run's weights: cost alone, or satisfaction alone. Above both, they follow the front.
pub(super) const CHEAPEST_BELOW: f64 = 0.1;
pub(super) const BEST_LIKED_BELOW: f64 = 0.15;
/// A run's start: a member of the population, or any archived plan with its number of hubs held. Above both, the
/// archive's best plan for the weights.
pub(super) const MEMBER_START_BELOW: f64 = 0.15;
pub(super) const SAME_HUB_COUNT_BELOW: f64 = 0.5;
/// A move: changes terminals, closes the customer's hub, opens one, or swaps any hub. Above all four, it swaps
/// the customer's own.
pub(super) const TERMINAL_MOVE_BELOW: f64 = 0.04;
pub(super) const CLOSE_HUB_BELOW: f64 = 0.16;
pub(super) const OPEN_HUB_BELOW: f64 = 0.28;
pub(super) const SWAP_ANY_HUB_BELOW: f64 = 0.45;
