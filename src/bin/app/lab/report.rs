//! A study's report.

use super::storage::OpenStudy;
use super::{StudyRunner, exports};
use crate::browser::log_failure;
use crate::plan::Workspace;
use crate::text::{lab as say, live, t};
use crate::widgets::{Choose, Figure};
use freightfront::charts::{Panel, Sheet};
use freightfront::study::{Centre, Claim, Design, Report, Study};
use freightfront::text::study;
use freightfront::{Algorithm, Text};
use leptos::html;
use leptos::prelude::*;

#[component]
pub fn Findings(runner: StudyRunner, workspace: Workspace, open: OpenStudy) -> impl IntoView {
    let (title, plan, runs) = (open.study.title(), open.study.describe(), open.study.runs());
    let (problem, study) = (open.study.scenario.problem, StoredValue::new(open.study));
    let idle = Memo::new(move |_| runner.progress.read().is_none());
    // Warnings and verdicts wait for the end: on a few runs they would only flicker.
    let settled = move || runner.report.get().filter(|_| idle.get());
    let heading = NodeRef::<html::H2>::new();
    heading.on_load(|heading| log_failure("move the focus", heading.focus()));
    let resume = move || {
        let done = runner.done.get().filter(|&done| done < runs && idle.get())?;
        let (words, button) = if done == 0 {
            (say::NOT_RUN, say::run(runs))
        } else {
            (say::stopped(done, runs), say::CONTINUE)
        };
        let go_on = move |_| runner.start(Study::clone(&study.get_value()));
        Some(
            view! { <p class="notice"><span>{t(words)}</span><button on:click=go_on>{t(button)}</button></p> },
        )
    };
    let apply = move || {
        let tuned = settled()?.tuned.clone()?;
        let apply = move |_| workspace.solve_with(problem, tuned.clone());
        Some(view! { <p><button class="primary" on:click=apply>{t(say::APPLY)}</button></p> })
    };
    let sentences = move |class: &'static str, part: fn(&Report) -> &[Text]| {
        let sentence = move |words: &Text| view! { <p class=class>{t(words.clone())}</p> };
        move || settled().map(|report| part(&report).iter().map(sentence).collect_view())
    };
    view! {
        <div class="card-head">
            <div>
                <a href="#lab">"‹ "{t(say::ALL_STUDIES)}</a>
                <h2 tabindex="-1" node_ref=heading>{t(title)}</h2>
                <small>{t(plan)}</small>
            </div>
            {exports::link(runner, study.get_value())}
            {exports::files(runner)}
        </div>
        {reporting(runner, &study.get_value())}
        {resume}
        {sentences("notice warning", |report| &report.warnings)}
        {move || (runner.report.read().is_none() && !idle.get()).then(|| view! { <p class="empty">{t(say::FIRST_RUNS)}</p> })}
        {move || settled().filter(|report| !report.claims.is_empty()).map(|report| claims(&report.claims))}
        <section class="card findings" hidden=move || settled().is_none_or(|report| report.findings.is_empty())>
            <h3>{t(study::FINDINGS)}</h3>
            {sentences("", |report| &report.findings)}
            {apply}
        </section>
        {panels(runner, "sheets", |report| &report.tables[..1])}
        <div class="method">{sentences("", |report| &report.method)}</div>
        {panels(runner, "plots", |report| &report.figures)}
        {panels(runner, "sheets", |report| &report.tables[1..])}
    }
}

fn claims(claims: &[Claim]) -> AnyView {
    let claim = |Claim { paper, found, verdict }: &Claim| {
        view! {
            <li>
                <p><small>{t(study::PAPER_REPORTS)}</small>{t(paper.clone())}</p>
                <p><small>{t(study::RUN_FOUND)}</small>{t(found.clone())}</p>
                <b class="verdict" data-verdict={*verdict as usize}>{t(verdict.title())}</b>
            </li>
        }
    };
    view! {
        <section class="card">
            <h3>{t(study::CLAIMS)}</h3>
            <ul class="claims">{claims.iter().map(claim).collect_view()}</ul>
        </section>
    }
    .into_any()
}

/// Each keeps its card as runs come in.
fn panels(runner: StudyRunner, class: &'static str, part: fn(&Report) -> &[Panel]) -> AnyView {
    let count = Memo::new(move |_| runner.report.get().map_or(0, |report| part(&report).len()));
    let card = move |index: usize| {
        let panel = Memo::new(move |_| {
            let panel = runner.report.get().and_then(|report| part(&report).get(index).cloned());
            panel.unwrap_or_else(|| Panel::table("", Text::EMPTY, Sheet::default()))
        });
        view! { <section class="card"><h3>{live(move || panel.read().title.clone())}</h3><Figure panel /></section> }
    };
    view! { <div class=class>{move || (0..count.get()).map(card).collect_view()}</div> }.into_any()
}

/// The choices that change the report and no run.
fn reporting(runner: StudyRunner, study: &Study) -> Option<AnyView> {
    let Design::Compare(algorithms) = &study.design else { return None };
    let (reporting, algorithms) = (runner.reporting, StoredValue::new(algorithms.clone()));
    let for_set = move || {
        let place =
            move || algorithms.read_value().iter().position(|&known| Some(known) == reporting.get().against);
        view! {
            <Choose label=say::CELLS options=Centre::ALL.map(Centre::title).to_vec() current=Signal::derive(move || reporting.get().centre as usize)
                on_choose=move |index: usize| runner.report_as(&|reporting| reporting.centre = Centre::ALL[index]) />
            <Choose label=say::AGAINST options={Vec::from_iter(algorithms.get_value().into_iter().map(Algorithm::title))}
                current=Signal::derive(move || place().unwrap_or(0))
                on_choose=move |index: usize| runner.report_as(&|reporting| reporting.against = Some(algorithms.read_value()[index])) />
        }
    };
    let view = view! {
        <div class="reporting">
            <label title=t(say::EQUAL_SIZE_HELP)>
                <input type="checkbox" prop:checked=move || reporting.get().equal_size
                    on:change=move |_| runner.report_as(&|reporting| reporting.equal_size ^= true) />
                " "{t(say::EQUAL_SIZE)}
            </label>
            {(!study.set.is_empty()).then(for_set)}
        </div>
    };
    Some(view.into_any())
}
