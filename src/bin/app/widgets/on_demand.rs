//! A view whose code is fetched when it is first shown.

use crate::text::{shell as say, t};
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::pin::Pin;
use std::sync::Arc;
use wasm_split_helpers::SplitLoaderError;

/// What a function marked `wasm_split` gives: the maker of its view.
pub type Part = Result<ViewFn, SplitLoaderError>;

type Loading = Pin<Box<dyn Future<Output = Part>>>;

// Splitting makes a function asynchronous. This lets it be awaited either way.
#[cfg(split)]
pub use std::convert::identity as fetched;
#[cfg(not(split))]
pub use std::future::ready as fetched;

#[cfg(split)]
pub fn on_demand<F: Future<Output = Part> + 'static>(
    load: impl Fn() -> F + Send + Sync + 'static,
) -> AnyView {
    show(Arc::new(move || Box::pin(load())))
}

/// In a site that is not split, the function is an ordinary one.
#[cfg(not(split))]
pub fn on_demand(load: impl Fn() -> Part + Send + Sync + 'static) -> AnyView {
    show(Arc::new(move || Box::pin(fetched(load()))))
}

pub fn loading() -> AnyView {
    view! { <p class="empty" role="status">{t(say::LOADING)}</p> }.into_any()
}

pub fn not_loaded(try_again: impl Fn() + Send + 'static) -> AnyView {
    view! {
        <div class="notice error" role="alert">
            <span>{t(say::PART_NOT_LOADED)}</span>
            <button on:click=move |_| try_again()>{t(say::TRY_AGAIN)}</button>
        </div>
    }
    .into_any()
}

fn show(load: Arc<dyn Fn() -> Loading + Send + Sync>) -> AnyView {
    let (arrived, retry) = (RwSignal::new(None::<Option<ViewFn>>), Trigger::new());
    Effect::new(move || {
        retry.track();
        let loading = load();
        spawn_local(async move { _ = arrived.try_set(Some(loading.await.ok())) });
    });
    let content = move || match arrived.get() {
        None => loading(),
        Some(Some(part)) => untrack(|| part.run()),
        Some(None) => not_loaded(move || retry.notify()),
    };
    content.into_any()
}
