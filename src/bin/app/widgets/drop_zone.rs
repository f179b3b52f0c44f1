//! The ways in for files and cells: choosing, dropping anywhere on the page, and pasting.

use crate::browser::dropped::{self, Contents};
use crate::browser::transfer::pasted_text;
use crate::text::{editor, live, t, tr};
use freightfront::wire::Bytes;
use freightfront::{Diagnostics, Text};
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::future::ready;
use std::pin::Pin;
use web_sys::{ClipboardEvent, DragEvent, Element, File, HtmlInputElement};

/// It hears the whole window, so a pane has only one. Pasted cells come as a file.
#[component]
pub fn DropZone(
    title: Text,
    help: Text,
    busy: RwSignal<bool>,
    #[prop(into)] on_files: Callback<(Result<Contents, Diagnostics>,)>,
) -> impl IntoView {
    let awaited = RwSignal::new(false);
    let take = move |files: Pin<Box<dyn Future<Output = Vec<File>>>>| {
        spawn_local(async move {
            let files = files.await;
            if !files.is_empty() {
                busy.try_set(true);
                let contents = dropped::contents(&files).await;
                busy.try_set(false);
                on_files.try_run((contents,));
            }
        });
    };
    let choose = move |event| {
        let input = event_target::<HtmlInputElement>(&event);
        take(Box::pin(ready(dropped::listed(input.files()))));
        input.set_value("");
    };
    let paste = move |event: ClipboardEvent| {
        let (text, into) = (pasted_text(&event), event_target::<Element>(&event));
        let is_typing = into.matches("input:not([type=file]), textarea, dialog *").unwrap_or(true);
        if !is_typing && text.trim().contains('\n') && text.contains(['\t', ',', ';']) {
            on_files.run((Ok(vec![(tr(&editor::CLIPBOARD), Bytes(text.as_bytes().into()))]),));
        } else if !is_typing {
            take(Box::pin(ready(dropped::listed(event.clipboard_data().and_then(|copied| copied.files())))));
        }
    };
    let listeners = [
        window_event_listener(ev::dragover, move |event: DragEvent| {
            event.prevent_default();
            awaited.set(true);
        }),
        window_event_listener(ev::dragleave, move |_| awaited.set(false)),
        window_event_listener(ev::drop, move |event: DragEvent| {
            event.prevent_default();
            awaited.set(false);
            event.data_transfer().iter().for_each(|transfer| take(Box::pin(dropped::files(transfer))));
        }),
        window_event_listener(ev::paste, paste),
    ];
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));
    view! {
        <label class="drop" class:awaited=move || awaited.get() || busy.get() aria-busy=move || busy.get().to_string()>
            <input type="file" multiple on:change=choose />
            <b>{live(move || if busy.get() { editor::READING } else { title.clone() })}</b>
            <small>{t(help)}</small>
        </label>
    }
}
