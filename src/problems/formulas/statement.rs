//! A textbook problem's formulas as a book would print them.

use super::words as say;
use crate::problems::Scenario;
use crate::scenario::input::Record;
use crate::text::Text;

/// A line for each objective, constraint and variable: its leading words, and its formula.
pub fn statement(scenario: &Scenario) -> Vec<(Text, String)> {
    let rows = |name| scenario.table(name).into_iter().flat_map(Record::all);
    let objective = |row: Record| {
        let goal = if row.text("goal") == "max" { say::MAXIMISE } else { say::MINIMISE };
        (goal, format!("{} = {}", row.id(), row.text("formula")))
    };
    let variable = |row: Record| {
        let list =
            Some(row.text("count")).filter(|count| !count.is_empty()).map(|count| format!("[1…{count}]"));
        (
            say::WHERE,
            format!("{} ≤ {}{} ≤ {}", row.text("low"), row.id(), list.unwrap_or_default(), row.text("high")),
        )
    };
    let constraints = rows("constraints").map(|row| (say::SUBJECT_TO, row.text("formula").into()));
    rows("objectives").map(objective).chain(constraints).chain(rows("variables").map(variable)).collect()
}
