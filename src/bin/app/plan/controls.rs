//! Run, pause and stop, with progress.

use super::Project;
use super::state::Status;
use crate::text::{live, plan as say, t, tr};
use freightfront::text::format;
use freightfront::wire::Ending;
use leptos::prelude::*;

#[component]
pub fn Controls(project: Project) -> impl IntoView {
    let (runner, status) = (project.runner, Memo::new(move |_| project.runner.status.get()));
    let paused = move || status.get() == Status::Paused;
    let plans = move || project.results.read().as_ref().map_or(0, |results| results.front.points.len());
    // Announced, so it changes only with the state; the running count stands apart.
    let state = move || match status.get() {
        Status::Idle if plans() > 0 => ("done", say::restored(plans())),
        Status::Idle | Status::Waiting(_) => ("idle", say::READY),
        Status::Running => ("running", say::SEARCHING),
        Status::Paused => ("paused", say::paused(plans())),
        Status::Ended(Ending::Stopped) => ("done", say::stopped(plans())),
        Status::Ended(_) => ("done", say::finished(plans())),
        Status::Failed(_) => ("failed", say::FAILED),
    };
    let count = move || {
        let progress = runner.progress.get();
        (progress.generation > 0)
            .then(|| tr(&say::progress(progress.generation, format::fixed(progress.seconds, 1))))
    };
    let share = move || {
        if matches!(status.get(), Status::Ended(Ending::Finished | Ending::Exhausted)) {
            1.0
        } else {
            runner.progress.get().share
        }
    };
    view! {
        <div class="controls" data-state=move || state().0>
            <super::search::Ways project />
            <div class="row">
                <button class="primary" disabled=move || !project.is_ready() || project.data.invalid.read().is_some() on:click=move |_| project.run()>{t(say::RUN)}</button>
                <button disabled=move || !runner.is_busy() on:click=move |_| if paused() { runner.resume() } else { runner.pause() }>
                    {live(move || if paused() { say::RESUME } else { say::PAUSE })}
                </button>
                <button disabled=move || !runner.is_busy() on:click=move |_| runner.stop()>{t(say::STOP)}</button>
            </div>
            <progress max="1" value=share aria-label=t(say::PROGRESS)></progress>
            <small><span role="status">{live(move || state().1)}</span>" "<span>{count}</span></small>
        </div>
    }
}
