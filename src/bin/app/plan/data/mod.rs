//! The data in use, and the ways to bring in other data.

mod documents;
mod editor;
mod generate;
mod load;
mod offers;
mod review;

use super::{Project, Workspace};
use crate::browser::files;
use crate::text::{self, editor as words, live, plan as say, t, tr};
use crate::widgets::DropZone;
use freightfront::wire::FileTask;
use freightfront::{Scenario, Text};
use leptos::prelude::*;
use load::Loader;

#[component]
pub fn Data(workspace: Workspace, project: Project) -> impl IntoView {
    let example = project.problem.example()?;
    let is_example = Memo::new(move |_| project.data.working().as_example().is_some());
    let sizes = move || {
        let (scenario, declared) = (project.data.working(), project.problem.declaration().tables);
        let size = |spec: &freightfront::scenario::schema::TableSpec| {
            Some(say::rows_of(&spec.title, scenario.table(spec.name)?.rows.len()))
        };
        tr(&Text::join(declared.iter().filter_map(size), &Text::of(" · ")))
    };
    let borrowed = move || {
        let (scenario, declaration) = (project.data.working(), project.problem.declaration());
        let titles = load::examples_tables(&scenario)
            .into_iter()
            .filter_map(|table| Some(&declaration.table(&table.name)?.title));
        Some(Text::list(titles)).filter(|titles| !titles.is_empty() && !is_example.get())
    };
    let loader = Loader::new(workspace, project);
    let editor = loader.editor;
    let name = move |file: &str| format!("{}{file}", project.problem.name());
    let working = move || Scenario::clone(&project.data.working());
    Some(view! {
        <section class="data" aria-label=t(say::DATA)>
            <h2>{live(move || if is_example.get() { example.title.clone() } else { say::YOUR_DATA })}</h2>
            <small>{sizes}</small>
            {move || borrowed().map(|tables| view! { <small>{t(words::with_examples(tables))}</small> })}
            {move || is_example.get().then(|| view! {
                <details class="provenance">
                    <summary>{t(say::PROVENANCE)}</summary>
                    <p><b>{t(say::FROM_PAPER)}</b>" "{t(example.published.clone())}</p>
                    <p><b>{t(say::SUPPLIED)}</b>" "{t(example.supplied.clone())}</p>
                </details>
            })}
            <DropZone title=say::DROP help=say::DROP_HELP busy=loader.busy on_files=move |files| loader.open(files) />
            <div class="row">
                <button on:click=move |_| editor.open.set(true)>{t(words::EDIT)}</button>
                <button on:click=move |_| loader.scenario(example.scenario(), Vec::new())>{t(say::EXAMPLE)}</button>
            </div>
            <div class="row">
                <button title=t(words::TEMPLATE_HELP) on:click=move |_| files::save(name("-template.xlsx"), &FileTask::Template(project.problem, text::lang()))>{t(say::TEMPLATE)}</button>
                <button title=t(words::download("xlsx")) on:click=move |_| files::save(name(".xlsx"), &FileTask::Xlsx(working()))>{t(words::AS_WORKBOOK)}</button>
                <button title=t(words::download("CSV")) on:click=move |_| files::save(name(".zip"), &FileTask::Zip(working()))>{t(words::AS_CSV)}</button>
            </div>
            <generate::Generate loader />
            {move || (loader.previous.read().is_some() && project.data.invalid.read().is_none()).then(|| view! {
                <button class="link" on:click=move |_| loader.undo()>{t(words::UNDO_LOAD)}</button>
            })}
            <div aria-live="polite">
                {move || project.data.invalid.read().is_some().then(|| view! {
                    <div class="notice error">
                        <span>{t(say::DRAFT)}</span>
                        <button on:click=move |_| { project.data.invalid.set(None); project.data.remarks.set(Vec::new()); loader.previous.set(None); }>{t(say::DISCARD)}</button>
                    </div>
                })}
                <offers::Findings editor />
            </div>
            <editor::Tables editor />
            <review::ReviewDialog loader />
        </section>
    })
}
