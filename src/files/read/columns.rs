//! Gives each column of a table its canonical name, its kind of value and its unit.

use super::grid::{Line, letters, unnamed_column};
use super::headings::{Confidence, Match, Vocabulary, splits};
use super::layout::RawTable;
use super::values::Field;
use super::words::{folded, has_word, is_one_of, key};
use super::{clues, guesses, paired, units};
use crate::scenario::Diagnostic;
use crate::scenario::schema::{Column, Others, Range, Unit, Value, heading};
use crate::text::{Lang, Text, read as say};

/// The leading space stands for an empty heading, and for one of signs alone such as "#".
const INDEX: &str = " no nr sn index row number unnamed0 序号 行号 序";
const TOTAL: &str = "total 合计 总计 共计";
const UNIT: &str = "unit units uom 单位 计量单位";

/// What one column of the user's table is.
#[derive(Clone)]
pub(super) struct Role {
    pub name: String,
    pub value: Value,
    pub unit: Option<Unit>,
    pub stated: String,
    pub declared: bool,
    /// As the user typed it; empty for a column that the reader adds.
    pub heading: String,
    pub is_guess: bool,
}

impl Role {
    fn kept(name: &str) -> Self {
        Role {
            name: name.into(),
            value: Value::Text,
            unit: None,
            stated: String::new(),
            declared: false,
            heading: String::new(),
            is_guess: false,
        }
    }

    pub fn of(column: &Column, stated: &str) -> Self {
        Role {
            value: column.value,
            unit: Some(column.unit),
            stated: stated.into(),
            declared: true,
            ..Role::kept(column.name)
        }
    }

    /// A column that the table does not declare.
    pub fn other(name: &str, others: Others) -> Self {
        match others {
            Others::Unused => Role::kept(name),
            Others::Criteria => Role { value: Value::Number(Range::ANY), ..Role::kept(name) },
            Others::PerId(_) => {
                Role { value: Value::Number(Range::AMOUNT), unit: Some(Unit::Units), ..Role::kept(name) }
            }
        }
    }

    pub fn field(&self) -> Field<'_> {
        Field { value: self.value, unit: self.unit, stated: &self.stated }
    }
}

pub(super) fn is_index(heading: &str) -> bool {
    is_one_of(heading, INDEX)
}

pub(super) fn is_unit_column(heading: &str) -> bool {
    is_one_of(heading, UNIT)
}

/// `ids` name the columns of a table that has one for each row of another.
pub(super) fn roles(raw: &mut RawTable, vocabulary: &Vocabulary, ids: &[String]) -> Vec<Role> {
    let width = raw.lines.iter().map(|line| line.cells.len()).max().unwrap_or(0);
    raw.headings.resize(raw.headings.len().max(width), String::new());
    let halves = paired::split(raw, vocabulary);
    guesses::number_grades(raw, vocabulary);
    guesses::drop_date(raw, vocabulary);
    let mut filled = vec![false; raw.headings.len()];
    for line in &raw.lines {
        line.cells.iter().zip(&mut filled).for_each(|(cell, filled)| *filled |= !cell.is_empty());
    }
    let in_use: Vec<bool> =
        filled.iter().zip(&raw.headings).map(|(&filled, heading)| filled || !heading.is_empty()).collect();
    retain(raw, &in_use);
    let matches = assign(raw, vocabulary, ids, &halves);
    let role = |(index, (heading, found)): (usize, (&String, &Option<Match>))| {
        let role = match found {
            Some(found) => Role {
                is_guess: found.confidence == Confidence::Guess,
                ..Role::of(found.column, &found.unit)
            },
            None if per_id(heading, ids).is_none() && is_index(heading) && counts_rows(&raw.lines, index) => {
                return None;
            }
            // Under its own name, the model would read it after all.
            None if vocabulary.spec.column(heading).is_some() => {
                Role::kept(&format!("{heading} {}", unnamed_column(index)))
            }
            None => undeclared(heading, index, vocabulary.spec.others, ids),
        };
        Some(Role { heading: shown(heading, index), ..role })
    };
    let roles: Vec<Option<Role>> = raw.headings.iter().zip(&matches).enumerate().map(role).collect();
    let remarks = remarks(raw, &roles, vocabulary);
    raw.remarks.extend(remarks);
    retain(raw, &roles.iter().map(Option::is_some).collect::<Vec<_>>());
    roles.into_iter().flatten().collect()
}

