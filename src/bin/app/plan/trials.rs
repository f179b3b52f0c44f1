//! What a change of settings did: which run is better, and the runs tried.

use super::Project;
use super::state::Results;
use crate::text::{search as say, t, tr};
use freightfront::decision::{Front, relative_quality};
use freightfront::text::{export, format};
use freightfront::{Algorithm, Settings, Text};
use leptos::prelude::*;
use std::sync::Arc;

/// "NSGA-II: population 30, generations 200, crossover 0.6, mutation 0.1".
fn described(trial: &Results) -> Text {
    let used = trial.outcome().map_or_else(|| trial.settings.clone(), |outcome| outcome.settings());
    let used = Settings { generations: used.stop_after.or(used.generations), ..used };
    let is_auto = used.algorithm == Algorithm::Auto;
    let settings = used.tunable().iter().filter(|setting| {
        !is_auto || setting.name == "generations" || trial.settings.get(setting.name).is_some()
    });
    let settings =
        settings.filter_map(|setting| Some(say::setting(setting.title.lower(), used.get(setting.name)?)));
    let seed = (used.seed != 1).then(|| say::setting(export::SEED.lower(), used.seed.to_string()));
    let only = trial.front.objectives.iter().find(|objective| used.only.as_deref() == Some(&objective.name));
    let only = only.map(|objective| say::only(objective.title.lower()));
    let name = if is_auto { say::BEST_PLANS } else { used.algorithm.title() };
    freightfront::text::common::labelled(name, Text::list(settings.chain(seed).chain(only)))
}

#[component]
pub fn Trials(project: Project) -> impl IntoView {
    let trials = project.trials;
    let verdict = Memo::new(move |_| {
        let earlier = trials.earlier.get().filter(|_| !project.runner.is_busy())?;
        Some(project.results.read().as_ref()?.front.against_earlier(&earlier))
    });
    let runs = move || {
        let runs = trials.runs.get();
        let qualities = relative_quality(&runs.iter().map(|run| &*run.front).collect::<Vec<&Front>>());
        let run = |(run, quality): (Results, f64)| {
            let front = run.front.clone();
            let is_shown = project
                .results
                .read_untracked()
                .as_ref()
                .is_some_and(|shown| Arc::ptr_eq(&shown.front, &front));
            let words = described(&run);
            view! {
                <li>
                    <button aria-pressed=is_shown.to_string() on:click=move |_| project.return_to(run.clone())>
                        <span>{t(words)}</span>
                        <b>{format::percent(quality)}</b>
                    </button>
                </li>
            }
        };
        runs.into_iter().zip(qualities).rev().map(run).collect_view()
    };
    let is_shown = Memo::new(move |_| trials.runs.read().len() > 1);
    move || {
        is_shown.get().then(|| view! {
            <div class="trials">
                <p role="status">{move || verdict.read().as_ref().map(tr)}</p>
                <div class="row"><h3>{t(say::RUNS_TRIED)}</h3><small title=t(say::QUALITY_HELP)>{t(say::QUALITY)}</small></div>
                <ul aria-label=t(say::RUNS_TRIED)>{runs}</ul>
            </div>
        })
    }
}
