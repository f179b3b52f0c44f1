//! Freightfront's own JSON files: a scenario file is opened, and a result is audited.

use crate::plan::state::{Results, Status};
use crate::plan::{Desk, Workspace};
use crate::widgets::toast;
use freightfront::decision::audit;
use freightfront::share::Shared;
use freightfront::{Diagnostic, Outcome, Settings, Text};
use leptos::prelude::*;

pub fn open(workspace: Workspace, desk: Desk, json: &str) {
    let opened = if Shared::is_file(json) {
        Shared::from_file(json)
            .map(|shared| workspace.replace(shared.scenario.problem, |own| own.receive(shared)))
    } else {
        Outcome::from_json(json).and_then(|outcome| show_audited(desk, outcome))
    };
    if let Err(fault) = opened {
        desk.remarks.set(vec![Diagnostic::error(fault)]);
    }
}

fn show_audited(desk: Desk, outcome: Outcome) -> Result<(), Text> {
    let loaded = desk.loaded.get_untracked();
    let audit = audit(&loaded.instance, &outcome)?;
    let summary =
        if audit.findings.is_empty() { Diagnostic::note } else { Diagnostic::error }(audit.summary());
    desk.remarks.set(
        [summary]
            .into_iter()
            .chain(audit.findings.iter().map(|finding| Diagnostic::error(finding.text())))
            .collect(),
    );
    toast::tell(audit.summary());
    let (settings, outcome) = (outcome.settings(), audit.corrected(outcome));
    if !outcome.plans.is_empty() {
        desk.runner.reset(Status::Idle);
        desk.sent.set(None);
        desk.wanted.set(None);
        desk.settings.set(Settings { stop_after: None, ..settings.clone() });
        desk.preferences.set(outcome.choice.clone().unwrap_or_default().preferences);
        desk.show(Results::complete(loaded, settings, outcome));
    }
    Ok(())
}
