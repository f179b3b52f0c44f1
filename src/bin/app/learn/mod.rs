//! The Learn pane: lessons for a class, at a projector or on a phone.

mod contrast;
mod presenter;
mod replay;
mod settings;
mod state;
mod strings;
mod walk;
mod worksheet;

use crate::route;
use crate::text::shell::TRY_AGAIN;
use crate::text::{learn as say, live, t, tr};
use crate::widgets::{Dialog, LinkBox, Part, Remarks, Tabs};
use freightfront::lesson::{Address, Lesson};
use leptos::prelude::*;
use state::{Content, LessonState};
use std::mem::discriminant;

/// `within` is what follows `#learn/`.
#[cfg_attr(split, wasm_split_helpers::wasm_split(learn, fallible))]
pub fn pane(within: Memo<String>) -> Part {
    freightfront::Kind::install_all();
    Ok(ViewFn::from(move || view! { <Learn within /> }))
}

#[component]
fn Learn(within: Memo<String>) -> impl IntoView {
    let (state, sharing) = (LessonState::new(within), RwSignal::new(false));
    let presenting = presenter::listen(state);
    let lesson = Memo::new(move |_| state.address.read().lesson);
    let tab = Signal::derive(move || {
        Lesson::ALL.iter().position(|known| discriminant(known) == discriminant(&lesson.get())).unwrap_or(0)
    });
    // One walk-through gives way to the next in place, so that its dots glide from one generation to another.
    let walk = Memo::new(move |_| matches!(*state.content.read(), Some(Content::Walk(_))));
    let body = move || match walk.get() {
        true => walk::view(state),
        false => match state.content.get() {
            Some(Content::Replay(replay)) => replay::view(state, replay),
            Some(Content::Contrast(contrasted)) => contrast::view(state, contrasted),
            _ => view! { <p class="empty">{move || state.is_waiting.get().then(|| tr(&say::RUNNING))}</p> }
                .into_any(),
        },
    };
    let failure = move || {
        view! {
            <div class="notice error" role="alert">
                <Remarks found=state.failure />
                <button on:click=move |_| state.retry.notify()>{t(TRY_AGAIN)}</button>
            </div>
        }
        .into_any()
    };
    let has_failed = Memo::new(move |_| !state.failure.read().is_empty());
    view! {
        <div class="learn" class:presenting=presenting aria-busy=move || state.is_waiting.get().to_string()>
            <div class="learn-head">
                <Tabs label=say::LESSONS titles=Lesson::ALL.map(Lesson::title).to_vec() current=tab
                    on_choose=move |index: usize| state.open(Address::first(Lesson::ALL[index])) />
                <span class="row">
                    <button on:click=move |_| sharing.set(true)>{t(say::LINK_AND_CODE)}</button>
                    <button title=t(say::KEYS) on:click=move |_| presenter::present(presenting, !presenting.get())>
                        {live(move || if presenting.get() { say::LEAVE } else { say::PRESENT })}
                    </button>
                </span>
            </div>
            {move || state.misread.get().into_iter().map(|fault| view! { <p class="notice warning" role="alert">{t(fault)}</p> }).collect_view()}
            {move || has_failed.get().then(failure)}
            {move || settings::view(state, lesson.get())}
            {settings::formulas(state)}
            {body}
            <Dialog open=sharing title=say::LINK_TO_STEP>
                <LinkBox link=route::link(&state::fragment(&state.place())) />
            </Dialog>
        </div>
    }
    .into_any()
}
