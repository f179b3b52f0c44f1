//! Collects the strokes of a drawing, and fits words to their room.

use super::{Figure, Rect, Setting, Stage, Stroke};
use crate::charts::Ink;

pub(super) struct Pen<'a> {
    pub stage: Stage<'a>,
    pub strokes: Vec<Stroke>,
}

impl Pen<'_> {
    pub fn add(&mut self, figure: Figure, ink: Ink, opacity: f64) {
        self.strokes.push(Stroke { figure, ink, opacity });
    }

    pub fn rule(&mut self, from: [f64; 2], to: [f64; 2], ink: Ink) {
        self.add(Figure::Path { points: vec![from, to], width: 1.0 }, ink, 1.0);
    }

    pub fn fill(&mut self, rect: Rect, ink: Ink, opacity: f64) {
        self.add(Figure::Polygon(rect.corners().into()), ink, opacity);
    }

    pub fn write(&mut self, at: [f64; 2], words: &str, setting: Setting, ink: Ink) {
        if !words.is_empty() {
            self.add(Figure::Words { at, words: words.replace(char::is_control, " "), setting }, ink, 1.0);
        }
    }

    pub fn width(&self, words: &str) -> f64 {
        (self.stage.measure)(words)
    }

    /// As much of the words as fits.
    pub fn shorten(&self, words: &str, room: f64) -> String {
        if self.width(words) <= room + 0.01 {
            return words.into();
        }
        let ends: Vec<usize> = words.char_indices().map(|(end, _)| end).collect();
        let cut = |end: usize| format!("{}…", words[..end].trim_end());
        let fitting = ends.partition_point(|&end| self.width(&cut(end)) <= room);
        cut(ends.get(fitting.saturating_sub(1)).copied().unwrap_or(0))
    }

    /// Covers whatever was drawn outside the plot: not every backend can clip.
    pub fn mask(&mut self, plot: Rect) {
        let [width, height] = self.stage.size;
        let sides = [
            [[0.0, 0.0], [width, plot.low[1]]],
            [[0.0, plot.high[1]], [width, height]],
            [[0.0, 0.0], [plot.low[0], height]],
            [[plot.high[0], 0.0], [width, height]],
        ];
        sides.into_iter().for_each(|[low, high]| self.fill(Rect { low, high }, Ink::Paper, 1.0));
    }
}
