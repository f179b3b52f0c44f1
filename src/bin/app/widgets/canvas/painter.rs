//! Keeps a canvas painted as its chart, box, language, theme and zoom change.

use super::tween::tween;
use crate::text;
use crate::widgets::earth;
use crate::widgets::street_map::Tiles;
use crate::widgets::surface::{self, SizeObserver};
use freightfront::charts::drawing::{Drawing, FONT_SIZE, View};
use freightfront::charts::{Chart, Frame};
use leptos::ev::MouseEvent;
use leptos::html;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Painter {
    pub chart: Signal<Chart>,
    pub is_map: Memo<bool>,
    pub is_on_globe: Memo<bool>,
    pub tiles: Tiles,
    pub frame: NodeRef<html::Div>,
    pub canvas: NodeRef<html::Canvas>,
    /// Of the frame, in CSS pixels.
    pub size: RwSignal<[f64; 2]>,
    pub view: RwSignal<View>,
    drawing: StoredValue<Option<Drawing>>,
    /// CSS pixels to one of the chart's. The style sheet magnifies a chart by giving its box a larger font.
    scale: StoredValue<f64>,
}

impl Painter {
    pub fn new(chart: Signal<Chart>, animate: bool) -> Self {
        let painter = Painter {
            chart,
            is_map: Memo::new(move |_| matches!(chart.read().frame, Frame::Ground { .. })),
            is_on_globe: Memo::new(move |_| {
                matches!(chart.read().frame, Frame::Ground { globe: Some(_), .. })
            }),
            tiles: Tiles::new(),
            frame: NodeRef::new(),
            canvas: NodeRef::new(),
            size: RwSignal::default(),
            view: RwSignal::default(),
            drawing: StoredValue::new(None),
            scale: StoredValue::new(1.0),
        };
        let (observer, tween) = (StoredValue::new_local(None), animate.then(|| tween(chart)));
        painter.frame.on_load(move |element| {
            observer.set_value(SizeObserver::new(element.into(), move |now| _ = painter.size.try_set(now)));
        });
        Effect::new(move || {
            if painter.is_on_globe.get() {
                earth::fetch();
            }
        });
        Effect::new(move || match tween.and_then(|tween| tween.get()) {
            Some(between) => painter.paint(&between),
            None => chart.with(|chart| painter.paint(chart)),
        });
        painter
    }

    fn paint(self, chart: &Chart) {
        let (Some(canvas), Some(frame), size) = (self.canvas.get(), self.frame.get(), self.size.get()) else {
            return;
        };
        let style = window().get_computed_style(&frame).ok().flatten();
        let font = style.and_then(|style| {
            style.get_property_value("font-size").ok()?.trim_end_matches("px").parse().ok()
        });
        let (scale, (theme, ratio)) = (font.map_or(1.0, |font: f64| font / FONT_SIZE), surface::screen());
        if size.iter().all(|&side| side > 0.0) {
            let look = (text::lang(), theme, ratio * scale);
            self.scale.set_value(scale);
            self.drawing.set_value(surface::paint(
                &canvas,
                chart,
                size.map(|side| side / scale),
                self.view.get(),
                look,
                Some(self.tiles),
            ));
        }
    }

    /// `None` until there is a picture.
    pub fn with_drawing<T>(self, read: impl FnOnce(&Drawing) -> T) -> Option<T> {
        self.drawing.with_value(|drawing| drawing.as_ref().map(read))
    }

    /// Where the event is, in the chart's pixels.
    pub fn place(self, event: &MouseEvent) -> [f64; 2] {
        [event.offset_x(), event.offset_y()].map(|part| f64::from(part) / self.scale.get_value())
    }

    pub fn to_css(self, at: [f64; 2]) -> [f64; 2] {
        at.map(|part| part * self.scale.get_value())
    }

    /// About a place, or else the middle.
    pub fn zoom(self, factor: f64, at: Option<[f64; 2]>) {
        let middle = self.with_drawing(|drawing| drawing.projection.plot.middle());
        let about = at.zip(middle).map_or([0.0; 2], |(at, middle)| [at[0] - middle[0], at[1] - middle[1]]);
        self.view.update(|view| *view = view.zoomed(factor, about));
    }

    pub fn pan(self, by: [f64; 2]) {
        self.view.update(|view| view.pan = [view.pan[0] + by[0], view.pan[1] + by[1]]);
    }
}
