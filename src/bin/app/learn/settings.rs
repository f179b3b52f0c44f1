//! What the class may change in a lesson.

use super::state::LessonState;
use super::worksheet;
use crate::browser::fresh_seed;
use crate::text::{learn as say, t};
use crate::widgets::{Choose, DropZone, Field};
use freightfront::lesson::{self, Lesson, Setting};
use freightfront::problems::formulas::faults;
use freightfront::{Scenario, Text};
use leptos::prelude::*;
use std::sync::Arc;

pub fn view(state: LessonState, lesson: Lesson) -> AnyView {
    let field = move |&setting: &Setting| {
        let value = Signal::derive(move || state.address.read().get(setting).to_string());
        let enter = move |typed: String| state.edit(&|address| address.set(setting, &typed));
        let range = lesson.limits(setting).0.describe();
        view! { <div title=t(range)><Field label=setting.title() value on_enter=enter /></div> }
    };
    let search = move || {
        let titles: Vec<Text> =
            lesson::problems().iter().map(|problem| problem.declaration().title.clone()).collect();
        let problem = Memo::new(move |_| state.address.read().problem());
        let current = Signal::derive(move || {
            lesson::problems().iter().position(|&known| known == problem.get()).unwrap_or(0)
        });
        let choose = move |index: usize| {
            let mut address = state.address.get_untracked().start();
            address.set_problem(lesson::problems()[index]);
            state.go(address);
        };
        view! { <Choose label=say::PROBLEM options=titles current on_choose=choose /> }.into_any()
    };
    let reseed = move || {
        let draw = move |_| {
            if let Err(refusal) = state.edit(&|address| address.set(Setting::Seed, &fresh_seed().to_string()))
            {
                crate::widgets::toast::warn(refusal);
            }
        };
        let about = move || crate::text::tr(&state.address.read().problem().declaration().question);
        view! { <button on:click=draw>{t(say::NEW_SEED)}</button><small>{about}</small> }.into_any()
    };
    let variant = move || {
        let choose = move |index: usize| {
            let mut address = state.address.get_untracked();
            address.is_classic = index == 1;
            state.go(address);
        };
        let current = Signal::derive(move || usize::from(state.address.read().is_classic));
        view! { <Choose label=say::VARIANT options=vec![say::MIN_MAX, say::CLASSIC] current on_choose=choose /> }.into_any()
    };
    let zone = move || {
        view! { <DropZone title=say::PASTE help=say::PASTE_HELP busy=RwSignal::default() on_files=move |files| worksheet::open(state, files) /> }
    };
    view! {
        <div class="lesson-settings" role="group" aria-label=t(say::SETTINGS)>
            {lesson.searches().then(search)}
            {lesson.tunable().iter().map(field).collect_view()}
            {lesson.searches().then(reseed)}
            {(lesson == Lesson::Topsis).then(variant)}
            <div hidden=!lesson.has_worksheet()>{zone()}</div>
        </div>
        {lesson.has_worksheet().then(|| worksheet::view(state))}
    }
    .into_any()
}

/// The lesson goes on with the last formulas that had no error.
pub fn formulas(state: LessonState) -> AnyView {
    let problem = Memo::new(move |_| {
        state.address.with(|address| address.lesson.searches().then(|| address.problem()))
    });
    let scenario = Signal::derive(move || Arc::new(state.address.read().scenario()));
    let change = Callback::new(move |scenario: Scenario| {
        if faults(&scenario).is_empty() {
            let mut address = state.address.get_untracked().start();
            address.set_formulas(scenario);
            state.go(address);
        }
    });
    (move || crate::formulas::view(problem.get()?, scenario, change)).into_any()
}
