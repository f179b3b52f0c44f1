//! Scenarios saved by name, and work that earlier tabs left.

use super::state::{Entry, NAMED, WORK};
use super::{Project, Workspace};
use crate::browser::storage;
use crate::text::{self, live, share as say, t};
use crate::widgets::{Dialog, Part, on_demand, toast};
use freightfront::{Lang, Text};
use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;

#[component]
pub fn Saved(workspace: Workspace, project: Project) -> impl IntoView {
    let open = RwSignal::new(false);
    view! {
        <button class="saved" on:click=move |_| open.set(true)>{t(say::SAVED_BUTTON)}</button>
        <Dialog open title=say::SAVED>{on_demand(move || part(workspace, project, open))}</Dialog>
    }
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(tools, fallible))]
fn part(workspace: Workspace, project: Project, open: RwSignal<bool>) -> Part {
    Ok(ViewFn::from(move || view! { <Lists workspace project open /> }))
}

#[component]
fn Lists(workspace: Workspace, project: Project, open: RwSignal<bool>) -> impl IntoView {
    let name = RwSignal::new(String::new());
    let (named, earlier) = (RwSignal::new(Vec::new()), RwSignal::new(Vec::new()));
    let refresh = move || async move {
        named.try_set(Entry::list(NAMED).await);
        earlier.try_set(Entry::distinct(&Entry::list(WORK).await));
    };
    spawn_local(refresh());
    let save = move |event: SubmitEvent| {
        event.prevent_default();
        storage::ask_to_persist();
        // A key of its own each time, so that a name used twice loses nothing.
        let stored = project.keep(format!("{NAMED}{}", js_sys::Date::now()), name.get().trim().into());
        name.set(String::new());
        spawn_local(async move { if stored.await { refresh().await } else { toast::warn(say::NOT_SAVED) } });
    };
    let item = move |entry: Entry| {
        let (title, when) = (entry.about.problem.declaration().title.clone(), entry.about.time);
        let label = if entry.about.name.is_empty() { title.clone() } else { Text::of(&entry.about.name) };
        let (entry, confirming) = (StoredValue::new(entry), RwSignal::new(false));
        let restore = move |_| {
            let entry = entry.get_value();
            open.set(false);
            spawn_local(async move {
                entry
                    .read()
                    .await
                    .into_iter()
                    .for_each(|kept| workspace.replace(entry.about.problem, |own| own.restore(kept)));
            });
        };
        let delete = move |_| {
            let key = entry.get_value().key;
            if std::mem::replace(&mut *confirming.write(), true) {
                spawn_local(async move {
                    storage::delete(&key).await;
                    refresh().await;
                });
            }
        };
        view! {
            <li>
                <span><b>{t(label)}</b><small>{t(title)}" · "{move || date(when)}</small></span>
                <button on:click=restore>{t(say::OPEN)}</button>
                <button on:click=delete>{live(move || if confirming.get() { say::REALLY_DELETE } else { say::DELETE })}</button>
            </li>
        }
    };
    let list = move |entries: RwSignal<Vec<Entry>>| {
        move || match entries.get() {
            none if none.is_empty() => view! { <p><small>{t(say::NONE_KEPT)}</small></p> }.into_any(),
            entries => {
                view! { <ul class="kept">{entries.into_iter().map(item).collect_view()}</ul> }.into_any()
            }
        }
    };
    view! {
        <form class="row" on:submit=save>
            <input required maxlength="100" aria-label=t(say::NAME) placeholder=t(say::NAME) bind:value=name />
            <button class="primary">{t(say::SAVE)}</button>
        </form>
        <p><small>{t(say::MAY_BE_CLEARED)}</small></p>
        {list(named)}
        <h3>{t(say::EARLIER)}</h3>
        <p><small>{t(say::EARLIER_HELP)}</small></p>
        {list(earlier)}
    }
}

pub fn date(time: f64) -> String {
    let locale = if text::lang() == Lang::Zh { "zh-CN" } else { "en-GB" };
    js_sys::Date::new(&time.into()).to_locale_string(locale, &wasm_bindgen::JsValue::UNDEFINED).into()
}
