//! Two or three plans side by side.

use crate::plan::Project;
use crate::text::{decide as say, live, t};
use crate::widgets::{Figure, Table};
use freightfront::charts::Panel;
use freightfront::decision::{Compared, comparison};
use freightfront::text::{decision, plans};
use leptos::prelude::*;

/// Plans that can be held, beside the selected one.
const HELD: usize = 2;

#[component]
pub fn Compare(project: Project) -> impl IntoView {
    let held = project.highlights.held;
    let selected = Memo::new(move |_| {
        project.results.read().as_ref()?.outcome()?;
        let (instance, plan) = project.shown()?;
        Some(Compared::new(project.shown_name(), &instance, &plan))
    });
    let compared = Memo::new(move |_| {
        let (mut plans, selected) = (held.get(), selected.get()?);
        if plans.is_empty() {
            plans.extend(rival(project, &selected));
        }
        if !plans.iter().any(|other| other.is_same(&selected)) {
            plans.push(selected);
        }
        Some(plans)
    });
    let sheet = Memo::new(move |_| compared.read().as_deref().map(comparison).unwrap_or_default());
    let maps = move || {
        let plans = compared.get()?;
        let (first, others) = plans.split_first()?;
        let difference = |other: &Compared| {
            let map =
                first.view.map()?.against(other.view.map()?, [first, other].map(|plan| plan.name.clone()));
            Some(view! { <Figure panel=Panel::map("difference", say::DIFFERENCE, map, sheet.get()) /> })
        };
        Some(others.iter().filter_map(difference).collect_view())
    };
    let hold = move |plan: Compared| {
        let (title, is_held) =
            (say::hold(plan.name.lower()), held.read().iter().any(|other| other.is_same(&plan)));
        let add = move |_| {
            held.update(|held| {
                held.drain(..held.len().saturating_sub(HELD - 1));
                held.push(plan.clone().named(say::held(&plan.name)));
            });
        };
        view! { <button disabled=is_held on:click=add>{t(title)}</button> }
    };
    let chip = move |(index, plan): (usize, &Compared)| {
        view! { <button class="chip" title=t(say::RELEASE) on:click=move |_| _ = held.write().remove(index)>{t(plan.name.clone())}" ✕"</button> }
    };
    view! {
        <div class="row summary">
            {move || held.read().iter().enumerate().map(chip).collect_view()}
            {move || selected.get().map(hold)}
            <span>{live(move || if compared.read().is_some() { say::COMPARE_HELP } else { say::COMPARE_LATER })}</span>
        </div>
        <div class="pair"><Table sheet label=say::COMPARE />{maps}</div>
    }
}

/// While nothing is held: the user's own plan, or else another from the shortlist or the ranking.
fn rival(project: Project, selected: &Compared) -> Option<Compared> {
    let instance = project.data.loaded.read().instance.clone();
    if let Some(own) = instance.current_plan().filter(|own| own.plan != selected.plan) {
        return Some(Compared::new(plans::YOUR_PLAN, &instance, &own.plan));
    }
    let (results, decision) = (project.results.get()?, project.choice.decision.get()?);
    let mut others = decision.shortlist.iter().copied().chain(decision.shown());
    let plan = others.find(|&plan| results.plan(plan) != Some(&selected.plan))?;
    Some(Compared::new(decision::plan(plan + 1), &results.loaded.instance, results.plan(plan)?))
}
