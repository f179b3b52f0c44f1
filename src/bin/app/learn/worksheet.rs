//! The table that the TOPSIS lesson works on. Each plan is a column, to keep it low.

use super::state::LessonState;
use crate::text::{learn as say, t, tr};
use freightfront::Text;
use freightfront::lesson::Worksheet;
use leptos::prelude::*;

pub fn view(state: LessonState) -> AnyView {
    let worksheet = Memo::new(move |_| state.address.read().worksheet.clone());
    let plans = Memo::new(move |_| worksheet.read().rows.len());
    let fault = RwSignal::new(None::<([usize; 2], Text)>);
    let change = move |change: &dyn Fn(&mut Worksheet)| {
        let mut address = state.address.get_untracked();
        change(&mut address.worksheet);
        fault.set(None);
        state.go(address);
    };
    let cell = move |plan: usize, criterion: usize| {
        let value =
            move || worksheet.read().rows.get(plan).map(|row| row[criterion].to_string()).unwrap_or_default();
        let enter = move |event| {
            let typed = event_target_value(&event);
            let refusal = state.edit(&|address| address.worksheet.set(plan, criterion, typed.trim())).err();
            fault.set(refusal.map(|refusal| ([plan, criterion], refusal)));
        };
        let is_refused =
            move || fault.read().as_ref().is_some_and(|(at, _)| *at == [plan, criterion]).to_string();
        view! {
            <td>
                <input inputmode="decimal" autocomplete="off" aria-label=t(Worksheet::cell_name(plan, criterion))
                    aria-invalid=is_refused prop:value=value on:change=enter />
            </td>
        }
    };
    let row = move |(criterion, title): (usize, Text)| {
        let way = move || {
            tr(&if worksheet.read().maximised[criterion] { say::MORE_IS_BETTER } else { say::LESS_IS_BETTER })
        };
        view! {
            <tr>
                <th scope="row">{t(title)}</th>
                <td><button on:click=move |_| change(&|worksheet| worksheet.maximised[criterion] ^= true)>{way}</button></td>
                {move || (0..plans.get()).map(|plan| cell(plan, criterion)).collect_view()}
            </tr>
        }
    };
    let heading = |plan| view! { <th scope="col">{t(Worksheet::name(plan))}</th> };
    view! {
        <div class="worksheet">
            <div>
                <table aria-label=t(say::WORKSHEET)>
                    <thead><tr><td colspan="2"></td>{move || (0..plans.get()).map(heading).collect_view()}</tr></thead>
                    <tbody>{Worksheet::TITLES.into_iter().enumerate().map(row).collect_view()}</tbody>
                </table>
            </div>
            <span class="row">
                <button disabled=move || plans.get() == *Worksheet::ROWS.end()
                    on:click=move |_| change(&|worksheet| worksheet.rows.extend_from_within(worksheet.rows.len() - 1..))>
                    {t(say::ADD_PLAN)}
                </button>
                <button disabled=move || plans.get() == *Worksheet::ROWS.start()
                    on:click=move |_| change(&|worksheet| worksheet.rows.truncate(worksheet.rows.len() - 1))>
                    {t(say::REMOVE_PLAN)}
                </button>
                <button on:click=move |_| change(&|worksheet| *worksheet = Worksheet::default())>{t(say::RESET)}</button>
            </span>
            <p class="fault" role="alert">{move || fault.read().as_ref().map(|(_, refusal)| tr(refusal))}</p>
        </div>
    }
    .into_any()
}
