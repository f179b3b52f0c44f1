//! The user's tables, compiled.

use super::declaration::MOST_VARIABLES;
use super::language::{
    self, Binding, Compiler, MOST_OPERATIONS, Mistake, Program, Relation, Span, plain_name,
};
use super::words as say;
use crate::engine::Rng;
use crate::problems::Scenario;
use crate::scenario::check::check;
use crate::scenario::input::{Input, Record};
use crate::scenario::schema::{Objective, Objectives, Range};
use crate::scenario::{Diagnostic, Table, Tables};
use crate::text::{Text, check as checks};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Type {
    Real,
    Integer,
    Binary,
}

pub(crate) struct Variable {
    pub name: Text,
    pub bounds: [f64; 2],
    pub kind: Type,
}

pub(super) struct Constraint {
    pub name: Text,
    pub line: u32,
    pub sides: [Program; 2],
    pub relation: Relation,
}

pub(crate) struct Formulas {
    /// With lists written out.
    pub variables: Vec<Variable>,
    pub(super) objectives: Objectives,
    pub(super) constraints: Vec<Constraint>,
    /// In one evaluation.
    pub operations: usize,
    /// Each objective's row and formula.
    pub(super) programs: Vec<(u32, Program)>,
    pub(super) data: Vec<f64>,
    pub(super) tolerance: f64,
}

/// An error in the tables. One in a formula has the characters at fault.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub diagnostic: Diagnostic,
    pub span: Option<Span>,
}

/// Every error at once, for an editor that marks them as the user types.
pub fn faults(scenario: &Scenario) -> Vec<Fault> {
    let mut faults = Vec::new();
    compile(scenario.declared(), 0.0, &mut faults);
    let declared = check(scenario.declared()).into_iter().filter(Diagnostic::is_error);
    declared.map(Fault::from).chain(faults).collect()
}

impl From<Diagnostic> for Fault {
    fn from(diagnostic: Diagnostic) -> Self {
        Fault { diagnostic, span: None }
    }
}

fn records<'a>(tables: Tables<'a>, name: &str) -> Vec<Record<'a>> {
    tables.table(name).into_iter().flat_map(Record::all).collect()
}

pub(super) fn objectives(tables: Tables) -> Objectives {
    let rows = records(tables, "objectives");
    let objective = |row: &Record| Objective {
        name: row.id().to_owned().into(),
        title: row.label(),
        unit: Text::of(row.text("unit")),
        maximised: row.text("goal") == "max",
    };
    if (2..=3).contains(&rows.len()) {
        rows.iter().map(objective).collect()
    } else {
        tables.declaration.default_objectives()
    }
}

pub(super) fn build(input: &mut Input) -> Option<Formulas> {
    let mut faults = Vec::new();
    let formulas = compile(input.scenario(), input.number("tolerance"), &mut faults);
    if faults.is_empty() {
        formulas.often_undefined().into_iter().for_each(|warning| input.report(warning));
        return Some(formulas);
    }
    for Fault { mut diagnostic, span } in faults {
        let rows = records(input.scenario(), diagnostic.table.as_deref().unwrap_or(""));
        let row = rows.iter().find(|row| diagnostic.rows.contains(&row.line()));
        if let Some((row, span)) = row.zip(span) {
            diagnostic.message =
                say::at(span.start + 1, marked(row.text("formula"), span), &diagnostic.message);
        }
        input.report(diagnostic);
    }
    None
}

/// The characters at fault between ▸ and ◂, with a few on each side.
fn marked(formula: &str, span: Span) -> String {
    const CONTEXT: usize = 20;
    let part = |from: usize, to: usize| {
        formula.chars().skip(from).take((to - from).min(2 * CONTEXT)).collect::<String>()
    };
    let more = |is_cut| if is_cut { "…" } else { "" };
    let [from, to] = [span.start.saturating_sub(CONTEXT), span.end + CONTEXT];
    let [before, within, after] = [part(from, span.start), part(span.start, span.end), part(span.end, to)];
    format!("{}{before}▸{within}◂{after}{}", more(from > 0), more(formula.chars().nth(to).is_some()))
}

/// Takes tables with any errors. The result may be used only if it adds no fault.
fn compile(tables: Tables, tolerance: f64, faults: &mut Vec<Fault>) -> Formulas {
    let mut scope = Vec::new();
    let variables = variables(&records(tables, "variables"), &mut scope, faults);
    let data = tables.table("data").map_or_else(Vec::new, |table| data(table, &mut scope, faults));
    let rows = records(tables, "objectives");
    if !(2..=3).contains(&rows.len()) && !rows.is_empty() {
        faults.push(Diagnostic::error(say::two_or_three(rows.len())).table("objectives").into());
    }
    let mut compiler = Compiler::new(&data);
    let mut refuse = |row: &Record, Mistake { span, message }| {
        // The declared checks report an empty cell.
        if !row.text("formula").is_empty() {
            faults.push(Fault { diagnostic: row.error("formula", message), span: Some(span) });
        }
    };
    let (mut programs, mut constraints) = (Vec::new(), Vec::new());
    for (row, place) in rows.iter().take(3).zip(variables.len()..) {
        match language::objective(row.text("formula"), &scope).and_then(|parsed| compiler.compile(&parsed)) {
            Ok(program) => programs.push((row.line(), program)),
            Err(mistake) => refuse(row, mistake),
        }
        scope.extend(plain_name(row.id()).map(|name| (name, Binding::Value(place))));
    }
    for row in records(tables, "constraints") {
        if compiler.operations() > MOST_OPERATIONS {
            break;
        }
        let name = if row.text("name").is_empty() { Text::of(row.text("formula")) } else { row.label() };
        let compiled =
            language::constraint(row.text("formula"), &scope).and_then(|([left, right], relation)| {
                Ok(Constraint {
                    name,
                    line: row.line(),
                    sides: [compiler.compile(&left)?, compiler.compile(&right)?],
                    relation,
                })
            });
        match compiled {
            Ok(constraint) => constraints.push(constraint),
            Err(mistake) => refuse(&row, mistake),
        }
    }
    let operations = compiler.operations();
    Formulas { variables, objectives: objectives(tables), constraints, operations, programs, data, tolerance }
}

