//! Studies of many runs: indicators, statistics and reports.

pub mod indicators;
