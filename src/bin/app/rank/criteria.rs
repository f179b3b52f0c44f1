//! The method, and each criterion's direction and weight.

use super::state::RankState;
use crate::text::{live, rank as say};
use crate::widgets::{Choose, Field};
use freightfront::Text;
use freightfront::ranking::{Direction, Method};
use freightfront::scenario::schema::Range;
use freightfront::text::{decision, format, table};
use leptos::prelude::*;

pub fn view(state: RankState) -> AnyView {
    let ranked = state.ranked;
    let method = Signal::derive(move || {
        Method::ALL.iter().position(|&known| known == ranked.read().method).unwrap_or(0)
    });
    let is_own = Memo::new(move |_| ranked.read().table.weights.is_some());
    // Own weights start from the entropy weights, as percentages.
    let weigh = move |choice: usize| {
        let own: Vec<f64> =
            ranked.read_untracked().weights.iter().map(|weight| (100.0 * weight).round().max(1.0)).collect();
        state.change(&|table| table.alternatives.weights = (choice == 1).then(|| own.clone()));
    };
    let names = Memo::new(move |_| {
        Vec::from_iter(ranked.read().table.columns.iter().map(|column| column.name.clone()))
    });
    view! {
        <Choose label=say::METHOD options=Method::ALL.map(Method::title).to_vec() current=method
            on_choose=move |index: usize| state.set_method(Method::ALL[index]) />
        <Choose label=decision::WEIGHTS options=vec![say::ENTROPY_WEIGHTS, say::OWN_WEIGHTS]
            current=Signal::derive(move || usize::from(is_own.get())) on_choose=weigh />
        {move || names.get().into_iter().enumerate().map(|(at, name)| criterion(state, at, name, is_own)).collect_view()}
    }
    .into_any()
}

fn criterion(state: RankState, at: usize, name: String, is_own: Memo<bool>) -> AnyView {
    let ranked = state.ranked;
    let direction = Memo::new(move |_| ranked.read().table.columns.get(at).map(|column| column.direction));
    let choice = Memo::new(move |_| match direction.get() {
        Some(Direction::Within(..)) => 2,
        way => usize::from(way == Some(Direction::Min)),
    });
    let choose = move |choice: usize| {
        let rows =
            ranked.with_untracked(|ranked| Vec::from_iter(ranked.table.rows.iter().map(|row| row[at])));
        let mean = format::rounded(rows.iter().sum::<f64>() / rows.len() as f64, 3);
        state.change(&|table| {
            table.direct(at, [Direction::Max, Direction::Min, Direction::Within(mean, mean)][choice])
        });
    };
    let best = move || {
        let value = Signal::derive(move || match direction.get() {
            Some(Direction::Within(low, high)) if low < high => format!("{low} ~ {high}"),
            Some(Direction::Within(best, _)) => best.to_string(),
            _ => String::new(),
        });
        let enter = move |typed: String| {
            let direction = Direction::within(&typed).ok_or(say::NOT_A_RANGE)?;
            state.change(&|table| table.direct(at, direction));
            Ok(())
        };
        view! { <Field label=say::BEST value on_enter=enter help=say::BEST_HELP /> }
    };
    let share = move || format::percent(ranked.read().weights.get(at).copied().unwrap_or(0.0));
    let weight = move || {
        let own = move || ranked.read().table.weights.clone().unwrap_or_default();
        let enter = move |typed: String| {
            let mut weights = untrack(own);
            weights[at] = Range::AMOUNT.parse(&typed)?;
            if weights.iter().all(|&weight| weight == 0.0) {
                return Err(say::ALL_ZERO);
            }
            state.change(&|table| table.alternatives.weights = Some(weights.clone()));
            Ok(())
        };
        let value = Signal::derive(move || own().get(at).map(f64::to_string).unwrap_or_default());
        view! { <Field label=table::WEIGHT value on_enter=enter /> }
    };
    view! {
        <div class="criterion" role="group" aria-label=name.clone()>
            <Choose label=Text::of(&name) options=vec![say::MORE, say::LESS, say::AT_VALUE] current=choice on_choose=choose />
            {move || (choice.get() == 2).then(best)}
            {move || is_own.get().then(weight)}
            <small>{live(move || say::weight(share()))}</small>
        </div>
    }
    .into_any()
}
