//! The data in use, and the ways to bring in other data.

mod documents;
mod load;

use super::{Desk, Workspace};
use crate::browser::files;
use crate::text::{self, plan as say, t, tr};
use crate::widgets::Remarks;
use freightfront::scenario::PARAMETERS;
use freightfront::scenario::examples::Example;
use freightfront::wire::Chore;
use freightfront::{Scenario, Text};
use leptos::prelude::*;

#[component]
pub fn Data(workspace: Workspace, desk: Desk) -> impl IntoView {
    let example = Example::of(desk.problem)?;
    let original = example.scenario();
    let is_example = Memo::new(move |_| {
        desk.working()
            .tables
            .iter()
            .all(|table| table.name == PARAMETERS || original.table(&table.name) == Some(table))
    });
    let sizes = move || {
        let (scenario, declared) = (desk.working(), desk.problem.declaration().tables);
        let size = |spec: &freightfront::scenario::schema::TableSpec| {
            Some(say::rows_of(&spec.title, scenario.table(spec.name)?.rows.len()))
        };
        tr(&Text::join(declared.iter().filter_map(size), &Text::of(" · ")))
    };
    let choose = move |event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        load::files(workspace, desk, input.files());
        input.set_value("");
    };
    let drops = [
        window_event_listener(leptos::ev::dragover, |event| event.prevent_default()),
        window_event_listener(leptos::ev::drop, move |event| {
            event.prevent_default();
            load::files(workspace, desk, event.data_transfer().and_then(|transfer| transfer.files()));
        }),
    ];
    on_cleanup(move || drops.into_iter().for_each(WindowListenerHandle::remove));
    let name = move |file: &str| format!("{}{file}", desk.problem.name());
    let working = move || Scenario::clone(&desk.working());
    Some(view! {
        <section class="data" aria-label=t(say::DATA)>
            <h2>{move || tr(&if is_example.get() { example.title.clone() } else { say::YOUR_DATA })}</h2>
            <small>{sizes}</small>
            {move || is_example.get().then(|| view! {
                <details class="provenance">
                    <summary>{t(say::PROVENANCE)}</summary>
                    <p><b>{t(say::FROM_PAPER)}</b>" "{t(example.published.clone())}</p>
                    <p><b>{t(say::SUPPLIED)}</b>" "{t(example.supplied.clone())}</p>
                </details>
            })}
            <label class="drop">
                <input type="file" multiple on:change=choose />
                <b>{t(say::DROP)}</b>
                <small>{t(say::DROP_HELP)}</small>
            </label>
            <div class="row">
                <button on:click=move |_| files::save(name("-template.xlsx"), &Chore::Template(desk.problem, text::lang()))>{t(say::TEMPLATE)}</button>
                <button on:click=move |_| files::save(name(".xlsx"), &Chore::Xlsx(working()))>"xlsx"</button>
                <button on:click=move |_| files::save(name(".zip"), &Chore::Zip(working()))>"zip"</button>
                <button on:click=move |_| load::scenario(workspace, desk, example.scenario(), Vec::new())>{t(say::EXAMPLE)}</button>
            </div>
            <div aria-live="polite">
                {move || desk.draft.read().is_some().then(|| view! {
                    <div class="notice error">
                        <span>{t(say::DRAFT)}</span>
                        <button on:click=move |_| { desk.draft.set(None); desk.remarks.set(Vec::new()); }>{t(say::DISCARD)}</button>
                    </div>
                })}
                <Remarks found=Signal::derive(move || desk.findings()) />
            </div>
        </section>
    })
}
