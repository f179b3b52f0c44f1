//! A chart with the table that says the same, and its downloads.

use super::earth::earth;
use super::street_map::StreetMapSwitch;
use super::{Canvas, Drag, Gesture, Table, surface};
use crate::browser::transfer::download;
use crate::text::{self, live, shell as say, t};
use freightfront::charts::{Chart, Frame, Highlight, Panel, Picture};
use freightfront::export;
use freightfront::text::charts::SKETCH;
use leptos::ev;
use leptos::prelude::*;

#[component]
pub fn Figure(
    #[prop(into)] panel: Signal<Panel>,
    #[prop(optional, into)] on: Option<Callback<Gesture>>,
    #[prop(optional, into)] drag: Signal<Drag>,
    #[prop(optional)] animate: bool,
    /// A route or a place to pick out. The table answers with `Gesture::Select`, as the picture does.
    #[prop(optional, into)]
    highlight: Signal<Option<Highlight>>,
    /// Controls that share the row of buttons.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let as_table = RwSignal::new(false);
    let drawn = Memo::new(move |_| panel.read().picture.is_some());
    let sketch = Memo::new(move |_| match &panel.read().picture {
        Some(Picture::Map(map)) => Some(map.sketch),
        _ => None,
    });
    let chart = Memo::new(move |_| {
        let chart = panel.read().picture.as_ref().map(Picture::chart).unwrap_or_default();
        highlight.read().iter().fold(chart, Chart::highlighted)
    });
    let is_on_globe = Memo::new(move |_| matches!(chart.read().frame, Frame::Ground { globe: Some(_), .. }));
    let label = Memo::new(move |_| panel.read().title.clone());
    let has_subjects = Memo::new(move |_| !panel.read().subjects.is_empty());
    let table = move || {
        let sheet = Memo::new(move |_| panel.read().sheet.clone());
        let selected = Signal::derive(move || highlight.read().as_ref()?.row_among(&panel.read().subjects));
        let select = move |row: usize| {
            let subject = panel.read().subjects.get(row).copied();
            on.iter().for_each(|on| on.run(Gesture::Select(subject)));
        };
        match has_subjects.get() {
            true => view! { <Table sheet label selected on_pick=select /> }.into_any(),
            false => view! { <Table sheet label /> }.into_any(),
        }
    };
    let is_filled = fill_screen();
    let name = move |extension: &str| format!("{}.{extension}", panel.read().key);
    let geojson = move |_| {
        if let Some(Picture::Map(map)) = &panel.read().picture {
            download(&name("geojson"), export::geojson(map, text::lang()).as_bytes());
        }
    };
    let pictures = move || {
        let svg = move |_| {
            download(
                &name("svg"),
                chart.read().svg_over(earth().as_deref(), export::CHART_SIZE, text::lang()).as_bytes(),
            )
        };
        let png =
            move |_| surface::download_png(name("png"), &chart.read(), export::CHART_SIZE, text::lang());
        view! {
            <button aria-pressed=move || as_table.get().to_string() on:click=move |_| as_table.set(!as_table.get())>
                {t(say::AS_TABLE)}
            </button>
            <button title=t(say::save_as("PNG")) on:click=png>"PNG"</button>
            <button title=t(say::save_as("SVG")) on:click=svg>"SVG"</button>
        }
    };
    view! {
        <div class="figure" class:filled=is_filled>
            {move || match drawn.get() && !as_table.get() {
                true => view! { <div class="picture"><Canvas chart label on drag animate /></div> }.into_any(),
                false => table(),
            }}
            <div class="figure-tools">
                {children.map(|children| children())}
                {move || (sketch.get() == Some(true)).then(|| view! { <small>{t(SKETCH)}</small> })}
                {move || is_on_globe.get().then(|| view! { <StreetMapSwitch /> })}
                <span class="saves">
                    {move || drawn.get().then(pictures)}
                    <button title=t(say::save_as("CSV")) on:click=move |_| download(&name("csv"), &export::csv(&panel.read().sheet, text::lang()))>
                        "CSV"
                    </button>
                    {move || sketch.get().map(|_| view! { <button title=t(say::save_as("GeoJSON")) on:click=geojson>"GeoJSON"</button> })}
                    <button class="fill" on:click=move |_| is_filled.set(!is_filled.get())>
                        {live(move || if is_filled.get() { say::LEAVE_FULL_SCREEN } else { say::FULL_SCREEN })}
                    </button>
                </span>
            </div>
        </div>
    }
}

/// Whether a figure covers the page. That ends on Escape, or when the focus moves to what it covers.
fn fill_screen() -> RwSignal<bool> {
    let is_filled = RwSignal::new(false);
    let is_within = |event: &web_sys::Event, selector| {
        event_target::<web_sys::Element>(event).closest(selector).is_ok_and(|found| found.is_some())
    };
    Effect::new(move || {
        let end_if = move |is_over: bool| {
            if is_over {
                is_filled.set(false);
            }
        };
        let listeners = is_filled.get().then(|| {
            [
                window_event_listener(ev::keydown, move |event| {
                    end_if(event.key() == "Escape" && !is_within(&event, "dialog"))
                }),
                window_event_listener(ev::focusin, move |event| {
                    end_if(!is_within(&event, ".filled, .fills-with-figure:has(.filled)"))
                }),
            ]
        });
        on_cleanup(move || listeners.into_iter().flatten().for_each(WindowListenerHandle::remove));
    });
    is_filled
}
