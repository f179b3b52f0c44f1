//! From the front to a decision: the ranking, and the ways to question it.

mod compare;
mod priorities;

use super::Project;
use crate::text::{decide as say, t, tr};
use crate::widgets::{Choose, Figure, Gesture, Part, Table, Tabs, on_demand};
use freightfront::charts::{Panel, Sheet};
use freightfront::decision::Decision;
use freightfront::ranking::Method;
use freightfront::run::History;
use freightfront::text::decision::{NONE_WITHIN_LIMITS, WEIGHTS};
use freightfront::text::export::RANKING;
use leptos::prelude::*;

/// The element that holds the whole ranking.
pub const RANKING_ID: &str = "ranking";

#[component]
pub fn Decide(project: Project) -> impl IntoView {
    let tab = RwSignal::new(0);
    let titles = vec![RANKING, say::ROBUSTNESS, say::COMPARE, say::CALCULATION, say::CONVERGENCE];
    let choose = move |index| {
        tab.set(index);
        project.highlights.ideals.set(index == 3);
    };
    project.highlights.ideals.set(false);
    let has_plans = Memo::new(move |_| {
        project.choice.decision.read().as_ref().is_some_and(|decision| !decision.front.points.is_empty())
    });
    view! {
        <section id=RANKING_ID class="card decide" aria-label=t(RANKING)>
            <div class="decide-main">
                <Tabs label=say::DECIDE titles current=tab on_choose=choose />
                {move || match tab.get() {
                    _ if !has_plans.get() => view! { <p class="empty">{t(say::NO_RANKING)}</p> }.into_any(),
                    0 => view! { <Ranking project /> }.into_any(),
                    tab => on_demand(move || part(project, tab)),
                }}
            </div>
            {move || view! { <priorities::Priorities project objectives=project.objectives() /> }}
        </section>
    }
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(tools, fallible))]
fn part(project: Project, tab: usize) -> Part {
    Ok(ViewFn::from(move || match tab {
        1 => view! { <Robustness project /> }.into_any(),
        2 => view! { <compare::Compare project /> }.into_any(),
        3 => view! { <Calculation project /> }.into_any(),
        _ => view! { <Convergence project /> }.into_any(),
    }))
}

fn sheet(project: Project, make: fn(&Decision) -> Sheet) -> Memo<Sheet> {
    Memo::new(move |_| project.choice.decision.read().as_deref().map(make).unwrap_or_default())
}

#[component]
fn Ranking(project: Project) -> impl IntoView {
    let plans = Memo::new(move |_| {
        project.choice.decision.get().map_or_else(Vec::new, |decision| decision.shown().collect())
    });
    let selected = Signal::derive(move || {
        plans.read().iter().position(|&plan| Some(plan) == project.choice.selected.get())
    });
    let plan = move |row: usize| plans.read_untracked().get(row).copied();
    let weighting = |decision: &Decision| match decision.preferences.blend > 0.0 {
        true => say::priorities(decision.listed_weights()),
        false => say::automatic(decision.listed_weights()),
    };
    let summary = move |decision: &Decision| match (plans.read().len(), decision.front.points.len()) {
        (0, _) => NONE_WITHIN_LIMITS,
        (shown, all) if shown < all => say::some_ranked(shown, all, weighting(decision)),
        (_, all) => say::all_ranked(all, weighting(decision)),
    };
    view! {
        <p class="summary">{move || project.choice.decision.get().map(|decision| tr(&summary(&decision)))}</p>
        <Table sheet=sheet(project, |decision| decision.sheet_with(say::SCORE)) label=RANKING selected
            on_pick=move |row| plan(row).into_iter().for_each(|plan| project.choice.select(plan))
            on_hover={move |row: Option<usize>| project.highlights.hovered.set(row.and_then(plan))} />
    }
}

#[component]
fn Robustness(project: Project) -> impl IntoView {
    let found = Memo::new(move |_| {
        project.choice.decision.get()?.stability().map(|stability| (stability.panel, stability.sentence))
    });
    let present = Memo::new(move |_| found.read().is_some());
    let panel = Memo::new(move |_| {
        found.get().map_or_else(|| Panel::table("", say::ROBUSTNESS, Sheet::default()), |(panel, _)| panel)
    });
    let react = move |gesture| match gesture {
        Gesture::Pick(plan) => project.choice.select(plan),
        Gesture::Hover(plan) => project.highlights.hovered.set(plan),
        _ => {}
    };
    view! {
        <p class="summary">{move || tr(found.read().as_ref().map_or(&say::NO_RIVAL, |(_, sentence)| sentence))}</p>
        {move || present.get().then(|| view! { <Figure panel on=react /> })}
    }
}

#[component]
fn Calculation(project: Project) -> impl IntoView {
    let order = move || {
        project.choice.decision.get().map(|decision| decision.ranking.order.clone()).unwrap_or_default()
    };
    let selected =
        Signal::derive(move || order().iter().position(|&plan| Some(plan) == project.choice.selected.get()));
    let choose_method = move |index: usize| {
        project.choice.preferences.write().method = Method::ALL[index];
        project.choice.follow_recommended();
    };
    view! {
        <p class="summary">{t(say::CALCULATION_HELP)}</p>
        <Choose label=say::METHOD options={Vec::from(Method::ALL.map(Method::title))} on_choose=choose_method
            current=Signal::derive(move || project.choice.preferences.read().method as usize) />
        <div class="calculation">
            <Table sheet=sheet(project, Decision::weights_sheet) label=WEIGHTS />
            <Table sheet=sheet(project, Decision::working_sheet) label=say::CALCULATION selected
                on_pick=move |row: usize| order().get(row).into_iter().for_each(|&plan| project.choice.select(plan)) />
        </div>
    }
}

#[component]
fn Convergence(project: Project) -> impl IntoView {
    let runner = project.runner;
    let ready = Memo::new(move |_| !runner.is_busy() && runner.snapshots.read().len() > 1);
    move || {
        if !ready.get() {
            return view! { <p class="empty">{t(say::NO_HISTORY)}</p> }.into_any();
        }
        let history =
            History::new(&project.data.loaded.read_untracked().instance, runner.snapshots.get_untracked());
        let curves =
            Memo::new(move |_| history.curves(runner.replay.get().unwrap_or(history.snapshots.len() - 1)));
        let figures = [0, 1]
            .map(|index| view! { <Figure panel=Signal::derive(move || curves.read()[index].clone()) /> });
        view! { <p class="summary">{t(say::CONVERGENCE_HELP)}</p><div class="pair">{figures}</div> }
            .into_any()
    }
}
