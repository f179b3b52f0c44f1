//! The page. `docs/architecture.md` shows how its parts fit.

mod browser;
mod file_worker;
mod formulas;
mod lab;
mod learn;
mod plan;
mod problem_code;
mod rank;
mod route;
mod shell;
mod text;
mod unsubscribe;
mod widgets;

use leptos::prelude::*;

fn main() {
    if web_sys::window().is_none() {
        return wasm_bindgen_futures::spawn_local(file_worker::start());
    }
    std::panic::set_hook(Box::new(|panic| {
        leptos::logging::error!("{panic}");
        // The style sheet then shows the notice that index.html holds for this.
        if let Some(body) = document().body() {
            browser::log_failure("show the crash notice", body.set_attribute("data-crashed", ""));
        }
    }));
    if let Some(splash) = document().get_element_by_id("splash") {
        splash.remove();
    }
    problem_code::install_first();
    mount_to_body(shell::Shell);
}
