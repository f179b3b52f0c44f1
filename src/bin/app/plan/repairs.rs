//! A button for each change to the scenario that would give the search an answer.

use super::Project;
use crate::text::t;
use freightfront::Diagnostic;
use freightfront::files::edit::{repair, repair_title};
use freightfront::scenario::Fix;
use leptos::prelude::*;

pub fn repairs(found: Vec<Diagnostic>, on_choose: Callback<Fix>) -> AnyView {
    let button = move |remark: Diagnostic| {
        let fix = remark.fix?;
        let title = repair_title(&fix)?;
        Some(view! { <button on:click=move |_| on_choose.run(fix.clone())>{t(title)}</button> })
    };
    found.into_iter().filter_map(button).collect_view().into_any()
}

/// Carries out a repair on the working tables, and runs.
pub fn repairer(project: Project) -> Callback<Fix> {
    Callback::new(move |fix| project.try_out(&|scenario| repair(scenario, &fix)))
}
