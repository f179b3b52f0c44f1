//! `rank`: entropy-TOPSIS on any table.

use crate::failure::{CommandResult, Failure};
use crate::parsers::method;
use crate::priorities::numbered;
use crate::reader::Reader;
use crate::terminal;
use freightfront::decision::RankedTable;
use freightfront::files::read::DecisionTable;
use freightfront::ranking::{Alternatives, Direction, Method};
use freightfront::scenario::schema::Range;
use freightfront::text::{common, read};
use freightfront::{Diagnostic, Text};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// A row for each alternative and a column for each criterion. (-) after a name means less is better
    table: PathBuf,
    #[arg(long, value_name = "M", default_value = "min-max", value_parser = method())]
    method: Method,
    /// Criteria of which less is better, whatever the table says
    #[arg(long, alias = "minimize", value_name = "A,B", value_delimiter = ',')]
    minimise: Vec<String>,
    /// Criteria of which more is better, whatever the table says
    #[arg(long, alias = "maximize", value_name = "A,B", value_delimiter = ',')]
    maximise: Vec<String>,
    /// Your own weights, in place of the entropy weights or the table's; a criterion left out gets 0
    #[arg(long, value_name = "A=W,…", value_delimiter = ',', value_parser = |text: &str| numbered(text, Range::AMOUNT))]
    weights: Vec<(String, f64)>,
    /// Write JSON, not a table
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    reader: Reader,
}

pub fn run(args: &Args) -> CommandResult {
    let ranked = RankedTable::new(amended(args.reader.decision_table(&args.table)?, args)?, args.method);
    if args.json {
        let directions = ranked
            .table
            .columns
            .iter()
            .map(|column| common::labelled(&column.name, column.direction.describe()));
        terminal::remark(&[Diagnostic::note(Text::join(directions, &Text::of("; ")))]);
        return terminal::print(&ranked.json());
    }
    let [criteria, rows] = [ranked.weighting(), ranked.ranks()].map(|panel| terminal::table(&panel.sheet));
    terminal::print(&format!("{criteria}\n{rows}"))
}

/// Applies the options, and prints the remarks that they leave standing.
fn amended(mut table: DecisionTable, args: &Args) -> Result<Alternatives, Failure> {
    for (names, direction) in [(&args.minimise, Direction::Min), (&args.maximise, Direction::Max)] {
        for name in names {
            table.direct(find(&table.alternatives, name)?, direction);
        }
    }
    let DecisionTable { mut alternatives, mut remarks, .. } = table;
    if !args.weights.is_empty() {
        let mut weights = vec![0.0; alternatives.columns.len()];
        for (name, weight) in &args.weights {
            weights[find(&alternatives, name)?] = *weight;
        }
        if weights.iter().all(|&weight| weight == 0.0) {
            return Err(String::from("--weights: give at least one criterion a weight above 0.").into());
        }
        remarks.retain(|remark| remark.message != read::WEIGHTS_ROW);
        alternatives.weights = Some(weights);
    }
    terminal::remark(&remarks);
    Ok(alternatives)
}

/// By its name, or else in any case and without its unit.
fn find(table: &Alternatives, name: &str) -> Result<usize, String> {
    let names = || table.columns.iter().map(|column| column.name.as_str());
    let plain = |name: &str| name.split(['(', '（', '[']).next().unwrap_or(name).trim().to_lowercase();
    let alike: Vec<usize> =
        (0..).zip(names()).filter(|(_, known)| plain(known) == plain(name)).map(|(at, _)| at).collect();
    let found =
        names().position(|known| known == name).or(alike.first().copied().filter(|_| alike.len() == 1));
    found.ok_or_else(|| format!("There is no criterion “{name}”. Use one of {}.", Text::list(names())))
}
