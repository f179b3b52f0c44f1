//! `solve`: run, rank and show.

use crate::failure::CommandResult;
use crate::task::{Solved, Task};
use crate::terminal;
use freightfront::Text;
use freightfront::charts::{Cell, Sheet};
use freightfront::text::export::{SENDERS_PLAN, ranked_by};
use freightfront::text::{common, decision};

/// Rows of the ranking shown, besides those with a badge.
const SHOWN: usize = 10;

#[derive(clap::Args)]
pub struct Args {
    /// Write the result file, not a table
    #[arg(long)]
    json: bool,
    /// List every plan, not only the first and the notable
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

fn ranking(Solved { outcome, decision, shared, .. }: &Solved, all: bool) -> String {
    if decision.recommended.is_none() {
        return String::new();
    }
    let Sheet { headings, rows } = decision.sheet();
    let count = rows.len();
    let is_notable = |row: &[Cell]| row.last() != Some(&Text::EMPTY.into());
    let rows: Vec<_> =
        rows.into_iter().zip(0..).filter(|(row, place)| all || *place < SHOWN || is_notable(row)).collect();
    let rest = if rows.len() < count {
        format!("{} of {count} plans are listed; --all lists them all.\n", rows.len())
    } else {
        String::new()
    };
    let title = &outcome.problem.declaration().title;
    let run = format!(
        "{}, seed {}, {} generations",
        shared.settings.algorithm.name(),
        outcome.seed,
        outcome.generations
    );
    let table = terminal::table(&Sheet::new(headings, rows.into_iter().map(|(row, _)| row)));
    format!(
        "{title}: {run}.\n{}\n\n{table}{rest}\n",
        ranked_by(decision.preferences.method.title(), decision.weighting())
    )
}

fn plan(solved: &Solved) -> String {
    let nearest = solved.outcome.nearest.as_ref().map(|nearest| &nearest.plan);
    let Some(plan) = solved.shared.selected.as_ref().or(nearest) else { return String::new() };
    let view = solved.instance.view(plan);
    let lead = match solved.selected {
        Some(plan) => common::labelled(decision::plan(plan + 1), solved.decision.trade(plan)),
        None if nearest.is_some() => Text::of("The nearest plan"),
        None => SENDERS_PLAN,
    };
    let facts = Text::join(
        view.facts.iter().map(|fact| common::labelled(&fact.title, fact.amount())),
        &Text::of("; "),
    );
    let lines = [lead, facts].into_iter().chain(view.notes).filter(|line| !line.is_empty());
    let words: String = lines.map(|line| terminal::printable(&line.to_string()) + "\n").collect();
    words
        + &view
            .panels
            .first()
            .map_or_else(String::new, |panel| format!("\n{}", terminal::table(&panel.sheet)))
}
