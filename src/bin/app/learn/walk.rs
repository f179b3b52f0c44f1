//! A lesson that goes step by step.

use super::state::{Content, LessonState};
use super::{strings, worksheet};
use crate::text::{learn as say, live, t};
use crate::widgets::{Canvas, Drag, Gesture, Table, Tabs};
use freightfront::Text;
use freightfront::lesson::{Generation, Lesson, Look, Move, Phase, Scene, Step, Walk, picked};
use leptos::prelude::*;
use std::sync::Arc;

fn walk(state: LessonState) -> Option<Arc<dyn Walk>> {
    if let Some(Content::Walk(walk)) = state.content.get() { Some(walk) } else { None }
}

pub fn view(state: LessonState) -> AnyView {
    let phases = Memo::new(move |_| walk(state).map(|walk| walk.phases()).unwrap_or_default());
    let step = Memo::new(move |_| {
        phases.with(|phases| (!phases.is_empty()).then(|| state.shown.read().step(phases)))
    });
    let (hovered, pinned, pair) = (RwSignal::new(None), RwSignal::new(None), RwSignal::new(0));
    Effect::new(move || {
        state.shown.track();
        hovered.set(None);
        pinned.set(None);
    });
    let look = Memo::new(move |_| Look { pointed: hovered.get().or(pinned.get()), pair: pair.get() });
    let scene = Memo::new(move |_| {
        walk(state).zip(step.get()).map_or_else(Scene::default, |(walk, step)| walk.scene(step, look.get()))
    });
    let pin = Callback::new(move |who: usize| {
        hovered.set(None);
        pinned.update(|pinned| *pinned = Some(who).filter(|_| *pinned != Some(who)));
    });
    let on = Callback::new(move |gesture| match gesture {
        Gesture::Hover(pick) => hovered.set(pick.map(picked)),
        Gesture::Pick(pick) => pin.run(picked(pick)),
        Gesture::Step(by) => state.advance(if by > 0 { Move::Next } else { Move::Back }),
        Gesture::Drop { pick, to, .. } => {
            let is_pair = walk(state).is_some_and(|walk| walk.pairs().is_empty());
            let axes = if is_pair { [0, 1] } else { Generation::PAIRS[pair.get()] };
            worksheet::change(state, &|worksheet| worksheet.drag(picked(pick), axes, to));
        }
        _ => {}
    });
    let exhibit = move |side: usize| {
        let is_movable = move || side == 1 && state.shown.read().lesson == Lesson::Points;
        let drag = Signal::derive(move || if is_movable() { Drag::Marks } else { Drag::Nothing });
        let title = Memo::new(move |_| scene.read().exhibits[side].title.clone());
        let chart = Memo::new(move |_| scene.read().exhibits[side].chart.clone());
        view! {
            <section class="card exhibit" class:lead=move || scene.read().lead == side>
                <div class="card-head"><h2>{live(move || title.get())}</h2>{(side == 1).then(|| pairs(state, pair))}</div>
                <Canvas chart label=title on=Some(on) drag animate=true />
            </section>
        }
        .into_any()
    };
    let code = Memo::new(move |_| walk(state).map(|walk| walk.code()).unwrap_or_default());
    let line = move |(index, words): (usize, Text)| {
        view! { <li aria-current=move || (scene.read().line == index).then_some("step")>{t(words)}</li> }
    };
    let row = Signal::derive(move || {
        scene.with(|scene| scene.rows.iter().position(|&who| Some(who) == scene.focus))
    });
    let pick_row = move |row: usize| {
        scene.with_untracked(|scene| scene.rows.get(row).copied()).into_iter().for_each(|who| pin.run(who))
    };
    let (groups, genes) =
        (Memo::new(move |_| scene.read().groups.clone()), Memo::new(move |_| scene.read().genes.clone()));
    view! {
        {navigation(state, phases, step)}
        <p class="sentence" aria-live="polite">{live(move || scene.read().sentence.clone())}</p>
        <div class="scene" data-aside=move || scene.read().aside.name()>
            {exhibit(0)}
            {exhibit(1)}
            <div class="card cast">
                {move || strings::groups(groups.get(), pin)}
                {move || strings::genes(genes.get())}
            </div>
            <div class="card working">
                <ol class="code" aria-label=t(say::PSEUDOCODE)>{move || code.get().into_iter().enumerate().map(line).collect_view()}</ol>
                <Table sheet=Signal::derive(move || scene.read().sheet.clone()) label=say::NUMBERS selected=row on_pick=pick_row />
            </div>
        </div>
    }
    .into_any()
}

fn navigation(state: LessonState, phases: Memo<Vec<Phase>>, step: Memo<Option<Step>>) -> AnyView {
    let titles =
        Signal::derive(move || phases.read().iter().map(|phase| phase.title.clone()).collect::<Vec<Text>>());
    let current = Signal::derive(move || step.get().unwrap_or_default().phase);
    let choose = move |phase: usize| {
        state.go(state.address.get_untracked().at(&phases.read_untracked(), Step { phase, index: 0 }))
    };
    let is_stuck =
        move |way| step.get().is_none_or(|_| state.shown.read().moved(&phases.read(), way).is_none());
    let position = move || {
        let (Step { phase, index }, shown) = (step.get()?, state.shown.read());
        let Phase { title, steps, .. } = phases.read().get(phase)?.clone();
        let place = if steps > 1 { say::position(title, index + 1, steps) } else { title };
        Some(if shown.lesson == Lesson::Generation {
            say::in_generation(shown.generation(), place)
        } else {
            place
        })
    };
    view! {
        <div class="phases">
            <Tabs label=say::PHASES titles current on_choose=choose />
            {transport(state, Callback::new(is_stuck), Signal::derive(move || position().unwrap_or_default()))}
        </div>
    }
    .into_any()
}

/// Back and Next, around where the lesson is.
pub fn transport(state: LessonState, is_stuck: Callback<Move, bool>, position: Signal<Text>) -> AnyView {
    let button = move |way: Move, title: Text| {
        view! {
            <button class:primary={way == Move::Next} disabled=move || is_stuck.run(way) on:click=move |_| state.advance(way)>{t(title)}</button>
        }
    };
    view! {
        <div class="transport">
            {button(Move::Back, say::BACK)}<span>{live(move || position.get())}</span>{button(Move::Next, say::NEXT)}
        </div>
    }
    .into_any()
}

/// With three objectives, a choice of the two to draw.
fn pairs(state: LessonState, pair: RwSignal<usize>) -> AnyView {
    let titles = Memo::new(move |_| walk(state).map(|walk| walk.pairs()).unwrap_or_default());
    let tabs =
        move || view! { <Tabs label=say::AXES titles current=pair on_choose=move |index| pair.set(index) /> };
    (move || (!titles.read().is_empty()).then(tabs)).into_any()
}
