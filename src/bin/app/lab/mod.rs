//! The Lab pane: a study is set up at the side, and its report stands beside it.

mod bench;
mod controls;
mod draft;
mod form;
mod gallery;
mod kept;
mod pool;
mod report;

use crate::plan::Workspace;
use crate::text::{lab as say, t};
use crate::widgets::Part;
use bench::Bench;
use leptos::prelude::*;
use std::sync::OnceLock;

/// `within` is what follows `#lab/`: nothing for the gallery, or else the address of a study.
#[cfg_attr(split, wasm_split_helpers::wasm_split(lab, fallible))]
pub fn pane(workspace: Workspace, within: Memo<String>) -> Part {
    static BENCH: OnceLock<Bench> = OnceLock::new();
    let bench = *BENCH.get_or_init(|| workspace.lasting(Bench::new));
    Ok(ViewFn::from(move || view! { <Lab bench workspace within /> }))
}

#[component]
fn Lab(bench: Bench, workspace: Workspace, within: Memo<String>) -> impl IntoView {
    Effect::watch(move || within.get(), move |address, _, _| bench.visit(address), true);
    let shown = Memo::new(move |_| bench.open.get().filter(|open| open.answers_to(&within.read())));
    let content = move || match (within.read().is_empty(), shown.get(), bench.lost.get()) {
        (true, _, _) => view! { <gallery::Gallery bench workspace /> }.into_any(),
        (_, Some(open), _) => view! { <report::Findings bench workspace open /> }.into_any(),
        (_, _, Some(fault)) => view! {
            <section class="card alone" role="alert">
                <h2>{t(say::NOT_OPENED)}</h2>
                <p>{t(fault)}</p>
                <a class="button primary" href="#lab">{t(say::ALL_STUDIES)}</a>
            </section>
        }
        .into_any(),
        _ => ().into_any(),
    };
    view! {
        <div class="plan lab">
            <aside class="side" aria-label=t(say::SET_UP)>
                <div class="inputs"><form::Form bench workspace /></div>
                <controls::Controls bench workspace />
            </aside>
            <div class="study">{content}</div>
        </div>
    }
}
