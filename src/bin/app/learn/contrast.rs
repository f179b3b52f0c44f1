//! Two runs side by side. The class predicts first.

use super::replay;
use super::state::LessonState;
use crate::text::{learn as say, live, t};
use crate::widgets::{Figure, Tabs};
use freightfront::Text;
use freightfront::charts::Perspective;
use freightfront::lesson::{Address, Contrast, ContrastRuns, Lesson, Move};
use leptos::prelude::*;
use std::sync::Arc;

pub fn view(state: LessonState, contrasted: Arc<ContrastRuns>) -> AnyView {
    let (generations, titles, current) =
        (contrasted.generations(), contrasted.titles(), contrasted.contrast as usize);
    let (played, last, contrasted) =
        (replay::snapshot(state, generations.len()), generations.len() - 1, StoredValue::new(contrasted));
    let is_revealed = Memo::new(move |_| ContrastRuns::is_revealed(&state.shown.read()));
    let at = Memo::new(move |_| if is_revealed.get() { played.get() } else { 0 });
    let (angles, guess) = (RwSignal::new(Perspective::FIRST_ANGLES), RwSignal::new(None));
    let sentence = Memo::new(move |_| {
        let contrasted = contrasted.read_value();
        let mark = guess.get().map(|guess| {
            if guess == contrasted.winner() { say::AS_PREDICTED } else { say::NOT_AS_PREDICTED }
        });
        if at.get() == last {
            Text::sentences(mark.into_iter().chain([contrasted.verdict()]))
        } else {
            contrasted.question()
        }
    });
    let side = |side: usize| {
        replay::front(
            state,
            titles[side].clone(),
            Signal::derive(move || contrasted.read_value().chart(side, at.get(), angles.get())),
            angles,
        )
    };
    let answer = move |(side, title): (Option<usize>, Text)| {
        let predict = move |_| {
            guess.set(Some(side));
            state.advance(Move::Next);
        };
        view! { <button on:click=predict>{t(title)}</button> }
    };
    let outcome = move || match is_revealed.get() {
        true => view! {
            {replay::scrubber(state, generations.clone())}
            <Figure panel=Signal::derive(move || contrasted.read_value().curve(at.get())) />
        }
        .into_any(),
        false => {
            let [left, right] = contrasted.read_value().titles();
            let answers = [(Some(0), left), (None, say::NO_DIFFERENCE), (Some(1), right)];
            view! {
                <div class="prediction" role="group" aria-label=t(say::PREDICT)>
                    <h2>{t(say::PREDICT)}</h2>
                    <p>{answers.map(answer).into_iter().collect_view()}</p>
                </div>
            }
            .into_any()
        }
    };
    let is_stuck = move |way| contrasted.read_value().moved(&state.shown.read(), way).is_none();
    view! {
        <div class="phases">
            <Tabs label=Lesson::Contrast(Contrast::Elitism).title() titles=Contrast::ALL.map(Contrast::title).to_vec() current
                on_choose=move |index: usize| state.open(Address::of(Lesson::Contrast(Contrast::ALL[index]))) />
            {super::walk::transport(state, Callback::new(is_stuck), Signal::derive(move || if is_revealed.get() { say::RESULT } else { say::PREDICT }))}
        </div>
        <p class="sentence" aria-live="polite">{live(move || sentence.get())}</p>
        <div class="contrast">{side(0)}{side(1)}<section class="card">{outcome}</section></div>
    }
    .into_any()
}
