//! The dots, lines, areas, bars and notes that a chart is made of.

use super::Subject;
use crate::text::Text;

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub form: Form,
    pub ink: Ink,
    /// A dot's radius or a line's width, in CSS pixels.
    pub size: f64,
    pub opacity: f64,
    /// Outline only.
    pub hollow: bool,
    pub dashed: bool,
    /// A line shows its direction, on each long enough segment.
    pub arrow: bool,
    /// Beside a dot if there is room, with later marks served first; inside a bar if it fits.
    pub label: Text,
    /// Shown on pointing at the mark.
    pub tip: Text,
    /// What a click on the mark selects.
    pub pick: Option<usize>,
    pub subject: Subject,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    Dot([f64; 2], Shape),
    Line(Vec<[f64; 2]>),
    Area(Vec<[f64; 2]>),
    /// Between opposite corners; an infinite coordinate reaches the edge of the plot.
    Bar([f64; 2], [f64; 2]),
    /// The mark's label alone.
    Note([f64; 2], Align),
}

/// A colour by its job; the theme says what it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Text,
    Muted,
    Faint,
    /// The background.
    Paper,
    /// The recommended and the selected.
    Accent,
    /// Late, short or broken.
    Alert,
    Land,
    Water,
    River,
    /// Blue, orange, green, purple, sky, red, olive, brown; then again.
    Series(usize),
    /// A place from 0 to 1 on the colour ramp.
    Ramp(f64),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Circle,
    Square,
    Triangle,
    Diamond,
    Star,
    Cross,
}

impl Shape {
    /// Goes with `Ink::Series`, so that colour is never the only signal.
    pub(crate) fn series(index: usize) -> Shape {
        [Shape::Circle, Shape::Square, Shape::Triangle, Shape::Diamond, Shape::Cross][index % 5]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    /// The text starts just right of the point.
    Start,
    Middle,
    /// The text ends just left of the point.
    End,
    Above,
    Below,
}

impl Mark {
    fn new(form: Form, ink: Ink, size: f64) -> Self {
        let (label, tip) = (Text::EMPTY, Text::EMPTY);
        Mark {
            form,
            ink,
            size,
            opacity: 1.0,
            hollow: false,
            dashed: false,
            arrow: false,
            label,
            tip,
            pick: None,
            subject: Subject::default(),
        }
    }

    pub(crate) fn dot(at: [f64; 2], shape: Shape, ink: Ink) -> Self {
        Mark::new(Form::Dot(at, shape), ink, 4.0)
    }

    pub(crate) fn line(path: impl IntoIterator<Item = [f64; 2]>, ink: Ink) -> Self {
        Mark::new(Form::Line(path.into_iter().collect()), ink, 1.5)
    }

    pub fn area(ring: impl IntoIterator<Item = [f64; 2]>, ink: Ink) -> Self {
        Mark::new(Form::Area(ring.into_iter().collect()), ink, 1.5)
    }

    pub(crate) fn bar(from: [f64; 2], to: [f64; 2], ink: Ink) -> Self {
        Mark::new(Form::Bar(from, to), ink, 1.5)
    }

    pub(crate) fn note(at: [f64; 2], align: Align, words: Text) -> Self {
        Mark::new(Form::Note(at, align), Ink::Text, 0.0).label(words)
    }

    pub fn ink(self, ink: Ink) -> Self {
        Mark { ink, ..self }
    }

    pub fn size(self, size: f64) -> Self {
        Mark { size, ..self }
    }

    pub(crate) fn opacity(self, opacity: f64) -> Self {
        Mark { opacity, ..self }
    }

    pub(crate) fn hollow(self) -> Self {
        Mark { hollow: true, ..self }
    }

    pub(crate) fn dashed(self) -> Self {
        Mark { dashed: true, ..self }
    }

    pub(crate) fn arrow(self) -> Self {
        Mark { arrow: true, ..self }
    }

    pub fn label(self, label: Text) -> Self {
        Mark { label, ..self }
    }

    pub(crate) fn tip(self, tip: Text) -> Self {
        Mark { tip, ..self }
    }

    pub(crate) fn about(self, subject: Subject) -> Self {
        Mark { subject, ..self }
    }

    pub fn pick(self, pick: usize) -> Self {
        Mark { pick: Some(pick), ..self }
    }
}
