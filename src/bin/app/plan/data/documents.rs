//! Freightfront's own JSON files: a scenario file is opened, and a result is audited.

use crate::plan::state::{Results, Status};
use crate::plan::{Project, Workspace};
use crate::widgets::toast;
use freightfront::decision::audit;
use freightfront::share::Shared;
use freightfront::{Diagnostic, Outcome, Text};
use leptos::prelude::*;

pub fn open(workspace: Workspace, project: Project, json: &str) {
    let opened = if Shared::is_file(json) {
        Shared::from_file(json)
            .map(|shared| workspace.replace(shared.scenario.problem, |own| own.receive(shared)))
    } else {
        Outcome::from_json(json).and_then(|outcome| show_audited(project, outcome))
    };
    if let Err(fault) = opened {
        project.data.remarks.set(vec![Diagnostic::error(fault)]);
    }
}

fn show_audited(project: Project, outcome: Outcome) -> Result<(), Text> {
    let loaded = project.data.loaded.get_untracked();
    let audit = audit(&loaded.instance, &outcome)?;
    let summary =
        if audit.findings.is_empty() { Diagnostic::note } else { Diagnostic::error }(audit.summary());
    project.data.remarks.set(
        [summary]
            .into_iter()
            .chain(audit.findings.iter().map(|finding| Diagnostic::error(finding.text())))
            .collect(),
    );
    toast::tell(audit.summary());
    let (settings, outcome) = (outcome.settings(), audit.corrected(outcome));
    if !outcome.plans.is_empty() {
        project.runner.reset(Status::Idle);
        project.choice.sent.set(None);
        project.choice.follow_recommended();
        project.settings.set(settings.unstopped());
        project.choice.preferences.set(outcome.choice.clone().unwrap_or_default().preferences);
        project.show(Results::complete(loaded, settings, outcome));
    }
    Ok(())
}
