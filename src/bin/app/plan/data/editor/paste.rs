//! Text into cells.

use super::Editor;
use crate::browser::files;
use freightfront::Scenario;
use freightfront::files::edit;
use freightfront::files::read::{self, Options, Reading};
use freightfront::wire::{Bytes, FileTask};
use leptos::prelude::*;
use std::rc::Rc;

/// A table with headings replaces the table, one value fills the selection, and a block goes in from its corner.
pub fn text(editor: Editor, text: &str) {
    if read::is_whole_table(editor.spec.get(), text) {
        let options = Options { table: Some(editor.spec.get().name.into()), ..Options::default() };
        return whole_table(editor, Bytes(text.as_bytes().into()), options);
    }
    let (rows, area) = (read::pasted_cells(text), editor.selection.get().area());
    match rows.as_slice() {
        [only] if only.len() == 1 => fill(editor, &only[0]),
        _ => cells(editor, [area.rows.start, area.columns.start], rows),
    }
}

pub fn fill(editor: Editor, text: &str) {
    let area = editor.selection.get().area();
    cells(
        editor,
        [area.rows.start, area.columns.start],
        vec![vec![text.into(); area.columns.len()]; area.rows.len()],
    );
}

pub fn cells(editor: Editor, corner: [usize; 2], rows: Vec<Vec<String>>) {
    let (spec, shown) = (editor.spec.get(), editor.columns.get());
    editor.change_numbers(move |table, notation| {
        edit::put_cells(table, spec, &shown, corner, rows.clone(), notation)
    });
}

fn whole_table(editor: Editor, text: Bytes, options: Options) {
    let name = options.table.clone().unwrap_or_default();
    let files = vec![(format!("{name}.tsv"), text.clone())];
    let task =
        FileTask::Read { files, current: Scenario::clone(&editor.scenario.get()), options: options.clone() };
    files::read::<Reading>(&task, move |read| {
        if editor.open.try_get_untracked().is_none() {
            return;
        }
        let remarks = read.map_or_else(
            |faults| faults.0,
            |reading| {
                editor.show(&name);
                editor.change(|table| {
                    reading.scenario.table(&name).into_iter().for_each(|new| *table = new.clone())
                });
                editor.project.data.remarks.set(reading.remarks);
                Vec::new()
            },
        );
        editor.tell(remarks, options, Rc::new(move |options| whole_table(editor, text.clone(), options)));
    });
}
