//! The choice of a problem, with a line on what each is for.

use super::Workspace;
use crate::text::{plan as say, t};
use freightfront::problems::textbook::Textbook;
use freightfront::{Kind, Text};
use leptos::prelude::*;

fn purpose(problem: Kind) -> Text {
    match problem {
        Kind::Relief => say::FOR_RELIEF,
        Kind::Dispatch => say::FOR_DISPATCH,
        Kind::Metro => say::FOR_METRO,
        Kind::Production => say::FOR_PRODUCTION,
        Kind::Routing => say::FOR_ROUTING,
        Kind::Formulas => say::FOR_FORMULAS,
        _ => say::FOR_TESTING,
    }
}

#[component]
pub fn Picker(workspace: Workspace, current: Kind) -> impl IntoView {
    // The chosen problem has its line under the menu, where it is not cut short.
    let option = move |problem: Kind| {
        let title = problem.declaration().title.clone();
        let is_bare = problem == current || matches!(problem, Kind::Textbook(_));
        let words = if is_bare { title } else { say::problem_for(title, purpose(problem)) };
        view! { <option value=problem.name() prop:selected={problem == current}>{t(words)}</option> }
    };
    let papers = Kind::LOGISTICS.iter().copied().filter(|&problem| problem != Kind::Routing);
    let groups = [
        (say::LOGISTICS, [Kind::Routing].into_iter().chain(papers).collect()),
        (say::ANY_PROBLEM, vec![Kind::Formulas]),
        (say::TEST_FUNCTIONS, Textbook::ALL.iter().copied().map(Kind::Textbook).collect()),
    ];
    let group = |(title, problems): (Text, Vec<Kind>)| {
        view! { <optgroup label=t(title)>{problems.into_iter().map(option).collect_view()}</optgroup> }
    };
    let choose = move |event| {
        Kind::from_name(&event_target_value(&event)).into_iter().for_each(|problem| workspace.switch(problem))
    };
    view! {
        <div class="problem">
            <label for="problem">{t(say::PROBLEM)}</label>
            <select id="problem" aria-describedby="purpose" on:change=choose>{groups.map(group)}</select>
            <small id="purpose">{t(purpose(current))}</small>
        </div>
    }
}
