//! INPUT, as every command takes it.

use crate::disk::read_text;
use crate::failure::Failure;
use crate::parsers::assignment;
use crate::reader::{self, Overrides, Reader};
use crate::{help, terminal};
use freightfront::files::read::{Member, Options};
use freightfront::files::write;
use freightfront::scenario::check_parameter;
use freightfront::share::Shared;
use freightfront::{Instance, Scenario, Settings};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Input {
    /// A folder, zip or workbook of tables, a benchmark file, a share link, or a built-in name
    input: String,
    /// Change a model parameter; may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = assignment)]
    set: Vec<(String, String)>,
    /// Replace the tables that this file holds; may be repeated
    #[arg(long, value_name = "FILE")]
    with: Vec<PathBuf>,
    #[command(flatten)]
    reader: Reader,
    #[command(flatten)]
    overrides: Overrides,
}

impl Input {
    /// The scenario with `--with` and `--set` applied, not yet checked.
    pub fn scenario(&self) -> Result<Scenario, Failure> {
        Ok(self.shared()?.scenario)
    }

    /// The scenario, with whatever else a link or a scenario file holds.
    pub fn shared(&self) -> Result<Shared, Failure> {
        let shared = self.read(&self.input)?;
        if self.set.is_empty() && self.with.is_empty() {
            return Ok(shared);
        }
        Ok(Shared {
            scenario: self.amend(shared.scenario)?,
            front: None,
            selected: None,
            standing: None,
            ..shared
        })
    }

    /// INPUT and any more, each of which may be a set. With none, `default` stands in.
    pub fn instances(&self, more: &[String], default: Option<Scenario>) -> Result<Vec<Member>, Failure> {
        let mut set = Vec::from_iter(
            default
                .filter(|_| self.input.is_empty())
                .map(|scenario| Member { name: String::new(), scenario }),
        );
        let skipped = set.len();
        for (input, number) in [&self.input].into_iter().chain(more).zip(1..).skip(skipped) {
            let path = Path::new(input);
            let name = match path.exists() {
                true => if path.is_dir() { path.file_name() } else { path.file_stem() }
                    .unwrap_or(path.as_os_str())
                    .to_string_lossy()
                    .into(),
                false if is_link(input) => format!("link {number}"),
                false => input.clone(),
            };
            match path.exists() && !is_json(path) {
                true => set.extend(reader::instances(&name, path, &self.options())?),
                false => set.push(Member { name, scenario: self.read(input)?.scenario }),
            }
        }
        set.into_iter()
            .map(|Member { name, scenario }| Ok(Member { name, scenario: self.amend(scenario)? }))
            .collect()
    }

    fn options(&self) -> Options {
        Options { parameters: self.set.clone(), ..self.overrides.options(&self.reader) }
    }

    fn amend(&self, mut scenario: Scenario) -> Result<Scenario, Failure> {
        for path in &self.with {
            scenario = reader::scenario(path, Some(&scenario), &self.options())?;
        }
        for (name, value) in &self.set {
            check_parameter(scenario.problem.declaration(), name, value)
                .map_err(|fault| format!("--set: {fault}"))?;
            scenario.set_parameter(name, value);
        }
        Ok(scenario)
    }

    /// `--problem` also overrules the problem of a link, a scenario file or a built-in name.
    fn read(&self, input: &str) -> Result<Shared, Failure> {
        let shared = self.open(input)?;
        if self.overrides.problem.is_none_or(|problem| problem == shared.scenario.problem) {
            return Ok(shared);
        }
        let options = Options { problem: self.overrides.problem, ..Options::default() };
        let scenario = reader::from_files(&write::folder(&shared.scenario), None, &options)?;
        Ok(Shared::new(scenario, Settings::default()))
    }

    fn open(&self, input: &str) -> Result<Shared, Failure> {
        let path = Path::new(input);
        let scenario = match path.exists() {
            true if is_json(path) => {
                return Ok(Shared::from_file(&read_text(path)?)?);
            }
            true => reader::scenario(path, None, &self.options())?,
            false if is_link(input) => {
                return Ok(Shared::from_link(input)?);
            }
            false => Scenario::built_in(input).ok_or_else(|| {
                let names = help::built_in_names();
                format!("“{input}” is not a file, a folder, a link or a built-in name ({names}).")
            })?,
        };
        Ok(Shared::new(scenario, Settings::default()))
    }
}

fn is_json(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"))
}

fn is_link(input: &str) -> bool {
    input.contains('#') || input.starts_with("v1.")
}

/// Checks the scenario, and prints its warnings.
pub fn instance(scenario: &Scenario) -> Result<Instance, Failure> {
    let instance = Instance::build(scenario)?;
    terminal::remark(instance.remarks());
    Ok(instance)
}
