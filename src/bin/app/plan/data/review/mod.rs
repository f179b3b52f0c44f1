//! One step between a drop and its plans: which problem, which table each sheet is, and what was assumed.

mod assumptions;
mod sheets;

use super::editor::Places;
use super::load::{Loader, MATCHES, Pending};
use crate::browser::remembered;
use crate::plan::repairs::repairs;
use crate::rank;
use crate::text::rank::RANK_IT;
use crate::text::{editor, live, review as say, shell, t};
use crate::widgets::{Choose, Dialog, FoldedRemarks, Part, on_demand};
use freightfront::files::edit::repair;
use freightfront::files::read::{Review, SheetMatch};
use freightfront::scenario::Fix;
use freightfront::{Diagnostic, Kind, Table, Text};
use leptos::prelude::*;
use std::cell::Cell;
use std::sync::Arc;

thread_local! {
    /// The remark to open the editor at. The data may be of another problem, whose editor is yet to be made.
    static FOLLOWED: Cell<Option<Diagnostic>> = const { Cell::new(None) };
}

#[component]
pub fn ReviewDialog(loader: Loader) -> impl IntoView {
    Effect::new(move || {
        let has_errors = loader.project.data.invalid.read().is_some();
        if let Some(remark) = has_errors.then(|| FOLLOWED.take()).flatten() {
            untrack(|| {
                loader.editor.scenario.set(loader.project.data.working());
                loader.editor.follow(&remark);
            });
        }
    });
    view! { <Dialog open=loader.is_reviewing title=editor::REVIEW wide=true>{on_demand(move || part(loader))}</Dialog> }
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(tools, fallible))]
fn part(loader: Loader) -> Part {
    Ok(ViewFn::from(move || {
        let first = loader.pending.get_untracked()?.review;
        let review =
            Signal::derive(move || loader.pending.get().map_or_else(|| first.clone(), |it| it.review));
        Some(view! { <Steps loader review /> })
    }))
}

#[component]
fn Steps(loader: Loader, review: Signal<Arc<Review>>) -> impl IntoView {
    let findings = Memo::new(move |_| loader.pending.get().map(|it| it.findings).unwrap_or_default());
    let problem = Memo::new(move |_| review.read().scenario.problem);
    let is_blocked = move || review.read().has_errors() || loader.busy.get();
    let accept = move |followed: Option<Diagnostic>, fix: Option<Fix>| {
        let Some(mut pending) = loader.pending.get().filter(|_| !is_blocked()) else { return };
        if let Some(fix) = fix {
            let mut repaired = Review::clone(&pending.review);
            repair(&mut repaired.scenario, &fix);
            pending = Pending::new(repaired);
        }
        let Pending { review, findings } = pending;
        remember(loader, &review);
        FOLLOWED.set(findings.into_iter().find(Diagnostic::is_error).map(|first| followed.unwrap_or(first)));
        loader.is_reviewing.set(false);
        loader.scenario(review.scenario.clone(), review.remarks.clone());
    };
    let accept_repaired = Callback::new(move |fix| accept(None, Some(fix)));
    let needs_mending =
        move || findings.read().iter().any(Diagnostic::is_error) && !review.read().has_errors();
    let scenario = Signal::derive(move || Arc::new(review.read().scenario.clone()));
    view! {
        <div class="review" aria-busy=move || loader.busy.get().to_string()>
            <div class="review-head">
                <Problem loader review />
                <button class="primary" disabled=is_blocked on:click=move |_| accept(None, None)>
                    {live(move || if needs_mending() { say::MEND } else { say::SOLVE })}
                </button>
            </div>
            <div class="matches">
                <RankInstead loader review />
                <assumptions::Others loader review />
                <assumptions::Assumptions loader review />
                <sheets::Sheets loader review />
            </div>
            <div class="about">
                <div class="findings" aria-live="polite" tabindex="0">
                    {move || repairs(findings.get(), accept_repaired)}
                    <FoldedRemarks found=findings problem=Signal::derive(move || Some(problem.get()))
                        on_follow=move |remark: Diagnostic| if needs_mending() { accept(Some(remark), None) } />
                </div>
                <Places scenario />
            </div>
        </div>
    }
}

/// Keeps the user's matches for their next file, with the problem if they chose that.
fn remember(loader: Loader, review: &Review) {
    let (options, problem) = (loader.options.get(), review.scenario.problem);
    let mut matches = options.matches;
    for sheet in review.sheets.iter().filter(|sheet| options.problem.is_some() && sheet.table.is_some()) {
        matches.set_sheet(SheetMatch { key: sheet.key.clone(), problem, table: sheet.table.clone() });
    }
    remembered::set(MATCHES, &serde_json::to_string(&matches).expect("it holds only text and lists"));
}

#[component]
fn Problem(loader: Loader, review: Signal<Arc<Review>>) -> impl IntoView {
    // With nothing to go on, no problem is shown as the answer.
    let is_open = Memo::new(move |_| review.read().is_unsure && review.read().has_errors());
    move || {
        let asked = usize::from(is_open.get());
        let titles = Kind::TABULAR.iter().map(|problem| problem.declaration().title.clone());
        let options: Vec<Text> = is_open.get().then_some(shell::CHOOSE).into_iter().chain(titles).collect();
        let place =
            move || Kind::TABULAR.iter().position(|&problem| problem == review.read().scenario.problem);
        let current = Signal::derive(move || place().filter(|_| asked == 0).unwrap_or(0));
        let choose = move |index: usize| {
            loader.revise(|options| {
                options.problem = index.checked_sub(asked).map(|index| Kind::TABULAR[index])
            });
        };
        let label = if is_open.get() { say::WHICH_PROBLEM } else { say::LOOK_LIKE };
        view! { <Choose label options current on_choose=choose /> }
    }
}

/// A lone table that is no scenario may be one of alternatives.
#[component]
fn RankInstead(loader: Loader, review: Signal<Arc<Review>>) -> impl IntoView {
    let table = RwSignal::new(None);
    let has_errors =
        loader.pending.get_untracked().is_some_and(|it| it.findings.iter().any(Diagnostic::is_error));
    let is_placed = |table: &Table| table.column("lon").or(table.column("x")).is_some();
    if has_errors && !review.read_untracked().scenario.tables.iter().any(is_placed) {
        rank::find_table(&loader.files(), move |found| _ = table.try_set(found));
    }
    move || {
        let table = table.get()?;
        let words = rank::offer_words(&table);
        let rank = move |_| {
            loader.is_reviewing.set(false);
            rank::open(table.clone());
        };
        Some(
            view! { <div class="notice"><span>{t(words)}</span><button on:click=rank>{t(RANK_IT)}</button></div> },
        )
    }
}
