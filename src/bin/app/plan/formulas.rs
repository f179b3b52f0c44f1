//! The formulas of a textbook problem or of the user's own, above their front.

use super::{Project, Workspace};
use freightfront::Scenario;
use leptos::prelude::*;

#[component]
pub fn Formulas(workspace: Workspace, project: Project) -> impl IntoView {
    let change = move |scenario: Scenario| {
        let problem = scenario.problem;
        let solve = move |project: Project| {
            if project.edit(scenario) {
                project.run();
            }
        };
        if problem == project.problem { solve(project) } else { workspace.replace(problem, solve) }
    };
    crate::formulas::view(
        project.problem,
        Signal::derive(move || project.data.working()),
        Callback::new(change),
    )
}
