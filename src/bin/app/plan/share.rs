//! The link, and the file that holds the same.

use super::Project;
use crate::browser::transfer::download;
use crate::route;
use crate::text::{share as say, t};
use crate::widgets::{Dialog, LinkBox, Part, on_demand};
use freightfront::share::{Message, SAFE_LENGTH};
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
    Ok(ViewFn::from(move || view! { <Sharing project /> }))
}

#[component]
fn Sharing(project: Project) -> impl IntoView {
    let (message, is_first) = (project.message, StoredValue::new(true));
    let contents = move || {
        message.track();
        // Only opening the dialog copies: typing a title should not keep replacing the clipboard.
        untrack(|| contents(project, std::mem::take(&mut *is_first.write_value())))
    };
    view! {
        <label class="stacked">
            {t(say::TITLE)}
            <input maxlength=Message::TITLE prop:value=message.get_untracked().title
                on:input=move |event| message.write().title = event_target_value(&event) />
        </label>
        <label class="stacked">
            {t(say::NOTE)}
            <textarea rows="3" maxlength=Message::NOTE prop:value=message.get_untracked().note
                on:input=move |event| message.write().note = event_target_value(&event)></textarea>
        </label>
        {contents}
    }
}

fn contents(project: Project, copy_now: bool) -> AnyView {
    let (shared, holds) = match project.shared().filter(|_| !project.stale.get()) {
        Some(shared) => (shared, say::HOLDS_ALL),
        None if project.choice.is_own.get() => (project.inputs(), say::HOLDS_OWN),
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
        <LinkBox link copy_now />
        <button on:click=save>{t(say::SCENARIO_FILE)}</button>
    }
    .into_any()
}
