//! The code that a first run does not need, and that is fetched when a request does.

use freightfront::lesson::{Address, Recording};
use freightfront::{Algorithm, Diagnostics, Instance, Run, Settings, wire};
use wasm_split_helpers::SplitLoaderError;

// Splitting makes the functions below asynchronous. This lets them be awaited either way.
#[cfg(split)]
pub use std::convert::identity as fetched;
#[cfg(not(split))]
pub use std::future::ready as fetched;

pub type StartRun = fn(&Instance, &Settings) -> Result<Run, Diagnostics>;

pub async fn start_run_of(algorithm: Algorithm) -> Result<StartRun, SplitLoaderError> {
    if algorithm == Algorithm::Auto { Ok(Run::auto) } else { fetched(any_algorithm()).await }
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(rest, fallible))]
fn any_algorithm() -> Result<StartRun, SplitLoaderError> {
    Ok(Run::new)
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(rest, fallible))]
pub fn record_lesson(address: String) -> Result<(), SplitLoaderError> {
    wire::post(&Recording::of(&Address::read(&address).0));
    Ok(())
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(rest, fallible))]
pub fn study(job: String) -> Result<(), SplitLoaderError> {
    crate::study::run(&job);
    Ok(())
}
