//! Animates a chart's change into the next.

use crate::browser::matches_media;
use freightfront::charts::Chart;
use leptos::prelude::*;

/// Milliseconds that a change takes.
const TWEEN: f64 = 600.0;

/// The picture on the way to the latest chart; `None` once it has arrived.
pub fn tween(chart: Signal<Chart>) -> Signal<Option<Chart>> {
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
