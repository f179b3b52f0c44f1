//! Parts the tables that share a sheet: side by side with an empty column between, one below another, or in one list.

use super::grid::{Cell, Grid, Line, letters};
use super::headings::{TELLING_COLUMNS, Vocabulary};
use super::recognise::{self, Subject};
use super::words::has_word;
use super::{clues, parameters, turned};
use crate::problems::Kind;

/// Cuts that are tried in one sheet, in each direction.
const MOST_CUTS: usize = 8;

/// A sheet is cut only where there is a table on each side that can stand alone.
pub(super) fn split(grid: Grid) -> Vec<Grid> {
    let mut blocks = Vec::new();
    for tall in cut_repeatedly(turned::one_pair_a_line(grid), beside) {
        blocks.extend(cut_repeatedly(tall, below));
    }
    // A sheet is named after its table, and not after the settings that come before it.
    if let [first, second, ..] = &mut blocks[..]
        && recognise::subject(first) == Some(Subject::Parameters)
        && recognise::subject(second) == Some(Subject::Places)
    {
        std::mem::swap(&mut first.names, &mut second.names);
        std::mem::swap(&mut first.remarks, &mut second.remarks);
    }
    blocks.into_iter().flat_map(|block| by_kind(&block).unwrap_or_else(|| vec![block])).collect()
}

/// Relief's places in one list, with a column that says which are suppliers and which hubs.
fn by_kind(grid: &Grid) -> Option<Vec<Grid>> {
    const TABLES: [&str; 3] = ["hubs", "suppliers", "cities"];
    let header = Vocabulary::new(Kind::Relief.declaration().table("cities")?).header(grid)?;
    let column = header
        .headings
        .iter()
        .position(|heading| has_word(heading, "type kind role category 类型 类别 性质"))?;
    let (above, rows) = grid.lines.split_at(header.below);
    let kind = |line: &Line| {
        TABLES.into_iter().find(|table| has_word(&line.get(column).text(), clues::nouns(table)))
    };
    // Depots and customers make such a list too, so the words must be relief's own.
    let has = |words| rows.iter().any(|line| has_word(&line.get(column).text(), words));
    let is_relief = has("supply supplier source stockpile 供应 供给 储备 出救")
        && rows
            .iter()
            .any(|line| kind(line) == Some("cities") || has_word(&line.get(column).text(), "demand need*"))
        && !header
            .headings
            .iter()
            .any(|heading| has_word(heading, "window earliest service 时间窗 最早 服务"));
    let part = |table: &'static str| {
        let own = rows.iter().filter(|line| kind(line).unwrap_or("cities") == table);
        let mut lines: Vec<Line> = above.iter().chain(own).cloned().collect();
        // Each kind leaves the others' columns blank.
        for at in 0..header.headings.len().min(TELLING_COLUMNS) {
            if lines[header.below..].iter().all(|line| line.get(at).is_nothing()) {
                lines[header.first..].iter_mut().for_each(|line| line.set(at, Cell::new("")));
            }
        }
        let remarks = if table == "cities" { grid.remarks.clone() } else { Vec::new() };
        let (source, names) = (grid.source.clone(), vec![table.into()]);
        (lines.len() > header.below).then(|| Grid {
            source,
            names,
            lines,
            remarks,
            separator: grid.separator,
            ..Grid::default()
        })
    };
    is_relief.then(|| TABLES.into_iter().filter_map(part).collect())
}

fn cut_repeatedly(grid: Grid, cut: fn(&mut Grid) -> Option<Grid>) -> Vec<Grid> {
    let mut blocks = vec![grid];
    while let Some(rest) = blocks.last_mut().and_then(cut) {
        blocks.push(rest);
        if blocks.len() > MOST_CUTS {
            break;
        }
    }
    blocks
}

