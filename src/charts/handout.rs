//! One vehicle's part of a plan, or one supplier's or hub's, as a problem describes it for handing out.

use super::{Cell, Heading};
use crate::scenario::Place;
use crate::text::Text;

#[derive(Clone, Debug, PartialEq)]
pub struct Handout {
    pub title: Text,
    /// Its totals, in a line.
    pub summary: Text,
    /// The stops are driven in order. Otherwise each is served from the first.
    pub is_route: bool,
    /// Of the stops' cells. The export adds their numbers, their names and the user's own columns.
    pub headings: Vec<Heading>,
    /// The base comes first, and again wherever a route returns to it.
    pub stops: Vec<Stop>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stop {
    /// The table that has the place's row.
    pub table: &'static str,
    pub place: Place,
    pub cells: Vec<Cell>,
}

impl Stop {
    pub(crate) fn new(table: &'static str, place: &Place, cells: Vec<Cell>) -> Self {
        Stop { table, place: place.clone(), cells }
    }
}

impl Handout {
    /// Leaves out the columns that no stop fills.
    pub(crate) fn without_empty_columns(mut self) -> Self {
        for column in (0..self.headings.len()).rev() {
            if self.stops.iter().all(|stop| stop.cells.get(column).is_none_or(|cell| *cell == Cell::Empty)) {
                self.headings.remove(column);
                for stop in self.stops.iter_mut().filter(|stop| column < stop.cells.len()) {
                    stop.cells.remove(column);
                }
            }
        }
        self
    }

    /// Each stop with its number from 1; the base has none.
    pub fn numbered(&self) -> impl Iterator<Item = (Option<usize>, &Stop)> {
        self.stops.iter().scan(0, |count, stop| {
            let is_base = stop.table == self.stops[0].table;
            *count += usize::from(!is_base);
            Some(((!is_base).then_some(*count), stop))
        })
    }
}
