//! The keys and the colour ramp, flowing under the plot.

use super::geometry::Rect;
use super::{LINE_HEIGHT, MARGIN, Pen, Setting, marks};
use crate::charts::{Chart, Ink, Key, Mark, Ramp, Swatch};
use crate::text::format;

const ROW: f64 = LINE_HEIGHT + 3.0;
const SWATCH: f64 = 20.0;
const RAMP: f64 = 64.0;

enum Entry<'a> {
    Key(&'a Key),
    Ramp(&'a Ramp),
}

/// Each entry with its words and its offset.
pub(super) struct Legend<'a>(Vec<(Entry<'a>, String, [f64; 2])>);

impl<'a> Legend<'a> {
    pub fn new(chart: &'a Chart, pen: &Pen) -> Self {
        let room = pen.stage.size[0] - 2.0 * MARGIN;
        let [mut x, mut y] = [0.0; 2];
        let place = |entry: Entry<'a>| {
            let (label, fixed) = match entry {
                Entry::Key(key) => (&key.label, SWATCH),
                Entry::Ramp(ramp) => {
                    (&ramp.title, RAMP + 18.0 + pen.width(&ramp.range.map(format::number).concat()))
                }
            };
            let words = pen.shorten(label.get(pen.stage.lang), room - fixed);
            let width = fixed + pen.width(&words);
            if x > 0.0 && x + width > room {
                (x, y) = (0.0, y + ROW);
            }
            x += width + 12.0;
            (entry, words, [x - width - 12.0, y])
        };
        let entries = chart.ramp.iter().map(Entry::Ramp).chain(chart.legend.iter().map(Entry::Key));
        Legend(entries.map(place).take_while(|(_, _, [_, y])| *y < 0.4 * pen.stage.size[1]).collect())
    }

    pub fn height(&self) -> f64 {
        self.0.last().map_or(0.0, |(_, _, [_, y])| y + ROW + 6.0)
    }

    pub fn draw(&self, top: f64, pen: &mut Pen) {
        for (entry, words, [x, y]) in &self.0 {
            let at = [MARGIN + x, top + y + 0.5 * ROW + 3.0];
            match entry {
                Entry::Key(key) => draw_key(key, words, at, pen),
                Entry::Ramp(ramp) => draw_ramp(ramp, words, at, pen),
            }
        }
    }
}

fn draw_key(key: &Key, words: &str, [x, y]: [f64; 2], pen: &mut Pen) {
    let (middle, stroke) = ([x + 8.0, y], Mark::line([], key.ink).size(2.0));
    let window = Rect::around(middle, [SWATCH; 2]);
    match key.swatch {
        Swatch::Dot(shape) => marks::dot(middle, shape, &stroke.size(4.2), pen),
        Swatch::Ring(shape) => marks::dot(middle, shape, &stroke.size(4.2).hollow(), pen),
        Swatch::Line => marks::line(&[[x, y], [x + 16.0, y]], &stroke, window, pen),
        Swatch::Dashes => marks::line(&[[x, y], [x + 16.0, y]], &stroke.dashed(), window, pen),
        Swatch::Block => pen.fill(Rect::around(middle, [12.0, 10.0]), key.ink, 1.0),
    }
    pen.write([x + SWATCH, y], words, Setting::From, Ink::Muted);
}

fn draw_ramp(ramp: &Ramp, words: &str, [mut x, y]: [f64; 2], pen: &mut Pen) {
    const STEPS: u32 = 16;
    let [low, high] = ramp.range.map(format::number);
    for (words, ink) in [(words, Ink::Text), (&low, Ink::Muted)] {
        pen.write([x, y], words, Setting::From, ink);
        x += pen.width(words) + 6.0;
    }
    for share in (0..STEPS).map(|step| f64::from(step) / f64::from(STEPS)) {
        pen.fill(Rect::between([x + share * RAMP, y - 5.0], [x + RAMP, y + 5.0]), Ink::Ramp(share), 1.0);
    }
    pen.write([x + RAMP + 6.0, y], &high, Setting::From, Ink::Muted);
}
