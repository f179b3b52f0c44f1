//! Turns pointer, wheel and key events on a canvas into gestures, tips and changes of view.

use super::ZOOM_STEP;
use super::painter::Painter;
use crate::browser::log_failure;
use crate::widgets::gestures::{Drag, Gesture, Motion, Pointers};
use freightfront::Text;
use freightfront::charts::Subject;
use leptos::ev::{KeyboardEvent, PointerEvent, WheelEvent};
use leptos::prelude::*;

/// How many pixels from a mark still count as on it.
const MOUSE_REACH: f64 = 8.0;
const FINGER_REACH: f64 = 18.0;
/// The drag, in pixels, that an arrow key stands for.
const PAN_STEP: f64 = 30.0;
const TURN_STEP: f64 = 15.0;

/// Places are in the chart's pixels.
#[derive(Clone, Copy)]
pub struct Input {
    pub tip: RwSignal<Option<([f64; 2], Text)>>,
    /// The corners of the box being dragged.
    pub brush: RwSignal<Option<[[f64; 2]; 2]>>,
    pub hovered: RwSignal<Option<usize>>,
    /// What the mark under the pointer is about.
    pub subject: RwSignal<Option<Subject>>,
    /// Where the mark that is being dragged has got to.
    pub carried: RwSignal<Option<[f64; 2]>>,
    /// The `pick` of the mark that was pressed.
    grabbed: StoredValue<Option<usize>>,
    painter: Painter,
    pointers: StoredValue<Pointers>,
    drag: Signal<Drag>,
    on: Option<Callback<Gesture>>,
}

impl Input {
    pub fn new(painter: Painter, drag: Signal<Drag>, on: Option<Callback<Gesture>>) -> Self {
        Input {
            tip: RwSignal::default(),
            brush: RwSignal::default(),
            hovered: RwSignal::default(),
            subject: RwSignal::default(),
            carried: RwSignal::default(),
            grabbed: StoredValue::default(),
            painter,
            pointers: StoredValue::default(),
            drag,
            on,
        }
    }

    pub fn press(self, event: &PointerEvent) {
        if let Some(canvas) = self.painter.canvas.get_untracked().filter(|_| event.button() == 0) {
            log_failure("follow the pointer", canvas.set_pointer_capture(event.pointer_id()));
            self.pointers.write_value().press(event.pointer_id(), self.painter.place(event));
            let grabs = self.drag.get_untracked() == Drag::Marks;
            self.grabbed.set_value(grabs.then(|| self.under(event)).flatten());
        }
    }

    fn under(self, event: &PointerEvent) -> Option<usize> {
        let reach = if event.pointer_type() == "mouse" { MOUSE_REACH } else { FINGER_REACH };
        self.point_at(Some(self.painter.place(event)), reach)
    }

    pub fn pointer_move(self, event: &PointerEvent) {
        let at = self.painter.place(event);
        let motion = self.pointers.write_value().shift(event.pointer_id(), at);
        let is_carrying = matches!(motion, Motion::Drag { .. }) && self.grabbed.get_value().is_some();
        let is_pointing = is_carrying || matches!(motion, Motion::Hover | Motion::Still);
        self.point_at(is_pointing.then_some(at), MOUSE_REACH);
        match (motion, self.painter.is_map.get_untracked(), self.drag.get_untracked()) {
            _ if is_carrying => self.carried.set(Some(at)),
            (Motion::Pinch { factor, about }, true, _) => self.painter.zoom(factor, Some(about)),
            (Motion::Drag { by, .. }, true, _) => self.painter.pan(by),
            (Motion::Drag { by, .. }, _, Drag::Turn) => self.emit(Gesture::Turn(by)),
            (Motion::Drag { from, .. }, _, Drag::Brush) => self.brush.set(Some([from, at])),
            _ => {}
        }
    }