fn shown(heading: &str, index: usize) -> String {
    if heading.is_empty() { unnamed_column(index) } else { heading.into() }
}

/// Each declared column goes to its surest heading. Equally sure headings all get it, and the checks object.
fn assign(
    raw: &RawTable,
    vocabulary: &Vocabulary,
    ids: &[String],
    halves: &[(String, Match)],
) -> Vec<Option<Match>> {
    let chosen = |(index, heading): (usize, &String)| vocabulary.chosen(&shown(heading, index));
    let is_product = |heading: &String| ids.contains(heading) && vocabulary.spec.column(heading).is_none();
    let recognise = |(index, heading): (usize, &String)| {
        let half = || halves.iter().find(|(own, _)| own == heading).map(|(_, found)| found.clone());
        let is_likely = |found: &Match| {
            found.confidence > Confidence::Guess
                || (per_id(heading, ids).is_none() && guesses::bear_out(&raw.lines, index, found.column))
        };
        let by_heading =
            || vocabulary.recognise(heading).filter(|found| !is_product(heading) && is_likely(found));
        chosen((index, heading)).unwrap_or_else(|| half().or_else(by_heading))
    };
    let mut matches: Vec<Option<Match>> = raw.headings.iter().enumerate().map(recognise).collect();
    let holder = |matches: &[Option<Match>], name: &str| {
        matches.iter().position(|found| found.as_ref().is_some_and(|found| found.column.name == name))
    };
    let is_guess =
        |found: &Option<Match>| found.as_ref().is_some_and(|found| found.confidence == Confidence::Guess);
    // A guessed id must tell the rows apart, and gives way to a declared name that does.
    let is_named = ["name", "name_zh"]
        .into_iter()
        .filter_map(|name| holder(&matches, name))
        .any(|at| !is_guess(&matches[at]) && guesses::tells_rows_apart(&raw.lines, at));
    let mut outranked_id = None;
    // Beside "Order no", a "Customer" that repeats is only a name. So is a "Vehicle" that repeats.
    let claims_id = |found: &Option<Match>| {
        found.as_ref().filter(|found| found.column.value == Value::Id).map(|found| found.confidence)
    };
    if vocabulary.spec.name == "vehicles"
        || (0..matches.len())
            .any(|at| claims_id(&matches[at]).is_some() && guesses::tells_rows_apart(&raw.lines, at))
    {
        for (at, found) in matches.iter_mut().enumerate() {
            if claims_id(found) == Some(Confidence::Loose) && !guesses::tells_rows_apart(&raw.lines, at) {
                found.iter_mut().for_each(|found| found.confidence = Confidence::Guess);
            }
        }
    }
    for (index, found) in matches.iter_mut().enumerate() {
        let is_id = is_guess(found) && found.as_ref().is_some_and(|found| found.column.value == Value::Id);
        if is_id && (is_named || !guesses::tells_rows_apart(&raw.lines, index)) {
            *found = None;
            outranked_id = outranked_id.or((!is_named).then_some((index, Confidence::Guess)));
        }
    }
    for column in vocabulary.spec.columns {
        let claims = |found: &Option<Match>| {
            found.as_ref().filter(|found| found.column.name == column.name).map(|found| found.confidence)
        };
        let surest = matches.iter().filter_map(claims).max();
        let rivals = (0..matches.len()).filter(|&at| claims(&matches[at]) == surest);
        let first = rivals.min_by_key(|&at| preference(&raw.headings[at], column));
        for (index, found) in matches.iter_mut().enumerate() {
            let Some(confidence) = claims(found) else { continue };
            if Some(confidence) < surest || (confidence <= Confidence::Loose && Some(index) != first) {
                *found = None;
                let is_wordy = confidence == Confidence::Loose
                    || (confidence == Confidence::Guess && !guesses::holds_numbers(&raw.lines, index));
                outranked_id =
                    outranked_id.or((column.value == Value::Id && is_wordy).then_some((index, confidence)));
            }
        }
    }
    let taken = |column, confidence| Some(Match::plain(column, confidence));
    // "City" beside "Code" is the name; with no id at all, the name or the row's number will do.
    if let Some(((index, confidence), name)) =
        outranked_id.zip(vocabulary.spec.column("name")).filter(|_| holder(&matches, "name").is_none())
    {
        matches[index] = taken(name, confidence);
    }
    let free: Vec<bool> = raw
        .headings
        .iter()
        .enumerate()
        .map(|it| chosen(it).is_none() && per_id(it.1, ids).is_none())
        .collect();
    if let Some(id) = vocabulary.id().filter(|id| holder(&matches, id.name).is_none()) {
        let numbering =
            raw.headings.first().filter(|first| is_index(first) && matches[0].is_none()).map(|_| 0);
        let stands_in =
            |&at: &usize| free[at] && (!is_guess(&matches[at]) || guesses::tells_rows_apart(&raw.lines, at));
        if let Some(index) = [holder(&matches, "name"), holder(&matches, "name_zh"), numbering]
            .into_iter()
            .flatten()
            .find(stands_in)
        {
            matches[index] =
                taken(id, if is_guess(&matches[index]) { Confidence::Guess } else { Confidence::Loose });
        }
    }
    guesses::by_values(raw, &mut matches, &free, vocabulary);
    matches
}

