//! A folder of result files, and the folders directly inside it.

use crate::disk::entries;
use crate::failure::Failure;
use crate::terminal;
use freightfront::study::{Finished, ResultFile, Study, gather};
use freightfront::{Diagnostic, Outcome, Text};
use std::fs;
use std::path::Path;

/// A file that cannot be read, as a run that was killed leaves it, is reported and left out.
pub fn read(folder: &Path) -> Result<(Study, Vec<Finished>), Failure> {
    let mut paths = Vec::new();
    for entry in entries(folder)? {
        paths.extend(if entry.is_dir() { entries(&entry)? } else { vec![entry] });
    }
    let mut files = Vec::new();
    for path in paths.iter().filter(|path| path.extension().is_some_and(|extension| extension == "json")) {
        let text = fs::read_to_string(path).map_err(|fault| Text::of(fault.to_string()));
        let holder = path.parent().filter(|&parent| parent != folder).and_then(Path::file_name);
        let (path, folder) = (path.display().to_string(), holder.unwrap_or_default().to_string_lossy());
        match text.and_then(|json| Outcome::from_json(&json)) {
            Ok(outcome) => files.push(ResultFile::new(path, &folder, &outcome)?),
            Err(fault) => {
                terminal::remark(&[Diagnostic::warning(Text::of(format!("{path} is left out. {fault}")))])
            }
        }
    }
    Ok(gather(&files).map_err(|fault| format!("{}: {fault}", folder.display()))?)
}
