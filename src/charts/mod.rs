//! Charts, maps and tables as plain values, and one painter that draws them on any plotters backend.

mod chart;
mod difference;
pub mod drawing;
mod fill_rates;
mod front;
mod key;
mod locate;
mod map;
mod mark;
mod places;
mod sheet;
mod tween;
mod view;

pub use chart::{Axis, Chart, Frame};
pub use fill_rates::Fill;
pub use front::{FrontChart, Perspective};
pub use key::{Key, Ramp, Swatch};
pub use locate::locate;
pub use map::{Link, Map, Node};
pub use mark::{Align, Form, Ink, Mark, Shape};
pub use sheet::{Cell, Heading, Sheet};
pub use view::{Fact, Panel, Picture, PlanView};
