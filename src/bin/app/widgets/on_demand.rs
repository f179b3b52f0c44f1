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

#[cfg(split)]
pub fn on_demand<F: Future<Output = Part> + 'static>(
    load: impl Fn() -> F + Send + Sync + 'static,
) -> AnyView {
    show(Arc::new(move || Box::pin(load())))
}

/// In a site that is not split, the function is an ordinary one.
#[cfg(not(split))]
pub fn on_demand(load: impl Fn() -> Part + Send + Sync + 'static) -> AnyView {
    show(Arc::new(move || Box::pin(std::future::ready(load()))))
}

fn show(load: Arc<dyn Fn() -> Loading + Send + Sync>) -> AnyView {
    let (arrived, retry) = (RwSignal::new(None::<Option<ViewFn>>), Trigger::new());
    Effect::new(move || {
        retry.track();
        let loading = load();
        spawn_local(async move { _ = arrived.try_set(Some(loading.await.ok())) });
    });
    let content = move || match arrived.get() {
        None => view! { <p class="empty" role="status">{t(say::LOADING)}</p> }.into_any(),
        Some(Some(part)) => untrack(|| part.run()),
        Some(None) => view! {
            <div class="notice error" role="alert">
                <span>{t(say::PART_NOT_LOADED)}</span>
                <button on:click=move |_| retry.notify()>{t(say::TRY_AGAIN)}</button>
            </div>
        }
        .into_any(),
    };
    content.into_any()
}
