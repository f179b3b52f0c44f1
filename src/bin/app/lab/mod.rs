//! The Lab pane: a study is set up at the side, and its report stands beside it.

mod controls;
mod exports;
mod form;
mod gallery;
mod instances;
mod pool;
mod report;
mod runner;
mod setup;
mod storage;

use crate::plan::Workspace;
use crate::text::{lab as say, t};
use crate::widgets::Part;
use leptos::prelude::*;
use runner::StudyRunner;
use std::sync::OnceLock;

/// `within` is what follows `#lab/`: nothing for the gallery, or else the address of a study.
#[cfg_attr(split, wasm_split_helpers::wasm_split(lab, fallible))]
pub fn pane(workspace: Workspace, within: Memo<String>) -> Part {
    static RUNNER: OnceLock<StudyRunner> = OnceLock::new();
    freightfront::Kind::install_all();
    let runner = *RUNNER.get_or_init(|| workspace.with_page_lifetime(StudyRunner::new));
    Ok(ViewFn::from(move || view! { <Lab runner workspace within /> }))
}

#[component]
fn Lab(runner: StudyRunner, workspace: Workspace, within: Memo<String>) -> impl IntoView {
    Effect::watch(move || within.get(), move |link, _, _| runner.visit(link), true);
    let within = Memo::new(move |_| within.read().split('?').next().unwrap_or_default().to_owned());
    let shown = Memo::new(move |_| runner.open.get().filter(|open| open.has_address(&within.read())));
    let content = move || match (within.read().is_empty(), shown.get(), runner.not_found.get()) {
        (true, _, _) => view! { <gallery::Gallery runner workspace /> }.into_any(),
        (_, Some(open), _) => view! { <report::Findings runner workspace open /> }.into_any(),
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
                <div class="inputs"><form::Form runner workspace /></div>
                <controls::Controls runner workspace />
            </aside>
            <div class="study">{content}</div>
        </div>
    }
}
