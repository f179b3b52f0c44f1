//! Charts, maps and tables as plain values, and one painter that draws them on any plotters backend.

mod chart;
mod difference;
pub mod drawing;
mod earth;
mod fill_rates;
mod front;
mod globe;
mod handout;
mod highlight;
mod key;
mod locate;
mod map;
mod mark;
mod places;
mod print;
mod sheet;
mod tween;
mod view;

pub(crate) use chart::Axis;
pub use chart::{Chart, Frame};
pub use earth::Earth;
pub(crate) use fill_rates::Fill;
pub use front::{FrontChart, OwnPlan, Perspective};
pub use globe::Globe;
pub use handout::{Handout, Stop};
pub use highlight::{Highlight, Subject};
pub(crate) use key::{Key, Ramp, Swatch};
pub(crate) use locate::locate;
pub use map::Map;
pub(crate) use map::{Link, Node};
pub use mark::Form;
pub(crate) use mark::{Align, Ink, Mark, Shape};
pub use print::PrintSize;
pub use sheet::{Cell, Heading, Sheet};
pub(crate) use view::Fact;
pub use view::{Panel, Picture, PlanView};
