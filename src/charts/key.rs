//! The entries of a chart's legend.

use super::{Ink, Shape};
use crate::text::Text;

/// An entry of the legend.
#[derive(Clone, Debug, PartialEq)]
pub struct Key {
    pub swatch: Swatch,
    pub ink: Ink,
    pub label: Text,
}

impl Key {
    pub(crate) fn new(swatch: Swatch, ink: Ink, label: Text) -> Self {
        Key { swatch, ink, label }
    }

    /// For dots in the shape and colour of this series.
    pub(crate) fn series(index: usize, label: Text) -> Self {
        Key::new(Swatch::Dot(Shape::series(index)), Ink::Series(index), label)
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

/// The legend of `Ink::Ramp`.
#[derive(Clone, Debug, PartialEq)]
pub struct Ramp {
    pub title: Text,
    /// The values at 0 and at 1.
    pub range: [f64; 2],
}
