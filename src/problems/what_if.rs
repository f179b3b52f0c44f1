//! Changes to try without editing a table. They are kept in the parameters `switch_off` and `scale`, as terms
//! between semicolons, and are applied to a copy of the tables before the model reads them.

use super::Scenario;
use crate::scenario::input::Record;
use crate::scenario::schema::{Column, Others, SCALE, SWITCH_OFF, Shape, TableSpec, Unit, Value, listed};
use crate::scenario::{CURRENT_PLAN, Diagnostic, Diagnostics, PARAMETERS, Table};
use crate::text::{Text, common, format, plans as say};
use std::borrow::Cow;
use std::collections::BTreeSet;

/// The tables whose rows can be switched off.
const SWITCHABLE: [&str; 6] = ["depots", "suppliers", "hubs", "yards", "vehicles", "stations"];
const PERCENTS: std::ops::RangeInclusive<f64> = -100.0..=10_000.0;

/// One term of a what-if parameter.
#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    parameter: &'static str,
    term: String,
    pub title: Text,
}

/// A row that can be switched off.
#[derive(Clone, Debug, PartialEq)]
pub struct Switch {
    table: &'static str,
    id: String,
    label: Text,
    /// With its table's title.
    pub title: Text,
}

/// A column that can be scaled.
#[derive(Clone, Debug, PartialEq)]
pub struct Amount {
    table: &'static str,
    name: &'static str,
    /// Those that move with it, such as a demand's low and high ends.
    columns: Vec<String>,
    label: Text,
    /// With its table's title.
    pub title: Text,
}

impl Switch {
    pub fn off(&self) -> Change {
        Change {
            parameter: SWITCH_OFF.name,
            term: format!("{}:{}", self.table, self.id),
            title: say::without(&self.label),
        }
    }

    fn is_named(&self, term: &str) -> bool {
        term == self.id
            || term
                .split_once(':')
                .is_some_and(|(table, id)| (table.trim(), id.trim()) == (self.table, &self.id))
    }
}

impl Amount {
    pub fn scaled(&self, percent: f64) -> Result<Change, Text> {
        let term = format!("{}.{} {percent:+}%", self.table, self.name);
        if !PERCENTS.contains(&percent) {
            return Err(say::bad_scale(format!("{percent:+}%")));
        }
        Ok(Change {
            parameter: SCALE.name,
            term,
            title: say::scaled(self.label.lower(), format::signed(percent)),
        })
    }

    fn is_named(&self, name: &str) -> bool {
        name == self.name || name.split_once('.') == Some((self.table, self.name))
    }
}

pub fn switches(scenario: &Scenario) -> Vec<Switch> {
    let specs = scenario.problem.declaration().tables.iter().filter(|spec| SWITCHABLE.contains(&spec.name));
    let mut switches = Vec::new();
    for spec in specs {
        let mut seen = BTreeSet::new();
        let records = scenario.table(spec.name).into_iter().flat_map(Record::all);
        // An interchange has a row for each of its lines.
        for record in records.filter(|record| seen.insert(record.id())) {
            let (label, id) = (record.label(), record.id().into());
            switches.push(Switch {
                table: spec.name,
                id,
                title: common::labelled(&spec.title, &label),
                label,
            });
        }
    }
    switches
}

pub fn amounts(scenario: &Scenario) -> Vec<Amount> {
    let specs = scenario.problem.declaration().tables.iter().filter(|spec| spec.name != CURRENT_PLAN);
    let mut amounts: Vec<Amount> =
        specs.filter_map(|spec| Some(amounts_in(spec, scenario.table(spec.name)?))).flatten().collect();
    // The usual question comes first.
    if let Some(demand) = amounts.iter().position(|amount| amount.name == "demand") {
        amounts[..=demand].rotate_right(1);
    }
    amounts
}

fn amounts_in(spec: &TableSpec, table: &Table) -> Vec<Amount> {
    let is_amount = |column: &&Column| {
        matches!(column.value, Value::Number(range) if range.low >= 0.0 && range.high == f64::INFINITY && !range.whole)
            && column.unit != Unit::Clock
    };
    let amount = |name, label: &Text, columns: Vec<String>| {
        let is_filled =
            columns.iter().any(|name| table.column(name).is_some_and(|index| table.has_numbers(index)));
        let title = common::labelled(&spec.title, label.lower());
        is_filled.then(|| Amount { table: spec.name, name, columns, label: label.clone(), title })
    };
    let declared = spec.columns.iter().filter(is_amount).filter_map(|column| {
        let alone = [column.name];
        let group = spec
            .ascending
            .iter()
            .find(|group| group.contains(&column.name))
            .map_or(&alone[..], |group| group);
        amount(column.name, &column.title, group.iter().map(|&name| name.into()).collect())
            .filter(|_| group[group.len() / 2] == column.name)
    });
    let per_product = matches!(spec.others, Others::PerId(_)).then(|| {
        amount(
            "demand",
            &common::DEMAND,
            table.columns.iter().filter(|name| spec.column(name).is_none()).cloned().collect(),
        )
    });
    declared.chain(per_product.flatten()).collect()
}