/// Of equal claims to a load, the lowest wins: a total before its parts, and a payload before a gross weight.
fn preference(heading: &str, column: &Column) -> u8 {
    match column.name {
        // An order's total is as often its price.
        "demand" if key(heading) == "ordertotal" => 2,
        "demand" | "stock" if has_word(heading, TOTAL) => 0,
        "capacity" if has_word(heading, clues::GROSS) => 2,
        _ => 1,
    }
}

fn undeclared(heading: &str, index: usize, others: Others, ids: &[String]) -> Role {
    match others {
        _ if heading.is_empty() => Role::other(&unnamed_column(index), others),
        Others::PerId(_) => match per_id(heading, ids) {
            Some((id, stated)) => Role { stated, ..Role::other(id, others) },
            None => Role::other(heading, others),
        },
        Others::Criteria => {
            let plain = folded(heading);
            let sign = ["(-)", "(+)"].into_iter().find(|sign| plain.ends_with(sign));
            let name: String =
                heading.chars().take(heading.chars().count() - sign.map_or(0, str::len)).collect();
            Role::other(&(name + sign.unwrap_or_default()), others)
        }
        Others::Unused => Role::other(heading, others),
    }
}

/// The id in "water", "Water (units)" or "Water demand", and the unit.
fn per_id<'a>(heading: &str, ids: &'a [String]) -> Option<(&'a String, String)> {
    let find = |text: &str| {
        let typed = key(text);
        let affixes = ["", "demand", "需求量", "需求"].into_iter();
        let mut stems = affixes.filter_map(|word| typed.strip_suffix(word).or(typed.strip_prefix(word)));
        stems.find_map(|stem| ids.iter().find(|id| !stem.is_empty() && key(id) == stem))
    };
    let plain = folded(heading);
    let whole = ids.iter().find(|id| *id == heading).or_else(|| find(heading)).map(|id| (id, String::new()));
    let mut with_unit = splits(&plain).filter(|(_, rest)| units::is_unit(rest));
    whole.or_else(|| with_unit.find_map(|(stem, unit)| Some((find(stem)?, units::bare(unit).into()))))
}

