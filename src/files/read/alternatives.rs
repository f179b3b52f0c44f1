//! A table that belongs to no problem: alternatives to rank, under the user's own criteria.

use super::{File, Options, base_name, table, unpack};
use crate::scenario::schema::{ID, NAME, NAME_ZH, Others, Shape, TableSpec};
use crate::scenario::{Diagnostic, Diagnostics, Table};
use crate::text::{decision, read as say};

static ALTERNATIVES: TableSpec = TableSpec {
    name: "alternatives",
    title: decision::ALTERNATIVE,
    aliases: &["plan", "option"],
    required: true,
    shape: Shape::List,
    columns: &[ID, NAME, NAME_ZH],
    ascending: &[],
    others: Others::Criteria,
};

/// The first table in a file with its numbers cleaned, and what was skipped or guessed.
pub fn any_table(file: &File, options: &Options) -> Result<(Table, Vec<Diagnostic>), Diagnostics> {
    let name = base_name(&file.name);
    let contents = unpack::contents(std::slice::from_ref(file), options)?;
    let (mut grids, mut remarks) = (contents.grids.into_iter(), contents.remarks);
    let (mut table, mut found) =
        table::read(grids.next().unwrap_or_default(), &ALTERNATIVES, None, options.decimal);
    found.extend(table.iter_mut().flat_map(drop_notes));
    remarks.extend(found.into_iter().map(|remark| remark.table(name)));
    remarks.extend(grids.map(|grid| Diagnostic::warning(say::NOT_THE_FIRST).table(&grid.source)));
    match table {
        Some(table) if !remarks.iter().any(Diagnostic::is_error) => {
            Ok((Table { name: name.into(), ..table }, remarks))
        }
        _ => Err(Diagnostics(remarks)),
    }
}

/// Takes out the columns of words, but for a first one that names the rows.
fn drop_notes(table: &mut Table) -> Vec<Diagnostic> {
    let first = usize::from(table.column("id").is_none());
    let is_notes = |&at: &usize| ALTERNATIVES.column(&table.columns[at]).is_none() && !table.has_numbers(at);
    let notes: Vec<usize> = (first..table.columns.len()).rev().filter(is_notes).collect();
    let remove = |at: usize| {
        let warning = Diagnostic::warning(say::NO_NUMBERS).column(&table.columns[at]);
        table.remove_column(at);
        warning
    };
    notes.into_iter().map(remove).collect()
}
