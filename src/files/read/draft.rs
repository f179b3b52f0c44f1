//! One grid on its way to a table: its columns are matched, then the whole load's units are settled, and only then
//! are its cells cleaned.

use super::columns::{self, Role};
use super::grid::{Cell, Grid, Line};
use super::headings::{Vocabulary, unit_of};
use super::layout::RawTable;
use super::numbers::DecimalMark;
use super::review::ColumnReview;
use super::values::{self, Field, Hints};
use super::words::{excerpt, is_one_of};
use super::{clues, matrix, parameters, units};
use crate::scenario::schema::{Declaration, Others, Parameter, Shape, TableSpec, Unit, called};
use crate::scenario::{Diagnostic, PARAMETERS, PROBLEM, Row, Table};
use crate::text::{Text, check, read as say};

pub(super) struct Draft {
    pub spec: &'static TableSpec,
    pub raw: RawTable,
    pub roles: Vec<Role>,
    /// For each row of the parameters table: what it sets, and in which unit.
    settings: Vec<Option<(&'static Parameter, String)>>,
}

impl Draft {
    /// `ids` name the columns of a table that has one for each row of another.
    pub fn new(
        grid: Grid,
        vocabulary: &Vocabulary,
        declaration: &Declaration,
        ids: &[String],
    ) -> Result<Draft, Text> {
        let (spec, is_extract) = (vocabulary.spec, grid.is_extract);
        let settings = (spec.name == PARAMETERS).then_some(declaration);
        let mut raw = raw_table(grid, vocabulary, settings)?;
        let roles = columns::roles(&mut raw, vocabulary, ids);
        let mut draft = Draft { spec, raw, roles, settings: Vec::new() };
        match settings {
            Some(declaration) => draft.find_settings(declaration),
            None => draft.find_units(is_extract),
        }
        if is_extract {
            draft.drop_placeholders();
        }
        draft.number_rows();
        Ok(draft)
    }

    pub fn column(&self, field: &str) -> Option<usize> {
        self.roles.iter().position(|role| role.declared && role.name == field)
    }

    /// Each row's number and id.
    pub fn ids(&self) -> Vec<(u32, String)> {
        let ids = cells_of(&self.raw, self.column("id"));
        self.raw.lines.iter().map(|line| line.number).zip(ids).collect()
    }

    /// A parameter's value as typed.
    pub fn setting(&self, name: &str) -> Option<String> {
        let row =
            self.settings.iter().position(|it| it.as_ref().is_some_and(|(found, _)| found.name == name))?;
        Some(self.raw.lines[row].get(self.column("value")?).text().into_owned())
            .filter(|value| !value.is_empty())
    }

    /// Offers the name and value of each row that sets no parameter, and drops those that are taken.
    pub fn offer_unknown_settings(&mut self, mut take: impl FnMut(&str, &Cell) -> bool) {
        let Some((name, value)) = self.column("name").zip(self.column("value")) else { return };
        let stays = |(setting, line): (&Option<_>, &Line)| {
            setting.is_some() || !take(&line.get(name).text(), line.get(value))
        };
        let marked: Vec<bool> = self.settings.iter().zip(&self.raw.lines).map(stays).collect();
        columns::sift(&mut self.settings, &marked);
        columns::sift(&mut self.raw.lines, &marked);
    }

    /// The unit of each such column and parameter that states one: in its heading, its first cell or its row.
    pub fn stated_units(&self, is_wanted: fn(Unit) -> bool) -> Vec<String> {
        let of_row = cells_of(&self.raw, self.unit_column()).into_iter().find(|unit| !unit.is_empty());
        let in_cell =
            |cell: &Cell, unit| cell.numeral(unit).map(|number| number.unit).filter(|unit| !unit.is_empty());
        let of_column = |(at, role): (usize, &Role)| {
            let unit = role.unit.filter(|&unit| is_wanted(unit))?;
            let in_cells = || self.raw.lines.iter().take(20).find_map(|line| in_cell(line.get(at), unit));
            let beside = || of_row.clone().filter(|of_row| units::concerns(of_row, unit));
            let priced = || {
                units::priced(&in_cells()?, &role.stated).filter(|_| units::currency(&role.stated).is_none())
            };
            let stated = || Some(role.stated.clone()).filter(|stated| !stated.is_empty());
            priced().or_else(stated).or_else(in_cells).or_else(beside)
        };
        let of_setting = |(setting, line): (&Option<(&Parameter, String)>, &Line)| {
            let (parameter, stated) = setting.as_ref().filter(|(parameter, _)| is_wanted(parameter.unit))?;
            in_cell(line.get(self.column("value")?), parameter.unit)
                .or(Some(stated.clone()).filter(|it| !it.is_empty()))
        };
        let settings = self.settings.iter().zip(&self.raw.lines).filter_map(of_setting);
        self.roles.iter().enumerate().filter_map(of_column).chain(settings).collect()
    }

