//! Closures in views that are made anew at each report of a run.

use leptos::prelude::*;
use leptos::reactive::graph::{Observer, Subscriber};

/// Makes a view's closure let go of its signals when the view ends.
/// Leptos leaves it on their lists, so a signal that outlives many such views would grow without end.
pub fn unsubscribing<T>(read: impl Fn() -> T + Clone + Send + Sync) -> impl Fn() -> T + Clone + Send + Sync {
    move || {
        unsubscribe_on_cleanup();
        read()
    }
}

fn unsubscribe_on_cleanup() {
    if let Some(observer) = Observer::get() {
        on_cleanup(move || observer.clear_sources(&observer));
    }
}
