//! `solve`: run, rank and show.

use crate::failure::{Done, Failure};
use crate::input::{self, Input};
use crate::options::RunOptions;
use crate::terminal;
use freightfront::cells;
use freightfront::charts::{Heading, Sheet};
use freightfront::text::run as say;
use freightfront::{Diagnostic, Diagnostics, Instance, Outcome, Run, Settings, Text};
use std::time::Instant;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// Write the result file, not a table
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    options: RunOptions,
}

pub fn run(args: &Args) -> Done {
    let instance = input::instance(&args.input.scenario()?)?;
    let outcome = search(&instance, &args.options.over(Settings::default()))?;
    if args.json {
        terminal::print(&outcome.to_json())?;
    } else if !outcome.plans.is_empty() {
        let objectives = instance.problem().declaration().objectives;
        let headings = objectives.iter().map(|objective| Heading::new(objective.heading()));
        let rows =
            outcome.values().into_iter().map(|values| cells![values[0], values[1], values.get(2).copied()]);
        terminal::print(&terminal::table(&Sheet::new(headings, rows)))?;
    }
    require_plans(&outcome)
}

/// Runs to the end, with a progress bar on a terminal.
pub fn search(instance: &Instance, settings: &Settings) -> Result<Outcome, Failure> {
    const STEPS: f64 = 1000.0;
    let (started, bar) = (Instant::now(), terminal::progress(STEPS as u64));
    let mut run = Run::new(instance, settings)?;
    while !run.is_over(started.elapsed().as_secs_f64()) {
        run.step();
        let reached = (STEPS * run.progress(started.elapsed().as_secs_f64())) as u64;
        if reached != bar.position() && !bar.is_hidden() {
            bar.set_message(format!("generation {}", run.generation()));
            bar.set_position(reached);
        }
    }
    bar.finish_and_clear();
    let outcome = run.outcome();
    if run.is_exhausted() {
        terminal::remark(&[Diagnostic::note(say::stopped_early(run.generation(), outcome.plans.len()))]);
    }
    Ok(outcome)
}

pub fn require_plans(outcome: &Outcome) -> Done {
    let Some(nearest) = &outcome.nearest else { return Ok(()) };
    let lines: Vec<Text> = [say::NOTHING_FEASIBLE].into_iter().chain(nearest.broken.clone()).collect();
    let errors =
        lines.into_iter().map(Diagnostic::error).chain([Diagnostic::note(say::NOTHING_FEASIBLE_REMEDY)]);
    Err(Diagnostics(errors.collect()).into())
}
