//! The selected plan: what it trades, its figures and its pictures.

use super::Project;
use crate::text::{plan as say, t, tr};
use crate::widgets::{Figure, Tabs};
use freightfront::Text;
use freightfront::charts::{Panel, Sheet};
use freightfront::text::decision::{self, NONE_WITHIN_LIMITS};
use leptos::prelude::*;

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
    let (present, open) = (Memo::new(move |_| shown.read().is_some()), RwSignal::new(""));
    let title = move || if present.get() { project.shown_name() } else { say::SELECTED_PLAN };
    let ranked = move || project.choice.decision.get().zip(project.choice.selected.get());
    let badges = move || {
        let badge = |badge: &Text| view! { <span class="badge" class:star={*badge == decision::RECOMMENDED}>{t(badge.clone())}</span> };
        ranked().map(|(decision, plan)| decision.badges_of(plan).map(badge).collect_view())
    };
    let figures = move || {
        let (evaluation, view) = &*judged.read();
        let declared = project.objectives();
        let objectives = declared.iter().zip(&evaluation.objectives);
        let objectives = objectives
            .map(|(objective, &value)| (true, objective.title.clone(), value, objective.unit.clone()));
        let facts = view.facts.iter().map(|fact| (false, fact.title.clone(), fact.value, fact.unit.clone()));
        let figure = |(main, title, value, unit): (bool, Text, f64, Text)| {
            view! { <div class:main=main><dt>{t(title)}</dt><dd>{t(Text::of(value))}" "<small>{t(unit)}</small></dd></div> }
        };
        objectives.chain(facts).map(figure).collect_view()
    };
    let notes = move || {
        let (evaluation, view) = &*judged.read();
        let broken = evaluation.broken.iter().map(|rule| (true, rule.clone()));
        let all = broken.chain(view.notes.iter().map(|note| (false, note.clone())));
        all.map(|(broken, words)| view! { <li class:fault=broken>{t(words)}</li> }).collect_view()
    };
    let current = Memo::new(move |_| {
        judged.read().1.panels.iter().position(|panel| panel.key == open.get()).unwrap_or(0)
    });
    let panel = Memo::new(move |_| {
        judged
            .read()
            .1
            .panels
            .get(current.get())
            .cloned()
            .unwrap_or_else(|| Panel::table("plan", say::SELECTED_PLAN, Sheet::default()))
    });
    let titles =
        Signal::derive(move || judged.read().1.panels.iter().map(|panel| panel.title.clone()).collect());
    let absent = move || match project.choice.decision.get() {
        Some(decision) if !decision.front.points.is_empty() && decision.recommended.is_none() => {
            NONE_WITHIN_LIMITS
        }
        _ => say::NO_PLAN,
    };
    view! {
        <section class="card detail" aria-label=t(say::SELECTED_PLAN)>
            <div class="card-head"><h2>{move || tr(&title())}</h2><span class="badges">{badges}</span></div>
            {move || match present.get() {
                false => view! { <p class="empty">{move || tr(&absent())}</p> }.into_any(),
                true => view! {
                    <p class="trade">{move || ranked().map(|(decision, plan)| tr(&decision.trade(plan)))}</p>
                    <dl class="figures">{figures}</dl>
                    <Tabs label=say::VIEWS titles current on_choose=move |index: usize| open.set(judged.read().1.panels[index].key) />
                    <Figure panel />
                    <ul class="plan-notes">{notes}</ul>
                }.into_any(),
            }}
        </section>
    }
}
