//! Errors, warnings and notes, as a list.

use crate::text::{shell as say, t};
use freightfront::{Diagnostic, Severity};
use leptos::prelude::*;

/// With `on_follow`, the place that a remark names is a button.
#[component]
pub fn Remarks(
    #[prop(into)] found: Signal<Vec<Diagnostic>>,
    #[prop(optional, into)] on_follow: Option<Callback<Diagnostic>>,
) -> impl IntoView {
    const SHOWN: usize = 100;
    let item = move |remark: &Diagnostic| {
        let (class, level) = match remark.severity {
            Severity::Error => ("error", say::ERROR),
            Severity::Warning => ("warning", say::WARNING),
            Severity::Note => ("note", say::NOTE),
        };
        let (place, followed) = (remark.location(), remark.clone());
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
