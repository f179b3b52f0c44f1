//! What the reader of a link sees first: the sender's words, the plan that was sent, and why it was chosen.

use super::detail::headline;
use super::state::{Received, Status};
use super::{Project, Workspace};
use crate::text::{plan, share as say, t};
use freightfront::Text;
use freightfront::problems::what_if;
use freightfront::scenario::schema::Objective;
use freightfront::text::{common, decision, export, format};
use leptos::prelude::*;

/// The example's name, or else the problem with the size of its tables.
fn scenario_name(received: &Received) -> Text {
    let scenario = &received.loaded.scenario;
    let declaration = scenario.problem.declaration();
    let example = scenario.as_example();
    let sizes = declaration.tables.iter().filter(|spec| spec.required);
    let sizes =
        sizes.filter_map(|spec| Some(plan::rows_of(&spec.title, scenario.table(spec.name)?.rows.len())));
    let name =
        example.map_or_else(|| declaration.title.clone(), |example| say::example_named(&example.title));
    Text::join([name].into_iter().chain(sizes).chain(what_if::summary(scenario)), &Text::of(" · "))
}

/// Its rank, the sender's priorities and limits, and what it trades.
fn reasons(received: &Received) -> Text {
    let (instance, preferences) = (&received.loaded.instance, &received.preferences);
    let is_own = instance.current_plan().is_some_and(|own| Some(&own.plan) == received.plan.as_ref());
    let rank = match &received.standing {
        Some(standing) if standing.rank == 1 => Some(say::ranked_first(standing.plans)),
        Some(standing) => Some(say::ranked(standing.rank, standing.plans)),
        None => is_own.then_some(say::MADE_BY_HAND),
    };
    let share = |(objective, &weight): (&Objective, &f64)| {
        decision::weight_of(objective.title.lower(), format::percent(weight))
    };
    let weights = received.standing.as_ref().filter(|standing| standing.plans > 1).map(|standing| {
        let listed = Text::list(instance.objectives().iter().zip(&standing.weights).map(share));
        if preferences.blend > 0.0 {
            say::senders_priorities(listed)
        } else {
            say::automatic_priorities(listed)
        }
    });
    let limit = |(objective, limit): (&Objective, &Option<f64>)| {
        Some(common::labelled(objective.limit_title(), Text::of((*limit)?)))
    };
    let limits = Text::list(instance.objectives().iter().zip(&preferences.limits).filter_map(limit));
    let limits = (!limits.is_empty()).then(|| say::senders_limits(limits));
    Text::sentences(rank.into_iter().chain(weights).chain(limits).chain(received.trade.clone()))
}

/// `has_controls` is whether the data and settings are shown beside a link.
#[component]
pub fn Introduction(workspace: Workspace, project: Project, has_controls: RwSignal<bool>) -> impl IntoView {
    let adopt = move |_| {
        let kept = project.kept();
        workspace.replace(project.problem, |own| own.restore(kept));
    };
    let about = move || {
        let received = project.received.get()?;
        let (instance, message) = (&received.loaded.instance, received.message.clone());
        let untitled = if received.names_a_plan() { say::SENT_PLAN } else { say::SENT_SCENARIO };
        let title = if message.title.is_empty() { untitled } else { Text::of(&message.title) };
        let plan = received.plan.as_ref().map(|plan| {
            let evaluation = instance.evaluate(plan);
            let broken =
                Some(evaluation.broken.len()).filter(|&count| count > 0).map(crate::text::act::rules_broken);
            let (figures, _) = headline(instance.objectives(), &evaluation, &instance.view(plan));
            view! {
                <h3>{t(export::SENDERS_PLAN)}</h3>
                {figures}
                <p class="reasons">{t(Text::sentences(broken.into_iter().chain([reasons(&received)])))}</p>
            }
        });
        let awaited = match received.names_a_plan() {
            true if matches!(*project.runner.status.read(), Status::Ended(_)) => say::PLAN_NOT_FOUND,
            true => say::FINDING_PLAN,
            false => say::NO_PLAN_SENT,
        };
        let absent = plan.is_none().then(|| view! { <p>{t(awaited)}</p> });
        Some(view! {
            <div class="words">
                <h2>{t(title)}</h2>
                <small>{t(scenario_name(&received))}</small>
                {(!message.note.is_empty()).then(|| view! { <p class="note" tabindex="0">{message.note}</p> })}
            </div>
            <div class="sent-plan">{plan}{absent}</div>
        })
    };
    let actions = move || {
        match workspace.is_showing_link() {
        true => view! {
            <button aria-expanded=move || has_controls.get().to_string() on:click=move |_| has_controls.set(!has_controls.get())>
                {t(plan::SET_UP)}
            </button>
            <button on:click=adopt>{t(plan::ADOPT)}</button>
            <a class="button" href="#plan">{t(plan::BACK_TO_OWN)}</a>
            <small>{t(plan::OWN_WORK_UNTOUCHED)}</small>
        }
        .into_any(),
        false => view! { <button on:click=move |_| project.received.set(None)>{t(crate::text::shell::CLOSE)}</button> }.into_any(),
    }
    };
    let is_shown = Memo::new(move |_| workspace.is_showing_link() || project.received.read().is_some());
    move || {
        is_shown.get().then(|| {
            view! {
                <section class="card received" aria-label=t(say::SENT_TO_YOU)>
                    {about}
                    <div class="row"><BackToSent project />{actions}</div>
                </section>
            }
        })
    }
}

/// Shown while another plan is.
#[component]
pub fn BackToSent(project: Project) -> impl IntoView {
    let is_away = Memo::new(move |_| project.shows_sent_plan() == Some(false));
    move || {
        is_away.get().then(|| view! { <button class="primary" on:click=move |_| project.show_sent_plan()>{t(say::BACK_TO_SENT)}</button> })
    }
}