    /// The numbers of these columns that have no unit beside them.
    pub fn plain_numbers(&self, is_wanted: impl Fn(&Role) -> bool) -> Vec<f64> {
        let columns = (0..self.roles.len()).filter(|&at| is_wanted(&self.roles[at]));
        let numerals = columns
            .flat_map(|at| self.raw.lines.iter().filter_map(move |line| line.get(at).numeral(Unit::Clock)));
        numerals
            .filter(|number| number.unit.is_empty())
            .map(|number| number.value(DecimalMark::Point))
            .collect()
    }

    /// Reads a column as another field.
    pub fn recast(&mut self, at: usize, field: &str) {
        if let Some(column) = self.spec.column(field) {
            let Role { heading, is_guess, .. } = self.roles[at].clone();
            self.roles[at] = Role { heading, is_guess, ..Role::of(column, "") };
        }
    }

    /// Adds a field that the user's table lacks. `cell` takes the row's index.
    pub fn add_column(&mut self, field: &str, cell: impl Fn(usize) -> String) {
        let at = self.roles.len();
        self.roles.extend(self.spec.column(field).map(|column| Role::of(column, "")));
        self.raw.lines.iter_mut().enumerate().for_each(|(row, line)| line.set(at, Cell::new(&cell(row))));
    }

    pub fn review(&self) -> Vec<ColumnReview> {
        let is_matched = |role: &Role| role.declared || role.field().is_number();
        let column = |(at, role): (usize, &Role)| ColumnReview {
            heading: role.heading.clone(),
            sample: self
                .raw
                .lines
                .iter()
                .map(|line| line.get(at))
                .find(|cell| !cell.is_empty())
                .map_or_else(String::new, |cell| excerpt(&cell.text())),
            field: is_matched(role).then(|| role.name.clone()),
            is_guess: role.is_guess,
        };
        let own = self.roles.iter().enumerate().filter(|(_, role)| !role.heading.is_empty());
        own.filter(|_| self.spec.name != PARAMETERS && !self.raw.is_matrix).map(column).collect()
    }

    /// The table, and what was skipped, guessed or wrong.
    pub fn finish(mut self, hints: Hints) -> (Table, Vec<Diagnostic>) {
        let hints = Hints { separator: self.raw.separator, ..hints };
        if self.spec.name == PARAMETERS {
            self.clean_settings(hints)
        } else {
            self.clean_rows(hints)
        }
        let Draft { spec, mut raw, roles, .. } = self;
        let rows = raw.lines.into_iter().filter(|line| line.filled().next().is_some()).map(Line::into_row);
        let mut table = Table { name: spec.name.into(), columns: names(&roles), rows: rows.collect() };
        raw.remarks.extend(spec.ascending.iter().filter_map(|run| widen_crisp(&mut table, spec, run)));
        (table, raw.remarks)
    }

    fn unit_column(&self) -> Option<usize> {
        self.roles.iter().position(|role| !role.declared && columns::is_unit_column(&role.name))
    }

    fn retain(&mut self, marked: &[bool]) {
        columns::retain(&mut self.raw, marked);
        columns::sift(&mut self.roles, marked);
    }

    /// A depot's row among the customers has a 0 or nothing in the columns that are theirs.
    fn drop_placeholders(&mut self) {
        let is_own = |(at, role): (usize, &Role)| {
            let is_blank = if role.name == "id" { Cell::is_empty } else { Cell::is_nothing };
            ["lon", "lat", "x", "y"].contains(&&*role.name)
                || !self.raw.lines.iter().all(|line| is_blank(line.get(at)))
        };
        self.retain(&self.roles.iter().enumerate().map(is_own).collect::<Vec<_>>());
    }

    /// Gives ids to places and vehicles that have none. Those of different tables differ.
    fn number_rows(&mut self) {
        if self.spec.column("id").is_none()
            || self.column("id").is_some()
            || clues::nouns(self.spec.name).is_empty()
        {
            return;
        }
        let initial = self.spec.name[..1].to_uppercase();
        self.add_column("id", |row| format!("{initial}{}", row + 1));
        self.raw.remarks.push(Diagnostic::note(say::numbered_rows(initial)));
    }

