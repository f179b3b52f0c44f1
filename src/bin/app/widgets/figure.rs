//! A chart with the table that says the same, and its downloads.

use super::{Canvas, Drag, Gesture, Table, surface};
use crate::browser::transfer::download;
use crate::text::{self, shell as say, t};
use freightfront::charts::{Panel, Picture};
use freightfront::export;
use freightfront::text::charts::SKETCH;
use leptos::prelude::*;

#[component]
pub fn Figure(
    #[prop(into)] panel: Signal<Panel>,
    #[prop(optional, into)] on: Option<Callback<Gesture>>,
    #[prop(optional, into)] drag: Signal<Drag>,
    #[prop(optional)] animate: bool,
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
    let chart = Memo::new(move |_| panel.read().picture.as_ref().map(Picture::chart).unwrap_or_default());
    let label = Memo::new(move |_| panel.read().title.clone());
    let name = move |extension: &str| format!("{}.{extension}", panel.read().key);
    let geojson = move |_| {
        if let Some(Picture::Map(map)) = &panel.read().picture {
            download(&name("geojson"), export::geojson(map, text::lang()).as_bytes());
        }
    };
    let pictures = move || {
        let svg =
            move |_| download(&name("svg"), chart.read().svg(export::CHART_SIZE, text::lang()).as_bytes());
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
        <div class="figure">
            {move || match drawn.get() && !as_table.get() {
                true => view! { <div class="picture"><Canvas chart label on drag animate /></div> }.into_any(),
                false => view! { <Table sheet=Memo::new(move |_| panel.read().sheet.clone()) label /> }.into_any(),
            }}
            <div class="figure-tools">
                {children.map(|children| children())}
                {move || (sketch.get() == Some(true)).then(|| view! { <small>{t(SKETCH)}</small> })}
                <span class="saves">
                    {move || drawn.get().then(pictures)}
                    <button title=t(say::save_as("CSV")) on:click=move |_| download(&name("csv"), &export::csv(&panel.read().sheet, text::lang()))>
                        "CSV"
                    </button>
                    {move || sketch.get().map(|_| view! { <button title=t(say::save_as("GeoJSON")) on:click=geojson>"GeoJSON"</button> })}
                </span>
            </div>
        </div>
    }
}
