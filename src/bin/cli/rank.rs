//! `rank`: entropy-TOPSIS on any table.

use crate::failure::CommandResult;
use crate::parsers::method;
use crate::reader::Reader;
use crate::terminal;
use freightfront::charts::{Heading, Sheet};
use freightfront::decision::Alternatives;
use freightfront::ranking::Method;
use freightfront::text::{decision as say, format};
use freightfront::{Text, cells};
use serde::Serialize;
use std::collections::BTreeMap;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// A row for each alternative and a column for each criterion. (-) after a name means less is better
    table: PathBuf,
    #[arg(long, value_name = "M", default_value = "min-max", value_parser = method())]
    method: Method,
    /// Write JSON, not a table
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    reader: Reader,
}

#[derive(Serialize)]
struct Ranked<'a> {
    weights: BTreeMap<&'a str, f64>,
    rows: Vec<RankedRow<'a>>,
}

#[derive(Serialize)]
struct RankedRow<'a> {
    id: &'a str,
    closeness: f64,
    rank: usize,
}

pub fn run(args: &Args) -> CommandResult {
    let table = args.reader.table(&args.table)?;
    let alternatives = Alternatives::read(&table)?;
    let criteria = alternatives.criteria();
    let ranking = criteria.rank_by_entropy(args.method);
    let weights = alternatives.names.iter().map(String::as_str).zip(criteria.entropy_weights.iter().copied());
    let row = |index: usize| RankedRow {
        id: &alternatives.ids[index],
        closeness: ranking.closeness[index],
        rank: ranking.ranks[index],
    };
    if args.json {
        let ranked =
            Ranked { weights: weights.collect(), rows: (0..alternatives.ids.len()).map(row).collect() };
        return terminal::print(
            &(serde_json::to_string_pretty(&ranked).map_err(|fault| fault.to_string())? + "\n"),
        );
    }
    let weights = Text::join(
        weights.map(|(name, weight)| format!("{name} {}", format::fixed(weight, 3))),
        &Text::of(", "),
    );
    let rows = ranking
        .order
        .iter()
        .map(|&index| row(index))
        .map(|row| cells![row.rank, Text::of(row.id), row.closeness]);
    let sheet = Sheet::new([say::RANK, say::ALTERNATIVE, say::CLOSENESS].map(Heading::new), rows);
    let weights = terminal::printable(&weights.to_string());
    terminal::print(&format!("{}: {weights}\n\n{}", say::ENTROPY_WEIGHTS, terminal::table(&sheet)))
}
