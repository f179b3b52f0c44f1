//! What `solve`, `link` and `export` have in common: an input, a run and a choice.

use crate::failure::{CommandResult, Failure};
use crate::input::{self, Input};
use crate::options::RunOptions;
use crate::priorities::Priorities;
use crate::terminal;
use freightfront::decision::{Decision, Front};
use freightfront::share::{Shared, Standing};
use freightfront::text::{decision, run as say, share};
use freightfront::{Diagnostic, Diagnostics, Instance, Outcome, Run, Settings};
use std::sync::Arc;
use std::time::{Duration, Instant};

#[derive(clap::Args)]
pub struct Task {
    #[command(flatten)]
    input: Input,
    /// Select this plan, by its default rank [default: the recommended]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    pub plan: Option<u32>,
    #[command(flatten)]
    options: RunOptions,
    #[command(flatten)]
    pub priorities: Priorities,
}

pub struct Solved {
    /// With the generations done, the front's fingerprint and the selected plan.
    pub shared: Shared,
    pub instance: Instance,
    pub outcome: Outcome,
    pub decision: Decision,
    /// `None` if there is no plan to select, or a link's own plan is not on this front.
    pub selected: Option<usize>,
}

impl Task {
    /// The input with the options applied, and checked.
    pub fn prepare(&self) -> Result<(Shared, Instance), Failure> {
        let mut shared = self.input.shared()?;
        let instance = input::instance(&shared.scenario)?;
        if self.priorities.are_given() {
            (shared.preferences, shared.selected) =
                (self.priorities.over(shared.preferences, instance.objectives())?, None);
        }
        let mut settings = self.options.over(shared.settings.clone());
        if self.options.within_limits {
            settings.within = shared.preferences.named_limits(instance.objectives().names());
            if settings.within.is_empty() {
                return Err(
                    String::from("--within-limits: give a limit too, such as --limit cost=1000.").into()
                );
            }
        }
        settings.resolve(&instance)?;
        if settings != shared.settings {
            (shared.settings, shared.front, shared.selected) = (settings, None, None);
        }
        Ok((shared, instance))
    }

    pub fn solve(&self, (mut shared, instance): (Shared, Instance)) -> Result<Solved, Failure> {
        let outcome = search(&instance, &shared.settings)?;
        let decision = Decision::new(Arc::new(Front::new(&instance, &outcome)), &shared.preferences);
        let fingerprint = decision.front.fingerprint();
        if shared.front.replace(fingerprint).is_some_and(|sent| sent != fingerprint) {
            terminal::remark(&[Diagnostic::warning(share::OTHER_FRONT)]);
        }
        let selected = match (self.plan.map(|number| number as usize), &shared.selected) {
            (Some(number), _) if number > outcome.plans.len() && !outcome.plans.is_empty() => {
                return Err(format!(
                    "--plan: there is no plan {number}. The front has {}.",
                    outcome.plans.len()
                )
                .into());
            }
            (Some(number), _) => Some(number - 1).filter(|_| !outcome.plans.is_empty()),
            (None, Some(sent)) => outcome.plans.iter().position(|entry| entry.plan == *sent),
            (None, None) => decision.recommended,
        };
        shared.settings = shared.settings.stopped_as(&outcome);
        shared.selected = selected.map(|plan| outcome.plans[plan].plan.clone()).or(shared.selected);
        shared.standing = selected.map(|plan| Standing::of(&decision, plan)).or(shared.standing);
        Ok(Solved { shared, instance, outcome, decision, selected })
    }
}

impl Solved {
    pub fn require_plan(&self) -> CommandResult {
        if let Some(nearest) = &self.outcome.nearest {
            let errors =
                [say::NOTHING_FEASIBLE].into_iter().chain(nearest.broken.clone()).map(Diagnostic::error);
            let remedies = self.instance.remedies(&nearest.plan);
            let last = Diagnostic::note(say::NOTHING_FEASIBLE_REMEDY);
            return Err(Diagnostics(errors.chain(remedies).chain([last]).collect()).into());
        }
        if self.shared.selected.is_none() { Err(decision::NONE_WITHIN_LIMITS.into()) } else { Ok(()) }
    }
}

/// Runs to the end, with a progress bar on a terminal.
fn search(instance: &Instance, settings: &Settings) -> Result<Outcome, Failure> {
    const STEPS: f64 = 1000.0;
    /// About how long the searches run between looks at the clock, and at each other.
    const SLICE: Duration = Duration::from_millis(40);
    let (started, bar) = (Instant::now(), terminal::progress(STEPS as u64));
    let (mut run, mut batch) = (Run::new(instance, settings)?, 1);
    while !run.is_over(started.elapsed().as_secs_f64()) {
        let began = Instant::now();
        run.advance(batch);
        batch = if began.elapsed() < SLICE { 2 * batch } else { batch.div_ceil(2) };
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
