//! The table that a lesson works on. Each plan or point is a column, to keep it low.

use super::state::LessonState;
use crate::browser::dropped::Contents;
use crate::browser::files;
use crate::text::{learn as say, t, tr};
use crate::widgets::toast;
use freightfront::files::read::Options;
use freightfront::lesson::{Lesson, Worksheet};
use freightfront::ranking::Direction;
use freightfront::wire::FileTask;
use freightfront::{Diagnostics, Text};
use leptos::prelude::*;

/// Changes the worksheet, and stays on the step.
pub fn change(state: LessonState, change: &dyn Fn(&mut Worksheet)) {
    let mut address = state.address.get_untracked();
    let mut worksheet = address.worksheet();
    change(&mut worksheet);
    address.set_worksheet(worksheet);
    state.go(address);
}

/// Takes a dropped or pasted table. A lesson that has no use for one offers to rank it.
pub fn open(state: LessonState, contents: Result<Contents, Diagnostics>) {
    let lesson = state.address.read_untracked().lesson;
    let tell = move |faults: Diagnostics| {
        _ = state.misread.try_set(
            faults.0.iter().map(|fault| Text::sentences([fault.location(), fault.message.clone()])).collect(),
        )
    };
    match contents {
        Ok(files) if lesson.has_worksheet() && files.len() == 1 => {
            let (name, bytes) = files[0].clone();
            files::read(&FileTask::DecisionTable(name, bytes, Options::default()), move |read| {
                let is_open =
                    state.address.try_read_untracked().is_some_and(|address| address.lesson == lesson);
                match read.and_then(|table| Ok(Worksheet::pasted(lesson, table)?)) {
                    Ok(pasted) if is_open => change(state, &|worksheet| *worksheet = pasted.clone()),
                    Ok(_) => {}
                    Err(faults) => tell(faults),
                }
            })
        }
        Ok(files) => crate::rank::offer(&files, || toast::warn(say::DROP_ON_PLAN)),
        Err(faults) => tell(faults),
    }
}

pub fn view(state: LessonState) -> AnyView {
    let (worksheet, lesson) =
        (Memo::new(move |_| state.address.read().worksheet()), state.address.read_untracked().lesson);
    let outline = Memo::new(move |_| {
        let worksheet = worksheet.read();
        let names = Vec::from_iter((0..worksheet.table().rows.len()).map(|row| worksheet.name(row)));
        (names, Vec::from_iter((0..worksheet.table().columns.len()).map(|column| worksheet.title(column))))
    });
    let rows = move || outline.read().0.len();
    let fault = RwSignal::new(None::<([usize; 2], Text)>);
    Effect::watch(move || worksheet.track(), move |(), _, _| fault.set(None), false);
    let cell = move |row: usize, column: usize| {
        let value = move || {
            worksheet
                .read()
                .table()
                .rows
                .get(row)
                .and_then(|row| row.get(column))
                .map(f64::to_string)
                .unwrap_or_default()
        };
        let enter = move |event| {
            let mut edited = worksheet.get_untracked();
            let refusal = edited.set(row, column, event_target_value(&event).trim()).err();
            change(state, &|worksheet| *worksheet = edited.clone());
            fault.set(refusal.map(|refusal| ([row, column], refusal)));
        };
        let is_refused =
            move || fault.read().as_ref().is_some_and(|(at, _)| *at == [row, column]).to_string();
        view! {
            <td>
                <input inputmode="decimal" autocomplete="off" aria-label=t(worksheet.read_untracked().cell_name(row, column))
                    aria-invalid=is_refused prop:value=value on:change=enter />
            </td>
        }
    };
    let line = move |(column, title): (usize, Text)| {
        let way = move || match worksheet.read().table().columns.get(column).map(|column| column.direction) {
            Some(within @ Direction::Within(..)) => tr(&within.describe()),
            way => tr(&if way == Some(Direction::Max) { say::MORE_IS_BETTER } else { say::LESS_IS_BETTER }),
        };
        view! {
            <tr>
                <th scope="row">{t(title)}</th>
                <td><button on:click=move |_| change(state, &|worksheet| worksheet.reverse(column))>{way}</button></td>
                {(0..rows()).map(|row| cell(row, column)).collect_view()}
            </tr>
        }
    };
    let heading = |name| view! { <th scope="col">{t(name)}</th> };
    view! {
        <div class="worksheet">
            <div>
                <table aria-label=t(say::WORKSHEET)>
                    <thead><tr><td colspan="2"></td>{move || outline.get().0.into_iter().map(heading).collect_view()}</tr></thead>
                    <tbody>{move || outline.get().1.into_iter().enumerate().map(line).collect_view()}</tbody>
                </table>
            </div>
            <span class="row">
                <button disabled=move || rows() == *worksheet.read().row_limits().end()
                    on:click=move |_| change(state, &|worksheet| worksheet.resize(rows() + 1))>
                    {t(if lesson == Lesson::Points { say::ADD_POINT } else { say::ADD_PLAN })}
                </button>
                <button disabled=move || rows() == *worksheet.read().row_limits().start()
                    on:click=move |_| change(state, &|worksheet| worksheet.resize(rows() - 1))>
                    {t(say::REMOVE_PLAN)}
                </button>
                <button on:click=move |_| change(state, &|worksheet| *worksheet = Worksheet::first(lesson))>{t(say::RESET)}</button>
            </span>
            <p class="fault" role="alert">{move || fault.read().as_ref().map(|(_, refusal)| tr(refusal))}</p>
        </div>
    }
    .into_any()
}
