//! Labelled controls.

use crate::text::{live, t, tr};
use freightfront::Text;
use leptos::prelude::*;
use std::sync::atomic::{AtomicU32, Ordering};

fn fresh_id() -> String {
    static NEXT: AtomicU32 = AtomicU32::new(0);
    format!("field-{}", NEXT.fetch_add(1, Ordering::Relaxed))
}

/// A box to type in. What `on_enter` refuses stays in the box, with the reason under it.
#[component]
pub fn Field(
    label: Text,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_enter: Callback<(String,), Result<(), Text>>,
    /// What an empty box stands for.
    #[prop(optional, into)]
    default: Signal<Text>,
    #[prop(optional, into)] help: Signal<Text>,
    /// A button beside the box.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let (id, fault, value) = (fresh_id(), RwSignal::new(None::<Text>), Memo::new(move |_| value.get()));
    let about = format!("{id}-about");
    Effect::watch(move || value.track(), move |(), _, _| fault.set(None), false);
    view! {
        <div class="field">
            <label for=id.clone()>{t(label)}</label>
            <span class="row">
                <input id=id autocomplete="off" spellcheck="false" aria-describedby=about.clone()
                    aria-invalid=move || fault.read().is_some().to_string()
                    placeholder=move || tr(&default.read()) prop:value=value
                    on:change=move |event| fault.set(on_enter.run((event_target_value(&event).trim().into(),)).err()) />
                {children.map(|children| children())}
            </span>
            <small id=about>
                <span class="fault" role="alert">{move || fault.read().as_ref().map(tr)}</span>
                {live(move || help.get())}
            </small>
        </div>
    }
}

/// A drop-down list, by index.
#[component]
pub fn Choose(
    label: Text,
    #[prop(into)] options: Signal<Vec<Text>>,
    #[prop(into)] current: Signal<usize>,
    #[prop(into)] on_choose: Callback<usize>,
    #[prop(optional, into)] help: Signal<Text>,
) -> impl IntoView {
    let (id, options) = (fresh_id(), Memo::new(move |_| options.get()));
    let option = move |(index, title): (usize, Text)| {
        view! { <option value=index prop:selected=move || current.get() == index>{t(title)}</option> }
    };
    view! {
        <div class="field choice">
            <label for=id.clone()>{t(label)}</label>
            <select id=id on:change=move |event| on_choose.run(event_target_value(&event).parse().unwrap_or(0))>
                {move || options.get().into_iter().enumerate().map(option).collect_view()}
            </select>
            <small>{live(move || help.get())}</small>
        </div>
    }
}

/// A box to tick for each option, by index.
#[component]
pub fn ChooseSeveral(
    label: Text,
    options: Vec<Text>,
    ticked: Signal<Vec<bool>>,
    #[prop(into)] on_toggle: Callback<usize>,
    help: Text,
) -> impl IntoView {
    let option = move |(index, title): (usize, Text)| {
        view! {
            <label>
                <input type="checkbox" prop:checked=move || ticked.read()[index] on:change=move |_| on_toggle.run(index) />
                {t(title)}
            </label>
        }
    };
    view! {
        <fieldset class="field several">
            <legend>{t(label)}</legend>
            {options.into_iter().enumerate().map(option).collect_view()}
            <small>{t(help)}</small>
        </fieldset>
    }
}

/// A share from 0 to 1, in hundredths.
#[component]
pub fn Slider(
    label: Text,
    #[prop(into)] value: Signal<f64>,
    #[prop(into)] on_move: Callback<f64>,
) -> impl IntoView {
    let (id, hundredths) = (fresh_id(), move || (100.0 * value.get()).round());
    view! {
        <div class="slider">
            <label for=id.clone()>{t(label)}</label>
            <input id=id type="range" min="0" max="100" prop:value=hundredths
                on:input=move |event| on_move.run(event_target_value(&event).parse().unwrap_or(0.0) / 100.0) />
            <span aria-hidden="true">{hundredths}"%"</span>
        </div>
    }
}
