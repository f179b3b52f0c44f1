//! Which pane the URL's fragment names.

use crate::browser::log_failure;
use leptos::prelude::*;

#[derive(Clone, Debug, PartialEq)]
pub enum Route {
    Plan,
    /// A shared plan, by its fragment.
    Link(String),
    /// `#learn/…`, with what follows the slash.
    Learn(String),
    /// `#lab/…`, likewise.
    Lab(String),
    /// `#rank/…`, likewise.
    Rank(String),
}

impl Route {
    fn current() -> Self {
        let hash = location().hash().expect("a page may read its own address");
        let fragment = hash.trim_start_matches('#');
        match fragment.split_once('/').unwrap_or((fragment, "")) {
            ("" | "plan", _) => Route::Plan,
            ("learn", rest) => Route::Learn(rest.into()),
            ("lab", rest) => Route::Lab(rest.into()),
            ("rank", rest) => Route::Rank(rest.into()),
            _ => Route::Link(fragment.into()),
        }
    }

    /// Follows the address bar.
    pub fn watch() -> Memo<Route> {
        let changed = Trigger::new();
        window_event_listener(leptos::ev::hashchange, move |_| changed.notify());
        Memo::new(move |_| {
            changed.track();
            Route::current()
        })
    }
}

/// Adds a step to the browser's history.
pub fn go(fragment: &str) {
    log_failure("change the address", location().set_hash(fragment));
}

/// Takes the place of the present step in the browser's history.
pub fn replace(fragment: &str) {
    log_failure("change the address", location().replace(&link(fragment)));
}

/// The whole address of a fragment, to send to someone.
pub fn link(fragment: &str) -> String {
    let address = location().href().expect("a page may read its own address");
    format!("{}#{fragment}", address.split(['#', '?']).next().unwrap_or_default())
}
