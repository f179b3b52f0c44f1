//! A chart on a canvas that follows its box and answers pointer and keys.

use super::gestures::{Drag, Gesture, Motion, Pointers};
use super::surface::{self, Watcher};
use crate::browser::matches_media;
use crate::text::{self, shell as say, t, tr};
use freightfront::Text;
use freightfront::charts::drawing::{Drawing, View};
use freightfront::charts::{Chart, Frame};
use leptos::ev::{KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};
use leptos::html;
use leptos::prelude::*;

/// Milliseconds that an animated change takes.
const TWEEN: f64 = 600.0;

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
    let (frame, canvas) = (NodeRef::<html::Div>::new(), NodeRef::<html::Canvas>::new());
    let (size, view) = (RwSignal::new([0.0; 2]), RwSignal::new(View::default()));
    let (drawing, watcher) = (StoredValue::new(None::<Drawing>), StoredValue::new_local(None));
    let (tip, brush) = (RwSignal::new(None::<([f64; 2], Text)>), RwSignal::new(None::<[[f64; 2]; 2]>));
    let (pointers, hovered) = (StoredValue::new(Pointers::default()), RwSignal::new(None));
    let is_map = Memo::new(move |_| matches!(chart.read().frame, Frame::Ground { .. }));
    let tween = animate.then(|| tween(chart));
    // The style sheet magnifies a chart by giving its box a larger font than the usual 12 pixels.
    let scale = StoredValue::new(1.0);

    frame.on_load(move |element| {
        watcher.set_value(Watcher::new(element.into(), move |now| _ = size.try_set(now)));
    });
    Effect::new(move || {
        let (Some(canvas), Some(frame), [width, height]) = (canvas.get(), frame.get(), size.get()) else {
            return;
        };
        let style = window().get_computed_style(&frame).ok().flatten();
        let font = style.and_then(|style| {
            style.get_property_value("font-size").ok()?.trim_end_matches("px").parse().ok()
        });
        let (larger, (theme, ratio)) = (font.map_or(1.0, |font: f64| font / 12.0), surface::screen());
        let look = (text::lang(), theme, ratio * larger);
        let paint = |chart: &Chart| {
            surface::paint(&canvas, chart, [width / larger, height / larger], view.get(), look)
        };
        if width > 0.0 && height > 0.0 {
            scale.set_value(larger);
            drawing.set_value(
                tween
                    .and_then(|tween| tween.get())
                    .map_or_else(|| chart.with(paint), |between| paint(&between)),
            );
        }
    });

    let tell = move |gesture| on.iter().for_each(|on| on.run(gesture));
    let place = move |event: &MouseEvent| {
        [event.offset_x(), event.offset_y()].map(|part| f64::from(part) / scale.get_value())
    };
    let zoom = move |factor: f64, at: Option<[f64; 2]>| {
        let middle =
            drawing.with_value(|drawing| drawing.as_ref().map(|drawing| drawing.projection.plot.middle()));
        let about = at.zip(middle).map_or([0.0; 2], |(at, middle)| [at[0] - middle[0], at[1] - middle[1]]);
        view.update(|view| *view = view.zoomed(factor, about));
    };
    let pan = move |by: [f64; 2]| view.update(|view| view.pan = [view.pan[0] + by[0], view.pan[1] + by[1]]);
    let point_at = move |at: Option<[f64; 2]>, reach: f64| {
        let index = drawing.with_value(|drawing| drawing.as_ref()?.mark_at(at?, reach));
        let mark = index.and_then(|index| {
            chart.read_untracked().marks.get(index).map(|mark| (mark.pick, mark.tip.clone()))
        });
        let (pick, words) = mark.unwrap_or_default();
        tip.set(at.filter(|_| !words.is_empty()).map(|at| (at.map(|part| part * scale.get_value()), words)));
        if hovered.get_untracked() != pick {
            hovered.set(pick);
            tell(Gesture::Hover(pick));
        }
        pick
    };
    let press = move |event: PointerEvent| {
        if event.button() == 0 {
            drop(canvas.get_untracked().map(|canvas| canvas.set_pointer_capture(event.pointer_id())));
            pointers.write_value().press(event.pointer_id(), place(&event));
        }
    };
    let shift = move |event: PointerEvent| {
        let at = place(&event);
        let motion = pointers.write_value().shift(event.pointer_id(), at);
        point_at(matches!(motion, Motion::Hover | Motion::Still).then_some(at), 8.0);
        match (motion, is_map.get_untracked(), drag.get_untracked()) {
            (Motion::Pinch { factor, about }, true, _) => zoom(factor, Some(about)),
            (Motion::Drag { by, .. }, true, _) => pan(by),
            (Motion::Drag { by, .. }, _, Drag::Turn) => tell(Gesture::Turn(by)),
            (Motion::Drag { from, .. }, _, Drag::Brush) => brush.set(Some([from, at])),
            _ => {}
        }
    };
    let release = move |event: PointerEvent| {
        let (clicked, corners) = (pointers.write_value().release(event.pointer_id()), brush.write().take());
        let reach = if event.pointer_type() == "mouse" { 8.0 } else { 18.0 };
        if let Some(pick) = clicked.then(|| point_at(Some(place(&event)), reach)).flatten() {
            tell(Gesture::Pick(pick));
        }
        let projection = drawing.with_value(|drawing| drawing.as_ref().map(|drawing| drawing.projection));
        if let Some((corners, projection)) = corners.zip(projection).filter(|_| !clicked) {
            tell(Gesture::Brush(corners.map(|corner| projection.value(corner))));
        }
    };
    let cancel = move |event: PointerEvent| {
        pointers.write_value().release(event.pointer_id());
        brush.set(None);
    };
    // A bare wheel scrolls the page, unless the map has been clicked.
    let wheel = move |event: WheelEvent| {
        let focused = canvas.get_untracked().is_some_and(|canvas| canvas.matches(":focus").unwrap_or(false));
        if is_map.get_untracked() && (event.ctrl_key() || focused) {
            event.prevent_default();
            zoom((-event.delta_y().clamp(-60.0, 60.0) / 200.0).exp(), Some(place(&event)));
        }
    };
    let key = move |event: KeyboardEvent| {
        let way = match event.key().as_str() {
            "ArrowLeft" => [-1.0, 0.0],
            "ArrowRight" => [1.0, 0.0],
            "ArrowUp" => [0.0, -1.0],
            "ArrowDown" => [0.0, 1.0],
            _ => return,
        };
        event.prevent_default();
        match drag.get_untracked() {
            _ if is_map.get_untracked() => pan(way.map(|part| -30.0 * part)),
            Drag::Turn if event.shift_key() => tell(Gesture::Turn(way.map(|part| 15.0 * part))),
            _ => tell(Gesture::Step((way[0] + way[1]) as isize)),
        }
    };
    let pixels = |length: f64| format!("{length}px");
    let tooltip = move |(at, words): ([f64; 2], Text)| {
        let [across, down] = [0, 1].map(|axis| at[axis] / size.get()[axis]);
        view! { <div class="tip" class:low={down > 0.5} style:--across=across.to_string() style:left=pixels(at[0]) style:top=pixels(at[1])>{t(words)}</div> }
    };
    let marquee = move |[a, b]: [[f64; 2]; 2]| {
        let [left, top] = [0, 1].map(|axis| pixels(a[axis].min(b[axis]) * scale.get_value()));
        let [width, height] = [0, 1].map(|axis| pixels((a[axis] - b[axis]).abs() * scale.get_value()));
        view! { <div class="marquee" style:left=left style:top=top style:width=width style:height=height></div> }
    };
    let zoomers = move || {
        view! {
            <div class="zoom">
                <button aria-label=t(say::ZOOM_IN) on:click=move |_| zoom(1.6, None)>"+"</button>
                <button aria-label=t(say::ZOOM_OUT) on:click=move |_| zoom(1.0 / 1.6, None)>"−"</button>
                <button aria-label=t(say::ZOOM_RESET) on:click=move |_| view.set(View::default())>"⌂"</button>
            </div>
        }
    };
    view! {
        <div class="chart" node_ref=frame style:--least=move || format!("{}em", chart.read().least_height() / 12.0)>
            <canvas
                node_ref=canvas
                role="img"
                aria-label=move || tr(&label.read())
                tabindex=move || (on.is_some() || is_map.get()).then_some("0")
                class:picking=move || hovered.get().is_some()
                class:grabbing=move || drag.get() == Drag::Turn || view.get().zoom != 1.0
                on:pointerdown=press
                on:pointermove=shift
                on:pointerup=release
                on:pointercancel=cancel
                on:pointerleave=move |event| _ = (event.pointer_type() == "mouse").then(|| point_at(None, 0.0))
                on:blur=move |_| drop(tip.try_set(None))
                on:wheel=wheel
                on:keydown=key
            ></canvas>
            {move || is_map.get().then(zoomers)}
            {move || brush.get().map(marquee)}
            {move || tip.get().map(tooltip)}
        </div>
    }
}

/// The picture on the way to the latest chart; `None` once it has arrived.
fn tween(chart: Signal<Chart>) -> Signal<Option<Chart>> {
    let (leaving, tick) = (RwSignal::new(None::<(Chart, f64)>), ArcTrigger::new());
    Effect::new(move |earlier: Option<Chart>| {
        let moving = earlier.filter(|earlier| {
            *earlier != *chart.read() && !matches_media("(prefers-reduced-motion: reduce)")
        });
        leaving.set(moving.map(|earlier| (earlier, js_sys::Date::now())));
        chart.get()
    });
    Signal::derive(move || {
        let leaving = leaving.read();
        let (earlier, started) = leaving.as_ref()?;
        let share =
            Some((js_sys::Date::now() - started) / TWEEN).filter(|share| (0.0..1.0).contains(share))?;
        let next = tick.clone();
        tick.track();
        request_animation_frame(move || next.notify());
        Some(chart.read().arriving_from(earlier, share * share * (3.0 - 2.0 * share)))
    })
}
