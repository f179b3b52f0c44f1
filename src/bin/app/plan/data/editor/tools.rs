//! The buttons above the grid, and the matching of unknown columns.

use super::Editor;
use super::selection::Selection;
use crate::text::{editor as say, shell, t};
use crate::widgets::{Choose, Field};
use freightfront::Text;
use freightfront::files::edit;
use freightfront::scenario::schema::Others;
use freightfront::text::{check, common};
use leptos::prelude::*;

#[component]
pub fn Tools(editor: Editor) -> impl IntoView {
    let area = move || editor.selection.get().area();
    let button = move |title: Text, enabled: Signal<bool>, act: Box<dyn Fn() + Send + Sync>| {
        let click = move |_| {
            act();
            editor.select(editor.selection.get());
            editor.focus.notify();
        };
        view! { <button disabled=move || !enabled.get() on:click=click>{t(title)}</button> }
    };
    let has_row = Signal::derive(move || editor.with_table(|table| area().rows.start < table.rows.len()));
    let has_column =
        Signal::derive(move || editor.with_table(|table| area().columns.start < table.columns.len()));
    let add = move || editor.select(Selection::at([usize::MAX, 0]));
    let insert = move || editor.change(|table| edit::insert_row(table, area().rows.start));
    let delete = move || {
        editor.change(|table| edit::delete_rows(table, area().rows));
        editor.select(Selection::at([area().rows.start, area().columns.start]));
    };
    let remove =
        move || editor.change(|table| area().columns.rev().for_each(|column| table.remove_column(column)));
    view! {
        <div class="row tools">
            {button(say::ADD_ROW, true.into(), Box::new(add))}
            {button(say::INSERT_ROW, has_row, Box::new(insert))}
            {button(say::DELETE_ROWS, has_row, Box::new(delete))}
            {button(say::DELETE_COLUMNS, has_column, Box::new(remove))}
            {button(shell::UNDO, Signal::derive(move || editor.history.read().can_undo()), Box::new(move || editor.undo()))}
            {button(shell::REDO, Signal::derive(move || editor.history.read().can_redo()), Box::new(move || editor.redo()))}
            {move || (editor.spec.get().others == Others::Criteria).then(|| new_column(editor))}
        </div>
    }
}

fn new_column(editor: Editor) -> impl IntoView {
    let add = move |name: String| {
        if editor.columns.read().contains(&name) {
            return Err(check::REPEATED_COLUMN);
        }
        editor.change(|table| table.columns.extend((!name.is_empty()).then_some(name)));
        Ok(())
    };
    view! { <Field label=say::NEW_COLUMN value=String::new() on_enter=add /> }
}

/// A list for each column that the model does not read, of the fields that it could be.
#[component]
pub fn Matching(editor: Editor) -> impl IntoView {
    const SHOWN: usize = 12;
    let unmatched = Memo::new(move |_| {
        let (spare, vacant) = edit::unmatched(&editor.scenario.get(), editor.spec.get());
        let named = |at: usize| (at, editor.with_table(|table| table.columns[at].clone()));
        (spare.into_iter().take(SHOWN).map(named).collect::<Vec<_>>(), vacant)
    });
    move || {
        let ((spare, vacant), spec) = (unmatched.get(), editor.spec.get());
        let title = |name: &String| {
            spec.column(name).map_or_else(|| Text::of(name), |it| common::titled(name, &it.title))
        };
        let options: Vec<Text> = [say::NOT_USED].into_iter().chain(vacant.iter().map(title)).collect();
        let list = |(at, heading): (usize, String)| {
            let vacant = vacant.clone();
            let choose = move |index: usize| {
                let Some(name) = index.checked_sub(1).map(|index| vacant[index].clone()) else { return };
                editor.change_numbers(move |table, notation| {
                    edit::match_column(table, spec, at, &name, notation)
                });
            };
            view! { <Choose label=Text::of(heading) options=options.clone() current=0_usize on_choose=choose /> }
        };
        (!spare.is_empty() && !vacant.is_empty()).then(|| view! {
            <div class="notice matching"><span>{t(say::MATCH)}</span>{spare.into_iter().map(list).collect_view()}</div>
        })
    }
}
