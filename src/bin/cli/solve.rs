//! `solve`: run, rank and show.

use crate::failure::CommandResult;
use crate::task::{Solved, Task};
use crate::terminal;
use freightfront::Text;
use freightfront::problems::what_if;
use freightfront::text::export::{SENDERS_PLAN, ranked_by};
use freightfront::text::{common, decision, plans};

#[derive(clap::Args)]
pub struct Args {
    /// Write the result file, not a table
    #[arg(long)]
    json: bool,
    /// List the whole ranking after the shortlist
    #[arg(long, conflicts_with = "json")]
    all: bool,
    #[command(flatten)]
    task: Task,
}

pub fn run(args: &Args) -> CommandResult {
    let mut solved = args.task.solve(args.task.prepare()?)?;
    if args.json {
        // A link's own priorities are left out, so that it gives the same bytes as its files do.
        solved.outcome.choice = solved.decision.choice().filter(|_| args.task.priorities.are_given());
        terminal::print(&solved.outcome.to_json())?;
    } else {
        terminal::print(&(ranking(&solved, args.all) + &plan(&solved)))?;
    }
    solved.require_plan()
}

fn ranking(Solved { outcome, decision, shared, instance, .. }: &Solved, all: bool) -> String {
    if decision.recommended.is_none() {
        return String::new();
    }
    let title = &outcome.problem.declaration().title;
    let searches =
        outcome.settings.searches.map_or_else(String::new, |count| format!("{count} searches of "));
    let within = if outcome.settings.within.is_empty() { "" } else { ", within the limits" };
    let run = format!(
        "{}, seed {}, {searches}{} generations{within}",
        shared.settings.algorithm.name(),
        outcome.seed,
        outcome.generations
    );
    let ranked = ranked_by(decision.preferences.method.title(), decision.weighting());
    let mut out =
        format!("{title}: {run}.\n") + &lines(what_if::summary(&shared.scenario).into_iter().chain([ranked]));
    out += &format!("\n{}", terminal::table(&decision.shortlist_sheet(instance.current_plan())));
    let (listed, count) = (decision.shortlist.len(), decision.shown().count());
    if all {
        out += &format!("\n{}", terminal::table(&decision.sheet()));
    } else if listed < count {
        out += &format!("{listed} of {count} plans are listed; --all lists them all.\n");
    }
    out += &lines(decision.close_call().into_iter());
    if let Some(own) = instance.current_plan() {
        out += &format!(
            "\n{}",
            lines([decision.verdict_on(own)].into_iter().chain(own.evaluation.broken.iter().cloned()))
        );
    }
    out + "\n"
}

fn lines(lines: impl Iterator<Item = Text>) -> String {
    lines.filter(|line| !line.is_empty()).map(|line| terminal::printable(&line.to_string()) + "\n").collect()
}

fn plan(solved: &Solved) -> String {
    let nearest = solved.outcome.nearest.as_ref().map(|nearest| &nearest.plan);
    let Some(plan) = solved.shared.selected.as_ref().or(nearest) else { return String::new() };
    let view = solved.instance.view(plan);
    let lead = match solved.selected {
        Some(plan) => common::labelled(decision::plan(plan + 1), solved.decision.trade(plan)),
        None if nearest.is_some() => Text::of("The nearest plan"),
        None if solved.instance.current_plan().is_some_and(|own| own.plan == *plan) => plans::YOUR_PLAN,
        None => SENDERS_PLAN,
    };
    let facts = Text::join(
        view.facts.iter().map(|fact| common::labelled(&fact.title, fact.amount())),
        &Text::of("; "),
    );
    lines([lead, facts].into_iter().chain(view.notes))
        + &view
            .panels
            .first()
            .map_or_else(String::new, |panel| format!("\n{}", terminal::table(&panel.sheet)))
}
