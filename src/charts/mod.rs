//! Charts, maps and tables as plain values, and one painter that draws them on any plotters backend.

mod chart;
mod difference;
pub mod drawing;
mod fill_rates;
mod front;
mod map;
mod places;
mod sheet;
mod tween;
mod view;

pub use chart::{Align, Axis, Chart, Form, Frame, Ink, Key, Mark, Ramp, Shape, Swatch};
pub use fill_rates::Fill;
pub use front::{FrontChart, Perspective};
pub use map::{Link, Map, Node, locate};
pub use sheet::{Cell, Heading, Sheet};
pub use view::{Fact, Panel, Picture, PlanView};
