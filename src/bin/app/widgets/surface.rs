//! Paints charts on canvas elements, and knows how large and how dark to make them.

use super::earth::earth;
use super::street_map::Tiles;
use super::toast;
use crate::browser::{log_failure, matches_media, transfer};
use crate::text::shell::DOWNLOAD_FAILED;
use freightfront::Lang;
use freightfront::charts::Chart;
use freightfront::charts::drawing::{Drawing, FONT_FAMILY, FONT_SIZE, Layer, Stage, Theme, View};
use leptos::prelude::*;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, CanvasRenderingContext2d, Element, HtmlCanvasElement, ResizeObserver};

const DARK: &str = "(prefers-color-scheme: dark)";

thread_local! {
    /// Fires when the theme or the pixel ratio may have changed.
    static SCREEN: ArcTrigger = {
        let screen = ArcTrigger::new();
        let changed = screen.clone();
        let listener = Closure::<dyn Fn()>::new(move || changed.notify()).into_js_value();
        log_failure("follow the window", window().add_event_listener_with_callback("resize", listener.unchecked_ref()));
        if let Ok(Some(list)) = window().match_media(DARK) {
            list.set_onchange(Some(listener.unchecked_ref()));
            // A list that nothing holds may be collected, and its listener with it.
            std::mem::forget(list);
        }
        screen
    };
}

/// The theme and the pixel ratio. Whatever reads them follows them.
pub fn screen() -> (Theme, f64) {
    SCREEN.with(|screen| screen.track());
    (if matches_media(DARK) { Theme::Dark } else { Theme::Light }, window().device_pixel_ratio())
}

/// `ratio` is the canvas's pixels to one of the chart's.
pub fn paint(
    canvas: &HtmlCanvasElement,
    chart: &Chart,
    size: [f64; 2],
    view: View,
    (lang, theme, ratio): (Lang, Theme, f64),
    tiles: Option<Tiles>,
) -> Option<Drawing> {
    let [width, height] = size.map(|side| (side * ratio).round() as u32);
    if [canvas.width(), canvas.height()] != [width, height] {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.set_line_join("round");
    context.set_font(&format!("{FONT_SIZE}px {FONT_FAMILY}"));
    let measure = |words: &str| context.measure_text(words).map_or(0.0, |metrics| metrics.width());
    let drawing = chart.lay_out(Stage { size, lang, view, earth: earth().as_deref(), measure: &measure });
    let mut backend = CanvasBackend::with_canvas_object(canvas.clone())?;
    let is_backed = drawing.paint(&mut backend, Layer::Backdrop, theme, ratio);
    if let Some((tiles, viewport)) = tiles.zip(drawing.viewport) {
        tiles.paint(&context, &viewport, theme, ratio);
    }
    (is_backed && drawing.paint(&mut backend, Layer::Marks, theme, ratio)).then_some(drawing)
}

/// In the light theme, at twice the size. Street maps are left out: a browser lets no page read another site's images.
pub fn download_png(name: String, chart: &Chart, [width, height]: [f64; 2], lang: Lang) {
    let save = Closure::once_into_js(move |blob: Option<Blob>| match blob {
        Some(blob) => transfer::download_blob(&name, &blob),
        None => toast::warn(DOWNLOAD_FAILED),
    });
    let started = document().create_element("canvas").ok().and_then(|canvas| {
        let (canvas, size) = (canvas.unchecked_into(), [width, height.max(chart.least_height())]);
        paint(&canvas, chart, size, View::default(), (lang, Theme::Light, 2.0), None)?;
        canvas.to_blob(save.unchecked_ref()).ok()
    });
    if started.is_none() {
        toast::warn(DOWNLOAD_FAILED);
    }
}

/// Reports an element's size until it is dropped.
pub struct SizeObserver(
    ResizeObserver,
    #[expect(dead_code, reason = "held for the observer")] Closure<dyn Fn()>,
);

impl SizeObserver {
    pub fn new(element: Element, resized: impl Fn([f64; 2]) + 'static) -> Option<Self> {
        let watched = element.clone();
        let listener = Closure::<dyn Fn()>::new(move || {
            resized([watched.client_width(), watched.client_height()].map(f64::from))
        });
        let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).ok()?;
        observer.observe(&element);
        Some(SizeObserver(observer, listener))
    }
}

impl Drop for SizeObserver {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}
