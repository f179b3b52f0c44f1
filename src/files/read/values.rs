//! Rewrites cells in canonical form. One that cannot be read stays as typed, for the checks to point at.

use super::grid::{Cell, Line};
use super::numbers::{DecimalMark, Numeral, scaled};
use super::units;
use super::words::{key, keys};
use crate::scenario::schema::{Unit, Value};
use crate::scenario::{Diagnostic, Fix};
use crate::text::{Text, read as say};

/// Rows that one remark lists.
const LISTED: usize = 100;

/// What a cell should hold.
#[derive(Clone, Copy)]
pub(super) struct Field<'a> {
    pub value: Value,
    /// `None` for a user's own criterion, which is in whatever unit they like.
    pub unit: Option<Unit>,
    /// The unit of a number that has none beside it.
    pub stated: &'a str,
}

impl Field<'_> {
    pub const TEXT: Field<'static> = Field { value: Value::Text, unit: None, stated: "" };

    fn numeral(&self, cell: &Cell) -> Option<Numeral> {
        cell.numeral(self.unit.unwrap_or(Unit::None)).filter(|_| self.is_number())
    }

    pub fn is_number(&self) -> bool {
        matches!(self.value, Value::Number(_))
    }
}

/// What the cells alone do not say.
#[derive(Clone, Copy, Default)]
pub(super) struct Hints<'a> {
    /// With `chosen`, settles a number that has two readings when no other number does.
    pub separator: Option<u8>,
    pub chosen: Option<DecimalMark>,
    /// The scenario's `unit` and `currency`; empty for the defaults.
    pub goods: &'a str,
    pub currency: &'a str,
}

/// What the numbers of a column, or of a table, show.
#[derive(Clone, Copy, Default)]
struct Evidence {
    points: usize,
    commas: usize,
    /// Some number under a heading in % is above 1.
    counts_percent: bool,
}

impl Evidence {
    fn mark(self) -> Option<DecimalMark> {
        match (self.points, self.commas) {
            (1.., 0) => Some(DecimalMark::Point),
            (0, 1..) => Some(DecimalMark::Comma),
            _ => None,
        }
    }
}

/// `field` takes the index of a line and of a column.
pub(super) fn clean<'a>(
    lines: &mut [Line],
    columns: &[String],
    field: impl Fn(usize, usize) -> Field<'a>,
    hints: Hints,
) -> Vec<Diagnostic> {
    let (mut in_columns, mut in_table) = (vec![Evidence::default(); columns.len()], Evidence::default());
    for (row, line) in lines.iter().enumerate() {
        for (column, (cell, seen)) in line.cells.iter().zip(&mut in_columns).enumerate() {
            let field = field(row, column);
            let Some(numeral) = field.is_number().then(|| field.numeral(cell)).flatten() else { continue };
            for seen in [&mut *seen, &mut in_table] {
                seen.points += usize::from(numeral.mark() == Some(DecimalMark::Point));
                seen.commas += usize::from(numeral.mark() == Some(DecimalMark::Comma));
            }
            seen.counts_percent = seen.counts_percent
                || (!field.stated.is_empty()
                    && numeral.unit.is_empty()
                    && numeral.value(DecimalMark::Point) > 1.0
                    && field.stated.len() < 12
                    && units::is_percent(field.stated));
        }
    }
    let cleaner =
        |in_column| Cleaner { in_column, in_table, hints, own_unit: None, known: None, remarks: Vec::new() };
    let mut cleaners: Vec<Cleaner> = in_columns.into_iter().map(cleaner).collect();
    for (row, line) in lines.iter_mut().enumerate() {
        for (column, (cell, cleaner)) in line.cells.iter_mut().zip(&mut cleaners).enumerate() {
            if let Some(canonical) = cleaner.canonical(cell, field(row, column), line.number) {
                *cell = Cell::Text(canonical);
            }
        }
    }
    let named = cleaners.into_iter().zip(columns);
    named
        .flat_map(|(cleaner, name)| cleaner.remarks.into_iter().map(|(_, remark)| remark.column(name)))
        .collect()
}

/// Remarks on one topic are made once for a column.
#[derive(PartialEq)]
enum Topic {
    Ambiguous,
    Settled,
    OddMark,
    Clock,
    Unit(String),
}

struct Conversion {
    given: String,
    wanted: Option<Unit>,
    /// The unit stood in the cell itself.
    own: bool,
    factor: Option<f64>,
}

struct Cleaner<'a> {
    in_column: Evidence,
    in_table: Evidence,
    hints: Hints<'a>,
    /// The first unit in a column of the user's own, to which the others are converted.
    own_unit: Option<String>,
    /// The last conversion, which most cells share with the one above.
    known: Option<Conversion>,
    remarks: Vec<(Topic, Diagnostic)>,
}

