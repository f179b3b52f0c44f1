//! Run and cancel, with progress and the time left.

use super::Bench;
use crate::plan::Workspace;
use crate::text::{lab as say, plan, t, tr};
use crate::widgets::Remarks;
use leptos::prelude::*;

#[component]
pub fn Controls(bench: Bench, workspace: Workspace) -> impl IntoView {
    let running = Memo::new(move |_| bench.progress.read().is_some());
    let count = Memo::new(move |_| bench.done.get().zip(bench.open.get().map(|open| open.study.runs())));
    // Announced, so it changes only with the state; the running count stands apart.
    let state = Memo::new(move |_| match count.get() {
        _ if running.get() => ("running", say::RUNNING),
        Some((done, runs)) if done >= runs => ("done", say::finished(runs)),
        Some((done, runs)) => ("stopped", say::stopped(done, runs)),
        None => ("idle", plan::READY),
    });
    let share = move || {
        let idle = count.get().map_or(0.0, |(done, runs)| done as f64 / runs as f64);
        bench.progress.get().map_or(idle, |progress| progress.share)
    };
    let left = move || {
        let (progress, (done, runs)) = bench.progress.get().zip(count.get())?;
        let left = progress.seconds_left.map(|seconds| match seconds {
            ..90.0 => say::seconds_left(seconds.ceil()),
            _ => say::minutes_left((seconds / 60.0).round()),
        });
        Some(tr(&say::progress(done, runs, left.unwrap_or_default())))
    };
    view! {
        <div class="controls" data-state=move || state.read().0>
            <div role="alert"><Remarks found=bench.faults /></div>
            <div class="row">
                <button class="primary" on:click=move |_| bench.start(bench.draft.finish(workspace))>
                    {move || tr(&say::run(bench.draft.study.read().runs()))}
                </button>
                <button disabled=move || !running.get() on:click=move |_| bench.cancel()>{t(say::CANCEL)}</button>
            </div>
            <progress max="1" value=share aria-label=t(plan::PROGRESS)></progress>
            <small><span role="status">{move || tr(&state.read().1)}</span>" "<span>{left}</span></small>
        </div>
    }
}
