//! What pointers on a chart mean.

use freightfront::charts::Subject;

/// What a user did to a chart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    /// A click or tap on the mark with this `pick`.
    Pick(usize),
    /// A click or tap on a route or a place, or beside them all.
    Select(Option<Subject>),
    Hover(Option<usize>),
    /// An arrow key: −1 or 1.
    Step(isize),
    /// A box dragged between these corners, in the data's coordinates.
    Brush([[f64; 2]; 2]),
    /// A drag of this many pixels.
    Turn([f64; 2]),
    /// A mark dragged to a place in the data's coordinates, and the mark that is there.
    Drop {
        pick: usize,
        to: [f64; 2],
        onto: Option<usize>,
    },
}

/// What dragging does. On a map it pans, unless it takes a mark along.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Drag {
    #[default]
    Nothing,
    Brush,
    Turn,
    Marks,
}

pub enum Motion {
    Hover,
    /// Pressed, but not yet far enough to be a drag.
    Still,
    Drag {
        from: [f64; 2],
        by: [f64; 2],
    },
    Pinch {
        factor: f64,
        about: [f64; 2],
    },
}

/// The pointers that are down.
#[derive(Default)]
pub struct Pointers {
    down: Vec<(i32, [f64; 2])>,
    start: [f64; 2],
    dragging: bool,
}

impl Pointers {
    pub fn press(&mut self, id: i32, at: [f64; 2]) {
        self.down.retain(|(other, _)| *other != id);
        self.down.push((id, at));
        (self.start, self.dragging) = (at, self.down.len() > 1);
    }

    pub fn shift(&mut self, id: i32, at: [f64; 2]) -> Motion {
        const SLOP: f64 = 6.0;
        let Some(index) = self.down.iter().position(|(other, _)| *other == id) else { return Motion::Hover };
        let last = std::mem::replace(&mut self.down[index].1, at);
        let apart = |a: [f64; 2], b: [f64; 2]| (a[0] - b[0]).hypot(a[1] - b[1]);
        self.dragging |= apart(self.start, at) > SLOP;
        match self.down.iter().find(|(other, _)| *other != id) {
            Some(&(_, about)) => {
                Motion::Pinch { factor: apart(about, at) / apart(about, last).max(1.0), about }
            }
            None if self.dragging => {
                Motion::Drag { from: self.start, by: [at[0] - last[0], at[1] - last[1]] }
            }
            None => Motion::Still,
        }
    }

    /// Says whether it was a click.
    pub fn release(&mut self, id: i32) -> bool {
        let before = self.down.len();
        self.down.retain(|(other, _)| *other != id);
        self.down.len() < before && !self.dragging
    }
}
