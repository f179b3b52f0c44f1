//! `rank`: entropy-TOPSIS on any table.

use crate::failure::{CommandResult, Failure};
use crate::parsers::method;
use crate::priorities::numbered;
use crate::reader::Reader;
use crate::terminal;
use freightfront::charts::{Heading, Sheet};
use freightfront::files::read::DecisionTable;
use freightfront::ranking::{Alternatives, Direction, Method};
use freightfront::scenario::schema::Range;
use freightfront::text::{common, decision as say, format, read};
use freightfront::{Diagnostic, Text, cells};
use serde::Serialize;
use std::collections::BTreeMap;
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

#[derive(Serialize)]
struct Ranked<'a> {
    weights: BTreeMap<&'a str, f64>,
    directions: BTreeMap<&'a str, Direction>,
    rows: Vec<RankedRow<'a>>,
}

#[derive(Serialize)]
struct RankedRow<'a> {
    id: &'a str,
    closeness: f64,
    rank: usize,
}

pub fn run(args: &Args) -> CommandResult {
    let table = amended(args.reader.decision_table(&args.table)?, args)?;
    let (weights, ranking) = table.rank(args.method);
    let row = |index: usize| RankedRow {
        id: &table.ids[index],
        closeness: ranking.closeness[index],
        rank: ranking.ranks[index],
    };
    if args.json {
        let directions =
            table.columns.iter().map(|column| common::labelled(&column.name, column.direction.describe()));
        terminal::remark(&[Diagnostic::note(Text::join(directions, &Text::of("; ")))]);
        let ranked = Ranked {
            weights: table.columns.iter().map(|column| column.name.as_str()).zip(weights).collect(),
            directions: table.columns.iter().map(|column| (column.name.as_str(), column.direction)).collect(),
            rows: (0..table.ids.len()).map(row).collect(),
        };
        return terminal::print(
            &(serde_json::to_string_pretty(&ranked).map_err(|fault| fault.to_string())? + "\n"),
        );
    }
    let weight = if table.weights.is_some() { say::OWN_WEIGHT } else { say::ENTROPY_WEIGHT };
    let criteria = table.columns.iter().zip(weights).map(|(column, weight)| {
        cells![Text::of(&column.name), column.direction.describe(), format::rounded(weight, 3)]
    });
    let criteria = Sheet::new([say::CRITERION, say::DIRECTION, weight].map(Heading::new), criteria);
    let rows = ranking
        .order
        .iter()
        .map(|&index| row(index))
        .map(|row| cells![row.rank, Text::of(row.id), row.closeness]);
    let rows = Sheet::new([say::RANK, say::ALTERNATIVE, say::CLOSENESS].map(Heading::new), rows);
    terminal::print(&format!("{}\n{}", terminal::table(&criteria), terminal::table(&rows)))
}

/// Applies the options, and prints the remarks that they leave standing.
fn amended(
    DecisionTable { mut alternatives, mut remarks }: DecisionTable,
    args: &Args,
) -> Result<Alternatives, Failure> {
    for (names, direction) in [(&args.minimise, Direction::Min), (&args.maximise, Direction::Max)] {
        for name in names {
            let at = find(&alternatives, name)?;
            let column = &mut alternatives.columns[at];
            column.direction = direction;
            let doubts = [read::left_maximised(&column.name), read::MIN_OR_MINUTES];
            remarks.retain(|remark| {
                remark.column.as_ref() != Some(&column.name) || !doubts.contains(&remark.message)
            });
        }
    }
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
