//! Where the search's effort goes: to the plans within the user's limits, and to every core.

use super::Project;
use crate::browser::cores;
use crate::text::{effort as say, live, t};
use freightfront::scenario::limits;
use leptos::prelude::*;
use std::collections::BTreeMap;

/// Stands beside the limits.
#[component]
pub fn WithinLimits(project: Project) -> impl IntoView {
    let limits =
        Memo::new(move |_| project.choice.preferences.read().named_limits(project.objectives().names()));
    let in_force = Memo::new(move |_| project.settings.read().within.clone());
    let search = move |within: BTreeMap<String, f64>| {
        project.settings.write().within = within;
        project.run();
    };
    let is_pointless = move || limits.read().is_empty() || *limits.read() == *in_force.read();
    view! {
        <button disabled=is_pointless title=t(say::WITHIN_HELP) on:click=move |_| search(limits.get_untracked())>
            {t(say::SEARCH_WITHIN)}
        </button>
        <small hidden=move || in_force.read().is_empty()>
            {t(say::IS_WITHIN)}" "
            <button class="link" on:click=move |_| search(BTreeMap::new())>{t(say::SEARCH_ALL)}</button>
        </small>
    }
}

#[component]
pub fn AllCores(project: Project) -> impl IntoView {
    let searches = Memo::new(move |_| project.settings.read().searches);
    let all = (cores() as u32).min(limits::SEARCHES);
    let toggle = move |_| project.settings.write().searches = searches.get_untracked().xor(Some(all));
    view! {
        // A link's searches are shown even where there is one core.
        <div class="field tick" hidden=move || all == 1 && searches.get().is_none()>
            <label>
                <input type="checkbox" prop:checked=move || searches.get().is_some() on:change=toggle />
                {t(say::ALL_CORES)}
            </label>
            <small>{live(move || say::all_cores_help(searches.get().unwrap_or(all)))}</small>
        </div>
    }
}
