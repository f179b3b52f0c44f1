//! A chart on a canvas that follows its box and answers pointer and keys.

mod input;
mod painter;
mod tween;

use super::gestures::{Drag, Gesture};
use super::street_map::Credit;
use crate::text::{shell as say, t, tr};
use freightfront::Text;
use freightfront::charts::Chart;
use freightfront::charts::drawing::{FONT_SIZE, View};
use input::Input;
use leptos::prelude::*;
use painter::Painter;

/// How much a zoom button magnifies.
const ZOOM_STEP: f64 = 1.6;

/// The box's height comes from the style sheet, unless the chart's rows need more.
#[component]
pub fn Canvas(
    #[prop(into)] chart: Signal<Chart>,
    /// For those who cannot see it.
    #[prop(into)]
    label: Signal<Text>,
    #[prop(optional_no_strip)] on: Option<Callback<Gesture>>,
    #[prop(optional, into)] drag: Signal<Drag>,
    /// Dots with the same `pick` glide from one chart to the next.
    #[prop(optional)]
    animate: bool,
) -> impl IntoView {
    let painter = Painter::new(chart, animate);
    let input = Input::new(painter, drag, on);
    view! {
        <div class="chart" node_ref=painter.frame style:--least=move || format!("{}em", chart.read().least_height() / FONT_SIZE)>
            <canvas
                node_ref=painter.canvas
                role="img"
                aria-label=move || tr(&label.read())
                tabindex=move || (on.is_some() || painter.is_map.get()).then_some("0")
                class:picking=move || input.hovered.get().is_some() || (on.is_some() && input.subject.get().is_some())
                class:grabbing=move || matches!(drag.get(), Drag::Turn | Drag::Marks) || painter.view.get().zoom != 1.0
                on:pointerdown=move |event| input.press(&event)
                on:pointermove=move |event| input.pointer_move(&event)
                on:pointerup=move |event| input.release(&event)
                on:pointercancel=move |event| input.cancel(&event)
                on:pointerleave=move |event| input.leave(&event)
                on:blur=move |_| _ = input.tip.try_set(None)
                on:wheel=move |event| input.wheel(&event)
                on:keydown=move |event| input.key(&event)
            ></canvas>
            {move || painter.is_map.get().then(|| zoom_buttons(painter))}
            {move || painter.is_on_globe.get().then(|| view! { <Credit tiles=painter.tiles /> })}
            {move || input.brush.get().map(|corners| marquee(corners.map(|corner| painter.to_css(corner))))}
            {move || input.carried.get().map(|at| carried(painter.to_css(at)))}
            {move || input.tip.get().map(|(at, words)| tooltip(painter.to_css(at), painter.size.get(), words))}
        </div>
    }
}

fn pixels(length: f64) -> String {
    format!("{length}px")
}

fn zoom_buttons(painter: Painter) -> impl IntoView {
    view! {
        <div class="zoom">
            <button aria-label=t(say::ZOOM_IN) on:click=move |_| painter.zoom(ZOOM_STEP, None)>"+"</button>
            <button aria-label=t(say::ZOOM_OUT) on:click=move |_| painter.zoom(1.0 / ZOOM_STEP, None)>"−"</button>
            <button aria-label=t(say::ZOOM_RESET) on:click=move |_| painter.view.set(View::default())>"⌂"</button>
        </div>
    }
}

fn marquee([a, b]: [[f64; 2]; 2]) -> impl IntoView {
    let [left, top] = [0, 1].map(|axis| pixels(a[axis].min(b[axis])));
    let [width, height] = [0, 1].map(|axis| pixels((a[axis] - b[axis]).abs()));
    view! { <div class="marquee" style:left=left style:top=top style:width=width style:height=height></div> }
}

fn carried(at: [f64; 2]) -> impl IntoView {
    view! { <div class="carried" style:left=pixels(at[0]) style:top=pixels(at[1])></div> }
}

fn tooltip(at: [f64; 2], size: [f64; 2], words: Text) -> impl IntoView {
    let [across, down] = [0, 1].map(|axis| at[axis] / size[axis]);
    view! { <div class="tip" class:low={down > 0.5} style:--across=across.to_string() style:left=pixels(at[0]) style:top=pixels(at[1])>{t(words)}</div> }
}
