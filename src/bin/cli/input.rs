//! INPUT, as every command takes it.

use crate::disk::read_text;
use crate::failure::Failure;
use crate::parsers::assignment;
use crate::reader::Reader;
use crate::{help, terminal};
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
}

impl Input {
    /// The scenario with `--with` and `--set` applied, not yet checked.
    pub fn scenario(&self) -> Result<Scenario, Failure> {
        Ok(self.shared()?.scenario)
    }

    /// The scenario, with whatever else a link or a scenario file holds.
    pub fn shared(&self) -> Result<Shared, Failure> {
        let shared = self.read()?;
        if self.set.is_empty() && self.with.is_empty() {
            return Ok(shared);
        }
        Ok(Shared { scenario: self.amend(shared.scenario)?, front: None, selected: None, ..shared })
    }

    /// For a command whose INPUT may be left out.
    pub fn scenario_or(&self, default: Scenario) -> Result<Scenario, Failure> {
        if self.input.is_empty() { self.amend(default) } else { self.scenario() }
    }

    fn amend(&self, mut scenario: Scenario) -> Result<Scenario, Failure> {
        for path in &self.with {
            scenario = self.reader.scenario(path, Some(&scenario))?;
        }
        for (name, value) in &self.set {
            check_parameter(scenario.problem.declaration(), name, value)
                .map_err(|fault| format!("--set: {fault}"))?;
            scenario.set_parameter(name, value);
        }
        Ok(scenario)
    }

    fn read(&self) -> Result<Shared, Failure> {
        let path = Path::new(&self.input);
        let scenario = match path.exists() {
            true if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json")) => {
                return Ok(Shared::from_file(&read_text(path)?)?);
            }
            true => self.reader.scenario(path, None)?,
            false if self.input.contains('#') || self.input.starts_with("v1.") => {
                return Ok(Shared::from_link(&self.input)?);
            }
            false => Scenario::built_in(&self.input).ok_or_else(|| {
                let names = help::built_in_names();
                format!("“{}” is not a file, a folder, a link or a built-in name ({names}).", self.input)
            })?,
        };
        Ok(Shared::new(scenario, Settings::default()))
    }
}

/// Checks the scenario, and prints its warnings.
pub fn instance(scenario: &Scenario) -> Result<Instance, Failure> {
    let instance = Instance::build(scenario)?;
    terminal::remark(instance.remarks());
    Ok(instance)
}
