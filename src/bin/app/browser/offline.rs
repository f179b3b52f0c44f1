//! Keeps the site for use offline, and offers an update when one has arrived. `public/boot.js` does the work.

use super::log_failure;
use crate::text::shell as say;
use crate::widgets::toast;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Calls back with a function that switches to the new site.
    #[wasm_bindgen(js_namespace = freightfront, js_name = keepOffline)]
    fn keep_offline(on_update: JsValue);
}

pub fn keep_site() {
    let offer = Closure::<dyn Fn(js_sys::Function)>::new(|switch: js_sys::Function| {
        let switch = StoredValue::new_local(switch);
        toast::offer(say::UPDATE_READY, say::RELOAD, move || {
            log_failure("switch to the new site", switch.get_value().call0(&JsValue::NULL))
        });
    });
    keep_offline(offer.into_js_value());
}
