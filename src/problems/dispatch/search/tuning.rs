//! The numbers that tune dispatch's search. Temperatures and penalties are multiples of `SearchData::move_size`.

// Sharing out a generation.

pub(super) use crate::problems::vrp::WORK;

/// The share of `WORK` that goes to the cheapest plan when the whole front is wanted.
pub(super) const BEST_PLAN_SHARE: f64 = 0.15;
/// The share that goes to annealing runs along the front. The rest goes to short searches from the front's plans.
pub(super) const SWEEP_SHARE: f64 = 0.5;

// Annealing.

/// A long run's first temperature.
pub(super) const START_TEMPERATURE: f64 = 1.0;
/// Every run's last temperature.
pub(super) const END_TEMPERATURE: f64 = 0.02;
/// A run with fewer moves for each customer than this starts cooler.
pub(super) const FULL_HEAT_RUN: f64 = 300.0;
/// The most moves for each customer in a run for the best plan.
pub(super) const LONGEST_RUN: u64 = 3_000;
/// The most moves for each customer in a run along the front.
pub(super) const LONGEST_SWEEP_RUN: u32 = 400;

// The penalty for overdrawing a depot.

/// Where the penalty starts.
pub(super) const FIRST_PENALTY: f64 = 20.0;
/// A penalty that all but forbids missing a rule.
pub(super) const STRICT_PENALTY: f64 = 1e4;
/// Moves between changes to the penalty.
pub(super) const PENALTY_PERIOD: u32 = 50;
/// The penalty rises while less than this share of the moves ends feasible, and falls otherwise.
pub(super) const FEASIBLE_SHARE: f64 = 0.3;
/// The factors by which it rises and falls.
pub(super) const PENALTY_RISE: f64 = 1.15;
pub(super) const PENALTY_FALL: f64 = 0.95;

// Ruin.

/// The nearest customers that are listed for each customer.
pub(super) const NEIGHBOURS: usize = 80;
/// The customers that a ruin takes out on average.
pub(super) const REMOVED: f64 = 4.0;
/// The same where only km count. Insertions are then priced exactly, so more of them come out well together.
pub(super) const REMOVED_BY_KM: f64 = 10.0;
/// The chance of opening, closing or swapping a depot, before it is scaled down by the customers that a depot has.
pub(super) const DEPOT_MOVE_CHANCE: f64 = 0.2;
/// The chance of emptying a whole route.
pub(super) const WHOLE_ROUTE_CHANCE: f64 = 0.05;
/// A route with more stops is never emptied.
pub(super) const LONGEST_ROUTE_REMOVED: usize = 30;
/// The chance of removing strings around two customers of one depot, not around one.
pub(super) const TWO_SEEDS_CHANCE: f64 = 0.2;
/// The chance that a short search's move copies routes from a plan nearby, which spreads a gain along the front.
pub(super) const COPY_ROUTES_CHANCE: f64 = 0.12;

// Recreate.

/// The chance of passing over a better place (SISR's blink), which keeps the search from repeating itself.
pub(super) const SKIP_CHANCE: f64 = 0.02;
/// The chance that the first customer put back starts a route whatever it costs.
pub(super) const NEW_ROUTE_CHANCE: f64 = 0.12;
/// Such a route most often starts from one of this many nearest depots.
pub(super) const NEAR_DEPOTS: usize = 4;
/// A depot that was short will likely be so again once everyone is back. This is the chance of counting on it.
pub(super) const SHORT_AGAIN_CHANCE: f64 = 0.5;
/// Among more routes than this, only those of as many neighbours are tried.
pub(super) const ROUTES_TRIED: usize = 12;
/// The same where only km count, and a route is quicker to try.
pub(super) const ROUTES_TRIED_BY_KM: usize = 64;

// Choosing depots.

/// The chance that a run along the front starts by changing the depots.
pub(super) const NEW_DEPOTS_CHANCE: f64 = 0.3;

/// The steps that the front is cut into where quantities alone trade one objective for the other.
pub(super) const BLEND_STEPS: f64 = 256.0;