    /// An extract's row of units may speak only of the customers' columns.
    fn find_units(&mut self, is_extract: bool) {
        let Draft { spec, raw, roles, .. } = self;
        let indices = |wanted: &dyn Fn(&Role) -> bool| {
            (0..roles.len()).filter(|&at| wanted(&roles[at])).collect::<Vec<_>>()
        };
        let numeric = indices(&|role| is_extract || role.field().is_number());
        let essential = indices(&|role| match spec.column(&role.name) {
            Some(column) => column.required || ["lon", "lat", "x", "y"].contains(&column.name),
            None => spec.others == Others::Criteria,
        });
        let units_row = raw.take_units_row(&numeric);
        raw.skip_totals(&essential);
        for (index, role) in roles.iter_mut().enumerate().filter(|(_, role)| role.stated.is_empty()) {
            let Some(unit) = role.unit else { continue };
            let below = units_row.as_ref().map(|line| units::bare(&line.get(index).text()).to_owned());
            let for_table = raw.units.iter().find(|stated| units::concerns(stated, unit)).cloned();
            // A list's own heading, such as "km", outranks its captions.
            let is_open = spec.shape == Shape::Pairs && (raw.is_matrix || unit_of(&role.heading).is_none());
            let for_table = for_table.or_else(|| raw.unit_in_captions(unit).filter(|_| is_open));
            role.stated =
                below.filter(|stated| !["", "-", "—"].contains(&&**stated)).or(for_table).unwrap_or_default();
        }
    }

    fn clean_rows(&mut self, hints: Hints) {
        let unit_column = self.unit_column();
        let Draft { raw, roles, .. } = self;
        let row_units = cells_of(raw, unit_column);
        raw.remarks
            .extend(roles.iter().enumerate().filter_map(|(at, role)| merged_amount(&raw.lines, at, role)));
        let field = |row: usize, column: usize| {
            let (field, of_row) = (roles[column].field(), row_units.get(row).map_or("", String::as_str));
            let applies = field.stated.is_empty()
                && !of_row.is_empty()
                && field.unit.is_some_and(|unit| units::concerns(of_row, unit));
            if applies { Field { stated: of_row, ..field } } else { field }
        };
        let remarks = values::clean(&mut raw.lines, &names(roles), field, hints);
        raw.remarks.extend(remarks);
        // The numbers are in the model's units now, and would be converted again if the table were saved and read.
        if let Some(column) = unit_column {
            let spent = |of_row: &str| {
                roles.iter().filter_map(|role| role.unit).any(|unit| units::concerns(of_row, unit))
            };
            let lines = raw.lines.iter_mut().zip(&row_units).filter(|(_, of_row)| spent(of_row));
            lines.for_each(|(line, _)| line.set(column, Cell::new("")));
        }
    }

    fn find_settings(&mut self, declaration: &Declaration) {
        let row_units = cells_of(&self.raw, self.unit_column());
        let is_wanted = |role: &Role| {
            !columns::is_unit_column(&role.name) && !is_one_of(&role.name, parameters::EXPLAINING)
        };
        self.retain(&self.roles.iter().map(is_wanted).collect::<Vec<_>>());
        let Some(name) = self.column("name") else { return };
        let Some(value) = self.column("value") else {
            return self.raw.remarks.push(Diagnostic::error(check::MISSING_COLUMN).column("value"));
        };
        let mut hinted = Vec::new();
        for (row, line) in self.raw.lines.iter_mut().enumerate() {
            let typed = line.get(name).text().into_owned();
            let counted = parameters::fleet_size(line.get(value));
            let beside = row_units.get(row).filter(|unit| !["-", "—"].contains(&unit.as_str()));
            let found = parameters::recognise(&typed, declaration).or_else(|| {
                parameters::infer(&typed, line.get(value), beside.map_or("", String::as_str), declaration)
                    .inspect(|(found, _)| {
                        hinted.push(say::read_heading(&typed, called(found.name, &found.title)))
                    })
            });
            if let Some((parameter, _)) = &found {
                line.set(name, Cell::new(parameter.name));
                counted.into_iter().for_each(|count| line.set(value, count));
            } else if parameters::names_problem(&typed) {
                line.set(name, Cell::new(PROBLEM));
            }
            // Whatever stands beside a count, it is of vehicles.
            let beside =
                |parameter: &Parameter| beside.filter(|_| parameter.name != "vehicle_count").cloned();
            let stated = |parameter, own: String| {
                if own.is_empty() { beside(parameter).unwrap_or_default() } else { own }
            };
            self.settings.push(found.map(|(parameter, own)| (parameter, stated(parameter, own))));
        }
        if !hinted.is_empty() {
            self.roles[name].is_guess = true;
            self.raw.remarks.push(Diagnostic::note(say::renamed(Text::list(hinted))));
        }
    }

