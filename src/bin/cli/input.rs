//! INPUT, as every command takes it.

use crate::failure::Failure;
use crate::reader::Reader;
use crate::{help, terminal};
use freightfront::scenario::check_parameter;
use freightfront::{Instance, Scenario};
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

pub fn assignment(text: &str) -> Result<(String, String), String> {
    let (name, value) = text.split_once('=').ok_or("write it as NAME=VALUE")?;
    Ok((name.trim().into(), value.trim().into()))
}

impl Input {
    /// The scenario with `--with` and `--set` applied, not yet checked.
    pub fn scenario(&self) -> Result<Scenario, Failure> {
        self.amend(self.read()?)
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

    fn read(&self) -> Result<Scenario, Failure> {
        let path = Path::new(&self.input);
        if !path.exists() {
            return Scenario::built_in(&self.input).ok_or_else(|| {
                format!(
                    "“{}” is not a file, a folder or a built-in name ({}).",
                    self.input,
                    help::built_in_names()
                )
                .into()
            });
        }
        self.reader.scenario(path, None)
    }
}

/// Checks the scenario, and prints its warnings.
pub fn instance(scenario: &Scenario) -> Result<Instance, Failure> {
    let instance = Instance::build(scenario)?;
    terminal::remark(instance.remarks());
    Ok(instance)
}
