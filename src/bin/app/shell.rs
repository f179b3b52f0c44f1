//! The header, and the pane under it.

use crate::browser::{focus, log_failure, offline};
use crate::plan::{Actions, Plan, Workspace};
use crate::route::Route;
use crate::text::{self, shell as say, t, tr};
use crate::widgets::{Toasts, on_demand};
use crate::{lab, learn, rank};
use freightfront::{Lang, Text};
use leptos::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Pane {
    Plan,
    Rank,
    Learn,
    Lab,
}

#[component]
pub fn Shell() -> impl IntoView {
    let route = Route::watch();
    let workspace = Workspace::new(route);
    let pane = Memo::new(move |_| match route.get() {
        Route::Plan | Route::Link(_) => Pane::Plan,
        Route::Rank(_) => Pane::Rank,
        Route::Learn(_) => Pane::Learn,
        Route::Lab(_) => Pane::Lab,
    });
    let within = Memo::new(move |_| match route.get() {
        Route::Rank(rest) | Route::Learn(rest) | Route::Lab(rest) => rest,
        Route::Plan | Route::Link(_) => String::new(),
    });
    Effect::new(move || {
        let code = if text::lang() == Lang::Zh { "zh-Hans" } else { "en" };
        if let Some(root) = document().document_element() {
            log_failure("mark the language", root.set_attribute("lang", code));
        }
        document().set_title(&tr(&say::TITLE));
    });
    offline::keep_site();
    focus::keep_place();
    let tab = move |target: Pane, href: &'static str, title: Text| {
        view! { <a href=href aria-current=move || (pane.get() == target).then_some("page")>{t(title)}</a> }
    };
    let other = move || {
        if text::lang() == Lang::En { (Lang::Zh, "zh-Hans", "中文") } else { (Lang::En, "en", "English") }
    };
    view! {
        <header class="masthead">
            <h1><img src="icon.svg" alt="" width="22" height="22" /><span>"Freightfront"</span></h1>
            <nav aria-label=t(say::PANES)>
                {tab(Pane::Plan, "#plan", say::PLAN)}
                {tab(Pane::Rank, "#rank", say::RANK)}
                {tab(Pane::Learn, "#learn", say::LEARN)}
                {tab(Pane::Lab, "#lab", say::LAB)}
            </nav>
            <div class="row">
                <button class="quiet" lang=move || other().1 on:click=move |_| text::set_lang(other().0)>
                    {move || other().2}
                </button>
                {move || (pane.get() == Pane::Plan).then(|| workspace.current().ok().map(|project| view! { <Actions project /> }))}
            </div>
        </header>
        <main>
            {move || match pane.get() {
                Pane::Plan => view! { <Plan workspace /> }.into_any(),
                Pane::Rank => on_demand(move || rank::pane(within)),
                Pane::Lab => on_demand(move || lab::pane(workspace, within)),
                Pane::Learn => on_demand(move || learn::pane(within)),
            }}
        </main>
        <Toasts />
    }
}
