//! A table whose headings run down its first column, with a column for each place or vehicle.

use super::grid::{Cell, Grid, Line};
use super::guesses::is_clock;
use super::headings::Vocabulary;
use super::words::{has_word, is_one_of};
use super::{clues, paired, parameters};
use crate::problems::Kind;
use crate::scenario::{Diagnostic, PARAMETERS};
use crate::text::read as say;

/// Such a table has a few headings, and titles above them.
const MOST_LINES: usize = 12;

/// Turns such a grid, and leaves any other as it is.
pub(super) fn upright(mut grid: Grid) -> Grid {
    // Formulas' variables may be called x and y, or anything else.
    let is_free = grid.names.iter().any(|name| is_one_of(name, "variables 变量"));
    let Some(first) = first_heading(&grid).filter(|_| !is_free) else { return grid };
    let lines = grid.lines.split_off(first);
    // A title may still name the table, or its unit.
    grid.names.extend(grid.lines.iter().map(|title| title.texts().join(" ")));
    let width = lines.iter().map(|line| line.cells.len()).max().unwrap_or(0);
    let turned = |at: usize| Line {
        number: (grid.first_column + at + 1) as u32,
        cells: lines.iter().map(|line| line.get(at).clone()).collect(),
    };
    grid.lines = (0..width).map(turned).filter(|line| line.filled().next().is_some()).collect();
    grid.remarks.push(Diagnostic::note(say::TURNED));
    grid
}

/// Above a table, a form may have several labels and values in one row. Each pair gets a line of its own.
pub(super) fn one_pair_a_line(mut grid: Grid) -> Grid {
    let declaration = Kind::Routing.declaration();
    let is_telling = |pair: &[Cell]| {
        let label = pair[0].text();
        pair[1].is_number()
            && (is_clock(&pair[1])
                || has_word(&label, "lat latitude 纬度")
                || parameters::recognise(&label, declaration).is_some()
                || parameters::infer(&label, &pair[1], "", declaration).is_some())
    };
    let mut at = 0;
    while let Some(line) = grid.top().get(at) {
        let (number, cells) = (line.number, line.filled().take(9).cloned().collect::<Vec<_>>());
        let is_form = cells.len() % 2 == 0
            && cells.iter().step_by(2).all(|label| !label.is_number())
            && cells.chunks(2).any(is_telling);
        if cells.len() > 3 && is_form {
            grid.lines.splice(at..=at, cells.chunks(2).map(|pair| Line { number, cells: pair.to_vec() }));
        } else if cells.len() > 2 {
            break;
        }
        at += 1;
    }
    grid
}

/// Parts a list of labels and values that has both the depot's position and the fleet's settings.
pub(super) fn depot_apart(mut grid: Grid) -> Vec<Grid> {
    let depot = take_depot(&mut grid);
    let is_spent = depot.is_some() && grid.lines.iter().all(|line| line.filled().count() < 2);
    Some(grid).filter(|_| !is_spent).into_iter().chain(depot).collect()
}

fn take_depot(grid: &mut Grid) -> Option<Grid> {
    let declaration = Kind::Routing.declaration();
    if grid.lines.len() > grid.top().len() || grid.lines.iter().any(|line| line.filled().count() > 3) {
        return None;
    }
    let vocabulary = Vocabulary::new(declaration.table("depots")?);
    let pair = |line: &Line| {
        let mut cells = line.filled().cloned();
        cells.next().zip(cells.next())
    };
    let is_setting = |line: &Line| parameters::setting_at(line, declaration).is_some();
    let field = |line: &Line| {
        let (label, value) = pair(line).map(|(label, value)| (label.into_text(), value))?;
        if paired::is_point(&value) && (has_word(&label, paired::POSITION) || has_word(&label, "lat*")) {
            return Some("point");
        }
        let field = vocabulary.recognise(&label).filter(|_| !is_setting(line))?.column.name;
        // "Lutons available" is no stock.
        (field != "stock" || has_word(&label, "stock* inventory 库存")).then_some(field)
    };
    let only = |axis| {
        let mut lines = grid.lines.iter().filter(|line| field(line) == Some(axis));
        lines
            .next()
            .filter(|line| lines.next().is_none() && line.filled().count() == 2)
            .map(|line| line.number)
    };
    // The depot's name and address stand above its position, under any label.
    let is_text = |line: &Line| {
        let is_own =
            |value: Cell| !value.is_number() && !is_one_of(&value.text(), "value details 内容 数值 取值 值");
        pair(line).is_some_and(|(_, value)| is_own(value)) && !is_setting(line)
    };
    let number = match only("point") {
        Some(number) => grid
            .lines
            .iter()
            .any(|line| line.number < number && is_text(line) && line.filled().count() == 2)
            .then_some(number)?,
        None => only("lat")?.min(only("lon").filter(|_| grid.lines.iter().any(is_setting))?),
    };
    let is_depots = |line: &mut Line| field(line).is_some() || is_text(line) && line.number <= number;
    let (labels, values): (Vec<Cell>, Vec<Cell>) =
        grid.lines.extract_if(.., is_depots).filter_map(|line| pair(&line)).unzip();
    grid.names = vec![PARAMETERS.into()];
    let depot = Line { number, cells: values };
    Some(Grid {
        source: grid.source.clone(),
        names: vec!["depots".into()],
        remarks: vec![Diagnostic::note(say::depot_in_line(depot.excerpt())).rows([number])],
        lines: vec![Line { number: 0, cells: labels }, depot],
        ..Grid::default()
    })
}

fn first_heading(grid: &Grid) -> Option<usize> {
    let first = grid.top().iter().position(|line| line.filled().count() > 1)?;
    let lines = Some(&grid.lines[first..]).filter(|_| grid.lines.len() <= MOST_LINES)?;
    let side = lines.iter().filter_map(|line| line.cells.iter().position(|cell| !cell.is_empty())).min()?;
    let labels: Vec<String> = lines.iter().map(|line| line.get(side).text().into_owned()).collect();
    let vocabulary = Vocabulary::new(Kind::Routing.declaration().table("customers")?);
    let found = vocabulary.matches(&labels);
    let has = |field| found.iter().any(|found| found.column.name == field);
    let is_known = found.len() * 3 >= labels.len() * 2;
    let is_one_place = lines.iter().all(|line| line.filled().count() <= 2);
    let is_placed = has("lon") && has("lat") && (is_known || is_one_place)
        || has("x") && has("y") && has("demand") && is_known;
    // "Box Hill" is a customer, and no heading for boxes.
    let lists_demands = has_word(&labels[0], clues::nouns("customers"))
        && labels[1..].iter().any(|label| has_word(label, "demand quantity qty 需求 货量"))
        && found.len() == labels.len();
    let lists_vehicles = || {
        let vocabulary = Vocabulary::new(Kind::Routing.declaration().table("vehicles")?);
        let found = vocabulary.matches(&labels);
        // A van may be called "Tray top", so one that lists its fields along the top stays as it is.
        let is_upright = vocabulary.matches(&lines[0].texts()).len() >= found.len();
        let is_wide = lines[1..].iter().all(|line| line.filled().filter(|cell| cell.is_number()).count() > 1);
        Some(
            is_wide
                && !is_upright
                && found.len() * 3 >= labels.len() * 2
                && found.len() > 2
                && found.iter().any(|it| it.column.name == "capacity"),
        )
    };
    (is_placed || lists_demands || lists_vehicles()?).then_some(first)
}
