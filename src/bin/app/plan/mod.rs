//! The Plan pane: data and settings at the side; the front, the selected plan and the ranking beside them.

mod controls;
mod data;
mod decide;
mod detail;
mod effort;
mod export;
mod formulas;
mod front;
mod notices;
mod picker;
mod received;
mod repairs;
mod saved;
mod search;
mod settings;
mod share;
mod shortlist;
mod state;
mod trials;
mod what_if;

pub use saved::date;
pub use settings::field;
pub use state::{Project, Workspace};

use crate::problem_code::Fetch;
use crate::text::{plan as say, t};
use crate::widgets::{loading, not_loaded};
use leptos::prelude::*;
use state::Absent;

#[component]
pub fn Plan(workspace: Workspace) -> impl IntoView {
    move || match workspace.current() {
        Ok(project) => view! { <Layout workspace project /> }.into_any(),
        Err(Absent::Code(Fetch::Underway)) => loading(),
        Err(Absent::Code(Fetch::Failed)) => not_loaded(move || workspace.fetcher.try_again()),
        Err(Absent::BrokenLink(fault)) => view! {
            <section class="card alone" role="alert">
                <h2>{t(say::LINK_NOT_OPENED)}</h2>
                <p>{t(fault)}</p>
                <a class="button primary" href="#plan">{t(say::BACK_TO_OWN)}</a>
            </section>
        }
        .into_any(),
    }
}

#[component]
fn Layout(workspace: Workspace, project: Project) -> impl IntoView {
    let has_controls = RwSignal::new(false);
    let is_reading = move || workspace.is_showing_link() && !has_controls.get();
    view! {
        <div class="plan" class:guest=move || workspace.is_showing_link() class:reading=is_reading>
            <aside class="side" aria-label=t(say::SET_UP)>
                <div class="inputs">
                    <picker::Picker workspace current=project.problem />
                    <data::Data workspace project />
                    <settings::Assumptions project />
                    <search::Search project />
                    <what_if::WhatIf project />
                    <saved::Saved workspace project />
                </div>
                <controls::Controls project />
            </aside>
            <div class="results" class:stale=move || project.stale.get() && !project.edits.is_open.get()>
                <received::Introduction workspace project has_controls />
                <p class="question">{t(project.problem.declaration().question.clone())}</p>
                <formulas::Formulas workspace project />
                <notices::Notices project />
                <what_if::Changes project />
                <shortlist::Shortlist project />
                {move || view! { <front::Front project objectives=project.objectives() /> }}
                <detail::Detail project />
                <decide::Decide project />
            </div>
        </div>
    }
}

/// The header's buttons.
#[component]
pub fn Actions(project: Project) -> impl IntoView {
    view! {
        <share::Share project />
        <export::Export project />
    }
}
