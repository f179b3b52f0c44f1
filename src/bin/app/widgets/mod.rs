//! Parts that the panes are made of.

mod canvas;
mod dialog;
mod drop_zone;
mod earth;
mod field;
mod figure;
mod gestures;
mod link;
mod on_demand;
mod remarks;
mod replay;
mod street_map;
mod surface;
mod table;
mod tabs;
pub mod toast;

pub use canvas::Canvas;
pub use dialog::Dialog;
pub use drop_zone::DropZone;
pub use field::{Choose, ChooseSeveral, Field, Slider};
pub use figure::Figure;
pub use gestures::{Drag, Gesture};
pub use link::LinkBox;
pub use on_demand::{Part, fetched, loading, not_loaded, on_demand};
pub use remarks::{FoldedRemarks, Remarks};
pub use replay::Scrubber;
pub use table::Table;
pub use tabs::Tabs;
pub use toast::Toasts;
