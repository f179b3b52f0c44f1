//! What a chart shows, in the data's own coordinates and in both languages.

use crate::text::Text;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Chart {
    pub frame: Frame,
    /// Painted in order, so later marks cover earlier ones.
    pub marks: Vec<Mark>,
    pub legend: Vec<Key>,
    pub ramp: Option<Ramp>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Frame {
    Axes {
        x: Box<Axis>,
        y: Box<Axis>,
    },
    /// True proportions, fitted to the marks. With a scale bar, the coordinates are kilometres.
    Ground {
        scale_bar: bool,
    },
    /// No axes: these ranges fill the box, or as much of it as keeps them `square`.
    Blank {
        x: [f64; 2],
        y: [f64; 2],
        square: bool,
    },
}

impl Default for Frame {
    fn default() -> Self {
        Frame::Ground { scale_bar: false }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Axis {
    pub title: Text,
    /// Fitted to the marks if not given.
    pub range: Option<[f64; 2]>,
    /// Names for 0, 1, 2 and so on. On the y axis the first is at the top.
    pub categories: Vec<Text>,
    pub percent: bool,
    /// Ticks fall on whole numbers only.
    pub whole: bool,
}

impl Axis {
    pub fn new(title: Text) -> Self {
        Axis { title, ..Axis::default() }
    }

    pub fn categories(names: impl IntoIterator<Item = Text>) -> Self {
        Axis { categories: names.into_iter().collect(), ..Axis::default() }
    }

    pub fn range(self, low: f64, high: f64) -> Self {
        Axis { range: Some([low, high]), ..self }
    }

    pub fn percent(self) -> Self {
        Axis { percent: true, ..self }
    }

    pub fn whole(self) -> Self {
        Axis { whole: true, ..self }
    }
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
    pub fn series(index: usize) -> Shape {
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
        }
    }

    pub fn dot(at: [f64; 2], shape: Shape, ink: Ink) -> Self {
        Mark::new(Form::Dot(at, shape), ink, 4.0)
    }

    pub fn line(path: impl IntoIterator<Item = [f64; 2]>, ink: Ink) -> Self {
        Mark::new(Form::Line(path.into_iter().collect()), ink, 1.5)
    }

    pub fn area(ring: impl IntoIterator<Item = [f64; 2]>, ink: Ink) -> Self {
        Mark::new(Form::Area(ring.into_iter().collect()), ink, 1.5)
    }

    pub fn bar(from: [f64; 2], to: [f64; 2], ink: Ink) -> Self {
        Mark::new(Form::Bar(from, to), ink, 1.5)
    }

    pub fn note(at: [f64; 2], align: Align, words: Text) -> Self {
        Mark::new(Form::Note(at, align), Ink::Text, 0.0).label(words)
    }

    pub fn ink(self, ink: Ink) -> Self {
        Mark { ink, ..self }
    }

    pub fn size(self, size: f64) -> Self {
        Mark { size, ..self }
    }

    pub fn opacity(self, opacity: f64) -> Self {
        Mark { opacity, ..self }
    }

    pub fn hollow(self) -> Self {
        Mark { hollow: true, ..self }
    }

    pub fn dashed(self) -> Self {
        Mark { dashed: true, ..self }
    }

    pub fn arrow(self) -> Self {
        Mark { arrow: true, ..self }
    }

    pub fn label(self, label: Text) -> Self {
        Mark { label, ..self }
    }

    pub fn tip(self, tip: Text) -> Self {
        Mark { tip, ..self }
    }

    pub fn pick(self, pick: usize) -> Self {
        Mark { pick: Some(pick), ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Swatch {
    Dot(Shape),
    Ring(Shape),
    Line,
    Dashes,
    Block,
}

/// An entry of the legend.
#[derive(Clone, Debug, PartialEq)]
pub struct Key {
    pub swatch: Swatch,
    pub ink: Ink,
    pub label: Text,
}

impl Key {
    pub fn new(swatch: Swatch, ink: Ink, label: Text) -> Self {
        Key { swatch, ink, label }
    }
}

/// The legend of `Ink::Ramp`.
#[derive(Clone, Debug, PartialEq)]
pub struct Ramp {
    pub title: Text,
    /// The values at 0 and at 1.
    pub range: [f64; 2],
}

impl Chart {
    pub fn with_axes(x: Axis, y: Axis) -> Self {
        Chart { frame: Frame::Axes { x: Box::new(x), y: Box::new(y) }, ..Chart::default() }
    }

    pub fn blank(x: [f64; 2], y: [f64; 2], square: bool) -> Self {
        Chart { frame: Frame::Blank { x, y, square }, ..Chart::default() }
    }

    /// A horizontal bar for each named value, from 0, with its caption at the end.
    pub fn bars(axis: Axis, rows: impl IntoIterator<Item = (Text, f64, Text)>) -> Self {
        let (mut names, mut marks) = (Vec::new(), Vec::new());
        for (index, (name, value, caption)) in rows.into_iter().enumerate() {
            let (row, tip) = (index as f64, crate::text::common::labelled(&name, &caption));
            marks.push(Mark::bar([0.0, row - 0.34], [value, row + 0.34], Ink::Series(0)).tip(tip));
            marks.push(Mark::note([value.max(0.0), row], Align::Start, caption));
            names.push(name);
        }
        Chart { marks, ..Chart::with_axes(axis, Axis::categories(names)) }
    }

    /// The number of named rows, which a box must be tall enough for.
    pub fn rows(&self) -> usize {
        if let Frame::Axes { y, .. } = &self.frame { y.categories.len() } else { 0 }
    }
}
