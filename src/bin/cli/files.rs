//! `convert`, `template` and `generate`: the commands that write a scenario.

use crate::disk::write_file;
use crate::failure::CommandResult;
use crate::input::{self, Input};
use crate::parsers::{language, problem};
use freightfront::files::write;
use freightfront::scenario::limits;
use freightfront::{Kind, Lang, Scenario};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Convert {
    #[command(flatten)]
    input: Input,
    /// A folder, .zip or .xlsx
    output: PathBuf,
}

#[derive(clap::Args)]
pub struct Template {
    #[arg(value_parser = problem())]
    problem: Kind,
    /// An .xlsx file
    #[arg(value_parser = workbook)]
    output: PathBuf,
    /// The language of the headings and help
    #[arg(long, value_name = "L", default_value = "en", value_parser = language())]
    lang: Lang,
}

#[derive(clap::Args)]
pub struct Generate {
    #[arg(value_parser = problem())]
    problem: Kind,
    /// A folder, .zip or .xlsx
    output: PathBuf,
    /// Cities, customers or orders
    #[arg(long, value_name = "N", default_value_t = 50, value_parser = clap::value_parser!(u32).range(1..=limits::GENERATED as i64))]
    size: u32,
    /// The same seed gives the same scenario
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
}

fn workbook(path: &str) -> Result<PathBuf, &'static str> {
    if extension(path.as_ref()) == "xlsx" { Ok(path.into()) } else { Err("end the name with .xlsx") }
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub fn convert(args: &Convert) -> CommandResult {
    let scenario = args.input.scenario()?;
    input::instance(&scenario)?;
    save(&scenario, &args.output)
}

pub fn template(args: &Template) -> CommandResult {
    write_file(&args.output, &write::template(args.problem, args.lang)?)
}

pub fn generate(args: &Generate) -> CommandResult {
    save(&args.problem.generate(args.size as usize, args.seed), &args.output)
}

fn save(scenario: &Scenario, path: &Path) -> CommandResult {
    match extension(path).as_str() {
        "xlsx" => write_file(path, &write::xlsx(scenario)?),
        "zip" => write_file(path, &write::zip(scenario)?),
        other @ ("csv" | "tsv" | "xls" | "ods" | "json") => {
            Err(format!("A scenario cannot be written as .{other}. Name a folder, a .zip or an .xlsx.")
                .into())
        }
        _ => save_folder(scenario, path),
    }
}

fn save_folder(scenario: &Scenario, folder: &Path) -> CommandResult {
    // A table left from another scenario would be read as part of this one.
    let absent =
        scenario.problem.declaration().tables.iter().filter(|spec| scenario.table(spec.name).is_none());
    if let Some(stale) =
        absent.map(|spec| folder.join(format!("{}.csv", spec.name))).find(|path| path.exists())
    {
        let message =
            format!("{} is not part of this scenario. Delete it, or name another folder.", stale.display());
        return Err(message.into());
    }
    write::folder(scenario).iter().try_for_each(|file| write_file(&folder.join(&file.name), &file.bytes))
}
