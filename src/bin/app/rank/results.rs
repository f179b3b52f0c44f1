//! The ranking, its working and its robustness, with the ways to take them away.

use super::state::RankState;
use crate::browser::files;
use crate::browser::transfer::download;
use crate::route;
use crate::text::{self, live, rank as say, t};
use crate::widgets::{Dialog, Figure, LinkBox, Table, Tabs, toast};
use freightfront::charts::Panel;
use freightfront::lesson::{Address, Lesson, Worksheet};
use freightfront::ranking::Method;
use freightfront::share::SAFE_LENGTH;
use freightfront::text::table;
use freightfront::wire::FileTask;
use leptos::prelude::*;

pub fn view(state: RankState) -> AnyView {
    let ranked = state.ranked;
    let (ranks, robustness) =
        (Memo::new(move |_| ranked.read().ranks()), Memo::new(move |_| ranked.read().robustness()));
    let checks = Memo::new(move |_| robustness.read().panels.len());
    let check = move |at: usize| {
        card(Signal::derive(move || robustness.read().panels.get(at).cloned().unwrap_or_else(|| ranks.get())))
    };
    view! {
        <div class="ranked">
            <section class="card wide">
                <p class="verdict" role="status">{live(move || ranked.read().verdict())}</p>
                {actions(state)}
            </section>
            {card(ranks.into())}
            <section class="card all-ranks"><Table sheet=Signal::derive(move || ranks.read().sheet.clone()) label=table::RANKING /></section>
            <section class="card wide">
                <h2>{t(say::ROBUSTNESS)}</h2>
                <p>{live(move || robustness.read().sentence.clone())}</p>
            </section>
            {card(Signal::derive(move || ranked.read().weighting()))}
            {move || (0..checks.get()).map(check).collect_view()}
            {working(state)}
        </div>
    }
    .into_any()
}

fn card(panel: Signal<Panel>) -> AnyView {
    view! { <section class="card"><h2>{live(move || panel.read().title.clone())}</h2><Figure panel /></section> }
        .into_any()
}

fn working(state: RankState) -> AnyView {
    let (steps, chosen) = (Memo::new(move |_| state.ranked.read().working()), RwSignal::new(0));
    let current = Memo::new(move |_| chosen.get().min(steps.read().len() - 1));
    let titles =
        Signal::derive(move || Vec::from_iter(steps.read().iter().map(|(panel, _)| panel.title.clone())));
    view! {
        <section class="card wide">
            <h2>{t(say::WORKING)}</h2>
            <Tabs label=say::WORKING titles current on_choose=move |index| chosen.set(index) />
            <p>{live(move || steps.read()[current.get()].1.clone())}</p>
            <Figure panel=Signal::derive(move || steps.read()[current.get()].0.clone()) />
        </section>
    }
    .into_any()
}

fn actions(state: RankState) -> AnyView {
    let (ranked, sharing) = (state.ranked, RwSignal::new(false));
    let workbook = move |_| {
        files::save("ranking.xlsx".into(), &FileTask::Workbook(ranked.read().sheets(), text::lang()))
    };
    let teach = move |_| match Worksheet::new(Lesson::Topsis, ranked.read().table.clone()) {
        Ok(worksheet) => {
            let mut address = Address::of(Lesson::Topsis);
            address.set_worksheet(worksheet);
            address.is_classic = ranked.read().method == Method::Classic;
            route::go(&format!("learn/{address}"));
        }
        Err(refusal) => toast::warn(refusal),
    };
    let link = move || {
        let link = route::link(&format!("rank/{}", state.fragment()));
        let note = if link.len() > SAFE_LENGTH { say::LONG_LINK } else { say::LINK_HOLDS };
        view! { <p>{t(note)}</p><LinkBox link /> }
    };
    view! {
        <div class="row">
            <button class="primary" on:click=move |_| sharing.set(true)>{t(say::SHARE)}</button>
            <button on:click=workbook>{t(say::WORKBOOK)}</button>
            <button on:click=move |_| download("ranking.json", ranked.read().json().as_bytes())>"JSON"</button>
            <button on:click=teach>{t(say::IN_LESSON)}</button>
        </div>
        <Dialog open=sharing title=say::LINK_TITLE>{link()}</Dialog>
    }
    .into_any()
}
