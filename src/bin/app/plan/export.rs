//! The files that a decision can be taken away in.

use super::Project;
use crate::browser::{files, transfer::download};
use crate::route;
use crate::text::{self, share as say, t};
use crate::widgets::{Dialog, Part, on_demand, toast};
use freightfront::Text;
use freightfront::export::{self, Exporter};
use freightfront::scenario::CURRENT_PLAN;
use freightfront::wire::FileTask;
use leptos::prelude::*;

#[derive(Clone, Copy)]
enum Format {
    Report,
    Handouts,
    Gpx,
    Workbook,
    Ranking,
    Plan,
    Result,
}

#[component]
pub fn Export(project: Project) -> impl IntoView {
    let open = RwSignal::new(false);
    view! {
        <button on:click=move |_| open.set(true)>{t(say::EXPORT)}</button>
        <Dialog open title=say::EXPORT>{on_demand(move || part(project))}</Dialog>
    }
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(tools, fallible))]
fn part(project: Project) -> Part {
    Ok(ViewFn::from(move || view! { <Formats project /> }))
}

#[component]
fn Formats(project: Project) -> impl IntoView {
    let ready = Memo::new(move |_| {
        project.results.read().as_ref().is_some_and(|results| results.outcome().is_some())
            && project.shown().is_some()
    });
    let item = move |(format, title, help): (Format, Text, Text)| {
        let is_offered = match format {
            Format::Handouts => project.problem.declaration().table(CURRENT_PLAN).is_some(),
            Format::Gpx => with_exporter(project, |exporter| exporter.gpx()).flatten().is_some(),
            _ => true,
        };
        is_offered.then(|| view! {
            <li>
                <button disabled=move || !ready.get() on:click=move |_| save(project, format)>{t(title)}</button>
                <small>{t(help)}</small>
            </li>
        })
    };
    let formats = || {
        [
            (Format::Report, say::REPORT, say::REPORT_HELP),
            (Format::Handouts, say::HANDOUTS, say::HANDOUTS_HELP),
            (Format::Gpx, say::GPX, say::GPX_HELP),
            (Format::Workbook, say::WORKBOOK, say::WORKBOOK_HELP),
            (Format::Ranking, say::RANKING_CSV, say::RANKING_HELP),
            (Format::Plan, say::PLAN_CSV, say::PLAN_HELP),
            (Format::Result, say::RESULT_JSON, say::RESULT_HELP),
        ]
    };
    view! {
        {move || (!ready.get()).then(|| view! { <p class="notice">{t(say::NOTHING_YET)}</p> })}
        {move || (project.stale.get() && !project.choice.is_own.get()).then(|| view! { <p class="notice warning">{t(say::EXPORTS_STALE)}</p> })}
        <ul class="formats">{move || { ready.track(); untrack(|| formats().map(item)) }}</ul>
        <p><small>{t(say::CHARTS_HELP)}</small></p>
    }
}

/// `None` until there is a result and a plan.
fn with_exporter<T>(project: Project, export: impl FnOnce(&Exporter) -> T) -> Option<T> {
    let (results, decision, (_, plan)) =
        (project.results.get()?, project.choice.decision.get()?, project.shown()?);
    // The user's own plan follows the tables as they stand, edits and all.
    let (loaded, shared) = match project.choice.is_own.get() && project.stale.get() {
        true => (project.data.loaded.get(), project.inputs()),
        false => (results.loaded.clone(), project.shared()?),
    };
    Some(export(&Exporter {
        scenario: &loaded.scenario,
        instance: &loaded.instance,
        outcome: results.outcome()?,
        decision: &decision,
        plan: &plan,
        selected: project.choice.selected.get(),
        link: route::link(&shared.to_fragment()),
        lang: text::lang(),
    }))
}

fn save(project: Project, format: Format) {
    let (name, lang) = (|file: &str| format!("{}-{file}", project.problem.name()), text::lang());
    let saved = with_exporter(project, |exporter| {
        match format {
            Format::Report => download(&name("report.html"), exporter.report().as_bytes()),
            Format::Handouts => download(&name("handouts.html"), exporter.handouts()?.as_bytes()),
            Format::Gpx => download(&name("routes.gpx"), exporter.gpx()?.as_bytes()),
            Format::Workbook => files::save(name("plan.xlsx"), &FileTask::Workbook(exporter.sheets(), lang)),
            Format::Ranking => download(&name("ranking.csv"), &export::csv(&exporter.decision.sheet(), lang)),
            Format::Plan => download(&name("plan.csv"), &export::csv(&exporter.plan_sheet(), lang)),
            Format::Result => download(&name("result.json"), exporter.result().as_bytes()),
        }
        Some(())
    });
    if saved.flatten().is_none() {
        toast::warn(say::NOTHING_YET);
    }
}
