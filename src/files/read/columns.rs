//! Gives each column of a table its canonical name, its kind of value and its unit.

use super::grid::{Cell, Line, letters, unnamed_column};
use super::headings::{Confidence, Match, Vocabulary, splits};
use super::layout::RawTable;
use super::units;
use super::values::Field;
use super::words::{folded, is_one_of, key};
use crate::scenario::Diagnostic;
use crate::scenario::schema::{Column, Others, Range, Unit, Value, heading};
use crate::text::{Lang, Text, read as say};

/// The leading space stands for an empty heading, and for one of signs alone such as "#".
const INDEX: &str = " no nr sn index row number unnamed0 序号 行号 序";
const UNIT: &str = "unit units uom 单位 计量单位";

/// Headings of two values in one cell, the columns that they fill, and what may stand between them.
const PAIRED: [(&str, [&str; 2], &str); 3] = [
    ("window timewindow deliverywindow 时间窗 时间窗口", ["window_start", "window_end"], "-~,;至到"),
    ("lonlat lnglat 经纬度", ["lon", "lat"], ",; "),
    ("latlon latlng latlong", ["lat", "lon"], ",; "),
];

/// What one column of the user's table is.
#[derive(Clone)]
pub(super) struct Role {
    pub name: String,
    pub value: Value,
    pub unit: Option<Unit>,
    pub stated: String,
    pub declared: bool,
}

impl Role {
    fn kept(name: &str) -> Self {
        Role { name: name.into(), value: Value::Text, unit: None, stated: String::new(), declared: false }
    }

