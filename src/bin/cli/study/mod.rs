//! `compare`, `sweep`, `tune`, `preset`, `study` and `tabulate`.

mod folder;
mod output;
mod pool;

use crate::failure::CommandResult;
use crate::input::Input;
use crate::options::SearchArgs;
use crate::parsers::{self, assignment};
use crate::terminal;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use freightfront::charts::{Heading, Sheet};
use freightfront::study::presets::{Preset, Size};
use freightfront::study::{Design, Factor, Reporting, Study, ranges};
use freightfront::text::{Text, study as say};
use freightfront::{Algorithm, Settings, cells};
use output::Output;
use std::num::NonZeroUsize;
use std::path::PathBuf;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Compare algorithms over seeds, on an equal number of evaluations
    Compare {
        #[command(flatten)]
        input: Input,
        /// Further instances. Any INPUT may also be a zip or folder of instances
        #[arg(value_name = "MORE")]
        more: Vec<String>,
        /// [default: auto, the paper's algorithm and nsga2]
        #[arg(long, value_name = "A,B", value_delimiter = ',', value_parser = parsers::algorithm())]
        algorithms: Vec<Algorithm>,
        #[command(flatten)]
        runs: Runs,
    },
    /// Vary one model parameter or algorithm setting, and follow the front
    Sweep {
        #[command(flatten)]
        input: Input,
        /// What to vary, over a range or a list: hub_capacity=300:500:50 or urgency_source=auto,none
        #[arg(long, value_name = "NAME=FROM:TO:STEP", value_parser = sweep)]
        vary: Design,
        #[arg(long, value_name = "A", default_value = "auto", value_parser = parsers::algorithm())]
        algorithm: Algorithm,
        #[command(flatten)]
        runs: Runs,
    },
    /// Find an algorithm's best settings with an L16 orthogonal design
    Tune {
        #[command(flatten)]
        input: Input,
        /// [default: the paper's]
        #[arg(long, value_name = "A", value_parser = parsers::algorithm())]
        algorithm: Option<Algorithm>,
        /// A setting and its four levels; give from two to five [default: the production paper's]
        #[arg(long = "factor", value_name = "NAME=A,B,C,D", value_parser = factor)]
        factors: Vec<Factor>,
        #[command(flatten)]
        runs: Runs,
    },
    /// Repeat one of the papers' studies, on its example or on INPUT, which may be a set; with no name, list them
    #[command(mut_arg("input", |input| input.required(false).default_value("").hide_default_value(true)))]
    Preset {
        /// One of those listed
        #[arg(value_parser = preset(), hide_possible_values = true)]
        name: Option<&'static Preset>,
        #[command(flatten)]
        input: Input,
        /// Run at the paper's size, not the quick one
        #[arg(long)]
        full: bool,
        #[command(flatten)]
        runs: Runs,
    },
    /// Run the study in a link from the page's Lab
    Study {
        link: String,
        #[command(flatten)]
        runs: Runs,
    },
    /// Make a study's tables from a folder of `solve --json` results
    Tabulate {
        /// Of .json files. For a sweep of a model parameter, keep each value's in a folder NAME=VALUE inside it
        folder: PathBuf,
        #[command(flatten)]
        output: Output,
    },
}

#[derive(clap::Args)]
pub struct Runs {
    /// A run for each: a range, a list or both [default: 1-10, or the preset's]
    #[arg(long, value_name = "1-10", value_parser = ranges::seeds)]
    // Spelt out, so that clap takes the list as one value.
    seeds: Option<std::vec::Vec<u64>>,
    /// Runs at a time; it changes no figure but the time [default: one for each core]
    #[arg(long, value_name = "N")]
    workers: Option<NonZeroUsize>,
    #[command(flatten)]
    output: Output,
    #[command(flatten, next_help_heading = "Search")]
    tunable: SearchArgs,
}

fn sweep(text: &str) -> Result<Design, String> {
    let (name, values) = assignment(text)?;
    Ok(Design::Sweep { name, values: ranges::values(&values).map_err(|fault| fault.to_string())? })
}

fn factor(text: &str) -> Result<Factor, String> {
    let (name, levels) = assignment(text)?;
    Factor::parse(&name, &levels).map_err(|fault| fault.to_string())
}

fn preset() -> impl TypedValueParser<Value = &'static Preset> {
    PossibleValuesParser::new(Preset::all().map(|preset| preset.name)).try_map(|name| Preset::named(&name))
}

pub fn run(command: Command) -> CommandResult {
    let mut reporting = Reporting::default();
    let (study, runs) = match command {
        Command::Compare { input, more, algorithms, runs } => {
            let set = input.instances(&more, None)?;
            let scenario = set[0].scenario.clone();
            let mut usual = Design::contenders(scenario.problem);
            usual.retain(|algorithm| set.iter().all(|member| algorithm.solves(member.scenario.problem)));
            let algorithms = if algorithms.is_empty() { usual } else { algorithms };
            (Study::new(scenario, Design::Compare(algorithms), Settings::default()).on(set), runs)
        }
        Command::Sweep { input, vary, algorithm, runs } => {
            (Study::new(input.scenario()?, vary, Settings::of(algorithm, 1)), runs)
        }
        Command::Tune { input, algorithm, factors, runs } => {
            let scenario = input.scenario()?;
            let algorithm = algorithm.unwrap_or(scenario.problem.declaration().paper.algorithm);
            let factors = if factors.is_empty() { Factor::defaults(algorithm) } else { factors };
            (Study::new(scenario, Design::tune(factors), Settings::of(algorithm, 1)), runs)
        }
        Command::Preset { name: Some(preset), input, full, runs } => {
            let study = preset.study(if full { Size::Full } else { Size::Quick });
            let set = input.instances(&[], Some(study.scenario.clone()))?;
            reporting = Reporting::usual(&study);
            (study.on(set), runs)
        }
        Command::Preset { name: None, .. } => {
            let rows = Preset::all().map(|preset| cells![Text::of(preset.name), preset.about]);
            return terminal::print(&terminal::table(&Sheet::new(
                [say::PRESET, say::QUESTION].map(Heading::new),
                rows,
            )));
        }
        Command::Study { link, runs } => {
            let study = Study::from_link(&link)?;
            reporting = Reporting::from_link(&link, &study);
            (study, runs)
        }
        Command::Tabulate { folder, output } => {
            let (study, finished) = folder::read(&folder)?;
            output.prepare(&study)?;
            return output.write(&study, &finished, reporting);
        }
    };
    let study = Study {
        settings: runs.tunable.over(study.settings),
        seeds: runs.seeds.unwrap_or(study.seeds),
        ..study
    };
    terminal::remark(study.check()?.remarks());
    runs.output.prepare(&study)?;
    runs.output.write(&study, &pool::run(&study, runs.workers), reporting)
}
