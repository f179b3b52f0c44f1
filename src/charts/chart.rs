//! What a chart shows, in the data's own coordinates and in both languages.

use super::{Align, Globe, Ink, Key, Mark, Ramp, Shape, Swatch};
use crate::scenario::schema::heading;
use crate::sort::StableSort;
use crate::text::{Text, charts as say, common};

/// A chart of bars summarises past this many.
pub(super) const MOST_BARS: usize = 60;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Chart {
    pub frame: Frame,
    /// Painted in order, so later marks cover earlier ones.
    pub marks: Vec<Mark>,
    pub legend: Vec<Key>,
    pub ramp: Option<Ramp>,
}

impl Chart {
    pub(crate) fn with_axes(x: Axis, y: Axis) -> Self {
        Chart { frame: Frame::Axes { x: Box::new(x), y: Box::new(y) }, ..Chart::default() }
    }

    pub(crate) fn blank(x: [f64; 2], y: [f64; 2], square: bool) -> Self {
        Chart { frame: Frame::Blank { x, y, square }, ..Chart::default() }
    }

    /// A horizontal bar for each named value, from 0, with its caption at the end.
    pub(crate) fn bars(axis: Axis, rows: impl IntoIterator<Item = (Text, f64, Text)>) -> Self {
        let (mut names, mut marks) = (Vec::new(), Vec::new());
        for (index, (name, value, caption)) in rows.into_iter().enumerate() {
            let (row, tip) = (index as f64, common::labelled(&name, &caption));
            marks.push(Mark::bar([0.0, row - 0.34], [value, row + 0.34], Ink::Series(0)).tip(tip));
            marks.push(Mark::note([value.max(0.0), row], Align::Start, caption));
            names.push(name);
        }
        Chart { marks, ..Chart::with_axes(axis, Axis::categories(names)) }
    }

    /// A bar for each row of a name, an amount of goods, its limit and its colour. An infinite limit is not drawn.
    /// Of too many rows, the fullest and the emptiest stand for all.
    pub(crate) fn against_limits(title: Text, limit: Text, mut rows: Vec<(Text, f64, f64, Ink)>) -> Self {
        const EACH_END: usize = 12;
        let mut axis = Axis::new(heading(&title, &common::UNIT_UNITS));
        if rows.len() > MOST_BARS {
            let fullness = |row: &(Text, f64, f64, Ink)| row.1 / row.2.max(f64::MIN_POSITIVE);
            rows.stable_sort_by(|a, b| fullness(b).total_cmp(&fullness(a)).then(b.1.total_cmp(&a.1)));
            axis.title = say::both_ends(&axis.title, EACH_END, rows.len());
            rows.drain(EACH_END..rows.len() - EACH_END);
        }
        let mut chart = Chart::with_axes(axis, Axis::categories(rows.iter().map(|(name, ..)| name.clone())));
        chart.legend.push(Key::new(Swatch::Block, Ink::Text, title));
        if rows.iter().any(|(_, _, limit, _)| limit.is_finite()) {
            chart.legend.push(Key::new(Swatch::Ring(Shape::Square), Ink::Muted, limit));
        }
        for ((name, amount, limit, ink), row) in rows.into_iter().zip((0..).map(f64::from)) {
            let bar = |length, ink| Mark::bar([0.0, row - 0.34], [length, row + 0.34], ink);
            let tip = common::labelled(
                name,
                if limit.is_finite() { common::out_of(amount, limit) } else { Text::of(amount) },
            );
            chart.marks.extend(
                limit.is_finite().then(|| bar(limit, Ink::Muted).hollow().size(1.0).tip(tip.clone())),
            );
            chart.marks.push(bar(amount, ink).label(Text::of(amount)).tip(tip));
        }
        chart
    }

    /// The number of named rows, which a box must be tall enough for.
    pub fn rows(&self) -> usize {
        if let Frame::Axes { y, .. } = &self.frame { y.categories.len() } else { 0 }
    }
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
        /// Where the kilometres lie on the earth, if that is known.
        globe: Option<Globe>,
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
        Frame::Ground { scale_bar: false, globe: None }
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
    /// The values are hours, and are written as clock times.
    pub clock: bool,
}

impl Axis {
    pub(crate) fn new(title: Text) -> Self {
        Axis { title, ..Axis::default() }
    }

    pub(crate) fn categories(names: impl IntoIterator<Item = Text>) -> Self {
        Axis { categories: names.into_iter().collect(), ..Axis::default() }
    }

    pub(crate) fn range(self, low: f64, high: f64) -> Self {
        Axis { range: Some([low, high]), ..self }
    }

    pub(crate) fn percent(self) -> Self {
        Axis { percent: true, ..self }
    }

    pub(crate) fn clock(self) -> Self {
        Axis { clock: true, ..self }
    }

    pub(crate) fn whole(self) -> Self {
        Axis { whole: true, ..self }
    }
}
