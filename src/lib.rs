//! Plans logistics when goals conflict: NSGA-II finds the Pareto front, and entropy-TOPSIS ranks it.
//!
//! ```
//! use freightfront::{Instance, Run, Scenario, Settings};
//!
//! let mut scenario = Scenario::built_in("hubei-relief").expect("a built-in name");
//! scenario.set_parameter("open_hubs", "3");
//! let instance = Instance::build(&scenario)?;
//!
//! let mut run = Run::new(&instance, &Settings { generations: Some(20), ..Settings::default() })?;
//! while !run.is_finished() {
//!     run.step();
//! }
//! let outcome = run.outcome();
//! let recommended = &outcome.plans[0];
//! assert!(instance.evaluate(&recommended.plan).broken.is_empty());
//! println!("{:?}", recommended.objectives);
//! # Ok::<(), freightfront::Diagnostics>(())
//! ```
//!
//! The items listed here are the promised interface. The hidden modules serve this package's own
//! programs, and may change in any release.

#[doc(hidden)]
pub mod charts;
#[doc(hidden)]
pub mod decision;
#[doc(hidden)]
pub mod engine;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod files;
#[doc(hidden)]
pub mod lesson;
mod matrix;
#[doc(hidden)]
pub mod problems;
#[doc(hidden)]
pub mod ranking;
#[doc(hidden)]
pub mod run;
#[doc(hidden)]
pub mod scenario;
#[doc(hidden)]
pub mod share;
#[doc(hidden)]
pub mod sort;
#[doc(hidden)]
pub mod study;
#[doc(hidden)]
pub mod text;
#[cfg(feature = "worker")]
#[doc(hidden)]
pub mod wire;

#[doc(inline)]
pub use {
    engine::Algorithm,
    problems::{Evaluation, Instance, Kind, Plan, Scenario},
    run::{Outcome, RankedPlan, Run, Settings},
    scenario::{Diagnostic, Diagnostics, Row, Severity, Table},
    text::{Lang, Text},
};
