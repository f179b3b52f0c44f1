//! The Rank pane: any table of alternatives, ranked on its criteria.

mod criteria;
mod results;
mod state;

pub use state::{find_table, offer, offer_words, open};

use crate::text::{live, rank as say, t, tr};
use crate::widgets::{DropZone, Part, Remarks};
use freightfront::files::read::DecimalMark;
use leptos::prelude::*;
use state::RankState;

/// `within` is what follows `#rank/`.
#[cfg_attr(split, wasm_split_helpers::wasm_split(rank, fallible))]
pub fn pane(within: Memo<String>) -> Part {
    Ok(ViewFn::from(move || view! { <Rank within /> }))
}

#[component]
fn Rank(within: Memo<String>) -> impl IntoView {
    let state = RankState::new(within);
    let size = move || {
        let ranked = state.ranked.read();
        tr(&say::size(ranked.table.rows.len(), ranked.table.columns.len()))
    };
    let marks = move || {
        let answer =
            |(mark, title)| view! { <button on:click=move |_| state.read_again(mark)>{t(title)}</button> };
        let marks = [(DecimalMark::Point, say::DECIMAL_POINT), (DecimalMark::Comma, say::DECIMAL_COMMA)];
        state.asks_for_decimal_mark().then(|| marks.map(answer).into_iter().collect_view())
    };
    view! {
        <div class="rank">
            <aside class="card" aria-label=t(say::SET_UP)>
                <h2>{live(move || state.title())}</h2>
                <small>{size}</small>
                <DropZone title=say::DROP help=say::DROP_HELP busy=state.busy on_files=move |files| state.open(files) />
                <div aria-live="polite"><Remarks found=Signal::derive(move || state.remarks()) />{marks}</div>
                {criteria::view(state)}
            </aside>
            {results::view(state)}
        </div>
    }
    .into_any()
}
