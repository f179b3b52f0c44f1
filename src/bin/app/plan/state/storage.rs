//! Keeps each project in the browser's storage. A tab writes only its own records: `work/SLOT/TAB`.

use super::{Loaded, Project, Results, Status};
use crate::browser::remembered::Tab;
use crate::browser::storage;
use crate::widgets::toast;
use freightfront::Scenario;
use freightfront::share::{Description, Kept, Message, Shared, Solved};
use freightfront::sort::StableSort;
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;
use std::time::Duration;

pub const WORK: &str = "work/";
pub const NAMED: &str = "named/";
/// Of the records that tabs leave behind, the newest stay, and the newest of so many different scenarios.
const RECENT: usize = 24;
const DISTINCT: usize = 20;

#[derive(Clone, PartialEq)]
pub struct Entry {
    pub key: String,
    pub about: Description,
}

impl Entry {
    /// Newest first.
    pub async fn list(prefix: &str) -> Vec<Entry> {
        let entry =
            |(key, about): (String, String)| Some(Entry { key, about: serde_json::from_str(&about).ok()? });
        let mut entries: Vec<Entry> = storage::list(prefix).await.into_iter().filter_map(entry).collect();
        entries.stable_sort_by(|a, b| b.about.time.total_cmp(&a.about.time));
        entries
    }

    /// The newest of each scenario that is not just an example.
    pub fn distinct(entries: &[Entry]) -> Vec<Entry> {
        let mut seen = vec![None];
        let fresh = |entry: &&Entry| {
            !seen.contains(&entry.about.checksum) && {
                seen.push(entry.about.checksum);
                true
            }
        };
        entries.iter().filter(fresh).take(DISTINCT).cloned().collect()
    }

    pub async fn read(&self) -> Option<Kept> {
        Kept::from_json(&storage::get(&self.key).await?).map_err(toast::warn).ok()
    }

    pub(super) async fn prune() {
        let entries = Entry::list(WORK).await;
        let distinct = Entry::distinct(&entries);
        for entry in entries.iter().skip(RECENT).filter(|entry| !distinct.contains(entry)) {
            storage::delete(&entry.key).await;
        }
    }
}

impl Project {
    /// Says whether it was stored.
    pub fn keep(self, key: String, name: String) -> impl Future<Output = bool> {
        let kept = untrack(|| self.kept());
        let about = serde_json::to_string(&kept.describe(name, js_sys::Date::now()))
            .expect("it holds only text, numbers, lists and maps");
        async move { storage::put(&key, &about, &kept.to_json()).await }
    }

    /// Storage itself tells the user if this fails.
    fn keep_in_background(self, key: String, name: String) {
        let stored = self.keep(key, name);
        spawn_local(async move { _ = stored.await });
    }

    /// Before other data takes its place, the user's own goes to the list of earlier work.
    pub fn move_to_recent(self) {
        self.copy_to_recent(String::new());
        self.edits.forget();
        self.received.set(None);
        self.message.set(Message::default());
    }

    /// Says whether there was anything to copy: an untouched example can always be had again.
    pub(super) fn copy_to_recent(self, name: String) -> bool {
        let is_own = !untrack(|| self.data.working()).is_built_in();
        if is_own {
            self.keep_in_background(format!("{WORK}replaced/{}", js_sys::Date::now()), name);
        }
        is_own
    }

    pub fn kept(self) -> Kept {
        let (current, results) = (self.data.loaded.read().scenario.clone(), self.results.get());
        let solved = results.as_ref().and_then(|results| {
            let scenario =
                (results.loaded.scenario != current).then(|| Scenario::clone(&results.loaded.scenario));
            Some(Solved {
                scenario,
                settings: results.settings.clone(),
                outcome: (**results.outcome()?).clone(),
            })
        });
        let is_chosen = self.choice.target.read().is_some() || self.choice.is_own.get();
        let selected = self.shown().filter(|_| is_chosen).map(|(_, plan)| plan);
        let draft = self.data.invalid.get().map(|draft| Scenario::clone(&draft.scenario));
        Kept { work: Shared { selected, ..self.inputs() }, draft, solved }
    }

    pub fn restore(self, Kept { work, draft, solved }: Kept) {
        self.runner.reset(Status::Idle);
        self.choice.sent.set(None);
        self.choice.follow_recommended();
        self.data.remarks.set(Vec::new());
        self.message.set(work.message);
        self.settings.set(work.settings);
        self.choice.preferences.set(work.preferences);
        let current = self.edit(work.scenario).then(|| self.data.loaded.get_untracked());
        let results = solved.and_then(|Solved { scenario, settings, outcome }| {
            let loaded = scenario.map_or(current, |scenario| Loaded::new(Arc::new(scenario)).ok())?;
            Some(Results::complete(loaded, settings, outcome))
        });
        if let Some(draft) = draft {
            self.edit(draft);
        }
        match results {
            Some(results) => self.show(results),
            None => self.run(),
        }
        work.selected.iter().for_each(|plan| _ = self.find(plan));
    }

    /// Waits until the project has what storage held for it.
    pub(super) fn when_ready(self, then: impl FnOnce() + 'static) {
        if self.ready.get_untracked() {
            untrack(then);
        } else {
            set_timeout(move || self.when_ready(then), Duration::from_millis(20));
        }
    }

    /// Goes on from this tab's record of the slot, else from the newest of any tab if `inherit`; else does `otherwise`.
    /// From then on the project keeps itself.
    pub(super) fn resume(self, slot: &str, tab: &Tab, inherit: bool, otherwise: impl FnOnce() + 'static) {
        let (prefix, ready) = (format!("{WORK}{slot}/"), self.ready);
        let own = [Some(&tab.id), tab.earlier.as_ref()].map(|id| id.map(|id| format!("{prefix}{id}")));
        let key = StoredValue::new(format!("{prefix}{}", tab.id));
        spawn_local(async move {
            let entries = Entry::list(&prefix).await;
            let found = own.iter().flatten().find_map(|own| entries.iter().find(|entry| entry.key == *own));
            let found = found.or(entries.first().filter(|_| inherit));
            match if let Some(entry) = found { entry.read().await } else { None } {
                Some(kept) => self.restore(kept),
                None => {
                    // A record that could not be read is not written over.
                    if found.is_some() || storage::has_failed() {
                        key.write_value().push('+');
                    }
                    otherwise();
                }
            }
            ready.set(true);
        });
        let complete = Memo::new(move |_| {
            self.results.read().as_ref().and_then(|results| Some(Arc::as_ptr(results.outcome()?).addr()))
        });
        Effect::new(move || {
            self.data.loaded.track();
            self.data.invalid.track();
            self.settings.track();
            self.message.track();
            self.choice.preferences.track();
            self.choice.target.track();
            self.choice.is_own.track();
            complete.track();
            let save = move || self.keep_in_background(key.get_value(), String::new());
            // Until a link's front is here, the link itself is the better record.
            let due = ready.get() && self.choice.sent.read().is_none();
            if let Some(Ok(timer)) = due.then(|| set_timeout_with_handle(save, Duration::from_millis(100))) {
                on_cleanup(move || timer.clear());
            }
        });
    }
}
