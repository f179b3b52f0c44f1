//! INPUT, as every command takes it.

use crate::failure::Failure;
use crate::{help, terminal};
use freightfront::scenario::check_parameter;
use freightfront::{Instance, Kind, Scenario, Table};
use std::fs;
use std::path::Path;

#[derive(clap::Args)]
pub struct Input {
    /// A folder, zip or workbook of tables, a benchmark file, a share link, or a built-in name
    input: String,
    /// Change a model parameter; may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = assignment)]
    set: Vec<(String, String)>,
}

pub fn assignment(text: &str) -> Result<(String, String), String> {
    let (name, value) = text.split_once('=').ok_or("write it as NAME=VALUE")?;
    Ok((name.trim().into(), value.trim().into()))
}

impl Input {
    /// The scenario with `--set` applied, not yet checked.
    pub fn scenario(&self) -> Result<Scenario, Failure> {
        let mut scenario = self.read()?;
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
        let mut tables = Vec::new();
        for entry in fs::read_dir(path).map_err(Failure::at(path))? {
            let file = entry.map_err(Failure::at(path))?.path();
            let text = fs::read_to_string(&file).map_err(Failure::at(&file))?;
            tables.push(Table::from_canonical_csv(
                &file.file_stem().unwrap_or_default().to_string_lossy(),
                &text,
            ));
        }
        let loose = Scenario { problem: Kind::Relief, tables };
        let mut scenario =
            Scenario::new(loose.parameter("problem").and_then(Kind::from_name).unwrap_or(loose.problem));
        loose.tables.into_iter().for_each(|table| scenario.put(table));
        Ok(scenario)
    }
}

/// Checks the scenario, and prints its warnings.
pub fn instance(scenario: &Scenario) -> Result<Instance, Failure> {
    let instance = Instance::build(scenario)?;
    terminal::remark(instance.remarks());
    Ok(instance)
}
