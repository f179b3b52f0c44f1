//! Opens files, archives and workbooks, and gathers the grids in them.

use super::grid::{Grid, SizeBudget};
use super::workbook::{self, Sheets, damaged};
use super::{File, Options, base_name, check_sizes, decode, delimited, formats};
use crate::files::benchmark;
use crate::problems::Scenario;
use crate::scenario::{Diagnostic, Diagnostics, limits};
use crate::text::{Text, read as say};
use std::io::{self, Cursor, Read};
use zip::ZipArchive;

const TEXT: [&str; 5] = ["csv", "tsv", "txt", "tab", ""];
const PACKED: [&str; 6] = ["xlsx", "xlsm", "xls", "xlsb", "ods", "zip"];
const BENCHMARKS: [&str; 2] = ["dat", "vrp"];

pub(super) type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

#[derive(Default)]
pub(super) struct Contents {
    pub grids: Vec<Grid>,
    /// Whole scenarios, each with the name of its benchmark file.
    pub benchmarks: Vec<(String, Scenario)>,
    pub remarks: Vec<Diagnostic>,
    budget: SizeBudget,
}

pub(super) fn contents(files: &[File], options: &Options) -> Result<Contents, Diagnostics> {
    check_sizes(files.iter().map(|file| (file.name.as_str(), file.bytes.len() as u64)))?;
    let mut contents = Contents::default();
    for file in files.iter().filter(|file| files.len() == 1 || !is_system_file(&file.name)) {
        if files.len() == 1 || is_readable(&file.name) {
            contents.add(&file.name, &file.bytes, options, true);
        } else {
            contents.remarks.push(Diagnostic::note(say::SKIPPED_FILE).table(base_name(&file.name)));
        }
    }
    if contents.remarks.iter().any(Diagnostic::is_error) {
        Err(Diagnostics(contents.remarks))
    } else {
        Ok(contents)
    }
}

/// Whether a file among several is worth opening, by its name.
pub fn is_readable(path: &str) -> bool {
    let extension = stem_and_extension(path).1;
    !is_system_file(path) && TEXT.iter().chain(&PACKED).chain(&BENCHMARKS).any(|known| *known == extension)
}

/// What operating systems and office programs leave beside a user's files.
fn is_system_file(path: &str) -> bool {
    let name = base_name(path);
    path.contains("__MACOSX") || name.starts_with(['.', '~']) || ["Thumbs.db", "desktop.ini"].contains(&name)
}

fn stem_and_extension(path: &str) -> (&str, String) {
    let name = base_name(path);
    name.rsplit_once('.').map_or((name, String::new()), |(stem, extension)| (stem, extension.to_lowercase()))
}

