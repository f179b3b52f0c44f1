//! The page. `docs/architecture.md` shows how its parts fit.

mod browser;
mod lab;
mod learn;
mod passing;
mod plan;
mod route;
mod shell;
mod text;
mod widgets;

use leptos::prelude::*;

fn main() {
    std::panic::set_hook(Box::new(|panic| {
        leptos::logging::error!("{panic}");
        // The style sheet then shows the notice that index.html holds for this.
        drop(document().body().map(|body| body.set_attribute("data-crashed", "")));
    }));
    if let Some(splash) = document().get_element_by_id("splash") {
        splash.remove();
    }
    mount_to_body(shell::Shell);
}
