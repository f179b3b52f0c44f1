//! Puts the grids of one load together as a scenario.

use super::grid::Grid;
use super::recognise::{self, Guess};
use super::words::is_one_of;
use super::{Options, Reading, parameters, published, table};
use crate::problems::{Kind, Scenario};
use crate::scenario::schema::{Others, TableSpec};
use crate::scenario::{Diagnostic, Diagnostics, Fix, PROBLEM, check};
use crate::sort::StableSort;
use crate::text::{Text, read as say};

/// The sheet of instructions, as the template has.
const HELP_SHEETS: &str = "help readme instructions 说明 填写说明";

pub(super) fn scenario(
    mut grids: Vec<Grid>,
    mut remarks: Vec<Diagnostic>,
    current: Option<&Scenario>,
    options: &Options,
) -> Result<Reading, Diagnostics> {
    if let Some(published) = published::scenario(&grids) {
        remarks.push(Diagnostic::note(say::READ_AS_DATA_SET));
        return Ok(Reading { scenario: published?, remarks });
    }
    grids.retain(|grid| !grid.names.first().is_some_and(|name| is_one_of(name, HELP_SHEETS)));
    if let ([only], Some(name)) = (grids.as_mut_slice(), &options.table) {
        only.names = vec![name.clone()];
    }
    let open = current.map(|scenario| scenario.problem);
    let settings = grids.iter().filter(|grid| recognise::is_parameters(grid));
    let named = settings.filter_map(|grid| parameters::problem(grid).transpose()).next().transpose()?;
    let problem =
        named.or(open.filter(|_| options.table.is_some())).or_else(|| recognise::problem(&grids, open));
    let guesses = problem.map(|problem| recognise::tables(&grids, problem)).unwrap_or_default();
    let Some(problem) = problem.filter(|_| guesses.iter().any(Option::is_some)) else {
        return Err(Diagnostics([nothing_recognised(&grids, open)].into_iter().chain(remarks).collect()));
    };
    let mut scenario = match current {
        Some(current) if current.problem == problem && !recognise::is_whole(&guesses, problem) => {
            current.clone()
        }
        _ => Scenario::new(problem),
    };
    let mut chosen = choose(grids, &guesses, &mut remarks);
    // A table with a column for each product needs the products first.
    chosen.stable_sort_by_key(|(_, spec)| matches!(spec.others, Others::PerId(_)));
    for (grid, spec) in chosen {
        let (table, found) = table::read(grid, spec, Some(&scenario), options.decimal);
        remarks.extend(found.into_iter().map(|remark| remark.table(spec.name)));
        match table {
            Some(table) if spec.required || !table.rows.is_empty() => scenario.put(table),
            _ => scenario.tables.retain(|kept| kept.name != spec.name),
        }
    }
    scenario.set_parameter(PROBLEM, problem.name());
    if remarks.iter().any(Diagnostic::is_error) {
        Err(all_faults(&scenario, remarks))
    } else {
        Ok(Reading { scenario, remarks })
    }
}

/// One grid for each table, with a remark on each that is left out.
fn choose(
    grids: Vec<Grid>,
    guesses: &[Guess],
    remarks: &mut Vec<Diagnostic>,
) -> Vec<(Grid, &'static TableSpec)> {
    let sources: Vec<String> = grids.iter().map(|grid| grid.source.clone()).collect();
    let mut chosen = Vec::new();
    for (index, (grid, guess)) in grids.into_iter().zip(guesses).enumerate() {
        let Some((spec, fit)) = *guess else {
            let remark = if grid.lines.len() > 1 { Diagnostic::warning } else { Diagnostic::note };
            remarks.push(remark(say::UNKNOWN_TABLE).table(&grid.source));
            continue;
        };
        let rivals = guesses.iter().enumerate().filter(|&(other, _)| other != index);
        let rivals = rivals.filter_map(|(other, guess)| {
            guess.filter(|(rival, _)| rival.name == spec.name).map(|(_, fit)| (fit, other))
        });
        let remark = match rivals.max() {
            Some((better, other)) if better > fit => {
                Some(Diagnostic::warning(say::outranked(spec.name, &sources[other])))
            }
            Some((equal, other)) if equal == fit && other > index => {
                Some(Diagnostic::error(say::same_table(spec.name, &sources[other])))
            }
            _ => None,
        };
        match remark {
            Some(remark) => remarks.push(remark.table(&grid.source)),
            None => {
                if !fit.named {
                    remarks.push(Diagnostic::note(say::read_as(spec.name)).table(&grid.source));
                }
                chosen.push((grid, spec));
            }
        }
    }
    chosen
}

fn nothing_recognised(grids: &[Grid], open: Option<Kind>) -> Diagnostic {
    let problems = Kind::TABULAR
        .iter()
        .filter(|problem| open.is_none_or(|open| open == **problem || !Kind::TABULAR.contains(&open)));
    let tables = problems.map(|problem| {
        let names = problem
            .declaration()
            .tables
            .iter()
            .filter(|spec| spec.required || open.is_some())
            .map(|spec| spec.name);
        Text::list(names)
    });
    let fault = Diagnostic::error(say::no_tables(Text::join(tables, &Text::new("; ", "；"))));
    match grids {
        [only] if only.lines.is_empty() => Diagnostic::error(say::EMPTY_FILE).table(&only.source),
        [only] if open.is_some_and(|open| Kind::TABULAR.contains(&open)) => {
            fault.table(&only.source).fix(Fix::ChooseTable)
        }
        [only] => fault.table(&only.source),
        _ => fault,
    }
}

/// The reader's errors, with those that the checks would find next, so that all can be mended at once.
fn all_faults(scenario: &Scenario, mut remarks: Vec<Diagnostic>) -> Diagnostics {
    let follows = |later: &Diagnostic| {
        let causes = |fault: &Diagnostic| {
            let same_rows = fault.rows.is_empty()
                || later.rows.is_empty()
                || later.rows.iter().any(|row| fault.rows.contains(row));
            fault.is_error()
                && fault.table == later.table
                && same_rows
                && (fault.column.is_none() || fault.column == later.column)
        };
        remarks.iter().any(causes)
    };
    let is_news = |later: &Diagnostic| later.is_error() && !follows(later);
    let later: Vec<Diagnostic> = check::check(scenario.declared()).into_iter().filter(is_news).collect();
    remarks.extend(later);
    remarks.stable_sort_by_key(|remark| remark.severity);
    Diagnostics(remarks)
}
