//! Keeps a keyboard user's place when the button that they pressed goes away.

use super::log_failure;
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement, MutationObserver, MutationObserverInit};

/// Focus goes to what held the button, and not to a neighbour, which a second Enter would press.
pub fn keep_place() {
    // The focused button and then its ancestors, which it forgets once it is removed.
    let lineage = StoredValue::new_local(Vec::<Element>::new());
    window_event_listener(ev::focusin, move |event| {
        let target = event.target().and_then(|target| target.dyn_into().ok());
        let button = target.filter(|target| matches(target, "button:focus-visible"));
        lineage.set_value(std::iter::successors(button, |element| element.parent_element()).collect());
    });
    let rescue = Closure::<dyn Fn()>::new(move || {
        let is_usable = |element: &Element| element.is_connected() && !matches(element, ":disabled");
        if lineage.read_value().first().is_none_or(is_usable) {
            return;
        }
        let holder = std::mem::take(&mut *lineage.write_value()).into_iter().find(is_usable);
        let is_lost = document().active_element().is_none_or(|active| matches(&active, "body, :disabled"));
        if let Some(holder) = holder.filter(|_| is_lost) {
            focus(holder.unchecked_into());
        }
    });
    let changes = MutationObserverInit::new();
    changes.set_subtree(true);
    changes.set_child_list(true);
    changes.set_attribute_filter(&js_sys::Array::of1(&"disabled".into()));
    if let Ok(observer) = MutationObserver::new(rescue.into_js_value().unchecked_ref()) {
        log_failure("watch the document", observer.observe_with_options(&document(), &changes));
    }
}

fn matches(element: &Element, selector: &str) -> bool {
    element.matches(selector).unwrap_or(false)
}

fn focus(holder: HtmlElement) {
    if !holder.has_attribute("tabindex") {
        holder.set_tab_index(-1);
    }
    let options = web_sys::FocusOptions::new();
    options.set_prevent_scroll(true);
    log_failure("move the focus", holder.focus_with_options(&options));
}
