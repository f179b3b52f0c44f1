//! Hands files and folders to the library's reader.

use crate::failure::Failure;
use crate::{disk, terminal};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use freightfront::files::read::{self, DecimalMark, DecisionTable, File, Member, Options};
use freightfront::scenario::{Fix, limits};
use freightfront::{Diagnostic, Diagnostics, Scenario, Text};
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Reader {
    /// The decimal mark of numbers such as 1,234, where their table does not show it
    #[arg(long, value_name = "MARK", value_parser = decimal_mark())]
    decimal: Option<DecimalMark>,
    /// The encoding of text files, such as big5 [default: detected]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Leave out the rows that a workbook hides
    #[arg(long)]
    skip_hidden: bool,
}

fn decimal_mark() -> impl TypedValueParser<Value = DecimalMark> {
    let named = |name: String| if name == "comma" { DecimalMark::Comma } else { DecimalMark::Point };
    PossibleValuesParser::new(["point", "comma"]).map(named)
}

impl Reader {
    /// Reads a file or folder, and prints what was skipped or guessed.
    pub fn scenario(&self, path: &Path, current: Option<&Scenario>) -> Result<Scenario, Failure> {
        let paths = if path.is_dir() {
            disk::entries(path)?.into_iter().filter(|entry| entry.is_file()).collect()
        } else {
            vec![path.into()]
        };
        let reading = read::read(&load(&paths)?, current, &self.options()).map_err(with_remedies)?;
        terminal::remark(&reading.remarks);
        Ok(reading.scenario)
    }

    /// Reads a file, or a folder and those within it, as one instance or several.
    pub fn instances(&self, name: &str, path: &Path) -> Result<Vec<Member>, Failure> {
        const DEPTH: usize = 3;
        let (mut paths, mut level) = (Vec::new(), vec![path.to_path_buf()]);
        for _ in 0..=DEPTH {
            let (folders, files): (Vec<PathBuf>, Vec<PathBuf>) =
                level.into_iter().partition(|path| path.is_dir());
            paths.extend(files);
            let is_hidden = |folder: &PathBuf| {
                folder != path
                    && folder.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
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
        let (set, remarks) = read::instances(name, &files, &self.options()).map_err(with_remedies)?;
        terminal::remark(&remarks);
        Ok(set)
    }

    pub fn decision_table(&self, path: &Path) -> Result<DecisionTable, Failure> {
        Ok(read::decision_table(&load(&[path.into()])?[0], &self.options()).map_err(with_remedies)?)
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

/// Names the option that stands in for the page's buttons.
fn with_remedies(Diagnostics(mut found): Diagnostics) -> Diagnostics {
    if found.iter().any(|fault| fault.fix == Some(Fix::ChooseDecimalMark)) {
        found.push(Diagnostic::note(Text::of("Choose with --decimal point or --decimal comma.")));
    }
    Diagnostics(found)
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
