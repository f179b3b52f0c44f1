//! `check`: validate an input, and audit plans.

use crate::failure::{CommandResult, Failure};
use crate::input::{self, Input};
use crate::terminal;
use freightfront::decision::audit;
use freightfront::scenario::PARAMETERS;
use freightfront::{Diagnostic, Diagnostics, Outcome, Text};
use std::fs;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// A result file, saved or edited, whose plans to audit
    #[arg(long, value_name = "RESULT.json")]
    plans: Option<PathBuf>,
}

pub fn run(args: &Args) -> CommandResult {
    let scenario = args.input.scenario()?;
    let instance = input::instance(&scenario)?;
    let Some(path) = &args.plans else {
        let tables = scenario.tables.iter().filter(|table| table.name != PARAMETERS);
        let sizes = Text::list(tables.map(|table| format!("{} {}", table.rows.len(), table.name)));
        let sizes = if sizes.is_empty() { String::new() } else { format!(": {sizes}") };
        return terminal::print(&format!("A valid {} scenario{sizes}.\n", scenario.problem.name()));
    };
    let outcome = Outcome::from_json(&fs::read_to_string(path).map_err(Failure::at(path))?)?;
    let audit = audit(&instance, &outcome)?;
    if audit.findings.is_empty() {
        return terminal::print(&format!("{}\n", audit.summary()));
    }
    let lines = audit.findings.iter().map(|finding| finding.text()).chain([audit.summary()]);
    Err(Diagnostics(lines.map(Diagnostic::error).collect()).into())
}
