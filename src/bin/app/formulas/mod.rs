//! A problem's formulas, for Plan and Learn: a textbook problem's to read, and the user's own to type.

mod draft;
mod rows;

use crate::text::{formulas as say, t};
use crate::widgets::{Part, Remarks, on_demand};
use draft::Draft;
use freightfront::problems::formulas::{STARTERS, Starter, statement};
use freightfront::problems::textbook::Textbook;
use freightfront::{Kind, Scenario};
use leptos::prelude::*;
use std::sync::Arc;

/// Nothing, for a problem that has no formulas. `on_change` hears of each finished edit, with errors or without.
pub fn view(
    problem: Kind,
    scenario: Signal<Arc<Scenario>>,
    on_change: Callback<Scenario>,
) -> Option<AnyView> {
    let has_formulas = matches!(problem, Kind::Formulas | Kind::Textbook(_));
    has_formulas.then(|| on_demand(move || part(problem, scenario, on_change)))
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(formulas, fallible))]
fn part(problem: Kind, scenario: Signal<Arc<Scenario>>, on_change: Callback<Scenario>) -> Part {
    Ok(ViewFn::from(move || {
        let body = match problem {
            Kind::Textbook(textbook) => printed(textbook, on_change),
            _ => editor(Draft::new(scenario, on_change)),
        };
        view! { <details class="formulas" open={problem == Kind::Formulas}><summary>{t(say::FORMULAS)}</summary>{body}</details> }
    }))
}

fn printed(textbook: Textbook, on_change: Callback<Scenario>) -> AnyView {
    let line = |(lead, formula)| view! { <dt>{t(lead)}</dt><dd><code>{formula}</code></dd> };
    view! {
        <dl>{statement(&textbook.as_formulas()).into_iter().map(line).collect_view()}</dl>
        <button on:click=move |_| on_change.run(textbook.as_formulas())>{t(say::EDIT_A_COPY)}</button>
    }
    .into_any()
}

fn editor(draft: Draft) -> AnyView {
    let replaced = RwSignal::new(None::<Scenario>);
    let starter = move |Starter { title, scenario }: &'static Starter| {
        let start = move |_| {
            let own = draft.scenario.get_untracked();
            if STARTERS.iter().all(|starter| (starter.scenario)() != own) {
                replaced.set(Some(own));
            }
            draft.change(&|draft| *draft = scenario());
        };
        view! { <button on:click=start>{t(title.clone())}</button> }
    };
    let undo = move |_| {
        if let Some(own) = replaced.try_update(Option::take).flatten() {
            draft.change(&|draft| *draft = own.clone());
        }
    };
    view! {
        <div class="row starters">
            <small>{t(say::START_FROM)}</small>
            {STARTERS.iter().map(starter).collect_view()}
            {move || replaced.read().is_some().then(|| view! { <button class="link" on:click=undo>{t(say::UNDO)}</button> })}
        </div>
        {rows::tables(draft)}
        <Remarks found=Signal::derive(move || draft.other_faults()) />
        <details><summary>{t(say::HOW_TO)}</summary><p>{t(say::LANGUAGE)}</p></details>
    }
    .into_any()
}
