//! The numbers that tune routing's search. Temperatures and penalties are multiples of `SearchData::move_size`.

macro_rules! knobs { ($($name:ident: $t:ty = $v:expr;)*) => {$(
    #[inline] pub(super) fn $name() -> $t {
        static V: std::sync::LazyLock<$t> = std::sync::LazyLock::new(|| std::env::var(stringify!($name)).map_or($v, |v| v.parse().unwrap()));
        *V
    }
)*}}
knobs! {
    skip_chance: f64 = 0.015;
    upgrade_chance: f64 = 0.5;
    new_route_chance: f64 = 0.08;
    routes_tried: usize = 16;
    neighbours_tried: usize = 40;
    removed: f64 = 10.0;
    new_start_chance: f64 = 0.15;
    trip_move_chance: f64 = 0.1;
    tail_chance: f64 = 0.1;
    whole_route_chance: f64 = 0.04;
    two_seeds_chance: f64 = 0.1;
    focus_chance: f64 = 0.2;
    start_temperature: f64 = 1.0;
    end_temperature: f64 = 0.03;
    full_heat_run: f64 = 300.0;
    longest_run: u64 = 2000;
    feasible_share: f64 = 0.4;
    penalty_rise: f64 = 1.2;
    penalty_fall: f64 = 0.9;
    cost_share: f64 = 0.15;
    ends_share: f64 = 0.15;
    sweep_share: f64 = 0.5;
    sweep_growth: f64 = 2.0;
    polish_run: f64 = 8.0;
    copy_chance: f64 = 0.05;
    cost_copy_chance: f64 = 0.0;
    over_start_chance: f64 = 0.3;
    population: u32 = 12;
}

/// A generation's search. A step takes about as long as a glance at one place on a route.
pub(super) const WORK: u64 = 4 * crate::problems::vrp::WORK;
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
/// A penalty that forbids passing a limit, as a multiple of the price of leaving a customer out.
pub(super) const STRICT_PENALTY: f64 = 1e14;

// Ruin.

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
