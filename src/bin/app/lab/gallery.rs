//! The papers' studies, a click each, and the studies that this browser has kept.

use super::StudyRunner;
use super::storage::{Entry, MOST_KEPT};
use crate::plan::{Workspace, date};
use crate::text::{lab as say, live, share, t};
use freightfront::Kind;
use freightfront::study::presets::Preset;
use leptos::prelude::*;
use leptos::task::spawn_local;

#[component]
pub fn Gallery(runner: StudyRunner, workspace: Workspace) -> impl IntoView {
    let preset = move |preset: &'static Preset| {
        let run = move |_| {
            runner.setup.choose_preset(preset);
            runner.start(runner.setup.finish(workspace));
        };
        view! { <button class="preset" on:click=run><b>{t(preset.title.clone())}</b>" "<small>{t(preset.about.clone())}</small></button> }
    };
    let paper = move |(&problem, source): (&Kind, _)| {
        view! {
            <section class="card">
                <h3>{t(problem.declaration().title.clone())}" "<small>{t(source)}</small></h3>
                <div class="presets">{Preset::all().filter(|preset| preset.problem == problem).map(preset).collect_view()}</div>
            </section>
        }
    };
    let sources = [say::RELIEF_PAPER, say::DISPATCH_PAPER, say::METRO_PAPER, say::PRODUCTION_PAPER];
    view! {
        <div>
            <h2>{t(say::GALLERY)}</h2>
            <p>{t(say::GALLERY_HELP)}</p>
        </div>
        {Kind::LOGISTICS.iter().zip(sources).map(paper).collect_view()}
        {earlier(runner)}
    }
}

fn earlier(runner: StudyRunner) -> AnyView {
    let entries = RwSignal::new(Vec::new());
    let refresh = move || async move { _ = entries.try_set(Entry::list().await) };
    spawn_local(refresh());
    let item = move |entry: Entry| {
        let (href, title, runs, time) = (entry.href(), entry.title.clone(), entry.runs, entry.time);
        let confirming = RwSignal::new(false);
        let delete = move |_| {
            if std::mem::replace(&mut *confirming.write(), true) {
                if runner.open.get().is_some_and(|open| open.id == entry.id) {
                    runner.close();
                }
                let entry = entry.clone();
                spawn_local(async move {
                    entry.forget().await;
                    refresh().await;
                });
            }
        };
        view! {
            <li>
                <span><a href=href>{t(title)}</a><small>{t(say::runs(runs))}" · "{move || date(time)}</small></span>
                <button on:click=delete>{live(move || if confirming.get() { share::REALLY_DELETE } else { share::DELETE })}</button>
            </li>
        }
    };
    view! {
        <section class="card" hidden=move || entries.read().is_empty()>
            <h3>{t(say::EARLIER)}" "<small>{t(say::earlier_help(MOST_KEPT))}</small></h3>
            <ul class="kept">{move || entries.get().into_iter().map(item).collect_view()}</ul>
        </section>
    }
    .into_any()
}
