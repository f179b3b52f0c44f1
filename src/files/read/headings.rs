//! Which declared column a heading stands for, and which row holds the headings.

use super::grid::{Cell, Grid, Line};
use super::words::{folded, key, keys};
use super::{ColumnMatch, Matches, clues, paired, units};
use crate::scenario::PARAMETERS;
use crate::scenario::schema::{Column, Others, TableSpec, Unit, Value};
use crate::sort::StableSort;
use std::cell::RefCell;
use std::collections::BTreeMap;

/// No heading that we know is longer, in bytes.
const LONGEST: usize = 120;
/// Columns that count towards finding the header and the table.
pub(super) const TELLING_COLUMNS: usize = 60;

/// How sure a match is. Of two headings for one column, the surer gets it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Confidence {
    /// By the words within the heading, or by the values.
    Guess,
    Loose,
    Alias,
    Exact,
    /// The user has said so.
    Chosen,
}

#[derive(Clone, Debug)]
pub(super) struct Match {
    pub column: &'static Column,
    /// As the heading states it; may be no unit that we know.
    pub unit: String,
    pub confidence: Confidence,
}

impl Match {
    pub fn plain(column: &'static Column, confidence: Confidence) -> Self {
        Match { column, unit: String::new(), confidence }
    }

    /// With whatever unit stands among the heading's words.
    fn worded(column: &'static Column, heading: &str, confidence: Confidence) -> Self {
        let is_number = matches!(column.value, Value::Number(_));
        Match {
            column,
            unit: if is_number { clues::unit(heading, column.unit) } else { String::new() },
            confidence,
        }
    }
}

/// The words that a table and its columns go by.
#[derive(Clone)]
pub(super) struct Vocabulary {
    pub spec: &'static TableSpec,
    /// The table's own names, also in the singular.
    pub subjects: Vec<String>,
    words: Vec<(String, &'static Column)>,
    /// The user's own headings, and what each is.
    chosen: Vec<(String, Option<&'static Column>)>,
    /// Finding a header and matching it ask about each heading many times.
    recognised: RefCell<BTreeMap<String, Option<Match>>>,
}

pub(super) struct Header {
    /// The index of its line, or of the first of its two lines.
    pub first: usize,
    /// The index of the first line below it.
    pub below: usize,
    pub headings: Vec<String>,
}

impl Vocabulary {
    pub fn new(spec: &'static TableSpec) -> Self {
        let mut subjects = keys(spec.name, &spec.title, spec.aliases);
        subjects
            .extend(subjects.clone().iter().filter_map(|plural| plural.strip_suffix('s')).map(String::from));
        let names = spec.columns.iter().map(|column| (key(column.name), column));
        let others = spec.columns.iter().flat_map(|column| {
            keys(column.name, &column.title, column.aliases).into_iter().map(move |word| (word, column))
        });
        Vocabulary {
            spec,
            subjects,
            chosen: Vec::new(),
            recognised: RefCell::default(),
            words: names.chain(others).filter(|(word, _)| !word.is_empty()).collect(),
        }
    }

    pub fn with(self, matches: &Matches) -> Self {
        self.told(&matches.columns)
    }

    pub fn inheriting(self, grid: &Grid) -> Self {
        self.told(&grid.inherited)
    }

    /// What it was told earlier stands.
    fn told(mut self, columns: &[ColumnMatch]) -> Self {
        let spec = self.spec;
        let own = columns.iter().filter(|chosen| chosen.table == spec.name);
        self.chosen.extend(own.filter_map(|chosen| match &chosen.field {
            Some(field) => Some((chosen.heading.clone(), Some(spec.column(field)?))),
            None => Some((chosen.heading.clone(), None)),
        }));
        self.recognised.take();
        self
    }

    /// What the user has said that this heading is: a field, or none.
    pub fn chosen(&self, heading: &str) -> Option<Option<Match>> {
        let &(_, column) = self.chosen.iter().find(|(own, _)| own == heading)?;
        Some(column.map(|column| {
            // The halves of a column that was split are numbered in brackets.
            let whole = ["(1)", "(2)"].iter().find_map(|half| heading.strip_suffix(half)).unwrap_or(heading);
            Match::worded(column, whole, Confidence::Chosen)
        }))
    }

    /// Whether the file or sheet has the table's own name.
    pub fn names(&self, grid: &Grid) -> bool {
        grid.names.iter().any(|name| self.subjects.contains(&key(name)))
    }

    pub fn id(&self) -> Option<&'static Column> {
        self.spec.columns.iter().find(|column| column.value == Value::Id)
    }

    fn word(&self, word: &str) -> Option<&'static Column> {
        self.words.iter().find(|(known, _)| known == word).map(|&(_, column)| column)
    }

