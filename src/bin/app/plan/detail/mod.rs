//! The selected plan: what it trades, its figures and its pictures.

mod figures;
mod routes;

pub use figures::headline;

use super::Project;
use super::received::BackToSent;
use crate::text::{act, live, plan as say, shell, t};
use crate::widgets::{Drag, Figure, Gesture, Tabs, on_demand};
use freightfront::charts::{Highlight, Panel, Picture, PlanView, Sheet, Subject};
use freightfront::problems::RouteEditor;
use freightfront::text::decision::{self, NONE_WITHIN_LIMITS};
use freightfront::{Evaluation, Kind, Text};
use leptos::prelude::*;
use routes::Dropped;

#[component]
pub fn Detail(project: Project) -> impl IntoView {
    let shown = Memo::new(move |_| project.shown());
    let judged = Memo::new(move |_| {
        shown
            .read()
            .as_ref()
            .map(|(instance, plan)| (instance.evaluate(plan), instance.view(plan)))
            .unwrap_or_default()
    });
    let present = Memo::new(move |_| shown.read().is_some());
    // Leptos may skip a view that reads both a memo and another derived from it, so this is a memo of its own.
    let title = Memo::new(move |_| if present.get() { project.shown_name() } else { say::SELECTED_PLAN });
    let ranked = move || project.choice.decision.get().zip(project.choice.selected.get());
    let badges = move || {
        let badge = |badge: &Text| view! { <span class="badge" class:star={*badge == decision::RECOMMENDED}>{t(badge.clone())}</span> };
        ranked().map(|(decision, plan)| decision.badges_of(plan).map(badge).collect_view())
    };
    let trade = move || match (ranked(), judged.read().0.broken.len()) {
        (Some((decision, plan)), _) => decision.trade(plan),
        (None, 0) => act::KEEPS_RULES,
        (None, count) => act::rules_broken(count),
    };
    let figures = move || {
        let (evaluation, view) = &*judged.read();
        headline(&project.objectives(), evaluation, view)
    };
    let is_editing = project.edits.is_open;
    let edit = (project.problem == Kind::Routing).then(|| view! {
        <button class="edit" aria-pressed=move || is_editing.get().to_string() on:click=move |_| is_editing.set(!is_editing.get())
            disabled=move || !is_editing.get() && (!present.get() || project.data.invalid.read().is_some())>
            {t(act::EDIT_ROUTES)}
        </button>
    });
    let absent = move || match project.choice.decision.get() {
        Some(decision) if !decision.front.points.is_empty() && decision.recommended.is_none() => {
            NONE_WITHIN_LIMITS
        }
        _ => say::NO_PLAN,
    };
    view! {
        <section class="card detail fills-with-figure" aria-label=t(say::SELECTED_PLAN)>
            <div class="card-head">
                <h2>{live(move || title.get())}</h2>
                <span class="badges">{badges}</span>
                <span class="row"><BackToSent project />{edit}</span>
            </div>
            {move || match present.get() {
                false => view! { <p class="empty">{live(absent)}</p> }.into_any(),
                true => view! {
                    <p class="trade" class:fault=move || !judged.read().0.broken.is_empty()>{live(trade)}</p>
                    <div class="figures">{figures}</div>
                    <Pictures project judged />
                    <Notes judged />
                }.into_any(),
            }}
        </section>
    }
}

/// The plan's views, with one route or place picked out across them.
#[component]
fn Pictures(project: Project, judged: Memo<(Evaluation, PlanView)>) -> impl IntoView {
    let (open, subject, dropped) = (RwSignal::new(""), RwSignal::new(None::<Subject>), RwSignal::new(None));
    let current = Memo::new(move |_| {
        judged.read().1.panels.iter().position(|panel| panel.key == open.get()).unwrap_or(0)
    });
    let panel = Memo::new(move |_| {
        let panel = judged.read().1.panels.get(current.get()).cloned();
        panel.unwrap_or_else(|| Panel::table("plan", say::SELECTED_PLAN, Sheet::default()))
    });
    let titles =
        Signal::derive(move || judged.read().1.panels.iter().map(|panel| panel.title.clone()).collect());
    let highlight = Memo::new(move |_| match &panel.read().picture {
        Some(Picture::Map(map)) => map.highlight(subject.get()?),
        _ => judged.read().1.map()?.highlight(subject.get()?),
    });
    // Routes and flows are numbered anew in each plan, and so are the places of a map without routes.
    let has_routes = move || judged.read_untracked().1.map().is_some_and(|map| map.has_routes());
    let is_editing = project.edits.is_open;
    let outlasts =
        move |subject: &Subject| is_editing.get_untracked() || (subject.place.is_some() && has_routes());
    Effect::watch(
        move || project.choice.selected.track(),
        move |(), _, _| subject.set(subject.get_untracked().filter(outlasts)),
        false,
    );
    let choose = move |index: usize| {
        open.set(judged.read().1.panels[index].key);
        subject.set(subject.get().filter(|_| has_routes()));
    };
    let drag = Signal::derive(move || {
        if is_editing.get() && RouteEditor::takes_drops(panel.read().key) {
            Drag::Marks
        } else {
            Drag::Nothing
        }
    });
    let react = move |gesture| match gesture {
        Gesture::Select(chosen) => subject.set(chosen),
        Gesture::Drop { pick, to, onto } => {
            dropped.set(Some(Dropped { panel: panel.read().key, customer: pick, to, onto }))
        }
        _ => {}
    };
    let details = move |highlight: Highlight| {
        view! {
            <div class="picked">
                <ul>{highlight.details.into_iter().map(|line| view! { <li>{t(line)}</li> }).collect_view()}</ul>
                <button class="quiet" aria-label=t(shell::SHOW_ALL) on:click=move |_| subject.set(None)>"✕"</button>
            </div>
        }
    };
    view! {
        {move || is_editing.get().then(|| on_demand(move || routes::editor(project, subject, dropped)))}
        <Tabs label=say::VIEWS titles current on_choose=choose />
        <div class="stage">
            <Figure panel drag highlight on=react />
            <div class="over" role="status">{move || highlight.get().map(details)}</div>
        </div>
    }
}

/// The rules that the plan breaks, and what else a reader should know of it.
#[component]
fn Notes(judged: Memo<(Evaluation, PlanView)>) -> impl IntoView {
    let notes = move || {
        let (evaluation, view) = &*judged.read();
        let broken = evaluation.broken.iter().map(|rule| (true, rule.clone()));
        let all = broken.chain(view.notes.iter().map(|note| (false, note.clone())));
        all.map(|(broken, words)| view! { <li class:fault=broken>{t(words)}</li> }).collect_view()
    };
    view! { <ul class="plan-notes" tabindex="0" aria-label=t(decision::NOTES)>{notes}</ul> }
}