/// Whether the column holds rising whole numbers, but for a total row.
fn counts_rows(lines: &[Line], column: usize) -> bool {
    let numbers: Vec<u32> = lines.iter().filter_map(|line| line.get(column).text().parse().ok()).collect();
    numbers.len() + 2 >= lines.len() && !numbers.is_empty() && numbers.is_sorted_by(|a, b| a < b)
}

/// Whether this is a heading that Freightfront itself writes for the column, so that nothing was guessed.
fn is_own(typed: &str, column: &Column) -> bool {
    let named = heading(&Text::of(column.name), &column.unit.label());
    let own = [Text::of(column.name), named, column.heading()];
    own.iter().any(|text| [Lang::En, Lang::Zh].into_iter().any(|lang| key(text.get(lang)) == key(typed)))
}

fn remarks(raw: &RawTable, roles: &[Option<Role>], vocabulary: &Vocabulary) -> Vec<Diagnostic> {
    let (mut found, mut renamed) = (Vec::new(), Vec::new());
    let is_missing = |column: &&Column| roles.iter().flatten().all(|role| role.name != column.name);
    let missing: Vec<&Column> = vocabulary.spec.columns.iter().filter(is_missing).collect();
    let is_renamed = |heading: &str, role: &Role| {
        vocabulary.spec.column(&role.name).is_some_and(|column| !is_own(heading, column))
    };
    for (index, (heading, role)) in raw.headings.iter().zip(roles).enumerate() {
        match role {
            None => found.push(Diagnostic::note(say::skipped_index(letters(index)))),
            Some(role) if role.declared && is_renamed(heading, role) => {
                renamed.push(say::read_heading(&role.heading, vocabulary.spec.called(&role.name)));
            }
            Some(role) if !role.declared && role.value == Value::Text && heading.len() < 60 => {
                let is_near = |column: &&&Column| {
                    let (typed, name) = (key(heading), key(column.name));
                    strsim::normalized_damerau_levenshtein(&typed, &name) >= 0.75
                        || (name.len() > 5 && typed.contains(&name))
                };
                found.extend(
                    second_load(raw, index, roles, vocabulary).map(|remark| remark.column(&role.name)),
                );
                let meant = missing.iter().find(is_near);
                found.extend(meant.map(|column| {
                    Diagnostic::warning(say::misspelt_column(vocabulary.spec.called(column.name)))
                        .column(&role.name)
                }));
            }
            Some(_) => {}
        }
    }
    if !renamed.is_empty() {
        found.push(Diagnostic::note(say::renamed(Text::list(renamed))));
    }
    found
}

/// A plan heeds one measure of load, so a second, such as a volume beside a weight, must not pass unremarked.
fn second_load(
    raw: &RawTable,
    at: usize,
    roles: &[Option<Role>],
    vocabulary: &Vocabulary,
) -> Option<Diagnostic> {
    let found = vocabulary.recognise(&raw.headings[at]).filter(|_| guesses::holds_numbers(&raw.lines, at))?;
    let used = roles.iter().flatten().find(|role| role.declared && role.name == found.column.name)?;
    let is_load = matches!(found.column.unit, Unit::Units | Unit::Tonnes);
    let is_part = has_word(&used.heading, TOTAL) && units::ratio(&found.unit, &used.stated) == Some(1.0);
    let is_gross = preference(&raw.headings[at], found.column) > 1;
    (is_load
        && !is_part
        && !is_gross
        && (used.is_guess || units::counts_goods(&found.unit))
        && vocabulary.chosen(&used.heading).is_none())
    .then(|| Diagnostic::warning(say::second_load(&used.heading)))
}

/// Keeps the columns that are marked.
pub(super) fn retain(raw: &mut RawTable, marked: &[bool]) {
    sift(&mut raw.headings, marked);
    raw.lines.iter_mut().for_each(|line| sift(&mut line.cells, marked));
}

pub(super) fn sift<T>(items: &mut Vec<T>, marked: &[bool]) {
    let mut marks = marked.iter();
    items.retain(|_| marks.next() == Some(&true));
}