    pub fn of(column: &Column, stated: &str) -> Self {
        Role {
            name: column.name.into(),
            value: column.value,
            unit: Some(column.unit),
            stated: stated.into(),
            declared: true,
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

/// The two columns that a heading such as "Time window (h)" stands for, its unit, and the separators.
pub(super) fn paired(
    heading: &str,
    vocabulary: &Vocabulary,
) -> Option<([&'static str; 2], String, &'static str)> {
    let plain = folded(heading);
    let with_unit = splits(&plain).filter(|(_, rest)| units::is_unit(rest));
    [(plain.as_str(), "")].into_iter().chain(with_unit).find_map(|(stem, unit)| {
        let &(_, names, between) = PAIRED.iter().find(|(headings, ..)| is_one_of(stem, headings))?;
        vocabulary.spec.column(names[0]).map(|_| (names, unit.into(), between))
    })
}

/// `ids` name the columns of a table that has one for each row of another.
pub(super) fn roles(raw: &mut RawTable, vocabulary: &Vocabulary, ids: &[String]) -> Vec<Role> {
    let width = raw.lines.iter().map(|line| line.cells.len()).max().unwrap_or(0);
    raw.headings.resize(raw.headings.len().max(width), String::new());
    split_pairs(raw, vocabulary);
    let mut filled = vec![false; raw.headings.len()];
    for line in &raw.lines {
        line.cells.iter().zip(&mut filled).for_each(|(cell, filled)| *filled |= !cell.is_empty());
    }
    let in_use: Vec<bool> =
        filled.iter().zip(&raw.headings).map(|(&filled, heading)| filled || !heading.is_empty()).collect();
    retain(raw, &in_use);
    let matches = assign(raw, vocabulary, ids);
    let role = |(index, (heading, found)): (usize, (&String, &Option<Match>))| match found {
        Some(found) => Some(Role::of(found.column, &found.unit)),
        None if per_id(heading, ids).is_none() && is_index(heading) && counts_rows(&raw.lines, index) => None,
        None => Some(undeclared(heading, index, vocabulary.spec.others, ids)),
    };
    let roles: Vec<Option<Role>> = raw.headings.iter().zip(&matches).enumerate().map(role).collect();
    let remarks = remarks(&raw.headings, &roles, vocabulary);
    raw.remarks.extend(remarks);
    retain(raw, &roles.iter().map(Option::is_some).collect::<Vec<_>>());
    roles.into_iter().flatten().collect()
}

/// Each declared column goes to its surest heading. Equally sure headings all get it, and the checks object.
fn assign(raw: &RawTable, vocabulary: &Vocabulary, ids: &[String]) -> Vec<Option<Match>> {
    let recognise = |heading: &String| {
        let is_product = ids.contains(heading) && vocabulary.spec.column(heading).is_none();
        vocabulary.recognise(heading).filter(|_| !is_product)
    };
    let mut matches: Vec<Option<Match>> = raw.headings.iter().map(recognise).collect();
    let holder = |matches: &[Option<Match>], name: &str| {
        matches.iter().position(|found| found.as_ref().is_some_and(|found| found.column.name == name))
    };
    let mut outranked_id = None;
    for column in vocabulary.spec.columns {
        let claims = |found: &Option<Match>| {
            found.as_ref().filter(|found| found.column.name == column.name).map(|found| found.confidence)
        };
        let surest = matches.iter().filter_map(claims).max();
        let first = matches.iter().position(|found| claims(found) == surest);
        for (index, found) in matches.iter_mut().enumerate() {
            let Some(confidence) = claims(found) else { continue };
            if Some(confidence) < surest || (confidence == Confidence::Loose && Some(index) != first) {
                *found = None;
                outranked_id = outranked_id
                    .or((column.value == Value::Id && confidence == Confidence::Loose).then_some(index));
            }
        }
    }
    let loosely = |column| Some(Match { column, unit: String::new(), confidence: Confidence::Loose });
    // "City" beside "Code" is the name; with no id at all, the name or the row's number will do.
    if let Some((index, name)) =
        outranked_id.zip(vocabulary.spec.column("name")).filter(|_| holder(&matches, "name").is_none())
    {
        matches[index] = loosely(name);
    }
    if let Some(id) = vocabulary.id().filter(|id| holder(&matches, id.name).is_none()) {
        let numbering = raw.headings.first().filter(|first| is_index(first)).map(|_| 0);
        if let Some(index) = holder(&matches, "name").or(holder(&matches, "name_zh")).or(numbering) {
            matches[index] = loosely(id);
        }
    }
    matches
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

fn remarks(headings: &[String], roles: &[Option<Role>], vocabulary: &Vocabulary) -> Vec<Diagnostic> {
    let (mut found, mut renamed) = (Vec::new(), Vec::new());
    let is_missing = |column: &&Column| roles.iter().flatten().all(|role| role.name != column.name);
    let missing: Vec<&Column> = vocabulary.spec.columns.iter().filter(is_missing).collect();
    let is_guess = |heading: &str, role: &Role| {
        vocabulary.spec.column(&role.name).is_some_and(|column| !is_own(heading, column))
    };
    for (index, (heading, role)) in headings.iter().zip(roles).enumerate() {
        match role {
            None => found.push(Diagnostic::note(say::skipped_index(letters(index)))),
            Some(role) if role.declared && is_guess(heading, role) => {
                renamed.push(format!("{heading} → {}", role.name));
            }
            Some(role) if !role.declared && role.value == Value::Text && heading.len() < 60 => {
                let is_near = |column: &&&Column| {
                    let (typed, name) = (key(heading), key(column.name));
                    strsim::normalized_damerau_levenshtein(&typed, &name) >= 0.75
                        || (name.len() > 5 && typed.contains(&name))
                };
                let meant = missing.iter().find(is_near);
                found.extend(
                    meant.map(|column| {
                        Diagnostic::warning(say::misspelt_column(column.name)).column(&role.name)
                    }),
                );
            }
            Some(_) => {}
        }
    }
    if !renamed.is_empty() {
        found.push(Diagnostic::note(say::renamed(Text::list(renamed))));
    }
    found
}

fn split_pairs(raw: &mut RawTable, vocabulary: &Vocabulary) {
    let found =
        raw.headings.iter().enumerate().filter_map(|(at, heading)| Some((at, paired(heading, vocabulary)?)));
    let present = vocabulary.matches(&raw.headings);
    let wanted = found.filter(|(_, (names, ..))| {
        present.iter().all(|found| found.column.name != names[0] || found.confidence == Confidence::Loose)
    });
    for (column, (names, unit, between)) in wanted.take(2).collect::<Vec<_>>() {
        let second = raw.headings.len();
        raw.remarks.push(Diagnostic::note(say::split_column(&raw.headings[column], names[0], names[1])));
        raw.headings[column] = format!("{}{unit}", names[0]);
        raw.headings.push(format!("{}{unit}", names[1]));
        for line in &mut raw.lines {
            let text = folded(&line.get(column).text()).replace(" to ", "~");
            let text = text.trim_matches(['[', ']', '(', ')']);
            if let Some((first, last)) = between.chars().find_map(|mark| text.split_once(mark)) {
                line.set(column, Cell::new(first));
                line.set(second, Cell::new(last));
            }
        }
    }
}

/// Keeps the columns that are marked.
pub(super) fn retain(raw: &mut RawTable, marked: &[bool]) {
    fn sift<T>(items: &mut Vec<T>, marked: &[bool]) {
        let mut marks = marked.iter();
        items.retain(|_| marks.next() == Some(&true));
    }
    sift(&mut raw.headings, marked);
    raw.lines.iter_mut().for_each(|line| sift(&mut line.cells, marked));
}
