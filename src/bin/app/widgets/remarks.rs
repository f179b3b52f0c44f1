//! Errors, warnings and notes, as a list.

use crate::text::{live, shell as say, t};
use freightfront::{Diagnostic, Kind, Severity};
use leptos::prelude::*;

/// With `on_follow`, the place that a remark names is a button.
#[component]
pub fn Remarks(
    #[prop(into)] found: Signal<Vec<Diagnostic>>,
    #[prop(optional, into)] on_follow: Option<Callback<Diagnostic>>,
    /// Whose tables they are about, so that those are named in the reader's language.
    #[prop(optional, into)]
    problem: MaybeProp<Kind>,
) -> impl IntoView {
    const SHOWN: usize = 100;
    let item = move |remark: &Diagnostic| {
        let (class, level) = match remark.severity {
            Severity::Error => ("error", say::ERROR),
            Severity::Warning => ("warning", say::WARNING),
            Severity::Note => ("note", say::NOTE),
        };
        let (place, followed) = (remark.location_in(problem.get().map(Kind::declaration)), remark.clone());
        let place = (!place.is_empty()).then(|| match on_follow.filter(|_| remark.table.is_some()) {
            Some(follow) => view! { <button class="link" on:click=move |_| follow.run(followed.clone())>{t(place)}</button> }.into_any(),
            None => view! { <span class="place">{t(place)}</span> }.into_any(),
        });
        view! { <li class=class><b>{t(level)}</b>" "{place}" "{t(remark.message.clone())}</li> }
    };
    let rest = move || found.read().len().checked_sub(SHOWN).filter(|&rest| rest > 0);
    view! {
        <ul class="remarks">
            {move || found.read().iter().take(SHOWN).map(item).collect_view()}
            {move || rest().map(|rest| view! { <li class="note">{t(say::more_remarks(rest))}</li> })}
        </ul>
    }
}

/// As `Remarks`, with the notes folded away under the errors and warnings.
#[component]
pub fn FoldedRemarks(
    #[prop(into)] found: Signal<Vec<Diagnostic>>,
    #[prop(into)] on_follow: Callback<Diagnostic>,
    #[prop(into)] problem: MaybeProp<Kind>,
) -> impl IntoView {
    // A note with a repair is an offer, and belongs beside the error that it answers.
    let is_folded = |remark: &Diagnostic| remark.severity == Severity::Note && remark.fix.is_none();
    let part = move |folded: bool| {
        Memo::new(move |_| {
            found.get().into_iter().filter(|remark| is_folded(remark) == folded).collect::<Vec<_>>()
        })
    };
    let (shown, notes) = (part(false), part(true));
    view! {
        <Remarks found=shown on_follow problem />
        <details class="notes" hidden=move || notes.read().is_empty()>
            <summary>{live(move || say::notes(notes.read().len()))}</summary>
            <Remarks found=notes on_follow problem />
        </details>
    }
}
