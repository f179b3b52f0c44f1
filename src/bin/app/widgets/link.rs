//! A link to copy or to scan.

use crate::browser::transfer::copy;
use crate::text::{share as say, t, tr};
use leptos::prelude::*;
use qrcodegen::{QrCode, QrCodeEcc};

/// With `copy_now`, the link is on the clipboard as soon as it shows.
#[component]
pub fn LinkBox(link: String, #[prop(optional)] copy_now: bool) -> impl IntoView {
    let (copied, code) = (RwSignal::new(None), qr_code(&link));
    let link = StoredValue::new(link);
    let copy_link = move || copy(&link.read_value(), move |done| _ = copied.try_set(Some(done)));
    if copy_now {
        copy_link();
    }
    view! {
        <div class="link-box">
            <div class="row">
                <input readonly aria-label=t(say::LINK) prop:value=link.get_value()
                    on:focus={move |event| event_target::<web_sys::HtmlInputElement>(&event).select()} />
                <button class="primary" on:click=move |_| copy_link()>{t(say::COPY)}</button>
            </div>
            <p role="status">{move || copied.get().map(|done| tr(&if done { say::COPIED } else { say::COPY_BY_HAND }))}</p>
            {code}
        </div>
    }
}

/// `None` if the link does not fit in one.
fn qr_code(link: &str) -> Option<AnyView> {
    const QUIET_ZONE: i32 = 4;
    let code = QrCode::encode_text(link, QrCodeEcc::Low).ok()?;
    let modules = (0..code.size() * code.size()).map(|at| (at % code.size(), at / code.size()));
    let path: String =
        modules.filter(|&(x, y)| code.get_module(x, y)).map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    let side = code.size() + 2 * QUIET_ZONE;
    let picture = view! {
        <svg class="qr" role="img" aria-label=t(say::QR_CODE) viewBox=format!("-{QUIET_ZONE} -{QUIET_ZONE} {side} {side}")
            width={(3 * side).max(220)}>
            <path d=path />
        </svg>
    };
    Some(picture.into_any())
}