fn terms<'a>(scenario: &'a Scenario, parameter: &str) -> impl Iterator<Item = &'a str> + use<'a> {
    listed(scenario.parameter(parameter).unwrap_or_default())
}

/// The column's name and the percentage in "demand +20%".
fn parse_scale(term: &str) -> Option<(&str, f64)> {
    let (name, percent) = term.split_at(term.find(['+', '-', '−'])?);
    let percent = percent.replace('−', "-").replace(' ', "").strip_suffix(['%', '％'])?.parse().ok()?;
    PERCENTS.contains(&percent).then_some((name.trim(), percent))
}

/// Those in force. A term that names nothing is its own title, so that it can still be taken out.
pub fn changes(scenario: &Scenario) -> Vec<Change> {
    let change = |parameter, term: &str, known: Option<Change>| Change {
        parameter,
        term: term.into(),
        title: known.map_or_else(|| Text::of(term), |known| known.title),
    };
    let off = terms(scenario, SWITCH_OFF.name).map(|term| {
        change(
            SWITCH_OFF.name,
            term,
            switches(scenario).iter().find(|switch| switch.is_named(term)).map(Switch::off),
        )
    });
    let scaled = terms(scenario, SCALE.name).map(|term| {
        let known = parse_scale(term).and_then(|(name, percent)| {
            amounts(scenario).iter().find(|amount| amount.is_named(name))?.scaled(percent).ok()
        });
        change(SCALE.name, term, known)
    });
    off.chain(scaled).collect()
}

/// "What if: without East, demand +20%."
pub fn summary(scenario: &Scenario) -> Option<Text> {
    let titles: Vec<Text> = changes(scenario).into_iter().map(|change| change.title).collect();
    (!titles.is_empty()).then(|| say::what_if(Text::list(titles)))
}

impl Change {
    /// It takes the place of any other change that names its row or column in the same way.
    pub fn add_to(&self, scenario: &mut Scenario) {
        let subject =
            |term| parse_scale(term).filter(|_| self.parameter == SCALE.name).map_or(term, |(name, _)| name);
        let others = terms(scenario, self.parameter).filter(|term| subject(term) != subject(&self.term));
        let value = others.chain([self.term.as_str()]).collect::<Vec<_>>().join("; ");
        scenario.set_parameter(self.parameter, &value);
    }

    pub fn remove_from(&self, scenario: &mut Scenario) {
        let value =
            terms(scenario, self.parameter).filter(|term| *term != self.term).collect::<Vec<_>>().join("; ");
        scenario.set_parameter(self.parameter, &value);
    }
}

/// The scenario as the model is to read it. Rows keep their numbers, so faults still point into the user's tables.
pub(super) fn apply(scenario: &Scenario) -> Result<Cow<'_, Scenario>, Diagnostics> {
    let (mut changed, mut faults) = (Cow::Borrowed(scenario), Vec::new());
    let refusal = |parameter: &str, message| {
        let rows = scenario
            .table(PARAMETERS)
            .into_iter()
            .flat_map(Record::all)
            .filter(|row| row.text("name") == parameter);
        Diagnostic::error(message).table(PARAMETERS).rows(rows.map(|row| row.line())).column("value")
    };
    for term in terms(scenario, SWITCH_OFF.name) {
        match find_switch(scenario, term) {
            Ok(switch) => faults.extend(switch_off(changed.to_mut(), switch.table, &switch.id)),
            Err(message) => faults.push(refusal(SWITCH_OFF.name, message)),
        }
    }
    for spec in scenario.problem.declaration().tables {
        let is_empty =
            |scenario: &Scenario| scenario.table(spec.name).is_none_or(|table| table.rows.is_empty());
        // Relief can do without hubs, and any problem without its pairs.
        if is_empty(&changed) && !is_empty(scenario) && spec.shape != Shape::Pairs && spec.name != "hubs" {
            faults.push(refusal(SWITCH_OFF.name, say::all_switched_off(spec.title.lower())));
        }
    }
    for term in terms(scenario, SCALE.name) {
        faults.extend(scale(changed.to_mut(), term).err().map(|message| refusal(SCALE.name, message)));
    }
    if faults.is_empty() { Ok(changed) } else { Err(Diagnostics(faults)) }
}

