//! The page's own part of the catalogue, and the language that it is shown in.

pub mod act;
pub mod decide;
pub mod editor;
pub mod effort;
pub mod formulas;
pub mod lab;
pub mod learn;
pub mod map;
pub mod plan;
pub mod rank;
pub mod review;
pub mod search;
pub mod share;
pub mod shell;

use crate::browser::remembered;
use crate::unsubscribe::unsubscribing;
use freightfront::{Lang, Text};
use leptos::prelude::*;

const KEY: &str = "language";

thread_local! {
    static LANG: ArcRwSignal<Lang> = {
        let wanted = remembered::get(KEY).or_else(|| window().navigator().language()).unwrap_or_default();
        ArcRwSignal::new(if wanted.starts_with("zh") { Lang::Zh } else { Lang::En })
    };
}

/// Whatever reads this follows the language switch.
pub fn lang() -> Lang {
    LANG.with(|lang| lang.try_get()).unwrap_or_default()
}

pub fn set_lang(lang: Lang) {
    remembered::set(KEY, if lang == Lang::Zh { "zh" } else { "en" });
    LANG.with(|current| current.set(lang));
}

/// The text in the present language.
pub fn tr(text: &Text) -> String {
    text.get(lang()).into()
}

/// The text as a child or an attribute that follows the language switch.
pub fn t(text: Text) -> impl Fn() -> String + Clone + Send + Sync {
    unsubscribing(move || tr(&text))
}

/// A child whose text changes. Leptos compiles its rendering anew for each closure's type, so these all share one.
pub fn live(text: impl Fn() -> Text + Send + 'static) -> impl Fn() -> String + Send {
    fn erased(text: Box<dyn Fn() -> Text + Send>) -> impl Fn() -> String + Send {
        move || tr(&text())
    }
    erased(Box::new(text))
}