/// Whether these are two tables, and not the halves of one.
fn are_apart(first: Vec<Line>, second: Vec<Line>) -> bool {
    let subject = |lines| {
        let parts = turned::depot_apart(Grid { lines, ..Grid::default() });
        parts.into_iter().find_map(|part| recognise::subject(&turned::upright(part)))
    };
    subject(second).is_some_and(|second| match (subject(first), second) {
        // Positions and demands may be of the same rows.
        (None, _) | (Some(Subject::Places), Subject::Demands) | (Some(Subject::Demands), Subject::Places) => {
            false
        }
        (Some(first), _) => first != second || first == Subject::Places,
    })
}

fn part(lines: &[Line], columns: std::ops::Range<usize>) -> Vec<Line> {
    let cells = |line: &Line| line.cells.iter().take(columns.end).skip(columns.start).cloned().collect();
    let lines = lines.iter().map(|line| Line { number: line.number, cells: cells(line) });
    lines.filter(|line| line.filled().next().is_some()).collect()
}

/// Cuts off what stands to the right of the first table.
fn beside(grid: &mut Grid) -> Option<Grid> {
    let top = grid.top();
    let width = top.iter().map(|line| line.cells.len()).max()?.min(TELLING_COLUMNS);
    let is_empty = |column: usize| grid.lines.iter().all(|line| line.get(column).is_empty());
    let mut gaps = (1..width).filter(|&column| is_empty(column) && !is_empty(column + 1)).take(MOST_CUTS);
    let gap = gaps.find(|&gap| are_apart(part(top, 0..gap), part(top, gap + 1..usize::MAX)))?;
    let lines = part(&grid.lines, gap + 1..usize::MAX);
    grid.lines = part(&grid.lines, 0..gap);
    Some(block(grid, lines, &format!("{}…", letters(grid.first_column + gap + 1)), gap + 1))
}

/// Cuts off what stands below the first table, after an empty row.
fn below(grid: &mut Grid) -> Option<Grid> {
    let lines = &grid.lines;
    let may_start = |&at: &usize| {
        let is_wordy = |line: &Line| !line.filled().any(Cell::is_number);
        let is_repeat = lines[..at.min(5)].iter().any(|above| above.cells == lines[at].cells);
        let [above, own] = [at - 1, at].map(|at| lines[at].filled().count());
        let is_set_off = lines[at].number > lines[at - 1].number.saturating_add(1);
        let is_setting = || parameters::setting_at(&lines[at], Kind::Routing.declaration()).is_some();
        // Settings often stand right on top of a table's headings.
        let follows_settings = above <= 3 && own > above && !is_wordy(&lines[at - 1]);
        (if is_wordy(&lines[at]) {
            is_set_off || follows_settings
        } else {
            is_set_off && (own < above || is_setting())
        }) && !is_repeat
    };
    let sample = |lines: &[Line]| lines[..lines.len().min(30)].to_vec();
    // The table below ends where the next could start.
    let starts: Vec<usize> =
        (1..lines.len()).filter(may_start).take(MOST_CUTS).chain([lines.len()]).collect();
    let is_cut = |pair: &&[usize]| are_apart(sample(&lines[..pair[0]]), sample(&lines[pair[0]..pair[1]]));
    let at = starts.windows(2).find(is_cut)?[0];
    let lines = grid.lines.split_off(at);
    let corner = format!("{}{}…", letters(grid.first_column), lines[0].number);
    Some(block(grid, lines, &corner, 0))
}

/// The sheet's name speaks of its first table only.
fn block(sheet: &Grid, lines: Vec<Line>, corner: &str, offset: usize) -> Grid {
    let file = sheet
        .source
        .rsplit_once(' ')
        .filter(|(_, last)| last.ends_with('…'))
        .map_or(&*sheet.source, |(file, _)| file);
    Grid {
        source: format!("{file} {corner}"),
        first_column: sheet.first_column + offset,
        lines,
        separator: sheet.separator,
        ..Grid::default()
    }
}
