//! A whole run, with a slider over its generations.

use super::state::LessonState;
use crate::text::{learn as say, live, t};
use crate::widgets::{Canvas, Drag, Figure, Gesture, Scrubber};
use freightfront::Text;
use freightfront::charts::{Chart, Perspective};
use freightfront::lesson::{Move, Replay};
use leptos::prelude::*;
use std::sync::Arc;

pub fn view(state: LessonState, replay: Arc<Replay>) -> AnyView {
    let generations = replay.generations();
    let (at, replay) = (snapshot(state, generations.len()), StoredValue::new(replay));
    let angles = RwSignal::new(Perspective::FIRST_ANGLES);
    let chart = Signal::derive(move || replay.read_value().chart(at.get(), angles.get()));
    let curves = Memo::new(move |_| replay.read_value().history.curves(at.get()));
    let curve = move |index: usize| {
        view! { <section class="card"><Figure panel=Signal::derive(move || curves.read()[index].clone()) /></section> }
    };
    view! {
        <p class="sentence">{live(move || replay.read_value().sentence(at.get()))}</p>
        {scrubber(state, generations)}
        <div class="whole-run">{front(state, say::FRONT, chart, angles)}{curve(0)}{curve(1)}</div>
    }
    .into_any()
}

/// The index of the snapshot on show, among so many.
pub fn snapshot(state: LessonState, count: usize) -> Memo<usize> {
    Memo::new(move |_| state.snapshot.get().unwrap_or(usize::MAX).min(count - 1))
}

pub fn scrubber(state: LessonState, generations: Vec<u32>) -> AnyView {
    let play = LessonState::plays(&state.shown.read_untracked());
    view! { <Scrubber generations at=state.snapshot play /> }.into_any()
}

/// A front, which turns if it has three objectives.
pub fn front(state: LessonState, title: Text, chart: Signal<Chart>, angles: RwSignal<[f64; 2]>) -> AnyView {
    let objectives = state.shown.read_untracked().scenario().objectives();
    let on = Callback::new(move |gesture| match gesture {
        Gesture::Turn(by) => angles.update(|angles| *angles = Perspective::turned(*angles, by)),
        Gesture::Step(by) => state.advance(if by > 0 { Move::Next } else { Move::Back }),
        _ => {}
    });
    let (drag, label) = (if objectives.len() > 2 { Drag::Turn } else { Drag::default() }, title.clone());
    view! {
        <section class="card exhibit">
            <div class="card-head"><h2>{t(title)}</h2></div>
            <Canvas chart label on=Some(on) drag />
        </section>
    }
    .into_any()
}
