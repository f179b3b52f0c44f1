//! Two or three plans side by side.

use crate::plan::Project;
use crate::text::{decide as say, t, tr};
use crate::widgets::{Figure, Table};
use freightfront::charts::{Panel, PlanView};
use freightfront::text::decision;
use leptos::prelude::*;

/// Plans that can be held, beside the selected one.
const HELD: usize = 2;

#[component]
pub fn Compare(project: Project) -> impl IntoView {
    let views = Memo::new(move |_| {
        let results = project.results.get().filter(|results| results.outcome().is_some())?;
        let (mut plans, selected) = (project.highlights.compared.get(), project.choice.selected.get());
        if plans.is_empty() {
            plans.extend(project.choice.decision.get()?.shown().find(|&plan| Some(plan) != selected));
        }
        plans.extend(selected.filter(|plan| !plans.contains(plan)));
        let view = |plan| Some((plan, results.loaded.instance.view(results.plan(plan)?)));
        let views: Vec<(usize, PlanView)> = plans.into_iter().filter_map(view).collect();
        Some((results.front.comparison(&views), views))
    });
    let sheet = Memo::new(move |_| views.get().map(|(sheet, _)| sheet).unwrap_or_default());
    let maps = move || {
        let (sheet, views) = views.get()?;
        let ((first, base), others) = views.split_first()?;
        let difference = |(plan, view): &(usize, PlanView)| {
            let map = base.map()?.against(view.map()?, [first, plan].map(|plan| decision::plan(plan + 1)));
            Some(view! { <Figure panel=Panel::map("difference", say::DIFFERENCE, map, sheet.clone()) /> })
        };
        Some(others.iter().filter_map(difference).collect_view())
    };
    let hold = move |plan: usize| {
        let add = move |_| {
            project.highlights.compared.update(|held| {
                held.drain(..held.len().saturating_sub(HELD - 1));
                held.push(plan);
            });
        };
        view! { <button disabled=move || project.highlights.compared.read().contains(&plan) on:click=add>{t(say::hold(plan + 1))}</button> }
    };
    let held = move |plan: usize| {
        let release = move |_| project.highlights.compared.write().retain(|&other| other != plan);
        view! { <button class="chip" title=t(say::RELEASE) on:click=release>{t(decision::plan(plan + 1))}" ✕"</button> }
    };
    view! {
        <div class="row summary">
            {move || project.highlights.compared.get().into_iter().map(held).collect_view()}
            {move || project.choice.selected.get().map(hold)}
            <span>{move || tr(&if views.read().is_some() { say::COMPARE_HELP } else { say::COMPARE_LATER })}</span>
        </div>
        <div class="pair"><Table sheet label=say::COMPARE />{maps}</div>
    }
}