    /// Takes "Customer", "customer_id" and "from id" too.
    fn look_up(&self, text: &str) -> Option<(&'static Column, Confidence)> {
        let word = key(text);
        if let Some(column) = self.word(&word) {
            return Some((
                column,
                if word == key(column.name) { Confidence::Exact } else { Confidence::Alias },
            ));
        }
        let of_subject = self.subjects.iter().filter_map(|subject| word.strip_prefix(subject.as_str()));
        let of_subject = of_subject.filter_map(|rest| match rest {
            "" | "no" | "number" | "号" => Some((self.id()?, Confidence::Loose)),
            _ => Some((self.word(rest)?, Confidence::Alias)),
        });
        let named =
            ["id", "name", "编号", "名称"].into_iter().filter_map(|tail| self.word(word.strip_suffix(tail)?));
        let named =
            named.filter(|column| column.value == Value::Text).map(|column| (column, Confidence::Loose));
        of_subject.chain(named).max_by_key(|&(_, confidence)| confidence)
    }

    pub fn recognise(&self, heading: &str) -> Option<Match> {
        let find = || {
            self.chosen(heading).unwrap_or_else(|| self.declared(heading).or_else(|| self.hinted(heading)))
        };
        self.recognised.borrow_mut().entry(heading.into()).or_insert_with(find).clone()
    }

    fn hinted(&self, heading: &str) -> Option<Match> {
        let takes_hints =
            self.spec.others != Others::Criteria && self.spec.name != PARAMETERS && heading.len() <= LONGEST;
        let field = takes_hints
            .then(|| clues::field(heading, self.spec.name, |field| self.spec.column(field).is_some()))?;
        Some(Match::worded(self.spec.column(field?)?, heading, Confidence::Guess))
    }

    fn declared(&self, heading: &str) -> Option<Match> {
        let whole = || self.look_up(heading).map(|(column, confidence)| Match::plain(column, confidence));
        if heading.len() > LONGEST || !heading.contains(char::is_alphabetic) {
            return None;
        }
        let split = |(stem, rest): (&str, &str)| {
            let (column, confidence) = self.look_up(stem)?;
            let repeats = self.look_up(rest).is_some_and(|(other, _)| other.name == column.name);
            let is_number = matches!(column.value, Value::Number(_));
            // As in "Urgency (1-5)", "Earliest (24h)" and "Latitude (N)".
            let is_scale = match column.unit {
                Unit::None => rest.contains('1') && !rest.contains('0'),
                Unit::Clock => rest.contains("24") || rest.to_lowercase().contains("h:m"),
                Unit::Degrees => ["e", "n"].contains(&&*key(rest)),
                _ => false,
            };
            if units::is_unit(rest) && is_number {
                Some(Match { column, unit: units::bare(rest).into(), confidence })
            } else if repeats || (is_set_off(rest) && (!is_number || is_scale)) {
                Some(Match::plain(column, Confidence::Loose))
            } else {
                is_set_off(rest).then(|| Match {
                    column,
                    unit: units::bare(rest).into(),
                    confidence: Confidence::Loose,
                })
            }
        };
        let plain = folded(heading);
        let with_unit = splits(&plain).find_map(split);
        // "time (min)" is in minutes, but "demand (min)" is the least demand.
        let converts = |found: &Match| units::factor(&found.unit, found.column.unit).is_some();
        let bracketed =
            |found: &Match| plain.ends_with([')', ']']) && !found.unit.is_empty() && converts(found);
        with_unit.clone().filter(bracketed).or_else(whole).or(with_unit).or_else(|| self.by_unit(heading))
    }

    /// "Miles" or "minutes_per_unit", for a column whose name starts with its unit.
    fn by_unit(&self, heading: &str) -> Option<Match> {
        let (unit, rest) = heading.split_once(['_', ' ']).unwrap_or((heading, ""));
        if unit.chars().count() < 2 || !units::is_unit(unit) {
            return None;
        }
        let is_in = |column: &&Column| {
            let (own_unit, own_rest) = column.name.split_once('_').unwrap_or((column.name, ""));
            matches!(column.value, Value::Number(_))
                && key(rest) == key(own_rest)
                && [own_unit, unit].iter().all(|unit| units::factor(unit, column.unit).is_some())
        };
        let column = self.spec.columns.iter().find(is_in)?;
        Some(Match { column, unit: units::bare(unit).into(), confidence: Confidence::Loose })
    }

    /// The declared columns among these headings, each with its surest match.
    pub fn matches(&self, headings: &[String]) -> Vec<Match> {
        let mut found: Vec<Match> =
            headings.iter().take(TELLING_COLUMNS).filter_map(|heading| self.recognise(heading)).collect();
        found.stable_sort_by_key(|found| (found.column.name, std::cmp::Reverse(found.confidence)));
        found.dedup_by_key(|found| found.column.name);
        found
    }

