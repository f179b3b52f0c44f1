//! Two values under one heading: a window or a position, in one cell or in two columns.

use super::grid::{Cell, Line};
use super::headings::{Confidence, Match, TELLING_COLUMNS, Vocabulary, splits};
use super::layout::RawTable;
use super::numbers::{DecimalMark, Numeral};
use super::units;
use super::words::{Words, folded, has_word, is_one_of};
use crate::scenario::Diagnostic;
use crate::scenario::schema::Unit;
use crate::text::read as say;

pub(super) const WINDOW: [&str; 2] = ["window_start", "window_end"];
pub(super) const POSITION: &str = "coord* position location gps xy latl* lonl* lngl* 坐标 位置 经纬";
const LON_LAT: [&str; 2] = ["lon", "lat"];
const LAT_LON: [&str; 2] = ["lat", "lon"];
const PLANE: [&str; 2] = ["x", "y"];

/// Headings that leave no doubt.
const KNOWN: [(&str, [&str; 2]); 3] = [
    ("window timewindow deliverywindow 时间窗 时间窗口", WINDOW),
    ("lonlat lnglat 经纬度", LON_LAT),
    ("latlon latlng latlong", LAT_LON),
];
const ANY_TIME: &str = " any anytime allday none 全天 不限 任意 无";
/// Cells that are looked at.
const SAMPLE: usize = 50;

/// Gives each half a column of its own, headed "Hours (1)" and "Hours (2)", and returns what each is.
pub(super) fn split(raw: &mut RawTable, vocabulary: &Vocabulary) -> Vec<(String, Match)> {
    let present = vocabulary.matches(&raw.headings);
    let is_vacant = |fields: &[&str]| {
        let is_given = |field: &&str| {
            present.iter().any(|it| it.column.name == *field && it.confidence >= Confidence::Alias)
        };
        let hinted = present.iter().filter(|it| fields.contains(&it.column.name)).count();
        vocabulary.spec.column(fields[0]).is_some() && !fields.iter().any(is_given) && hinted < 2
    };
    let mut found = Vec::new();
    for (kind, is_window) in [(&["lon", "lat", "x", "y"][..], false), (&WINDOW[..], true)] {
        let columns = (0..raw.headings.len().min(TELLING_COLUMNS)).filter(|_| is_vacant(kind));
        // "AM" gives way to any column that has the times themselves.
        let is_alone = |at: usize| {
            let is_end =
                |heading| vocabulary.recognise(heading).is_some_and(|it| WINDOW.contains(&it.column.name));
            raw.headings.iter().enumerate().all(|(other, heading)| other == at || !is_end(heading))
        };
        let pairs = columns.filter_map(|at| Some((at, Pair::at(raw, at, is_window)?)));
        let pairs = pairs.filter(|(at, pair)| !pair.is_worded || is_alone(*at));
        let Some((column, pair)) = pairs.min_by_key(|(_, pair)| pair.is_worded) else { continue };
        let heading = raw.headings[column].clone();
        if !pair.spans {
            raw.headings.insert(column + 1, String::new());
            raw.lines.iter_mut().for_each(|line| cut(line, column, is_window));
        }
        let [first, second] = pair.fields.map(|field| vocabulary.spec.called(field));
        raw.remarks.push(Diagnostic::note(say::split_column(&heading, first, second)));
        for (half, field) in pair.fields.into_iter().enumerate() {
            raw.headings[column + half] = format!("{heading} ({})", half + 1);
            let matched = |column| Match { column, unit: pair.unit.clone(), confidence: pair.confidence };
            let matched = vocabulary.spec.column(field).map(matched);
            found.extend(matched.map(|matched| (raw.headings[column + half].clone(), matched)));
        }
    }
    found
}

