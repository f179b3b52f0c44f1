//! Downloads and the clipboard.

use super::log_failure;
use crate::text::shell as say;
use crate::widgets::toast;
use js_sys::{Array, Uint8Array};
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::time::Duration;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, ClipboardEvent, HtmlAnchorElement, Url};

pub fn download(name: &str, bytes: &[u8]) {
    download_array(name, &bytes.into());
}

pub fn download_array(name: &str, bytes: &Uint8Array) {
    match Blob::new_with_u8_array_sequence(&Array::of1(bytes)) {
        Ok(blob) => download_blob(name, &blob),
        Err(_) => toast::warn(say::DOWNLOAD_FAILED),
    }
}

pub fn download_blob(name: &str, blob: &Blob) {
    // Without a type, a browser may take the file for text and add ".txt" to its name.
    let typed = blob.slice_with_f64_and_f64_and_content_type(0.0, blob.size(), "application/octet-stream");
    let address = typed.and_then(|blob| Url::create_object_url_with_blob(&blob));
    let (Ok(address), Ok(anchor)) = (address, document().create_element("a")) else {
        return toast::warn(say::DOWNLOAD_FAILED);
    };
    let anchor: HtmlAnchorElement = anchor.unchecked_into();
    anchor.set_href(&address);
    anchor.set_download(name);
    anchor.click();
    set_timeout(
        move || log_failure("free a download", Url::revoke_object_url(&address)),
        Duration::from_secs(30),
    );
}

/// Calls back with whether the text was copied: a page on plain http has no clipboard.
pub fn copy(text: &str, then: impl FnOnce(bool) + 'static) {
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        return then(false);
    }
    let written = JsFuture::from(clipboard.write_text(text));
    spawn_local(async move { then(written.await.is_ok()) });
}

pub fn pasted_text(event: &ClipboardEvent) -> String {
    event.clipboard_data().and_then(|clipboard| clipboard.get_data("text/plain").ok()).unwrap_or_default()
}