fn find_switch(scenario: &Scenario, term: &str) -> Result<Switch, Text> {
    let mut named: Vec<Switch> =
        switches(scenario).into_iter().filter(|switch| switch.is_named(term)).collect();
    if named.len() > 1 {
        return Err(say::ambiguous_switch(term, Text::list(named.iter().map(|switch| switch.off().term))));
    }
    let specs = scenario.problem.declaration().tables.iter().filter(|spec| SWITCHABLE.contains(&spec.name));
    named.pop().ok_or_else(|| say::nothing_to_switch(term, Text::list(specs.map(|spec| spec.title.lower()))))
}

/// Takes out a row, and all that refers to it. Gives a fault for each customer that nothing is left to serve.
fn switch_off(scenario: &mut Scenario, table: &'static str, id: &str) -> Vec<Diagnostic> {
    let Some(rows) = scenario.table_mut(table) else { return Vec::new() };
    if table == "stations" {
        // Its line still runs through it.
        let stops: Vec<usize> =
            (0..rows.rows.len()).filter(|&row| rows.cell(&rows.rows[row], "station") == id).collect();
        stops.into_iter().for_each(|row| rows.set(row, "capacity", "0"));
        return Vec::new();
    }
    remove_rows(rows, &["id"], id);
    let specs = scenario.problem.declaration().tables;
    let is_place = specs.iter().any(|spec| spec.name == table && spec.shape == Shape::Places);
    for spec in specs.iter().filter(|spec| is_place && spec.shape == Shape::Pairs) {
        scenario.table_mut(spec.name).into_iter().for_each(|pairs| remove_rows(pairs, &["from", "to"], id));
    }
    let declares =
        |table: &str, column| specs.iter().any(|spec| spec.name == table && spec.column(column).is_some());
    let mut faults = Vec::new();
    if let Some(customers) = scenario.table_mut("customers").filter(|_| declares("customers", table)) {
        faults = remove_from_lists(customers, table, id);
    }
    if table == "depots" && declares("vehicles", "depot") {
        let fleet = scenario.table("vehicles").into_iter().flat_map(Record::all);
        let based: Vec<String> =
            fleet.filter(|row| row.text("depot") == id).map(|row| row.id().into()).collect();
        faults.extend(based.iter().flat_map(|vehicle| switch_off(scenario, "vehicles", vehicle)));
    }
    faults
}

fn remove_rows(table: &mut Table, columns: &[&str], id: &str) {
    let columns: Vec<usize> = columns.iter().filter_map(|name| table.column(name)).collect();
    table.rows.retain(|row| columns.iter().all(|&column| row.get(column) != id));
}

/// An empty list would allow everything, so a list that loses its last entry is a fault.
fn remove_from_lists(table: &mut Table, column: &str, id: &str) -> Vec<Diagnostic> {
    let (mut faults, mut shortened) = (Vec::new(), Vec::new());
    for (index, record) in Record::all(table).enumerate() {
        let cell = record.text(column);
        if listed(cell).any(|entry| entry == id) {
            let rest = listed(cell).filter(|&entry| entry != id).collect::<Vec<_>>().join(";");
            faults
                .extend(rest.is_empty().then(|| record.error(column, say::only_served_by_off(record.id()))));
            shortened.push((index, rest));
        }
    }
    shortened.iter().for_each(|(row, rest)| table.set(*row, column, rest));
    faults
}

fn scale(scenario: &mut Scenario, term: &str) -> Result<(), Text> {
    let ((name, percent), known) =
        (parse_scale(term).ok_or_else(|| say::bad_scale(term))?, amounts(scenario));
    if !known.iter().any(|amount| amount.is_named(name)) {
        return Err(say::nothing_to_scale(name, Text::list(known.iter().map(|amount| amount.name))));
    }
    for amount in known.iter().filter(|amount| amount.is_named(name)) {
        let Some(table) = scenario.table_mut(amount.table) else { continue };
        let columns: Vec<usize> = amount.columns.iter().filter_map(|name| table.column(name)).collect();
        for row in &mut table.rows {
            for &column in &columns {
                if let Some(value) = row.get(column).parse::<f64>().ok().filter(|value| value.is_finite()) {
                    // In this order, 35 and 20% give exactly 42.
                    row.set(column, (value * (100.0 + percent) / 100.0).to_string());
                }
            }
        }
    }
    Ok(())
}
