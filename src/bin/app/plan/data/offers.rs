//! Remarks on the data, with a button for each repair and each answer that the page can offer.

use super::editor::Editor;
use crate::plan::repairs::{repairer, repairs};
use crate::text::{editor as say, t};
use crate::widgets::{FoldedRemarks, Remarks};
use freightfront::files::edit;
use freightfront::files::read::{DecimalMark, Options};
use freightfront::scenario::Fix;
use freightfront::{Diagnostic, Text};
use leptos::prelude::*;
use std::rc::Rc;

/// A decimal mark that the reader could not decide, and the way to read again with the answer.
#[derive(Clone)]
pub struct Question {
    cause: Diagnostic,
    options: Options,
    again: Rc<dyn Fn(Options)>,
}

impl Question {
    /// Takes the first open question out of the remarks.
    pub fn take(remarks: &mut Vec<Diagnostic>, options: Options, again: Rc<dyn Fn(Options)>) -> Option<Self> {
        let is_open = |remark: &Diagnostic| remark.fix == Some(Fix::ChooseDecimalMark);
        Some(Question { cause: remarks.remove(remarks.iter().position(is_open)?), options, again })
    }
}

#[component]
pub fn Findings(editor: Editor) -> impl IntoView {
    let found = Memo::new(move |_| editor.project.data.findings());
    let answer = move |(title, mark): (Text, DecimalMark)| {
        let choose = move |_| {
            let Some(Question { options, again, .. }) = editor.question.get() else { return };
            editor.clear_messages();
            again(Options { decimal: Some(mark), ..options });
        };
        view! { <button on:click=choose>{t(title)}</button> }
    };
    let question = move || {
        let words = editor.question.get()?.cause.text();
        let marks = [(say::DECIMAL_POINT, DecimalMark::Point), (say::DECIMAL_COMMA, DecimalMark::Comma)];
        Some(
            view! { <div class="notice warning"><span>{t(words)}</span>{marks.into_iter().map(answer).collect_view()}</div> },
        )
    };
    let repair = repairer(editor.project);
    let swap = move |remark: Diagnostic| {
        let (table, lines) = (remark.table?, remark.rows);
        let title = say::swap(editor.project.problem.declaration().table(&table)?.label());
        let act = move |_| {
            editor.show(&table);
            editor.change(|table| edit::swap_lon_lat(table, &lines));
            if editor.commit_edits() && !editor.open.get() {
                editor.project.run();
            }
        };
        Some(view! { <button on:click=act>{t(title)}</button> })
    };
    view! {
        <div class="findings">
            {move || repairs(found.get(), repair)}
            {question}
            <Remarks found=editor.messages problem=editor.project.problem />
            {move || found.get().into_iter().filter(|it| it.fix == Some(Fix::SwapLonLat)).filter_map(swap).collect_view()}
            <FoldedRemarks found problem=editor.project.problem on_follow=move |remark: Diagnostic| editor.follow(&remark) />
        </div>
    }
}
