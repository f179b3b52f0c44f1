//! Files and folders, with the path in every failure.

use crate::failure::{CommandResult, Failure};
use freightfront::files::read::check_sizes;
use std::fs;
use std::path::{Path, PathBuf};

/// What a folder holds, by name.
pub fn entries(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let listed = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = listed.map_err(Failure::at(folder))?;
    paths.sort();
    Ok(paths)
}

/// A JSON file's text, if it is within the limit on size.
pub fn read_text(path: &Path) -> Result<String, Failure> {
    check_sizes([(&*path.to_string_lossy(), fs::metadata(path).map_err(Failure::at(path))?.len())])?;
    fs::read_to_string(path).map_err(Failure::at(path))
}

/// Makes its folder if need be.
pub fn write_file(path: &Path, bytes: &[u8]) -> CommandResult {
    path.parent()
        .map_or(Ok(()), fs::create_dir_all)
        .and_then(|()| fs::write(path, bytes))
        .map_err(Failure::at(path))
}
