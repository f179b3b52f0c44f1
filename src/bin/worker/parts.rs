//! The code that a first run does not need, and that is fetched when an order does.

use freightfront::lesson::{Address, Recording};
use freightfront::{Algorithm, Diagnostics, Instance, Run, Settings, wire};
use wasm_split_helpers::{SplitLoaderError, wasm_split};

pub type Begin = fn(&Instance, &Settings) -> Result<Run, Diagnostics>;

pub async fn beginning(algorithm: Algorithm) -> Result<Begin, SplitLoaderError> {
    if algorithm == Algorithm::Auto { Ok(Run::auto) } else { any_algorithm().await }
}

#[wasm_split(rest, fallible)]
fn any_algorithm() -> Result<Begin, SplitLoaderError> {
    Ok(Run::new)
}

#[wasm_split(rest, fallible)]
pub fn teach(address: String) -> Result<(), SplitLoaderError> {
    wire::post(&Recording::of(&Address::read(&address).0));
    Ok(())
}

#[wasm_split(rest, fallible)]
pub fn study(job: String) -> Result<(), SplitLoaderError> {
    crate::study::run(&job);
    Ok(())
}
