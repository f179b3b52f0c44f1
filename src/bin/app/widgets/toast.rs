//! Short messages at the foot of the page.

use crate::text::{shell as say, t};
use freightfront::Text;
use leptos::prelude::*;
use std::sync::Arc;
use std::time::Duration;

type Action = (Text, Arc<dyn Fn() + Send + Sync>);

#[derive(Clone)]
struct Toast {
    words: Text,
    warning: bool,
    action: Option<Action>,
}

thread_local! {
    static TOASTS: ArcRwSignal<Vec<Toast>> = ArcRwSignal::default();
}

/// Goes away by itself.
pub fn tell(words: Text) {
    let told = words.clone();
    show(Toast { words, warning: false, action: None });
    set_timeout(move || dismiss(&told), Duration::from_secs(6));
}

/// Stays until it is closed.
pub fn warn(words: Text) {
    show(Toast { words, warning: true, action: None });
}

/// Stays, with a button.
pub fn offer(words: Text, button: Text, action: impl Fn() + Send + Sync + 'static) {
    show(Toast { words, warning: false, action: Some((button, Arc::new(action))) });
}

fn show(toast: Toast) {
    dismiss(&toast.words);
    TOASTS.with(|toasts| toasts.write().push(toast));
}

fn dismiss(words: &Text) {
    TOASTS.with(|toasts| toasts.write().retain(|toast| toast.words != *words));
}

#[component]
pub fn Toasts() -> impl IntoView {
    let toast = |Toast { words, warning, action }| {
        let (shown, acted) = (t(words.clone()), words.clone());
        let button = action.map(|(title, action)| {
            let act = move |_| {
                dismiss(&acted);
                action();
            };
            view! { <button on:click=act>{t(title)}</button> }
        });
        view! {
            <div class="toast" class:warning=warning>
                <span>{shown}</span>
                {button}
                <button class="quiet" aria-label=t(say::CLOSE) on:click=move |_| dismiss(&words)>"✕"</button>
            </div>
        }
    };
    view! { <div class="toasts" role="status">{move || TOASTS.with(|toasts| toasts.get()).into_iter().map(toast).collect_view()}</div> }
}
