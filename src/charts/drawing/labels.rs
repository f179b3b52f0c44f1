//! Labels that keep clear of each other and of the dots, and of lines if they can. One that finds no room is left out.

use super::geometry::{Projection, Rect};
use super::{LINE_HEIGHT, Pen, Setting};
use crate::charts::{Align, Form, Ink, Mark, Shape};

const HEIGHT: f64 = LINE_HEIGHT - 2.0;
/// The opacity of the paper behind a label.
const BACKING: f64 = 0.8;
/// A label may cover dots of up to this radius, as a crowded map has.
const SPECK: f64 = 2.5;
/// The share of the room that the dots' labels may take.
const CROWDED: f64 = 0.09;
/// Labels avoid no more segments than this, which would only take time.
const MOST_SEGMENTS: usize = 600;

/// A mark must be in the `window` to be labelled; its label may reach into the `room`.
pub(super) fn place(
    marks: &[Mark],
    projection: &Projection,
    [window, room]: [Rect; 2],
    mut taken: Vec<Rect>,
    pen: &mut Pen,
) {
    let lang = pen.stage.lang;
    let labelled = || marks.iter().filter(|mark| !mark.label.is_empty());
    let shown = |at| Some(projection.pixel(at)).filter(|&at| window.contains(at));
    for mark in labelled() {
        let words = mark.label.get(lang);
        match mark.form {
            Form::Note(at, align) => taken.extend(shown(at).map(|at| note(at, align, mark, room, pen))),
            Form::Bar(from, to) => {
                let bar = projection.bar([from, to], window);
                // A lone letter may fill its bar, or in a row of narrow bars only the W would go missing.
                let margin = if words.chars().count() == 1 { 0.0 } else { 2.0 };
                if bar.size()[1] >= HEIGHT - 3.0 && bar.size()[0] >= pen.width(words) + margin {
                    let solid = !mark.hollow && mark.opacity > 0.7;
                    let (setting, ink) =
                        if solid { (Setting::OnInk, mark.ink) } else { (Setting::Centred, Ink::Text) };
                    pen.write(bar.middle(), words, setting, ink);
                }
            }
            _ => {}
        }
    }
    let dot = |mark: &Mark| if let Form::Dot(at, _) = mark.form { shown(at) } else { None };
    let dots: Vec<Rect> = marks
        .iter()
        .filter(|mark| mark.size > SPECK)
        .filter_map(|mark| Some(Rect::around(dot(mark)?, [2.0 * mark.size; 2])))
        .collect();
    let rings: Vec<([f64; 2], f64)> =
        marks.iter().filter(|mark| mark.hollow).filter_map(|mark| Some((dot(mark)?, mark.size))).collect();
    let segments = segments(marks, projection);
    let named = uncrowded(labelled().rev().filter_map(|mark| Some((mark, dot(mark)?))).collect(), room, pen);
    for (mark, at) in named {
        let words = pen.shorten(mark.label.get(lang), 0.45 * room.size()[0]);
        let size = [pen.width(&words) + 3.0, HEIGHT];
        let ways = [
            [1.0, 0.0],
            [-1.0, 0.0],
            [0.0, -1.0],
            [0.0, 1.0],
            [1.0, -1.0],
            [-1.0, -1.0],
            [1.0, 1.0],
            [-1.0, 1.0],
        ];
        // A ring round the dot moves its label out.
        let around = rings.iter().filter(|(middle, _)| *middle == at);
        let radius = around.fold(mark.size, |radius, &(_, ring)| radius.max(ring));
        let boxes = ways.map(|way: [f64; 2]| {
            let gap = if way[0] * way[1] == 0.0 { 1.2 * radius + 2.0 } else { radius + 0.1 };
            Rect::around([0, 1].map(|axis| at[axis] + way[axis] * (gap + 0.5 * size[axis])), size)
        });
        let free = |spot: &Rect| {
            room.contains(spot.low)
                && room.contains(spot.high)
                && !taken.iter().chain(&dots).any(|other| other.meets(spot))
        };
        let is_crossed = |spot: &Rect| segments.iter().any(|&[from, to]| spot.clip(from, to).is_some());
        if let Some(spot) = boxes.into_iter().filter(free).min_by_key(is_crossed) {
            pen.fill(spot, Ink::Paper, BACKING);
            pen.write(spot.middle(), &words, Setting::Centred, Ink::Text);
            taken.push(spot);
        }
    }
}

/// Where the dots in view have too many labels to read, only depots, hubs and the like keep theirs, or none does. Zooming
/// in brings the rest back.
fn uncrowded<'a>(mut named: Vec<(&'a Mark, [f64; 2])>, room: Rect, pen: &Pen) -> Vec<(&'a Mark, [f64; 2])> {
    const ALWAYS: usize = 12;
    let fit = |named: &[(&Mark, [f64; 2])]| {
        let mut widths = named.iter().map(|(mark, _)| pen.width(mark.label.get(pen.stage.lang)));
        let mut left = CROWDED * room.size()[0] * room.size()[1] / HEIGHT;
        let fits = |width: f64| {
            left -= width;
            left >= 0.0
        };
        named.len() <= ALWAYS || widths.all(fits)
    };
    if !fit(&named) {
        named.retain(|(mark, _)| mark.size >= 5.0 || !matches!(mark.form, Form::Dot(_, Shape::Circle)));
    }
    if !fit(&named) {
        named.retain(|(mark, _)| mark.size >= 6.0);
    }
    if fit(&named) { named } else { Vec::new() }
}

/// The pieces of the lines that are strong enough to spoil a label, in pixels.
fn segments(marks: &[Mark], projection: &Projection) -> Vec<[[f64; 2]; 2]> {
    let strong = marks.iter().filter(|mark| mark.opacity > 0.5 && mark.ink != Ink::Faint);
    let lines =
        strong.filter_map(|mark| if let Form::Line(points) = &mark.form { Some(points) } else { None });
    let pairs = lines.flat_map(|points| points.windows(2)).take(MOST_SEGMENTS);
    pairs.map(|pair| [pair[0], pair[1]].map(|at| projection.pixel(at))).collect()
}

/// A note is always written, nudged into the room if need be. Returns its box.
fn note(at: [f64; 2], align: Align, mark: &Mark, room: Rect, pen: &mut Pen) -> Rect {
    let words = pen.shorten(mark.label.get(pen.stage.lang), room.size()[0] - 4.0);
    let size = [pen.width(&words), HEIGHT];
    let way = match align {
        Align::Start => [1.0, 0.0],
        Align::Middle => [0.0, 0.0],
        Align::End => [-1.0, 0.0],
        Align::Above => [0.0, -1.0],
        Align::Below => [0.0, 1.0],
    };
    let inside = Rect::around(room.middle(), [0, 1].map(|axis| room.size()[axis] - size[axis] - 2.0));
    let middle = inside.nearest([0, 1].map(|axis| at[axis] + way[axis] * (5.0 + 0.5 * size[axis])));
    let spot = Rect::around(middle, size);
    // A note cannot move off a line, so it covers it.
    pen.fill(spot, Ink::Paper, BACKING);
    pen.write(middle, &words, Setting::Centred, mark.ink);
    spot
}
