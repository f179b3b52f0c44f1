//! The browser's own interfaces, wrapped for the panes.

pub mod dropped;
pub mod files;
pub mod focus;
pub mod offline;
pub mod remembered;
pub mod storage;
pub mod transfer;
pub mod worker;

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// `undefined` where there is no such property.
fn property(object: &JsValue, name: &str) -> JsValue {
    js_sys::Reflect::get(object, &name.into()).unwrap_or_default()
}

/// A seed that is short enough to read out.
pub fn fresh_seed() -> u64 {
    getrandom::u64().unwrap_or_else(|_| js_sys::Date::now() as u64) % 1_000_000
}

/// For a call that the page can do without, such as moving the focus: a failure goes to the console.
pub fn log_failure<T>(attempt: &str, result: Result<T, JsValue>) {
    if let Err(fault) = result {
        web_sys::console::warn_2(&format!("Could not {attempt}:").into(), &fault);
    }
}

pub fn cores() -> usize {
    (window().navigator().hardware_concurrency() as usize).max(1)
}

/// Scrolls no further than it takes to show an element.
pub fn reveal(element: &web_sys::Element) {
    #[wasm_bindgen]
    extern "C" {
        type Revealed;
        #[wasm_bindgen(method, js_name = scrollIntoView)]
        fn scroll_into_view(this: &Revealed, options: &JsValue);
    }
    let options = js_sys::JSON::parse(r#"{"block":"nearest"}"#).unwrap_or_default();
    element.unchecked_ref::<Revealed>().scroll_into_view(&options);
}
