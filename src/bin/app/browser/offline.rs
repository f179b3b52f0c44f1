//! Keeps the site for use offline, and offers an update when one has arrived. `public/boot.js` does the work.

use super::log_failure;
use crate::text::shell as say;
use crate::widgets::toast;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// `on_update` gets a function that switches to the new site, and `on_failure` whether an older one is kept.
    #[wasm_bindgen(js_namespace = freightfront, js_name = keepOffline)]
    fn keep_offline(on_update: JsValue, on_failure: JsValue);
}

pub fn keep_site() {
    let offer = Closure::<dyn Fn(js_sys::Function)>::new(|switch: js_sys::Function| {
        let switch = StoredValue::new_local(switch);
        toast::offer(say::UPDATE_READY, say::RELOAD, move || {
            log_failure("switch to the new site", switch.get_value().call0(&JsValue::NULL))
        });
    });
    let failed = Closure::<dyn Fn(bool)>::new(|is_update| {
        toast::tell(if is_update { say::UPDATE_INCOMPLETE } else { say::NOT_OFFLINE });
    });
    keep_offline(offer.into_js_value(), failed.into_js_value());
}
