//! Presenter mode, and the keys that a clicker sends.

use super::state::LessonState;
use crate::browser::log_failure;
use freightfront::lesson::Move;
use leptos::ev::{self, KeyboardEvent};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::Element;

/// Where full screen is refused, as on some phones, the large layout still fills the window.
pub fn present(presenting: RwSignal<bool>, on: bool) {
    presenting.set(on);
    if on {
        if let Some(page) = document().document_element() {
            log_failure("fill the screen", page.request_fullscreen());
        }
    } else if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
}

/// Listens for as long as the pane is open. Returns whether presenter mode is on.
pub fn listen(state: LessonState) -> RwSignal<bool> {
    let presenting = RwSignal::new(false);
    let keys = window_event_listener(ev::keydown, move |event| press(state, presenting, &event));
    let screen = window_event_listener_untyped("fullscreenchange", move |_| {
        presenting.set(document().fullscreen_element().is_some());
    });
    on_cleanup(move || {
        keys.remove();
        screen.remove();
    });
    presenting
}

fn press(state: LessonState, presenting: RwSignal<bool>, event: &KeyboardEvent) {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_within =
        |selector| target.as_ref().is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))));
    if event.default_prevented()
        || event.ctrl_key()
        || event.alt_key()
        || event.meta_key()
        || is_within("input, select, dialog")
    {
        return;
    }
    // Outside presenter mode, the space bar and the page keys keep their usual work where they have some.
    let is_presenting = presenting.get_untracked();
    let is_on_button = !is_presenting && is_within("button, a");
    let way = match (event.key().as_str(), event.shift_key()) {
        ("ArrowRight", false) => Move::Next,
        ("ArrowLeft", false) => Move::Back,
        ("ArrowRight", true) => Move::NextPhase,
        ("ArrowLeft", true) => Move::BackPhase,
        (" ", false) if !is_on_button => Move::Next,
        (" ", true) if !is_on_button => Move::Back,
        ("PageDown" | "ArrowDown", _) if is_presenting => Move::Next,
        ("PageUp" | "ArrowUp", _) if is_presenting => Move::Back,
        ("Escape", _) if is_presenting => return present(presenting, false),
        _ => return,
    };
    event.prevent_default();
    state.advance(way);
}
