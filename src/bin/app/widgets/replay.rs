//! A slider over a run's generations, with play and speed.

use crate::text::{shell as say, t, tr};
use leptos::prelude::*;
use std::time::Duration;

const SPEEDS: [f64; 4] = [1.0, 2.0, 4.0, 0.5];
/// Snapshots a second at normal speed.
const RATE: f64 = 10.0;

/// `at` is an index into `generations`, or `None` at the end.
#[component]
pub fn Scrubber(
    #[prop(into)] generations: Signal<Vec<u32>>,
    at: RwSignal<Option<usize>>,
    /// Starts playing at once.
    #[prop(optional)]
    play: bool,
) -> impl IntoView {
    let (playing, speed) = (RwSignal::new(play), RwSignal::new(0));
    let last = Memo::new(move |_| generations.read().len().saturating_sub(1));
    let index = move || at.get().unwrap_or(usize::MAX).min(last.get());
    let go = move |index: usize| at.set((index < last.get_untracked()).then_some(index));
    Effect::new(move || {
        let advance = move || {
            go(at.get_untracked().map_or(usize::MAX, |index| index + 1));
            if at.get_untracked().is_none() {
                playing.set(false);
            }
        };
        let every = Duration::from_secs_f64(1.0 / (RATE * SPEEDS[speed.get()]));
        if let Some(Ok(timer)) = playing.get().then(|| set_interval_with_handle(advance, every)) {
            on_cleanup(move || timer.clear());
        }
    });
    let toggle = move |_| {
        playing.set(!playing.get());
        if playing.get() && at.get().is_none() {
            go(0);
        }
    };
    let caption = move || tr(&say::generation(generations.read().get(index()).copied().unwrap_or(0)));
    view! {
        <div class="scrubber">
            <button aria-label=move || tr(&if playing.get() { say::PAUSE_REPLAY } else { say::REPLAY }) on:click=toggle>
                {move || if playing.get() { "❚❚" } else { "▶\u{fe0e}" }}
            </button>
            <input type="range" min="0" max=last prop:value=index aria-label=t(say::REPLAY_POSITION) aria-valuetext=caption
                on:input=move |event| go(event_target_value(&event).parse().unwrap_or(0)) />
            <span>{caption}</span>
            <button title=t(say::SPEED) on:click=move |_| speed.set((speed.get() + 1) % SPEEDS.len())>
                {move || format!("{}×", SPEEDS[speed.get()])}
            </button>
        </div>
    }
}