fn variables(rows: &[Record], scope: &mut Vec<(String, Binding)>, faults: &mut Vec<Fault>) -> Vec<Variable> {
    let mut variables = Vec::new();
    for row in rows {
        let (first, count) =
            (variables.len(), row.optional("count").map(|count| count.clamp(1.0, 1e6) as usize));
        if first + count.unwrap_or(1) > MOST_VARIABLES {
            faults.push(row.error("count", say::too_many_variables(MOST_VARIABLES)).into());
            break;
        }
        let kind = match row.text("type") {
            "integer" => Type::Integer,
            "binary" => Type::Binary,
            _ => Type::Real,
        };
        let bounds = bounds(row, kind).unwrap_or_else(|fault| {
            faults.push((*fault).into());
            [0.0; 2]
        });
        let name = |number| match count {
            Some(_) => Text::each(|lang| format!("{}[{number}]", row.label().get(lang))),
            None => row.label(),
        };
        variables.extend((1..=count.unwrap_or(1)).map(|number| Variable {
            name: name(number),
            bounds,
            kind,
        }));
        let binding =
            if count.is_some() { Binding::Values(first..variables.len()) } else { Binding::Value(first) };
        match plain_name(row.id()) {
            Some(name) => scope.push((name, binding)),
            None if row.id().is_empty() => {}
            None => faults.push(row.error("id", say::not_a_name(row.id())).into()),
        }
    }
    variables
}

fn bounds(row: &Record, kind: Type) -> Result<[f64; 2], Box<Diagnostic>> {
    let end = |column, binary: f64| match (row.text(column), kind) {
        ("", Type::Binary) => Ok(binary),
        ("", _) => Err(row.error(column, say::NO_BOUND)),
        (_, Type::Binary) if row.number(column) != binary => Err(row.error(column, say::BINARY_BOUNDS)),
        _ => Ok(row.number(column)),
    };
    let [low, high] = [end("low", 0.0)?, end("high", 1.0)?];
    match kind {
        _ if low > high => Err(row
            .error("high", checks::out_of_order("low", row.text("low"), "high", row.text("high")))
            .into()),
        Type::Integer if low.ceil() > high.floor() => {
            Err(row.error("high", say::no_whole_number(low, high)).into())
        }
        Type::Integer => Ok([low.ceil() + 0.0, high.floor()]),
        _ => Ok([low, high]),
    }
}

/// The columns end to end. A column ends at its last filled cell, and one of words is only notes.
fn data(table: &Table, scope: &mut Vec<(String, Binding)>, faults: &mut Vec<Fault>) -> Vec<f64> {
    let mut data = Vec::new();
    for (column, heading) in table.columns.iter().enumerate().filter(|&(column, _)| table.has_numbers(column))
    {
        let error = |message| Diagnostic::error(message).table("data").column(heading);
        let length =
            table.rows.iter().rposition(|row| !row.get(column).is_empty()).map_or(0, |last| last + 1);
        let (first, mut unread) = (data.len(), None);
        data.extend(table.rows[..length].iter().map(|row| {
            Range::ANY.parse_filled(row.get(column)).unwrap_or_else(|cause| {
                unread.get_or_insert_with(|| error(cause).rows([row.line]));
                0.0
            })
        }));
        faults.extend(unread.map(Fault::from));
        // "unit cost (£)" is the list `unit_cost`.
        let words = heading.split(['(', '（']).next().unwrap_or(heading).split_whitespace();
        match plain_name(&words.collect::<Vec<_>>().join("_")) {
            Some(name) if scope.iter().any(|(known, _)| *known == name) => {
                faults.push(error(say::name_taken(name)).into())
            }
            Some(name) => scope.push((name, Binding::Data(first..data.len()))),
            None => faults.push(error(say::not_a_name(heading)).into()),
        }
    }
    data
}

impl Variable {
    /// The range of its gene. A whole number's reaches half a step further, so that the ends are as likely as the rest.
    pub(super) fn gene_range(&self) -> [f64; 2] {
        let margin = if self.kind == Type::Real { 0.0 } else { 0.5 };
        [self.bounds[0] - margin, self.bounds[1] + margin]
    }

    pub(super) fn draw(&self, rng: &mut Rng) -> f64 {
        let [low, high] = self.gene_range();
        rng.between(low, high)
    }

    /// The nearest value that it may take.
    pub fn nearest(&self, value: f64) -> f64 {
        let value = if self.kind == Type::Real { value } else { libm::round(value) };
        value.clamp(self.bounds[0], self.bounds[1]) + 0.0
    }
}
