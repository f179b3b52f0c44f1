//! A sheet as a table that sorts, and shows more rows as it is scrolled.

use crate::text::{self, shell as say, t, tr};
use crate::unsubscribe::unsubscribing;
use freightfront::Text;
use freightfront::charts::{Cell, Sheet};
use freightfront::sort::StableSort;
use leptos::ev::KeyboardEvent;
use leptos::html;
use leptos::prelude::*;
use std::cmp::Ordering;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

/// Rows added at a time.
const BATCH: usize = 40;

/// Rows are named by their index in the sheet, however they are sorted.
#[component]
pub fn Table(
    #[prop(into)] sheet: Signal<Sheet>,
    #[prop(into)] label: Signal<Text>,
    #[prop(optional, into)] selected: Signal<Option<usize>>,
    #[prop(optional, into)] on_pick: Option<Callback<usize>>,
    #[prop(optional, into)] on_hover: Option<Callback<Option<usize>>>,
) -> impl IntoView {
    let scroller = NodeRef::<html::Div>::new();
    let (sorting, asked) = (RwSignal::new(None::<(usize, bool)>), RwSignal::new(BATCH));
    let order = Memo::new(move |_| sorted(&sheet.read(), sorting.get()));
    let place = Memo::new(move |_| {
        selected.get().and_then(|row| order.read().iter().position(|&other| other == row))
    });
    let count = Memo::new(move |_| {
        asked.get().max(place.get().map_or(0, |place| (place + 2).next_multiple_of(BATCH)))
    });
    let cells = Memo::new(move |_| sheet.read().shown(text::lang()));
    let columns = Memo::new(move |_| {
        let sheet = sheet.read();
        sheet
            .headings
            .iter()
            .enumerate()
            .map(|(at, heading)| (heading.title.clone(), sheet.is_numeric(at)))
            .collect::<Vec<_>>()
    });
    Effect::new(move || {
        if let Some(scroller) = place.get().and(scroller.get()) {
            request_animation_frame(move || reveal(&scroller));
        }
    });

    let heading = move |(column, (title, numeric)): (usize, (Text, bool))| {
        let way = move || sorting.get().filter(|(sorted, _)| *sorted == column).map(|(_, falling)| falling);
        let sort = move |_| {
            sorting.set(way().map_or(Some((column, false)), |falling| (!falling).then_some((column, true))))
        };
        view! {
            <th scope="col" class:number=numeric aria-sort=move || way().map(|falling| if falling { "descending" } else { "ascending" })>
                <button on:click=sort>{t(title)}</button>
            </th>
        }
    };
    let hover = move |row| on_hover.iter().for_each(|on_hover| on_hover.run(row));
    let pick = move |row| on_pick.iter().for_each(|on_pick| on_pick.run(row));
    let row = move |index: usize| {
        let cell = |(words, (_, numeric)): (&String, &(Text, bool))| view! { <td class:number=*numeric class:best=words.contains('★')>{words.clone()}</td> };
        view! {
            <tr aria-current=unsubscribing(move || (selected.get() == Some(index)).then_some("true"))
                on:click=move |_| pick(index) on:mouseenter=move |_| hover(Some(index))>
                {cells.read().get(index).into_iter().flatten().zip(columns.read().iter()).map(cell).collect_view()}
            </tr>
        }
    };
    let key = move |event: KeyboardEvent| {
        let next = match event.key().as_str() {
            "ArrowDown" => place.get().map_or(0, |place| place + 1),
            "ArrowUp" => place.get().unwrap_or(0).saturating_sub(1),
            "Home" => 0,
            _ => return,
        };
        if let Some(row) = order.with(|order| order.get(next).copied()).filter(|_| on_pick.is_some()) {
            event.prevent_default();
            pick(row);
        }
    };
    let more = move || asked.set(count.get_untracked() * 2);
    let scrolled = move |_| {
        let near_end = |list: web_sys::HtmlDivElement| {
            list.scroll_top() + 2 * list.client_height() > list.scroll_height()
        };
        if scroller.get().is_some_and(near_end) && count.get() < order.read().len() {
            more();
        }
    };
    view! {
        <div class="table" class:pickable=on_pick.is_some() node_ref=scroller tabindex="0" role="group"
            aria-label=move || tr(&label.read()) on:keydown=key on:scroll=scrolled on:mouseleave=move |_| hover(None)>
            <table>
                <thead><tr>{move || columns.get().into_iter().enumerate().map(heading).collect_view()}</tr></thead>
                <tbody>{move || order.get().into_iter().take(count.get()).map(row).collect_view()}</tbody>
            </table>
            {move || (count.get() < order.read().len()).then(|| view! {
                <button class="quiet" on:click=move |_| more()>{t(say::MORE_ROWS)}</button>
            })}
        </div>
    }
}

fn sorted(sheet: &Sheet, sorting: Option<(usize, bool)>) -> Vec<usize> {
    let mut order: Vec<usize> = (0..sheet.rows.len()).collect();
    if let Some((column, falling)) = sorting {
        let lang = text::lang();
        order.stable_sort_by(|&a, &b| {
            let [a, b] = if falling { [b, a] } else { [a, b] }
                .map(|row| sheet.rows[row].get(column).unwrap_or(&Cell::Empty));
            match (a, b) {
                (Cell::Number(a), Cell::Number(b)) => a.total_cmp(b),
                (Cell::Text(a), Cell::Text(b)) => a.get(lang).cmp(b.get(lang)),
                (Cell::Empty, Cell::Empty) => Ordering::Equal,
                (Cell::Number(_), _) | (_, Cell::Empty) => Ordering::Less,
                _ => Ordering::Greater,
            }
        });
    }
    order
}

/// Scrolls the table, and never the page, until the selected row shows.
fn reveal(scroller: &HtmlElement) {
    let Ok(Some(row)) = scroller.query_selector("tr[aria-current]") else { return };
    let row: HtmlElement = row.unchecked_into();
    let (top, height) = (row.offset_top(), row.offset_height());
    scroller.set_scroll_top(
        scroller.scroll_top().max(top + 2 * height - scroller.client_height()).min(top - 2 * height),
    );
}
