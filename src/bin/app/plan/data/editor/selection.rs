//! The selected cells, and the keys that move them.

use freightfront::files::edit::Area;
use leptos::ev::KeyboardEvent;

/// Rows that Page Up and Page Down move by.
const PAGE: isize = 20;

/// Two opposite corners, each a row and a column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    pub anchor: [usize; 2],
    pub cursor: [usize; 2],
}

impl Selection {
    pub fn at(cell: [usize; 2]) -> Self {
        Selection { anchor: cell, cursor: cell }
    }

    /// With `extend`, the anchor stays.
    pub fn to(self, cursor: [usize; 2], extend: bool) -> Self {
        Selection { anchor: if extend { self.anchor } else { cursor }, cursor }
    }

    pub fn within(self, extent: [usize; 2]) -> Self {
        let clamp = |cell: [usize; 2]| [0, 1].map(|axis| cell[axis].min(extent[axis].saturating_sub(1)));
        Selection { anchor: clamp(self.anchor), cursor: clamp(self.cursor) }
    }

    pub fn area(self) -> Area {
        let span = |axis: usize| {
            self.anchor[axis].min(self.cursor[axis])..self.anchor[axis].max(self.cursor[axis]) + 1
        };
        Area { rows: span(0), columns: span(1) }
    }

    /// Where a key takes the selection, as in a spreadsheet. Tab leaves the grid at either end of a row.
    pub fn moved(self, event: &KeyboardEvent, [rows, columns]: [usize; 2]) -> Option<Self> {
        let (key, shift, command) = (event.key(), event.shift_key(), event.ctrl_key() || event.meta_key());
        let (step, turn) = (if command { isize::MAX } else { 1 }, if shift { -1 } else { 1 });
        let [down, right] = match key.as_str() {
            "ArrowDown" => [step, 0],
            "ArrowUp" => [-step, 0],
            "ArrowRight" => [0, step],
            "ArrowLeft" => [0, -step],
            "PageDown" => [PAGE, 0],
            "PageUp" => [-PAGE, 0],
            "Home" => [if command { -step } else { 0 }, -isize::MAX],
            "End" => [if command { step } else { 0 }, isize::MAX],
            "Enter" => [turn, 0],
            "Tab" if self.cursor[1].checked_add_signed(turn).is_some_and(|next| next < columns) => [0, turn],
            _ => return None,
        };
        let row = if down == isize::MAX {
            rows.saturating_sub(2)
        } else {
            self.cursor[0].saturating_add_signed(down)
        };
        let cursor = [row, self.cursor[1].saturating_add_signed(right)];
        Some(self.to(cursor, shift && key != "Enter" && key != "Tab"))
    }
}
