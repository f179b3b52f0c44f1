//! The files that a decision can be taken away in.

use super::Project;
use crate::browser::{files, transfer::download};
use crate::route;
use crate::text::{self, share as say, t};
use crate::widgets::{Dialog, Part, on_demand};
use freightfront::Text;
use freightfront::export::{self, Exporter};
use freightfront::wire::FileTask;
use leptos::prelude::*;

#[derive(Clone, Copy)]
enum Format {
    Report,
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
        view! {
            <li>
                <button disabled=move || !ready.get() on:click=move |_| _ = save(project, format)>{t(title)}</button>
                <small>{t(help)}</small>
            </li>
        }
    };
    let formats = || {
        [
            (Format::Report, say::REPORT, say::REPORT_HELP),
            (Format::Workbook, say::WORKBOOK, say::WORKBOOK_HELP),
            (Format::Ranking, say::RANKING_CSV, say::RANKING_HELP),
            (Format::Plan, say::PLAN_CSV, say::PLAN_HELP),
            (Format::Result, say::RESULT_JSON, say::RESULT_HELP),
        ]
    };
    view! {
        {move || (!ready.get()).then(|| view! { <p class="notice">{t(say::NOTHING_YET)}</p> })}
        {move || project.stale.get().then(|| view! { <p class="notice warning">{t(say::EXPORTS_STALE)}</p> })}
        <ul class="formats">{formats().map(item)}</ul>
        <p><small>{t(say::CHARTS_HELP)}</small></p>
    }
}

fn save(project: Project, format: Format) -> Option<()> {
    let (results, decision, (_, plan), lang) =
        (project.results.get()?, project.choice.decision.get()?, project.shown()?, text::lang());
    let exporter = Exporter {
        scenario: &results.loaded.scenario,
        instance: &results.loaded.instance,
        outcome: results.outcome()?,
        decision: &decision,
        plan: &plan,
        selected: project.choice.selected.get(),
        link: route::link(&project.shared()?.to_fragment()),
        lang,
    };
    let name = |file: &str| format!("{}-{file}", project.problem.name());
    match format {
        Format::Report => download(&name("report.html"), exporter.report().as_bytes()),
        Format::Workbook => files::save(name("plan.xlsx"), &FileTask::Workbook(exporter.sheets(), lang)),
        Format::Ranking => download(&name("ranking.csv"), &export::csv(&decision.sheet(), lang)),
        Format::Plan => download(&name("plan.csv"), &export::csv(&exporter.plan_sheet(), lang)),
        Format::Result => download(&name("result.json"), exporter.result().as_bytes()),
    }
    Some(())
}
