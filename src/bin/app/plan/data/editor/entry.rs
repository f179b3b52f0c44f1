//! The one text box, which lies over the current cell and takes the keys and the clipboard.

use super::grid::{Marks, lay_over};
use super::selection::Selection;
use super::{Editor, paste};
use crate::browser::log_failure;
use crate::browser::transfer::pasted_text;
use crate::text::{editor as say, tr};
use freightfront::Severity;
use freightfront::files::edit;
use leptos::ev::KeyboardEvent;
use leptos::html;
use leptos::prelude::*;
use web_sys::ClipboardEvent;

/// The code of any key that an input method has taken.
const IME_KEY: u32 = 229;

#[derive(Clone, Copy)]
pub struct Entry {
    editor: Editor,
    input: NodeRef<html::Input>,
    /// The box holds text that the table does not have yet.
    typed: RwSignal<bool>,
    /// The caret is in the old text, so the arrows and Delete work within it.
    pub amending: RwSignal<bool>,
}

impl Entry {
    pub fn new(editor: Editor) -> Self {
        Entry { editor, input: NodeRef::new(), typed: RwSignal::default(), amending: RwSignal::default() }
    }

    /// Puts what was typed into the current cell.
    pub fn commit(self) {
        // The box also loses the focus as it is taken down.
        let Some(typed) = self.typed.try_get_untracked() else { return };
        let text = self.input.get_untracked().filter(|_| typed).map(|input| input.value());
        self.typed.set(false);
        self.amending.set(false);
        if let Some(text) = text {
            paste::cells(self.editor, self.editor.selection.get().cursor, vec![vec![text]]);
            self.reset();
        }
    }

    /// Shows the current cell, selected so that typing replaces it.
    fn reset(self) {
        let (text, amending) = (self.editor.cell(self.editor.selection.get().cursor), self.amending.get());
        if let Some(input) = self.input.get().filter(|_| !self.typed.get_untracked()) {
            input.set_value(&text);
            let end = text.encode_utf16().count() as u32;
            log_failure("select the text", input.set_selection_range(if amending { end } else { 0 }, end));
        }
    }

    fn is_busy(self) -> bool {
        self.typed.get() || self.amending.get()
    }

    fn press(self, event: &KeyboardEvent) {
        let (editor, command) = (self.editor, event.ctrl_key() || event.meta_key());
        match (event.key().to_lowercase().as_str(), command, self.is_busy()) {
            // Safari ends the composition before it sends the Enter that confirmed it.
            _ if event.is_composing() || event.key_code() == IME_KEY => return,
            ("escape", _, true) => {
                self.typed.set(false);
                self.amending.set(false);
            }
            ("f2", ..) => self.amending.set(true),
            ("delete" | "backspace", _, false) => paste::fill(editor, ""),
            ("z", true, false) if !event.shift_key() => editor.undo(),
            ("y" | "z", true, false) => editor.redo(),
            ("a", true, false) => {
                let [rows, columns] = editor.extent();
                editor.select(Selection { anchor: [rows.saturating_sub(2), columns], cursor: [0, 0] });
            }
            ("arrowleft" | "arrowright" | "home" | "end", ..) if self.amending.get() => return,
            _ => {
                let Some(moved) = editor.selection.get().moved(event, editor.extent()) else { return };
                self.commit();
                editor.select(moved);
            }
        }
        event.prevent_default();
    }

    fn copy(self, event: &ClipboardEvent) -> bool {
        let Some(clipboard) = event.clipboard_data().filter(|_| !self.is_busy()) else { return false };
        let text = self.editor.with_table(|table| edit::copied(table, &self.editor.selection.get().area()));
        event.prevent_default();
        clipboard.set_data("text/plain", &text).is_ok()
    }

    fn paste(self, event: &ClipboardEvent) {
        let text = pasted_text(event);
        if !self.is_busy() || text.trim_end().contains(['\t', '\n']) {
            event.prevent_default();
            self.typed.set(false);
            self.amending.set(false);
            paste::text(self.editor, &text);
        }
    }

    pub fn view(self, marks: Memo<Marks>) -> impl IntoView {
        let (editor, cursor) = (self.editor, move || self.editor.selection.get().cursor);
        Effect::new(move || self.reset());
        Effect::new(move || {
            self.input.get().iter().for_each(|input| lay_over(input, Selection::at(cursor()).area()))
        });
        Effect::new(move || {
            editor.focus.track();
            if let Some(input) = self.input.get() {
                log_failure("move the focus", input.focus());
            }
        });
        let label = move || {
            let ([row, column], columns) = (cursor(), editor.columns.read());
            let name = columns.get(column).map_or("", String::as_str);
            let line = editor.with_table(|table| table.rows.get(row).map(|row| row.line.to_string()));
            tr(&line.map_or_else(|| say::new_cell(name), |line| say::cell(name, line)))
        };
        let copy = move |event: ClipboardEvent| _ = self.copy(&event);
        let cut = move |event: ClipboardEvent| {
            if self.copy(&event) {
                paste::fill(editor, "");
            }
        };
        view! {
            <input node_ref=self.input autocomplete="off" autocapitalize="off" spellcheck="false"
                class:busy=move || self.is_busy()
                aria-label=label aria-describedby="cell-help"
                aria-invalid=move || (marks.read().get(&cursor()) == Some(&Severity::Error)).to_string()
                on:input=move |_| self.typed.set(true)
                on:blur=move |_| self.commit()
                on:keydown=move |event| self.press(&event)
                on:copy=copy
                on:cut=cut
                on:paste=move |event: ClipboardEvent| self.paste(&event) />
        }
    }
}
