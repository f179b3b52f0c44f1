//! The grid. Only the rows in sight are in the document, and the selection floats above them.

use super::Editor;
use super::entry::Entry;
use super::selection::Selection;
use crate::text::{t, tr};
use freightfront::Severity;
use freightfront::files::edit::{self, Area};
use freightfront::scenario::schema::{Column, Others, Value};
use leptos::ev::MouseEvent;
use leptos::html;
use leptos::prelude::*;
use std::collections::BTreeMap;

/// A cell's height and width, in pixels, as in `editor.css`.
const CELL: [usize; 2] = [28, 124];
/// The height of the headings and the width of the row numbers.
const MARGIN: [usize; 2] = [44, 56];
/// Rows drawn at once: the tallest dialog, and some above and below it.
const DRAWN: usize = 48;
const ABOVE: usize = 8;

/// The gravest remark on each cell, by row and column.
pub type Marks = BTreeMap<[usize; 2], Severity>;

/// Lays an element over an area.
pub fn lay_over(element: &web_sys::HtmlElement, Area { rows, columns }: Area) {
    let (top, left) = (MARGIN[0] + rows.start * CELL[0], MARGIN[1] + columns.start * CELL[1]);
    let (height, width) = (rows.len() * CELL[0], columns.len() * CELL[1]);
    web_sys::HtmlElement::style(element)
        .set_css_text(&format!("top:{top}px;left:{left}px;height:{height}px;width:{width}px"));
}

fn marks(editor: Editor) -> Marks {
    let (spec, columns, findings) = (editor.spec.get(), editor.columns.get(), editor.project.data.findings());
    let here =
        findings.iter().filter(|it| it.severity < Severity::Note && it.table.as_deref() == Some(spec.name));
    let mut marks = Marks::new();
    for remark in here {
        let column = columns.iter().position(|name| Some(name) == remark.column.as_ref()).unwrap_or(0);
        for row in editor.with_table(|table| edit::rows_of(remark, table, spec)) {
            marks.entry([row, column]).or_insert(remark.severity);
        }
    }
    marks
}

