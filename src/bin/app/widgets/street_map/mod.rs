//! Street maps from a tile server. They are off until the user turns them on, and no link or file holds that choice.

mod tiles;

pub use tiles::Tiles;

use super::{Dialog, Field, Part, on_demand};
use crate::browser::remembered;
use crate::text::{live, map as say, t};
use freightfront::Text;
use freightfront::charts::drawing::Tile;
use leptos::prelude::*;

const OPENSTREETMAP: &str = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
const OPENSTREETMAP_TERMS: &str = "https://www.openstreetmap.org/copyright";
const KEYS: [&str; 3] = ["streets", "streets.address", "streets.credit"];

#[derive(Clone, PartialEq)]
struct Server {
    is_on: bool,
    /// Empty for OpenStreetMap's.
    address: String,
    /// Empty for OpenStreetMap's, whose data most other servers draw too.
    credit: String,
}

thread_local! {
    static SERVER: ArcRwSignal<Server> = {
        let [is_on, address, credit] = KEYS.map(|key| remembered::get(key).unwrap_or_default());
        ArcRwSignal::new(Server { is_on: is_on == "on", address, credit })
    };
}

impl Server {
    fn chosen() -> Self {
        SERVER.with(|server| server.get())
    }

    fn choose(self) {
        let values = [if self.is_on { "on" } else { "off" }, &self.address, &self.credit];
        KEYS.iter().zip(values).for_each(|(key, value)| remembered::set(key, value));
        SERVER.with(|server| server.set(self));
    }

    fn template(&self) -> &str {
        if self.address.is_empty() { OPENSTREETMAP } else { &self.address }
    }

    fn host(&self) -> &str {
        self.template().split('/').nth(2).unwrap_or_default()
    }
}

/// Turns street maps off at once, or on after saying what that sends.
#[component]
pub fn StreetMapSwitch() -> impl IntoView {
    let (open, is_on) = (RwSignal::new(false), Memo::new(|_| Server::chosen().is_on));
    let press = move |_| match is_on.get() {
        true => Server { is_on: false, ..Server::chosen() }.choose(),
        false => open.set(true),
    };
    view! {
        <button aria-pressed=move || is_on.get().to_string() on:click=press>{t(say::STREETS)}</button>
        <Dialog open title=say::STREETS>{on_demand(move || consent(open))}</Dialog>
    }
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(tools, fallible))]
fn consent(open: RwSignal<bool>) -> Part {
    Ok(ViewFn::from(move || view! { <Consent open /> }))
}

#[component]
fn Consent(open: RwSignal<bool>) -> impl IntoView {
    let (server, is_valid) = (RwSignal::new(Server::chosen()), RwSignal::new(true));
    let set_address = move |typed: String| {
        is_valid.set(typed.is_empty() || Tile::is_template(&typed));
        is_valid.get().then(|| server.write().address = typed).ok_or(say::BAD_ADDRESS)
    };
    let set_credit = move |typed: String| {
        server.write().credit = typed;
        Ok(())
    };
    let turn_on = move |_| {
        Server { is_on: true, ..server.get() }.choose();
        open.set(false);
    };
    view! {
        <p>{live(move || say::what_is_sent(server.read().host()))}</p>
        <div class="stacked">
            <Field label=say::ADDRESS value=Signal::derive(move || server.get().address) on_enter=set_address
                default=Text::of(OPENSTREETMAP) help=say::ADDRESS_HELP />
            <Field label=say::CREDIT value=Signal::derive(move || server.get().credit) on_enter=set_credit
                default=say::OPENSTREETMAP_CREDIT />
        </div>
        <div class="row">
            <button class="primary" disabled=move || !is_valid.get() on:click=turn_on>{t(say::TURN_ON)}</button>
            <button on:click=move |_| open.set(false)>{t(say::KEEP_OFF)}</button>
        </div>
    }
}

/// Whose map this is, in its corner.
#[component]
pub fn Credit(tiles: Tiles) -> impl IntoView {
    let words = move || {
        match Server::chosen() {
        Server { is_on: false, .. } => t(say::NATURAL_EARTH).into_any(),
        _ if tiles.have_failed.get() => t(say::TILES_FAILED).into_any(),
        Server { credit, .. } if !credit.is_empty() => credit.into_any(),
        _ => view! { <a href=OPENSTREETMAP_TERMS target="_blank" rel="noreferrer">{t(say::OPENSTREETMAP_CREDIT)}</a> }.into_any(),
    }
    };
    view! { <small class="credit">{words}</small> }
}
