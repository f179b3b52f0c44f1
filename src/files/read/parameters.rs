//! The parameters table, where each row has its own kind of value and its own unit.

use super::grid::{Cell, Grid};
use super::headings::splits;
use super::units;
use super::words::{folded, is_one_of, key, keys};
use crate::problems::Kind;
use crate::scenario::schema::{Declaration, Parameter};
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

/// Whether this is a setting, where a header was expected.
pub(super) fn is_setting(name: &str, declaration: &Declaration) -> bool {
    names_problem(name) || recognise(name, declaration).is_some()
}
