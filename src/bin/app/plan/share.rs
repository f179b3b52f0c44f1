//! The link, and the file that holds the same.

use super::Project;
use crate::browser::transfer::download;
use crate::route;
use crate::text::{share as say, t};
use crate::widgets::{Dialog, LinkBox, Part, on_demand};
use freightfront::share::SAFE_LENGTH;
use freightfront::text::share::long_link;
use leptos::prelude::*;

#[component]
pub fn Share(project: Project) -> impl IntoView {
    let open = RwSignal::new(false);
    view! {
        <button on:click=move |_| open.set(true)>{t(say::SHARE)}</button>
        <Dialog open title=say::SHARE>{on_demand(move || part(project))}</Dialog>
    }
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(tools, fallible))]
fn part(project: Project) -> Part {
    Ok(ViewFn::from(move || contents(project)))
}

fn contents(project: Project) -> AnyView {
    let (shared, holds) = match project.shared().filter(|_| !project.stale.get()) {
        Some(shared) => (shared, say::HOLDS_ALL),
        None => (project.inputs(), say::HOLDS_INPUTS),
    };
    let link = route::link(&shared.to_fragment());
    let long = (link.len() > SAFE_LENGTH)
        .then(|| view! { <p class="notice warning">{t(long_link(link.len(), SAFE_LENGTH))}</p> });
    let save = move |_| {
        download(&format!("{}.freightfront.json", project.problem.name()), shared.to_file().as_bytes())
    };
    view! {
        <p>{t(holds)}</p>
        {long}
        <LinkBox link copy_now=true />
        <button on:click=save>{t(say::SCENARIO_FILE)}</button>
    }
    .into_any()
}
