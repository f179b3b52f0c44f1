//! Two runs side by side. The class predicts first.

use super::replay;
use super::state::LessonState;
use crate::text::{learn as say, t, tr};
use crate::widgets::{Figure, Tabs};
use freightfront::Text;
use freightfront::charts::Perspective;
use freightfront::lesson::{Address, Contrast, Duel, Lesson, Move};
use leptos::prelude::*;
use std::sync::Arc;

pub fn view(state: LessonState, duel: Arc<Duel>) -> AnyView {
    let (generations, titles, current) = (duel.generations(), duel.titles(), duel.contrast as usize);
    let (played, last, duel) =
        (replay::snapshot(state, generations.len()), generations.len() - 1, StoredValue::new(duel));
    let is_revealed = Memo::new(move |_| Duel::is_revealed(&state.shown.read()));
    let at = Memo::new(move |_| if is_revealed.get() { played.get() } else { 0 });
    let (angles, guess) = (RwSignal::new(Perspective::FIRST_ANGLES), RwSignal::new(None));
    let sentence = Memo::new(move |_| {
        let duel = duel.read_value();
        let mark = guess
            .get()
            .map(|guess| if guess == duel.winner() { say::AS_PREDICTED } else { say::NOT_AS_PREDICTED });
        if at.get() == last {
            Text::sentences(mark.into_iter().chain([duel.verdict()]))
        } else {
            duel.question()
        }
    });
    let side = |side: usize| {
        replay::front(
            state,
            titles[side].clone(),
            Signal::derive(move || duel.read_value().chart(side, at.get(), angles.get())),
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
            <Figure panel=Signal::derive(move || duel.read_value().curve(at.get())) />
        }
        .into_any(),
        false => {
            let [left, right] = duel.read_value().titles();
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
    let is_stuck = move |way| duel.read_value().moved(&state.shown.read(), way).is_none();
    view! {
        <div class="phases">
            <Tabs label=Lesson::Contrast(Contrast::Elitism).title() titles=Contrast::ALL.map(Contrast::title).to_vec() current
                on_choose=move |index: usize| state.open(Address::of(Lesson::Contrast(Contrast::ALL[index]))) />
            {super::walk::transport(state, Callback::new(is_stuck), Signal::derive(move || if is_revealed.get() { say::RESULT } else { say::PREDICT }))}
        </div>
        <p class="sentence" aria-live="polite">{move || tr(&sentence.read())}</p>
        <div class="duel">{side(0)}{side(1)}<section class="card">{outcome}</section></div>
    }
    .into_any()
}