impl Contents {
    fn add(&mut self, path: &str, bytes: &[u8], options: &Options, outermost: bool) {
        // The content decides, since exports often carry the wrong extension.
        let added = if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06") {
            self.add_zipped(path, bytes, options, outermost).map_err(Diagnostics::from)
        } else if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            let sheets = workbook::xls(bytes, &mut self.budget);
            // A protected xlsx is wrapped in the old format.
            let protected = || bytes.windows(16).any(|window| window == b"E\0n\0c\0r\0y\0p\0t\0e\0");
            let sheets = sheets.map_err(|fault| if protected() { say::PASSWORD } else { fault });
            sheets.map(|sheets| self.add_sheets(path, sheets, options)).map_err(Diagnostics::from)
        } else {
            self.add_text(path, bytes, options)
        };
        let faults = added.err().into_iter().flat_map(|faults| faults.0);
        self.remarks.extend(faults.map(|fault| fault.table(base_name(path))));
    }

    fn add_text(&mut self, path: &str, bytes: &[u8], options: &Options) -> Result<(), Diagnostics> {
        let stem = stem_and_extension(path).0;
        let unreadable = |format| Err(say::unreadable_format(format).into());
        if let Some(format) = formats::of_bytes(bytes) {
            return unreadable(format);
        }
        let (text, guess) = decode::text(bytes, options.encoding.as_deref())?;
        if let Some(format) = formats::of_text(&text) {
            return unreadable(format);
        }
        if benchmark::recognises(base_name(path), &text) {
            let (scenario, remarks) = benchmark::read_as(base_name(path), &text, options.problem)?;
            self.benchmarks.push((base_name(path).into(), scenario));
            self.remarks.extend(remarks);
            return Ok(());
        }
        let mut grid = delimited::grid(&text, &mut self.budget)?;
        grid.remarks.extend(guess);
        self.grids.push(Grid { source: base_name(path).into(), names: vec![stem.into()], ..grid });
        Ok(())
    }

    fn add_sheets(&mut self, path: &str, mut sheets: Sheets, options: &Options) {
        sheets.retain(|(_, grid)| grid.as_ref().is_none_or(|grid| !grid.lines.is_empty()));
        let (file, alone) = (base_name(path), sheets.iter().filter(|(_, grid)| grid.is_some()).count() == 1);
        for (name, grid) in sheets {
            let source = format!("{file} [{name}]");
            let names = [name].into_iter().chain(alone.then(|| stem_and_extension(path).0.into())).collect();
            match grid {
                Some(grid) => {
                    self.grids.push(Grid { source, names, ..with_hidden_rows(grid, options.skip_hidden) })
                }
                None => self.remarks.push(Diagnostic::note(say::HIDDEN_SHEET).table(&source)),
            }
        }
    }

    fn add_zipped(
        &mut self,
        path: &str,
        bytes: &[u8],
        options: &Options,
        outermost: bool,
    ) -> Result<(), Text> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let has = |name: &str| archive.index_for_name(name);
        if let Some(format) = formats::of_archive(|name| has(name).is_some()) {
            return Err(say::unreadable_format(format));
        }
        let sheets =
            match (has("[Content_Types].xml"), has("content.xml").filter(|_| has("mimetype").is_some())) {
                (Some(_), _) => {
                    self.charge_size(&mut archive)?;
                    workbook::xlsx(bytes, &mut archive, &mut self.budget)?
                }
                (None, Some(index)) => {
                    self.charge_size(&mut archive)?;
                    workbook::ods(archive.by_index(index).map_err(damaged)?, &mut self.budget)?
                }
                (None, None) if outermost => return self.add_entries(&mut archive, options),
                (None, None) => {
                    self.remarks.push(Diagnostic::note(say::SKIPPED_FILE).table(base_name(path)));
                    return Ok(());
                }
            };
        self.add_sheets(path, sheets, options);
        Ok(())
    }

    /// Charges a workbook's unpacked size, and makes sure that it is true, before calamine sees it.
    fn charge_size(&mut self, archive: &mut Archive) -> Result<(), Text> {
        for index in 0..archive.len() {
            self.budget.take_bytes(archive.by_index_raw(index).map_err(damaged)?.size())?;
        }
        (0..archive.len()).try_for_each(|index| inflate(archive, index, &mut io::sink()))
    }

    fn add_entries(&mut self, archive: &mut Archive, options: &Options) -> Result<(), Text> {
        let files = self.unzip(archive)?;
        let copies = |file: &File| {
            files.iter().filter(|other| base_name(&other.name) == base_name(&file.name)).count()
        };
        // In a set, most files have a namesake in each folder.
        let repeated: Vec<usize> = files.iter().map(copies).filter(|&copies| copies > 1).collect();
        if 2 * repeated.len() > files.len() {
            return Err(say::set_of_instances(repeated.iter().copied().max().unwrap_or(0)));
        }
        files.iter().for_each(|file| self.add(&file.name, &file.bytes, options, false));
        Ok(())
    }

    fn unzip(&mut self, archive: &mut Archive) -> Result<Vec<File>, Text> {
        let mut wanted = Vec::new();
        for index in 0..archive.len() {
            let entry = archive.by_index_raw(index).map_err(damaged)?;
            // Chinese Windows writes the names in its own code page.
            let name = decode::text(entry.name_raw(), None)
                .map_or_else(|_| String::from_utf8_lossy(entry.name_raw()), |(name, _)| name)
                .into_owned();
            if entry.is_dir() || is_system_file(&name) {
                continue;
            } else if is_readable(&name) {
                self.budget.take_bytes(entry.size())?;
                wanted.push((name, index));
            } else {
                self.remarks.push(Diagnostic::note(say::SKIPPED_FILE).table(base_name(&name)));
            }
            if wanted.len() + self.remarks.len() > limits::FILES {
                return Err(say::too_many_files(limits::FILES));
            }
        }
        let file = |(name, index)| {
            let mut bytes = Vec::new();
            inflate(archive, index, &mut bytes).map(|()| File { name, bytes })
        };
        wanted.into_iter().map(file).collect()
    }
}

/// The readable files in a zip. `None` for any other file, workbooks included.
pub(super) fn entries(file: &File) -> Result<Option<Vec<File>>, Text> {
    let is_plain = |archive: &Archive| {
        ["[Content_Types].xml", "mimetype"].iter().all(|name| archive.index_for_name(name).is_none())
    };
    let archive = ZipArchive::new(Cursor::new(&file.bytes[..])).ok().filter(is_plain);
    archive.map(|mut archive| Contents::default().unzip(&mut archive)).transpose()
}

/// Unpacks an entry, and no more of it than it declares.
fn inflate(archive: &mut Archive, index: usize, into: &mut impl io::Write) -> Result<(), Text> {
    let entry = archive.by_index(index).map_err(damaged)?;
    let declared = entry.size();
    let unpacked = io::copy(&mut entry.take(declared.saturating_add(1)), into).map_err(damaged)?;
    if unpacked > declared { Err(say::FALSE_SIZE) } else { Ok(()) }
}

/// A hidden row may be old data, or only filtered from view. Either way the user is told.
fn with_hidden_rows(mut grid: Grid, skip: bool) -> Grid {
    if skip {
        grid.lines.retain(|line| grid.hidden.binary_search(&line.number).is_err());
    }
    let remark = if skip {
        Diagnostic::note(say::HIDDEN_ROWS_SKIPPED)
    } else {
        Diagnostic::warning(say::HIDDEN_ROWS_READ)
    };
    grid.remarks.extend((!grid.hidden.is_empty()).then(|| remark.rows(grid.hidden.clone())));
    grid
}
