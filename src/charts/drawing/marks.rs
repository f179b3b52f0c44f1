//! Dots, lines, areas and bars.

use super::geometry::{Projection, Rect, along, distance};
use super::{Figure, Pen, Spot};
use crate::charts::{Form, Ink, Mark, Shape, Subject};
use std::f64::consts::TAU;

/// Draws what shows in the window, and returns where the marks that answer a pointer are.
pub(super) fn draw(
    marks: &[Mark],
    projection: &Projection,
    window: Rect,
    pen: &mut Pen,
) -> Vec<(usize, Spot)> {
    let pixels = |points: &[[f64; 2]]| -> Vec<[f64; 2]> {
        points
            .iter()
            .map(|&point| projection.pixel(point))
            .filter(|at| at.iter().all(|part| part.is_finite()))
            .collect()
    };
    let mut spots = Vec::new();
    for (index, mark) in marks.iter().enumerate() {
        let spot = match &mark.form {
            &Form::Dot(at, shape) => Some(projection.pixel(at)).filter(|&at| window.contains(at)).map(|at| {
                dot(at, shape, mark, pen);
                Spot::Dot(at, mark.size)
            }),
            Form::Line(points) => {
                let points = pixels(points);
                line(&points, mark, window, pen);
                Some(Spot::Path(points))
            }
            Form::Area(ring) => {
                let ring = pixels(ring);
                area(&ring, mark, window, pen);
                Rect::round(ring.into_iter()).map(Spot::Box)
            }
            &Form::Bar(from, to) => {
                let rect = projection.bar([from, to], window);
                area(&rect.corners(), mark, window, pen);
                Some(Spot::Box(rect))
            }
            Form::Note(..) => None,
        };
        let answers = mark.pick.is_some() || !mark.tip.is_empty() || mark.subject != Subject::default();
        spots.extend(spot.filter(|_| answers).map(|spot| (index, spot)));
    }
    spots
}

pub(super) fn dot(at: [f64; 2], shape: Shape, mark: &Mark, pen: &mut Pen) {
    // A rim of paper keeps overlapping dots apart. On small, dense ones it would wash out the colour.
    if !mark.hollow && mark.opacity >= 1.0 && mark.size >= 3.5 {
        pen.add(outline(at, shape, mark.size + 0.9, None), Ink::Paper, 0.9);
    }
    let width = if mark.size >= 7.0 { 2.0 } else { 1.4 };
    pen.add(outline(at, shape, mark.size, mark.hollow.then_some(width)), mark.ink, mark.opacity);
}

/// The shapes are sized to look as heavy as a circle of this radius.
fn outline(at: [f64; 2], shape: Shape, radius: f64, width: Option<f64>) -> Figure {
    let (corners, turn, reaches): (u32, f64, &[f64]) = match shape {
        Shape::Circle => return Figure::Circle { at, radius, outline: width },
        Shape::Square => (4, 0.125, &[1.3]),
        Shape::Triangle => (3, 0.0, &[1.4]),
        Shape::Diamond => (4, 0.0, &[1.3]),
        Shape::Star => (10, 0.0, &[1.45, 0.62]),
        Shape::Cross => (12, 0.0, &[0.45, 1.3, 1.3]),
    };
    let corner = |(index, reach): (u32, &f64)| {
        let (sin, cos) = libm::sincos(TAU * (turn + f64::from(index) / f64::from(corners)));
        [at[0] + radius * reach * sin, at[1] - radius * reach * cos]
    };
    let mut points: Vec<[f64; 2]> = (0..corners).zip(reaches.iter().cycle()).map(corner).collect();
    let Some(width) = width else { return Figure::Polygon(points) };
    points.extend_from_within(..2);
    Figure::Path { points, width }
}

fn area(ring: &[[f64; 2]], mark: &Mark, window: Rect, pen: &mut Pen) {
    if mark.hollow {
        let closed: Vec<[f64; 2]> = ring.iter().chain(ring.iter().take(2)).copied().collect();
        line(&closed, mark, window, pen);
    } else {
        pen.add(Figure::Polygon(ring.into()), mark.ink, mark.opacity);
    }
}

pub(super) fn line(points: &[[f64; 2]], mark: &Mark, window: Rect, pen: &mut Pen) {
    let mut runs: Vec<Vec<[f64; 2]>> = Vec::new();
    let (dash, mut phase) = (4.0 + 1.2 * mark.size, 0.0);
    let period = dash + 3.0 + 0.4 * mark.size;
    for [from, to] in points.windows(2).filter_map(|ends| window.grown(8.0).clip(ends[0], ends[1])) {
        let length = distance(from, to);
        let mut extend = |start: [f64; 2], end: [f64; 2]| match runs.last_mut() {
            Some(run) if run.last().is_some_and(|&last| distance(last, start) < 0.01) => run.push(end),
            _ => runs.push(vec![start, end]),
        };
        if mark.dashed && length > 0.0 {
            let starts =
                (0..).map(|count| f64::from(count) * period - phase).take_while(|&start| start < length);
            for start in starts.filter(|start| start + dash > 0.0) {
                extend(
                    along(from, to, start.max(0.0) / length),
                    along(from, to, (start + dash).min(length) / length),
                );
            }
            phase = (phase + length) % period;
        } else {
            extend(from, to);
        }
        if mark.arrow && length >= 24.0 {
            let (middle, reach) = (along(from, to, 0.55), 3.2 + 0.7 * mark.size);
            let [dx, dy] = [0, 1].map(|axis| reach * (to[axis] - from[axis]) / length);
            let head = [[dx, dy], [-dx - 0.7 * dy, -dy + 0.7 * dx], [-dx + 0.7 * dy, -dy - 0.7 * dx]];
            let head = head.map(|[x, y]| [middle[0] + x, middle[1] + y]);
            pen.add(Figure::Polygon(head.into()), mark.ink, mark.opacity);
        }
    }
    runs.into_iter()
        .for_each(|points| pen.add(Figure::Path { points, width: mark.size }, mark.ink, mark.opacity));
}
