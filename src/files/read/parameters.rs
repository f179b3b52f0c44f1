//! The parameters table, where each row has its own kind of value and its own unit.

use super::grid::{Cell, Grid, Line};
use super::guesses::is_clock;
use super::headings::{Header, Vocabulary, splits};
use super::words::{Words, folded, has_word, is_one_of, key, keys};
use super::{clues, paired, units};
use crate::problems::Kind;
use crate::scenario::schema::{Declaration, Parameter, Unit};
use crate::scenario::{Diagnostic, PARAMETERS};
use crate::text::{Text, read as say};

/// Columns of explanation, as the template has.
pub(super) const EXPLAINING: &str = "help description default 说明 默认值";

pub(super) fn names_problem(name: &str) -> bool {
    is_one_of(name, "problem 问题 问题类型")
}

/// The problem that the table names, if it has such a row.
pub(super) fn problem(grid: &Grid) -> Result<Option<Kind>, Diagnostic> {
    let is_label = |cell: &Cell| names_problem(&cell.text());
    let Some(line) = grid.lines.iter().take(200).find(|line| line.filled().any(is_label)) else {
        return Ok(None);
    };
    let others = || line.filled().filter(|cell| !is_label(cell)).map(Cell::text);
    let titled = |typed: &str| {
        let is_called = |kind: &Kind| keys(kind.name(), &kind.declaration().title, &[]).contains(&key(typed));
        Kind::from_name(&key(typed)).or(Kind::TABULAR.iter().copied().find(is_called))
    };
    match (others().find_map(|typed| titled(&typed)), others().next()) {
        (None, Some(typed)) => {
            let message =
                say::unknown_problem(&*typed, Text::list(Kind::TABULAR.iter().map(|kind| kind.name())));
            Err(Diagnostic::error(message).table(PARAMETERS).rows([line.number]).column("value"))
        }
        (named, _) => Ok(named),
    }
}

/// The parameter that "Road speed (km/h)" or "公路速度" stands for, and the unit that it states.
pub(super) fn recognise(name: &str, declaration: &Declaration) -> Option<(&'static Parameter, String)> {
    let find = |text: &str| {
        let typed = key(text);
        let declared = || declaration.settings();
        declared()
            .find(|known| key(known.name) == typed)
            .or(declared().find(|known| keys(known.name, &known.title, &[]).contains(&typed)))
    };
    let plain = folded(name);
    let with_unit = splits(&plain).filter(|(_, rest)| units::is_unit(rest));
    let mut readings = [(plain.as_str(), "")].into_iter().chain(with_unit);
    readings.find_map(|(stem, unit)| Some((find(stem)?, units::bare(unit).into())))
}

/// The parameter that the words of "Van capacity (boxes)" or "最大载重量" hint at, and the unit that they state.
pub(super) fn guess(name: &str, declaration: &Declaration) -> Option<(&'static Parameter, String)> {
    let is_by_road = declaration.parameter("road_speed").is_some()
        && !has_word(name, "rail* train air* boat 铁 火车 空 船");
    let parameter = |field: &str| {
        declaration.parameter(match field {
            "capacity" => "vehicle_capacity",
            "count" if has_word(name, clues::nouns("vehicles")) || has_word(name, "车 辆") => {
                "vehicle_count"
            }
            "fixed_cost" => "vehicle_cost",
            // A setting in km may as well be the scale of a map.
            "max_km" if !has_word(name, clues::LIMIT) => return None,
            "speed" if is_by_road => "road_speed",
            "cost_per_km" if is_by_road => "road_cost",
            "cost_per_km" if declaration.parameter(field).is_none() => "distance_cost",
            "speed" | "cost_per_km" | "cost_per_hour" | "max_hours" | "max_km" | "max_trips" | "service" => {
                field
            }
            _ => return None,
        })
    };
    // A name in the canonical style that is not known is more likely misspelt, or another problem's.
    let field = clues::field(name, "", |field| parameter(field).is_some()).filter(|_| !name.contains('_'))?;
    parameter(field).map(|parameter| (parameter, clues::unit(name, parameter.unit)))
}

