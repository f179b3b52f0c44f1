//! Small choices that outlast a reload. Where storage is blocked they are simply forgotten.

use super::{log_failure, property};
use leptos::prelude::*;
use web_sys::Storage;

/// This tab's own first, and then that of all tabs.
fn stores() -> impl Iterator<Item = Storage> {
    [window().session_storage(), window().local_storage()].into_iter().flatten().flatten()
}

pub fn get(key: &str) -> Option<String> {
    stores().find_map(|store| store.get_item(&format!("freightfront.{key}")).ok().flatten())
}

pub fn set(key: &str, value: &str) {
    stores().for_each(|store| {
        log_failure("remember a choice", store.set_item(&format!("freightfront.{key}"), value))
    });
}

/// Names this tab, so that two tabs never write to one record.
pub struct Tab {
    pub id: String,
    /// The tab that this one was before a reload, or was copied from.
    pub earlier: Option<String>,
}

impl Tab {
    pub fn this() -> Self {
        const KEY: &str = "freightfront.tab";
        let store = window().session_storage().ok().flatten();
        let earlier = store.as_ref().and_then(|store| store.get_item(KEY).ok().flatten());
        // A duplicated tab inherits the session's storage, so only a reload may keep the name.
        let navigation =
            window().performance().map(|performance| performance.get_entries_by_type("navigation").get(0));
        let reloaded = navigation.is_some_and(|entry| property(&entry, "type") == "reload");
        let fresh = || format!("{:x}-{:x}", js_sys::Date::now() as u64, super::fresh_seed());
        let id = earlier.clone().filter(|_| reloaded).unwrap_or_else(fresh);
        if let Some(store) = store {
            log_failure("remember this tab", store.set_item(KEY, &id));
        }
        Tab { id, earlier }
    }
}
