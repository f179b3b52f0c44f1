//! A modal box. The browser keeps the focus in it, and closes it on Escape.

use crate::browser::log_failure;
use crate::text::{shell as say, t};
use freightfront::Text;
use leptos::html;
use leptos::prelude::*;

/// Its children exist only while it is open.
#[component]
pub fn Dialog(
    open: RwSignal<bool>,
    title: Text,
    #[prop(optional)] wide: bool,
    children: ChildrenFn,
) -> impl IntoView {
    let (dialog, shown) = (NodeRef::<html::Dialog>::new(), Memo::new(move |_| open.get()));
    Effect::new(move || match (dialog.get(), shown.get()) {
        (Some(dialog), true) => log_failure("open a dialog", dialog.show_modal()),
        (Some(dialog), false) => dialog.close(),
        (None, _) => {}
    });
    let label = t(title.clone());
    view! {
        <dialog node_ref=dialog class:wide=wide aria-label=label on:close=move |_: leptos::ev::Event| _ = open.try_set(false)>
            <div class="dialog-head">
                <h2>{t(title)}</h2>
                <button class="quiet" aria-label=t(say::CLOSE) on:click=move |_| open.set(false)>"✕"</button>
            </div>
            <div class="dialog-body">{move || shown.get().then(|| children())}</div>
        </dialog>
    }
}
