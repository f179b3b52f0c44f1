//! From a front to a decision that a colleague can open: ranking, links, exports and their commands.

mod charts;
mod commands;
mod current_plan;
mod exports;
mod frozen;
mod links;
mod maps;
mod ranking;
mod shortlist;
mod tables;
mod what_if;
mod whole_units;

use crate::support;
use freightfront::{Algorithm, Settings};
use std::process::Command;

/// Exit status, standard output and standard error.
fn freightfront(args: &[&str]) -> (i32, String, String) {
    let done = Command::new(env!("CARGO_BIN_EXE_freightfront")).args(args).output().unwrap();
    (
        done.status.code().unwrap(),
        String::from_utf8(done.stdout).unwrap(),
        String::from_utf8(done.stderr).unwrap(),
    )
}

fn printed(args: &[&str]) -> String {
    let (status, out, errors) = freightfront(args);
    assert_eq!(status, 0, "{errors}");
    out
}

fn brief() -> Settings {
    Settings { generations: Some(3), ..Settings::of(Algorithm::Auto, 7) }
}
