//! A few plans that really differ, and the user's own beside them.

use super::Project;
use crate::text::{act as say, t, tr};
use freightfront::Text;
use freightfront::charts::OwnPlan;
use freightfront::decision::Shortlisted;
use freightfront::scenario::CURRENT_PLAN;
use freightfront::text::{decision, plans};
use leptos::prelude::*;

#[derive(Clone, PartialEq)]
struct Card {
    pick: usize,
    name: Text,
    number: Text,
    figures: Text,
    line: Text,
}

fn cards(project: Project) -> Vec<Card> {
    let Some(decision) = project.choice.decision.get() else { return Vec::new() };
    let figures = |values: &[f64]| {
        let amounts =
            decision.front.objectives.iter().zip(values).map(|(objective, &value)| objective.stated(value));
        Text::join(amounts, &Text::of("\n"))
    };
    let listed = decision.shortlisted().into_iter().map(|Shortlisted { plan, name, trade_off }| Card {
        pick: plan,
        name,
        number: decision::plan(plan + 1),
        figures: figures(&decision.front.values[plan]),
        line: trade_off,
    });
    let loaded = project.data.loaded.read();
    let own = loaded.instance.current_plan().map(|own| Card {
        pick: OwnPlan::PICK,
        name: plans::YOUR_PLAN,
        number: Text::EMPTY,
        figures: figures(&own.evaluation.objectives),
        line: if own.is_feasible() {
            say::KEEPS_RULES
        } else {
            say::rules_broken(own.evaluation.broken.len())
        },
    });
    listed.chain(own).collect()
}

#[component]
pub fn Shortlist(project: Project) -> impl IntoView {
    let choice = project.choice;
    let cards = Memo::new(move |_| cards(project));
    let count = Memo::new(move |_| cards.read().len());
    // A button stays while its words change, so that it can be pressed during a run.
    let button = move |index: usize| {
        let words =
            move |part: fn(&Card) -> &Text| move || cards.read().get(index).map(|card| tr(part(card)));
        let pick = move || cards.read().get(index).map(|card| card.pick);
        let is_own = move || pick() == Some(OwnPlan::PICK);
        let is_pressed = move || if is_own() { choice.is_own.get() } else { pick() == choice.selected.get() };
        view! {
            <button class="option" class:star=move || index == 0 && !is_own() class:own=is_own aria-pressed=move || is_pressed().to_string()
                on:click=move |_| pick().into_iter().for_each(|plan| choice.select(plan))
                on:mouseenter=move |_| project.highlights.hovered.set(pick())
                on:mouseleave=move |_| project.highlights.hovered.set(None)>
                <span><b>{words(|card| &card.name)}</b>" "<small>{words(|card| &card.number)}</small></span>
                <span class="amounts">{words(|card| &card.figures)}</span>
                <small>{words(|card| &card.line)}</small>
            </button>
        }
    };
    view! {
        <section class="shortlist" aria-label=t(plans::SHORTLIST) hidden=move || count.get() == 0>
            <div class="options">{move || (0..count.get()).map(button).collect_view()}</div>
            <Verdict project />
        </section>
    }
}

/// What the user would save, and the way to the whole ranking.
#[component]
fn Verdict(project: Project) -> impl IntoView {
    let verdict = Memo::new(move |_| {
        let (decision, loaded) = (project.choice.decision.get()?, project.data.loaded.read());
        let own = loaded.instance.current_plan().filter(|_| !decision.front.points.is_empty())?;
        Some((decision.verdict_on(own), decision.improvement_on(own)))
    });
    let better = Memo::new(move |_| verdict.read().as_ref()?.1);
    // While the search runs, it would change with every report.
    let close_call =
        Memo::new(move |_| project.choice.decision.get().filter(|_| !project.runner.is_busy())?.close_call());
    let takes_own = project.problem.declaration().table(CURRENT_PLAN).is_some();
    let unlisted = Memo::new(move |_| {
        let decision = project.choice.decision.get()?;
        Some(decision.shown().count()).filter(|&count| count > decision.shortlist.len())
    });
    let show_all = |_| {
        if let Some(ranking) = document().get_element_by_id(super::decide::RANKING_ID) {
            ranking.scroll_into_view();
        }
    };
    view! {
        <p class="verdict-line">
            {move || match verdict.get() {
                Some((words, _)) => Some(view! { <span class="saving">{t(words)}</span> }.into_any()),
                None => takes_own.then(|| view! { <small>{t(say::NO_OWN_PLAN)}</small> }.into_any()),
            }}
            {move || better.get().map(|plan| view! {
                <button class="link" on:click=move |_| project.choice.select(plan)>{t(say::show_plan(plan + 1))}</button>
            })}
            {move || close_call.get().map(|words| view! { <small>{t(words)}</small> })}
            <button class="link all" hidden=move || unlisted.get().is_none() on:click=show_all>
                {move || unlisted.get().map(|count| tr(&say::all_plans(count)))}
            </button>
        </p>
    }
}
