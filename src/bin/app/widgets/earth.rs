//! The land and water behind maps, fetched when the first map needs them.

use freightfront::charts::Earth;
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::cell::Cell;
use std::sync::Arc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

#[wasm_bindgen]
extern "C" {
    /// In `public/boot.js`, which knows the site's version.
    #[wasm_bindgen(js_namespace = freightfront, js_name = fetchFile)]
    fn fetch_file(name: &str) -> js_sys::Promise;
}

thread_local! {
    static EARTH: ArcRwSignal<Option<Arc<Earth>>> = ArcRwSignal::default();
    static IS_ASKED_FOR: Cell<bool> = const { Cell::new(false) };
}

/// `None` until it has arrived. Whatever reads this is told when it does.
pub fn earth() -> Option<Arc<Earth>> {
    EARTH.with(|earth| earth.get())
}

/// A map works without it, so a failure is not reported. The next map to be shown tries again.
pub fn fetch() {
    if IS_ASKED_FOR.replace(true) {
        return;
    }
    spawn_local(async {
        let bytes = JsFuture::from(fetch_file(Earth::FILE)).await.ok();
        match bytes.and_then(|bytes| Earth::read(&js_sys::Uint8Array::new(&bytes).to_vec())) {
            Some(read) => EARTH.with(|earth| earth.set(Some(Arc::new(read)))),
            None => IS_ASKED_FOR.set(false),
        }
    });
}
