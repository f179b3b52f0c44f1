//! The tables in a grid, beside their remarks and a map of their places.

mod entry;
mod grid;
mod paste;
mod selection;
mod state;
mod tools;

pub use state::Editor;

use super::offers::Findings;
use crate::text::{editor as say, live, plan, t, tr};
use crate::widgets::{Canvas, Dialog, Part, Tabs, on_demand};
use freightfront::charts::Map;
use freightfront::scenario::schema::{Shape, TableSpec};
use freightfront::{Scenario, Text};
use leptos::prelude::*;
use std::sync::Arc;

/// With more rows than this, the map is not drawn again at every step of the cursor.
const FOLLOWED: usize = 500;

#[component]
pub fn Tables(editor: Editor) -> impl IntoView {
    view! { <Dialog open=editor.open title=say::TITLE wide=true>{on_demand(move || part(editor))}</Dialog> }
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(tools, fallible))]
fn part(editor: Editor) -> Part {
    Ok(ViewFn::from(move || view! { <Sheets editor /> }))
}

#[component]
fn Sheets(editor: Editor) -> impl IntoView {
    let titles = Signal::derive(move || {
        let (scenario, findings) = (editor.scenario.get(), editor.project.data.findings());
        let title = |spec: &TableSpec| {
            let title =
                plan::rows_of(&spec.title, scenario.table(spec.name).map_or(0, |table| table.rows.len()));
            let is_wrong = findings.iter().any(|it| it.is_error() && it.table.as_deref() == Some(spec.name));
            if is_wrong { say::with_errors(title) } else { title }
        };
        editor.specs().map(title).collect::<Vec<_>>()
    });
    let current =
        Signal::derive(move || editor.specs().position(|it| it.name == editor.spec.get().name).unwrap_or(0));
    let choose =
        move |index: usize| editor.specs().nth(index).into_iter().for_each(|spec| _ = editor.show(spec.name));
    let help = move || {
        let (columns, column) = (editor.columns.read(), editor.selection.get().cursor[1]);
        let declared = columns.get(column).and_then(|name| editor.spec.get().column(name));
        tr(&Text::sentences(declared.map(|it| it.value.explained(&it.help)).into_iter().chain([say::KEYS])))
    };
    let run = move |_| {
        if editor.commit_edits() {
            editor.open.set(false);
            editor.project.run();
        }
    };
    let is_valid = move || editor.project.data.invalid.read().is_none();
    view! {
        <div class="editor">
            <div class="sheet">
                <Tabs label=say::TABLES titles current on_choose=choose />
                <tools::Tools editor />
                <tools::Matching editor />
                <grid::Grid editor />
                <small id="cell-help">{help}</small>
            </div>
            <div class="about">
                <div class="notice" class:error=move || !is_valid() role="status">
                    <span>{live(move || if is_valid() { say::SOUND } else { say::UNSOUND })}</span>
                    <button class="primary" disabled=move || !is_valid() on:click=run>{t(plan::RUN)}</button>
                </div>
                <Findings editor />
                <Preview editor />
            </div>
        </div>
    }
}

#[component]
fn Preview(editor: Editor) -> impl IntoView {
    let marked = Memo::new(move |_| {
        let (spec, row) = (editor.spec.get(), editor.selection.get().cursor[0]);
        let line = editor
            .with_table(|table| Some(table.rows.get(row).filter(|_| table.rows.len() <= FOLLOWED)?.line));
        line.filter(|_| spec.shape == Shape::Places).map(|line| (spec.name, line))
    });
    view! { <Places scenario=editor.scenario marked /> }
}

/// The scenario's places on a map. `marked` is a table and the number of a row in it.
#[component]
pub fn Places(
    #[prop(into)] scenario: Signal<Arc<Scenario>>,
    #[prop(optional, into)] marked: Signal<Option<(&'static str, u32)>>,
) -> impl IntoView {
    let chart = Memo::new(move |_| Map::of_places(scenario.get().declared(), marked.get()).chart());
    let is_empty = Memo::new(move |_| chart.read().marks.is_empty());
    move || match is_empty.get() {
        true => view! { <p class="empty">{t(say::NO_PLACES)}</p> }.into_any(),
        false => view! { <div class="picture"><Canvas chart label=say::MAP /></div> }.into_any(),
    }
}
