//! Several instances at once: folders of tables, or files that each hold a whole scenario, loose or in a zip.

use super::{File, Member, Options, Reading, base_name, is_readable, read, unpack};
use crate::scenario::check::check;
use crate::scenario::{Diagnostic, Diagnostics};
use crate::sort::StableSort;
use crate::text::{common, read as say};

/// The instances in the order of their names, and what was skipped or guessed. Files that make one scenario together
/// are one instance, which is given `name`.
pub fn instances(
    name: &str,
    files: &[File],
    options: &Options,
) -> Result<(Vec<Member>, Vec<Diagnostic>), Diagnostics> {
    let entries = if let [file] = files { unpack::entries(file)? } else { None };
    let mut files = entries.unwrap_or_else(|| files.into());
    let is_lone = files.len() == 1;
    files.retain(|file| is_lone || is_readable(&file.name));
    files.stable_sort_by_key(|file| natural(&file.name));
    let mut folders: Vec<&str> = files.iter().map(folder).collect();
    folders.stable_sort_by_key(|folder| natural(folder));
    folders.dedup();
    let (mut found, mut left_out) = (Vec::new(), Vec::new());
    for path in &folders {
        let group: Vec<File> = files.iter().filter(|file| folder(file) == *path).cloned().collect();
        let title = if folders.len() == 1 || path.is_empty() { name } else { base_name(path) };
        match read_folder(title, &group, options) {
            Ok(readings) => found.extend(readings),
            Err(faults) => left_out.push((title, faults)),
        }
    }
    let (mut set, mut remarks) = (Vec::new(), Vec::new());
    for (name, reading) in found {
        remarks.extend(reading.remarks.into_iter().map(|remark| about(&name, remark)));
        set.push(Member { name, scenario: reading.scenario });
    }
    if set.is_empty() {
        // Its tables may lie in several folders; if not, this gives the reason.
        let Reading { scenario, remarks } =
            read(&files, None, options).map_err(|faults| left_out.pop().map_or(faults, |last| last.1))?;
        return Ok((vec![Member { name: name.into(), scenario }], remarks));
    }
    for (title, faults) in left_out {
        let cause = faults.0.iter().find(|fault| fault.is_error()).map(Diagnostic::text).unwrap_or_default();
        remarks.push(Diagnostic::warning(say::instance_left_out(title, cause)));
    }
    Ok((set, remarks))
}

/// Each file by itself, if every one is a whole scenario; otherwise all together.
fn read_folder(
    title: &str,
    files: &[File],
    options: &Options,
) -> Result<Vec<(String, Reading)>, Diagnostics> {
    let whole = |files: &[File]| {
        let reading = read(files, None, options)?;
        let faults: Vec<Diagnostic> =
            check(reading.scenario.declared()).into_iter().filter(Diagnostic::is_error).collect();
        if faults.is_empty() { Ok(reading) } else { Err(Diagnostics(faults)) }
    };
    let alone = |file: &File| {
        let name = base_name(&file.name);
        Some((
            name.rsplit_once('.').map_or(name, |(stem, _)| stem).into(),
            whole(std::slice::from_ref(file)).ok()?,
        ))
    };
    match files.iter().map(alone).collect::<Option<Vec<_>>>().filter(|each| each.len() > 1) {
        Some(each) => Ok(each),
        None => Ok(vec![(title.into(), whole(files)?)]),
    }
}

fn folder(file: &File) -> &str {
    file.name.rsplit_once(['/', '\\']).map_or("", |(folder, _)| folder)
}

fn about(name: &str, remark: Diagnostic) -> Diagnostic {
    Diagnostic { message: common::labelled(name, &remark.message), ..remark }
}

/// Sorts 3-4-5 before 3-4-20.
fn natural(name: &str) -> Vec<String> {
    let letters: Vec<char> = name.chars().collect();
    let runs = letters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(String::from_iter);
    runs.map(|run| if run.starts_with(|c: char| c.is_ascii_digit()) { format!("{run:0>12}") } else { run })
        .collect()
}
