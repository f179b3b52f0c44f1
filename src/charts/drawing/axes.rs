//! Ranges, ticks, grid lines and titles.

use super::geometry::{Projection, Rect, extent, round_step};
use super::{LINE_HEIGHT, MARGIN, Pen, Setting};
use crate::charts::{Align, Axis, Form, Ink, Mark};
use crate::text::{Lang, format};

const GAP: f64 = 7.0;

pub(super) struct Axes<'a> {
    pub projection: Projection,
    axes: [&'a Axis; 2],
    ticks: [Vec<(f64, String)>; 2],
    /// The names under the plot are too wide to lie flat.
    upright: bool,
    room: Rect,
}

impl<'a> Axes<'a> {
    pub fn new(axes: [&'a Axis; 2], marks: &[Mark], room: Rect, pen: &Pen) -> Self {
        let [x, y] = axes;
        let [width, height] = room.size();
        let lang = pen.stage.lang;
        let [across, up] = [0, 1].map(|index| range(axes[index], marks, index));
        let widest =
            |ticks: &[(f64, String)]| ticks.iter().map(|(_, name)| pen.width(name)).fold(0.0, f64::max);
        let shorten = |ticks: &mut Vec<(f64, String)>, room| {
            ticks.iter_mut().for_each(|(_, name)| *name = pen.shorten(name, room));
        };
        let line = |axis: &Axis| if axis.title.is_empty() { 0.0 } else { LINE_HEIGHT + 5.0 };

        let mut y_ticks = ticks(y, up, ((height - 60.0) / 42.0).max(2.0), lang);
        shorten(&mut y_ticks, 0.36 * width);
        let left = MARGIN + widest(&y_ticks) + GAP;
        let mut breadth = (width - left - MARGIN - 4.0).max(20.0);
        // Captions at the ends of bars need room beyond the plot.
        for mark in marks {
            if let Form::Note(at, Align::Start) = mark.form {
                let share = ((at[0] - across[0]) / (across[1] - across[0])).clamp(0.05, 1.0);
                let spare = width - left - MARGIN - GAP - pen.width(mark.label.get(lang));
                breadth = breadth.min((spare / share).max(0.5 * (width - left)));
            }
        }
        let trial = ticks(x, across, 6.0, lang);
        let mut x_ticks = ticks(x, across, (breadth / (widest(&trial) + 28.0).max(60.0)).max(2.0), lang);
        let upright = !x.categories.is_empty() && widest(&x_ticks) + 4.0 > breadth / x_ticks.len() as f64;
        if upright {
            shorten(&mut x_ticks, (0.22 * height).min(110.0));
        }
        let under = GAP + if upright { widest(&x_ticks) } else { LINE_HEIGHT - 2.0 } + line(x) + 4.0;
        let top = MARGIN + line(y) + 2.0;
        let plot = Rect { low: [left, top], high: [left + breadth, (height - under).max(top + 10.0)] };
        let down = if y.categories.is_empty() { [up[1], up[0]] } else { up };
        Axes {
            projection: Projection { plot, ranges: [across, down] },
            axes,
            ticks: [x_ticks, y_ticks],
            upright,
            room,
        }
    }

    fn place(&self, axis: usize, value: f64) -> f64 {
        self.projection.pixel([value; 2])[axis]
    }

    pub fn grid(&self, pen: &mut Pen) {
        let Rect { low, high } = self.projection.plot;
        for axis in (0..2).filter(|&axis| self.axes[axis].categories.is_empty()) {
            for &(value, _) in &self.ticks[axis] {
                let (mut from, mut to) = (low, high);
                (from[axis], to[axis]) = (self.place(axis, value), self.place(axis, value));
                pen.rule(from, to, Ink::Faint);
            }
        }
        pen.rule(low, [low[0], high[1]], Ink::Muted);
        pen.rule([low[0], high[1]], high, Ink::Muted);
    }

    /// Writes the ticks and titles, and returns the boxes that labels must keep out of.
    pub fn annotate(&self, pen: &mut Pen) -> Vec<Rect> {
        let Rect { low, high } = self.projection.plot;
        let [width, height] = self.room.size();
        let ink = |axis: &Axis| if axis.categories.is_empty() { Ink::Muted } else { Ink::Text };
        let mut end = f64::NEG_INFINITY;
        for (value, name) in &self.ticks[0] {
            let half = 0.5 * if self.upright { LINE_HEIGHT - 3.0 } else { pen.width(name) + 2.0 };
            let x = self.place(0, *value).min(width - half);
            if x - half >= end {
                let (drop, setting) =
                    if self.upright { (GAP, Setting::Upright) } else { (GAP + 6.0, Setting::Centred) };
                pen.write([x, high[1] + drop], name, setting, ink(self.axes[0]));
                end = x + half;
            }
        }
        let mut last = f64::NEG_INFINITY;
        for (value, name) in &self.ticks[1] {
            let y = self.place(1, *value);
            if (y - last).abs() >= LINE_HEIGHT - 3.0 {
                pen.write([low[0] - GAP, y], name, Setting::UpTo, ink(self.axes[1]));
                last = y;
            }
        }
        let [x, y] = self.axes.map(|axis| pen.shorten(axis.title.get(pen.stage.lang), width - 2.0 * MARGIN));
        let middle = (0.5 * (low[0] + high[0])).min(width - MARGIN - 0.5 * pen.width(&x));
        pen.write([middle, height - 11.0], &x, Setting::Centred, Ink::Text);
        pen.write([MARGIN, MARGIN + 4.0], &y, Setting::From, Ink::Text);
        vec![
            Rect::between([0.0; 2], [low[0] - 4.0, height]),
            Rect::between([0.0, high[1] + 4.0], [width, height]),
            Rect::between([0.0; 2], [MARGIN + pen.width(&y), low[1] - 4.0]),
        ]
    }
}

fn range(axis: &Axis, marks: &[Mark], index: usize) -> [f64; 2] {
    if !axis.categories.is_empty() {
        return [-0.5, axis.categories.len() as f64 - 0.5];
    }
    let [low, high] = axis.range.or_else(|| extent(marks, index)).unwrap_or([0.0, 1.0]);
    let spread = crate::engine::span(low, high);
    if spread == 0.0 {
        let reach = if low == 0.0 { 1.0 } else { 0.05 * low.abs() };
        return [low - reach, high + reach];
    }
    let pad = if axis.range.is_some() { 0.0 } else { 0.05 * spread };
    let bars_from_zero =
        low == 0.0 && marks.iter().any(|mark| matches!(mark.form, Form::Bar(from, _) if from[index] == 0.0));
    [if bars_from_zero { low } else { low - pad }, high + pad]
}

fn ticks(axis: &Axis, [low, high]: [f64; 2], most: f64, lang: Lang) -> Vec<(f64, String)> {
    if !axis.categories.is_empty() {
        return axis
            .categories
            .iter()
            .enumerate()
            .map(|(at, name)| (at as f64, name.get(lang).into()))
            .collect();
    }
    let least = (high - low) / (most + 1.0);
    let step = if axis.clock { clock_step(least) } else { round_step(least).max(f64::from(axis.whole)) };
    let (scale, sign) = if axis.percent { (100.0, "%") } else { (1.0, "") };
    let decimals = libm::ceil(-libm::log10(step * scale) - 1e-9).clamp(0.0, 12.0) as usize;
    let first = libm::ceil(low / step - 1e-9);
    let values = (0..100)
        .map(|count| (first + f64::from(count)) * step)
        .take_while(|&value| value <= high + 1e-9 * step);
    let name =
        |value| if axis.clock { format::clock(value) } else { format::fixed(value * scale, decimals) + sign };
    values.map(|value| (value, name(value))).collect()
}

/// At least so many hours, in a step that divides an hour or a day, or in whole days.
fn clock_step(least: f64) -> f64 {
    let steps =
        [1.0, 2.0, 5.0, 10.0, 15.0, 30.0, 60.0, 120.0, 180.0, 360.0, 720.0].map(|minutes| minutes / 60.0);
    steps.into_iter().find(|&step| step >= least).unwrap_or_else(|| 24.0 * round_step(least / 24.0).max(1.0))
}