/// As `guess`, with what the value and the unit beside it add: "Running cost" of 88 cents/km, or "Box trucks" of 3.
pub(super) fn infer(
    name: &str,
    value: &Cell,
    beside: &str,
    declaration: &Declaration,
) -> Option<(&'static Parameter, String)> {
    let count = || Some((declaration.parameter("vehicle_count")?, String::new()));
    let words = Words::new(name).latin;
    let is_fleet =
        |word: &String| word.ends_with('s') && word != "drivers" && has_word(word, clues::nouns("vehicles"));
    let is_count = value.text().parse::<u16>().is_ok() && !name.contains('_');
    let is_plain = words.len() <= 2
        && clues::field(name, "", |field| ["speed", "fixed_cost"].contains(&field)).is_none();
    let own = value.numeral(Unit::None).map(|number| number.unit).filter(|unit| !unit.is_empty());
    let unit = own.as_deref().or(Some(beside).filter(|unit| units::is_unit(unit)));
    // 台 counts machines of any kind, so they may be the load.
    let counts_fleet =
        unit == Some("辆") || unit == Some("台") && has_word(name, "车") && !has_word(name, "装 载 拉 容");
    if fleet_size(value).is_some()
        || counts_fleet
        || is_count && is_plain && words.last().is_some_and(is_fleet)
    {
        return count();
    }
    let with_unit = unit
        .filter(|_| !folded(name).contains('('))
        .and_then(|unit| guess(&format!("{name} ({unit})"), declaration));
    let found = with_unit.or_else(|| guess(name, declaration));
    // "Working hours" may be a window.
    let found = found.filter(|_| value.is_number() || paired::halves(&value.text(), true).is_none());
    found.or_else(|| count().filter(|_| is_count && words.iter().any(is_fleet)))
}

/// The number in "2 vans", which says what it is whatever stands beside it.
pub(super) fn fleet_size(value: &Cell) -> Option<Cell> {
    let text = value.text();
    let (count, noun) = text.split_once(' ')?;
    let is_fleet = noun.chars().all(char::is_alphabetic) && has_word(noun, clues::nouns("vehicles"));
    (is_fleet && count.parse::<u16>().is_ok()).then(|| Cell::new(count))
}

/// The column of the cell that names a setting and has its value beside it. It is the line's first, or follows
/// a symbol such as Q or a row's number.
pub(super) fn setting_at(line: &Line, declaration: &Declaration) -> Option<usize> {
    let first = line.cells.iter().position(|cell| !cell.is_empty())?;
    let is_symbol = line.get(first).text().chars().count() <= 3 && line.get(first + 2).is_number();
    let is_setting = |&at: &usize| {
        let (name, value) = (line.get(at).text(), line.get(at + 1));
        // After a unit may come a source or a remark.
        let is_short =
            line.filled().count() <= 3 + at - first + usize::from(units::is_unit(&line.get(at + 2).text()));
        let is_hinted = || {
            is_short
                && (fleet_size(value).is_some() || value.is_number())
                && infer(&name, value, &line.get(at + 2).text(), declaration).is_some()
        };
        // With more numbers it is a row of some other table.
        (at == first || is_short && !line.get(at + 2).is_number())
            && !value.is_empty()
            && (names_problem(&name) || recognise(&name, declaration).is_some() || is_hinted())
    };
    (first..=first + usize::from(is_symbol)).find(is_setting)
}

/// The share of the rows that are a setting and its value, whatever stands above them.
pub(super) fn share_of_settings(grid: &Grid, declaration: &Declaration) -> f64 {
    // A clock time is the depot's, and speaks neither for nor against.
    let rows = || grid.top().iter().filter(|line| line.filled().nth(1).is_some_and(|value| !is_clock(value)));
    let is_number = |value: &Cell| value.is_number() || fleet_size(value).is_some();
    let is_setting =
        |line: &&Line| setting_at(line, declaration).is_some_and(|at| is_number(line.get(at + 1)));
    rows().filter(is_setting).count() as f64 / rows().count().max(1) as f64
}

/// Settings need no headings, or may have the user's own.
pub(super) fn header(grid: &Grid, vocabulary: &Vocabulary, declaration: &Declaration) -> Option<Header> {
    let found =
        grid.top().iter().enumerate().find_map(|(row, line)| Some((row, setting_at(line, declaration)?)));
    let own = vocabulary.header(grid);
    let Some((row, column)) = found else { return own };
    own.filter(|own| own.below <= row && vocabulary.matches(&own.headings).len() >= 2).or_else(|| {
        let is_window =
            |value: &Cell| paired::halves(&value.text(), true).is_some_and(|ends| ends.iter().all(is_clock));
        let is_setting = |line: &&Line| line.get(column + 1).is_number() || is_window(line.get(column + 1));
        let first = row - grid.lines[..row].iter().rev().take_while(is_setting).count();
        let is_noun = |text: &str| text.ends_with('s') && text.bytes().all(|byte| byte.is_ascii_lowercase());
        let has_units = grid.top()[row..]
            .iter()
            .map(|line| line.get(column + 2).text())
            .any(|it| units::is_unit(&it) || is_noun(&it));
        let names = ["name", "value"].into_iter().chain(has_units.then_some("unit"));
        let headings = std::iter::repeat_n("", column).chain(names).map(String::from).collect();
        Some(Header { first, below: first, headings })
    })
}
