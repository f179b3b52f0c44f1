//! What a column is by the look of its values, where its heading says too little.

use super::grid::{Cell, Line};
use super::headings::{Confidence, Match, TELLING_COLUMNS, Vocabulary};
use super::layout::RawTable;
use super::words::{has_word, is_one_of};
use super::{clues, units};
use crate::scenario::schema::{Column, Shape, Unit, Value};
use crate::scenario::{Diagnostic, look_like_degrees};
use crate::text::read as say;
use std::collections::BTreeSet;

/// Rows that are looked at.
const SAMPLE: usize = 200;
/// Amounts of goods that nobody is waiting for.
const NO_DEMAND: &str =
    "capacity payload max* limit stock* avail* return* collect* pick* 容 载 限 存 回收 取货";

fn filled(lines: &[Line], column: usize) -> impl Iterator<Item = &Cell> {
    lines.iter().take(SAMPLE).map(move |line| line.get(column)).filter(|cell| !cell.is_empty())
}

pub(super) fn mostly(lines: &[Line], column: usize, is: impl Fn(&Cell) -> bool) -> bool {
    let count = filled(lines, column).filter(|cell| is(cell)).count();
    count > 0 && count * 2 >= filled(lines, column).count()
}

pub(super) fn holds_numbers(lines: &[Line], column: usize) -> bool {
    mostly(lines, column, Cell::is_number)
}

pub(super) fn is_clock(cell: &Cell) -> bool {
    cell.numeral(Unit::Clock).is_some_and(|time| time.is_clock)
}

/// Turns a priority or an urgency that is all in words, such as "High", into numbers.
pub(super) fn number_grades(raw: &mut RawTable, vocabulary: &Vocabulary) {
    const GRADES: [&str; 4] = [
        "low minor 低 轻 较轻 轻度 轻灾",
        "medium med moderate normal standard 中 中等 中度 一般 普通 较重",
        "high severe urgent 高 重 严重 重度 重灾 紧急 加急",
        "critical veryhigh extreme 极高 特重 极重 特急 特别严重",
    ];
    let grade = |cell: &Cell| GRADES.iter().position(|words| is_one_of(&cell.text(), words));
    for (at, heading) in raw.headings.iter().enumerate().take(TELLING_COLUMNS) {
        let is_rank = |found: Match| ["urgency", "priority"].contains(&found.column.name);
        if vocabulary.recognise(heading).is_some_and(is_rank)
            && filled(&raw.lines, at).next().is_some()
            && filled(&raw.lines, at).all(|cell| grade(cell).is_some())
        {
            for line in &mut raw.lines {
                if let Some(grade) = grade(line.get(at)) {
                    line.set(at, Cell::Number(grade as f64 + 1.0));
                }
            }
            raw.remarks.push(Diagnostic::note(say::grades(heading)));
        }
    }
}

/// Whether nearly every row has a value, and no two the same.
pub(super) fn tells_rows_apart(lines: &[Line], column: usize) -> bool {
    let texts: Vec<_> =
        lines.iter().map(|line| line.get(column).text()).filter(|text| !text.is_empty()).collect();
    texts.len() + 2 >= lines.len()
        && !texts.is_empty()
        && texts.iter().collect::<BTreeSet<_>>().len() == texts.len()
}

/// Whether the values bear out what the words of their heading hint at.
pub(super) fn bear_out(lines: &[Line], at: usize, column: &Column) -> bool {
    match column.value {
        // "Number" before all else is the vehicle's own.
        _ if column.name == "count" && at == 0 => false,
        // "Served from" may head a time.
        _ if column.name == "depots" && holds_numbers(lines, at) => false,
        Value::Number(_) => {
            mostly(lines, at, |cell| cell.numeral(column.unit).is_some() || cell.is_unlimited())
        }
        _ => filled(lines, at).next().is_some(),
    }
}

/// Fills in a position, a window, a demand and an id that no heading gave, from the columns that are `free`.
pub(super) fn by_values(
    raw: &RawTable,
    matches: &mut [Option<Match>],
    free: &[bool],
    vocabulary: &Vocabulary,
) {
    let (spec, lines) = (vocabulary.spec, &raw.lines[..]);
    if clues::nouns(spec.name).is_empty() {
        return;
    }
    let lacks = |matches: &[Option<Match>], fields: &[&str]| {
        matches.iter().flatten().all(|found| !fields.contains(&found.column.name))
    };
    let unclaimed = |matches: &[Option<Match>]| -> Vec<usize> {
        (0..matches.len().min(TELLING_COLUMNS)).filter(|&at| free[at] && matches[at].is_none()).collect()
    };
    let guess = |field: &str| spec.column(field).map(|column| Match::plain(column, Confidence::Guess));
    let pairs = |columns: [usize; 2], unit: Unit| -> Vec<[f64; 2]> {
        let value = |line: &Line, at| line.get(at).number(unit);
        let pair = |line| Some([value(line, columns[0])?, value(line, columns[1])?]);
        lines.iter().take(SAMPLE).filter_map(pair).collect()
    };
    if spec.shape == Shape::Places && lacks(matches, &["lon", "lat", "x", "y"]) {
        let free = unclaimed(matches);
        let mut neighbours =
            free.windows(2).filter(|pair| pair[0] + 1 == pair[1]).map(|pair| [pair[0], pair[1]]);
        if let Some(columns) = neighbours.find(|&columns| look_like_degrees(&pairs(columns, Unit::Degrees))) {
            let lon_first = pairs(columns, Unit::Degrees).iter().any(|[first, _]| first.abs() > 90.0);
            let fields = if lon_first { ["lon", "lat"] } else { ["lat", "lon"] };
            columns.into_iter().zip(fields).for_each(|(at, field)| matches[at] = guess(field));
        }
    }
    if lacks(matches, &["window_start", "window_end"]) {
        let clocks: Vec<usize> =
            unclaimed(matches).into_iter().filter(|&at| mostly(lines, at, is_clock)).collect();
        if let &[start, end] = clocks.as_slice()
            && pairs([start, end], Unit::Clock).iter().all(|[start, end]| start <= end)
        {
            (matches[start], matches[end]) = (guess("window_start"), guess("window_end"));
        }
    }
    if lacks(matches, &["demand"]) {
        let is_load = |cell: &Cell| cell.numeral(Unit::Units).is_some_and(|it| units::counts_goods(&it.unit));
        let is_other = |at: usize| has_word(&raw.headings[at], NO_DEMAND);
        let mut loads =
            unclaimed(matches).into_iter().filter(|&at| !is_other(at) && mostly(lines, at, is_load));
        if let (Some(at), None) = (loads.next(), loads.next()) {
            matches[at] = guess("demand");
        }
    }
    if lacks(matches, &["id"]) {
        let names_rows = |&at: &usize| !holds_numbers(lines, at) && tells_rows_apart(lines, at);
        if let Some(at) = unclaimed(matches).into_iter().take(1).find(names_rows) {
            matches[at] = guess("id");
        }
    }
}
