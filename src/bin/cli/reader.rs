//! Hands files and folders to the library's reader.

use crate::failure::Failure;
use crate::parsers::problem;
use crate::{disk, terminal};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use freightfront::files::read::{
    self, DecimalMark, DecisionTable, DepotRow, File, Member, Options, Positions, TimeUnit,
};
use freightfront::scenario::{Fix, limits};
use freightfront::{Diagnostic, Diagnostics, Kind, Scenario, Text};
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Reader {
    /// The decimal mark of numbers such as 1,234, where their table does not show it
    #[arg(long, value_name = "MARK", value_parser = either([("point", DecimalMark::Point), ("comma", DecimalMark::Comma)]))]
    decimal: Option<DecimalMark>,
    /// The encoding of text files, such as big5 [default: detected]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Leave out the rows that a workbook hides
    #[arg(long)]
    skip_hidden: bool,
}

/// Overrules what the reader would guess of a scenario.
#[derive(clap::Args)]
pub struct Overrides {
    /// The problem that the tables are for [default: detected]
    #[arg(long, value_name = "NAME", value_parser = problem())]
    pub problem: Option<Kind>,
    /// The unit of times that have none [default: detected]
    #[arg(long, value_name = "UNIT", value_parser = either([("hours", TimeUnit::Hours), ("minutes", TimeUnit::Minutes)]))]
    time_unit: Option<TimeUnit>,
    /// What x and y are [default: detected]
    #[arg(long, value_name = "UNIT", value_parser = either([("degrees", Positions::Degrees), ("km", Positions::Km)]))]
    positions: Option<Positions>,
    /// The row of the customers' table that is the depot; 0 for none [default: detected]
    #[arg(long, value_name = "ROW")]
    depot_row: Option<u32>,
}

impl Overrides {
    pub fn options(&self, reader: &Reader) -> Options {
        Options {
            problem: self.problem,
            time_unit: self.time_unit,
            positions: self.positions,
            depot_row: self.depot_row.map(|row| if row == 0 { DepotRow::Absent } else { DepotRow::At(row) }),
            ..reader.options()
        }
    }
}

fn either<T: Copy + Send + Sync + 'static>(
    choices: [(&'static str, T); 2],
) -> impl TypedValueParser<Value = T> {
    let named = move |name: String| choices[usize::from(name == choices[1].0)].1;
    PossibleValuesParser::new(choices.map(|(name, _)| name)).map(named)
}

/// Reads a file or folder, and prints what was skipped or guessed.
pub fn scenario(path: &Path, current: Option<&Scenario>, options: &Options) -> Result<Scenario, Failure> {
    let paths = if path.is_dir() {
        disk::entries(path)?.into_iter().filter(|entry| entry.is_file()).collect()
    } else {
        vec![path.into()]
    };
    from_files(&load(&paths)?, current, options)
}

pub fn from_files(
    files: &[File],
    current: Option<&Scenario>,
    options: &Options,
) -> Result<Scenario, Failure> {
    let reading = read::read(files, current, options).map_err(refusal)?;
    terminal::remark(&with_remedies(reading.remarks));
    Ok(reading.scenario)
}

/// Reads a file, or a folder and those within it, as one instance or several.
pub fn instances(name: &str, path: &Path, options: &Options) -> Result<Vec<Member>, Failure> {
    const DEPTH: usize = 3;
    let (mut paths, mut level) = (Vec::new(), vec![path.to_path_buf()]);
    for _ in 0..=DEPTH {
        let (folders, files): (Vec<PathBuf>, Vec<PathBuf>) =
            level.into_iter().partition(|path| path.is_dir());
        paths.extend(files);
        let is_hidden = |folder: &PathBuf| {
            folder != path && folder.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
        };
        level = folders
            .iter()
            .filter(|folder| !is_hidden(folder))
            .map(|folder| disk::entries(folder))
            .collect::<Result<Vec<_>, _>>()?
            .concat();
    }
    let mut files = load(&paths)?;
    files.iter_mut().zip(&paths).for_each(|(file, path)| file.name = path.to_string_lossy().into());
    let (set, remarks) = read::instances(name, &files, options).map_err(refusal)?;
    terminal::remark(&with_remedies(remarks));
    Ok(set)
}

impl Reader {
    pub fn decision_table(&self, path: &Path) -> Result<DecisionTable, Failure> {
        let table = read::decision_table(&load(&[path.into()])?[0], &self.options());
        Ok(table.map_err(refusal)?)
    }

    fn options(&self) -> Options {
        Options {
            decimal: self.decimal,
            encoding: self.encoding.clone(),
            skip_hidden: self.skip_hidden,
            ..Options::default()
        }
    }
}

fn refusal(faults: Diagnostics) -> Diagnostics {
    Diagnostics(with_remedies(faults.0))
}

/// Names the option that stands in for the page's buttons.
fn with_remedies(mut found: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let remedies = [
        (Fix::ChooseDecimalMark, "Choose with --decimal point or --decimal comma."),
        (Fix::ChooseProblem, "If it is another problem, name it with --problem."),
    ];
    for (fix, remedy) in remedies {
        if found.iter().any(|fault| fault.fix.as_ref() == Some(&fix)) {
            found.push(Diagnostic::note(Text::of(remedy)));
        }
    }
    found
}

/// Sizes are checked first. Of a file that the reader will pass over, only the name is taken.
fn load(paths: &[PathBuf]) -> Result<Vec<File>, Failure> {
    let name = |path: &Path| path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let is_wanted = |path: &Path| paths.len() == 1 || read::is_readable(&name(path));
    let mut sizes = Vec::new();
    for path in paths.iter().filter(|path| is_wanted(path)) {
        sizes.push((name(path), fs::metadata(path).map_err(Failure::at(path))?.len()));
    }
    read::check_sizes(sizes.iter().map(|(name, size)| (name.as_str(), *size)))?;
    let file = |path: &PathBuf| {
        let mut bytes = Vec::new();
        if is_wanted(path) {
            // A pipe has no size to check.
            let opened = fs::File::open(path).map(|file| file.take(limits::FILE_BYTES + 1));
            opened.and_then(|mut file| file.read_to_end(&mut bytes)).map_err(Failure::at(path))?;
        }
        Ok(File { name: name(path), bytes })
    };
    paths.iter().map(file).collect()
}
