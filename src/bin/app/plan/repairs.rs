//! A button for each change to the scenario that would give the search an answer.

use super::Project;
use crate::text::t;
use freightfront::files::edit::{repair, repair_title};
use freightfront::{Diagnostic, Scenario};
use leptos::prelude::*;

/// Each carries out the repair that a finding offers, and runs.
pub fn repairs(project: Project, found: Vec<Diagnostic>) -> impl IntoView {
    let button = move |remark: Diagnostic| {
        let fix = remark.fix?;
        let title = repair_title(&fix)?;
        let act = move |_| {
            let mut scenario = Scenario::clone(&project.data.working());
            repair(&mut scenario, &fix);
            if project.edit(scenario) {
                project.run();
            }
        };
        Some(view! { <button on:click=act>{t(title)}</button> })
    };
    found.into_iter().filter_map(button).collect_view()
}
