//! A study's link and its files.

use super::StudyRunner;
use crate::browser::{files, transfer::download};
use crate::route;
use crate::text::{self, lab as say, share, t};
use crate::widgets::{Dialog, Field, LinkBox};
use freightfront::charts::PrintSize;
use freightfront::scenario::schema::Range;
use freightfront::share::SAFE_LENGTH;
use freightfront::study::{Report, Study};
use freightfront::text::share::long_link;
use freightfront::wire::{Bytes, FileTask};
use freightfront::{Text, export};
use leptos::prelude::*;

pub fn link(runner: StudyRunner, study: std::sync::Arc<Study>) -> AnyView {
    let open = RwSignal::new(false);
    let contents = move || {
        let link =
            route::link(&format!("lab/{}{}", study.to_fragment(), runner.reporting.get().to_query(&study)));
        let long = (link.len() > SAFE_LENGTH).then(|| long_link(link.len(), SAFE_LENGTH));
        view! {
            <p>{t(say::LINK_HOLDS)}</p>
            {long.map(|words| view! { <p class="notice warning">{t(words)}</p> })}
            <LinkBox link copy_now=true />
        }
    };
    view! {
        <button on:click=move |_| open.set(true)>{t(share::SHARE)}</button>
        <Dialog open title=share::SHARE>{contents()}</Dialog>
    }
    .into_any()
}

pub fn files(runner: StudyRunner) -> AnyView {
    type Format = (Text, Text, fn(&Report, PrintSize));
    const FORMATS: [Format; 4] = [
        (say::RUNS_CSV, say::RUNS_HELP, |report, _| {
            download("study-runs.csv", &export::csv(&report.runs, freightfront::Lang::En))
        }),
        (share::WORKBOOK, say::WORKBOOK_HELP, |report, _| {
            files::save("study.xlsx".into(), &FileTask::Workbook(report.sheets(), text::lang()))
        }),
        (say::LATEX, say::LATEX_HELP, |report, _| {
            download("study.tex", report.latex(&report.tables, text::lang()).as_bytes())
        }),
        (say::FIGURES, say::FIGURES_HELP, |report, size| {
            let all = report
                .files(text::lang(), size)
                .into_iter()
                .map(|file| (file.name, Bytes(file.bytes[..].into())));
            files::save("study.zip".into(), &FileTask::Archive(all.collect()))
        }),
    ];
    let (open, size) = (RwSignal::new(false), RwSignal::new(PrintSize::default()));
    let item = move |(title, help, save): Format| {
        view! {
            <li>
                <button on:click=move |_| runner.report.get().iter().for_each(|report| save(report, size.get()))>{t(title)}</button>
                <small>{t(help)}</small>
            </li>
        }
    };
    let measure = move |label: Text, range: Range, part: fn(&mut PrintSize) -> &mut f64| {
        let enter = move |typed: String| range.parse(&typed).map(|value| *part(&mut size.write()) = value);
        view! { <Field label value=Signal::derive(move || part(&mut size.get()).to_string()) on_enter=enter /> }
    };
    view! {
        <button disabled=move || runner.report.read().is_none() on:click=move |_| open.set(true)>{t(share::EXPORT)}</button>
        <Dialog open title=share::EXPORT>
            <ul class="formats">{FORMATS.map(item)}</ul>
            {measure(say::FIGURE_WIDTH, PrintSize::SIDE, |size| &mut size.sides[0])}
            {measure(say::FIGURE_HEIGHT, PrintSize::SIDE, |size| &mut size.sides[1])}
            {measure(say::FONT_SIZE, PrintSize::FONT, |size| &mut size.font)}
        </Dialog>
    }
    .into_any()
}
