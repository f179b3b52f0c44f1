//! The numbers that tune routing's search. Temperatures and penalties are multiples of `SearchData::move_size`.

// Sharing out a generation.

/// A generation's search. A step takes about as long as a glance at one place on a route.
pub(super) const WORK: u64 = 4 * crate::problems::vrp::WORK;
/// The plans that NSGA-II keeps.
pub(super) const POPULATION: u32 = 12;
/// The shares of `WORK` that go to the cheapest plan, to the other objectives' best values, and to runs spread over
/// the front. The rest goes to short runs beside the front's plans.
pub(super) const COST_SHARE: f64 = 0.15;
pub(super) const ENDS_SHARE: f64 = 0.15;
pub(super) const SWEEP_SHARE: f64 = 0.5;

// Annealing.

/// A long run's first temperature, and every run's last.
pub(super) const START_TEMPERATURE: f64 = 1.0;
pub(super) const END_TEMPERATURE: f64 = 0.03;
/// Windows leave higher ridges between good plans, so the two are then this many times higher.
pub(super) const WINDOW_HEAT: [f64; 2] = [3.5, 1.8];
/// A run with fewer moves for each customer than this starts cooler.
pub(super) const FULL_HEAT_RUN: f64 = 300.0;
/// The most moves for each customer in a run.
pub(super) const LONGEST_RUN: u64 = 2_000;
/// Each run over the front has this many more moves for each customer than the last.
pub(super) const SWEEP_GROWTH: f64 = 2.0;
/// The moves for each customer in a short run.
pub(super) const POLISH_RUN: f64 = 8.0;
/// The chance that a move along the front copies routes from another plan of it.
pub(super) const COPY_CHANCE: f64 = 0.05;
/// The chance that a run starts from a plan just past its caps, although there is one within them.
pub(super) const OVER_START_CHANCE: f64 = 0.3;
/// Up to this many customers, insertions are often made at random, so that every plan comes to be tried.
pub(super) const TINY: usize = 9;
/// The share of a vehicle's fixed cost that counts towards the size of a typical move.
pub(super) const FIXED_COST_SHARE: f64 = 0.02;

// Penalties.

/// Where each penalty starts.
pub(super) const FIRST_PENALTY: f64 = 10.0;
/// The least and the most that a penalty comes to.
pub(super) const PENALTY_RANGE: [f64; 2] = [0.05, 1e7];
/// Moves between changes to the penalties.
pub(super) const PENALTY_PERIOD: u32 = 40;
/// A penalty rises while less than this share of the moves ends within its limit, and falls otherwise.
pub(super) const FEASIBLE_SHARE: f64 = 0.4;
/// The factors by which it rises and falls.
pub(super) const PENALTY_RISE: f64 = 1.2;
pub(super) const PENALTY_FALL: f64 = 0.9;
/// A penalty that forbids passing a limit, as a multiple of the price of leaving a customer out.
pub(super) const STRICT_PENALTY: f64 = 1e14;

// Ruin.

/// The customers that a ruin takes out on average.
pub(super) const REMOVED: f64 = 10.0;
/// The chance that it centres on a route that passes a limit.
pub(super) const FOCUS_CHANCE: f64 = 0.07;
/// The same under a cap on the longest shift, which a run often starts past.
pub(super) const CAPPED_FOCUS_CHANCE: f64 = 0.2;
/// The chances that it first gives a route another vehicle or depot, moves a trip, exchanges two routes' tails, empties
/// a route, or takes out strings around a second customer. Each is drawn if those before it were not.
pub(super) const NEW_START_CHANCE: f64 = 0.15;
pub(super) const TRIP_MOVE_CHANCE: f64 = 0.1;
pub(super) const TAIL_CHANCE: f64 = 0.1;
pub(super) const WHOLE_ROUTE_CHANCE: f64 = 0.04;
pub(super) const TWO_SEEDS_CHANCE: f64 = 0.1;
/// The nearest customers that are listed for each customer.
pub(super) const NEIGHBOURS: usize = 80;
/// The nearest depots that are listed for each customer.
pub(super) const NEAR_DEPOTS: usize = 4;
/// The chance of opening, closing or swapping a depot, before it is scaled down by the customers that a depot has.
pub(super) const DEPOT_MOVE_CHANCE: f64 = 0.1;
/// The chance of moving a route to another depot, where all vehicles are alike.
pub(super) const NEW_DEPOT_CHANCE: f64 = 0.05;
/// A route with more stops is never emptied.
pub(super) const LONGEST_ROUTE_REMOVED: usize = 30;
/// Tails are exchanged with the route of one of this many nearest customers.
pub(super) const EXCHANGE_REACH: usize = 10;
/// The routes copied from another plan are those of up to this many customers near each other.
pub(super) const COPY_REACH: usize = 15;
/// The chance that a ruin centres on a customer who is left out, if there is one.
pub(super) const LEFT_OUT_SEED_CHANCE: f64 = 0.3;
/// While no more than this many are left out, every move tries them all again.
pub(super) const LEFT_OUT_RETRIED: usize = 4;
/// Otherwise it tries those among this many of the seed's neighbours.
pub(super) const LEFT_OUT_REACH: usize = 12;

// Recreate.

/// The chance of passing over a better place (SISR's blink), which keeps the search from repeating itself.
pub(super) const SKIP_CHANCE: f64 = 0.015;
/// The chance that a move lets full routes change to larger vehicles.
pub(super) const UPGRADE_CHANCE: f64 = 0.5;
/// The chance that the first customer put back starts a route whatever it costs.
pub(super) const NEW_ROUTE_CHANCE: f64 = 0.08;
/// Among more routes than this, only those of so many neighbours are tried.
pub(super) const ROUTES_TRIED: usize = 16;
pub(super) const NEIGHBOURS_TRIED: usize = 40;