    pub fn release(self, event: &PointerEvent) {
        let (clicked, corners) =
            (self.pointers.write_value().release(event.pointer_id()), self.brush.write().take());
        let projection = self.painter.with_drawing(|drawing| drawing.projection);
        let carried = self.carried.write().take().zip(self.grabbed.get_value());
        if clicked {
            if let Some(pick) = self.under(event) {
                self.emit(Gesture::Pick(pick));
            }
            self.emit(Gesture::Select(self.subject.get_untracked()));
        } else if let Some(((at, pick), projection)) = carried.zip(projection) {
            self.emit(Gesture::Drop { pick, to: projection.value(at), onto: self.under(event) });
        } else if let Some((corners, projection)) = corners.zip(projection) {
            self.emit(Gesture::Brush(corners.map(|corner| projection.value(corner))));
        }
    }

    pub fn cancel(self, event: &PointerEvent) {
        self.pointers.write_value().release(event.pointer_id());
        self.brush.set(None);
        self.carried.set(None);
    }

    /// A finger leaves after every tap, and its tip should stay.
    pub fn leave(self, event: &PointerEvent) {
        if event.pointer_type() == "mouse" {
            self.point_at(None, 0.0);
        }
    }

    /// A bare wheel scrolls the page, unless the map has been clicked.
    pub fn wheel(self, event: &WheelEvent) {
        let canvas = self.painter.canvas.get_untracked();
        let focused = canvas.is_some_and(|canvas| canvas.matches(":focus").unwrap_or(false));
        if self.painter.is_map.get_untracked() && (event.ctrl_key() || focused) {
            event.prevent_default();
            self.painter
                .zoom((-event.delta_y().clamp(-60.0, 60.0) / 200.0).exp(), Some(self.painter.place(event)));
        }
    }

    pub fn key(self, event: &KeyboardEvent) {
        let way = match event.key().as_str() {
            "ArrowLeft" => [-1.0, 0.0],
            "ArrowRight" => [1.0, 0.0],
            "ArrowUp" => [0.0, -1.0],
            "ArrowDown" => [0.0, 1.0],
            "+" | "=" if self.painter.is_map.get_untracked() && !event.ctrl_key() && !event.meta_key() => {
                return self.painter.zoom(ZOOM_STEP, None);
            }
            "-" if self.painter.is_map.get_untracked() && !event.ctrl_key() && !event.meta_key() => {
                return self.painter.zoom(1.0 / ZOOM_STEP, None);
            }
            _ => return,
        };
        event.prevent_default();
        match self.drag.get_untracked() {
            _ if self.painter.is_map.get_untracked() => self.painter.pan(way.map(|part| -PAN_STEP * part)),
            Drag::Turn if event.shift_key() => self.emit(Gesture::Turn(way.map(|part| TURN_STEP * part))),
            _ => self.emit(Gesture::Step((way[0] + way[1]) as isize)),
        }
    }

    fn emit(self, gesture: Gesture) {
        if let Some(on) = self.on {
            on.run(gesture);
        }
    }

    /// Shows the tip of the mark within reach of a place, and gives its `pick`.
    fn point_at(self, at: Option<[f64; 2]>, reach: f64) -> Option<usize> {
        let index = self.painter.with_drawing(|drawing| drawing.mark_at(at?, reach)).flatten();
        let (pick, words, subject) = self.painter.chart.with_untracked(|chart| {
            let mark = index.and_then(|index| chart.marks.get(index));
            (
                mark.and_then(|mark| mark.pick),
                mark.map(|mark| mark.tip.clone()),
                mark.map(|mark| mark.subject),
            )
        });
        self.subject.set(subject.filter(|&subject| subject != Subject::default()));
        self.tip.set(at.zip(words.filter(|words| !words.is_empty())));
        if self.hovered.get_untracked() != pick {
            self.hovered.set(pick);
            self.emit(Gesture::Hover(pick));
        }
        pick
    }
}
