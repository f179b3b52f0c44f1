//! The user's own method, weights and limits.

use crate::plan::Project;
use crate::plan::effort::WithinLimits;
use crate::text::{decide as say, t};
use crate::widgets::{Field, Slider};
use freightfront::files::read::typed_number;
use freightfront::ranking::Preferences;
use freightfront::scenario::schema::{Objective, Objectives, Unit};
use freightfront::text::check::not_a_number;
use leptos::prelude::*;

#[component]
pub fn Priorities(project: Project, objectives: Objectives) -> impl IntoView {
    let (preferences, count) = (project.choice.preferences, objectives.len());
    // The selection returns to the recommended plan, so that the effect of a change shows.
    let change = move |edit: &dyn Fn(&mut Preferences)| {
        preferences.update(|preferences| edit(preferences));
        project.choice.follow_recommended();
    };
    let own = Memo::new(move |_| {
        let entropy =
            || project.choice.decision.get().map(|decision| decision.front.criteria.entropy_weights.clone());
        let given = Some(preferences.read().weights.clone()).filter(|weights| weights.len() == count);
        shares(given.or_else(entropy).unwrap_or_else(|| vec![1.0; count]))
    });
    let weight = move |(index, objective): (usize, &Objective)| {
        let shift = move |weight: f64| {
            let mut others = own.get_untracked();
            others.remove(index);
            let mut weights: Vec<f64> = shares(others)
                .into_iter()
                .map(|share| (1e4 * share * (1.0 - weight)).round() / 1e4)
                .collect();
            weights.insert(index, weight);
            change(&|preferences| {
                preferences.weights.clone_from(&weights);
                preferences.blend = if preferences.blend == 0.0 { 1.0 } else { preferences.blend };
            });
        };
        view! { <Slider label=objective.title.clone() value=Signal::derive(move || own.read()[index]) on_move=shift /> }
    };
    let limit = move |(index, objective): (usize, &Objective)| {
        let value = Signal::derive(move || {
            preferences
                .read()
                .limits
                .get(index)
                .copied()
                .flatten()
                .map_or_else(String::new, |limit| limit.to_string())
        });
        let enter =
            move |typed: String| match typed_number(&typed, Unit::None).filter(|limit| limit.is_finite()) {
                None if !typed.is_empty() => Err(not_a_number(typed)),
                limit => {
                    change(&|preferences| preferences.set_limit(index, limit));
                    Ok(())
                }
            };
        view! { <Field label=objective.limit_title() value on_enter=enter default=say::NO_LIMIT /> }
    };
    view! {
        <div class="priorities" role="group" aria-label=t(say::PRIORITIES)>
            <div class="card-head">
                <h2>{t(say::PRIORITIES)}</h2>
                <button class="quiet" disabled=move || *preferences.read() == Preferences::default()
                    on:click=move |_| change(&|preferences| *preferences = Preferences::default())>{t(say::RESET)}</button>
            </div>
            {objectives.iter().enumerate().map(weight).collect_view()}
            <Slider label=say::BLEND value=Signal::derive(move || preferences.read().blend)
                on_move=move |blend| { let weights = own.get_untracked(); change(&|preferences| (preferences.blend, preferences.weights) = (blend, weights.clone())) } />
            <small>{t(say::BLEND_HELP)}</small>
            {objectives.iter().enumerate().map(limit).collect_view()}
            <small>{t(say::LIMITS_HELP)}</small>
            <WithinLimits project />
        </div>
    }
}

/// Scaled to sum to 1; equal if they are all 0.
fn shares(weights: Vec<f64>) -> Vec<f64> {
    let total: f64 = weights.iter().sum();
    weights
        .iter()
        .map(|weight| if total > 0.0 { weight / total } else { 1.0 / weights.len() as f64 })
        .collect()
}
