//! Run and cancel, with progress and the time left.

use super::StudyRunner;
use crate::plan::Workspace;
use crate::text::{lab as say, live, plan, t, tr};
use crate::widgets::Remarks;
use leptos::prelude::*;

#[component]
pub fn Controls(runner: StudyRunner, workspace: Workspace) -> impl IntoView {
    let running = Memo::new(move |_| runner.progress.read().is_some());
    let count = Memo::new(move |_| runner.done.get().zip(runner.open.get().map(|open| open.study.runs())));
    // Announced, so it changes only with the state; the running count stands apart.
    let state = Memo::new(move |_| match count.get() {
        _ if running.get() => ("running", say::RUNNING),
        Some((done, runs)) if done >= runs => ("done", say::finished(runs)),
        Some((done, runs)) => ("stopped", say::stopped(done, runs)),
        None => ("idle", plan::READY),
    });
    let share = move || {
        let idle = count.get().map_or(0.0, |(done, runs)| done as f64 / runs as f64);
        runner.progress.get().map_or(idle, |progress| progress.share)
    };
    let left = move || {
        let (progress, (done, runs)) = runner.progress.get().zip(count.get())?;
        let left = progress.seconds_left.map(|seconds| match seconds {
            ..90.0 => say::seconds_left(seconds.ceil()),
            _ => say::minutes_left((seconds / 60.0).round()),
        });
        Some(tr(&say::progress(done, runs, left.unwrap_or_default())))
    };
    view! {
        <div class="controls" data-state=move || state.read().0>
            <div role="alert"><Remarks found=runner.faults /></div>
            <div class="row">
                <button class="primary" on:click=move |_| runner.start(runner.setup.finish(workspace))>
                    {live(move || say::run(runner.setup.study.read().runs()))}
                </button>
                <button disabled=move || !running.get() on:click=move |_| runner.cancel()>{t(say::CANCEL)}</button>
            </div>
            <progress max="1" value=share aria-label=t(plan::PROGRESS)></progress>
            <small><span role="status">{live(move || state.read().1.clone())}</span>" "<span>{left}</span></small>
        </div>
    }
}
