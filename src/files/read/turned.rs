//! A table of places whose headings run down its first column, with a column for each place.

use super::clues;
use super::grid::{Grid, Line};
use super::headings::Vocabulary;
use super::words::has_word;
use crate::problems::Kind;
use crate::scenario::Diagnostic;
use crate::text::read as say;

/// Such a table has a few headings, and titles above them.
const MOST_LINES: usize = 12;

/// Turns such a grid, and leaves any other as it is.
pub(super) fn upright(mut grid: Grid) -> Grid {
    let Some(first) = first_heading(&grid) else { return grid };
    let lines = grid.lines.split_off(first);
    // A title may still name the table, or its unit.
    grid.names.extend(grid.lines.iter().map(|title| title.texts().join(" ")));
    let width = lines.iter().map(|line| line.cells.len()).max().unwrap_or(0);
    let turned = |at: usize| Line {
        number: (grid.first_column + at + 1) as u32,
        cells: lines.iter().map(|line| line.get(at).clone()).collect(),
    };
    grid.lines = (0..width).map(turned).filter(|line| line.filled().next().is_some()).collect();
    grid.remarks.push(Diagnostic::note(say::TURNED));
    grid
}

fn first_heading(grid: &Grid) -> Option<usize> {
    let first = grid.top().iter().position(|line| line.filled().count() > 1)?;
    let lines = Some(&grid.lines[first..]).filter(|_| grid.lines.len() <= MOST_LINES)?;
    let side = lines[0].cells.iter().position(|cell| !cell.is_empty())?;
    let labels: Vec<String> = lines.iter().map(|line| line.get(side).text().into_owned()).collect();
    let vocabulary = Vocabulary::new(Kind::Routing.declaration().table("customers")?);
    let found = vocabulary.matches(&labels);
    let has = |field| found.iter().any(|found| found.column.name == field);
    let is_placed = has("lon") && has("lat") && found.len() * 3 >= labels.len() * 2;
    // "Box Hill" is a customer, and no heading for boxes.
    let lists_demands = has_word(&labels[0], clues::nouns("customers"))
        && labels[1..].iter().any(|label| has_word(label, "demand quantity qty 需求 货量"))
        && found.len() == labels.len();
    (is_placed || lists_demands).then_some(first)
}
