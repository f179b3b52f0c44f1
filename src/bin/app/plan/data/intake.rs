//! The ways in for files and cells: choosing, dropping anywhere on the page, and pasting.

use super::dropped;
use super::editor::pasted_text;
use super::load::Loader;
use crate::text::{editor, plan as say, t, tr};
use freightfront::files::read::Options;
use freightfront::wire::Bytes;
use leptos::ev;
use leptos::prelude::*;
use std::future::ready;
use web_sys::{ClipboardEvent, DragEvent, Element, HtmlInputElement};

#[component]
pub fn Intake(loader: Loader) -> impl IntoView {
    let awaited = RwSignal::new(false);
    let choose = move |event| {
        let input = event_target::<HtmlInputElement>(&event);
        loader.files(ready(dropped::listed(input.files())));
        input.set_value("");
    };
    let paste = move |event: ClipboardEvent| {
        let (text, into) = (pasted_text(&event), event_target::<Element>(&event));
        let is_typing = into.matches("input:not([type=file]), textarea, dialog *").unwrap_or(true);
        if !is_typing && text.trim().contains('\n') && text.contains(['\t', ',', ';']) {
            loader.read(vec![(tr(&editor::CLIPBOARD), Bytes(text.as_bytes().into()))], Options::default());
        } else if !is_typing {
            loader.files(ready(dropped::listed(event.clipboard_data().and_then(|copied| copied.files()))));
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
            event.data_transfer().iter().for_each(|transfer| loader.files(dropped::files(transfer)));
        }),
        window_event_listener(ev::paste, paste),
    ];
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));
    view! {
        <label class="drop" class:awaited=move || awaited.get() || loader.busy.get() aria-busy=move || loader.busy.get().to_string()>
            <input type="file" multiple on:change=choose />
            <b>{move || tr(&if loader.busy.get() { editor::READING } else { say::DROP })}</b>
            <small>{t(say::DROP_HELP)}</small>
        </label>
    }
}