#[component]
pub fn Grid(editor: Editor) -> impl IntoView {
    let (scroller, first) = (NodeRef::<html::Div>::new(), RwSignal::new(0_usize));
    let (extent, marks) = (Memo::new(move |_| editor.extent()), Memo::new(move |_| marks(editor)));
    let drawn = Memo::new(move |_| {
        first.get().min(extent.get()[0].saturating_sub(DRAWN))..extent.get()[0].min(first.get() + DRAWN)
    });
    let scrolled = move |_| {
        let top = scroller.get().map_or(0, |scroller| scroller.scroll_top().max(0) as usize);
        first.set((top / CELL[0]).saturating_sub(ABOVE));
    };
    Effect::new(move || {
        editor.focus.track();
        let (Some(scroller), cursor) = (scroller.get(), editor.selection.get().cursor) else { return };
        let reveal = |axis: usize, offset: i32, room: i32| {
            let start = (cursor[axis] * CELL[axis]) as i32;
            offset.max(start + (CELL[axis] + MARGIN[axis]) as i32 - room).min(start)
        };
        scroller.set_scroll_top(reveal(0, scroller.scroll_top(), scroller.client_height()));
        scroller.set_scroll_left(reveal(1, scroller.scroll_left(), scroller.client_width()));
    });
    // A row or column index, or `None` over the margin.
    let pointed = move |event: &MouseEvent| {
        let scroller = scroller.get()?;
        let frame = scroller.get_bounding_client_rect();
        let inside = [f64::from(event.client_y()) - frame.top(), f64::from(event.client_x()) - frame.left()];
        let offset = [scroller.scroll_top(), scroller.scroll_left()].map(|pixels| pixels.max(0) as usize);
        Some([0, 1].map(|axis| {
            Some(((inside[axis] as usize).checked_sub(MARGIN[axis])? + offset[axis]) / CELL[axis])
        }))
    };
    let point = move |event: &MouseEvent, extend: bool| {
        let (Some([row, column]), [rows, columns]) = (pointed(event), extent.get()) else { return };
        let moved = editor.selection.get().to([row.unwrap_or(0), column.unwrap_or(0)], extend);
        let last = [rows.saturating_sub(2), columns];
        let anchor = [0, 1].map(|axis| [row, column][axis].map_or(last[axis], |_| moved.anchor[axis]));
        editor.select(Selection { anchor, ..moved });
    };
    let (entry, dragging) = (Entry::new(editor), StoredValue::new(false));
    let press = move |event: MouseEvent| {
        if event.button() == 0 {
            // The focus stays in the entry, which keeps a phone's keyboard up.
            event.prevent_default();
            entry.commit();
            point(&event, event.shift_key());
            dragging.set_value(true);
            entry.amending.set(event.detail() == 2);
            editor.focus.notify();
        }
    };
    let drag = move |event: MouseEvent| match event.buttons() {
        1 if dragging.get_value() => point(&event, true),
        _ => dragging.set_value(false),
    };
    let area = NodeRef::<html::Div>::new();
    Effect::new(move || area.get().iter().for_each(|area| lay_over(area, editor.selection.get().area())));
    view! {
        <div class="grid" node_ref=scroller on:scroll=scrolled>
            <div role="table" aria-label=move || tr(&editor.spec.get().title) aria-rowcount=move || extent.get()[0] + 1
                style:height=move || format!("{}px", MARGIN[0] + extent.get()[0] * CELL[0])
                style:width=move || format!("{}px", MARGIN[1] + extent.get()[1] * CELL[1])
                on:mousedown=press on:mousemove=drag>
                <div role="row" class="head" aria-rowindex="1">
                    <span role="columnheader">"#"</span>
                    {move || headings(editor)}
                </div>
                <For each=move || drawn.get() key=|index| *index children=move |index| move || row(editor, marks, index) />
            </div>
            <div class="area" node_ref=area />
            {entry.view(marks)}
        </div>
    }
}

fn headings(editor: Editor) -> AnyView {
    let (spec, own) = (editor.spec.get(), editor.with_table(|table| table.columns.len()));
    let one = |(index, name): (usize, String)| {
        let declared = spec.column(&name);
        let title = declared.map(Column::heading).unwrap_or_default();
        let is_spare = declared.is_none() && spec.others == Others::Unused;
        let is_needed = declared.is_some_and(|column| column.required);
        let shown = format!("{name}{}", if is_needed { " *" } else { "" });
        let is_faint = is_spare || (index >= own && !is_needed);
        view! {
            <span role="columnheader" class:faint=is_faint title=name>
                <b>{shown}</b>
                <small>{t(title)}</small>
            </span>
        }
    };
    editor.columns.get().into_iter().enumerate().map(one).collect_view().into_any()
}

fn row(editor: Editor, marks: Memo<Marks>, index: usize) -> AnyView {
    let (spec, found) = (editor.spec.get(), editor.with_table(|table| table.rows.get(index).cloned()));
    let cell = |(column, name): (usize, &String)| {
        let is_number = spec
            .column(name)
            .map_or(spec.others != Others::Unused, |it| matches!(it.value, Value::Number(_)));
        let mark = marks.read().get(&[index, column]).copied();
        let text = found.as_ref().map_or("", |row| row.get(column)).to_owned();
        let (error, warning) = (mark == Some(Severity::Error), mark == Some(Severity::Warning));
        view! { <span role="cell" class:number=is_number class:error=error class:warning=warning>{text}</span> }
    };
    let cells = editor.columns.read().iter().enumerate().map(cell).collect_view();
    let number = found.map_or_else(|| "+".to_owned(), |row| row.line.to_string());
    view! {
        <div role="row" aria-rowindex={index + 2} style:top=format!("{}px", MARGIN[0] + index * CELL[0])>
            <span role="rowheader">{number}</span>
            {cells}
        </div>
    }
    .into_any()
}
