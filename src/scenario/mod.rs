//! What a scenario is made of: named tables of text. This module checks them against a problem's
//! declaration, and hands the models typed rows.

pub(crate) mod check;
mod diagnostic;
pub(crate) mod geography;
pub(crate) mod input;
pub mod limits;
mod positions;
mod scales;
pub mod schema;
mod table;
mod tables;

pub use check::check_parameter;
pub(crate) use diagnostic::grouped;
pub use diagnostic::{Diagnostic, Diagnostics, Fix, Severity};
pub(crate) use geography::{Place, Position};
pub(crate) use scales::look_like_degrees;
pub use table::{Row, Table};
pub use tables::Tables;

pub const PARAMETERS: &str = "parameters";
/// The user's own plan. No fault in it stops a run.
pub const CURRENT_PLAN: &str = "current_plan";
/// The row of the parameters table that names the problem.
pub(crate) const PROBLEM: &str = "problem";