impl Cleaner<'_> {
    /// `None` leaves the cell as it is.
    fn canonical(&mut self, cell: &Cell, field: Field, line: u32) -> Option<String> {
        match field.value {
            Value::Id | Value::Text | Value::Choices(_) => None,
            Value::Choice(choices) => {
                let typed = key(&cell.text());
                let chosen = choices.iter().find(|(name, title)| keys(name, title, &[]).contains(&typed));
                chosen.filter(|_| !cell.is_empty()).map(|(name, _)| (*name).into())
            }
            Value::Number(_) if cell.is_unlimited() && field.value.check("inf").is_ok() => Some("inf".into()),
            Value::Number(_) => {
                let (numeral, typed) = (field.numeral(cell)?, cell.text());
                let value = self.settle(&numeral, &typed, line)?;
                let value = scaled(value, self.factor(&numeral, field, line)?);
                if numeral.is_clock {
                    self.note(Topic::Clock, || {
                        Diagnostic::note(say::clock_time(&*typed, value)).rows([line])
                    });
                }
                (typed.parse() != Ok(value) && value.is_finite()).then(|| value.to_string())
            }
        }
    }

    fn settle(&mut self, numeral: &Numeral, typed: &str, line: u32) -> Option<f64> {
        let Evidence { points, commas, .. } = self.in_table;
        if !numeral.is_ambiguous() {
            let rarer = if commas <= points { DecimalMark::Comma } else { DecimalMark::Point };
            let value = numeral.value(rarer);
            if points > 0 && commas > 0 && numeral.mark() == Some(rarer) {
                self.list(Topic::OddMark, line, || {
                    Diagnostic::warning(say::odd_mark(typed, value.to_string()))
                });
            }
            return Some(value);
        }
        let pointed = typed.contains(['.', '．']);
        // A point in comma-separated text is the canonical form; semicolons come from decimal-comma countries.
        let canonical = (pointed && self.hints.separator == Some(b',')).then_some(DecimalMark::Point);
        let usual =
            (pointed && commas == 0 && self.hints.separator != Some(b';')).then_some(DecimalMark::Point);
        let shown = self.in_column.mark().or(self.in_table.mark());
        let Some(mark) = shown.or(canonical).or(self.hints.chosen).or(usual) else {
            let [point, comma] =
                [numeral.point, numeral.comma].map(|value| value.unwrap_or_default().to_string());
            let question =
                || Diagnostic::error(say::ambiguous(typed, point, comma)).fix(Fix::ChooseDecimalMark);
            self.list(Topic::Ambiguous, line, question);
            return None;
        };
        let value = numeral.value(mark);
        if !(pointed && mark == DecimalMark::Point && shown.or(canonical).is_some()) {
            self.note(Topic::Settled, || {
                Diagnostic::note(say::settled(typed, value.to_string())).rows([line])
            });
        }
        Some(value)
    }

    fn factor(&mut self, numeral: &Numeral, field: Field, line: u32) -> Option<f64> {
        let own = !numeral.unit.is_empty();
        let rate = own.then(|| units::priced(&numeral.unit, field.stated)).flatten();
        let given = if own { rate.as_deref().unwrap_or(&numeral.unit) } else { field.stated };
        if given.is_empty() {
            return Some(1.0);
        }
        match &self.known {
            Some(last) if last.given == given && last.wanted == field.unit && last.own == own => last.factor,
            _ => {
                let (factor, remark) = self.conversion(given, own, field);
                if let Some(remark) = remark {
                    self.note(Topic::Unit(given.into()), || remark.rows(own.then_some(line)));
                }
                self.known = Some(Conversion { given: given.into(), wanted: field.unit, own, factor });
                factor
            }
        }
    }

    /// `own` is true of a unit that stands in the cell itself.
    fn conversion(&mut self, given: &str, own: bool, field: Field) -> (Option<f64>, Option<Diagnostic>) {
        let Some(unit) = field.unit else {
            let plain = units::factor(given, Unit::None).or(units::is_money(given).then_some(1.0));
            return (
                plain.or_else(|| units::ratio(given, self.own_unit.get_or_insert_with(|| given.into()))),
                None,
            );
        };
        // "¥5" under "万元" could be either; "5 kg" under "t" says what it is.
        let scale_in_doubt = own
            && units::is_money(given)
            && units::factor(field.stated, unit).is_some_and(|factor| factor != 1.0);
        let Hints { goods, currency, .. } = self.hints;
        let Some(factor) = units::factor_with(given, unit, goods).filter(|_| !scale_in_doubt) else {
            return (None, (!own).then(|| Diagnostic::error(inconvertible(given, unit, goods))));
        };
        if !own && units::is_percent(given) && !self.in_column.counts_percent {
            // A workbook stores 70% as 0.7.
            return (Some(1.0), Some(Diagnostic::warning(say::ALREADY_SHARES)));
        }
        // The yuan is the default, and stands in the template's headings.
        let own_currency = units::currency(currency).unwrap_or("¥");
        let remark = if let Some(other) =
            units::currency(given).filter(|&other| other != own_currency && (own || other != "¥"))
        {
            Some(Diagnostic::warning(say::foreign_money(other, own_currency)))
        } else if unit == Unit::Units && goods.is_empty() && units::factor(given, Unit::Tonnes).is_some() {
            Some(Diagnostic::note(say::TONNES_AS_UNITS))
        } else if factor != 1.0 && !units::is_percent(given) {
            Some(Diagnostic::note(say::converted(given, factor)))
        } else {
            None
        };
        (Some(factor), remark)
    }

    fn note(&mut self, topic: Topic, remark: impl FnOnce() -> Diagnostic) {
        if self.remarks.len() < LISTED && self.remarks.iter().all(|(made, _)| *made != topic) {
            self.remarks.push((topic, remark()));
        }
    }

    fn list(&mut self, topic: Topic, line: u32, remark: impl FnOnce() -> Diagnostic) {
        match self.remarks.iter_mut().find(|(made, _)| *made == topic) {
            Some((_, made)) if made.rows.len() < LISTED && made.rows.last() != Some(&line) => {
                made.rows.push(line)
            }
            Some(_) => {}
            None => self.remarks.push((topic, remark().rows([line]))),
        }
    }
}

fn inconvertible(given: &str, wanted: Unit, goods: &str) -> Text {
    match wanted {
        Unit::Units | Unit::Tonnes if !goods.is_empty() => say::inconvertible(given, goods),
        Unit::Units => say::unit_for_goods(given),
        Unit::None | Unit::Share => say::unit_for_pure_number(given),
        _ => say::inconvertible(given, wanted.label()),
    }
}