struct Pair {
    fields: [&'static str; 2],
    unit: String,
    confidence: Confidence,
    /// The second value is in the next column, which has no heading.
    spans: bool,
    /// Only its words, such as "morning", show it to be a window.
    is_worded: bool,
}

impl Pair {
    fn at(raw: &RawTable, column: usize, is_window: bool) -> Option<Pair> {
        let (plain, words) = (folded(&raw.headings[column]), Words::new(&raw.headings[column]));
        let (stem, unit) = splits(&plain)
            .rev()
            .find(|(_, rest)| rest.contains(['(', '[', '/']) && units::is_unit(rest))
            .unwrap_or((&plain, ""));
        let known =
            KNOWN.iter().find(|(keys, fields)| is_one_of(stem, keys) && (*fields == WINDOW) == is_window);
        let is_hinted = known.is_some()
            || match is_window {
                true => words.has("window hour slot 时间窗 时段 时间段 营业时间 收货时间 送达时间"),
                false => {
                    words.has(POSITION)
                        || words.has("lat latitude x 纬度") && words.has("lon long lng longitude y 经度")
                }
            };
        let lines = || raw.lines.iter().filter(|line| !line.get(column).is_empty()).take(SAMPLE);
        let most = |count: usize| count * 2 > lines().count();
        let wanted = if is_window { Unit::Clock } else { Unit::Degrees };
        let numerals = |[first, second]: [Cell; 2]| Some([first.numeral(wanted)?, second.numeral(wanted)?]);
        let beside: Vec<[Numeral; 2]> = lines()
            .filter_map(|line| numerals([column, column + 1].map(|at| line.get(at).clone())))
            .collect();
        let spans =
            is_hinted && raw.headings.get(column + 1).is_some_and(String::is_empty) && most(beside.len());
        let is_telling = |[first, second]: &[Numeral; 2]| match is_window {
            true => first.is_clock || second.is_clock,
            false => [first, second].iter().all(|half| half.point.is_some_and(|value| value.fract() != 0.0)),
        };
        let within = lines().filter_map(|line| numerals(halves(&line.get(column).text(), is_window)?));
        let values =
            if spans { beside } else { within.filter(|pair| is_hinted || is_telling(pair)).collect() };
        let worded = |line: &&Line| one_sided(&line.get(column).text()).is_some();
        let worded = if is_window && !spans { lines().filter(worded).count() } else { 0 };
        let free = lines().filter(|line| is_one_of(&line.get(column).text(), ANY_TIME)).count();
        // Under a heading such as "Notes", one cell that is no window leaves the column as it is.
        let read = values.len() + worded + free;
        let is_worded =
            is_window && read > free && if is_hinted { most(read) } else { read == lines().count() };
        let is_plain = known.is_some() || most(values.len());
        if !is_plain && !is_worded {
            return None;
        }
        let fields = if is_window { WINDOW } else { axes(&words, &values) };
        let is_sure = known.is_some_and(|(_, usual)| *usual == fields);
        let confidence = if is_sure { Confidence::Alias } else { Confidence::Guess };
        Some(Pair { fields, unit: units::bare(unit).into(), confidence, spans, is_worded: !is_plain })
    }
}

/// Which of a position's values is which: by their range, else by the heading, else as maps on the web write them.
fn axes(heading: &Words, values: &[[Numeral; 2]]) -> [&'static str; 2] {
    let half = |half: usize| values.iter().map(move |pair| pair[half].value(DecimalMark::Point));
    let [first, second] = [0, 1].map(|at| half(at).fold(0.0, |most, value| value.abs().max(most)));
    let named = heading.latin.iter().find_map(|word| match word {
        _ if word.starts_with("lat") => Some(LAT_LON),
        _ => (word.starts_with("lon") || word.starts_with("lng")).then_some(LON_LAT),
    });
    let named = named.or(heading.has("经纬 经度").then_some(LON_LAT));
    let named = named.or(heading.has("gps").then_some(LAT_LON));
    let points: Vec<[f64; 2]> = half(0).zip(half(1)).map(<[f64; 2]>::from).collect();
    match named {
        None if heading.has("x xy") || !crate::scenario::look_like_degrees(&points) => PLANE,
        _ if first > 90.0 && second <= 90.0 => LON_LAT,
        _ if second > 90.0 && first <= 90.0 => LAT_LON,
        _ => named.unwrap_or(LAT_LON),
    }
}

/// Whether the cell holds a position, as "51.45, -2.59" does.
pub(super) fn is_point(cell: &Cell) -> bool {
    let is_decimal = |half: &Cell| half.text().contains('.') && half.number(Unit::Degrees).is_some();
    halves(&cell.text(), false).is_some_and(|halves| halves.iter().all(is_decimal))
}

pub(super) fn halves(text: &str, is_window: bool) -> Option<[Cell; 2]> {
    const LONGEST: usize = 100;
    let text = folded(Some(text).filter(|text| text.len() <= LONGEST)?);
    let text = text.trim_matches(['[', ']', '(', ')', ' ']);
    let marks: &[&str] = if is_window {
        &[" to ", "--", "-", "~", ";", ",", "至", "到"]
    } else {
        &[";", ", ", ",", "/", " "]
    };
    let (first, second) = marks.iter().find_map(|mark| text.split_once(mark))?;
    // In "1-3pm" both are in the afternoon, but not in "9-5pm".
    let hours = |text: &str| Some(Numeral::parse(text.trim(), Unit::Clock)?.value(DecimalMark::Point));
    let later = format!("{} pm", first.trim());
    let is_later = second.to_lowercase().ends_with("pm")
        && hours(&later).is_some_and(|start| Some(start) <= hours(second));
    // The end is in the afternoon in "9-5" and "下午2点-5点", but not in "18:00-8:00".
    let evening = format!("{} pm", second.trim());
    let is_by_day = |start: f64| start <= 12.0 || has_word(first, "pm 下午 晚上");
    let is_evening = is_window
        && hours(first)
            .zip(hours(second))
            .is_some_and(|(start, end)| end < start && is_by_day(start) && hours(&evening) > Some(start));
    Some([if is_later { &later } else { first }, if is_evening { &evening } else { second }].map(Cell::new))
}

/// A window with only one end: "morning", "after 2pm" or "10点前".
fn one_sided(text: &str) -> Option<[Cell; 2]> {
    let text = text.to_lowercase();
    let time = |leads: [&str; 3], tail: char| {
        let led = leads.iter().find_map(|lead| text.strip_prefix(lead));
        let time = led.or_else(|| Some(text.strip_suffix(tail)?.trim_end_matches(['之', '以'])));
        time.filter(|time| Numeral::parse(time.trim(), Unit::Clock).is_some())
    };
    let ends = match () {
        _ if is_one_of(&text, "am morning 上午") => ["", "12:00"],
        _ if is_one_of(&text, "pm afternoon 下午") => ["12:00", ""],
        _ => match time(["before ", "by ", "until "], '前') {
            Some(end) => ["", end],
            None => [time(["after ", "from ", "not before "], '后')?, ""],
        },
    };
    Some(ends.map(Cell::new))
}

/// A cell that cannot be cut stays whole, for the checks to point at.
fn cut(line: &mut Line, column: usize, is_window: bool) {
    if column < line.cells.len() {
        let typed = line.get(column).clone();
        let [first, second] = match halves(&typed.text(), is_window) {
            _ if is_window && is_one_of(&typed.text(), ANY_TIME) => ["", ""].map(Cell::new),
            Some(halves) => halves,
            None => one_sided(&typed.text()).filter(|_| is_window).unwrap_or([typed, Cell::new("")]),
        };
        line.cells.splice(column..=column, [first, second]);
    }
}
