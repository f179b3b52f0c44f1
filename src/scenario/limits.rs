//! Sizes past which input is refused. `docs/input.md` states them.

pub(crate) const MEGABYTE: u64 = 1 << 20;
/// All the files of one load, as they lie on disk.
pub const FILE_BYTES: u64 = 64 * MEGABYTE;
/// What their archives and workbooks unpack to.
pub(crate) const UNPACKED_BYTES: u64 = 400 * MEGABYTE;
pub const FILES: usize = 200;
/// Cells in all the tables of one load.
pub(crate) const CELLS: usize = 6_000_000;
/// Columns in a table, which leaves room for a matrix.
pub const COLUMNS: usize = 2_000;
/// Rows in a table of places, products or vehicles.
pub const ROWS: usize = 20_000;
/// Rows in a table of pairs: every ordered pair of 1,000 places.
pub(crate) const PAIR_ROWS: usize = 1_000_000;
/// Places in a scenario that is solved; the models keep a square matrix of them.
pub(crate) const PLACES: usize = 3_000;
/// Cities, customers or orders in a generated scenario.
pub const GENERATED: usize = 2_000;
/// The size of any number in a table, which keeps products of several far from overflow.
pub(crate) const MAGNITUDE: f64 = 1e15;
pub(crate) const POPULATION: u32 = 10_000;
pub const GENERATIONS: u32 = 10_000_000;
/// Genes in a whole population, which bounds a run's memory.
pub(crate) const GENES: usize = 50_000_000;
/// Searches in one run.
pub const SEARCHES: u32 = 64;
pub(crate) const SECONDS: f64 = 86_400.0;
/// Runs in one study.
pub(crate) const RUNS: usize = 2_000;
/// Values in one sweep.
pub(crate) const SWEPT: usize = 100;