    /// The row, or pair of rows, that names the most columns; failing that, the first full row.
    pub fn header(&self, grid: &Grid) -> Option<Header> {
        let top = grid.top();
        let widest = top.iter().map(|line| line.filled().count()).max()?;
        let is_full = |line: &Line| line.filled().count() * 2 > widest;
        let is_wordy = |line: &Line| {
            !line.filled().take(TELLING_COLUMNS).any(|cell| cell.is_number() || paired::is_point(cell))
        };
        let mut best: Option<(usize, Header)> = None;
        let mut offer = |first, below, headings: Vec<String>, plausible: bool| {
            let found = self.matches(&headings);
            let needed = || self.spec.columns.iter().filter(|column| column.required);
            let is_given = |column: &Column| {
                found.iter().any(|it| it.column.name == column.name && it.confidence >= Confidence::Alias)
            };
            // A table of one column is narrower than a title of two cells.
            let plausible = plausible || (needed().count() == 1 && needed().all(is_given));
            let weight = |found: &Match| match found.confidence {
                Confidence::Guess => usize::from(plausible),
                Confidence::Loose => 2,
                _ => 4,
            };
            let score = found.iter().map(weight).sum();
            if (found.iter().filter(|found| weight(found) > 0).count() >= 2 || (plausible && score > 0))
                && best.as_ref().is_none_or(|(most, _)| score > *most)
            {
                best = Some((score, Header { first, below, headings }));
            }
        };
        let is_merged = |cell: &&Cell| matches!(cell, Cell::Merged(_));
        // A heading that is merged down makes the next row a part of the header.
        let goes_on = |index: usize| {
            top.get(index + 1).is_some_and(|next| {
                [&top[index], next].into_iter().all(|line| is_wordy(line) && line.filled().count() >= 2)
                    && next.filled().any(|cell| is_merged(&cell))
            })
        };
        for (index, line) in top.iter().enumerate().filter(|&(index, line)| !is_data(line) && !goes_on(index))
        {
            offer(index, index + 1, line.texts(), is_full(line) && is_wordy(line));
        }
        for (index, pair) in top.windows(2).enumerate().filter(|(_, pair)| pair.iter().all(is_wordy)) {
            if pair.iter().all(|line| line.filled().count() >= 2) {
                let own = pair[1].filled().filter(|cell| !is_merged(cell)).count();
                offer(index, index + 2, self.stacked(&pair[0], &pair[1]), own < widest);
            }
        }
        let first_full = || {
            let first = top.iter().position(is_full).filter(|&first| !is_data(&top[first]))?;
            Some(Header { first, below: first + 1, headings: top[first].texts() })
        };
        best.map(|(_, header)| header).or_else(first_full)
    }

    /// Group names over column names, as "Position" over "lon" and "lat", or "Demand" over "low".
    fn stacked(&self, upper: &Line, lower: &Line) -> Vec<String> {
        let mut group = String::new();
        let sureness = |heading: &str| self.recognise(heading).map(|found| found.confidence);
        let heading = |column| {
            let (above, below) = (upper.get(column).text(), lower.get(column).text());
            if !above.is_empty() {
                group = above.to_string();
            }
            // The group's unit stays last, where it is looked for.
            let (name, unit) = group.split_at(group.find(['(', '（']).unwrap_or(group.len()));
            let both = format!("{} {below} {unit}", name.trim_end()).trim_end().to_owned();
            match below.is_empty() {
                true => above.into_owned(),
                false if above != below && sureness(&both) > sureness(&below) => both,
                false => below.into_owned(),
            }
        };
        (0..upper.cells.len().max(lower.cells.len())).map(heading).collect()
    }
}

/// Mostly numbers, and not the years or small whole numbers that head columns.
fn is_data(line: &Line) -> bool {
    let cells = || line.filled().take(TELLING_COLUMNS);
    let is_label = |cell: &Cell| cell.text().parse::<u16>().is_ok();
    let numbers = cells().filter(|cell| cell.is_number()).count();
    numbers == cells().count()
        || (numbers * 2 >= cells().count() && cells().any(|c| c.is_number() && !is_label(c)))
}

fn is_set_off(rest: &str) -> bool {
    rest.trim_start().starts_with(['(', '[', '/'])
}

/// The ways to cut a folded heading into a name and what follows it, longest name first.
pub(super) fn splits(heading: &str) -> impl DoubleEndedIterator<Item = (&str, &str)> {
    let is_latin = |c: Option<char>| c.is_some_and(|c| c.is_ascii_alphanumeric());
    let cuts = (1..heading.len().min(LONGEST)).rev().filter_map(|at| heading.split_at_checked(at));
    cuts.filter(move |(stem, rest)| {
        let (before, after) = (stem.chars().next_back(), rest.chars().next());
        let ends_a_word = before.is_some_and(char::is_alphanumeric) && !(is_latin(before) && is_latin(after));
        ends_a_word && (!key(rest).is_empty() || units::is_unit(rest))
    })
}

/// The unit in any heading, as "kg" in "Weight (kg)" or in "kg" alone.
pub(super) fn unit_of(heading: &str) -> Option<String> {
    let plain = folded(heading);
    let mut endings = [plain.as_str()].into_iter().chain(splits(&plain).rev().map(|(_, rest)| rest));
    endings.find(|rest| units::is_unit(rest)).map(|unit| units::bare(unit).into())
}
