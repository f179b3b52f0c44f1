//! A row of choices, of which one is on.

use crate::text::t;
use freightfront::Text;
use leptos::prelude::*;

#[component]
pub fn Tabs(
    label: Text,
    #[prop(into)] titles: Signal<Vec<Text>>,
    #[prop(into)] current: Signal<usize>,
    #[prop(into)] on_choose: Callback<usize>,
) -> impl IntoView {
    let tab = move |(index, title)| {
        view! {
            <button aria-pressed=move || (current.get() == index).to_string() on:click=move |_| on_choose.run(index)>{t(title)}</button>
        }
    };
    let titles = Memo::new(move |_| titles.get());
    view! { <div class="tabs" role="group" aria-label=t(label)>{move || titles.get().into_iter().enumerate().map(tab).collect_view()}</div> }
}