    fn clean_settings(&mut self, hints: Hints) {
        let value = self.column("value");
        let field = |row: usize, column: usize| match self.settings.get(row) {
            Some(Some((parameter, stated))) if Some(column) == value => {
                Field { value: parameter.value, unit: Some(parameter.unit), stated }
            }
            _ => Field::TEXT,
        };
        let remarks = values::clean(&mut self.raw.lines, &names(&self.roles), field, hints);
        self.raw.remarks.extend(remarks);
    }
}

/// Where a triple of low, likely and high is required and only the likely value is given, it is all three.
fn widen_crisp(table: &mut Table, spec: &TableSpec, run: &[&str]) -> Option<Diagnostic> {
    let &[low, likely, high] = run else { return None };
    let is_missing =
        |name| table.column(name).is_none() && spec.column(name).is_some_and(|column| column.required);
    let given = table.column(likely).filter(|_| is_missing(low) && is_missing(high))?;
    // Further columns may be the missing two under other headings.
    if table.columns.iter().any(|name| spec.column(name).is_none()) {
        return None;
    }
    table.columns.splice(given..=given, [low, likely, high].map(String::from));
    for Row { cells, .. } in table.rows.iter_mut().filter(|row| given < row.cells.len()) {
        cells.splice(given..given, [cells[given].clone(), cells[given].clone()]);
    }
    Some(Diagnostic::note(say::crisp(spec.called(low), spec.called(high))).column(likely))
}

/// A window or a capacity holds for each row that it is merged over, but an amount is one for them all.
fn merged_amount(lines: &[Line], at: usize, role: &Role) -> Option<Diagnostic> {
    let is_amount = (matches!(role.unit, Some(Unit::Units | Unit::Tonnes)) && role.name != "capacity")
        || role.name == "count";
    let is_covered = |line: &&Line| matches!(line.get(at), Cell::Merged(cell) if !cell.is_nothing());
    let covered = || lines.iter().filter(is_covered);
    let first = covered().next().filter(|_| is_amount && role.field().is_number())?;
    let fault = Diagnostic::error(say::merged_amount(&*first.get(at).text()));
    Some(fault.rows(covered().map(|line| line.number)).column(&role.name))
}

fn names(roles: &[Role]) -> Vec<String> {
    roles.iter().map(|role| role.name.clone()).collect()
}

fn raw_table(grid: Grid, vocabulary: &Vocabulary, settings: Option<&Declaration>) -> Result<RawTable, Text> {
    let spec = vocabulary.spec;
    grid.lines.first().ok_or(say::EMPTY_FILE)?;
    let header = match settings {
        Some(declaration) => parameters::header(&grid, vocabulary, declaration),
        None => vocabulary.header(&grid),
    };
    if spec.shape == Shape::Pairs {
        let named = header.as_ref().map_or(0, |header| vocabulary.matches(&header.headings).len());
        // Three columns under the user's own headings are a list of pairs, not a matrix two places wide.
        let is_list =
            grid.top().last().is_some_and(|line| line.filled().nth(1).is_some_and(|cell| !cell.is_number()));
        if let Some(frame) =
            matrix::frame(&grid).filter(|frame| named < 3 && (frame.is_square || (named < 2 && !is_list)))
        {
            return matrix::unfold(grid, frame, vocabulary);
        }
    }
    let header = header.ok_or_else(|| say::no_header(spec.needed_columns()))?;
    let mut raw = RawTable::new(grid, header);
    if raw.lines.len() > spec.row_limit() + 1 {
        return Err(check::too_many_rows(raw.lines.len(), spec.row_limit()));
    }
    raw.check_widths();
    Ok(raw)
}

fn cells_of(raw: &RawTable, column: Option<usize>) -> Vec<String> {
    column.map_or_else(Vec::new, |at| raw.lines.iter().map(|line| line.get(at).text().into_owned()).collect())
}
