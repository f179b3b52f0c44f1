//! A made-up scenario of a chosen size.

use super::load::Loader;
use crate::text::{editor as say, t};
use crate::widgets::Field;
use freightfront::Text;
use freightfront::scenario::limits;
use freightfront::scenario::schema::Range;
use leptos::prelude::*;

#[component]
pub fn Generate(loader: Loader) -> impl IntoView {
    let (size, seed) = (RwSignal::new(50_u32), RwSignal::new(1_u32));
    let field = |label: Text, help: Text, number: RwSignal<u32>, range: Range| {
        let enter = move |typed: String| range.whole().parse(&typed).map(|value| number.set(value as u32));
        view! { <Field label help value=Signal::derive(move || number.get().to_string()) on_enter=enter /> }
    };
    let generate = move |_| loader.generate(size.get(), seed.get());
    view! {
        <details class="generate">
            <summary>{t(say::GENERATOR)}</summary>
            {field(say::SIZE, say::size_help(limits::GENERATED), size, Range::new(1.0, limits::GENERATED as f64))}
            {field(say::SEED, say::SEED_HELP, seed, Range::new(0.0, u32::MAX.into()))}
            <button on:click=generate>{t(say::GENERATE)}</button>
        </details>
    }
}
