//! Frames without axes: maps and diagrams.

use super::geometry::{Projection, Rect, extent, round_step};
use super::{MARGIN, Pen, Setting, View};
use crate::charts::{Ink, Mark};
use crate::scenario::schema::amount;
use crate::text::common;

/// Fits the marks in true proportions, and then moves them by the view.
pub(super) fn fit(marks: &[Mark], room: Rect, view: View) -> Projection {
    let extents = [0, 1].map(|axis| extent(marks, axis).unwrap_or([0.0; 2]));
    let inner = room.grown(-32.0).size();
    let needed = [0, 1].map(|axis| (extents[axis][1] - extents[axis][0]) / inner[axis]);
    let per_pixel = Some(needed[0].max(needed[1])).filter(|&scale| scale > 0.0).unwrap_or(0.01) / view.zoom;
    let ranges = [(0, 1.0), (1, -1.0)].map(|(axis, way): (usize, f64)| {
        let middle = 0.5 * (extents[axis][0] + extents[axis][1]) - way * view.pan[axis] * per_pixel;
        [-0.5, 0.5].map(|side| middle + way * side * room.size()[axis] * per_pixel)
    });
    Projection { plot: room, ranges }
}

pub(super) fn blank([x, y]: [[f64; 2]; 2], square: bool, room: Rect) -> Projection {
    let mut plot = room.grown(-MARGIN);
    if square {
        let spans = [x, y].map(|[from, to]| (to - from).abs().max(1e-12));
        let scale = (plot.size()[0] / spans[0]).min(plot.size()[1] / spans[1]);
        plot = Rect::around(plot.middle(), spans.map(|span| span * scale));
    }
    Projection { plot, ranges: [x, [y[1], y[0]]] }
}

/// Returns the box that it takes.
pub(super) fn scale_bar(projection: &Projection, room: Rect, pen: &mut Pen) -> Rect {
    let per_pixel = projection.value([1.0, 0.0])[0] - projection.value([0.0; 2])[0];
    let km = round_step(40.0 * per_pixel);
    let caption = amount(km, &common::UNIT_KM);
    let caption = caption.get(pen.stage.lang);
    let (left, right, y) = (MARGIN, MARGIN + km / per_pixel, room.high[1] - MARGIN);
    let taken = Rect::between([left - 3.0, y - 11.0], [right + 9.0 + pen.width(caption), y + 5.0]);
    pen.fill(taken, Ink::Paper, 0.8);
    for ends in [[left, y - 5.0], [left, y], [right, y], [right, y - 5.0]].windows(2) {
        pen.rule(ends[0], ends[1], Ink::Muted);
    }
    pen.write([right + 6.0, y - 3.0], caption, Setting::From, Ink::Muted);
    taken
}
