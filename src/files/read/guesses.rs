//! What a column is by the look of its values, where its heading says too little.

use super::columns::is_index;
use super::grid::{Cell, Line};
use super::headings::{Confidence, Match, TELLING_COLUMNS, Vocabulary};
use super::layout::RawTable;
use super::numbers::DecimalMark;
use super::paired::WINDOW;
use super::words::{has_word, is_one_of, key};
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
const NO_NAME: &str = "address phone contact note remark comment date 地址 电话 联系 备注 日期";
/// Clock times that record what happened.
const NO_WINDOW: &str = "order* placed eta actual* arrived last 下单 实际 预计";
/// Lengths of time that are not spent at a stop.
const NO_STOP: &str = "travel* drive driving journey from to away late* early notice lead window slot max* limit toleran* \
    order qty stock temp* 行驶 车程 路程 距 迟 提前 窗 时限 最";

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
    const LEVELS: [&str; 4] = ["四级 4级", "三级 3级", "二级 2级", "一级 1级"];
    for (at, heading) in raw.headings.iter().enumerate().take(TELLING_COLUMNS) {
        let is_rank = |found: Match| ["urgency", "priority"].contains(&found.column.name);
        if !vocabulary.recognise(heading).is_some_and(is_rank) || filled(&raw.lines, at).next().is_none() {
            continue;
        }
        let counts_down = [
            "1最急",
            "1最紧",
            "1最高",
            "1为最高",
            "1为最紧",
            "1most",
            "1high",
            "1urgent",
            "1ismost",
            "1ishigh",
        ];
        let counts_down = counts_down.iter().any(|sign| key(heading).contains(sign));
        let last = filled(&raw.lines, at).filter_map(|cell| cell.number(Unit::None)).fold(0.0, f64::max);
        let among = |scale: [&str; 4], cell: &Cell| {
            Some(scale.iter().position(|words| is_one_of(&cell.text(), words))? as f64 + 1.0)
        };
        let reversed = |cell: &Cell| {
            among(LEVELS, cell)
                .or_else(|| Some(last + 1.0 - cell.number(Unit::None).filter(|_| counts_down)?))
        };
        let grade = |cell: &Cell| among(GRADES, cell).or_else(|| reversed(cell));
        if filled(&raw.lines, at).all(|cell| grade(cell).is_some()) {
            let is_reversed = filled(&raw.lines, at).any(|cell| reversed(cell).is_some());
            for line in &mut raw.lines {
                if let Some(grade) = grade(line.get(at)) {
                    line.set(at, Cell::Number(grade));
                }
            }
            raw.remarks.push(Diagnostic::note(if is_reversed {
                say::grades_reversed(heading)
            } else {
                say::grades(heading)
            }));
        }
    }
}

/// The date and the time of "2025-09-18 09:00".
fn dated(cell: &Cell) -> Option<(String, Cell)> {
    let text = cell.text();
    let (date, time) = text.split_once([' ', 'T'])?;
    let is_date =
        date.matches(['-', '/', '.']).count() == 2 && date.starts_with(|c: char| c.is_ascii_digit());
    Some((date.into(), Cell::new(time))).filter(|(_, time)| is_date && is_clock(time))
}

/// Takes the date off windows that all have the same one. With several dates they stay, for the checks to refuse.
pub(super) fn drop_date(raw: &mut RawTable, vocabulary: &Vocabulary) {
    let is_window = |&at: &usize| {
        vocabulary.recognise(&raw.headings[at]).is_some_and(|found| found.column.unit == Unit::Clock)
    };
    let columns: Vec<usize> = (0..raw.headings.len().min(TELLING_COLUMNS)).filter(is_window).collect();
    let mut dates =
        raw.lines.iter().flat_map(|line| columns.iter().filter_map(|&at| Some(dated(line.get(at))?.0)));
    if dates.next().is_some_and(|first| dates.all(|date| date == first)) {
        for line in &mut raw.lines {
            for &at in &columns {
                dated(line.get(at)).into_iter().for_each(|(_, time)| line.set(at, time));
            }
        }
        raw.remarks.push(Diagnostic::note(say::ONE_DATE));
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
        Value::Number(_) => mostly(lines, at, |cell| {
            cell.numeral(column.unit).is_some()
                || cell.is_unlimited()
                || column.unit == Unit::Clock && dated(cell).is_some()
        }),
        _ => filled(lines, at).next().is_some() && !mostly(lines, at, is_clock),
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
    let is_time = |&at: &usize| mostly(lines, at, is_clock) && !has_word(&raw.headings[at], NO_WINDOW);
    let clocks: Vec<usize> = unclaimed(matches).into_iter().filter(is_time).collect();
    let held = WINDOW
        .map(|field| matches.iter().position(|it| it.as_ref().is_some_and(|it| it.column.name == field)));
    let ends = match (held, clocks.as_slice()) {
        ([None, None], &[start, end]) | ([Some(start), None], &[end]) | ([None, Some(end)], &[start]) => {
            Some([start, end])
        }
        _ => None,
    };
    if let Some(ends) = ends.filter(|&ends| pairs(ends, Unit::Clock).iter().all(|[start, end]| start <= end))
    {
        for (at, field) in ends.into_iter().zip(WINDOW) {
            matches[at] = matches[at].take().or_else(|| guess(field));
        }
    }
    if lacks(matches, &["service"]) {
        let unit = |at: usize| clues::unit(&raw.headings[at], Unit::Hours);
        let is_stop = |&at: &usize| {
            let is_short = |cell: &Cell| {
                cell.numeral(Unit::Hours).is_some_and(|time| {
                    let unit = if time.unit.is_empty() { unit(at) } else { time.unit.clone() };
                    let hours = units::factor(&unit, Unit::Hours)
                        .map(|factor| factor * time.value(DecimalMark::Point));
                    !time.is_clock && hours.is_some_and(|hours| hours <= 3.0)
                })
            };
            !has_word(&raw.headings[at], NO_STOP) && mostly(lines, at, is_short)
        };
        let mut stops = unclaimed(matches).into_iter().filter(is_stop);
        if let (Some(at), None) = (stops.next(), stops.next()) {
            matches[at] = guess("service").map(|found| Match { unit: unit(at), ..found });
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
    // What follows the number of a place is mostly its name.
    let is_numbering = |at: usize| {
        matches[at].as_ref().is_some_and(|it| it.column.name == "id") && is_index(&raw.headings[at])
    };
    let is_name = |&at: &usize| {
        at > 0
            && is_numbering(at - 1)
            && !holds_numbers(lines, at)
            && tells_rows_apart(lines, at)
            && !has_word(&raw.headings[at], NO_NAME)
    };
    if let Some(at) = unclaimed(matches).into_iter().find(is_name).filter(|_| lacks(matches, &["name"])) {
        matches[at] = guess("name");
    }
    if lacks(matches, &["id"]) {
        let names_rows = |&at: &usize| !holds_numbers(lines, at) && tells_rows_apart(lines, at);
        if let Some(at) = unclaimed(matches).into_iter().take(1).find(names_rows) {
            matches[at] = guess("id");
        }
    }
}
