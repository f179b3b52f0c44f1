//! The command line. Results go to standard output; progress and warnings go to standard error.

mod check;
mod disk;
mod failure;
mod files;
mod help;
mod input;
mod options;
mod parsers;
mod priorities;
mod rank;
mod reader;
mod send;
mod solve;
mod study;
mod task;
mod terminal;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use std::process::ExitCode;

/// Plan logistics when goals conflict: NSGA-II finds the trade-offs, and entropy-TOPSIS ranks them.
#[derive(Parser)]
#[command(name = "freightfront", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Find the Pareto front and rank its plans
    Solve(solve::Args),
    /// Validate an input, and audit saved or edited plans against it
    Check(check::Args),
    /// Rank the rows of any table by entropy-TOPSIS
    Rank(rank::Args),
    /// Make a link that opens this scenario and its settings in the page
    Link(send::Link),
    /// Solve, and write the report, tables, charts and maps to a folder
    Export(send::Export),
    /// Write a scenario as a canonical folder, a zip or a workbook
    Convert(files::Convert),
    /// Write a workbook to fill in, with units and help
    Template(files::Template),
    /// Write a made-up scenario of a chosen size
    Generate(files::Generate),
    #[command(flatten)]
    Study(study::Command),
}

fn main() -> ExitCode {
    let with_problems = |command: clap::Command| command.after_long_help(help::problems());
    let matches = with_problems(Cli::command()).mut_subcommand("solve", with_problems).get_matches();
    let done = match Cli::from_arg_matches(&matches).unwrap_or_else(|usage| usage.exit()).command {
        Command::Solve(args) => solve::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Rank(args) => rank::run(&args),
        Command::Link(args) => send::link(&args),
        Command::Export(args) => send::export(&args),
        Command::Convert(args) => files::convert(&args),
        Command::Template(args) => files::template(&args),
        Command::Generate(args) => files::generate(&args),
        Command::Study(command) => study::run(command),
    };
    done.map_or_else(failure::Failure::report, |()| ExitCode::SUCCESS)
}
