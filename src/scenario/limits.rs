//! Sizes past which input is refused. `docs/input.md` states them.

pub const MEGABYTE: u64 = 1 << 20;
/// All the files of one load, as they lie on disk.
pub const FILE_BYTES: u64 = 64 * MEGABYTE;
/// What their archives and workbooks unpack to.
pub const UNPACKED_BYTES: u64 = 400 * MEGABYTE;
pub const FILES: usize = 200;
/// Cells in all the tables of one load.
pub const CELLS: usize = 6_000_000;
/// Columns in a table, which leaves room for a matrix.
pub const COLUMNS: usize = 2_000;
/// Rows in a table of places, products or vehicles.
pub const ROWS: usize = 20_000;
/// Rows in a table of pairs: every ordered pair of 1,000 places.
pub const PAIR_ROWS: usize = 1_000_000;
/// Places in a scenario that is solved; the models keep a square matrix of them.
pub const PLACES: usize = 3_000;
/// Cities, customers or orders in a generated scenario.
pub const GENERATED: usize = 2_000;
/// The size of any number in a table, which keeps products of several far from overflow.
pub const MAGNITUDE: f64 = 1e15;
pub const POPULATION: u32 = 10_000;
pub const GENERATIONS: u32 = 10_000_000;
/// Genes in a whole population, which bounds a run's memory.
pub const GENES: usize = 50_000_000;
pub const SECONDS: f64 = 86_400.0;
/// Runs in one study.
pub const RUNS: usize = 2_000;
/// Values in one sweep.
pub const SWEPT: usize = 100;
